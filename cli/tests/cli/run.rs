//! Runs the binary, and reads what it says.

use std::io::Write;
use std::process::{Child, Command, Stdio};

use serde_json::Value;

pub const BINARY: &str = env!("CARGO_BIN_EXE_gascv");

#[derive(Debug)]
pub struct Outcome {
    /// `None` after a signal.
    pub status: Option<i32>,
    pub out: String,
    pub err: String,
}

/// Arguments are split at spaces, except between single quotes.
pub fn spawn(arguments: &str) -> Child {
    let pieces = arguments.split('\'').enumerate();
    let arguments =
        pieces.flat_map(|(i, piece)| if i % 2 == 1 { vec![piece] } else { piece.split_whitespace().collect() });
    let mut command = Command::new(BINARY);
    command.args(arguments).stdin(Stdio::piped()).stdout(Stdio::piped()).stderr(Stdio::piped()).spawn().unwrap()
}

pub fn finish(child: Child) -> Outcome {
    let output = child.wait_with_output().unwrap();
    let text = |bytes| String::from_utf8(bytes).unwrap();
    Outcome { status: output.status.code(), out: text(output.stdout), err: text(output.stderr) }
}

pub fn gascv(arguments: &str) -> Outcome {
    finish(spawn(arguments))
}

/// With this on standard input.
pub fn feed(input: impl AsRef<[u8]>, options: &str) -> Outcome {
    let mut child = spawn(&format!("- {options}"));
    let (mut stdin, input) = (child.stdin.take().unwrap(), input.as_ref());
    std::thread::scope(|scope| {
        // A refusal may come before the end of the input.
        scope.spawn(move || stdin.write_all(input).ok());
        finish(child)
    })
}

/// The JSON rows of a file that is computed in full.
#[track_caller]
pub fn rows(input: impl AsRef<[u8]>, options: &str) -> Vec<Value> {
    feed(input, &format!("--format json {options}")).ends(0).rows()
}

/// The JSON row of a gas on the command line.
#[track_caller]
pub fn gas(arguments: &str) -> Value {
    gascv(&format!("--format json {arguments}")).ends(0).rows().remove(0)
}

impl Outcome {
    #[track_caller]
    pub fn ends(self, status: i32) -> Self {
        assert_eq!(self.status, Some(status), "{self:#?}");
        self
    }

    #[track_caller]
    pub fn prints(self, parts: &[&str]) -> Self {
        parts.iter().for_each(|part| assert!(self.out.contains(part), "no {part:?} in\n{}", self.out));
        self
    }

    /// On standard error.
    #[track_caller]
    pub fn says(self, parts: &[&str]) -> Self {
        parts.iter().for_each(|part| assert!(self.err.contains(part), "no {part:?} in\n{}", self.err));
        self
    }

    #[track_caller]
    pub fn json(&self) -> Value {
        serde_json::from_str(&self.out).unwrap_or_else(|error| panic!("{error}: {self:#?}"))
    }

    #[track_caller]
    pub fn rows(&self) -> Vec<Value> {
        self.json()["rows"].as_array().unwrap().clone()
    }

    /// A column of CSV in which no cell holds a comma.
    #[track_caller]
    pub fn column(&self, name: &str) -> Vec<&str> {
        let mut lines = self.out.lines().map(|line| line.split(',').collect::<Vec<_>>());
        let header = lines.next().unwrap();
        let index =
            header.iter().position(|&heading| heading == name).unwrap_or_else(|| panic!("no {name}: {self:#?}"));
        lines.inspect(|cells| assert_eq!(cells.len(), header.len())).map(|cells| cells[index]).collect()
    }
}

/// The only tolerance of these tests: a number must round to the digits that its source prints.
#[track_caller]
pub fn rounds_to(number: &Value, printed: &str) {
    let decimals = printed.split_once('.').map_or(0, |(_, decimals)| decimals.len());
    assert_eq!(format!("{:.decimals$}", number.as_f64().unwrap()), printed);
}
