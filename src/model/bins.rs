//! The bins of a run, which packers write. They know nothing of the items, so a packer cannot reach a later one.
//!
//! The record only grows. Each bin threads a list through its own items and another through its own cuts, so any bin can be
//! shown at any step without looking at the others. Positions are not stored where a spot implies them.

use std::collections::BTreeMap;
use std::num::NonZeroU32;

use super::{BinId, Colour, Cuboid, CutId, Layout, LayoutId, Region, Site, Spot, Step, Triangle};
use crate::number::Num;

/// The end of a list, or a step that has not come.
const NONE: u32 = u32::MAX;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum CutKind {
    /// Spots for items of one class.
    Reserve,
    /// Sub-bins.
    Split,
    /// Space that waits for another class, until spots are next reserved in the bin as a whole.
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

    /// Whether it ends the wait of any space that its bin keeps.
    pub fn claims_kept_space(&self) -> bool {
        self.kind == CutKind::Reserve && self.parent().is_none()
    }
}

/// An item that changed colour after it was placed.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Recolouring {
    pub item: u32,
    pub colour: Colour,
    /// The item whose arrival changed it.
    pub by: u32,
}

/// Whether an item's colour counts, and is final.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Standing {
    Settled,
    /// Its colour may still change.
    Undecided,
    /// It has no colour, and is not counted.
    Bonus,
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
    #[inline(always)]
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
pub struct Bins {
    /// Each step, with the next item in the same bin.
    steps: Vec<(Step, u32)>,
    bins: Vec<Bin>,
    cuts: Vec<Cut>,
    layouts: Vec<Layout>,
    /// Bins in the order closed.
    closings: Vec<BinId>,
    /// In the order made.
    recolourings: Vec<Recolouring>,
    /// The same by the item that changed, and then by the item whose arrival changed it.
    later_colours: BTreeMap<(u32, u32), Colour>,
    /// Likewise, each change of an item's standing.
    standings: BTreeMap<(u32, u32), Standing>,
    /// The keys of `standings` the other way round, in the order made.
    standing_changes: Vec<(u32, u32)>,
    pub(super) coordinates: Vec<Num>,
    pub(super) triangles: Vec<Triangle>,
}

/// The last change to an item that was made by a step.
fn latest<T: Copy>(changes: &BTreeMap<(u32, u32), T>, item: usize, step: usize) -> Option<T> {
    changes.range((item as u32, 0)..(item as u32, step as u32)).next_back().map(|(_, change)| *change)
}

/// Writing. Each event belongs to the item that is next to be recorded.
impl Bins {
    /// Empty bins, with memory set aside for about this many items.
    pub(super) fn new(expected: usize) -> Self {
        Self {
            steps: Vec::with_capacity(expected),
            // Room for one an item spares the copying, and the abandoned halves, of a list that doubles.
            bins: Vec::with_capacity(expected),
            cuts: Vec::new(),
            layouts: Vec::new(),
            closings: Vec::new(),
            recolourings: Vec::new(),
            later_colours: BTreeMap::new(),
            standings: BTreeMap::new(),
            standing_changes: Vec::new(),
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
            self.cuts.reserve(self.steps.capacity());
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

    /// Gives the current item or an earlier one another colour, once the current one has landed.
    pub fn recolour(&mut self, item: usize, colour: Colour) {
        assert!(item <= self.len(), "only an item that has come has a colour to change");
        let change = Recolouring { item: item as u32, colour, by: self.len() as u32 };
        self.recolourings.push(change);
        self.later_colours.insert((change.item, change.by), colour);
    }

    /// The same for an item's standing. It is settled unless this says otherwise.
    pub fn set_standing(&mut self, item: usize, standing: Standing) {
        self.standings.insert((item as u32, self.len() as u32), standing);
        self.standing_changes.push((self.len() as u32, item as u32));
    }

    /// Places the next item, for good.
    #[inline(always)]
    pub(super) fn record(&mut self, step: Step) {
        let item = self.len() as u32;
        if let Some(before) = self.bins[step.bin as usize].items.append(item) {
            self.steps[before].1 = item;
        }
        self.steps.push((step, NONE));
    }
}

/// Reading. `item` is an index from 0; `step` is a number of items placed, so item i is there from step i + 1 on.
impl Bins {
    /// How many items are placed.
    #[inline]
    pub fn len(&self) -> usize {
        self.steps.len()
    }

    pub fn step(&self, item: usize) -> &Step {
        &self.steps[item].0
    }

    /// An item's colour at a step by which it is placed.
    pub fn colour_at(&self, item: usize, step: usize) -> Option<Colour> {
        let colour = latest(&self.later_colours, item, step).or(self.step(item).colour);
        colour.filter(|_| self.standing_at(item, step) != Standing::Bonus)
    }

    pub fn standing_at(&self, item: usize, step: usize) -> Standing {
        latest(&self.standings, item, step).unwrap_or(Standing::Settled)
    }

    /// Whether any item is ever other than settled.
    pub fn has_standings(&self) -> bool {
        !self.standings.is_empty()
    }

    /// The earlier items whose colour or standing this item's arrival changed, each once.
    pub fn changed_by(&self, item: usize) -> Vec<usize> {
        let before = |item: usize| self.standing_changes.partition_point(|&(by, _)| (by as usize) < item);
        let in_standing = self.standing_changes[before(item)..before(item + 1)].iter().map(|&(_, changed)| changed);
        let in_colour = self.recolourings_of(item).iter().map(|change| change.item);
        let mut changed: Vec<usize> = in_standing.chain(in_colour).map(|changed| changed as usize).collect();
        changed.retain(|&changed| changed != item);
        changed.sort();
        changed.dedup();
        changed
    }

    /// The colours that this item's arrival changed.
    pub fn recolourings_of(&self, item: usize) -> &[Recolouring] {
        let made_before = |item: usize| self.recolourings.partition_point(|change| (change.by as usize) < item);
        &self.recolourings[made_before(item)..made_before(item + 1)]
    }

    pub fn has_turned_items(&self) -> bool {
        self.steps.iter().any(|(step, _)| step.turned)
    }

    /// Whether `other` begins with the same placements as these.
    pub fn is_start_of(&self, other: &Self) -> bool {
        self.len() <= other.len()
            && (0..self.len()).all(|item| self.step(item) == other.step(item))
            && other.coordinates.starts_with(&self.coordinates)
            && other.triangles.starts_with(&self.triangles)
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

    /// The newest item of a bin at a step. It is sought from both ends at once, so a crowded bin is no slower.
    pub fn newest_in(&self, bin: BinId, step: usize) -> Option<usize> {
        for (from_start, from_end) in self.items_in(bin).take_while(|&item| item < step).zip((0..step).rev()) {
            if self.step(from_end).bin == bin {
                return Some(from_end);
            }
            if self.next_in_bin(from_start).is_none_or(|next| next >= step) {
                return Some(from_start);
            }
        }
        None
    }

    /// The items on a shelf or in a column at a step.
    pub fn items_within(&self, cut: CutId, step: usize) -> impl Iterator<Item = usize> + '_ {
        let from_its_first = std::iter::successors(Some(self.cut(cut).item as usize), |&item| self.next_in_bin(item));
        from_its_first
            .take_while(move |&item| item < step)
            .filter(move |&item| self.step(item).site.within() == Some(cut))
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

    /// The region that a cut divides, in a bin with so many axes: a spot, or the whole bin.
    pub fn region_cut_by(&self, cut: CutId, dims: usize) -> Region {
        let chain: Vec<Spot> =
            std::iter::successors(self.cut(cut).parent(), |spot| self.cut(spot.cut).parent()).collect();
        let whole = Region::Cuboid(Cuboid::corner(dims, &Num::ONE));
        chain.iter().rev().fold(whole, |parent, spot| self.layout_of(spot.cut).spot(&parent, spot.index.into()))
    }
}
