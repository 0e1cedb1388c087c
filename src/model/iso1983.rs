//! ISO 6976:1983, which sums its tabulated values by volume.

use super::lanes::*;
use super::{ComponentData, Composition, Formulae, Model};
use crate::Temperature::*;
use crate::mixture::{Mixture, compression_factor};
use crate::numeric::{Dual, UNDEFINED};
use crate::tables::iso1983::{self, *};
use crate::tables::row;
use crate::{Basis, Component, Properties};

/// Ideal-gas values, in MJ/m³ and kg/m³.
const GROSS_VOLUME: Lane = SPARE[0];
const NET_VOLUME: Lane = SPARE[1];
const IDEAL_DENSITY: Lane = SPARE[2];
const IDEAL_RELATIVE_DENSITY: Lane = SPARE[3];
/// The mole fraction of hydrogen.
const HYDROGEN: Lane = SPARE[4];

pub(super) struct Iso1983;

/// The cell for the metering temperature. At 60 °F only calorific values are tabulated.
fn at_metering(cells: &[f64; 2], basis: &Basis) -> f64 {
    cells.get(basis.metering() as usize).copied().unwrap_or(UNDEFINED)
}

/// The cell of Tables 3 to 7, in MJ/m³.
fn by_volume(cells: &[f64; 5], basis: &Basis) -> f64 {
    let kilojoules = match (basis.combustion(), basis.metering()) {
        (Celsius25, _) => cells[0],
        (Celsius0, _) => cells[1],
        (Celsius15, Celsius0) => cells[2],
        (Celsius15, _) => cells[3],
        _ => cells[4],
    };
    kilojoules / 1000.0
}

impl Formulae for Iso1983 {
    fn tabulated(&self, Model { basis, .. }: &Model<'_>, component: Component) -> ComponentData {
        let (molar_mass, gross, net) = row!(MOLAR, component).map_or((0.0, 0.0, 0.0), |row| (row.1, row.2, row.3));
        let [gross_cv_molar, net_cv_molar] =
            if basis.combustion() == Celsius25 { [gross, net] } else { [UNDEFINED; 2] };
        let summation_factor = at_metering(row!(SUMMATION_FACTOR, component).map_or(&[0.0; 2], |row| &row.1), basis);
        ComponentData { molar_mass, summation_factor, gross_cv_molar, net_cv_molar, ..Default::default() }
    }

    /// The printed numbers stand: working them out from the molar ones changes last digits.
    fn row(&self, model: &Model<'_>, composition: Composition<'_>, component: Component) -> Lanes {
        let mut row = self.own_shift(model, composition, component, model.terms(component));
        if let (None, Some((_, relative, densities))) = (model.own.find(component), row!(DENSITY, component)) {
            let heats = row!(VOLUMETRIC, component).filter(|_| model.has_tabulated_heat(component));
            row[GROSS_VOLUME] = heats.map_or(0.0, |row| by_volume(&row.1, &model.basis));
            row[NET_VOLUME] = heats.map_or(0.0, |row| by_volume(&row.2, &model.basis));
            row[IDEAL_DENSITY] = at_metering(densities, &model.basis);
            row[IDEAL_RELATIVE_DENSITY] = *relative;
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
        [gross, net, mass, summation]: [f64; 4],
    ) -> Lanes {
        // Table 7 fits 288.71 K.
        let kelvin = if model.basis.metering() == Fahrenheit60 { 288.71 } else { model.basis.metering().kelvin() };
        let molar_density = model.basis.pressure_kpa() / (GAS_CONSTANT * kelvin);
        Lanes::of([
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
    fn properties(&self, model: &Model<'_>, sums: &Lanes, shift: &Lanes) -> Properties<Dual> {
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
            air_compression_factor: at_metering(&AIR_COMPRESSION_FACTOR, &model.basis).into(),
        }
        .dual_properties()
    }
}
