//! ISO 6976:1995 and ISO 6976:1983.

use std::sync::LazyLock;

use gascv::Temperature::{self, *};
use gascv::{Basis, Component, PerComponent};

use super::{Found, Values};
use crate::support::sum;
use crate::table::Table;

pub const FILE_1995: &str = include_str!("../data/iso1995.txt");
pub const FILE_1983: &str = include_str!("../data/iso1983.txt");

pub static TABLE_1995: LazyLock<Table> = LazyLock::new(|| Table::new(FILE_1995, "components"));
pub static MOLAR: LazyLock<Table> = LazyLock::new(|| Table::new(FILE_1983, "molar"));
static DENSITY: LazyLock<Table> = LazyLock::new(|| Table::new(FILE_1983, "density"));
static VOLUMETRIC: LazyLock<Table> = LazyLock::new(|| Table::new(FILE_1983, "volumetric"));
static COMPRESSIBILITY: LazyLock<Table> = LazyLock::new(|| Table::new(FILE_1983, "compressibility"));

/// Those of Tables 3 to 7.
pub const CONDITIONS_1983: [(Temperature, Temperature); 5] = [
    (Celsius25, Celsius0),
    (Celsius0, Celsius0),
    (Celsius15, Celsius0),
    (Celsius15, Celsius15),
    (Fahrenheit60, Fahrenheit60),
];

pub fn values_1995(basis: &Basis, x: &PerComponent) -> Values {
    let place = |t| [Celsius0, Celsius15, Celsius20, Celsius25].iter().position(|&own| own == t).unwrap();
    let (t1, t2) = (place(basis.combustion()), place(basis.metering()));
    let total = |column| sum(x, |component| TABLE_1995.cell(component, column).unwrap());
    let (molar_mass, z, molar) = (total(0), 1.0 - total(1 + t2).powi(2), [total(4 + t1), total(8 + t1)]);
    let volume = 8.314510 * [273.15, 288.15, 293.15][t2] / 101.325;
    Found {
        molar_mass,
        z,
        molar,
        ideal_by_volume: molar.map(|heat| heat / volume),
        real_by_volume: molar.map(|heat| heat / (z * volume)),
        ideal_density: molar_mass / volume,
        ideal_relative_density: molar_mass / 28.9626,
        z_air: [0.99941, 0.99958, 0.99963][t2],
    }
    .values()
}

pub fn values_1983(basis: &Basis, x: &PerComponent) -> Values {
    let pair = CONDITIONS_1983.iter().position(|&pair| pair == (basis.combustion(), basis.metering())).unwrap();
    let t2 = [Celsius0, Celsius15].iter().position(|&t2| t2 == basis.metering());
    let total = |table: &Table, column| sum(x, |component| table.cell(component, column).unwrap_or(0.0));
    let hydrogen = x[Component::Hydrogen];
    let z = t2.map_or(f64::NAN, |t2| {
        1.0 - total(&COMPRESSIBILITY, 2 + t2).powi(2) + 0.0005 * (2.0 * hydrogen - hydrogen * hydrogen)
    });
    let by_volume = [pair, 5 + pair].map(|column| total(&VOLUMETRIC, column) / 1000.0);
    Found {
        molar_mass: total(&MOLAR, 0),
        z,
        molar: if basis.combustion() == Celsius25 { [total(&MOLAR, 1), total(&MOLAR, 2)] } else { [f64::NAN; 2] },
        ideal_by_volume: by_volume,
        real_by_volume: by_volume.map(|heat| heat / z),
        ideal_density: t2.map_or(f64::NAN, |t2| total(&DENSITY, 1 + t2)),
        ideal_relative_density: total(&DENSITY, 0),
        z_air: t2.map_or(f64::NAN, |t2| [0.99941, 0.99958][t2]),
    }
    .values()
}
