//! Items that an adversary sends together, and the stop after them.

use std::rc::Rc;

use super::interval::Bisection;
use crate::model::Run;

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
    /// Its place in the game's [`Tree`](super::Tree).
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

    /// The bisected batch among these that a placed item belongs to, if there is one.
    pub fn bisection_of(batches: &[Self], item: usize) -> Option<&Rc<Bisection>> {
        batches.iter().filter_map(|batch| batch.bisection.as_ref()).find(|batch| batch.is_large(item).is_some())
    }

    /// The index of the first stop at which a run's ratio is greatest.
    pub fn worst(batches: &[Self], run: &Run) -> Option<usize> {
        let ratios = batches.iter().enumerate().filter_map(|(index, batch)| Some((index, batch.ratio(run)?)));
        ratios.rev().max_by(|a, b| a.1.total_cmp(&b.1)).map(|(index, _)| index)
    }
}
