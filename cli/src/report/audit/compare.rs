//! When one of the instrument's numbers agrees with ours.

use gascv::{Analysis, Properties, Stream};

use crate::log::{Log, Logged, Refusal, Row};

/// A number that the instrument logged, in the unit of its [`Logged::units`].
#[derive(Clone, Copy)]
pub struct Claim {
    /// Its place among the logged columns.
    pub index: usize,
    pub of: Logged,
    pub value: f64,
    /// Half a unit of its last digit.
    rounding: f64,
}

impl Claim {
    pub fn read(log: &Log<'_>, row: &Row, index: usize) -> Result<Self, Refusal> {
        let of = log.columns.logged[index];
        let is_small = |unit: &str| ["Btu", "kcal", "kJ"].iter().any(|small| unit.starts_with(small));
        let may_reach_thousands = of.scale > 1.0 || is_small(of.units.unit(of.property));
        let number = log.number(&row.record, of.column, may_reach_thousands)?;
        let rounding = 0.5 * 10_f64.powi(number.last_place) / of.scale;
        Ok(Self { index, of, value: number.value / of.scale, rounding })
    }

    pub fn taken_as(&self, of: Logged) -> Self {
        Self { of, ..*self }
    }
}

/// The gas that claims are about.
#[derive(Clone, Copy)]
pub struct Gas<'a> {
    pub stream: &'a Stream,
    pub readings: &'a [f64],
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

/// `rounding` gives the most by which each reading may be off. It is asked only if that matters.
pub fn compare(claim: &Claim, gas: Gas<'_>, tolerance: f64, rounding: impl FnOnce() -> Vec<f64>) -> Comparison {
    let Logged { property, units, .. } = claim.of;
    let computed = units.express(property, gas.values[property]);
    let limit = |printing: f64| printing.max(tolerance / 100.0 * computed.abs());
    // The last term keeps inside a value that was rounded from exactly half way.
    let distance = (claim.value - computed).abs() - 1e-14 * computed.abs();
    let agrees_outright = distance <= limit(claim.rounding);

    let mut printing = claim.rounding;
    if !agrees_outright {
        // The budget gives the square of each reading's effect. At worst, all act in one direction.
        let halves = rounding();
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
