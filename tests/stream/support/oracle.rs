//! The whole pipeline written plainly, with no derivatives and no care for speed. From the library
//! it takes only the components' tabulated data, which have tests of their own.

use gascv::Component::{self, *};
use gascv::{COMPONENT_COUNT, Method, PROPERTY_COUNT, PerComponent, Temperature, WaterReading};

use super::setup::{Channel, Closure, Setup};

/// ISO 6976:2016, Table A.2: each element with the standard uncertainty of its atomic weight.
pub const ELEMENTS: [(&str, f64); 8] =
    [("C", 4e-4), ("H", 3.5e-5), ("N", 1e-4), ("O", 1.5e-4), ("S", 2.5e-3), ("He", 1e-6), ("Ne", 3e-4), ("Ar", 5e-4)];

/// A stream with one analysis.
#[derive(Clone, Debug)]
pub struct Case {
    pub setup: Setup,
    pub readings: Vec<f64>,
    pub u_readings: Vec<f64>,
}

/// How far the tables and constants are moved from their printed values.
#[derive(Clone)]
pub struct TableErrors {
    pub heat: PerComponent,
    pub summation: PerComponent,
    pub atomic_weight: [f64; 8],
    pub vaporisation: f64,
    pub gas_constant: f64,
    pub air_molar_mass: f64,
    pub air_compression_factor: f64,
}

pub const AS_PRINTED: TableErrors = TableErrors {
    heat: [0.0; COMPONENT_COUNT],
    summation: [0.0; COMPONENT_COUNT],
    atomic_weight: [0.0; 8],
    vaporisation: 0.0,
    gas_constant: 0.0,
    air_molar_mass: 0.0,
    air_compression_factor: 0.0,
};

/// Counted from the formula, which may name an element twice, as CH3OH does.
fn atoms(component: Component, element: &str) -> f64 {
    let (mut rest, mut count) = (component.formula(), 0.0);
    while !rest.is_empty() {
        let end = rest[1..].find(char::is_uppercase).map_or(rest.len(), |place| place + 1);
        if let Some(digits) = rest[..end].strip_prefix(element) {
            count += if digits.is_empty() { 1.0 } else { digits.parse().unwrap_or(0.0) };
        }
        rest = &rest[end..];
    }
    count
}

struct Data {
    molar_mass: f64,
    summation: f64,
    gross: f64,
    net: f64,
}

fn data(setup: &Setup, errors: &TableErrors, component: Component) -> Data {
    let own = setup.own.iter().find(|own| own.0 == component).map(|own| own.1);
    let given = own.unwrap_or_else(|| setup.basis.component_data(component).unwrap());
    let mut data = Data {
        molar_mass: given.molar_mass,
        summation: given.summation_factor,
        gross: given.gross_cv_molar,
        net: given.net_cv_molar,
    };
    if own.is_none() {
        for ((element, _), error) in ELEMENTS.iter().zip(errors.atomic_weight).filter(|(_, error)| *error != 0.0) {
            data.molar_mass += atoms(component, element) * error;
        }
        data.summation += errors.summation[component];
        data.gross += errors.heat[component];
        data.net += errors.heat[component] - errors.vaporisation * atoms(component, "H") / 2.0;
    }
    if setup.is_spectator(component) { Data { gross: 0.0, net: 0.0, ..data } } else { data }
}

/// kPa: ISO/TR 29922, Table 9. NBSIR 82-2401 has its own.
fn saturation_pressure(setup: &Setup) -> f64 {
    assert!(!matches!(setup.basis.method(), Method::Nbs1982Virial | Method::Nbs1982Additive));
    match setup.basis.metering() {
        Temperature::Celsius0 => 0.611,
        Temperature::Celsius15 => 1.706,
        Temperature::Fahrenheit60 => 1.768,
        _ => 2.339,
    }
}

impl Case {
    pub fn raw_total(&self) -> f64 {
        let channels = self.setup.channels.iter().zip(&self.readings);
        channels.filter(|(channel, _)| !matches!(channel, Channel::Water(_))).map(|(_, reading)| reading).sum()
    }

    /// The moles of each measured component in one mole, or one gram, of dry gas.
    fn measured_moles(&self, molar_mass: &dyn Fn(Component) -> f64) -> PerComponent {
        let mut moles = [0.0; COMPONENT_COUNT];
        for (channel, reading) in self.setup.channels.iter().zip(&self.readings) {
            let members = match channel {
                Channel::Single(component) => &vec![(*component, 1.0, 0.0)],
                Channel::Group(members) => members,
                Channel::Water(_) => continue,
            };
            let per_unit = |component| if self.setup.by_mass() { molar_mass(component) } else { 1.0 };
            let size: f64 = members.iter().map(|&(component, share, _)| share * per_unit(component)).sum();
            for &(component, share, _) in members {
                moles[component] += reading / self.setup.whole() * share / size;
            }
        }
        moles
    }

    pub fn dry_composition(&self, errors: &TableErrors) -> PerComponent {
        let setup = &self.setup;
        let molar_mass = |component| data(setup, errors, component).molar_mass;
        let moles = self.measured_moles(&molar_mass);
        let scaled_by = |scale: f64| {
            let mut x = moles.map(|moles| moles * scale);
            setup.fixed.iter().for_each(|&(component, fraction, _)| x[component] = fraction);
            x
        };
        let sum = |x: &PerComponent| x.iter().sum::<f64>();
        match (setup.closure, setup.by_mass()) {
            (Closure::AsGiven, false) => scaled_by(1.0),
            (Closure::AsGiven | Closure::Normalised(..), _) => scaled_by((1.0 - sum(&scaled_by(0.0))) / sum(&moles)),
            (Closure::ByDifference(rest, ..), false) => {
                let mut x = scaled_by(1.0);
                x[rest] = 1.0 - sum(&x);
                x
            }
            (Closure::ByDifference(rest, ..), true) => {
                // Weigh out some grams of gas, fill them up with the remainder, and count the moles.
                let weighed = |grams: f64| {
                    let mut x = scaled_by(grams);
                    let others = Component::ALL.into_iter().filter(|&component| x[component] != 0.0);
                    x[rest] = (grams - others.map(|c| x[c] * molar_mass(c)).sum::<f64>()) / molar_mass(rest);
                    x
                };
                // That count is linear in the grams, and must be 1.
                let (at_0, at_20) = (sum(&weighed(0.0)), sum(&weighed(20.0)));
                weighed(20.0 * (1.0 - at_0) / (at_20 - at_0))
            }
        }
    }

    fn water_fraction(&self) -> Option<f64> {
        let pressure = self.setup.basis.pressure_kpa();
        let saturated = || saturation_pressure(&self.setup) / pressure;
        let read = self.setup.channels.iter().zip(&self.readings).find_map(|(channel, &reading)| match channel {
            Channel::Water(WaterReading::MoleFraction) => Some(reading),
            Channel::Water(WaterReading::PartialPressure) => Some(reading / pressure),
            Channel::Water(_) => Some(reading * saturated()),
            _ => None,
        });
        read.or_else(|| self.setup.saturated.then(saturated))
    }

    pub fn composition(&self, errors: &TableErrors) -> PerComponent {
        let mut x = self.dry_composition(errors);
        if let Some(water) = self.water_fraction() {
            x = x.map(|dry| dry * (1.0 - water));
            x[Water] = water;
        }
        x
    }

    /// By ISO 6976:2016, in the order of `Property::ALL`.
    pub fn properties(&self, x: &PerComponent, errors: &TableErrors) -> [f64; PROPERTY_COUNT] {
        let (mut gross, mut net, mut mass, mut summation) = (0.0, 0.0, 0.0, 0.0);
        for component in Component::ALL.into_iter().filter(|&component| x[component] != 0.0) {
            let data = data(&self.setup, errors, component);
            gross += x[component] * data.gross;
            net += x[component] * data.net;
            mass += x[component] * data.molar_mass;
            summation += x[component] * data.summation;
        }
        let (kelvin, air_at_p0) = match self.setup.basis.metering() {
            Temperature::Celsius0 => (273.15, 0.999419),
            Temperature::Celsius15 => (288.15, 0.999595),
            Temperature::Fahrenheit60 => (273.15 + 140.0 / 9.0, 0.999601),
            _ => (293.15, 0.999645),
        };
        let pressure = self.setup.basis.pressure_kpa();
        let z = 1.0 - pressure / 101.325 * summation * summation;
        let z_air = 1.0 - pressure / 101.325 * (1.0 - air_at_p0) + errors.air_compression_factor;
        let ideal_moles = pressure / ((8.3144621 + errors.gas_constant) * kelvin);
        let ideal_g = mass / (28.96546 + errors.air_molar_mass);
        let by_volume = |moles: f64, g: f64| {
            [gross * moles, net * moles, mass * moles, g, gross * moles / g.sqrt(), net * moles / g.sqrt()]
        };
        let molar = [mass, z, gross, net, gross / mass, net / mass];
        let all = [molar, by_volume(ideal_moles / z, ideal_g * z_air / z), by_volume(ideal_moles, ideal_g)];
        all.as_flattened().try_into().unwrap()
    }

    /// kg of CO2 from a kmol of the gas.
    pub fn co2_per_mole(&self, x: &PerComponent, errors: &TableErrors) -> f64 {
        let present = Component::ALL.into_iter().filter(|&component| x[component] != 0.0);
        present.map(|c| x[c] * atoms(c, "C")).sum::<f64>() * data(&self.setup, errors, CarbonDioxide).molar_mass
    }
}
