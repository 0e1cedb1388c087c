//! Every tolerance of this suite, with its reason. All else is exact, or to the printed digit.

/// Relative. Two orders of up to 60 additions and a few products, each off by at most 1.1e-16.
pub const VALUE: f64 = 1e-14;

/// Relative. The library expands (a − b)² as a² − 2ab + b², where the terms can be 1e5 times the result.
pub const UNCERTAINTY: f64 = 1e-10;

/// The step of a central difference, as a fraction of the input's scale. It keeps a sum within 1e-5 of 1.
pub const STEP: f64 = 1e-6;

/// Relative. Such a difference keeps ten digits, and two or three go where sensitivities cancel.
pub const DIFFERENTIATED: f64 = 1e-7;

/// Relative. The most by which a cell marked * lies above its rounding boundary is 4e-6.
pub const BOUNDARY: f64 = 5e-6;

/// The error of a correlation coefficient that is rounded to six decimals.
pub const SIX_DECIMALS: f64 = 0.5e-6;

/// kJ/mol, off the parabola through three other columns. Rounding to 0.01 explains 0.011, and
/// n-pentadecane at 20 °C, the worst, is 0.0153 off.
pub const HEAT_TREND: f64 = 0.016;

/// Off the parabola through the other three columns: two roundings to 0.0001.
pub const SUMMATION_TREND: f64 = 1e-4;

/// Relative, on a component's heat in units of methane's. Editions and temperatures differ by less; a
/// component that is dropped differs by 100 %.
pub const BETWEEN_EDITIONS: f64 = 0.005;
