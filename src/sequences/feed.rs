//! Items to pack, with what is known about them, and the adversary that may have sent them.
//!
//! The two belong together: a feed keeps its opponent, and an opponent's record of a game is a feed.

use std::rc::Rc;

use dyn_clone::DynClone;
use serde::Serialize;

use super::interval::Bisection;
use super::{Batch, Tree};
use crate::model::{Item, Items, Run};
use crate::packers::{Given, Packer, Position};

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

/// The optimum as a packer. `place` gives each item's bin and position.
pub fn optimum_packer(place: impl Fn(usize) -> (usize, Position) + 'static) -> Box<dyn Packer> {
    Box::new(Given::new("The optimum", place))
}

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

    /// The bisected batch that a placed item belongs to, if there is one.
    pub fn bisection_of(&self, item: usize) -> Option<&Rc<Bisection>> {
        Batch::bisection_of(&self.batches, item)
    }

    /// The batch that the last of `step` items belongs to; the first at step 0.
    pub fn batch_at(&self, step: usize) -> Option<usize> {
        let last = self.batches.len().checked_sub(1)?;
        Some(self.batches.partition_point(|batch| batch.end < step).min(last))
    }
}

/// Sends one item at a time, and watches where each goes. The packer may be anyone.
///
/// A copy that is shown the same run must send the same items.
pub trait Opponent: DynClone {
    /// It is asked once for each item, when all earlier ones are placed, and never again after it has given `None`.
    fn next(&mut self, run: &Run) -> Option<Item>;

    /// The game so far. If it is not over, the last batch is the one under way.
    fn record(&self, run: &Run) -> Feed;
}
