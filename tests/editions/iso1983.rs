//! ISO 6976:1983.
#![cfg(feature = "old-editions")]

use gascv::Component::*;
use gascv::Method::Iso1983;
use gascv::Temperature::*;
use gascv::{Property, Warnings, per_component};

use crate::common::*;
use crate::oracle::iso::{CONDITIONS_1983, FILE_1983};
use crate::support::*;
use crate::table::rows;
use crate::tolerances::*;

fn lean_gas() -> Gas {
    Gas::exact(&[(Methane, 0.9), (Ethane, 0.055), (NButane, 0.01), (Nitrogen, 0.035)])
}

fn gas_with_hydrogen() -> Gas {
    Gas::exact(&[
        (Methane, 0.78),
        (Ethane, 0.05),
        (Propane, 0.02),
        (NHexane, 0.002),
        (Hydrogen, 0.1),
        (Helium, 0.003),
        (Nitrogen, 0.025),
        (CarbonDioxide, 0.02),
    ])
}

/// The same gas with Δx = 0.0001 for each component.
fn repeated(gas: &Gas) -> Gas {
    Gas { x: gas.x, u_x: gas.x.map(|x| if x > 0.0 { 0.0001 } else { 0.0 }) }
}

#[test]
fn pure_gases_give_tables_1_and_2() {
    let (at_0, at_15) = (basis(Iso1983, Celsius25, Celsius0), metric(Iso1983));
    for row in rows(FILE_1983, "molar") {
        let gas = pure(&at_0, row.component());
        let printed = [0, 1, 2].map(|column| row.number(column).max(0.0));
        assert_eq!([gas.molar_mass, gas.gross_cv_molar, gas.net_cv_molar], printed, "{}", row.key);
    }
    for row in rows(FILE_1983, "density") {
        let (cold, warm) = (pure(&at_0, row.component()), pure(&at_15, row.component()));
        let printed = [0, 1, 2].map(|column| row.number(column));
        assert_eq!([cold.ideal_relative_density, cold.ideal_density, warm.ideal_density], printed, "{}", row.key);
    }
}

#[test]
fn pure_gases_give_tables_3_to_7() {
    for row in rows(FILE_1983, "volumetric") {
        for (column, (t1, t2)) in CONDITIONS_1983.into_iter().enumerate() {
            let gas = pure(&basis(Iso1983, t1, t2), row.component());
            let printed = [column, 5 + column].map(|column| row.number(column).max(0.0) / 1000.0);
            assert_eq!([gas.ideal_gross_cv_volume, gas.ideal_net_cv_volume], printed, "{} at {t1:?}/{t2:?}", row.key);
        }
    }
}

#[test]
fn formula_4_returns_the_z_of_table_8() {
    // Hydrogen has a term of its own, and the other two have adjusted summation factors.
    let by_design = [Hydrogen, Helium, CarbonDioxide];
    for row in rows(FILE_1983, "compressibility").iter().filter(|row| !by_design.contains(&row.component())) {
        for (column, t) in [Celsius0, Celsius15].into_iter().enumerate() {
            let (basis, printed) = (basis(Iso1983, t, t), row.number(column));
            let s = basis.component_data(row.component()).unwrap().summation_factor;
            assert_eq!(s, row.number(2 + column), "{}", row.key);
            let results = gascv::compute(&basis, &Gas::pure(row.component()).x).unwrap();
            assert_eq!(results.warnings.contains(Warnings::LOW_Z), printed <= 0.9, "{}", row.key);
            let z = if printed > 0.9 { results.values.compression_factor } else { 1.0 - s * s };
            let last_digit = if decimals(row.cells[column]) == 3 { 10.0 } else { 1.0 } * ISO1983_LAST_DIGIT;
            assert_within(z, printed, last_digit, row.key);
        }
    }
}

#[test]
fn hydrogen_raises_z_by_its_own_term_and_helium_keeps_its_sign() {
    let z = |x: &[_]| values(&metric(Iso1983), &per_component(x)).compression_factor;
    assert_close(z(&[(Hydrogen, 1.0)]), 1.0005, ROUNDING, "hydrogen");
    let expected = 1.0 - (0.8 * 0.0447_f64).powi(2) + 0.0005 * (0.4 - 0.04);
    assert_close(z(&[(Methane, 0.8), (Hydrogen, 0.2)]), expected, ROUNDING, "a blend");
    let expected = 1.0 - (0.8 * 0.0447 - 0.2 * 0.016_f64).powi(2);
    assert_close(z(&[(Methane, 0.8), (Helium, 0.2)]), expected, ROUNDING, "helium");
}

#[test]
fn air_has_its_printed_properties() {
    let air = per_component(&[(Nitrogen, 0.7809), (Oxygen, 0.2095), (Argon, 0.0093), (CarbonDioxide, 0.0003)]);
    for (t, density, z) in [(Celsius0, 1.2922, 0.99941), (Celsius15, 1.2250, 0.99958)] {
        let air = values(&basis(Iso1983, t, t), &air);
        assert_printed(air.molar_mass, "28.9641", "M");
        assert_printed(air.ideal_relative_density, "1.000", "d");
        assert_within(air.ideal_density, density, ISO1983_LAST_DIGIT, "density");
        assert_within(air.compression_factor, z, ISO1983_AIR_Z, "z");
    }
}

#[test]
fn doubtful_cells_are_kept_as_printed_and_plain_slips_are_corrected() {
    let (at_0, at_15) = (basis(Iso1983, Celsius0, Celsius0), metric(Iso1983));
    assert_eq!(pure(&at_0, Methylcyclohexane).ideal_density, 4.3795);
    assert_eq!(pure(&at_15, Cyclohexane).ideal_density, 3.5593);
    assert_eq!(pure(&at_15, HydrogenSulfide).ideal_net_cv_volume, 21.967);
    assert_eq!(pure(&at_15, NHexane).ideal_density, 3.6447);
    assert_eq!(pure(&at_15, Toluene).ideal_density, 3.8969);
}

#[test]
fn mixtures_match_the_independent_vectors() {
    for (name, gas) in [("lean gas", lean_gas()), ("gas with hydrogen", gas_with_hydrogen())] {
        for (column, (t1, t2)) in CONDITIONS_1983.into_iter().enumerate() {
            let basis = basis(Iso1983, t1, t2);
            let got = values(&basis, &gas.x);
            let normalised = Metered::new(&basis, &repeated(&gas)).with(|stream| stream.normalise(0.9, 1.1));
            for row in rows(FILE_1983, name) {
                let got = match row.key {
                    "M" => got.molar_mass,
                    "z" => got.compression_factor,
                    "d_ideal" => got.ideal_relative_density,
                    "d_real" => got.relative_density,
                    "rho_ideal" => got.ideal_density,
                    "rho_real" => got.density,
                    "Hs_ideal" => 1000.0 * got.ideal_gross_cv_volume,
                    "Hi_ideal" => 1000.0 * got.ideal_net_cv_volume,
                    "Hs_real" => 1000.0 * got.gross_cv_volume,
                    "Hi_real" => 1000.0 * got.net_cv_volume,
                    "formula_8" => 1000.0 * normalised.estimates().uncertainties.ideal_gross_cv_volume,
                    other => panic!("{other} is unknown"),
                };
                assert_agree([got], [row.number(column)], VECTORS, format_args!("{name}, {basis}: {}", row.key));
            }
        }
    }
}

#[test]
fn methane_by_difference_propagates_errors_in_place_of_formula_9() {
    let mut others = repeated(&lean_gas());
    (others.x[Methane], others.u_x[Methane]) = (0.0, 0.0);
    let metered = Metered::new(&metric(Iso1983), &others).with(|stream| stream.by_difference(Methane, 0.0, 0.5));
    let squares = [66.035, 121.782, 0.0].map(|heat: f64| (0.0001 * (heat - 37.696)).powi(2));
    let got = metered.estimates().uncertainties.ideal_gross_cv_volume;
    assert_close(got, squares.iter().sum::<f64>().sqrt(), ROUNDING, "ΔH");
}

#[test]
fn the_wobbe_index_and_values_by_mass_follow_from_the_printed_ones() {
    let methane = pure(&basis(Iso1983, Celsius25, Celsius0), Methane);
    let z = 1.0 - 0.0490 * 0.0490;
    for (property, expected) in [
        (Property::GrossCvMass, 890.36 / 16.0426),
        (Property::NetCvMass, 802.32 / 16.0426),
        (Property::IdealGrossWobbe, 39.724 / 0.5539_f64.sqrt()),
        (Property::NetWobbe, 35.796 / z / f64::sqrt(0.5539 * 0.99941 / z)),
    ] {
        assert_close(methane[property], expected, ROUNDING, property.name());
    }
}
