//! The lines argument: the most weight that a bin of rectangles can hold.
//!
//! Draw the q − 1 level lines at the multiples of 1/q. An item just taller than 1/h crosses at least ⌊q/h⌋ of them, and
//! the widths along one line sum to at most 1. Contents that pass this test for every height's spacing may still not
//! pack, so the heaviest of them is an upper estimate, which is what the bound needs.

use super::Omit;
use super::omit::pattern_id;
use crate::number::Num;
use crate::sequences::{Adversary, Rectangles, bins, fit, groups};

/// Counts by batch, and their weight.
#[derive(Clone)]
pub struct Contents {
    pub counts: Vec<i64>,
    pub weight: Num,
}

fn id(counts: &[i64]) -> String {
    pattern_id(counts.iter().map(|&count| count as u128), true)
}

struct Search<'a> {
    input: &'a Rectangles,
    /// The batches that a heaviest bin needs, the opening one first. No two have the same height.
    batches: Vec<usize>,
    /// The same, widest first.
    by_width: Vec<usize>,
}

impl<'a> Search<'a> {
    fn new(input: &'a Rectangles, batches: Vec<usize>) -> Self {
        let mut by_width = batches.clone();
        by_width.sort_by_key(|&batch| std::cmp::Reverse(&input.stages()[batch].size.width));
        Self { input, batches, by_width }
    }

    fn width(&self, batch: usize) -> &Num {
        &self.input.stages()[batch].size.width
    }

    /// Whether the crossings fit on the lines of the spacing that goes with this batch's height.
    ///
    /// Filling each line widest first is exact here. Where several batches remain, a line holds one item near 1/2 and
    /// one near 1/4, or any three near 1/4, or four of the one batch that is below 1/4.
    fn fit_on_lines(&self, counts: &[i64], spacing: usize) -> bool {
        let lines = self.input.rows(spacing);
        let crossed = |&batch: &usize| (counts[batch] * crossings(self.input, spacing, batch)) as usize;
        let fill = |left: &[usize]| {
            let mut room = Num::ONE;
            let take = |(&batch, &left): (&usize, &usize)| {
                let count = fit(&room, self.width(batch)).min(left as i64);
                room -= &(self.width(batch) * count);
                count as usize
            };
            self.by_width.iter().zip(left).map(take).collect()
        };
        bins(&groups(self.by_width.iter().map(crossed).collect(), &fill)) <= lines as usize
    }

    fn passes(&self, counts: &[i64]) -> bool {
        self.batches.iter().all(|&spacing| self.fit_on_lines(counts, spacing))
    }

    /// Steps to the next counts of the later batches that pass, like an odometer. The opening batch stays as it is.
    fn advance(&self, counts: &mut [i64]) -> bool {
        self.batches[1..].iter().any(|&batch| {
            counts[batch] += 1;
            let passes = self.passes(counts);
            if !passes {
                counts[batch] = 0;
            }
            passes
        })
    }

    /// The most items of the opening batch that pass beside the others; `None` if that is under `least`.
    fn most_openers(&self, counts: &[i64], least: i64) -> Option<i64> {
        let (first, mut counts) = (self.batches[0], counts.to_vec());
        let (mut low, mut high) = (least - 1, self.input.rows(first) * fit(&Num::ONE, self.width(first)));
        // Most counts fail at the first try, and need no bisection.
        counts[first] = least;
        while low < high {
            if self.passes(&counts) {
                low = counts[first]
            } else {
                high = counts[first] - 1
            }
            counts[first] = (low + high + 1) / 2;
        }
        (low >= least).then_some(low)
    }
}

/// Whether a grid of the one batch's items fits in the place of an item of the other, and weighs as much.
fn dominates(input: &Rectangles, small: usize, large: usize) -> bool {
    let (part, whole) = (&input.stages()[small].size, &input.stages()[large].size);
    input.weight(small) * fit(&whole.width, &part.width) * fit(&whole.height, &part.height) >= *input.weight(large)
}

/// Those of these batches that no earlier one of them dominates. A heaviest bin needs no others.
pub fn undominated(input: &Rectangles, later: &[usize]) -> Vec<usize> {
    let needed =
        |&(index, &batch): &(usize, &usize)| !later[..index].iter().any(|&small| dominates(input, small, batch));
    later.iter().enumerate().filter(needed).map(|(_, &batch)| batch).collect()
}

/// How many of the level lines that go with one batch's height an item of another must cross.
pub fn crossings(input: &Rectangles, spacing: usize, batch: usize) -> i64 {
    (input.rows(spacing) + 1) / (input.rows(batch) + 1)
}

/// All the contents of these batches that pass, have an item of the first, and are no part of others that do.
pub fn fullest(input: &Rectangles, batches: &[usize]) -> Vec<Contents> {
    let search = Search::new(input, batches.to_vec());
    let (mut others, mut passing) = (vec![0; input.stages().len()], Vec::new());
    loop {
        if let Some(openers) = search.most_openers(&others, 1) {
            passing.push([&others[..batches[0]], &[openers], &others[batches[0] + 1..]].concat());
        }
        if !search.advance(&mut others) {
            break;
        }
    }
    let is_part =
        |part: &Vec<i64>| passing.iter().any(|other| other != part && part.iter().zip(other).all(|(a, b)| a <= b));
    let weighed = |counts: &Vec<i64>| Contents {
        counts: counts.clone(),
        weight: batches.iter().map(|&batch| input.weight(batch) * counts[batch]).sum(),
    };
    passing.iter().filter(|counts| !is_part(counts)).map(weighed).collect()
}

/// The heaviest contents with at least one item of the first of these batches. Among equals it has the most of those.
pub fn heaviest(input: &Rectangles, later: &[usize], omit: &Omit) -> Option<Contents> {
    let (search, first) = (Search::new(input, undominated(input, later)), later[0]);

    let mut best: Option<Contents> = None;
    let mut others = vec![0; input.stages().len()];
    loop {
        let weight: Num = search.batches.iter().map(|&batch| input.weight(batch) * others[batch]).sum();
        let least = best.as_ref().map_or(0, |best| ((&best.weight - &weight) / input.weight(first)).floor()).max(0) + 1;
        let with = |openers: i64| Contents {
            counts: [&others[..first], &[openers], &others[first + 1..]].concat(),
            weight: &weight + input.weight(first) * openers,
        };
        let mut heavier = (least..=search.most_openers(&others, least).unwrap_or(0)).rev().map(with);
        best = heavier.find(|contents| !omit.patterns.contains(&id(&contents.counts))).or(best);
        if !search.advance(&mut others) {
            return best;
        }
    }
}
