//! Each cell of the library's tables against a second copy, its atoms and its trend in temperature.

use gascv::Temperature::*;
use gascv::{Basis, Component, ComponentData, Estimates, Method, Property};

use crate::common::{Gas, assert_close, assert_same_bits, assert_within};
use crate::oracle::{ATOMIC_WEIGHTS, CELSIUS, L, TABLE, molar_mass_covariance};
use crate::{COMBUSTION, METERING, basis, estimate, temperature_pairs, tolerances};

fn by_combustion(component: Component) -> [ComponentData; 5] {
    COMBUSTION.map(|t1| basis(t1, Celsius0).component_data(component).unwrap())
}

fn summation_factors(component: Component) -> [f64; 4] {
    METERING.map(|t2| basis(Celsius0, t2).component_data(component).unwrap().summation_factor)
}

/// What the parabola through three columns gives for another.
fn parabola(cells: &[f64], through: [usize; 3], column: usize) -> f64 {
    let weight = |i: usize| -> f64 {
        let others = through.iter().filter(|&&j| j != i);
        others.map(|&j| (CELSIUS[column] - CELSIUS[j]) / (CELSIUS[i] - CELSIUS[j])).product()
    };
    through.iter().map(|&i| cells[i] * weight(i)).sum()
}

#[test]
fn components_are_in_the_order_of_table_1() {
    assert_eq!(TABLE.len(), gascv::COMPONENT_COUNT);
    for (slot, (component, row)) in Component::ALL.into_iter().zip(TABLE.iter()).enumerate() {
        assert_eq!((component.slot(), Component::from_slot(slot)), (slot, Some(component)));
        assert_eq!((component.name(), component.formula()), (row.name, row.formula));
        assert_eq!(component.cas_number(), row.cas_number);
        assert!(Method::Iso2016.has_component(component));
    }
    assert_eq!([60, 64, usize::MAX].map(Component::from_slot), [None; 3]);
}

#[test]
fn cas_numbers_have_their_check_digits() {
    for component in Component::ALL {
        let mut digits = component.cas_number().chars().rev().filter_map(|digit| digit.to_digit(10));
        let check = digits.next().unwrap();
        assert_eq!((1..).zip(digits).map(|(place, digit)| place * digit).sum::<u32>() % 10, check, "{component}");
    }
}

#[test]
fn every_cell_is_as_tabulated_in_the_query_and_in_the_calculation() {
    for (pair, (t1, t2)) in temperature_pairs().enumerate() {
        for (component, row) in Component::ALL.into_iter().zip(TABLE.iter()) {
            let data = basis(t1, t2).component_data(component).unwrap();
            let got = [data.gross_cv_molar, data.u_gross_cv_molar, data.summation_factor, data.u_summation_factor];
            assert_eq!(got, [row.hc[pair / 4], row.u_hc, row.s[pair % 4], row.u_s], "{component} at {t1:?}, {t2:?}");

            let Estimates { values, uncertainties, .. } = estimate(&basis(t1, t2), &Gas::pure(component));
            assert_same_bits(values.molar_mass, data.molar_mass, component);
            assert_same_bits(values.gross_cv_molar, data.gross_cv_molar, component);
            assert_same_bits(values.net_cv_molar, data.net_cv_molar, component);
            assert_close(data.u_net_cv_molar, uncertainties.net_cv_molar, tolerances::VALUE, component);
        }
    }
}

#[test]
fn molar_masses_and_their_uncertainties_follow_from_the_atoms() {
    for (component, row) in Component::ALL.into_iter().zip(TABLE.iter()) {
        let data = Basis::STANDARD.component_data(component).unwrap();
        let molar_mass = row.atoms.iter().zip(ATOMIC_WEIGHTS).map(|(atoms, weight)| atoms * weight).sum();
        let u = molar_mass_covariance(&row.atoms, &row.atoms).sqrt();
        assert_close(data.molar_mass, molar_mass, tolerances::VALUE, component);
        assert_close(data.u_molar_mass, u, tolerances::VALUE, component);
    }
}

#[test]
fn net_heats_lack_the_condensation_of_the_water_that_the_atoms_make() {
    for (component, row) in Component::ALL.into_iter().zip(TABLE.iter()) {
        for (data, l) in by_combustion(component).into_iter().zip(L) {
            assert_close(data.net_cv_molar, data.gross_cv_molar - l * row.atoms[1] / 2.0, tolerances::VALUE, component);
        }
    }
    assert_eq!(
        by_combustion(Component::Water).map(|data| (data.gross_cv_molar, data.net_cv_molar)),
        L.map(|l| (l, 0.0))
    );
}

#[test]
fn heats_are_smooth_in_temperature() {
    for component in Component::ALL {
        let heats = by_combustion(component).map(|data| data.gross_cv_molar);
        for column in [2, 3] {
            assert_within(heats[column], parabola(&heats, [0, 1, 4], column), tolerances::HEAT_TREND, component);
        }
    }
}

#[test]
fn summation_factors_fall_smoothly_with_temperature() {
    use Component::{Helium, Hydrogen, Neon};
    for component in Component::ALL {
        let s = summation_factors(component);
        if [Hydrogen, Helium, Neon].contains(&component) {
            assert_eq!(s, [-0.01; 4]);
        } else {
            assert!(s.is_sorted_by(|colder, warmer| colder > warmer) && s[3] > 0.0, "{component}: {s:?}");
            assert_within(s[2], parabola(&s, [0, 1, 3], 2), tolerances::SUMMATION_TREND, component);
        }
    }
}

#[test]
fn properties_have_their_places_names_and_units() {
    let expected = [
        ("molar_mass", "kg/kmol"),
        ("compression_factor", "1"),
        ("gross_cv_molar", "kJ/mol"),
        ("net_cv_molar", "kJ/mol"),
        ("gross_cv_mass", "MJ/kg"),
        ("net_cv_mass", "MJ/kg"),
        ("gross_cv_volume", "MJ/m³"),
        ("net_cv_volume", "MJ/m³"),
        ("density", "kg/m³"),
        ("relative_density", "1"),
        ("gross_wobbe", "MJ/m³"),
        ("net_wobbe", "MJ/m³"),
        ("ideal_gross_cv_volume", "MJ/m³"),
        ("ideal_net_cv_volume", "MJ/m³"),
        ("ideal_density", "kg/m³"),
        ("ideal_relative_density", "1"),
        ("ideal_gross_wobbe", "MJ/m³"),
        ("ideal_net_wobbe", "MJ/m³"),
    ];
    for (index, (name, unit)) in expected.into_iter().enumerate() {
        let property = Property::from_index(index).unwrap();
        assert_eq!((property.index(), property.name(), property.unit()), (index, name, unit));
        assert_eq!(format!(" {} ", name.to_uppercase()).parse(), Ok(property));
    }
}
