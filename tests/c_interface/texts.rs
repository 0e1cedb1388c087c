//! Text that goes in, and text that comes out.

use std::collections::BTreeSet;
use std::ffi::CStr;

use gascv::ffi::*;

use crate::HEADER;
use crate::call::Argument;
use crate::functions::{call, calls_taking};

fn status_text(status: i32) -> &'static str {
    let text = gascv_status_text(status);
    assert!(!text.is_null());
    // SAFETY: the header promises static, terminated text.
    unsafe { CStr::from_ptr(text) }.to_str().unwrap()
}

fn statuses() -> Vec<i32> {
    let prefixes = ["#define GASCV_OK ", "#define GASCV_ERROR_", "#define GASCV_WARNING_"];
    let lines = HEADER.lines().filter(|line| prefixes.iter().any(|prefix| line.starts_with(prefix)));
    lines.map(|line| line.rsplit_once(' ').unwrap().1.parse().unwrap()).collect()
}

#[test]
fn every_status_in_the_header_has_its_own_ascii_text() {
    let mut seen = BTreeSet::from(["", "unknown status"]);
    for status in statuses() {
        let text = status_text(status);
        assert!(text.is_ascii() && seen.insert(text), "{status}: {text}");
    }
    assert!(seen.len() > 60);
}

#[test]
fn any_other_status_is_called_unknown() {
    let known = statuses();
    for status in (-300..0).filter(|status| !known.contains(status)).chain([i32::MIN, 1 << 20, i32::MAX]) {
        assert_eq!(status_text(status), "unknown status", "{status}");
    }
}

#[test]
fn several_warnings_have_the_text_of_the_lowest() {
    for bits in 1..32 {
        assert_eq!(status_text(bits), status_text(1 << bits.trailing_zeros()), "{bits}");
    }
}

#[test]
fn the_version_is_the_crates_as_a_number_and_as_text() {
    let version = gascv_version();
    assert_eq!(format!("{}.{}.{}", version / 10000, version / 100 % 100, version % 100), env!("CARGO_PKG_VERSION"));
    // SAFETY: the header promises static, terminated text.
    assert_eq!(unsafe { CStr::from_ptr(gascv_version_text()) }.to_str(), Ok(env!("CARGO_PKG_VERSION")));
}

#[test]
fn each_function_writes_its_own_text() {
    for (function, ascii, utf8) in [
        ("gascv_component_name", "2-methylpropane", None),
        ("gascv_component_formula", "C4H10", None),
        ("gascv_component_cas_number", "75-28-5", None),
        ("gascv_property_name", "gross_cv_volume", None),
        ("gascv_property_unit", "MJ/m3", Some("MJ/m³")),
        ("gascv_result_text", "38.411 +/- 0.053 MJ/m3 (k = 2)", Some("38.411 ± 0.053 MJ/m³ (k = 2)")),
        (
            "gascv_basis_text",
            "ISO 6976:2016, combustion 15 C, metering 15 C and 101.325 kPa",
            Some("ISO 6976:2016, combustion 15 °C, metering 15 °C and 101.325 kPa"),
        ),
    ] {
        assert_eq!(call(function).run().text("text"), ascii);
        if let Some(utf8) = utf8 {
            assert_eq!(call(function).with_number("encoding", GASCV_UTF8).run().text("text"), utf8);
        }
    }
}

#[test]
fn text_is_written_whole_with_its_terminator_or_not_at_all() {
    let utf8 = calls_taking("encoding").into_iter().map(|call| call.with_number("encoding", GASCV_UTF8));
    for call in calls_taking("capacity").into_iter().chain(utf8) {
        let text = call.run().text("text").to_owned();
        let length = text.len() as i32;
        for capacity in [length + 1, i32::MAX] {
            assert_eq!(call.with_number("capacity", capacity).run().text("text"), text, "{call}");
        }
        for capacity in [i32::MIN, -1, 0, 1, length] {
            let outcome = call.with_number("capacity", capacity).run();
            outcome.assert_refused(GASCV_ERROR_BUFFER_TOO_SMALL, -1, &capacity.to_string());
        }
    }
}

#[test]
fn a_name_that_is_written_finds_its_component_or_property_again() {
    for (write, index, find, name, count) in [
        ("gascv_component_name", "component", "gascv_component_find", "component_name", GASCV_COMPONENT_COUNT),
        ("gascv_component_cas_number", "component", "gascv_component_find", "component_name", GASCV_COMPONENT_COUNT),
        ("gascv_property_name", "property", "gascv_property_find", "property_name", GASCV_PROPERTY_COUNT),
    ] {
        for expected in 0..count {
            let text = Argument::input(call(write).with_number(index, expected).run().written("text"));
            assert_eq!(call(find).with(name, text).run().integer("found"), expected, "{write}");
        }
    }
}

#[test]
fn a_name_that_is_not_found_gives_minus_one_and_never_methane() {
    let padded = format!("methane{}x", " ".repeat(300));
    let unknown: [&[u8]; 6] = [b"", b"  ", b"methan", b"\xFF\xFE", &[b'a'; 1000], padded.as_bytes()];
    let terminated = |name: &[u8]| Argument::input(&[name, b"\0"].concat());
    for (parameter, status) in
        [("component_name", GASCV_ERROR_UNKNOWN_NAME), ("property_name", GASCV_ERROR_UNKNOWN_NAME)]
    {
        for name in unknown {
            let outcome = calls_taking(parameter)[0].with(parameter, terminated(name)).run();
            outcome.assert_refused(status, -1, &String::from_utf8_lossy(name));
        }
    }
    for name in ["C4H10", "butanes", "C6+"] {
        let outcome = call("gascv_component_find").with("component_name", terminated(name.as_bytes())).run();
        outcome.assert_refused(GASCV_ERROR_AMBIGUOUS_NAME, -1, name);
    }
}
