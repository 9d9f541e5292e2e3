//! Numbers as a person would write them at a blackboard.

use crate::bounds::upper::Published;
use crate::number::Num;
pub use crate::number::counted;

/// The fraction, if it is one that a listener can take in.
fn short_fraction(number: &Num) -> Option<String> {
    let fraction = number.real().fraction();
    let is_short = match fraction.split_once('/') {
        Some(("1", bottom)) => bottom.len() <= 5,
        Some((top, bottom)) => bottom.len() <= 2 && top.len() <= 3,
        None => true,
    };
    is_short.then(|| fraction.replace('-', "−"))
}

/// Three places, or three digits of a number under 0.1.
pub fn decimal(value: f64) -> String {
    let places = if value == 0.0 { 3.0 } else { (2.0 - value.abs().log10().floor()).clamp(3.0, 24.0) };
    format!("{value:.*}", places as usize).trim_end_matches('0').trim_end_matches('.').replace('-', "−")
}

/// A short fraction such as 5/3, or else a rounded decimal. Any ε is dropped.
pub fn figure(number: &Num) -> String {
    short_fraction(number).unwrap_or_else(|| decimal(number.to_f64()))
}

/// "= 5/3" or "≈ 1.693", whichever is true.
pub fn equals(number: &Num) -> String {
    let figure = figure(number);
    let is_exact = figure.replace('−', "-").parse() == Ok(number.real());
    format!("{} {figure}", if is_exact { "=" } else { "≈" })
}

/// The same with both forms where there are two: "= 5/3 ≈ 1.667".
pub fn equals_in_full(number: &Num) -> String {
    let (fraction, decimal) = (number.real().fraction(), decimal(number.to_f64()));
    let sign = if decimal.parse() == Ok(number.real()) { "=" } else { "≈" };
    if fraction.contains('/') && fraction.len() <= 7 {
        format!("= {fraction} {sign} {decimal}")
    } else {
        format!("{sign} {decimal}")
    }
}

/// To three places, rounded up, so that "at most" stays true.
pub fn rounded_up(number: &Num) -> String {
    Num::decimal((number.real() * 1000).ceil(), 3).to_string()
}

/// To four places, rounded down, so that "at least" stays true.
pub fn rounded_down(number: &Num) -> Num {
    Num::decimal((number * 10_000).floor(), 4)
}

/// Says that a bound is computed, beside the published figure if there is one.
pub fn provenance(published: Option<Published>) -> String {
    let published = published.map_or(String::new(), |Published { text, by }| format!(" Published: {text} ({by})."));
    format!("Computed from these parameters.{published}")
}
