//! Stoichiometric air, and the heat released in humid air: 10.7.

use gascv::Component::{self, *};
use gascv::Method::Iso2016;
use gascv::Temperature::*;
use gascv::{Analysis, Basis, Cause, HeatReleased, StoichiometricAir, Stream, Warnings};

use crate::common::*;
use crate::support::*;
use crate::tolerances::*;

/// Table 8.
const OXYGEN_IN_AIR: f64 = 0.209390;

fn analysis(basis: &Basis, gas: &Gas) -> Analysis<'static> {
    Analysis::of_composition(basis, &gas.x, None).unwrap()
}

fn air(gas: &Gas) -> StoichiometricAir {
    analysis(&Basis::STANDARD, gas).stoichiometric_air()
}

fn both(heat: HeatReleased) -> [f64; 2] {
    [heat.all_condensed, heat.exhaust_saturated]
}

#[test]
fn air_follows_the_balanced_equation_of_each_component() {
    let by_hand = [
        (Methane, 2.0),
        (Propane, 5.0),
        (Hydrogen, 0.5),
        (Methanol, 1.5),
        (HydrogenSulfide, 1.5),
        (Ammonia, 0.75),
        (CarbonDisulfide, 3.0),
        (CarbonDioxide, 0.0),
        (Helium, 0.0),
    ];
    for (component, oxygen) in by_hand.into_iter().chain(Component::ALL.map(|c| (c, oxygen_demand(c).max(0.0)))) {
        assert_close(air(&Gas::pure(component)).by_mole, oxygen / OXYGEN_IN_AIR, ROUNDING, component);
    }
}

#[test]
fn the_oxygen_in_a_gas_lessens_its_air_down_to_none() {
    assert_close(
        air(&Gas::exact(&[(Methane, 0.9), (Oxygen, 0.1)])).by_mole,
        1.7 / OXYGEN_IN_AIR,
        ROUNDING,
        "some oxygen",
    );
    let premixed = air(&Gas::exact(&[(Methane, 0.2), (Oxygen, 0.8)]));
    assert_eq!((premixed.by_mole, premixed.by_volume, premixed.warnings), (0.0, 0.0, Warnings::NONE));
}

#[test]
fn air_by_volume_takes_both_compression_factors() {
    for (t2, kpa, z_air) in [(Celsius15, 101.325, 0.999595), (Celsius0, 95.0, 1.0 - 95.0 / 101.325 * 0.000581)] {
        let basis = Basis::new(Iso2016, Celsius25, t2, kpa).unwrap();
        let expected = sum(&example_3().x, oxygen_demand) / OXYGEN_IN_AIR * z_air
            / values(&basis, &example_3().x).compression_factor;
        assert_close(analysis(&basis, &example_3()).stoichiometric_air().by_volume, expected, ROUNDING, basis);
    }
}

#[test]
fn air_by_volume_is_undefined_where_relative_density_is() {
    let heavy = air(&Gas::pure(NHeptane));
    assert_undefined(heavy.by_volume, "n-heptane");
    assert_eq!(heavy.warnings, Warnings::LOW_Z);
    for basis in built_methods().flat_map(|method| method.conditions()) {
        let got = analysis(&basis, &Gas::pure(Methane)).stoichiometric_air();
        let is_undefined = pure(&basis, Methane).relative_density.is_nan();
        assert_eq!(got.by_mole, 2.0 / OXYGEN_IN_AIR);
        assert_eq!(got.by_volume.is_nan(), is_undefined, "{basis}");
        assert_eq!(got.warnings, if is_undefined { Warnings::UNDEFINED } else { Warnings::NONE }, "{basis}");
    }
}

#[test]
fn h2s_that_does_not_burn_takes_no_air_and_leaves_with_the_exhaust_like_an_inert_gas() {
    let sour = Metered::new(&Basis::STANDARD, &Gas::exact(&[(Methane, 0.9), (HydrogenSulfide, 0.1)]))
        .with(Stream::non_combustible_h2s);
    let inert = analysis(&Basis::STANDARD, &Gas::exact(&[(Methane, 0.9), (Argon, 0.1)]));
    assert_close(sour.analysis().stoichiometric_air().by_mole, 1.8 / OXYGEN_IN_AIR, ROUNDING, "air");
    for air in [12.0, 500.0] {
        assert_agree(
            both(sour.analysis().heat_released(air, 0.3).unwrap()),
            both(inert.heat_released(air, 0.3).unwrap()),
            ROUNDING,
            air,
        );
    }
}

#[test]
fn the_heat_released_by_hydrocarbons_is_that_of_formulae_68_and_71() {
    let dry = Gas::exact(&[(Methane, 0.9), (Ethane, 0.07), (Propane, 0.03)]);
    let (a, b) = (0.9 + 0.14 + 0.09, 3.6 + 0.42 + 0.24);
    // Table 9.
    for (t1, latent, t2, p_s, p_2) in [
        (Celsius15, 44.431, Celsius15, 1.706, 101.325),
        (Celsius25, 44.013, Celsius0, 0.611, 101.325),
        (Fahrenheit60, 44.408, Fahrenheit60, 1.768, 101.56),
        (Celsius0, 45.064, Celsius20, 2.339, 95.0),
    ] {
        let basis = Basis::new(Iso2016, t1, t2, p_2).unwrap();
        for (of_gas, of_air, air) in [(0.0, 0.0, 11.0), (1.0, 0.0, 12.0), (0.0, 1.0, 15.0), (0.4, 0.7, 30.0)] {
            let (x_w, delta) = (of_gas * p_s / p_2, of_air * p_s / p_2);
            let mut wet = Gas { x: dry.x.map(|x| x * (1.0 - x_w)), ..dry };
            wet.x[Water] = x_w;
            let formula_68 = (1.0 - x_w) * values(&basis, &dry.x).gross_cv_molar + (x_w + air * delta) * latent;
            let phi = a * (1.0 - x_w) + air * (1.0 - delta) - (a + b / 4.0) * (1.0 - x_w);
            let got = analysis(&basis, &wet).heat_released(air, of_air).unwrap();
            assert_agree(both(got), [formula_68, formula_68 - p_s / p_2 * phi * latent], ROUNDING, basis);
            assert!(got.warnings.is_empty());
        }
    }
}

#[test]
fn in_dry_air_all_condensed_is_the_gross_value_of_the_wet_gas() {
    let got = analysis(&Basis::STANDARD, &example_2()).heat_released(20.0, 0.0).unwrap();
    assert_eq!(got.all_condensed, values(&Basis::STANDARD, &example_2().x).gross_cv_molar);
}

#[test]
fn nitrogen_sulfur_and_noble_gases_add_to_the_exhaust() {
    let gas = Gas::exact(&[
        (Methane, 0.6),
        (Nitrogen, 0.1),
        (Helium, 0.1),
        (HydrogenSulfide, 0.1),
        (Ammonia, 0.05),
        (Oxygen, 0.05),
    ]);
    let (products, oxygen) = (0.6 + 0.1 + 0.1 + 0.1 + 0.025, 1.2 + 0.15 + 0.0375 - 0.05);
    let [condensed, saturated] = both(analysis(&Basis::STANDARD, &gas).heat_released(10.0, 0.0).unwrap());
    assert_close(
        saturated,
        condensed - 1.706 / 101.325 * (products + 10.0 - oxygen) * 44.431,
        ROUNDING,
        "formula (71)",
    );
}

#[test]
fn so_much_dry_air_that_nothing_condenses_releases_the_net_value() {
    for gas in [example_2(), Gas::pure(CarbonMonoxide), Gas::pure(Hydrogen)] {
        let got = analysis(&Basis::STANDARD, &gas).heat_released(1000.0, 0.0).unwrap();
        assert_close(got.exhaust_saturated, values(&Basis::STANDARD, &gas.x).net_cv_molar, ROUNDING, "net");
    }
}

#[test]
fn the_heat_released_does_not_depend_on_whether_water_is_counted_as_a_spectator() {
    let wet = || Metered::new(&Basis::STANDARD, &example_1()).with(Stream::saturate);
    for air in [12.0, 1000.0] {
        let [usual, spectator] = [wet(), wet().with(Stream::spectator_water)]
            .map(|gas| both(gas.analysis().heat_released(air, 0.1).unwrap()));
        assert_agree(spectator, usual, ROUNDING, air);
    }
}

#[cfg(feature = "old-editions")]
#[test]
fn the_water_of_the_gas_condenses_under_the_editions_that_give_it_no_heat_too() {
    use gascv::Method::{Iso1983, Nbs1982Additive};
    for basis in [basis(Iso1983, Celsius25, Celsius0), basis(Nbs1982Additive, Celsius25, Celsius25)] {
        let expected = values(&basis, &example_2().x).gross_cv_molar + 0.016837 * 44.013;
        assert_close(
            analysis(&basis, &example_2()).heat_released(12.0, 0.0).unwrap().all_condensed,
            expected,
            ROUNDING,
            basis,
        );
    }
    let without_molar_values = analysis(&metric(Iso1983), &example_2()).heat_released(12.0, 0.0).unwrap();
    assert_agree(both(without_molar_values), [f64::NAN; 2], ROUNDING, "1983 at 15 °C");
    assert_eq!(without_molar_values.warnings, Warnings::UNDEFINED);
}

#[test]
fn just_enough_air_is_taken_and_less_or_an_impossible_humidity_is_refused() {
    let mut random = Random::new(1);
    for gas in (0..100).map(|_| random.natural_gas(&Component::ALL)) {
        let (analysis, needed) = (analysis(&Basis::STANDARD, &gas), air(&gas).by_mole);
        assert!(analysis.heat_released(needed, 0.0).is_ok());
        assert_eq!(cause(analysis.heat_released(0.999_999 * needed, 0.0)), Cause::AirAmount);
        assert_eq!(cause(analysis.heat_released(needed, 0.1)), Cause::AirAmount, "its water takes the place of oxygen");
    }
    let nitrogen = analysis(&Basis::STANDARD, &Gas::pure(Nitrogen));
    assert_eq!(both(nitrogen.heat_released(0.0, 1.0).unwrap()), [0.0; 2]);
    for air in [-1e-9, 1000.001, f64::NAN, f64::INFINITY] {
        assert_eq!(cause(nitrogen.heat_released(air, 0.5)), Cause::AirAmount);
    }
    for humidity in [-1e-9, 1.000_001, 50.0, f64::NAN] {
        assert_eq!(cause(nitrogen.heat_released(10.0, humidity)), Cause::AirHumidity);
    }
}
