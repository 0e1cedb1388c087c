//! What the test suites share. Include it with `#[path = "../common/mod.rs"] mod common;`.

// No suite uses all of it.
#![allow(dead_code, unused_imports)]

pub mod annex_d;
mod assertions;
mod random;

pub use annex_d::{EXAMPLE_3_COMPONENTS, EXAMPLE_3_MATRIX, example_1, example_2, example_3, example_3_correlation};
pub use assertions::*;
pub use random::Random;

use gascv::{COMPONENT_COUNT, Component, PerComponent, per_component};

/// Mole fractions with their standard uncertainties.
#[derive(Clone, Copy, Debug)]
pub struct Gas {
    pub x: PerComponent,
    pub u_x: PerComponent,
}

impl Gas {
    /// From rows of component, x and u(x).
    pub fn new(rows: &[(Component, f64, f64)]) -> Self {
        let mut gas = Self { x: [0.0; COMPONENT_COUNT], u_x: [0.0; COMPONENT_COUNT] };
        for &(component, x, u_x) in rows {
            (gas.x[component], gas.u_x[component]) = (x, u_x);
        }
        gas
    }

    /// A gas whose composition has no uncertainty.
    pub fn exact(entries: &[(Component, f64)]) -> Self {
        Self { x: per_component(entries), u_x: [0.0; COMPONENT_COUNT] }
    }

    pub fn pure(component: Component) -> Self {
        Self::exact(&[(component, 1.0)])
    }

    /// Those with a fraction or an uncertainty, in slot order.
    pub fn components(&self) -> Vec<Component> {
        Component::ALL.into_iter().filter(|&component| self.x[component] != 0.0 || self.u_x[component] != 0.0).collect()
    }
}

/// The derivative of each of `f`'s results by central differences; `f` takes the shift of its input.
pub fn central_difference<const N: usize>(step: f64, f: impl Fn(f64) -> [f64; N]) -> [f64; N] {
    let (above, below) = (f(step), f(-step));
    std::array::from_fn(|i| (above[i] - below[i]) / (2.0 * step))
}

/// The numbers in the order of `Property::ALL`.
pub fn to_array(properties: &gascv::Properties) -> [f64; gascv::PROPERTY_COUNT] {
    std::array::from_fn(|index| properties[gascv::Property::ALL[index]])
}
