//! ISO 6976:2016 and 1995, where every property is a function of four sums: gross heat, net heat,
//! molar mass and summation factor. This is the path that firmware runs on every cycle.

mod covariance;
mod uncertainty;

pub(crate) use covariance::Covariance;
use covariance::TableTerms;

use crate::components::Slots;
use crate::correlation::LEAST_VARIANCE;
use crate::mixture::{Conditions, Mixture, compression_factor};
use crate::numeric::{Linear, Pair};
use crate::results::Computed;
#[cfg(feature = "old-editions")]
use crate::tables::iso1995;
use crate::tables::iso2016::{self, Pairs};
use crate::{Basis, Component, Method, PerComponent, Property, Warnings};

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

    #[inline]
    fn add_scaled(&mut self, other: &Self, factor: f64) {
        self.heat = self.heat + other.heat * factor;
        self.bulk = self.bulk + other.bulk * factor;
    }

    #[inline]
    fn scale(&mut self, factor: f64) {
        self.heat = self.heat * factor;
        self.bulk = self.bulk * factor;
    }
}

/// What the uncertainties need from a gas, gathered a component at a time.
pub(crate) struct Gathered {
    pub present: Slots,
    pub sums: Sums,
    /// What the analysis puts into the sums. The caller adds its inputs' shifts.
    pub covariance: Covariance,
    tables: TableTerms,
}

impl Gathered {
    pub const NOTHING: Self =
        Self { present: Slots::NONE, sums: Sums::ZERO, covariance: Covariance::ZERO, tables: TableTerms::ZERO };

    #[inline]
    pub fn add(&mut self, edition: &Edition, component: Component, x: f64) {
        self.sums.add_scaled(&edition.row(component), x);
        self.tables.add(component, x);
    }
}

/// A basis, resolved to table columns and constants.
#[derive(Clone, Copy)]
pub(crate) struct Edition {
    columns: Columns,
    pub conditions: Conditions,
}

#[derive(Clone, Copy)]
enum Columns {
    Of2016 {
        heat: &'static Pairs,
        summation_factor: &'static PerComponent,
    },
    /// The places of t1 and t2 among 0, 15, 20 and 25 °C.
    #[cfg(feature = "old-editions")]
    Of1995 {
        t1: usize,
        t2: usize,
    },
}

impl Edition {
    /// `None` for a method that has other formulae.
    #[cfg_attr(not(target_os = "none"), inline(always))]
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
                let (heat, summation_factor) = (iso2016::HEAT.get(t1)?, iso2016::SUMMATION_FACTOR.get(t2)?);
                Some(Self { columns: Columns::Of2016 { heat, summation_factor }, conditions })
            }
            #[cfg(feature = "old-editions")]
            Method::Iso1995 => {
                // It has no 60 °F.
                let (t1, t2) = (t1 - usize::from(t1 > 2), t2 - usize::from(t2 > 2));
                let conditions = Conditions {
                    ideal_molar_density: ideal_molar_density(iso1995::GAS_CONSTANT),
                    pressure_ratio: 1.0,
                    air_molar_mass: iso1995::AIR_MOLAR_MASS,
                    air_compression_factor: *iso1995::AIR_COMPRESSION_FACTOR.get(t2)?,
                };
                Some(Self { columns: Columns::Of1995 { t1, t2 }, conditions })
            }
            _ => None,
        }
    }

    /// The component's tabulated values.
    #[cfg_attr(not(target_os = "none"), inline(always))]
    pub fn row(&self, component: Component) -> Sums {
        match self.columns {
            Columns::Of2016 { heat, summation_factor } => Sums {
                heat: Pair::new(heat[component]),
                bulk: Pair::new([iso2016::MOLAR_MASS[component], summation_factor[component]]),
            },
            #[cfg(feature = "old-editions")]
            Columns::Of1995 { t1, t2 } => row_of_1995(component, t1, t2),
        }
    }

    /// The 1995 tables carry no uncertainties, and its results by volume need 0.5 methane.
    #[inline]
    fn is_2016(&self) -> bool {
        matches!(self.columns, Columns::Of2016 { .. })
    }

    #[inline]
    pub fn warnings(&self, x: &PerComponent) -> Warnings {
        Warnings::LOW_METHANE.when(!self.is_2016() && x[Component::Methane] < 0.5)
    }

    #[cfg_attr(target_os = "none", inline(never))]
    #[cfg_attr(not(target_os = "none"), inline(always))]
    fn put_values(&self, sums: &Sums, out: &mut Computed) {
        let ([gross, net], [molar_mass, summation_factor]) = (sums.heat.lanes(), sums.bulk.lanes());
        let z = compression_factor(summation_factor, self.conditions.pressure_ratio);
        out.values = Mixture::from_molar(gross, net, molar_mass, z, &self.conditions).properties();
    }

    /// The properties of the checked composition `x`, which has these sums.
    #[cfg_attr(not(target_os = "none"), inline(always))]
    pub fn results(&self, x: &PerComponent, sums: &Sums, out: &mut Computed) {
        self.put_values(sums, out);
        self.finish(x, out);
    }

    /// The same with uncertainties. It adds those of the tables to the gathered covariance.
    #[cfg_attr(not(target_os = "none"), inline(always))]
    pub fn estimates(&self, x: &PerComponent, gathered: &mut Gathered, out: &mut Computed) {
        let Gathered { present, sums, covariance, tables } = gathered;
        if self.is_2016() {
            tables.add_to(covariance, x, *present);
        }
        self.put_values(sums, out);
        uncertainty::variances(&self.conditions, sums, covariance, self.is_2016(), out);
        uncertainty::take_roots(&mut out.uncertainties);
        self.finish(x, out);
    }

    /// Four sums give finite results, which need settling only where Z is low.
    #[cfg_attr(not(target_os = "none"), inline(always))]
    fn finish(&self, x: &PerComponent, out: &mut Computed) {
        out.warnings = self.warnings(x);
        if out.is_low_z() {
            out.settle();
        }
    }

    /// Whether this covariance, by itself, gives some property a negative variance. It spoils `out`.
    #[inline(never)]
    pub fn yields_negative_variance(&self, sums: &Sums, covariance: &Covariance, out: &mut Computed) -> bool {
        self.put_values(sums, out);
        uncertainty::variances(&self.conditions, sums, covariance, false, out);
        let counts = |property: Property| !(out.is_low_z() && property.needs_compression_factor());
        Property::ALL.iter().any(|&property| out.uncertainties[property] < LEAST_VARIANCE && counts(property))
    }
}

/// Zero for a component that the edition lacks, which the caller refuses.
#[cfg(feature = "old-editions")]
#[cold]
#[inline(never)]
fn row_of_1995(component: Component, t1: usize, t2: usize) -> Sums {
    let cell = |column| iso1995::TABLE.at(component, column).unwrap_or(0.0);
    Sums {
        heat: Pair::new([cell(iso1995::GROSS_AT_0 - t1), cell(iso1995::NET_AT_0 - t1)]),
        bulk: Pair::new([cell(iso1995::MOLAR_MASS), cell(iso1995::SUMMATION_FACTOR_AT_0 + t2)]),
    }
}
