//! Takes away the notation round a list: a Markdown fence, bullets, numbering and brackets.
//!
//! Lines keep their numbers, so that a message still names the right one.

use super::headings::names_items;
use super::lines::{Line, Lines};
use super::preamble::MAX_TITLES;
use super::size::{is_digits, is_numeric};

/// Typed items without one pair of brackets round them, or a name before those, as in `L = (0.5, 0.7)`.
pub fn without_brackets(text: &str) -> &str {
    let list = text.split_once('=').filter(|(name, _)| name.trim().chars().all(char::is_alphabetic));
    let list = list.map_or(text, |(_, list)| list).trim();
    let inside = |(open, close): (char, char)| list.strip_prefix(open)?.strip_suffix(close);
    [('[', ']'), ('(', ')'), ('{', '}'), ('⟨', '⟩')].into_iter().find_map(inside).unwrap_or(text)
}

/// Drops a Markdown fence round the text, and any blank end.
pub fn drop_fence(text: &mut String) {
    const FENCE: &str = "```";
    text.truncate(text.trim_end().len());
    let start = text.len() - text.trim_start().len();
    if text[start..].starts_with(FENCE) {
        text.replace_range(start..text[start..].find('\n').map_or(text.len(), |end| start + end), "");
        text.truncate(text.trim_end_matches(FENCE).trim_end().len());
    }
}

/// The bullet or the number that opens a line: `-`, `1.`, `2)`, `(3)`, or the `[4]` of R's printing.
fn marker<'a>(line: &Line<'a>) -> Option<&'a str> {
    if line.text.starts_with('•') {
        return Some("•");
    }
    let (first, rest) = line.text.split_once([' ', '\t', '\u{a0}'])?;
    let forms = [("", "."), ("", ")"), ("", ":"), ("(", ")"), ("[", "]")];
    let has_form =
        |(open, close): (&str, &str)| first.strip_prefix(open)?.strip_suffix(close).filter(|it| is_digits(it));
    // NumPy prints whole floats as `1. 2. 3.`.
    let is_number = forms.into_iter().find_map(has_form).is_some()
        && !rest.split(' ').any(|word| word.ends_with('.') && is_numeric(word));
    (is_number || ["-", "*", "+", "–", "—", "·", "◦", "▪"].contains(&first)).then_some(first)
}

/// The text without the markers that open every line below its titles, and whether they were numbers.
pub fn without_markers(text: &str) -> Option<(String, bool)> {
    let opens_data = |line: &Line<'_>| marker(line).is_some() || line.words().next().is_some_and(is_numeric);
    let first = Lines::new(text).take(MAX_TITLES).find(opens_data)?;
    let number_of = |marker: &str| marker.trim_matches(|c: char| !c.is_ascii_digit()).parse::<u64>().ok();
    let (mut plain, mut copied, mut last) = (String::new(), 0, number_of(marker(&first)?));
    for line in Lines::new(text).skip_while(|line| line.number < first.number) {
        let marker = marker(&line)?;
        let number = number_of(marker);
        if number < last || number.is_some() != last.is_some() {
            return None;
        }
        plain.push_str(&text[copied..line.offset]);
        (copied, last) = (line.offset + marker.len(), number);
    }
    // A lone `20. 30` is two sizes.
    let lone = plain.len() == first.offset && last > Some(1);
    (!lone).then(|| (plain + &text[copied..], last.is_some()))
}

/// Drops the name before a list that has no brackets, as in `Sizes: 20, 30, 50`.
pub fn drop_label(text: &mut String) {
    let label_of = |line: Line<'_>| {
        let (label, list) = line.text.split_once([':', '='])?;
        let figures = list.split([',', ';', ' ']).filter(|word| is_numeric(word)).take(3).count();
        let is_list = figures == 3 || (figures == 2 && list.contains(", "));
        (names_items(label) && !list.contains(['[', '(', '{']) && is_list)
            .then(|| line.offset..=line.offset + label.len())
    };
    let mut above_data =
        Lines::new(text).take(MAX_TITLES).take_while(|line| line.text.starts_with(char::is_alphabetic));
    if let Some(label) = above_data.find_map(label_of) {
        text.replace_range(label, "");
    }
}
