//! The vector of sums that the general model works on.

use core::ops::{Index, IndexMut};

use crate::numeric::{Dual, Linear};

/// A place in [`Lanes`].
#[derive(Clone, Copy)]
pub(crate) struct Lane(usize);

impl Lane {
    pub const COUNT: usize = 13;

    pub const fn nth(index: usize) -> Self {
        Self(index)
    }
}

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
pub(crate) struct Lanes([f64; Lane::COUNT]);

impl Lanes {
    /// Zero but for the given lanes.
    pub fn of(numbers: &[(Lane, f64)]) -> Self {
        let mut lanes = Self::ZERO;
        numbers.iter().for_each(|&(lane, number)| lanes[lane] = number);
        lanes
    }

    /// One of these sums, with its slope along `shift`.
    #[inline]
    pub fn along(&self, shift: &Self, lane: Lane) -> Dual {
        Dual { value: self[lane], slope: shift[lane] }
    }
}

impl Linear for Lanes {
    const ZERO: Self = Self([0.0; Lane::COUNT]);

    #[inline(never)]
    fn add_scaled(&mut self, other: &Self, factor: f64) {
        self.0.iter_mut().zip(&other.0).for_each(|(sum, term)| *sum += term * factor);
    }

    #[inline(never)]
    fn scale(&mut self, factor: f64) {
        self.0.iter_mut().for_each(|sum| *sum *= factor);
    }
}

impl Index<Lane> for Lanes {
    type Output = f64;
    #[inline]
    fn index(&self, lane: Lane) -> &f64 {
        &self.0[lane.0 % Lane::COUNT]
    }
}

impl IndexMut<Lane> for Lanes {
    #[inline]
    fn index_mut(&mut self, lane: Lane) -> &mut f64 {
        &mut self.0[lane.0 % Lane::COUNT]
    }
}
