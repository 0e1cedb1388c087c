//! The four things that can be asked of a log, and what their reports share.

mod audit;
mod budget;
mod editions;
mod numbers;
mod results;

use gascv::{Basis, Method, Property, Warnings};

use crate::failure::{Failure, Status};
use crate::input::{Record, Table};
use crate::log::{self, Log, Refusal, Row};
use crate::options::{Format, Options};
use crate::output::{Console, Plan, Sheet, Value, printable};
use crate::values::temperature_option;

/// The coverage factor of a table, unless the user gives one.
const USUAL_COVERAGE: f64 = 2.0;

pub trait Report {
    fn add(&mut self, row: &Row, console: &mut Console) -> Result<Warnings, Refusal>;

    fn finish(&mut self, tally: &Tally, console: &mut Console) -> Result<(), Failure>;

    fn status(&self) -> Status {
        Status::Success
    }
}

#[derive(Default)]
pub struct Tally {
    pub rows: u64,
    pub refused: u64,
    /// Those among them that `--normalise` would let through.
    pub unnormalised: u64,
    /// Whether the input was read to its end.
    pub is_complete: bool,
}

impl Tally {
    fn members(&self) -> Vec<(&'static str, Value<'static>)> {
        vec![
            ("rows", Value::Count(self.rows)),
            ("refused", Value::Count(self.refused)),
            ("complete", Value::Flag(self.is_complete)),
        ]
    }
}

/// That of the options. For a comparison, it is that of the first edition that has their conditions.
pub fn basis(options: &Options) -> Result<Basis, Failure> {
    let others = Method::ALL.iter().filter(|_| options.editions);
    let bases = others.map(|&method| log::basis(method, options));
    bases
        .fold(log::basis(options.method, options), |first, next| first.or_else(|why| next.or(Err(why))))
        .map_err(Failure::Usage)
}

/// Writes the head of the report that the options ask for.
pub fn start<'a>(
    log: &'a Log<'a>,
    basis: Basis,
    table: &Table,
    console: &mut Console,
) -> Result<Box<dyn Report + 'a>, Failure> {
    let options = log.options;
    if (options.budget.is_some() || log.is_uncertain()) && !options.audit && !log.has_uncertain_readings() {
        console.note("the readings have no uncertainties, such as u(methane), and count as exact")?;
    }
    let is_logged = |column: &usize| options.audit && log.columns.logged.iter().any(|logged| logged.column == *column);
    let carried = log.columns.carried.iter().copied().filter(|column| !is_logged(column)).collect();
    let (frame, out) = (Frame { log, basis, carried }, &mut console.out);
    Ok(match options.budget {
        Some(property) => Box::new(budget::Budgets::start(frame, property, out)?),
        None if options.audit => Box::new(audit::Audit::start(frame, table, out)?),
        None if options.editions => Box::new(editions::Editions::start(frame, out)?),
        None => Box::new(results::Results::start(frame, table, out)?),
    })
}

/// What every report says beside its numbers: their basis, and whose they are.
struct Frame<'a> {
    log: &'a Log<'a>,
    basis: Basis,
    carried: Vec<usize>,
}

impl Frame<'_> {
    /// Starts CSV or JSON with these columns. For a table there is no sheet, and its title is written.
    fn open(
        &self,
        out: &mut String,
        list: &'static str,
        columns: Vec<String>,
        properties: &[Property],
        settings: &[(&'static str, Value<'_>)],
    ) -> Option<Sheet> {
        let (options, treatment) = (self.log.options, self.log.setup.treatment());
        if options.format == Format::Table {
            let method = if options.editions { "Every edition" } else { self.basis.method().name() };
            let title = self.basis.to_string().replacen(self.basis.method().name(), method, 1);
            out.push_str(&format!("{title}\nComposition: {treatment}\n"));
            return None;
        }
        let temperatures = temperatures(&self.basis);
        let mut constants = basis_members(&self.basis, &temperatures).split_off(options.editions.into());
        constants.push(("treatment", Value::Text(&treatment)));
        constants.extend_from_slice(settings);
        Some(Sheet::start(out, options, Plan { carried: self.headings(), columns, constants, properties, list }))
    }

    fn headings(&self) -> Vec<String> {
        let name = |&column: &usize| match self.log.headings[column].text.as_str() {
            "" => format!("column_{}", column + 1),
            text => text.into(),
        };
        self.carried.iter().map(name).collect()
    }

    fn cells(&self, record: &Record) -> impl Iterator<Item = String> {
        self.carried.iter().map(|&column| record.cell(column).into())
    }

    fn start_row(&self, sheet: &mut Sheet, console: &mut Console, row: &Row) {
        sheet.put(&mut console.out, Value::Count(row.number));
        self.carried.iter().for_each(|&column| sheet.put_carried(console, row.record.cell(column)));
    }

    /// In a table that has a block for each analysis.
    fn start_block(&self, out: &mut String, row: &Row) {
        out.push('\n');
        let labels = self.headings().into_iter().zip(self.cells(&row.record));
        labels.for_each(|(heading, cell)| out.push_str(&(printable(&format!("{heading}: {cell}")) + "\n")));
        if self.carried.is_empty() && row.number > 1 {
            out.push_str(&format!("row: {}\n", row.number));
        }
    }

    /// That of a table.
    fn coverage(&self) -> f64 {
        self.log.options.coverage.unwrap_or(USUAL_COVERAGE)
    }

    fn express(&self, property: Property, si: f64) -> f64 {
        self.log.options.units.express(property, si)
    }
}

fn temperatures(basis: &Basis) -> [String; 2] {
    [basis.combustion(), basis.metering()].map(temperature_option)
}

/// The method comes first.
fn basis_members<'a>(basis: &Basis, [combustion, metering]: &'a [String; 2]) -> Vec<(&'static str, Value<'a>)> {
    vec![
        ("method", Value::Text(basis.method().name())),
        ("combustion", Value::Text(combustion)),
        ("metering", Value::Text(metering)),
        ("pressure_kpa", Value::Setting(basis.pressure_kpa())),
    ]
}

fn strings(texts: &[&str]) -> Vec<String> {
    texts.iter().map(|&text| text.into()).collect()
}
