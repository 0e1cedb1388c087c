//! A single analysis down a column, turned into one row.

use super::number::is_number;
use super::records::{MAX_COLUMNS, Record, Records};
use super::{Heading, Origin, Table};
use crate::failure::{Failure, quoted};
use crate::heading::{self, Basis, Glossary, Meaning, Unit};

/// What a header calls the columns of names, and of standard uncertainties.
const NAMES: &str = "component components compound constituent species substance name";
const UNCERTAINTIES: &str = "u ux uxj uncertainty standarduncertainty";

pub fn table(mut reader: Records, names: usize, glossary: &Glossary) -> Result<Table, Failure> {
    let records = reader.take(MAX_COLUMNS)?;
    if let Some(extra) = reader.take(1)?.first() {
        return Err(Failure::Input(format!(
            "line {}: too long for one analysis down a column; put several analyses in rows",
            extra.line
        )));
    }
    if let Some(record) = records.iter().find(|record| record.open_quote.is_some()) {
        return Err(Failure::Input(format!("line {}: a quote is not closed", record.line)));
    }
    let is_component = |record: &&Record| glossary.component_columns(record).contains(&names);
    let components: Vec<&Record> =
        records.iter().filter(is_component).filter(|record| record.cells().any(is_number)).collect();
    let first_line = components.first().map_or(0, |record| record.line);
    let header_rows: Vec<&Record> = records
        .iter()
        .take_while(|record| record.line < first_line)
        .filter(|record| is_header(record, names))
        .collect();
    let header = joined(&header_rows);
    let header = header.as_ref();

    let mut table = Table::default();
    let Columns { values, uncertainties, units } =
        Columns::find(&components, header, names, glossary, &mut table.notes)?;
    let common_unit =
        header.map(|header| header.cell(values)).and_then(|title| title.get(heading::find_unit(title)?.1));
    let mut cells = Vec::new();
    for record in &records {
        let (name, value) = (record.cell(names), record.cell(values));
        let is_reading = is_component(&record) && (record.line >= first_line || !value.is_empty());
        if header_rows.iter().any(|row| row.line == record.line) || (value.is_empty() && !is_reading) {
            table.titles.push(record.clone());
            continue;
        }
        let own_unit = units.map(|units| record.cell(units)).filter(|unit| !unit.is_empty());
        let unit = own_unit.or(common_unit.filter(|_| is_reading)).unwrap_or_default();
        let origin = Origin::Line(record.line);
        table.headings.push(Heading { text: name.into(), unit: unit.into(), origin });
        cells.push(value);
        if let Some(column) = uncertainties.filter(|_| is_reading) {
            table.headings.push(Heading { text: format!("u({name})"), unit: String::new(), origin });
            cells.push(record.cell(column));
        }
    }
    table.sample.push_back(Record::of(first_line, cells));
    Ok(Table { rest: Some(reader), ..table })
}

fn is_header(record: &Record, names: usize) -> bool {
    let names_a_unit = |cell| matches!(heading::split_unit(cell).1, Some(Unit::Amount(_)));
    !record.cells().any(is_number)
        && (heading::is_among(&heading::key(record.cell(names)), NAMES)
            || record.cells().enumerate().any(|(column, cell)| column != names && names_a_unit(cell)))
}

/// A header with its row of units, as one record.
fn joined(rows: &[&Record]) -> Option<Record> {
    let title = |column| rows.iter().map(|row| row.cell(column)).collect::<Vec<_>>().join(" ");
    let titles: Vec<String> = (0..rows.iter().map(|row| row.len()).max()?).map(title).collect();
    Some(Record::of(rows[0].line, titles.iter().map(String::as_str)))
}

struct Columns {
    values: usize,
    uncertainties: Option<usize>,
    units: Option<usize>,
}

impl Columns {
    fn find(
        components: &[&Record],
        header: Option<&Record>,
        names: usize,
        glossary: &Glossary,
        notes: &mut Vec<String>,
    ) -> Result<Self, Failure> {
        let title = |column| header.map_or("", |header| header.cell(column));
        let line = header.or(components.first().copied()).map_or(0, |record| record.line);
        let width = components.iter().map(|record| record.len()).max().unwrap_or(0);
        let holding = |test: fn(&str) -> bool| {
            (0..width).filter(move |&column| components.iter().any(|record| test(record.cell(column))))
        };
        let is_uncertainty =
            |&column: &usize| heading::is_among(&heading::key(&heading::split_unit(title(column)).0), UNCERTAINTIES);
        let is_by_mole = |&column: &usize| matches!(heading::split_unit(title(column)).1, Some(Unit::Amount(unit)) if unit.basis == Some(Basis::Mole));
        // What stands left of the names is their numbering, if there are numbers on the right too.
        let first = if holding(is_number).any(|column| column > names) { names } else { 0 };
        let is_wanted = |&column: &usize| column >= first && glossary.given(title(column)) != Some(&Meaning::Text);

        let (uncertainties, mut values): (Vec<_>, Vec<_>) =
            holding(is_number).filter(is_wanted).partition(is_uncertainty);
        if values.iter().filter(|column| is_by_mole(column)).count() == 1 {
            values.retain(is_by_mole);
        }
        let (&[values], [] | [_]) = (&values[..], &uncertainties[..]) else {
            let columns: Vec<_> = holding(is_number).filter(is_wanted).map(|column| (column + 1).to_string()).collect();
            return Err(Failure::Input(format!(
                "line {line}: the components run down a column, but the amounts could be in any of the columns [{}]; \
                 head the right one \"mol%\" and its uncertainties \"u\", or put several analyses in rows",
                columns.join(", ")
            )));
        };
        let units = holding(|cell| Unit::named(cell).is_some()).next();
        let uncertainties = uncertainties.first().copied();
        for column in holding(|cell| !cell.is_empty()) {
            if ![Some(names), Some(values), uncertainties, units].contains(&Some(column)) {
                notes.push(format!("line {line}, column {} {}: not used", column + 1, quoted(title(column))));
            }
        }
        Ok(Self { values, uncertainties, units })
    }
}
