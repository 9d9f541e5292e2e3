//! Whether some boxes fit one bin, by Moffitt and Pollack's search.
//!
//! Two boxes are apart exactly if one ends before the other starts, along some axis. The search chooses such a
//! separation for each pair, and never a coordinate. So it is the same in every dimension, and fine sizes cost it no
//! more than coarse ones.

use super::shapes::{Boxes, side_along};
use crate::optimum::Outcome;
use crate::optimum::clock::Budget;

/// Seeks the low corners, end to end, of boxes that are sorted largest first.
pub fn pack(boxes: &Boxes, budget: &mut Budget) -> Outcome<Vec<i64>> {
    let pairs: Vec<[usize; 2]> = (0..boxes.len()).flat_map(|b| (0..b).map(move |a| [a, b])).collect();
    let mut search = Search { boxes, are_cubes: boxes.are_cubes(), budget };
    search.separate(Gaps::new(boxes), &pairs)
}

/// The box `before` ends where the box `after` starts, or earlier.
#[derive(Clone, Copy)]
struct Separation {
    axis: usize,
    before: usize,
    after: usize,
}

/// For each axis and each two boxes, the least that the second's start can exceed the first's. It may be negative. The
/// bin's low wall counts as one more box.
#[derive(Clone)]
struct Gaps {
    wall: usize,
    least: Vec<i64>,
}

impl Gaps {
    /// The boxes lie in the bin. Of packings that are mirror images or exchange equal boxes, few are allowed.
    fn new(boxes: &Boxes) -> Self {
        let wall = boxes.len();
        let mut least = Vec::new();
        for axis in 0..boxes.dims {
            let play = |item: usize| boxes.capacity[side_along(axis)] - boxes.length(item, axis);
            let latest_start = |item: usize| match item {
                _ if item == wall => 0,
                0 => play(0) / 2,
                _ => play(item),
            };
            for from in 0..=wall {
                least.extend((0..=wall).map(|to| if from == to { 0 } else { -latest_start(from) }));
            }
        }
        let mut gaps = Self { wall, least };
        for item in (1..wall).filter(|&item| boxes.sides[item] == boxes.sides[item - 1]) {
            gaps.require(0, item - 1, item, 0);
        }
        gaps
    }

    fn index(&self, axis: usize, from: usize, to: usize) -> usize {
        (axis * (self.wall + 1) + from) * (self.wall + 1) + to
    }

    fn get(&self, axis: usize, from: usize, to: usize) -> i64 {
        self.least[self.index(axis, from, to)]
    }

    fn along(&self, axis: usize) -> &[i64] {
        &self.least[self.index(axis, 0, 0)..self.index(axis + 1, 0, 0)]
    }

    fn allows(&self, axis: usize, from: usize, to: usize, gap: i64) -> bool {
        gap + self.get(axis, to, from) <= 0
    }

    /// Adds a gap that is [allowed](Self::allows), and all that follows from it.
    fn require(&mut self, axis: usize, from: usize, to: usize, gap: i64) {
        for first in 0..=self.wall {
            let through = self.get(axis, first, from) + gap;
            if through <= self.get(axis, first, to) {
                continue;
            }
            for last in 0..=self.wall {
                let index = self.index(axis, first, last);
                self.least[index] = self.least[index].max(through + self.get(axis, to, last));
            }
        }
    }
}

struct Search<'a, 'clock> {
    boxes: &'a Boxes,
    are_cubes: bool,
    budget: &'a mut Budget<'clock>,
}

impl Search<'_, '_> {
    fn length(&self, separation: Separation) -> i64 {
        self.boxes.length(separation.before, separation.axis)
    }

    fn separations(&self, [a, b]: [usize; 2]) -> impl Iterator<Item = Separation> + use<> {
        let both_ways =
            move |axis| [Separation { axis, before: a, after: b }, Separation { axis, before: b, after: a }];
        (0..self.boxes.dims).flat_map(both_ways)
    }

    fn holds(&self, gaps: &Gaps, separation: Separation) -> bool {
        gaps.get(separation.axis, separation.before, separation.after) >= self.length(separation)
    }

    fn is_possible(&self, gaps: &Gaps, separation: Separation) -> bool {
        gaps.allows(separation.axis, separation.before, separation.after, self.length(separation))
    }

    fn impose(&self, gaps: &mut Gaps, separation: Separation) {
        gaps.require(separation.axis, separation.before, separation.after, self.length(separation));
    }

    /// Separates each pair that has only one way left. Gives the pairs that still have a choice, or nothing if some
    /// pair has no way.
    fn propagate(&mut self, gaps: &mut Gaps, pairs: &[[usize; 2]]) -> Option<Vec<[usize; 2]>> {
        let mut open = pairs.to_vec();
        loop {
            self.budget.spend(open.len());
            let mut has_changed = false;
            let mut kept = 0;
            for index in 0..open.len() {
                let pair = open[index];
                if self.separations(pair).any(|separation| self.holds(gaps, separation)) {
                    continue;
                }
                let mut possible = self.separations(pair).filter(|&separation| self.is_possible(gaps, separation));
                let (first, has_choice) = (possible.next()?, possible.next().is_some());
                if has_choice {
                    open[kept] = pair;
                    kept += 1;
                } else {
                    self.impose(gaps, first);
                    has_changed = true;
                }
            }
            open.truncate(kept);
            if !has_changed {
                return Some(open);
            }
        }
    }

    fn separate(&mut self, mut gaps: Gaps, pairs: &[[usize; 2]]) -> Outcome<Vec<i64>> {
        let Some(open) = self.propagate(&mut gaps, pairs) else { return Outcome::Impossible };
        let Some((&pair, others)) = open.split_first() else { return Outcome::Packed(self.corners(&gaps)) };
        if self.budget.is_spent() {
            return Outcome::Unsettled;
        }
        // An axis that so far is just like an earlier one offers nothing new.
        let is_twin = |axis| self.are_cubes && (0..axis).any(|earlier| gaps.along(earlier) == gaps.along(axis));
        let mut choices: Vec<(Separation, bool)> =
            self.separations(pair).map(|separation| (separation, is_twin(separation.axis))).collect();
        choices.sort_by_key(|&(_, is_twin)| is_twin);

        for (separation, is_twin) in choices {
            if !self.is_possible(&gaps, separation) {
                continue;
            }
            if !is_twin {
                let mut narrowed = gaps.clone();
                self.impose(&mut narrowed, separation);
                match self.separate(narrowed, others) {
                    Outcome::Impossible => {}
                    outcome => return outcome,
                }
            }
            // No packing has this separation, so the later choices may assume its opposite.
            if self.holds(&gaps, separation) {
                break;
            }
            gaps.require(separation.axis, separation.after, separation.before, 1 - self.length(separation));
        }
        Outcome::Impossible
    }

    /// Each box as near to the low walls as the gaps allow.
    fn corners(&self, gaps: &Gaps) -> Vec<i64> {
        let corner = |item| (0..self.boxes.dims).map(move |axis| gaps.get(axis, gaps.wall, item));
        (0..self.boxes.len()).flat_map(corner).collect()
    }
}
