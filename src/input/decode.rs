//! Bytes into text, whatever the encoding and the line ends; and binary files named for what they are.

use crate::model::{Error, Result};

/// The longest input.
pub const MAX_BYTES: usize = 256_000_000;
/// How much is decoded at a time. A chunk of plain ASCII is copied whole.
const CHUNK: usize = 1 << 16;
/// Windows-1252 from 0x80 to 0x9f. Elsewhere it agrees with Unicode.
const WINDOWS_1252: &str = "€\u{fffd}‚ƒ„…†‡ˆ‰Š‹Œ\u{fffd}Ž\u{fffd}\u{fffd}‘’“”•–—˜™š›œ\u{fffd}žŸ";

const UNPACK: &str = "unpack it, and open the file inside";
const AS_TEXT: &str = "give the sizes as plain text or CSV";

/// First bytes, what they mark, and what to do instead.
const SIGNATURES: &[(&[u8], &str, &str)] = &[
    (b"PK\x03\x04", "a zip archive or a document", "unpack it, or copy the sizes out of it"),
    (b"\x1f\x8b", "a gzip archive", UNPACK),
    (b"7z\xbc\xaf", "a 7-Zip archive", UNPACK),
    (b"\xfd7zXZ", "an xz archive", UNPACK),
    (b"\x28\xb5\x2f\xfd", "a Zstandard archive", UNPACK),
    (b"Rar!", "a RAR archive", UNPACK),
    (b"%PDF-", "a PDF document", AS_TEXT),
    (b"{\\rtf", "a rich text (RTF) document", AS_TEXT),
    (b"\x89PNG", "a PNG image", AS_TEXT),
    (b"\xff\xd8\xff", "a JPEG image", AS_TEXT),
    (b"GIF8", "a GIF image", AS_TEXT),
    (b"\x93NUMPY", "a NumPy array", AS_TEXT),
    (b"PAR1\x15", "a Parquet table", AS_TEXT),
    (b"SQLite format", "an SQLite database", AS_TEXT),
];

/// Refuses an input that is too long. Call it before loading a file.
pub fn check_length(bytes: u64) -> Result<()> {
    if bytes > MAX_BYTES as u64 {
        return Err(Error::new(format!("the input is larger than {} MB, the limit", MAX_BYTES / 1_000_000)));
    }
    Ok(())
}

fn check_signature(bytes: &[u8]) -> Result<()> {
    match SIGNATURES.iter().find(|(signature, ..)| bytes.starts_with(signature)) {
        Some((_, what, advice)) => Err(Error::new(format!("this is {what}, not plain text; {advice}"))),
        None => Ok(()),
    }
}

/// Marks that editors and web pages leave in text, and that nobody can see.
pub fn is_invisible(c: char) -> bool {
    matches!(c, '\u{feff}' | '\u{200b}' | '\u{200e}' | '\u{200f}' | '\u{202a}'..='\u{202e}' | '\u{2060}' | '\u{ad}')
}

pub fn is_line_end(c: char) -> bool {
    matches!(c, '\n'..='\r' | '\u{85}' | '\u{2028}' | '\u{2029}')
}

/// Text in the making, with every kind of line end as `\n` and nothing invisible.
#[derive(Default)]
struct Tidy {
    text: String,
    after_return: bool,
    /// Where the first control character came that no text holds.
    binary: Option<usize>,
    /// Whether some byte was not UTF-8.
    guessed: bool,
}

impl Tidy {
    fn push(&mut self, c: char) {
        match (c, std::mem::replace(&mut self.after_return, c == '\r')) {
            ('\n', true) | ('\x1a', _) => {}
            _ if is_line_end(c) => self.text.push('\n'),
            _ if is_invisible(c) => {}
            _ => {
                self.binary = self.binary.or((c < '\t').then_some(self.text.len()));
                self.text.push(c);
            }
        }
    }

    fn push_str(&mut self, text: &str) {
        let usual = |byte: u8| (b' '..=b'~').contains(&byte) | (byte == b'\n') | (byte == b'\t');
        // With no early exit the compiler checks many bytes at once.
        if !self.after_return && text.bytes().fold(true, |all, byte| all & usual(byte)) {
            self.text.push_str(text);
        } else {
            text.chars().for_each(|c| self.push(c));
        }
    }
}

/// The same tidying, for text that was typed.
pub fn tidy(text: &str) -> String {
    let mut tidy = Tidy::default();
    tidy.push_str(text);
    tidy.text
}

/// The bytes in a code unit and whether the high one comes first: by the byte-order mark, or else by where the zeros
/// fall in text that is mostly digits.
fn wide_encoding(bytes: &[u8]) -> Option<(usize, bool)> {
    let head = &bytes[..bytes.len().min(512)];
    let zeros = |parity: usize| head.iter().skip(parity).step_by(2).filter(|&&byte| byte == 0).count();
    match head {
        [0xff, 0xfe, 0, 0, ..] => Some((4, false)),
        [0, 0, 0xfe, 0xff, ..] => Some((4, true)),
        [0xff, 0xfe, ..] => Some((2, false)),
        [0xfe, 0xff, ..] => Some((2, true)),
        _ if zeros(1) * 3 > head.len() && zeros(0) * 8 < head.len() => Some((2, false)),
        _ if zeros(0) * 3 > head.len() && zeros(1) * 8 < head.len() => Some((2, true)),
        _ => None,
    }
}

fn decode_wide(bytes: &[u8], (width, high_first): (usize, bool), out: &mut Tidy) -> Result<()> {
    let damaged = || Error::new(format!("this UTF-{} text is damaged or cut off; save it again as UTF-8", 8 * width));
    if !bytes.len().is_multiple_of(width) {
        return Err(damaged());
    }
    let join = |code: u32, byte: &u8| code << 8 | u32::from(*byte);
    let mut units = bytes
        .chunks_exact(width)
        .map(|unit| if high_first { unit.iter().fold(0, join) } else { unit.iter().rev().fold(0, join) });
    while let Some(unit) = units.next() {
        let code = match unit {
            0xd800..0xdc00 => {
                let low = units.next().filter(|low| (0xdc00..0xe000).contains(low)).ok_or_else(damaged)?;
                0x10000 + ((unit - 0xd800) << 10) + (low - 0xdc00)
            }
            _ => unit,
        };
        out.push(char::from_u32(code).ok_or_else(damaged)?);
    }
    Ok(())
}

/// UTF-8, with any byte that is not UTF-8 taken as Windows-1252.
fn decode_narrow(mut bytes: &[u8], out: &mut Tidy) {
    while !bytes.is_empty() && out.binary.is_none() {
        let rest_of_character = bytes.iter().skip(CHUNK).take(3).take_while(|&&byte| byte & 0xc0 == 0x80).count();
        let (chunk, rest) = bytes.split_at(bytes.len().min(CHUNK + rest_of_character));
        bytes = rest;
        if let Ok(text) = std::str::from_utf8(chunk) {
            out.push_str(text);
            continue;
        }
        for piece in chunk.utf8_chunks() {
            out.push_str(piece.valid());
            for &byte in piece.invalid() {
                out.guessed = true;
                out.push(WINDOWS_1252.chars().nth(usize::from(byte & 0x7f)).unwrap_or(char::from(byte)));
            }
        }
    }
}

pub struct Decoded {
    /// With `\n` for line ends.
    pub text: String,
    /// Whether some of it is taken as Windows-1252, which no file marks.
    pub guessed: bool,
}

pub fn decode(bytes: &[u8]) -> Result<Decoded> {
    check_length(bytes.len() as u64)?;
    check_signature(bytes)?;
    let mut out = Tidy { text: String::with_capacity(bytes.len()), ..Tidy::default() };
    match wide_encoding(bytes) {
        Some(encoding) => decode_wide(bytes, encoding, &mut out)?,
        None => decode_narrow(bytes, &mut out),
    }
    match out.binary.map(|at| out.text[..at].matches('\n').count() + 1) {
        None => Ok(Decoded { text: out.text, guessed: out.guessed }),
        Some(line) => Err(Error::new(format!(
            "this is a binary file, or text with a control character in line {line}; {AS_TEXT}"
        ))),
    }
}
