//! The instrument's own results against ours.

mod compare;
mod digits;
mod mean;
mod sample;
mod search;
mod verdict;

use std::iter::repeat_n;

use gascv::{Stream, Warnings};

use super::{Frame, Report, Tally, basis_members, strings, temperatures};
use crate::failure::{Failure, Status};
use crate::input::{Table, number};
use crate::log::{Logged, Refusal, Row};
use crate::output::table::{self, Align, Grid};
use crate::output::{Console, Sheet, Value, printable, warnings};
use compare::{Comparison, Gas, compare};
use digits::{Claim, Digits};
use sample::Samples;
use verdict::Verdict;

/// Each is kept for every sampled row, and tried against each other one.
const MAX_AUDITED: usize = 32;
const COLUMNS: [&str; 8] =
    ["line", "property", "unit", "logged", "computed", "difference_percent", "allowed_percent", "warnings"];

/// What was found in one of the instrument's columns. The extremes are in percent.
#[derive(Clone, Default)]
struct Findings {
    compared: u64,
    differing: u64,
    largest_difference: f64,
    widest_allowed: f64,
}

pub struct Audit<'a> {
    frame: Frame<'a>,
    stream: Stream,
    sheet: Option<Sheet>,
    /// The table's head waits for the first difference.
    grid: Grid,
    head: Option<Vec<String>>,
    findings: Vec<Findings>,
    digits: Digits<'a>,
    samples: Samples,
    audited: u64,
    /// The rows that agree only as far as the rounding of their readings could explain.
    doubtful: u64,
    is_systematic: bool,
    /// For each column that is not understood, whether it has held a number.
    is_numeric: Vec<bool>,
    claims: Vec<Option<Claim>>,
}

impl<'a> Audit<'a> {
    pub fn start(frame: Frame<'a>, table: &Table, out: &mut String) -> Result<Self, Failure> {
        let log = frame.log;
        if log.columns.logged.is_empty() {
            return Err(Failure::Input(
                "no column holds a result to audit; name one, as in --column \"Brennwert=gross_cv_volume\"".into(),
            ));
        }
        if let Some(extra) = log.columns.logged.get(MAX_AUDITED) {
            let place = log.headings[extra.column].place(None);
            return Err(Failure::Input(format!("{place}: more than the limit of {MAX_AUDITED} results to audit")));
        }
        let stream = log.setup.stream(&frame.basis)?;
        let tolerance = [("tolerance_percent", Value::Setting(log.options.tolerance))];
        let sheet = frame.open(out, "differences", strings(&COLUMNS), &[], &tolerance);

        let head = [
            strings(&["line"]),
            frame.headings(),
            strings(&["property", "logged", "computed", "unit", "off by %", "allowed %"]),
        ]
        .concat();
        let widest = log.columns.logged.iter().map(|logged| logged.property.name()).max_by_key(|name| name.len());
        let room = strings(&[widest.unwrap_or(""), "1000.000000", "1000.000000", "Btu/ft³", "+10.00000"]);
        let sampled =
            table.sample.iter().map(|row| [strings(&["999999"]), frame.cells(row).collect(), room.clone()].concat());
        let aligns = [Align::Right].into_iter().chain(repeat_n(Align::Left, frame.carried.len() + 1));
        let aligns = aligns.chain([Align::Right, Align::Right, Align::Left, Align::Right, Align::Right, Align::Left]);
        let grid = Grid::around(aligns, &sampled.chain([head.clone()]).collect::<Vec<_>>());
        Ok(Self {
            findings: vec![Findings::default(); log.columns.logged.len()],
            frame,
            stream,
            sheet,
            grid,
            head: Some(head),
            digits: Digits::new(log, table.sample.iter()),
            samples: Samples::default(),
            audited: 0,
            doubtful: 0,
            is_systematic: false,
            is_numeric: vec![false; log.columns.unknown.len()],
            claims: Vec::new(),
        })
    }

    /// The headings of the columns of numbers that are not understood, and so may be results.
    fn unaudited(&self) -> Vec<&str> {
        let log = self.frame.log;
        let numeric = log.columns.unknown.iter().zip(&self.is_numeric).filter(|(_, is_numeric)| **is_numeric);
        numeric.map(|(&column, _)| log.headings[column].text.as_str()).collect()
    }

    fn list(&mut self, out: &mut String, row: &Row, of: Logged, logged: f64, found: &Comparison, raised: Warnings) {
        let Logged { property, units, .. } = of;
        if let Some(sheet) = &mut self.sheet {
            self.frame.start_row(sheet, out, row);
            let unit = Sheet::unit(units, property);
            let values = [
                Value::Count(row.record.line),
                Value::Text(property.name()),
                Value::Text(&unit),
                Value::Setting(logged),
                Value::Result(found.computed),
                Value::Result(found.difference),
                Value::Result(found.allowed),
                Value::Warnings(raised),
            ];
            return values.into_iter().for_each(|value| sheet.put(out, value));
        }
        if let Some(head) = self.head.take() {
            out.push('\n');
            self.grid.line(out, &head);
        }
        let mut cells = vec![row.record.line.to_string()];
        cells.extend(self.frame.cells(&row.record).chain([
            property.name().into(),
            logged.to_string(),
            table::number(found.computed, self.frame.log.options.decimals),
            table::unit(units.unit(property)).into(),
            table::number(found.difference, Some(5)),
            table::number(found.allowed, Some(5)),
            warnings::listed(raised),
        ]));
        self.grid.line(out, &cells);
    }
}

impl Report for Audit<'_> {
    fn add(&mut self, row: &Row, console: &mut Console) -> Result<Warnings, Refusal> {
        let log = self.frame.log;
        let results = self.stream.cycle(&row.readings).map_err(|error| log.explain(row, &self.frame.basis, error))?;
        let audited = log.columns.logged.iter().map(|logged| results.values[logged.property]);
        let raised = warnings::concerning(results.warnings, audited);
        let (mut differs, mut is_doubtful, mut unreadable) = (false, false, None);
        self.claims.clear();
        self.digits.note_readings(&row.record);
        for (index, &of) in log.columns.logged.iter().enumerate() {
            let claim = self.digits.claim(&row.record, index);
            self.claims.push(claim.as_ref().ok().copied());
            let claim = match claim {
                Ok(claim) => claim,
                // Neither side has a value, which is agreement.
                Err(_) if results.values[of.property].is_nan() => continue,
                Err(refusal) => {
                    unreadable.get_or_insert(refusal);
                    continue;
                }
            };
            let halves = &self.digits.halves;
            let gas = Gas { stream: &self.stream, readings: &row.readings, halves, values: &results.values };
            let found = compare(claim, of, gas, log.options.tolerance);
            self.findings[index].add(&found);
            is_doubtful |= found.needs_rounded_readings;
            if !found.agrees {
                differs = true;
                self.list(&mut console.out, row, of, claim.value, &found, raised);
                console.spill();
            }
        }
        for (is_numeric, &column) in self.is_numeric.iter_mut().zip(&log.columns.unknown) {
            *is_numeric = *is_numeric || number::is_number(row.record.cell(column));
        }
        if differs || unreadable.is_none() {
            self.samples.add(row.record.line, &row.readings, &self.claims, differs);
            self.audited += 1;
            self.doubtful += u64::from(is_doubtful && !differs);
        }
        unreadable.map_or(Ok(raised), Err)
    }

    fn finish(&mut self, tally: &Tally, console: &mut Console) -> Result<(), Failure> {
        let verdict = self.verdict(tally)?;
        self.is_systematic = verdict.means.are_systematic();
        let Some(sheet) = &self.sheet else {
            self.findings_table(&verdict.means, &mut console.out);
            verdict.lines.iter().for_each(|line| console.out.push_str(&(printable(line) + "\n")));
            return Ok(());
        };
        self.close(sheet, &mut console.out, tally, &verdict);
        // A CSV without differences has no row to state it in.
        console.note(&format!("Audited by {}.", self.frame.basis))?;
        verdict.lines.iter().try_for_each(|line| console.note(line))
    }

    fn status(&self) -> Status {
        if self.samples.differing > 0 || self.is_systematic { Status::AuditDiffers } else { Status::Success }
    }
}

impl Audit<'_> {
    /// Ends a JSON document.
    fn close(&self, sheet: &Sheet, out: &mut String, tally: &Tally, Verdict { means, fits, .. }: &Verdict) {
        let log = self.frame.log;
        let columns = log.columns.logged.iter().zip(&self.findings).zip(&means.columns);
        let columns = columns.map(|((logged, findings), mean)| {
            vec![
                ("heading", Value::Text(&log.headings[logged.column].text)),
                ("property", Value::Text(logged.property.name())),
                ("compared", Value::Count(findings.compared)),
                ("differing", Value::Count(findings.differing)),
                ("mean_difference_percent", Value::Result(mean.value)),
                ("standard_error_percent", Value::Result(mean.standard_error)),
            ]
        });
        let temperatures: Vec<_> = fits.iter().map(|fit| temperatures(&fit.basis)).collect();
        let fits = fits.iter().zip(&temperatures).map(|(fit, temperatures)| {
            let found = [
                ("options", Value::Text(&fit.options)),
                ("rows_fitting", Value::Count(fit.rows)),
                ("rows_tried", Value::Count(fit.rows_tried)),
                ("largest_difference_percent", Value::Result(fit.worst)),
                ("level_with_best", Value::Flag(fit.is_level)),
            ];
            [&basis_members(&fit.basis, temperatures), &found[..]].concat()
        });
        let (mut summary, unaudited) = (tally.members(), self.unaudited());
        summary.extend([
            ("differing", Value::Count(self.samples.differing)),
            ("within_rounding_of_readings", Value::Count(self.doubtful)),
            ("systematic", Value::Flag(self.is_systematic)),
            ("not_audited", Value::Texts(&unaudited)),
        ]);
        sheet.finish(out, &[("columns", columns.collect()), ("fits", fits.collect())], &summary);
    }
}

impl Findings {
    fn add(&mut self, found: &Comparison) {
        self.compared += 1;
        self.differing += u64::from(!found.agrees);
        self.largest_difference = self.largest_difference.max(found.difference.abs());
        self.widest_allowed = self.widest_allowed.max(found.allowed);
    }
}
