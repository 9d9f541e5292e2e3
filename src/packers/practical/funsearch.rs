//! What FunSearch's packers have in common: sizes are whole numbers, and the first bin with the highest score wins.

use std::rc::Rc;

use super::recall::Recall;
use super::scores::Scores;
use super::whole::{in_units, placed_size, whole_capacity};
use super::working::{self, Candidate, Scored};
use crate::model::{BinId, Bins, Result, Run, Size, Space, Step};
use crate::number::Num;
use crate::packers::words::lines;
use crate::packers::{Beat, Explanation, Guide, Packer, Working};

/// One way to score the bins. Lengths are in the capacity's units.
pub trait Rule: Clone {
    /// Its last line chooses, and the one before that scores.
    const PSEUDOCODE: &'static [&'static str];

    fn new(capacity: u32) -> Self;

    fn place(&mut self, size: u32, bins: &mut Bins) -> Result<Step>;

    /// The scores that an item of this size gave to bins with these loads, and to empty ones. It went into `chosen`.
    fn candidates(&self, loads: &[Num], size: u32, chosen: BinId) -> Vec<Candidate>;

    /// How a candidate comes by its score, as in "scores 3".
    fn reckoning(candidate: &Candidate, size: u32) -> String;

    /// The candidates that its picture has room for.
    fn shown(scores: &Scores) -> Vec<Candidate>;

    fn picture(scored: Scored) -> working::Working;
}

#[derive(Clone)]
pub struct FunSearch<R> {
    capacity: u32,
    rule: R,
    scores: Recall<Scores>,
}

impl<R: Rule> FunSearch<R> {
    const CHOOSING_LINE: usize = R::PSEUDOCODE.len() - 1;

    pub fn new(space: &Space) -> Result<Self> {
        let capacity = whole_capacity(space)?;
        Ok(Self { capacity, rule: R::new(capacity), scores: Recall::default() })
    }

    fn scores(&self, run: &Run, item: usize) -> Rc<Scores> {
        self.scores.before(run, item, |loads| {
            Scores::new(self.rule.candidates(loads, placed_size(run, item), run.step(item).bin), loads.len())
        })
    }
}

impl<R: Rule> Packer for FunSearch<R> {
    fn place(&mut self, size: &Size, bins: &mut Bins) -> Result<Step> {
        self.rule.place(in_units(size, self.capacity)?, bins)
    }

    fn explain(&self, run: &Run, item: usize) -> Explanation {
        let reckoning = |candidate: &Candidate| R::reckoning(candidate, placed_size(run, item));
        self.scores(run, item).explain(run, item, &reckoning, Self::CHOOSING_LINE)
    }

    fn beats(&self, run: &Run, item: usize) -> Vec<Beat> {
        let reckoning = |candidate: &Candidate| R::reckoning(candidate, placed_size(run, item));
        self.scores(run, item).beats(run, item, &reckoning, Self::CHOOSING_LINE)
    }

    fn pseudocode(&self) -> Vec<String> {
        lines(&[R::PSEUDOCODE])
    }

    fn signs(&self, run: &Run, bin: BinId, item: usize, _has_landed: bool) -> Vec<Guide> {
        self.scores(run, item).signs(bin)
    }

    fn key_to_signs(&self) -> Vec<(Guide, &'static str)> {
        vec![(Guide::Badge { text: String::new(), is_chosen: false }, "score for the newest item")]
    }

    fn working(&self, run: &Run, item: Option<usize>, _has_landed: bool) -> Option<Working> {
        let mut scored = Scored { capacity: self.capacity, ..Scored::default() };
        if let Some(item) = item {
            let scores = self.scores(run, item);
            (scored.size, scored.count) = (placed_size(run, item), scores.candidates.len());
            scored.candidates = R::shown(&scores);
        }
        Some(Working::Practical(R::picture(scored)))
    }
}
