//! The search for the settings under which the instrument would be right.

use gascv::{Basis, Method, Property, Stream, kpa_from_psia};

use super::compare::{Claim, Comparison, Gas, compare};
use crate::failure::{Failure, quoted};
use crate::log::{Log, Logged};
use crate::values::{UNITS, method_option, temperature_option};

/// The most rows that the search is run on.
const MAX_CASES: usize = 128;
/// Base pressures of contracts, which only the 2016 edition can take.
const PSIA: [f64; 4] = [14.65, 14.7, 14.73, 15.025];
const KPA: [f64; 2] = [100.0, 101.325];

pub struct Case {
    pub readings: Vec<f64>,
    pub rounding: Vec<f64>,
    pub claims: Vec<Claim>,
}

/// Rows that are spread evenly over all that were offered, however many those are.
#[derive(Default)]
pub struct Cases {
    kept: Vec<Case>,
    pub offered: u64,
    halvings: u32,
}

impl Cases {
    pub fn offer(&mut self, case: impl FnOnce() -> Case) {
        if self.offered.trailing_zeros() >= self.halvings {
            if self.kept.len() == MAX_CASES {
                self.kept = std::mem::take(&mut self.kept).into_iter().step_by(2).collect();
                self.halvings += 1;
            }
            self.kept.push(case());
        }
        self.offered += 1;
    }

    pub fn tried(&self) -> u64 {
        self.kept.len() as u64
    }

    /// The other settings that fit at least half of the rows, best first.
    pub fn fits(&self, log: &Log<'_>, given: &Basis) -> Result<Vec<Fit>, Failure> {
        let mut fits = Vec::new();
        for (basis, pressure) in candidates(given) {
            let stream = log.setup.stream(&basis)?;
            let compared = self.kept.iter().filter_map(|case| case.compare(&case.claims, &stream, log));
            let fitting: Vec<_> = compared.filter(|all| all.iter().all(|one| one.agrees)).collect();
            let worst = fitting.iter().flatten().map(|one| one.difference.abs()).fold(0.0, f64::max);
            if !fitting.is_empty() && 2 * fitting.len() >= self.kept.len() {
                let (t1, t2) = (temperature_option(basis.combustion()), temperature_option(basis.metering()));
                let method = method_option(basis.method());
                let options = format!("--method {method} --combustion {t1} --metering {t2} --pressure {pressure}");
                fits.push(Fit { basis, options, rows: fitting.len() as u64, worst });
            }
        }
        let changes = |basis: &Basis| {
            u8::from(basis.method() != given.method())
                + u8::from(basis.combustion() != given.combustion())
                + u8::from(basis.metering() != given.metering())
                + u8::from(basis.pressure_kpa() != given.pressure_kpa())
        };
        fits.sort_by(|a, b| {
            b.rows.cmp(&a.rows).then(a.worst.total_cmp(&b.worst)).then(changes(&a.basis).cmp(&changes(&b.basis)))
        });
        Ok(fits)
    }

    /// Another property or unit that a column agrees with throughout, such as net for gross.
    pub fn other_meaning(&self, log: &Log<'_>, stream: &Stream, index: usize) -> Option<String> {
        let of = log.columns.logged[index];
        let agrees_as = |of: Logged| {
            self.kept.iter().all(|case| {
                let claims: Vec<_> =
                    case.claims.iter().filter(|claim| claim.index == index).map(|c| c.taken_as(of)).collect();
                case.compare(&claims, stream, log).is_some_and(|all| all.iter().all(|one| one.agrees))
            })
        };
        if agrees_as(of) {
            return None;
        }
        let meanings =
            Property::ALL.iter().flat_map(|&property| UNITS.map(|(_, units)| Logged { property, units, ..of }));
        let Logged { property, units, .. } = meanings.into_iter().find(|&meaning| agrees_as(meaning))?;
        let (heading, unit) = (&log.headings[of.column].text, units.unit(property));
        let meaning = if unit == "1" { property.name().into() } else { format!("{} {unit}", property.name()) };
        Some(format!("{} agrees if it is {meaning}: --column \"{heading}={meaning}\"", quoted(heading)))
    }
}

impl Case {
    /// `None` if the stream refuses the gas.
    fn compare(&self, claims: &[Claim], stream: &Stream, log: &Log<'_>) -> Option<Vec<Comparison>> {
        let values = stream.cycle(&self.readings).ok()?.values;
        let gas = Gas { stream, readings: &self.readings, values: &values };
        Some(claims.iter().map(|claim| compare(claim, gas, log.options.tolerance, || self.rounding.clone())).collect())
    }
}

pub struct Fit {
    pub basis: Basis,
    /// Those that select it.
    pub options: String,
    pub rows: u64,
    /// The largest difference among those rows, in percent.
    pub worst: f64,
}

/// Every basis but the given one, with its pressure as an option would spell it.
fn candidates(given: &Basis) -> Vec<(Basis, String)> {
    let psia = PSIA.map(|psia| (kpa_from_psia(psia), format!("{psia}psia")));
    let kpa = KPA.into_iter().chain([given.pressure_kpa()]).map(|kpa| (kpa, kpa.to_string()));
    let pressures: Vec<_> = psia.into_iter().chain(kpa).collect();
    let mut candidates = vec![(*given, String::new())];
    for own in Method::ALL.iter().flat_map(|method| method.conditions()) {
        let at = |(kpa, text): &(f64, String)| {
            Some((Basis::new(own.method(), own.combustion(), own.metering(), *kpa).ok()?, text.clone()))
        };
        for candidate in pressures.iter().filter_map(at).chain([(own, own.pressure_kpa().to_string())]) {
            if candidates.iter().all(|known| known.0 != candidate.0) {
                candidates.push(candidate);
            }
        }
    }
    candidates.split_off(1)
}
