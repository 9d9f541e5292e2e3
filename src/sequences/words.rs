//! Phrases that the adversaries' sentences share.

use std::fmt::Display;

use crate::number::{Num, counted};

/// Bins over bins, as one would write it at a blackboard: a short fraction, or else three places.
pub fn ratio_in_words(bins: usize, optimum: usize) -> String {
    let fraction = Num::ratio(bins as i64, optimum.max(1) as i64).fraction();
    if fraction.len() <= 4 { fraction } else { format!("{:.3}", bins as f64 / optimum as f64) }
}

/// A lower bound as a short fraction, or else rounded down to four places.
pub fn bound_in_words(bound: &Num) -> String {
    let fraction = bound.fraction();
    if fraction.len() <= 5 { fraction } else { Num::decimal((bound * 10_000).floor(), 4).to_string() }
}

/// How a stop stands, such as "4 bins where 3 would do, a ratio of 4/3".
pub fn score_in_words(bins: usize, optimum: usize) -> String {
    let optimum = optimum.min(bins);
    format!("{} where {optimum} would do, a ratio of {}", counted(bins, "bin"), ratio_in_words(bins, optimum))
}

/// The choice that a batch of squares or cubes forces, when a bin takes `full` of them and a larger side may follow.
pub fn fill_or_leave_room(full: impl Display, side: &str, next: &str) -> String {
    format!(
        "A bin takes {full} items of side {side}: fill it, and there is no room for the side {next} that may come next; \
         leave room, and it is wasted if the items stop here."
    )
}

/// What a last batch of squares or cubes costs. `with_hindsight` follows the words "the optimum".
pub fn needs_a_corner(side: &str, with_hindsight: &str) -> String {
    format!(
        "No two items of side {side} share a bin, so each needs a new one unless a corner was left for it; the optimum \
         {with_hindsight}."
    )
}
