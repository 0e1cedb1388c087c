//! A checksum of the tables as they lie in memory, the same on every platform.

use core::hint::black_box;

use crc::{CRC_32_ISO_HDLC, Crc, Digest};

use super::{Column, iso2016, tr29922};
use crate::components::ATOMS;
use crate::{Component, Property};

/// The CRC-32 of zlib and Ethernet.
pub(crate) static CRC_32: Crc<u32> = Crc::<u32>::new(&CRC_32_ISO_HDLC);

/// What [`table_checksum`] gives on undamaged memory. It changes only when a table does.
pub(crate) const EXPECTED_CHECKSUM: u32 = if cfg!(feature = "old-editions") { 0x762A_3358 } else { 0x543C_9272 };

/// The CRC-32 of every table in this build, recomputed from memory.
pub fn table_checksum() -> u32 {
    let mut digest = CRC_32.digest();
    // `black_box` keeps the compiler from working the answer out beforehand.
    let mut add = |table: &dyn Cells| black_box(table).add_to(&mut digest);
    add(&ATOMS);
    add(&iso2016::HEAT);
    add(&iso2016::BULK);
    add(&iso2016::UNCERTAINTY);
    add(&iso2016::CARBON_HYDROGEN);
    add(&tr29922::METERING_FACTORS);
    add(&tr29922::COMBUSTION_FACTORS);
    add(&tr29922::PAIR_FACTORS);
    #[cfg(feature = "old-editions")]
    {
        use super::{iso1983, iso1995, nbs1982};
        add(&iso1995::HEAT);
        add(&iso1995::BULK);
        add(&iso1983::MOLAR);
        add(&iso1983::DENSITY);
        add(&iso1983::VOLUMETRIC);
        add(&iso1983::SUMMATION_FACTOR);
        add(&nbs1982::WEXLER);
        add(&nbs1982::MOLAR_MASSES);
        add(&nbs1982::COMBUSTION);
        add(&nbs1982::FORMATION);
        add(&nbs1982::VIRIAL);
        add(&nbs1982::VIRIAL_WITH_METHANE);
        add(&nbs1982::VIRIAL_FIT);
        add(&nbs1982::VIRIAL_WITH_METHANE_FIT);
        add(&nbs1982::ENTHALPY_DEPARTURE);
        add(&nbs1982::LIMITS);
        add(&nbs1982::HEAT_CAPACITY);
    }
    digest.finalize()
}

/// A table or a part of one. Cells go in by value, so padding and byte order do not count.
trait Cells {
    fn add_to(&self, digest: &mut Digest<'_, u32>);
}

impl Cells for u8 {
    #[inline(never)]
    fn add_to(&self, digest: &mut Digest<'_, u32>) {
        digest.update(&[*self]);
    }
}

impl Cells for f64 {
    #[inline(never)]
    fn add_to(&self, digest: &mut Digest<'_, u32>) {
        digest.update(&self.to_le_bytes());
    }
}

impl Cells for Component {
    fn add_to(&self, digest: &mut Digest<'_, u32>) {
        (*self as u8).add_to(digest);
    }
}

impl Cells for Property {
    fn add_to(&self, digest: &mut Digest<'_, u32>) {
        (*self as u8).add_to(digest);
    }
}

impl Cells for Column {
    fn add_to(&self, digest: &mut Digest<'_, u32>) {
        self.0.as_flattened().add_to(digest);
    }
}

impl<T: Cells> Cells for [T] {
    #[inline(never)]
    fn add_to(&self, digest: &mut Digest<'_, u32>) {
        self.iter().for_each(|cell| cell.add_to(digest));
    }
}

impl<T: Cells, const N: usize> Cells for [T; N] {
    fn add_to(&self, digest: &mut Digest<'_, u32>) {
        self.as_slice().add_to(digest);
    }
}

macro_rules! rows {
    ($(($($cell:ident $index:tt),*))*) => {$(
        impl<$($cell: Cells),*> Cells for ($($cell,)*) {
            fn add_to(&self, digest: &mut Digest<'_, u32>) {
                $(self.$index.add_to(digest);)*
            }
        }
    )*};
}

rows! { (A 0, B 1) (A 0, B 1, C 2) (A 0, B 1, C 2, D 3) }
