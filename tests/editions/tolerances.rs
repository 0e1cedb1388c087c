//! Every tolerance of this suite, with its reason. They are relative unless a unit is given.
#![cfg(feature = "old-editions")]

/// The same formulae with their operations in another order.
pub const ROUNDING: f64 = 1e-12;
/// The same where the result is a difference of near numbers: a part of a variance, or a heat of next to nothing.
pub const CANCELLATION: f64 = 1e-8;
/// Central differences: rounding of 1e-16 over a step of 1e-5, on slopes that may be a thousandth of the value.
pub const DIFFERENTIATION: f64 = 1e-6;
/// The independently calculated vectors have ten significant digits or more.
pub const VECTORS: f64 = 5e-10;

/// Absolute. ISO 6976:1983 rounds z and √b, and the densities of air and its components, each by itself.
pub const ISO1983_LAST_DIGIT: f64 = 1e-4;
/// Absolute. Its z of air is a measured one, which formula (4) approaches.
pub const ISO1983_AIR_Z: f64 = 6e-5;
/// Its volumetric tables differ from its molar one by their rounding: most of all 0.7157 kg/m³ for 0.71575.
pub const ISO1983_TABLES: f64 = 1e-4;

/// NBSIR 82-2401 works on from rounded numbers, such as a volume of five digits. Beyond the last printed digit.
pub const NBS_CHAINED: f64 = 2e-5;
/// Its Tables 9 to 12 take B from the quadratics, where its text and the library take it from Table 8a.
pub const NBS_OTHER_VIRIAL: f64 = 9e-5;
/// J/mol. Table A9c rounds the h of a fuel to 1 J/mol, and those of up to six CO2 to 0.1; Tables 11 and 12 do not.
pub const NBS_CORRECTION: f64 = 1.0;
/// kJ per mole of water formed: a constant heat capacity returns the increments of the liquid this well.
pub const NBS_LIQUID_WATER: f64 = 0.006;
/// kJ/mol. The heat at 25 °C, and the one compared with, are each rounded to 0.01.
pub const NBS_HEAT_DIGIT: f64 = 0.01;
/// kJ/mol. Appendix 8 adds six enthalpy increments, each rounded to 0.001.
pub const NBS_INCREMENTS: f64 = 0.003;
/// At 14.73 psia the additive vectors take h from the quadratics, and the library scales Table A9c: 0.05 J/mol.
pub const NBS_VECTORS_AT_US_PRESSURE: f64 = 6e-8;
/// kJ/mol. The report puts the real gas's correction to the heat at no more than this.
pub const NBS_REAL_HEAT: f64 = 0.05;
