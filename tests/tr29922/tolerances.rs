//! Every tolerance of this suite, with its reason. They are relative unless a unit is given.

/// The same formulae with their operations in another order.
pub const ROUNDING: f64 = 1e-12;
/// Central differences: rounding of 1e-16 over a step of 1e-5, on slopes that may be a thousandth of the value.
pub const DIFFERENTIATION: f64 = 1e-6;
/// Absolute: what rounding leaves of an uncertainty whose terms cancel.
pub const NO_UNCERTAINTY: f64 = 1e-12;

/// Monte Carlo against the analytical method, on the gases of Annex D.
pub const ANNEX_D_MONTE_CARLO: f64 = 0.02;
/// A sampled figure lies within this many of its standard errors in all but one of a million tries.
pub const STANDARD_ERRORS: f64 = 5.0;

/// Absolute. The equations of 14.2 and the factors of 14.1 are separate fits.
pub const EQUATIONS_AGAINST_FACTORS: f64 = 2e-4;
/// The accuracy that 14.2 expects of its equations.
pub const EQUATIONS: f64 = 5e-4;
/// The accuracy that 14.1 expects of its factors: ideal gas; Z and real densities; real calorific values.
pub const FACTORS: [f64; 3] = [1e-4, 2e-4, 1e-3];

/// Published conversion factors, to seven digits.
pub const UNIT_FACTORS: f64 = 5e-7;
