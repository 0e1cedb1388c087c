//! A stream as bytes that outlive a power cut or an upgrade. `docs/record.md` gives the format.

use super::layout::*;
use super::{ReadingUnit, WaterReading};
use crate::tables::CRC_32;
use crate::{Basis, Cause, Component, ComponentData, Error};

/// Room enough for the record of any stream, in this release and every later one.
pub const MAX_RECORD_SIZE: usize = 4096;

const SIGNATURE: [u8; 4] = *b"GCVS";
const VERSION: u16 = 1;
/// The signature, version and length before the settings, and the CRC after them.
const ENVELOPE: usize = 12;
/// A slot and two doubles.
const PORTION_SIZE: usize = 20;

impl Stream {
    /// Recomputes the stream's CRC, to find damaged memory. A cycle does not, for speed.
    ///
    /// # Errors
    /// [`Cause::StreamNotInitialised`]; [`Cause::StreamDamaged`].
    #[inline(never)]
    pub fn verify(&self) -> Result<(), Error> {
        self.basis()?;
        if self.settings_crc() == self.checksum { Ok(()) } else { Err(Cause::StreamDamaged.into()) }
    }

    /// The configuration checksum, for an auditor: the CRC-32 of the settings. It is the same on
    /// every platform, and whatever the order of settings other than channels.
    ///
    /// # Errors
    /// As [`verify`](Self::verify).
    pub fn checksum(&self) -> Result<u32, Error> {
        self.verify().map(|()| self.checksum)
    }

    /// Writes the stream's record at the start of `bytes`, and returns its length.
    ///
    /// # Errors
    /// As [`verify`](Self::verify); [`Cause::BufferTooSmall`], with nothing written.
    pub fn save(&self, bytes: &mut [u8]) -> Result<usize, Error> {
        self.verify()?;
        let mut length = ENVELOPE;
        self.encode(&mut |field| length += field.len());
        let record = bytes.get_mut(..length).and_then(<[u8]>::split_last_chunk_mut::<4>);
        let (body, crc) = record.ok_or(Cause::BufferTooSmall)?;
        let mut places = body.iter_mut();
        let mut write = |field: &[u8]| field.iter().zip(&mut places).for_each(|(&byte, place)| *place = byte);
        write(&SIGNATURE);
        write(&VERSION.to_le_bytes());
        write(&(length as u16).to_le_bytes());
        self.encode(&mut write);
        *crc = CRC_32.checksum(body).to_le_bytes();
        Ok(length)
    }

    /// The stream that a record describes. Every setting is checked as if it were made anew.
    ///
    /// # Errors
    /// The bytes are not a record, are cut short or run on, fail their CRC, or come from a later
    /// format; or they name a method that this build leaves out.
    pub fn load(bytes: &[u8]) -> Result<Self, Error> {
        let mut stream = Self::blank();
        stream.load_over(bytes)?;
        Ok(stream)
    }

    /// On an error `self` is left half set up, so it must be a scratch copy.
    pub(crate) fn load_over(&mut self, bytes: &[u8]) -> Result<(), Error> {
        let (body, crc) = bytes.split_last_chunk().filter(|_| bytes.len() >= ENVELOPE).ok_or(Cause::RecordLength)?;
        let mut reader = Reader(body);
        if reader.take()? != SIGNATURE {
            return Err(Cause::RecordFormat.into());
        }
        let (version, length) = (u16::from_le_bytes(reader.take()?), u16::from_le_bytes(reader.take()?));
        if usize::from(length) != bytes.len() {
            return Err(Cause::RecordLength.into());
        }
        if CRC_32.checksum(body) != u32::from_le_bytes(*crc) {
            return Err(Cause::RecordDamaged.into());
        }
        if version != VERSION {
            return Err(if version > VERSION { Cause::RecordVersion } else { Cause::RecordFormat }.into());
        }
        let settings = reader.0;
        self.replay(reader)
            .map_err(|error| if error == Cause::MethodNotBuilt.into() { error } else { Cause::RecordFormat.into() })?;

        // Only what `save` writes is a record, so no byte of one is ever ignored.
        let (mut rest, mut is_same) = (settings.iter(), true);
        self.encode(&mut |field| is_same &= field.iter().all(|byte| rest.next() == Some(byte)));
        if is_same && rest.next().is_none() { Ok(()) } else { Err(Cause::RecordFormat.into()) }
    }

    pub(super) fn seal(&mut self) {
        self.checksum = self.settings_crc();
    }

    #[inline(never)]
    fn settings_crc(&self) -> u32 {
        let mut digest = CRC_32.digest();
        self.encode(&mut |field| digest.update(field));
        digest.finalize()
    }

    /// Every field that a cycle reads, little-endian and as it lies in memory.
    #[inline(never)]
    fn encode(&self, write: &mut dyn FnMut(&[u8])) {
        let s = self.settings;
        for code in [s.method, s.combustion, s.metering] {
            write(&code.to_le_bytes());
        }
        for number in [s.pressure_kpa, s.min_total, s.max_total] {
            write(&number.to_le_bytes());
        }
        write(&[s.unit, s.closure, s.remainder, s.water, s.spectators]);
        write(&[s.channel_count, s.member_count, s.fixed_count, s.own_count]);
        write(self.channel_codes().as_flattened());
        let mut write_entry = |slot: u32, numbers: &[f64]| {
            write(&slot.to_le_bytes());
            numbers.iter().for_each(|number| write(&number.to_le_bytes()));
        };
        for portion in self.members().iter().chain(self.fixed()) {
            write_entry(portion.slot, &[portion.amount, portion.uncertainty]);
        }
        for own in self.own() {
            write_entry(own.slot, &{ own.fields });
        }
    }

    /// Makes a record's settings through the calls that a user would.
    fn replay(&mut self, mut reader: Reader<'_>) -> Result<(), Error> {
        let [method, combustion, metering] = [reader.integer()?, reader.integer()?, reader.integer()?];
        let [pressure_kpa, min_total, max_total] = reader.numbers()?;
        let [unit, closure, remainder, water, spectators, channel_count, _, fixed_count, own_count] = reader.take()?;
        let basis = Basis::from_codes(method, combustion, metering, pressure_kpa)?;
        self.start(&basis, ReadingUnit::from_code(unit.into()).ok_or(Cause::ReadingUnit)?);

        let mut channels = reader.split_off(2 * usize::from(channel_count))?;
        while let Ok([code, count]) = channels.take() {
            match code {
                GROUP => self.replay_group(&mut reader, count)?,
                WATER_CHANNEL => {
                    self.add_water_channel(WaterReading::from_code(water.into()).ok_or(Cause::WaterKind)?)?
                }
                slot => self.add_channel(component(slot.into())?)?,
            }
        }
        for _ in 0..fixed_count {
            let (fixed, [x, u_x]) = (component(reader.integer()?)?, reader.numbers()?);
            self.fix_component(fixed, x, u_x)?;
        }
        for _ in 0..own_count {
            let (owner, fields) = (component(reader.integer()?)?, reader.numbers()?);
            self.set_component_data(owner, &ComponentData::from_array(fields))?;
        }
        match closure {
            NORMALISED => self.normalise(min_total, max_total)?,
            BY_DIFFERENCE => self.by_difference(component(remainder.into())?, min_total, max_total)?,
            _ => {}
        }
        if water == SATURATED {
            self.saturate()?;
        }
        if spectators & SPECTATOR_WATER != 0 {
            self.spectator_water()?;
        }
        if spectators & SPECTATOR_H2S != 0 {
            self.non_combustible_h2s()?;
        }
        Ok(())
    }

    fn replay_group(&mut self, reader: &mut Reader<'_>, count: u8) -> Result<(), Error> {
        let members = reader.split_off(PORTION_SIZE * usize::from(count))?;
        // A bad slot ends the list early, and the group is then not what the record holds.
        self.add_members(&|index| {
            let mut member = Reader(members.0.get(PORTION_SIZE * index..)?);
            let (component, [share, u]) = (component(member.integer().ok()?).ok()?, member.numbers().ok()?);
            Some((component, share, u))
        })
    }
}

fn component(slot: i32) -> Result<Component, Cause> {
    Component::from_slot(slot as usize).ok_or(Cause::UnknownComponent)
}

/// The bytes of a record that are still to be read.
struct Reader<'a>(&'a [u8]);

impl Reader<'_> {
    fn take<const N: usize>(&mut self) -> Result<[u8; N], Cause> {
        let (field, rest) = self.0.split_first_chunk().ok_or(Cause::RecordFormat)?;
        self.0 = rest;
        Ok(*field)
    }

    fn split_off(&mut self, length: usize) -> Result<Self, Cause> {
        let (part, rest) = self.0.split_at_checked(length).ok_or(Cause::RecordFormat)?;
        self.0 = rest;
        Ok(Self(part))
    }

    fn integer(&mut self) -> Result<i32, Cause> {
        self.take().map(i32::from_le_bytes)
    }

    fn numbers<const N: usize>(&mut self) -> Result<[f64; N], Cause> {
        let mut numbers = [0.0; N];
        for number in &mut numbers {
            *number = f64::from_le_bytes(self.take()?);
        }
        Ok(numbers)
    }
}
