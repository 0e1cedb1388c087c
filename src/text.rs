//! Results and their basis as text, without `core::fmt`, printf or an allocator.

use core::fmt;

use crate::composition::check_uncertainty;
use crate::{Basis, Cause, Error, Property, Units};

/// The longest text that the library makes, with room for a C terminator.
pub(crate) const TEXT_SIZE: usize = 128;

/// Which characters a text may hold.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Encoding {
    /// "38.411 ± 0.053 MJ/m³", "15 °C".
    #[default]
    Utf8 = 1,
    /// For small displays: "38.411 +/- 0.053 MJ/m3", "15 C".
    Ascii = 2,
}

impl Encoding {
    pub(crate) fn from_code(code: i32) -> Option<Self> {
        [Self::Utf8, Self::Ascii].into_iter().find(|&encoding| encoding as i32 == code)
    }
}

/// A short text that holds its own characters.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Text {
    bytes: [u8; TEXT_SIZE],
    len: usize,
    encoding: Encoding,
}

impl Text {
    /// A result for a report: "38.411 ± 0.053 MJ/m³ (k = 2)", from a value and its standard
    /// uncertainty in SI.
    ///
    /// The expanded uncertainty gets two significant digits and the value the same last place, with
    /// halves rounded away from zero. One below 10⁻¹² is shown as 0, beside six decimals.
    ///
    /// # Errors
    /// A value that is not finite or has too many digits; a bad uncertainty or coverage factor.
    ///
    /// ```
    /// use gascv::{Encoding, Property, Text, Units};
    ///
    /// let text = Text::result(Property::GrossCvVolume, 38.410611, 0.026267, 2.0, Units::Si, Encoding::Utf8)?;
    /// assert_eq!(text.as_str(), "38.411 ± 0.053 MJ/m³ (k = 2)");
    /// # Ok::<(), gascv::Error>(())
    /// ```
    pub fn result(
        property: Property,
        value: f64,
        uncertainty: f64,
        coverage: f64,
        units: Units,
        encoding: Encoding,
    ) -> Result<Self, Error> {
        if !value.is_finite() {
            return Err(Cause::Value.into());
        }
        check_uncertainty(uncertainty, 1e9)?;
        if !(0.01..=100.0).contains(&coverage) {
            return Err(Cause::CoverageFactor.into());
        }
        let (value, expanded) = (units.express(property, value), coverage * units.express(property, uncertainty));
        // The first place, from the left, that shows two digits; 0.0996 rounds up to 0.10 there.
        let two_digits =
            (-15..=13).find(|&decimals| rounded(expanded, decimals + 1).is_none_or(|digits| digits >= 100));

        let mut text = Self::new("", encoding);
        text.push_number(value, two_digits.unwrap_or(6)).ok_or(Cause::Value)?;
        text.push(" ± ");
        text.push_number(expanded, two_digits.unwrap_or(0)).ok_or(Cause::Value)?;
        if units.unit(property) != "1" {
            text.push(" ");
            text.push(units.unit(property));
        }
        text.push(" (k = ");
        text.push_short(coverage, 3);
        text.push(")");
        Ok(text)
    }

    /// The method and conditions that belong beside any printed result: "ISO 6976:2016, combustion
    /// 15 °C, metering 15 °C and 101.325 kPa".
    pub fn basis(basis: &Basis, encoding: Encoding) -> Self {
        let mut text = Self::new(basis.method().name(), encoding);
        for part in [", combustion ", basis.combustion().name(), ", metering ", basis.metering().name(), " and "] {
            text.push(part);
        }
        text.push_short(basis.pressure_kpa(), 4);
        text.push(" kPa");
        text
    }

    /// The characters.
    pub fn as_str(&self) -> &str {
        core::str::from_utf8(self.as_bytes()).unwrap_or_default()
    }

    pub(crate) fn as_bytes(&self) -> &[u8] {
        self.bytes.get(..self.len).unwrap_or_default()
    }

    pub(crate) fn new(start: &str, encoding: Encoding) -> Self {
        let mut text = Self { bytes: [0; TEXT_SIZE], len: 0, encoding };
        text.push(start);
        text
    }

    #[inline(never)]
    fn push(&mut self, part: &str) {
        for byte in part.bytes() {
            // Our only other characters are ±, ³ and °, whose UTF-8 is C2 and then B1, B3 and B0.
            match (self.encoding, byte) {
                (Encoding::Ascii, 0xB1) => b"+/-".iter().for_each(|&byte| self.push_byte(byte)),
                (Encoding::Ascii, 0xB3) => self.push_byte(b'3'),
                (Encoding::Ascii, 0x80..) => {}
                _ => self.push_byte(byte),
            }
        }
    }

    fn push_byte(&mut self, byte: u8) {
        if let Some(place) = self.bytes.get_mut(self.len) {
            *place = byte;
            self.len += 1;
        }
    }

    /// Negative `decimals` round to tens, hundreds and so on.
    #[inline(never)]
    fn push_number(&mut self, number: f64, decimals: i32) -> Option<()> {
        let mut digits = rounded(number.abs(), decimals)?;
        if number < 0.0 && digits > 0 {
            self.push_byte(b'-');
        }
        // The characters come from the right, so they fill a buffer from its end.
        let (mut characters, mut start) = ([b'0'; 40], 40_usize);
        let mut place = if digits > 0 { decimals.min(0) } else { 0 };
        while digits > 0 || place <= decimals.max(0) {
            start = start.checked_sub(1)?;
            if place == decimals && place > 0 {
                *characters.get_mut(start)? = b'.';
                start = start.checked_sub(1)?;
            }
            if place >= 0 {
                *characters.get_mut(start)? += (digits % 10) as u8;
                digits /= 10;
            }
            place += 1;
        }
        characters.iter().skip(start).for_each(|&character| self.push_byte(character));
        Some(())
    }

    /// A small positive number, without the zeros that end its decimals.
    fn push_short(&mut self, number: f64, mut decimals: i32) {
        while decimals > 0 && rounded(number, decimals).is_some_and(|digits| digits % 10 == 0) {
            decimals -= 1;
        }
        self.push_number(number, decimals);
    }
}

/// `magnitude` × 10^`decimals` to the nearest whole number, halves up, for at most 15 decimals.
/// It is worked out in integers, as a floating-point product could round across a half.
#[inline(never)]
fn rounded(magnitude: f64, decimals: i32) -> Option<u64> {
    if !(0.0..1e18).contains(&magnitude) {
        return None;
    }
    let power = (0..decimals.abs()).fold(1_u64, |power, _| power.wrapping_mul(10));
    if decimals < 0 {
        return (magnitude as u64 + power / 2).checked_div(power);
    }
    // magnitude = significand × 2^exponent. A subnormal one comes out as 0 either way.
    let (bits, hidden) = (magnitude.to_bits(), 1_u64 << 52);
    let (significand, exponent) = (bits & (hidden - 1) | hidden, (bits >> 52 & 0x7FF) as i32 - 1075);
    // Spare bits make every exponent here a shift to the right, which leaves a count of halves.
    let mut halves = u128::from(significand << 8) * u128::from(power);
    for _ in 0..(7 - exponent).min(128) {
        halves >>= 1;
    }
    u64::try_from(halves.div_ceil(2)).ok()
}

impl fmt::Display for Text {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(self.as_str())
    }
}

impl fmt::Display for Basis {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        Text::basis(self, Encoding::Utf8).fmt(f)
    }
}
