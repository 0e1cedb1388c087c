//! The old editions in a stream, and the user's own data for what they lack.
#![cfg(feature = "old-editions")]

use gascv::Component::*;
use gascv::Method::*;
use gascv::Temperature::*;
use gascv::{Basis, Cause, ComponentData, MAX_RECORD_SIZE, PerComponent, ReadingUnit, Stream, Warnings};

use crate::common::*;
use crate::oracle::nbs::Report;
use crate::oracle::{self, NBS_METHODS, OLD_METHODS, old_bases};
use crate::support::*;
use crate::tolerances::*;

/// Methane, ethane, nitrogen and a group of pentanes, normalised, with fixed helium.
fn chromatograph(basis: &Basis, unit: ReadingUnit) -> Metered {
    let mut stream = Stream::new(basis, unit);
    [Methane, Ethane, Nitrogen].into_iter().for_each(|component| stream.add_channel(component).unwrap());
    stream.add_group(&[(NPentane, 0.6), (Isopentane, 0.4)]).unwrap();
    stream.fix_component(Helium, 0.002, 0.0).unwrap();
    stream.normalise(95.0, 105.0).unwrap();
    Metered { stream, readings: vec![90.1, 5.2, 3.4, 0.6], u_readings: vec![0.1, 0.03, 0.04, 0.02] }
}

/// What that stream makes of these moles.
fn closed(moles: [f64; 4]) -> PerComponent {
    let [methane, ethane, nitrogen, pentanes] = moles.map(|amount| 0.998 * amount / moles.iter().sum::<f64>());
    gascv::per_component(&[
        (Methane, methane),
        (Ethane, ethane),
        (Nitrogen, nitrogen),
        (NPentane, 0.6 * pentanes),
        (Isopentane, 0.4 * pentanes),
        (Helium, 0.002),
    ])
}

#[test]
fn a_cycle_has_the_bits_of_compute_on_its_composition_and_keeps_them_when_reloaded() {
    for basis in old_bases() {
        let metered = chromatograph(&basis, ReadingUnit::MolePercent).with(Stream::saturate);
        let expected = gascv::compute(&basis, metered.analysis().composition()).unwrap();
        let mut record = [0; MAX_RECORD_SIZE];
        let length = metered.stream.save(&mut record).unwrap();
        let reloaded = Stream::load(&record[..length]).unwrap().cycle(&metered.readings).unwrap();
        for got in [metered.stream.cycle(&metered.readings).unwrap(), metered.analysis().results(), reloaded] {
            assert_same_properties(&got.values, &expected.values, basis);
            assert_eq!(got.warnings, expected.warnings);
        }
        assert_same_properties(&metered.estimates().values, &expected.values, basis);
    }
}

#[test]
fn readings_by_mole_and_by_mass_propagate_through_closure_with_the_editions_own_molar_masses() {
    for basis in old_bases() {
        let masses = [Methane, Ethane, Nitrogen, NPentane].map(|c| oracle::values(&basis, &Gas::pure(c).x)[0]);
        for (unit, divisors) in [(ReadingUnit::MolePercent, [1.0; 4]), (ReadingUnit::MassPercent, masses)] {
            let metered = chromatograph(&basis, unit);
            let moved = |channel, step| {
                let reading =
                    |i: usize| metered.readings[i] + if i == channel { step * metered.u_readings[i] } else { 0.0 };
                oracle::values(&basis, &closed(std::array::from_fn(|i| reading(i) / divisors[i])))
            };
            let got = metered.estimates();
            assert_agree(to_array(&got.values), moved(0, 0.0), ROUNDING, basis);

            // The data's part is that of the same composition, known exactly.
            let of_data =
                gascv::compute_with_uncertainty(&basis, metered.analysis().composition(), &[0.0; 60]).unwrap();
            let mut all = vec![to_array(&of_data.uncertainties)];
            all.extend((0..4).map(|channel| central_difference(0.01, |step| moved(channel, step))));
            assert_agree(
                to_array(&got.uncertainties),
                in_quadrature(&all),
                DIFFERENTIATION,
                format_args!("{basis}, {unit:?}"),
            );
        }
    }
}

#[test]
fn water_counts_as_each_edition_tabulates_it() {
    let water = 1.706 / 101.325;
    let wet = |basis: &Basis| Metered::new(basis, &Gas::pure(Methane)).with(Stream::saturate).estimates().values;
    assert_close(wet(&metric(Iso1995)).gross_cv_molar, (1.0 - water) * 891.56 + water * 44.433, ROUNDING, "1995");
    assert_close(wet(&metric(Iso1983)).ideal_gross_cv_volume, (1.0 - water) * 37.696, ROUNDING, "1983");
    let at_60_f = wet(&basis(Iso1983, Fahrenheit60, Fahrenheit60));
    assert_close(at_60_f.ideal_gross_cv_volume, (1.0 - 1.768 / 101.325) * 37.620, ROUNDING, "1983 at 60 °F");
}

#[test]
fn non_combustible_h2s_only_dilutes_under_every_edition() {
    let sour = Gas::exact(&[(Methane, 0.97), (HydrogenSulfide, 0.03)]);
    for basis in OLD_METHODS.map(metric) {
        let got = Metered::new(&basis, &sour).with(Stream::non_combustible_h2s).estimates().values;
        let (methane, burnt) = (pure(&basis, Methane), values(&basis, &sour.x));
        assert_close(got.ideal_gross_cv_volume, 0.97 * methane.ideal_gross_cv_volume, ROUNDING, basis);
        assert_close(got.ideal_net_cv_volume, 0.97 * methane.ideal_net_cv_volume, ROUNDING, basis);
        assert_close(got.density, burnt.density, ROUNDING, basis);
    }
}

#[test]
fn a_component_that_the_edition_lacks_is_refused_with_its_channel_once_it_is_read() {
    for basis in OLD_METHODS.map(metric) {
        let mut stream = Stream::new(&basis, ReadingUnit::MolePercent);
        stream.add_channel(Methane).unwrap();
        stream.add_group(&[(NHexane, 0.9), (NUndecane, 0.1)]).unwrap();
        stream.add_group(&[(NPentane, 0.5), (NHexane, 0.5), (NDodecane, 0.0)]).unwrap();
        assert!(stream.cycle(&[99.9, 0.0, 0.1]).is_ok(), "{basis}");
        let error = stream.cycle(&[99.9, 0.1, 0.0]).unwrap_err();
        assert_eq!(
            (error.cause(), error.component(), error.channel()),
            (Cause::UnsupportedComponent, Some(NUndecane), Some(1))
        );
    }
}

const HEAVY_END: ComponentData = ComponentData {
    molar_mass: 100.0,
    summation_factor: 0.35,
    gross_cv_molar: 4850.0,
    net_cv_molar: 4500.0,
    u_molar_mass: 2.0,
    u_summation_factor: 0.05,
    u_gross_cv_molar: 100.0,
    u_net_cv_molar: 90.0,
};

/// Methane with 1 % of a component that no old edition has.
fn with_heavy_end(basis: &Basis, data: &ComponentData) -> Metered {
    Metered::new(basis, &Gas::exact(&[(Methane, 0.99), (NUndecane, 0.01)]))
        .with(|stream| stream.set_component_data(NUndecane, data))
}

#[test]
fn own_data_stand_in_under_1995() {
    let got = with_heavy_end(&metric(Iso1995), &HEAVY_END).estimates();
    let z = 1.0 - f64::powi(0.99 * 0.0447 + 0.0035, 2);
    assert!(got.warnings.is_empty());
    assert_close(
        got.values.gross_cv_volume,
        (0.99 * 891.56 + 48.5) * 101.325 / (8.314510 * 288.15 * z),
        ROUNDING,
        "gross",
    );
    assert_close(got.values.relative_density, (0.99 * 16.043 + 1.0) / 28.9626 * 0.99958 / z, ROUNDING, "G");
}

#[test]
fn own_data_become_volumetric_under_1983_as_its_own_did() {
    let got = with_heavy_end(&metric(Iso1983), &HEAVY_END).estimates().values;
    let (z, volume) = (1.0 - f64::powi(0.99 * 0.0447 + 0.0035, 2), 8.31434 * 288.15 / 101.325);
    assert_close(got.gross_cv_volume, (0.99 * 37.696 + 48.5 / volume) / z, ROUNDING, "gross");
    assert_close(got.density, (0.99 * 0.6785 + 1.0 / volume) / z, ROUNDING, "density");
    assert_close(got.ideal_relative_density, 0.99 * 0.5539 + 1.0 / 28.9641, ROUNDING, "d");

    let basis = basis(Iso1983, Celsius25, Celsius0);
    let data = basis.component_data(Methane).unwrap();
    let own = Metered::new(&basis, &Gas::pure(Methane)).with(|stream| stream.set_component_data(Methane, &data));
    assert_agree(to_array(&own.estimates().values), to_array(&pure(&basis, Methane)), ISO1983_TABLES, "methane");
}

#[test]
fn own_data_give_a_virial_coefficient_under_nbsir() {
    let basis = metric(Nbs1982Additive);
    let report = Report::new(&basis);
    let got = with_heavy_end(&basis, &HEAVY_END).estimates();
    let z = 0.99 * report.z(-47.0) + 0.01 * report.z(-0.35 * 0.35 * report.ideal_volume());
    assert_close(got.values.compression_factor, z, ROUNDING, "Z");

    for basis in NBS_METHODS.map(metric) {
        let got = with_heavy_end(&basis, &HEAVY_END).estimates();
        let ideal = 0.99 * 891.24 + 48.5;
        assert_close(got.values.ideal_gross_cv_volume, 1000.0 * ideal / report.ideal_volume(), ROUNDING, basis);
        assert_within(got.values.gross_cv_molar, ideal, NBS_REAL_HEAT, basis);
        assert_eq!(got.warnings, Warnings::ESTIMATED | Warnings::UNDEFINED);
    }
}

#[test]
fn an_own_summation_factor_above_a_half_leaves_additive_volumes_without_z_but_with_molar_heats() {
    let got =
        with_heavy_end(&metric(Nbs1982Additive), &ComponentData { summation_factor: 0.6, ..HEAVY_END }).estimates();
    assert_undefined(got.values.compression_factor, "Z");
    assert_undefined(got.values.gross_cv_volume, "by volume");
    assert_within(got.values.gross_cv_molar, 0.99 * 891.24 + 48.5, NBS_REAL_HEAT, "by mole");
}

#[test]
fn the_uncertainties_of_own_data_propagate_under_every_edition() {
    let changes: [fn(&mut ComponentData, f64); 3] = [
        |data, part| data.molar_mass += part * data.u_molar_mass,
        |data, part| data.summation_factor += part * data.u_summation_factor,
        |data, part| {
            data.gross_cv_molar += part * data.u_gross_cv_molar;
            data.net_cv_molar += part * data.u_net_cv_molar;
        },
    ];
    let exact = ComponentData {
        u_molar_mass: 0.0,
        u_summation_factor: 0.0,
        u_gross_cv_molar: 0.0,
        u_net_cv_molar: 0.0,
        ..HEAVY_END
    };
    for basis in old_bases() {
        let mut all = vec![to_array(&with_heavy_end(&basis, &exact).estimates().uncertainties)];
        all.extend(changes.map(|change| {
            central_difference(0.001, |part| {
                let mut data = HEAVY_END;
                change(&mut data, part);
                to_array(&with_heavy_end(&basis, &data).estimates().values)
            })
        }));
        let got = with_heavy_end(&basis, &HEAVY_END).estimates().uncertainties;
        assert_agree(to_array(&got), in_quadrature(&all), DIFFERENTIATION, basis);
    }
}

#[test]
fn own_data_let_nbsir_take_h2s_at_0_c() {
    let (basis, sour) =
        (basis(Nbs1982Virial, Celsius0, Celsius0), Gas::exact(&[(Methane, 0.99), (HydrogenSulfide, 0.01)]));
    let metered = Metered::new(&basis, &sour);
    assert_eq!(cause(metered.stream.cycle(&metered.readings)), Cause::UnsupportedComponent);
    let data = crate::support::basis(Iso2016, Celsius0, Celsius0).component_data(HydrogenSulfide).unwrap();
    let got = metered.with(|stream| stream.set_component_data(HydrogenSulfide, &data)).estimates().values;
    let expected = 1000.0 * (0.99 * 892.65 + 0.01 * data.gross_cv_molar) / Report::new(&basis).ideal_volume();
    assert_close(got.ideal_gross_cv_volume, expected, ROUNDING, "gross");
}

#[test]
fn an_editions_data_given_back_as_own_change_nothing() {
    let gas = example_3();
    for basis in
        [metric(Iso1995), metric(Nbs1982Virial), Basis::new(Nbs1982Additive, Celsius0, Celsius0, 100.0).unwrap()]
    {
        let mut metered = Metered::new(&basis, &gas);
        for component in gas.components() {
            metered.stream.set_component_data(component, &basis.component_data(component).unwrap()).unwrap();
        }
        assert_agree(to_array(&metered.estimates().values), oracle::values(&basis, &gas.x), ROUNDING, basis);
    }
}
