//! Every tolerance of this suite.

/// Relative. The oracle does the same few dozen operations in another order; each rounds by 1e-16,
/// and the remainder of a closure by difference loses a digit to cancellation.
pub const ROUNDING: f64 = 2e-14;

/// The step of a numerical derivative, in standard uncertainties of its input.
pub const STEP: f64 = 1e-3;

/// Relative to an uncertainty. The difference formula is off by about 6 (step / scale)³, and no
/// uncertainty in a random case is much above the scale on which its effect bends.
pub const TRUNCATION: f64 = 2e-8;

/// Relative to the value whose uncertainty is sought. The difference formula multiplies the value's
/// own rounding error, some 1e-15, by 7 / [`STEP`], and up to a hundred inputs add in quadrature.
pub const DIFFERENCE_NOISE: f64 = 2e-11;

/// Relative. The raw readings of example 3 were fitted to the standard's matrix, and this is how well.
pub const FITTED_READINGS: f64 = 2e-3;

/// In standard errors of a Monte Carlo estimate. A few thousand comparisons stay within 4.5.
pub const STANDARD_ERRORS: f64 = 4.5;

/// Relative, between a variance from the covariance of the four sums and the same from each input's
/// own slope. In a ratio such as heat by mass the former cancels terms some thousand times its size.
pub const TWO_ROUTES: f64 = 1e-11;

/// How far the library lets mole fractions sum from 1, with room for adding them up again.
pub const SUM: f64 = 1e-5 + 2e-12;
