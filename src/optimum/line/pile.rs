//! Two methods that take bin after bin from a pile of items: Martello and Toth's reduction, and minimum slack.

use std::collections::BTreeSet;
use std::iter::repeat_n;

use super::kinds::{Kinds, Pattern, present};
use super::length::Length;
use crate::optimum::clock::Clock;

/// The items that are not yet packed.
struct Pile<'a, L> {
    kinds: &'a Kinds<L>,
    counts: Vec<usize>,
    present: BTreeSet<usize>,
}

impl<'a, L: Length> Pile<'a, L> {
    fn new(kinds: &'a Kinds<L>, counts: &[usize]) -> Self {
        Self { kinds, counts: counts.to_vec(), present: present(counts).collect() }
    }

    fn take(&mut self, kind: usize, copies: usize) {
        self.counts[kind] -= copies;
        if self.counts[kind] == 0 {
            self.present.remove(&kind);
        }
    }

    /// The kinds from `first` on that fit in `room`, largest first.
    fn fitting(&self, room: &L, first: usize) -> impl Iterator<Item = usize> + use<'_, L> {
        self.present.range(self.kinds.first_within(room).max(first)..).copied()
    }

    /// The best bin for an item of this kind, if one companion or none is surely best.
    fn dominant_bin(&self, kind: usize) -> Option<Pattern> {
        let sizes = &self.kinds.sizes;
        let room = self.kinds.capacity.minus(&sizes[kind]);
        let others = |other: usize| repeat_n(other, self.counts[other] - usize::from(other == kind));
        let Some(companion) = self.fitting(&room, 0).flat_map(others).next() else { return Some(vec![(kind, 1)]) };
        let mut smallest = self.present.iter().rev().copied().flat_map(others);
        let two_fit = smallest.next().zip(smallest.next()).is_some_and(|(a, b)| sizes[a].plus(&sizes[b]) <= room);
        (sizes[companion] == room || !two_fit).then(|| vec![(kind, 1), (companion, 1)])
    }

    /// Fills `room` with one item of the kind `first`, and then with the largest that fit. Gives the room left too.
    fn fill(&self, room: &L, first: usize) -> (L, Pattern) {
        let mut room = room.minus(&self.kinds.sizes[first]);
        let mut pattern = vec![(first, 1)];
        let mut from = if self.counts[first] > 1 { first } else { first + 1 };
        while let Some(kind) = self.fitting(&room, from).next() {
            let size = &self.kinds.sizes[kind];
            let copies = size.copies_within(&room, self.counts[kind] - usize::from(kind == first));
            room = room.minus(&size.times(copies));
            pattern.push((kind, copies));
            from = kind + 1;
        }
        (room, pattern)
    }
}

/// Martello and Toth's reduction: bins that some best packing has, and the counts that remain.
///
/// If an item's largest possible companion fills the bin, or no two items can join it, then whatever else shares its
/// bin can change places with that companion.
pub fn reduce<L: Length>(kinds: &Kinds<L>, counts: &[usize], clock: &Clock) -> (Vec<Pattern>, Vec<usize>) {
    let mut pile = Pile::new(kinds, counts);
    let mut bins = Vec::new();
    let mut budget = clock.budget(usize::MAX);
    for kind in 0..counts.len() {
        while pile.counts[kind] > 0
            && budget.spend(8)
            && let Some(bin) = pile.dominant_bin(kind)
        {
            bin.iter().for_each(|&(kind, copies)| pile.take(kind, copies));
            bins.push(bin);
        }
    }
    (bins, pile.counts)
}

/// Gives the largest item the fullest of several bins, and repeats, after Gupta and Ho. With no `tries` beyond the
/// first it is First Fit Decreasing. Gives nothing if time runs out.
pub fn minimum_slack<L: Length>(
    kinds: &Kinds<L>,
    counts: &[usize],
    tries: usize,
    clock: &Clock,
) -> Option<Vec<Pattern>> {
    let mut pile = Pile::new(kinds, counts);
    let mut bins = Vec::new();
    let mut budget = clock.budget(usize::MAX);
    while let Some(&largest) = pile.present.first() {
        pile.take(largest, 1);
        let room = kinds.capacity.minus(&kinds.sizes[largest]);
        // After the largest companion, only one that leaves room for a third item can do better.
        let smallest = &kinds.sizes[pile.present.last().copied().unwrap_or(largest)];
        let companions = pile.fitting(&room, 0).take(1).chain(pile.fitting(&room.minus(smallest), 0).take(tries));
        let (mut least_slack, mut bin) = (room.clone(), Vec::new());
        for companion in companions {
            let (slack, pattern) = pile.fill(&room, companion);
            if !budget.spend(8 * pattern.len()) {
                return None;
            }
            if slack < least_slack {
                (least_slack, bin) = (slack, pattern);
            }
            if least_slack == L::ZERO {
                break;
            }
        }
        bin.iter().for_each(|&(kind, copies)| pile.take(kind, copies));
        bin.push((largest, 1));
        bins.push(bin);
    }
    Some(bins)
}
