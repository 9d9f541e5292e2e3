//! The order in which the line's methods are tried: the cheapest first, and each only while the interval is open.

use std::iter::repeat_n;

use super::any_fit::{Assignment, Fit, first_fit, fit_by_room};
use super::dive::dive;
use super::kinds::{Kinds, Pattern, present};
use super::knapsack::Prices;
use super::length::Length;
use super::pile::{minimum_slack, reduce};
use super::program::Program;
use super::search::{MOST_BINS, Search};
use crate::optimum::Outcome;
use crate::optimum::clock::Clock;

/// A longer list gets Best Fit and Worst Fit only while time remains.
const MOST_ITEMS_FOR_EVERY_FIT: usize = 200_000;

/// The pattern program and the search take no more kinds than this. The program keeps a square matrix of that side.
const MOST_KINDS: usize = 1200;

/// A list up to this long is likely to be settled by the search alone, so the search gets a long turn first.
const SHORT_LIST: usize = 40;
const STEPS_FOR_A_SHORT_LIST: usize = 2_000_000;

/// The search's first turn between dives. Each later turn is longer by as much.
const STEPS_A_TURN: usize = 100_000;

/// Gives a number of bins that positive `sizes` need, which is at least `floor`, and the best packing found.
pub fn solve<const SEARCHES: bool, L: Length>(
    sizes: &[L],
    capacity: &L,
    floor: usize,
    clock: &Clock,
) -> (usize, Assignment) {
    let (kinds, counts, order) = Kinds::group(sizes, capacity);
    let low = floor.max(kinds.martello_toth_bound(&counts));

    // First Fit leaves at most one bin half empty.
    let most_bins = 2 * kinds.total(&counts).in_bins(capacity) + 1;
    let decreasing: Vec<L> =
        kinds.sizes.iter().zip(&counts).flat_map(|(size, &count)| repeat_n(size, count)).cloned().collect();
    let mut best = first_fit(&decreasing, capacity, most_bins).unsorted(&order);
    // A list may have been made from its best packing, so the order of arrival is worth trying too.
    if low < best.bins {
        best.keep_better(first_fit(sizes, capacity, most_bins));
    }
    let may_go_on = |best: &Assignment| low < best.bins && (sizes.len() <= MOST_ITEMS_FOR_EVERY_FIT || !clock.is_up());
    if may_go_on(&best) {
        best.keep_better(fit_by_room(&decreasing, capacity, Fit::Best).unsorted(&order));
    }
    for fit in [Fit::Best, Fit::Worst] {
        if may_go_on(&best) {
            best.keep_better(fit_by_room(sizes, capacity, fit));
        }
    }
    if !SEARCHES || low >= best.bins || clock.is_up() {
        return (low, best);
    }

    let (low, better) = reduce_and_narrow(&kinds, &counts, low, best.bins, clock);
    (low, better.map_or(best, |bins| assign(&bins, &counts).unsorted(&order)))
}

/// Gives the new low end, and a packing with fewer than `high` bins if it finds one.
fn reduce_and_narrow<L: Length>(
    kinds: &Kinds<L>,
    counts: &[usize],
    low: usize,
    high: usize,
    clock: &Clock,
) -> (usize, Option<Vec<Pattern>>) {
    let (fixed, counts) = reduce(kinds, counts, clock);
    let left: Vec<usize> = present(&counts).collect();
    let sizes = left.iter().map(|&kind| kinds.sizes[kind].clone()).collect();
    let kinds = Kinds { capacity: kinds.capacity.clone(), sizes };
    let counts: Vec<usize> = left.iter().map(|&kind| counts[kind]).collect();

    let low = low.saturating_sub(fixed.len()).max(kinds.martello_toth_bound(&counts));
    let mut interval = Interval { low, high: high - fixed.len(), packing: None };
    interval.narrow(&kinds, &counts, clock);

    let low = fixed.len() + interval.low;
    let in_first_kinds = |bin: Pattern| bin.into_iter().map(|(kind, copies)| (left[kind], copies)).collect();
    (low, interval.packing.map(|bins| bins.into_iter().map(in_first_kinds).chain(fixed).collect()))
}

/// Turns patterns into a bin for each item of the list in order of kind.
fn assign(bins: &[Pattern], counts: &[usize]) -> Assignment {
    let mut next_item = Vec::with_capacity(counts.len());
    let mut items = 0;
    for count in counts {
        next_item.push(items);
        items += count;
    }
    let mut bin_of = vec![0; items];
    for (bin, pattern) in bins.iter().enumerate() {
        for &(kind, copies) in pattern {
            bin_of[next_item[kind]..][..copies].fill(bin);
            next_item[kind] += copies;
        }
    }
    Assignment { bins: bins.len(), bin_of }
}

struct Interval {
    low: usize,
    high: usize,
    /// The packing with `high` bins, once that has fallen.
    packing: Option<Vec<Pattern>>,
}

impl Interval {
    fn is_open(&self, clock: &Clock) -> bool {
        self.low < self.high && !clock.is_up()
    }

    fn offer(&mut self, packing: Option<Vec<Pattern>>) {
        if let Some(bins) = packing.filter(|bins| bins.len() < self.high) {
            self.high = bins.len();
            self.packing = Some(bins);
        }
    }

    /// Searches for a packing at the low end, and raises that end for as long as there is none.
    fn search<L: Length>(&mut self, search: &mut Search<L>, counts: &[usize], steps: usize, clock: &Clock) {
        while self.is_open(clock) {
            match search.pack(counts, self.low, steps, clock) {
                Outcome::Packed(bins) => self.offer(Some(bins)),
                Outcome::Impossible => self.low += 1,
                Outcome::Unsettled => break,
            }
        }
    }

    fn narrow<L: Length>(&mut self, kinds: &Kinds<L>, counts: &[usize], clock: &Clock) {
        for tries in [4, 32, 1024] {
            if self.is_open(clock) {
                self.offer(minimum_slack(kinds, counts, tries, clock));
            }
        }
        if counts.len() > MOST_KINDS {
            return;
        }
        let mut search = Search::new(kinds);
        let is_short = counts.iter().sum::<usize>() <= SHORT_LIST;
        self.search(&mut search, counts, if is_short { STEPS_FOR_A_SHORT_LIST } else { STEPS_A_TURN }, clock);
        if !self.is_open(clock) {
            return;
        }

        let mut program = Program::new(kinds);
        let Some(root) = program.solve(counts, clock) else { return };
        search.prices = Prices::confirm(kinds, counts, &root.prices, clock);
        if let Some(prices) = &search.prices {
            self.low = self.low.max(prices.bound(counts));
        }
        let can_move = |interval: &Self| root.rounded_up() < interval.high || interval.low <= MOST_BINS;
        let mut turn = 0;
        while self.is_open(clock) && can_move(self) {
            self.offer(dive(kinds, counts, &mut program, &root, self.high, turn, clock));
            turn += 1;
            self.search(&mut search, counts, STEPS_A_TURN.saturating_mul(turn), clock);
        }
    }
}
