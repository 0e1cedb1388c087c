//! The covariance of the four sums, which is all that any uncertainty needs (ISO/TR 29922, 16).

use super::Sums;
use crate::components::{Element, Slots};
use crate::numeric::{Pair, square};
use crate::tables::iso2016::{U_ATOMIC_WEIGHT, U_VAPORISATION, UNCERTAINTY};
use crate::{Component, PerComponent};

const NOTHING: Pair = Pair::new([0.0; 2]);

/// The matrix without its entry for gross with net heat: no property depends on both.
#[derive(Clone, Copy)]
pub(crate) struct Covariance {
    /// Variances of gross and of net heat.
    pub heat: Pair,
    /// Variances of molar mass and of summation factor.
    pub bulk: Pair,
    pub heat_with_mass: Pair,
    pub heat_with_summation: Pair,
    pub mass_with_summation: f64,
}

impl Covariance {
    pub const ZERO: Self = Self {
        heat: NOTHING,
        bulk: NOTHING,
        heat_with_mass: NOTHING,
        heat_with_summation: NOTHING,
        mass_with_summation: 0.0,
    };

    /// Adds an independent input, which moves the sums by `shift` for one standard uncertainty.
    #[inline]
    pub fn add(&mut self, shift: &Sums) {
        self.add_product(shift, shift);
    }

    /// Adds a bᵀ. The terms must add up to a symmetric matrix.
    #[inline]
    pub fn add_product(&mut self, a: &Sums, b: &Sums) {
        let [mass, summation] = b.bulk.lanes();
        self.heat = self.heat + a.heat * b.heat;
        self.bulk = self.bulk + a.bulk * b.bulk;
        self.heat_with_mass = self.heat_with_mass + a.heat * mass;
        self.heat_with_summation = self.heat_with_summation + a.heat * summation;
        self.mass_with_summation += a.bulk.lanes()[0] * summation;
    }

    /// Adds `other` times one factor on its diagonal, and another off it.
    pub fn add_scaled(&mut self, other: &Self, diagonal: f64, off_diagonal: f64) {
        self.heat = self.heat + other.heat * diagonal;
        self.bulk = self.bulk + other.bulk * diagonal;
        self.heat_with_mass = self.heat_with_mass + other.heat_with_mass * off_diagonal;
        self.heat_with_summation = self.heat_with_summation + other.heat_with_summation * off_diagonal;
        self.mass_with_summation += other.mass_with_summation * off_diagonal;
    }
}

/// What the uncertainties of the 2016 tables put into the sums, gathered a component at a time.
#[derive(Clone, Copy)]
pub(crate) struct TableTerms {
    /// Σ x² u²(Hc) and Σ x² u²(s).
    squares: Pair,
    /// Atoms of carbon and of hydrogen in the mean molecule.
    carbon_hydrogen: Pair,
}

impl TableTerms {
    pub const ZERO: Self = Self { squares: NOTHING, carbon_hydrogen: NOTHING };

    #[inline]
    pub fn add(&mut self, component: Component, x: f64) {
        let term = Pair::new(UNCERTAINTY[component]) * x;
        self.squares = self.squares + term * term;
        self.carbon_hydrogen =
            self.carbon_hydrogen + Pair::new([component.atoms(Element::C), component.atoms(Element::H)]) * x;
    }

    #[cfg_attr(not(target_os = "none"), inline(always))]
    pub fn add_to(&self, covariance: &mut Covariance, x: &PerComponent, present: Slots) {
        let ([gross, summation], [carbon, hydrogen]) = (self.squares.lanes(), self.carbon_hydrogen.lanes());

        // One L serves all the water formed, so its term is the square of a sum: TR (135).
        let net = gross + square(hydrogen * (0.5 * U_VAPORISATION));

        // Molar masses are correlated through their atoms, and the double sum of TR (112) collapses
        // to one term for each element.
        let term = |element: Element, atoms: f64| square(atoms * U_ATOMIC_WEIGHT[element as usize]);
        let mut mass = term(Element::C, carbon) + term(Element::H, hydrogen);
        for &element in &[Element::N, Element::O, Element::S, Element::He, Element::Ne, Element::Ar] {
            let holders = present & element.slots();
            if !holders.is_empty() {
                mass += term(element, holders.into_iter().fold(0.0, |atoms, c| atoms + x[c] * c.atoms(element)));
            }
        }

        covariance.heat = covariance.heat + Pair::new([gross, net]);
        covariance.bulk = covariance.bulk + Pair::new([mass, summation]);
    }
}
