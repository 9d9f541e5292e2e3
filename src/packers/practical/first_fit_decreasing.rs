//! First Fit Decreasing. It is offline: it sorts all the items by falling size, and then uses First Fit.
//!
//! Its run shows the items in their order of arrival, each going to the bin that it has in that packing. The bins keep their
//! numbers, so an item may open empty bins before its own.

use std::collections::{BTreeMap, VecDeque};
use std::rc::Rc;

use super::working::{self, MOST_COLUMNS, Sorted, SortedItem, around};
use crate::model::{BinId, Bins, Error, Event, Item, Items, Reason, Result, Run, Site, Size, Space, Step};
use crate::number::Num;
use crate::packers::rooms::{Fit, Rooms};
use crate::packers::tries::share_filled;
use crate::packers::words::{lines, ordinal, size_and_bin};
use crate::packers::{Beat, BeatKind, Explanation, Guide, Packer, Working};

/// How many items are sorted or placed at a time.
const SHARE: usize = 2_048;
/// A bin with more items than this does not show those that are yet to come.
const MOST_SPOTS: usize = 60;

#[derive(Default)]
struct Plan {
    /// The items by falling size, and equal ones in their order of arrival.
    order: Vec<u32>,
    /// For each item, its place in that order and its bin.
    places: Vec<(u32, BinId)>,
    /// For each bin, the item that started it.
    starters: Vec<u32>,
}

/// Makes the packing a share at a time, so that the page can draw between the shares.
pub struct Planner {
    space: Space,
    items: Rc<Items>,
    count: usize,
    /// The items of each size that are sorted and not yet placed.
    by_size: BTreeMap<Num, VecDeque<u32>>,
    rooms: Rooms,
    plan: Plan,
}

impl Planner {
    /// For the first `count` items.
    pub fn new(space: &Space, items: &Rc<Items>, count: usize) -> Self {
        let (space, items, count) = (space.clone(), Rc::clone(items), count.min(items.len()));
        Self { space, items, count, by_size: BTreeMap::new(), rooms: Rooms::new(Fit::First), plan: Plan::default() }
    }

    /// Does a little of the work, and says whether any is left.
    pub fn advance(&mut self) -> bool {
        (0..SHARE).all(|_| self.sort_next().or_else(|| self.place_next()).is_some())
    }

    fn sort_next(&mut self) -> Option<()> {
        let item = Some(self.plan.places.len()).filter(|&item| item < self.count)?;
        self.by_size.entry(self.items.get(item).size).or_default().push_back(item as u32);
        self.plan.places.push((0, 0));
        Some(())
    }

    fn place_next(&mut self) -> Option<()> {
        let mut largest = self.by_size.last_entry()?;
        let (size, item) =
            (self.space.normalise(&Item::new(largest.key().clone())).width, largest.get_mut().pop_front()?);
        if largest.get().is_empty() {
            largest.remove();
        }
        let bin = self.rooms.take(&size).map(|(bin, _)| bin).unwrap_or_else(|| {
            self.rooms.add(Num::ONE - &size);
            self.plan.starters.push(item);
            self.plan.starters.len() - 1
        });
        self.plan.places[item as usize] = (self.plan.order.len() as u32, bin as BinId);
        self.plan.order.push(item);
        Some(())
    }

    pub fn finish(mut self) -> FirstFitDecreasing {
        while self.advance() {}
        FirstFitDecreasing(Rc::new(self.plan))
    }
}

/// It comes from a [`Planner`]. The default has been shown no items, and can place none.
#[derive(Clone, Default)]
pub struct FirstFitDecreasing(Rc<Plan>);

impl FirstFitDecreasing {
    pub fn bins(&self) -> usize {
        self.0.starters.len()
    }

    /// Where the item stands in the order, and what First Fit does at its turn, with that line of the pseudocode.
    fn account(&self, run: &Run, item: usize) -> ([String; 2], usize) {
        let ((size, bin), turn) = (size_and_bin(run, item), ordinal(u64::from(self.0.places[item].0) + 1));
        let sorting = format!("{size} is {turn} of {} when all are sorted, largest first.", self.0.order.len());
        match run.step(item).reason {
            Reason::Fits => ([sorting, format!("At its turn, the first bin with room is bin {bin}.")], 4),
            _ => ([sorting, format!("At its turn no bin has room, so it starts bin {bin}.")], 5),
        }
    }
}

impl Packer for FirstFitDecreasing {
    fn place(&mut self, _size: &Size, bins: &mut Bins) -> Result<Step> {
        let refusal = || Error::new("First Fit Decreasing is offline: it must be given all the items in advance");
        let (item, &(_, bin)) = (bins.len(), self.0.places.get(bins.len()).ok_or_else(refusal)?);
        while bins.bin_count() <= bin as usize {
            bins.open();
        }
        let is_starter = self.0.starters[bin as usize] as usize == item;
        Ok(Step::new(bin, Site::Stacked, if is_starter { Reason::NoRoom } else { Reason::Fits }))
    }

    fn explain(&self, run: &Run, item: usize) -> Explanation {
        let (sentences, line) = self.account(run, item);
        Explanation { text: sentences.join(" "), line }
    }

    fn beats(&self, run: &Run, item: usize) -> Vec<Beat> {
        let (([sorting, choice], line), (size, number)) = (self.account(run, item), size_and_bin(run, item));
        let (bin, beat) = (number - 1, |kind, line, text| Beat { kind, text, line });
        let mut beats = vec![beat(BeatKind::Look, 1, sorting), beat(BeatKind::Look, line, choice)];
        if run.opened_by(bin) == item {
            let others =
                if bin as usize > run.bins_at(item) { ", after those of items that are yet to come" } else { "" };
            beats.push(beat(BeatKind::Event(Event::Open(bin)), line, format!("Bin {number} opens{others}.")));
        }
        beats.push(beat(BeatKind::Event(Event::Place(bin)), line, format!("{size} lands in bin {number}.")));
        beats
    }

    fn pseudocode(&self) -> Vec<String> {
        lines(&[&[
            "wait for every item: it is offline",
            "sort them, largest first",
            "for each, in that order:",
            "  if some bin has room:",
            "    use the first such bin",
            "  else open a new bin",
        ]])
    }

    fn is_offline(&self) -> bool {
        true
    }

    fn bins_if_stopped(&self, run: &Run, step: usize) -> usize {
        if step == self.0.order.len() {
            return self.bins();
        }
        Planner::new(&run.space, &run.items, step).finish().bins()
    }

    fn signs(&self, run: &Run, bin: BinId, item: usize, has_landed: bool) -> Vec<Guide> {
        if run.items_in(bin).nth(MOST_SPOTS).is_some() {
            return Vec::new();
        }
        let step = item + usize::from(has_landed);
        let mut level = share_filled(run, bin, step);
        let spot = |later: usize| {
            let (from, size) = (level.clone(), run.size(later).width);
            level += &size;
            Guide::Spot { from, size }
        };
        run.items_in(bin).filter(|&later| later >= step).map(spot).collect()
    }

    fn key_to_signs(&self) -> Vec<(Guide, &'static str)> {
        vec![(Guide::Spot { from: Num::ZERO, size: Num::ZERO }, "yet to come, but known: this packer is offline")]
    }

    fn working(&self, run: &Run, newest: Option<usize>, _has_landed: bool) -> Option<Working> {
        let Plan { order, places, .. } = &*self.0;
        let shown = around(newest.map_or(0, |item| places[item].0 as usize), order.len(), MOST_COLUMNS);
        let sorted = |item: usize| SortedItem {
            name: run.items.get(item).label(),
            share: run.volume(item),
            bin: places[item].1,
            has_come: Some(item) <= newest,
            is_newest: Some(item) == newest,
        };
        let items = order[shown].iter().map(|&item| sorted(item as usize)).collect();
        Some(Working::Practical(working::Working::Sorted(Sorted { items, count: order.len() })))
    }
}
