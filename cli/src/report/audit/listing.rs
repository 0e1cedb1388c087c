//! The values that differ, as they are found.

use std::iter::repeat_n;

use gascv::Warnings;

use super::compare::Comparison;
use crate::input::Table;
use crate::log::{Logged, Row};
use crate::output::table::{self, Align, Grid};
use crate::output::{Console, Sheet, Value, warnings};
use crate::report::{Frame, strings};

const COLUMNS: [&str; 8] =
    ["line", "property", "unit", "logged", "computed", "difference_percent", "allowed_percent", "warnings"];

pub struct Difference {
    pub of: Logged,
    pub logged: f64,
    pub found: Comparison,
    pub raised: Warnings,
}

pub struct Listing {
    sheet: Option<Sheet>,
    grid: Grid,
    /// The table's head waits for the first difference.
    head: Option<Vec<String>>,
}

impl Listing {
    pub fn start(frame: &Frame<'_>, table: &Table, out: &mut String) -> Self {
        let log = frame.log;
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
        Self { sheet, grid, head: Some(head) }
    }

    /// Unless the format is a table.
    pub fn sheet(&self) -> Option<&Sheet> {
        self.sheet.as_ref()
    }

    pub fn add(&mut self, frame: &Frame<'_>, console: &mut Console, row: &Row, difference: Difference) {
        let Difference { of, logged, found, raised } = difference;
        let Logged { property, units, .. } = of;
        if let Some(sheet) = &mut self.sheet {
            frame.start_row(sheet, console, row);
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
            return values.into_iter().for_each(|value| sheet.put(&mut console.out, value));
        }
        let out = &mut console.out;
        if let Some(head) = self.head.take() {
            out.push('\n');
            self.grid.line(out, &head);
        }
        let mut cells = vec![row.record.line.to_string()];
        cells.extend(frame.cells(&row.record).chain([
            property.name().into(),
            logged.to_string(),
            table::number(found.computed, frame.log.options.decimals),
            table::unit(units.unit(property)).into(),
            table::number(found.difference, Some(5)),
            table::number(found.allowed, Some(5)),
            warnings::listed(raised),
        ]));
        self.grid.line(out, &cells);
    }
}
