//! From sums over the components to the 18 properties. Clauses are those of ISO 6976:2016.

use crate::numeric::Real;
use crate::{PROPERTY_COUNT, Properties};

/// What the reference conditions contribute.
#[derive(Clone, Copy)]
pub(crate) struct Conditions<T = f64> {
    /// p2 / (R T2), kmol/m³.
    pub ideal_molar_density: T,
    /// p2 / p0.
    pub pressure_ratio: f64,
    pub air_molar_mass: T,
    /// At the metering conditions.
    pub air_compression_factor: T,
}

/// The quantities that each edition finds in its own way. The other properties follow from them.
#[derive(Clone, Copy)]
pub(crate) struct Mixture<T> {
    pub molar_mass: T,
    pub compression_factor: T,
    pub gross_cv_molar: T,
    pub net_cv_molar: T,
    pub ideal_gross_cv_volume: T,
    pub ideal_net_cv_volume: T,
    pub ideal_density: T,
    pub ideal_relative_density: T,
    pub air_compression_factor: T,
}

/// Compression factor at the metering conditions: formula (1).
#[inline]
pub(crate) fn compression_factor<T: Real>(summation_factor: T, pressure_ratio: f64) -> T {
    T::from(1.0) - summation_factor * summation_factor * pressure_ratio
}

impl<T: Real> Mixture<T> {
    /// From the molar sums of formulae (2), (3) and (5).
    #[inline]
    pub fn from_molar(gross: T, net: T, molar_mass: T, compression_factor: T, conditions: &Conditions<T>) -> Self {
        Self {
            molar_mass,
            compression_factor,
            gross_cv_molar: gross,
            net_cv_molar: net,
            ideal_gross_cv_volume: gross * conditions.ideal_molar_density,
            ideal_net_cv_volume: net * conditions.ideal_molar_density,
            ideal_density: molar_mass * conditions.ideal_molar_density,
            ideal_relative_density: molar_mass / conditions.air_molar_mass,
            air_compression_factor: conditions.air_compression_factor,
        }
    }

    /// Calorific values by mass (clause 8) and by volume (clause 9); densities and Wobbe indices (clause 10).
    #[cfg_attr(not(target_os = "none"), inline(always))]
    pub fn properties(&self) -> [T; PROPERTY_COUNT] {
        let per_mass = self.molar_mass.reciprocal();
        let per_z = self.compression_factor.reciprocal();
        let gross_cv_volume = self.ideal_gross_cv_volume * per_z;
        let net_cv_volume = self.ideal_net_cv_volume * per_z;
        let relative_density = self.ideal_relative_density * self.air_compression_factor * per_z;
        let per_root_g = relative_density.root().reciprocal();
        let per_root_ideal_g = self.ideal_relative_density.root().reciprocal();
        Properties {
            molar_mass: self.molar_mass,
            compression_factor: self.compression_factor,
            gross_cv_molar: self.gross_cv_molar,
            net_cv_molar: self.net_cv_molar,
            gross_cv_mass: self.gross_cv_molar * per_mass,
            net_cv_mass: self.net_cv_molar * per_mass,
            gross_cv_volume,
            net_cv_volume,
            density: self.ideal_density * per_z,
            relative_density,
            gross_wobbe: gross_cv_volume * per_root_g,
            net_wobbe: net_cv_volume * per_root_g,
            ideal_gross_cv_volume: self.ideal_gross_cv_volume,
            ideal_net_cv_volume: self.ideal_net_cv_volume,
            ideal_density: self.ideal_density,
            ideal_relative_density: self.ideal_relative_density,
            ideal_gross_wobbe: self.ideal_gross_cv_volume * per_root_ideal_g,
            ideal_net_wobbe: self.ideal_net_cv_volume * per_root_ideal_g,
        }
        .into_array()
    }
}
