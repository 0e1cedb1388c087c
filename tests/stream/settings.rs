//! Which settings a stream refuses, and how much it holds.

use gascv::Component::{self, *};
use gascv::ReadingUnit::MolePercent;
use gascv::ffi::*;
use gascv::{Cause, ComponentData, WaterReading};

use crate::support::setup::Setting::{self, *};
use crate::support::setup::{Channel, LABORATORY_DATA, Portion, Setup, bytes_of, record_of};

fn channel(component: Component) -> Setting {
    Add(Channel::Single(component))
}

fn group(members: &[Portion]) -> Setting {
    Add(Channel::Group(members.to_vec()))
}

fn equal_shares(components: &[Component]) -> Setting {
    Add(Channel::Group(components.iter().map(|&c| (c, 1.0 / components.len() as f64, 0.0)).collect()))
}

/// After the `earlier` ones, in Rust and in C, leaving every byte as it was.
#[track_caller]
fn assert_refused(earlier: &[Setting], setting: &Setting, cause: Cause) {
    let empty = Setup::reading(MolePercent, &[]);
    let (mut stream, mut block, what) =
        (empty.stream_from(earlier), empty.block(), format!("{setting:?} after {earlier:?}"));
    assert!(earlier.iter().all(|setting| setting.make_in_c(&mut block) == GASCV_OK), "{what}");
    let before = (record_of(&stream), bytes_of(&block.opaque));
    assert_eq!(setting.make(&mut stream).map_err(|error| error.cause()), Err(cause), "{what}");
    assert_eq!(setting.make_in_c(&mut block), cause.code(), "{what}");
    assert!((record_of(&stream), bytes_of(&block.opaque)) == before, "{what}");
}

#[track_caller]
fn assert_exclusive(a: &Setting, b: &Setting, cause: Cause) {
    assert_refused(std::slice::from_ref(a), b, cause);
    assert_refused(std::slice::from_ref(b), a, cause);
}

#[track_caller]
fn assert_accepted(settings: &[Setting]) {
    assert_eq!(Setup::reading(MolePercent, &[]).stream_from(settings).verify(), Ok(()));
}

#[test]
fn a_component_is_measured_fixed_or_found_by_difference_but_only_one_of_them() {
    let (fixed, by_difference) = (Fix(Helium, 0.001, 0.0), ByDifference(Helium, 0.0, 100.0));
    for measured in [channel(Helium), equal_shares(&[Neon, Helium]), group(&[(Neon, 1.0, 0.0), (Helium, 0.0, 0.1)])] {
        assert_exclusive(&measured, &fixed, Cause::FixedAndMeasured);
        assert_exclusive(&measured, &Fix(Helium, 0.0, 0.001), Cause::FixedAndMeasured);
        assert_exclusive(&measured, &by_difference, Cause::DifferenceConflict);
    }
    assert_exclusive(&fixed, &by_difference, Cause::DifferenceConflict);
}

#[test]
fn a_setting_that_was_undone_conflicts_with_nothing() {
    assert_accepted(&[Fix(Helium, 0.001, 0.0), Fix(Helium, 0.0, 0.0), channel(Helium)]);
    assert_accepted(&[ByDifference(Methane, 0.0, 20.0), Normalise(98.0, 102.0), channel(Methane)]);
    assert_accepted(&[Fix(Water, 0.001, 0.0), Fix(Water, 0.0, 0.0), Saturate]);
}

#[test]
fn any_two_sources_of_water_exclude_each_other() {
    let kinds = [WaterReading::MoleFraction, WaterReading::PartialPressure, WaterReading::RelativeHumidity];
    let wet = [&[Saturate][..], &kinds.map(|kind| Add(Channel::Water(kind)))].concat();
    let measured = [channel(Water), equal_shares(&[Water, Oxygen])];
    let others = [&wet[..], &measured, &[Fix(Water, 0.001, 0.0), ByDifference(Water, 0.0, 100.0)]].concat();
    for (these, those) in [(&wet[..], &others[..]), (&measured, &measured)] {
        for a in these {
            those.iter().for_each(|b| assert_exclusive(a, b, Cause::SecondWater));
        }
    }
}

#[test]
fn bad_shares_are_refused() {
    for (share, u, cause) in [
        (0.499_989, 0.0, Cause::Shares),
        (0.500_011, 0.0, Cause::Shares),
        (f64::NAN, 0.0, Cause::Shares),
        (f64::INFINITY, 0.0, Cause::Shares),
        (0.5, f64::NAN, Cause::UncertaintyNotFinite),
        (0.5, -0.01, Cause::UncertaintyNegative),
        (0.5, 1.01, Cause::UncertaintyTooLarge),
    ] {
        assert_refused(&[], &group(&[(NHexane, 0.5, 0.0), (NHeptane, share, u)]), cause);
    }
    for members in
        [&[][..], &[(NHexane, 0.0, 0.1)], &[(NHexane, 1.5, 0.0), (NOctane, -0.5, 0.0)], &[(NHexane, 100.0, 0.0)]]
    {
        assert_refused(&[], &group(members), Cause::Shares);
    }
    assert_refused(&[], &equal_shares(&[NHexane, NOctane, NHexane]), Cause::RepeatedComponent);
    assert_accepted(&[0.49999, 0.50001].map(|share| group(&[(NHexane, 0.5, 1.0), (NHeptane, share, 0.0)])));
}

#[test]
fn bad_fixed_fractions_are_refused() {
    let earlier = [Fix(Helium, 0.25, 0.0), Fix(Argon, 0.25, 0.0)];
    for (x, u, cause) in [
        (f64::NAN, 0.0, Cause::FractionNotFinite),
        (f64::INFINITY, 0.0, Cause::FractionNotFinite),
        (-1e-9, 0.0, Cause::FractionNegative),
        (0.75, 0.0, Cause::FixedTotal),
        (2.5, 0.0, Cause::FixedTotal),
        (0.1, f64::NAN, Cause::UncertaintyNotFinite),
        (0.1, -1e-9, Cause::UncertaintyNegative),
        (0.1, 1.1, Cause::UncertaintyTooLarge),
    ] {
        for component in [Helium, Neon] {
            assert_refused(&earlier, &Fix(component, x, u), cause);
        }
    }
    // What is replaced does not count towards the sum.
    assert_accepted(&[Fix(Helium, 0.7, 0.0), Fix(Helium, 0.8, 0.0)]);
}

#[test]
fn a_bad_window_is_refused() {
    let (nan, infinity) = (f64::NAN, f64::INFINITY);
    for (min, max) in [(102.0, 98.0), (-1.0, 102.0), (0.0, 0.0), (nan, 102.0), (98.0, nan), (98.0, infinity)] {
        for setting in [Normalise(min, max), ByDifference(Methane, min, max)] {
            assert_refused(&[ByDifference(Ethane, 90.0, 99.0)], &setting, Cause::Window);
        }
    }
}

#[test]
fn implausible_own_data_are_refused() {
    type Spoiler = fn(&mut ComponentData) -> &mut f64;
    let (nan, implausible) = (f64::NAN, Cause::OwnData);
    let mut faults: Vec<(Spoiler, Vec<f64>, Cause)> = vec![
        (|data| &mut data.molar_mass, vec![0.0925, 1000.1, nan], implausible),
        (|data| &mut data.summation_factor, vec![-10.1, 10.1, nan], implausible),
        (|data| &mut data.gross_cv_molar, vec![4159.0, 4_490_000.0, nan], implausible),
        (|data| &mut data.net_cv_molar, vec![-1.0, 4491.0, nan], implausible),
    ];
    let uncertainties: [Spoiler; 4] = [
        |d| &mut d.u_molar_mass,
        |d| &mut d.u_summation_factor,
        |d| &mut d.u_gross_cv_molar,
        |d| &mut d.u_net_cv_molar,
    ];
    for field in uncertainties {
        faults.push((field, vec![nan, f64::INFINITY], Cause::UncertaintyNotFinite));
        faults.push((field, vec![-1e-9], Cause::UncertaintyNegative));
        faults.push((field, vec![1e6], Cause::UncertaintyTooLarge));
    }
    for (field, numbers, cause) in faults {
        for number in numbers {
            let mut data = LABORATORY_DATA;
            *field(&mut data) = number;
            assert_refused(&[Own(NHexane, LABORATORY_DATA)], &Own(NHexane, data), cause);
        }
    }
    assert_refused(&[], &Own(NHexane, ComponentData::default()), implausible);
}

#[test]
fn a_stream_holds_64_channels_water_included() {
    let water = Add(Channel::Water(WaterReading::RelativeHumidity));
    for last in [channel(Ethane), equal_shares(&[NHexane, NHeptane]), water] {
        assert_accepted(&[vec![channel(Methane); 63], vec![last.clone()]].concat());
        assert_refused(&vec![channel(Methane); 64], &last, Cause::StreamFull);
    }
}

#[test]
fn its_groups_hold_80_members_in_all() {
    let (all, some) = (equal_shares(&Component::ALL), |count| equal_shares(&Component::ALL[..count]));
    assert_accepted(&[all.clone(), some(20), channel(Methane), some(1)]);
    assert_refused(std::slice::from_ref(&all), &some(21), Cause::StreamFull);
    assert_refused(&[all, some(20)], &some(2), Cause::StreamFull);
}

#[test]
fn it_holds_24_fixed_components_and_24_sets_of_own_data_which_can_still_be_replaced() {
    let kinds: [fn(Component) -> Setting; 2] = [|c| Fix(c, 0.001, 0.0), |c| Own(c, LABORATORY_DATA)];
    for setting in kinds {
        let held: Vec<_> = Component::ALL[1..25].iter().copied().map(setting).collect();
        for another in [Methane, Nitrogen] {
            assert_refused(&held, &setting(another), Cause::StreamFull);
        }
        assert_accepted(&[&held[..], &held].concat());
    }
}

#[test]
fn codes_that_c_can_pass_and_rust_cannot_are_refused() {
    let mut block = Setup::reading(MolePercent, &[Methane]).block();
    let (before, stream) = (bytes_of(&block.opaque), &raw mut block);
    let basis = gascv_basis::from(&gascv::Basis::STANDARD);
    let data = gascv_data { molar_mass: 50.0, ..Default::default() };
    // SAFETY: the pointers come from references, and no count overstates an array that is read.
    unsafe {
        for slot in [i32::MIN, -1, 60, 256, i32::MAX] {
            let statuses = [
                gascv_stream_add_channel(stream, slot),
                gascv_stream_add_group(stream, [GASCV_ETHANE, slot].as_ptr(), [0.5; 2].as_ptr(), 2),
                gascv_stream_fix_component(stream, slot, 0.1, 0.0),
                gascv_stream_by_difference(stream, slot, 0.0, 100.0),
                gascv_stream_set_component_data(stream, slot, &data),
            ];
            assert_eq!(statuses, [GASCV_ERROR_UNKNOWN_COMPONENT; 5]);
        }
        for n in [i32::MIN, -1, 0, 61, i32::MAX] {
            assert_eq!(gascv_stream_add_group(stream, &GASCV_ETHANE, &1.0, n), GASCV_ERROR_SHARES);
        }
        for kind in [-1, 0, GASCV_MOLE_PERCENT, GASCV_MASS_FRACTION, GASCV_MASS_PERCENT, 7, 257] {
            assert_eq!(gascv_stream_add_water_channel(stream, kind), GASCV_ERROR_WATER_KIND);
        }
        for unit in [-1, 0, GASCV_WATER_PARTIAL_PRESSURE, 257] {
            assert_eq!(gascv_stream_init(stream, GASCV_STREAM_SIZE, &basis, unit), GASCV_ERROR_READING_UNIT);
        }
        for size in [i32::MIN, -1, 0, 8, GASCV_STREAM_SIZE - 1] {
            assert_eq!(gascv_stream_init(stream, size, &basis, GASCV_MOLE_PERCENT), GASCV_ERROR_STREAM_SIZE);
        }
        for (basis, expected) in [
            (gascv_basis::default(), GASCV_ERROR_METHOD),
            (gascv_basis { combustion: 15, ..basis }, GASCV_ERROR_COMBUSTION),
            (gascv_basis { metering: GASCV_25C, ..basis }, GASCV_ERROR_METERING),
            (gascv_basis { pressure_kpa: 1.01325, ..basis }, GASCV_ERROR_PRESSURE),
            (gascv_basis { reserved: 1, ..basis }, GASCV_ERROR_RESERVED),
        ] {
            assert_eq!(gascv_stream_init(stream, GASCV_STREAM_SIZE, &basis, GASCV_MOLE_PERCENT), expected);
        }
    }
    assert_eq!(bytes_of(&block.opaque), before);
}
