//! The search for the settings under which the instrument would be right.

use gascv::{Basis, Method, Property, kpa_from_psia};

use super::compare::{Gas, Streams, compare};
use super::mean::{Finding, Mean, Means, Noise};
use super::sample::Case;
use crate::failure::{Failure, quoted};
use crate::log::{Log, Logged};
use crate::values::{UNITS, method_option, temperature_option};

/// Base pressures of contracts, which only the 2016 edition can take.
const PSIA: [f64; 4] = [14.65, 14.7, 14.73, 15.025];
const KPA: [f64; 2] = [100.0, 101.325];
/// Settings still fit if one row in so many differs, as a log may have bad values too.
const ROWS_PER_STRAY: usize = 20;
/// The rows come in no order, so settings are given up if so many fail before one agrees.
const HOPELESS: usize = 8;

/// Some rows of a log, to be tried under other settings.
pub struct Trial<'a> {
    log: &'a Log<'a>,
    given: Basis,
    cases: &'a [&'a Case],
    halves: &'a [f64],
    noise: Noise<'a>,
}

pub struct Fit {
    pub basis: Basis,
    /// Those that select it.
    pub options: String,
    pub rows: u64,
    pub rows_tried: u64,
    /// The largest difference among the rows that agree, in percent.
    pub worst: f64,
    /// Whether the log cannot tell it from the closest fit.
    pub is_level: bool,
    pub means: Vec<Mean>,
    changes: usize,
}

/// A column's place among the logged ones, and what it is taken as.
type Reading = (usize, Logged);

impl<'a> Trial<'a> {
    pub fn new(log: &'a Log<'a>, given: Basis, cases: &'a [&'a Case], halves: &'a [f64]) -> Result<Self, Failure> {
        let noise = Noise::of(cases, halves, &log.setup.normalising(&given)?, |readings| log.shortfall(readings));
        Ok(Self { log, given, cases, halves, noise })
    }

    /// Under the given settings. A few strays are left out, as one wild value would drown a small bias.
    pub fn means(&self, streams: &Streams) -> Means {
        let columns: Vec<Reading> = self.log.columns.logged.iter().copied().enumerate().collect();
        let rows: Vec<_> = self.cases.iter().map(|case| self.differences(case, streams, &columns)).collect();
        let are_strays = rows.iter().filter(|(_, agree)| !agree).count() <= rows.len() / ROWS_PER_STRAY;
        let rows: Vec<_> =
            rows.into_iter().map(|(row, agree)| if agree || !are_strays { row } else { Vec::new() }).collect();
        self.means_of(&rows, &columns)
    }

    /// The other settings that leave no more than rounding explains, likeliest first.
    pub fn fits(&self) -> Result<Vec<Fit>, Failure> {
        let (given, logged) = (self.given, &self.log.columns.logged);
        let is_open = |column: &Logged| !column.states_unit && column.units.unit(column.property) != "1";
        let other_units = UNITS.iter().filter(|(_, units)| {
            logged
                .iter()
                .any(|column| is_open(column) && units.unit(column.property) != column.units.unit(column.property))
        });
        let mut fits = Vec::new();
        for (basis, pressure) in candidates(&given) {
            let streams = Streams::new(self.log, &basis)?;
            for units in [None].into_iter().filter(|_| basis != given).chain(other_units.clone().map(Some)) {
                let taken = |column: &Logged| match units {
                    Some(&(_, units)) if is_open(column) => Logged { units, ..*column },
                    _ => *column,
                };
                let columns: Vec<Reading> = logged.iter().map(taken).enumerate().collect();
                let Some((rows, means)) = self.fitting(&streams, &columns) else { continue };
                let (t1, t2) = (temperature_option(basis.combustion()), temperature_option(basis.metering()));
                let method = method_option(basis.method());
                let mut options = format!("--method {method} --combustion {t1} --metering {t2} --pressure {pressure}");
                options.extend(units.map(|(name, _)| format!(" --units {name}")));
                let changes = [
                    basis.method() != given.method(),
                    basis.combustion() != given.combustion(),
                    basis.metering() != given.metering(),
                    basis.pressure_kpa() != given.pressure_kpa(),
                    units.is_some(),
                ];
                fits.push(Fit {
                    basis,
                    options,
                    rows: rows.iter().filter(|row| !row.is_empty()).count() as u64,
                    rows_tried: rows.len() as u64,
                    worst: rows.iter().flatten().fold(0.0, |worst, difference| difference.abs().max(worst)),
                    is_level: false,
                    means: means.columns,
                    changes: changes.into_iter().filter(|&is_changed| is_changed).count(),
                });
            }
        }
        rank(&mut fits);
        Ok(fits)
    }

    /// Another property or unit that a column agrees with, such as net for gross.
    pub fn other_meaning(&self, streams: &Streams, index: usize) -> Option<String> {
        let of = self.log.columns.logged[index];
        let agrees_as = |of: Logged| self.fitting(streams, &[(index, of)]).is_some();
        if agrees_as(of) {
            return None;
        }
        let meanings =
            Property::ALL.iter().flat_map(|&property| UNITS.map(|(_, units)| Logged { property, units, ..of }));
        let Logged { property, units, .. } = meanings.into_iter().find(|&meaning| agrees_as(meaning))?;
        let (heading, unit) = (&self.log.headings[of.column].text, units.unit(property));
        let meaning = if unit == "1" { property.name().into() } else { format!("{} {unit}", property.name()) };
        Some(format!("{} agrees if it is {meaning}: --column \"{heading}={meaning}\"", quoted(heading)))
    }

    /// Each row's differences, with none for a stray row, if the rows and their means agree.
    fn fitting(&self, streams: &Streams, columns: &[Reading]) -> Option<(Vec<Vec<f64>>, Means)> {
        let (mut rows, mut strays_left) = (Vec::new(), self.cases.len() / ROWS_PER_STRAY);
        for case in self.cases {
            let (differences, agree) = self.differences(case, streams, columns);
            strays_left = strays_left.checked_sub((!agree).into())?;
            rows.push(if agree { differences } else { Vec::new() });
            if rows.len() == HOPELESS && rows.iter().all(Vec::is_empty) {
                return None;
            }
        }
        let means = self.means_of(&rows, columns);
        (!means.are_systematic() && !means.show(Finding::Truncated)).then_some((rows, means))
    }

    /// NaN where nothing is logged; and whether all agree.
    fn differences(&self, case: &Case, streams: &Streams, columns: &[Reading]) -> (Vec<f64>, bool) {
        let Ok(results) = streams.as_asked.cycle(&case.readings) else { return (Vec::new(), false) };
        let gas = Gas::new(&streams.normalising, &case.readings, self.halves, &results.values);
        let mut agree = true;
        let difference = |&(index, of): &Reading| {
            let found = case.claims[index].map(|claim| compare(claim, of, &gas, self.log.options.tolerance));
            agree &= found.is_none_or(|found| found.agrees);
            found.map_or(f64::NAN, |found| found.difference)
        };
        (columns.iter().map(difference).collect(), agree)
    }

    fn means_of(&self, rows: &[Vec<f64>], columns: &[Reading]) -> Means {
        let series = columns.iter().enumerate().map(|(place, &(index, of))| {
            self.noise.series(index, of, rows.iter().map(|row| row.get(place).map_or(f64::NAN, |&d| d)).collect())
        });
        Means::of(&series.collect::<Vec<_>>(), self.log.options.tolerance)
    }
}

/// Closest first; but among those that only noise sets apart, the one that changes least.
fn rank(fits: &mut [Fit]) {
    let misfit = |fit: &Fit| fit.means.iter().map(|mean| mean.misfit.powi(2)).filter(|x| !x.is_nan()).sum::<f64>();
    fits.sort_by(|a, b| b.rows.cmp(&a.rows).then(misfit(a).total_cmp(&misfit(b))));
    let Some(closest) = fits.first().map(|fit| fit.means.clone()) else { return };
    for fit in fits.iter_mut() {
        let is_worse = |(own, best): (&Mean, &Mean)| own.value.abs() > best.value.abs().max(own.margin);
        fit.is_level = !fit.means.iter().zip(&closest).any(is_worse);
    }
    fits.sort_by_key(|fit| if fit.is_level { fit.changes } else { usize::MAX });
}

/// Every basis, the given one first, with its pressure as an option would spell it.
fn candidates(given: &Basis) -> Vec<(Basis, String)> {
    let psia = PSIA.map(|psia| (kpa_from_psia(psia), format!("{psia}psia")));
    let kpa = KPA.into_iter().chain([given.pressure_kpa()]).map(|kpa| (kpa, kpa.to_string()));
    let pressures: Vec<_> = psia.into_iter().chain(kpa).collect();
    let spelled = pressures.iter().find(|(kpa, _)| *kpa == given.pressure_kpa());
    let mut candidates = Vec::from_iter(spelled.map(|(_, text)| (*given, text.clone())));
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
    candidates
}
