//! Bounded Best Fit (Csirik and Johnson): Best Fit among k open bins, of which the fullest is the one to close.

use std::collections::BTreeSet;

use super::open_bins::{OpenBins, Rule};
use crate::model::{BinId, Run};
use crate::number::Num;
use crate::packers::rooms::take_tightest;

pub type BoundedBestFit = OpenBins<Fullest>;

#[derive(Clone)]
pub struct Fullest {
    /// The open bins with their rooms, from the fullest, and then from the oldest.
    open: BTreeSet<(Num, BinId)>,
}

impl Rule for Fullest {
    const PREFERRED: &'static str = "fullest";

    fn new() -> Self {
        Self { open: BTreeSet::new() }
    }

    fn join(&mut self, size: &Num) -> Option<BinId> {
        let (room, bin) = take_tightest(&mut self.open, size)?;
        self.add(bin, room - size);
        Some(bin)
    }

    fn give_up(&mut self) -> BinId {
        self.open.pop_first().expect("a bin is open").1
    }

    fn add(&mut self, bin: BinId, room: Num) {
        self.open.insert((room, bin));
    }

    fn tried(run: &Run, item: usize, k: usize) -> impl Iterator<Item = BinId> {
        let newest_first = (0..run.bins_at(item) as BinId).rev();
        let open: Vec<BinId> = newest_first.filter(|&bin| !run.is_closed(bin, item)).take(k).collect();
        open.into_iter().rev()
    }
}
