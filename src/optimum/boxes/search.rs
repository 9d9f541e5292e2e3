//! The exact search for boxes: try each bin for each item, largest first, and ask whether the bin still holds them all.
//!
//! It works on the sides rounded down, so that "impossible" is always true, and confirms a packing in exact numbers.

use std::collections::HashMap;

use super::dual_feasible::{WHOLE, for_each_weighting};
use super::shapes::Boxes;
use super::{max_rects, one_bin, scales};
use crate::model::{Items, Size, Space};
use crate::number::Num;
use crate::optimum::Outcome;
use crate::optimum::clock::{Budget, Clock};
use crate::packers::Position;

/// A set of items, with a bit for each.
type Set = u64;

/// Of a longer list only this many of the largest items are searched, which can still raise the low end.
const MOST_ITEMS: usize = Set::BITS as usize;

/// A bin with more items than this is left to the heuristic and the bounds.
const MOST_ITEMS_IN_A_BIN: usize = 24;

/// About how many choices of dual feasible functions each set is tested with.
const WEIGHTINGS: usize = 900;

/// The steps for one set, and for all the sets together, at an effort of 1.
const STEPS_A_SET: usize = 20_000;
const STEPS_IN_ALL: usize = 100_000;

/// The most conservative scales that one set is tested with in a turn, and the steps that each counts as.
const MOST_SCALES_TRIED: usize = 128;
const STEPS_A_SCALE: usize = 5000;

const MOST_SETS_REMEMBERED: usize = 500_000;

type Plan = Vec<(usize, Position)>;

pub struct Search {
    /// The items searched, largest first, each with its place in the list and its exact size.
    boxes: Boxes,
    originals: Vec<(usize, Size)>,
    is_whole_list: bool,
    /// The items' volumes under dual feasible functions.
    weightings: Vec<Vec<u64>>,
    /// For each set that has been tried in one bin, the outcome, with the items' low corners.
    tried: HashMap<Set, Outcome<Vec<i64>>>,
}

/// One turn of the search.
struct Turn<'a> {
    most_bins: usize,
    bins: Vec<Set>,
    effort: usize,
    budget: Budget<'a>,
    clock: Clock<'a>,
}

fn members(set: Set) -> impl Iterator<Item = usize> {
    let without_lowest = |rest: &Set| Some(rest & rest.wrapping_sub(1));
    let rests = std::iter::successors(Some(set), without_lowest).take_while(|&rest| rest != 0);
    rests.map(|rest| rest.trailing_zeros() as usize)
}

impl Search {
    /// `down` holds the items' sides rounded down.
    pub fn new(space: &Space, items: &Items, down: &Boxes) -> Self {
        let mut order: Vec<usize> = (0..down.len()).collect();
        order.sort_by(|&a, &b| down.volume(b).total_cmp(&down.volume(a)).then(down.sides[b].cmp(&down.sides[a])));
        order.truncate(MOST_ITEMS);
        let boxes = down.select(order.iter().copied());
        let originals = order.iter().map(|&item| (item, space.normalise(&items.get(item)))).collect();
        let mut weightings = Vec::new();
        for_each_weighting(&boxes, WEIGHTINGS, |volumes| weightings.push(volumes.to_vec()));
        weightings.sort_unstable();
        weightings.dedup();
        Self { boxes, originals, is_whole_list: order.len() == items.len(), weightings, tried: HashMap::new() }
    }

    /// Seeks a plan with `most_bins` bins or fewer. The steps that it takes are in proportion to `effort`.
    pub fn pack(&mut self, most_bins: usize, effort: usize, clock: &Clock) -> Outcome<Plan> {
        if !self.is_whole_list && most_bins >= MOST_ITEMS {
            return Outcome::Unsettled;
        }
        self.tried.retain(|_, outcome| !matches!(outcome, Outcome::Unsettled));
        let budget = clock.budget(STEPS_IN_ALL.saturating_mul(effort));
        self.place(0, 0, &mut Turn { most_bins, bins: Vec::new(), effort, budget, clock: *clock })
    }

    /// Places the items from `item` on. The one before it went into `last_bin`.
    fn place(&mut self, item: usize, last_bin: usize, turn: &mut Turn) -> Outcome<Plan> {
        if item == self.boxes.len() {
            if !self.is_whole_list {
                // The largest items may well fit, so this turn can prove nothing.
                turn.budget.give_up();
                return Outcome::Unsettled;
            }
            return self.plan(turn).map_or(Outcome::Unsettled, Outcome::Packed);
        }
        // Equal items go into bins in order, and of the empty bins only the first is tried.
        let first_bin = if self.repeats(item) { last_bin } else { 0 };
        let open_bins = turn.bins.len();
        let mut outcome = Outcome::Impossible;
        for bin in first_bin..turn.most_bins.min(open_bins + 1) {
            if !turn.budget.spend(4) {
                return Outcome::Unsettled;
            }
            if bin == open_bins {
                turn.bins.push(0);
            }
            turn.bins[bin] |= 1 << item;
            // A set that is unsettled may fit, so the search goes on with it. It may yet fail for another reason.
            if !matches!(self.try_set(turn.bins[bin], turn), Outcome::Impossible) {
                match self.place(item + 1, bin, turn) {
                    Outcome::Packed(plan) => return Outcome::Packed(plan),
                    Outcome::Unsettled => outcome = Outcome::Unsettled,
                    Outcome::Impossible => {}
                }
            }
            turn.bins[bin] &= !(1 << item);
            turn.bins.truncate(open_bins);
        }
        outcome
    }

    /// Whether an item is equal to the one before it.
    fn repeats(&self, item: usize) -> bool {
        item > 0 && self.boxes.sides[item] == self.boxes.sides[item - 1]
    }

    /// The set of the same boxes that uses the first copies of each, so that equal sets are tried only once.
    fn canonical(&self, set: Set) -> Set {
        members(set).fold(0, |chosen, mut item| {
            while self.repeats(item) && chosen & (1 << (item - 1)) == 0 {
                item -= 1;
            }
            chosen | (1 << item)
        })
    }

    fn try_set(&mut self, set: Set, turn: &mut Turn) -> &Outcome<Vec<i64>> {
        let set = self.canonical(set);
        if !self.tried.contains_key(&set) {
            if self.tried.len() >= MOST_SETS_REMEMBERED {
                self.tried.clear();
            }
            let outcome = self.pack_one_bin(set, turn);
            self.tried.insert(set, outcome);
        }
        &self.tried[&set]
    }

    fn pack_one_bin(&self, set: Set, turn: &mut Turn) -> Outcome<Vec<i64>> {
        turn.budget.spend(self.weightings.len() / 2);
        let overflows = |volumes: &Vec<u64>| members(set).map(|item| volumes[item]).sum::<u64>() > WHOLE;
        if self.weightings.iter().any(overflows) {
            return Outcome::Impossible;
        }
        let boxes = self.boxes.select(members(set));
        let order: Vec<usize> = (0..boxes.len()).collect();
        for rule in max_rects::RULES {
            turn.budget.spend(20 * boxes.len());
            if let Some(packing) = max_rects::pack(&boxes, &order, rule, &turn.clock)
                && packing.bins == 1
            {
                return Outcome::Packed(packing.corners);
            }
        }
        if boxes.len() > MOST_ITEMS_IN_A_BIN {
            return Outcome::Unsettled;
        }
        let steps = STEPS_A_SET.saturating_mul(turn.effort);
        let mut budget = turn.clock.budget(steps);
        let outcome = one_bin::pack(&boxes, &mut budget);
        turn.budget.spend(steps - budget.steps_left());
        if matches!(outcome, Outcome::Unsettled) {
            // Each turn starts from other seeds, since the effort doubles.
            for seed in (turn.effort..).take(turn.effort.min(MOST_SCALES_TRIED)) {
                if turn.budget.spend(STEPS_A_SCALE) && scales::overflow_a_bin(&boxes, seed as u64, &turn.clock) {
                    return Outcome::Impossible;
                }
            }
        }
        outcome
    }

    /// The plan for the turn's bins, if each is known to hold its items at their true sizes.
    fn plan(&mut self, turn: &mut Turn) -> Option<Plan> {
        let mut plan = vec![(0, Position::Stacked); self.boxes.len()];
        for (bin, set) in turn.bins.clone().into_iter().enumerate() {
            let Outcome::Packed(corners) = self.try_set(set, turn) else { return None };
            let corners = corners.clone();
            let items: Vec<usize> = members(set).collect();
            turn.budget.spend(corners.len() * items.len());
            for (&item, corner) in items.iter().zip(self.exact_corners(&items, &corners)?) {
                plan[self.originals[item].0] = (bin, Position::At(corner));
            }
        }
        Some(plan)
    }

    /// Lays a bin out again at the true sizes. Along each axis, an item starts where the last of those before it ends.
    fn exact_corners(&self, items: &[usize], rounded: &[i64]) -> Option<Vec<Vec<Num>>> {
        let dims = self.boxes.dims;
        let mut corners = vec![Vec::new(); items.len()];
        for axis in 0..dims {
            let rounded_start = |member: usize| rounded[member * dims + axis];
            let mut order: Vec<usize> = (0..items.len()).collect();
            order.sort_by_key(|&member| rounded_start(member));
            // The rounded end and the true end of each item so far.
            let mut ends: Vec<(i64, Num)> = Vec::new();
            for member in order {
                let before = ends.iter().filter(|(rounded_end, _)| *rounded_end <= rounded_start(member));
                let start = before.map(|(_, end)| end).max().cloned().unwrap_or(Num::ZERO);
                let size = &self.originals[items[member]].1;
                let end = &start + if axis == 1 { &size.height } else { &size.width };
                if end > Num::ONE {
                    return None;
                }
                ends.push((rounded_start(member) + self.boxes.length(items[member], axis), end));
                corners[member].push(start);
            }
        }
        Some(corners)
    }
}
