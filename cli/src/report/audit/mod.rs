//! The instrument's own results against ours.

mod compare;
mod search;
mod verdict;

use std::iter::repeat_n;

use gascv::{Stream, Warnings};

use super::{Frame, Report, Tally, basis_members, strings, temperatures};
use crate::failure::{Failure, Status};
use crate::input::Table;
use crate::log::{Refusal, Row};
use crate::output::table::{self, Align, Grid};
use crate::output::{Console, Sheet, Value, printable, warnings};
use compare::{Claim, Comparison, Gas, compare};
use search::{Case, Cases};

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
    differing: Cases,
    /// Those that agree only as far as the rounding of their readings could explain.
    doubtful: Cases,
    /// The lines of the first and the last row that differ.
    span: Option<(u64, u64)>,
    audited: u64,
    claims: Vec<Claim>,
}

impl<'a> Audit<'a> {
    pub fn start(frame: Frame<'a>, table: &Table, out: &mut String) -> Result<Self, Failure> {
        let log = frame.log;
        if log.columns.logged.is_empty() {
            return Err(Failure::Input(
                "no column holds a result to audit; name one, as in --column \"Brennwert=gross_cv_volume\"".into(),
            ));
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
            differing: Cases::default(),
            doubtful: Cases::default(),
            span: None,
            audited: 0,
            claims: Vec::new(),
        })
    }

    fn list(&mut self, out: &mut String, row: &Row, claim: &Claim, found: &Comparison, raised: Warnings) {
        let (property, units) = (claim.of.property, claim.of.units);
        if let Some(sheet) = &mut self.sheet {
            self.frame.start_row(sheet, out, row);
            let unit = Sheet::unit(units, property);
            let values = [
                Value::Count(row.record.line),
                Value::Text(property.name()),
                Value::Text(&unit),
                Value::Setting(claim.value),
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
            claim.value.to_string(),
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
    fn add(&mut self, row: &Row, out: &mut String) -> Result<Warnings, Refusal> {
        let log = self.frame.log;
        let results = self.stream.cycle(&row.readings).map_err(|error| log.explain(row, &self.frame.basis, error))?;
        let audited = log.columns.logged.iter().map(|logged| results.values[logged.property]);
        let raised = warnings::concerning(results.warnings, audited);
        let (mut differs, mut is_doubtful, mut unreadable) = (false, false, None);
        self.claims.clear();
        for (index, logged) in log.columns.logged.iter().enumerate() {
            let claim = match Claim::read(log, row, index) {
                Ok(claim) => claim,
                // Neither side has a value, which is agreement.
                Err(_) if results.values[logged.property].is_nan() => continue,
                Err(refusal) => {
                    unreadable.get_or_insert(refusal);
                    continue;
                }
            };
            let gas = Gas { stream: &self.stream, readings: &row.readings, values: &results.values };
            let found = compare(&claim, gas, log.options.tolerance, || log.rounding(row));
            self.findings[index].add(&found);
            self.claims.push(claim);
            is_doubtful |= found.needs_rounded_readings;
            if !found.agrees {
                differs = true;
                self.list(out, row, &claim, &found, raised);
            }
        }
        let case = |rounding| Case { readings: row.readings.clone(), rounding, claims: self.claims.clone() };
        if differs {
            self.differing.offer(|| case(log.rounding(row)));
            self.span.get_or_insert((row.record.line, 0)).1 = row.record.line;
        } else if is_doubtful {
            self.doubtful.offer(|| case(vec![0.0; row.readings.len()]));
        }
        self.audited += u64::from(differs || unreadable.is_none());
        unreadable.map_or(Ok(raised), Err)
    }

    fn finish(&mut self, tally: &Tally, console: &mut Console) -> Result<(), Failure> {
        let fits = self.differing.fits(self.frame.log, &self.frame.basis)?;
        let verdict = self.verdict(&fits, tally)?;
        let Some(sheet) = &self.sheet else {
            self.findings_table(&mut console.out);
            verdict.iter().for_each(|line| console.out.push_str(&(printable(line) + "\n")));
            return Ok(());
        };
        let mut summary = tally.members();
        summary.push(("differing", Value::Count(self.differing.offered)));
        summary.push(("within_rounding_of_readings", Value::Count(self.doubtful.offered)));
        let temperatures: Vec<_> = fits.iter().map(|fit| temperatures(&fit.basis)).collect();
        let members = fits.iter().zip(&temperatures).map(|(fit, temperatures)| {
            let found = [
                ("rows_fitting", Value::Count(fit.rows)),
                ("rows_tried", Value::Count(self.differing.tried())),
                ("largest_difference_percent", Value::Result(fit.worst)),
            ];
            [&basis_members(&fit.basis, temperatures), &found[..]].concat()
        });
        sheet.finish(&mut console.out, &summary, Some(&members.collect::<Vec<_>>()));
        // A CSV without differences has no row to state it in.
        console.note(&format!("Audited by {}.", self.frame.basis))?;
        verdict.iter().try_for_each(|line| console.note(line))
    }

    fn status(&self) -> Status {
        if self.differing.offered > 0 { Status::AuditDiffers } else { Status::Success }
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
