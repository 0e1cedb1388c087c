//! One analysis cycle: from readings to a checked composition, and to its results.

use super::WaterReading;
use super::layout::*;
use crate::Component::{self, Water};
use crate::components::Slots;
use crate::composition::{Greatest, check_uncertainty, looks_like_percent, sums_to_one};
use crate::four_sums::{Edition, Gathered, Sums};
use crate::model::{Gas, Model};
use crate::numeric::Linear;
use crate::results::Computed;
use crate::{COMPONENT_COUNT, Cause, Error, Estimates, PerComponent, Results, Warnings};

/// Stands in where the caller gives no uncertainties.
static NO_UNCERTAINTY: [f64; MAX_CHANNELS] = [0.0; MAX_CHANNELS];

impl Stream {
    /// The properties of the gas that these readings describe, one for each channel.
    ///
    /// # Errors
    /// As [`check`](Self::check).
    pub fn cycle(&self, readings: &[f64]) -> Result<Results, Error> {
        Computed::by(|out| self.cycle_into(readings, None, false, out)).map(Computed::results)
    }

    /// The same with standard uncertainties. Those of the readings, in their own unit, are taken as
    /// independent and carried through groups, closure and water; `None` means that they have none.
    ///
    /// # Errors
    /// As [`check`](Self::check).
    pub fn cycle_with_uncertainty(&self, readings: &[f64], u_readings: Option<&[f64]>) -> Result<Estimates, Error> {
        Computed::by(|out| self.cycle_into(readings, u_readings, true, out)).map(Computed::estimates)
    }

    /// Uncertainties that are given are checked, even if none is asked for.
    #[cfg_attr(not(target_os = "none"), inline(always))]
    pub(crate) fn cycle_into(
        &self,
        readings: &[f64],
        u_readings: Option<&[f64]>,
        with_uncertainty: bool,
        out: &mut Computed,
    ) -> Result<(), Error> {
        let mut x = [0.0; COMPONENT_COUNT];
        // Readings by mass bring the errors of the molar masses into the composition's uncertainty.
        let edition = self.model()?.edition().filter(|_| !(with_uncertainty && self.is_by_mass()));
        let checked = Cycle::checked(self, readings, u_readings, &mut x);
        let cycle = checked.as_ref().map_err(|error| *error)?;
        match &edition {
            Some(edition) if !with_uncertainty => {
                let mut sums = Sums::ZERO;
                for component in cycle.present {
                    sums.add_scaled(&edition.row(component), x[component]);
                }
                edition.results(&x, &sums, out);
            }
            Some(edition) => {
                let mut gathered = Gathered::NOTHING;
                cycle.gather(edition, &x, &mut gathered);
                edition.estimates(&x, &mut gathered, out);
            }
            None => cycle.by_model(&x, with_uncertainty, out),
        }
        out.warnings |= cycle.warnings();
        Ok(())
    }

    /// One for each reading, once it is clear that there is a reading for each channel.
    #[inline]
    fn uncertainties_of<'a>(&self, readings: &[f64], u_readings: Option<&'a [f64]>) -> Result<&'a [f64], Cause> {
        let count = self.channel_count();
        if count <= usize::from(self.water_reading().is_some()) {
            return Err(Cause::NoChannels);
        }
        let u_readings = u_readings.or(NO_UNCERTAINTY.get(..count)).unwrap_or_default();
        if readings.len() == count && u_readings.len() == count { Ok(u_readings) } else { Err(Cause::ChannelCount) }
    }

    /// Checks readings as a cycle would. The error names the channel at fault, if one is.
    ///
    /// # Errors
    /// The first of: the wrong number of readings; one that is NaN, infinite or negative; a component
    /// without data; a total outside the window, or not the whole; too much water; a bad uncertainty.
    #[inline(never)]
    pub fn check(&self, readings: &[f64], u_readings: Option<&[f64]>) -> Result<(), Error> {
        Cycle::checked(self, readings, u_readings, &mut [0.0; COMPONENT_COUNT]).map(|_| ())
    }
}

/// Gives a random error with this standard deviation.
pub(crate) type Draw<'a> = &'a mut dyn FnMut(f64) -> f64;
/// Takes a Monte Carlo trial's composition, and the cycle that it came from if it did.
pub(crate) type Trial<'a> = &'a mut dyn FnMut(&PerComponent, Option<&Cycle<'_>>, Draw<'_>);

/// Readings, and how they were closed into a composition.
#[derive(Clone, Copy)]
pub(crate) struct Cycle<'a> {
    pub(super) stream: &'a Stream,
    pub model: Model<'a>,
    pub(super) readings: &'a [f64],
    pub(super) u_readings: &'a [f64],
    members: &'a [Portion],
    pub(super) fixed: &'a [Portion],
    pub(super) by_mass: bool,
    pub present: Slots,
    /// Of the measured readings, in their unit.
    pub raw_total: f64,
    /// A channel's moles over this is its mole fraction of the dry gas.
    pub(super) divisor: f64,
    /// Σ x and, for readings by mass, Σ x M of the fixed components.
    pub(super) fixed_total: f64,
    pub(super) fixed_mass: f64,
    /// The mole fraction of the dry gas that is found by difference, before it is kept from going negative.
    pub(super) remainder: f64,
    /// x_w, and ∂x_w/∂reading if there is a water channel.
    pub(super) water: f64,
    pub(super) water_slope: f64,
    /// Whether every reading and uncertainty is from +0 to the total, and none is of water.
    is_plain: bool,
}

impl<'a> Cycle<'a> {
    /// Fills `x`, which must be zero, with the final composition.
    #[cfg_attr(not(target_os = "none"), inline(always))]
    pub fn checked(
        stream: &'a Stream,
        readings: &'a [f64],
        u: Option<&'a [f64]>,
        x: &mut PerComponent,
    ) -> Result<Self, Error> {
        let mut cycle = Self {
            stream,
            model: stream.model()?,
            readings,
            u_readings: stream.uncertainties_of(readings, u)?,
            members: stream.members(),
            fixed: stream.fixed(),
            by_mass: stream.is_by_mass(),
            present: Slots::NONE,
            raw_total: 0.0,
            divisor: 0.0,
            fixed_total: 0.0,
            fixed_mass: 0.0,
            remainder: 0.0,
            water: 0.0,
            water_slope: 0.0,
            is_plain: false,
        };
        cycle.close(x);
        if !(cycle.is_plain && cycle.unsupported().is_empty() && cycle.check_total().is_ok()) {
            // On a copy, so that the fields can stay in registers on the usual path.
            Self::find_fault(&{ cycle })?;
        }
        Ok(cycle)
    }

    /// Each channel, with its reading and that reading's uncertainty.
    #[inline]
    pub(super) fn each_channel(&self) -> impl Iterator<Item = (Channel<'a>, f64, f64)> {
        let channels = Channel::all(self.stream.channel_codes(), self.members);
        channels.zip(self.readings.iter().zip(self.u_readings)).map(|(channel, (&reading, &u))| (channel, reading, u))
    }

    /// Out of line on bare metal, so that its stack is free again for the formulae.
    #[cfg_attr(target_os = "none", inline(never))]
    #[cfg_attr(not(target_os = "none"), inline(always))]
    fn gather(&self, edition: &Edition, x: &PerComponent, gathered: &mut Gathered) {
        gathered.present = self.present;
        for component in self.present {
            gathered.add(edition, component, x[component]);
        }
        let Gathered { sums, covariance, .. } = gathered;
        self.input_shifts(
            sums,
            #[inline(always)]
            |component| edition.row(component),
            #[inline(always)]
            |_, shift| covariance.add(shift),
        );
    }

    #[cold]
    #[inline(never)]
    fn by_model(&self, x: &PerComponent, with_uncertainty: bool, out: &mut Computed) {
        let gas = Gas::new(self.model, x, if with_uncertainty { self.present } else { Slots::nonzero(x) });
        if with_uncertainty {
            gas.add_variances(&|sink| self.shifts(&gas, sink), out);
        }
        gas.finish(out);
    }

    /// Steps 2 to 4 of a cycle, unchecked: bad readings give a bad composition, and nothing worse.
    #[cfg_attr(not(target_os = "none"), inline(always))]
    fn close(&mut self, x: &mut PerComponent) {
        let (stream, model, by_mass) = (self.stream, &self.model, self.by_mass);
        let settings = &stream.settings;
        let (mut present, mut greatest) = (Slots::NONE, Greatest::default());
        let (mut raw_total, mut mass_moles, mut water_reading) = (0.0, 0.0, None);
        for (channel, reading, u) in self.each_channel() {
            greatest.see(reading);
            greatest.see(u);
            if let Channel::Water = channel {
                water_reading = Some(reading);
                continue;
            }
            if (reading.to_bits() | u.to_bits()) << 1 == 0 {
                continue;
            }
            raw_total += reading;
            let mut moles = reading;
            if by_mass {
                moles /= mean(channel, &|component| model.molar_mass(component));
                mass_moles += moles;
            }
            present = present | channel.components();
            match channel {
                Channel::Single(component) => x[component] += moles,
                Channel::Group(members) => {
                    members.iter().for_each(|member| x[member.component()] += moles * member.amount)
                }
                Channel::Water => {}
            }
        }
        let moles = if by_mass { mass_moles } else { raw_total };

        let (mut fixed_total, mut fixed_mass) = (0.0, 0.0);
        for fixed in self.fixed {
            fixed_total += fixed.amount;
            if by_mass {
                fixed_mass += fixed.amount * model.molar_mass(fixed.component());
            }
        }
        let room = 1.0 - fixed_total;
        let divisor = match (stream.remainder(), by_mass) {
            // The mass that is neither read nor fixed is the remainder's, and the moles must sum to 1.
            (Some(rest), true) => {
                let per_mass = 1.0 / model.molar_mass(rest);
                (moles + per_mass * (stream.whole() - raw_total)) / (room + per_mass * fixed_mass)
            }
            _ if by_mass || settings.closure == NORMALISED => moles / room,
            _ => stream.whole(),
        };
        for component in present {
            x[component] /= divisor;
        }
        for fixed in self.fixed {
            x[fixed.component()] = fixed.amount;
            present = present.with(fixed.component());
        }
        let mut remainder = 0.0;
        if let Some(rest) = stream.remainder() {
            remainder = room - moles / divisor;
            x[rest] = if remainder > 0.0 { remainder } else { 0.0 };
            present = present.with(rest);
        }

        let (mut water, mut water_slope) = (0.0, 0.0);
        if settings.water != DRY {
            // ISO/TR 29922, 10.2.
            let (reading, kind) = (water_reading.unwrap_or(1.0) + 0.0, stream.water_reading());
            let whole = if kind == Some(WaterReading::PartialPressure) { model.basis.pressure_kpa() } else { 1.0 };
            let part =
                if matches!(kind, None | Some(WaterReading::RelativeHumidity)) { model.saturation() } else { 1.0 };
            (water, water_slope) = (reading * part / whole, part / whole);
            for component in present {
                x[component] *= 1.0 - water;
            }
            x[Water] = water;
            present = present.with(Water);
        }

        let limit = if settings.closure == NORMALISED { raw_total } else { stream.whole() };
        self.is_plain = limit > 0.0 && greatest.is_within(limit) && water_reading.is_none();
        (self.present, self.raw_total, self.divisor, self.remainder) = (present, raw_total, divisor, remainder);
        (self.fixed_total, self.fixed_mass, self.water, self.water_slope) =
            (fixed_total, fixed_mass, water, water_slope);
    }

    /// A Monte Carlo trial: the same cycle with every input moved by `draw(its uncertainty)`.
    #[inline(never)]
    pub fn redraw(&self, draw: Draw<'_>, count: Trial<'_>) {
        let mut readings = [0.0; MAX_CHANNELS];
        let mut members = self.stream.members;
        let mut fixed = self.stream.fixed;
        for (trial, (_, reading, u)) in readings.iter_mut().zip(self.each_channel()) {
            *trial = reading + draw(u);
        }
        let mut redraw = |portions: &mut [Portion]| {
            portions.iter_mut().for_each(|portion| portion.amount += draw(portion.uncertainty));
            portions.iter().fold(0.0, |total, portion| total + portion.amount)
        };
        let fixed = fixed.get_mut(..self.fixed.len()).unwrap_or_default();
        redraw(fixed);
        let mut rest = members.as_mut_slice();
        for &[_, count] in self.stream.channel_codes() {
            let group;
            (group, rest) = rest.split_at_mut_checked(count.into()).unwrap_or_default();
            let total = redraw(group);
            group.iter_mut().for_each(|member| member.amount /= total);
        }
        let mut trial = Cycle { readings: &readings, members: &members, fixed, ..*self };
        let mut x = [0.0; COMPONENT_COUNT];
        trial.close(&mut x);
        // Clipping a remainder at zero would bias the mean.
        if let Some(rest) = self.stream.remainder() {
            x[rest] = trial.remainder * (1.0 - trial.water);
        }
        count(&x, Some(&trial), draw);
    }

    pub fn channel_count(&self) -> usize {
        self.stream.channel_count()
    }

    #[cfg_attr(not(target_os = "none"), inline(always))]
    pub fn warnings(&self) -> Warnings {
        Warnings::SUPERSATURATED.when(!self.is_plain && self.water > self.model.saturation() * (1.0 + 1e-4))
    }

    #[cfg_attr(not(target_os = "none"), inline(always))]
    fn unsupported(&self) -> Slots {
        self.present.without(self.model.components())
    }

    #[cfg_attr(not(target_os = "none"), inline(always))]
    fn check_total(&self) -> Result<(), Cause> {
        let (settings, total, whole) = (&self.stream.settings, self.raw_total, self.stream.whole());
        if settings.closure == AS_GIVEN {
            let fixed_part = if self.by_mass {
                self.fixed_mass / (total / self.divisor + self.fixed_mass)
            } else {
                self.fixed_total
            };
            return match total / whole + fixed_part {
                sum if sums_to_one(sum) && total > 0.0 => Ok(()),
                sum if looks_like_percent(sum) && whole == 1.0 => Err(Cause::SumIsPercent),
                _ => Err(Cause::ReadingsTotal),
            };
        }
        // Decimal readings that total an end exactly may miss it in binary, by a rounding each.
        let slack = total * (MAX_CHANNELS as f64 * f64::EPSILON);
        if !(total + slack >= settings.min_total && total - slack <= settings.max_total) {
            return Err(Cause::TotalOutsideWindow);
        }
        // Dividing by it, or into it, must stay finite.
        let can_divide = (1e-150..=1e150).contains(&self.divisor);
        match settings.closure {
            BY_DIFFERENCE if !(can_divide && self.remainder >= -1e-12) => Err(Cause::NoRemainder),
            _ if !can_divide => Err(Cause::TotalOutsideWindow),
            _ => Ok(()),
        }
    }

    /// The exact checks, in their order.
    #[inline(never)]
    fn find_fault(&self) -> Result<(), Error> {
        let channels = || self.each_channel().enumerate();
        let blame = |cause: Cause, index, channel| match channel {
            Channel::Single(component) => cause.at(component).in_channel(index),
            _ => Error::from(cause).in_channel(index),
        };
        for (index, (channel, reading, _)) in channels() {
            if !reading.is_finite() || reading < 0.0 {
                let cause = if reading.is_finite() { Cause::ReadingNegative } else { Cause::ReadingNotFinite };
                return Err(blame(cause, index, channel));
            }
        }
        if let Some(component) = self.unsupported().into_iter().next() {
            let feeds_it = |channel: Channel<'_>, reading, u| {
                channel.components().contains(component) && (reading, u) != (0.0, 0.0)
            };
            let source = channels().find(|&(_, (channel, reading, u))| feeds_it(channel, reading, u));
            let error = Cause::UnsupportedComponent.at(component);
            return Err(source.map_or(error, |(index, _)| error.in_channel(index)));
        }
        self.check_total()?;
        let is_humidity = self.stream.water_reading() == Some(WaterReading::RelativeHumidity);
        for (index, (channel, reading, _)) in channels() {
            if matches!(channel, Channel::Water) && (self.water >= 1.0 || (is_humidity && reading > 1.0)) {
                return Err(blame(Cause::WaterReading, index, channel));
            }
        }
        for (index, (channel, _, u)) in channels() {
            let whole = match channel {
                Channel::Water if is_humidity => 1.0,
                Channel::Water => 1.0 / self.water_slope,
                _ if self.stream.settings.closure == NORMALISED => self.raw_total,
                _ => self.stream.whole(),
            };
            check_uncertainty(u, whole).map_err(|cause| blame(cause, index, channel))?;
        }
        Ok(())
    }
}

/// The mean of a number over what a channel reads, by mole.
pub(super) fn mean(channel: Channel<'_>, of: &dyn Fn(Component) -> f64) -> f64 {
    match channel {
        Channel::Single(component) => of(component),
        Channel::Group(members) => members.iter().fold(0.0, |sum, member| sum + member.amount * of(member.component())),
        Channel::Water => of(Water),
    }
}
