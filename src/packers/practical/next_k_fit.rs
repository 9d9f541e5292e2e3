//! Next-k-Fit: First Fit among the k newest bins.

use super::open_bins::{self, OpenBins};
use crate::model::{BinId, Bins, Reason, Result, Run, Site, Size, Step};
use crate::number::Num;
use crate::packers::room_tree::RoomTree;
use crate::packers::{Beat, Explanation, Guide, Packer};

#[derive(Clone)]
pub struct NextKFit {
    rule: OpenBins,
    /// A closed bin counts as having no room.
    rooms: RoomTree,
}

impl NextKFit {
    pub fn new(k: usize) -> Self {
        Self { rule: OpenBins { k, preferred: "oldest" }, rooms: RoomTree::new() }
    }
}

impl Packer for NextKFit {
    fn place(&mut self, size: &Size, bins: &mut Bins) -> Result<Step> {
        let (bin, left, reason) = match self.rooms.oldest(&size.width, false) {
            Some((bin, room)) => (bin as BinId, room - &size.width, Reason::Fits),
            None => {
                if let Some(oldest) = bins.bin_count().checked_sub(self.rule.k) {
                    bins.close(oldest as BinId);
                    self.rooms.set(oldest, Num::ZERO);
                }
                (bins.open(), Num::ONE - &size.width, Reason::NoRoom)
            }
        };
        self.rooms.set(bin as usize, left);
        Ok(Step::new(bin, Site::Stacked, reason))
    }

    fn beats(&self, run: &Run, item: usize) -> Vec<Beat> {
        let open = run.closed_bins_at(item) as BinId..run.bins_at(item) as BinId;
        self.rule.beats(run, item, open.take_while(|&bin| bin <= run.step(item).bin))
    }

    fn explain(&self, run: &Run, item: usize) -> Explanation {
        self.rule.explain(run, item)
    }

    fn pseudocode(&self) -> Vec<String> {
        self.rule.pseudocode()
    }

    fn signs(&self, run: &Run, bin: BinId, item: usize, has_landed: bool) -> Vec<Guide> {
        open_bins::signs(run, bin, item, has_landed)
    }

    fn key_to_signs(&self) -> Vec<(Guide, &'static str)> {
        open_bins::key_to_signs()
    }
}
