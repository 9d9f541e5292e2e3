//! From the compact record back to shapes and events.

use std::collections::HashMap;

use super::{BinId, Cuboid, CutId, CutKind, Layout, Recolouring, Region, Run, Site, Spot};
use crate::number::Num;

/// A walk remembers the regions under so many cuts. A crowded bin has a million, each of use only for a while.
const MOST_PARENTS: usize = 1_024;

/// An item where it lies.
#[derive(Clone, Debug, PartialEq)]
pub struct Placed {
    pub item: usize,
    pub region: Region,
    /// The spot, sub-bin or shelf that holds it.
    pub spot: Option<(Spot, Region)>,
}

/// One thing that a packer did when an item came.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Event {
    Open(BinId),
    Reserve(CutId),
    Split(CutId),
    Recolour(Recolouring),
    Place(BinId),
    Close(BinId),
}

/// A place in the walk through a bin's items. It borrows nothing, so a long walk can be put down and taken up again.
pub struct BinWalk {
    next: Option<usize>,
    /// Where the stacked items so far end.
    level: Num,
    /// The region under each cut that the walk has met lately.
    parents: HashMap<CutId, Region>,
}

impl BinWalk {
    pub fn new(run: &Run, bin: BinId) -> Self {
        Self { next: run.items_in(bin).next(), level: Num::ZERO, parents: HashMap::new() }
    }

    /// The next item with its shape.
    pub fn next_item(&mut self, run: &Run) -> Option<Placed> {
        let item = self.next?;
        self.next = run.next_in_bin(item);
        if self.parents.len() >= MOST_PARENTS {
            self.parents.clear();
        }
        Some(run.locate(item, &mut self.level, &mut self.parents))
    }
}

impl Run {
    /// What this item's arrival caused, in order.
    pub fn events(&self, item: usize) -> Vec<Event> {
        let bin = self.step(item).bin;
        let closings = |own: bool| self.closings_of(item).iter().filter(move |&&closed| (closed == bin) == own);
        let mut events: Vec<Event> = closings(false).map(|&bin| Event::Close(bin)).collect();
        events.extend((self.bins_at(item)..self.bins_at(item + 1)).map(|bin| Event::Open(bin as BinId)));
        events.extend(self.cuts_of(item).map(|cut| match self.cut(cut).kind {
            CutKind::Split => Event::Split(cut),
            CutKind::Reserve | CutKind::Keep => Event::Reserve(cut),
        }));
        events.push(Event::Place(bin));
        events.extend(self.recolourings_of(item).iter().copied().map(Event::Recolour));
        events.extend(closings(true).map(|&bin| Event::Close(bin)));
        events
    }

    /// The region that a cut divides: a spot, or the whole bin.
    pub fn region_under(&self, cut: CutId) -> Region {
        self.region_cut_by(cut, self.space.dims)
    }

    /// A bin's items with their shapes, in arrival order. Stop early to see the bin at an earlier step.
    pub fn placed_in(&self, bin: BinId) -> impl Iterator<Item = Placed> + '_ {
        let mut walk = BinWalk::new(self, bin);
        std::iter::from_fn(move || walk.next_item(self))
    }

    /// One item with its shape.
    pub fn placed(&self, item: usize) -> Placed {
        let mut level = match self.step(item).site {
            Site::Stacked => &self.level_at(self.step(item).bin, item) / &self.space.capacity.width,
            _ => Num::ZERO,
        };
        self.locate(item, &mut level, &mut HashMap::new())
    }

    /// `level` is where the bin's stacked items end; `parents` remembers the region under each cut.
    fn locate(&self, item: usize, level: &mut Num, parents: &mut HashMap<CutId, Region>) -> Placed {
        let spot = match self.step(item).site {
            Site::Spot(spot) => Some(spot),
            site => site.within().map(|cut| Spot { cut, index: 0 }),
        };
        let spot = spot.map(|spot| {
            let parent = parents.entry(spot.cut).or_insert_with(|| self.region_under(spot.cut));
            (spot, self.layout_of(spot.cut).spot(parent, spot.index.into()))
        });
        Placed { item, region: self.shape(item, spot.as_ref(), level), spot }
    }

    fn shape(&self, item: usize, spot: Option<&(Spot, Region)>, level: &mut Num) -> Region {
        let (share, dims) = (self.extent(item), self.space.dims);
        let size = share.sides(dims);
        let at = match (self.step(item).site, spot) {
            (Site::Triangle(index), _) => return Region::Triangle(self.triangles[index as usize]),
            (Site::Free { start, .. }, _) => self.coordinates[start as usize..][..dims].to_vec(),
            (_, Some((_, Region::Triangle(room)))) => return Region::Triangle(room.shrunk_to(share.width.to_f64())),
            (_, Some((spot, Region::Cuboid(room)))) => {
                let in_shell = matches!(self.layout_of(spot.cut), Layout::Shell { .. });
                let start = |axis: usize| {
                    if in_shell && room.end(axis) == Num::ONE { Num::ONE - &size[axis] } else { room.at[axis].clone() }
                };
                (0..dims).map(start).collect()
            }
            (_, None) => {
                let mut at = vec![Num::ZERO; dims];
                at[0] = level.clone();
                *level += &share.width;
                at
            }
        };
        Region::Cuboid(Cuboid { at, size })
    }
}
