//! Takes away what dresses a list for print: LaTeX, a Markdown fence, bullets, numbering and brackets.
//!
//! Lines keep their numbers, so that a message still names the right one.

use std::borrow::Cow;

use super::headings::names_items;
use super::lines::{Line, Lines};
use super::preamble::MAX_TITLES;
use super::size::{is_digits, is_numeric};

/// LaTeX's commands, and their plain text.
const COMMANDS: &[(&str, &str)] = &[
    ("epsilon varepsilon eps", "ε"),
    ("times", "x"),
    ("langle", "⟨"),
    ("rangle", "⟩"),
    ("{", "{"),
    ("}", "}"),
    ("%", "%"),
    (",", "\u{2009}"),
    ("; : quad qquad", " "),
    ("left right bigl bigr displaystyle hline toprule midrule bottomrule ( ) [ ] ! \\", ""),
];

/// Parts a command's first argument from what follows: a group in braces, or one character.
fn split_argument(text: &str) -> Option<(&str, &str)> {
    match text.trim_start_matches(' ').strip_prefix('{') {
        Some(group) => {
            group.char_indices().take(300).find(|&(_, c)| c == '}').map(|(at, _)| (&group[..at], &group[at + 1..]))
        }
        None => text.trim_start_matches(' ').split_at_checked(1),
    }
}

/// The plain text of the command that `text` opens with, after its backslash, and the text that follows it.
fn translate(text: &str) -> Option<(String, &str)> {
    let letters = text.bytes().take_while(u8::is_ascii_alphabetic).count();
    let (name, rest) = text.split_at_checked(letters.max(1))?;
    match name {
        "frac" | "tfrac" | "dfrac" | "nicefrac" => {
            let (top, rest) = split_argument(rest)?;
            let (bottom, rest) = split_argument(rest)?;
            // Without its braces, a sum above or below the line would mean something else.
            let is_simple = |part: &str| !part.contains(['+', '-', '/', '{', '\n']);
            let top = if top.ends_with("epsilon") { top.replace("\\var", "").replace('\\', "") } else { top.into() };
            (is_simple(&top) && is_simple(bottom)).then(|| (format!(" {top}/{bottom}"), rest))
        }
        "text" | "mathrm" | "textbf" => split_argument(rest).map(|(words, rest)| (words.into(), rest)),
        "begin" | "end" if rest.starts_with("{tabular}") => {
            Some((String::new(), &rest[rest.find('\n').unwrap_or(rest.len())..]))
        }
        " " => Some((" ".into(), rest)),
        _ => COMMANDS
            .iter()
            .find(|(names, _)| names.split(' ').any(|known| known == name))
            .map(|(_, plain)| (String::from(*plain), rest)),
    }
}

/// `$\frac{1}{3}+\epsilon$` as `1/3+ε`. A command that is not known stays, and is then refused as no number.
pub fn without_latex(text: &str) -> Cow<'_, str> {
    // A dollar sign that nothing closes is a price.
    let in_dollars =
        text.trim_end().trim_end_matches('.').ends_with('$') && text.matches('$').count().is_multiple_of(2);
    if !text.contains('\\') && !in_dollars {
        return text.into();
    }
    let (mut plain, mut rest) = (String::new(), text);
    while let Some((before, command)) = rest.split_once('\\') {
        let (translation, after) = translate(command).unwrap_or(("\\".into(), command));
        plain.extend([before, &translation]);
        rest = after;
    }
    (plain + rest).replace('$', "").replace('~', " ").replace('&', "\t").into()
}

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
