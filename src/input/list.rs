//! Items as text, parted by commas, spaces or lines: the item box, a link's `items`, and a plain list in a file.

use std::ops::Range;
use std::rc::Rc;

use super::choices::Choices;
use super::commas::{Commas, Mark};
use super::context::Context;
use super::decode::tidy;
use super::instance::Instance;
use super::latex::without_latex;
use super::lines::Lines;
use super::notation::without_brackets;
use super::size::{self, MAX_ENTRY, QUOTES, TIMES, is_digits, opens_with_proper_fraction};
use super::spacing::{continues, extends};
use super::units::Bin;
use crate::model::{Error, Items, Problem, Progress, Result, Space};

/// The entries of one line. An entry may hold spaces, as `0.3 x 0.4`, `1/3 + e` and `2 1/4` do.
struct Entries<'a> {
    line: &'a str,
    at: usize,
    commas: Commas,
    hints: Hints,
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
            let side = || sofar.rsplit(TIMES).next().unwrap_or(sofar).trim_start().trim_start_matches(QUOTES);
            if next.contains(|c: char| c == '/' || !c.is_ascii())
                && opens_with_proper_fraction(next)
                && is_digits(side())
            {
                mixed = mixed.or(Some(end));
            } else if !continues(sofar, next) && (self.hints.link || !extends(sofar, next, &self.line[word.start..])) {
                self.spaced = true;
                break;
            }
            end = word.end;
        }
        match mixed {
            Some(whole_end) if (after_a_space || self.spaced) && self.hints.unit_bin => {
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

/// What the bin, where it is known, says about text that could be read in two ways.
#[derive(Clone, Copy, Default)]
pub struct Hints {
    /// In a unit bin, the `1 1/2` of `1 1/2 1/3` can only be two items.
    unit_bin: bool,
    /// In a bin of 103.8, `51,9` may well be one size.
    decimal_bin: bool,
    /// In a link, `12,5*3` is four items, `1/2 +0.01` is two, and `60%` is 0.6 whatever the capacity.
    link: bool,
}

/// Reads every entry of the lines as an item. `stated` is the bin that the input gives.
pub fn read_list(lines: Lines<'_>, hints: Hints, stated: Option<Bin>, context: &mut Context) -> Result<Instance> {
    let commas = Commas::survey(lines.clone(), hints.decimal_bin || context.is_marked, hints.link);
    let length = lines.length();
    let (mut found, mut point) = (context.collector("line", stated), Mark::default());
    for line in lines {
        let mut entries = Entries { line: line.text, at: 0, commas, hints, spaced: false };
        // In `"20, 30"` the last mark closes the first, and is no mark for inches.
        let mut in_quotes = false;
        while let Some(text) = entries.next().map_err(|error| line.place(error))? {
            let (bare, quoted) = (text.trim_matches(QUOTES), in_quotes || text.starts_with(QUOTES));
            let text = if in_quotes { bare } else { text };
            in_quotes = quoted && (!entries.line[..entries.at].ends_with(QUOTES) || (bare.is_empty() && !in_quotes));
            if bare.is_empty() {
                continue;
            }
            if !point.decimal {
                point.note('.', bare, line.number);
            }
            let entry = if hints.link { size::fixed_entry(bare) } else { size::entry(text) };
            entry.and_then(|entry| found.add(line.number, entry, None)).map_err(|error| line.place(error))?;
            if found.count().is_multiple_of(1024) {
                context.progress.set(line.offset + entries.at, length);
            }
        }
    }
    if let Some(remark) = point.remark().filter(|_| !context.from_sheet) {
        context.warn(remark);
    }
    Ok(found.finish())
}

fn read_typed(text: &str, space: Option<&Space>, hints: Hints, choices: &Choices) -> Result<Instance> {
    let text = tidy(text);
    let text = if hints.link { text.as_str().into() } else { without_latex(&text) };
    let bare = without_brackets(&text);
    let mut context = Context::new(Problem::Line, &Progress::default());
    context.choose(choices)?;
    let bin = space.map(|space| Bin { capacity: space.capacity.clone(), unit: None });
    let checked = read_list(Lines::new(bare), hints, bin, &mut context)
        .and_then(|instance| space.map_or(Ok(()), |space| instance.check(space)).map(|()| instance));
    // In one line, the quoted text is the place.
    checked.map_err(|error| if bare.trim_end().contains('\n') { error } else { Error::new(error.cause()) })
}

/// Typed items, before their bin is known.
pub fn read_items(text: &str) -> Result<Instance> {
    read_typed(text, None, Hints::default(), &Choices::default())
}

/// Typed items, each checked against the bin. Blank text gives no items.
pub fn parse_items(text: &str, space: &Space) -> Result<Items> {
    parse_items_with(text, space, &Choices::default())
}

/// The same, where the choices may say what unit the space's capacity is in.
pub fn parse_items_with(text: &str, space: &Space, choices: &Choices) -> Result<Items> {
    let decimal_bin = space.capacity.width.to_integer().is_none();
    let hints = Hints { unit_bin: space.capacity.is_unit(), decimal_bin, link: false };
    read_typed(text, Some(space), hints, choices).map(|instance| Rc::unwrap_or_clone(instance.items))
}

/// The items of a link, whose meaning is fixed. A bare comma between two whole numbers always parts them.
pub fn parse_listed(text: &str, space: &Space) -> Result<Items> {
    let hints = Hints { unit_bin: space.capacity.is_unit(), decimal_bin: false, link: true };
    read_typed(text, Some(space), hints, &Choices::default()).map(|instance| Rc::unwrap_or_clone(instance.items))
}
