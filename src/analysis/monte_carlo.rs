//! Uncertainty by Monte Carlo: ISO/TR 29922, 15.4.4.

use rand_xoshiro::Xoshiro256PlusPlus;
use rand_xoshiro::rand_core::{RngCore, SeedableRng};

use super::{Analysis, Inputs};
use crate::model::{Gas, Lanes, Sink};
use crate::numeric::{Linear, UNDEFINED, deviation, sqrt};
use crate::results::Computed;
use crate::stream::{Cycle, Draw, Trial};
use crate::{Cause, Error, Estimates, PerComponent, Property, Warnings};

/// The most trials that one call runs, so that it always ends.
pub const MAX_TRIALS: u32 = 10_000_000;

impl Analysis<'_> {
    /// The mean (`values`) and standard deviation (`uncertainties`) of every property over trials
    /// in which each input, table data included, is drawn from a normal distribution.
    ///
    /// A draw is not clipped at zero, and mole fractions are not normalised unless a stream does so.
    /// The same seed gives the same bits on every platform.
    ///
    /// # Errors
    /// [`Cause::Trials`], unless there are from 2 to [`MAX_TRIALS`].
    pub fn monte_carlo(&self, trials: u32, seed: u32) -> Result<Estimates, Error> {
        Computed::by(|out| self.monte_carlo_into(trials, seed, out)).map(Computed::estimates)
    }

    pub(crate) fn monte_carlo_into(&self, trials: u32, seed: u32, out: &mut Computed) -> Result<(), Error> {
        if !(2..=MAX_TRIALS).contains(&trials) {
            return Err(Cause::Trials.into());
        }
        let mut normal = Normal { generator: Xoshiro256PlusPlus::seed_from_u64(seed.into()), spare: None };
        let draw: Draw<'_> = &mut |u| normal.draw(u);
        for trial in 1..trials + 1 {
            let mut count = |x: &PerComponent, cycle: Option<&Cycle<'_>>, draw: Draw<'_>| {
                let mut gas = Gas::new(self.model, x, self.present);
                let mut error = Lanes::ZERO;
                let sink: Sink<'_> = &mut |_, shift| error.add_scaled(shift, draw(1.0));
                match cycle {
                    Some(cycle) => cycle.data_shifts(&gas, sink),
                    None => gas.composition_shifts(None, sink),
                }
                gas.move_by(&error);
                add_trial(&gas, trial, out);
            };
            match &self.inputs {
                Inputs::Fractions(u_x) => self.redraw(*u_x, draw, &mut count),
                Inputs::Readings(cycle) => cycle.redraw(draw, &mut count),
            }
        }
        self.finish_trials(trials, out);
        Ok(())
    }

    /// Turns the sums of squares into standard deviations. What is undefined for the gas itself stays
    /// so, whatever the trials gave. Out of line, so that it adds nothing to the trials' stack.
    #[inline(never)]
    fn finish_trials(&self, trials: u32, out: &mut Computed) {
        let nominal = self.computed();
        out.warnings = nominal.warnings;
        for &property in Property::ALL {
            let spread = deviation(out.uncertainties[property] / f64::from(trials - 1));
            out.uncertainties[property] = spread;
            let is_defined = !nominal.values[property].is_nan();
            if !(is_defined && spread.is_finite()) {
                (out.values[property], out.uncertainties[property]) = (UNDEFINED, UNDEFINED);
                out.warnings |= Warnings::UNDEFINED.when(is_defined);
            }
        }
    }

    #[inline(never)]
    fn redraw(&self, u_x: Option<&PerComponent>, draw: Draw<'_>, count: Trial<'_>) {
        let mut x = self.x;
        self.present.into_iter().for_each(|component| x[component] += draw(u_x.map_or(0.0, |u_x| u_x[component])));
        count(&x, None, draw);
    }
}

/// Keeps running means as values, and sums of squared deviations as uncertainties (Welford), which
/// loses no digits to cancellation.
#[inline(never)]
fn add_trial(gas: &Gas<'_>, number: u32, out: &mut Computed) {
    let properties = gas.along(&Lanes::ZERO);
    for &property in Property::ALL {
        let (value, mean) = (properties[property].value, &mut out.values[property]);
        let step = value - *mean;
        *mean += step / f64::from(number);
        out.uncertainties[property] += step * (value - *mean);
    }
}

/// Normal deviates by Marsaglia's polar method, which needs no trigonometry.
struct Normal {
    generator: Xoshiro256PlusPlus,
    spare: Option<f64>,
}

impl Normal {
    /// An error with mean 0 and standard deviation `u`.
    #[inline(never)]
    fn draw(&mut self, u: f64) -> f64 {
        if u == 0.0 {
            return 0.0;
        }
        if let Some(spare) = self.spare.take() {
            return spare * u;
        }
        loop {
            let mut uniform = || (self.generator.next_u64() >> 11) as f64 * f64::EPSILON - 1.0;
            let (a, b) = (uniform(), uniform());
            let radius_squared = a * a + b * b;
            if radius_squared > 0.0 && radius_squared < 1.0 {
                let scale = sqrt(-2.0 * libm::log(radius_squared) / radius_squared);
                self.spare = Some(b * scale);
                return a * scale * u;
            }
        }
    }
}
