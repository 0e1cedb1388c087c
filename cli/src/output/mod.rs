//! Where results and messages go, and the forms that they take.

mod console;
mod sheet;
pub mod table;
pub mod warnings;

pub use console::{Console, complain};
pub use sheet::{Plan, Sheet, Value};

/// Without control characters, with which a file could command the terminal.
pub fn printable(text: &str) -> String {
    text.replace(char::is_control, " ")
}

/// "1 row", "2 rows".
pub fn rows(count: u64) -> String {
    format!("{count} row{}", if count == 1 { "" } else { "s" })
}
