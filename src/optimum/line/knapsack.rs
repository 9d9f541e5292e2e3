//! The most valuable bin, when each kind has a price: quickly in floats, and exactly in whole numbers.

use super::kinds::{Kinds, Pattern, present};
use super::length::Length;
use crate::optimum::clock::{Budget, Clock};

/// A bin is worth adding to the pattern program if its value is above this. The rest is rounding.
pub const WORTHWHILE: f64 = 1.0 + 1e-9;

/// The quick search takes this many steps if it has found a worthwhile bin, and the greater number if it has not.
const STEPS_WITH_A_FIND: usize = 2000;
const MOST_STEPS: usize = 40_000;

/// The exact search gives up when it has stored this many partial bins.
const MOST_PARTIAL_BINS: usize = 2_000_000;

/// What a float price of 1 becomes as a whole number.
const WHOLE_PRICE: f64 = (1u64 << 40) as f64;

pub enum Pricing {
    Worthwhile(Pattern),
    NoneExists,
    NoneFound,
}

struct Offer {
    kind: usize,
    price: f64,
    /// The price for a unit of length.
    density: f64,
}

/// Branch and bound over the kinds, densest first.
struct QuickSearch<'a, L> {
    kinds: &'a Kinds<L>,
    counts: &'a [usize],
    offers: Vec<Offer>,
    chosen: Pattern,
    best: Option<Pattern>,
    best_value: f64,
    steps: usize,
}

/// Seeks a worthwhile bin, for a limited number of steps.
pub fn worthwhile_bin<L: Length>(kinds: &Kinds<L>, counts: &[usize], prices: &[f64]) -> Pricing {
    let offer = |kind: usize| {
        let density = prices[kind] / kinds.sizes[kind].estimate().max(1e-100);
        Offer { kind, price: prices[kind], density }
    };
    let mut offers: Vec<Offer> = present(counts).filter(|&kind| prices[kind] > 1e-12).map(offer).collect();
    offers.sort_by(|a, b| b.density.total_cmp(&a.density));
    let mut search =
        QuickSearch { kinds, counts, offers, chosen: Vec::new(), best: None, best_value: WORTHWHILE, steps: 0 };
    search.extend(0, &kinds.capacity, 0.0);
    match search.best {
        Some(pattern) => Pricing::Worthwhile(pattern),
        None if search.steps < MOST_STEPS => Pricing::NoneExists,
        None => Pricing::NoneFound,
    }
}

impl<L: Length> QuickSearch<'_, L> {
    fn is_tired(&self) -> bool {
        self.steps >= if self.best.is_some() { STEPS_WITH_A_FIND } else { MOST_STEPS }
    }

    fn extend(&mut self, first: usize, room: &L, value: f64) {
        if value > self.best_value {
            (self.best, self.best_value) = (Some(self.chosen.clone()), value);
        }
        let room_estimate = room.estimate().max(1e-90);
        for index in first..self.offers.len() {
            let Offer { kind, price, density } = self.offers[index];
            if value + room_estimate * density <= self.best_value {
                return;
            }
            self.steps += 1;
            let size = &self.kinds.sizes[kind];
            if size > room {
                continue;
            }
            for copies in (1..=size.copies_within(room, self.counts[kind])).rev() {
                if self.is_tired() {
                    return;
                }
                self.steps += 1;
                self.chosen.push((kind, copies));
                self.extend(index + 1, &room.minus(&size.times(copies)), value + price * copies as f64);
                self.chosen.pop();
            }
        }
    }
}

/// Whole prices for the kinds, with the exact value of the most valuable bin.
///
/// Whatever the prices are, a list needs at least its total value over that of the best bin. So the floats that they
/// came from can make this bound weak, but not wrong.
pub struct Prices {
    pub of_kind: Vec<u64>,
    pub best_value: u64,
    pub best_bin: Pattern,
}

impl Prices {
    /// Rounds float prices and solves their knapsack, unless that takes too much time or memory.
    ///
    /// As in Horowitz and Sahni's method, each half of the items gives a list of partial bins, and the best bin joins
    /// one from each list. So 30 items make two lists of at most 2¹⁵, however many digits their sizes have.
    pub fn confirm<L: Length>(kinds: &Kinds<L>, counts: &[usize], prices: &[f64], clock: &Clock) -> Option<Self> {
        let of_kind: Vec<u64> = prices.iter().map(|price| (price.clamp(0.0, 1.0) * WHOLE_PRICE) as u64).collect();
        let mut budget = clock.budget(usize::MAX);
        let mut additions = Vec::new();
        let empty = PartialBin { size: L::ZERO, value: 0, last_addition: None };
        let mut halves = [vec![empty.clone()], vec![empty]];
        for (turn, (kind, copies)) in bundles(kinds, counts, &of_kind).into_iter().enumerate() {
            let size = kinds.sizes[kind].times(copies);
            let bundle = Bundle { kind, copies, size, value: of_kind[kind] * copies as u64 };
            halves[turn % 2] = with_bundle(&halves[turn % 2], &bundle, &kinds.capacity, &mut additions, &mut budget)?;
        }

        let [left, right] = &halves;
        let mut partner = right.len() - 1;
        let mut best = [&left[0], &right[0]];
        for part in left {
            let room = kinds.capacity.minus(&part.size);
            while right[partner].size > room {
                partner -= 1;
            }
            if part.value + right[partner].value > best[0].value + best[1].value {
                best = [part, &right[partner]];
            }
        }
        Some(Self { of_kind, best_value: best[0].value + best[1].value, best_bin: contents(best, &additions) })
    }

    pub fn total(&self, counts: &[usize]) -> u64 {
        self.of_kind.iter().zip(counts).map(|(price, &count)| price * count as u64).sum()
    }

    /// The bins that these items need at least.
    pub fn bound(&self, counts: &[usize]) -> usize {
        self.total(counts).div_ceil(self.best_value.max(1)) as usize
    }
}

/// Some copies of one kind, which a bin takes all together or not at all.
struct Bundle<L> {
    kind: usize,
    copies: usize,
    size: L,
    value: u64,
}

#[derive(Clone)]
struct PartialBin<L> {
    size: L,
    value: u64,
    last_addition: Option<u32>,
}

/// A link in the chain of bundles that make up a partial bin.
struct Addition {
    kind: u32,
    copies: u32,
    previous: Option<u32>,
}

/// Splits each kind that has a price into bundles of 1, 2, 4, … copies, from which any count can be made up.
fn bundles<L: Length>(kinds: &Kinds<L>, counts: &[usize], prices: &[u64]) -> Vec<(usize, usize)> {
    let mut bundles = Vec::new();
    for kind in present(counts).filter(|&kind| prices[kind] > 0) {
        let mut left = kinds.sizes[kind].copies_within(&kinds.capacity, counts[kind]);
        let mut copies = 1;
        while left > 0 {
            bundles.push((kind, copies));
            left -= copies;
            copies = left.min(2 * copies);
        }
    }
    bundles
}

/// Merges the partial bins without the bundle and with it. Both sizes and values rise along a list, since a partial
/// bin that is larger than another and worth no more is of no use.
fn with_bundle<L: Length>(
    bins: &[PartialBin<L>],
    bundle: &Bundle<L>,
    capacity: &L,
    additions: &mut Vec<Addition>,
    budget: &mut Budget,
) -> Option<Vec<PartialBin<L>>> {
    let is_useful = |merged: &[PartialBin<L>], value| merged.last().is_none_or(|last| value > last.value);
    let mut merged = Vec::with_capacity(2 * bins.len());
    let mut without = bins.iter().peekable();
    for base in bins {
        let (size, value) = (base.size.plus(&bundle.size), base.value + bundle.value);
        if size > *capacity {
            break;
        }
        while let Some(bin) = without.next_if(|bin| bin.size < size || (bin.size == size && bin.value >= value)) {
            if is_useful(&merged, bin.value) {
                merged.push(bin.clone());
            }
        }
        if is_useful(&merged, value) {
            merged.push(PartialBin { size, value, last_addition: Some(additions.len() as u32) });
            let (kind, copies) = (bundle.kind as u32, bundle.copies as u32);
            additions.push(Addition { kind, copies, previous: base.last_addition });
        }
        if !budget.spend(1) || additions.len() > MOST_PARTIAL_BINS {
            return None;
        }
    }
    let best_so_far = merged.last().map(|last| last.value);
    merged.extend(without.filter(|bin| Some(bin.value) > best_so_far).cloned());
    Some(merged)
}

/// The pattern that two partial bins make together, with each kind named once.
fn contents<L>(parts: [&PartialBin<L>; 2], additions: &[Addition]) -> Pattern {
    let mut pattern: Pattern = Vec::new();
    for part in parts {
        let mut link = part.last_addition;
        while let Some(addition) = link.map(|index| &additions[index as usize]) {
            let (kind, copies) = (addition.kind as usize, addition.copies as usize);
            match pattern.iter_mut().find(|(known, _)| *known == kind) {
                Some((_, total)) => *total += copies,
                None => pattern.push((kind, copies)),
            }
            link = addition.previous;
        }
    }
    pattern
}
