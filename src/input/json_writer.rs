//! The layout of the JSON files that Packlab writes: a line for each field and for each item, and the rest inline.

use std::io::{self, Write};

use serde::Serialize;
use serde_json::ser::Formatter;

use super::decode::{is_invisible, is_line_end};

/// A value as the text of a file. It must be an object whose keys are text.
pub fn write_json(value: &impl Serialize) -> String {
    let mut bytes = Vec::new();
    let mut serializer = serde_json::Serializer::with_formatter(&mut bytes, Layout::default());
    value.serialize(&mut serializer).expect("writing to memory cannot fail");
    bytes.push(b'\n');
    String::from_utf8(bytes).expect("JSON is text")
}

#[derive(Default)]
struct Layout {
    /// How many objects and arrays are open.
    depth: usize,
}

/// What comes before a member: a new line at this indent, or else a space after any comma.
fn begin_member<W: ?Sized + Write>(out: &mut W, first: bool, indent: Option<&str>) -> io::Result<()> {
    let comma = if first { "" } else { "," };
    match indent {
        Some(indent) => write!(out, "{comma}\n{indent}"),
        None if first => Ok(()),
        None => out.write_all(b", "),
    }
}

impl Formatter for Layout {
    fn begin_object<W: ?Sized + Write>(&mut self, out: &mut W) -> io::Result<()> {
        self.depth += 1;
        out.write_all(b"{")
    }

    fn begin_object_key<W: ?Sized + Write>(&mut self, out: &mut W, first: bool) -> io::Result<()> {
        begin_member(out, first, (self.depth == 1).then_some("  "))
    }

    fn begin_object_value<W: ?Sized + Write>(&mut self, out: &mut W) -> io::Result<()> {
        out.write_all(b": ")
    }

    fn end_object<W: ?Sized + Write>(&mut self, out: &mut W) -> io::Result<()> {
        self.depth -= 1;
        out.write_all(if self.depth == 0 { b"\n}" } else { b"}" })
    }

    fn begin_array<W: ?Sized + Write>(&mut self, out: &mut W) -> io::Result<()> {
        self.depth += 1;
        out.write_all(b"[")
    }

    fn begin_array_value<W: ?Sized + Write>(&mut self, out: &mut W, first: bool) -> io::Result<()> {
        begin_member(out, first, (self.depth == 2).then_some("    "))
    }

    fn end_array<W: ?Sized + Write>(&mut self, out: &mut W) -> io::Result<()> {
        self.depth -= 1;
        out.write_all(if self.depth == 1 { b"\n  ]" } else { b"]" })
    }

    /// Rust's own form, so that the text does not depend on the version of the JSON crate.
    fn write_f64<W: ?Sized + Write>(&mut self, out: &mut W, value: f64) -> io::Result<()> {
        write!(out, "{value:?}")
    }

    /// Escapes what the reader would otherwise tidy away.
    fn write_string_fragment<W: ?Sized + Write>(&mut self, out: &mut W, text: &str) -> io::Result<()> {
        if text.is_ascii() {
            return out.write_all(text.as_bytes());
        }
        text.chars().try_for_each(|letter| match is_invisible(letter) || is_line_end(letter) {
            true => write!(out, "\\u{:04x}", u32::from(letter)),
            false => write!(out, "{letter}"),
        })
    }
}

/// A JSON array that is written straight from an iterator, since a list of every item would be large.
pub struct Streamed<F>(pub F);

impl<F: Fn() -> I, I: Iterator<Item: Serialize>> Serialize for Streamed<F> {
    fn serialize<S: serde::Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.collect_seq(self.0())
    }
}
