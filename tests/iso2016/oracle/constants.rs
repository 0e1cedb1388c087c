//! The oracle's data. Columns run 0 °C, 15 °C, 60 °F, 20 °C, 25 °C.

use std::array::from_fn;
use std::sync::LazyLock;

use gascv::Component;

use crate::data;

pub const CELSIUS: [f64; 5] = [0.0, 15.0, (60.0 - 32.0) / 1.8, 20.0, 25.0];
pub const P0: f64 = 101.325;
pub const R: f64 = 8.314_462_1;
pub const U_R: f64 = 7.5e-6;
pub const M_AIR: f64 = 28.965_46;
pub const U_M_AIR: f64 = 1.7e-4;
pub const Z_AIR: [f64; 4] = [0.999_419, 0.999_595, 0.999_601, 0.999_645];
pub const U_Z_AIR: f64 = 1.5e-5;
/// ISO/TR 29922, Table 9.
pub const L: [f64; 5] = [45.064, 44.431, 44.408, 44.222, 44.013];
pub const U_L: f64 = 0.004;

/// C, H, N, O, S, He, Ne and Ar: ISO/TR 29922, Table 6, whose uncertainties are at k = 2.
pub const ATOMIC_WEIGHTS: [f64; 8] = [12.0107, 1.00794, 14.0067, 15.9994, 32.065, 4.002602, 20.1797, 39.948];
pub const U_ATOMIC_WEIGHTS: [f64; 8] =
    [8e-4 / 2.0, 7e-5 / 2.0, 2e-4 / 2.0, 3e-4 / 2.0, 5e-3 / 2.0, 2e-6 / 2.0, 6e-4 / 2.0, 1e-3 / 2.0];

#[derive(Clone, Copy)]
pub struct Row {
    pub name: &'static str,
    pub formula: &'static str,
    pub cas_number: &'static str,
    pub atoms: [f64; 8],
    pub s: [f64; 4],
    pub u_s: f64,
    pub hc: [f64; 5],
    pub u_hc: f64,
}

pub static TABLE: LazyLock<Vec<Row>> = LazyLock::new(|| {
    let row = |cells: Vec<&'static str>| {
        let numbers: Vec<f64> = cells[3..].join(" ").split_whitespace().map(|cell| cell.parse().unwrap()).collect();
        Row {
            name: cells[0],
            formula: cells[1],
            cas_number: cells[2],
            atoms: from_fn(|element| numbers[element]),
            s: from_fn(|t2| numbers[8 + t2]),
            u_s: numbers[12],
            hc: from_fn(|t1| numbers[13 + t1]),
            u_hc: numbers[18],
        }
    };
    data::rows(data::COMPONENTS).map(row).collect()
});

/// By the standard's name, without the library's lookup.
pub fn named(name: &str) -> Component {
    Component::ALL[TABLE.iter().position(|row| row.name == name).unwrap()]
}

/// u(M_i, M_j), which is u(M_i) r(M_i, M_j) u(M_j): (106) and (107).
pub fn molar_mass_covariance(i: &[f64; 8], j: &[f64; 8]) -> f64 {
    (0..8).map(|element| i[element] * j[element] * U_ATOMIC_WEIGHTS[element].powi(2)).sum()
}
