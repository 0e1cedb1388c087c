//! Heats of combustion of ideal gases by NBSIR 82-2401.

use super::nbs1982::{column, standard};
use crate::Component::{self, *};
use crate::components::Element;
use crate::composition::check;
use crate::numeric::{UNDEFINED, sqrt, square};
use crate::tables::nbs1982::*;
use crate::tables::row;
use crate::{Basis, Cause, Error, Method, PerComponent, Temperature};

/// Gross and net heat, kJ/mol. Only the gross heats of hydrocarbons are printed; the others follow
/// from the enthalpies of formation. Water adds no heat (section 9).
pub(super) fn heats(component: Component, temperature: Temperature) -> [f64; 2] {
    let formation = |component| row!(FORMATION, component).map_or(UNDEFINED, |row| column(&row.1, temperature));
    let liquid_water = column(&LIQUID_WATER_FORMATION, temperature);
    let gross = match component {
        Hydrogen => -liquid_water,
        CarbonMonoxide => formation(CarbonMonoxide) - formation(CarbonDioxide),
        HydrogenSulfide => formation(HydrogenSulfide) - liquid_water - formation(SulfurDioxide),
        _ => match row!(COMBUSTION, component) {
            Some((_, cells)) => column(cells, temperature),
            None => return [0.0; 2],
        },
    };
    [gross, gross - water_formed(component) * (formation(Water) - liquid_water)]
}

/// Moles of water from burning one mole.
pub(super) fn water_formed(component: Component) -> f64 {
    if component == Water { 0.0 } else { 0.5 * component.atoms(Element::H) }
}

/// The standard uncertainty of the gross heat, kJ/mol (section 13).
pub(super) fn u_gross_heat(component: Component, temperature: Temperature) -> f64 {
    let formation = |component| row!(FORMATION, component).map_or(0.0, |row| square(row.2));
    let liquid_water = square(LIMIT_LIQUID_WATER_FORMATION);
    // The limits to 15 °C serve for 60 °F too.
    let increment = |limits: &[f64; 2]| column(&[limits[0], limits[1], limits[1], 0.0], temperature);
    let increment_of = |component| row!(LIMITS, component).map_or(0.0, |row| increment(&row.2));
    let limit_squared = match (component, row!(LIMITS, component)) {
        (Hydrogen, _) => liquid_water,
        (CarbonMonoxide, _) => formation(CarbonMonoxide) + formation(CarbonDioxide),
        (HydrogenSulfide, _) => formation(HydrogenSulfide) + liquid_water + formation(SulfurDioxide),
        (_, Some((_, at_25, _))) if HYDROCARBONS.contains(component) => {
            square(*at_25)
                + square(component.atoms(Element::C) * increment_of(CarbonDioxide))
                + square(water_formed(component) * increment(&LIMIT_LIQUID_WATER_INCREMENT))
                + square(component.oxygen_demand() * increment_of(Oxygen))
                + square(increment_of(component))
        }
        _ => 0.0,
    };
    standard(sqrt(limit_squared))
}

/// The standard uncertainty of the enthalpy of vaporisation, from the two enthalpies of formation.
pub(super) fn u_vaporisation() -> f64 {
    let of_vapour = row!(FORMATION, Water).map_or(0.0, |row| row.2);
    standard(sqrt(square(of_vapour) + square(LIMIT_LIQUID_WATER_FORMATION)))
}

/// H(25 °C) − H(t) of an ideal gas, J/mol: the integral of its heat capacity (Appendix 7).
fn enthalpy_increment(component: Component, t: f64) -> f64 {
    let [a, b, c] = row!(HEAT_CAPACITY, component).map_or([0.0; 3], |row| row.1);
    GAS_CONSTANT * (a * (25.0 - t) + b / 100.0 * (625.0 - t * t) / 2.0 + c / 1e5 * (15625.0 - t * t * t) / 3.0)
}

/// The gross calorific value of the ideal gas by NBSIR 82-2401 at any combustion temperature from
/// 268 to 308 K, in kJ/mol. It comes from the value at 25 °C and the heat capacities, and so may
/// differ from a tabulated one in its last digit.
///
/// # Errors
/// [`Cause::HeatTemperature`], or as [`check`](crate::check).
pub fn nbs_heat_at(x: &PerComponent, kelvin: f64) -> Result<f64, Error> {
    if !(HEAT_CAPACITY_LIMITS[0]..=HEAT_CAPACITY_LIMITS[1]).contains(&kelvin) {
        return Err(Cause::HeatTemperature.into());
    }
    check(
        &Basis::new(Method::Nbs1982Additive, Temperature::Celsius25, Temperature::Celsius25, PRESSURES[1])?,
        x,
        None,
    )?;
    let t = kelvin - 273.15;
    let mut heat = 0.0;
    for fuel in COMPONENTS {
        let [at_25, _] = heats(fuel, Temperature::Celsius25);
        if at_25 > 0.0 {
            let products = fuel.atoms(Element::C) * enthalpy_increment(CarbonDioxide, t)
                + fuel.atoms(Element::S) * enthalpy_increment(SulfurDioxide, t)
                + water_formed(fuel) * LIQUID_WATER_HEAT_CAPACITY * (25.0 - t);
            let reactants = fuel.oxygen_demand() * enthalpy_increment(Oxygen, t) + enthalpy_increment(fuel, t);
            heat += x[fuel] * (at_25 + (products - reactants) / 1000.0);
        }
    }
    Ok(heat)
}
