//! The instrument's own results against ours.

mod compare;
mod digits;
mod listing;
mod mean;
mod sample;
mod search;
mod verdict;

use gascv::Warnings;

use super::{Frame, Report, Tally, basis_members, temperatures};
use crate::failure::{Failure, Status};
use crate::input::{Table, number};
use crate::log::{Refusal, Row};
use crate::output::{Console, Sheet, Value, printable, warnings};
use compare::{Comparison, Gas, Streams, compare};
use digits::{Claim, Digits};
use listing::{Difference, Listing};
use sample::Samples;
use verdict::Verdict;

/// Each is kept for every sampled row, and tried against each other one.
const MAX_AUDITED: usize = 32;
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
    streams: Streams,
    listing: Listing,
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
        let streams = Streams::new(log, &frame.basis)?;
        let listing = Listing::start(&frame, table, out);
        Ok(Self {
            findings: vec![Findings::default(); log.columns.logged.len()],
            frame,
            streams,
            listing,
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
}

impl Report for Audit<'_> {
    fn add(&mut self, row: &Row, console: &mut Console) -> Result<Warnings, Refusal> {
        let log = self.frame.log;
        let results =
            self.streams.as_asked.cycle(&row.readings).map_err(|error| log.explain(row, &self.frame.basis, error))?;
        let audited = log.columns.logged.iter().map(|logged| results.values[logged.property]);
        let raised = warnings::concerning(results.warnings, audited);
        let (mut differs, mut is_doubtful, mut unreadable) = (false, false, None);
        self.claims.clear();
        self.digits.note_readings(&row.record);
        for index in 0..log.columns.logged.len() {
            let claim = self.digits.claim(&row.record, index);
            self.claims.push(claim.as_ref().ok().copied());
            // If neither side has a value, that is agreement.
            if !results.values[log.columns.logged[index].property].is_nan() {
                unreadable = unreadable.or(claim.err());
            }
        }
        let gas = Gas::new(&self.streams.normalising, &row.readings, &self.digits.halves, &results.values);
        for (index, (&of, &claim)) in log.columns.logged.iter().zip(&self.claims).enumerate() {
            let Some(claim) = claim else { continue };
            let found = compare(claim, of, &gas, log.options.tolerance);
            self.findings[index].add(&found);
            is_doubtful |= found.needs_rounded_readings;
            if !found.agrees {
                differs = true;
                self.listing.add(&self.frame, console, row, Difference { of, logged: claim.value, found, raised });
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
        let Some(sheet) = self.listing.sheet() else {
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
