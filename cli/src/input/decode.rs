//! From a file's bytes to UTF-8, or to a legacy code page that is decoded line by line.

use std::cell::Cell;
use std::io::{self, BufRead, BufReader, Cursor, Read};
use std::rc::Rc;

use encoding_rs::{UTF_16BE, UTF_16LE};
use encoding_rs_io::DecodeReaderBytesBuilder;

/// How much of the input has been read.
#[derive(Clone, Default)]
pub struct Position {
    bytes: Rc<Cell<u64>>,
    /// Unknown for a pipe.
    pub length: Option<u64>,
}

impl Position {
    pub fn of(length: Option<u64>) -> Self {
        Self { length, ..Self::default() }
    }

    pub fn fraction(&self) -> Option<f64> {
        self.length.filter(|&length| length > 0).map(|length| (self.bytes.get() as f64 / length as f64).min(1.0))
    }
}

struct Counted<R>(R, Position);

impl<R: Read> Read for Counted<R> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        let count = self.0.read(buffer)?;
        self.1.bytes.set(self.1.bytes.get() + count as u64);
        Ok(count)
    }
}

/// Turns UTF-16 into UTF-8, and refuses what is plainly not text.
pub fn decoded(source: impl Read + 'static, position: &Position) -> io::Result<Box<dyn BufRead>> {
    let (mut source, mut start) = (Counted(source, position.clone()), Vec::new());
    source.by_ref().take(4).read_to_end(&mut start)?;
    let utf16 = match start[..] {
        [b'P', b'K', 3, 4] | [0xD0, 0xCF, 0x11, 0xE0] => {
            return Err(io::Error::other("this is a workbook or an archive; save the sheet as CSV"));
        }
        [0x1F, 0x8B, ..] => return Err(io::Error::other("this is compressed; unpack it, or pipe it from zcat")),
        [_, _, 0, 0] | [0, 0, _, _] => {
            return Err(io::Error::other("this is UTF-32, or not text; save it as UTF-8"));
        }
        [0xFF, 0xFE, ..] | [_, 0, _, 0] => Some(UTF_16LE),
        [0xFE, 0xFF, ..] | [0, _, 0, _] => Some(UTF_16BE),
        _ => None,
    };
    let whole = Cursor::new(start).chain(source);
    let bytes: Box<dyn Read> = match utf16 {
        Some(_) => Box::new(DecodeReaderBytesBuilder::new().encoding(utf16).build(whole)),
        None => Box::new(whole),
    };
    Ok(Box::new(BufReader::with_capacity(1 << 16, bytes)))
}
