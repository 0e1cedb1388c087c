//! A caller's correlation matrix for the mole fractions.

use crate::components::Slots;
use crate::numeric::{Linear, is_zero};
use crate::{COMPONENT_COUNT, Cause, Component, Error, PerComponent};

/// The rounding error of a coefficient that is printed to six decimals, as those of Annex D are.
const ROUNDING: f64 = 0.5e-6;
/// How far two such coefficients may differ and still be the same.
const DISAGREEMENT: f64 = 2.0 * ROUNDING + 1e-12;
/// A variance above this is not negative: squares that underflow lose their sign's meaning.
pub(crate) const LEAST_VARIANCE: f64 = -1e-300;

/// Correlation coefficients between some mole fractions. All other pairs are uncorrelated.
#[derive(Clone, Copy, Debug)]
pub struct Correlation<'a> {
    components: &'a [Component],
    coefficients: &'a [f64],
}

impl<'a> Correlation<'a> {
    /// No correlation: the identity matrix.
    pub const NONE: Self = Self { components: &[], coefficients: &[] };

    /// A square matrix, by rows, over the listed components. It is checked where it is used.
    pub const fn new(components: &'a [Component], coefficients: &'a [f64]) -> Self {
        Self { components, coefficients }
    }
}

/// Read access to a matrix, so that the C interface need not copy up to 29 kB.
pub(crate) trait Matrix {
    /// `None` if the matrix is not square over its list.
    fn order(&self) -> Option<usize>;
    fn component(&self, index: usize) -> Option<Component>;
    fn coefficient(&self, row: usize, column: usize) -> f64;
}

impl Matrix for Correlation<'_> {
    fn order(&self) -> Option<usize> {
        let order = self.components.len();
        (order.checked_mul(order) == Some(self.coefficients.len())).then_some(order)
    }

    fn component(&self, index: usize) -> Option<Component> {
        self.components.get(index).copied()
    }

    fn coefficient(&self, row: usize, column: usize) -> f64 {
        self.coefficients.get(row * self.components.len() + column).copied().unwrap_or(f64::NAN)
    }
}

/// A matrix that is square, in range and symmetric. It is not proven positive semidefinite.
pub(crate) struct CheckedMatrix<'a, M> {
    matrix: &'a M,
    order: usize,
}

impl<'a, M: Matrix> CheckedMatrix<'a, M> {
    #[inline(never)]
    pub fn new(matrix: &'a M) -> Result<Self, Error> {
        let order = matrix.order().filter(|&order| order <= COMPONENT_COUNT).ok_or(Cause::Order)?;
        let mut listed = Slots::NONE;
        for index in 0..order {
            let component = matrix.component(index).ok_or(Cause::UnknownComponent)?;
            if listed.contains(component) {
                return Err(Cause::RepeatedComponent.at(component));
            }
            listed = listed.with(component);
        }
        let checked = Self { matrix, order };
        let agree = |a: f64, b: f64| (a - b).abs() <= DISAGREEMENT;
        for (i, component) in checked.components() {
            // A coefficient that was computed, or passed as a 32-bit float, may overshoot a little.
            let limit = |j| if j == i { 1.0 + DISAGREEMENT } else { 1.0 + ROUNDING };
            if !(0..order).all(|j| matrix.coefficient(i, j).abs() <= limit(j)) {
                return Err(Cause::CorrelationRange.at(component));
            }
        }
        for (i, component) in checked.components() {
            if !agree(matrix.coefficient(i, i), 1.0) {
                return Err(Cause::CorrelationDiagonal.at(component));
            }
            if !(0..i).all(|j| agree(matrix.coefficient(i, j), matrix.coefficient(j, i))) {
                return Err(Cause::CorrelationAsymmetric.at(component));
            }
        }
        Ok(checked)
    }

    fn components(&self) -> impl Iterator<Item = (usize, Component)> {
        (0..self.order).filter_map(|index| Some((index, self.matrix.component(index)?)))
    }

    /// The terms off the diagonal of the double sum. A component's shift is its `row` × u; `add` gets
    /// each shift with Σ r × shift over the other components.
    #[inline]
    pub fn cross_terms<S: Linear>(
        &self,
        u_x: &PerComponent,
        row: impl Fn(Component) -> S,
        mut add: impl FnMut(&S, &S),
    ) {
        // One without uncertainty adds nothing, and may have no data.
        let counted = || self.components().filter(|&(_, component)| !is_zero(u_x[component]));
        for (i, component) in counted() {
            let mut others = S::ZERO;
            for (j, other) in counted().filter(|&(j, _)| j != i) {
                // The mean, so that a tolerated asymmetry cannot tip the result.
                let r = 0.5 * (self.matrix.coefficient(i, j) + self.matrix.coefficient(j, i));
                others.add_scaled(&row(other), u_x[other] * r);
            }
            add(&row(component).scaled(u_x[component]), &others);
        }
    }

    /// How far below zero the rounding of the coefficients can take a variance, as a fraction of the
    /// uncorrelated one: |Σ δr gᵢ gⱼ| ≤ order × max|δr| × Σ gᵢ².
    pub fn allowance(&self) -> f64 {
        f64::from(self.order as u8) * ROUNDING
    }
}
