//! Numbered lines of bounded length, whatever ends them.

use std::collections::VecDeque;
use std::io::{self, BufRead};

use encoding_rs::WINDOWS_1252;

use crate::failure::Failure;

pub const MAX_LINE: usize = 1 << 20;

#[derive(Clone, Default)]
pub struct Line {
    pub number: u64,
    pub text: String,
}

pub struct Lines {
    source: Box<dyn BufRead>,
    /// Lines that were looked at, and are to be read again.
    returned: VecDeque<Line>,
    bytes: Vec<u8>,
    count: u64,
    after_carriage_return: bool,
    /// The first line that was not UTF-8.
    pub first_legacy: Option<u64>,
}

impl Lines {
    pub fn new(source: Box<dyn BufRead>) -> Self {
        Self {
            source,
            returned: VecDeque::new(),
            bytes: Vec::new(),
            count: 0,
            after_carriage_return: false,
            first_legacy: None,
        }
    }

    pub fn of(lines: &[Line]) -> Self {
        Self { returned: lines.iter().cloned().collect(), ..Self::new(Box::new(io::empty())) }
    }

    pub fn put_back(&mut self, lines: Vec<Line>) {
        lines.into_iter().rev().for_each(|line| self.returned.push_front(line));
    }

    /// False at the end of the input.
    pub fn read(&mut self, line: &mut Line) -> Result<bool, Failure> {
        if let Some(returned) = self.returned.pop_front() {
            *line = returned;
            return Ok(true);
        }
        if !self.read_bytes()? {
            return Ok(false);
        }
        self.count += 1;
        line.number = self.count;
        line.text.clear();
        // Files that were joined have a byte-order mark on later lines too.
        let bytes = self.bytes.strip_prefix("\u{FEFF}".as_bytes()).unwrap_or(&self.bytes);
        match std::str::from_utf8(bytes) {
            Ok(text) => line.text.push_str(text),
            Err(_) => {
                self.first_legacy.get_or_insert(self.count);
                push_legacy(&mut line.text, bytes);
            }
        }
        // Decoding can treble a line.
        if line.text.len() > MAX_LINE { Err(too_long(self.count)) } else { Ok(true) }
    }

    fn read_bytes(&mut self) -> Result<bool, Failure> {
        self.bytes.clear();
        let number = self.count + 1;
        loop {
            let buffer = match self.source.fill_buf() {
                Ok([]) => return Ok(!self.bytes.is_empty()),
                Ok(buffer) => buffer,
                Err(error) if error.kind() == io::ErrorKind::Interrupted => continue,
                Err(error) => return Err(Failure::Input(format!("line {number}: {error}"))),
            };
            if std::mem::take(&mut self.after_carriage_return) && buffer[0] == b'\n' {
                self.source.consume(1);
                continue;
            }
            let end = memchr::memchr2(b'\n', b'\r', buffer);
            let length = end.unwrap_or(buffer.len());
            if self.bytes.len() + length > MAX_LINE {
                return Err(too_long(number));
            }
            self.bytes.extend_from_slice(&buffer[..length]);
            self.after_carriage_return = buffer.get(length) == Some(&b'\r');
            self.source.consume(length + usize::from(end.is_some()));
            if end.is_some() {
                return Ok(true);
            }
        }
    }
}

fn too_long(line: u64) -> Failure {
    Failure::Input(format!("line {line}: longer than the limit of 1 MiB; is this a log?"))
}

/// As Windows-1252, unless the line is mostly UTF-8 with a stray byte or two.
fn push_legacy(text: &mut String, bytes: &[u8]) {
    let stray: usize = bytes.utf8_chunks().map(|chunk| chunk.invalid().len()).sum();
    let mut push =
        |valid: &str, legacy: &[u8]| text.extend([valid, &*WINDOWS_1252.decode_without_bom_handling(legacy).0]);
    if 3 * stray <= bytes.iter().filter(|byte| !byte.is_ascii()).count() {
        bytes.utf8_chunks().for_each(|chunk| push(chunk.valid(), chunk.invalid()));
    } else {
        push("", bytes);
    }
}
