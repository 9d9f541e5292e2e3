//! The lines of a text, numbered, without comments or padding.

use super::size::is_error_cell;
use crate::model::Error;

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

/// `#` and `//` start a comment anywhere, and `%` only at the start of a line.
fn comment_start(text: &str) -> Option<usize> {
    if text.trim_start().starts_with('%') {
        return Some(0);
    }
    let slashes = text.match_indices('/').map(|(at, _)| at).find(|at| text[at + 1..].starts_with('/'));
    text.find('#').into_iter().chain(slashes).min()
}

impl<'a> Lines<'a> {
    pub fn new(text: &'a str) -> Self {
        Self { text, offset: 0, number: 0 }
    }

    /// The length of the whole text.
    pub fn length(&self) -> usize {
        self.text.len()
    }

    /// The next line that holds something, without passing it.
    pub fn peek(&self) -> Option<Line<'a>> {
        self.clone().next()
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

    /// Whether the line that was just passed, which starts at `offset`, is a rule above or below a comment.
    fn frames_a_comment(&self, offset: usize) -> bool {
        let above = self.text[..offset].trim_end().rsplit('\n').next().unwrap_or("");
        let is_comment = |line: &str| line.starts_with('#') && line.trim_start_matches('#').starts_with(' ');
        self.text[offset..].starts_with("###") && (is_comment(above) || is_comment(self.rest().0))
    }
}

/// Gives the lines that hold something.
impl<'a> Iterator for Lines<'a> {
    type Item = Line<'a>;

    fn next(&mut self) -> Option<Line<'a>> {
        loop {
            let (start, raw) = (self.offset, self.next_raw()?);
            let line = raw.trim_start();
            let offset = start + raw.len() - line.len();
            let comment =
                comment_start(line).filter(|&at| !is_error_cell(&line[at..]) || self.frames_a_comment(offset));
            let text = line[..comment.unwrap_or(line.len())].trim_end_matches(is_padding);
            if !text.is_empty() {
                return Some(Line { number: self.number, offset, text });
            }
        }
    }
}

/// The number of the first line whose comment holds a digit.
pub fn commented_number(text: &str) -> Option<usize> {
    let has_one = |line: &str| {
        let (before, comment) = line.split_at(comment_start(line).unwrap_or(line.len()));
        comment.contains(|c: char| c.is_ascii_digit()) && before.matches('"').count() % 2 == 0
    };
    let possible = text.contains('#') || text.contains('%') || text.contains("//");
    text.lines().take_while(|_| possible).position(has_one).map(|index| index + 1)
}
