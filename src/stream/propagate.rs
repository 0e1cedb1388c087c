//! The exact derivatives of a cycle: how each input moves Σ x g, for any row of data g.
//!
//! A channel with n moles and the mean row ḡ adds (n / divisor) ḡ to the dry gas's sums. What one
//! input adds, closure takes from the others, and that is where the mole fractions' correlations
//! come from. No matrix is formed, so the cost is linear in the channels. `docs/stream.md` has the
//! formulae.

use super::cycle::{Cycle, mean};
use super::layout::*;
use crate::Component::{self, Water};
use crate::model::{GROSS, Gas, Lanes, MolarMassError, Origin, Sink, Source};
use crate::numeric::{Linear, deviation, square};
use crate::{COMPONENT_COUNT, PerComponent};

/// What closure takes from the sums of the dry gas when an input adds to them.
struct Displacement<S> {
    /// For each mole that is added.
    per_mole: S,
    /// Given back for each unit of mass: only with readings by mass and a remainder.
    per_mass: S,
    /// The sums of the dry gas.
    dry: S,
}

impl Cycle<'_> {
    #[inline(always)]
    fn displacement<S: Linear>(&self, sums: S, row: &impl Fn(Component) -> S) -> Displacement<S> {
        let stream = self.stream;
        let dry = if stream.settings.water == DRY {
            sums
        } else {
            (sums - row(Water) * self.water) * (1.0 / (1.0 - self.water))
        };
        let of_remainder = stream.remainder().map_or(S::ZERO, row);
        if !self.by_mass && stream.settings.closure != NORMALISED {
            return Displacement { per_mole: of_remainder, per_mass: S::ZERO, dry };
        }
        // The measured part is rescaled, so it gives way in proportion.
        let measured = stream
            .fixed()
            .iter()
            .fold(dry - of_remainder, |sum, fixed| sum - (row(fixed.component()) - of_remainder) * fixed.amount);
        let Some(rest) = stream.remainder() else {
            return Displacement { per_mole: measured * (1.0 / (1.0 - self.fixed_total)), per_mass: S::ZERO, dry };
        };
        let moles_per_mass = 1.0 / self.model.molar_mass(rest);
        let pull = measured * (1.0 / (1.0 - self.fixed_total + moles_per_mass * self.fixed_mass));
        Displacement { per_mole: of_remainder + pull, per_mass: pull * moles_per_mass, dry }
    }

    /// The shift of each reading, share and fixed fraction, in `sums` = Σ x × `row`.
    #[inline(always)]
    pub(super) fn input_shifts<S: Linear>(
        &self,
        sums: S,
        row: impl Fn(Component) -> S,
        mut sink: impl FnMut(Origin, S),
    ) {
        let Displacement { per_mole, per_mass, dry } = self.displacement(sums, &row);
        let (dry_part, molar_mass) = (1.0 - self.water, |component| self.model.molar_mass(component));
        let scale = dry_part / self.divisor;

        for (index, ((channel, &reading), &u)) in
            self.stream.channels().zip(self.readings).zip(self.u_readings).enumerate()
        {
            if (reading.to_bits() | u.to_bits()) << 1 == 0 {
                continue;
            }
            let mean_row = match channel {
                Channel::Single(component) => row(component),
                Channel::Group(members) => mean_row(members, &row),
                Channel::Water => {
                    sink(Origin::Reading(index), (row(Water) - dry) * (u * self.water_slope));
                    continue;
                }
            };
            let (gain, mass) = (mean_row - per_mole, if self.by_mass { mean(channel, &molar_mass) } else { 1.0 });
            sink(
                Origin::Reading(index),
                if self.by_mass { gain * (1.0 / mass) + per_mass } else { gain } * (u * scale),
            );

            let Channel::Group(members) = channel else { continue };
            for member in members.iter().filter(|member| member.uncertainty > 0.0) {
                let mut exchange = row(member.component()) - mean_row;
                if self.by_mass {
                    // A heavier mixture has fewer moles in the same mass.
                    exchange = exchange - gain * (molar_mass(member.component()) / mass - 1.0);
                }
                sink(Source::GroupShares.into(), exchange * (member.uncertainty * scale * reading / mass));
            }
        }
        for fixed in self.stream.fixed() {
            let mut gain = row(fixed.component()) - per_mole;
            if self.by_mass {
                gain = gain + per_mass * molar_mass(fixed.component());
            }
            sink(Source::FixedComponents.into(), gain * (fixed.uncertainty * dry_part));
        }
    }

    /// The same on the general model's lanes, with the uncertainty of the vapour pressure.
    #[inline(never)]
    fn lane_shifts(&self, sums: &Lanes, row: &dyn Fn(Component) -> Lanes, sink: Sink<'_>) {
        self.input_shifts(*sums, row, |origin, shift| sink(origin, &shift));
        self.saturation_shift(sums, row, sink);
    }

    #[inline(never)]
    fn saturation_shift(&self, sums: &Lanes, row: &dyn Fn(Component) -> Lanes, sink: Sink<'_>) {
        let uses_saturation = matches!(self.stream.water_reading(), Some(super::WaterReading::RelativeHumidity))
            || self.stream.settings.water == SATURATED;
        if uses_saturation {
            let relative = self.model.u_saturation() / self.water_slope;
            sink(Source::Constants.into(), &((row(Water) - *sums) * (self.water * relative / (1.0 - self.water))));
        }
    }

    /// How an error of molar mass moves the sums by changing the moles in a reading by mass.
    #[inline(never)]
    fn through_composition(&self, sums: &Lanes, row: &dyn Fn(Component) -> Lanes, error: MolarMassError) -> Lanes {
        let mut shift = Lanes::ZERO;
        if !self.by_mass {
            return shift;
        }
        let Displacement { per_mole, per_mass, .. } = self.displacement(*sums, &row);
        let (molar_mass, change) = (|c| self.model.molar_mass(c), |c| self.model.molar_mass_shift(error, c));
        for (channel, &reading) in self.stream.channels().zip(self.readings).filter(|&(_, &reading)| reading != 0.0) {
            let mean_row = match channel {
                Channel::Single(component) => row(component),
                Channel::Group(members) => mean_row(members, &row),
                Channel::Water => continue,
            };
            let moles_lost = reading * mean(channel, &change) / square(mean(channel, &molar_mass));
            shift.add_scaled(&(mean_row - per_mole), -moles_lost / self.divisor);
        }
        if let Some(rest) = self.stream.remainder() {
            let fixed = self.stream.fixed().iter().map(|fixed| fixed.amount * change(fixed.component()));
            shift.add_scaled(&per_mass, fixed.fold(self.remainder * change(rest), |sum, mass| sum + mass));
        }
        shift * (1.0 - self.water)
    }

    /// The shift of every independent input, data included.
    pub fn shifts(&self, gas: &Gas<'_>, sink: Sink<'_>) {
        self.input_shifts_of(gas, sink);
        self.table_shifts(gas, sink);
    }

    #[inline(never)]
    fn input_shifts_of(&self, gas: &Gas<'_>, sink: Sink<'_>) {
        self.lane_shifts(&gas.sums, &|component| gas.row(component), sink);
    }

    /// The shifts of the data that the model takes from tables or from the user.
    fn table_shifts(&self, gas: &Gas<'_>, sink: Sink<'_>) {
        gas.data_shifts(&|error| self.through_composition(&gas.sums, &|component| gas.row(component), error), sink);
    }

    /// The shifts of all that [`Cycle::redraw`] leaves as it is.
    pub fn data_shifts(&self, gas: &Gas<'_>, sink: Sink<'_>) {
        self.saturation_shift(&gas.sums, &|component| gas.row(component), sink);
        self.table_shifts(gas, sink);
    }

    /// The standard uncertainties of the final mole fractions: each is Σ x g for a g of 0 and 1.
    pub fn composition_uncertainties(&self, x: &PerComponent) -> PerComponent {
        let mut u_x = [0.0; COMPONENT_COUNT];
        for component in self.present {
            let sums = Lanes::of([(GROSS, x[component])]);
            let row = |other| Lanes::of([(GROSS, if other == component { 1.0 } else { 0.0 })]);
            let mut variance = 0.0;
            self.lane_shifts(&sums, &row, &mut |_, shift| variance += square(shift[GROSS]));
            self.model.molar_mass_errors(&mut |error| {
                variance += square(self.through_composition(&sums, &row, error)[GROSS])
            });
            u_x[component] = deviation(variance);
        }
        u_x
    }
}

#[inline(always)]
fn mean_row<S: Linear>(members: &[Portion], row: &impl Fn(Component) -> S) -> S {
    members.iter().fold(S::ZERO, |sum, member| sum + row(member.component()) * member.amount)
}
