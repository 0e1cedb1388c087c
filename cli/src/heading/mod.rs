//! What a column's heading means.

mod component;
mod result;
mod unit;

use gascv::Property;

pub use component::{Peak, alkane, nearest_component};
pub use unit::{Amount, Basis, MILLION, Unit, find_unit, looks_like_unit, split_unit, stated_basis};

use crate::input::{DELIMITERS, Heading, Record, number};
use crate::values::Rename;

/// A heading that has only these words, before any bracket, is of text that goes with an analysis.
const LABELS: &str = "text sample time date datetime timestamp stamp day hour id name label tag no nr number index row \
                      run cycle analysis stream station site location point meter analyser analyzer instrument gc \
                      status alarm operator comment comments note notes remark remarks description pressure \
                      temperature temp flow line gas start end of and utc local datum zeit uhrzeit probe";
/// These head a column that says what the amounts are in.
const UNITS: &str = "unit units uom basis dimension einheit";
/// These head a column of amounts, and say nothing against their being by mole.
const AMOUNTS: &str = "amount amounts value values x xi xj concentration conc composition content result results \
                       reading readings fraction percent mol mole molar measured certified average avg mean dry raw un \
                       norm unnorm normalised normalized unnormalised unnormalized in wert anteil";
const TOTALS: &str = "total sum summe";
/// "Raw total" is the sum of the others; "Total C6+" is not.
const OF_TOTALS: &str = "total sum summe raw un normalised normalized unnormalised unnormalized norm unnorm mole mol";
/// For a heading that may mean an expanded or a relative uncertainty.
pub const READ_AS_STANDARD: &str = "read as a standard uncertainty (k = 1), absolute and not relative to the amount";
/// In bytes. A longer heading is not studied.
const LONGEST: usize = 120;
/// As in "2,2,4-trimethylpentane, mol%".
const MOST_COMMAS: usize = 3;

#[derive(Clone, Debug, PartialEq)]
pub enum Meaning {
    Reading(Peak, Option<Amount>),
    /// The standard uncertainty of a reading.
    Uncertainty(Peak, Option<Amount>),
    /// One of the instrument's own results.
    Result(Property, Option<Unit>),
    Text,
    /// It may be part of the gas, so nothing is computed until the user says.
    Doubtful(Doubt),
    Unknown,
}

#[derive(Clone, Debug, PartialEq)]
pub enum Doubt {
    Resembles(String),
    /// Such as "butanes", with its number of carbon atoms if it is of alkanes.
    Family(Option<usize>),
    /// An amount, of something that is no component.
    Amount,
}

/// A name without case, spacing and punctuation.
pub fn key(name: &str) -> String {
    name.to_lowercase().replace(|c: char| !c.is_alphanumeric() && !"+=%".contains(c), "")
}

pub fn is_among(word: &str, list: &str) -> bool {
    list.split(' ').any(|listed| listed == word)
}

pub fn heads_units(heading: &str) -> bool {
    is_among(&key(heading), UNITS)
}

/// Whether the heading of a single analysis states its basis, or else has no word that might.
pub fn heads_amounts(heading: &str) -> bool {
    let (name, unit) = split_unit(heading);
    let is_plain =
        |word: &String| word.len() == 1 || number::is_number(word) || is_among(word, AMOUNTS) || is_among(word, LABELS);
    matches!(unit, Some(Unit::Amount(Amount { basis: Some(_), .. }))) || words(&name).iter().all(is_plain)
}

/// In lower case; "GrossCV" is two.
fn words(name: &str) -> Vec<String> {
    let (mut spaced, mut lower_run) = (String::new(), 0);
    for character in name.chars() {
        if character.is_uppercase() && lower_run > 1 {
            spaced.push(' ');
        }
        lower_run = if character.is_lowercase() { lower_run + 1 } else { 0 };
        spaced.extend(character.to_lowercase());
    }
    spaced.split(|c: char| !c.is_alphanumeric()).filter(|word| !word.is_empty()).map(Into::into).collect()
}

/// What "u(methane)" or "u_methane" is the uncertainty of.
fn uncertain(name: &str) -> Option<&str> {
    let rest = name.strip_prefix(['u', 'U'])?;
    let bracketed = rest.trim_start_matches([' ', '_']).strip_prefix('(').and_then(|rest| rest.strip_suffix(')'));
    bracketed.or(rest.strip_prefix(['_', ' ', '-'])).map(str::trim)
}

pub fn meaning(heading: &str) -> Meaning {
    if heading.len() > LONGEST {
        return Meaning::Unknown;
    }
    let spaced = heading.split_whitespace().collect::<Vec<_>>().join(" ");
    let (name, unit) = split_unit(spaced.trim_start_matches(['#', ' ']));
    let amount = unit.and_then(Unit::amount);
    let (subject, is_uncertainty) = uncertain(&name).map_or((name.as_str(), false), |subject| (subject, true));
    if let Some(peak) = component::peak(subject).filter(|_| unit.is_none() || amount.is_some()) {
        return if is_uncertainty { Meaning::Uncertainty(peak, amount) } else { Meaning::Reading(peak, amount) };
    }
    let unit = unit.or_else(|| result::implied_unit(subject));
    if let Some(property) = result::property(subject, unit) {
        return if is_uncertainty { Meaning::Text } else { Meaning::Result(property, unit) };
    }
    let words = words(subject);
    let has = |list| words.iter().any(|word| is_among(word, list));
    let has_only = |list| {
        let leading = self::words(subject.split(['(', '[']).next().unwrap_or(subject));
        !leading.is_empty() && leading.iter().all(|word| is_among(word, list))
    };
    // These name a component, but not its amount.
    let is_no_amount = has("dew dewpoint") || key(subject) == "methanenumber";
    let resembles = |near: &str| Doubt::Resembles(if is_uncertainty { format!("u({near})") } else { near.into() });
    if component::is_family(subject) {
        let carbons = match component::peak(&format!("{subject}+")) {
            Some(Peak::Plus(carbons)) => Some(carbons),
            _ => None,
        };
        Meaning::Doubtful(Doubt::Family(carbons))
    } else if let Some(component) = component::mentioned(subject).filter(|_| !is_no_amount) {
        Meaning::Doubtful(resembles(component.name()))
    } else if (has(TOTALS) && has_only(OF_TOTALS)) || (amount.is_none() && (has_only(LABELS) || is_no_amount)) {
        Meaning::Text
    } else if let Some(near) = nearest_component(subject) {
        Meaning::Doubtful(resembles(near))
    } else if amount.is_some() {
        Meaning::Doubtful(Doubt::Amount)
    } else {
        Meaning::Unknown
    }
}

/// The meanings of headings, with those that the user gave first.
#[derive(Clone, Copy)]
pub struct Glossary<'a>(pub &'a [Rename]);

impl Rename {
    /// With or without the heading's unit.
    pub fn fits(&self, heading: &str) -> bool {
        key(&self.heading) == key(heading) || key(&self.heading) == key(&split_unit(heading).0)
    }
}

impl Glossary<'_> {
    pub fn given(&self, heading: &str) -> Option<&Meaning> {
        self.0.iter().rfind(|rename| rename.fits(heading)).map(|rename| &rename.meaning)
    }

    pub fn meaning(&self, heading: &Heading) -> Meaning {
        let stated = split_unit(&heading.text).1.or(split_unit(&heading.unit).1);
        let amount = stated.and_then(Unit::amount);
        let of_uncertain = match uncertain(&heading.text).and_then(|subject| self.given(subject)) {
            Some(&Meaning::Reading(peak, _)) => Some(Meaning::Uncertainty(peak, None)),
            other => other.cloned(),
        };
        // A new name leaves the column its unit.
        match self.given(&heading.text).cloned().or(of_uncertain) {
            Some(Meaning::Reading(peak, unit)) => Meaning::Reading(peak, unit.or(amount)),
            Some(Meaning::Uncertainty(peak, unit)) => Meaning::Uncertainty(peak, unit.or(amount)),
            Some(Meaning::Result(property, unit)) => Meaning::Result(property, unit.or(stated)),
            Some(given) => given,
            None if key(&heading.unit).is_empty() || find_unit(&heading.text).is_some() => meaning(&heading.text),
            None => meaning(&format!("{} ({})", heading.text, heading.unit)),
        }
    }

    /// The cells that name a component, or seem to.
    pub fn component_columns(&self, record: &Record) -> Vec<usize> {
        let names_one = |cell: &str| match self.given(cell) {
            Some(given) => matches!(given, Meaning::Reading(..)),
            // A whole line that was split at the wrong delimiter mentions components too.
            None if cell.contains(DELIMITERS.map(char::from)) => {
                let is_few = cell.matches(DELIMITERS.map(char::from)).count() <= MOST_COMMAS;
                is_few && cell.len() <= LONGEST && component::peak(&split_unit(cell).0).is_some()
            }
            None => matches!(
                meaning(cell),
                Meaning::Reading(..) | Meaning::Doubtful(Doubt::Resembles(_) | Doubt::Family(_))
            ),
        };
        // Only a CAS number has no letter.
        let is_name = |cell: &str| {
            (cell.contains(char::is_alphabetic) || cell.matches('-').count() == 2) && !number::is_number(cell)
        };
        (0..record.len()).filter(|&column| is_name(record.cell(column)) && names_one(record.cell(column))).collect()
    }
}
