//! How a stream lies in memory.
//!
//! A C caller owns that memory and may overwrite it with anything. So every field is a plain number,
//! valid whatever its bits, and the accessors here bound each count and slot as they read it.

use static_assertions::const_assert_eq;

use super::{ReadingUnit, WaterReading};
use crate::components::Slots;
use crate::model::{Model, OwnData, OwnEntry};
use crate::{Basis, Cause, Component, Error, Method};

/// The most channels that a stream holds, a water channel included.
pub const MAX_CHANNELS: usize = 64;
pub(super) const MAX_MEMBERS: usize = 80;
pub(super) const MAX_FIXED: usize = 24;
pub(super) const MAX_OWN: usize = 24;

/// Marks initialised memory. It changes when this layout does; only the record is kept for good.
pub(super) const MAGIC: u32 = u32::from_le_bytes(*b"gcv1");

// These codes are those of the record too.
pub(super) const AS_GIVEN: u8 = 0;
pub(super) const NORMALISED: u8 = 1;
pub(super) const BY_DIFFERENCE: u8 = 2;
pub(super) const DRY: u8 = 0;
pub(super) const SATURATED: u8 = 7;
pub(super) const GROUP: u8 = 254;
pub(super) const WATER_CHANNEL: u8 = 255;
pub(super) const SPECTATOR_WATER: u8 = 1;
pub(super) const SPECTATOR_H2S: u8 = 2;

/// The configuration of one chromatograph stream, which turns raw readings into results.
///
/// It holds no pointer and no state between cycles. In whatever order the settings were made, a
/// cycle checks the total of the measured readings, converts them to moles and splits the groups,
/// closes them to fill what the fixed components leave of the dry gas, and then adds the water.
/// A refused setting leaves the stream as it was.
///
/// ```
/// use gascv::{Basis, Component::*, ReadingUnit, Stream};
///
/// let mut stream = Stream::new(&Basis::STANDARD, ReadingUnit::MolePercent);
/// stream.add_channel(Methane)?;
/// stream.add_group(&[(NHexane, 0.47466), (NHeptane, 0.35340), (NOctane, 0.17194)])?;
/// stream.normalise(98.0, 102.0)?;
///
/// // These peaks total 99.5 %.
/// let gas = stream.cycle_with_uncertainty(&[99.301, 0.199], Some(&[0.07, 0.004]))?;
/// assert_eq!(format!("{:.4}", gas.values.gross_cv_volume), "38.1004");
/// # Ok::<(), gascv::Error>(())
/// ```
#[derive(Clone, Debug)]
#[repr(C)]
pub struct Stream {
    pub(super) magic: u32,
    /// The CRC-32 of the settings, as the record holds them.
    pub(super) checksum: u32,
    pub(super) settings: Settings,
    pub(super) channels: [[u8; 2]; MAX_CHANNELS],
    /// Those of each group in turn, in slot order within it.
    pub(super) members: [Portion; MAX_MEMBERS],
    /// In slot order, so that the order of the settings changes neither a result nor the checksum.
    pub(super) fixed: [Portion; MAX_FIXED],
    /// In slot order.
    pub(super) own: [OwnEntry; MAX_OWN],
}

// 32-bit Windows callers align doubles to 4 bytes only.
const_assert_eq!(align_of::<Stream>(), 4);

#[derive(Clone, Copy, Debug, Default)]
#[repr(C, packed(4))]
pub(super) struct Settings {
    pub pressure_kpa: f64,
    pub min_total: f64,
    pub max_total: f64,
    pub method: i32,
    pub combustion: i32,
    pub metering: i32,
    pub unit: u8,
    pub closure: u8,
    /// The slot that is found by difference.
    pub remainder: u8,
    /// `DRY`, `SATURATED`, or what the water channel reads.
    pub water: u8,
    pub spectators: u8,
    pub channel_count: u8,
    pub member_count: u8,
    pub fixed_count: u8,
    pub own_count: u8,
    pub padding: [u8; 3],
}

/// A group member's share, or a fixed component's mole fraction.
#[derive(Clone, Copy, Debug)]
#[repr(C, packed(4))]
pub(super) struct Portion {
    pub amount: f64,
    pub uncertainty: f64,
    pub slot: u32,
}

impl Portion {
    pub const NONE: Self = Self { amount: 0.0, uncertainty: 0.0, slot: 0 };

    pub fn new(component: Component, amount: f64, uncertainty: f64) -> Self {
        // Adding 0 turns −0 into 0, so that equal settings have equal bytes.
        Self { amount: amount + 0.0, uncertainty: uncertainty + 0.0, slot: component as u32 }
    }

    #[inline]
    pub fn component(&self) -> Component {
        component_in(self.slot as usize)
    }
}

/// Only damaged memory holds a slot out of range, and finding damage is the job of `verify`.
#[inline]
fn component_in(slot: usize) -> Component {
    Component::from_slot(slot).unwrap_or(Component::Methane)
}

#[derive(Clone, Copy)]
pub(super) enum Channel<'a> {
    Single(Component),
    Group(&'a [Portion]),
    Water,
}

impl<'a> Channel<'a> {
    /// The channels that these codes stand for. Each group takes the next few of `members`.
    #[inline]
    pub fn all(codes: &'a [[u8; 2]], mut members: &'a [Portion]) -> impl Iterator<Item = Self> {
        codes.iter().map(move |&[code, count]| match Component::from_slot(code.into()) {
            Some(component) => Self::Single(component),
            None if code == WATER_CHANNEL => Self::Water,
            None => {
                let group;
                (group, members) = members.split_at_checked(count.into()).unwrap_or_default();
                Self::Group(group)
            }
        })
    }

    #[cfg_attr(not(target_os = "none"), inline(always))]
    pub fn components(self) -> Slots {
        match self {
            Self::Single(component) => Slots::NONE.with(component),
            Self::Group(members) => members.iter().map(Portion::component).collect(),
            Self::Water => Slots::NONE.with(Component::Water),
        }
    }
}

#[inline]
fn first<T>(entries: &[T], count: u8) -> &[T] {
    entries.get(..usize::from(count)).unwrap_or(entries)
}

impl Stream {
    /// The method and reference conditions.
    ///
    /// # Errors
    /// Only if the stream's memory was overwritten.
    #[cfg_attr(not(target_os = "none"), inline(always))]
    pub fn basis(&self) -> Result<Basis, Error> {
        if self.magic != MAGIC {
            return Err(Cause::StreamNotInitialised.into());
        }
        let Settings { method, combustion, metering, pressure_kpa, .. } = self.settings;
        Basis::from_codes(method, combustion, metering, pressure_kpa).map_err(|_| Cause::StreamDamaged.into())
    }

    /// Whether it is by mole and by the 2016 tables alone, as most are.
    #[inline]
    pub(crate) fn is_usual(&self) -> bool {
        let Settings { method, own_count, spectators, .. } = self.settings;
        method == Method::Iso2016.code() && own_count == 0 && spectators == 0 && !self.is_by_mass()
    }

    /// How many readings a cycle takes.
    #[inline]
    pub fn channel_count(&self) -> usize {
        self.channel_codes().len()
    }

    #[cfg_attr(not(target_os = "none"), inline(always))]
    pub(super) fn model(&self) -> Result<Model<'_>, Error> {
        let mut spectators = Slots::NONE;
        for (flag, component) in [(SPECTATOR_WATER, Component::Water), (SPECTATOR_H2S, Component::HydrogenSulfide)] {
            if self.settings.spectators & flag != 0 {
                spectators = spectators.with(component);
            }
        }
        Ok(Model::new(&self.basis()?, OwnData { entries: self.own(), spectators }))
    }

    #[inline]
    pub(super) fn is_by_mass(&self) -> bool {
        self.settings.unit >= ReadingUnit::MassFraction as u8
    }

    /// The whole gas, in the unit of the readings.
    #[inline]
    pub(super) fn whole(&self) -> f64 {
        let unit = self.settings.unit;
        let is_percent = unit == ReadingUnit::MolePercent as u8 || unit == ReadingUnit::MassPercent as u8;
        if is_percent { 100.0 } else { 1.0 }
    }

    #[inline]
    pub(super) fn water_reading(&self) -> Option<WaterReading> {
        WaterReading::from_code(self.settings.water.into())
    }

    #[inline]
    pub(super) fn remainder(&self) -> Option<Component> {
        (self.settings.closure == BY_DIFFERENCE).then(|| component_in(self.settings.remainder.into()))
    }

    /// For each channel, a slot, `GROUP` or `WATER_CHANNEL`, and the number of a group's members.
    #[inline]
    pub(super) fn channel_codes(&self) -> &[[u8; 2]] {
        first(&self.channels, self.settings.channel_count)
    }

    #[inline]
    pub(super) fn members(&self) -> &[Portion] {
        first(&self.members, self.settings.member_count)
    }

    #[inline]
    pub(super) fn fixed(&self) -> &[Portion] {
        first(&self.fixed, self.settings.fixed_count)
    }

    #[inline]
    pub(super) fn own(&self) -> &[OwnEntry] {
        first(&self.own, self.settings.own_count)
    }
}
