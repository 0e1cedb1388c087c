//! The library against the standard's double sums, on seeded gases at every pair of temperatures.

use gascv::{Basis, Component, Estimates, PROPERTY_COUNT, Properties, Warnings};

use crate::common::{Gas, Random, assert_close, assert_printed, assert_undefined, example_3};
use crate::matrices::Matrix;
use crate::oracle::Oracle;
use crate::{NEED_Z, basis, basis_at, estimate, temperature_pairs, tolerances};

/// Every size of gas from 1 to 60 components at each pair of temperatures, at random pressures.
/// Half are rich in methane; of the others, some have Z ≤ 0.9.
fn for_random_gases(seed: u64, mut test: impl FnMut(&Basis, Gas, &mut Random)) {
    let mut random = Random::new(seed);
    for (t1, t2) in temperature_pairs() {
        for size in 1..=60 {
            let basis = basis_at(t1, t2, random.uniform(90.001, 109.999));
            let components = random.choose(&Component::ALL, size);
            let mut gases = [random.gas_of(&components), random.natural_gas(&Component::ALL)];
            // An absent component may have an uncertainty too.
            gases[1].u_x[random.pick(&Component::ALL)] += 1e-5;
            for gas in gases {
                test(&basis, gas, &mut random);
            }
        }
    }
}

#[track_caller]
pub fn assert_agrees(
    got: &Properties,
    expected: [f64; PROPERTY_COUNT],
    oracle: &Oracle,
    tolerance: f64,
    basis: &Basis,
) {
    for ((property, got), expected) in got.iter().zip(expected) {
        let size = oracle.parts.len();
        if oracle.z() <= 0.9 && NEED_Z.contains(&property) {
            assert_undefined(got, format_args!("{property:?} of {size} components; {basis}"));
        } else {
            assert_close(got, expected, tolerance, format_args!("{property:?} of {size} components; {basis}"));
        }
    }
}

#[track_caller]
fn assert_values(values: &Properties, warnings: Warnings, oracle: &Oracle, basis: &Basis) {
    assert_agrees(values, oracle.values(), oracle, tolerances::VALUE, basis);
    assert_eq!(warnings, if oracle.z() <= 0.9 { Warnings::LOW_Z } else { Warnings::NONE });
}

/// The uncertainties of a gas without heat are left to numerical differentiation.
#[track_caller]
pub fn assert_estimates(got: &Estimates, basis: &Basis, gas: &Gas, matrix: &Matrix) {
    let oracle = Oracle::new(basis, gas);
    assert_values(&got.values, got.warnings, &oracle, basis);
    if oracle.has_heat() {
        assert_agrees(&got.uncertainties, oracle.uncertainties(matrix), &oracle, tolerances::UNCERTAINTY, basis);
    }
}

#[test]
fn the_oracle_itself_gives_example_3() {
    use gascv::Temperature::*;
    let oracle = Oracle::new(&basis(Celsius25, Celsius0), &example_3());
    let (values, uncertainties) = (oracle.values(), oracle.uncertainties(&Matrix::example_3()));
    let printed = [
        ("41.89360", "0.017241"),
        ("37.85228", "0.016181"),
        ("0.80701", "0.000293"),
        ("0.62411", "0.000227"),
        ("53.02930", "0.020914"),
        ("47.91376", "0.019528"),
    ];
    for (index, (value, uncertainty)) in (6..).zip(printed) {
        assert_printed(values[index], value, index);
        assert_printed(uncertainties[index], uncertainty, index);
    }
}

#[test]
fn values_agree() {
    let (mut gases, mut low_z) = (0, 0);
    for_random_gases(1, |basis, gas, _| {
        let (results, oracle) = (gascv::compute(basis, &gas.x).unwrap(), Oracle::new(basis, &gas));
        assert_values(&results.values, results.warnings, &oracle, basis);
        (gases, low_z) = (gases + 1, low_z + usize::from(oracle.z() <= 0.9));
    });
    assert!(gases == 2400 && (100..1200).contains(&low_z), "{low_z} of {gases} gases have a low Z");
}

#[test]
fn uncorrelated_uncertainties_agree() {
    for_random_gases(2, |basis, gas, _| assert_estimates(&estimate(basis, &gas), basis, &gas, &Matrix::default()));
}

#[test]
fn correlated_uncertainties_agree() {
    for_random_gases(3, |basis, gas, random| {
        let matrix = Matrix::random(random);
        assert_estimates(&matrix.estimate(basis, &gas).unwrap(), basis, &gas, &matrix);
    });
}

#[test]
fn uncertainties_of_normalised_analyses_agree() {
    for_random_gases(4, |basis, readings, _| {
        if readings.components().len() > 1 {
            let (gas, matrix) = Matrix::of_normalising(&readings);
            assert_estimates(&matrix.estimate(basis, &gas).unwrap(), basis, &gas, &matrix);
        }
    });
}

/// With no u(x) to swamp them, a slip in any table's or constant's uncertainty shows.
#[test]
fn uncertainties_of_exact_compositions_agree() {
    let assert_exact = |basis: &Basis, gas: Gas| {
        let gas = Gas { u_x: [0.0; 60], ..gas };
        assert_estimates(&estimate(basis, &gas), basis, &gas, &Matrix::default());
    };
    for_random_gases(5, |basis, gas, _| assert_exact(basis, gas));
    for (t1, t2) in temperature_pairs() {
        Component::ALL.into_iter().for_each(|component| assert_exact(&basis(t1, t2), Gas::pure(component)));
    }
}
