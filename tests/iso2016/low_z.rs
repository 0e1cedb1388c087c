//! Gases with Z ≤ 0.9, which lie outside the standard's scope by volume.

use gascv::Component::{self, *};
use gascv::Temperature::*;
use gascv::{Basis, Estimates, Warnings};

use crate::against_oracle::assert_estimates;
use crate::common::{Gas, assert_printed, assert_same_properties, assert_undefined};
use crate::matrices::Matrix;
use crate::oracle::Oracle;
use crate::{NEED_Z, basis, basis_at, estimate};

/// Every number is finite, but for the library's one NaN just where the warning says.
#[track_caller]
pub fn assert_well_formed(gas: &Estimates) {
    let low_z = gas.warnings == Warnings::LOW_Z;
    assert!(low_z || (gas.warnings.is_empty() && gas.values.compression_factor > 0.9), "{gas:?}");
    for (property, number) in gas.values.iter().chain(gas.uncertainties.iter()) {
        if low_z && NEED_Z.contains(&property) {
            assert_undefined(number, property.name());
        } else {
            assert!(number.is_finite() && number.is_sign_positive(), "{property:?} is {number:?}");
        }
    }
}

fn diluted(heavy: Component, x: f64) -> Gas {
    Gas::new(&[(Methane, 1.0 - x, 1e-3), (heavy, x, 1e-3)])
}

/// The least x from 0 to 1 that passes the test, to the last bit.
fn least(test: impl Fn(f64) -> bool) -> u64 {
    let (mut low, mut high) = (0, 1_f64.to_bits());
    while high - low > 1 {
        let middle = low + (high - low) / 2;
        *(if test(f64::from_bits(middle)) { &mut high } else { &mut low }) = middle;
    }
    high
}

#[test]
fn heptane_keeps_its_molar_mass_and_ideal_gas_results() {
    let gas = estimate(&Basis::STANDARD, &Gas::pure(NHeptane));
    assert_eq!(gas.warnings, Warnings::LOW_Z);
    assert_well_formed(&gas);
    assert_printed(gas.values.gross_cv_molar, "4857.18", "Table 3");
    assert_printed(gas.values.gross_cv_mass, "48.47", "TR Table 13");
    assert_printed(gas.values.ideal_gross_cv_volume, "205.42", "TR Table 14");
}

/// Z of n-hexane is 0.910 at 15 °C and 0.890 at 0 °C; at 0 °C and 91 kPa it is 0.901.
#[test]
fn the_limit_depends_on_the_metering_conditions() {
    let warnings = |t2, kpa| estimate(&basis_at(Celsius25, t2, kpa), &Gas::pure(NHexane)).warnings;
    assert_eq!(warnings(Celsius15, 101.325), Warnings::NONE);
    assert_eq!(warnings(Celsius0, 101.325), Warnings::LOW_Z);
    assert_eq!(warnings(Celsius0, 91.0), Warnings::NONE);
}

#[test]
fn the_warning_begins_at_0_9_exactly() {
    let at = |bits| estimate(&Basis::STANDARD, &diluted(NHeptane, f64::from_bits(bits)));
    let edge = least(|x| !at(x.to_bits()).warnings.is_empty());
    (edge - 20..edge + 20).for_each(|bits| assert_well_formed(&at(bits)));
    assert_eq!(at(edge - 1).values.compression_factor.to_bits(), 0.9_f64.to_bits() + 1);
}

/// Formula (1) takes Z through 0, where 1/Z is infinite, and on to where G has no root.
#[test]
fn a_z_of_zero_or_less_spoils_nothing_else() {
    let basis = basis(Celsius0, Celsius0);
    let zero = least(|x| Oracle::new(&basis, &diluted(NPentadecane, x)).z() <= 0.0);
    for bits in (zero - 5..zero + 5).chain([1_f64.to_bits()]) {
        let gas = diluted(NPentadecane, f64::from_bits(bits));
        for matrix in [Matrix::default(), Matrix::uniform(&[Methane, NPentadecane], -1.0)] {
            let got = matrix.estimate(&basis, &gas).unwrap();
            assert_estimates(&got, &basis, &gas, &matrix);
            assert_same_properties(&gascv::compute(&basis, &gas.x).unwrap().values, &got.values, bits);
        }
    }
}
