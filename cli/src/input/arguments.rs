//! One gas from the command line.

use std::ffi::{OsStr, OsString};

use super::{Heading, Origin, Record, Table};
use crate::failure::{Failure, quoted};

pub fn is_reading(argument: &OsStr) -> bool {
    argument.to_str().is_some_and(|text| text.contains('='))
}

/// "93.3+-0.03" as a value and its uncertainty.
pub fn split_uncertainty(text: &str) -> (&str, Option<&str>) {
    let split = ["+-", "+/-", "±"].into_iter().find_map(|sign| text.split_once(sign));
    split.map_or((text, None), |(value, uncertainty)| (value, Some(uncertainty)))
}

pub fn table(arguments: &[OsString]) -> Result<Table, Failure> {
    let (mut headings, mut cells) = (Vec::new(), Vec::new());
    let mut add = |text: String, cell| {
        headings.push(Heading { text, unit: String::new(), origin: Origin::Argument });
        cells.push(cell);
    };
    for argument in arguments {
        // The last sign, as "C2=" is a name for ethene.
        let Some((name, amount)) = argument.to_str().and_then(|text| text.rsplit_once('=')) else {
            let argument = quoted(&argument.to_string_lossy());
            return Err(Failure::Usage(format!("{argument} is not NAME=VALUE; give one file, or one gas")));
        };
        let (value, uncertainty) = split_uncertainty(amount);
        add(name.trim().into(), value);
        if let Some(uncertainty) = uncertainty {
            add(format!("u({})", name.trim()), uncertainty);
        }
    }
    Ok(Table { headings, sample: [Record::of(0, cells)].into(), ..Table::default() })
}
