//! The record adversaries of Balogh, Békési, Dósa, Epstein and Levin, rebuilt. They choose each size by bisection.

mod line;
mod square_bins;
mod squares;

pub use line::LineBisection;
pub use squares::SquareBisection;

pub use super::interval::Bisection;

use super::Forced;
use super::generator::checked_total;
use super::words::bound_in_words;
use crate::model::{Error, Result};
use crate::number::Num;

/// Each item takes a bit or two more than the one before, so a batch's memory grows with the square of its length.
const MOST_BISECTED: usize = 5_000;

/// Refuses an n that makes too many items, or sizes with too many digits.
fn check_scale(n: usize, most_items: Num) -> Result<()> {
    checked_total(n, &most_items)?;
    if n > MOST_BISECTED {
        let cause = format!("{n} makes sizes of {n} bits or more; for a bisection the limit is {MOST_BISECTED}");
        return Err(Error::new(cause).at("parameter n"));
    }
    Ok(())
}

/// A ratio that the packer cannot escape, rounded down to two places so that "at least" stays true.
fn sure_in_words(ratio: &Num) -> String {
    format!("{:.2}", (ratio * 100).floor() as f64 / 100.0)
}

/// What the adversary says when it has played an ending to its last batch.
fn ending_is_over(ratio: &Num, bound: &Num, forced: Forced) -> String {
    let goal = bound_in_words(bound);
    if ratio >= bound {
        format!("That reaches its goal of {goal}, and the ending is over.")
    } else if forced.may_stop() {
        format!("The ending is over. Rounding leaves it under its goal of {goal}.")
    } else {
        "The ending is over.".into()
    }
}
