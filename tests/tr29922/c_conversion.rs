//! The C functions for conversion, units and text.

use std::ptr::{null, null_mut};

use gascv::Method::Iso2016;
use gascv::Temperature::*;
use gascv::ffi::*;
use gascv::{Basis, Encoding, Property, ReferenceConditions, Text};

use crate::common::*;
use crate::support::*;
use crate::units::SYSTEMS;

const UNTOUCHED: f64 = -7.0;
const UNIT_CODES: [i32; 4] = [GASCV_UNITS_SI, GASCV_UNITS_KWH, GASCV_UNITS_BTU, GASCV_UNITS_KCAL];

/// The number that a function writes, or its status. It must refuse a null output.
#[track_caller]
fn outcome(call: impl Fn(*mut f64) -> i32) -> Result<f64, i32> {
    let mut number = UNTOUCHED;
    assert_eq!(call(null_mut()), GASCV_ERROR_NULL_POINTER);
    match call(&mut number) {
        GASCV_OK => Ok(number),
        status => {
            assert_same_bits(number, if status < 0 { UNTOUCHED } else { f64::from_bits(UNDEFINED_BITS) }, status);
            Err(status)
        }
    }
}

#[test]
fn conversion_by_factor() {
    let cold = basis(Iso2016, Celsius25, Celsius0);
    let [from, to, us] =
        [cold, Basis::STANDARD, basis(Iso2016, Fahrenheit60, Fahrenheit60)].map(|basis| gascv_basis::from(&basis));
    let convert = |property, value, from: *const _, to: *const _| {
        // SAFETY: each pointer is null or leads to its type.
        outcome(|out| unsafe { gascv_convert_by_factor(property, value, from, to, out) })
    };
    for &property in Property::ALL {
        let expected = gascv::convert_by_factor(property, 40.0, &cold, &Basis::STANDARD).unwrap();
        assert_eq!(convert(property.index() as i32, 40.0, &from, &to), Ok(expected));
    }
    assert_eq!(convert(GASCV_DENSITY, 0.7, null(), &to), Err(GASCV_ERROR_NULL_POINTER));
    assert_eq!(convert(GASCV_DENSITY, 0.7, &from, null()), Err(GASCV_ERROR_NULL_POINTER));
    assert_eq!(convert(18, 0.7, &from, &to), Err(GASCV_ERROR_UNKNOWN_PROPERTY));
    assert_eq!(convert(-1, 0.7, &from, &to), Err(GASCV_ERROR_UNKNOWN_PROPERTY));
    assert_eq!(convert(GASCV_DENSITY, f64::NAN, &from, &to), Err(GASCV_ERROR_VALUE));
    assert_eq!(convert(GASCV_DENSITY, 0.7, &from, &us), Err(GASCV_ERROR_NO_FACTOR));
    assert_eq!(convert(GASCV_DENSITY, 0.7, &from, &gascv_basis { metering: 15, ..to }), Err(GASCV_ERROR_METERING));
}

#[test]
fn conversion_by_equations() {
    let both = |combustion_kelvin, metering_kelvin, pressure_kpa| {
        (
            gascv_conditions { combustion_kelvin, metering_kelvin, pressure_kpa },
            ReferenceConditions { combustion_kelvin, metering_kelvin, pressure_kpa },
        )
    };
    let ((from, rust_from), (to, rust_to)) = (both(299.0, 272.0, 104.0), both(280.0, 291.0, 97.0));
    let convert = |property, value, from: *const _, to: *const _| {
        // SAFETY: each pointer is null or leads to its type.
        outcome(|out| unsafe { gascv_convert_by_equations(property, value, from, to, out) })
    };
    for &property in Property::ALL {
        let expected = gascv::convert_by_equations(property, 40.0, &rust_from, &rust_to).unwrap();
        assert_eq!(convert(property.index() as i32, 40.0, &from, &to), Ok(expected));
    }
    assert_eq!(convert(GASCV_DENSITY, 0.7, null(), &to), Err(GASCV_ERROR_NULL_POINTER));
    assert_eq!(convert(GASCV_DENSITY, 0.7, &from, null()), Err(GASCV_ERROR_NULL_POINTER));
    assert_eq!(convert(18, 0.7, &from, &to), Err(GASCV_ERROR_UNKNOWN_PROPERTY));
    assert_eq!(convert(GASCV_DENSITY, f64::INFINITY, &from, &to), Err(GASCV_ERROR_VALUE));
    assert_eq!(convert(GASCV_DENSITY, 0.7, &from, &both(15.0, 15.0, 101.325).0), Err(GASCV_ERROR_CONVERSION_RANGE));
}

#[test]
fn change_of_units() {
    for (function, in_rust) in [
        (gascv_from_si as unsafe extern "C" fn(_, _, _, _) -> _, gascv::Units::express as fn(_, _, _) -> _),
        (gascv_to_si, gascv::Units::to_si),
    ] {
        // SAFETY: the pointer is null or leads to a double.
        let change = |property, units, number| outcome(|out| unsafe { function(property, units, number, out) });
        for (system, code) in SYSTEMS.into_iter().zip(UNIT_CODES) {
            for &property in Property::ALL {
                assert_eq!(change(property.index() as i32, code, 38.4), Ok(in_rust(system, property, 38.4)));
            }
        }
        assert_eq!(change(GASCV_DENSITY, GASCV_UNITS_BTU, -f64::NAN), Err(GASCV_WARNING_UNDEFINED));
        assert_eq!(change(GASCV_DENSITY, GASCV_UNITS_BTU, f64::INFINITY), Err(GASCV_ERROR_VALUE));
        assert_eq!(change(18, GASCV_UNITS_BTU, 1.0), Err(GASCV_ERROR_UNKNOWN_PROPERTY));
        for units in [0, 5, -1] {
            assert_eq!(change(GASCV_DENSITY, units, 1.0), Err(GASCV_ERROR_UNITS));
        }
    }
    assert_eq!([14.696, 14.73].map(|psia| gascv_kpa_from_psia(psia)), [101.325, gascv::kpa_from_psia(14.73)]);
}

/// The text, or the status. Nothing may be written past the terminator, nor at all on a refusal.
#[track_caller]
fn text(property: i32, [value, u, k]: [f64; 3], units: i32, encoding: i32, capacity: i32) -> Result<String, i32> {
    let mut buffer = [b'#'; GASCV_TEXT_SIZE as usize];
    // SAFETY: no capacity here exceeds the buffer.
    let status =
        unsafe { gascv_result_text(property, value, u, k, units, encoding, buffer.as_mut_ptr().cast(), capacity) };
    let written = std::str::from_utf8(&buffer).unwrap().trim_end_matches('#');
    if status == GASCV_OK {
        return Ok(written.strip_suffix('\0').unwrap().into());
    }
    assert_eq!(written, "");
    Err(status)
}

const EXAMPLE: [f64; 3] = [38.410611, 0.026267, 2.0];

#[test]
fn a_result_as_text_needs_room_for_its_terminator_and_is_never_cut_short() {
    for (encoding, expected) in
        [(GASCV_UTF8, "38.411 ± 0.053 MJ/m³ (k = 2)"), (GASCV_ASCII, "38.411 +/- 0.053 MJ/m3 (k = 2)")]
    {
        let with_room = |capacity| text(GASCV_GROSS_CV_VOLUME, EXAMPLE, GASCV_UNITS_SI, encoding, capacity);
        assert_eq!(with_room(expected.len() as i32 + 1).unwrap(), expected);
        for capacity in [expected.len() as i32, 1, 0, -1, i32::MIN] {
            assert_eq!(with_room(capacity), Err(GASCV_ERROR_BUFFER_TOO_SMALL));
        }
    }
}

#[test]
fn the_longest_result_fits_in_the_text_size() {
    let [value, u, k] = [-1e15, 1e9, 99.999];
    for (system, code) in SYSTEMS.into_iter().zip(UNIT_CODES) {
        let expected = Text::result(Property::NetCvMolar, value, u, k, system, Encoding::Ascii).unwrap();
        assert!(expected.as_str().ends_with("(k = 99.999)"));
        assert_eq!(
            text(GASCV_NET_CV_MOLAR, [value, u, k], code, GASCV_ASCII, GASCV_TEXT_SIZE).unwrap(),
            expected.as_str()
        );
    }
}

#[test]
fn a_bad_argument_leaves_the_text_as_it_was() {
    let (density, si, ascii) = (GASCV_DENSITY, GASCV_UNITS_SI, GASCV_ASCII);
    for (property, numbers, units, encoding, status) in [
        (18, EXAMPLE, si, ascii, GASCV_ERROR_UNKNOWN_PROPERTY),
        (density, EXAMPLE, 0, ascii, GASCV_ERROR_UNITS),
        (density, EXAMPLE, si, 0, GASCV_ERROR_ENCODING),
        (density, [f64::NAN, f64::NAN, 2.0], si, ascii, GASCV_ERROR_VALUE),
        (density, [0.7, -0.1, 2.0], si, ascii, GASCV_ERROR_UNCERTAINTY_NEGATIVE),
        (density, [0.7, 0.1, 0.0], si, ascii, GASCV_ERROR_COVERAGE_FACTOR),
    ] {
        assert_eq!(text(property, numbers, units, encoding, GASCV_TEXT_SIZE), Err(status));
    }
    // SAFETY: a null pointer is refused.
    let status = unsafe { gascv_result_text(density, 0.7, 0.1, 2.0, si, ascii, null_mut(), GASCV_TEXT_SIZE) };
    assert_eq!(status, GASCV_ERROR_NULL_POINTER);
}
