//! Walks JSON, and the lists that Python, NumPy, R and C write or print, a value at a time.
//!
//! Numbers stay as written, so 0.1 is exactly a tenth. No tree is built, since a list may have millions of members.

use std::borrow::Cow;

use super::headings::among;
use super::quoting::quote_all;
use super::size::{MAX_ENTRY, is_error_cell};
use super::spacing::belongs;
use crate::model::{Error, Items, Result};

const BRACKETS: [(char, char); 4] = [('[', ']'), ('{', '}'), ('(', ')'), ('⟨', '⟩')];
/// The functions that only make a list, an object or a number of their arguments. `Fraction(1, 3)` is not among them.
const WRAPPERS: &str = "array asarray tensor series dataframe frame c list tuple dict vec! of aslist listof \
                        float float32 float64 double int int32 int64";
/// The most keys in one object.
const MAX_KEYS: usize = 1_000;

/// A place in the text. It forgives comments, single quotes, and a comma before a closing bracket.
#[derive(Clone, Copy)]
pub struct Json<'a> {
    pub text: &'a str,
    pub at: usize,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Kind {
    Scalar,
    List,
    Object,
}

/// An object's keys, each with the place of its value.
#[derive(Default)]
pub struct Object<'a>(pub Vec<(Cow<'a, str>, Json<'a>)>);

impl<'a> Object<'a> {
    pub fn get(&self, key: &str) -> Option<Json<'a>> {
        self.0.iter().find(|(known, _)| known.eq_ignore_ascii_case(key)).map(|(_, value)| *value)
    }

    /// A string or a number, as text. `None` if it is absent or null.
    pub fn text(&self, key: &str) -> Result<Option<Cow<'a, str>>> {
        self.get(key).map_or(Ok(None), |mut value| value.scalar())
    }

    pub fn quoted_keys(&self) -> String {
        quote_all(&self.0.iter().map(|(key, _)| &**key).collect::<Vec<_>>())
    }

    pub fn insert(&mut self, key: Cow<'a, str>, value: Json<'a>) -> Result<()> {
        if self.0.len() == MAX_KEYS {
            return Err(value.refuse(format!("an object has more than {MAX_KEYS} keys; give the items as an array")));
        }
        if self.0.iter().any(|(known, _)| *known == key) {
            return Err(value.refuse(format!("the key {} is given twice", Error::quote(&key))));
        }
        self.0.push((key, value));
        Ok(())
    }
}

/// The length of the word that the text opens with.
fn word_length(text: &str) -> usize {
    let ends = |c: char| {
        c.is_whitespace() || matches!(c, ',' | ':' | ';' | '=' | '#' | '[' | ']' | '{' | '}' | '(' | ')' | '⟨' | '⟩')
    };
    text.find(ends).unwrap_or(text.len())
}

impl<'a> Json<'a> {
    pub fn rest(&self) -> &'a str {
        &self.text[self.at..]
    }

    /// An error at the current line.
    pub fn refuse(&self, cause: impl Into<String>) -> Error {
        let line = 1 + self.text.as_bytes()[..self.at].iter().filter(|&&byte| byte == b'\n').count();
        Error::new(cause).at(format!("line {line}"))
    }

    pub fn expected(&self, what: &str) -> Error {
        match self.rest().lines().next() {
            Some(rest) => self.refuse(format!("the JSON should have {what} at {}", Error::quote(rest))),
            None => self.refuse(format!("the JSON ends where it should have {what}; it may be cut off")),
        }
    }

    /// Passes over blanks and comments, and gives the character after them.
    pub fn peek(&mut self) -> Option<char> {
        loop {
            let rest = self.rest().trim_start();
            let comment = match rest.as_bytes() {
                [b'#', ..] | [b'/', b'/', ..] if !is_error_cell(rest) => rest.find('\n').unwrap_or(rest.len()),
                [b'/', b'*', ..] => rest.find("*/").map_or(rest.len(), |end| end + 2),
                _ => 0,
            };
            self.at = self.text.len() - rest.len() + comment;
            if comment == 0 {
                return rest.chars().next();
            }
        }
    }

    pub fn eat(&mut self, wanted: char) -> bool {
        let found = self.peek() == Some(wanted);
        self.at += if found { wanted.len_utf8() } else { 0 };
        found
    }

    /// Passes over an opening bracket and any wrapper's name before it, as in `np.array(`. It gives the closing one.
    fn open(&mut self) -> Option<char> {
        let mut rest = self.peek().map(|_| self.rest())?;
        if rest.starts_with(|c: char| c.is_ascii_alphabetic()) {
            let call = rest.strip_prefix("new ").unwrap_or(rest);
            let (name, arguments) = call.split_at(word_length(call));
            among(name.rsplit('.').next()?, WRAPPERS).then_some(())?;
            rest = arguments.strip_prefix("[]").map_or(arguments, |initialiser| initialiser.trim_start_matches(' '));
        }
        let (open, close) = BRACKETS.into_iter().find(|(open, _)| rest.starts_with(*open))?;
        self.at = self.text.len() - rest.len() + open.len_utf8();
        Some(close)
    }

    /// Like [`Self::open`], but it also enters the one list or object of a call such as `array([1, 2], dtype=int)`.
    fn enter(&mut self) -> Option<char> {
        let is_call = self.peek()?.is_ascii_alphabetic();
        let close = self.open()?;
        let (mut inside, mut after) = (*self, *self);
        if let Some(inner) = inside.open().filter(|_| is_call)
            && after.skip().is_ok()
            && (after.peek() == Some(close) || (after.eat(',') && after.try_key().is_some()))
        {
            *self = inside;
            return Some(inner);
        }
        Some(close)
    }

    pub fn kind(mut self) -> Kind {
        match self.enter() {
            None => Kind::Scalar,
            Some('}') if self.peek() == Some('}') => Kind::Object,
            Some('}' | ')') if self.try_key().is_some() => Kind::Object,
            Some(_) => Kind::List,
        }
    }

    /// Passes over a string, and gives it as written, with its quotes. The caller makes any error.
    fn raw_string(&mut self) -> Option<&'a str> {
        let (rest, mut end) = (self.rest(), 1);
        let quote = rest.as_bytes()[0];
        loop {
            match *rest.as_bytes().get(end)? {
                b'\n' => return None,
                b'\\' => end += 2,
                byte if byte == quote => break,
                _ => end += 1,
            }
        }
        self.at += end + 1;
        Some(&rest[..=end])
    }

    /// Passes over a string or a bare value. The latter may hold spaces, as `1/3 + e` and `720 mm` do.
    fn raw_scalar(&mut self) -> Option<&'a str> {
        if matches!(self.peek()?, '"' | '\'') {
            return self.raw_string();
        }
        let rest = self.rest();
        let mut end = word_length(rest);
        while end > 0 && end <= MAX_ENTRY && rest[end..].starts_with(' ') {
            let ahead = rest[end..].trim_start_matches(' ');
            let next = &ahead[..word_length(ahead)];
            if next.is_empty()
                || next.starts_with("//")
                || next.starts_with("/*")
                || !belongs(&rest[..end], next, ahead)
            {
                break;
            }
            end = rest.len() - ahead.len() + next.len();
        }
        self.at += end;
        Some(&rest[..end]).filter(|bare| !bare.is_empty())
    }

    /// A string's content, or a bare value as written. `None` for null.
    pub fn scalar(&mut self) -> Result<Option<Cow<'a, str>>> {
        let raw = self.raw_scalar().ok_or_else(|| self.expected("a number or a whole string"))?;
        Ok(match raw.as_bytes()[0] {
            b'"' if raw.contains('\\') => {
                Some(Cow::Owned(serde_json::from_str(raw).map_err(|_| self.expected("a sound escape before what is"))?))
            }
            b'\'' if raw.contains('\\') => Some(raw[1..raw.len() - 1].replace("\\'", "'").into()),
            b'"' | b'\'' => Some(raw[1..raw.len() - 1].into()),
            _ => (raw != "null" && raw != "None").then_some(raw.into()),
        })
    }

    /// Passes over a key and its `:` or `=`, if they come next, and gives the key's place.
    fn try_key(&mut self) -> Option<Self> {
        let mut after = *self;
        after.raw_scalar()?;
        (after.eat(':') || after.eat('=')).then(|| std::mem::replace(self, after))
    }

    /// Passes over one value of any depth, or a call such as `len(items)`.
    pub fn skip(&mut self) -> Result<()> {
        let mut depth = usize::from(self.open().is_some());
        if depth == 0 {
            self.raw_scalar().ok_or_else(|| self.expected("a number or a whole string"))?;
            depth = usize::from(self.rest().starts_with('('));
            self.at += depth;
        }
        while depth > 0 {
            let next = self.peek().ok_or_else(|| self.expected("a closing bracket"))?;
            match next {
                '[' | '{' | '(' | '⟨' => depth += 1,
                ']' | '}' | ')' | '⟩' => depth -= 1,
                '"' | '\'' => {
                    self.raw_string().ok_or_else(|| self.expected("a whole string"))?;
                    continue;
                }
                _ => {}
            }
            self.at += word_length(self.rest()).max(next.len_utf8());
        }
        Ok(())
    }

    /// The places of a list's members. Either commas part them all, or spaces do, as when NumPy prints them.
    pub fn list(mut self) -> Result<Vec<Self>> {
        let close = self.enter().ok_or_else(|| self.expected("an array of items"))?;
        let (mut members, mut by_commas) = (Vec::new(), None);
        while !self.eat(close) {
            Items::check_count(members.len() as u128 + 1).map_err(|error| self.refuse(error.cause()))?;
            members.push(self);
            self.skip()?;
            let has_comma = self.eat(',');
            if self.peek() != Some(close) && (*by_commas.get_or_insert(has_comma) != has_comma || self.peek().is_none())
            {
                return Err(self.expected(&format!("a comma between all members or none, and then {close}")));
            }
        }
        Ok(members)
    }

    pub fn object(&mut self) -> Result<Object<'a>> {
        let close =
            self.enter().filter(|close| matches!(close, '}' | ')')).ok_or_else(|| self.expected("an object"))?;
        let mut object = Object::default();
        while !self.eat(close) {
            let key = self.try_key().ok_or_else(|| self.expected("a key and a colon"))?.scalar()?;
            object.insert(key.unwrap_or_default(), *self)?;
            self.skip()?;
            if !self.eat(',') && self.peek() != Some(close) {
                return Err(self.expected(&format!("a comma or {close}")));
            }
        }
        Ok(object)
    }
}
