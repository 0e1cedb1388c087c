//! NBSIR 82-2401: heat at any temperature, and gas that is saturated with water.
#![cfg(feature = "old-editions")]

use std::ptr::{null, null_mut};

use gascv::Component::{self, *};
use gascv::Method::Nbs1982Virial;
use gascv::Temperature::*;
use gascv::ffi::*;
use gascv::{Basis, Cause, Stream, WaterReading, nbs_heat_at, per_component};

use crate::common::*;
use crate::oracle::nbs::*;
use crate::oracle::{self, NBS_METHODS};
use crate::support::*;
use crate::tolerances::*;

/// The heat at 25 °C, moved by Simpson's rule, which is exact for a quadratic heat capacity.
fn by_integration(fuel: Component, kelvin: f64) -> f64 {
    let at_25 = Report::new(&basis(Nbs1982Virial, Celsius25, Celsius25)).gross(fuel);
    if at_25 == 0.0 {
        return 0.0;
    }
    let gain = |t: f64| {
        let of = |gas| {
            let [a, b, c] = [0, 1, 2].map(|column| HEAT_CAPACITY.cell(gas, column).unwrap());
            R * (a + b * 1e-2 * t + c * 1e-5 * t * t)
        };
        atoms(fuel, 'C') * of(CarbonDioxide) + atoms(fuel, 'S') * of(SulfurDioxide) + atoms(fuel, 'H') / 2.0 * 75.29
            - oxygen_demand(fuel) * of(Oxygen)
            - of(fuel)
    };
    let t = kelvin - 273.15;
    at_25 + (25.0 - t) / 6.0 * (gain(t) + 4.0 * gain((t + 25.0) / 2.0) + gain(25.0)) / 1000.0
}

#[test]
fn heat_at_any_temperature_integrates_the_heat_capacities() {
    let (mut random, components) = (Random::new(1), MOLAR_MASS.components());
    let mut gases: Vec<_> = components.iter().copied().map(Gas::pure).collect();
    gases.extend((0..20).map(|_| random.gas(&components)));
    for gas in gases {
        for kelvin in [268.0, 298.15, 308.0, random.uniform(268.0, 308.0)] {
            let expected = sum(&gas.x, |fuel| by_integration(fuel, kelvin));
            assert_close(
                nbs_heat_at(&gas.x, kelvin).unwrap(),
                expected,
                ROUNDING,
                format_args!("{:?}", gas.components()),
            );
        }
    }
}

#[test]
fn heat_at_a_tabulated_temperature_is_the_tabulated_one_but_for_the_kept_cells() {
    for (t, kelvin) in TEMPERATURES.into_iter().zip(KELVIN) {
        let basis = basis(Nbs1982Virial, t, t);
        for fuel in oracle::components(&basis) {
            let expected = match (fuel, t) {
                (NButane, Celsius0) => 2883.197,
                (Benzene, Fahrenheit60) => 3302.859,
                _ => Report::new(&basis).gross(fuel),
            };
            let tolerance = NBS_HEAT_DIGIT + NBS_LIQUID_WATER * atoms(fuel, 'H') / 2.0;
            let got = nbs_heat_at(&Gas::pure(fuel).x, kelvin).unwrap();
            assert_within(got, expected, tolerance, format_args!("{fuel} at {kelvin} K"));
        }
    }
}

#[test]
fn the_examples_of_appendix_8_come_out() {
    for (fuel, printed) in [(Methane, 891.244), (Hydrogen, 286.1485)] {
        assert_within(nbs_heat_at(&Gas::pure(fuel).x, 288.15).unwrap(), printed, NBS_INCREMENTS, fuel);
    }
}

#[test]
fn heat_is_refused_outside_268_to_308_kelvin_and_for_a_bad_gas() {
    for kelvin in [267.999, 308.001, 15.0, f64::NAN, f64::INFINITY] {
        assert_eq!(cause(nbs_heat_at(&Gas::pure(Methane).x, kelvin)), Cause::HeatTemperature, "{kelvin}");
    }
    assert_eq!(cause(nbs_heat_at(&per_component(&[(Methane, 0.5)]), 290.0)), Cause::Sum);
    let error = nbs_heat_at(&per_component(&[(Methane, 0.99), (NHeptane, 0.01)]), 290.0).unwrap_err();
    assert_eq!((error.cause(), error.component()), (Cause::UnsupportedComponent, Some(NHeptane)));
}

#[test]
fn the_c_function_gives_the_same_heat_and_writes_none_when_it_refuses() {
    let (x, mut heat) = (example_3().x, -1.0);
    // SAFETY: each pointer is null or leads to what the header asks for.
    unsafe {
        assert_eq!(gascv_nbs_heat_at(null(), 290.0, &mut heat), GASCV_ERROR_NULL_POINTER);
        assert_eq!(gascv_nbs_heat_at(x.as_ptr(), 290.0, null_mut()), GASCV_ERROR_NULL_POINTER);
        assert_eq!(gascv_nbs_heat_at(x.as_ptr(), 17.0, &mut heat), GASCV_ERROR_HEAT_TEMPERATURE);
        assert_eq!(heat, -1.0);
        assert_eq!(gascv_nbs_heat_at(x.as_ptr(), 290.0, &mut heat), GASCV_OK);
    }
    assert_same_bits(heat, nbs_heat_at(&x, 290.0).unwrap(), "heat");
}

#[test]
fn saturation_follows_wexler_as_table_a7f_prints_it() {
    for (t, printed) in TEMPERATURES.into_iter().zip(["611.213", "1705.32", "1767.34", "3168.74"]) {
        for kpa in [100.0, 101.325, 101.56] {
            let basis = Basis::new(Nbs1982Virial, t, t, kpa).unwrap();
            let wet = Metered::new(&basis, &Gas::pure(Methane)).with(Stream::saturate);
            assert_printed(1000.0 * kpa * wet.analysis().composition()[Water], printed, basis);
        }
    }
}

#[test]
fn the_water_of_a_saturated_gas_dilutes_it_and_adds_no_heat() {
    for basis in NBS_METHODS.into_iter().flat_map(|method| method.conditions()) {
        let wet = Metered::new(&basis, &example_1()).with(Stream::saturate);
        let (got, dry) = (wet.estimates().values, values(&basis, &example_1().x));
        let left = 1.0 - wet.analysis().composition()[Water];
        assert_close(got.ideal_gross_cv_volume, left * dry.ideal_gross_cv_volume, ROUNDING, basis);
        assert_close(got.ideal_net_cv_volume, left * dry.ideal_net_cv_volume, ROUNDING, basis);
        assert_agree(to_array(&got), oracle::values(&basis, wet.analysis().composition()), ROUNDING, basis);
    }
}

#[test]
fn relative_humidity_is_of_the_reports_own_vapour_pressure() {
    let mut humid = Metered::new(&basis(Nbs1982Virial, Celsius25, Celsius25), &Gas::pure(Methane))
        .with(|stream| stream.add_water_channel(WaterReading::RelativeHumidity));
    humid.readings.push(0.5);
    humid.u_readings.push(0.0);
    assert_printed(101_325.0 * humid.analysis().composition()[Water], "1584.37", "p_w");
}
