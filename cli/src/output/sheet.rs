//! Rows of named values, as CSV or JSON.

use std::fmt::Write;

use gascv::{Property, Units, Warnings};

use super::{Console, warnings};
use crate::input::number::is_number;
use crate::options::{Format, Options};

#[derive(Clone, Copy)]
pub enum Value<'a> {
    Text(&'a str),
    /// Only for JSON.
    Texts(&'a [&'a str]),
    Count(u64),
    /// Rounded, if the user asked for that.
    Result(f64),
    /// Never rounded.
    Setting(f64),
    Flag(bool),
    Nothing,
    Warnings(Warnings),
}

/// Those of a JSON object.
type Members<'a> = Vec<(&'a str, Value<'a>)>;

pub struct Sheet {
    is_json: bool,
    decimals: Option<u8>,
    /// What goes before each value of a row, and after the last.
    prefixes: Vec<String>,
    suffix: String,
    column: usize,
    has_rows: bool,
}

/// What a sheet holds. Its rows start with `row` and the carried text.
pub struct Plan<'a> {
    pub carried: Vec<String>,
    pub columns: Vec<String>,
    /// The same for every row: columns in CSV, and members of the document in JSON.
    pub constants: Vec<(&'static str, Value<'a>)>,
    /// Those whose units are to be stated.
    pub properties: &'a [Property],
    /// The name of the rows' array in JSON.
    pub list: &'static str,
}

impl Sheet {
    pub fn start(out: &mut String, options: &Options, plan: Plan<'_>) -> Self {
        let is_json = options.format == Format::Json;
        let mut sheet = Self {
            is_json,
            decimals: options.decimals,
            prefixes: Vec::new(),
            suffix: String::new(),
            column: 0,
            has_rows: false,
        };
        let units: Vec<_> = plan.properties.iter().map(|&p| (p.name(), Self::unit(options.units, p))).collect();
        let tail = plan.constants.iter().map(|constant| constant.0.to_owned());
        let tail: Vec<_> = tail.chain(units.iter().map(|(name, _)| format!("unit_{name}"))).collect();
        let names = names(&plan, &tail);
        let units = units.iter().map(|(name, unit)| (*name, Value::Text(unit)));

        if is_json {
            out.push('{');
            sheet.members(out, plan.constants.iter().copied());
            if !plan.properties.is_empty() {
                out.push_str(",\"units\":{");
                sheet.members(out, units);
                out.push('}');
            }
            let _ = write!(out, ",\"{}\":[", plan.list);
            for (index, name) in names.iter().enumerate() {
                let mut prefix = String::from(if index == 0 { "\n{" } else { "," });
                json_text(&mut prefix, name);
                sheet.prefixes.push(prefix + ":");
            }
            sheet.suffix.push('}');
        } else {
            for name in names.iter().chain(&tail) {
                csv_text(out, name);
                out.push(',');
            }
            out.pop();
            out.push('\n');
            sheet.prefixes = (0..names.len()).map(|index| if index == 0 { "" } else { "," }.into()).collect();
            let mut suffix = String::new();
            for (_, value) in plan.constants.iter().copied().chain(units) {
                suffix.push(',');
                sheet.write(&mut suffix, value);
            }
            sheet.suffix = suffix + "\n";
        }
        sheet
    }

    /// In ASCII, which every spreadsheet opens alike.
    pub fn unit(units: Units, property: Property) -> String {
        units.unit(property).replace('³', "3")
    }

    /// The next value. The last one ends its row.
    pub fn put(&mut self, out: &mut String, value: Value<'_>) {
        self.start_value(out);
        self.write(out, value);
        self.end_value(out);
    }

    /// The same for text of any length. JSON can make it six times as long, so it leaves piece by piece.
    pub fn put_carried(&mut self, console: &mut Console, text: &str) {
        self.start_value(&mut console.out);
        if self.is_json {
            console.out.push('"');
            for character in text.chars() {
                json_character(&mut console.out, character);
                console.spill();
            }
            console.out.push('"');
        } else {
            csv_text(&mut console.out, text);
        }
        self.end_value(&mut console.out);
        console.spill();
    }

    fn start_value(&mut self, out: &mut String) {
        if self.column == 0 && self.is_json && std::mem::replace(&mut self.has_rows, true) {
            out.push(',');
        }
        out.push_str(&self.prefixes[self.column]);
    }

    fn end_value(&mut self, out: &mut String) {
        self.column += 1;
        if self.column == self.prefixes.len() {
            out.push_str(&self.suffix);
            self.column = 0;
        }
    }

    /// Closes a JSON document with any further arrays, and its summary.
    pub fn finish(&self, out: &mut String, arrays: &[(&str, Vec<Members<'_>>)], summary: &[(&str, Value<'_>)]) {
        if !self.is_json {
            return;
        }
        out.push_str("\n],");
        for (name, objects) in arrays {
            let _ = write!(out, "\"{name}\":[");
            for (index, object) in objects.iter().enumerate() {
                out.push_str(if index == 0 { "\n{" } else { ",\n{" });
                self.members(out, object.iter().copied());
                out.push('}');
            }
            out.push_str("],\n");
        }
        out.push_str("\"summary\":{");
        self.members(out, summary.iter().copied());
        out.push_str("}}\n");
    }

    fn members<'a>(&self, out: &mut String, members: impl Iterator<Item = (&'a str, Value<'a>)>) {
        for (index, (name, value)) in members.enumerate() {
            let _ = write!(out, "{}\"{name}\":", if index == 0 { "" } else { "," });
            self.write(out, value);
        }
    }

    fn write(&self, out: &mut String, value: Value<'_>) {
        // Writing to a string cannot fail.
        let _ = match (value, self.decimals) {
            (Value::Nothing, _) => out.write_str(if self.is_json { "null" } else { "" }),
            (Value::Result(number) | Value::Setting(number), _) if !number.is_finite() => {
                return self.write(out, Value::Nothing);
            }
            (Value::Result(number), Some(decimals)) => write!(out, "{number:.*}", decimals.into()),
            (Value::Result(number) | Value::Setting(number), _) => {
                out.write_str(zmij::Buffer::new().format_finite(number))
            }
            (Value::Count(count), _) => write!(out, "{count}"),
            (Value::Flag(flag), _) => write!(out, "{flag}"),
            (Value::Text(text), _) if self.is_json => return json_text(out, text),
            (Value::Text(text), _) => return csv_text(out, text),
            (Value::Texts(texts), _) => {
                out.push('[');
                for (index, text) in texts.iter().enumerate() {
                    out.push_str(if index == 0 { "" } else { "," });
                    json_text(out, text);
                }
                out.write_str("]")
            }
            (Value::Warnings(raised), _) if self.is_json => {
                write!(out, "{:?}", warnings::names(raised).collect::<Vec<_>>())
            }
            (Value::Warnings(raised), _) => out.write_str(&warnings::listed(raised)),
        };
    }
}

/// A carried heading gives way to ours, and to an earlier one of the same name.
fn names(plan: &Plan<'_>, tail: &[String]) -> Vec<String> {
    let mut names = vec!["row".to_owned()];
    for heading in &plan.carried {
        let is_among = |names: &[String], name: &str| names.iter().any(|other| other.eq_ignore_ascii_case(name));
        let is_ours = |name: &str| {
            is_among(&names[..1], name)
                || is_among(&plan.columns, name)
                || is_among(tail, name)
                || name.parse::<Property>().is_ok()
        };
        let stem = if is_ours(heading) { format!("input_{heading}") } else { heading.clone() };
        let numbered = (names.len()..).map(|count| format!("{stem}_{count}"));
        names.extend(std::iter::once(stem.clone()).chain(numbered).find(|name| !is_among(&names, name)));
    }
    names.extend_from_slice(&plan.columns);
    names
}

fn starts_formula(text: &str) -> bool {
    text.trim_start_matches(|c: char| c.is_whitespace() || c == '"')
        .starts_with(['=', '+', '-', '@', '＝', '＋', '－', '＠'])
}

/// An apostrophe makes a spreadsheet take as text what it would run as a formula.
fn csv_text(out: &mut String, text: &str) {
    let is_plain = |byte: u8| !matches!(byte, b',' | b'"' | b';' | ..b' ');
    if text.starts_with(|c: char| c.is_ascii_alphanumeric()) && text.bytes().all(is_plain) {
        return out.push_str(text);
    }
    let quote = if text.bytes().all(is_plain) { "" } else { "\"" };
    let is_signed_number = text.starts_with(['+', '-']) && is_number(text);
    out.push_str(quote);
    // A spreadsheet that splits at semicolons or tabs starts a new cell after each.
    for piece in text.split_inclusive([';', '\t', '\n']) {
        if starts_formula(piece) && !is_signed_number {
            out.push('\'');
        }
        out.push_str(&piece.replace('"', "\"\"").replace(|c: char| c.is_control() && c != '\n' && c != '\t', " "));
    }
    out.push_str(quote);
}

fn json_text(out: &mut String, text: &str) {
    out.push('"');
    text.chars().for_each(|character| json_character(out, character));
    out.push('"');
}

fn json_character(out: &mut String, character: char) {
    match character {
        '"' | '\\' => out.extend(['\\', character]),
        _ if character.is_control() => drop(write!(out, "\\u{:04x}", u32::from(character))),
        _ => out.push(character),
    }
}
