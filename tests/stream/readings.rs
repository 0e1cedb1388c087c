//! Which analyses a cycle refuses, with what status, and naming which channel.

use gascv::Component::*;
use gascv::ReadingUnit::{self, *};
use gascv::ffi::*;
use gascv::{Analysis, Cause, WaterReading};

use crate::common::*;
use crate::support::calls::{all_calls, analysis_calls};
use crate::support::cases::{every_field, of_every_method};
use crate::support::guarded::Guarded;
use crate::support::oracle::Case;
use crate::support::setup::{Channel, Closure, Setup};

/// By every Rust and C call that takes them, with no result written.
#[track_caller]
fn assert_refused(setup: &Setup, readings: &[f64], u: &[f64], cause: Cause, channel: Option<usize>) {
    let (stream, what) = (setup.stream(), format!("{readings:?} ± {u:?} in {setup:?}"));
    let error = stream.check(readings, Some(u)).expect_err(&what);
    assert_eq!((error.cause(), error.channel()), (cause, channel), "{what}");
    assert_eq!(stream.cycle_with_uncertainty(readings, Some(u)).err(), Some(error), "{what}");
    assert_eq!(Analysis::of_readings(&stream, readings, Some(u)).err(), Some(error), "{what}");
    let is_fault_of_u = stream.check(readings, None) != Err(error);
    assert!(is_fault_of_u || stream.cycle(readings).err() == Some(error), "{what}");

    for mut call in analysis_calls(&Case { setup: setup.clone(), readings: readings.to_vec(), u_readings: u.to_vec() })
    {
        if is_fault_of_u && call.parameters[2].is_written {
            continue;
        }
        let outcome = call.run();
        assert_eq!(outcome.status, cause.code(), "{}: {what}", call.name);
        call.assert_kept_its_promises(&outcome);
        match call.name {
            "gascv_stream_check" => assert_eq!(outcome.memory[3], channel.map_or(-1, |c| c as i32).to_ne_bytes()),
            "gascv_stream_cycle" => assert_eq!(call.run_with(|pointers| pointers[4] = std::ptr::null_mut()), outcome),
            _ => {}
        }
    }
}

#[track_caller]
fn assert_total_refused(setup: &Setup, readings: &[f64], cause: Cause) {
    assert_refused(setup, readings, &vec![0.0; readings.len()], cause, None);
}

#[track_caller]
fn assert_accepted(setup: &Setup, readings: &[f64]) {
    let results = setup.stream().cycle(readings).unwrap_or_else(|error| panic!("{readings:?}: {error}"));
    assert!(results.values.molar_mass > 2.0, "{readings:?}");
}

fn three_peaks(unit: ReadingUnit, closure: Closure) -> Setup {
    Setup { closure, ..Setup::reading(unit, &[Methane, Ethane, Nitrogen]) }
}

#[test]
fn a_bad_reading_or_uncertainty_is_refused_in_any_channel_of_any_stream() {
    let mut random = Random::new(50);
    for case in of_every_method(51, 48).into_iter().chain([crate::support::cases::full()]) {
        for (bad, of_reading, of_u) in [
            (f64::NAN, Cause::ReadingNotFinite, Cause::UncertaintyNotFinite),
            (-f64::NAN, Cause::ReadingNotFinite, Cause::UncertaintyNotFinite),
            (f64::INFINITY, Cause::ReadingNotFinite, Cause::UncertaintyNotFinite),
            (f64::NEG_INFINITY, Cause::ReadingNotFinite, Cause::UncertaintyNotFinite),
            (-5e-324, Cause::ReadingNegative, Cause::UncertaintyNegative),
        ] {
            let (channel, mut readings, mut u) =
                (random.below(case.readings.len()), case.readings.clone(), case.u_readings.clone());
            (readings[channel], u[channel]) = (bad, bad);
            assert_refused(&case.setup, &readings, &case.u_readings, of_reading, Some(channel));
            assert_refused(&case.setup, &case.readings, &u, of_u, Some(channel));
        }
        let (channel, mut u) = (random.below(case.readings.len()), case.u_readings.clone());
        u[channel] = 111.0;
        assert_refused(&case.setup, &case.readings, &u, Cause::UncertaintyTooLarge, Some(channel));
    }
}

#[test]
fn a_negative_reading_is_refused_though_the_total_is_right() {
    let setup = three_peaks(MoleFraction, Closure::AsGiven);
    assert_refused(&setup, &[1.5, -0.5, 0.0], &[0.0; 3], Cause::ReadingNegative, Some(1));
    assert_eq!(setup.stream().cycle(&[1.5, -0.5, 0.0]).unwrap_err().component(), Some(Ethane));
}

#[test]
fn of_several_faults_the_lowest_reading_comes_first_then_the_total_the_water_and_an_uncertainty() {
    let (setup, u) = (every_field().setup, [0.0, -1.0, 0.0, f64::NAN]);
    assert_refused(&setup, &[2.5, -1.0, 2.0, f64::NAN], &u, Cause::ReadingNegative, Some(1));
    assert_refused(&setup, &[2.5, 1.0, 2.0, f64::NAN], &u, Cause::ReadingNotFinite, Some(3));
    assert_refused(&setup, &[2.5, 1.0, 2.0, 50.0], &u, Cause::TotalOutsideWindow, None);
    assert_refused(&setup, &[2.5, 1.0, 2.0, 88.0], &u, Cause::WaterReading, Some(2));
    assert_refused(&setup, &[2.5, 1.0, 0.5, 88.0], &u, Cause::UncertaintyNegative, Some(1));
}

#[test]
fn the_wrong_number_of_readings_is_refused_unread() {
    let setup = three_peaks(MolePercent, Closure::AsGiven);
    for readings in [&[][..], &[90.0, 10.0], &[90.0, 10.0, 0.0, 0.0], &[1.0; 100]] {
        assert_total_refused(&setup, readings, Cause::ChannelCount);
    }
    let error = setup.stream().cycle_with_uncertainty(&[90.0, 10.0, 0.0], Some(&[0.1; 2])).unwrap_err();
    assert_eq!(error.cause(), Cause::ChannelCount);

    let nothing = Guarded::new(&[]);
    for n in [i32::MIN, -1, 3 + 256, i32::MAX] {
        let (readings, mut channel) = (nothing.pointer().cast(), 0);
        // SAFETY: no reading is there, and to read one would fault.
        let status = unsafe { gascv_stream_check(&setup.block(), readings, readings, n, &mut channel) };
        assert_eq!((status, channel), (GASCV_ERROR_CHANNEL_COUNT, -1));
    }
}

#[test]
fn a_stream_that_measures_nothing_is_refused() {
    let mut setup = Setup { closure: Closure::ByDifference(Methane, 0.0, 1.0), ..Setup::reading(MoleFraction, &[]) };
    assert_total_refused(&setup, &[], Cause::NoChannels);
    setup.channels.push(Channel::Water(WaterReading::MoleFraction));
    assert_total_refused(&setup, &[0.001], Cause::NoChannels);
}

#[test]
fn a_window_includes_its_ends() {
    for closure in [Closure::Normalised(90.0, 98.0), Closure::ByDifference(Propane, 90.0, 98.0)] {
        for setup in [MolePercent, MassPercent].map(|unit| three_peaks(unit, closure)) {
            for (inside, outside) in [(85.0, 84.999_999_999), (93.0, 93.000_000_001)] {
                assert_accepted(&setup, &[inside, 3.0, 2.0]);
                assert_total_refused(&setup, &[outside, 3.0, 2.0], Cause::TotalOutsideWindow);
            }
        }
    }
}

#[test]
fn decimal_readings_that_total_an_end_exactly_are_inside_whatever_their_binary_sum() {
    let setup = Setup { closure: Closure::Normalised(98.3, 101.7), ..Setup::reading(MolePercent, &[Methane; 64]) };
    let (stream, mut random, mut missed_in_binary) = (setup.stream(), Random::new(52), 0);
    for _ in 0..2000 {
        let total = random.pick(&[983_000, 1_017_000]);
        let mut units: Vec<_> = (1..64).map(|_| random.below(5000)).collect();
        units.insert(random.below(64), total - units.iter().sum::<usize>());
        let readings: Vec<_> = units.iter().map(|&units| units as f64 / 1e4).collect();
        assert_eq!(stream.check(&readings, None), Ok(()), "{readings:?}");
        missed_in_binary += usize::from(!(98.3..=101.7).contains(&readings.iter().sum::<f64>()));
    }
    assert!(missed_in_binary > 100);
}

#[test]
fn the_window_counts_neither_water_nor_fixed_components() {
    let mut setup = three_peaks(MolePercent, Closure::Normalised(95.0, 95.0));
    setup.fixed.push((Helium, 0.02, 0.0));
    setup.channels.push(Channel::Water(WaterReading::PartialPressure));
    assert_accepted(&setup, &[90.0, 3.0, 2.0, 1.0]);
    assert_total_refused(&setup, &[88.0, 3.0, 2.0, 1.0], Cause::TotalOutsideWindow);
    assert_total_refused(&setup, &[89.0, 3.0, 2.0, 1.0], Cause::TotalOutsideWindow);
}

#[test]
fn nothing_is_normalised_that_cannot_be() {
    for setup in [MoleFraction, MassFraction].map(|unit| three_peaks(unit, Closure::Normalised(0.0, f64::MAX))) {
        for reading in [0.0, 5e-324, f64::MAX] {
            assert_total_refused(&setup, &[reading; 3], Cause::TotalOutsideWindow);
        }
        // Peak areas are as good as percent.
        assert_accepted(&setup, &[9.1e9, 4e8, 2e8]);
    }
}

#[test]
fn readings_as_given_must_make_up_the_whole_within_a_hundred_thousandth() {
    for unit in [MoleFraction, MolePercent, MassFraction, MassPercent] {
        let setup = three_peaks(unit, Closure::AsGiven);
        let with_methane = |x: f64| [x, 0.03, 0.02].map(|x| x * setup.whole());
        for methane in [0.94999, 0.95001] {
            assert_accepted(&setup, &with_methane(methane));
        }
        for methane in [0.949_989_9, 0.950_010_1, 0.945, 0.5] {
            assert_total_refused(&setup, &with_methane(methane), Cause::ReadingsTotal);
        }
        assert_total_refused(&setup, &[0.0; 3], Cause::ReadingsTotal);
    }
}

#[test]
fn percent_for_fractions_is_named_and_fractions_for_percent_are_refused() {
    for (fraction, percent) in [(MoleFraction, MolePercent), (MassFraction, MassPercent)] {
        assert_total_refused(&three_peaks(fraction, Closure::AsGiven), &[95.0, 3.0, 2.0], Cause::SumIsPercent);
        assert_total_refused(&three_peaks(percent, Closure::AsGiven), &[0.95, 0.03, 0.02], Cause::ReadingsTotal);
    }
}

#[test]
fn fixed_components_are_part_of_the_whole_by_mole_or_by_mass() {
    // A tenth of helium by mole, in methane, is 0.4002602 of 14.8384742 by mass.
    for (unit, methane) in [(MolePercent, 90.0), (MassPercent, 97.3026)] {
        let setup = Setup { fixed: vec![(Helium, 0.1, 0.0)], ..Setup::reading(unit, &[Methane]) };
        assert_accepted(&setup, &[methane]);
        for wrong in [methane - 0.002, methane + 0.002, 100.0] {
            assert_total_refused(&setup, &[wrong], Cause::ReadingsTotal);
        }

        let setup = Setup { closure: Closure::ByDifference(Nitrogen, 0.0, 1e300), ..setup };
        assert_accepted(&setup, &[methane - 0.001]);
        for wrong in [methane + 0.001, 100.0, 1e6, 1e300] {
            assert_total_refused(&setup, &[wrong], Cause::NoRemainder);
        }
    }
}

#[test]
fn water_must_be_less_than_the_whole_gas_and_humidity_at_most_one() {
    for (kind, highest, too_high) in [
        (WaterReading::MoleFraction, 0.999, 1.0),
        (WaterReading::PartialPressure, 101.3, 101.325),
        (WaterReading::RelativeHumidity, 1.0, 1.000_001),
    ] {
        let channels = vec![Channel::Water(kind), Channel::Single(Methane)];
        let setup = Setup { channels, ..Setup::reading(MolePercent, &[]) };
        assert_accepted(&setup, &[highest, 100.0]);
        for reading in [too_high, 150.0, f64::MAX] {
            assert_refused(&setup, &[reading, 100.0], &[0.0; 2], Cause::WaterReading, Some(0));
        }
        assert_refused(&setup, &[0.001, 100.0], &[1.01 * too_high, 0.0], Cause::UncertaintyTooLarge, Some(0));
    }
}

#[test]
fn water_at_the_whole_pressure_is_refused_at_every_pressure() {
    for tenths in 901..1100 {
        let (pressure, t) = (f64::from(tenths) / 10.0, gascv::Temperature::Celsius15);
        let basis = gascv::Basis::new(gascv::Method::Iso2016, t, t, pressure).unwrap();
        let mut stream = Setup { basis, ..Setup::reading(MolePercent, &[Methane]) }.stream();
        stream.add_water_channel(WaterReading::PartialPressure).unwrap();
        assert_eq!(
            stream.check(&[100.0, pressure], None).map_err(|e| e.cause()),
            Err(Cause::WaterReading),
            "{pressure}"
        );
    }
}

#[test]
fn a_refused_analysis_does_not_stop_the_next() {
    let mut cycle = all_calls(&every_field()).into_iter().find(|call| call.name == "gascv_stream_cycle").unwrap();
    let good = cycle.run();
    (cycle.parameters[3].bytes, cycle.parameters[4].bytes) = (good.memory[3].clone(), good.memory[4].clone());
    cycle.parameters[1].bytes[..8].copy_from_slice(&f64::NAN.to_ne_bytes());
    let refused = cycle.run();
    assert_eq!((refused.status, &refused.memory[3..]), (GASCV_ERROR_READING_NOT_FINITE, &good.memory[3..]));
    cycle.parameters[1].bytes = good.memory[1].clone();
    assert_eq!(cycle.run_on(&refused.memory[0]), good);
}

#[cfg(feature = "old-editions")]
mod components_that_an_edition_lacks {
    use gascv::Temperature::Celsius15;
    use gascv::{Basis, Method};

    use super::*;
    use crate::support::setup::LABORATORY_DATA;

    fn under_1995(unit: ReadingUnit, channel: Channel) -> Setup {
        let basis = Basis::new(Method::Iso1995, Celsius15, Celsius15, 101.325).unwrap();
        Setup { basis, channels: vec![Channel::Single(Methane), channel], ..Setup::reading(unit, &[]) }
    }

    #[test]
    fn are_refused_by_channel_unless_absent_or_given_data() {
        let group = Channel::Group(vec![(NHexane, 0.9, 0.0), (NDodecane, 0.1, 0.0)]);
        for channel in [Channel::Single(NDodecane), group] {
            for mut setup in [MolePercent, MassPercent].map(|unit| under_1995(unit, channel.clone())) {
                assert_refused(&setup, &[99.0, 1.0], &[0.0; 2], Cause::UnsupportedComponent, Some(1));
                assert_refused(&setup, &[100.0, 0.0], &[0.0, 0.01], Cause::UnsupportedComponent, Some(1));
                assert_eq!(setup.stream().cycle(&[99.0, 1.0]).unwrap_err().component(), Some(NDodecane));
                assert_accepted(&setup, &[100.0, 0.0]);
                setup.own.push((NDodecane, LABORATORY_DATA));
                assert_accepted(&setup, &[99.0, 1.0]);
            }
        }
    }

    #[test]
    fn are_refused_with_no_channel_if_fixed_or_found_by_difference() {
        for setup in [MolePercent, MassPercent].map(|unit| under_1995(unit, Channel::Single(Ethane))) {
            let fixed = Setup { fixed: vec![(NDodecane, 0.01, 0.0)], ..setup.clone() };
            let by_difference = Setup { closure: Closure::ByDifference(NDodecane, 0.0, 100.0), ..setup };
            for setup in [fixed, by_difference] {
                assert_total_refused(&setup, &[98.0, 1.0], Cause::UnsupportedComponent);
            }
        }
    }
}
