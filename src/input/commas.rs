//! Whether a comma in a list parts two items, as in `20,30,50`, or marks decimals, as in `0,35`.

use super::lines::Lines;
use super::size::{QUOTES, TIMES, figures, may_group_thousands};
use super::units::Unit;
use crate::model::{Error, Result};

/// How many commas are looked at to learn a list's habits.
const SAMPLE: usize = 100_000;

/// What one comma's neighbours say about it.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Comma {
    /// It does not stand between two runs of digits that could be one number.
    Parts,
    /// One of several in a row: `20,30,50`.
    Chained,
    /// As two items it would make no sense: `0,35`, `12,05`, `"12,5"`.
    Decimal,
    /// Either: `12,5`.
    Open,
    /// Either, and decimals are at least as likely: `30,5x40`, `12,5*3`.
    Leaning,
    /// Either, or thousands: `1,250`.
    Thousands,
    /// It would be a decimal comma, but is chained: `0,35,0,2`.
    Tangled,
}

/// A link is printed with bare commas, so there what follows a number does not count.
fn classify(line: &str, at: usize, link: bool) -> Comma {
    let digit = |c: char| c.is_ascii_digit();
    let (before, after) = (line[..at].trim_end_matches(digit), line[at + 1..].trim_start_matches(digit));
    let (left, right) = (&line[before.len()..at], &line[at + 1..line.len() - after.len()]);
    let chained = before.strip_suffix(',').is_some_and(|rest| rest.ends_with(|c: char| c.is_alphanumeric()))
        || after.strip_prefix(',').is_some_and(|rest| rest.starts_with(digit));
    let starts_a_word = before.is_empty() || before.ends_with(|c: char| c.is_whitespace() || c == ';');
    let thousands = (1..=3).contains(&left.len()) && !left.starts_with('0') && right.len() == 3;
    if thousands && !chained && !after.starts_with('/') && (starts_a_word || before.ends_with(QUOTES)) {
        return Comma::Thousands;
    }
    let complete = before.ends_with(['.', '/', '*', 'e', 'E'])
        || after.starts_with(['.', '/'])
        || (before.trim_end().ends_with(TIMES) && after.trim_start().starts_with(TIMES));
    if left.is_empty() || right.is_empty() || complete {
        return Comma::Parts;
    }
    let quoted = before.ends_with(QUOTES) && after.starts_with(QUOTES);
    let exponent =
        after.strip_prefix(['e', 'E']).is_some_and(|rest| rest.trim_start_matches(['+', '-', '−']).starts_with(digit));
    let word = after.trim_start().split(|c: char| !c.is_ascii_alphabetic()).next();
    let has_unit = word.and_then(Unit::named).is_some();
    let scaled = after.trim_start().starts_with('%') || (exponent && left.len() == 1) || (has_unit && right.len() == 1);
    let by_a_side = has_unit || before.trim_end().ends_with(TIMES) || after.trim_start().starts_with(TIMES);
    let like_places = right.len() == 1 || right == "25" || right == "75";
    match (chained, left == "0" || (scaled && !link)) {
        (true, true) => Comma::Tangled,
        (true, false) => Comma::Chained,
        (false, sure) if sure || quoted || right.starts_with('0') => Comma::Decimal,
        _ if !link && (by_a_side || exponent || (like_places && after.starts_with(['*', '+', '-']))) => Comma::Leaning,
        _ => Comma::Open,
    }
}

/// What the list says about the commas that could go either way.
#[derive(Clone, Copy, Default)]
pub struct Commas {
    decimal: bool,
    chained: bool,
    semicolons: bool,
    /// Whether even a lone `12,5` is in doubt.
    wary: bool,
    link: bool,
}

impl Commas {
    /// Looks at how the list uses its commas. `wary` is set too if the list has several words or lines.
    pub fn survey(lines: Lines<'_>, wary: bool, link: bool) -> Self {
        let mut seen = Self { wary, link, ..Self::default() };
        if !lines.rest().0.contains(',') {
            return seen;
        }
        let (mut later_line, mut commas) = (false, 0);
        for line in lines {
            seen.wary |= std::mem::replace(&mut later_line, true);
            for (at, byte) in line.text.bytes().enumerate() {
                match byte {
                    b',' => {
                        let comma = classify(line.text, at, link);
                        seen.decimal |= comma == Comma::Decimal;
                        seen.chained |= comma == Comma::Chained;
                        commas += 1;
                    }
                    b';' => seen.semicolons = true,
                    // The letters are those of units, as in `1,250mm`.
                    b' ' | b'\t' | b'm' | b'g' | b'n' | b't' => seen.wary = true,
                    _ => {}
                }
                if commas > SAMPLE {
                    return seen;
                }
            }
        }
        seen
    }

    /// Whether the comma at this place in the line parts two items.
    pub fn parts(&self, line: &str, at: usize) -> Result<bool> {
        let comma = classify(line, at, self.link);
        let decimal = self.decimal || (self.semicolons && matches!(comma, Comma::Open | Comma::Leaning));
        match (comma, decimal, self.chained) {
            (Comma::Parts | Comma::Chained, ..) => Ok(true),
            (Comma::Decimal, ..) | (Comma::Open | Comma::Leaning | Comma::Thousands, true, false) => Ok(false),
            (Comma::Open | Comma::Thousands, false, chained) if chained || !self.wary => Ok(true),
            (Comma::Leaning, false, true) => Ok(true),
            _ => Err(doubt(line, at, comma)),
        }
    }
}

/// How the sizes use one of `,` and `.`.
#[derive(Default)]
pub struct Mark {
    /// Whether some size has it where only a decimal mark can stand.
    pub decimal: bool,
    /// The first size in which it could be setting off thousands, with its line.
    pub doubt: Option<(String, usize)>,
}

impl Mark {
    pub fn note(&mut self, mark: char, entry: &str, line: usize) {
        if !entry.contains(mark) {
            return;
        }
        for size in figures(entry) {
            if !may_group_thousands(size, mark) {
                self.decimal |= size.rfind([',', '.']).is_some_and(|last| size[last..].starts_with(mark));
            } else if self.doubt.is_none() && size.matches(mark).count() == 1 {
                self.doubt = Some((size.into(), line));
            }
        }
    }

    /// What to say if the mark is taken for decimals, though no size proves it.
    pub fn remark(&self) -> Option<String> {
        let (size, line) = self.doubt.as_ref().filter(|_| !self.decimal)?;
        Some(format!("{} in line {line} is taken as a decimal (write thousands with no mark)", Error::quote(size)))
    }
}

fn doubt(line: &str, at: usize, comma: Comma) -> Error {
    let numeric = |c: char| c.is_ascii_digit() || c == ',' || c == '.';
    let start = line[..at].trim_end_matches(numeric).len();
    let end = line.len() - line[at..].trim_start_matches(numeric).len();
    let thousands = if comma == Comma::Thousands { ", set off thousands" } else { "" };
    Error::new(format!(
        "a comma in {} could mark decimals{thousands} or part two numbers; write decimals with a point, put a space \
         after each comma between items, or name the columns in a first row such as size,count",
        Error::quote(line[start..end].trim_matches(','))
    ))
}
