//! One analysis cycle: from readings to a checked composition, and to its results.

use super::WaterReading;
use super::layout::*;
use crate::Component::{self, Water};
use crate::components::Slots;
use crate::composition::{Greatest, check_uncertainty, looks_like_percent, sums_to_one};
use crate::four_sums::{Covariance, Sums, TableTerms};
use crate::model::{Gas, Model};
use crate::numeric::Linear;
use crate::{COMPONENT_COUNT, Cause, Error, Estimates, PerComponent, Results, Warnings};

static NO_UNCERTAINTY: [f64; MAX_CHANNELS] = [0.0; MAX_CHANNELS];

impl Stream {
    /// The properties of the gas that these readings describe, one for each channel.
    ///
    /// # Errors
    /// As [`check`](Self::check).
    pub fn cycle(&self, readings: &[f64]) -> Result<Results, Error> {
        self.results(readings, None)
    }

    /// Uncertainties that are given are checked, though none is asked for.
    #[inline(never)]
    pub(crate) fn results(&self, readings: &[f64], u_readings: Option<&[f64]>) -> Result<Results, Error> {
        let mut x = [0.0; COMPONENT_COUNT];
        let cycle = Cycle::checked(self, readings, u_readings, &mut x)?;
        let mut results = match cycle.model.edition() {
            Some(edition) => {
                edition.results(&x, cycle.present.into_iter().fold(Sums::ZERO, |sums, c| sums + edition.row(c) * x[c]))
            }
            None => Gas::new(cycle.model, &x, cycle.present).results(),
        };
        results.settle_low_z();
        results.warnings |= cycle.warnings();
        Ok(results)
    }

    /// The same with standard uncertainties. Those of the readings, in their own unit, are taken as
    /// independent and carried through groups, closure and water; `None` means that they have none.
    ///
    /// # Errors
    /// As [`check`](Self::check).
    pub fn cycle_with_uncertainty(&self, readings: &[f64], u_readings: Option<&[f64]>) -> Result<Estimates, Error> {
        let by_four_sums = self.estimates_by_four_sums(readings, u_readings)?;
        let mut estimates = by_four_sums.map_or_else(|| self.estimates_by_model(readings, u_readings), Ok)?;
        estimates.settle_low_z();
        Ok(estimates)
    }

    /// `None` if four sums do not serve. A low Z is still to be settled.
    #[inline(always)]
    pub(crate) fn estimates_by_four_sums(
        &self,
        readings: &[f64],
        u_readings: Option<&[f64]>,
    ) -> Result<Option<Estimates>, Error> {
        let model = self.model()?;
        // Readings by mass bring the errors of the molar masses into the composition.
        let (Some(edition), false) = (model.edition(), self.unit().is_by_mass()) else { return Ok(None) };
        let mut x = [0.0; COMPONENT_COUNT];
        let cycle = Cycle::close(self, model, readings, self.uncertainties_of(readings, u_readings)?, &mut x);
        cycle.check()?;
        let (mut sums, mut covariance, mut tables) = (Sums::ZERO, Covariance::ZERO, TableTerms::ZERO);
        for component in cycle.present {
            sums = sums + edition.row(component) * x[component];
            tables.add(component, x[component]);
        }
        cycle.input_shifts(sums, |component| edition.row(component), |_, shift| covariance.add(shift));
        let mut estimates = edition.estimates(&x, cycle.present, sums, covariance, tables);
        estimates.warnings |= cycle.warnings();
        Ok(Some(estimates))
    }

    #[inline(never)]
    pub(crate) fn estimates_by_model(&self, readings: &[f64], u_readings: Option<&[f64]>) -> Result<Estimates, Error> {
        let mut x = [0.0; COMPONENT_COUNT];
        let cycle = Cycle::checked(self, readings, u_readings, &mut x)?;
        let gas = Gas::new(cycle.model, &x, cycle.present);
        let mut estimates = gas.estimates(&|sink| cycle.shifts(&gas, sink));
        estimates.warnings |= cycle.warnings();
        Ok(estimates)
    }

    /// One for each reading, once it is clear that there is a reading for each channel.
    #[inline(always)]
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

/// Readings, and how they were closed into a composition.
#[derive(Clone, Copy)]
pub(crate) struct Cycle<'a> {
    pub(super) stream: &'a Stream,
    pub model: Model<'a>,
    pub(super) readings: &'a [f64],
    pub(super) u_readings: &'a [f64],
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
    #[inline(never)]
    pub fn checked(
        stream: &'a Stream,
        readings: &'a [f64],
        u: Option<&'a [f64]>,
        x: &mut PerComponent,
    ) -> Result<Self, Error> {
        let cycle = Self::close_apart(stream, &stream.model()?, readings, stream.uncertainties_of(readings, u)?, x);
        cycle.find_fault().map(|()| cycle)
    }

    #[inline(always)]
    fn check(&self) -> Result<(), Error> {
        if self.is_plain && self.unsupported().is_empty() && self.check_total().is_ok() {
            return Ok(());
        }
        // A copy, so that the fields can stay in registers on the usual path.
        Self { ..*self }.find_fault()
    }

    /// The one copy of [`close`](Self::close) for all but the fastest path.
    #[inline(never)]
    fn close_apart(
        stream: &'a Stream,
        model: &Model<'a>,
        readings: &'a [f64],
        u: &'a [f64],
        x: &mut PerComponent,
    ) -> Self {
        Self::close(stream, *model, readings, u, x)
    }

    /// Steps 2 to 4 of a cycle, unchecked: bad readings give a bad composition, and nothing worse.
    #[inline(always)]
    fn close(
        stream: &'a Stream,
        model: Model<'a>,
        readings: &'a [f64],
        u_readings: &'a [f64],
        x: &mut PerComponent,
    ) -> Self {
        let (unit, settings) = (stream.unit(), &stream.settings);
        let by_mass = unit.is_by_mass();
        let (mut present, mut greatest) = (Slots::NONE, Greatest::default());
        let (mut raw_total, mut mass_moles, mut water_reading) = (0.0, 0.0, None);
        for ((channel, &reading), &u) in stream.channels().zip(readings).zip(u_readings) {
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
        for fixed in stream.fixed() {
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
                (moles + per_mass * (unit.whole() - raw_total)) / (room + per_mass * fixed_mass)
            }
            _ if by_mass || settings.closure == NORMALISED => moles / room,
            _ => unit.whole(),
        };
        for component in present {
            x[component] /= divisor;
        }
        for fixed in stream.fixed() {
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
            water_slope = match stream.water_reading() {
                Some(WaterReading::MoleFraction) => 1.0,
                Some(WaterReading::PartialPressure) => 1.0 / model.basis.pressure_kpa(),
                Some(WaterReading::RelativeHumidity) | None => model.saturation(),
            };
            // ISO/TR 29922, 10.2.
            water = water_reading.unwrap_or(1.0) * water_slope + 0.0;
            for component in present {
                x[component] *= 1.0 - water;
            }
            x[Water] = water;
            present = present.with(Water);
        }

        let limit = if settings.closure == NORMALISED { raw_total } else { unit.whole() };
        let is_plain = limit > 0.0 && greatest.is_within(limit) && water_reading.is_none();
        Self {
            stream,
            model,
            readings,
            u_readings,
            by_mass,
            present,
            raw_total,
            divisor,
            fixed_total,
            fixed_mass,
            remainder,
            water,
            water_slope,
            is_plain,
        }
    }

    /// A Monte Carlo trial: the same cycle with every input moved by `draw(its uncertainty)`.
    #[inline(never)]
    pub fn redraw(&self, draw: &mut dyn FnMut(f64) -> f64, use_trial: &mut dyn FnMut(&Cycle<'_>, &PerComponent)) {
        let (mut stream, mut readings) = (self.stream.clone(), [0.0; MAX_CHANNELS]);
        for ((trial, reading), &u) in readings.iter_mut().zip(self.readings).zip(self.u_readings) {
            *trial = reading + draw(u);
        }
        for fixed in stream.fixed.iter_mut().take(self.stream.fixed().len()) {
            fixed.amount += draw(fixed.uncertainty);
        }
        let mut rest = stream.members.as_mut_slice();
        for &[_, count] in self.stream.channel_codes() {
            let members;
            (members, rest) = rest.split_at_mut_checked(count.into()).unwrap_or_default();
            members.iter_mut().for_each(|member| member.amount += draw(member.uncertainty));
            let total: f64 = members.iter().map(|member| member.amount).sum();
            members.iter_mut().for_each(|member| member.amount /= total);
        }
        let mut x = [0.0; COMPONENT_COUNT];
        let trial = Cycle::close_apart(&stream, &self.model, &readings, self.u_readings, &mut x);
        // Clipping a remainder at zero would bias the mean.
        if let Some(rest) = stream.remainder() {
            x[rest] = trial.remainder * (1.0 - trial.water);
        }
        use_trial(&trial, &x);
    }

    pub fn channel_count(&self) -> usize {
        self.stream.channel_count()
    }

    #[inline(always)]
    pub fn warnings(&self) -> Warnings {
        Warnings::SUPERSATURATED.when(!self.is_plain && self.water > self.model.saturation() * (1.0 + 1e-4))
    }

    #[inline(always)]
    fn unsupported(&self) -> Slots {
        self.present.without(self.model.components())
    }

    #[inline(always)]
    fn check_total(&self) -> Result<(), Cause> {
        let (settings, total, whole) = (&self.stream.settings, self.raw_total, self.stream.unit().whole());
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
        let channels = || self.stream.channels().zip(self.readings).zip(self.u_readings).enumerate();
        let blame = |cause: Cause, index, channel| match channel {
            Channel::Single(component) => cause.at(component).in_channel(index),
            _ => Error::from(cause).in_channel(index),
        };
        for (index, ((channel, &reading), _)) in channels() {
            if !reading.is_finite() || reading < 0.0 {
                let cause = if reading.is_finite() { Cause::ReadingNegative } else { Cause::ReadingNotFinite };
                return Err(blame(cause, index, channel));
            }
        }
        if let Some(component) = self.unsupported().into_iter().next() {
            let feeds_it = |channel: Channel<'_>, reading, u| {
                channel.components().contains(component) && (reading, u) != (0.0, 0.0)
            };
            let source = channels().find(|&(_, ((channel, &reading), &u))| feeds_it(channel, reading, u));
            let error = Cause::UnsupportedComponent.at(component);
            return Err(source.map_or(error, |(index, _)| error.in_channel(index)));
        }
        self.check_total()?;
        let is_humidity = self.stream.water_reading() == Some(WaterReading::RelativeHumidity);
        for (index, ((channel, &reading), _)) in channels() {
            if matches!(channel, Channel::Water) && (self.water >= 1.0 || (is_humidity && reading > 1.0)) {
                return Err(blame(Cause::WaterReading, index, channel));
            }
        }
        for (index, ((channel, _), &u)) in channels() {
            let whole = match channel {
                Channel::Water if is_humidity => 1.0,
                Channel::Water => 1.0 / self.water_slope,
                _ if self.stream.settings.closure == NORMALISED => self.raw_total,
                _ => self.stream.unit().whole(),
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
