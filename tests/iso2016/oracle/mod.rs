//! The standard written out literally, with its own data. It shares no number and no arithmetic with
//! the library. Formula numbers above 100 are those of ISO/TR 29922.

mod constants;
mod uncertainty;

pub use constants::*;

use gascv::{Basis, Component, PROPERTY_COUNT};

use crate::common::Gas;
use crate::{COMBUSTION, METERING};

/// One component of the gas.
#[derive(Clone, Copy)]
pub struct Part {
    pub component: Component,
    pub x: f64,
    pub u_x: f64,
    pub hc: f64,
    pub u_hc: f64,
    pub s: f64,
    pub u_s: f64,
    pub atoms: [f64; 8],
}

impl Part {
    /// The hydrogen index.
    fn b(&self) -> f64 {
        self.atoms[1]
    }
}

/// Every input of the calculation, open to change.
#[derive(Clone)]
pub struct Oracle {
    pub parts: Vec<Part>,
    pub atomic_weights: [f64; 8],
    pub l: f64,
    pub r: f64,
    pub m_air: f64,
    /// At p2.
    pub z_air: f64,
    t2: f64,
    p2: f64,
}

impl Oracle {
    pub fn new(basis: &Basis, gas: &Gas) -> Self {
        let t1 = COMBUSTION.iter().position(|&t1| t1 == basis.combustion()).unwrap();
        let t2 = METERING.iter().position(|&t2| t2 == basis.metering()).unwrap();
        let part = |component: Component| {
            let Row { hc, u_hc, s, u_s, atoms, .. } = TABLE[component as usize];
            Part { component, x: gas.x[component], u_x: gas.u_x[component], hc: hc[t1], u_hc, s: s[t2], u_s, atoms }
        };
        let p2 = basis.pressure_kpa();
        Self {
            parts: gas.components().into_iter().map(part).collect(),
            atomic_weights: ATOMIC_WEIGHTS,
            l: L[t1],
            r: R,
            m_air: M_AIR,
            z_air: 1.0 - p2 / P0 * (1.0 - Z_AIR[t2]),
            t2: 273.15 + CELSIUS[t2],
            p2,
        }
    }

    fn sum(&self, term: impl Fn(&Part) -> f64) -> f64 {
        self.parts.iter().map(term).sum()
    }

    /// (103).
    fn molar_mass(&self, part: &Part) -> f64 {
        part.atoms.iter().zip(self.atomic_weights).map(|(atoms, weight)| atoms * weight).sum()
    }

    /// (118).
    fn summation_factor(&self) -> f64 {
        self.sum(|j| j.x * j.s)
    }

    /// (1).
    pub fn z(&self) -> f64 {
        1.0 - self.p2 / P0 * self.summation_factor().powi(2)
    }

    /// In the order of `Property::ALL`, whatever Z is.
    pub fn values(&self) -> [f64; PROPERTY_COUNT] {
        let z = self.z();
        let gross = self.sum(|j| j.x * j.hc); // (2)
        let net = self.sum(|j| j.x * (j.hc - self.l / 2.0 * j.b())); // (115)
        let m = self.sum(|j| j.x * self.molar_mass(j)); // (5)
        let ideal_volume = self.r * self.t2 / self.p2;
        let volume = z * ideal_volume;
        let ideal_g = m / self.m_air;
        let g = m * self.z_air / (self.m_air * z); // (159)
        [
            m,
            z,
            gross,
            net,
            gross / m,
            net / m,
            gross / volume,
            net / volume,
            m / volume,
            g,
            gross / volume / g.sqrt(),
            net / volume / g.sqrt(),
            gross / ideal_volume,
            net / ideal_volume,
            m / ideal_volume,
            ideal_g,
            gross / ideal_volume / ideal_g.sqrt(),
            net / ideal_volume / ideal_g.sqrt(),
        ]
    }
}
