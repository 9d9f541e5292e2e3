//! Numbers, multiples of n and variables, in the few letters that a table's cell has room for.

use crate::number::Num;
use crate::proof::words::{decimal, figure};

/// A number in few letters. One that runs to many digits gets an exponent.
pub fn short(number: &Num) -> String {
    match (figure(number), number.to_f64()) {
        (words, _) if words.chars().count() <= 8 => words,
        (_, value) if (0.001..1e6).contains(&value.abs()) => decimal(value),
        (_, value) => format!("{value:.2e}"),
    }
}

/// So many times n: "n", "n/6", "2n/3" or "0.127n".
pub fn times_n(factor: &Num) -> String {
    let fraction = factor.real().fraction();
    match fraction.split_once('/') {
        Some(("1", bottom)) if bottom.len() <= 8 => format!("n/{bottom}"),
        Some((top, bottom)) if fraction.len() <= 6 => format!("{top}n/{bottom}"),
        _ if *factor == Num::ONE => "n".into(),
        _ => format!("{}n", short(factor)),
    }
}

/// The same with its sign: "= 5n", or "≈ 68.25n" if that is rounded.
pub fn equals_times_n(factor: &Num) -> String {
    let is_exact = times_n(factor).contains('/') || short(factor).parse() == Ok(factor.real());
    format!("{} {}", if is_exact { "=" } else { "≈" }, times_n(factor))
}

/// Such as "x₁₂".
pub fn subscripted(letter: char, index: usize) -> String {
    let lowered = |digit: char| char::from_u32('₀' as u32 + digit.to_digit(10)?);
    std::iter::once(letter).chain(index.to_string().chars().filter_map(lowered)).collect()
}
