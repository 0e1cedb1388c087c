//! Saving and loading.

use gascv::Component::*;
use gascv::ReadingUnit::MoleFraction;
use gascv::ffi::*;
use gascv::{Cause, MAX_RECORD_SIZE, Method, Stream};

use crate::common::*;
use crate::support::calls::{Loader, save};
use crate::support::cases::{every_field, of_every_method};
use crate::support::encoder::*;
use crate::support::guarded::Guarded;
use crate::support::oracle::AS_PRINTED;
use crate::support::setup::{Setup, bytes_of, record_of};
use crate::tolerances::ROUNDING;

const VERSION_1_CHECKSUM: u32 = 0x730E_284C;

fn version_1() -> Vec<u8> {
    let lines = include_str!("version_1.hex").lines().map(|line| line.split('#').next().unwrap());
    lines.flat_map(str::split_whitespace).map(|byte| u8::from_str_radix(byte, 16).unwrap()).collect()
}

#[test]
fn the_version_1_record_loads_with_its_checksum_and_its_meaning() {
    let (stream, case) = (Stream::load(&version_1()).unwrap(), every_field());
    assert_eq!(stream.checksum(), Ok(VERSION_1_CHECKSUM));
    assert_eq!((stream.basis(), stream.channel_count()), (Ok(case.setup.basis), 4));
    let expected = case.properties(&case.composition(&AS_PRINTED), &AS_PRINTED);
    for (property, value) in stream.cycle(&case.readings).unwrap().values.iter() {
        assert_close(value, expected[property.index()], ROUNDING, property.name());
    }
}

#[test]
fn the_version_1_record_is_what_the_library_and_the_documented_format_write() {
    assert_eq!(crc_32(b"123456789"), 0xCBF4_3926, "the check value of CRC-32");
    assert_eq!(encode(&every_field().setup), version_1());
    assert_eq!(record_of(&every_field().setup.stream()), version_1());
}

#[test]
fn any_stream_is_saved_in_the_documented_format_and_comes_back_the_same() {
    let mut loader = Loader::new();
    for case in of_every_method(20, 4) {
        let (stream, expected) = (case.setup.stream(), encode(&case.setup));
        assert_eq!(record_of(&stream), expected, "{case:?}");
        assert_eq!(stream.checksum(), Ok(crc_32(&expected[8..expected.len() - 4])), "{case:?}");
        assert_eq!(bytes_of(&loader.load(&expected).unwrap().opaque), bytes_of(&case.setup.block().opaque), "{case:?}");

        let [before, after] = [stream, Stream::load(&expected).unwrap()]
            .map(|stream| stream.cycle_with_uncertainty(&case.readings, Some(&case.u_readings)).unwrap());
        assert_same_properties(&after.values, &before.values, "values");
        assert_same_properties(&after.uncertainties, &before.uncertainties, "uncertainties");
    }
}

#[test]
fn the_least_record_has_57_bytes_and_the_greatest_3897() {
    for (setup, length) in [(Setup::reading(MoleFraction, &[]), 57), (Setup::full(), 3897)] {
        let record = record_of(&setup.stream());
        assert_eq!((record.len(), &record), (length, &encode(&setup)));
        assert_eq!(save(&Loader::new().load(&record).unwrap()), Ok(record));
    }
}

#[test]
fn shares_that_were_scaled_come_back_with_the_same_bits() {
    let mut random = Random::new(21);
    for _ in 0..500 {
        let gas = random.gas(&gascv::Component::ALL);
        let scale = 1.0 + random.pick(&[-1.0, 1.0]) * random.log_uniform(1e-16, 1e-5);
        let mut stream = Setup::reading(MoleFraction, &[]).stream();
        stream.add_group(&gas.components().into_iter().map(|c| (c, gas.x[c] * scale)).collect::<Vec<_>>()).unwrap();
        let record = record_of(&stream);
        assert_eq!(record_of(&Stream::load(&record).unwrap()), record);
    }
}

/// Loading makes the settings in another order than the user did, and so might add them up differently.
#[test]
fn fixed_fractions_at_the_very_limit_of_their_sum_load_again() {
    let mut random = Random::new(22);
    for _ in 0..200 {
        let components = random.choose(&[Ethane, Hydrogen, Helium, Argon, Nitrogen, Oxygen], 6);
        let mut stream = Setup::reading(MoleFraction, &[Methane]).stream();
        for &component in &components[1..] {
            stream.fix_component(component, random.uniform(0.1, 0.19), 0.0).unwrap();
        }
        let (mut taken, mut refused) = (0, 1f64.to_bits());
        while refused - taken > 1 {
            let middle = taken + (refused - taken) / 2;
            let is_taken = stream.fix_component(components[0], f64::from_bits(middle), 0.0).is_ok();
            *(if is_taken { &mut taken } else { &mut refused }) = middle;
        }
        let record = record_of(&stream);
        assert_eq!(Stream::load(&record).map(|loaded| record_of(&loaded)), Ok(record), "{components:?}");
    }
}

#[test]
fn every_flipped_bit_and_every_truncation_is_refused_and_leaves_the_stream() {
    let mut loader = Loader::new();
    for mut record in [version_1(), record_of(&Setup::full().stream())] {
        for (index, bit) in (0..record.len()).flat_map(|index| (0..8).map(move |bit| (index, 1 << bit))) {
            let expected = match index {
                0..4 => GASCV_ERROR_RECORD_FORMAT,
                6..8 => GASCV_ERROR_RECORD_LENGTH,
                _ => GASCV_ERROR_RECORD_DAMAGED,
            };
            record[index] ^= bit;
            assert_eq!(loader.load(&record).err(), Some(expected), "byte {index}, bit {bit}");
            record[index] ^= bit;
        }
        for length in 0..record.len() {
            assert_eq!(loader.load(&record[..length]).err(), Some(GASCV_ERROR_RECORD_LENGTH), "{length} bytes");
        }
        assert!(loader.load(&record).is_ok());
        record.push(0);
        assert_eq!(loader.load(&record).err(), Some(GASCV_ERROR_RECORD_LENGTH), "a byte too many");
    }
}

#[test]
fn erased_flash_is_not_a_record() {
    for erased in [0x00, 0xFF] {
        assert_eq!(Loader::new().load(&[erased; 4096]).err(), Some(GASCV_ERROR_RECORD_FORMAT));
    }
}

#[test]
fn a_later_version_is_told_apart_from_damage() {
    let settings = settings_bytes(&fields(&every_field().setup));
    for (version, cause) in [(0, Cause::RecordFormat), (2, Cause::RecordVersion), (u16::MAX, Cause::RecordVersion)] {
        assert_eq!(Stream::load(&enveloped(version, &settings)).unwrap_err().cause(), cause);
    }
}

#[test]
fn a_record_of_an_old_edition_loads_only_in_a_build_that_has_it() {
    let mut fields = fields(&Setup::reading(MoleFraction, &[Methane]));
    fields[0] = Field::Integer(1995);
    let loaded = Stream::load(&enveloped(1, &settings_bytes(&fields))).map_err(|error| error.cause());
    let expected = if cfg!(feature = "old-editions") { Ok(Method::Iso1995) } else { Err(Cause::MethodNotBuilt) };
    assert_eq!(loaded.map(|stream| stream.basis().unwrap().method()), expected);
}

#[test]
fn settings_that_no_stream_could_have_are_refused_despite_a_good_crc() {
    // Offsets are those of the version 1 record.
    for (offset, bytes, what) in [
        (8, &[0xE1][..], "method 2017"),
        (20, &120f64.to_le_bytes(), "pressure"),
        (28, &100f64.to_le_bytes(), "a window that ends before it starts"),
        (28, &(-0f64).to_le_bytes(), "minus zero"),
        (44, &[5], "unit"),
        (45, &[0], "a window without a closure"),
        (45, &[1], "a remainder beside normalisation"),
        (45, &[3], "closure"),
        (46, &[0], "a remainder that is measured"),
        (46, &[60], "a remainder that is no component"),
        (47, &[0], "a water channel in dry gas"),
        (47, &[7], "a water channel in saturated gas"),
        (48, &[7], "spectators"),
        (49, &[65], "too many channels"),
        (50, &[2], "the count of members"),
        (51, &[1], "the count of fixed components"),
        (52, &[0], "bytes left over"),
        (53, &[60], "a channel's component"),
        (53, &[41], "a second source of water"),
        (54, &[1], "members without a group"),
        (61, &[15], "members out of order"),
        (61, &[13], "a member twice"),
        (65, &0.500_001f64.to_le_bytes(), "shares that were not scaled"),
        (73, &f64::NAN.to_le_bytes(), "a share's uncertainty"),
        (121, &[49], "fixed components out of order"),
        (141, &[51], "fixed and measured"),
        (165, &0f64.to_le_bytes(), "no molar mass"),
    ] {
        let mut record = version_1();
        record[offset..offset + bytes.len()].copy_from_slice(bytes);
        let record = enveloped(1, &record[8..record.len() - 4]);
        assert_eq!(Loader::new().load(&record).err(), Some(GASCV_ERROR_RECORD_FORMAT), "{what}");
    }
}

#[test]
fn saving_needs_room_for_exactly_the_record() {
    let (block, record) = (every_field().setup.block(), version_1());
    let size = record.len() as i32;
    for capacity in [i32::MIN, -1, 0, 11, size - 1, size, size + 1, i32::MAX] {
        let (mut buffer, mut length) = (Guarded::new(&vec![0xEE; record.len()]), -7);
        // SAFETY: where the capacity overstates the buffer, a write beyond the record would fault.
        let status = unsafe { gascv_stream_save(&block, buffer.pointer(), capacity, &mut length) };
        let refused = (GASCV_ERROR_BUFFER_TOO_SMALL, -7, vec![0xEE; record.len()]);
        let expected = if capacity < size { refused } else { (GASCV_OK, size, record.clone()) };
        assert_eq!((status, length, buffer.bytes().to_vec()), expected, "capacity {capacity}");
    }
    assert_eq!(MAX_RECORD_SIZE, GASCV_MAX_RECORD_SIZE as usize);
}

#[test]
fn loading_refuses_too_little_room_and_a_negative_length() {
    let (record, before) = (version_1(), Setup::full().block());
    for (size, length, expected) in [
        (GASCV_STREAM_SIZE - 1, record.len() as i32, GASCV_ERROR_STREAM_SIZE),
        (-1, record.len() as i32, GASCV_ERROR_STREAM_SIZE),
        (GASCV_STREAM_SIZE, -1, GASCV_ERROR_RECORD_LENGTH),
        (GASCV_STREAM_SIZE, i32::MIN, GASCV_ERROR_RECORD_LENGTH),
    ] {
        let mut block = before;
        // SAFETY: neither size overstates its buffer.
        assert_eq!(unsafe { gascv_stream_load(&mut block, size, record.as_ptr(), length) }, expected);
        assert_eq!(bytes_of(&block.opaque), bytes_of(&before.opaque));
    }
}
