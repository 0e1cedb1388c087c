//! When one of the instrument's numbers agrees with ours.

use gascv::{Analysis, Properties, Stream};

use super::digits::Claim;
use crate::log::Logged;

/// The gas that claims are about.
#[derive(Clone, Copy)]
pub struct Gas<'a> {
    pub stream: &'a Stream,
    pub readings: &'a [f64],
    /// The most by which each reading may be off, unless it is zero.
    pub halves: &'a [f64],
    pub values: &'a Properties,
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

pub fn compare(claim: Claim, Logged { property, units, .. }: Logged, gas: Gas<'_>, tolerance: f64) -> Comparison {
    let computed = units.express(property, gas.values[property]);
    let limit = |printing: f64| printing.max(tolerance / 100.0 * computed.abs());
    // The last term keeps inside a value that was rounded from exactly half way.
    let distance = (claim.value - computed).abs() - 1e-14 * computed.abs();
    let agrees_outright = distance <= limit(claim.rounding);

    let mut printing = claim.rounding;
    if !agrees_outright {
        let of_present = |(&half, &reading): (&f64, &f64)| if reading > 0.0 { half } else { 0.0 };
        let halves: Vec<f64> = gas.halves.iter().zip(gas.readings).map(of_present).collect();
        // The budget gives the square of each reading's effect. At worst, all act in one direction.
        if let Ok(analysis) = Analysis::of_readings(gas.stream, gas.readings, Some(&halves)) {
            let effects = analysis.budget(property).readings().iter().map(|variance| variance.sqrt()).sum();
            printing += units.express(property, effects);
        }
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
