//! ISO 6976:1983, which sums its tabulated values by volume.

use super::lanes::*;
use super::{Composition, Duals, Formulae, Model, Terms};
use crate::Temperature::*;
use crate::mixture::{Mixture, compression_factor};
use crate::numeric::UNDEFINED;
use crate::tables::iso1983::{self, *};
use crate::{Basis, Component};

/// Ideal-gas values, in MJ/m³ and kg/m³.
const GROSS_VOLUME: Lane = SPARE[0];
const NET_VOLUME: Lane = SPARE[1];
const IDEAL_DENSITY: Lane = SPARE[2];
const IDEAL_RELATIVE_DENSITY: Lane = SPARE[3];
/// The mole fraction of hydrogen.
const HYDROGEN: Lane = SPARE[4];

pub(super) struct Iso1983;

/// The column of Tables 3 to 7 for a gross value.
fn volumetric_column(basis: &Basis) -> usize {
    match (basis.combustion(), basis.metering()) {
        (Celsius25, _) => 0,
        (Celsius0, _) => 1,
        (Celsius15, Celsius0) => 2,
        (Celsius15, _) => 3,
        _ => 4,
    }
}

// At 60 °F only calorific values are tabulated, so the cells for that metering temperature are NaN.
impl Formulae for Iso1983 {
    fn terms(&self, basis: &Basis, component: Component) -> Terms {
        let molar = |column| MOLAR.at(component, column).unwrap_or(UNDEFINED);
        let heat = |column| if basis.combustion() == Celsius25 { molar(column) } else { UNDEFINED };
        let lacking =
            if component == Component::Hydrogen && basis.metering() != Fahrenheit60 { 0.0 } else { UNDEFINED };
        [heat(1), heat(2), molar(0), SUMMATION_FACTOR.at(component, basis.metering() as usize).unwrap_or(lacking)]
    }

    /// The printed numbers stand: working them out from the molar ones changes last digits.
    fn row(&self, model: &Model<'_>, composition: Composition<'_>, component: Component) -> Lanes {
        let mut row = self.own_shift(model, composition, component, model.terms(component));
        if !model.own.has(component) {
            let heat = |offset| {
                let kilojoules = VOLUMETRIC.at(component, volumetric_column(&model.basis) + offset);
                kilojoules.filter(|_| !model.is_spectator(component)).unwrap_or(0.0) / 1000.0
            };
            (row[GROSS_VOLUME], row[NET_VOLUME]) = (heat(0), heat(5));
            row[IDEAL_RELATIVE_DENSITY] = DENSITY.at(component, 0).unwrap_or(UNDEFINED);
            row[IDEAL_DENSITY] = DENSITY.at(component, 1 + model.basis.metering() as usize).unwrap_or(UNDEFINED);
        }
        row[HYDROGEN] = if component == Component::Hydrogen { 1.0 } else { 0.0 };
        row
    }

    /// The user's molar data become volumetric ones as the edition's own did.
    fn own_shift(
        &self,
        model: &Model<'_>,
        _: Composition<'_>,
        _: Component,
        [gross, net, mass, summation]: Terms,
    ) -> Lanes {
        // Table 7 fits 288.71 K.
        let kelvin = if model.basis.metering() == Fahrenheit60 { 288.71 } else { model.basis.metering().kelvin() };
        let molar_density = model.basis.pressure_kpa() / (GAS_CONSTANT * kelvin);
        Lanes::of(&[
            (GROSS, gross),
            (NET, net),
            (MOLAR_MASS, mass),
            (IMPERFECTION, summation),
            (GROSS_VOLUME, gross * molar_density),
            (NET_VOLUME, net * molar_density),
            (IDEAL_DENSITY, mass * molar_density),
            (IDEAL_RELATIVE_DENSITY, mass / iso1983::AIR_MOLAR_MASS),
        ])
    }

    /// Formulae (1) to (7). The edition defines no Wobbe index; its results determine one.
    fn properties(&self, model: &Model<'_>, sums: &Lanes, shift: &Lanes) -> Duals {
        let sum = |lane| sums.along(shift, lane);
        let hydrogen = sum(HYDROGEN);
        let z =
            compression_factor(sum(IMPERFECTION), 1.0) + (hydrogen * 2.0 - hydrogen * hydrogen) * HYDROGEN_COEFFICIENT;
        Mixture {
            molar_mass: sum(MOLAR_MASS),
            compression_factor: z,
            gross_cv_molar: sum(GROSS),
            net_cv_molar: sum(NET),
            ideal_gross_cv_volume: sum(GROSS_VOLUME),
            ideal_net_cv_volume: sum(NET_VOLUME),
            ideal_density: sum(IDEAL_DENSITY),
            ideal_relative_density: sum(IDEAL_RELATIVE_DENSITY),
            air_compression_factor: AIR_COMPRESSION_FACTOR
                .get(model.basis.metering() as usize)
                .map_or(UNDEFINED, |z| *z)
                .into(),
        }
        .properties()
    }
}
