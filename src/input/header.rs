//! Finds the line that names a table's columns, and what parts its cells.

use super::grid::{GAPS, MAX_ROW, SPACES, delimiter_of, split, split_under};
use super::headings::{Meaning, among};
use super::lines::Lines;
use super::size::{is_digits, is_numeric};

/// How many lines of any kind are searched for a header, and how many bytes.
const MAX_SEARCH: usize = 1_000;
const MAX_SEARCHED_BYTES: usize = 4 * MAX_ROW;
const DELIMITERS: [u8; 4] = *b"\t;,|";

pub struct Header<'a> {
    pub headings: Vec<String>,
    pub delimiter: u8,
    pub line: usize,
    /// The lines below it.
    pub body: Lines<'a>,
}

/// The words of a line, whatever parts them.
pub fn words(line: &str) -> impl Iterator<Item = &str> {
    line.split(|c: char| c.is_whitespace() || ",;|:=".contains(c)).filter(|word| !word.is_empty())
}

/// Whether it is a letter, other than the `x` and `e` that sizes may hold.
pub fn is_letter_of_a_word(c: char) -> bool {
    c.is_alphabetic() && !"xXeEε".contains(c)
}

/// Whether a line opens with a number, and holds no word.
fn is_data(line: &str) -> bool {
    words(line).next().is_some_and(is_numeric) && !line.contains(is_letter_of_a_word)
}

fn meanings(headings: &[String]) -> impl Iterator<Item = Meaning> {
    headings.iter().filter_map(|heading| Meaning::of(heading))
}

/// Whether the row has a number under a heading of a size.
fn has_size(headings: &[String], row: &str, delimiter: u8) -> bool {
    let sized =
        |(heading, cell): (&String, &String)| is_numeric(cell) && Meaning::of(heading).is_some_and(Meaning::is_side);
    headings.iter().zip(&split_under(headings.len(), row, delimiter)).any(sized)
}

/// Whether a line reads as a phrase, such as `Parts by weight`.
fn is_phrase(line: &str) -> bool {
    words(line).any(|word| among(word, "of by and for the with from to list"))
}

/// The headings of a line that has no delimiter but spaces, and what parts the cells below.
fn aligned_headings(line: &str, below: &str) -> Option<(Vec<String>, u8)> {
    let (gapped, mut spaced) = (split(line, GAPS), Vec::<String>::new());
    for word in split(line, SPACES) {
        match spaced.last_mut().filter(|_| word.starts_with(['(', '['])) {
            Some(heading) => heading.extend([" ", &word]),
            None => spaced.push(word),
        }
    }
    let cells = |headings: usize, delimiter: u8| split_under(headings, below, delimiter).len();
    let delimiter = [SPACES, GAPS]
        .into_iter()
        .find(|&delimiter| gapped.len() > 1 && cells(gapped.len(), delimiter) == gapped.len());
    if let Some(delimiter) = delimiter.filter(|_| meanings(&gapped).count() > 1 || !is_phrase(line)) {
        return Some((gapped, delimiter));
    }
    // Pandas and R print an index before each row, and no heading above it.
    let index = words(below).next().unwrap_or("");
    let is_indexed = index == "0" || (is_digits(index) && line.starts_with(' ') && spaced.len() > 1);
    for (headings, delimiter) in [(&spaced, SPACES), (&gapped, GAPS)] {
        let width = headings.len() + 1;
        if is_indexed
            && cells(headings.len(), delimiter) > headings.len()
            && cells(width, delimiter) == width
            && !is_phrase(line)
        {
            return Some(([&[String::new()], &headings[..]].concat(), delimiter));
        }
    }
    let (known, cells) = (meanings(&spaced).count(), cells(spaced.len(), SPACES));
    let shaped = match known == spaced.len() {
        true => cells == known || below.starts_with("--") || (cells > 1 && Meaning::plain(line).is_none()),
        false => (2..=spaced.len()).contains(&cells) && has_size(&spaced, below, SPACES),
    };
    (known > 1 && shaped && !is_phrase(line)).then_some((spaced, SPACES))
}

/// The line as a header, if it can be one. `below` is the next line that holds anything.
fn as_header(line: &str, below: &str) -> Option<(Vec<String>, u8)> {
    // NumPy and gnuplot write the header as a comment; and `#` may head a column of ids.
    let uncommented = line.trim_start().strip_prefix('#').filter(|rest| !rest.starts_with(['\t', ';', ',', '|']));
    let line = uncommented.map_or(line, str::trim_start);
    let splits = DELIMITERS.into_iter().filter(|delimiter| line.as_bytes().contains(delimiter));
    let (headings, delimiter) = splits
        .map(|delimiter| (split(line, delimiter), delimiter))
        .rev()
        .max_by_key(|(headings, _)| meanings(headings).count())
        .or_else(|| aligned_headings(line, below))
        .unwrap_or_else(|| (split(line, b'\t'), b'\t'));
    let plain: Vec<Meaning> = headings.iter().filter_map(|heading| Meaning::plain(heading)).collect();
    let has_number = headings.iter().any(|heading| is_numeric(heading));
    let plausible = match uncommented {
        Some(_) => plain.len() > 1 && plain.len() == headings.len(),
        None => plain.len() > 1 || !has_number,
    };
    // Only columns below it tell a heading such as `Cut length` from a title.
    let sized = match headings.len() > 1 && split_under(headings.len(), below, delimiter).len() > 1 {
        true => meanings(&headings).any(Meaning::is_side),
        false => plain.iter().any(|meaning| meaning.is_side()) && (headings.len() == 1 || !is_phrase(line)),
    };
    let is_assignment =
        line.split_once(['=', ':']).is_some_and(|(_, value)| value.trim_start().starts_with(['[', '(']));
    (plausible && sized && !is_assignment).then_some((headings, delimiter))
}

/// The header of a table: of the lines above the data, the one that names the most columns.
pub fn find_header(mut lines: Lines<'_>) -> Option<Header<'_>> {
    let mut best: Option<Header<'_>> = None;
    let score = |headings: &[String]| (meanings(headings).count(), headings.len());
    for _ in 0..MAX_SEARCH {
        let (rest, line) = lines.rest();
        if lines.length() - rest.len() > MAX_SEARCHED_BYTES {
            break;
        }
        let Some(text) = lines.next_raw().filter(|text| text.len() <= MAX_ROW && !is_data(text)) else { break };
        if best.as_ref().is_some_and(|best| best.headings.len() > 1 && has_size(&best.headings, text, best.delimiter)) {
            break;
        }
        if !text.contains(char::is_alphabetic) || words(text).next().is_some_and(is_numeric) {
            continue;
        }
        let filled = |line: &&str| !line.trim().is_empty() && !line.starts_with("# ") && !line.starts_with("//");
        let below = lines.rest().0.split('\n').take(MAX_SEARCH).find(filled).filter(|below| below.len() <= MAX_ROW);
        let Some((headings, delimiter)) = as_header(text, below.unwrap_or("")) else { continue };
        let settled = has_size(&headings, below.unwrap_or(""), delimiter);
        // A row under a header, such as `shirt,L`, does not replace it; nor does a lone word.
        let is_row_of = |best: &Header<'_>| {
            best.delimiter == delimiter
                && best.headings.len() == headings.len()
                && score(&headings) < score(&best.headings)
        };
        let is_outscored = |best: &Header<'_>| score(&headings) > score(&best.headings);
        if best.as_ref().is_none_or(|best| is_outscored(best) || (settled && headings.len() > 1 && !is_row_of(best))) {
            // One word above several items to a line is a list's title.
            if headings.len() == 1 && !settled && below.is_none_or(is_list_row) {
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

fn is_list_row(line: &str) -> bool {
    words(line).next().is_some_and(is_numeric) && words(line).filter(|word| is_numeric(word)).nth(1).is_some()
}

/// A title as a header, if it has the cells of one though it names no size. `below` is the line after it.
pub fn as_unknown_header(title: &str, below: &str) -> Option<(Vec<String>, u8)> {
    let is_header = |(headings, delimiter): &(Vec<String>, u8)| {
        let labels = meanings(&headings[..headings.len().min(1)])
            .any(|it| matches!(it, Meaning::Id | Meaning::Count | Meaning::Name));
        match headings.len() {
            0 | 1 => among(title, "id") || (Meaning::plain(title) == Some(Meaning::Count) && !among(title, "pieces")),
            _ if meanings(headings).any(Meaning::is_side) || headings.iter().any(|it| is_numeric(it)) => false,
            _ if *delimiter == SPACES && (!labels || is_phrase(title) || delimiter_of(below) == b',') => false,
            width => split_under(width, below, *delimiter).len() == width,
        }
    };
    DELIMITERS.into_iter().chain([SPACES]).map(|delimiter| (split(title, delimiter), delimiter)).find(is_header)
}
