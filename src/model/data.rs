//! One component's data, from an edition or from the user.

use super::Model;
use crate::components::Slots;
use crate::composition::check_uncertainty;
use crate::numeric::finite_or_undefined;
use crate::{Basis, Cause, Component, Error};

/// One component's data at some reference conditions, with standard uncertainties.
///
/// The errors of the gross and the net value are taken as one and the same, scaled.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct ComponentData {
    /// kg/kmol.
    pub molar_mass: f64,
    /// At the metering temperature and 101.325 kPa; negative for a gas with Z > 1.
    pub summation_factor: f64,
    /// Of the ideal gas at the combustion temperature, kJ/mol.
    pub gross_cv_molar: f64,
    /// Of the ideal gas at the combustion temperature, kJ/mol.
    pub net_cv_molar: f64,
    /// kg/kmol.
    pub u_molar_mass: f64,
    /// A pure number.
    pub u_summation_factor: f64,
    /// kJ/mol.
    pub u_gross_cv_molar: f64,
    /// kJ/mol.
    pub u_net_cv_molar: f64,
}

impl ComponentData {
    /// The fields in their order.
    pub(crate) const fn to_array(self) -> [f64; 8] {
        [
            self.molar_mass,
            self.summation_factor,
            self.gross_cv_molar,
            self.net_cv_molar,
            self.u_molar_mass,
            self.u_summation_factor,
            self.u_gross_cv_molar,
            self.u_net_cv_molar,
        ]
    }

    pub(crate) const fn from_array(fields: [f64; 8]) -> Self {
        Self {
            molar_mass: fields[0],
            summation_factor: fields[1],
            gross_cv_molar: fields[2],
            net_cv_molar: fields[3],
            u_molar_mass: fields[4],
            u_summation_factor: fields[5],
            u_gross_cv_molar: fields[6],
            u_net_cv_molar: fields[7],
        }
    }

    /// The limits keep every later product finite. They are too wide to catch a wrong unit.
    pub(crate) fn check(&self) -> Result<(), Cause> {
        let (mass, summation, heat) = (1000.0, 10.0, 100_000.0);
        let plausible = (1.0..=mass).contains(&self.molar_mass)
            && self.summation_factor.abs() <= summation
            && (0.0..=self.gross_cv_molar).contains(&self.net_cv_molar)
            && self.gross_cv_molar <= heat;
        if !plausible {
            return Err(Cause::OwnData);
        }
        check_uncertainty(self.u_molar_mass, self.molar_mass)?;
        check_uncertainty(self.u_summation_factor, summation)?;
        check_uncertainty(self.u_gross_cv_molar, heat)?;
        check_uncertainty(self.u_net_cv_molar, heat)
    }
}

impl Basis {
    /// The method's data for a component at these conditions. A number that the method does not
    /// have is NaN; an uncertainty that it does not have is 0.
    ///
    /// # Errors
    /// [`Cause::UnsupportedComponent`].
    pub fn component_data(&self, component: Component) -> Result<ComponentData, Error> {
        let data = Model::tabulated(self).tabulated_data(component).ok_or(Cause::UnsupportedComponent.at(component))?;
        Ok(ComponentData::from_array(data.to_array().map(finite_or_undefined)))
    }
}

/// The user's data for one slot, as a stream stores them.
#[derive(Clone, Copy, Debug)]
#[repr(C, packed(4))]
pub(crate) struct OwnEntry {
    pub fields: [f64; 8],
    pub slot: u32,
}

/// Where the user's data stand in for the edition's.
#[derive(Clone, Copy)]
pub(crate) struct OwnData<'a> {
    pub entries: &'a [OwnEntry],
    pub spectators: Slots,
}

impl OwnData<'_> {
    pub const NONE: Self = Self { entries: &[], spectators: Slots::NONE };

    #[inline]
    pub fn is_empty(&self) -> bool {
        self.entries.is_empty() && self.spectators.is_empty()
    }

    #[cfg_attr(not(target_os = "none"), inline(always))]
    pub fn components(&self) -> Slots {
        self.entries.iter().filter_map(|entry| Component::from_slot(entry.slot as usize)).collect()
    }

    pub fn has(&self, component: Component) -> bool {
        self.components().contains(component)
    }

    #[inline(never)]
    pub fn find(&self, component: Component) -> Option<ComponentData> {
        let entry = self.entries.iter().find(|entry| entry.slot as usize == component.slot())?;
        Some(ComponentData::from_array(entry.fields))
    }
}
