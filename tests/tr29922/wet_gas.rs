//! The printed figures for wet gas: 10.2 to 10.6, and 8.4.6.

use gascv::Component::*;
use gascv::Method::Iso2016;
use gascv::Temperature::*;
use gascv::{Basis, ComponentData, Stream, WaterReading};

use crate::common::*;
use crate::support::*;
use crate::tolerances::*;

fn saturated(basis: &Basis, gas: &Gas) -> Metered {
    Metered::new(basis, gas).with(Stream::saturate)
}

#[test]
fn saturated_gas_has_the_water_of_10_2() {
    for (t, printed) in [(Celsius0, "0.0060"), (Celsius15, "0.016837"), (Fahrenheit60, "0.0174"), (Celsius20, "0.0231")]
    {
        assert_printed(
            saturated(&basis(Iso2016, Celsius25, t), &example_1()).analysis().composition()[Water],
            printed,
            t.name(),
        );
    }
}

#[test]
fn spectator_water_turns_38_00_into_37_36() {
    // The ideal gas shows the excluded volume alone.
    let ethane = (38.0 * 8.3144621 * 288.15 / 101.325 - 891.51) / (1562.14 - 891.51);
    let gas = Gas::exact(&[(Methane, 1.0 - ethane), (Ethane, ethane)]);
    let (dry, wet) = (
        values(&Basis::STANDARD, &gas.x),
        saturated(&Basis::STANDARD, &gas).with(Stream::spectator_water).estimates().values,
    );
    assert_printed(dry.ideal_gross_cv_volume, "38.00", "dry");
    assert_printed(wet.ideal_gross_cv_volume, "37.36", "saturated");
    assert_printed(wet.net_cv_molar / dry.net_cv_molar, "0.983163", "net");
}

#[test]
fn the_latent_heat_adds_what_10_3_prints_whatever_the_gas_and_only_to_the_gross_value() {
    for (t, printed) in [(Celsius0, "0.012"), (Celsius15, "0.032"), (Fahrenheit60, "0.033"), (Celsius20, "0.042")] {
        for gas in [Gas::pure(Methane), example_3()] {
            let wet = || saturated(&basis(Iso2016, t, t), &gas);
            let [counted, spectator] = [wet(), wet().with(Stream::spectator_water)].map(|gas| gas.estimates().values);
            assert_printed(counted.ideal_gross_cv_volume - spectator.ideal_gross_cv_volume, printed, t.name());
            assert_close(counted.net_cv_volume, spectator.net_cv_volume, ROUNDING, t.name());
        }
    }
}

#[test]
fn water_lowers_z_as_8_4_6_and_10_4_print() {
    let z = |metered: Metered| metered.estimates().values.compression_factor;
    assert_printed(pure(&Basis::STANDARD, Methane).compression_factor, "0.99802", "dry");
    assert_printed(z(saturated(&Basis::STANDARD, &Gas::pure(Methane))), "0.99769", "saturated");

    let pseudo_water = ComponentData { summation_factor: 0.0635, ..Basis::STANDARD.component_data(Water).unwrap() };
    let modified =
        saturated(&Basis::STANDARD, &Gas::pure(Methane)).with(|stream| stream.set_component_data(Water, &pseudo_water));
    assert_printed(z(modified), "0.99799", "with pseudo-water");

    // 10.4 does not say what its typical gas is.
    let typical = Gas::exact(&[(Methane, 0.985), (Nitrogen, 0.015)]);
    assert_printed(values(&Basis::STANDARD, &typical.x).compression_factor, "0.9981", "typical, dry");
    assert_printed(z(saturated(&Basis::STANDARD, &typical)), "0.9977", "typical, saturated");
}

#[test]
fn the_effects_combine_as_formulae_57_and_58() {
    let basis = Basis::new(Iso2016, Celsius25, Celsius20, 101.56).unwrap();
    let mut partly =
        Metered::new(&basis, &example_3()).with(|stream| stream.add_water_channel(WaterReading::PartialPressure));
    partly.readings.push(1.2);
    partly.u_readings.push(0.0);
    for (wet, p_w) in [(saturated(&basis, &example_3()), 2.339), (partly, 1.2)] {
        let (wet, dry, x_w) = (wet.estimates().values, values(&basis, &example_3().x), p_w / 101.56);
        let ideal = dry.ideal_gross_cv_volume * (1.0 - x_w) + 44.013 * x_w * 101.56 / (8.3144621 * 293.15);
        assert_close(wet.gross_cv_volume, ideal / wet.compression_factor, ROUNDING, p_w);
    }
}
