//! ISO 6976:2016 and 1995, where every property is a function of four sums: gross heat, net heat,
//! molar mass and summation factor. This is the path that firmware runs on every cycle.

mod covariance;
mod uncertainty;

use core::ops::{Add, Mul, Sub};

pub(crate) use covariance::{Covariance, TableTerms};

use crate::components::Slots;
use crate::correlation::LEAST_VARIANCE;
use crate::mixture::{Conditions, Mixture, compression_factor};
use crate::numeric::{Linear, Pair};
use crate::tables::{Column, iso2016};
use crate::{Basis, Component, Estimates, Method, PerComponent, Properties, Results, Warnings};

/// The four sums, one component's terms in them, or a change in them.
#[derive(Clone, Copy)]
pub(crate) struct Sums {
    /// Gross and net calorific value, kJ/mol.
    pub heat: Pair,
    /// Molar mass and summation factor.
    pub bulk: Pair,
}

impl Linear for Sums {
    const ZERO: Self = Self { heat: Pair::new([0.0; 2]), bulk: Pair::new([0.0; 2]) };
}

impl Add for Sums {
    type Output = Self;
    #[inline(always)]
    fn add(self, other: Self) -> Self {
        Self { heat: self.heat + other.heat, bulk: self.bulk + other.bulk }
    }
}

impl Sub for Sums {
    type Output = Self;
    #[inline(always)]
    fn sub(self, other: Self) -> Self {
        Self { heat: self.heat - other.heat, bulk: self.bulk - other.bulk }
    }
}

impl Mul<f64> for Sums {
    type Output = Self;
    #[inline(always)]
    fn mul(self, factor: f64) -> Self {
        Self { heat: self.heat * factor, bulk: self.bulk * factor }
    }
}

/// A basis, resolved to table columns and constants.
#[derive(Clone, Copy)]
pub(crate) struct Edition {
    heat: &'static Column,
    bulk: &'static Column,
    pub conditions: Conditions,
    /// The 1995 tables carry no uncertainties, and its results by volume need 0.5 methane.
    pub is_2016: bool,
}

impl Edition {
    /// `None` for a method that has other formulae.
    #[inline(always)]
    pub fn of(basis: &Basis) -> Option<Self> {
        let (t1, t2) = (basis.combustion() as usize, basis.metering() as usize);
        let ideal_molar_density = |gas_constant| basis.pressure_kpa() / (gas_constant * basis.metering().kelvin());
        match basis.method() {
            Method::Iso2016 => {
                let pressure_ratio = basis.pressure_kpa() / iso2016::STANDARD_PRESSURE;
                let conditions = Conditions {
                    ideal_molar_density: ideal_molar_density(iso2016::GAS_CONSTANT),
                    pressure_ratio,
                    air_molar_mass: iso2016::AIR_MOLAR_MASS,
                    air_compression_factor: 1.0 - pressure_ratio * (1.0 - iso2016::AIR_COMPRESSION_FACTOR.get(t2)?),
                };
                Some(Self { heat: iso2016::HEAT.get(t1)?, bulk: iso2016::BULK.get(t2)?, conditions, is_2016: true })
            }
            #[cfg(feature = "old-editions")]
            Method::Iso1995 => {
                use crate::tables::iso1995;
                // It has no 60 °F, and prints its heats from 25 °C down.
                let (t1, t2) = (3_usize.checked_sub(t1 - usize::from(t1 > 2))?, t2 - usize::from(t2 > 2));
                let conditions = Conditions {
                    ideal_molar_density: ideal_molar_density(iso1995::GAS_CONSTANT),
                    pressure_ratio: 1.0,
                    air_molar_mass: iso1995::AIR_MOLAR_MASS,
                    air_compression_factor: *iso1995::AIR_COMPRESSION_FACTOR.get(t2)?,
                };
                Some(Self { heat: iso1995::HEAT.get(t1)?, bulk: iso1995::BULK.get(t2)?, conditions, is_2016: false })
            }
            _ => None,
        }
    }

    /// The component's tabulated values.
    #[inline(always)]
    pub fn row(&self, component: Component) -> Sums {
        Sums { heat: self.heat.at(component), bulk: self.bulk.at(component) }
    }

    #[inline(always)]
    pub fn warnings(&self, x: &PerComponent) -> Warnings {
        Warnings::LOW_METHANE.when(!self.is_2016 && x[Component::Methane] < 0.5)
    }

    #[inline(always)]
    fn values(&self, sums: Sums) -> Properties {
        let ([gross, net], [molar_mass, summation_factor]) = (sums.heat.lanes(), sums.bulk.lanes());
        let z = compression_factor(summation_factor, self.conditions.pressure_ratio);
        Mixture::from_molar(gross, net, molar_mass, z, &self.conditions).properties()
    }

    /// The properties of the checked composition `x`, which has these sums. The caller must
    /// [settle a low Z](Results::settle_low_z): left to it, the usual results can go straight to their place.
    #[inline(always)]
    pub fn results(&self, x: &PerComponent, sums: Sums) -> Results {
        Results { values: self.values(sums), warnings: self.warnings(x) }
    }

    /// The same with uncertainties, given the covariance that the analysis puts into the sums.
    #[inline(always)]
    pub fn estimates(
        &self,
        x: &PerComponent,
        present: Slots,
        sums: Sums,
        analysis: Covariance,
        tables: TableTerms,
    ) -> Estimates {
        let (values, warnings) = (self.values(sums), self.warnings(x));
        let covariance = if self.is_2016 { tables.added_to(analysis, x, present) } else { analysis };
        let variances = uncertainty::variances(&self.conditions, sums, &values, &covariance, self.is_2016);
        Estimates { values, uncertainties: uncertainty::deviations(variances), warnings }
    }

    /// Whether this covariance, by itself, gives some property a negative variance.
    #[inline(never)]
    pub fn yields_negative_variance(&self, sums: Sums, covariance: &Covariance) -> bool {
        let variances = uncertainty::variances(&self.conditions, sums, &self.values(sums), covariance, false);
        variances.iter().any(|pair| pair.lanes().iter().any(|&variance| variance < LEAST_VARIANCE))
    }
}
