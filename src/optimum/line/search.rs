//! The complete search, which is Korf's bin completion: fill the bin of the largest item in each way, and go on.

use std::collections::HashMap;

use super::completions::{Demands, completions};
use super::kinds::{Kinds, Pattern, present, remove, restore};
use super::knapsack::Prices;
use super::length::Length;
use crate::optimum::Outcome;
use crate::optimum::clock::{Budget, Clock};

/// The search calls itself once for each bin, so more than this many might overflow the stack.
pub const MOST_BINS: usize = 500;

/// The most counts, over all the lists that are remembered as impossible.
const MOST_COUNTS_REMEMBERED: usize = 8_000_000;

pub struct Search<'a, L> {
    kinds: &'a Kinds<L>,
    /// With prices, a bin may waste only so much value, just as it may waste only so much room.
    pub prices: Option<Prices>,
    /// Lists, each with a number of bins that is too few. This also lets a search go on where the last one stopped.
    too_few: HashMap<Vec<usize>, usize>,
    /// The most completions that are tried for one bin.
    breadth: usize,
}

impl<'a, L: Length> Search<'a, L> {
    pub fn new(kinds: &'a Kinds<L>) -> Self {
        Self { kinds, prices: None, too_few: HashMap::new(), breadth: 0 }
    }

    /// Seeks a packing into `bins` bins or fewer, for about so many steps.
    pub fn pack(&mut self, counts: &[usize], bins: usize, steps: usize, clock: &Clock) -> Outcome<Vec<Pattern>> {
        if bins > MOST_BINS {
            return Outcome::Unsettled;
        }
        self.breadth = 64 + steps / (100 * bins.max(1));
        self.pack_rest(&mut counts.to_vec(), bins, &mut clock.budget(steps))
    }

    fn is_ruled_out(&self, counts: &[usize], bins: usize) -> bool {
        self.too_few.get(counts).is_some_and(|&too_few| bins <= too_few)
            || self.prices.as_ref().is_some_and(|prices| prices.bound(counts) > bins)
            || self.kinds.martello_toth_bound(counts) > bins
    }

    fn pack_rest(&mut self, counts: &mut [usize], bins: usize, budget: &mut Budget) -> Outcome<Vec<Pattern>> {
        let Some(largest) = present(counts).next() else { return Outcome::Packed(Vec::new()) };
        budget.spend(counts.len());
        if self.is_ruled_out(counts, bins) {
            return Outcome::Impossible;
        }
        let most_waste = self.kinds.capacity.times(bins).minus(&self.kinds.total(counts));
        counts[largest] -= 1;
        let least_value = self.prices.as_ref().map(|prices| {
            let in_other_bins = prices.best_value.saturating_mul(bins as u64 - 1);
            (prices, prices.total(counts).saturating_sub(in_other_bins))
        });
        let room = self.kinds.capacity.minus(&self.kinds.sizes[largest]);
        let ways = completions(self.kinds, counts, &room, &Demands { most_waste, least_value }, self.breadth, budget);

        let mut outcome = if ways.is_whole { Outcome::Impossible } else { Outcome::Unsettled };
        for mut pattern in ways.patterns {
            if budget.is_spent() {
                outcome = Outcome::Unsettled;
                break;
            }
            remove(&pattern, counts);
            let rest = self.pack_rest(counts, bins - 1, budget);
            restore(&pattern, counts);
            match rest {
                Outcome::Packed(mut packing) => {
                    pattern.push((largest, 1));
                    packing.push(pattern);
                    outcome = Outcome::Packed(packing);
                    break;
                }
                Outcome::Unsettled => outcome = Outcome::Unsettled,
                Outcome::Impossible => {}
            }
        }
        counts[largest] += 1;
        if matches!(outcome, Outcome::Impossible) && self.too_few.len() * counts.len() < MOST_COUNTS_REMEMBERED {
            self.too_few.insert(counts.to_vec(), bins);
        }
        outcome
    }
}
