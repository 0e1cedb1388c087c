//! When one of the instrument's numbers agrees with ours.

use std::cell::OnceCell;

use gascv::{Basis, Properties, Property, Stream};

use super::digits::Claim;
use crate::failure::Failure;
use crate::log::{Log, Logged};

pub struct Streams {
    pub as_asked: Stream,
    /// For readings that are nudged off their total.
    pub normalising: Stream,
}

impl Streams {
    pub fn new(log: &Log<'_>, basis: &Basis) -> Result<Self, Failure> {
        Ok(Self { as_asked: log.setup.stream(basis)?, normalising: log.setup.normalising(basis)? })
    }
}

/// The gas that a row's claims are about.
pub struct Gas<'a> {
    normalising: &'a Stream,
    readings: &'a [f64],
    /// The most by which each reading may be off, unless it is zero.
    halves: &'a [f64],
    values: &'a Properties,
    /// Worked out only if it matters, and then for all properties at once.
    reach: OnceCell<Reach>,
}

/// The most that rounding the readings can move each property, in SI.
type Reach = [f64; Property::ALL.len()];

impl<'a> Gas<'a> {
    pub fn new(normalising: &'a Stream, readings: &'a [f64], halves: &'a [f64], values: &'a Properties) -> Self {
        Self { normalising, readings, halves, values, reach: OnceCell::new() }
    }

    /// At worst, every reading is off by half a unit, and all act in one direction.
    fn probe(&self) -> Option<Reach> {
        let (mut reach, mut raised) = (Reach::default(), self.readings.to_vec());
        let whole = self.normalising.cycle(self.readings).ok()?.values;
        let mut add = |moved: &Properties| {
            Property::ALL.iter().for_each(|&p| reach[p as usize] += (moved[p] - whole[p]).abs());
        };
        // Rounding is also why readings that are taken as given miss the whole a little.
        add(self.values);
        for (index, (&reading, &half)) in self.readings.iter().zip(self.halves).enumerate() {
            if reading > 0.0 && half > 0.0 {
                raised[index] += half;
                add(&self.normalising.cycle(&raised).ok()?.values);
                raised[index] = reading;
            }
        }
        Some(reach)
    }
}

#[derive(Clone, Copy)]
pub struct Comparison {
    pub computed: f64,
    /// Logged less computed, and the most that is allowed; in percent of the computed value.
    pub difference: f64,
    pub allowed: f64,
    pub agrees: bool,
    /// Whether it would differ if the printed readings were exact.
    pub needs_rounded_readings: bool,
}

pub fn compare(claim: Claim, Logged { property, units, .. }: Logged, gas: &Gas<'_>, tolerance: f64) -> Comparison {
    let computed = units.express(property, gas.values[property]);
    let limit = |printing: f64| printing.max(tolerance / 100.0 * computed.abs());
    // The last term keeps inside a value that was rounded from exactly half way.
    let distance = (claim.value - computed).abs() - 1e-14 * computed.abs();
    let agrees_outright = distance <= limit(claim.rounding);

    let mut printing = claim.rounding;
    if !agrees_outright && gas.halves.iter().any(|&half| half > 0.0) {
        let reach = gas.reach.get_or_init(|| gas.probe().unwrap_or_default());
        printing += units.express(property, reach[property as usize]);
    }
    let (agrees, percent) = (distance <= limit(printing), 100.0 / computed);
    Comparison {
        computed,
        difference: (claim.value - computed) * percent,
        allowed: limit(printing) * percent,
        agrees,
        needs_rounded_readings: agrees && !agrees_outright,
    }
}
