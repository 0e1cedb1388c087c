//! The 64 numbers that Annex D prints, each to its last digit.

use gascv::Property::{self, *};
use gascv::Temperature::*;
use gascv::{Basis, Correlation, compute, compute_with_correlation, compute_with_uncertainty};

use crate::basis;
use crate::common::{Gas, assert_printed, example_1, example_2, example_3, example_3_correlation};

/// Rows of property, value and standard uncertainty, against every call that can give them.
#[track_caller]
fn assert_example(basis: Basis, gas: Gas, correlation: Option<Correlation>, rows: &[(Property, &str, Option<&str>)]) {
    let results = compute(&basis, &gas.x).unwrap();
    let mut estimates =
        vec![compute_with_correlation(&basis, &gas.x, &gas.u_x, &correlation.unwrap_or(Correlation::NONE))];
    if correlation.is_none() {
        estimates.push(compute_with_uncertainty(&basis, &gas.x, &gas.u_x));
    }
    for estimates in estimates.into_iter().map(Result::unwrap) {
        assert!(results.warnings.is_empty() && estimates.warnings.is_empty());
        for &(property, value, uncertainty) in rows {
            assert_printed(results.values[property], value, property.name());
            assert_printed(estimates.values[property], value, property.name());
            if let Some(uncertainty) = uncertainty {
                assert_printed(estimates.uncertainties[property], uncertainty, format_args!("u({})", property.name()));
            }
        }
    }
}

/// Clause D.2.
#[test]
fn example_1_is_as_printed() {
    let printed = [
        (MolarMass, "17.388430", None),
        (CompressionFactor, "0.99776224", None),
        (GrossCvMolar, "906.179959", Some("0.615609872")),
        (GrossCvMass, "52.113961", Some("0.024301")),
        (GrossCvVolume, "38.410611", Some("0.026267")),
    ];
    assert_example(basis(Celsius15, Celsius15), example_1(), None, &printed);
}

/// Clause D.3.
#[test]
fn example_2_is_as_printed() {
    let printed = [
        (MolarMass, "16.989170", None),
        (CompressionFactor, "0.9975690", None),
        (GrossCvMolar, "871.443916", Some("0.522493911")),
        (GrossCvMass, "51.294085", Some("0.025938")),
        (GrossCvVolume, "36.874304", Some("0.022289")),
    ];
    assert_example(basis(Fahrenheit60, Fahrenheit60), example_2(), None, &printed);
}

/// Clause D.4.3.1.
#[test]
fn example_3_uncorrelated_at_15_15_is_as_printed() {
    let printed = [
        (GrossCvVolume, "39.73351", Some("0.026917")),
        (NetCvVolume, "35.86811", Some("0.024757")),
        (Density, "0.76462", Some("0.000586")),
        (RelativeDensity, "0.62391", Some("0.000478")),
        (GrossWobbe, "50.30318", Some("0.021588")),
        (NetWobbe, "45.40954", Some("0.020151")),
    ];
    assert_example(basis(Celsius15, Celsius15), example_3(), None, &printed);
}

/// Clause D.4.3.2.
#[test]
fn example_3_correlated_at_15_15_is_as_printed() {
    let printed = [
        (GrossCvVolume, "39.73351", Some("0.016316")),
        (NetCvVolume, "35.86811", Some("0.015305")),
        (Density, "0.76462", Some("0.000277")),
        (RelativeDensity, "0.62391", Some("0.000226")),
        (GrossWobbe, "50.30318", Some("0.019823")),
        (NetWobbe, "45.40954", Some("0.018498")),
    ];
    assert_example(basis(Celsius15, Celsius15), example_3(), Some(example_3_correlation()), &printed);
}

/// Clause D.4.4.1.
#[test]
fn example_3_uncorrelated_at_25_0_is_as_printed() {
    let printed = [
        (GrossCvVolume, "41.89360", Some("0.028425")),
        (NetCvVolume, "37.85228", Some("0.026164")),
        (Density, "0.80701", Some("0.000619")),
        (RelativeDensity, "0.62411", Some("0.000479")),
        (GrossWobbe, "53.02930", Some("0.022783")),
        (NetWobbe, "47.91376", Some("0.021278")),
    ];
    assert_example(basis(Celsius25, Celsius0), example_3(), None, &printed);
}

/// Clause D.4.4.2.
#[test]
fn example_3_correlated_at_25_0_is_as_printed() {
    let printed = [
        (GrossCvVolume, "41.89360", Some("0.017241")),
        (NetCvVolume, "37.85228", Some("0.016181")),
        (Density, "0.80701", Some("0.000293")),
        (RelativeDensity, "0.62411", Some("0.000227")),
        (GrossWobbe, "53.02930", Some("0.020914")),
        (NetWobbe, "47.91376", Some("0.019528")),
    ];
    assert_example(basis(Celsius25, Celsius0), example_3(), Some(example_3_correlation()), &printed);
}
