//! Second virial coefficients by NBSIR 82-2401, in cm³/mol.
//!
//! The report lacks some that every real gas needs. This is the one place where the library
//! estimates, and it says when it does.

use super::Model;
use super::nbs1982::{column, kelvin, standard};
use crate::Basis;
use crate::Component::{self, Methane};
use crate::numeric::sqrt;
use crate::tables::nbs1982::*;
use crate::tables::{iso2016, row};

/// A coefficient at the reference temperature.
#[derive(Clone, Copy)]
pub(super) struct Virial {
    pub b: f64,
    /// Its standard uncertainty; 0 where none is printed or legible.
    pub u_b: f64,
    pub b_is_estimated: bool,
    /// dB/dT, which counts as 0 where the report has no quadratic.
    pub slope: Option<f64>,
}

type Table = [(Component, [f64; 4], f64)];
type Fits = [(Component, [f64; 3])];

/// −B / (s |s|), by Z = 1 − s |s| at 101.325 kPa.
pub(super) fn summation_scale(basis: &Basis) -> f64 {
    1000.0 * GAS_CONSTANT * kelvin(basis) / iso2016::STANDARD_PRESSURE
}

impl Virial {
    /// From the tables, at the nearest temperature that has a value; failing that, from `estimate`.
    #[inline(never)]
    fn find(table: &Table, fits: &Fits, basis: &Basis, component: Component, estimate: &dyn Fn() -> f64) -> Self {
        let t = kelvin(basis);
        let slope = row!(fits, component).map(|(_, [_, d, e])| d + 2.0 * e / 1000.0 * t);
        let Some((_, cells, limit)) = row!(table, component) else {
            return Self { b: estimate(), u_b: 0.0, b_is_estimated: true, slope };
        };
        let printed = cells.iter().zip(&TEMPERATURES).filter(|(cell, _)| !cell.is_nan());
        let nearest = printed.reduce(|a, b| if (b.1 - t).abs() < (a.1 - t).abs() { b } else { a });
        Self {
            b: nearest.map_or_else(estimate, |(cell, _)| *cell),
            u_b: if limit.is_nan() { 0.0 } else { standard(*limit) },
            b_is_estimated: column(cells, basis.metering()).is_nan(),
            slope,
        }
    }

    /// Of a pure gas, as the report has it or as the 2016 summation factor implies it.
    pub fn tabulated(basis: &Basis, component: Component) -> Self {
        Self::find(&VIRIAL, &VIRIAL_FIT, basis, component, &|| {
            // The 2016 table ends at 20 °C, which stands in for 25 °C.
            let s = iso2016::BULK[(basis.metering() as usize).min(3)].at(component).lanes()[1];
            -s * s.abs() * summation_scale(basis)
        })
    }

    /// Of a pure gas, as the user's summation factor implies it if there is one.
    pub fn pure(model: &Model<'_>, component: Component) -> Self {
        let tabulated = Self::tabulated(&model.basis, component);
        model.own.find(component).map_or(tabulated, |own| {
            let b = -own.summation_factor * own.summation_factor.abs() * summation_scale(&model.basis);
            Self { b, u_b: 0.0, b_is_estimated: false, ..tabulated }
        })
    }

    /// Of the pair with methane. The estimate uses the edition's pure gases, whatever the user's data.
    pub fn with_methane(basis: &Basis, component: Component) -> Self {
        Self::find(&VIRIAL_WITH_METHANE, &VIRIAL_WITH_METHANE_FIT, basis, component, &|| {
            let (methane, other) = (Self::tabulated(basis, Methane).b, Self::tabulated(basis, component).b);
            if methane < 0.0 && other < 0.0 { -sqrt(methane * other) } else { 0.5 * (methane + other) }
        })
    }

    /// B and dB/dT.
    pub fn with_slope(&self) -> [f64; 2] {
        [self.b, self.slope.unwrap_or(0.0)]
    }

    pub fn is_complete(&self) -> bool {
        !self.b_is_estimated && self.slope.is_some()
    }
}
