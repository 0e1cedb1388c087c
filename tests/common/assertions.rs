//! Comparisons of numbers. `what` labels a failure; `format_args!` makes one at no cost.

use std::fmt::Display;

use gascv::Properties;

/// The only NaN that the library may return.
pub const UNDEFINED_BITS: u64 = 0x7FF8_0000_0000_0000;

/// Within an absolute tolerance. Fails on NaN or infinity anywhere.
#[track_caller]
pub fn assert_within(got: f64, expected: f64, tolerance: f64, what: impl Display) {
    let error = (got - expected).abs();
    assert!(
        error <= tolerance && tolerance.is_finite(),
        "{what}: got {got:?}, expected {expected:?}; off by {error:e}, allowed {tolerance:e}"
    );
}

/// Within a tolerance relative to `expected`, so a zero must be exact. Fails on NaN or infinity.
#[track_caller]
pub fn assert_close(got: f64, expected: f64, relative: f64, what: impl Display) {
    assert_within(got, expected, relative * expected.abs(), what);
}

/// Rounds to `printed`, a plain decimal whose trailing zeros count.
#[track_caller]
pub fn assert_printed(got: f64, printed: &str, what: impl Display) {
    let decimals = decimals(printed);
    assert!(
        got.is_finite() && format!("{got:.decimals$}") == printed,
        "{what}: got {got:?}, which does not round to {printed}"
    );
}

/// How many digits follow the point.
pub fn decimals(printed: &str) -> usize {
    printed.split_once('.').map_or(0, |(_, digits)| digits.len())
}

#[track_caller]
pub fn assert_same_bits(got: f64, expected: f64, what: impl Display) {
    let (got_bits, expected_bits) = (got.to_bits(), expected.to_bits());
    assert!(
        got_bits == expected_bits,
        "{what}: got {got:?} ({got_bits:#018X}), expected {expected:?} ({expected_bits:#018X})"
    );
}

/// Every property, bit for bit.
#[track_caller]
pub fn assert_same_properties(got: &Properties, expected: &Properties, what: impl Display) {
    for (property, number) in got.iter() {
        assert_same_bits(number, expected[property], format_args!("{what}: {}", property.name()));
    }
}

/// The library's one NaN.
#[track_caller]
pub fn assert_undefined(got: f64, what: impl Display) {
    assert_same_bits(got, f64::from_bits(UNDEFINED_BITS), what);
}
