//! What holds for any input, tried on seeded ones.

use gascv::{Basis, Cause, Component, compute};

use crate::bad_input::{Fault, verdict};
use crate::common::{Gas, Random, assert_close, assert_same_bits, assert_same_properties};
use crate::low_z::assert_well_formed;
use crate::matrices::Matrix;
use crate::oracle::Oracle;
use crate::{basis_at, estimate, random_basis, tolerances};

fn for_gases(seed: u64, count: usize, mut test: impl FnMut(&Basis, Gas, &mut Random)) {
    let mut random = Random::new(seed);
    for _ in 0..count {
        test(&random_basis(&mut random), random.gas(&Component::ALL), &mut random);
    }
}

/// Any bits at all, a special value, or a positive number of any size.
fn awkward(random: &mut Random) -> f64 {
    let special = [0.0, -0.0, 5e-324, f64::MIN_POSITIVE, 1e-5, 1.0, -1.0, 99.0, f64::MAX, f64::INFINITY, f64::NAN];
    match random.below(3) {
        0 => f64::from_bits(random.bits()),
        1 => random.pick(&special),
        _ => random.log_uniform(1e-320, 2.0),
    }
}

/// The documented rules, in their order.
fn expected_verdict(gas: &Gas) -> Fault {
    let first = |numbers: &[f64; 60], not_finite, negative, limit: f64| {
        Component::ALL.into_iter().find_map(|component| match numbers[component] {
            number if !number.is_finite() => Some((not_finite, Some(component))),
            number if number < 0.0 => Some((negative, Some(component))),
            number => (number > limit).then_some((Cause::UncertaintyTooLarge, Some(component))),
        })
    };
    let total: f64 = gas.x.iter().sum();
    let of_sum = if (90.0..=110.0).contains(&total) { Cause::SumIsPercent } else { Cause::Sum };
    first(&gas.x, Cause::FractionNotFinite, Cause::FractionNegative, f64::MAX)
        .or(((total - 1.0).abs() > 1e-5 + 1e-12).then_some((of_sum, None)))
        .or(first(&gas.u_x, Cause::UncertaintyNotFinite, Cause::UncertaintyNegative, 1.0))
}

#[test]
fn any_bits_in_a_gas_get_the_documented_refusal_or_well_formed_results() {
    let mut taken = 0;
    for_gases(40, 20_000, |basis, mut gas, random| {
        for _ in 0..random.pick(&[1, 1, 2, 3, 120]) {
            let numbers = if random.below(2) == 0 { &mut gas.x } else { &mut gas.u_x };
            numbers[random.below(60)] = awkward(random);
        }
        let fault = verdict(basis, &gas);
        assert_eq!(fault, expected_verdict(&gas), "{gas:?}");
        if fault.is_none() {
            assert_well_formed(&estimate(basis, &gas));
            taken += 1;
        }
    });
    assert!((2000..18_000).contains(&taken), "{taken}");
}

#[test]
fn any_bits_in_a_matrix_get_a_refusal_or_well_formed_results() {
    use Cause::*;
    let mut taken = 0;
    for_gases(41, 5000, |basis, mut gas, random| {
        let order = 1 + random.below(5);
        let list: Vec<_> = (0..order).map(|_| random.pick(&Component::ALL)).collect();
        let mut matrix = Matrix::uniform(&list, random.uniform(-1.0, 1.0));
        for component in list {
            let (row, column, r) = (random.below(order), random.below(order), awkward(random));
            matrix = matrix.with(row, column, r).with(column, row, r);
            gas.u_x[component] = random.pick(&[0.0, 5e-324, 1e-160, 1e-3, 1.0]);
        }
        match matrix.estimate(basis, &gas) {
            Ok(gas) => {
                assert_well_formed(&gas);
                taken += 1;
            }
            Err(error) => assert!(
                matches!(error.cause(), RepeatedComponent | CorrelationRange | CorrelationDiagonal | NegativeVariance),
                "{error}"
            ),
        }
    });
    assert!((250..4750).contains(&taken), "{taken}");
}

#[test]
fn every_call_gives_the_same_values_bit_for_bit() {
    for_gases(42, 200, |basis, mut gas, random| {
        gas.u_x[random.below(60)] = 0.01;
        let plain = compute(basis, &gas.x).unwrap();
        for other in [estimate(basis, &gas), Matrix::random(random).estimate(basis, &gas).unwrap()] {
            assert_same_properties(&other.values, &plain.values, basis);
            assert_eq!(other.warnings, plain.warnings);
        }
    });
}

/// The rule that lets another processor, or an auditor, reproduce the last bit.
#[test]
fn sums_are_taken_in_slot_order_without_fused_operations() {
    for_gases(43, 500, |basis, gas, _| {
        let (got, expected) = (compute(basis, &gas.x).unwrap().values, Oracle::new(basis, &gas).values());
        assert_same_bits(got.gross_cv_molar, expected[2], "gross heat");
        assert_same_bits(got.net_cv_molar, expected[3], "net heat");
    });
}

#[test]
fn negative_zero_is_zero() {
    let negated = |numbers: [f64; 60]| numbers.map(|number| if number == 0.0 { -0.0 } else { number });
    let mut random = Random::new(44);
    for size in (1..=12).cycle().take(240) {
        // The inert gases have sums of zero, which must keep their sign.
        let among = if random.below(2) == 0 { &Component::ALL[..] } else { &Component::ALL[48..55] };
        let (basis, components) = (random_basis(&mut random), random.choose(among, size.min(among.len())));
        let mut gas = random.gas_of(&components);
        (gas.u_x[components[0]], gas.u_x[random.below(60)]) = (0.0, 1e-4);
        let (expected, signed) = (estimate(&basis, &gas), Gas { x: negated(gas.x), u_x: negated(gas.u_x) });
        assert_eq!(verdict(&basis, &signed), None);
        assert_same_properties(&compute(&basis, &signed.x).unwrap().values, &expected.values, "values");
        assert_same_properties(&estimate(&basis, &signed).values, &expected.values, "values");
        assert_same_properties(&estimate(&basis, &signed).uncertainties, &expected.uncertainties, "uncertainties");
    }
}

#[test]
fn each_condition_moves_only_the_properties_that_depend_on_it() {
    for_gases(45, 200, |basis, gas, random| {
        let (other, values) = (random_basis(random), |basis| compute(&basis, &gas.x).unwrap().values);
        let (before, t1, t2, p2) = (values(*basis), basis.combustion(), basis.metering(), basis.pressure_kpa());

        let after = values(basis_at(other.combustion(), t2, p2));
        assert_same_bits(after.compression_factor, before.compression_factor, "Z");
        assert_same_bits(after.relative_density, before.relative_density, "G");

        let after = values(basis_at(t1, other.metering(), other.pressure_kpa()));
        assert_same_bits(after.net_cv_mass, before.net_cv_mass, "net heat by mass");
        assert_same_bits(after.ideal_relative_density, before.ideal_relative_density, "ideal G");

        let after = values(basis_at(t1, t2, other.pressure_kpa()));
        assert_close(after.ideal_density / other.pressure_kpa(), before.ideal_density / p2, tolerances::VALUE, "D/p");
    });
}

#[test]
fn an_uncertain_analysis_never_lowers_an_uncertainty() {
    for_gases(46, 500, |basis, gas, _| {
        let exact = estimate(basis, &Gas { u_x: [0.0; 60], ..gas }).uncertainties;
        for (property, u) in estimate(basis, &gas).uncertainties.iter().filter(|(_, u)| !u.is_nan()) {
            assert!(u >= exact[property] * (1.0 - tolerances::UNCERTAINTY), "{property:?}");
        }
    });
}
