//! Figures that are printed in the standard and its report, or known from instruments.

use gascv::Component::*;
use gascv::Property::*;
use gascv::ReadingUnit::*;
use gascv::Temperature::*;
use gascv::{Analysis, Basis, Method, Source, compute_with_uncertainty};

use crate::common::*;
use crate::support::setup::{Channel, Closure, Setup};
use crate::tolerances::FITTED_READINGS;

/// Not from the standard: uncertainties of independent readings, fitted so that normalising them
/// gives the correlation matrix of example 3. So this checks consistency.
const U_RAW: [f64; 11] = [
    0.000687535,
    0.000252547,
    0.000150796,
    0.000018367,
    0.000027038,
    0.000006166,
    0.000008611,
    0.000003554,
    0.000007322,
    0.000196784,
    0.000112779,
];

#[test]
fn normalising_raw_readings_gives_the_correlated_uncertainties_of_example_3() {
    let readings = EXAMPLE_3_COMPONENTS.map(|component| example_3().x[component]);
    // ISO 6976:2016, D.4.3.2 and D.4.4.2.
    for (t1, t2, printed) in [
        (Celsius15, Celsius15, [0.016316, 0.015305, 0.000277, 0.000226, 0.019823, 0.018498]),
        (Celsius25, Celsius0, [0.017241, 0.016181, 0.000293, 0.000227, 0.020914, 0.019528]),
    ] {
        let basis = Basis::new(Method::Iso2016, t1, t2, 101.325).unwrap();
        let closure = Closure::Normalised(0.98, 1.02);
        let stream = Setup { basis, closure, ..Setup::reading(MoleFraction, &EXAMPLE_3_COMPONENTS) }.stream();
        let got = stream.cycle_with_uncertainty(&readings, Some(&U_RAW)).unwrap().uncertainties;
        let properties = [GrossCvVolume, NetCvVolume, Density, RelativeDensity, GrossWobbe, NetWobbe];
        for (property, expected) in properties.into_iter().zip(printed) {
            assert_close(got[property], expected, FITTED_READINGS, format_args!("{property:?}, {basis}"));
        }
    }
}

#[test]
fn ignoring_the_correlations_of_example_3_overstates_the_uncertainty() {
    let readings = EXAMPLE_3_COMPONENTS.map(|component| example_3().x[component]);
    let closure = Closure::Normalised(0.98, 1.02);
    let stream = Setup { closure, ..Setup::reading(MoleFraction, &EXAMPLE_3_COMPONENTS) }.stream();
    let carried = stream.cycle_with_uncertainty(&readings, Some(&U_RAW)).unwrap();
    assert_printed(carried.values.gross_cv_volume, "39.73351", "value");
    assert_printed(carried.uncertainties.gross_cv_volume, "0.0163", "carried through");

    let analysis = Analysis::of_readings(&stream, &readings, Some(&U_RAW)).unwrap();
    let u_x = analysis.composition_uncertainties();
    let fed_back = compute_with_uncertainty(&Basis::STANDARD, analysis.composition(), &u_x).unwrap();
    assert_printed(fed_back.uncertainties.gross_cv_volume, "0.0269", "as if uncorrelated");
}

#[test]
fn example_1_as_given_has_the_standards_value_and_uncertainty() {
    let (gas, components) = (example_1(), example_1().components());
    let [readings, u] = [gas.x, gas.u_x].map(|all| components.iter().map(|&c| 100.0 * all[c]).collect::<Vec<_>>());
    let got = Setup::reading(MolePercent, &components).stream().cycle_with_uncertainty(&readings, Some(&u)).unwrap();
    assert_printed(got.values.gross_cv_volume, "38.410611", "value");
    assert_printed(got.uncertainties.gross_cv_volume, "0.026267", "uncertainty");
}

fn methane_with(c6_plus: Channel) -> gascv::Stream {
    Setup { channels: vec![Channel::Single(Methane), c6_plus], ..Setup::reading(MolePercent, &[]) }.stream()
}

#[test]
fn the_split_of_c6_plus_moves_the_calorific_value() {
    let split = Channel::Group(vec![(NHexane, 0.47466, 0.0), (NHeptane, 0.35340, 0.0), (NOctane, 0.17194, 0.0)]);
    for (channel, expected) in [(Channel::Single(NHexane), "38.0611"), (split, "38.1004")] {
        assert_printed(methane_with(channel).cycle(&[99.8, 0.2]).unwrap().values.gross_cv_volume, expected, "at 15/15");
    }
}

#[test]
fn the_splits_that_contracts_use_are_accepted_as_they_are_printed() {
    for [c6, c7, c8] in [[0.5, 0.5, 0.0], [0.5, 0.25, 0.25], [0.6, 0.3, 0.1], [0.57143, 0.28572, 0.14285]] {
        let stream = methane_with(Channel::Group(vec![(NHexane, c6, 0.0), (NHeptane, c7, 0.0), (NOctane, c8, 0.0)]));
        let analysis = Analysis::of_readings(&stream, &[99.8, 0.2], None).unwrap();
        assert_close(analysis.composition()[NOctane], 0.002 * c8, crate::tolerances::ROUNDING, "octane");
        assert_eq!(analysis.budget(GrossCvVolume).source(Source::GroupShares), 0.0);
    }
}

#[test]
fn an_absent_peaks_uncertainty_counts() {
    let stream = methane_with(Channel::Single(NHexane));
    let u = |of_hexane| stream.cycle_with_uncertainty(&[100.0, 0.0], Some(&[0.0, of_hexane])).unwrap().uncertainties;
    assert_printed(u(0.0).gross_cv_volume, "0.0082", "without");
    assert_printed(u(0.01).gross_cv_volume, "0.0197", "with");
}

/// ISO/TR 29922, 10.2 and 8.4.6.
#[test]
fn saturated_methane_has_the_reports_water_and_compression_factor() {
    let stream = Setup { saturated: true, ..Setup::reading(MolePercent, &[Methane]) }.stream();
    let analysis = Analysis::of_readings(&stream, &[100.0], None).unwrap();
    assert_printed(analysis.composition()[Water], "0.016837", "water");
    assert_printed(analysis.results().values.compression_factor, "0.99769", "Z");
}
