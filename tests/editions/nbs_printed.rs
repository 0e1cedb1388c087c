//! The results that NBSIR 82-2401 prints.
#![cfg(feature = "old-editions")]

use gascv::Component::{self, *};
use gascv::Method::{self, Nbs1982Additive, Nbs1982Virial};
use gascv::Property::{GrossCvMass, GrossCvMolar, GrossCvVolume};
use gascv::Temperature::*;
use gascv::{Basis, Properties, Stream, Units};

use crate::common::*;
use crate::oracle::NBS_METHODS;
use crate::oracle::nbs::{KELVIN, TEMPERATURES};
use crate::support::*;
use crate::table::{Row, rows};
use crate::tolerances::*;

const FILE: &str = include_str!("data/nbs1982_results.txt");

fn us_customary(method: Method) -> Basis {
    Basis::new(method, Fahrenheit60, Fahrenheit60, gascv::kpa_from_psia(14.73)).unwrap()
}

fn saturated(basis: &Basis, gas: &Gas) -> Properties {
    Metered::new(basis, gas).with(Stream::saturate).estimates().values
}

fn in_btu(megajoules_per_m3: f64) -> f64 {
    Units::Btu.express(GrossCvVolume, megajoules_per_m3)
}

/// m³/mol.
fn molar_volume(gas: &Properties) -> f64 {
    gas.molar_mass / gas.density / 1000.0
}

/// The molar heats among the results are the real gas's.
fn ideal_molar(gas: &Properties, by_volume: f64) -> f64 {
    by_volume * gas.molar_mass / gas.ideal_density
}

/// Within the rounding of the printed figure, and `relative` beyond it.
#[track_caller]
fn assert_near(got: f64, printed: &str, relative: f64, what: &str) {
    let (expected, half_unit) = (printed.parse::<f64>().unwrap(), 0.5 * 0.1_f64.powi(decimals(printed) as i32));
    assert_within(got, expected, half_unit + relative * expected, what);
}

fn gas_of_table_13() -> Gas {
    Gas::exact(&rows(FILE, "tables 13 and 14").iter().map(|row| (row.component(), row.number(0))).collect::<Vec<_>>())
}

#[test]
fn table_5_gives_the_volume_of_dry_and_saturated_ideal_gas() {
    for row in rows(FILE, "table 5") {
        let t = TEMPERATURES[KELVIN.iter().position(|kelvin| kelvin.to_string() == row.key).unwrap()];
        let basis = Basis::new(Nbs1982Virial, t, t, row.number(0) / 1000.0).unwrap();
        let gas = if row.cells[1] == "1" { saturated(&basis, &Gas::pure(Methane)) } else { pure(&basis, Methane) };
        let volume = basis.component_data(Methane).unwrap().gross_cv_molar / gas.ideal_gross_cv_volume / 1000.0;
        assert_near(volume, row.cells[2], NBS_CHAINED, &format!("{row:?}"));
        assert_near(1.0 / volume, row.cells[3], NBS_CHAINED, &format!("{row:?}"));
    }
}

#[test]
fn tables_6_and_7_give_the_ideal_heats_of_dry_and_saturated_gas() {
    let heats = |basis: &Basis, row: &Row| {
        [pure(basis, row.component()), saturated(basis, &Gas::pure(row.component()))]
            .map(|gas| gas.ideal_gross_cv_volume)
    };
    for method in NBS_METHODS {
        for row in rows(FILE, "table 6") {
            for (got, printed) in heats(&metric(method), &row).into_iter().zip(&row.cells) {
                assert_near(got, printed, NBS_CHAINED, row.key);
            }
        }
        for row in rows(FILE, "table 7") {
            let [dry, wet] = heats(&us_customary(method), &row);
            for (got, printed) in [dry, in_btu(dry), wet, in_btu(wet)].into_iter().zip(&row.cells) {
                assert_near(got, printed, NBS_CHAINED, row.key);
            }
        }
    }
}

/// The columns that Tables 9 and 11 have in common with 10 and 12.
fn check_real_gas(basis: &Basis, row: &Row) {
    let component = row.component();
    let estimates = gascv::compute_with_uncertainty(basis, &Gas::pure(component).x, &[0.0; 60]).unwrap();
    let (gas, z) = (estimates.values, estimates.values.compression_factor);
    // The report took a wrong B for propene.
    if component != Propene {
        assert_near(gas.gross_cv_volume, row.cells[2], NBS_OTHER_VIRIAL + NBS_CHAINED, row.key);
        assert_near(molar_volume(&gas), row.cells[4], NBS_OTHER_VIRIAL + NBS_CHAINED, row.key);
    }
    // Three corrections are slips, so these come from Table A9c. The pentanes are printed with the h of 15 °C.
    let correction = match (component, basis.metering()) {
        (NButane, Celsius15) => 4.0 * -42.7 + 6.5 * 8.72 + 296.0,
        (Isopentane, Fahrenheit60) => 5.0 * -42.4 + 8.0 * 8.71 + 401.0,
        (Neopentane, Fahrenheit60) => 5.0 * -42.4 + 8.0 * 8.71 + 424.0,
        _ => row.number(3),
    };
    let got = 1000.0 * (ideal_molar(&gas, gas.ideal_gross_cv_volume) - gas.gross_cv_molar);
    assert_within(got, correction, NBS_CORRECTION, format_args!("δ of {}", row.key));

    // These tables give the limit of B over V, to one or two digits. That of 2-methylpentane's B is
    // illegible, and n-butane repeats the figure of propane.
    if let Some((digits, exponent)) =
        row.cells[5].split_once('e').filter(|_| ![Methylpentane2, NButane].contains(&component))
    {
        let last_digit = 10_f64.powi(exponent.parse::<i32>().unwrap() - decimals(digits) as i32);
        let limit = 2.0 * estimates.uncertainties.compression_factor * (2.0 * z - 1.0) / z;
        assert_within(limit, row.number(5), last_digit, format_args!("the limit of {}", row.key));
    }
}

#[test]
fn tables_9_and_11_give_the_real_gases_at_metric_conditions() {
    let basis = metric(Nbs1982Additive);
    for row in rows(FILE, "tables 9 and 11") {
        let gas = pure(&basis, row.component());
        assert_near(gas.gross_cv_molar, row.cells[0], NBS_CHAINED, row.key);
        assert_near(gas.gross_cv_mass, row.cells[1], NBS_CHAINED, row.key);
        check_real_gas(&basis, &row);
    }
}

#[test]
fn tables_10_and_12_give_the_real_gases_at_us_conditions() {
    let basis = us_customary(Nbs1982Additive);
    for row in rows(FILE, "tables 10 and 12") {
        let gas = pure(&basis, row.component());
        let per_mole = Units::Btu.express(GrossCvMolar, gas.gross_cv_molar) / 453.59237;
        assert_near(per_mole, row.cells[0], NBS_CHAINED, row.key);
        assert_near(Units::Btu.express(GrossCvMass, gas.gross_cv_mass), row.cells[1], NBS_CHAINED, row.key);
        check_real_gas(&basis, &row);
        if row.component() != Propene {
            assert_near(in_btu(gas.gross_cv_volume), row.cells[6], NBS_OTHER_VIRIAL + NBS_CHAINED, row.key);
            assert_near(molar_volume(&gas) / 0.028316847, row.cells[7], NBS_OTHER_VIRIAL + NBS_CHAINED, row.key);
        }
    }
}

#[test]
fn the_worked_examples_of_sections_9_to_11_come_out_for_methane() {
    for method in NBS_METHODS {
        let (metric, us) = (pure(&metric(method), Methane), pure(&us_customary(method), Methane));
        assert_printed(metric.ideal_gross_cv_volume, "37.693", "ideal");
        assert_printed(us.ideal_gross_cv_volume, "37.706", "ideal, US");
        assert_near(in_btu(us.ideal_gross_cv_volume), "1012.00", NBS_CHAINED, "ideal, Btu");
        assert_printed(metric.molar_mass / metric.ideal_density / 1000.0, "0.02364468", "ideal volume");
        assert_printed(metric.compression_factor, "0.9980083", "Z");
        assert_printed(molar_volume(&metric), "0.0235976", "real volume");
        assert_printed(metric.gross_cv_volume, "37.7686", "real");
    }
    assert_printed(pure(&metric(Nbs1982Additive), Methane).gross_cv_molar, "891.2483", "real, molar");
}

#[test]
fn tables_13_and_14_give_a_mixture_by_additive_volumes() {
    let basis = metric(Nbs1982Additive);
    for row in rows(FILE, "tables 13 and 14") {
        let (x, gas) = (row.number(0), pure(&basis, row.component()));
        let (ideal, volume) = (gas.ideal_gross_cv_volume, 1000.0 * molar_volume(&gas));
        let terms = [x * ideal_molar(&gas, ideal), x * ideal, volume, x * gas.gross_cv_molar, x * volume];
        for (got, printed) in terms.into_iter().zip(&row.cells[1..]) {
            assert_near(got, printed, NBS_CHAINED, row.key);
        }
    }
    let gas = values(&basis, &gas_of_table_13().x);
    assert_printed(ideal_molar(&gas, gas.ideal_gross_cv_volume), "922.007", "ideal, molar");
    assert_printed(gas.ideal_gross_cv_volume, "38.9943", "ideal");
    assert_printed(in_btu(gas.ideal_gross_cv_volume), "1046.6", "ideal, Btu");
    assert_near(gas.gross_cv_molar, "922.015", NBS_CHAINED, "real, molar");
    assert_near(molar_volume(&gas), "0.0235821", NBS_CHAINED, "real volume");
    assert_printed(gas.gross_cv_volume, "39.098", "real");
    assert_printed(gas.gross_cv_volume / gas.ideal_gross_cv_volume, "1.0027", "real over ideal");
}

#[test]
fn both_routes_match_the_independent_vectors() {
    let rich = Gas::exact(&[(Methane, 0.79), (Ethane, 0.14), (Propane, 0.05), (NButane, 0.02)]);
    let cases = [gas_of_table_13(), rich].into_iter().flat_map(|gas| [metric, us_customary].map(|basis| (gas, basis)));
    for (column, (gas, basis)) in cases.enumerate() {
        let [virial, additive] = NBS_METHODS.map(|method| values(&basis(method), &gas.x));
        let z = virial.compression_factor;
        for row in rows(FILE, "vectors") {
            let got = match row.key {
                "M" => virial.molar_mass,
                "Hm_ideal" => ideal_molar(&virial, virial.ideal_gross_cv_volume),
                "Hm_net_ideal" => ideal_molar(&virial, virial.ideal_net_cv_volume),
                "Hv_ideal" => additive.ideal_gross_cv_volume,
                "Hv_ideal_saturated" => saturated(&basis(Nbs1982Virial), &gas).ideal_gross_cv_volume,
                "Hm_additive" => additive.gross_cv_molar,
                "V_additive" => molar_volume(&additive),
                "Hv_additive" => additive.gross_cv_volume,
                "B_virial" => (z - 1.0) * 1e6 * molar_volume(&virial),
                "Z_virial" => z,
                "Hm_virial" => virial.gross_cv_molar,
                "Hv_virial" => virial.gross_cv_volume,
                "Hv_virial_no_enthalpy" => virial.ideal_gross_cv_volume / z,
                other => panic!("{other} is unknown"),
            };
            let has_other_h = column % 2 == 1 && ["Hm_additive", "Hv_additive"].contains(&row.key);
            let tolerance = if has_other_h { NBS_VECTORS_AT_US_PRESSURE } else { VECTORS };
            assert_close(got, row.number(column), tolerance, format_args!("{}, column {column}", row.key));
        }
    }
}

#[test]
fn doubtful_cells_are_kept_as_printed_and_plain_slips_are_corrected() {
    let heat = |t, component: Component| basis(Nbs1982Virial, t, t).component_data(component).unwrap().gross_cv_molar;
    assert_eq!(heat(Celsius0, NButane), 2883.67);
    assert_eq!(heat(Celsius15, Ethene), 1411.90);
    assert_eq!(heat(Fahrenheit60, Benzene), 3302.82);
    assert_eq!(heat(Celsius0, Isopentane), 3536.02);
    assert_eq!(heat(Celsius0, Cyclohexane), 3960.67);
    assert_eq!(heat(Fahrenheit60, Ethyne), 1299.89);
}
