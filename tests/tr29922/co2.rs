//! CO2 emission factors.

use gascv::Component::{self, *};
use gascv::Method::Iso2016;
use gascv::Temperature::*;
use gascv::{Analysis, Basis, Co2Emission, Co2Factors, PerComponent, ReadingUnit, Stream, Warnings};

use crate::common::*;
use crate::support::*;
use crate::tolerances::*;

pub fn listed(factors: &Co2Factors) -> [f64; 5] {
    [factors.per_mole, factors.per_mass, factors.per_volume, factors.per_gross_energy, factors.per_net_energy]
}

fn emission(basis: &Basis, gas: &Gas) -> Co2Emission {
    Analysis::of_composition(basis, &gas.x, Some(&gas.u_x)).unwrap().co2_emission()
}

/// An input of ISO 6976:2016 besides the mole fractions.
#[derive(Clone, Copy, PartialEq)]
enum Input {
    Heat(Component),
    Summation(Component),
    AtomicWeight(char),
    Vaporisation,
    GasConstant,
}

/// Table A.2.
const U_ATOMIC_WEIGHTS: [(char, f64); 5] =
    [('C', 0.0004), ('H', 0.000035), ('N', 0.0001), ('O', 0.00015), ('S', 0.0025)];

/// The factors from the components' data, with each input moved by `error` standard uncertainties.
fn by_hand(basis: &Basis, x: &PerComponent, error: &dyn Fn(Input) -> f64) -> [f64; 5] {
    let data = |component| basis.component_data(component).unwrap();
    let molar_mass = |c| {
        let errors = U_ATOMIC_WEIGHTS.map(|(element, u)| atoms(c, element) * u * error(Input::AtomicWeight(element)));
        data(c).molar_mass + errors.iter().sum::<f64>()
    };
    let heat_error = sum(x, |c| data(c).u_gross_cv_molar * error(Input::Heat(c)));
    let gross = sum(x, |c| data(c).gross_cv_molar) + heat_error;
    let net = sum(x, |c| data(c).net_cv_molar - atoms(c, 'H') / 2.0 * 0.004 * error(Input::Vaporisation)) + heat_error;
    let s = sum(x, |c| data(c).summation_factor + data(c).u_summation_factor * error(Input::Summation(c)));
    let z = 1.0 - basis.pressure_kpa() / 101.325 * s * s;
    let volume =
        z * (8.3144621 + 0.0000075 * error(Input::GasConstant)) * basis.metering().kelvin() / basis.pressure_kpa();
    let emitted = sum(x, |c| atoms(c, 'C')) * molar_mass(CarbonDioxide);
    [1.0, sum(x, molar_mass), volume, gross / 1000.0, net / 1000.0].map(|amount| emitted / amount)
}

#[test]
fn methane_emits_its_own_amount_of_co2() {
    let got = listed(&emission(&Basis::STANDARD, &Gas::pure(Methane)).values);
    for (got, printed) in got.into_iter().zip(["44.0095", "2.7433", "1.8650", "49.365", "54.830"]) {
        assert_printed(got, printed, "methane");
    }
}

#[test]
fn factors_and_uncertainties_match_numerical_differentiation_over_every_input() {
    let mut random = Random::new(1);
    let mut gases = vec![example_1(), example_2(), example_3(), Gas::pure(Methane), Gas::pure(CarbonDisulfide)];
    gases.push(Gas::new(&[(Hydrogen, 0.95, 0.002), (CarbonDioxide, 0.05, 0.001), (NHexane, 0.0, 0.0001)]));
    gases.extend((0..3).map(|_| random.natural_gas(&Component::ALL[..48])));
    for basis in [Basis::STANDARD, Basis::new(Iso2016, Celsius25, Celsius0, 95.0).unwrap()] {
        for gas in &gases {
            let of_components = gas.components().into_iter().flat_map(|c| [Input::Heat(c), Input::Summation(c)]);
            let others = U_ATOMIC_WEIGHTS
                .map(|(element, _)| Input::AtomicWeight(element))
                .into_iter()
                .chain([Input::Vaporisation, Input::GasConstant]);
            let mut all = effects(gas, |x| by_hand(&basis, x, &|_| 0.0));
            all.extend(of_components.chain(others).map(|input| {
                central_difference(0.001, |step| {
                    by_hand(&basis, &gas.x, &|other| if other == input { step } else { 0.0 })
                })
            }));
            let (got, what) = (emission(&basis, gas), format!("{basis}: {:?}", gas.components()));
            assert_agree(listed(&got.values), by_hand(&basis, &gas.x, &|_| 0.0), ROUNDING, &what);
            assert_agree(listed(&got.uncertainties), in_quadrature(&all), DIFFERENTIATION, &what);
            assert!(got.warnings.is_empty());
        }
    }
}

#[test]
fn a_stream_carries_its_readings_through_closure() {
    for basis in built_methods().map(metric) {
        let mut stream = Stream::new(&basis, ReadingUnit::MolePercent);
        [Methane, CarbonDioxide].into_iter().for_each(|component| stream.add_channel(component).unwrap());
        stream.add_group(&[(Propane, 0.7), (NHexane, 0.3)]).unwrap();
        stream.normalise(90.0, 110.0).unwrap();
        stream.fix_component(Nitrogen, 0.02, 0.0).unwrap();
        let (readings, u_readings) = ([92.0, 4.0, 2.0], [0.1, 0.05, 0.02]);
        let of = |readings: &[f64], u| Analysis::of_readings(&stream, readings, u).unwrap().co2_emission();

        let x = *Analysis::of_readings(&stream, &readings, None).unwrap().composition();
        let exact = emission(&basis, &Gas { x, u_x: [0.0; 60] });
        let mut all = vec![listed(&exact.uncertainties)];
        all.extend((0..3).map(|channel| {
            central_difference(0.01, |step| {
                let mut moved = readings;
                moved[channel] += step * u_readings[channel];
                listed(&of(&moved, None).values)
            })
        }));
        let got = of(&readings, Some(&u_readings));
        assert_eq!((got.values, got.warnings), (exact.values, exact.warnings));
        assert_agree(listed(&got.uncertainties), in_quadrature(&all), DIFFERENTIATION, basis);
    }
}

#[test]
fn a_factor_by_energy_is_undefined_without_heat_and_one_by_volume_without_z() {
    let dioxide = emission(&Basis::STANDARD, &Gas::pure(CarbonDioxide));
    let density = pure(&Basis::STANDARD, CarbonDioxide).density;
    assert_agree(listed(&dioxide.values), [44.0095, 1.0, density, f64::NAN, f64::NAN], ROUNDING, "CO2");
    assert_within(dioxide.uncertainties.per_mass, 0.0, NO_UNCERTAINTY, "its molar mass cancels");
    assert_undefined(dioxide.uncertainties.per_net_energy, "CO2");
    assert_eq!(dioxide.warnings, Warnings::UNDEFINED);

    let heavy = emission(&Basis::STANDARD, &Gas::pure(NHeptane));
    assert_eq!(listed(&heavy.values).map(f64::is_nan), [false, false, true, false, false]);
    assert_undefined(heavy.uncertainties.per_volume, "n-heptane");
    assert_eq!(heavy.warnings, Warnings::LOW_Z);

    let hydrogen = emission(&Basis::STANDARD, &Gas::pure(Hydrogen));
    assert_eq!((listed(&hydrogen.values), listed(&hydrogen.uncertainties)), ([0.0; 5], [0.0; 5]));
}

#[test]
fn every_method_gives_factors_that_agree_with_its_own_properties() {
    for basis in built_methods().flat_map(|method| method.conditions()) {
        let (got, gas) = (emission(&basis, &example_3()), values(&basis, &example_3().x));
        let per_mole = sum(&example_3().x, |c| atoms(c, 'C')) * basis.component_data(CarbonDioxide).unwrap().molar_mass;
        let per_volume = per_mole / gas.molar_mass * gas.density;
        let per_energy = |molar: f64, by_volume: f64| {
            1000.0 * if molar.is_nan() { per_volume / by_volume } else { per_mole / molar }
        };
        let expected = [
            per_mole,
            per_mole / gas.molar_mass,
            per_volume,
            per_energy(gas.gross_cv_molar, gas.gross_cv_volume),
            per_energy(gas.net_cv_molar, gas.net_cv_volume),
        ];
        assert_agree(listed(&got.values), expected, ROUNDING, basis);
        assert_eq!(got.warnings.contains(Warnings::UNDEFINED), per_volume.is_nan(), "{basis}");
    }
}
