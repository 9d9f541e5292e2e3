//! One size, item, repeat or capacity, as people write it: `0,35`, `½`, `2 1/4`, `4' 6"`, `0.3 × 0.4 * 7`.

use super::latex::without_latex;
use super::units::{Bin, Measure, Unit, check_printable, split_unit};
use crate::model::{Capacity, Error, Items, Result};
use crate::number::{MAX_DIGITS, Num, ParseError};

/// What stands between a rectangle's sides.
pub const TIMES: [char; 4] = ['x', 'X', '×', '✕'];
pub const QUOTES: [char; 8] = ['"', '\'', '“', '”', '„', '‘', '’', '`'];
/// The longest item: two sides, each a fraction with a fraction of ε, and a repeat.
pub const MAX_ENTRY: usize = 10 * MAX_DIGITS;

const VULGAR: &str = "½⅓⅔¼¾⅕⅖⅗⅘⅙⅚⅐⅛⅜⅝⅞⅑⅒";
const SPELLED: &str = "1/2 1/3 2/3 1/4 3/4 1/5 2/5 3/5 4/5 1/6 5/6 1/7 1/8 3/8 5/8 7/8 1/9 1/10";

pub fn is_digits(text: &str) -> bool {
    !text.is_empty() && text.bytes().all(|byte| byte.is_ascii_digit())
}

/// Whether the text opens with what a spreadsheet shows in place of a value: `#N/A`, `#VALUE!` or `#####`.
pub fn is_error_cell(text: &str) -> bool {
    let Some(rest) = text.strip_prefix('#') else { return false };
    let after_name = rest.trim_start_matches(|c: char| c.is_ascii_uppercase() || c == '/' || c == '0');
    let after_signs = rest.trim_start_matches('#').trim_start_matches(' ');
    matches!(&rest[..rest.len() - after_name.len()], "N/A" | "NV")
        || (after_name.len() < rest.len() && after_name.starts_with(['!', '?']))
        || (rest.starts_with("##") && (after_signs.is_empty() || after_signs.starts_with(['\t', ',', ';'])))
}

fn split_digits(text: &str) -> (&str, &str) {
    text.split_at(text.bytes().take_while(u8::is_ascii_digit).count())
}

/// Whether the text opens with a fraction below 1, as the second half of `2 1/4` does.
pub fn opens_with_proper_fraction(text: &str) -> bool {
    let (top, rest) = split_digits(text);
    let bottom = rest.strip_prefix(['/', '⁄', '∕']).map_or("", |rest| split_digits(rest).0);
    text.starts_with(|c| VULGAR.contains(c)) || (!top.is_empty() && (top.len(), top) < (bottom.len(), bottom))
}

/// Whether `mark` may be setting off thousands, as in `1,234` or `12.500`.
pub fn may_group_thousands(text: &str, mark: char) -> bool {
    let mut groups = text.split(mark);
    let first = groups.next().unwrap_or("");
    (1..=3).contains(&first.len())
        && first.len() < text.len()
        && is_digits(first)
        && !first.starts_with('0')
        && groups.all(|group| group.len() == 3 && is_digits(group))
}

/// Typographic signs and digits as ASCII, and each run of spaces as one.
fn plain_signs(text: &str) -> String {
    let mut plain = String::with_capacity(text.len());
    for c in text.chars() {
        match c {
            '−' | '–' | '—' | '‐' | '‑' => plain.push('-'),
            '⁄' | '∕' => plain.push('/'),
            '’' => plain.push('\''),
            '！'..='～' => plain.push(char::from((u32::from(c) - 0xfee0) as u8)),
            _ if c.is_whitespace() => plain.push(' '),
            _ => match VULGAR.chars().zip(SPELLED.split(' ')).find(|(sign, _)| *sign == c) {
                Some((_, spelled)) => plain.extend([" ", spelled, " "]),
                None => plain.push(c),
            },
        }
    }
    plain.split_whitespace().collect::<Vec<_>>().join(" ")
}

/// Drops marks that can only be setting off thousands: `1 234`, `1'234`, `1,234.5`, `1.234,5`.
fn without_thousands(text: &str) -> String {
    for (mark, point) in [(' ', [',', '.']), ('\'', [',', '.']), (',', ['.'; 2]), ('.', [','; 2])] {
        let (whole, rest) = text.split_at(text.find(point).unwrap_or(text.len()));
        let certain = matches!(mark, ' ' | '\'') || !rest.is_empty() || whole.matches(mark).count() > 1;
        if certain && may_group_thousands(whole, mark) {
            return whole.replace(mark, "") + rest;
        }
    }
    text.into()
}

fn as_typed(text: &str) -> std::result::Result<Num, ParseError> {
    // The usual case, of which a file may hold millions.
    if text.split_once(',').is_some_and(|(whole, places)| is_digits(whole) && is_digits(places)) {
        return text.replace(',', ".").parse();
    }
    let plain = without_thousands(&plain_signs(text.trim_matches(QUOTES))).replace(',', ".");
    let (whole, rest) = match plain.split_once(' ') {
        Some((whole, rest)) if is_digits(whole) && opens_with_proper_fraction(rest) => (whole, rest),
        _ => ("", plain.as_str()),
    };
    let numeric = |byte: u8| byte.is_ascii_digit() || byte == b'.';
    // Closing such a gap would join two numbers, or turn "0.1 e -2" into an exponent.
    let is_gap = |three: &[u8]| three[1] == b' ' && (three[0] == b'e' || numeric(three[0]) && numeric(three[2]));
    if rest.as_bytes().windows(3).any(is_gap) {
        return Err(ParseError::Unreadable);
    }
    let value: Num = rest.replace(' ', "").parse()?;
    Ok(if whole.is_empty() { value } else { whole.parse::<Num>()? + value })
}

/// One number. A comma in it is a decimal comma: the caller has settled that.
pub fn number(text: &str) -> Result<Num> {
    let text = text.trim();
    let refuse = |fault: ParseError| Error::unreadable(text, fault);
    let value = match text.parse() {
        Err(_) if is_error_cell(text) => {
            let cause = "is a spreadsheet's error, not a number; mend the cell, or remove it";
            return Err(Error::new(format!("{} {cause}", Error::quote(text))));
        }
        Err(ParseError::Unreadable) if text.len() <= MAX_ENTRY => as_typed(text),
        parsed => parsed,
    };
    let value: Num = value.map_err(refuse)?;
    check_printable(&value).map_err(refuse)?;
    Ok(value)
}

/// Whether the text is a date as spreadsheets write one: `2024-01-03`, `1/3/2024` or `3-Jan`.
pub fn is_date(text: &str) -> bool {
    const MONTHS: &str = "jan feb mar apr may jun jul aug sep oct nov dec";
    let is_month = |part: &str| MONTHS.split(' ').any(|month| month.eq_ignore_ascii_case(part.trim()));
    match text.splitn(4, ['-', '/', '.']).collect::<Vec<_>>()[..] {
        [first, middle, last] => [first, middle, last].into_iter().all(is_digits) && (is_year(first) || is_year(last)),
        [first, last] => (is_digits(first) && is_month(last)) || (is_month(first) && is_digits(last)),
        _ => false,
    }
}

pub fn is_year(word: &str) -> bool {
    word.len() == 4 && is_digits(word) && (word.starts_with("19") || word.starts_with("20"))
}

/// Drops the quotation marks round a size, but not a mark for feet or inches that nothing opened.
fn unquote(mut text: &str) -> &str {
    while let Some(opened) = text.strip_prefix(QUOTES) {
        text = opened.strip_suffix(QUOTES).unwrap_or(opened);
    }
    text.trim()
}

/// A number, a workshop's `23-1/2`, or a sum such as `1/2 + 0.01`.
fn figure(text: &str) -> Result<Num> {
    let unreadable = match number(text) {
        Ok(value) => return Ok(value),
        Err(error) => error,
    };
    let plain = plain_signs(text);
    let Some(at) = plain.find(['+', '-']).filter(|_| !plain.contains(['%', ','])) else { return Err(unreadable) };
    let (left, right) = (&plain[..at], &plain[at + 1..]);
    let (Ok(first), Ok(second)) = (number(left), number(right)) else { return Err(unreadable) };
    let value = match &plain[at..=at] {
        "+" => first + second,
        _ if is_digits(left) && opens_with_proper_fraction(right.trim_start()) => first + second,
        // Between other numbers a hyphen may mark a range.
        _ if left.contains('/') && !second.has_epsilon() => first - second,
        _ => return Err(unreadable),
    };
    check_printable(&value).map_err(|fault| Error::unreadable(text, fault))?;
    Ok(value)
}

/// Parts `4' 6` or `4 ft 6`, which stood before a mark for inches, into feet and inches.
fn split_feet(text: &str) -> Option<(&str, &str)> {
    let inches = text.find(|c: char| !c.is_ascii_digit() && c != ' ' && c != '.')?;
    let inches = inches + text[inches..].find(char::is_numeric)?;
    let (feet, unit) = split_unit(text[..inches].trim_end_matches([' ', '-']));
    (unit == Some(Unit::FOOT)).then_some((feet, &text[inches..]))
}

/// The usual case, of which a file may hold millions: a number with no unit, space or other sign.
fn plain_number(text: &str) -> Option<Num> {
    let is_plain =
        text.bytes().all(|byte| byte.is_ascii_digit() || matches!(byte, b'.' | b',' | b'/' | b'+' | b'-' | b'e'));
    is_plain.then(|| number(text).ok())?
}

/// One side, with its unit.
pub fn measure(text: &str) -> Result<Measure> {
    let text = text.trim();
    if let Some(value) = plain_number(text) {
        return Ok(Measure::bare(value));
    } else if text.len() > MAX_ENTRY {
        return number(text).map(Measure::bare);
    }
    if is_date(text) {
        let advice =
            "a spreadsheet turns a fraction such as 1/3 into one, so format the cell as text and type it again";
        return Err(Error::new(format!("{} is a date; {advice}", Error::quote(text))));
    }
    let mut plain = without_latex(unquote(text));
    if plain.to_ascii_lowercase().contains("eps") {
        plain = plain.to_ascii_lowercase().replace("epsilon", "ε").replace("eps", "ε").into();
    }
    let (digits, unit) = split_unit(plain.trim());
    let value = match split_feet(digits).filter(|_| unit == Some(Unit::INCH)) {
        Some((feet, inches)) if figure(inches)? < Num::int(12) => Ok(number(feet)? * 12 + figure(inches)?),
        Some(_) => return Err(Error::new(format!("{} could be one size or two", Error::quote(text)))),
        None => figure(digits),
    };
    // The message quotes the text as it was written, where it can.
    let value = value.map_err(|error| number(text).err().unwrap_or(error))?;
    Ok(Measure { value, unit: unit.or(plain.contains(['%', '％']).then_some(Unit::PERCENT)) })
}

/// An item as it was written, with its number of copies.
#[derive(Clone, Debug)]
pub struct Entry {
    /// A size, a rectangle's width, or a cube's side.
    pub width: Measure,
    /// The height and any further sides.
    pub others: Vec<Measure>,
    pub copies: usize,
}

impl Entry {
    pub fn sides(&mut self) -> impl Iterator<Item = &mut Measure> {
        std::iter::once(&mut self.width).chain(&mut self.others)
    }
}

/// Reads one side.
type Side = fn(&str) -> Result<Measure>;

/// A size, or sides with `x` between them. A unit at the end serves them all, as in `30 x 40 cm`.
fn item(text: &str, side: Side) -> Result<Entry> {
    let Some((width, others)) = text.split_once(TIMES) else {
        return Ok(Entry { width: side(text)?, others: Vec::new(), copies: 1 });
    };
    // A word with an x in it is quoted whole.
    let width = side(width).or_else(|error| if width.contains(char::is_numeric) { Err(error) } else { side(text) })?;
    let mut entry = Entry { width, others: Vec::with_capacity(1), copies: 1 };
    for other in others.split(TIMES) {
        if other.trim().is_empty() {
            let advice = "write a rectangle like 0.3x0.4";
            return Err(Error::new(format!("{} lacks a side; {advice}", Error::quote(text.trim()))));
        }
        entry.others.push(side(other)?);
    }
    let last = entry.others.last().and_then(|last| last.unit).filter(|&unit| unit != Unit::PERCENT);
    entry.sides().for_each(|side| side.inherit(last));
    Ok(entry)
}

/// How many copies: a whole number from 0 to the limit on items.
pub fn count(text: &str) -> Result<usize> {
    let text = text.trim();
    let refuse = |cause: &str| Error::new(format!("the count {} {cause}", Error::quote(text)));
    if let Ok(count) = text.parse::<u128>() {
        return Items::check_count(count);
    }
    if [',', '.'].into_iter().any(|mark| may_group_thousands(text, mark)) {
        return Err(refuse("may be in thousands or have decimals; write it with digits alone"));
    }
    match number(text) {
        Ok(count) if count.floor() == i64::MAX => Err(refuse("is far above the limit on items")),
        Ok(count) if count.to_integer().is_some_and(|whole| whole >= 0) => Items::check_count(count.floor() as u128),
        _ => Err(refuse("is not a whole number of items")),
    }
}

/// An item, perhaps with a repeat.
pub fn entry(text: &str) -> Result<Entry> {
    if let Some(value) = plain_number(text) {
        return Ok(Entry { width: Measure::bare(value), others: Vec::new(), copies: 1 });
    }
    repeated(unquote(text), measure)
}

/// The same in a link or a saved file, where a side is a bare number.
pub fn fixed_entry(text: &str) -> Result<Entry> {
    repeated(text, |side| number(side).map(Measure::bare))
}

fn repeated(text: &str, side: Side) -> Result<Entry> {
    let Some((size, copies)) = text.split_once('*') else { return item(text, side) };
    let refuse = |cause: &str| Error::new(format!("in {}, {cause}", Error::quote(text.trim())));
    match count(copies) {
        Ok(0) => Err(refuse("the count is 0; it must be at least 1")),
        Ok(copies) => Ok(Entry { copies, ..item(size, side)? }),
        Err(error) if is_digits(copies.trim()) => Err(refuse(error.cause())),
        Err(error) => Err(refuse(&format!("{}; a repeat is a size, * and a count, like 0.35*7", error.cause()))),
    }
}

/// Whether the text is an item that opens with a figure.
pub fn is_numeric(text: &str) -> bool {
    text.trim_matches(QUOTES).starts_with(|c: char| c.is_numeric() || c == '.') && entry(text).is_ok()
}

/// A bin's size, such as `150`, `100x80` or `8 ft`.
pub fn bin(text: &str) -> Result<Bin> {
    let refuse = |cause: &str| Err(Error::new(format!("{} {cause}", Error::quote(text.trim()))));
    check_comma(text)?;
    let Entry { width, others, .. } = item(unquote(text), measure)?;
    let unit = others.last().and_then(|last| last.unit).or(width.unit).filter(|&unit| unit != Unit::PERCENT);
    let width = width.value_in(unit)?;
    let others = others.iter().map(|side| side.value_in(unit)).collect::<Result<Vec<Num>>>()?;
    if others.len() > 1 && others.iter().any(|side| *side != width) {
        return refuse("has more than two sides, which are not all equal; a bin is a cube or is flat");
    }
    let height = others.first().unwrap_or(&width).clone();
    if width.has_epsilon() || height.has_epsilon() {
        return refuse("has an ε, which only items may have");
    }
    if !width.is_positive() || !height.is_positive() {
        return refuse("is not above 0; a bin's size must be positive, like 150 or 100x80");
    }
    Ok(Bin { capacity: Capacity { width, height }, unit })
}

/// A bin's size without its unit. Errors are placed at "capacity".
pub fn parse_capacity(text: &str) -> Result<Capacity> {
    bin(text).map(|bin| bin.capacity).map_err(|error| error.at("capacity"))
}

/// The figures of an item's sides and of its repeat, without their units.
pub fn figures(text: &str) -> impl Iterator<Item = &str> {
    text.split(|c| TIMES.contains(&c) || c == '*').map(|side| split_unit(unquote(side.trim())).0)
}

/// Refuses a size such as `1,250` that has nothing round it to say what its comma is.
pub fn check_comma(text: &str) -> Result<()> {
    let doubtful = |figure: &str| may_group_thousands(figure, ',') && figure.matches(',').count() == 1;
    if text.contains(',') && figures(text).any(doubtful) { Err(doubt_thousands(text)) } else { Ok(()) }
}

pub fn doubt_thousands(text: &str) -> Error {
    let advice = "write thousands with no mark, and decimals with a point throughout";
    Error::new(format!("{} may be in thousands or have decimals; {advice}", Error::quote(text.trim())))
}
