//! NBSIR 82-2401: the coefficients that it lacks, and what the library takes in their place.
#![cfg(feature = "old-editions")]

use gascv::Component::{self, *};
use gascv::Method::{self, Nbs1982Additive, Nbs1982Virial};
use gascv::Temperature::{self, *};
use gascv::{PerComponent, Warnings, per_component};

use crate::common::*;
use crate::oracle;
use crate::oracle::nbs::*;
use crate::support::*;
use crate::tolerances::*;

/// B = (Z − 1) V, cm³/mol.
fn virial_of(t: Temperature, x: &PerComponent) -> f64 {
    let gas = values(&basis(Nbs1982Virial, t, t), x);
    (gas.compression_factor - 1.0) * 1000.0 * gas.molar_mass / gas.density
}

/// The pure and the cross coefficient in force, from two mixtures with methane.
fn coefficients(t: Temperature, other: Component) -> [f64; 2] {
    let methane = virial_of(t, &Gas::pure(Methane).x);
    let [half, quarter] = [0.5, 0.25]
        .map(|x| (virial_of(t, &per_component(&[(Methane, 1.0 - x), (other, x)])) - (1.0 - x).powi(2) * methane) / x);
    // They are B/2 + B₁ and B/4 + 3 B₁/2.
    [3.0 * half - 2.0 * quarter, quarter - half / 2.0]
}

fn is_estimated(method: Method, t: Temperature, other: Component) -> bool {
    let x = per_component(&[(Methane, 0.99), (other, 0.01)]);
    gascv::compute(&basis(method, t, t), &x).unwrap().warnings.contains(Warnings::ESTIMATED)
}

#[test]
fn a_missing_cell_is_the_one_at_the_nearest_temperature() {
    for (t, component, expected) in [
        (Celsius0, NHexane, [-1984.0, -318.0]),
        (Celsius15, NHexane, [-1984.0, -289.0]),
        (Celsius0, CarbonDioxide, [-149.7, -62.9]),
        (Celsius25, CarbonDioxide, [-123.5, -62.9]),
    ] {
        assert_agree(coefficients(t, component), expected, CANCELLATION, format_args!("{component} at {t:?}"));
    }
    assert_close(coefficients(Celsius15, Cyclohexane)[0], -1571.0, CANCELLATION, "25 °C is nearer than 0 °C");
}

#[test]
fn a_missing_pure_gas_has_the_b_of_its_2016_summation_factor() {
    for (t, kelvin, s) in [(Celsius0, 273.15, 0.0258), (Celsius15, 288.15, 0.0217), (Celsius25, 298.15, 0.0203)] {
        let expected = -s * s * R * kelvin / 0.101325;
        assert_close(coefficients(t, CarbonMonoxide)[0], expected, CANCELLATION, format_args!("{t:?}"));
    }
}

#[test]
fn a_missing_pair_is_the_geometric_mean_or_failing_that_the_arithmetic_one() {
    assert_close(coefficients(Celsius15, Oxygen)[1], -f64::sqrt(47.0 * 18.4), CANCELLATION, "oxygen");
    assert_close(coefficients(Celsius15, Helium)[1], (11.9 - 47.0) / 2.0, CANCELLATION, "helium");
}

#[test]
fn a_missing_derivative_is_zero() {
    let hexane = pure(&basis(Nbs1982Additive, Celsius25, Celsius25), NHexane);
    let ideal_volume = R * 298.15 / 0.101325;
    let departure = 0.101325 * -1984.0 / (0.5 + 0.5 * f64::sqrt(1.0 - 4.0 * 1984.0 / ideal_volume));
    let correction = 6.0 * -36.5 - 9.5 * -8.54 - departure;
    assert_close(hexane.gross_cv_molar, 4194.75 - correction / 1000.0, ROUNDING, "n-hexane");
}

#[test]
fn a_virial_mixture_warns_unless_it_has_every_coefficient_and_derivative() {
    let complete =
        [Ethane, Propane, NButane, Isobutane, NPentane, Isopentane, Neopentane, Ethene, Hydrogen, Argon, Nitrogen];
    for t in TEMPERATURES {
        for other in oracle::components(&basis(Nbs1982Virial, t, t)).into_iter().skip(1) {
            assert_eq!(is_estimated(Nbs1982Virial, t, other), !complete.contains(&other), "{other} at {t:?}");
        }
    }
}

#[test]
fn additive_volumes_warn_only_for_a_pure_gas_that_lacks_data() {
    let lacking =
        [NHexane, Dimethylbutane22, Ethyne, Cyclopentane, Cyclohexane, HydrogenSulfide, CarbonMonoxide, SulfurDioxide];
    for t in TEMPERATURES {
        for other in oracle::components(&basis(Nbs1982Additive, t, t)).into_iter().skip(1) {
            assert_eq!(is_estimated(Nbs1982Additive, t, other), lacking.contains(&other), "{other} at {t:?}");
        }
    }
}

#[test]
fn the_data_query_gives_the_ideal_heats_and_the_summation_factor_that_b_implies() {
    for t in TEMPERATURES {
        let basis = basis(Nbs1982Virial, t, t);
        let report = Report::new(&basis);
        for component in oracle::components(&basis) {
            let data = basis.component_data(component).unwrap();
            let (s, volume) = (data.summation_factor, report.ideal_volume());
            let got = [
                data.gross_cv_molar,
                -s * s.abs() * volume,
                2.0 * data.u_gross_cv_molar,
                4.0 * s.abs() * data.u_summation_factor * volume,
            ];
            let limits = [Input::Heat(component), Input::Virial(component)].map(|input| report.limit(input));
            let expected = [report.gross(component), report.virial(component), limits[0], limits[1]];
            assert_agree(got, expected, ROUNDING, format_args!("{component} at {t:?}"));
        }
    }
}
