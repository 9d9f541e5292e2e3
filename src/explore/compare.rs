//! Two to four packers on the same items, or against the same adversary.

use std::ops::Range;
use std::time::Duration;

use super::yardstick::Yardstick;
use super::{Contender, TextTable, six_places};
use crate::catalog::{Resolved, Setup};
use crate::model::{BinId, BinWalk, Error, Problem, Progress, Result, Run};
use crate::packers::Packing;
use crate::sequences::Feed;

pub struct Comparison {
    pub contenders: Vec<Contender>,
    pub feed: Feed,
    /// One for each contender.
    pub packings: Vec<Packing>,
    /// Each one's bins over the floor under the optimum; for an adversary, over the optimum at its worst stop.
    pub ratios: Vec<Option<f64>>,
    /// The index of the first item that they do not all put in the same place.
    pub first_difference: Option<usize>,
}

/// Looks for the first item that some runs put in different bins or, off the line, at different positions in one bin.
/// It goes a share at a time, so that the page can draw between the shares.
pub struct DifferenceSearch<'a> {
    runs: Vec<&'a Run>,
    /// The earliest difference that is known so far.
    earliest: Option<usize>,
    /// How many items are known to be in the same bins.
    agreed: usize,
    /// The next bin whose positions are to be compared, and each run's walk through the one before.
    next_bin: BinId,
    walks: Vec<BinWalk>,
}

impl<'a> DifferenceSearch<'a> {
    /// There must be at least one run.
    pub fn new(runs: Vec<&'a Run>) -> Self {
        Self { runs, earliest: None, agreed: 0, next_bin: 0, walks: Vec::new() }
    }

    /// No item from this one on can be the first to differ.
    fn limit(&self) -> usize {
        self.earliest.unwrap_or_else(|| self.runs.iter().map(|run| run.len()).min().unwrap_or(0))
    }

    /// Does about a millisecond's work, and says whether any is left.
    pub fn advance(&mut self) -> bool {
        if self.agreed < self.limit() {
            self.compare_bins(self.agreed..self.limit().min(self.agreed + 32_768));
            return true;
        }
        self.runs[0].space.problem != Problem::Line && (0..256).all(|_| self.compare_next_position())
    }

    fn compare_bins(&mut self, mut items: Range<usize>) {
        let first = self.runs[0];
        self.agreed = items.end;
        self.earliest = items.find(|&item| self.runs.iter().any(|run| run.step(item).bin != first.step(item).bin));
    }

    /// Says whether there was anything left to compare.
    fn compare_next_position(&mut self) -> bool {
        let limit = self.limit();
        let mut placed = self.walks.iter_mut().zip(&self.runs).map(|(walk, run)| walk.next_item(run));
        if let Some(first) = placed.next().flatten().filter(|first| first.item < limit) {
            if placed.any(|other| other.is_none_or(|other| other.region != first.region)) {
                self.earliest = Some(first.item);
            }
            return true;
        }
        if self.next_bin as usize >= self.runs[0].bins_at(limit) {
            return false;
        }
        self.walks = self.runs.iter().map(|run| BinWalk::new(run, self.next_bin)).collect();
        self.next_bin += 1;
        true
    }

    /// The item's index.
    pub fn finish(mut self) -> Option<usize> {
        while self.advance() {}
        self.earliest
    }
}

impl Comparison {
    /// Checks the contenders, and gives the setup of each.
    pub fn entrants(setup: &Setup, contenders: &[Contender]) -> Result<Vec<Resolved>> {
        if !(2..=4).contains(&contenders.len()) {
            return Err(Error::new(format!("a comparison takes two to four algorithms, not {}", contenders.len())));
        }
        contenders.iter().map(|contender| contender.resolve(setup)).collect()
    }

    /// Packs the setup's items with each contender. The optimum, if it is one, is searched for `search_time`.
    pub fn of(setup: &Setup, contenders: &[Contender], search_time: Duration, progress: &Progress) -> Result<Self> {
        let mut entrants = Self::entrants(setup, contenders)?;
        entrants.iter_mut().for_each(|entrant| entrant.search_time = search_time);
        let resolved = setup.resolve()?;
        let mut yardstick = Yardstick::of(&resolved.space, resolved.feed(&Progress::default())?);
        let (packings, ratios): (Vec<_>, _) = yardstick.race(&entrants, progress)?.into_iter().unzip();
        let first_difference = DifferenceSearch::new(packings.iter().map(|packing| &packing.run).collect()).finish();
        Ok(Self { contenders: contenders.to_vec(), feed: yardstick.feed, packings, ratios, first_difference })
    }

    pub fn table(&self) -> TextTable {
        let ratio = if self.feed.batches.is_empty() { "bins / lower bound" } else { "worst bins / optimum" };
        let mut header = vec!["algorithm".into(), "bins".into(), ratio.into()];
        header.extend(self.first_difference.map(|item| format!("bin of item {}", item + 1)));
        let row = |(index, packing): (usize, &Packing)| {
            let (label, ratio) = (self.contenders[index].title(), self.ratios[index].map(six_places));
            let mut row = vec![label, packing.run.bin_count().to_string(), ratio.unwrap_or_default()];
            row.extend(self.first_difference.map(|item| (packing.run.step(item).bin + 1).to_string()));
            row
        };
        TextTable { header, rows: self.packings.iter().enumerate().map(row).collect() }
    }
}
