//! A result as text.

use gascv::Method::Iso2016;
use gascv::Property::{self, *};
use gascv::Temperature::*;
use gascv::{Basis, Cause, Encoding, Error, Text, Units};

use crate::common::*;
use crate::support::*;
use crate::units::SYSTEMS;

fn of_a_pure_number(value: f64, uncertainty: f64, coverage: f64) -> Result<Text, Error> {
    Text::result(CompressionFactor, value, uncertainty, coverage, Units::Si, Encoding::Utf8)
}

#[track_caller]
fn check(cases: &[(f64, f64, &str)]) {
    for &(value, expanded, expected) in cases {
        assert_eq!(of_a_pure_number(value, expanded, 1.0).unwrap().as_str(), format!("{expected} (k = 1)"));
    }
}

#[test]
fn example_1_reads_in_every_unit_and_encoding() {
    for (units, encoding, expected) in [
        (Units::Si, Encoding::Utf8, "38.411 ± 0.053 MJ/m³ (k = 2)"),
        (Units::Si, Encoding::Ascii, "38.411 +/- 0.053 MJ/m3 (k = 2)"),
        (Units::KilowattHour, Encoding::Utf8, "10.670 ± 0.015 kWh/m³ (k = 2)"),
        (Units::Btu, Encoding::Ascii, "1030.9 +/- 1.4 Btu/ft3 (k = 2)"),
        (Units::Kilocalorie, Encoding::Utf8, "9174 ± 13 kcal/m³ (k = 2)"),
    ] {
        assert_eq!(
            Text::result(GrossCvVolume, 38.410611, 0.026267, 2.0, units, encoding).unwrap().to_string(),
            expected
        );
    }
}

#[test]
fn an_uncertainty_that_rounds_up_to_a_power_of_ten_keeps_two_digits() {
    check(&[
        (38.41234, 0.0994, "38.412 ± 0.099"),
        (38.41234, 0.0996, "38.41 ± 0.10"),
        (38.41234, 0.1, "38.41 ± 0.10"),
        (38.41234, 0.996, "38.4 ± 1.0"),
        (38.41234, 9.96, "38 ± 10"),
        (1234.5, 99.5, "1230 ± 100"),
        (9.9996, 0.012, "10.000 ± 0.012"),
    ]);
}

#[test]
fn exact_halves_round_away_from_zero_and_near_halves_to_their_side() {
    check(&[
        (2.125, 0.125, "2.13 ± 0.13"),
        (-2.125, 0.625, "-2.13 ± 0.63"),
        (2.5, 10.5, "3 ± 11"),
        (1225.0, 125.0, "1230 ± 130"),
        (1_224.999_999, 124.999_999, "1220 ± 120"),
        // The doubles nearest to these lie just below the half.
        (1.005, 0.145, "1.00 ± 0.14"),
    ]);
}

#[test]
fn large_tiny_and_negative_numbers_are_written_out_in_full() {
    check(&[
        (383_259.0, 1634.0, "383300 ± 1600"),
        (4.0, 120.0, "0 ± 120"),
        (9.876_543_21e17, 1e9, "987654321000000000 ± 1000000000"),
        (1.234e-9, 5.6e-11, "0.000000001234 ± 0.000000000056"),
        (0.5, 1e-12, "0.5000000000000 ± 0.0000000000010"),
        (-0.0069, 0.0012, "-0.0069 ± 0.0012"),
        (-0.00004, 0.0012, "0.0000 ± 0.0012"),
        (-0.0, 0.0012, "0.0000 ± 0.0012"),
        (5e-324, 0.5, "0.00 ± 0.50"),
    ]);
}

#[test]
fn no_uncertainty_is_shown_as_0_beside_six_decimals() {
    check(&[0.0, -0.0, 5e-324, 9.9e-13].map(|nothing| (38.410_611_4, nothing, "38.410611 ± 0")));
}

#[test]
fn the_coverage_factor_has_at_most_three_decimals() {
    for (k, expected) in
        [(2.0, "2"), (1.96, "1.96"), (2.5758, "2.576"), (1.9999, "2"), (0.01, "0.01"), (10.0, "10"), (100.0, "100")]
    {
        assert!(of_a_pure_number(1.0, 0.1, k).unwrap().as_str().ends_with(&format!(" (k = {expected})")), "{k}");
    }
}

#[test]
fn what_cannot_be_written_truly_is_refused() {
    for value in [f64::NAN, f64::INFINITY, -1e18, f64::MAX] {
        assert_eq!(cause(of_a_pure_number(value, 100.0, 2.0)), Cause::Value);
    }
    assert_eq!(cause(of_a_pure_number(1.0, f64::NAN, 2.0)), Cause::UncertaintyNotFinite);
    assert_eq!(cause(of_a_pure_number(1.0, -0.1, 2.0)), Cause::UncertaintyNegative);
    assert_eq!(cause(of_a_pure_number(1.0, 1.1e9, 2.0)), Cause::UncertaintyTooLarge);
    for k in [0.0, 0.009, -2.0, 100.001, f64::NAN] {
        assert_eq!(cause(of_a_pure_number(1.0, 0.1, k)), Cause::CoverageFactor);
    }
}

/// |number| in units of 10^−`decimals`, halves up, read off its exact decimal expansion.
fn in_last_places(number: f64, decimals: i32) -> u128 {
    let exact = format!("{:0>200.150}", number.abs());
    let (point, digits) = (exact.find('.').unwrap(), exact.replace('.', ""));
    let (kept, dropped) = digits.split_at(point.checked_add_signed(decimals as isize).unwrap());
    kept.parse::<u128>().unwrap() + u128::from(dropped >= "5")
}

fn written(number: f64, decimals: i32) -> String {
    let (places, scale) = (in_last_places(number, decimals), 10_u128.pow(decimals.unsigned_abs()));
    let sign = if number < 0.0 && places > 0 { "-" } else { "" };
    match usize::try_from(decimals) {
        Ok(width @ 1..) => format!("{sign}{}.{:0width$}", places / scale, places % scale),
        _ => format!("{sign}{}", places * scale),
    }
}

/// Often a short decimal or a short binary fraction, which lie on or beside a half.
fn awkward(random: &mut Random, low: f64, high: f64) -> f64 {
    let number = random.log_uniform(low, high);
    match random.below(4) {
        0 => format!("{number:.2e}").parse().unwrap(),
        1 => format!("9.9{}e{}", 4 + random.below(3), number.log10().floor()).parse().unwrap(),
        2 => f64::from_bits(number.to_bits() >> 46 << 46),
        _ => number,
    }
}

#[test]
fn seeded_cases_match_an_exact_formatter() {
    let mut random = Random::new(1);
    for _ in 0..20_000 {
        let (property, units, k) =
            (random.pick(Property::ALL), random.pick(&SYSTEMS), random.pick(&[1.0, 2.0, 1.96, 3.0]));
        let u = awkward(&mut random, 1e-10, 1e7);
        let value = random.pick(&[1.0, -1.0]) * awkward(&mut random, u / 100.0, u * 1e7);

        let expanded = k * units.express(property, u);
        let exponent: i32 = format!("{expanded:.150e}").split_once('e').unwrap().1.parse().unwrap();
        let decimals = 1 - exponent - i32::from(in_last_places(expanded, 1 - exponent) == 100);
        let unit =
            Some(units.unit(property)).filter(|&unit| unit != "1").map_or(String::new(), |unit| format!(" {unit}"));
        let expected = format!(
            "{} ± {}{unit} (k = {k})",
            written(units.express(property, value), decimals),
            written(expanded, decimals)
        );

        let text = |encoding| Text::result(property, value, u, k, units, encoding).unwrap().to_string();
        assert_eq!(text(Encoding::Utf8), expected, "{value:e} with {u:e}");
        assert_eq!(text(Encoding::Ascii), expected.replace('±', "+/-").replace('³', "3"));
    }
}

#[test]
fn a_basis_reads_with_its_method_and_conditions() {
    let us = Basis::new(Iso2016, Fahrenheit60, Fahrenheit60, gascv::kpa_from_psia(14.73)).unwrap();
    assert_eq!(
        Text::basis(&us, Encoding::Utf8).as_str(),
        "ISO 6976:2016, combustion 60 °F, metering 60 °F and 101.5598 kPa"
    );
    let round = Basis::new(Iso2016, Celsius25, Celsius0, 100.0).unwrap();
    assert_eq!(
        Text::basis(&round, Encoding::Ascii).as_str(),
        "ISO 6976:2016, combustion 25 C, metering 0 C and 100 kPa"
    );
    for basis in built_methods().flat_map(|method| method.conditions()) {
        let text = Text::basis(&basis, Encoding::Ascii).to_string();
        assert!(text.is_ascii() && text.starts_with(basis.method().name()) && text.ends_with(" kPa"), "{text}");
    }
}
