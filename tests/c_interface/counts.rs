//! The caller's `count`: programs and libraries of different ages must mix.

use gascv::Component::*;
use gascv::ffi::*;

use crate::call::Argument;
use crate::common::Gas;
use crate::functions::{call, calls_taking, full_count};

/// The one NaN that the library writes.
const UNDEFINED: u64 = 0x7FF8_0000_0000_0000;

#[test]
fn a_count_out_of_range_is_refused() {
    for call in calls_taking("count") {
        for count in [i32::MIN, -1, 0, GASCV_MAX_COUNT + 1, i32::MAX] {
            call.with_number("count", count).run().assert_refused(GASCV_ERROR_COUNT, -1, &count.to_string());
        }
    }
}

#[test]
fn a_short_count_gets_the_first_results_and_nothing_past_them() {
    for call in calls_taking("count") {
        let all = call.run();
        for count in 1..=full_count(call.function) {
            let outcome = call.with_number("count", count).run();
            assert_eq!(outcome.status, GASCV_OK, "{call}, {count}");
            for output in call.outputs() {
                assert_eq!(outcome.bits(output), all.bits(output)[..count as usize], "{call}, {output}, {count}");
            }
        }
    }
}

#[test]
fn a_long_count_is_filled_with_nan_and_warned_of() {
    for call in calls_taking("count") {
        let all = call.run();
        for count in [full_count(call.function) + 1, 60, GASCV_MAX_COUNT] {
            let outcome = call.with_number("count", count).run();
            assert_eq!(outcome.status, GASCV_WARNING_UNDEFINED, "{call}, {count}");
            assert!(outcome.wrote_only(&call.outputs()), "{call}, {count}");
            for output in call.outputs() {
                let mut expected = all.bits(output);
                expected.resize(count as usize, UNDEFINED);
                assert!(outcome.bits(output) == expected, "{call}, {output}, {count}");
            }
        }
    }
}

#[test]
fn low_z_is_warned_of_only_if_a_property_that_it_spoils_is_asked_for() {
    // n-Hexane's summation factor is 0.3001 at 15 C and n-heptane's 0.3668, so Z is 0.91 and 0.87.
    let x = |gas: Gas| Argument::input(&gas.x);
    for call in calls_taking("count") {
        assert_eq!(call.with("x", x(Gas::pure(NHexane))).run().status, GASCV_OK, "{call}");

        let heptane = call.with("x", x(Gas::pure(NHeptane)));
        let spoiled = |index: i32| match call.takes("factors") {
            true => index == GASCV_CO2_PER_VOLUME,
            false => index == GASCV_COMPRESSION_FACTOR || (GASCV_GROSS_CV_VOLUME..=GASCV_NET_WOBBE).contains(&index),
        };
        let known = full_count(call.function);
        for count in 1..=known + 1 {
            let outcome = heptane.with_number("count", count).run();
            let low_z = if (0..count).any(spoiled) { GASCV_WARNING_LOW_Z } else { 0 };
            let unknown = if count > known { GASCV_WARNING_UNDEFINED } else { 0 };
            assert_eq!(outcome.status, low_z | unknown, "{call}, {count}");
            for output in call.outputs() {
                let is_nan: Vec<_> = outcome.bits(output).into_iter().map(|bits| bits == UNDEFINED).collect();
                let expected: Vec<_> = (0..count).map(|index| spoiled(index) || index >= known).collect();
                assert_eq!(is_nan, expected, "{call}, {output}, {count}");
            }
        }
    }
}

#[cfg(feature = "old-editions")]
#[test]
fn an_old_edition_warns_of_an_undefined_property_only_if_it_is_asked_for() {
    let basis = gascv_basis { method: GASCV_NBS1982_VIRIAL, ..crate::functions::BASIS };
    let methane = Argument::input(&Gas::pure(Methane).x);
    let call = call("gascv_compute").with("basis", Argument::input(&[basis])).with("x", methane);
    for count in 1..=GASCV_PROPERTY_COUNT {
        let expected = if count > GASCV_RELATIVE_DENSITY { GASCV_WARNING_UNDEFINED } else { GASCV_OK };
        assert_eq!(call.with_number("count", count).run().status, expected, "{count}");
    }
}

#[cfg(feature = "old-editions")]
#[test]
fn a_warning_about_the_gas_itself_is_given_whatever_the_count() {
    let basis = gascv_basis { method: GASCV_ISO6976_1995, ..crate::functions::BASIS };
    let hexane = Argument::input(&Gas::pure(NHexane).x);
    let call = call("gascv_compute").with("basis", Argument::input(&[basis])).with("x", hexane);
    for count in [1, GASCV_PROPERTY_COUNT] {
        assert_eq!(call.with_number("count", count).run().status, GASCV_WARNING_LOW_METHANE, "{count}");
    }
}

#[test]
fn a_methods_components_fill_exactly_sixty_integers() {
    assert_eq!(call("gascv_method_components").run().written("has"), [1_i32.to_ne_bytes(); 60].concat());
}

#[test]
fn a_methods_conditions_are_listed_whole_or_not_at_all() {
    let call = call("gascv_method_conditions");
    for room in [20, i32::MAX] {
        let outcome = call.with_number("room", room).run();
        assert_eq!((outcome.integer("length"), outcome.written("bases").len()), (5 * 4, 20 * size_of::<gascv_basis>()));
    }
    for room in [i32::MIN, -1, 0, 19] {
        call.with_number("room", room).run().assert_refused(GASCV_ERROR_BUFFER_TOO_SMALL, -1, &room.to_string());
    }
}
