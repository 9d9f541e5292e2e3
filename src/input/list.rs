//! Items as text, parted by commas, spaces or lines: the item box, a link's `items`, and a plain list in a file.

use std::fmt::Write;
use std::ops::Range;
use std::rc::Rc;

use super::Instance;
use super::collect::Collector;
use super::commas::{Commas, Mark};
use super::decode::tidy;
use super::lines::Lines;
use super::pace::Pace;
use super::size::{self, MAX_ENTRY, QUOTES, TIMES, is_digits, opens_with_proper_fraction};
use crate::model::{Error, Items, Result, Space};

const SIGNS: [char; 4] = ['+', '-', '−', '–'];

/// The entries of one line. An entry may hold spaces, as `0.3 x 0.4`, `1/3 + e` and `2 1/4` do.
struct Entries<'a> {
    line: &'a str,
    at: usize,
    commas: Commas,
    unit_bin: bool,
    /// Whether nothing but spaces parts the next entry from the last.
    spaced: bool,
}

impl<'a> Entries<'a> {
    /// Where the word that starts at `start` ends.
    fn word_end(&self, start: usize) -> Result<usize> {
        for (offset, c) in self.line[start..].char_indices() {
            let at = start + offset;
            let ends = match c {
                ',' => self.commas.parts(self.line, at)?,
                // Typesetters and spreadsheets set off thousands with these spaces.
                '\u{a0}' | '\u{202f}' | '\u{2009}' => {
                    let group = self.line[at + c.len_utf8()..].bytes().take_while(u8::is_ascii_digit).count();
                    group != 3 || !is_digits(&self.line[start..at])
                }
                _ => c.is_whitespace() || matches!(c, ';' | '，' | '、'),
            };
            if ends || offset > MAX_ENTRY {
                return Ok(at);
            }
        }
        Ok(self.line.len())
    }

    /// The word after `end`, if only spaces come between.
    fn word_after(&self, end: usize) -> Result<Option<Range<usize>>> {
        let rest = self.line[end..].trim_start_matches(|c: char| c.is_whitespace() && c != '\t');
        let start = self.line.len() - rest.len();
        Ok(if start == end { None } else { Some(start..self.word_end(start)?).filter(|word| !word.is_empty()) })
    }

    fn next(&mut self) -> Result<Option<&'a str>> {
        let rest = self.line[self.at..].trim_start_matches(|c: char| c.is_whitespace() || ",;，、".contains(c));
        if rest.is_empty() {
            return Ok(None);
        }
        let start = self.line.len() - rest.len();
        if self.line[self.at..start].ends_with(',') && !self.line[..start - 1].ends_with(|c: char| !c.is_whitespace()) {
            self.check_leading_comma(start)?;
        }
        let (mut end, mut mixed) = (self.word_end(start)?, None);
        let after_a_space = std::mem::take(&mut self.spaced);
        while let Some(word) = self.word_after(end)?.filter(|_| end - start <= MAX_ENTRY) {
            let (sofar, next) = (&self.line[start..end], &self.line[word.clone()]);
            let side = sofar.rsplit(TIMES).next().unwrap_or(sofar).trim_start().trim_start_matches(QUOTES);
            if is_digits(side) && opens_with_proper_fraction(next) {
                mixed = mixed.or(Some(end));
            } else if !continues(sofar, next) {
                self.spaced = true;
                break;
            }
            end = word.end;
        }
        match mixed {
            Some(whole_end) if (after_a_space || self.spaced) && self.unit_bin => {
                (end, self.spaced) = (whole_end, true)
            }
            Some(_) if after_a_space || self.spaced => {
                let text = Error::quote(&self.line[start..end]);
                return Err(Error::new(format!("{text} could be one size or two; put commas between the items")));
            }
            _ => {}
        }
        self.at = end;
        Ok(Some(&self.line[start..end]))
    }

    /// `,5` with nothing before it may be a half.
    fn check_leading_comma(&self, start: usize) -> Result<()> {
        let word = &self.line[start..self.word_end(start)?];
        if self.at == 0 && is_digits(word) {
            return Err(Error::new(format!("“,{word}” starts with a comma; write 0.{word} or {word}")));
        }
        Ok(())
    }
}

/// Whether `next`, after a space, belongs to the entry so far.
fn continues(sofar: &str, next: &str) -> bool {
    let joins = |c: char| TIMES.contains(&c) || matches!(c, '*' | '/');
    let epsilon_term = |term: &str| term.split(joins).next().is_some_and(|top| top.ends_with(['e', 'E', 'ε', 'ϵ']));
    sofar.ends_with(|c| joins(c) || SIGNS.contains(&c))
        || next.starts_with(|c| joins(c) || c == '%')
        || next.strip_prefix(SIGNS).is_some_and(|term| term.is_empty() || epsilon_term(term))
}

/// What the bin, where it is known, says about text that could be read in two ways.
#[derive(Clone, Copy, Default)]
pub struct Hints {
    /// In a unit bin, the `1 1/2` of `1 1/2 1/3` can only be two items.
    unit_bin: bool,
    /// In a bin of 103.8, `51,9` may well be one size.
    decimal_bin: bool,
    /// In a link, `12,5*3` is four items.
    link: bool,
}

pub fn read_list(mut lines: Lines<'_>, hints: Hints, pace: &mut Pace) -> Result<Instance> {
    let commas = Commas::survey(lines.clone(), hints.decimal_bin, hints.link, pace);
    let (mut found, mut point) = (Collector::new("line"), Mark::default());
    while let Some(line) = lines.next(pace) {
        let mut entries = Entries { line: line.text, at: 0, commas, unit_bin: hints.unit_bin, spaced: false };
        while let Some(text) = entries.next().map_err(|error| line.place(error))? {
            let text = text.trim_matches(QUOTES);
            if !text.is_empty() {
                point.note('.', text, line.number);
                found.add(line.number, size::entry(text).map_err(|error| line.place(error))?, None, pace)?;
            }
            pace.reach(line.offset + entries.at);
        }
    }
    let mut instance = found.finish();
    instance.remarks.extend(point.remark());
    Ok(instance)
}

fn read_typed(text: &str, space: Option<&Space>, hints: Hints) -> Result<Instance> {
    let text = tidy(text);
    let bare = text.trim().strip_prefix('[').and_then(|rest| rest.strip_suffix(']')).unwrap_or(&text);

    let checked = read_list(Lines::new(bare), hints, &mut Pace::silent())
        .and_then(|instance| space.map_or(Ok(()), |space| instance.check(space)).map(|()| instance));
    // In one line, the quoted text is the place.
    checked.map_err(|error| if bare.trim_end().contains('\n') { error } else { Error::new(error.cause()) })
}

/// Typed items, before their bin is known.
pub fn read_items(text: &str) -> Result<Instance> {
    read_typed(text, None, Hints::default())
}

/// Typed items, each checked against the bin. Blank text gives no items.
pub fn parse_items(text: &str, space: &Space) -> Result<Items> {
    let decimal_bin = space.capacity.width.to_integer().is_none();
    let hints = Hints { unit_bin: space.capacity.is_unit(), decimal_bin, link: false };
    read_typed(text, Some(space), hints).map(|instance| Rc::unwrap_or_clone(instance.items))
}

/// The same for a link, where a bare comma between two whole numbers always parts them.
pub fn parse_listed(text: &str, space: &Space) -> Result<Items> {
    let hints = Hints { unit_bin: space.capacity.is_unit(), decimal_bin: false, link: true };
    read_typed(text, Some(space), hints).map(|instance| Rc::unwrap_or_clone(instance.items))
}

/// The runs of neighbours that are `alike`, as ranges of indices.
pub fn runs(count: usize, alike: impl Fn(usize, usize) -> bool) -> impl Iterator<Item = Range<usize>> {
    let mut start = 0;
    std::iter::from_fn(move || {
        let end = (start < count).then(|| (start + 1..count).find(|&next| !alike(start, next)).unwrap_or(count))?;
        Some(std::mem::replace(&mut start, end)..end)
    })
}

/// Appends `text` with its number of copies.
pub fn write_repeat(out: &mut String, text: &str, copies: usize) {
    out.push_str(text);
    if copies > 1 {
        let _ = write!(out, "*{copies}");
    }
}

/// An item's exact text in ASCII.
pub fn print_item(items: &Items, index: usize) -> String {
    items.get(index).to_string().replace('ε', "e")
}

/// The items as text that [`parse_items`] reads back; but it stops once the text is longer than `limit`.
pub fn print_up_to(items: &Items, limit: usize) -> String {
    let mut text = String::new();
    for run in items.runs(|a, b| items.get(a) == items.get(b)) {
        if text.len() > limit {
            break;
        }
        text.push_str(if run.start == 0 { "" } else { "," });
        write_repeat(&mut text, &print_item(items, run.start), run.len());
    }
    text
}

/// The items as text that [`parse_items`] reads back, with repeats folded.
#[cfg(test)]
pub fn print_items(items: &Items) -> String {
    print_up_to(items, usize::MAX)
}
