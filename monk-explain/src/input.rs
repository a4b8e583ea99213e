//! Reads users' files and standard input, however their system saved them.

use crate::arguments::Arguments;
use crate::line::Line;
use crate::problem::Problem;
use monk::__private::syntax::limits::MAX_TEXT;
use std::fs::File;
use std::io::{self, BufRead, BufReader, Cursor, Read};
use std::path::Path;

type Lines = Box<dyn Iterator<Item = Result<Line, Problem>>>;

/// The expressions to explain.
pub fn lines(arguments: &Arguments) -> Result<Lines, Problem> {
    let lines = match (&arguments.expression, &arguments.file) {
        (Some(expression), _) => return Ok(Box::new([Ok(Line::argument(expression))].into_iter())),
        (None, Some(path)) => open(path)?,
        (None, None) => LineReader::new(Box::new(io::stdin().lock()), "<stdin>"),
    };
    Ok(Box::new(lines))
}

/// A ladder file as one text, with its `#` lines left empty.
pub fn whole(path: &Path) -> Result<Line, Problem> {
    let mut text = String::new();
    for line in open(path)? {
        let line = line?;
        text = text + if line.starts_with_hash() { "" } else { &line.text } + "\n";
        // The ladder's reader names the limit.
        if text.len() > MAX_TEXT {
            break;
        }
    }
    Ok(Line { text, origin: Some(path.display().to_string()), number: 1 })
}

fn open(path: &Path) -> Result<LineReader, Problem> {
    let name = path.display().to_string();
    let file =
        File::open(path).map_err(|error| Problem::error(format!("cannot read {name}: {error}")))?;
    Ok(LineReader::new(Box::new(BufReader::new(file)), &name))
}

/// Gives each line as soon as it is complete, so that typing at the command works.
struct LineReader {
    /// `None` after an error that nothing more can be read past.
    reader: Option<Box<dyn BufRead>>,
    name: String,
    number: usize,
    after_carriage_return: bool,
}

impl Iterator for LineReader {
    type Item = Result<Line, Problem>;

    fn next(&mut self) -> Option<Self::Item> {
        let mut reader = self.reader.take()?;
        self.number += 1;
        let bytes = match self.read_line(&mut reader) {
            Ok(bytes) => bytes?,
            Err(error) => {
                return Some(Err(Problem::error(format!("cannot read {}: {error}", self.name))));
            }
        };
        self.reader = Some(reader);
        let Self { name, number, .. } = self;
        Some(match String::from_utf8(bytes) {
            Ok(text) => Ok(Line {
                text: text.trim_start_matches('\u{feff}').into(),
                origin: Some(name.clone()),
                number: *number,
            }),
            Err(error) => Err(Problem::error(format!(
                "line {number} of {name} is not UTF-8: it has the byte 0x{:02X}, which each legacy code page reads in \
                 its own way; save it as UTF-8 or UTF-16",
                error.as_bytes()[error.utf8_error().valid_up_to()]
            ))),
        })
    }
}

impl LineReader {
    fn new(reader: Box<dyn BufRead>, name: &str) -> Self {
        Self { reader: Some(reader), name: name.into(), number: 0, after_carriage_return: false }
    }

    /// Lines end with LF, CRLF or CR.
    fn read_line(&mut self, reader: &mut Box<dyn BufRead>) -> io::Result<Option<Vec<u8>>> {
        if self.number == 1
            && let Some(unit) = utf16_order(reader.fill_buf()?)
        {
            *reader = Box::new(Cursor::new(decode_utf16(reader, unit)?));
        }
        let mut line = Vec::new();
        for byte in reader.bytes() {
            let byte = byte?;
            let follows_carriage_return =
                std::mem::replace(&mut self.after_carriage_return, byte == b'\r');
            match byte {
                b'\n' if follows_carriage_return => {}
                b'\n' | b'\r' => return Ok(Some(line)),
                _ if line.len() > MAX_TEXT + 3 => {
                    return Err(io::Error::other(format!(
                        "line {} is longer than the limit of 1 MiB",
                        self.number
                    )));
                }
                _ => line.push(byte),
            }
        }
        Ok(Some(line).filter(|line| !line.is_empty()))
    }
}

/// How to read two bytes, if the text starts with a UTF-16 mark, or with ASCII beside a zero byte.
fn utf16_order(start: &[u8]) -> Option<fn([u8; 2]) -> u16> {
    match start {
        [0xff, 0xfe, ..] | [1..=0x7f, 0, ..] => Some(u16::from_le_bytes),
        [0xfe, 0xff, ..] | [0, 1..=0x7f, ..] => Some(u16::from_be_bytes),
        _ => None,
    }
}

fn decode_utf16(reader: &mut dyn Read, unit: fn([u8; 2]) -> u16) -> io::Result<String> {
    let mut bytes = Vec::new();
    reader.read_to_end(&mut bytes)?;
    let (pairs, odd_byte) = bytes.as_chunks();
    let text: Result<String, _> = char::decode_utf16(pairs.iter().copied().map(unit)).collect();
    (text.ok().filter(|text| odd_byte.is_empty() && !text.contains('\0')))
        .ok_or_else(|| io::Error::other("it starts like UTF-16 but is not; save it as UTF-8"))
}
