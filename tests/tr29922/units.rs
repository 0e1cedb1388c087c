//! Units other than SI, and base pressures in psia: 14.3.

use gascv::Component::Methane;
use gascv::Method::Iso2016;
use gascv::Property::{self, *};
use gascv::Temperature::Fahrenheit60;
use gascv::{Units, kpa_from_psia};

use crate::common::*;
use crate::support::*;
use crate::tolerances::*;

pub const SYSTEMS: [Units; 4] = [Units::Si, Units::KilowattHour, Units::Btu, Units::Kilocalorie];

/// A property's unit in each system, and how many of it make the SI one.
fn units_of(property: Property) -> [(&'static str, f64); 4] {
    let (kwh, kcal) = (0.277_777_8, 238.845_9);
    match property.unit() {
        "kJ/mol" => [("kJ/mol", 1.0), ("kWh/kmol", kwh), ("Btu/lbmol", 429.922_6), ("kcal/kmol", kcal)],
        "MJ/kg" => [("MJ/kg", 1.0), ("kWh/kg", kwh), ("Btu/lb", 429.922_6), ("kcal/kg", kcal)],
        "MJ/m³" => [("MJ/m³", 1.0), ("kWh/m³", kwh), ("Btu/ft³", 26.839_19), ("kcal/m³", kcal)],
        "kg/m³" => [("kg/m³", 1.0), ("kg/m³", 1.0), ("lb/ft³", 0.062_427_96), ("kg/m³", 1.0)],
        "kg/kmol" => [("kg/kmol", 1.0), ("kg/kmol", 1.0), ("lb/lbmol", 1.0), ("kg/kmol", 1.0)],
        _ => [("1", 1.0); 4],
    }
}

#[test]
fn every_property_has_its_unit_and_factor_in_every_system() {
    for &property in Property::ALL {
        for (system, (unit, factor)) in SYSTEMS.into_iter().zip(units_of(property)) {
            assert_eq!(system.unit(property), unit);
            assert_close(system.express(property, 2.0), 2.0 * factor, UNIT_FACTORS, unit);
            assert_close(system.to_si(property, system.express(property, 38.4)), 38.4, ROUNDING, unit);
        }
        assert_same_bits(Units::Si.express(property, 38.4), 38.4, "SI");
    }
}

#[test]
fn the_btu_and_the_kilocalorie_are_the_international_table_ones() {
    assert_close(Units::Btu.to_si(GrossCvVolume, 1e6), 1_055.055_852_62 / 0.3048_f64.powi(3), ROUNDING, "Btu/ft³");
    assert_close(Units::Btu.to_si(GrossCvMass, 1e6), 1_055.055_852_62 / 0.453_592_37, ROUNDING, "Btu/lb");
    assert_close(Units::Kilocalorie.to_si(GrossCvVolume, 1000.0), 4.1868, ROUNDING, "kcal/m³");
}

#[test]
fn methane_at_60_f_has_the_btu_values_of_tables_10_to_12() {
    let methane = pure(&basis(Iso2016, Fahrenheit60, Fahrenheit60), Methane);
    for (property, printed) in [
        (GrossCvMolar, "383259"),
        (GrossCvMass, "23890"),
        (NetCvMass, "21510"),
        (IdealGrossCvVolume, "1009.9"),
        (IdealNetCvVolume, "909.3"),
        (GrossCvVolume, "1011.9"),
        (NetCvVolume, "911.1"),
    ] {
        assert_printed(Units::Btu.express(property, methane[property]), printed, property.name());
    }
    // The report converts this one after rounding it.
    assert_printed(methane.net_cv_molar, "802.64", "net");
    assert_printed(Units::Btu.express(NetCvMolar, 802.64), "345073", "net");
}

#[test]
fn what_is_not_finite_is_undefined() {
    for number in [f64::NAN, -f64::NAN, f64::INFINITY, f64::NEG_INFINITY] {
        assert_undefined(Units::Btu.express(Density, number), number);
        assert_undefined(Units::Si.to_si(Density, number), number);
        assert_undefined(kpa_from_psia(number), number);
    }
    assert_undefined(Units::Btu.express(GrossCvMass, f64::MAX), "overflow");
}

#[test]
fn base_pressures_are_those_of_table_18() {
    for (psia, printed) in [(14.4, "99.285"), (14.696, "101.325"), (14.73, "101.560"), (15.025, "103.594")] {
        assert_printed(kpa_from_psia(psia), printed, psia);
    }
    // The table has 101.009 for the first. The second is 100 kPa, rounded to three decimals in psi.
    assert_printed(kpa_from_psia(14.65), "101.008", 14.65);
    assert_printed(100.0 / kpa_from_psia(1.0), "14.504", "100 kPa");
}

#[test]
fn only_14_696_psia_is_deemed_the_standard_atmosphere() {
    assert_eq!(kpa_from_psia(14.696), 101.325);
    assert_eq!(kpa_from_psia(f64::from(14.696_f32)), 101.325);
    for psia in [14.6959, 14.6961, 14.7, 14.504] {
        assert_close(kpa_from_psia(psia), psia * 6.894_757_293_168, ROUNDING, psia);
    }
}
