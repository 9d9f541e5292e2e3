//! You are the algorithm: a person's moves against the items, with an adversary watching.

use std::rc::Rc;

use super::Move;
use super::board::{Board, Lodger};
use crate::model::Progress;
use crate::model::{Error, Result, Space};
use crate::packers::{Given, Packing};
use crate::sequences::{Batch, Feed};

/// Nobody places more by hand, even by copying bins.
const MOST_ITEMS: usize = 20_000;
/// The adversary plays ahead only in games of up to this many items.
const MOST_ITEMS_AHEAD: usize = 400;

/// How a game ended.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Verdict {
    /// The number of items that count.
    pub step: usize,
    /// With an adversary, the index of the stop that it chose.
    pub stop: Option<usize>,
}

pub struct Game {
    pub board: Board,
    batches: Vec<Batch>,
    /// The ratio that the adversary can force on anyone.
    bound: f64,
    /// The person's ratio at each stop so far.
    ratios: Vec<f64>,
    pub verdict: Option<Verdict>,
}

fn alike(first: &[Lodger], second: &[Lodger]) -> bool {
    first.iter().map(|lodger| &lodger.region).eq(second.iter().map(|lodger| &lodger.region))
}

impl Game {
    pub fn replay(space: &Space, feed: &Feed, bound: f64, moves: &[Move]) -> Result<Self> {
        if space.dims > 2 {
            return Err(Error::new(
                "placing by hand works in one or two dimensions; choose another problem, or set d to 2",
            ));
        }
        if feed.items.is_empty() || feed.items.len() > MOST_ITEMS {
            return Err(Error::new(format!(
                "a game takes from 1 to {MOST_ITEMS} items; choose an adversary, or give some"
            )));
        }
        let board = Board::new(space.clone(), Rc::clone(&feed.items));
        let mut game = Self { board, batches: feed.batches.clone(), bound, ratios: Vec::new(), verdict: None };
        for (index, next) in moves.iter().enumerate() {
            game.play(next).map_err(|error| error.at(format!("move {}", index + 1)))?;
        }
        Ok(game)
    }

    pub fn placed(&self) -> usize {
        self.board.plan.len()
    }

    fn play(&mut self, next: &Move) -> Result<()> {
        match next {
            _ if self.verdict.is_some() => return Err(Error::new("the game has ended before it")),
            Move::Place { bin, at } => self.board.place(*bin, at)?,
            Move::Copy | Move::Rest => {
                let nowhere = || Error::new("there is no bin like the last one to fill");
                let (model, mut target) =
                    self.copying().map(|(model, target)| (model, Some(target))).ok_or_else(nowhere)?;
                let (start, before) = (self.batch_start(), self.before_batch(model).len());
                let pattern = self.board.bins[model][before..].to_vec();
                while let Some(bin) = target {
                    let begun = self.board.lodgers(bin).iter().filter(|lodger| lodger.item >= start).count();
                    for lodger in &pattern[begun..] {
                        if self.batch_goes_on() {
                            self.board.place(bin, &lodger.at)?;
                        }
                    }
                    target = self.bin_like(model, bin).filter(|_| *next == Move::Rest && self.batch_goes_on());
                }
            }
        }
        self.watch();
        Ok(())
    }

    /// Whether the item in hand is like the last one placed.
    fn batch_goes_on(&self) -> bool {
        let (items, placed) = (&self.board.items, self.placed());
        (1..items.len()).contains(&placed)
            && items.get(placed) == items.get(placed - 1)
            && self.batches.iter().all(|batch| batch.end != placed)
    }

    /// The first of the equal items that end with the last one placed.
    fn batch_start(&self) -> usize {
        let (items, last) = (&self.board.items, self.placed() - 1);
        let floor = self.batches.iter().map(|batch| batch.end).rfind(|&end| end <= last).unwrap_or(0);
        (floor..last).rfind(|&item| items.get(item) != items.get(last)).map_or(floor, |other| other + 1)
    }

    fn before_batch(&self, bin: usize) -> &[Lodger] {
        let (lodgers, start) = (self.board.lodgers(bin), self.batch_start());
        &lodgers[..lodgers.partition_point(|lodger| lodger.item < start)]
    }

    /// The first bin from `from` on that looks as `model` did before this batch. It may be a new one.
    fn bin_like(&self, model: usize, from: usize) -> Option<usize> {
        let before = self.before_batch(model);
        (from..=self.board.bins.len()).find(|&bin| alike(self.board.lodgers(bin), before))
    }

    /// The bin to copy, and the first to copy it into. That is the last bin used, unless the person has just begun
    /// to fill it like the one before: then it is finished first.
    pub fn copying(&self) -> Option<(usize, usize)> {
        let last = self.board.plan.last().filter(|_| self.batch_goes_on())?.0;
        let (begun, batch) = (self.board.lodgers(last), &self.board.plan[self.batch_start()..]);
        let earlier = batch.iter().map(|&(bin, _)| bin).rfind(|&bin| bin != last).filter(|&bin| {
            let fuller = self.board.lodgers(bin);
            fuller.len() > begun.len()
                && alike(&fuller[..begun.len()], begun)
                && self.before_batch(bin).len() == self.before_batch(last).len()
        });
        earlier.map(|model| (model, last)).or_else(|| Some((last, self.bin_like(last, 0)?)))
    }

    /// At a stop, the adversary ends the game if the ratio has reached its bound and going on looks no better for it.
    /// Once the game ends, what counts is the worst stop.
    fn watch(&mut self) {
        let mut over = self.placed() == self.board.items.len();
        if let Some(batch) = self.batches.get(self.ratios.len()).filter(|batch| batch.end == self.placed()) {
            let ratio = self.board.bins.len() as f64 / batch.optimum as f64;
            self.ratios.push(ratio);
            over = over || (ratio >= self.bound - 1e-9 && ratio >= self.worst_ahead());
        }
        let stop = (0..self.ratios.len()).rev().max_by(|&a, &b| self.ratios[a].total_cmp(&self.ratios[b]));
        self.verdict = over.then(|| Verdict { step: stop.map_or(self.placed(), |stop| self.batches[stop].end), stop });
    }

    /// The worst later ratio if First Fit took over the person's bins.
    fn worst_ahead(&self) -> f64 {
        let (mut board, mut worst) = (self.board.clone(), 0f64);
        for batch in self.batches[self.ratios.len()..].iter().filter(|_| self.board.items.len() <= MOST_ITEMS_AHEAD) {
            while board.plan.len() < batch.end {
                if board.first_fit().is_none_or(|(bin, at)| board.place(bin, &at).is_err()) {
                    return worst;
                }
            }
            worst = worst.max(board.bins.len() as f64 / batch.optimum as f64);
        }
        worst
    }

    /// The moves as a run.
    pub fn packing(&self) -> Packing {
        let (Board { space, items, plan, .. }, quiet) = (self.board.clone(), Progress::default());
        let packer = Given::new("You", move |item| plan[item].clone());
        Packing::of(Box::new(packer), space, items, self.placed(), &quiet)
    }
}
