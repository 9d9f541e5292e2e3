//! The lines above the data. Each one gives the capacity, or is a title.

use super::context::Context;
use super::grid::{MAX_ROW, delimiter_of, split};
use super::header::{is_letter_of_a_word, words};
use super::headings::{BinFact, Meaning, among, bin_of, heading_words};
use super::lines::{Line, Lines};
use super::quoting::subject;
use super::size::{self, QUOTES, TIMES, is_date, is_numeric, is_year};
use super::units::{Bin, Unit, split_unit};
use crate::model::Result;

/// How many lines may stand above a list, blank lines and comments aside.
pub const MAX_TITLES: usize = 30;

/// What a line such as `Capacity: 150` or `Stock length 2.4 m` says of the bin.
fn bin_fact<'a>(line: &Line<'a>) -> Option<BinFact<'a>> {
    let (label, value) = line.text.split_at(line.text.find(|c: char| c.is_numeric() || c == '.')?);
    let value = if label.ends_with(QUOTES) { value.trim_end_matches(QUOTES) } else { value };
    let fact = BinFact { meaning: Meaning::of_bin(label)?, label, value };
    if Meaning::plain(label) == Some(Meaning::Capacity) {
        return Some(fact);
    }
    // `Sheet 1` and `Stock 2024` are titles.
    let is_dimensioned = value.contains(TIMES) || split_unit(value).1.is_some();
    let is_stated = label.contains([':', '=']) && !label.to_ascii_lowercase().contains("sheet");
    Some(fact).filter(|_| (heading_words(label).len() > 1 || is_dimensioned || is_stated) && size::entry(value).is_ok())
}

/// Whether a line opens with a digit and goes on in words, as `12 shelves` does and `12 kg` does not.
pub fn is_numbered_title(line: &str) -> bool {
    let is_word = |word: &str| word.len() > 2 && word.chars().all(char::is_alphabetic) && Unit::named(word).is_none();
    line.len() <= MAX_ROW && line.starts_with(|c: char| c.is_ascii_digit()) && words(line).skip(1).any(is_word)
}

/// Whether a line is words for people, and not a mistyped or missing size.
pub fn is_title(line: &str) -> bool {
    let first = words(line).next().unwrap_or("").trim_matches(QUOTES).trim_start_matches(['+', '-']);
    if first.starts_with(|c: char| c.is_numeric() || c == '.' || c == '#') {
        // Such as `2024-03-01`, `2024 orders` and `3D printer jobs`.
        let suffix = first.trim_start_matches(|c: char| c.is_ascii_digit());
        let year = first.split(['-', '/', '.']).next().is_some_and(is_year);
        return (is_date(first) && first.len() > 7)
            || (is_numbered_title(line) && (year || among(suffix, "d st nd rd th")));
    }
    let letters = line.matches(is_letter_of_a_word).count();
    let figures: Vec<&str> = words(line).filter(|word| is_numeric(word)).take(3).collect();
    line.len() <= MAX_ROW
        && (letters > 1 || (letters == 1 && line.contains('=')))
        && !among(first, "nan inf infinity null none n/a na eps epsilon")
        && !is_date(line)
        && !line.contains("\\frac")
        && figures.len() < 3
        && figures.iter().all(|figure| size::is_digits(figure))
}

/// How many numbers a line holds, if it has words beside them, as the row `leg,720,4` does.
pub fn labelled_numbers(line: &str) -> Option<usize> {
    let cells = split(line, delimiter_of(line));
    let numbers = cells.iter().filter(|cell| is_numeric(cell)).count();
    let has_label = cells.iter().any(|cell| cell.contains(char::is_alphabetic) && size::entry(cell).is_err());
    (numbers > 0 && has_label).then_some(numbers)
}

pub struct Preamble<'a> {
    pub titles: Vec<Line<'a>>,
    facts: Vec<(Line<'a>, BinFact<'a>)>,
    /// From the last title on, in case that is an instance's name.
    pub from_last_title: Lines<'a>,
    pub body: Lines<'a>,
}

impl<'a> Preamble<'a> {
    /// The lines up to the first that neither speaks of the bin nor `is_title`.
    pub fn until(lines: Lines<'a>, is_title: impl Fn(&Line<'a>) -> bool, end: usize) -> Self {
        let mut found = Self { titles: Vec::new(), facts: Vec::new(), from_last_title: lines.clone(), body: lines };
        loop {
            let mut ahead = found.body.clone();
            let Some(line) = ahead.next().filter(|line| line.number < end) else { return found };
            match bin_fact(&line).filter(|_| found.facts.len() < MAX_TITLES) {
                Some(fact) => found.facts.push((line, fact)),
                None if is_title(&line) => {
                    found.titles.push(line);
                    found.from_last_title = found.body;
                }
                None => return found,
            }
            found.body = ahead;
        }
    }

    /// The lines above data that has no header. A line like the rows further down, `leg 720` say, is no title.
    pub fn of(lines: Lines<'a>) -> Self {
        let further = lines.clone().take(MAX_TITLES + 1).last();
        let row_shape = further.and_then(|line| labelled_numbers(line.text));
        let is_row = |line: &Line<'_>| row_shape.is_some() && labelled_numbers(line.text) == row_shape;
        Self::until(lines, |line| is_title(line.text) && !is_row(line), further.map_or(0, |line| line.number + 1))
    }

    pub fn states_bin(&self) -> bool {
        !self.facts.is_empty()
    }

    /// The bin that the lines state. It reports the lines that hold a number and are not used.
    pub fn take_bin(&self, context: &mut Context) -> Result<Option<Bin>> {
        let (lines, facts): (Vec<Line<'_>>, Vec<BinFact<'_>>) = self.facts.iter().copied().unzip();
        let bin = bin_of(&facts).map_err(|error| lines[lines.len() - 1].place(error))?;
        let is_used = |index: usize| bin.as_ref().is_some_and(|(_, used)| used.contains(&index));
        let unused = lines.iter().enumerate().filter(|(index, _)| !is_used(*index)).map(|(_, line)| line);
        warn_of_titles(self.titles.iter().chain(unused).filter(has_number), context);
        Ok(bin.map(|(bin, _)| bin))
    }
}

pub fn has_number(line: &&Line<'_>) -> bool {
    line.text.contains(char::is_numeric)
}

/// Tells of titles, which may have been meant as items or as the bin's size.
pub fn warn_of_titles<'a>(titles: impl Iterator<Item = &'a Line<'a>>, context: &mut Context) {
    let texts: Vec<&str> = titles.map(|title| title.text).collect();
    match texts.len() {
        0 => {}
        1 => context.warn(format!("{} taken as a title", subject(&texts))),
        _ => context.warn(format!("{} taken as titles", subject(&texts))),
    }
}
