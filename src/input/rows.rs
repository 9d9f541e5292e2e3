//! The rows of delimited text, with their line numbers.

use csv::{Reader, ReaderBuilder, StringRecord};

use super::lines::{WINDOW, count_byte};
use super::pace::Pace;
use crate::model::{Error, MAX_ITEMS, Result};

/// The longest line of a table, in bytes.
pub const MAX_ROW: usize = 65_536;
/// Stands for any run of spaces and tabs.
pub const SPACES: u8 = b' ';
/// Stands for a tab, or two spaces or more. No text holds this byte.
pub const GAPS: u8 = 0;

pub struct Row<'r> {
    pub line: usize,
    /// As it stands in the text.
    pub raw: &'r str,
    /// Trimmed, with no blank ones at the end.
    pub cells: Vec<&'r str>,
}

impl<'r> Row<'r> {
    /// Blank beyond the last.
    pub fn cell(&self, column: usize) -> &'r str {
        self.cells.get(column).copied().unwrap_or("")
    }
}

pub struct Rows<'a> {
    text: &'a str,
    reader: Reader<&'a [u8]>,
    record: StringRecord,
    delimiter: u8,
    /// The number of the line at `at`.
    line: usize,
    at: usize,
}

/// The parser keeps the quotes of a cell that has a space before them.
fn trim_cell(cell: &str) -> &str {
    let trimmed = cell.trim();
    let unquoted = trimmed.strip_prefix('"').and_then(|rest| rest.strip_suffix('"'));
    unquoted.filter(|_| !cell.starts_with('"')).map_or(trimmed, str::trim)
}

impl<'a> Rows<'a> {
    /// `line` is the number of the text's first line.
    pub fn new(text: &'a str, line: usize, delimiter: u8) -> Self {
        let reader =
            ReaderBuilder::new().has_headers(false).flexible(true).delimiter(delimiter).from_reader(text.as_bytes());
        Self { text, reader, record: StringRecord::new(), delimiter, line, at: 0 }
    }

    /// How many bytes are still to come.
    pub fn left(&self) -> usize {
        self.text.len() - self.at
    }

    /// Refuses too many rows with a digit, which is far quicker than to read them.
    pub fn check_count(&self, pace: &mut Pace) -> Result<()> {
        if count_byte(self.text, b'\n', pace) < MAX_ITEMS {
            return Ok(());
        }
        // `settled` once the row is counted, or is a comment.
        let (mut rows, mut line, mut last, mut settled, mut quoted) = (0, self.line, b'\n', false, false);
        for chunk in self.text.as_bytes().chunks(WINDOW) {
            for &byte in chunk {
                match byte {
                    b'\n' => (line, settled) = (line + 1, settled && quoted),
                    b'"' => quoted = !quoted,
                    b'#' | b'%' | b'/' if last == b'\n' => settled = true,
                    b'0'..=b'9' if !settled && rows == MAX_ITEMS => {
                        let cause = format!("the table has too many rows; the limit is {MAX_ITEMS}");
                        return Err(Error::new(cause).at(format!("line {line}")));
                    }
                    b'0'..=b'9' if !settled => (rows, settled) = (rows + 1, true),
                    _ => {}
                }
                last = byte;
            }
        }
        Ok(())
    }

    /// Passes over a long run of empty lines, which the parser would take in one go.
    pub fn skip_blanks(&mut self, pace: &mut Pace) {
        loop {
            let blank = self.text[self.at..].bytes().take(WINDOW).take_while(|&byte| byte == b'\n').count();
            if blank < WINDOW {
                return;
            }
            *self = Self::new(&self.text[self.at + blank..], self.line + blank, self.delimiter);
        }
    }

    pub fn next(&mut self) -> Result<Option<Row<'_>>> {
        let rest = self.text[self.at..].trim_start_matches('\n');
        let start = self.text.len() - rest.len();
        let line = self.line + start - self.at;
        let refuse = |cause: &str| Err(Error::new(cause).at(format!("line {line}")));
        if rest.len() > MAX_ROW && !rest.as_bytes()[..MAX_ROW].contains(&b'\n') {
            return refuse(&format!("the row is longer than {MAX_ROW} bytes, the limit"));
        }
        if !self.reader.read_record(&mut self.record).map_err(|error| Error::new(error.to_string()))? {
            return Ok(None);
        }
        self.at = self.reader.position().byte() as usize;
        let raw = &self.text[start..self.at];
        let count = |wanted: u8| raw.bytes().filter(|&byte| byte == wanted).count();
        self.line = line + count(b'\n');
        if raw.trim_end().contains('\n') && (count(b'"') % 2 == 1 || raw.len() > MAX_ROW) {
            return refuse("a quotation mark opens a cell here and is never closed");
        }
        let mut cells: Vec<&str> = match self.delimiter {
            SPACES => self.record.iter().flat_map(|cell| cell.split('\t')).filter(|cell| !cell.is_empty()).collect(),
            GAPS => raw
                .split("  ")
                .flat_map(|cell| cell.split('\t'))
                .map(str::trim)
                .filter(|cell| !cell.is_empty())
                .collect(),
            _ => self.record.iter().map(trim_cell).collect(),
        };
        cells.truncate(cells.iter().rposition(|cell| !cell.is_empty()).map_or(0, |last| last + 1));
        Ok(Some(Row { line, raw, cells }))
    }
}

/// The cells of one line.
pub fn split(line: &str, delimiter: u8) -> Vec<String> {
    let mut rows = Rows::new(line, 1, delimiter);
    rows.next().ok().flatten().map_or(Vec::new(), |row| row.cells.into_iter().map(String::from).collect())
}
