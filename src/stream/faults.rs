//! Why a cycle is refused.

use super::layout::*;
use super::{Cycle, WaterReading};
use crate::components::Slots;
use crate::composition::{check_uncertainty, looks_like_percent, sums_to_one};
use crate::{Cause, Error};

impl Cycle<'_> {
    #[cfg_attr(not(target_os = "none"), inline(always))]
    pub(super) fn check(&self) -> Result<(), Error> {
        if self.is_plain && self.unsupported().is_empty() && self.check_total().is_ok() {
            return Ok(());
        }
        // On a copy, so that the fields can stay in registers on the usual path.
        if cfg!(target_os = "none") { self.find_fault() } else { Self::find_fault(&{ *self }) }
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
