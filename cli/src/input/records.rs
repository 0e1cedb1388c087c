//! From lines to cells.
//!
//! The csv crate takes a quote after a space literally, and lets a stray quote swallow the rows
//! below it without a word. Here a stray quote costs its own row, which is reported.

use super::lines::{Line, Lines, MAX_LINE};
use crate::failure::Failure;

pub const MAX_COLUMNS: usize = 1000;
/// The most line breaks within the quoted cells of one record.
const MAX_BREAKS: usize = 100;

/// One row's cells, unquoted and trimmed.
#[derive(Clone, Default)]
pub struct Record {
    pub line: u64,
    /// The cell whose quote is never closed. It and those after it are missing.
    pub open_quote: Option<usize>,
    text: String,
    ends: Vec<usize>,
}

impl Record {
    pub fn of<'a>(line: u64, cells: impl IntoIterator<Item = &'a str>) -> Self {
        let mut record = Self { line, ..Self::default() };
        cells.into_iter().for_each(|cell| record.push(cell));
        record
    }

    pub fn len(&self) -> usize {
        self.ends.len()
    }

    /// Empty beyond the last.
    pub fn cell(&self, index: usize) -> &str {
        let start = index.checked_sub(1).and_then(|before| self.ends.get(before)).map_or(0, |&end| end);
        self.ends.get(index).map_or("", |&end| &self.text[start..end])
    }

    pub fn cells(&self) -> impl Iterator<Item = &str> {
        (0..self.len()).map(|index| self.cell(index))
    }

    pub fn size(&self) -> usize {
        self.text.len() + self.ends.len()
    }

    fn push(&mut self, cell: &str) {
        let is_bare = |byte: Option<&u8>| byte.is_some_and(u8::is_ascii_graphic);
        let needs_no_trim = is_bare(cell.as_bytes().first()) && is_bare(cell.as_bytes().last());
        // U+001A ends a file from DOS, and NULs pad a field of fixed width.
        let is_blank = |c: char| c.is_whitespace() || matches!(c, '\u{200B}' | '\u{FEFF}' | '\u{1A}' | '\0');
        self.text.push_str(if needs_no_trim { cell } else { cell.trim_matches(is_blank) });
        self.ends.push(self.text.len());
    }

    fn split(&mut self, mut rest: &str, delimiter: u8) -> Result<(), Failure> {
        self.text.clear();
        self.ends.clear();
        self.open_quote = None;
        loop {
            if self.len() == MAX_COLUMNS {
                return Err(Failure::Input(format!("line {}: more than the limit of 1000 columns", self.line)));
            }
            let end_of = |text: &str| text.bytes().position(|byte| byte == delimiter).unwrap_or(text.len());
            if let Some(inside) = rest.trim_start_matches(' ').strip_prefix('"') {
                let Some(close) = closing_quote(inside) else {
                    self.open_quote = Some(self.len());
                    return Ok(());
                };
                let (cell, after) = (&inside[..close], &inside[close + 1..]);
                let (tail, after) = after.split_at(end_of(after));
                if !tail.trim().is_empty() && cell.contains('\n') {
                    self.open_quote = Some(self.len());
                    return Ok(());
                }
                self.push(&(cell.replace("\"\"", "\"") + tail));
                rest = after;
            } else {
                let cell;
                (cell, rest) = rest.split_at(end_of(rest));
                self.push(cell);
            }
            match rest.get(1..) {
                Some(next) => rest = next,
                None => return Ok(()),
            }
        }
    }
}

/// The first quote that is not doubled.
fn closing_quote(text: &str) -> Option<usize> {
    let mut from = 0;
    loop {
        let quote = from + text[from..].find('"')?;
        if !text[quote + 1..].starts_with('"') {
            return Some(quote);
        }
        from = quote + 2;
    }
}

pub struct Records {
    lines: Lines,
    delimiter: u8,
    line: Line,
}

impl Records {
    pub fn new(lines: Lines, delimiter: u8) -> Self {
        Self { lines, delimiter, line: Line::default() }
    }

    pub fn first_legacy_line(&self) -> Option<u64> {
        self.lines.first_legacy
    }

    /// The next record that is neither empty nor a ruled line. False at the end of the input.
    pub fn read(&mut self, record: &mut Record) -> Result<bool, Failure> {
        while self.lines.read(&mut self.line)? {
            record.line = self.line.number;
            record.split(&self.line.text, self.delimiter)?;
            if record.open_quote.is_some() {
                self.continue_quote(record)?;
            }
            if record.text.contains(|c: char| !"-=_*`".contains(c)) || record.open_quote.is_some() {
                return Ok(true);
            }
        }
        Ok(false)
    }

    /// Up to `count` records, or as many as make up the longest line.
    pub fn take(&mut self, count: usize) -> Result<Vec<Record>, Failure> {
        let (mut records, mut record, mut size) = (Vec::new(), Record::default(), 0);
        while records.len() < count && size < MAX_LINE && self.read(&mut record)? {
            size += record.size();
            records.push(record.clone());
        }
        Ok(records)
    }

    /// Joins the lines that close an open quote. If none do, they stay rows of their own.
    fn continue_quote(&mut self, record: &mut Record) -> Result<(), Failure> {
        let (mut joined, mut taken, mut next) = (self.line.text.clone(), Vec::new(), Line::default());
        while taken.len() < MAX_BREAKS && joined.len() <= MAX_LINE && self.lines.read(&mut next)? {
            joined.push('\n');
            joined.push_str(&next.text);
            taken.push(next.clone());
            if next.text.contains('"') && record.split(&joined, self.delimiter).is_ok() && record.open_quote.is_none() {
                return Ok(());
            }
        }
        self.lines.put_back(taken);
        record.split(&self.line.text, self.delimiter)
    }
}
