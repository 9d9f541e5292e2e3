//! The opponent in a game whose items do not react by themselves: a plain list, or an adversary with `react=off`.
//!
//! It looks ahead, and stops where that hurts most. Links to such games hold moves that go past a stop at which an
//! adversary with `react=on` would end the game, so its rule must stay as it is.

use std::rc::Rc;

use super::first_fit::FirstFit;
use crate::model::{Items, Run};
use crate::packers::Referee;
use crate::sequences::{Batch, Feed};
use crate::simulation::{Next, Simulation, Source};

/// It plays ahead only in games of up to this many items.
const MOST_ITEMS_AHEAD: usize = 400;

/// Sends a feed's batches. At the end of one it stops if the ratio has reached its bound, and going on looks no
/// better for it. Items that are no adversary's have no stops, and all come.
#[derive(Clone)]
pub struct Watcher {
    items: Rc<Items>,
    batches: Vec<Batch>,
    /// The ratio that it can force on anyone.
    bound: f64,
}

impl Watcher {
    pub fn new(feed: &Feed, bound: f64) -> Self {
        Self { items: Rc::clone(&feed.items), batches: feed.batches.clone(), bound }
    }

    /// The worst ratio at a later stop if First Fit took over the bins.
    fn worst_ahead(&self, run: &Run) -> f64 {
        if self.items.len() > MOST_ITEMS_AHEAD {
            return 0.0;
        }
        let stand_in = Box::new(Referee::after(run, FirstFit));
        let mut ahead = Simulation::of_list(run.space.clone(), Rc::clone(&self.items), self.items.len(), stand_in);
        // If First Fit finds no place for a triangle, the stops that it did reach still count.
        let _ = ahead.advance(self.items.len());
        let later = self.batches.iter().filter(|batch| batch.end > run.len());
        later.filter_map(|batch| batch.ratio(ahead.run())).fold(0.0, f64::max)
    }
}

impl Source for Watcher {
    fn list(&self) -> Rc<Items> {
        Rc::clone(&self.items)
    }

    fn next(&mut self, run: &Run) -> Next {
        let ratio_here = self.batches.iter().find(|batch| batch.end == run.len()).and_then(|batch| batch.ratio(run));
        let is_worst = |ratio: f64| ratio >= self.bound - 1e-9 && ratio >= self.worst_ahead(run);
        if run.len() == self.items.len() || ratio_here.is_some_and(is_worst) { Next::End } else { Next::Listed }
    }
}
