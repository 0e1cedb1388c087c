//! One chromatograph stream: set up once, then only read on each analysis cycle.

mod configure;
mod cycle;
mod describe;
mod faults;
mod layout;
mod propagate;
mod record;
mod results;

pub(crate) use configure::Member;
pub(crate) use cycle::{Cycle, Draw, Trial};
pub use layout::{MAX_CHANNELS, Stream};
pub use record::MAX_RECORD_SIZE;

/// What a stream's readings are.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum ReadingUnit {
    /// Mole fractions; the whole is 1.
    MoleFraction = 1,
    /// Mole percent; the whole is 100.
    MolePercent = 2,
    /// Mass fractions; the whole is 1.
    MassFraction = 3,
    /// Mass percent; the whole is 100.
    MassPercent = 4,
}

impl ReadingUnit {
    #[inline]
    pub(crate) fn from_code(code: i32) -> Option<Self> {
        [Self::MoleFraction, Self::MolePercent, Self::MassFraction, Self::MassPercent]
            .into_iter()
            .find(|&unit| unit as i32 == code)
    }
}

/// What a water channel reads, whatever the unit of the other readings.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum WaterReading {
    // The codes avoid those of the other reading units, so that a mix-up is refused.
    /// Its mole fraction in the wet gas.
    MoleFraction = 1,
    /// Its partial pressure at the metering conditions, kPa.
    PartialPressure = 5,
    /// The relative humidity at the metering conditions, from 0 to 1.
    RelativeHumidity = 6,
}

impl WaterReading {
    #[inline]
    pub(crate) fn from_code(code: i32) -> Option<Self> {
        [Self::MoleFraction, Self::PartialPressure, Self::RelativeHumidity]
            .into_iter()
            .find(|&kind| kind as i32 == code)
    }
}
