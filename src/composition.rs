//! What makes a composition and its uncertainties acceptable.

use crate::components::Slots;
use crate::{Basis, Cause, Error, PerComponent};

/// How far mole fractions may sum from 1. The 1e-12 keeps a decimal sum of 1.00001 inside.
pub(crate) const SUM_TOLERANCE: f64 = 1e-5 + 1e-12;

#[inline]
pub(crate) fn sums_to_one(total: f64) -> bool {
    (total - 1.0).abs() <= SUM_TOLERANCE
}

pub(crate) fn looks_like_percent(total: f64) -> bool {
    (90.0..=110.0).contains(&total)
}

/// The greatest of some numbers by bit pattern, in which NaN and everything negative come last.
/// It clears good input with one integer test; anything else, −0 included, gets the exact checks.
#[derive(Clone, Copy, Default)]
pub(crate) struct Greatest(u64);

impl Greatest {
    #[inline]
    pub fn see(&mut self, number: f64) {
        self.0 = self.0.max(number.to_bits());
    }

    /// Whether all lie from +0 to `limit`, which is positive.
    #[inline]
    pub fn is_within(self, limit: f64) -> bool {
        self.0 <= limit.to_bits()
    }
}

pub(crate) fn check_fraction(x: f64) -> Result<(), Cause> {
    match x {
        _ if !x.is_finite() => Err(Cause::FractionNotFinite),
        _ if x < 0.0 => Err(Cause::FractionNegative),
        _ => Ok(()),
    }
}

/// `whole` is the most that the quantity itself could be.
pub(crate) fn check_uncertainty(u: f64, whole: f64) -> Result<(), Cause> {
    match u {
        _ if !u.is_finite() => Err(Cause::UncertaintyNotFinite),
        _ if u < 0.0 => Err(Cause::UncertaintyNegative),
        _ if u > whole => Err(Cause::UncertaintyTooLarge),
        _ => Ok(()),
    }
}

/// The components that count: an absent one still does if it has an uncertainty.
#[cfg_attr(not(target_os = "none"), inline(always))]
pub(crate) fn present(x: &PerComponent, u_x: Option<&PerComponent>) -> Slots {
    match u_x {
        Some(u_x) => Slots::nonzero(x) | Slots::nonzero(u_x),
        None => Slots::nonzero(x),
    }
}

/// Checks mole fractions, and their standard uncertainties if given, as a calculation would.
///
/// # Errors
/// The first of: the lowest slot that is NaN, infinite or negative; a component that the method has
/// no data for; a sum off 1 by more than 0.00001; the lowest uncertainty that is not from 0 to 1.
#[inline(never)]
pub fn check(basis: &Basis, x: &PerComponent, u_x: Option<&PerComponent>) -> Result<(), Error> {
    let present = present(x, u_x);
    let mut total = 0.0;
    for component in present {
        check_fraction(x[component]).map_err(|cause| cause.at(component))?;
        total += x[component];
    }
    for component in present.without(basis.components()) {
        // Its uncertainty may be the only fault, and that has its turn below.
        if x[component] > 0.0 || u_x.is_some_and(|u_x| u_x[component] > 0.0) {
            return Err(Cause::UnsupportedComponent.at(component));
        }
    }
    if !sums_to_one(total) {
        return Err(if looks_like_percent(total) { Cause::SumIsPercent } else { Cause::Sum }.into());
    }
    if let Some(u_x) = u_x {
        for component in present {
            check_uncertainty(u_x[component], 1.0).map_err(|cause| cause.at(component))?;
        }
    }
    Ok(())
}
