//! Finds the delimiter, and which way a file runs, from its first lines.

use super::lines::{Line, Lines};
use super::number::is_number;
use super::records::{MAX_COLUMNS, Record, Records};
use crate::failure::Failure;
use crate::heading::Glossary;

pub const DELIMITERS: [u8; 4] = *b",;\t|";
/// The header must be among this many lines that are not empty, and start within this many bytes.
const OPENING: usize = 200;
const OPENING_SIZE: usize = 1 << 16;

#[derive(Clone, Copy)]
pub enum Layout {
    /// An analysis a row, below the header on this line.
    Rows { header: u64 },
    /// One analysis, with the components' names down this column.
    Column { names: usize },
}

/// Leaves every line to be read again.
pub fn find(lines: &mut Lines, glossary: &Glossary) -> Result<(u8, Layout), Failure> {
    let opening = opening(lines)?;
    if opening.is_empty() {
        return Err(Failure::Input("the input is empty".into()));
    }
    let mut best: Option<(Evidence, u8, Layout)> = None;
    for delimiter in DELIMITERS {
        // A line may be too wide for a delimiter that is not the file's.
        let (mut reader, mut record, mut records) =
            (Records::new(Lines::of(&opening), delimiter), Record::default(), Vec::new());
        while reader.read(&mut record).unwrap_or(false) {
            records.push(record.clone());
        }
        if let Some((evidence, layout)) = judge(&records, glossary) {
            if best.is_none_or(|best| evidence > best.0) {
                best = Some((evidence, delimiter, layout));
            }
        }
    }
    if best.is_none_or(|(evidence, ..)| evidence < (true, 2)) {
        refuse_if_spaced(&opening, glossary)?;
    }
    let Some((_, delimiter, layout)) = best else {
        opening.iter().try_for_each(refuse_if_too_wide)?;
        return Err(Failure::Input(format!(
            "line {}: neither this line nor those after it name a component; the header needs names such as methane \
             or C1, between commas, semicolons or tabs",
            opening[0].number
        )));
    };
    lines.put_back(opening);
    Ok((delimiter, layout))
}

fn opening(lines: &mut Lines) -> Result<Vec<Line>, Failure> {
    let (mut opening, mut line, mut size) = (Vec::new(), Line::default(), 0);
    while opening.len() < OPENING && size < OPENING_SIZE && lines.read(&mut line)? {
        if opening.is_empty() {
            refuse_if_too_wide(&line)?;
        }
        if !line.text.trim().is_empty() {
            size += line.text.len();
            opening.push(line.clone());
        }
    }
    Ok(opening)
}

/// Spaces cannot part cells, as names, times and empty cells would shift the columns.
fn refuse_if_spaced(opening: &[Line], glossary: &Glossary) -> Result<(), Failure> {
    let split = |line: &Line| Record::of(line.number, line.text.split_whitespace().take(MAX_COLUMNS));
    match judge(&opening.iter().map(split).collect::<Vec<_>>(), glossary) {
        Some(((true, 2..), _)) => Err(Failure::Input(
            "the cells seem to be separated by spaces; separate them by commas, semicolons, tabs or |".into(),
        )),
        _ => Ok(()),
    }
}

fn refuse_if_too_wide(line: &Line) -> Result<(), Failure> {
    let split = |delimiter| Records::new(Lines::of(std::slice::from_ref(line)), delimiter).take(1).map(|_| ());
    DELIMITERS.into_iter().try_for_each(split)
}

/// Whether numbers stand where the layout expects them, and how many components it names.
type Evidence = (bool, usize);

fn judge(records: &[Record], glossary: &Glossary) -> Option<(Evidence, Layout)> {
    let (mut header, mut columns, mut has_numbers) = (0, Vec::new(), false);
    let (mut names, mut lines_down) = (None, 0);
    for record in records {
        let filled = columns.iter().map(|&column| record.cell(column)).filter(|cell| !cell.is_empty());
        has_numbers |= 2 * filled.clone().filter(|cell| is_number(cell)).count() > filled.count();
        if has_numbers && columns.len() > 1 {
            return Some(((true, columns.len()), Layout::Rows { header }));
        }
        let named = glossary.component_columns(record);
        if let Some(&first) = named.first().filter(|_| record.cells().any(is_number)) {
            names.get_or_insert(first);
            lines_down += 1;
        } else if named.len() > columns.len() {
            (header, columns, has_numbers) = (record.line, named, false);
        }
    }
    match names {
        Some(names) if lines_down > 1 || !has_numbers => Some(((true, lines_down), Layout::Column { names })),
        _ => (!columns.is_empty()).then_some(((has_numbers, columns.len()), Layout::Rows { header })),
    }
}
