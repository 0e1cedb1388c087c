//! One analysis cycle: from readings to a composition.

use super::WaterReading;
use super::layout::*;
use crate::Component::{self, Water};
use crate::components::Slots;
use crate::composition::Greatest;
use crate::model::Model;
use crate::numeric::is_zero;
use crate::{COMPONENT_COUNT, Cause, Error, PerComponent, Warnings};

/// Stands in where the caller gives no uncertainties.
static NO_UNCERTAINTY: [f64; MAX_CHANNELS] = [0.0; MAX_CHANNELS];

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
    pub(super) is_plain: bool,
}

impl<'a> Cycle<'a> {
    /// Fills `x`, which must be zero, with the final composition.
    #[cfg_attr(not(target_os = "none"), inline(always))]
    pub(super) fn checked(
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
        cycle.check()?;
        Ok(cycle)
    }

    /// One copy of [`checked`](Self::checked) for all but the fastest path.
    #[inline(never)]
    pub fn checked_apart(
        stream: &'a Stream,
        readings: &'a [f64],
        u: Option<&'a [f64]>,
        x: &mut PerComponent,
    ) -> Result<Self, Error> {
        Self::checked(stream, readings, u, x)
    }

    /// Each channel, with its reading and that reading's uncertainty.
    #[inline]
    pub(super) fn each_channel(&self) -> impl Iterator<Item = (Channel<'a>, f64, f64)> {
        let channels = Channel::all(self.stream.channel_codes(), self.members);
        channels.zip(self.readings.iter().zip(self.u_readings)).map(|(channel, (&reading, &u))| (channel, reading, u))
    }

    /// Steps 2 to 4 of a cycle, unchecked: bad readings give a bad composition, and nothing worse.
    #[cfg_attr(not(target_os = "none"), inline(always))]
    fn close(&mut self, x: &mut PerComponent) {
        // Lending out a copy of the model lets the compiler keep the cycle in registers.
        let model = &{ self.model };
        let (moles, water_reading) = self.split(model, x);
        self.close_dry_gas(model, moles, x);
        if self.stream.settings.water != DRY {
            self.add_water(model, water_reading, x);
        }
    }

    /// Puts each component's moles into `x`. Returns their total, and the water channel's reading.
    #[cfg_attr(not(target_os = "none"), inline(always))]
    fn split(&mut self, model: &Model<'_>, x: &mut PerComponent) -> (f64, Option<f64>) {
        let (mut present, mut greatest) = (Slots::NONE, Greatest::default());
        let (mut raw_total, mut moles_in_masses, mut water_reading) = (0.0, 0.0, None);
        for (channel, reading, u) in self.each_channel() {
            greatest.see(reading);
            greatest.see(u);
            if let Channel::Water = channel {
                water_reading = Some(reading);
                continue;
            }
            if is_zero(reading) && is_zero(u) {
                continue;
            }
            raw_total += reading;
            let mut moles = reading;
            if self.by_mass {
                moles /= mean(channel, &|component| model.molar_mass(component));
                moles_in_masses += moles;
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
        let limit = if self.stream.settings.closure == NORMALISED { raw_total } else { self.stream.whole() };
        self.is_plain = limit > 0.0 && greatest.is_within(limit) && water_reading.is_none();
        (self.present, self.raw_total) = (present, raw_total);
        (if self.by_mass { moles_in_masses } else { raw_total }, water_reading)
    }

    /// Turns those moles into mole fractions of the dry gas, beside the fixed ones and the remainder.
    #[cfg_attr(not(target_os = "none"), inline(always))]
    fn close_dry_gas(&mut self, model: &Model<'_>, moles: f64, x: &mut PerComponent) {
        let (stream, measured) = (self.stream, self.present);
        (self.fixed_total, self.fixed_mass) = (0.0, 0.0);
        for fixed in self.fixed {
            x[fixed.component()] = fixed.amount;
            self.present = self.present.with(fixed.component());
            self.fixed_total += fixed.amount;
            if self.by_mass {
                self.fixed_mass += fixed.amount * model.molar_mass(fixed.component());
            }
        }
        let room = 1.0 - self.fixed_total;
        self.divisor = match stream.remainder() {
            // The mass that is neither read nor fixed is the remainder's, and the moles must sum to 1.
            Some(rest) if self.by_mass => {
                let per_mass = 1.0 / model.molar_mass(rest);
                (moles + per_mass * (stream.whole() - self.raw_total)) / (room + per_mass * self.fixed_mass)
            }
            _ if self.by_mass || stream.settings.closure == NORMALISED => moles / room,
            _ => stream.whole(),
        };
        for component in measured {
            x[component] /= self.divisor;
        }
        if let Some(rest) = stream.remainder() {
            self.remainder = room - moles / self.divisor;
            x[rest] = if self.remainder > 0.0 { self.remainder } else { 0.0 };
            self.present = self.present.with(rest);
        }
    }

    /// ISO/TR 29922, 10.2. Saturated gas has no reading, and counts as a relative humidity of 1.
    #[cfg_attr(not(target_os = "none"), inline(always))]
    fn add_water(&mut self, model: &Model<'_>, reading: Option<f64>, x: &mut PerComponent) {
        let (part, whole) = match self.stream.water_reading() {
            Some(WaterReading::MoleFraction) => (1.0, 1.0),
            Some(WaterReading::PartialPressure) => (1.0, model.basis.pressure_kpa()),
            Some(WaterReading::RelativeHumidity) | None => (model.saturation(), 1.0),
        };
        // Adding 0 turns a reading of −0 into 0.
        (self.water, self.water_slope) = ((reading.unwrap_or(1.0) + 0.0) * part / whole, part / whole);
        for component in self.present {
            x[component] *= 1.0 - self.water;
        }
        x[Water] = self.water;
        self.present = self.present.with(Water);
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
        // The margin admits a saturated reading that was rounded to five digits.
        Warnings::SUPERSATURATED.when(!self.is_plain && self.water > { self.model }.saturation() * (1.0 + 1e-4))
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

impl Stream {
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
}
