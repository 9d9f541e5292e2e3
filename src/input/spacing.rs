//! Whether a space parts two sizes, or stands inside one, as in `1/3 + e`, `2 1/4` and `720 mm`.

use super::size::{MAX_ENTRY, TIMES, is_digits, opens_with_proper_fraction};
use super::units::{Unit, split_unit};

const SIGNS: [char; 4] = ['+', '-', '−', '–'];

/// Whether `next`, after a space, belongs to the entry so far.
pub fn continues(sofar: &str, next: &str) -> bool {
    let joins = |c: char| TIMES.contains(&c) || matches!(c, '*' | '/');
    let epsilon_term = |term: &str| term.split(joins).next().is_some_and(|top| top.ends_with(['e', 'E', 'ε', 'ϵ']));
    sofar.ends_with(|c| joins(c) || SIGNS.contains(&c))
        || next.starts_with(|c| joins(c) || c == '%')
        || next.strip_prefix(SIGNS).is_some_and(|term| term.is_empty() || epsilon_term(term))
}

/// The same for units and sums, which a link does not have. `rest` is the text from `next` on.
pub fn extends(sofar: &str, next: &str, rest: &str) -> bool {
    let unit_at_start = |text: &str| {
        let word = text.split(|c: char| c.is_whitespace() || TIMES.contains(&c) || ",;*)]".contains(c)).next();
        word.and_then(Unit::named)
    };
    if let Some(term) = next.strip_prefix(SIGNS) {
        // In `+0.5 +0.25` every number has a sign, and in `0.5 -0.3` the second is a mistake.
        let is_sum = if next.starts_with('+') { !sofar.starts_with('+') } else { sofar.contains('/') };
        return is_sum || term.starts_with("eps");
    }
    if !next.starts_with(char::is_numeric) {
        return next.starts_with(|c: char| c.is_alphabetic() || c == '″') && unit_at_start(next).is_some();
    }
    let is_figure = |c: char| c.is_numeric() || " ./-".contains(c);
    let marked = sofar.trim_end_matches(is_figure);
    if marked.is_empty() || split_unit(marked).1 != Some(Unit::FOOT) {
        return false;
    }
    let after_figure = rest.char_indices().take(20).find(|&(_, c)| !is_figure(c));
    after_figure.is_some_and(|(at, _)| unit_at_start(&rest[at..]) == Some(Unit::INCH))
}

/// Whether the word `next`, after a space, is part of the size `sofar`. `rest` is the text from `next` on.
pub fn belongs(sofar: &str, next: &str, rest: &str) -> bool {
    let side = sofar.rsplit(TIMES).next().unwrap_or(sofar).trim_start();
    sofar.len() <= MAX_ENTRY
        && sofar.starts_with(|c: char| c.is_numeric() || c == '.')
        && ((is_digits(side) && opens_with_proper_fraction(next))
            || continues(sofar, next)
            || extends(sofar, next, rest))
}
