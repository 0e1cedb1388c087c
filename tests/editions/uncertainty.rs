//! Uncertainties under the old editions, against numerical differentiation of an independent calculation.
#![cfg(feature = "old-editions")]

use gascv::Component::*;
use gascv::Method::*;
use gascv::Temperature::*;
use gascv::{Analysis, Basis, Cause, Correlation, Estimates, Property, Source, Stream};

use crate::common::*;
use crate::oracle::nbs::{Input, Report, TEMPERATURES};
use crate::oracle::{self, NBS_METHODS, OLD_METHODS, Values, old_bases};
use crate::support::*;
use crate::tolerances::*;

fn estimates(basis: &Basis, gas: &Gas) -> Estimates {
    gascv::compute_with_uncertainty(basis, &gas.x, &gas.u_x).unwrap()
}

/// What half of each 95 % limit does. The ISO editions have none.
fn effects_of_data(basis: &Basis, gas: &Gas) -> Vec<Values> {
    if !NBS_METHODS.contains(&basis.method()) {
        return Vec::new();
    }
    let report = Report::new(basis);
    let of_components = gas.components().into_iter().flat_map(|c| [Input::Heat(c), Input::Virial(c), Input::Cross(c)]);
    let effect =
        |input| central_difference(0.01, |part| report.moved(input, part * report.limit(input) / 2.0).values(&gas.x));
    of_components.chain([Input::Vaporisation, Input::MolarMass, Input::IdealVolume]).map(effect).collect()
}

#[test]
fn uncorrelated_fractions_and_data_propagate_as_numerical_differentiation_says() {
    let mut random = Random::new(3);
    for basis in old_bases() {
        let own = oracle::components(&basis);
        let absent_hexane = Gas::new(&[(Methane, 1.0, 0.0), (NHexane, 0.0, 0.0001)]);
        let blend = Gas::new(&[(Methane, 0.6, 0.002), (Hydrogen, 0.38, 0.002), (Helium, 0.02, 0.001)]);
        for gas in [example_2(), example_3(), absent_hexane, blend, random.natural_gas(&own)] {
            let mut all = effects(&gas, |x| oracle::values(&basis, x));
            all.extend(effects_of_data(&basis, &gas));
            let got = estimates(&basis, &gas);
            assert_same_properties(&got.values, &values(&basis, &gas.x), basis);
            let what = format!("{basis}: {:?}", gas.components());
            assert_agree(to_array(&got.uncertainties), in_quadrature(&all), DIFFERENTIATION, what);
        }
    }
}

#[test]
fn correlated_fractions_do_too() {
    let gas = example_3();
    for basis in old_bases() {
        let mut all = effects_of_data(&basis, &gas);
        all.push(with_correlation(&effects(&gas, |x| oracle::values(&basis, x)), &EXAMPLE_3_MATRIX));
        let got = gascv::compute_with_correlation(&basis, &gas.x, &gas.u_x, &example_3_correlation()).unwrap();
        assert_agree(to_array(&got.uncertainties), in_quadrature(&all), DIFFERENTIATION, basis);
    }
}

#[test]
fn an_impossible_correlation_is_refused_and_a_singular_one_is_not() {
    let gas = Gas::new(&[(Methane, 0.8, 0.002), (Ethane, 0.1, 0.001), (Propane, 0.1, 0.0007)]);
    let impossible = [1.0, -1.0, -1.0, -1.0, 1.0, -1.0, -1.0, -1.0, 1.0];
    let isomers = Gas::new(&[(Methane, 0.98, 0.0), (NButane, 0.01, 0.001), (Isobutane, 0.01, 0.001)]);
    let opposed = Correlation::new(&[NButane, Isobutane], &[1.0, -1.0, -1.0, 1.0]);
    for basis in OLD_METHODS.map(metric) {
        let correlation = Correlation::new(&[Methane, Ethane, Propane], &impossible);
        assert_eq!(
            cause(gascv::compute_with_correlation(&basis, &gas.x, &gas.u_x, &correlation)),
            Cause::NegativeVariance
        );
        let got = gascv::compute_with_correlation(&basis, &isomers.x, &isomers.u_x, &opposed).unwrap();
        let of_data = estimates(&basis, &Gas { u_x: [0.0; 60], ..isomers }).uncertainties.molar_mass;
        assert_within(got.uncertainties.molar_mass, of_data, CANCELLATION, basis);
    }
}

#[test]
fn under_1995_and_1983_only_the_analysis_counts() {
    for basis in [metric(Iso1995), basis(Iso1983, Celsius25, Celsius0)] {
        let exact = Gas { u_x: [0.0; 60], ..example_3() };
        assert_eq!(to_array(&estimates(&basis, &exact).uncertainties), [0.0; 18]);
        let gas = example_3();
        let budget = Analysis::of_composition(&basis, &gas.x, Some(&gas.u_x)).unwrap().budget(Property::GrossWobbe);
        assert!(Source::ALL.iter().all(|&source| budget.source(source) == 0.0));
        assert_close(budget.variance().sqrt(), estimates(&basis, &gas).uncertainties.gross_wobbe, ROUNDING, basis);
    }
}

#[test]
fn the_data_of_each_pure_gas_count_under_nbsir() {
    for basis in NBS_METHODS.into_iter().flat_map(|method| TEMPERATURES.map(|t| basis(method, t, t))) {
        for gas in oracle::components(&basis).into_iter().map(Gas::pure) {
            let expected = in_quadrature(&effects_of_data(&basis, &gas));
            let what = format!("{basis}: {:?}", gas.components());
            assert_agree(to_array(&estimates(&basis, &gas).uncertainties), expected, DIFFERENTIATION, what);
        }
    }
}

/// The 95 % limit of a property of methane, relative.
fn relative_limit(estimates: &Estimates, property: Property) -> f64 {
    2.0 * estimates.uncertainties[property] / estimates.values[property]
}

#[test]
fn methane_has_half_the_limits_of_section_13() {
    let at = |t| estimates(&basis(Nbs1982Additive, t, t), &Gas::pure(Methane));
    assert_close(at(Celsius25).uncertainties.gross_cv_molar, 0.62 / 2.0, ROUNDING, "Table 15");
    assert_printed(1e4 * relative_limit(&at(Celsius25), Property::GrossCvMolar), "7.0", "Table 15, relative");
    assert_printed(1e5 * relative_limit(&at(Celsius15), Property::CompressionFactor), "4.3", "section 11");
    for (t, printed) in TEMPERATURES.into_iter().zip(["31", "32", "42", "34"]) {
        let [of_density, of_mass] = [Property::IdealDensity, Property::MolarMass].map(|p| relative_limit(&at(t), p));
        assert_close(of_mass, 4e-5, ROUNDING, "molar mass");
        assert_printed(1e6 * (of_density.powi(2) - of_mass.powi(2)).sqrt(), printed, "ideal volume");
    }
}

#[test]
fn saturation_adds_a_limit_of_one_pascal() {
    let basis = metric(Nbs1982Additive);
    let dry = Metered::new(&basis, &Gas::pure(Methane));
    let limit = |gas: &Metered| relative_limit(&gas.estimates(), Property::IdealGrossCvVolume);
    let added =
        (limit(&Metered::new(&basis, &Gas::pure(Methane)).with(Stream::saturate)).powi(2) - limit(&dry).powi(2)).sqrt();
    assert_close(added, 1.0 / (101_325.0 - 1705.32), DIFFERENTIATION, "1 Pa of the fuel's partial pressure");
}

#[test]
fn the_variance_of_b_has_the_closed_form_with_methane_as_the_remainder() {
    let basis = metric(Nbs1982Virial);
    let others = Gas::new(&[(NButane, 0.02, 0.0004), (Argon, 0.03, 0.001)]);
    let got = Metered::new(&basis, &others).with(|stream| stream.by_difference(Methane, 0.0, 0.5)).estimates();

    // Methane, n-butane and argon; the pair without methane is dropped.
    let (x, u_x) = ([0.95, 0.02, 0.03], [0.0, 0.0004, 0.001]);
    let b = [[-47.0, -178.3, -23.8], [-178.3, -799.0, 0.0], [-23.8, 0.0, -18.2]];
    let of_data =
        [x[0] * x[0] * 1.0, x[1] * x[1] * 20.0, x[2] * x[2] * 1.0, 2.0 * x[0] * x[1] * 20.0, 2.0 * x[0] * x[2] * 8.0];
    let of_analysis = [1, 2].map(|k| 2.0 * (0..3).map(|j| x[j] * (b[k][j] - b[0][j])).sum::<f64>() * u_x[k]);
    let variance: f64 = of_data.map(|limit| limit / 2.0).iter().chain(&of_analysis).map(|term| term * term).sum();
    let root = 2.0 * got.values.compression_factor - 1.0;
    let expected = variance.sqrt() / Report::new(&basis).ideal_volume() / root;
    assert_close(got.uncertainties.compression_factor, expected, ROUNDING, "u(Z)");
}
