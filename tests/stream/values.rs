//! The composition and the values of a cycle.

use gascv::Component::{self, *};
use gascv::ReadingUnit::*;
use gascv::{Analysis, Method, Property, Warnings, WaterReading, compute};

use crate::common::*;
use crate::support::cases::{every_kind, full, of_every_method};
use crate::support::oracle::AS_PRINTED;
use crate::support::setup::{Channel, Closure, Setup};
use crate::tolerances::ROUNDING;

#[test]
fn composition_and_raw_total_are_the_oracles() {
    for &method in [Method::Iso2016, Method::Iso1995, Method::Iso1983].iter().filter(|method| method.is_built()) {
        for case in every_kind(method, 1) {
            let (stream, expected) = (case.setup.stream(), case.composition(&AS_PRINTED));
            let analysis = Analysis::of_readings(&stream, &case.readings, Some(&case.u_readings)).unwrap();
            for c in Component::ALL {
                assert_close(analysis.composition()[c], expected[c], ROUNDING, format_args!("{c} in {case:?}"));
            }
            assert_close(analysis.raw_total(), case.raw_total(), ROUNDING, format_args!("total of {case:?}"));
        }
    }
}

#[test]
fn values_are_the_oracles_with_own_data_and_spectators_too() {
    for case in every_kind(Method::Iso2016, 2) {
        let results = case.setup.stream().cycle(&case.readings).unwrap();
        let expected = case.properties(&case.composition(&AS_PRINTED), &AS_PRINTED);
        assert_eq!(results.warnings, Warnings::NONE, "{case:?}");
        for (property, value) in results.values.iter() {
            assert_close(value, expected[property.index()], ROUNDING, format_args!("{property:?} of {case:?}"));
        }
    }
}

#[test]
fn values_and_warnings_are_bit_for_bit_those_of_compute_on_the_final_composition() {
    for case in of_every_method(3, 1).iter().filter(|case| case.setup.has_only_tabulated_data()) {
        let stream = case.setup.stream();
        let analysis = Analysis::of_readings(&stream, &case.readings, None).unwrap();
        let (got, expected) = (stream.cycle(&case.readings), compute(&case.setup.basis, analysis.composition()));
        assert_same_properties(&got.unwrap().values, &expected.unwrap().values, format_args!("{case:?}"));
        assert_eq!(got.unwrap().warnings, expected.unwrap().warnings, "{case:?}");
    }
}

#[test]
fn asking_for_uncertainties_changes_no_bit_of_a_value() {
    for case in of_every_method(4, 2) {
        let (stream, what) = (case.setup.stream(), format!("{case:?}"));
        let alone = stream.cycle(&case.readings).unwrap().values;
        for u in [None, Some(&case.u_readings[..])] {
            assert_same_properties(&stream.cycle_with_uncertainty(&case.readings, u).unwrap().values, &alone, &what);
            let analysis = Analysis::of_readings(&stream, &case.readings, u).unwrap();
            assert_same_properties(&analysis.results().values, &alone, &what);
        }
    }
}

/// With so large a summation factor the pure component has no volume by NBSIR 82-2401.
#[test]
#[cfg(feature = "old-editions")]
fn the_uncertainty_of_an_absent_peak_spoils_no_value() {
    let data = gascv::ComponentData { summation_factor: 0.9, ..crate::support::setup::LABORATORY_DATA };
    for basis in Method::Nbs1982Additive.conditions() {
        let stream =
            Setup { basis, own: vec![(NDecane, data)], ..Setup::reading(MolePercent, &[Methane, NDecane]) }.stream();
        let got = stream.cycle_with_uncertainty(&[100.0, 0.0], Some(&[0.1, 0.001])).unwrap();
        assert_same_properties(&got.values, &compute(&basis, &Gas::pure(Methane).x).unwrap().values, basis);
    }
}

#[test]
fn readings_as_given_are_not_rescaled() {
    let readings = [0.9, 0.100_009];
    let stream = Setup::reading(MoleFraction, &[Methane, Ethane]).stream();
    let analysis = Analysis::of_readings(&stream, &readings, None).unwrap();
    assert_eq!(analysis.composition()[..2], readings);
}

#[test]
fn shares_that_sum_to_nearly_one_are_scaled_to_one() {
    let mut stream = Setup::reading(MoleFraction, &[]).stream();
    stream.add_group(&[(Methane, 0.33333), (Ethane, 0.33333), (Propane, 0.33333)]).unwrap();
    let analysis = Analysis::of_readings(&stream, &[1.0], None).unwrap();
    for c in [Methane, Ethane, Propane] {
        assert_close(analysis.composition()[c], 1.0 / 3.0, ROUNDING, c);
    }
}

#[test]
fn a_full_stream_gives_the_oracles_values() {
    let case = full();
    let expected = case.properties(&case.composition(&AS_PRINTED), &AS_PRINTED);
    for (property, value) in case.setup.stream().cycle(&case.readings).unwrap().values.iter() {
        assert_close(value, expected[property.index()], ROUNDING, property.name());
    }
}

#[test]
fn by_difference_may_leave_nothing_or_everything() {
    for unit in [MolePercent, MassPercent] {
        let closure = Closure::ByDifference(Methane, 0.0, 100.0);
        let stream = Setup { closure, ..Setup::reading(unit, &[Ethane, Nitrogen, Propane]) }.stream();
        let methane = |readings| Analysis::of_readings(&stream, readings, None).unwrap().composition()[Methane];
        assert_close(methane(&[0.0; 3]), 1.0, ROUNDING, "everything");
        // In binary these total a little more than 100.
        let none = methane(&[12.3, 86.9, 0.8]);
        assert!((0.0..ROUNDING).contains(&none), "{none}");
    }
}

#[test]
fn minus_zero_reads_as_zero() {
    let mut setup = Setup::reading(MolePercent, &[Methane, Ethane]);
    setup.channels.push(Channel::Water(WaterReading::MoleFraction));
    let stream = setup.stream();
    let [plus, minus] = [0.0, -0.0].map(|zero| {
        let (readings, u) = ([100.0, zero, zero], [0.1, zero, zero]);
        let composition = *Analysis::of_readings(&stream, &readings, Some(&u)).unwrap().composition();
        (stream.cycle_with_uncertainty(&readings, Some(&u)).unwrap(), composition.map(f64::to_bits))
    });
    assert_eq!(plus, minus);
}

#[test]
fn a_water_channel_warns_only_above_saturation() {
    use WaterReading::*;
    // At 15 °C and 101.325 kPa saturation is 1.706 kPa, which the standard rounds up to x = 0.016837.
    for (kind, reading, expected) in [
        (PartialPressure, 1.706, Warnings::NONE),
        (PartialPressure, 1.707, Warnings::SUPERSATURATED),
        (MoleFraction, 0.016837, Warnings::NONE),
        (MoleFraction, 0.01685, Warnings::SUPERSATURATED),
        (RelativeHumidity, 1.0, Warnings::NONE),
    ] {
        let mut stream = Setup::reading(MolePercent, &[Methane]).stream();
        stream.add_water_channel(kind).unwrap();
        let readings = [100.0, reading];
        assert_eq!(stream.cycle(&readings).unwrap().warnings, expected, "{kind:?} {reading}");
        assert_eq!(stream.cycle_with_uncertainty(&readings, None).unwrap().warnings, expected, "{kind:?} {reading}");
    }
}

#[test]
fn a_heavy_gas_has_no_real_gas_results_and_no_budget_for_them() {
    for unit in [MolePercent, MassPercent] {
        let stream = Setup::reading(unit, &[NDecane]).stream();
        let analysis = Analysis::of_readings(&stream, &[100.0], Some(&[0.1])).unwrap();
        let estimates = stream.cycle_with_uncertainty(&[100.0], Some(&[0.1])).unwrap();
        assert_eq!(estimates.warnings, Warnings::LOW_Z);
        assert_undefined(estimates.values.density, "density");
        assert_undefined(estimates.uncertainties.density, "its uncertainty");
        assert_undefined(analysis.budget(Property::Density).readings()[0], "its budget");
        assert_undefined(analysis.covariance(Property::MolarMass, Property::Density), "its covariance");
        assert_printed(estimates.values.molar_mass, "142.28168", "molar mass");
    }
}
