//! Seeded random numbers and gases.

use gascv::{COMPONENT_COUNT, Component};
use rand_xoshiro::Xoshiro256PlusPlus;
use rand_xoshiro::rand_core::{RngCore, SeedableRng};

use super::Gas;

pub struct Random(Xoshiro256PlusPlus);

impl Random {
    pub fn new(seed: u64) -> Self {
        Self(Xoshiro256PlusPlus::seed_from_u64(seed))
    }

    pub fn bits(&mut self) -> u64 {
        self.0.next_u64()
    }

    /// From 0 to `count` − 1.
    pub fn below(&mut self, count: usize) -> usize {
        (self.bits() % count as u64) as usize
    }

    pub fn uniform(&mut self, low: f64, high: f64) -> f64 {
        low + (high - low) * ((self.bits() >> 11) as f64 / (1u64 << 53) as f64)
    }

    /// As likely in one decade as in another.
    pub fn log_uniform(&mut self, low: f64, high: f64) -> f64 {
        libm::exp(self.uniform(libm::log(low), libm::log(high)))
    }

    pub fn pick<T: Copy>(&mut self, items: &[T]) -> T {
        items[self.below(items.len())]
    }

    /// `count` different items, in random order.
    pub fn choose<T: Copy>(&mut self, items: &[T], count: usize) -> Vec<T> {
        let mut left = items.to_vec();
        (0..count).map(|_| left.swap_remove(self.below(left.len()))).collect()
    }

    /// A gas of one to all of the components in `among`. It may be too heavy to have Z > 0.9.
    pub fn gas(&mut self, among: &[Component]) -> Gas {
        let count = 1 + self.below(among.len());
        let components = self.choose(among, count);
        self.gas_of(&components)
    }

    /// A gas of just these components. Fractions span four decades; each u(x) is 0.01 % to 5 % of its x.
    pub fn gas_of(&mut self, components: &[Component]) -> Gas {
        let mut x = [0.0; COMPONENT_COUNT];
        for &component in components {
            x[component] = self.log_uniform(1e-4, 1.0);
        }
        let total: f64 = x.iter().sum();
        self.with_uncertainties(x.map(|amount| amount / total))
    }

    /// 70 % to 99 % methane, and the rest a [`Self::gas`] of the others in `among`.
    pub fn natural_gas(&mut self, among: &[Component]) -> Gas {
        let others: Vec<_> = among.iter().copied().filter(|&other| other != Component::Methane).collect();
        let methane = self.uniform(0.7, 0.99);
        let mut x = self.gas(&others).x.map(|share| share * (1.0 - methane));
        x[Component::Methane] = methane;
        self.with_uncertainties(x)
    }

    fn with_uncertainties(&mut self, x: [f64; COMPONENT_COUNT]) -> Gas {
        Gas { x, u_x: x.map(|x| x * self.log_uniform(1e-4, 0.05)) }
    }
}
