//! Walks JSON a value at a time. Numbers stay as written, so 0.1 is exactly a tenth; and a long array can pause.

use std::borrow::Cow;

use serde_json::value::RawValue;

use super::lines::{count_byte, window};
use super::pace::Pace;
use super::size::is_error_cell;
use crate::model::{Error, Items, MAX_ITEMS, Result};

/// A place in a JSON text. It forgives comments and a comma before a closing bracket.
#[derive(Clone, Copy)]
pub struct Json<'a> {
    pub text: &'a str,
    pub at: usize,
}

/// An object's keys, each with the place of its value.
pub struct Object<'a>(pub Vec<(Cow<'a, str>, Json<'a>)>);

impl<'a> Object<'a> {
    pub fn get(&self, key: &str) -> Option<Json<'a>> {
        self.0.iter().find(|(known, _)| known.eq_ignore_ascii_case(key)).map(|(_, value)| *value)
    }

    /// A string or a number, as text. `None` if it is absent or null.
    pub fn text(&self, key: &str) -> Result<Option<Cow<'a, str>>> {
        self.get(key).map_or(Ok(None), |mut value| value.scalar())
    }
}

/// The most keys in one object.
const MAX_KEYS: usize = 1_000;

impl<'a> Json<'a> {
    pub fn new(text: &'a str) -> Self {
        Self { text, at: 0 }
    }

    /// An error at the current line.
    pub fn refuse(&self, cause: impl Into<String>) -> Error {
        let line = 1 + self.text.as_bytes()[..self.at].iter().filter(|&&byte| byte == b'\n').count();
        Error::new(cause).at(format!("line {line}"))
    }

    pub fn expected(&self, what: &str) -> Error {
        match self.text[self.at..].lines().next() {
            Some(rest) => self.refuse(format!("the JSON should have {what} at {}", Error::quote(rest))),
            None => self.refuse(format!("the JSON ends where it should have {what}; it may be cut off")),
        }
    }

    /// Passes over some blank text or one comment, and gives its length.
    fn pass_blank(&mut self) -> usize {
        let rest = &self.text[self.at..];
        let length = match rest.as_bytes() {
            [b'#', ..] | [b'/', b'/', ..] if !is_error_cell(rest) => rest.find('\n').unwrap_or(rest.len()),
            [b'/', b'*', ..] => rest.find("*/").map_or(rest.len(), |end| end + 2),
            [b'!'..=b'~', ..] => 0,
            _ => window(rest).len() - window(rest).trim_start().len(),
        };
        self.at += length;
        length
    }

    /// Goes to the next byte that matters, however far off.
    pub fn pass_blanks(&mut self, pace: &mut Pace) {
        while let length @ 1.. = self.pass_blank() {}
    }

    /// The next byte that matters.
    pub fn peek(&mut self) -> Option<u8> {
        while self.pass_blank() > 0 {}
        self.text.as_bytes().get(self.at).copied()
    }

    /// Refuses too many objects in a row, which is far quicker than to read them.
    pub fn check_count(mut self, pace: &mut Pace) -> Result<()> {
        if count_byte(&self.text[self.at..], b'{', pace) > MAX_ITEMS {
            let mut count = 0;
            while self.peek() == Some(b'{') {
                count = Items::check_count(count as u128 + 1).map_err(|error| self.refuse(error.cause()))?;
                self.skip(pace)?;
                self.eat(b',');
            }
        }
        Ok(())
    }

    pub fn eat(&mut self, byte: u8) -> bool {
        let found = self.peek() == Some(byte);
        self.at += usize::from(found);
        found
    }

    /// Whether another member comes before `close`. Call it before each member, with `first` for the first.
    pub fn has_member(&mut self, first: bool, close: u8) -> Result<bool> {
        let parted = first || self.eat(b',');
        match self.eat(close) {
            false if !parted => Err(self.expected(&format!("a comma or {}", char::from(close)))),
            closed => Ok(!closed),
        }
    }

    fn string(&mut self) -> Result<Cow<'a, str>> {
        let mut values = serde_json::Deserializer::from_str(&self.text[self.at..]).into_iter::<&RawValue>();
        let raw = values.next().and_then(|raw| raw.ok()).ok_or_else(|| self.expected("a whole string"))?.get();
        let text = if raw.contains('\\') {
            Cow::Owned(serde_json::from_str(raw).map_err(|_| self.expected("a sound escape"))?)
        } else {
            Cow::Borrowed(&raw[1..raw.len() - 1])
        };
        self.at += raw.len();
        Ok(text)
    }

    /// A string's content, or a bare value as written. `None` for null.
    pub fn scalar(&mut self) -> Result<Option<Cow<'a, str>>> {
        if self.peek() == Some(b'"') {
            return self.string().map(Some);
        }
        let rest = &self.text[self.at..];
        let bare = &rest[..rest.find(|c: char| c.is_whitespace() || ",:[]{}\"#".contains(c)).unwrap_or(rest.len())];
        if bare.is_empty() {
            return Err(self.expected("a number or a string"));
        }
        self.at += bare.len();
        Ok((bare != "null").then_some(Cow::Borrowed(bare)))
    }

    /// Passes over one value of any depth.
    fn skip(&mut self, pace: &mut Pace) -> Result<()> {
        let is_structure = |byte: u8| matches!(byte, b'[' | b']' | b'{' | b'}' | b'"' | b'#' | b'/');
        let mut depth = 0usize;
        loop {
            self.pass_blanks(pace);
            let start = self.at;
            match self.peek() {
                Some(b'[' | b'{') => (depth, self.at) = (depth + 1, self.at + 1),
                Some(b']' | b'}') if depth > 0 => (depth, self.at) = (depth - 1, self.at + 1),

                None if depth > 0 => return Err(self.expected("a closing bracket")),
                Some(byte) if depth > 0 && !is_structure(byte) => {
                    let ahead = window(&self.text[self.at..]);
                    self.at += ahead.bytes().position(is_structure).unwrap_or(ahead.len());
                }
                _ => drop(self.scalar()?),
            }
            if depth == 0 {
                return Ok(());
            }
        }
    }

    pub fn object(&mut self, pace: &mut Pace) -> Result<Object<'a>> {
        if !self.eat(b'{') {
            return Err(self.expected("an object"));
        }
        let mut object = Object(Vec::new());
        while self.has_member(object.0.is_empty(), b'}')? {
            let key = self.scalar()?.unwrap_or_default();
            if !self.eat(b':') {
                return Err(self.expected("a colon"));
            }
            if object.0.len() == MAX_KEYS {
                return Err(self.refuse(format!("an object has more than {MAX_KEYS} keys; give the items as an array")));
            }
            if object.0.iter().any(|(known, _)| *known == key) {
                return Err(self.refuse(format!("the key {} is given twice", Error::quote(&key))));
            }
            object.0.push((key, *self));
            self.skip(pace)?;
        }
        Ok(object)
    }
}
