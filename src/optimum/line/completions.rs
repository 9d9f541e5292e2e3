//! The ways to complete the bin of the largest item, leaving out those that waste too much or that another dominates.
//!
//! A completion is dominated if an item outside it could join it, or could take the place of one smaller item or of two
//! that together are no larger. Making that exchange in a packing gives another packing, so the search loses nothing.

use super::kinds::{Kinds, Pattern, present};
use super::knapsack::Prices;
use super::length::Length;
use crate::optimum::clock::Budget;

/// The most subsets in the table of small items.
const MOST_SUBSETS: usize = 1 << 15;

/// The table is used only if all but this many items are too large to go unnoticed in the room that may be wasted.
/// Otherwise most of its subsets would be dominated.
const MOST_TINY_ITEMS: usize = 4;

/// What a bin must achieve, if the rest of the items are to fit the rest of the bins.
pub struct Demands<'a, L> {
    pub most_waste: L,
    /// Prices, and the least value at them.
    pub least_value: Option<(&'a Prices, u64)>,
}

pub struct Completions {
    /// The fullest first.
    pub patterns: Vec<Pattern>,
    /// Whether these are all that there are.
    pub is_whole: bool,
}

/// A subset of the small items. Its `code` has a digit for each small kind: the number of copies.
#[derive(Clone)]
struct Subset<L> {
    size: L,
    code: usize,
}

struct Enumeration<'a, 'clock, L> {
    kinds: &'a Kinds<L>,
    counts: &'a [usize],
    demands: &'a Demands<'a, L>,
    /// The kinds that fit, largest first. The first `branched` are branched on, and the rest are in `subsets`.
    candidates: Vec<usize>,
    branched: usize,
    /// The total size of the candidates from each place on.
    remaining: Vec<L>,
    /// In order of size. Looking up the ones that fill the room is the "meet in the middle" of Horowitz and Sahni.
    subsets: Vec<Subset<L>>,
    chosen: Pattern,
    found: Vec<(L, Pattern)>,
    most: usize,
    budget: &'a mut Budget<'clock>,
}

/// Lists up to `most` ways to fill `room` from `counts`.
pub fn completions<L: Length>(
    kinds: &Kinds<L>,
    counts: &[usize],
    room: &L,
    demands: &Demands<L>,
    most: usize,
    budget: &mut Budget,
) -> Completions {
    let first = kinds.first_within(room);
    let candidates: Vec<usize> = present(counts).filter(|&kind| kind >= first).collect();
    let mut remaining = vec![L::ZERO; candidates.len() + 1];
    for (place, &kind) in candidates.iter().enumerate().rev() {
        remaining[place] = remaining[place + 1].plus(&kinds.sizes[kind].times(counts[kind]));
    }
    let mut enumeration = Enumeration {
        kinds,
        counts,
        demands,
        branched: candidates.len(),
        candidates,
        remaining,
        subsets: vec![Subset { size: L::ZERO, code: 0 }],
        chosen: Vec::new(),
        found: Vec::new(),
        most,
        budget,
    };
    enumeration.tabulate_small_items(room);
    enumeration.extend(0, room, kinds.capacity.clone(), None);

    let is_whole = !enumeration.must_stop();
    enumeration.found.sort_by(|a, b| a.0.cmp(&b.0));
    Completions { patterns: enumeration.found.into_iter().map(|(_, pattern)| pattern).collect(), is_whole }
}

impl<L: Length> Enumeration<'_, '_, L> {
    fn must_stop(&self) -> bool {
        self.found.len() >= self.most || self.budget.is_spent()
    }

    /// Moves the smaller half of the candidates into the table, or as many as it holds.
    fn tabulate_small_items(&mut self, room: &L) {
        let tiny_items: usize = self.counts[self.kinds.first_within(&self.demands.most_waste)..].iter().sum();
        if tiny_items > MOST_TINY_ITEMS {
            return;
        }
        let mut codes = 1;
        while 2 * self.branched > self.candidates.len() + 1 {
            let kind = self.candidates[self.branched - 1];
            let (size, count) = (&self.kinds.sizes[kind], self.counts[kind]);
            if count + 1 > MOST_SUBSETS / codes {
                break;
            }
            let without = self.subsets.len();
            for copies in 1..=size.copies_within(room, count) {
                let added = size.times(copies);
                let with = |base: &Subset<L>| Subset { size: base.size.plus(&added), code: base.code + copies * codes };
                let fitting: Vec<_> =
                    self.subsets[..without].iter().map(with).take_while(|s| s.size <= *room).collect();
                self.subsets.extend(fitting);
            }
            self.subsets.sort_by(|a, b| a.size.cmp(&b.size));
            self.budget.spend(self.subsets.len());
            codes *= count + 1;
            self.branched -= 1;
        }
    }

    /// Tries the candidates from the place `first` on. To be undominated, the bin must in the end waste less than
    /// `waste_below`. `passed_over` is the smallest kind so far that has a copy outside the bin.
    fn extend(&mut self, first: usize, room: &L, mut waste_below: L, mut passed_over: Option<usize>) {
        let sizes = &self.kinds.sizes;
        for place in first..self.branched {
            let kind = self.candidates[place];
            if !self.budget.spend(1) {
                return;
            }
            if sizes[kind] > *room {
                continue;
            }
            let least_waste = room.minus(&self.remaining[place]);
            if least_waste > self.demands.most_waste || least_waste >= waste_below {
                return;
            }
            let gain_by_exchange = passed_over.map(|larger| sizes[larger].minus(&sizes[kind]));
            let with_kind = gain_by_exchange.map_or(waste_below.clone(), |gain| gain.min(waste_below.clone()));
            for copies in (1..=sizes[kind].copies_within(room, self.counts[kind])).rev() {
                let rest = room.minus(&sizes[kind].times(copies));
                self.chosen.push((kind, copies));
                if copies < self.counts[kind] {
                    self.extend(place + 1, &rest, with_kind.clone().min(sizes[kind].clone()), Some(kind));
                } else {
                    self.extend(place + 1, &rest, with_kind.clone(), passed_over);
                }
                self.chosen.pop();
                if self.must_stop() {
                    return;
                }
            }
            waste_below = waste_below.min(sizes[kind].clone());
            passed_over = Some(kind);
        }
        self.finish_from_table(room, &waste_below);
    }

    fn finish_from_table(&mut self, room: &L, waste_below: &L) {
        self.budget.spend(1);
        let fitting = self.subsets.partition_point(|subset| subset.size <= *room);
        for index in (0..fitting).rev() {
            let waste = room.minus(&self.subsets[index].size);
            if waste > self.demands.most_waste || waste >= *waste_below || self.must_stop() {
                return;
            }
            let pattern = self.chosen_with(self.subsets[index].code);
            self.budget.spend(4 + pattern.len() * pattern.len());
            if self.is_valuable(&pattern) && !self.is_dominated(&pattern, &waste) {
                self.found.push((waste, pattern));
            }
        }
    }

    /// The items chosen so far and those of a subset, in order of kind.
    fn chosen_with(&self, mut code: usize) -> Pattern {
        let mut pattern = self.chosen.clone();
        for &kind in self.candidates[self.branched..].iter().rev() {
            let digits = self.counts[kind] + 1;
            if !code.is_multiple_of(digits) {
                pattern.push((kind, code % digits));
            }
            code /= digits;
        }
        pattern[self.chosen.len()..].reverse();
        pattern
    }

    fn is_valuable(&self, pattern: &Pattern) -> bool {
        self.demands.least_value.is_none_or(|(prices, least)| {
            pattern.iter().map(|&(kind, copies)| prices.of_kind[kind] * copies as u64).sum::<u64>() >= least
        })
    }

    fn is_dominated(&self, pattern: &Pattern, waste: &L) -> bool {
        let sizes = &self.kinds.sizes;
        let copies_inside = |kind| pattern.binary_search_by_key(&kind, |entry| entry.0).map_or(0, |at| pattern[at].1);
        // The largest item outside the bin that would fit once `freed` was taken out.
        let replacement = |freed: &L| {
            let first = self.kinds.first_within(&freed.plus(waste));
            (first..sizes.len()).find(|&kind| self.counts[kind] > copies_inside(kind)).map(|kind| &sizes[kind])
        };
        if replacement(&L::ZERO).is_some() {
            return true;
        }
        pattern.iter().enumerate().any(|(place, &(kind, copies))| {
            let size = &sizes[kind];
            let partners = &pattern[if copies > 1 { place } else { place + 1 }..];
            let mut pairs = partners.iter().map(|&(partner, _)| size.plus(&sizes[partner]));
            replacement(size) > Some(size) || pairs.any(|pair| replacement(&pair) >= Some(&pair))
        })
    }
}
