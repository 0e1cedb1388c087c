//! Uncertainty by Monte Carlo: 15.4.4.

use gascv::Component::*;
use gascv::Method::Iso2016;
use gascv::Temperature::*;
use gascv::{
    Analysis, Basis, Cause, ComponentData, Estimates, MAX_TRIALS, ReadingUnit, Stream, Warnings, WaterReading,
};

use crate::common::*;
use crate::support::*;
use crate::tolerances::*;

pub fn simulate(basis: &Basis, gas: &Gas, trials: u32, seed: u32) -> Estimates {
    Analysis::of_composition(basis, &gas.x, Some(&gas.u_x)).unwrap().monte_carlo(trials, seed).unwrap()
}

fn analytical(basis: &Basis, gas: &Gas) -> Estimates {
    gascv::compute_with_uncertainty(basis, &gas.x, &gas.u_x).unwrap()
}

/// Means and deviations agree as well as a sample from a normal distribution can.
#[track_caller]
fn assert_sampled(got: &Estimates, expected: &Estimates, trials: u32, what: &str) {
    let error = STANDARD_ERRORS / f64::from(trials).sqrt();
    assert_eq!(got.warnings, expected.warnings, "{what}");
    assert_agree(to_array(&got.uncertainties), to_array(&expected.uncertainties), error / 2.0_f64.sqrt(), what);
    for (property, value) in expected.values.iter() {
        if value.is_nan() {
            assert_undefined(got.values[property], what);
        } else {
            assert_within(
                got.values[property],
                value,
                error * expected.uncertainties[property],
                format_args!("{what}: {property:?}"),
            );
        }
    }
}

const TRIALS: u32 = 10_000;

#[track_caller]
fn check_stream(metered: &Metered, what: &str) {
    assert_sampled(&metered.analysis().monte_carlo(TRIALS, 7).unwrap(), &metered.estimates(), TRIALS, what);
}

#[test]
fn the_gases_of_annex_d_match_the_analytical_method_within_2_percent() {
    let trials = 40_000;
    for (basis, gas) in [
        (Basis::STANDARD, example_1()),
        (basis(Iso2016, Fahrenheit60, Fahrenheit60), example_2()),
        (Basis::STANDARD, example_3()),
        (basis(Iso2016, Celsius25, Celsius0), example_3()),
    ] {
        let (got, expected) = (simulate(&basis, &gas, trials, 1), analytical(&basis, &gas));
        assert_agree(to_array(&got.uncertainties), to_array(&expected.uncertainties), ANNEX_D_MONTE_CARLO, basis);
        assert_sampled(&got, &expected, trials, "Annex D");
    }
}

#[test]
fn tables_and_constants_are_drawn_too() {
    let (basis, gas) = (Basis::new(Iso2016, Celsius25, Celsius0, 95.0).unwrap(), Gas { u_x: [0.0; 60], ..example_3() });
    assert_sampled(&simulate(&basis, &gas, TRIALS, 2), &analytical(&basis, &gas), TRIALS, "an exact analysis");
}

#[test]
fn a_draw_is_not_clipped_at_zero() {
    let gas = Gas::new(&[(Methane, 1.0, 0.0), (NHexane, 0.0, 0.0001)]);
    assert_sampled(
        &simulate(&Basis::STANDARD, &gas, TRIALS, 3),
        &analytical(&Basis::STANDARD, &gas),
        TRIALS,
        "absent hexane",
    );

    let nearly_whole = Gas::new(&[(Methane, 0.9999, 0.001)]);
    let metered = Metered::new(&Basis::STANDARD, &nearly_whole).with(|stream| stream.by_difference(Nitrogen, 0.5, 1.0));
    check_stream(&metered, "a remainder near zero");
}

/// Methane, ethane, carbon dioxide and an uncertain group of butanes, with fixed helium.
fn chromatograph(basis: &Basis, unit: ReadingUnit) -> Metered {
    let mut stream = Stream::new(basis, unit);
    [Methane, Ethane, CarbonDioxide].into_iter().for_each(|component| stream.add_channel(component).unwrap());
    stream.add_group_with_uncertainty(&[(NButane, 0.6, 0.02), (NPentane, 0.3, 0.02), (NHexane, 0.1, 0.01)]).unwrap();
    stream.fix_component(Helium, 0.005, 0.0003).unwrap();
    Metered { stream, readings: vec![88.0, 6.0, 2.5, 3.0], u_readings: vec![0.1, 0.04, 0.03, 0.02] }
}

fn normalised(basis: &Basis, unit: ReadingUnit) -> Metered {
    // A fifth of the trials fall outside this window, and count all the same.
    chromatograph(basis, unit).with(|stream| stream.normalise(99.4, 102.0))
}

#[test]
fn a_stream_is_closed_anew_in_each_trial() {
    check_stream(&chromatograph(&Basis::STANDARD, ReadingUnit::MolePercent), "as given");
    for unit in [ReadingUnit::MolePercent, ReadingUnit::MassPercent] {
        check_stream(&normalised(&Basis::STANDARD, unit), &format!("{unit:?}, normalised"));
        let by_difference =
            chromatograph(&Basis::STANDARD, unit).with(|stream| stream.by_difference(Nitrogen, 90.0, 100.0));
        check_stream(&by_difference, &format!("{unit:?}, by difference"));
    }
}

#[test]
fn water_is_drawn_in_each_of_its_forms() {
    let dry = || normalised(&Basis::STANDARD, ReadingUnit::MolePercent);
    check_stream(&dry().with(Stream::saturate).with(Stream::spectator_water), "saturated");
    for (kind, reading, u) in [
        (WaterReading::MoleFraction, 0.01, 0.001),
        (WaterReading::PartialPressure, 1.0, 0.1),
        (WaterReading::RelativeHumidity, 1.0, 0.05),
    ] {
        let mut wet = dry().with(|stream| stream.add_water_channel(kind));
        wet.readings.push(reading);
        wet.u_readings.push(u);
        check_stream(&wet, &format!("{kind:?}"));
    }
}

#[test]
fn own_data_are_drawn() {
    let tabulated = Basis::STANDARD.component_data(Ethane).unwrap();
    let vague = ComponentData {
        u_molar_mass: 0.3,
        u_summation_factor: 0.01,
        u_gross_cv_molar: 20.0,
        u_net_cv_molar: 18.0,
        ..tabulated
    };
    for unit in [ReadingUnit::MolePercent, ReadingUnit::MassPercent] {
        check_stream(
            &normalised(&Basis::STANDARD, unit).with(|stream| stream.set_component_data(Ethane, &vague)),
            "own data",
        );
    }
}

#[cfg(feature = "old-editions")]
#[test]
fn the_old_editions_match_their_analytical_uncertainties() {
    let trials = 4000;
    for basis in built_methods().skip(1).map(metric) {
        assert_sampled(
            &simulate(&basis, &example_1(), trials, 4),
            &analytical(&basis, &example_1()),
            trials,
            &basis.to_string(),
        );
        let wet = normalised(&basis, ReadingUnit::MassPercent).with(Stream::saturate);
        assert_sampled(&wet.analysis().monte_carlo(trials, 5).unwrap(), &wet.estimates(), trials, &basis.to_string());
    }
    // With no analysis to hide behind, the virial coefficients must be drawn at their full size.
    let (basis, exact) = (metric(gascv::Method::Nbs1982Virial), Gas::exact(&[(Methane, 0.9), (NButane, 0.1)]));
    assert_sampled(&simulate(&basis, &exact, trials, 6), &analytical(&basis, &exact), trials, "virial coefficients");
}

#[cfg(feature = "old-editions")]
#[test]
fn with_nothing_uncertain_every_trial_is_the_result_itself() {
    let (basis, gas) = (metric(gascv::Method::Iso1995), Gas { u_x: [0.0; 60], ..example_3() });
    let got = simulate(&basis, &gas, 10, 1);
    assert_same_properties(&got.values, &values(&basis, &gas.x), "means");
    assert_eq!(to_array(&got.uncertainties), [0.0; 18]);
}

#[test]
fn a_seed_decides_every_bit() {
    let run = |seed| simulate(&Basis::STANDARD, &example_1(), 100, seed);
    let first = run(0);
    for other in [1, u32::MAX] {
        assert!(run(other).uncertainties.iter().all(|(property, u)| u > 0.0 && u != first.uncertainties[property]));
    }
    assert_eq!(std::thread::spawn(move || run(0)).join().unwrap(), first);
}

#[test]
fn the_variance_is_unbiased_even_for_two_trials() {
    let (gas, runs) = (example_1(), 4000);
    let total: f64 =
        (0..runs).map(|seed| simulate(&Basis::STANDARD, &gas, 2, seed).uncertainties.molar_mass.powi(2)).sum();
    let expected = analytical(&Basis::STANDARD, &gas).uncertainties.molar_mass.powi(2);
    assert_close(total / f64::from(runs), expected, STANDARD_ERRORS * (2.0 / f64::from(runs)).sqrt(), "mean variance");
}

#[test]
fn trials_run_from_2_to_the_cap() {
    let gas = example_1();
    let analysis = Analysis::of_composition(&Basis::STANDARD, &gas.x, None).unwrap();
    assert_eq!(MAX_TRIALS, 10_000_000);
    for trials in [0, 1, MAX_TRIALS + 1, u32::MAX] {
        assert_eq!(cause(analysis.monte_carlo(trials, 1)), Cause::Trials);
    }
    assert!(analysis.monte_carlo(2, 1).is_ok());
}

#[test]
fn what_is_undefined_for_the_gas_or_in_a_trial_is_nan_with_a_warning() {
    let heavy = simulate(&Basis::STANDARD, &Gas::pure(NHeptane), 100, 1);
    assert_eq!(heavy.warnings, Warnings::LOW_Z);
    assert_undefined(heavy.values.density, "mean");
    assert_undefined(heavy.uncertainties.density, "deviation");
    assert!(heavy.uncertainties.ideal_density > 0.0);

    // Some trials have a negative density, whose root the Wobbe index needs.
    let wild = simulate(&Basis::STANDARD, &Gas::new(&[(Methane, 1.0, 1.0)]), 100, 1);
    assert_eq!(wild.warnings, Warnings::UNDEFINED);
    assert_undefined(wild.values.gross_wobbe, "mean");
    assert_undefined(wild.uncertainties.gross_wobbe, "deviation");
}

/// Methane with this much hydrogen, known exactly.
pub fn blend(hydrogen: f64) -> Gas {
    Gas::exact(&[(Methane, 1.0 - hydrogen), (Hydrogen, hydrogen)])
}

/// The mean and the standard deviation of a blend's summation factor at 15 °C (ISO 6976:2016, Table 2).
pub fn summation_factor(hydrogen: f64) -> (f64, f64) {
    ((1.0 - hydrogen) * 0.04452 - hydrogen * 0.01, f64::hypot((1.0 - hydrogen) * 0.0005, hydrogen * 0.025))
}

/// Of the square of a normal variable.
pub fn deviation_of_square((mean, deviation): (f64, f64)) -> f64 {
    (4.0 * (mean * deviation).powi(2) + 2.0 * deviation.powi(4)).sqrt()
}

#[test]
fn on_hydrogen_rich_gas_z_is_distributed_as_the_square_of_a_normal_variable() {
    let trials = 40_000;
    for hydrogen in [0.5, 0.8, 1.0] {
        let (s, u_s) = summation_factor(hydrogen);
        let (linear, exact) = (2.0 * s.abs() * u_s, deviation_of_square((s, u_s)));
        assert_close(
            analytical(&Basis::STANDARD, &blend(hydrogen)).uncertainties.compression_factor,
            linear,
            ROUNDING,
            hydrogen,
        );

        // Such a square has a kurtosis of 15 at most.
        let (got, error) =
            (simulate(&Basis::STANDARD, &blend(hydrogen), trials, 8), STANDARD_ERRORS / f64::from(trials).sqrt());
        assert_close(got.uncertainties.compression_factor, exact, error * f64::sqrt(14.0 / 4.0), hydrogen);
        assert_within(got.values.compression_factor, 1.0 - s * s - u_s * u_s, error * exact, hydrogen);
        assert!(got.uncertainties.compression_factor > 1.05 * linear);
    }
}
