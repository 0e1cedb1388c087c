//! Reads the data files: `[name]` opens a table, `#` a comment, and `-` is an empty cell.

// The suite for ISO/TR 29922 uses only the rows.
#![allow(dead_code)]

use gascv::Component;

#[derive(Clone, Debug)]
pub struct Row {
    pub key: &'static str,
    /// As written, since trailing zeros count.
    pub cells: Vec<&'static str>,
}

impl Row {
    pub fn component(&self) -> Component {
        let found = Component::ALL.into_iter().find(|component| format!("{component:?}") == self.key);
        found.unwrap_or_else(|| panic!("{} is no component", self.key))
    }

    /// NaN for an empty cell.
    pub fn number(&self, column: usize) -> f64 {
        if self.cells[column] == "-" { f64::NAN } else { self.cells[column].parse().unwrap() }
    }
}

pub fn rows(file: &'static str, name: &str) -> Vec<Row> {
    let heading = format!("[{name}]");
    let lines = file.lines().skip_while(|line| *line != heading).skip(1).take_while(|line| !line.is_empty());
    let row = |line: &'static str| {
        let mut words = line.split_whitespace();
        Row { key: words.next().unwrap(), cells: words.collect() }
    };
    let rows: Vec<_> = lines.filter(|line| !line.starts_with('#')).map(row).collect();
    assert!(!rows.is_empty(), "there is no table {heading}");
    rows
}

/// A table with a row for some of the components.
pub struct Table(Vec<(Component, Vec<f64>)>);

impl Table {
    pub fn new(file: &'static str, name: &str) -> Self {
        let parse = |row: Row| (row.component(), (0..row.cells.len()).map(|column| row.number(column)).collect());
        Self(rows(file, name).into_iter().map(parse).collect())
    }

    /// `None` for an empty cell, or a component without a row.
    pub fn cell(&self, component: Component, column: usize) -> Option<f64> {
        self.0.iter().find(|row| row.0 == component).map(|row| row.1[column]).filter(|cell| !cell.is_nan())
    }

    pub fn components(&self) -> Vec<Component> {
        self.0.iter().map(|row| row.0).collect()
    }
}
