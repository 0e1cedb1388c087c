//! ISO 6976:2016 and 1995 in the general model.

use super::lanes::*;
use super::{ComponentData, Composition, Duals, Formulae, Gas, Model, MolarMassError, Sink, Source, Terms};
use crate::components::Element;
use crate::four_sums::Edition;
use crate::mixture::{Conditions, Mixture, compression_factor};
use crate::numeric::{UNDEFINED, sqrt, square};
use crate::tables::iso2016::{
    GAS_CONSTANT, U_AIR_COMPRESSION_FACTOR, U_AIR_MOLAR_MASS, U_ATOMIC_WEIGHT, U_GAS_CONSTANT, U_VAPORISATION,
    UNCERTAINTY,
};
use crate::{Basis, Component, Method, PROPERTY_COUNT, Warnings};

pub(super) struct Iso;

/// Only the 2016 tables carry uncertainties.
fn is_2016(basis: &Basis) -> bool {
    basis.method() == Method::Iso2016
}

impl Formulae for Iso {
    fn terms(&self, basis: &Basis, component: Component) -> Terms {
        let Some(row) = Edition::of(basis).map(|edition| edition.row(component)) else { return [UNDEFINED; 4] };
        let ([gross, net], [molar_mass, summation_factor]) = (row.heat.lanes(), row.bulk.lanes());
        [gross, net, molar_mass, summation_factor]
    }

    fn complete(&self, basis: &Basis, component: Component, data: &mut ComponentData) {
        if !is_2016(basis) {
            return;
        }
        let [u_gross_cv_molar, u_summation_factor] = UNCERTAINTY[component];
        let of_atoms =
            Element::ALL.iter().zip(&U_ATOMIC_WEIGHT).map(|(&element, u)| square(component.atoms(element) * u));
        let of_vaporisation = 0.5 * component.atoms(Element::H) * U_VAPORISATION;
        *data = ComponentData {
            u_molar_mass: sqrt(of_atoms.sum()),
            u_summation_factor,
            u_gross_cv_molar,
            u_net_cv_molar: sqrt(square(u_gross_cv_molar) + square(of_vaporisation)),
            ..*data
        };
    }

    fn row(&self, model: &Model<'_>, composition: Composition<'_>, component: Component) -> Lanes {
        self.own_shift(model, composition, component, model.terms(component))
    }

    fn own_shift(
        &self,
        _: &Model<'_>,
        _: Composition<'_>,
        _: Component,
        [gross, net, mass, summation]: Terms,
    ) -> Lanes {
        Lanes::of(&[(GROSS, gross), (NET, net), (MOLAR_MASS, mass), (IMPERFECTION, summation)])
    }

    fn properties(&self, model: &Model<'_>, sums: &Lanes, shift: &Lanes) -> Duals {
        let Some(Edition { conditions: nominal, .. }) = Edition::of(&model.basis) else {
            return [UNDEFINED.into(); PROPERTY_COUNT];
        };
        let sum = |lane| sums.along(shift, lane);
        let conditions = Conditions {
            ideal_molar_density: (sum(MOLAR_DENSITY_ERROR) + 1.0.into()) * nominal.ideal_molar_density,
            pressure_ratio: nominal.pressure_ratio,
            air_molar_mass: sum(AIR_MOLAR_MASS_ERROR) + nominal.air_molar_mass.into(),
            air_compression_factor: sum(AIR_COMPRESSION_FACTOR_ERROR) + nominal.air_compression_factor.into(),
        };
        let z = compression_factor(sum(IMPERFECTION), nominal.pressure_ratio);
        Mixture::from_molar(sum(GROSS), sum(NET), sum(MOLAR_MASS), z, &conditions).properties()
    }

    /// The components' independent errors add up to one for the heat and one for the summation factor.
    fn table_shifts(&self, Gas { model, composition, .. }: &Gas<'_>, sink: Sink<'_>) {
        if !is_2016(&model.basis) {
            return;
        }
        let (mut heat, mut summation, mut hydrogen) = (0.0, 0.0, 0.0);
        for component in composition.present.without(model.own.components()) {
            let (x, [u_heat, u_summation]) = (composition.x[component], UNCERTAINTY[component]);
            summation += square(x * u_summation);
            if model.has_tabulated_heat(component) {
                heat += square(x * u_heat);
                hydrogen += x * component.atoms(Element::H);
            }
        }
        sink(Source::CalorificValues.into(), &Lanes::of(&[(GROSS, sqrt(heat)), (NET, sqrt(heat))]));
        sink(Source::SummationFactors.into(), &Lanes::of(&[(IMPERFECTION, sqrt(summation))]));
        for constant in [
            (NET, 0.5 * hydrogen * U_VAPORISATION),
            (MOLAR_DENSITY_ERROR, U_GAS_CONSTANT / GAS_CONSTANT),
            (AIR_MOLAR_MASS_ERROR, U_AIR_MOLAR_MASS),
            (AIR_COMPRESSION_FACTOR_ERROR, U_AIR_COMPRESSION_FACTOR),
        ] {
            sink(Source::Constants.into(), &Lanes::of(&[constant]));
        }
    }

    fn molar_mass_errors(&self, model: &Model<'_>, each: &mut dyn FnMut(MolarMassError)) {
        if is_2016(&model.basis) {
            Element::ALL
                .iter()
                .zip(&U_ATOMIC_WEIGHT)
                .for_each(|(&element, &u)| each(MolarMassError::Atomic(element, u)));
        }
    }

    fn warnings(&self, model: &Model<'_>, composition: Composition<'_>) -> Warnings {
        Edition::of(&model.basis).map_or(Warnings::NONE, |edition| edition.warnings(composition.x))
    }
}
