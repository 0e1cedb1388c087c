//! Uncertainty by Monte Carlo: ISO/TR 29922, 15.4.4.

use rand_xoshiro::Xoshiro256PlusPlus;
use rand_xoshiro::rand_core::{RngCore, SeedableRng};

use super::{Analysis, Inputs};
use crate::model::{Gas, Lanes, Shifts};
use crate::numeric::{Linear, UNDEFINED, deviation, finite_or_undefined, sqrt};
use crate::{Cause, Error, Estimates, PROPERTY_COUNT, Properties, Warnings};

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
        if !(2..=MAX_TRIALS).contains(&trials) {
            return Err(Cause::Trials.into());
        }
        let (mut normal, mut moments) = (Normal::new(seed), Moments::default());
        for _ in 0..trials {
            // The data get their own generator, as the readings' one is lent out meanwhile.
            let mut for_data = normal.split();
            let mut count = |gas: &Gas<'_>, data_shifts: Shifts<'_>| {
                let mut error = Lanes::ZERO;
                data_shifts(&mut |_, shift| error.add_scaled(shift, for_data.draw(1.0)));
                moments.add(&gas.values_after(&error));
            };
            match &self.inputs {
                Inputs::Fractions(u_x) => {
                    let mut x = self.x;
                    self.present.into_iter().for_each(|component| x[component] += normal.draw(u_x[component]));
                    let gas = Gas::new(self.model, &x, self.present);
                    count(&gas, &|sink| gas.data_shifts(&|_| Lanes::ZERO, sink));
                }
                Inputs::Readings(cycle) => cycle.redraw(&mut |u| normal.draw(u), &mut |trial, x| {
                    let gas = Gas::new(self.model, x, trial.present);
                    count(&gas, &|sink| trial.data_shifts(&gas, sink));
                }),
            }
        }

        // What is undefined for the gas itself stays so, whatever the trials gave.
        let nominal = self.results();
        let mut warnings = nominal.warnings;
        let (mut means, mut deviations) = (moments.mean, moments.squares);
        for ((mean, spread), value) in means.iter_mut().zip(&mut deviations).zip(nominal.values.into_array()) {
            (*mean, *spread) =
                (finite_or_undefined(*mean), finite_or_undefined(deviation(*spread / (moments.count - 1.0))));
            if value.is_nan() || mean.is_nan() || spread.is_nan() {
                (*mean, *spread) = (UNDEFINED, UNDEFINED);
                warnings |= Warnings::UNDEFINED.when(!value.is_nan());
            }
        }
        Ok(Estimates {
            values: Properties::from_array(means),
            uncertainties: Properties::from_array(deviations),
            warnings,
        })
    }
}

/// Running means and sums of squared deviations (Welford), which lose no digits to cancellation.
#[derive(Default)]
struct Moments {
    count: f64,
    mean: [f64; PROPERTY_COUNT],
    squares: [f64; PROPERTY_COUNT],
}

impl Moments {
    #[inline(never)]
    fn add(&mut self, values: &[f64; PROPERTY_COUNT]) {
        self.count += 1.0;
        for ((mean, squares), value) in self.mean.iter_mut().zip(&mut self.squares).zip(values) {
            let step = value - *mean;
            *mean += step / self.count;
            *squares += step * (value - *mean);
        }
    }
}

/// Normal deviates by Marsaglia's polar method, which needs no trigonometry.
struct Normal {
    generator: Xoshiro256PlusPlus,
    spare: Option<f64>,
}

impl Normal {
    fn new(seed: u32) -> Self {
        Self::seeded(seed.into())
    }

    #[inline(never)]
    fn seeded(seed: u64) -> Self {
        Self { generator: Xoshiro256PlusPlus::seed_from_u64(seed), spare: None }
    }

    /// A generator of its own, seeded from this one.
    fn split(&mut self) -> Self {
        Self::seeded(self.generator.next_u64())
    }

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
