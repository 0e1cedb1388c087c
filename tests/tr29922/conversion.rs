//! Conversion between reference conditions: 14.1 and 14.2.

use gascv::Component::Methane;
use gascv::Method::Iso2016;
use gascv::Property::{self, *};
use gascv::Temperature::{self, *};
use gascv::{Basis, Cause, ReferenceConditions, convert_by_equations, convert_by_factor};

use crate::common::*;
use crate::support::*;
use crate::table::rows;
use crate::tolerances::*;

struct Factor {
    property: Property,
    from: Basis,
    to: Basis,
    printed: &'static str,
    value: f64,
}

/// A temperature that does not matter to the property is 15 °C.
fn factors() -> Vec<Factor> {
    let temperature = |cell| match cell {
        "0" => Celsius0,
        "20" => Celsius20,
        "25" => Celsius25,
        _ => Celsius15,
    };
    let rows = rows(include_str!("factors.txt"), "factors");
    assert_eq!(rows.len(), 119);
    let factor = |row: &crate::table::Row| {
        let [from, to] = [0, 2].map(|i| basis(Iso2016, temperature(row.cells[i]), temperature(row.cells[i + 1])));
        Factor { property: row.key.parse().unwrap(), from, to, printed: row.cells[4], value: row.number(4) }
    };
    rows.iter().map(factor).collect()
}

fn by_equations(property: Property, value: f64, from: &Basis, to: &Basis) -> f64 {
    convert_by_equations(property, value, &from.into(), &to.into()).unwrap()
}

const ISO: ReferenceConditions =
    ReferenceConditions { combustion_kelvin: 288.15, metering_kelvin: 288.15, pressure_kpa: 101.325 };

#[test]
fn every_factor_multiplies_one_way_and_divides_the_other() {
    for Factor { property, from, to, value, .. } in factors() {
        assert_eq!(convert_by_factor(property, 38.5, &from, &to), Ok(38.5 * value), "{property:?}: {from} to {to}");
        assert_eq!(convert_by_factor(property, 38.5, &to, &from), Ok(38.5 / value), "{property:?}: {to} to {from}");
    }
}

#[test]
#[cfg(feature = "old-editions")]
fn no_factor_leads_from_one_edition_to_another() {
    let old = Basis::new(gascv::Method::Iso1983, Temperature::Celsius15, Temperature::Celsius15, 101.325).unwrap();
    let converted = convert_by_factor(GrossCvVolume, 40.0, &old, &Basis::STANDARD);
    assert_eq!(converted.map_err(|error| error.cause()), Err(gascv::Cause::NoFactor));
}

#[test]
fn a_factor_depends_only_on_the_temperatures_that_matter_and_no_other_is_made_up() {
    let factors = factors();
    for &property in Property::ALL {
        let key = |basis: &Basis| -> [Option<Temperature>; 2] {
            match property {
                MolarMass => [None, None],
                GrossCvMolar | NetCvMolar | GrossCvMass | NetCvMass => [Some(basis.combustion()), None],
                CompressionFactor | Density | IdealDensity | RelativeDensity | IdealRelativeDensity => {
                    [None, Some(basis.metering())]
                }
                _ => [Some(basis.combustion()), Some(basis.metering())],
            }
        };
        let own: Vec<_> = factors.iter().filter(|factor| factor.property == property).collect();
        let find = |from, to| {
            own.iter().find(|factor| (key(&factor.from), key(&factor.to)) == (from, to)).map(|factor| factor.value)
        };
        for (from, to) in Iso2016.conditions().flat_map(|from| Iso2016.conditions().map(move |to| (from, to))) {
            let (a, b) = (key(&from), key(&to));
            let is_tabulated =
                property == MolarMass || own.iter().any(|factor| [key(&factor.from), key(&factor.to)].contains(&a));
            let expected = find(a, b).or(find(b, a).map(f64::recip)).or((a == b && is_tabulated).then_some(1.0));
            let got = convert_by_factor(property, 1.0, &from, &to).map_err(|error| error.cause());
            assert_eq!(got, expected.ok_or(Cause::NoFactor), "{property:?}: {from} to {to}");
        }
    }
}

#[test]
fn factors_are_for_101_325_kpa_only() {
    let other = Basis::new(Iso2016, Celsius0, Celsius0, 101.327).unwrap();
    assert_eq!(cause(convert_by_factor(GrossCvVolume, 38.0, &other, &Basis::STANDARD)), Cause::NoFactor);
    assert_eq!(cause(convert_by_factor(GrossCvVolume, 38.0, &Basis::STANDARD, &other)), Cause::NoFactor);
}

#[cfg(feature = "old-editions")]
#[test]
fn all_but_three_factors_are_the_ratios_for_methane_under_1995() {
    let of =
        |at: &Basis, property| pure(&basis(gascv::Method::Iso1995, at.combustion(), at.metering()), Methane)[property];
    let is_exact = |factor: &&Factor| {
        format!("{:.4}", of(&factor.to, factor.property) / of(&factor.from, factor.property)) == factor.printed
    };
    assert_eq!(factors().iter().filter(is_exact).count(), 116);
}

#[test]
fn the_factors_are_as_accurate_as_stated_on_the_dry_gases_of_annex_d() {
    for Factor { property, from, to, printed, .. } in factors() {
        let class = match property {
            CompressionFactor | Density | RelativeDensity => 1,
            GrossCvVolume | NetCvVolume | GrossWobbe | NetWobbe => 2,
            _ => 0,
        };
        for gas in [Gas::pure(Methane), example_1(), example_3()] {
            let got = convert_by_factor(property, values(&from, &gas.x)[property], &from, &to).unwrap();
            assert_close(got, values(&to, &gas.x)[property], FACTORS[class], format_args!("{property:?} by {printed}"));
        }
    }
}

#[test]
fn the_equations_return_the_factors() {
    for Factor { property, from, to, value, .. } in factors() {
        assert_within(
            by_equations(property, 1.0, &from, &to),
            value,
            EQUATIONS_AGAINST_FACTORS,
            format_args!("{property:?}: {from} to {to}"),
        );
        assert_close(
            by_equations(property, by_equations(property, 38.5, &from, &to), &to, &from),
            38.5,
            ROUNDING,
            "there and back",
        );
    }
}

#[test]
fn the_equations_are_formulae_81_to_83() {
    let to = ReferenceConditions { combustion_kelvin: 298.15, metering_kelvin: 273.15, pressure_kpa: 96.325 };
    let (gross, net, z) = (1.0 / 1.001, 1.0 / 1.0001, 0.999625 / 0.9999);
    let per_volume = 96.325 / 101.325 * 288.15 / 273.15;
    for (property, expected) in [
        (MolarMass, 1.0),
        (GrossCvMolar, gross),
        (NetCvMass, net),
        (CompressionFactor, z),
        (IdealDensity, per_volume),
        (IdealRelativeDensity, 1.0),
        (Density, per_volume / z),
        (IdealGrossWobbe, gross * per_volume),
        (NetCvVolume, net * per_volume / z),
    ] {
        assert_close(convert_by_equations(property, 1.0, &ISO, &to).unwrap(), expected, ROUNDING, property.name());
    }
}

#[test]
fn the_equations_are_as_accurate_as_stated_at_every_basis_in_their_range() {
    for (at, kpa) in Iso2016.conditions().flat_map(|at| [95.001, 101.56, 104.999].map(|kpa| (at, kpa))) {
        let to = Basis::new(Iso2016, at.combustion(), at.metering(), kpa).unwrap();
        for gas in [Gas::pure(Methane), example_1(), example_3()] {
            let expected = values(&to, &gas.x);
            for (property, known) in values(&Basis::STANDARD, &gas.x).iter() {
                assert_close(
                    by_equations(property, known, &Basis::STANDARD, &to),
                    expected[property],
                    EQUATIONS,
                    format_args!("{property:?} to {to}"),
                );
            }
        }
    }
}

#[test]
fn the_equations_are_refused_at_and_beyond_the_ends_of_their_range() {
    type Vary = fn(f64) -> ReferenceConditions;
    let fields: [(Vary, f64, f64); 3] = [
        (|combustion_kelvin| ReferenceConditions { combustion_kelvin, ..ISO }, 270.0, 300.0),
        (|metering_kelvin| ReferenceConditions { metering_kelvin, ..ISO }, 270.0, 300.0),
        (|pressure_kpa| ReferenceConditions { pressure_kpa, ..ISO }, 95.0, 105.0),
    ];
    for (vary, low, high) in fields {
        for outside in [low, high, 15.0, 0.0, -low, f64::NAN, f64::INFINITY].map(vary) {
            assert_eq!(cause(convert_by_equations(Density, 0.7, &ISO, &outside)), Cause::ConversionRange);
            assert_eq!(cause(convert_by_equations(Density, 0.7, &outside, &ISO)), Cause::ConversionRange);
        }
        for inside in [low + 1e-9, high - 1e-9].map(vary) {
            assert_eq!(convert_by_equations(Density, 0.7, &inside, &inside), Ok(0.7));
        }
    }
}

#[test]
fn a_value_that_is_not_finite_or_would_not_stay_so_is_refused() {
    let cold = basis(Iso2016, Celsius0, Celsius0);
    for value in [f64::NAN, f64::INFINITY, f64::NEG_INFINITY, f64::MAX] {
        assert_eq!(cause(convert_by_factor(Density, value, &Basis::STANDARD, &cold)), Cause::Value);
        assert_eq!(cause(convert_by_equations(Density, value, &ISO, &(&cold).into())), Cause::Value);
    }
}
