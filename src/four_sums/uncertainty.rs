//! From the covariance of the four sums to the 18 uncertainties: ISO 6976:2016, Annex B.

use super::{Covariance, Sums};
use crate::mixture::Conditions;
use crate::numeric::{Pair, Real, square};
use crate::tables::iso2016::{
    AIR_MOLAR_MASS, GAS_CONSTANT, U_AIR_COMPRESSION_FACTOR, U_AIR_MOLAR_MASS, U_GAS_CONSTANT,
};
use crate::{PROPERTY_COUNT, Properties};

/// The variances of the properties, two at a time and in their order.
pub(super) type Variances = [Pair; PROPERTY_COUNT / 2];

#[inline(always)]
pub(super) fn variances(
    conditions: &Conditions,
    sums: Sums,
    values: &Properties,
    covariance: &Covariance,
    constants_are_uncertain: bool,
) -> Variances {
    let (per_mass, per_z) = (values.molar_mass.reciprocal(), values.compression_factor.reciprocal());
    let [variance_of_mass, variance_of_summation] = covariance.bulk.lanes();
    // ∂Z/∂s, from formula (1).
    let z_slope = -2.0 * conditions.pressure_ratio * sums.bulk.lanes()[1];
    let variance_of_z = square(z_slope) * variance_of_summation;

    // Relative variances and covariances of M and Z, and their covariances with the heats.
    let mm = variance_of_mass * square(per_mass);
    let zz = variance_of_z * square(per_z);
    let mz = covariance.mass_with_summation * per_mass * (z_slope * per_z);
    let hm = covariance.heat_with_mass * per_mass;
    let hz = covariance.heat_with_summation * (z_slope * per_z);

    // Relative variances of R, M_air and Z_air.
    let [r, air_m, air_z] = if constants_are_uncertain {
        let air_z = U_AIR_COMPRESSION_FACTOR / conditions.air_compression_factor;
        [square(U_GAS_CONSTANT / GAS_CONSTANT), square(U_AIR_MOLAR_MASS / AIR_MOLAR_MASS), square(air_z)]
    } else {
        [0.0; 3]
    };

    // The variance of H × F, given F's relative variance and twice its relative covariance with −H.
    // Nothing is divided by H, so a gas with no heat has finite results.
    let of_heat_times = |factor: f64, relative_variance: f64, opposed: Pair| {
        (covariance.heat + sums.heat * (sums.heat * relative_variance - opposed)) * square(factor)
    };
    // The variances of a density and a relative density, given the relative variance that they share.
    let of_densities = |densities: [f64; 2], shared: f64, of_air: f64| {
        Pair::new(densities) * Pair::new(densities) * (Pair::new([r, of_air]) + shared)
    };

    let n = conditions.ideal_molar_density;
    let per_root_g = values.relative_density.root().reciprocal();
    let per_root_ideal_g = values.ideal_relative_density.root().reciprocal();
    [
        Pair::new([variance_of_mass, variance_of_z]),
        covariance.heat,
        // H / M
        of_heat_times(per_mass, mm, hm + hm),
        // H n / Z
        of_heat_times(n * per_z, zz + r, hz + hz),
        // M n / Z, and M Z_air / (M_air Z)
        of_densities([values.density, values.relative_density], mm + zz - (mz + mz), air_m + air_z),
        // H n √(M_air / (M Z Z_air))
        of_heat_times(n * per_z * per_root_g, 0.25 * (mm + zz + (mz + mz) + (air_m + air_z)) + r, hm + hz),
        // The ideal gas has no Z or Z_air.
        (covariance.heat + sums.heat * sums.heat * r) * square(n),
        of_densities([values.ideal_density, values.ideal_relative_density], mm, air_m),
        of_heat_times(n * per_root_ideal_g, 0.25 * (mm + air_m) + r, hm),
    ]
}

#[inline(always)]
pub(super) fn deviations(variances: Variances) -> Properties {
    let mut deviations = [0.0; PROPERTY_COUNT];
    for (two, pair) in deviations.chunks_exact_mut(2).zip(variances) {
        two.iter_mut().zip(pair.deviations().lanes()).for_each(|(place, deviation)| *place = deviation);
    }
    Properties::from_array(deviations)
}
