//! Each cause of a refusal, the component that it names, and the order among several.

use gascv::Component::{self, *};
use gascv::Temperature::*;
use gascv::{Basis, Cause, Error, Method, check, compute, compute_with_uncertainty};

use crate::common::{Gas, assert_close, example_1};
use crate::matrices::Matrix;
use crate::{COMBUSTION, estimate, temperature_pairs, tolerances};

const NOT_FINITE: [f64; 5] =
    [f64::NAN, -f64::NAN, f64::from_bits(0x7FF0_0000_0000_0001), f64::INFINITY, f64::NEG_INFINITY];
const NEGATIVE: [f64; 4] = [-5e-324, -1e-9, -0.5, f64::MIN];

pub type Fault = Option<(Cause, Option<Component>)>;

pub fn fault<T>(result: Result<T, Error>) -> Fault {
    result.err().map(|error| (error.cause(), error.component()))
}

/// The verdict that `check` and every calculation must share.
#[track_caller]
pub fn verdict(basis: &Basis, gas: &Gas) -> Fault {
    let (of_fractions, of_all) = (fault(check(basis, &gas.x, None)), fault(check(basis, &gas.x, Some(&gas.u_x))));
    assert_eq!(fault(compute(basis, &gas.x)), of_fractions, "{gas:?}");
    assert_eq!(fault(compute_with_uncertainty(basis, &gas.x, &gas.u_x)), of_all, "{gas:?}");
    assert_eq!(fault(Matrix::default().estimate(basis, gas)), of_all, "{gas:?}");
    of_all
}

#[track_caller]
fn assert_each_slot_refuses(numbers: &[f64], cause: Cause, spoil: impl Fn(&mut Gas) -> &mut [f64; 60]) {
    for component in Component::ALL {
        for &number in numbers {
            let mut gas = example_1();
            spoil(&mut gas)[component] = number;
            assert_eq!(verdict(&Basis::STANDARD, &gas), Some((cause, Some(component))), "{number:?}");
        }
    }
}

fn verdict_on(fractions: &[f64]) -> Fault {
    let entries: Vec<_> = Component::ALL.into_iter().zip(fractions.iter().copied()).collect();
    verdict(&Basis::STANDARD, &Gas::exact(&entries))
}

#[test]
fn a_bad_fraction_is_refused_by_its_slot() {
    assert_each_slot_refuses(&NOT_FINITE, Cause::FractionNotFinite, |gas| &mut gas.x);
    assert_each_slot_refuses(&NEGATIVE, Cause::FractionNegative, |gas| &mut gas.x);
}

#[test]
fn a_bad_uncertainty_is_refused_by_its_slot_even_if_the_component_is_absent() {
    assert_each_slot_refuses(&NOT_FINITE, Cause::UncertaintyNotFinite, |gas| &mut gas.u_x);
    assert_each_slot_refuses(&NEGATIVE, Cause::UncertaintyNegative, |gas| &mut gas.u_x);
    assert_each_slot_refuses(&[1.0 + f64::EPSILON, 35.0, f64::MAX], Cause::UncertaintyTooLarge, |gas| &mut gas.u_x);
    assert_eq!(verdict(&Basis::STANDARD, &Gas { u_x: [1.0; 60], ..example_1() }), None);
}

#[test]
fn a_sum_may_be_off_by_0_00001_and_no_more() {
    let inside: [&[f64]; 6] =
        [&[1.00001], &[0.99999], &[0.9, 0.10001], &[0.9, 0.09999], &[0.33333; 3], &[0.33334, 0.33334, 0.33333]];
    for fractions in inside {
        assert_eq!(verdict_on(fractions), None, "{fractions:?}");
    }
    let outside: [&[f64]; 8] = [
        &[1.00001000001],
        &[0.99998999999],
        &[0.9, 0.100011],
        &[0.9, 0.099989],
        &[],
        &[5e-324],
        &[1.0; 2],
        &[f64::MAX; 2],
    ];
    for fractions in outside {
        assert_eq!(verdict_on(fractions), Some((Cause::Sum, None)), "{fractions:?}");
    }
}

#[test]
fn sixty_decimal_fractions_on_the_edge_of_the_tolerance_are_inside() {
    let mut random = crate::Random::new(20);
    for millionths in [999_990, 1_000_010].repeat(200) {
        let mut parts: Vec<_> = (0..59).map(|_| random.below(16_000)).collect();
        parts.insert(random.below(60), millionths - parts.iter().sum::<usize>());
        assert_eq!(verdict_on(&parts.iter().map(|&part| part as f64 / 1e6).collect::<Vec<_>>()), None, "{parts:?}");
    }
}

#[test]
fn a_sum_inside_the_tolerance_is_not_normalised() {
    let gas = estimate(&Basis::STANDARD, &Gas::exact(&[(Methane, 1.00001)]));
    assert_close(gas.values.gross_cv_molar, 891.51 * 1.00001, tolerances::VALUE, "gross heat");
}

#[test]
fn a_sum_from_90_to_110_looks_like_percent() {
    for (total, cause) in
        [(89.9, Cause::Sum), (90.0, Cause::SumIsPercent), (110.0, Cause::SumIsPercent), (110.1, Cause::Sum)]
    {
        assert_eq!(verdict_on(&[total - 5.0, 5.0]), Some((cause, None)), "{total}");
    }
}

#[test]
fn faults_are_reported_in_order_fraction_sum_uncertainty_correlation() {
    let mut gas = example_1();
    let asymmetric = Matrix::uniform(&[Methane, Ethane], 0.5).with(0, 1, 0.0);
    let mut spoil = |change: fn(&mut Gas), cause, component| {
        change(&mut gas);
        assert_eq!(verdict(&Basis::STANDARD, &gas), Some((cause, component)));
        assert_eq!(fault(asymmetric.estimate(&Basis::STANDARD, &gas)), Some((cause, component)));
    };
    // Each new fault hides all that went before it.
    spoil(|gas| gas.u_x[Oxygen] = f64::NAN, Cause::UncertaintyNotFinite, Some(Oxygen));
    spoil(|gas| gas.u_x[Helium] = -1.0, Cause::UncertaintyNegative, Some(Helium));
    spoil(|gas| gas.u_x[Methane] = 2.0, Cause::UncertaintyTooLarge, Some(Methane));
    spoil(|gas| gas.x[Argon] = 0.1, Cause::Sum, None);
    spoil(|gas| gas.x[NPentadecane] = f64::NAN, Cause::FractionNotFinite, Some(NPentadecane));
    spoil(|gas| gas.x[Water] = -0.1, Cause::FractionNegative, Some(Water));
    spoil(|gas| gas.x[Ethane] = f64::INFINITY, Cause::FractionNotFinite, Some(Ethane));
}

#[test]
#[cfg(feature = "old-editions")]
fn an_unsupported_component_comes_after_a_bad_fraction_and_before_the_sum() {
    let basis = Basis::new(Method::Iso1995, Celsius15, Celsius15, 101.325).unwrap();
    let mut gas = Gas::exact(&[(Methane, 0.5), (NUndecane, 0.1)]);
    assert_eq!(verdict(&basis, &gas), Some((Cause::UnsupportedComponent, Some(NUndecane))));
    gas.x[NPentadecane] = -0.1;
    assert_eq!(verdict(&basis, &gas), Some((Cause::FractionNegative, Some(NPentadecane))));
}

#[test]
fn the_pressure_lies_strictly_between_90_and_110_kpa() {
    let at = |kpa| Basis::new(Method::Iso2016, Celsius15, Celsius15, kpa);
    let (above_90, below_110) = (f64::from_bits(90_f64.to_bits() + 1), f64::from_bits(110_f64.to_bits() - 1));
    for kpa in [above_90, 100.0, 101.3251, 101.56, below_110] {
        assert_eq!(at(kpa).unwrap().pressure_kpa(), kpa);
    }
    // Then 101.325 kPa in bar, psi, hPa and Pa.
    for kpa in [90.0, 110.0, 0.0, -101.325, 1.01325, 14.696, 1013.25, 101_325.0].into_iter().chain(NOT_FINITE) {
        assert_eq!(fault(at(kpa)), Some((Cause::Pressure, None)), "{kpa}");
    }
}

#[test]
fn there_are_twenty_pairs_of_temperatures_and_they_are_checked_before_the_pressure() {
    let pairs = Method::Iso2016.conditions().map(|basis| (basis.combustion(), basis.metering()));
    assert_eq!(pairs.collect::<Vec<_>>(), temperature_pairs().collect::<Vec<_>>());
    for t1 in COMBUSTION {
        assert_eq!(fault(Basis::new(Method::Iso2016, t1, Celsius25, f64::NAN)), Some((Cause::Metering, None)));
    }
}

#[test]
fn only_the_exact_codes_are_known() {
    use gascv::Temperature;
    assert_eq!([27315, 28815, 28871, 29315, 29815].map(Temperature::from_code), COMBUSTION.map(Some));
    assert_eq!([0, 15, 60, 288, 28870, -28815, i32::MAX].map(Temperature::from_code), [None; 7]);
    assert_eq!([2016, 0, 6976, 2017].map(Method::from_code), [Some(Method::Iso2016), None, None, None]);
}

#[test]
fn each_cause_has_its_own_number_and_text() {
    for (index, cause) in Cause::ALL.iter().enumerate() {
        assert!(cause.code() < 0 && cause.text().is_ascii() && Cause::from_code(cause.code()) == Some(*cause));
        assert!(Cause::ALL[..index].iter().all(|other| other.text() != cause.text()), "{cause:?}");
    }
}

#[test]
fn an_error_prints_its_component_and_what_to_change() {
    let error = compute(&Basis::STANDARD, &Gas::exact(&[(Isobutane, -1.0)]).x).unwrap_err();
    assert_eq!(error.to_string(), format!("2-methylpropane: {}", Cause::FractionNegative.text()));
}
