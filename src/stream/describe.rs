//! What a program can learn of a stream that it did not set up itself.

use super::ReadingUnit;
use super::layout::{Channel, Stream};
use crate::{COMPONENT_COUNT, Cause, Component, Error, PerComponent};

impl Stream {
    /// What the readings are.
    ///
    /// # Errors
    /// Only if the stream's memory was overwritten.
    pub fn reading_unit(&self) -> Result<ReadingUnit, Error> {
        self.verify()?;
        ReadingUnit::from_code(self.settings.unit.into()).ok_or(Cause::StreamDamaged.into())
    }

    /// What a channel reads, as each component's mole share of it: 1 for a single component or water.
    ///
    /// # Errors
    /// [`Cause::UnknownChannel`].
    pub fn channel_shares(&self, channel: usize) -> Result<PerComponent, Error> {
        self.verify()?;
        let mut shares = [0.0; COMPONENT_COUNT];
        match Channel::all(self.channel_codes(), self.members()).nth(channel).ok_or(Cause::UnknownChannel)? {
            Channel::Single(component) => shares[component] = 1.0,
            Channel::Group(members) => members.iter().for_each(|member| shares[member.component()] = member.amount),
            Channel::Water => shares[Component::Water] = 1.0,
        }
        Ok(shares)
    }

    /// Checks that every component which the stream names has data. Call it after the last setting:
    /// a cycle is refused only once such a component turns up, which may be months later.
    ///
    /// # Errors
    /// [`Cause::UnsupportedComponent`], naming the lowest.
    pub fn check_components(&self) -> Result<(), Error> {
        self.verify()?;
        let named = self.measured() | self.fixed_components();
        let named = self.remainder().map_or(named, |rest| named.with(rest));
        match named.without(self.model()?.components()).into_iter().next() {
            Some(component) => Err(Cause::UnsupportedComponent.at(component)),
            None => Ok(()),
        }
    }
}
