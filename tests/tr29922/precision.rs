//! Repeatability and reproducibility: 16.6.

use gascv::Component::*;
use gascv::{Analysis, Basis, Cause, Correlation, PROPERTY_COUNT, PerComponent, Property, ReadingUnit, Stream};
use gascv::{Warnings, precision_with_correlation};

use crate::common::*;
use crate::support::*;
use crate::tolerances::*;

/// Formula (188).
fn limits(deviations: [f64; PROPERTY_COUNT]) -> [f64; PROPERTY_COUNT] {
    deviations.map(|u| 1.96 * 2.0_f64.sqrt() * u)
}

/// The step of the differences just keeps the sum of the fractions within what is accepted.
fn effects_on_properties(basis: &Basis, gas: &Gas) -> Vec<[f64; PROPERTY_COUNT]> {
    effects(gas, |x: &PerComponent| to_array(&values(basis, x)))
}

fn precision(basis: &Basis, gas: &Gas) -> gascv::Results {
    Analysis::of_composition(basis, &gas.x, Some(&gas.u_x)).unwrap().precision()
}

#[test]
fn only_the_mole_fractions_count() {
    for basis in built_methods().map(metric) {
        for gas in [example_1(), example_2(), example_3()] {
            let expected = limits(in_quadrature(&effects_on_properties(&basis, &gas)));
            let uncorrelated = precision_with_correlation(&basis, &gas.x, &gas.u_x, &Correlation::NONE).unwrap();
            for got in [precision(&basis, &gas), uncorrelated] {
                assert_agree(to_array(&got.values), expected, DIFFERENTIATION, basis);
                assert_eq!(got.warnings, gascv::compute(&basis, &gas.x).unwrap().warnings);
            }
        }
    }
}

#[test]
fn an_exact_analysis_repeats_exactly() {
    assert_eq!(to_array(&precision(&Basis::STANDARD, &Gas { u_x: [0.0; 60], ..example_3() }).values), [0.0; 18]);
}

#[test]
fn correlations_count() {
    let gas = example_3();
    for basis in built_methods().map(metric) {
        let expected = limits(with_correlation(&effects_on_properties(&basis, &gas), &EXAMPLE_3_MATRIX));
        let got = precision_with_correlation(&basis, &gas.x, &gas.u_x, &example_3_correlation()).unwrap();
        assert_agree(to_array(&got.values), expected, DIFFERENTIATION, basis);
    }
}

#[test]
fn a_matrix_is_judged_as_for_an_uncertainty() {
    let (gas, listed) =
        (Gas::new(&[(Methane, 0.8, 0.002), (Ethane, 0.1, 0.001), (Propane, 0.1, 0.0007)]), [Methane, Ethane, Propane]);
    for (matrix, expected) in [
        ([1.0, -1.0, -1.0, -1.0, 1.0, -1.0, -1.0, -1.0, 1.0], Cause::NegativeVariance),
        ([1.0, 0.5, 0.0, 0.0, 1.0, 0.0, 0.0, 0.0, 1.0], Cause::CorrelationAsymmetric),
        ([1.0, 0.0, 0.0, 0.0, 0.5, 0.0, 0.0, 0.0, 1.0], Cause::CorrelationDiagonal),
    ] {
        let got = precision_with_correlation(&Basis::STANDARD, &gas.x, &gas.u_x, &Correlation::new(&listed, &matrix));
        assert_eq!(cause(got), expected);
    }
}

#[test]
fn in_a_stream_the_readings_count_and_shares_and_fixed_components_do_not() {
    for (basis, unit) in
        built_methods().flat_map(|m| [ReadingUnit::MolePercent, ReadingUnit::MassPercent].map(|unit| (metric(m), unit)))
    {
        let mut stream = Stream::new(&basis, unit);
        [Methane, Nitrogen].into_iter().for_each(|component| stream.add_channel(component).unwrap());
        stream.add_group_with_uncertainty(&[(NButane, 0.6, 0.2), (NHexane, 0.4, 0.2)]).unwrap();
        stream.add_water_channel(gascv::WaterReading::RelativeHumidity).unwrap();
        stream.fix_component(Helium, 0.01, 0.005).unwrap();
        stream.normalise(90.0, 110.0).unwrap();
        let metered = Metered { stream, readings: vec![94.0, 3.0, 2.0, 0.5], u_readings: vec![0.1, 0.03, 0.02, 0.05] };
        let effect = |channel: usize| {
            central_difference(0.01, |step| {
                let mut readings = metered.readings.clone();
                readings[channel] += step * metered.u_readings[channel];
                to_array(&metered.stream.cycle(&readings).unwrap().values)
            })
        };
        let expected = limits(in_quadrature(&[0, 1, 2, 3].map(effect)));
        assert_agree(to_array(&metered.analysis().precision().values), expected, DIFFERENTIATION, basis);
    }
}

#[test]
fn a_property_that_is_undefined_has_no_precision() {
    let got = precision(&Basis::STANDARD, &Gas::new(&[(NHeptane, 1.0, 0.001)]));
    assert_eq!(got.warnings, Warnings::LOW_Z);
    assert_undefined(got.values[Property::Density], "density");
    assert!(got.values.ideal_density > 0.0);
}
