//! Finding a component by a name as people write it.

use core::str::FromStr;

use super::Component::{self, *};
use crate::{Cause, Error};

/// Other names, as keys (see [`Key`]), with a space between them.
///
/// A bare alkane is the normal one, as IUPAC has it. Isomers of C7 and above have no slot, and
/// count as the normal one.
#[rustfmt::skip]
static ALIASES: &[(Component, &str)] = &[
    (Methane, "c1"),
    (Ethane, "c2"),
    (Propane, "c3 npropane nc3"),
    (NButane, "nc4 c4n butane nc4h10"),
    (Isobutane, "ic4 c4i isoc4 isobutane ibutane methylpropane ic4h10 isoc4h10"),
    (NPentane, "nc5 c5n pentane nc5h12"),
    (Isopentane, "ic5 c5i isoc5 isopentane ipentane methylbutane ic5h12 isoc5h12"),
    (Neopentane, "neoc5 c5neo neopentane dimethylpropane neoc5h12 22dmc3"),
    (NHexane, "nc6 c6n hexane nc6h14"),
    (Methylpentane2, "isohexane ihexane ic6 isoc6 2mc5"),
    (Methylpentane3, "3mc5"),
    (Dimethylbutane22, "neohexane neoc6 22dmc4 22dmb"),
    (Dimethylbutane23, "diisopropyl 23dmc4 23dmb"),
    (NHeptane, "nc7 c7 heptane heptanes nc7h16 ic7 isoheptane 2methylhexane 3methylhexane 3ethylpentane \
                22dimethylpentane 23dimethylpentane 24dimethylpentane 33dimethylpentane 223trimethylbutane"),
    (NOctane, "nc8 c8 octane octanes nc8h18 ic8 isooctane 224trimethylpentane 2methylheptane 3methylheptane \
               4methylheptane"),
    (NNonane, "nc9 c9 nonane nonanes nc9h20 ic9 isononane"),
    (NDecane, "nc10 c10 decane decanes nc10h22 ic10 isodecane"),
    (NUndecane, "nc11 c11 undecane undecanes nc11h24"),
    (NDodecane, "nc12 c12 dodecane dodecanes nc12h26"),
    (NTridecane, "nc13 c13 tridecane tridecanes nc13h28"),
    (NTetradecane, "nc14 c14 tetradecane tetradecanes nc14h30"),
    (NPentadecane, "nc15 c15 pentadecane pentadecanes nc15h32"),
    (Ethene, "ethylene c2="),
    (Propene, "propylene c3="),
    (Butene1, "but1ene butene1 1butylene 1c4="),
    (Cis2Butene, "cisbut2ene cisbutene2 c2butene z2butene zbut2ene c2c4="),
    (Trans2Butene, "transbut2ene transbutene2 t2butene e2butene ebut2ene t2c4="),
    (Isobutene, "isobutene isobutylene ibutene ibutylene methylpropene ic4="),
    (Pentene1, "pent1ene pentene1 1c5="),
    (Propadiene, "allene 12propadiene"),
    (Butadiene12, "methylallene"),
    (Butadiene13, "divinyl"),
    (Ethyne, "acetylene"),
    (Cyclopentane, "cycloc5 cyc5"),
    (Methylcyclopentane, "mcp"),
    (Cyclohexane, "cycloc6 cyc6"),
    (Methylcyclohexane, "mch"),
    (Toluene, "methylbenzene"),
    (OXylene, "orthoxylene 12dimethylbenzene"),
    (Methanol, "methylalcohol meoh ch4o"),
    (Methanethiol, "methylmercaptan mesh ch4s"),
    (Water, "watervapour watervapor"),
    (HydrogenCyanide, "hydrocyanicacid"),
    (CarbonylSulfide, "ocs carbonoxysulfide"),
];

/// Names of families. A formula that isomers share, and any name that ends in "+", is one too.
static FAMILIES: &str = "c4 c5 c6 c4s c5s c6s c4= c5= butanes pentanes hexanes butene butenes butylene butylenes \
                         2butene pentene pentenes butadiene butadienes xylene xylenes methylpentane \
                         methylpentanes dimethylbutane dimethylbutanes";

/// A name without what does not tell components apart: case, spacing, hyphens and commas,
/// subscripts, "normal" for "n", and the "ph" of "sulphide".
struct Key {
    bytes: [u8; 32],
    len: usize,
}

impl Key {
    /// `None` if it is too long to be a name of ours.
    fn new(mut name: &[u8]) -> Option<Self> {
        let mut key = Self { bytes: [0; 32], len: 0 };
        let mut separated = false;
        while let Some((byte, rest)) = next_character(name) {
            name = rest;
            if matches!(byte, b' ' | b'\t'..=b'\r' | b'-' | b'_' | b',' | b'.') {
                separated |= !byte.is_ascii_whitespace();
                continue;
            }
            // "C1-2" is not C12; but "2,2-" and CAS numbers, which begin with a digit, may be closed up.
            if separated && byte.is_ascii_digit() && matches!(key.text(), [b'a'..=b'z', .., b'0'..=b'9']) {
                key.push(b'-')?;
            }
            separated = false;
            key.push(byte.to_ascii_lowercase())?;
            match key.text() {
                [.., b's', b'u', b'l', b'p', b'h'] => {
                    key.len -= 2;
                    key.push(b'f')?;
                }
                b"normal" => key.len = 1,
                _ => {}
            }
        }
        Some(key)
    }

    fn push(&mut self, byte: u8) -> Option<()> {
        *self.bytes.get_mut(self.len)? = byte;
        self.len += 1;
        Some(())
    }

    fn text(&self) -> &[u8] {
        self.bytes.get(..self.len).unwrap_or_default()
    }

    fn is(&self, name: &str) -> bool {
        Self::new(name.as_bytes()).is_some_and(|other| other.text() == self.text())
    }

    fn is_among(&self, keys: &str) -> bool {
        keys.as_bytes().split(|&byte| byte == b' ').any(|key| key == self.text())
    }
}

/// The first character, in ASCII if it is a UTF-8 subscript, dash or no-break space.
fn next_character(name: &[u8]) -> Option<(u8, &[u8])> {
    match name {
        [0xE2, 0x82, digit @ 0x80..=0x89, rest @ ..] => Some((b'0' + (digit - 0x80), rest)),
        [0xE2, 0x80, 0x90..=0x93, rest @ ..] => Some((b'-', rest)),
        [0xC2, 0xA0, rest @ ..] => Some((b' ', rest)),
        [byte, rest @ ..] => Some((*byte, rest)),
        [] => None,
    }
}

impl Component {
    /// Finds a component by the standard's name, a common name, its CAS number, its formula or a
    /// chromatograph's shorthand, in any letter case and spacing.
    ///
    /// # Errors
    /// [`Cause::AmbiguousName`] for one like "C4H10", "butanes" or "C6+"; [`Cause::UnknownName`].
    pub fn find(name: &str) -> Result<Self, Error> {
        Self::find_bytes(name.as_bytes())
    }

    pub(crate) fn find_bytes(name: &[u8]) -> Result<Self, Error> {
        let key = Key::new(name).ok_or(Cause::UnknownName)?;
        if let Some(&(component, _)) = ALIASES.iter().find(|(_, keys)| key.is_among(keys)) {
            return Ok(component);
        }
        let mut fitting = Self::ALL.iter().filter(|component| {
            key.is(component.name()) || key.is(component.formula()) || key.is(component.cas_number())
        });
        let is_family = key.is_among(FAMILIES) || matches!(key.text(), [_, .., b'+'] | [_, .., b'p', b'l', b'u', b's']);
        match (fitting.next(), fitting.next()) {
            (Some(&component), None) => Ok(component),
            (None, _) if !is_family => Err(Cause::UnknownName.into()),
            _ => Err(Cause::AmbiguousName.into()),
        }
    }
}

impl FromStr for Component {
    type Err = Error;
    fn from_str(name: &str) -> Result<Self, Error> {
        Self::find(name)
    }
}
