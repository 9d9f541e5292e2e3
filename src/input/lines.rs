//! The lines of a text, numbered, without comments or padding.

use super::pace::Pace;
use super::size::is_error_cell;
use crate::model::Error;

/// How much of a long line is searched between pauses.
pub const WINDOW: usize = 1 << 16;

#[derive(Clone, Copy)]
pub struct Line<'a> {
    /// From 1.
    pub number: usize,
    /// Where `text` starts in the whole text.
    pub offset: usize,
    /// Never empty.
    pub text: &'a str,
}

impl<'a> Line<'a> {
    pub fn place(&self, error: Error) -> Error {
        error.at(format!("line {}", self.number))
    }

    pub fn refuse(&self, cause: impl Into<String>) -> Error {
        self.place(Error::new(cause))
    }

    pub fn words(&self) -> impl Iterator<Item = &'a str> + use<'a> {
        self.text.split(|c: char| c.is_whitespace() || c == ';').filter(|word| !word.is_empty())
    }
}

/// Cloning one is how a reader looks ahead.
#[derive(Clone)]
pub struct Lines<'a> {
    text: &'a str,
    offset: usize,
    number: usize,
}

/// A spreadsheet pads short rows with its delimiter.
fn is_padding(c: char) -> bool {
    c.is_whitespace() || c == ',' || c == ';'
}

fn comment_start(text: &str) -> Option<usize> {
    let slashes = if text.contains('/') { text.find("//") } else { None };
    text.find('#').into_iter().chain(slashes).min()
}

/// How often a byte comes in the text.
pub fn count_byte(text: &str, wanted: u8, pace: &mut Pace) -> usize {
    let mut count = 0;
    for chunk in text.as_bytes().chunks(WINDOW) {
        count += chunk.iter().filter(|&&byte| byte == wanted).count();
    }
    count
}

/// About the first [`WINDOW`] bytes of the text. It does not end inside a character, or between two slashes.
pub fn window(text: &str) -> &str {
    let whole = |&end: &usize| text.is_char_boundary(end) && (end > WINDOW + 4 || text.as_bytes()[end] != b'/');
    &text[..(WINDOW..text.len()).find(whole).unwrap_or(text.len())]
}

impl<'a> Lines<'a> {
    pub fn new(text: &'a str) -> Self {
        Self { text, offset: 0, number: 0 }
    }

    /// The text that is still to come, and the number of its first line.
    pub fn rest(&self) -> (&'a str, usize) {
        (&self.text[self.offset..], self.number + 1)
    }

    /// The next line as it stands, blank or not.
    pub fn next_raw(&mut self) -> Option<&'a str> {
        let rest = Some(self.rest().0).filter(|rest| !rest.is_empty())?;
        let end = rest.find('\n');
        self.offset += end.map_or(rest.len(), |end| end + 1);
        self.number += 1;
        Some(&rest[..end.unwrap_or(rest.len())])
    }

    /// Passes over blank lines and the next line's indent.
    fn skip_blanks(&mut self, pace: &mut Pace) {
        loop {
            let ahead = window(self.rest().0);
            let blank = &ahead[..ahead.len() - ahead.trim_start().len()];
            self.number += blank.bytes().filter(|&byte| byte == b'\n').count();
            self.offset += blank.len();
            if blank.len() < WINDOW {
                return;
            }
        }
    }

    /// Whether the line that was just passed, which starts at `offset`, is a rule above or below a comment.
    fn frames_a_comment(&self, offset: usize) -> bool {
        let above = self.text[..offset].trim_end().rsplit('\n').next().unwrap_or("");
        let is_comment = |line: &str| line.starts_with('#') && line.trim_start_matches('#').starts_with(' ');
        self.text[offset..].starts_with("###") && (is_comment(above) || is_comment(self.rest().0))
    }

    /// The next line that holds something.
    pub fn next(&mut self, pace: &mut Pace) -> Option<Line<'a>> {
        loop {
            self.skip_blanks(pace);
            let (rest, offset) = (Some(self.rest().0).filter(|rest| !rest.is_empty())?, self.offset);
            let (mut length, mut comment) = (0, rest.starts_with('%').then_some(0));
            while !matches!(rest.as_bytes().get(length), None | Some(b'\n')) {
                let ahead = window(&rest[length..]);
                let part = &ahead[..ahead.find('\n').unwrap_or(ahead.len())];
                comment = comment.or_else(|| Some(length + comment_start(part)?));
                length += part.len();
            }
            (self.offset, self.number) = (self.text.len().min(offset + length + 1), self.number + 1);
            let comment = comment.filter(|&at| !is_error_cell(&rest[at..length]) || self.frames_a_comment(offset));
            let text = rest[..comment.unwrap_or(length)].trim_end_matches(is_padding);
            if !text.is_empty() {
                return Some(Line { number: self.number, offset, text });
            }
        }
    }
}
