//! NBSIR 82-2401, with the manual's rules for the coefficients that it lacks.

use std::sync::LazyLock;

use gascv::Component::{self, *};
use gascv::Temperature::*;
use gascv::{Basis, Method, PerComponent};

use super::{Found, Values};
use crate::support::{atoms, basis, oxygen_demand, sum};
use crate::table::Table;

const FILE: &str = include_str!("../data/nbs1982.txt");

macro_rules! tables {
    ($($table:ident $name:literal,)*) => {
        $(pub static $table: LazyLock<Table> = LazyLock::new(|| Table::new(FILE, $name));)*
    };
}

tables! {
    MOLAR_MASS "molar mass",
    COMBUSTION "combustion",
    FORMATION "formation",
    VIRIAL "virial",
    CROSS "virial with methane",
    VIRIAL_FIT "virial fit",
    CROSS_FIT "virial with methane fit",
    DEPARTURE "departure",
    LIMITS "limits",
    HEAT_CAPACITY "heat capacity",
}

pub const R: f64 = 8.31441;
pub const KELVIN: [f64; 4] = [273.15, 288.15, 288.706, 298.15];
pub const TEMPERATURES: [gascv::Temperature; 4] = [Celsius0, Celsius15, Fahrenheit60, Celsius25];
const LIQUID_WATER: [f64; 4] = [-286.634, -286.148, -286.131, -285.830];

/// An input that has an uncertainty.
#[derive(Clone, Copy, PartialEq)]
pub enum Input {
    Heat(Component),
    Virial(Component),
    Cross(Component),
    Vaporisation,
    /// Relative, and common to all components.
    MolarMass,
    /// Relative.
    IdealVolume,
}

/// The report at one basis, with one input moved if need be.
#[derive(Clone, Copy)]
pub struct Report {
    basis: Basis,
    column: usize,
    error: Option<(Input, f64)>,
}

fn is_hydrocarbon(component: Component) -> bool {
    atoms(component, 'C') > 0.0 && ['N', 'O', 'S'].iter().all(|&element| atoms(component, element) == 0.0)
}

fn water_formed(component: Component) -> f64 {
    if component == Water { 0.0 } else { atoms(component, 'H') / 2.0 }
}

impl Report {
    pub fn new(basis: &Basis) -> Self {
        Self { basis: *basis, column: TEMPERATURES.iter().position(|&t| t == basis.metering()).unwrap(), error: None }
    }

    pub fn moved(self, input: Input, by: f64) -> Self {
        Self { error: Some((input, by)), ..self }
    }

    fn error(&self, input: Input) -> f64 {
        self.error.filter(|error| error.0 == input).map_or(0.0, |error| error.1)
    }

    fn kelvin(&self) -> f64 {
        KELVIN[self.column]
    }

    /// cm³/mol.
    pub fn ideal_volume(&self) -> f64 {
        1000.0 * R * self.kelvin() / self.basis.pressure_kpa()
    }

    fn formation(&self, component: Component) -> f64 {
        FORMATION.cell(component, self.column).unwrap()
    }

    pub fn gross(&self, component: Component) -> f64 {
        let liquid = LIQUID_WATER[self.column];
        self.error(Input::Heat(component))
            + match component {
                Hydrogen => -liquid,
                CarbonMonoxide => self.formation(CarbonMonoxide) - self.formation(CarbonDioxide),
                HydrogenSulfide => self.formation(HydrogenSulfide) - liquid - self.formation(SulfurDioxide),
                _ => COMBUSTION.cell(component, self.column).unwrap_or(0.0),
            }
    }

    fn net(&self, component: Component) -> f64 {
        let vaporisation = self.formation(Water) - LIQUID_WATER[self.column] + self.error(Input::Vaporisation);
        self.gross(component) - water_formed(component) * vaporisation
    }

    fn nearest(&self, table: &Table, component: Component) -> Option<f64> {
        let mut columns = [0, 1, 2, 3];
        columns.sort_by_key(|&column| (1000.0 * (KELVIN[column] - self.kelvin()).abs()) as u32);
        columns.into_iter().find_map(|column| table.cell(component, column))
    }

    /// B of a pure gas, without any error.
    pub fn virial(&self, component: Component) -> f64 {
        self.nearest(&VIRIAL, component).unwrap_or_else(|| {
            let t2 = [Celsius0, Celsius15, Fahrenheit60, Celsius20][self.column];
            let s = basis(Method::Iso2016, t2, t2).component_data(component).unwrap().summation_factor;
            -s * s.abs() * 1000.0 * R * self.kelvin() / 101.325
        })
    }

    /// B of the pair with methane, without any error.
    pub fn cross(&self, component: Component) -> f64 {
        self.nearest(&CROSS, component).unwrap_or_else(|| match (self.virial(Methane), self.virial(component)) {
            (methane, other) if other < 0.0 => -(methane * other).sqrt(),
            (methane, other) => (methane + other) / 2.0,
        })
    }

    fn slope(&self, fits: &Table, component: Component) -> f64 {
        let term = |column| fits.cell(component, column).unwrap_or(0.0);
        term(1) + 2.0 * term(2) / 1000.0 * self.kelvin()
    }

    /// Formula (11.2).
    pub fn z(&self, b: f64) -> f64 {
        0.5 + 0.5 * (1.0 + 4.0 * b / self.ideal_volume()).sqrt()
    }

    /// Formula (12.12), J/mol.
    fn departure(&self, b: f64, slope: f64) -> f64 {
        R * self.kelvin() / (self.z(b) * self.ideal_volume()) * (b - self.kelvin() * slope)
    }

    fn printed_departure(&self, component: Component) -> Option<f64> {
        Some(DEPARTURE.cell(component, self.column)? * self.basis.pressure_kpa() / 101.325)
    }

    /// Z, and the enthalpy departure of the fuel, by section 12.2.
    fn additive(&self, x: &PerComponent) -> (f64, f64) {
        let departure = |c| self.printed_departure(c).unwrap_or_else(|| self.departure(self.virial(c), 0.0));
        (
            sum(x, |c| self.z(self.virial(c) + self.error(Input::Virial(c)))),
            sum(x, |c| if is_hydrocarbon(c) { departure(c) } else { 0.0 }),
        )
    }

    /// The same by section 12.3.
    fn virial_mixture(&self, x: &PerComponent) -> (f64, f64) {
        let mix = |pure: &dyn Fn(Component) -> f64, cross: &dyn Fn(Component) -> f64| {
            sum(x, |c| x[c] * pure(c) + if c == Methane { 0.0 } else { 2.0 * x[Methane] * cross(c) })
        };
        let b =
            mix(&|c| self.virial(c) + self.error(Input::Virial(c)), &|c| self.cross(c) + self.error(Input::Cross(c)));
        let slope = mix(&|c| self.slope(&VIRIAL_FIT, c), &|c| self.slope(&CROSS_FIT, c));
        (self.z(b), self.departure(b, slope))
    }

    pub fn values(&self, x: &PerComponent) -> Values {
        let is_virial = self.basis.method() == Method::Nbs1982Virial;
        let (z, of_fuel) = if is_virial { self.virial_mixture(x) } else { self.additive(x) };
        let [a, b] = ['C', 'H'].map(|element| sum(x, |c| if is_hydrocarbon(c) { atoms(c, element) } else { 0.0 }));
        let [of_dioxide, of_oxygen] = [CarbonDioxide, Oxygen].map(|c| self.printed_departure(c).unwrap());
        let delta = a * of_dioxide - (a + b / 4.0) * of_oxygen - of_fuel;

        let ideal = [sum(x, |c| self.gross(c)), sum(x, |c| self.net(c))];
        let molar = ideal.map(|heat| heat - delta / 1000.0);
        let molar_mass = sum(x, |c| MOLAR_MASS.cell(c, 0).unwrap()) * (1.0 + self.error(Input::MolarMass));
        let volume = self.ideal_volume() / 1000.0 * (1.0 + self.error(Input::IdealVolume));
        Found {
            molar_mass,
            z,
            molar,
            ideal_by_volume: ideal.map(|heat| heat / volume),
            real_by_volume: molar.map(|heat| heat / (z * volume)),
            ideal_density: molar_mass / volume,
            ideal_relative_density: f64::NAN,
            z_air: f64::NAN,
        }
        .values()
    }

    /// The 95 % limit of an input (section 13); 0 where none is printed or legible.
    pub fn limit(&self, input: Input) -> f64 {
        let root = |terms: &[f64]| terms.iter().map(|term| term * term).sum::<f64>().sqrt();
        let formation = |component| FORMATION.cell(component, 4).unwrap();
        let increment = |component| {
            [Some(1), Some(2), Some(2), None][self.column].map_or(0.0, |column| LIMITS.cell(component, column).unwrap())
        };
        match input {
            Input::Heat(Hydrogen) => 0.042,
            Input::Heat(CarbonMonoxide) => root(&[formation(CarbonMonoxide), formation(CarbonDioxide)]),
            Input::Heat(HydrogenSulfide) => root(&[formation(HydrogenSulfide), 0.042, formation(SulfurDioxide)]),
            Input::Heat(fuel) if is_hydrocarbon(fuel) => root(&[
                LIMITS.cell(fuel, 0).unwrap(),
                atoms(fuel, 'C') * increment(CarbonDioxide),
                water_formed(fuel) * [0.00013, 0.00005, 0.00005, 0.0][self.column],
                oxygen_demand(fuel) * increment(Oxygen),
                increment(fuel),
            ]),
            Input::Heat(_) => 0.0,
            Input::Virial(component) => VIRIAL.cell(component, 4).unwrap_or(0.0),
            Input::Cross(component) => CROSS.cell(component, 4).unwrap_or(0.0),
            Input::Vaporisation => root(&[formation(Water), 0.042]),
            Input::MolarMass => 4e-5,
            Input::IdealVolume => root(&[31e-6, [0.0, 8e-6, 29e-6, 13e-6][self.column]]),
        }
    }
}
