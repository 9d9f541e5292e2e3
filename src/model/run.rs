//! The record of a run, which packers write.
//!
//! It only grows. Each bin threads a list through its own items and another through its own cuts, so any bin can be
//! shown at any step without looking at the others. Positions are not stored where a spot implies them.

use std::num::NonZeroU32;
use std::rc::Rc;

use super::{BinId, CutId, Items, Layout, LayoutId, Site, Size, Space, Spot, Step, Triangle};
use crate::number::Num;

/// The end of a list, or a step that has not come.
const NONE: u32 = u32::MAX;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum CutKind {
    /// Spots for items of one class.
    Reserve,
    /// Sub-bins.
    Split,
    /// Space that waits for another class, until the bin's next `Reserve`.
    Keep,
}

/// A layout laid over a bin, or over one of its spots.
#[derive(Clone, Copy, Debug)]
pub struct Cut {
    pub kind: CutKind,
    pub bin: BinId,
    /// The index of the item whose arrival made it.
    pub item: u32,
    pub layout: LayoutId,
    /// The class that it is for.
    pub class: u16,
    parent: Spot,
    next: u32,
}

impl Cut {
    /// The spot that it cuts; `None` for the whole bin.
    pub fn parent(&self) -> Option<Spot> {
        Some(self.parent).filter(|parent| parent.cut != NONE)
    }
}

/// The ends of a list that is threaded through an array.
#[derive(Clone, Copy)]
struct Thread {
    first: u32,
    last: u32,
}

impl Thread {
    const EMPTY: Self = Self { first: NONE, last: NONE };

    /// Appends an entry, and gives the one that must now point to it.
    #[inline]
    fn append(&mut self, entry: u32) -> Option<usize> {
        let before = std::mem::replace(&mut self.last, entry);
        if before == NONE {
            self.first = entry;
        }
        (before != NONE).then_some(before as usize)
    }

    fn walk(self, next: impl Fn(usize) -> u32) -> impl Iterator<Item = usize> {
        let entry = |index: u32| (index != NONE).then_some(index as usize);
        std::iter::successors(entry(self.first), move |&index| entry(next(index)))
    }
}

#[derive(Clone)]
struct Bin {
    opened: u32,
    closed: u32,
    items: Thread,
    cuts: Thread,
}

#[derive(Clone)]
pub struct Run {
    pub space: Space,
    pub items: Rc<Items>,
    /// Each step, with the next item in the same bin.
    steps: Vec<(Step, u32)>,
    bins: Vec<Bin>,
    cuts: Vec<Cut>,
    layouts: Vec<Layout>,
    /// Bins in the order closed.
    closings: Vec<BinId>,
    pub(super) coordinates: Vec<Num>,
    pub(super) triangles: Vec<Triangle>,
}

/// Writing. Each event belongs to the item that is next to be recorded.
impl Run {
    pub fn new(space: Space, items: Rc<Items>) -> Self {
        Self {
            space,
            steps: Vec::with_capacity(items.len()),
            // Room for one an item spares the copying, and the abandoned halves, of a list that doubles.
            bins: Vec::with_capacity(items.len()),
            items,
            cuts: Vec::new(),
            layouts: Vec::new(),
            closings: Vec::new(),
            coordinates: Vec::new(),
            triangles: Vec::new(),
        }
    }

    #[inline]
    pub fn open(&mut self) -> BinId {
        self.bins.push(Bin { opened: self.len() as u32, closed: NONE, items: Thread::EMPTY, cuts: Thread::EMPTY });
        self.bins.len() as BinId - 1
    }

    /// The bin takes nothing after the current item.
    #[inline]
    pub fn close(&mut self, bin: BinId) {
        if self.bins[bin as usize].closed == NONE {
            self.bins[bin as usize].closed = self.len() as u32;
            self.closings.push(bin);
        }
    }

    /// Stores a layout. Many cuts can share it.
    pub fn add_layout(&mut self, layout: Layout) -> LayoutId {
        self.layouts.push(layout);
        self.layouts.len() as LayoutId - 1
    }

    /// Lays a layout over a spot of the bin, or over all of it.
    pub fn add_cut(&mut self, kind: CutKind, bin: BinId, parent: Option<Spot>, layout: LayoutId, class: u16) -> CutId {
        if self.cuts.is_empty() {
            // Reserved like the bins, but only by a packer that cuts.
            self.cuts.reserve(self.items.len());
        }
        let id = self.cuts.len() as CutId;
        let parent = parent.unwrap_or(Spot { cut: NONE, index: 0 });
        self.cuts.push(Cut { kind, bin, item: self.len() as u32, layout, class, parent, next: NONE });
        if let Some(before) = self.bins[bin as usize].cuts.append(id) {
            self.cuts[before].next = id;
        }
        id
    }

    /// The site of a box with this low corner.
    pub fn site_at(&mut self, corner: impl IntoIterator<Item = Num>) -> Site {
        self.free_site(corner, None)
    }

    /// The same, for a box that shares the first spot of `cut` with others, as on a shelf.
    pub fn site_within(&mut self, cut: CutId, corner: impl IntoIterator<Item = Num>) -> Site {
        self.free_site(corner, NonZeroU32::new(cut + 1))
    }

    fn free_site(&mut self, corner: impl IntoIterator<Item = Num>, within: Option<NonZeroU32>) -> Site {
        let start = self.coordinates.len() as u32;
        self.coordinates.extend(corner);
        Site::Free { start, within }
    }

    pub fn site_of_triangle(&mut self, triangle: Triangle) -> Site {
        self.triangles.push(triangle);
        Site::Triangle(self.triangles.len() as u32 - 1)
    }

    /// Places the next item, for good.
    #[inline]
    pub fn record(&mut self, step: Step) {
        let item = self.len() as u32;
        if let Some(before) = self.bins[step.bin as usize].items.append(item) {
            self.steps[before].1 = item;
        }
        self.steps.push((step, NONE));
    }
}

/// Reading. `item` is an index from 0; `step` is a number of items placed, so item i is there from step i + 1 on.
impl Run {
    /// How many items are placed.
    #[inline]
    pub fn len(&self) -> usize {
        self.steps.len()
    }

    pub fn step(&self, item: usize) -> &Step {
        &self.steps[item].0
    }

    /// The item as a share of the unit bin.
    #[inline]
    pub fn size(&self, item: usize) -> Size {
        self.space.normalise_sides(self.items.sides(item))
    }

    /// The share of a bin that the item takes up.
    pub fn volume(&self, item: usize) -> f64 {
        self.space.volume(&self.size(item))
    }

    pub fn bin_count(&self) -> usize {
        self.bins.len()
    }

    pub fn bins_at(&self, step: usize) -> usize {
        self.bins.partition_point(|bin| (bin.opened as usize) < step)
    }

    pub fn closed_bins_at(&self, step: usize) -> usize {
        self.closings.partition_point(|&bin| (self.bins[bin as usize].closed as usize) < step)
    }

    /// The item whose arrival opened the bin.
    pub fn opened_by(&self, bin: BinId) -> usize {
        self.bins[bin as usize].opened as usize
    }

    /// The item whose arrival closed the bin.
    pub fn closed_by(&self, bin: BinId) -> Option<usize> {
        Some(self.bins[bin as usize].closed).filter(|&item| item != NONE).map(|item| item as usize)
    }

    pub fn is_closed(&self, bin: BinId, step: usize) -> bool {
        self.closed_by(bin).is_some_and(|item| item < step)
    }

    /// The bins that this item's arrival closed.
    pub fn closings_of(&self, item: usize) -> &[BinId] {
        &self.closings[self.closed_bins_at(item)..self.closed_bins_at(item + 1)]
    }

    /// A bin's items, in arrival order.
    pub fn items_in(&self, bin: BinId) -> impl Iterator<Item = usize> + '_ {
        self.bins[bin as usize].items.walk(|item| self.steps[item].1)
    }

    /// The item that came next into the same bin.
    pub fn next_in_bin(&self, item: usize) -> Option<usize> {
        Some(self.steps[item].1).filter(|&next| next != NONE).map(|next| next as usize)
    }

    /// A bin's cuts, in the order made.
    pub fn cuts_in(&self, bin: BinId) -> impl Iterator<Item = CutId> + '_ {
        self.bins[bin as usize].cuts.walk(|cut| self.cuts[cut].next).map(|cut| cut as CutId)
    }

    /// The cuts that this item's arrival made.
    pub fn cuts_of(&self, item: usize) -> std::ops::Range<CutId> {
        let made_before = |item: usize| self.cuts.partition_point(|cut| (cut.item as usize) < item) as CutId;
        made_before(item)..made_before(item + 1)
    }

    pub fn cut(&self, cut: CutId) -> &Cut {
        &self.cuts[cut as usize]
    }

    pub fn layout_of(&self, cut: CutId) -> &Layout {
        &self.layouts[self.cut(cut).layout as usize]
    }
}
