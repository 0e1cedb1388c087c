//! Correlation matrices to test with.

use gascv::{Basis, Component, Correlation, Error, Estimates};

use crate::common::{EXAMPLE_3_COMPONENTS, EXAMPLE_3_MATRIX, Gas, Random};

#[derive(Clone, Debug, Default)]
pub struct Matrix {
    pub components: Vec<Component>,
    pub coefficients: Vec<f64>,
}

impl Matrix {
    pub fn from_fn(components: &[Component], coefficient: impl Fn(usize, usize) -> f64) -> Self {
        let order = components.len();
        let coefficients = (0..order * order).map(|cell| coefficient(cell / order, cell % order)).collect();
        Self { components: components.to_vec(), coefficients }
    }

    /// One coefficient for every pair.
    pub fn uniform(components: &[Component], r: f64) -> Self {
        Self::from_fn(components, |i, j| if i == j { 1.0 } else { r })
    }

    pub fn example_3() -> Self {
        Self { components: EXAMPLE_3_COMPONENTS.to_vec(), coefficients: EXAMPLE_3_MATRIX.to_vec() }
    }

    /// Of quantities that each move by `shifts[i][k]` with the independent input k. Also their uncertainties.
    fn of_shifts(components: &[Component], shifts: &[Vec<f64>]) -> (Self, Vec<f64>) {
        let covariance = |i: usize, j: usize| shifts[i].iter().zip(&shifts[j]).map(|(a, b)| a * b).sum::<f64>();
        let u: Vec<_> = (0..components.len()).map(|i| covariance(i, i).sqrt()).collect();
        (Self::from_fn(components, |i, j| covariance(i, j) / (u[i] * u[j])), u)
    }

    /// Positive semidefinite, and often singular, over some components in any order.
    pub fn random(random: &mut Random) -> Self {
        let (order, rank) = (random.below(61), 1 + random.below(8));
        let components = random.choose(&Component::ALL, order);
        let shifts: Vec<_> = (0..order).map(|_| (0..rank).map(|_| random.uniform(-1.0, 1.0)).collect()).collect();
        Self::of_shifts(&components, &shifts).0
    }

    /// The gas and the singular matrix that come of normalising two or more independent readings.
    pub fn of_normalising(readings: &Gas) -> (Gas, Self) {
        let components = readings.components();
        let shift = |i, k| (f64::from(i == k) - readings.x[i]) * readings.u_x[k];
        let shifts: Vec<_> = components.iter().map(|&i| components.iter().map(|&k| shift(i, k)).collect()).collect();
        let (matrix, u) = Self::of_shifts(&components, &shifts);
        let rows: Vec<_> = components.iter().zip(u).map(|(&i, u)| (i, readings.x[i], u)).collect();
        (Gas::new(&rows), matrix)
    }

    pub fn rounded_to_six_decimals(&self) -> Self {
        Self::from_fn(&self.components, |i, j| (self.at(i, j) * 1e6).round() / 1e6)
    }

    pub fn index(&self, component: Component) -> Option<usize> {
        self.components.iter().position(|&listed| listed == component)
    }

    pub fn at(&self, row: usize, column: usize) -> f64 {
        self.coefficients[row * self.components.len() + column]
    }

    /// With one cell changed, and not its mirror image.
    pub fn with(mut self, row: usize, column: usize, coefficient: f64) -> Self {
        self.coefficients[row * self.components.len() + column] = coefficient;
        self
    }

    pub fn estimate(&self, basis: &Basis, gas: &Gas) -> Result<Estimates, Error> {
        let correlation = Correlation::new(&self.components, &self.coefficients);
        gascv::compute_with_correlation(basis, &gas.x, &gas.u_x, &correlation)
    }
}
