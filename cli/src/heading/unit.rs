//! Units as headings spell them.

use std::ops::Range;

use gascv::ReadingUnit;

use super::{is_among, words};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Basis {
    Mole,
    Mass,
    Volume,
}

impl Basis {
    pub fn of(unit: ReadingUnit) -> Self {
        if matches!(unit, ReadingUnit::MassPercent | ReadingUnit::MassFraction) { Self::Mass } else { Self::Mole }
    }
}

/// The unit of a component's amount.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Amount {
    /// A bare "%" has none.
    pub basis: Option<Basis>,
    /// 1, 100 or [`MILLION`].
    pub whole: f64,
}

impl Amount {
    pub fn is_bare_percent(self) -> bool {
        self == Self { basis: None, whole: 100.0 }
    }
}

pub const MILLION: f64 = 1e6;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Unit {
    Amount(Amount),
    /// A unit that the library has, and how many of this one make one of that.
    Result(&'static str, f64),
}

const BASES: [(&str, Option<Basis>); 4] = [
    ("", None),
    ("mol mole molar", Some(Basis::Mole)),
    ("mass wt weight w/w m/m masse massen gew", Some(Basis::Mass)),
    ("vol volume v/v lv volumen", Some(Basis::Volume)),
];

const WHOLES: [(&str, f64); 3] = [("% percent pct", 100.0), ("fraction frac", 1.0), ("ppm", MILLION)];

const OTHER_AMOUNTS: [(&str, Basis, f64); 6] = [
    ("mol/mol", Basis::Mole, 1.0),
    ("cmol/mol mol/100mol %mol/mol", Basis::Mole, 100.0),
    ("µmol/mol μmol/mol umol/mol", Basis::Mole, MILLION),
    ("kg/kg g/g", Basis::Mass, 1.0),
    ("ppmw mg/kg", Basis::Mass, MILLION),
    ("ppmv", Basis::Volume, MILLION),
];

const RESULTS: [(&str, &str, f64); 18] = [
    ("mj/m3", "MJ/m³", 1.0),
    ("kj/m3", "MJ/m³", 1000.0),
    ("kwh/m3", "kWh/m³", 1.0),
    ("kcal/m3", "kcal/m³", 1.0),
    ("btu/ft3", "Btu/ft³", 1.0),
    ("mj/kg", "MJ/kg", 1.0),
    ("kj/kg", "MJ/kg", 1000.0),
    ("kwh/kg", "kWh/kg", 1.0),
    ("kcal/kg", "kcal/kg", 1.0),
    ("btu/lb btu/lbm", "Btu/lb", 1.0),
    ("kj/mol mj/kmol", "kJ/mol", 1.0),
    ("kwh/kmol", "kWh/kmol", 1.0),
    ("kcal/kmol", "kcal/kmol", 1.0),
    ("btu/lbmol", "Btu/lbmol", 1.0),
    ("kg/m3 g/l", "kg/m³", 1.0),
    ("lb/ft3 lbm/ft3", "lb/ft³", 1.0),
    ("kg/kmol g/mol", "kg/kmol", 1.0),
    ("lb/lbmol", "lb/lbmol", 1.0),
];

impl Unit {
    pub fn amount(self) -> Option<Amount> {
        match self {
            Self::Amount(amount) => Some(amount),
            Self::Result(..) => None,
        }
    }

    /// If the whole text is a unit, in any case, spacing and brackets.
    pub fn named(text: &str) -> Option<Self> {
        if text.len() > 30 {
            return None;
        }
        let key = text.to_lowercase().replace(|c: char| c.is_whitespace() || "()[]_-.^".contains(c), "");
        amount(&key).map(Self::Amount).or_else(|| result(&key.replace('³', "3")))
    }
}

fn amount(key: &str) -> Option<Amount> {
    if let Some(&(_, basis, whole)) = OTHER_AMOUNTS.iter().find(|entry| is_among(key, entry.0)) {
        return Some(Amount { basis: Some(basis), whole });
    }
    let mut wholes = WHOLES.iter().flat_map(|&(words, whole)| words.split(' ').map(move |word| (word, whole)));
    wholes.find_map(|(word, whole)| {
        let rest = key.strip_suffix(word).or(key.strip_prefix(word))?;
        let rest = rest.strip_prefix("by").filter(|basis| !basis.is_empty()).unwrap_or(rest);
        BASES.iter().find(|entry| is_among(rest, entry.0)).map(|entry| Amount { basis: entry.1, whole })
    })
}

/// The basis that some text speaks of: in a unit, as "by mass" or "mass basis", or as its only word.
pub fn stated_basis(text: &str) -> Option<Basis> {
    if let Some((Unit::Amount(Amount { basis: Some(basis), .. }), _)) = find_unit(text) {
        return Some(basis);
    }
    let named = |word: &String| BASES.iter().find(|entry| is_among(word, entry.0))?.1;
    match &words(text.get(..200).unwrap_or(text))[..] {
        [only] => named(only),
        words => words.windows(2).find_map(|pair| match pair {
            [by, word] if by == "by" => named(word),
            [word, basis] if basis == "basis" => named(word),
            _ => None,
        }),
    }
}

/// Such as "mg/Nm3" or "area %", whether it is understood or not.
pub fn looks_like_unit(cell: &str) -> bool {
    let lower = cell.to_lowercase();
    let is_ratio = lower.contains('/') && !lower.ends_with("n/a") && lower.starts_with(char::is_alphabetic);
    cell.len() <= 30 && (is_ratio || lower.contains('%') || lower.starts_with("pp"))
}

fn result(key: &str) -> Option<Unit> {
    let (above, below) = key.split_once('/')?;
    // "Standard" and "normal" name reference conditions, which are for the options to say.
    let below = match below {
        "sm3" | "nm3" | "scm" | "ncm" | "m3n" | "m3s" | "m3st" | "stdm3" => "m3",
        "scf" | "cf" | "cuft" | "sft3" => "ft3",
        other => other,
    };
    let key = format!("{above}/{below}");
    RESULTS.iter().find(|entry| is_among(&key, entry.0)).map(|entry| Unit::Result(entry.1, entry.2))
}

/// The longest run of words that is a unit, and where it stands.
pub fn find_unit(heading: &str) -> Option<(Unit, Range<usize>)> {
    let is_inside_word =
        |at: usize| heading[..at].ends_with(char::is_alphanumeric) && heading[at..].starts_with(char::is_alphanumeric);
    let edges: Vec<usize> =
        (0..=heading.len().min(200)).filter(|&at| heading.is_char_boundary(at) && !is_inside_word(at)).collect();
    // A unit has one of these, which spares most headings the search.
    let lower = heading.to_lowercase();
    let may_have_one = ["%", "/", "percent", "pct", "frac", "ppm"].iter().any(|sign| lower.contains(sign));
    let spans = edges.iter().filter(|_| may_have_one).flat_map(|&start| edges.iter().map(move |&end| start..end));
    spans
        .filter(|span| !span.is_empty())
        .filter_map(|span| Some((Unit::named(&heading[span.clone()])?, span)))
        .max_by_key(|(_, span)| span.len())
}

/// A heading without its unit, and that unit.
pub fn split_unit(heading: &str) -> (String, Option<Unit>) {
    let Some((unit, span)) = find_unit(heading) else { return (heading.into(), None) };
    let mut before = heading[..span.start].trim_end_matches([' ', ',', '/', ':']).to_owned();
    before.truncate(before.strip_suffix(" in").map_or(before.len(), str::len));
    // The run may have taken the bracket that closes "u(methane)".
    if before.matches('(').count() > before.matches(')').count() {
        before.push(')');
    }
    (format!("{before} {}", &heading[span.end..]).trim().into(), Some(unit))
}
