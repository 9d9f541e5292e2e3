//! The optimum on the line.
//!
//! The [`solver`] is exact for whatever numbers it is given. This file chooses the numbers: machine integers wherever
//! they give the right answer, and the items' own sizes, which are slow, only to break ties that rounding would hide.

mod any_fit;
mod completions;
mod dive;
mod kinds;
mod knapsack;
mod length;
mod pile;
mod program;
mod search;
mod solver;
#[cfg(test)]
mod tests;

use super::Optimum;
use super::clock::Clock;
use super::ruler::Ruler;
use crate::model::{Items, Space};
use crate::number::Num;
use crate::packers::Position;
use any_fit::Assignment;
use kinds::Kinds;
use knapsack::Prices;
use program::Program;

/// Sizes are added exactly only if their denominators have at most this many bits in all.
const MOST_BITS: u64 = 100_000;

/// Sizes are brought over one denominator if it has at most this many bits. Sums then need no common divisor.
const MOST_BITS_IN_COMMON: u64 = 2048;

/// `floor` is a number of bins that the items are known to need.
pub fn solve<const SEARCHES: bool>(space: &Space, items: &Items, floor: usize, clock: &Clock) -> Optimum {
    let sizes: Vec<&Num> = (0..items.len()).map(|item| items.sides(item)[0]).collect();
    let capacity = &space.capacity.width;
    let ruler = Ruler::measure(&sizes, capacity);
    let (low, best) = if ruler.is_exact() {
        solver::solve::<SEARCHES, _>(&widened(&ruler.up), &ruler.capacity.into(), floor, clock)
    } else {
        solve_rounded::<SEARCHES>(&sizes, capacity, &ruler, floor, clock)
    };
    Optimum::new(low, best.bin_of.into_iter().map(|bin| (bin, Position::Stacked)).collect())
}

/// Gives each length a share of `whole`, such that lengths that fit in a row have at most `whole` between them. Of all
/// such shares, it seeks those with the greatest sum when each is multiplied by its weight.
pub fn best_shares(lengths: &[i64], capacity: i64, weights: &[f64], whole: u64, clock: &Clock) -> Option<Vec<u64>> {
    let (kinds, counts, _) = Kinds::group(&widened(lengths), &capacity.into());
    let kind_of = |length: i64| kinds.first_within(&length.into());
    let (mut demands, mut volume) = (vec![0.0; counts.len()], 0.0);
    for (&length, weight) in lengths.iter().zip(weights) {
        demands[kind_of(length)] += weight;
        volume += weight * length as f64 / capacity as f64;
    }
    let fractional = Program::new(&kinds).cover(&counts, &demands, 1.001 * volume, clock)?;
    let prices = Prices::confirm(&kinds, &counts, &fractional.prices, clock)?;
    let share = |price: u64| u128::from(price) * u128::from(whole) / u128::from(prices.best_value.max(1));
    Some(lengths.iter().map(|&length| share(prices.of_kind[kind_of(length)]) as u64).collect())
}

/// The solver adds up whole lists, for which 64 bits are too few.
fn widened(ticks: &[i64]) -> Vec<i128> {
    ticks.iter().map(|&length| length.into()).collect()
}

/// For sizes that the ruler had to round. Only the sizes rounded down, or not at all, may give the low end.
fn solve_rounded<const SEARCHES: bool>(
    sizes: &[&Num],
    capacity: &Num,
    ruler: &Ruler,
    floor: usize,
    clock: &Clock,
) -> (usize, Assignment) {
    let (down, up, ticks) = (widened(&ruler.down), widened(&ruler.up), i128::from(ruler.capacity));
    let (kinds, counts, _) = Kinds::group(&down, &ticks);
    let mut low = floor.max(kinds.martello_toth_bound(&counts));
    let (_, mut best) = solver::solve::<SEARCHES, _>(&up, &ticks, low, &clock.expired());

    // The solver takes only positive sizes, and a small fraction of an ε is rounded down to nothing.
    if low < best.bins && !clock.is_up() && !down.contains(&0) {
        let (bound, hopeful) = solver::solve::<SEARCHES, _>(&down, &ticks, low, &clock.first_half());
        low = bound;
        if hopeful.bins < best.bins && truly_fits(&hopeful, sizes, capacity, ruler, clock) {
            best = hopeful;
        }
    }
    if low < best.bins && can_be_added(sizes) {
        let (bound, exact) = solver::solve::<SEARCHES, _>(&over_one_denominator(sizes), capacity, low, clock);
        low = bound;
        best.keep_better(exact);
    } else if low < best.bins && !clock.is_up() {
        best.keep_better(solver::solve::<SEARCHES, _>(&up, &ticks, low, clock).1);
    }
    (low, best)
}

fn can_be_added(sizes: &[&Num]) -> bool {
    sizes.iter().map(|size| size.denominator_bits()).sum::<u64>() <= MOST_BITS
}

fn over_one_denominator(sizes: &[&Num]) -> Vec<Num> {
    // A sum keeps the least common denominator of its terms, even when its value is zero.
    let mut zero = Num::ZERO;
    for &size in sizes {
        zero = zero + size - size;
        if zero.denominator_bits() > MOST_BITS_IN_COMMON {
            zero = Num::ZERO;
            break;
        }
    }
    sizes.iter().map(|&size| size + &zero).collect()
}

/// Whether a packing of the sizes rounded down is confirmed, in the time left, to hold the true sizes.
fn truly_fits(packing: &Assignment, sizes: &[&Num], capacity: &Num, ruler: &Ruler, clock: &Clock) -> bool {
    let mut contents = vec![Vec::new(); packing.bins];
    for (item, &bin) in packing.bin_of.iter().enumerate() {
        contents[bin].push(item);
    }
    contents.iter().all(|items| {
        let at_most: i128 = items.iter().map(|&item| i128::from(ruler.up[item])).sum();
        if at_most <= ruler.capacity.into() {
            return true;
        }
        let terms: Vec<&Num> = items.iter().map(|&item| sizes[item]).collect();
        !clock.is_up() && can_be_added(&terms) && terms.into_iter().cloned().sum::<Num>() <= *capacity
    })
}
