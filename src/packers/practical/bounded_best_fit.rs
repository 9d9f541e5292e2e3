//! Bounded Best Fit (Csirik and Johnson): Best Fit among k open bins, of which the fullest is the one to close.

use std::collections::BTreeSet;

use super::open_bins::{self, OpenBins};
use crate::model::{BinId, Bins, Reason, Result, Run, Site, Size, Step};
use crate::number::Num;
use crate::packers::{Beat, Explanation, Guide, Packer};

#[derive(Clone)]
pub struct BoundedBestFit {
    rule: OpenBins,
    /// The open bins with their rooms, from the fullest, and then from the oldest.
    open: BTreeSet<(Num, BinId)>,
}

impl BoundedBestFit {
    pub fn new(k: usize) -> Self {
        Self { rule: OpenBins { k, preferred: "fullest" }, open: BTreeSet::new() }
    }
}

impl Packer for BoundedBestFit {
    fn place(&mut self, size: &Size, bins: &mut Bins) -> Result<Step> {
        let tightest = self.open.range((size.width.clone(), 0)..).next().cloned();
        let ((room, bin), reason) = match tightest.and_then(|entry| self.open.take(&entry)) {
            Some(entry) => (entry, Reason::Fits),
            None => {
                if self.open.len() == self.rule.k
                    && let Some((_, fullest)) = self.open.pop_first()
                {
                    bins.close(fullest);
                }
                ((Num::ONE, bins.open()), Reason::NoRoom)
            }
        };
        self.open.insert((room - &size.width, bin));
        Ok(Step::new(bin, Site::Stacked, reason))
    }

    fn beats(&self, run: &Run, item: usize) -> Vec<Beat> {
        let newest_first = (0..run.bins_at(item) as BinId).rev();
        let open: Vec<BinId> = newest_first.filter(|&bin| !run.is_closed(bin, item)).take(self.rule.k).collect();
        self.rule.beats(run, item, open.into_iter().rev())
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
