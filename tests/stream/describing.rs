//! What a program can learn of a stream that it loaded.

use gascv::Component::*;
use gascv::Temperature::Celsius15;
use gascv::ffi::*;
use gascv::{Basis, Cause, Method, ReadingUnit, Stream, per_component};

use crate::support::cases::every_field;

#[test]
fn describe_gives_the_basis_the_unit_and_the_number_of_channels() {
    let (block, mut basis, mut unit, mut channels) = (every_field().setup.block(), gascv_basis::default(), 0, 0);
    // SAFETY: every pointer comes from a reference.
    assert_eq!(unsafe { gascv_stream_describe(&block, &mut basis, &mut unit, &mut channels) }, GASCV_OK);
    let expected =
        gascv_basis { pressure_kpa: 100.5, method: 2016, combustion: GASCV_25C, metering: GASCV_0C, reserved: 0 };
    assert_eq!((basis, unit, channels), (expected, GASCV_MASS_PERCENT, 4));
}

#[test]
fn each_channel_gives_its_shares_and_no_other_channel_exists() {
    let block = every_field().setup.block();
    let shares_of = |channel| {
        let mut shares = [-1.0; 60];
        // SAFETY: every pointer comes from a reference.
        (unsafe { gascv_stream_channel_shares(&block, channel, shares.as_mut_ptr()) }, shares)
    };
    assert_eq!(shares_of(0), (GASCV_OK, per_component(&[(Nitrogen, 1.0)])));
    assert_eq!(shares_of(1), (GASCV_OK, per_component(&[(NHexane, 0.5), (NHeptane, 0.375), (NOctane, 0.125)])));
    assert_eq!(shares_of(2), (GASCV_OK, per_component(&[(Water, 1.0)])));
    for channel in [-1, 4, i32::MAX, i32::MIN] {
        assert_eq!(shares_of(channel), (GASCV_ERROR_UNKNOWN_CHANNEL, [-1.0; 60]));
    }
}

#[test]
fn a_component_without_data_is_named_before_any_reading_holds_it() -> Result<(), gascv::Error> {
    let Ok(basis) = Basis::new(Method::Nbs1982Virial, Celsius15, Celsius15, 101.325) else {
        return Stream::new(&Basis::STANDARD, ReadingUnit::MolePercent).check_components();
    };
    let mut stream = Stream::new(&basis, ReadingUnit::MolePercent);
    stream.add_group(&[(NHexane, 0.5), (NHeptane, 0.5)])?;
    stream.fix_component(Neon, 0.0001, 0.0)?;
    stream.by_difference(Methanol, 0.0, 100.0)?;
    for lacking in [NHeptane, Methanol, Neon] {
        let error = stream.check_components().unwrap_err();
        assert_eq!((error.cause(), error.component()), (Cause::UnsupportedComponent, Some(lacking)));
        stream.set_component_data(lacking, &Basis::STANDARD.component_data(lacking)?)?;
    }
    stream.check_components()
}
