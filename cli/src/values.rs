//! The values of options, from text and back.

use gascv::{Component, Method, Property, ReadingUnit, Temperature, Units, WaterReading};

use crate::heading::{self, Meaning};
use crate::input::{Mark, split_uncertainty};

type Parsed<T> = Result<T, String>;

const METHODS: [(&str, Method); 5] = [
    ("2016", Method::Iso2016),
    ("1995", Method::Iso1995),
    ("1983", Method::Iso1983),
    ("nbs-virial", Method::Nbs1982Virial),
    ("nbs-additive", Method::Nbs1982Additive),
];

const READING_UNITS: [(&str, ReadingUnit); 4] = [
    ("mole-percent", ReadingUnit::MolePercent),
    ("mole-fraction", ReadingUnit::MoleFraction),
    ("mass-percent", ReadingUnit::MassPercent),
    ("mass-fraction", ReadingUnit::MassFraction),
];

pub const UNITS: [(&str, Units); 4] =
    [("si", Units::Si), ("kwh", Units::KilowattHour), ("btu", Units::Btu), ("kcal", Units::Kilocalorie)];

fn squeezed(text: &str) -> String {
    text.to_lowercase().replace([' ', '°'], "")
}

fn one_of<T: Copy>(text: &str, choices: &[(&str, T)]) -> Parsed<T> {
    let found = choices.iter().find(|choice| choice.0 == squeezed(text)).map(|choice| choice.1);
    found.ok_or_else(|| format!("use {}", choices.iter().map(|choice| choice.0).collect::<Vec<_>>().join(", ")))
}

fn number(text: &str) -> Parsed<f64> {
    let parsed = text.trim().parse().ok().filter(|number: &f64| number.is_finite() && *number >= 0.0);
    parsed.ok_or_else(|| format!("\"{text}\" is not a number of 0 or more, written with a decimal point"))
}

/// What stands before the first of these units that ends the text, and what goes with that unit.
fn with_unit<'a, T: Copy>(text: &'a str, units: &[(&str, T)]) -> Option<(&'a str, T)> {
    units.iter().find_map(|&(unit, meaning)| Some((text.strip_suffix(unit)?, meaning)))
}

pub fn method(text: &str) -> Parsed<Method> {
    let by_name = Method::ALL.iter().find(|method| squeezed(method.name()) == squeezed(text));
    by_name.map_or_else(|| one_of(text, &METHODS), |&method| Ok(method))
}

pub fn method_option(method: Method) -> &'static str {
    METHODS.iter().find(|entry| entry.1 == method).map_or(method.name(), |entry| entry.0)
}

pub fn temperature(text: &str) -> Parsed<Temperature> {
    let key = squeezed(text);
    let (digits, scale) = with_unit(&key, &[("f", 'F'), ("c", 'C')]).unwrap_or((&key, 'C'));
    let wanted = number(digits).map(|degrees| format!("{degrees}{scale}")).unwrap_or_default();
    // The standard's own name for 60 °F.
    let wanted = if wanted == "15.55C" { "60F" } else { &wanted };
    let found = Temperature::ALL.iter().find(|&&temperature| temperature_option(temperature) == wanted);
    found.copied().ok_or_else(|| "the tables have only 0, 15, 20 and 25 (°C), and 60F".into())
}

/// "15C" or "60F".
pub fn temperature_option(temperature: Temperature) -> String {
    temperature.name().replace(" °", "")
}

/// In kPa.
pub fn pressure(text: &str) -> Parsed<f64> {
    let key = squeezed(text);
    if let Some(psia) = key.strip_suffix("psia") {
        return number(psia).map(gascv::kpa_from_psia);
    }
    // Moving the point in the text, unlike multiplying, makes 1.01325 bar exactly 101.325 kPa.
    let (digits, exponent) = with_unit(&key, &[("kpa", 0), ("mbar", -1), ("bara", 2), ("bar", 2)]).unwrap_or((&key, 0));
    number(&format!("{digits}e{exponent}"))
        .map_err(|_| "give an absolute pressure, such as 101.325 (kPa), 14.73psia or 1.01325bar".into())
}

pub fn units(text: &str) -> Parsed<Units> {
    one_of(text, &UNITS)
}

pub fn reading_unit(text: &str) -> Parsed<ReadingUnit> {
    one_of(text, &READING_UNITS)
}

pub fn mark(text: &str) -> Parsed<Mark> {
    one_of(text, &[("point", Mark::Point), ("comma", Mark::Comma)])
}

pub fn property(text: &str) -> Parsed<Property> {
    text.replace('-', "_").parse().map_err(|_| {
        format!("use {}", Property::ALL.iter().map(|property| property.name()).collect::<Vec<_>>().join(", "))
    })
}

pub fn properties(text: &str) -> Parsed<&'static [Property]> {
    if squeezed(text) == "all" {
        return Ok(Property::ALL);
    }
    property(text).map(|property| std::slice::from_ref(&Property::ALL[property as usize]))
}

pub fn tolerance(text: &str) -> Parsed<f64> {
    number(text.strip_suffix('%').unwrap_or(text))
}

pub fn coverage(text: &str) -> Parsed<f64> {
    let is_usable = |k: &f64| (0.01..=100.0).contains(k);
    number(text).ok().filter(is_usable).ok_or_else(|| gascv::Cause::CoverageFactor.text().into())
}

pub fn window(text: &str) -> Parsed<(f64, f64)> {
    let key = text.replace('%', "");
    let ends = [",", "..", ":", "-"].into_iter().find_map(|separator| key.split_once(separator));
    match ends.map(|(min, max)| (number(min), number(max))) {
        Some((Ok(min), Ok(max))) if min <= max && max > 2.0 => Ok((min, max)),
        _ => Err("give the lowest and the highest total in percent, such as 98,102".into()),
    }
}

/// Mole shares, as fractions.
#[derive(Clone)]
pub struct Shares(pub Vec<f64>);

pub fn shares(text: &str) -> Parsed<Shares> {
    let shares = text.split([',', '/', ':']).map(number).collect::<Parsed<Vec<_>>>()?;
    let whole = if shares.iter().sum::<f64>() > 2.0 { 100.0 } else { 1.0 };
    Ok(Shares(shares.iter().map(|share| share / whole).collect()))
}

/// Amounts by mole, each with its whole. A bare number could be percent or a fraction.
const AMOUNTS: [(&str, f64); 4] = [("mol%", 100.0), ("%", 100.0), ("ppm", 1e6), ("mol/mol", 1.0)];

/// A fixed mole fraction with its standard uncertainty.
#[derive(Clone)]
pub struct Fixed {
    pub component: Component,
    pub x: f64,
    pub u_x: f64,
    /// The amount as it was typed.
    pub text: String,
}

pub fn fixed(text: &str) -> Parsed<Fixed> {
    let (name, amount) = text.rsplit_once('=').ok_or("give a component and its amount, such as He=0.03%")?;
    let component = name.parse().map_err(|error: gascv::Error| match heading::nearest_component(name) {
        Some(near) => format!("no component has this name; did you mean {near}?"),
        None => error.to_string(),
    })?;
    let key = squeezed(amount);
    let (digits, whole) = with_unit(&key, &AMOUNTS).ok_or("end the amount with its unit: %, ppm or mol/mol")?;
    let (x, u_x) = split_uncertainty(digits);
    let (x, u_x) = (number(x)? / whole, u_x.map_or(Ok(0.0), number)? / whole);
    Ok(Fixed { component, x, u_x, text: key.replace('±', "+-") })
}

#[derive(Clone)]
pub enum Water {
    Saturated,
    /// The same reading for every analysis, and how it was typed.
    Reading(WaterReading, f64, String),
}

pub fn water(text: &str) -> Parsed<Water> {
    let key = squeezed(text);
    let (kind, (digits, whole)) = if key == "saturated" {
        return Ok(Water::Saturated);
    } else if let Some(digits) = key.strip_suffix("%rh") {
        (WaterReading::RelativeHumidity, (digits, 100.0))
    } else if let Some(digits) = key.strip_suffix("kpa") {
        (WaterReading::PartialPressure, (digits, 1.0))
    } else {
        let amount = with_unit(&key, &AMOUNTS).ok_or("give saturated, or an amount such as 60%rh, 1.2kPa or 0.5%")?;
        (WaterReading::MoleFraction, amount)
    };
    Ok(Water::Reading(kind, number(digits)? / whole, text.trim().into()))
}

/// A heading of the file, and what the user says that it means.
#[derive(Clone)]
pub struct Rename {
    pub heading: String,
    pub meaning: Meaning,
}

pub fn rename(text: &str) -> Parsed<Rename> {
    let (name, meant) = text.rsplit_once('=').ok_or("give a heading and its meaning, such as \"Stickstoff=N2\"")?;
    match heading::meaning(meant) {
        Meaning::Unknown | Meaning::Doubtful(_) => {
            Err(format!("\"{meant}\" is not understood either; give a component, u(component), a property or text"))
        }
        meaning => Ok(Rename { heading: name.trim().into(), meaning }),
    }
}
