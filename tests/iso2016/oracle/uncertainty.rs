//! A double sum over the components for each uncertainty, as in Annex B.
//!
//! The TR gives the real gas at p0. Here its s is scaled by p2/p0 wherever it stands for −½ ∂Z/∂s,
//! and an ideal-gas formula is the real one without the terms in Z and Z_air.

use gascv::PROPERTY_COUNT;

use super::*;
use crate::matrices::Matrix;

impl Oracle {
    /// Σ Σ c_i u(x_i) r(x_i, x_j) u(x_j) c_j.
    pub fn double_sum(&self, r: &Matrix, c: impl Fn(&Part) -> f64) -> f64 {
        let terms: Vec<_> = self.parts.iter().map(|part| (r.index(part.component), c(part) * part.u_x)).collect();
        let mut total = 0.0;
        for (i, &(row, c_u_i)) in terms.iter().enumerate() {
            for (j, &(column, c_u_j)) in terms.iter().enumerate() {
                let r_ij = match (row, column) {
                    _ if i == j => 1.0,
                    (Some(row), Some(column)) => r.at(row, column),
                    _ => 0.0,
                };
                total += c_u_i * r_ij * c_u_j;
            }
        }
        total
    }

    /// In the order of `Property::ALL`. The formulae divide by the heats, so the gas must have both.
    pub fn uncertainties(&self, r: &Matrix) -> [f64; PROPERTY_COUNT] {
        let values = self.values();
        let [m, z, hg, hn, ..] = values;
        let s = self.p2 / P0 * self.summation_factor();

        let m_i = |i: &Part| self.molar_mass(i);
        let hn_i = |i: &Part| i.hc - self.l / 2.0 * i.b();
        let of_x = |c: &dyn Fn(&Part) -> f64| self.double_sum(r, c);
        let of_hc = self.sum(|i| i.x.powi(2) * i.u_hc.powi(2));
        let of_s = self.sum(|i| i.x.powi(2) * i.u_s.powi(2));
        let of_m = self.sum(|i| self.sum(|j| i.x * molar_mass_covariance(&i.atoms, &j.atoms) * j.x));
        // As (135) has it; (117) prints a sum of squares.
        let of_l = (self.sum(|i| i.x * i.b()) / 2.0 * U_L).powi(2);

        // The terms of the relative variances.
        let gross = of_hc / hg.powi(2);
        let net = (of_hc + of_l) / hn.powi(2);
        let mass = of_m / m.powi(2);
        let real = 4.0 * s.powi(2) * of_s / z.powi(2);
        let gas_constant = (U_R / self.r).powi(2);
        let m_air = (U_M_AIR / self.m_air).powi(2);
        let z_air = (U_Z_AIR / self.z_air).powi(2);
        let wobbe = real / 4.0 + mass / 4.0 + gas_constant + m_air / 4.0 + z_air / 4.0;
        let ideal_wobbe = mass / 4.0 + gas_constant + m_air / 4.0;

        let relative_variances = [
            (of_x(&m_i) + of_m) / m.powi(2),                                          // (112)
            4.0 * s.powi(2) * (of_x(&|i| i.s) + of_s) / z.powi(2),                    // (122)
            of_x(&|i| i.hc / hg) + gross,                                             // (114)
            of_x(&|i| hn_i(i) / hn) + net,                                            // (117)
            of_x(&|i| i.hc / hg - m_i(i) / m) + gross + mass,                         // (128)
            of_x(&|i| hn_i(i) / hn - m_i(i) / m) + net + mass,                        // (135)
            of_x(&|i| i.hc / hg + 2.0 * i.s * s / z) + gross + real + gas_constant,   // (142)
            of_x(&|i| hn_i(i) / hn + 2.0 * i.s * s / z) + net + real + gas_constant,  // (150)
            of_x(&|i| m_i(i) / m + 2.0 * i.s * s / z) + mass + real + gas_constant,   // (157)
            of_x(&|i| m_i(i) / m + 2.0 * i.s * s / z) + mass + real + z_air + m_air,  // (166)
            of_x(&|i| i.hc / hg + i.s * s / z - m_i(i) / (2.0 * m)) + gross + wobbe,  // (176)
            of_x(&|i| hn_i(i) / hn + i.s * s / z - m_i(i) / (2.0 * m)) + net + wobbe, // (187)
            of_x(&|i| i.hc / hg) + gross + gas_constant,
            of_x(&|i| hn_i(i) / hn) + net + gas_constant,
            of_x(&|i| m_i(i) / m) + mass + gas_constant,
            of_x(&|i| m_i(i) / m) + mass + m_air,
            of_x(&|i| i.hc / hg - m_i(i) / (2.0 * m)) + gross + ideal_wobbe,
            of_x(&|i| hn_i(i) / hn - m_i(i) / (2.0 * m)) + net + ideal_wobbe,
        ];
        std::array::from_fn(|index| values[index].abs() * relative_variances[index].sqrt())
    }

    pub fn has_heat(&self) -> bool {
        self.values()[3] > 0.0
    }
}
