//! Kinds of fault that calorific-value software is known for, each with an input that shows it.

use gascv::Component::{self, *};
use gascv::Temperature::*;
use gascv::{Basis, Cause, Encoding, Method, Property, ReadingUnit, Stream, Text, Units, compute};

use crate::bad_input::{fault, verdict};
use crate::common::*;
use crate::differentiation::assert_equals_differentiation;
use crate::low_z::assert_well_formed;
use crate::matrices::Matrix;
use crate::oracle::TABLE;
use crate::{basis, estimate, tolerances};

#[test]
fn metering_at_25_celsius_falls_back_to_nothing() {
    for t1 in [Celsius25, Celsius0] {
        assert_eq!(fault(Basis::new(Method::Iso2016, t1, Celsius25, 101.325)), Some((Cause::Metering, None)));
    }
}

/// 288.70 K would give 36.875013.
#[test]
fn example_2_needs_exact_sixty_fahrenheit() {
    let gas = estimate(&basis(Fahrenheit60, Fahrenheit60), &example_2());
    assert_printed(gas.values.gross_cv_volume, "36.874304", "gross heat");
}

#[test]
fn under_each_method_a_component_is_counted_or_refused_by_name() {
    for basis in Method::ALL.iter().flat_map(|method| method.conditions()) {
        let heat = |gas: Gas| compute(&basis, &gas.x).map(|results| results.values.ideal_gross_cv_volume);
        let methane = heat(Gas::pure(Methane)).unwrap();
        for (component, row) in Component::ALL.into_iter().zip(TABLE.iter()).skip(1) {
            match heat(Gas::exact(&[(Methane, 0.99), (component, 0.01)])) {
                // The editions differ on whether water has heat.
                Ok(_) if component == Water => {}
                Ok(mixed) => {
                    let (got, expected) = ((mixed / methane - 0.99) / 0.01, row.hc[1] / TABLE[0].hc[1]);
                    let allowed = tolerances::BETWEEN_EDITIONS * expected.max(0.1);
                    assert_within(got, expected, allowed, format_args!("{component}; {basis}"));
                }
                refused => assert_eq!(fault(refused), Some((Cause::UnsupportedComponent, Some(component)))),
            }
        }
    }
}

/// `tables` and `tr_tables` rule out the whole kind.
#[test]
fn decane_and_cyclopentane_have_no_typing_slips() {
    let pure = |component| estimate(&Basis::STANDARD, &Gas::pure(component)).values;
    assert_printed(pure(NDecane).molar_mass, "142.28", "n-decane");
    assert_printed(pure(Cyclopentane).gross_cv_molar, "3322", "cyclopentane");
}

#[test]
fn each_constant_is_the_isomer_that_it_names() {
    for (component, row) in Component::ALL.into_iter().zip(TABLE.iter()) {
        let constant = format!("{component:?}");
        // "Methylpentane2" is 2-methylpentane; "Cis2Butene" and "NButane" read as they stand.
        let stem = constant.trim_end_matches(|letter: char| letter.is_ascii_digit());
        for name in [row.name, &format!("{}{stem}", &constant[stem.len()..])] {
            assert_eq!(name.parse(), Ok(component));
        }
        assert_same_bits(estimate(&Basis::STANDARD, &Gas::pure(component)).values.gross_cv_molar, row.hc[1], component);
    }
    for (isomer, heat) in [(NButane, "2879.76"), (Isobutane, "2870.58")] {
        assert_printed(estimate(&Basis::STANDARD, &Gas::pure(isomer)).values.gross_cv_molar, heat, isomer);
    }
}

#[test]
#[cfg(feature = "old-editions")]
fn each_edition_has_its_own_methane() {
    let by_volume = |heat: f64, gas_constant: f64| heat * 101.325 / (gas_constant * 288.15);
    let editions = [
        (Method::Iso2016, 16.04246, by_volume(891.51, 8.3144621)),
        (Method::Iso1995, 16.043, by_volume(891.56, 8.314510)),
        (Method::Iso1983, 16.0426, 37.696),
        (Method::Nbs1982Virial, 16.043, by_volume(891.24, 8.31441)),
        (Method::Nbs1982Additive, 16.043, by_volume(891.24, 8.31441)),
    ];
    for (method, molar_mass, heat) in editions {
        let gas = estimate(&Basis::new(method, Celsius15, Celsius15, 101.325).unwrap(), &Gas::pure(Methane)).values;
        assert_close(gas.molar_mass, molar_mass, tolerances::VALUE, method.name());
        assert_close(gas.ideal_gross_cv_volume, heat, tolerances::VALUE, method.name());
    }
}

#[test]
fn percent_and_mistyped_analyses_are_refused_unless_normalising_is_asked_for() {
    for (methane, ethane, cause) in
        [(95.0, 5.0, Cause::SumIsPercent), (0.945, 0.05, Cause::Sum), (0.5, 0.0, Cause::Sum)]
    {
        assert_eq!(
            verdict(&Basis::STANDARD, &Gas::exact(&[(Methane, methane), (Ethane, ethane)])),
            Some((cause, None))
        );
    }
    assert!(Cause::SumIsPercent.text().contains("percent"));

    let mut stream = Stream::new(&Basis::STANDARD, ReadingUnit::MoleFraction);
    stream.add_channel(Methane).unwrap();
    assert_eq!(fault(stream.cycle(&[0.995])), Some((Cause::ReadingsTotal, None)));
    stream.normalise(0.99, 1.01).unwrap();
    assert_printed(stream.cycle(&[0.995]).unwrap().values.gross_cv_molar, "891.510000", "normalised");
}

#[test]
fn nan_and_negative_fractions_do_not_pass_as_a_good_sum() {
    let with = |methane, ethane| verdict(&Basis::STANDARD, &Gas::exact(&[(Methane, methane), (Ethane, ethane)]));
    assert_eq!(with(1.0, f64::NAN), Some((Cause::FractionNotFinite, Some(Ethane))));
    assert_eq!(with(1.5, -0.5), Some((Cause::FractionNegative, Some(Ethane))));
}

#[test]
fn an_absent_component_keeps_its_uncertainty() {
    for (u_x, expected) in [(0.0001, "0.0197"), (0.0, "0.0082")] {
        let gas = estimate(&Basis::STANDARD, &Gas::new(&[(Methane, 1.0, 0.0), (NHexane, 0.0, u_x)]));
        assert_printed(gas.uncertainties.gross_cv_volume, expected, u_x);
    }
}

#[test]
fn nitrogen_has_no_heat_and_finite_uncertainties() {
    let gas = estimate(&Basis::STANDARD, &Gas::new(&[(Nitrogen, 1.0, 0.001)]));
    assert_well_formed(&gas);
    assert_eq!((gas.values.gross_wobbe, gas.uncertainties.gross_wobbe), (0.0, 0.0));
    assert!(gas.warnings.is_empty() && gas.uncertainties.density > 0.0);
}

/// Methane's relative density needs u(M_air); ideal hydrogen has no term in Z; the mixture has s < 0.
#[test]
fn no_term_is_missing_from_an_uncertainty_or_left_in_it() {
    let mixture = Gas::new(&[(Hydrogen, 0.95, 0.001), (Methane, 0.05, 0.001)]);
    for gas in [Gas::pure(Methane), Gas::pure(Hydrogen), mixture] {
        for matrix in [Matrix::default(), Matrix::uniform(&[Hydrogen, Methane], -1.0)] {
            assert_equals_differentiation(&Basis::STANDARD, &gas, &matrix);
        }
    }
}

#[test]
fn an_uncertainty_is_standard_until_a_report_expands_it() {
    let gas = Matrix::example_3().estimate(&Basis::STANDARD, &example_3()).unwrap();
    let (value, u) = (gas.values.gross_cv_volume, gas.uncertainties.gross_cv_volume);
    assert_printed(u, "0.016316", "u");
    let report = Text::result(Property::GrossCvVolume, value, u, 2.0, Units::Si, Encoding::Utf8).unwrap();
    assert_eq!(report.as_str(), "39.734 ± 0.033 MJ/m³ (k = 2)");
}

#[test]
fn a_result_depends_on_no_earlier_call_and_no_other_thread() {
    let calls = [(Basis::STANDARD, example_1()), (basis(Celsius25, Celsius0), example_3())];
    let first = calls.map(|(basis, gas)| estimate(&basis, &gas));
    std::thread::scope(|scope| {
        for start in 0..4 {
            scope.spawn(move || {
                for which in (start..start + 500).map(|turn| turn % 2) {
                    let again = estimate(&calls[which].0, &calls[which].1);
                    assert_same_properties(&again.values, &first[which].values, "values");
                    assert_same_properties(&again.uncertainties, &first[which].uncertainties, "uncertainties");
                }
            });
        }
    });
}

#[test]
fn each_number_comes_with_its_method_conditions_and_unit() {
    let cases = [
        (Celsius0, "0 °C", Property::GrossCvVolume, Units::Si, "39.933", "MJ/m³"),
        (Celsius15, "15 °C", Property::GrossCvVolume, Units::Si, "37.779", "MJ/m³"),
        (Fahrenheit60, "60 °F", Property::GrossCvMass, Units::Btu, "23890", "Btu/lb"),
    ];
    for (t, label, property, units, value, unit) in cases {
        let basis = basis(t, t);
        assert_printed(units.express(property, estimate(&basis, &Gas::pure(Methane)).values[property]), value, label);
        assert_eq!(units.unit(property), unit);
        assert_eq!(basis.to_string(), format!("ISO 6976:2016, combustion {label}, metering {label} and 101.325 kPa"));
    }
}

#[test]
fn an_unknown_property_is_refused() {
    assert_eq!([18, usize::MAX].map(Property::from_index), [None; 2]);
    for name in ["", "18", "wobbe", "gross_cv", "gross_cv_volumes"] {
        assert_eq!(fault(name.parse::<Property>()), Some((Cause::UnknownName, None)), "{name:?}");
    }
}
