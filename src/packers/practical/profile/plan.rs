//! The plan: a forecast's items packed by First Fit Decreasing, as bins made of spots. And its copies that are in use.

use std::cmp::Reverse;
use std::collections::{BTreeMap, BinaryHeap};

use super::forecast::Forecast;
use crate::model::BinId;
use crate::number::Num;
use crate::packers::rooms::{Fit, Rooms};

/// The spots of one size in one bin of the plan.
#[derive(Clone)]
struct Group {
    size: u32,
    count: u32,
    plan_bin: usize,
    /// How many are taken, in all copies of that bin. The copies fill in the order opened.
    taken: usize,
}

#[derive(Clone, Default)]
struct PlanBin {
    /// The indices of its groups, from the largest size.
    groups: Vec<usize>,
    /// The bins of the run that are copies of it.
    copies: Vec<BinId>,
}

/// The spots of one size.
#[derive(Clone, Default)]
struct Supply {
    /// The bins of the plan that have any.
    plan_bins: Vec<usize>,
    /// Where the search for a spare bin goes on. It runs through those bins, in one copy of the plan after another.
    searched: usize,
    /// For each group that has a free spot, the oldest bin with one.
    free: BinaryHeap<Reverse<(BinId, usize)>>,
}

#[derive(Clone, Default)]
pub struct Plan {
    bins: Vec<PlanBin>,
    groups: Vec<Group>,
    supplies: BTreeMap<u32, Supply>,
}

impl Plan {
    /// Each size gets its share of `m` items, rounded up.
    pub fn new(forecast: &Forecast, m: u64, capacity: u32) -> Self {
        let (mut plan, mut rooms) = (Self::default(), Rooms::new(Fit::First));
        for (&size, count) in forecast.counts.iter().rev() {
            let share = Num::ratio(size.into(), capacity.into());
            for _ in 0..(count * m).div_ceil(forecast.total) {
                let plan_bin = rooms.take(&share).map(|(bin, _)| bin).unwrap_or_else(|| {
                    rooms.add(Num::ONE - &share);
                    plan.bins.push(PlanBin::default());
                    plan.bins.len() - 1
                });
                plan.add_spot(plan_bin, size);
            }
        }
        plan
    }

    fn add_spot(&mut self, plan_bin: usize, size: u32) {
        match self.groups.last_mut().filter(|group| (group.plan_bin, group.size) == (plan_bin, size)) {
            Some(group) => group.count += 1,
            None => {
                self.bins[plan_bin].groups.push(self.groups.len());
                self.groups.push(Group { size, count: 1, plan_bin, taken: 0 });
                self.supplies.entry(size).or_default().plan_bins.push(plan_bin);
            }
        }
    }

    pub fn len(&self) -> usize {
        self.bins.len()
    }

    pub fn has_size(&self, size: u32) -> bool {
        self.supplies.contains_key(&size)
    }

    /// Each size of spot in a bin of the plan, from the largest, with its number.
    pub fn spots(&self, plan_bin: usize) -> impl Iterator<Item = (u32, u32)> {
        self.bins[plan_bin].groups.iter().map(|&group| (self.groups[group].size, self.groups[group].count))
    }

    /// Takes the oldest free spot of this size, and gives its bin.
    pub fn take_spot(&mut self, size: u32) -> Option<BinId> {
        let free = &mut self.supplies.get_mut(&size)?.free;
        let Reverse((bin, index)) = free.pop()?;
        let group = &mut self.groups[index];
        group.taken += 1;
        let next = self.bins[group.plan_bin].copies.get(group.taken / group.count as usize);
        free.extend(next.map(|&next| Reverse((next, index))));
        Some(bin)
    }

    /// The first spare bin with a spot of this size. Whenever there is none, the whole plan is copied again.
    pub fn first_spare(&mut self, size: u32) -> Option<usize> {
        let Supply { plan_bins, searched, .. } = self.supplies.get_mut(&size)?;
        loop {
            let (copy, plan_bin) = (*searched / plan_bins.len(), plan_bins[*searched % plan_bins.len()]);
            if self.bins[plan_bin].copies.len() <= copy {
                return Some(plan_bin);
            }
            *searched += 1;
        }
    }

    /// Makes a new bin of the run a copy of a bin of the plan.
    pub fn open(&mut self, plan_bin: usize, bin: BinId) {
        let PlanBin { groups, copies } = &mut self.bins[plan_bin];
        for &index in &*groups {
            let Group { size, count, taken, .. } = self.groups[index];
            if taken == count as usize * copies.len() {
                self.supplies.entry(size).or_default().free.push(Reverse((bin, index)));
            }
        }
        copies.push(bin);
    }
}
