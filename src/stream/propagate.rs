//! The exact derivatives of a cycle: how each input moves Σ x g, for any row of data g.
//!
//! A channel with n moles and the mean row ḡ adds (n / divisor) ḡ to the dry gas's sums. What one
//! input adds, closure takes from the others, and that is where the mole fractions' correlations
//! come from. No matrix is formed, so the cost is linear in the channels. `docs/stream.md` has the
//! formulae.

use super::cycle::{Cycle, mean};
use super::layout::*;
use crate::Component::{self, Water};
use crate::PerComponent;
use crate::components::Slots;
use crate::model::{Gas, Lane, Lanes, MolarMassError, Origin, Sink, Source};
use crate::numeric::{Linear, deviation, is_zero, square};

/// What closure takes from the sums of the dry gas when an input adds to them.
struct Displacement<S> {
    /// For each mole that is added.
    per_mole: S,
    /// Given back for each unit of mass: only with readings by mass and a remainder.
    per_mass: S,
    /// The sums of the dry gas.
    dry: S,
}

impl<S: Linear> Displacement<S> {
    /// None yet, from these sums of the final gas.
    #[inline]
    fn of(sums: &S) -> Self {
        Self { per_mole: S::ZERO, per_mass: S::ZERO, dry: *sums }
    }
}

impl Cycle<'_> {
    /// Takes the water out of `taken`, and works out what closure displaces.
    #[cfg_attr(target_os = "none", inline(never))]
    #[cfg_attr(not(target_os = "none"), inline(always))]
    fn displace<S: Linear>(&self, row: &impl Fn(Component) -> S, taken: &mut Displacement<S>) {
        let stream = self.stream;
        if stream.settings.water != DRY {
            taken.dry.add_scaled(&row(Water), -self.water);
            taken.dry.scale(1.0 / (1.0 - self.water));
        }
        let (room, mut moles_per_mass) = (1.0 - self.fixed_total, 0.0);
        if let Some(rest) = stream.remainder() {
            taken.per_mole = row(rest);
            moles_per_mass = if self.by_mass { 1.0 / self.mass(Channel::Single(rest)) } else { 0.0 };
        }
        if self.by_mass || stream.settings.closure == NORMALISED {
            // The measured part is rescaled, so it gives way in proportion.
            let mut pull = taken.dry;
            for fixed in self.fixed {
                pull.add_scaled(&row(fixed.component()), -fixed.amount);
            }
            pull.add_scaled(&taken.per_mole, -room);
            let share = 1.0 / (room + moles_per_mass * self.fixed_mass);
            taken.per_mole.add_scaled(&pull, share);
            taken.per_mass.add_scaled(&pull, share * moles_per_mass);
        }
    }

    /// The shift of each reading, share and fixed fraction, in `sums` = Σ x × `row`.
    #[cfg_attr(not(target_os = "none"), inline(always))]
    pub(super) fn input_shifts<S: Linear>(
        &self,
        sums: &S,
        row: impl Fn(Component) -> S,
        mut sink: impl FnMut(Origin, &S),
    ) {
        let taken = &mut Displacement::of(sums);
        self.displace(&row, taken);
        let dry_part = 1.0 - self.water;
        let scale = dry_part / self.divisor;
        for (index, (channel, reading, u)) in self.each_channel().enumerate() {
            if is_zero(reading) && is_zero(u) {
                continue;
            }
            let mut shift = mean_row(channel, &row);
            if let Channel::Water = channel {
                shift.add_scaled(&taken.dry, -1.0);
                shift.scale(u * self.water_slope);
            } else {
                let mass = self.mass(channel);
                if let Channel::Group(members) = channel {
                    self.share_shifts(members, reading * scale / mass, &shift, taken, &row, &mut sink);
                }
                self.make_room(&mut shift, taken, mass);
                shift.scale(u * if self.by_mass { scale / mass } else { scale });
            }
            sink(Origin::Reading(index), &shift);
        }
        for fixed in self.fixed {
            let mut shift = row(fixed.component());
            self.make_room(&mut shift, taken, self.mass(Channel::Single(fixed.component())));
            shift.scale(fixed.uncertainty * dry_part);
            sink(Source::FixedComponents.into(), &shift);
        }
    }

    /// The readings' unit in one mole of what a channel reads.
    #[cfg_attr(not(target_os = "none"), inline(always))]
    fn mass(&self, channel: Channel<'_>) -> f64 {
        let model = self.model;
        if self.by_mass { mean(channel, &|component| model.molar_mass(component)) } else { 1.0 }
    }

    /// Turns a row into what one more mole of it does to the sums, once closure has made room.
    #[cfg_attr(not(target_os = "none"), inline(always))]
    fn make_room<S: Linear>(&self, row: &mut S, taken: &Displacement<S>, mass: f64) {
        row.add_scaled(&taken.per_mole, -1.0);
        if self.by_mass {
            row.add_scaled(&taken.per_mass, mass);
        }
    }

    /// A share gains at the expense of the group's others. `fraction` is the group's in the final gas.
    #[cfg_attr(target_os = "none", inline(never))]
    #[cfg_attr(not(target_os = "none"), inline(always))]
    fn share_shifts<S: Linear>(
        &self,
        members: &[Portion],
        fraction: f64,
        mean_row: &S,
        taken: &Displacement<S>,
        row: &impl Fn(Component) -> S,
        sink: &mut impl FnMut(Origin, &S),
    ) {
        let mass = self.mass(Channel::Group(members));
        for member in members.iter().filter(|member| member.uncertainty > 0.0) {
            // A heavier mixture has fewer moles in the same mass.
            let excess = self.mass(Channel::Single(member.component())) / mass - 1.0;
            let mut shift = row(member.component());
            shift.add_scaled(mean_row, -1.0 - excess);
            shift.add_scaled(&taken.per_mole, excess);
            shift.scale(member.uncertainty * fraction);
            sink(Source::GroupShares.into(), &shift);
        }
    }

    /// [`input_shifts`](Self::input_shifts) on the general model's lanes, with the uncertainty of the vapour pressure.
    #[inline(never)]
    fn lane_shifts(&self, sums: &Lanes, row: &dyn Fn(Component) -> Lanes, sink: Sink<'_>) {
        self.input_shifts(sums, row, &mut *sink);
        self.saturation_shift(sums, row, sink);
    }

    #[inline(never)]
    fn saturation_shift(&self, sums: &Lanes, row: &dyn Fn(Component) -> Lanes, sink: Sink<'_>) {
        let uses_saturation = matches!(self.stream.water_reading(), Some(super::WaterReading::RelativeHumidity))
            || self.stream.settings.water == SATURATED;
        if uses_saturation {
            let relative = self.model.u_saturation() / self.water_slope;
            let mut shift = row(Water);
            shift.add_scaled(sums, -1.0);
            shift.scale(self.water * relative / (1.0 - self.water));
            sink(Source::Constants.into(), &shift);
        }
    }

    /// How an error of molar mass moves the sums by changing the moles in a reading by mass.
    #[inline(never)]
    fn through_composition(&self, sums: &Lanes, row: &dyn Fn(Component) -> Lanes, error: MolarMassError) -> Lanes {
        let mut shift = Lanes::ZERO;
        if !self.by_mass {
            return shift;
        }
        let taken = &mut Displacement::of(sums);
        self.displace(&row, taken);
        let (molar_mass, change) = (|c| self.model.molar_mass(c), |c| self.model.molar_mass_shift(error, c));
        for (channel, reading, _) in self.each_channel() {
            let mass_change = mean(channel, &change);
            if is_zero(reading) || is_zero(mass_change) || matches!(channel, Channel::Water) {
                continue;
            }
            let moles_lost = reading * mass_change / square(mean(channel, &molar_mass));
            shift.add_scaled(&mean_row(channel, &row), -moles_lost / self.divisor);
            shift.add_scaled(&taken.per_mole, moles_lost / self.divisor);
        }
        if let Some(rest) = self.stream.remainder() {
            let fixed = self.fixed.iter().map(|fixed| fixed.amount * change(fixed.component()));
            shift.add_scaled(&taken.per_mass, fixed.fold(self.remainder * change(rest), |sum, mass| sum + mass));
        }
        shift.scaled(1.0 - self.water)
    }

    /// The shift of every independent input, data included.
    pub fn shifts(&self, gas: &Gas<'_>, sink: Sink<'_>) {
        self.lane_shifts(&gas.sums, &|component| gas.row(component), sink);
        self.table_shifts(gas, sink);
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

    /// Puts the standard uncertainties of the final mole fractions into a zeroed `u_x`. Each fraction
    /// is Σ x g for a g of 0 and 1, and a pass gives one to each lane.
    pub fn composition_uncertainties(&self, x: &PerComponent, u_x: &mut PerComponent) {
        let mut waiting = self.present;
        while !waiting.is_empty() {
            let batch: Slots = waiting.into_iter().take(Lane::COUNT).collect();
            waiting = waiting.without(batch);
            let lane = |component| Lane::nth(batch.rank(component));
            let row = |component| Lanes::of(&[(lane(component), if batch.contains(component) { 1.0 } else { 0.0 })]);
            let mut sums = Lanes::ZERO;
            batch.into_iter().for_each(|component| sums[lane(component)] = x[component]);
            let sink: Sink<'_> = &mut |_, shift| batch.into_iter().for_each(|c| u_x[c] += square(shift[lane(c)]));
            self.lane_shifts(&sums, &row, sink);
            if self.by_mass {
                let origin = Source::MolarMasses.into();
                self.model.molar_mass_errors(&mut |error| sink(origin, &self.through_composition(&sums, &row, error)));
            }
        }
        u_x.iter_mut().for_each(|u| *u = deviation(*u));
    }
}

/// ḡ: the mean row of what a channel reads, by mole.
#[cfg_attr(target_os = "none", inline(never))]
#[cfg_attr(not(target_os = "none"), inline(always))]
fn mean_row<S: Linear>(channel: Channel<'_>, row: &impl Fn(Component) -> S) -> S {
    let members = match channel {
        Channel::Single(component) => return row(component),
        Channel::Water => return row(Water),
        Channel::Group(members) => members,
    };
    let mut mean = S::ZERO;
    for member in members {
        mean.add_scaled(&row(member.component()), member.amount);
    }
    mean
}
