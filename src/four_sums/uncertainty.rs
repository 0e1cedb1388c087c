//! From the covariance of the four sums to the 18 uncertainties: ISO 6976:2016, Annex B.

use super::{Covariance, Sums};
use crate::PROPERTY_COUNT;
use crate::Property::{self, *};
use crate::mixture::Conditions;
use crate::numeric::{Pair, Real, square};
use crate::results::Computed;
use crate::tables::iso2016::{
    AIR_MOLAR_MASS, GAS_CONSTANT, U_AIR_COMPRESSION_FACTOR, U_AIR_MOLAR_MASS, U_GAS_CONSTANT,
};

/// Puts the variance of each property in place of its uncertainty. The values must be there already.
#[cfg_attr(not(target_os = "none"), inline(always))]
pub(super) fn variances(
    conditions: &Conditions,
    sums: &Sums,
    covariance: &Covariance,
    constants_are_uncertain: bool,
    out: &mut Computed,
) {
    let Computed { values, uncertainties: variances, .. } = out;
    let (per_mass, per_z) = (values[MolarMass].reciprocal(), values[CompressionFactor].reciprocal());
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

    // The variance of H × F, given F², F's relative variance and twice its relative covariance with −H.
    // Nothing is divided by H, so a gas with no heat has finite results.
    let of_heat_times = |factor_squared: f64, relative_variance: f64, opposed: Pair| {
        (covariance.heat + sums.heat * (sums.heat * relative_variance - opposed)) * factor_squared
    };
    // The variances of a density and a relative density, given the relative variance that they share.
    let of_densities = |densities: [f64; 2], shared: f64, of_air: f64| {
        Pair::new(densities) * Pair::new(densities) * (Pair::new([r, of_air]) + shared)
    };

    let mut set = |first: Property, second: Property, pair: Pair| [variances[first], variances[second]] = pair.lanes();
    let (n, d, g) = (conditions.ideal_molar_density, values[Density], values[RelativeDensity]);
    let (ideal_d, ideal_g) = (values[IdealDensity], values[IdealRelativeDensity]);
    let (n_squared, real_n_squared) = (square(n), square(n * per_z));
    set(MolarMass, CompressionFactor, Pair::new([variance_of_mass, variance_of_z]));
    set(GrossCvMolar, NetCvMolar, covariance.heat);
    // H / M
    set(GrossCvMass, NetCvMass, of_heat_times(square(per_mass), mm, hm + hm));
    // H n / Z
    set(GrossCvVolume, NetCvVolume, of_heat_times(real_n_squared, zz + r, hz + hz));
    // M n / Z, and M Z_air / (M_air Z)
    set(Density, RelativeDensity, of_densities([d, g], mm + zz - (mz + mz), air_m + air_z));
    // H n √(M_air / (M Z Z_air))
    let of_wobbe = 0.25 * (mm + zz + (mz + mz) + (air_m + air_z)) + r;
    set(GrossWobbe, NetWobbe, of_heat_times(real_n_squared / g, of_wobbe, hm + hz));
    // The ideal gas has no Z or Z_air.
    set(IdealGrossCvVolume, IdealNetCvVolume, of_heat_times(n_squared, r, Pair::new([0.0; 2])));
    set(IdealDensity, IdealRelativeDensity, of_densities([ideal_d, ideal_g], mm, air_m));
    set(IdealGrossWobbe, IdealNetWobbe, of_heat_times(n_squared / ideal_g, 0.25 * (mm + air_m) + r, hm));
}

#[cfg_attr(not(target_os = "none"), inline(always))]
pub(super) fn take_roots(variances: &mut [f64; PROPERTY_COUNT]) {
    for two in variances.chunks_exact_mut(2) {
        if let [first, second] = two {
            [*first, *second] = Pair::new([*first, *second]).deviations().lanes();
        }
    }
}
