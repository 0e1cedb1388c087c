//! Arithmetic that gives the same bits on every processor: each operation is correctly rounded,
//! and none is fused or reordered.

mod decimal;
mod dual;
mod kernel;

use core::ops::{Add, Div, Mul, Sub};

pub(crate) use decimal::Decimal;
pub(crate) use dual::Dual;
pub(crate) use kernel::{Pair, nonzero_mask, sqrt};

/// The only NaN that the library returns. Processors differ in the one that they produce.
pub(crate) const UNDEFINED: f64 = f64::from_bits(0x7FF8_0000_0000_0000);

/// What a formula computes with: a number, or a number with its derivative.
pub(crate) trait Real:
    Copy
    + From<f64>
    + Add<Output = Self>
    + Sub<Output = Self>
    + Mul<Output = Self>
    + Div<Output = Self>
    + Mul<f64, Output = Self>
{
    fn root(self) -> Self;

    #[inline]
    fn reciprocal(self) -> Self {
        Self::from(1.0) / self
    }
}

impl Real for f64 {
    #[inline]
    fn root(self) -> Self {
        sqrt(self)
    }
}

/// Sums over components, or a change in them.
pub(crate) trait Linear: Copy {
    const ZERO: Self;

    /// Adds `other` × `factor`. Working in place keeps temporaries off a firmware's stack.
    fn add_scaled(&mut self, other: &Self, factor: f64);

    fn scale(&mut self, factor: f64);

    #[inline]
    fn scaled(mut self, factor: f64) -> Self {
        self.scale(factor);
        self
    }
}

/// How many of the bits below this one are set.
#[inline(never)]
pub(crate) const fn bits_below(bits: u64, bit: usize) -> usize {
    (bits & ((1 << (bit % 64)) - 1)).count_ones() as usize
}

/// `== 0.0`, without the call that it takes on a soft-float target.
#[inline]
pub(crate) fn is_zero(number: f64) -> bool {
    number.to_bits() << 1 == 0
}

#[inline]
pub(crate) fn square(number: f64) -> f64 {
    number * number
}

#[cfg(feature = "old-editions")]
pub(crate) fn sum_of_squares(numbers: &[f64]) -> f64 {
    numbers.iter().fold(0.0, |sum, &number| sum + square(number))
}

/// A standard uncertainty from its variance, which rounding may have left just below zero.
pub(crate) fn deviation(variance: f64) -> f64 {
    if variance <= 0.0 { 0.0 } else { sqrt(variance) }
}

/// The number if it is finite, and our NaN if not.
pub(crate) fn finite_or_undefined(number: f64) -> f64 {
    // Chosen among integers: the optimiser may swap one floating-point NaN for another.
    let bits = number.to_bits();
    f64::from_bits(if bits << 1 < f64::INFINITY.to_bits() << 1 { bits } else { UNDEFINED.to_bits() })
}
