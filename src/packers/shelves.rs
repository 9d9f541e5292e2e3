//! Shelf packing: heights are rounded up to a power of a ratio, and each shelf holds items of one rounded height.

use super::beats::{Lines, Outcome, Script, no_room_in};
use super::rooms::{Fit, Rooms};
use super::spots::Claims;
use super::words::{closing, height, lines, size_and_bin};
use super::{Beat, Explanation, Packer};
use crate::model::{BinId, Bins, Class, Cuboid, CutId, CutKind, Layout, Reason, Result, Run, Size, Step};
use crate::number::Num;

/// The lowest shelf is the first below this. Even the most items, one to such a shelf, fill only a sliver of a bin.
const LOWEST_SHELF: f64 = 1e-9;
/// Shelves lower than this are listed as one class.
const LOWEST_CLASS: f64 = 0.02;

/// The powers of the ratio, from 1 down. One that grows too long to compute with is rounded to six digits.
fn shelf_heights(ratio: &Num) -> Vec<Num> {
    let next = |height: &Num| {
        let (exact, value) = (height * ratio, height.to_f64() * ratio.to_f64());
        let short = exact.denominator_bits() <= 40;
        (height.to_f64() >= LOWEST_SHELF)
            .then(|| if short { exact } else { Num::rounded(value, 6 + (-value.log10()) as u32) })
    };
    std::iter::successors(Some(Num::ONE), next).collect()
}

/// A one-dimensional packing: items along the shelves of one height, or shelves up the bins.
#[derive(Clone)]
struct Track {
    rooms: Rooms,
    /// The cut of each shelf, or the id of each bin.
    ids: Vec<u32>,
    /// Under Next Fit, the bin that the newest place keeps open.
    claimed: Option<BinId>,
    just_filled: bool,
}

impl Track {
    fn new(fit: Fit) -> Self {
        Self { rooms: Rooms::new(fit), ids: Vec::new(), claimed: None, just_filled: false }
    }

    /// The place that takes this length, and where in it the length starts.
    fn take(&mut self, length: &Num) -> Option<(u32, Num)> {
        let (index, left) = self.rooms.take(length)?;
        self.just_filled = !left.is_positive();
        Some((self.ids[index], Num::ONE - left - length))
    }

    /// Adds a place, and puts this length at its start.
    fn start(&mut self, id: u32, bin: BinId, length: &Num, claims: &mut Claims, bins: &mut Bins) -> (u32, Num) {
        self.ids.push(id);
        self.rooms.add(Num::ONE - length);
        self.just_filled = *length == Num::ONE;
        if self.rooms.fit == Fit::Next {
            claims.add(bin);
            if let Some(last) = self.claimed.replace(bin) {
                claims.release(last, bins);
            }
        }
        (id, Num::ZERO)
    }

    /// The places that an item tried in vain, of those that `existed` when it came. `chosen` is the one that it took.
    fn tried_in_vain(&self, existed: impl Fn(u32) -> bool, chosen: u32) -> &[u32] {
        let earlier = &self.ids[..self.ids.partition_point(|&id| existed(id))];
        match (self.rooms.fit, earlier.binary_search(&chosen)) {
            (Fit::Next, Ok(_)) => &[],
            (Fit::Next, Err(_)) => &earlier[earlier.len().saturating_sub(1)..],
            (_, Ok(index) | Err(index)) => &earlier[..index],
        }
    }

    fn release_if_full(&mut self, claims: &mut Claims, bins: &mut Bins) {
        if let Some(bin) = self.claimed.take_if(|_| self.just_filled) {
            claims.release(bin, bins);
        }
    }
}

/// The beat in which the item tries a shelf of its height.
fn tell_shelf(script: &mut Script, shelf: CutId, outcome: Outcome) {
    let (run, bin) = (script.run, script.run.cut(shelf).bin);
    let used: Num = run.items_within(shelf, script.item).map(|earlier| run.size(earlier).width).sum();
    let free = run.space.show(&(Num::ONE - used));
    let verdict = if outcome == Outcome::Chosen { "which is enough" } else { "so the item sticks out" };
    script.try_bin(
        bin,
        Some(shelf),
        outcome,
        1,
        format!("A shelf in bin {} has a width of {free} free, {verdict}.", bin + 1),
    );
}

/// The beat in which a new shelf tries a bin.
fn tell_bin(script: &mut Script, bin: BinId, outcome: Outcome) {
    let run = script.run;
    let shelves = run.cuts_in(bin).take_while(|&cut| (run.cut(cut).item as usize) < script.item);
    let used: Num = shelves.map(|shelf| shelf_box(run, shelf).size[1].clone()).sum();
    let free = height(run, &(Num::ONE - used));
    let verdict = if outcome == Outcome::Chosen { "which is enough" } else { "too little" };
    script.try_bin(
        bin,
        None,
        outcome,
        3,
        format!("Bin {} has a height of {free} free, {verdict} for a new shelf.", bin + 1),
    );
}

fn shelf_box(bins: &Bins, shelf: CutId) -> &Cuboid {
    let Layout::Box(room) = bins.layout_of(shelf) else { unreachable!("a shelf is a box") };
    room
}

#[derive(Clone)]
pub struct Shelves {
    heights: Vec<Num>,
    classes: Vec<Class>,
    /// One for each height.
    shelves: Vec<Track>,
    bins: Track,
    claims: Claims,
}

impl Shelves {
    /// `ratio` is between 0 and 1, and not close to 1.
    pub fn new(fit: Fit, ratio: &Num) -> Self {
        let heights = shelf_heights(ratio);
        let named = heights.partition_point(|height| height.to_f64() >= LOWEST_CLASS);
        let class = |index: usize| {
            Class::new(format!("{}", index + 1), heights[index + 1].clone(), heights[index].clone(), None)
        };
        let classes =
            (0..named).map(class).chain([Class::new("small", Num::ZERO, heights[named].clone(), None)]).collect();
        let shelves = heights.iter().map(|_| Track::new(fit)).collect();
        Self { heights, classes, shelves, bins: Track::new(fit), claims: Claims::default() }
    }

    /// The lowest shelf that is high enough.
    fn rung(&self, height: &Num) -> usize {
        self.heights.partition_point(|shelf| shelf >= height) - 1
    }

    fn by_fit(&self, next: &'static str, first: &'static str) -> &'static str {
        if self.bins.rooms.fit == Fit::Next { next } else { first }
    }
}

impl Packer for Shelves {
    fn place(&mut self, size: &Size, bins: &mut Bins) -> Result<Step> {
        let rung = self.rung(&size.height);
        let class = rung.min(self.classes.len() - 1) as u16;
        let (height, shelves, claims) = (&self.heights[rung], &mut self.shelves[rung], &mut self.claims);
        let mut reason = Reason::OnShelf;
        let (shelf, x) = shelves.take(&size.width).unwrap_or_else(|| {
            reason = Reason::NewShelf;
            let (bin, y) = self.bins.take(height).unwrap_or_else(|| {
                reason = Reason::NoRoom;
                self.bins.start(bins.bin_count() as BinId, bins.open(), height, claims, bins)
            });
            let layout = bins.add_layout(Layout::Box(Cuboid::rectangle(Num::ZERO, y, Num::ONE, height.clone())));
            shelves.start(bins.add_cut(CutKind::Reserve, bin, None, layout, class), bin, &size.width, claims, bins)
        });
        shelves.release_if_full(claims, bins);
        self.bins.release_if_full(claims, bins);
        let site = bins.site_within(shelf, [x, shelf_box(bins, shelf).at[1].clone()]);
        Ok(Step { class, ..Step::new(bins.cut(shelf).bin, site, reason) })
    }

    fn explain(&self, run: &Run, item: usize) -> Explanation {
        let (size, bin) = size_and_bin(run, item);
        let shelf = height(run, &self.heights[self.rung(&run.size(item).height)]);
        let none = self.by_fit("No open shelf of that height has room", "No shelf of that height has room");
        let (outcome, line) = match run.step(item).reason {
            Reason::OnShelf => {
                let which = self.by_fit("The open shelf of that height has room", "The oldest such shelf with room is");
                (format!("{which} in bin {bin}, so it goes there"), 1)
            }
            Reason::NewShelf => (format!("{none}, so it starts one in bin {bin}"), 3),
            _ => {
                let full = self.by_fit("the newest bin has no room", "no bin has room");
                (format!("{none}, and {full} for another, so bin {bin} opens"), 4)
            }
        };
        Explanation { text: format!("{size} needs a shelf of height {shelf}. {outcome}.{}", closing(run, item)), line }
    }

    fn beats(&self, run: &Run, item: usize) -> Vec<Beat> {
        let (mut script, step) = (Script::new(run, item), run.step(item));
        let rung = self.rung(&run.size(item).height);
        script.measure(&format!("needs a shelf of height {}", height(run, &self.heights[rung])));

        let own_shelf = step.site.within().expect("each item is on a shelf");
        let shelves = self.shelves[rung].tried_in_vain(|shelf| (run.cut(shelf).item as usize) < item, own_shelf);
        let misfit = |script: &mut Script, &shelf| tell_shelf(script, shelf, Outcome::SticksOut);
        script.try_each(shelves.iter(), 1, misfit, |count| no_room_in(count, "shelves"));
        if step.reason == Reason::OnShelf {
            tell_shelf(&mut script, own_shelf, Outcome::Chosen);
            return script.finish(Lines::all(1));
        }
        if shelves.is_empty() {
            script.look(1, "There is no such shelf yet.");
        }

        let bins = self.bins.tried_in_vain(|bin| run.opened_by(bin) < item, step.bin);
        let misfit = |script: &mut Script, &bin| tell_bin(script, bin, Outcome::SticksOut);
        script.try_each(bins.iter(), 3, misfit, |count| no_room_in(count, "bins"));
        if step.reason == Reason::NewShelf {
            tell_bin(&mut script, step.bin, Outcome::Chosen);
        }
        script.finish(Lines::all(if step.reason == Reason::NewShelf { 3 } else { 4 }))
    }

    fn pseudocode(&self) -> Vec<String> {
        lines(&[&[
            "round the height up to a shelf height",
            self.by_fit("use the newest such shelf if it fits,", "use the oldest such shelf with room,"),
            "or else start a shelf:",
            self.by_fit("  in the newest bin if it fits,", "  in the oldest bin with room,"),
            "  or else in a new bin",
        ]])
    }

    fn classes(&self) -> &[Class] {
        &self.classes
    }

    fn class_axis(&self) -> usize {
        1
    }
}
