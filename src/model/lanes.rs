//! The vector of sums that the general model works on.

use core::ops::{Add, Index, IndexMut, Mul, Sub};

use crate::numeric::{Dual, Linear};

const LANE_COUNT: usize = 13;

/// A place in [`Lanes`].
#[derive(Clone, Copy)]
pub(crate) struct Lane(usize);

/// Calorific values of the ideal gas, kJ/mol.
pub const GROSS: Lane = Lane(0);
pub const NET: Lane = Lane(1);
pub const MOLAR_MASS: Lane = Lane(2);
/// What the edition finds Z from: the summation factor, in ISO 6976.
pub const IMPERFECTION: Lane = Lane(3);
/// Carbon dioxide from burning the gas, kg/kmol.
pub const CARBON_DIOXIDE: Lane = Lane(4);
/// The errors of constants, zero in a gas's own sums: that of p / (R T), relative; those of M_air and Z_air.
pub const MOLAR_DENSITY_ERROR: Lane = Lane(5);
pub const AIR_MOLAR_MASS_ERROR: Lane = Lane(6);
pub const AIR_COMPRESSION_FACTOR_ERROR: Lane = Lane(7);
/// For an old edition to name.
#[cfg(feature = "old-editions")]
pub const SPARE: [Lane; 5] = [Lane(8), Lane(9), Lane(10), Lane(11), Lane(12)];

/// Sums over the components, one component's terms in them, or a change in them.
#[derive(Clone, Copy)]
pub(crate) struct Lanes([f64; LANE_COUNT]);

impl Lanes {
    /// Zero but for the given lanes.
    #[inline(always)]
    pub fn of<const N: usize>(numbers: [(Lane, f64); N]) -> Self {
        let mut lanes = Self::ZERO;
        for (lane, number) in numbers {
            lanes[lane] = number;
        }
        lanes
    }

    /// One of these sums, with its slope along `shift`.
    #[inline(always)]
    pub fn along(&self, shift: &Self, lane: Lane) -> Dual {
        Dual { value: self[lane], slope: shift[lane] }
    }

    /// Adds `other` × `factor`. Kept out of line, since soft-float code is long.
    #[inline(never)]
    pub fn add_scaled(&mut self, other: &Self, factor: f64) {
        for (sum, term) in self.0.iter_mut().zip(&other.0) {
            *sum += term * factor;
        }
    }
}

impl Linear for Lanes {
    const ZERO: Self = Self([0.0; LANE_COUNT]);
}

impl Index<Lane> for Lanes {
    type Output = f64;
    #[inline(always)]
    fn index(&self, lane: Lane) -> &f64 {
        &self.0[lane.0 % LANE_COUNT]
    }
}

impl IndexMut<Lane> for Lanes {
    #[inline(always)]
    fn index_mut(&mut self, lane: Lane) -> &mut f64 {
        &mut self.0[lane.0 % LANE_COUNT]
    }
}

impl Add for Lanes {
    type Output = Self;
    fn add(mut self, other: Self) -> Self {
        self.add_scaled(&other, 1.0);
        self
    }
}

impl Sub for Lanes {
    type Output = Self;
    fn sub(mut self, other: Self) -> Self {
        self.add_scaled(&other, -1.0);
        self
    }
}

impl Mul<f64> for Lanes {
    type Output = Self;
    fn mul(self, factor: f64) -> Self {
        let mut product = Self::ZERO;
        product.add_scaled(&self, factor);
        product
    }
}
