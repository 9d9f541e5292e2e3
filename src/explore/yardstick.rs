//! What a ratio is measured against: an adversary's optimum, or a lower bound on that of a list.

use crate::bounds::SimpleBound;
use crate::catalog::{Packed, Resolved};
use crate::model::{Progress, Result, Space};
use crate::packers::Packing;
use crate::sequences::Feed;

/// Items, with what a packing of them is measured against.
pub struct Yardstick {
    pub feed: Feed,
    /// Pairs of a step and the optimum there: an adversary's stops, or else the last step with its lower bound.
    stops: Vec<(usize, usize)>,
}

impl Yardstick {
    pub fn of(space: &Space, feed: Feed) -> Self {
        let mut stops: Vec<_> = feed.batches.iter().map(|batch| (batch.end, batch.optimum)).collect();
        if stops.is_empty() {
            stops.push((feed.items.len(), SimpleBound::of(space, &feed.items).at(feed.items.len())));
        }
        Self { feed, stops }
    }

    /// Packs the items with each entrant, and gives each packing with its ratio. If one of them is the optimum, what
    /// its search proves takes the place of the lower bound for all. An adversary that reacts plays each packer afresh.
    pub fn race(&mut self, entrants: &[Resolved], progress: &Progress) -> Result<Vec<(Packing, Option<f64>)>> {
        let (count, is_list) = (self.feed.items.len(), self.feed.batches.is_empty());
        let (mut runs, mut own_games, quiet) = (Vec::new(), Vec::new(), Progress::default());
        for entrant in entrants {
            let own_game = match entrant.has_own_game() {
                true => Some(Self::of(&entrant.space, entrant.feed(&quiet)?)),
                false => None,
            };
            let feed = &own_game.as_ref().unwrap_or(self).feed;
            runs.push(entrant.pack_to(feed, feed.items.len(), &quiet)?);
            own_games.push(own_game);
            progress.set(runs.len(), entrants.len());
        }
        if let Some(low) = runs.iter().filter_map(|packed| packed.low).max().filter(|_| is_list) {
            self.stops = vec![(count, low)];
        }
        let with_ratio = |(Packed { packing, low }, own_game): (Packed, Option<Self>)| {
            // An adversary's optimum packs afresh for each stop, so its last packing says nothing of the earlier ones.
            let ratio =
                if low.is_some() && !is_list { Some(1.0) } else { own_game.as_ref().unwrap_or(self).ratio(&packing) };
            (packing, ratio)
        };
        Ok(runs.into_iter().zip(own_games).map(with_ratio).collect())
    }

    /// Bins over the optimum, at the worst stop. `None` if there are no items.
    pub fn ratio(&self, Packing { run, packer }: &Packing) -> Option<f64> {
        let stops = self.stops.iter().filter(|&&(_, optimum)| optimum > 0);
        stops.map(|&(step, optimum)| packer.bins_if_stopped(run, step) as f64 / optimum as f64).reduce(f64::max)
    }
}
