//! What stands above the data: titles, a line that gives the capacity, and a table's header.

use super::columns::{Columns, Role, among, is_unit};
use super::lines::{Line, Lines, window};
use super::pace::Pace;
use super::rows::{GAPS, MAX_ROW, SPACES, split};
use super::size::{self, QUOTES};
use crate::model::{Capacity, Problem, Result};

/// How many lines may stand above the data, blank lines and comments aside.
const MAX_TITLES: usize = 30;
/// How many lines of any kind are searched for a header.
const MAX_SEARCH: usize = 1_000;
const DELIMITERS: [u8; 4] = *b"\t;,|";

pub struct Header<'a> {
    pub headings: Vec<String>,
    pub delimiter: u8,
    pub line: usize,
    /// The lines below it.
    pub body: Lines<'a>,
}

fn is_numeric(cell: &str) -> bool {
    cell.trim_matches(QUOTES).starts_with(|c: char| c.is_numeric() || c == '.') && size::entry(cell).is_ok()
}

fn words(line: &str) -> impl Iterator<Item = &str> {
    line.split(|c: char| c.is_whitespace() || ",;|:=".contains(c)).filter(|word| !word.is_empty())
}

/// Whether a line opens with a number, and holds no word but the `x` and `e` that sizes may.
fn is_data(line: &str) -> bool {
    words(line).next().is_some_and(is_numeric) && !line.contains(|c: char| c.is_alphabetic() && !"xXeEε".contains(c))
}

fn role(heading: &str) -> Option<Role> {
    Role::of(heading).or_else(|| Role::suggested(heading))
}

fn roles(headings: &[String]) -> impl Iterator<Item = Role> {
    headings.iter().filter_map(|heading| role(heading))
}

/// Whether the row has a number under a heading of a size.
fn has_size(headings: &[String], row: &str, delimiter: u8) -> bool {
    let sized = |(heading, cell): (&String, &String)| is_numeric(cell) && role(heading).is_some_and(Role::is_dimension);
    headings.iter().zip(&split(row, delimiter)).any(sized)
}

/// Whether a line reads as a phrase, such as `Parts by weight`.
fn is_phrase(line: &str) -> bool {
    words(line).any(|word| among(word, "of by and for the with from to list"))
}

/// Where the array starts in a line of a program, such as `weights = [20, 30]`.
pub fn assigned_array(line: &str) -> Option<usize> {
    let (name, value) = line.split_once(['=', ':'])?;
    let array = Some(value.trim_start()).filter(|_| Role::of(name) != Some(Role::Capacity))?;
    (array.starts_with('[') && name.chars().all(|c| c.is_alphanumeric() || " _".contains(c)))
        .then(|| line.len() - array.len())
}

/// The headings of a line that has no delimiter but spaces, and what parts the cells below.
fn aligned_headings(line: &str, below: &str) -> Option<(Vec<String>, u8)> {
    let (gapped, mut spaced) = (split(line, GAPS), split(line, SPACES));
    let fits = |headings: &[String], delimiter: u8| split(below, delimiter).len() == headings.len();
    spaced.retain(|word| !word.starts_with(['(', '[']));
    let delimiter = [SPACES, GAPS].into_iter().find(|&delimiter| gapped.len() > 1 && fits(&gapped, delimiter));
    if let Some(delimiter) = delimiter.filter(|_| roles(&gapped).count() > 1 || !is_phrase(line)) {
        return Some((gapped, delimiter));
    }
    let (known, cells) = (roles(&spaced).count(), split(below, SPACES).len());
    let shaped = match known == spaced.len() {
        true => cells == known || below.starts_with("--") || (cells > 1 && Role::of(line).is_none()),
        false => (2..=spaced.len()).contains(&cells) && has_size(&spaced, below, SPACES),
    };
    (known > 1 && shaped && !is_phrase(line)).then_some((spaced, SPACES))
}

/// The line as a header, if it can be one. `below` is the next line that holds anything.
fn as_header(line: &str, below: &str) -> Option<(Vec<String>, u8)> {
    // NumPy and gnuplot write the header as a comment; and `#` may head a column of ids.
    let uncommented = line.trim_start().strip_prefix('#').filter(|rest| !rest.starts_with(['\t', ';', ',', '|']));
    let line = uncommented.unwrap_or(line);
    let splits = DELIMITERS.into_iter().filter(|delimiter| line.as_bytes().contains(delimiter));
    let splits = splits.map(|delimiter| (split(line, delimiter), delimiter));
    let (headings, delimiter) = splits
        .rev()
        .max_by_key(|(headings, _)| roles(headings).count())
        .or_else(|| aligned_headings(line, below))
        .unwrap_or_else(|| (split(line, b'\t'), b'\t'));
    let plain: Vec<Role> = headings.iter().filter_map(|heading| Role::of(heading)).collect();
    let plausible = match uncommented {
        Some(_) => plain.len() > 1 && plain.len() == headings.len(),
        None => plain.len() > 1 || !headings.iter().any(|heading| is_numeric(heading)),
    };
    // Only columns below it tell a heading such as `Cut length` from a title.
    let sized = match headings.len() > 1 && split(below, delimiter).len() > 1 {
        true => roles(&headings).any(Role::is_dimension),
        false => plain.iter().any(|role| role.is_dimension()) && (headings.len() == 1 || !is_phrase(line)),
    };
    (plausible && sized && assigned_array(line).is_none()).then_some((headings, delimiter))
}

/// The header of a table: of the lines above the data, the one that names the most columns.
pub fn find_header<'a>(mut lines: Lines<'a>, pace: &mut Pace) -> Option<Header<'a>> {
    let mut best: Option<Header<'a>> = None;
    let score = |headings: &[String]| (roles(headings).count(), headings.len());
    for _ in 0..MAX_SEARCH {
        let line = lines.rest().1;
        let Some(text) = lines.next_raw().filter(|text| text.len() <= MAX_ROW && !is_data(text)) else { break };
        if best.as_ref().is_some_and(|best| best.headings.len() > 1 && has_size(&best.headings, text, best.delimiter)) {
            break;
        }
        if !text.contains(char::is_alphabetic) || words(text).next().is_some_and(is_numeric) {
            continue;
        }
        let filled = |line: &&str| !line.trim().is_empty() && !line.starts_with("# ") && !line.starts_with("//");
        let below = window(lines.rest().0).split('\n').find(filled).unwrap_or("");
        let Some((headings, delimiter)) = as_header(text, below) else { continue };
        let settled = has_size(&headings, below, delimiter);
        // A lone word under a header, such as a repeat of one heading, does not replace it.
        if (settled && headings.len() > 1) || best.as_ref().is_none_or(|best| score(&headings) > score(&best.headings))
        {
            // One word above several items to a line is a list's title.
            if headings.len() == 1 && !settled && is_data(below) && words(below).nth(1).is_some() {
                return None;
            }
            best = Some(Header { headings, delimiter, line, body: lines.clone() });
            if settled {
                break;
            }
        }
    }
    best
}

/// The capacity in a line such as `Capacity: 150`.
pub fn stated_capacity(line: &Line<'_>) -> Option<Result<Capacity>> {
    let (label, value) = line.text.split_at(line.text.find(|c: char| c.is_numeric() || c == '.')?);
    (Role::of(label) == Some(Role::Capacity))
        .then(|| size::capacity(value.trim_end_matches(QUOTES)).map_err(|error| line.place(error)))
}

/// Whether a line opens with a digit and goes on in words, as `12 shelves` does and `12 kg` does not.
pub fn is_numbered_title(line: &str) -> bool {
    let is_word = |word: &str| word.len() > 2 && word.chars().all(char::is_alphabetic) && !is_unit(word);
    line.len() <= MAX_ROW && line.starts_with(|c: char| c.is_ascii_digit()) && words(line).skip(1).any(is_word)
}

/// Whether a line that opens with a digit is plainly no size: `2024-03-01`, `3D printer jobs`, `2024 orders`.
fn is_dated_or_named(line: &str, first: &str) -> bool {
    let parts: Vec<&str> = first.split(['-', '/', '.']).take(4).collect();
    let is_year =
        |word: &str| word.len() == 4 && size::is_digits(word) && (word.starts_with("19") || word.starts_with("20"));
    let date =
        parts.len() == 3 && parts.iter().all(|part| size::is_digits(part)) && (is_year(parts[0]) || is_year(parts[2]));
    let suffix = first.trim_start_matches(|c: char| c.is_ascii_digit());
    date || (is_numbered_title(line) && (is_year(parts[0]) || among(suffix, "d st nd rd th")))
}

/// Whether a line is words for people, and not a mistyped or missing size.
pub fn is_title(line: &str) -> bool {
    let missing = |word: &str| ["nan", "inf", "infinity", "null", "none", "n/a", "na"].contains(&word);
    let first = words(line).next().unwrap_or("").trim_matches(QUOTES).trim_start_matches(['+', '-']);
    let figures: Vec<&str> = words(line).filter(|word| is_numeric(word)).take(3).collect();
    if first.starts_with(|c: char| c.is_numeric() || c == '.' || c == '#') {
        return is_dated_or_named(line, first);
    }
    line.len() <= MAX_ROW
        && assigned_array(line).is_none()
        && !line.starts_with('{')
        && !(line.starts_with('[') && line.contains(['{', '"']))
        && line.chars().filter(|c| c.is_alphabetic() && !"xXeEε".contains(*c)).nth(1).is_some()
        && !missing(&first.to_ascii_lowercase())
        && figures.len() < 3
        && figures.iter().all(|figure| size::is_digits(figure))
}

/// The lines above a list or a benchmark file.
pub struct Preamble<'a> {
    pub titles: Vec<Line<'a>>,
    pub capacity: Option<Capacity>,
    /// From the last title on, in case that is an instance's name.
    pub from_last_title: Lines<'a>,
    pub body: Lines<'a>,
}

impl<'a> Preamble<'a> {
    pub fn of(lines: Lines<'a>, pace: &mut Pace) -> Result<Self> {
        let mut found = Self { titles: Vec::new(), capacity: None, from_last_title: lines.clone(), body: lines };
        for _ in 0..MAX_TITLES {
            let mut ahead = found.body.clone();
            let Some(line) = ahead.next(pace).filter(|line| line.text.len() <= MAX_ROW) else { break };
            match stated_capacity(&line) {
                Some(capacity) => found.capacity = Some(capacity?),
                None if is_title(line.text) => {
                    found.titles.push(line);
                    found.from_last_title = found.body;
                }
                None => break,
            }
            found.body = ahead;
        }
        Ok(found)
    }

    /// Refuses a last title that is really the header of a table with no column of sizes, or a row of one.
    pub fn check_not_a_table(&self, first: &Line<'_>, problem: Problem) -> Result<()> {
        let Some(title) = self.titles.last().filter(|_| first.text.len() <= MAX_ROW) else { return Ok(()) };
        for delimiter in DELIMITERS.into_iter().chain([SPACES]) {
            let headings = split(title.text, delimiter);
            let labelled = roles(&headings).any(|role| matches!(role, Role::Id | Role::Count | Role::Name));
            let tabular = match headings.len() {
                0 | 1 => title.text.eq_ignore_ascii_case("id") || roles(&headings).eq([Role::Count]),
                count => {
                    split(first.text, delimiter).len() == count
                        && ((labelled && !is_phrase(title.text)) || delimiter != SPACES)
                }
            };
            if tabular {
                let headings: Vec<&str> = headings.iter().map(String::as_str).collect();
                Columns::of(&headings, problem).map_err(|error| title.place(error))?;
            }
        }
        Ok(())
    }
}
