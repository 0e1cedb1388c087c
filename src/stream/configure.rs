//! A stream's settings. Each is checked before anything changes, and stored in one canonical form.

use super::layout::*;
use super::{ReadingUnit, WaterReading};
use crate::Component::{self, Water};
use crate::components::Slots;
use crate::composition::{check_fraction, check_uncertainty, sums_to_one};
use crate::model::OwnEntry;
use crate::{Basis, COMPONENT_COUNT, Cause, ComponentData, Error};

/// A group's member: the component, its mole share, and that share's standard uncertainty.
pub(crate) type Member = (Component, f64, f64);

/// A list of them, read where it lies: the one at an index, or `None` past the end.
type Members<'a> = &'a dyn Fn(usize) -> Option<Member>;

/// One more than there are components, which is enough to meet a repeated one.
fn each(members: Members<'_>) -> impl Iterator<Item = Member> {
    (0..COMPONENT_COUNT + 1).map_while(members)
}

const NO_OWN_DATA: OwnEntry = OwnEntry { fields: [0.0; 8], slot: 0 };

impl Stream {
    /// A stream with no channels, for dry gas, whose readings must make up the whole as given.
    #[inline]
    pub fn new(basis: &Basis, unit: ReadingUnit) -> Self {
        let mut stream = Self::blank();
        stream.start(basis, unit);
        stream
    }

    /// All zero, and so not yet a stream.
    #[inline]
    pub(super) fn blank() -> Self {
        Self {
            magic: 0,
            checksum: 0,
            settings: Settings::default(),
            channels: [[0; 2]; MAX_CHANNELS],
            members: [Portion::NONE; MAX_MEMBERS],
            fixed: [Portion::NONE; MAX_FIXED],
            own: [NO_OWN_DATA; MAX_OWN],
        }
    }

    /// Starts afresh in place, which spares firmware a copy on its stack.
    pub(crate) fn start(&mut self, basis: &Basis, unit: ReadingUnit) {
        self.magic = MAGIC;
        self.settings = Settings {
            pressure_kpa: basis.pressure_kpa(),
            method: basis.method().code(),
            combustion: basis.combustion().code(),
            metering: basis.metering().code(),
            unit: unit as u8,
            ..Settings::default()
        };
        self.seal();
    }

    /// Adds a channel that reads one component. Several channels may read the same one.
    ///
    /// # Errors
    /// The stream is full; the component is fixed or found by difference; it is a second source of water.
    pub fn add_channel(&mut self, component: Component) -> Result<(), Error> {
        self.add_group_with_uncertainty(&[(component, 1.0, 0.0)])
    }

    /// Adds a channel, such as C6+, that is split among components by these mole shares.
    ///
    /// # Errors
    /// As [`add_channel`](Self::add_channel); a component listed twice; shares that are negative or
    /// do not sum to 1 within 0.00001.
    pub fn add_group(&mut self, shares: &[(Component, f64)]) -> Result<(), Error> {
        self.add_members(&|index| shares.get(index).map(|&(component, share)| (component, share, 0.0)))
    }

    /// The same with a standard uncertainty for each share. The shares are taken as independent
    /// estimates that are then scaled to sum to 1, so what one gains the others lose.
    ///
    /// # Errors
    /// As [`add_group`](Self::add_group); an uncertainty that is not from 0 to 1.
    pub fn add_group_with_uncertainty(&mut self, members: &[(Component, f64, f64)]) -> Result<(), Error> {
        self.add_members(&|index| members.get(index).copied())
    }

    pub(super) fn add_members(&mut self, members: Members<'_>) -> Result<(), Error> {
        self.verify()?;
        let counted = check_members(members)?;
        counted.into_iter().try_for_each(|component| self.check_measurable(component))?;
        let in_slot_order = || counted.into_iter().filter_map(|c| each(members).find(|member| member.0 == c));
        let (count, total) = in_slot_order().fold((0, 0.0), |(count, total), member| (count + 1, total + member.1));
        if !sums_to_one(total) {
            return Err(Cause::Shares.into());
        }
        if let (1, Some(member)) = (count, in_slot_order().next()) {
            return self.push_channel([member.0 as u8, 0]);
        }
        let used = self.members().len();
        if used + usize::from(count) > MAX_MEMBERS || self.channel_count() == MAX_CHANNELS {
            return Err(Cause::StreamFull.into());
        }
        // Shares that sum to 1 already keep their bits, so a saved stream loads unchanged.
        let total = if (total - 1.0).abs() > 1e-12 { total } else { 1.0 };
        for (place, (component, share, u)) in self.members.iter_mut().skip(used).zip(in_slot_order()) {
            *place = Portion::new(component, share / total, u);
        }
        self.settings.member_count = self.settings.member_count.wrapping_add(count);
        self.push_channel([GROUP, count])
    }

    /// Holds a component that is not measured at a mole fraction of the dry gas, with a standard
    /// uncertainty. A second call replaces the first; 0 ± 0 removes it.
    ///
    /// # Errors
    /// A bad number; fixed fractions that sum to 1 or more; a component that is measured or found
    /// by difference; a second source of water; more than 24 fixed components.
    pub fn fix_component(&mut self, component: Component, x: f64, u_x: f64) -> Result<(), Error> {
        self.verify()?;
        check_fraction(x).and(check_uncertainty(u_x, 1.0)).map_err(|cause| cause.at(component))?;
        if component == Water && self.settings.water != DRY {
            return Err(Cause::SecondWater.at(Water));
        }
        if self.measured().contains(component) {
            return Err(Cause::FixedAndMeasured.at(component));
        }
        if self.remainder() == Some(component) {
            return Err(Cause::DifferenceConflict.at(component));
        }
        // In slot order, so that whether the sum passes does not depend on the order of the settings.
        let listed = self.fixed_components();
        let amount = |other| {
            if other == component { x } else { self.fixed().get(listed.rank(other)).map_or(0.0, |fixed| fixed.amount) }
        };
        if listed.with(component).into_iter().fold(0.0, |total, other| total + amount(other)) >= 1.0 - 1e-12 {
            return Err(Cause::FixedTotal.at(component));
        }
        let place = place_among(listed, component);
        if x != 0.0 || u_x != 0.0 {
            put(&mut self.fixed, &mut self.settings.fixed_count, place, Portion::new(component, x, u_x))?;
        } else if let Ok(place) = place {
            let mut next = Portion::NONE;
            self.fixed.iter_mut().skip(place).rev().for_each(|old| core::mem::swap(old, &mut next));
            self.settings.fixed_count = self.settings.fixed_count.wrapping_sub(1);
        }
        self.seal();
        Ok(())
    }

    /// Scales the readings to fill what the fixed components leave, provided that their total lies
    /// in this window, ends included, in their own unit. It replaces any earlier closure.
    ///
    /// # Errors
    /// [`Cause::Window`].
    pub fn normalise(&mut self, min_total: f64, max_total: f64) -> Result<(), Error> {
        self.verify()?;
        self.close(NORMALISED, 0, min_total, max_total)
    }

    /// Takes the readings as they are and gives the rest of the dry gas to one component, provided
    /// that their total lies in this window. It replaces any earlier closure.
    ///
    /// # Errors
    /// [`Cause::Window`]; a component that is measured or fixed; a second source of water.
    pub fn by_difference(&mut self, component: Component, min_total: f64, max_total: f64) -> Result<(), Error> {
        self.verify()?;
        if component == Water && self.settings.water != DRY {
            return Err(Cause::SecondWater.at(Water));
        }
        if (self.measured() | self.fixed_components()).contains(component) {
            return Err(Cause::DifferenceConflict.at(component));
        }
        self.close(BY_DIFFERENCE, component as u8, min_total, max_total)
    }

    /// Saturates the gas with water at the metering conditions (ISO/TR 29922, 10.2).
    ///
    /// # Errors
    /// [`Cause::SecondWater`].
    pub fn saturate(&mut self) -> Result<(), Error> {
        self.verify()?;
        self.check_dry()?;
        self.settings.water = SATURATED;
        self.seal();
        Ok(())
    }

    /// Adds a channel that gives the water on every cycle. It is no part of the readings' total.
    ///
    /// # Errors
    /// [`Cause::SecondWater`]; [`Cause::StreamFull`].
    pub fn add_water_channel(&mut self, kind: WaterReading) -> Result<(), Error> {
        self.verify()?;
        self.check_dry()?;
        self.push_channel([WATER_CHANNEL, 0])?;
        self.settings.water = kind as u8;
        self.seal();
        Ok(())
    }

    /// Uses these data, which hold at the stream's reference conditions, in place of the method's.
    /// The slot keeps its atoms, for CO2 and air. A second call replaces the first.
    ///
    /// # Errors
    /// [`Cause::OwnData`]; a bad uncertainty; more than 24 slots with own data.
    pub fn set_component_data(&mut self, component: Component, data: &ComponentData) -> Result<(), Error> {
        self.verify()?;
        data.check().map_err(|cause| cause.at(component))?;
        let mut fields = data.to_array();
        fields.iter_mut().for_each(|field| *field += 0.0);
        let place = place_among(self.model()?.own_components(), component);
        put(&mut self.own, &mut self.settings.own_count, place, OwnEntry { fields, slot: component as u32 })?;
        self.seal();
        Ok(())
    }

    /// Counts water as North America does: it dilutes, and adds no heat (ISO/TR 29922, 10.6).
    ///
    /// # Errors
    /// Only if the stream's memory was overwritten.
    pub fn spectator_water(&mut self) -> Result<(), Error> {
        self.add_spectator(SPECTATOR_WATER)
    }

    /// Counts hydrogen sulfide as diluting, and adding no heat (ISO/TR 29922, 10.6).
    ///
    /// # Errors
    /// Only if the stream's memory was overwritten.
    pub fn non_combustible_h2s(&mut self) -> Result<(), Error> {
        self.add_spectator(SPECTATOR_H2S)
    }

    fn add_spectator(&mut self, flag: u8) -> Result<(), Error> {
        self.verify()?;
        self.settings.spectators |= flag;
        self.seal();
        Ok(())
    }

    fn push_channel(&mut self, code: [u8; 2]) -> Result<(), Error> {
        *self.channels.get_mut(usize::from(self.settings.channel_count)).ok_or(Cause::StreamFull)? = code;
        self.settings.channel_count += 1;
        self.seal();
        Ok(())
    }

    fn close(&mut self, closure: u8, remainder: u8, min: f64, max: f64) -> Result<(), Error> {
        if !((0.0..=max).contains(&min) && max > 0.0 && max.is_finite()) {
            return Err(Cause::Window.into());
        }
        self.settings = Settings { closure, remainder, min_total: min + 0.0, max_total: max, ..self.settings };
        self.seal();
        Ok(())
    }

    pub(super) fn measured(&self) -> Slots {
        Channel::all(self.channel_codes(), self.members())
            .fold(Slots::NONE, |slots, channel| slots | channel.components())
    }

    pub(super) fn fixed_components(&self) -> Slots {
        self.fixed().iter().map(Portion::component).collect()
    }

    fn check_dry(&self) -> Result<(), Error> {
        let is_component =
            (self.measured() | self.fixed_components()).contains(Water) || self.remainder() == Some(Water);
        if is_component || self.settings.water != DRY { Err(Cause::SecondWater.at(Water)) } else { Ok(()) }
    }

    fn check_measurable(&self, component: Component) -> Result<(), Error> {
        match component {
            _ if self.fixed_components().contains(component) => Err(Cause::FixedAndMeasured.at(component)),
            _ if self.remainder() == Some(component) => Err(Cause::DifferenceConflict.at(component)),
            Water => self.check_dry(),
            _ => Ok(()),
        }
    }
}

/// The members that count: a share of 0 ± 0 changes nothing, and is not stored.
fn check_members(members: Members<'_>) -> Result<Slots, Error> {
    let (mut listed, mut counted) = (Slots::NONE, Slots::NONE);
    for (component, share, u) in each(members) {
        if listed.contains(component) {
            return Err(Cause::RepeatedComponent.at(component));
        }
        listed = listed.with(component);
        check_fraction(share).map_err(|_| Cause::Shares.at(component))?;
        check_uncertainty(u, 1.0).map_err(|cause| cause.at(component))?;
        if share != 0.0 || u != 0.0 {
            counted = counted.with(component);
        }
    }
    Ok(counted)
}

/// Sets or replaces an entry in a list that is kept in slot order. `place` is where its slot belongs.
fn put<T>(list: &mut [T], count: &mut u8, place: Result<usize, usize>, mut entry: T) -> Result<(), Cause> {
    let moved = match place {
        Ok(place) => place..place + 1,
        Err(place) => place..usize::from(*count) + 1,
    };
    list.get_mut(moved).ok_or(Cause::StreamFull)?.iter_mut().for_each(|old| core::mem::swap(old, &mut entry));
    *count = count.wrapping_add(place.is_err().into());
    Ok(())
}

/// Where a component is, or else belongs, in a list of these components in slot order.
fn place_among(listed: Slots, component: Component) -> Result<usize, usize> {
    if listed.contains(component) { Ok(listed.rank(component)) } else { Err(listed.rank(component)) }
}
