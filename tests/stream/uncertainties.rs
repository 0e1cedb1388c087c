//! Uncertainties, budgets and covariances against numerical differentiation of the whole pipeline.

use std::fmt::Display;
use std::sync::LazyLock;

use gascv::{Analysis, Component, Correlation, Method, PROPERTY_COUNT, Property, Source, Stream};

use crate::common::*;
use crate::support::cases::{every_kind, of_every_method};
use crate::support::differentiation::*;
use crate::support::oracle::Case;
use crate::tolerances::*;

// The oracle's outputs are the properties, then CO2 by mass, then the mole fractions.
const CO2_PER_MASS: usize = PROPERTY_COUNT;
const FRACTIONS: usize = CO2_PER_MASS + 1;

struct Differentiated {
    case: Case,
    stream: Stream,
    oracle: Shifts,
}

static CASES: LazyLock<Vec<Differentiated>> = LazyLock::new(|| {
    let differentiate = |case: Case| {
        let inputs = [composition_inputs, own_data_inputs, table_inputs].into_iter().flat_map(|list| list(&case));
        let oracle = Shifts::of(&case, &inputs.collect::<Vec<_>>(), |case, errors| {
            let x = case.composition(errors);
            let properties = case.properties(&x, errors);
            [&properties[..], &[case.co2_per_mole(&x, errors) / properties[0]], &x].concat()
        });
        Differentiated { stream: case.setup.stream(), case, oracle }
    };
    every_kind(Method::Iso2016, 10).into_iter().map(differentiate).collect()
});

impl Differentiated {
    fn analysis(&self) -> Analysis<'_> {
        Analysis::of_readings(&self.stream, &self.case.readings, Some(&self.case.u_readings)).unwrap()
    }
}

fn allowance(u: f64, value: f64) -> f64 {
    TRUNCATION * u + DIFFERENCE_NOISE * value.abs()
}

#[track_caller]
fn assert_uncertainty(got: f64, expected: f64, value: f64, what: impl Display) {
    assert_within(got, expected, allowance(expected, value), what);
}

#[test]
fn uncertainties_are_those_of_numerical_differentiation() {
    for Differentiated { case, stream, oracle } in CASES.iter() {
        let estimates = stream.cycle_with_uncertainty(&case.readings, Some(&case.u_readings)).unwrap();
        for (i, (property, u)) in estimates.uncertainties.iter().enumerate() {
            assert_uncertainty(u, oracle.uncertainty(i), oracle.values[i], format_args!("{property:?} of {case:?}"));
        }
    }
}

#[test]
fn so_are_those_of_the_composition() {
    for each @ Differentiated { case, oracle, .. } in CASES.iter() {
        for (c, u) in Component::ALL.into_iter().zip(each.analysis().composition_uncertainties()) {
            let i = FRACTIONS + c.slot();
            assert_uncertainty(u, oracle.uncertainty(i), oracle.values[i], format_args!("{c} of {case:?}"));
        }
    }
}

#[test]
fn so_is_each_part_of_a_budget_and_the_parts_add_up_to_the_variance() {
    for each @ Differentiated { case, stream, oracle } in CASES.iter() {
        let estimates = stream.cycle_with_uncertainty(&case.readings, Some(&case.u_readings)).unwrap();
        let analysis = each.analysis();
        for (i, (property, u)) in estimates.uncertainties.iter().enumerate() {
            let budget = analysis.budget(property);
            assert_eq!(budget.readings().len(), case.readings.len());
            let channels = budget.readings().iter().enumerate().map(|(index, &part)| (Origin::Channel(index), part));
            let sources = Source::ALL.iter().map(|&source| (Origin::Source(source), budget.source(source)));
            let mut sum = 0.0;
            for (origin, part) in channels.chain(sources) {
                let expected = oracle.part(i, |other| other == origin).sqrt();
                assert_uncertainty(
                    part.sqrt(),
                    expected,
                    oracle.values[i],
                    format_args!("{origin:?} in {property:?} of {case:?}"),
                );
                sum += part;
            }
            assert_close(budget.variance(), sum, ROUNDING, "the budget's own sum");
            assert_close(sum, u * u, TWO_ROUTES, format_args!("variance of {property:?} of {case:?}"));
        }
    }
}

#[test]
fn so_are_covariances_and_they_are_symmetric() {
    let mut random = Random::new(11);
    for each @ Differentiated { case, oracle, .. } in CASES.iter() {
        let analysis = each.analysis();
        for _ in 0..6 {
            let [a, b] = [(); 2].map(|()| random.pick(Property::ALL));
            let [(u_a, error_a), (u_b, error_b)] = [a, b].map(Property::index).map(|i| {
                let u = oracle.uncertainty(i);
                (u, allowance(u, oracle.values[i]))
            });
            let (got, expected) = (analysis.covariance(a, b), oracle.covariance(a.index(), b.index()));
            assert_within(got, expected, u_a * error_b + u_b * error_a, format_args!("{a:?}, {b:?} of {case:?}"));
            assert_same_bits(analysis.covariance(b, a), got, "the other way round");
        }
    }
}

#[test]
fn precision_counts_only_the_readings() {
    for each @ Differentiated { case, oracle, .. } in CASES.iter() {
        for (i, (property, limit)) in each.analysis().precision().values.iter().enumerate() {
            let u = oracle.part(i, |origin| matches!(origin, Origin::Channel(_))).sqrt();
            assert_uncertainty(
                limit / (1.96 * 2f64.sqrt()),
                u,
                oracle.values[i],
                format_args!("{property:?} of {case:?}"),
            );
        }
    }
}

#[test]
fn co2_emission_carries_the_same_uncertainties() {
    for each @ Differentiated { case, oracle, .. } in CASES.iter() {
        let (emission, value) = (each.analysis().co2_emission(), oracle.values[CO2_PER_MASS]);
        assert_close(emission.values.per_mass, value, ROUNDING, format_args!("{case:?}"));
        let expected = oracle.uncertainty(CO2_PER_MASS);
        assert_uncertainty(emission.uncertainties.per_mass, expected, value, format_args!("{case:?}"));
    }
}

#[test]
fn monte_carlo_agrees_within_its_standard_error() {
    const TRIALS: u32 = 400;
    let mut random = Random::new(12);
    for each @ Differentiated { case, oracle, .. } in CASES.iter().filter(|_| random.below(12) == 0) {
        let trials = each.analysis().monte_carlo(TRIALS, 1).unwrap();
        for property in [Property::GrossCvVolume, Property::NetCvMass, Property::RelativeDensity] {
            let (value, u) = (oracle.values[property.index()], oracle.uncertainty(property.index()));
            let (of_mean, what) = (STANDARD_ERRORS * u / f64::from(TRIALS).sqrt(), format!("{property:?} of {case:?}"));
            assert_within(trials.values[property], value, of_mean, &what);
            assert_within(trials.uncertainties[property], u, of_mean / 2f64.sqrt(), &what);
        }
    }
}

/// By mass the composition is correlated with the molar masses too, which no matrix of fractions can say.
#[test]
fn readings_by_mole_give_what_the_correlated_call_gives_with_the_explicit_matrix() {
    let is_comparable =
        |each: &&Differentiated| each.case.setup.has_only_tabulated_data() && !each.case.setup.by_mass();
    for each @ Differentiated { case, stream, oracle } in CASES.iter().filter(is_comparable) {
        let u_x = Component::ALL.map(|c| oracle.uncertainty(FRACTIONS + c.slot()));
        let listed: Vec<_> = Component::ALL.into_iter().filter(|&c| u_x[c] > 0.0).collect();
        let coefficient = |a: Component, b: Component| {
            (oracle.covariance(FRACTIONS + a.slot(), FRACTIONS + b.slot()) / (u_x[a] * u_x[b])).clamp(-1.0, 1.0)
        };
        let matrix: Vec<_> = listed.iter().flat_map(|&a| listed.iter().map(move |&b| coefficient(a, b))).collect();
        let (analysis, matrix) = (each.analysis(), Correlation::new(&listed, &matrix));
        let expected =
            gascv::compute_with_correlation(&case.setup.basis, analysis.composition(), &u_x, &matrix).unwrap();
        let got = stream.cycle_with_uncertainty(&case.readings, Some(&case.u_readings)).unwrap();
        for (property, u) in got.uncertainties.iter() {
            assert_uncertainty(
                u,
                expected.uncertainties[property],
                expected.values[property],
                format_args!("{property:?} of {case:?}"),
            );
        }
    }
}

/// The oracle knows only the 2016 formulae, so here it is the stream's own values that are differentiated.
#[test]
fn under_every_method_what_the_user_gives_is_carried_through() {
    for case in of_every_method(13, 12) {
        let inputs: Vec<_> = composition_inputs(&case).into_iter().chain(own_data_inputs(&case)).collect();
        let cycle = |case: &Case, _: &_| to_array(&case.setup.stream().cycle(&case.readings).unwrap().values).to_vec();
        let expected = Shifts::of(&case, &inputs, cycle);

        let mut certain = case.setup.clone();
        certain.fixed.iter_mut().for_each(|fixed| fixed.2 = 0.0);
        for (_, data) in &mut certain.own {
            (data.u_molar_mass, data.u_summation_factor) = (0.0, 0.0);
            (data.u_gross_cv_molar, data.u_net_cv_molar) = (0.0, 0.0);
        }
        let (stream, certain) = (case.setup.stream(), certain.stream());
        let estimates = stream.cycle_with_uncertainty(&case.readings, Some(&case.u_readings)).unwrap();
        let analysis = Analysis::of_readings(&certain, &case.readings, None).unwrap();
        for (i, (property, u)) in estimates.uncertainties.iter().enumerate() {
            let what = format!("{property:?} of {case:?}");
            if expected.values[i].is_nan() {
                assert_undefined(u, what);
                continue;
            }
            let budget = analysis.budget(property);
            let of_tables = budget.variance() - budget.source(Source::GroupShares);
            assert_uncertainty(u, (expected.covariance(i, i) + of_tables).sqrt(), expected.values[i], what);
        }
    }
}
