//! How a run ends.

use std::io;

/// The exit status. Where several apply, the highest is given.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Status {
    Success = 0,
    AuditDiffers = 1,
    Usage = 2,
    RowsRefused = 3,
    Input = 4,
    Output = 5,
}

/// What stops a run. A bad row does not.
#[derive(Debug)]
pub enum Failure {
    /// The options are wrong, whatever the input holds.
    Usage(String),
    /// The input cannot be read, or not without a guess.
    Input(String),
    /// The same, for each of several columns.
    Columns(Vec<String>),
    Output(io::Error),
}

impl Failure {
    pub fn status(&self) -> Status {
        match self {
            Self::Usage(_) => Status::Usage,
            Self::Input(_) | Self::Columns(_) => Status::Input,
            Self::Output(_) => Status::Output,
        }
    }

    pub fn messages(self) -> Vec<String> {
        match self {
            Self::Usage(message) | Self::Input(message) => vec![message],
            Self::Columns(messages) => messages,
            Self::Output(error) => vec![format!("cannot write the results: {error}")],
        }
    }

    /// Whether whoever read the results has simply seen enough.
    pub fn is_closed_pipe(&self) -> bool {
        matches!(self, Self::Output(error) if error.kind() == io::ErrorKind::BrokenPipe)
    }
}

/// Some of the input, quoted for a message.
pub fn quoted(text: &str) -> String {
    match text.char_indices().nth(60) {
        Some((end, _)) => format!("\"{}...\"", &text[..end]),
        None => format!("\"{text}\""),
    }
}
