//! The tables that ISO/TR 29922 derives from the standard's. Each test counts the cells it compared.

use gascv::Component::Methane;
use gascv::Temperature::{self, *};
use gascv::{Basis, Component, Properties};

use crate::common::{Gas, assert_printed, decimals};
use crate::data::{self, rows};
use crate::oracle::named;
use crate::{COMBUSTION, basis, estimate, tolerances};

/// The International Table Btu per pound, in MJ/kg; and per pound-mole, in kJ/mol.
const BTU_PER_POUND: f64 = 0.002326;
/// In MJ/m³.
const BTU_PER_CUBIC_FOOT: f64 = BTU_PER_POUND * 0.45359237 / (0.3048 * 0.3048 * 0.3048);
/// kJ/mol. The "real" rows of Tables 10 to 12 include it; the standard never applies it.
const ENTHALPIC_CORRECTION: f64 = 0.01;

/// Compares a row's cells, and counts the legible ones.
#[track_caller]
fn assert_cells(got: &[f64], cells: &[&str], row: &[&str]) -> usize {
    assert!(cells.len() <= got.len());
    let legible = got.iter().zip(cells).filter(|&(_, &cell)| cell != "?");
    for (&got, cell) in legible.clone() {
        match cell.strip_suffix('*') {
            None => assert_printed(got, cell, format_args!("{row:?}")),
            Some(low) => {
                let boundary = low.parse::<f64>().unwrap() + 0.5 / 10_f64.powi(decimals(low) as i32);
                let above = got / boundary - 1.0;
                assert!((0.0..tolerances::BOUNDARY).contains(&above), "{row:?}: got {got} for {cell}");
            }
        }
    }
    legible.count()
}

fn pure(component: Component, t1: Temperature, t2: Temperature) -> Properties {
    gascv::compute(&basis(t1, t2), &Gas::pure(component).x).unwrap().values
}

fn temperature(name: &str) -> Temperature {
    COMBUSTION[["0 °C", "15 °C", "60 °F", "20 °C", "25 °C"].iter().position(|&known| known == name).unwrap()]
}

/// One of Tables 10 to 12. `choose` gives the gross and the net value of the ideal or the real gas.
fn assert_methane(
    table: &'static str,
    temperatures: usize,
    choose: impl Fn(&Properties, bool) -> [f64; 2],
    in_btu: impl Fn(f64) -> f64,
) -> usize {
    let assert_row = |row: Vec<&str>| {
        let (is_real, heat) = (row[0] == "real", usize::from(row[1] == "net"));
        let values = pure(Methane, temperature(row[2]), if temperatures == 2 { temperature(row[3]) } else { Celsius0 });
        let molar = [values.gross_cv_molar, values.net_cv_molar][heat];
        let correction = if is_real { (molar + ENTHALPIC_CORRECTION) / molar } else { 1.0 };
        let got = choose(&values, is_real)[heat] * correction;
        assert_cells(&[got, in_btu(got)], &row[2 + temperatures..], &row)
    };
    rows(table).map(assert_row).sum()
}

#[test]
fn table_3_has_our_compression_factors_and_their_uncertainties() {
    let assert_row = |row: Vec<&str>| {
        let gas = estimate(&basis(Celsius0, Celsius0), &Gas::pure(named(row[0])));
        assert_cells(&[gas.values.compression_factor, gas.uncertainties.compression_factor], &row[1..], &row)
    };
    assert_eq!(rows(data::TR_TABLE_3).map(assert_row).sum::<usize>(), 38);
}

#[test]
fn table_10_has_our_methane_by_mole() {
    // This table alone converts the value as it prints it.
    let in_btu = |molar: f64| (molar * 100.0).round() / 100.0 / BTU_PER_POUND;
    assert_eq!(assert_methane(data::TR_TABLE_10, 1, |gas, _| [gas.gross_cv_molar, gas.net_cv_molar], in_btu), 24);
}

#[test]
fn table_11_has_our_methane_by_mass() {
    let in_btu = |by_mass| by_mass / BTU_PER_POUND;
    assert_eq!(assert_methane(data::TR_TABLE_11, 1, |gas, _| [gas.gross_cv_mass, gas.net_cv_mass], in_btu), 24);
}

#[test]
fn table_12_has_our_methane_by_volume() {
    let by_volume = |gas: &Properties, is_real| match is_real {
        true => [gas.gross_cv_volume, gas.net_cv_volume],
        false => [gas.ideal_gross_cv_volume, gas.ideal_net_cv_volume],
    };
    assert_eq!(assert_methane(data::TR_TABLE_12, 2, by_volume, |by_volume| by_volume / BTU_PER_CUBIC_FOOT), 32);
}

#[test]
fn table_13_has_our_components_by_mass() {
    let assert_row = |row: Vec<&str>| {
        let mut got = COMBUSTION.map(|t1| pure(named(row[0]), t1, Celsius0).gross_cv_mass).to_vec();
        got.push(got[2] / BTU_PER_POUND);
        assert_cells(&got, &row[1..], &row)
    };
    assert_eq!(rows(data::TR_TABLE_13).map(assert_row).sum::<usize>(), 53 * 6 - 2);
}

#[test]
fn table_14_has_our_components_by_volume() {
    let columns = [
        (Celsius15, Celsius15),
        (Celsius0, Celsius0),
        (Celsius15, Celsius0),
        (Celsius25, Celsius0),
        (Celsius20, Celsius20),
        (Celsius25, Celsius20),
        (Fahrenheit60, Fahrenheit60),
    ];
    let assert_row = |row: Vec<&str>| {
        let mut got = columns.map(|(t1, t2)| pure(named(row[0]), t1, t2).ideal_gross_cv_volume).to_vec();
        got.push(got[6] / BTU_PER_CUBIC_FOOT);
        assert_cells(&got, &row[1..], &row)
    };
    assert_eq!(rows(data::TR_TABLE_14).map(assert_row).sum::<usize>(), 53 * 8 - 8);
}

/// The library never forms r(M_i, M_j), but u(M) of an exact half-and-half mixture implies it.
#[test]
fn table_19_has_our_correlations_of_molar_masses() {
    let u = |i, j| estimate(&Basis::STANDARD, &Gas::exact(&[(i, 0.5), (j, 0.5)])).uncertainties.molar_mass;
    let r = |i, j| (4.0 * u(i, j).powi(2) - u(i, i).powi(2) - u(j, j).powi(2)) / (2.0 * u(i, i) * u(j, j));
    let components: Vec<_> = rows(data::TR_TABLE_19).map(|row| named(row[0])).collect();
    let assert_row = |row: Vec<&str>| {
        // Rounding may leave a zero negative, and the table has no signs.
        let got: Vec<_> = components.iter().map(|&j| r(named(row[0]), j).abs()).collect();
        assert_cells(&got, &row[1..], &row)
    };
    assert_eq!(rows(data::TR_TABLE_19).map(assert_row).sum::<usize>(), 121 - 41);
}
