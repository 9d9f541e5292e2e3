//! Items to pack, with what is known about them.

use std::rc::Rc;

use serde::Serialize;

use super::bisection::Bisection;
use super::{Opponent, Tree};
use crate::model::{Item, Items, Progress, Run};
use crate::packers::Packer;

/// Items that come together, after which an adversary may stop.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Batch {
    /// How many items have come when it ends.
    pub end: usize,
    /// A short name, such as "1/7+ε" or "T2.1".
    pub label: String,
    /// The choice that it forces on a packer, in a sentence.
    pub dilemma: String,
    /// The bins of the optimum's packing at this stop; 0 while a batch of an ending is still under way.
    pub optimum: usize,
    /// Whether no packing has fewer bins. If not, the optimum is at most this, and a ratio to it is at least that shown.
    pub proved: bool,
    /// Its place in the game's [`Tree`].
    pub node: usize,
    /// If the adversary watches: what it saw when the batch ended, and what it did about that.
    pub reaction: Option<String>,
    /// Set if its sizes were found by bisection.
    pub bisection: Option<Rc<Bisection>>,
}

impl Batch {
    /// A batch whose items are known before the game, and which is the `node`th to come.
    pub fn fixed(node: usize, end: usize, [label, dilemma]: [String; 2], optimum: usize, proved: bool) -> Self {
        Self { end, label, dilemma, optimum, proved, node, reaction: None, bisection: None }
    }

    /// A run's bins over the optimum's at this stop, if the run has come so far.
    pub fn ratio(&self, run: &Run) -> Option<f64> {
        (self.end <= run.len()).then(|| run.bins_at(self.end) as f64 / self.optimum.max(1) as f64)
    }

    pub fn bisection_of(batches: &[Self], item: usize) -> Option<&Rc<Bisection>> {
        batches.iter().filter_map(|batch| batch.bisection.as_ref()).find(|batch| batch.is_large(item).is_some())
    }

    /// The index of the first stop at which a run's ratio is greatest.
    pub fn worst(batches: &[Self], run: &Run) -> Option<usize> {
        let ratios = batches.iter().enumerate().filter_map(|(index, batch)| Some((index, batch.ratio(run)?)));
        ratios.rev().max_by(|a, b| a.1.total_cmp(&b.1)).map(|(index, _)| index)
    }
}

/// What many copies of a bin of squares or cubes would cost the packer, if sand filled all its free room.
#[derive(Clone, Copy, Debug, PartialEq, Serialize)]
pub struct ExactSand {
    /// The share of the bin that the sand fills, and the bins that it takes for each copy.
    pub room: f64,
    pub sand_bins: f64,
    /// The ratio on many copies, and the packer's bound.
    pub ratio: f64,
    pub bound: f64,
}

impl ExactSand {
    pub fn in_words(&self) -> String {
        let Self { room, sand_bins, ratio, bound } = self;
        format!(
            "A list can hold only coarse sand. Finer sand could fill the {:.1}% of each bin that the larger items leave, and \
             would cost {sand_bins:.3} bins a copy. Counted exactly, the ratio then tends to {ratio:.3}, against the bound \
             of {bound:.3}. A short run can lie above both, since its part-filled bins still show.",
            100.0 * room
        )
    }
}

/// Given a stop's index, a packer that lays out the optimum's packing of the items up to that stop.
pub type BestPacker = Rc<dyn Fn(usize) -> Box<dyn Packer>>;

#[derive(Clone, Default)]
pub struct Feed {
    pub items: Rc<Items>,
    /// Empty unless the items are an adversary's.
    pub batches: Vec<Batch>,
    pub optimum: Option<BestPacker>,
    /// Says so when n is too small for the ratio to have settled, and what n would do.
    pub caveat: Option<String>,
    /// Set if the items are copies of a bin whose free room could hold more sand than any list.
    pub sand: Option<ExactSand>,
    /// If the adversary watches, all that it might have sent. The items are what it sent to one packer.
    pub tree: Option<Rc<Tree>>,
    /// That adversary before its first move, to face another packer.
    pub opponent: Option<Rc<dyn Opponent>>,
}

impl Feed {
    pub fn plain(items: Rc<Items>) -> Self {
        Self { items, ..Self::default() }
    }

    /// The bisected batch that a placed item is of, if it is of one.
    pub fn bisection_of(&self, item: usize) -> Option<&Rc<Bisection>> {
        Batch::bisection_of(&self.batches, item)
    }

    /// The batch that the last of `step` items belongs to; the first at step 0.
    pub fn batch_at(&self, step: usize) -> Option<usize> {
        let last = self.batches.len().checked_sub(1)?;
        Some(self.batches.partition_point(|batch| batch.end < step).min(last))
    }
}

/// Makes a feed's items a share at a time, so that the page can draw between the shares.
pub struct Generator {
    feed: Feed,
    total: usize,
    make: Box<dyn FnMut(usize) -> Item>,
}

impl Generator {
    /// `feed` has all but the items. `make` is called with each index below `total` in turn.
    pub fn new(feed: Feed, total: usize, make: impl FnMut(usize) -> Item + 'static) -> Self {
        Self { feed, total, make: Box::new(make) }
    }

    pub fn with_sand(mut self, sand: Option<ExactSand>) -> Self {
        self.feed.sand = sand;
        self
    }

    /// Makes a few thousand more items, and says whether any are still to come.
    pub fn advance(&mut self, progress: &Progress) -> bool {
        const SHARE: usize = 4_096;
        let items = Rc::make_mut(&mut self.feed.items);
        for index in items.len()..self.total.min(items.len() + SHARE) {
            items.push((self.make)(index));
        }
        progress.set(items.len(), self.total);
        items.len() < self.total
    }

    pub fn finish(mut self, progress: &Progress) -> Feed {
        while self.advance(progress) {}
        self.feed
    }
}
