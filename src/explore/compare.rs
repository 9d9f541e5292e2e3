//! Two to four packers on the same items.

use std::rc::Rc;

use super::{Contender, Table, Yardstick, six_places};
use crate::catalog::Setup;
use crate::model::Progress;
use crate::model::{Error, Problem, Region, Result, Run};
use crate::packers::Packing;
use crate::sequences::Feed;

pub struct Comparison {
    pub contenders: Vec<Contender>,
    pub feed: Feed,
    /// One for each contender.
    pub packings: Vec<Rc<Packing>>,
    /// Each one's bins over the floor under the optimum; for an adversary, over the optimum at its worst stop.
    pub ratios: Vec<Option<f64>>,
    /// The index of the first item that they do not all put in the same place.
    pub first_difference: Option<usize>,
}

/// The first item that the runs put in different bins or, off the line, at different positions in one bin.
pub fn first_difference(runs: &[&Run]) -> Option<usize> {
    let (first, others) = runs.split_first()?;
    let count = runs.iter().map(|run| run.len()).min()?;
    let apart = (0..count).find(|&item| others.iter().any(|run| run.step(item).bin != first.step(item).bin));
    if first.space.problem == Problem::Line {
        return apart;
    }
    let mut earliest = apart;
    for bin in 0..first.bins_at(apart.unwrap_or(count)) as u32 {
        let step = earliest.unwrap_or(count);
        let mut theirs: Vec<_> = others.iter().map(|run| positions(run, bin, step)).collect();
        for (item, region) in positions(first, bin, step) {
            if theirs.iter_mut().any(|positions| positions.next().is_none_or(|(_, other)| other != region)) {
                earliest = Some(item);
                break;
            }
        }
    }
    earliest
}

fn positions(run: &Run, bin: u32, step: usize) -> impl Iterator<Item = (usize, Region)> + '_ {
    run.placed_in(bin).map(|placed| (placed.item, placed.region)).take_while(move |(item, _)| *item < step)
}

impl Comparison {
    /// Packs the setup's items with each contender.
    pub fn of(setup: &Setup, contenders: &[Contender], progress: &Progress) -> Result<Self> {
        if !(2..=4).contains(&contenders.len()) {
            return Err(Error::new(format!("a comparison takes two to four algorithms, not {}", contenders.len())));
        }
        let entrants = contenders.iter().map(|contender| contender.resolve(setup)).collect::<Result<Vec<_>>>()?;
        let (resolved, quiet) = (setup.resolve()?, Progress::default());
        let yardstick = Yardstick::of(&resolved.space, resolved.feed(&quiet)?);
        let (mut packings, mut ratios) = (Vec::new(), Vec::new());
        for entrant in &entrants {
            let packing = entrant.pack(&yardstick.feed, &quiet)?;
            // The optimum packs afresh for each stop, so its last packing says nothing of the earlier ones.
            ratios.push(if entrant.algorithm.is_some() { yardstick.ratio(&packing.run) } else { Some(1.0) });
            packings.push(Rc::new(packing));
            progress.set(packings.len(), entrants.len());
        }
        let first_difference = first_difference(&packings.iter().map(|packing| &packing.run).collect::<Vec<_>>());
        Ok(Self { contenders: contenders.to_vec(), feed: yardstick.feed, packings, ratios, first_difference })
    }

    pub fn table(&self) -> Table {
        let ratio = if self.feed.batches.is_empty() { "bins / lower bound" } else { "worst bins / optimum" };
        let mut header = vec!["algorithm".into(), "bins".into(), ratio.into()];
        header.extend(self.first_difference.map(|item| format!("bin of item {}", item + 1)));
        let row = |(index, packing): (usize, &Rc<Packing>)| {
            let (label, ratio) = (self.contenders[index].label(), self.ratios[index].map(six_places));
            let mut row = vec![label, packing.run.bin_count().to_string(), ratio.unwrap_or_default()];
            row.extend(self.first_difference.map(|item| (packing.run.step(item).bin + 1).to_string()));
            row
        };
        Table { header, rows: self.packings.iter().enumerate().map(row).collect() }
    }
}
