//! The editions' numbers: one file an edition, digits as printed. `docs/tables.md` says where they
//! come from and how they were checked.

mod checksum;
#[cfg(feature = "old-editions")]
pub(crate) mod iso1983;
#[cfg(feature = "old-editions")]
pub(crate) mod iso1995;
pub(crate) mod iso2016;
#[cfg(feature = "old-editions")]
pub(crate) mod nbs1982;
pub(crate) mod tr29922;

pub use checksum::table_checksum;
pub(crate) use checksum::{CRC_32, EXPECTED_CHECKSUM};

use crate::numeric::Pair;
use crate::{COMPONENT_COUNT, Component};

/// Two numbers for each component, side by side as the sums use them.
#[repr(C, align(16))]
#[derive(Clone, Copy)]
pub(crate) struct Column([[f64; 2]; COMPONENT_COUNT]);

impl Column {
    #[inline(always)]
    pub fn at(&self, component: Component) -> Pair {
        Pair::new(self.0[component])
    }
}

/// Rearranges a printed table into [`Column`]s when the library is compiled.
macro_rules! columns {
    ($count:literal of $table:ident, |$row:pat_param, $column:pat_param| $cells:expr) => {{
        let mut columns = [Column([[0.0; 2]; crate::COMPONENT_COUNT]); $count];
        let mut column = 0;
        while column < $count {
            let mut row = 0;
            while row < $table.len() {
                let ($row, $column) = ($table[row], column);
                columns[column].0[$table[row].0.slot()] = $cells;
                row += 1;
            }
            column += 1;
        }
        columns
    }};
}
use columns;

/// The components that have a row in a table.
#[cfg(feature = "old-editions")]
macro_rules! slots_of {
    ($table:ident) => {{
        let (mut slots, mut row) = (Slots::NONE, 0);
        while row < $table.len() {
            slots = slots.with($table[row].0);
            row += 1;
        }
        slots
    }};
}
#[cfg(feature = "old-editions")]
use slots_of;

/// The component's row in a table that lists only some.
#[cfg(feature = "old-editions")]
macro_rules! row {
    ($table:expr, $component:expr) => {
        $table.iter().find(|row| row.0 == $component)
    };
}
#[cfg(feature = "old-editions")]
pub(crate) use row;
