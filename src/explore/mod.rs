//! Sweeps, searches, comparisons and experiments.
//!
//! The long ones are planned first, which checks what is asked. They then run in a `RefCell` that is never borrowed
//! across a pause, so whoever drives them can show the results so far.

mod axis;
mod compare;
mod contender;
mod downhill;
mod experiment;
mod search;
mod sweep;
#[cfg(test)]
mod tests;

pub use axis::{Axis, Span};
pub use compare::Comparison;
pub use contender::Contender;
pub use experiment::{Experiment, Inputs, Instance, Summary};
pub use search::{Search, Waypoint};
pub use sweep::{Curve, Point, Sweep};

use crate::bounds::Floor;
use crate::model::{Run, Space};
use crate::sequences::Feed;

/// A result as text, for a table view, CSV or a terminal. A gap is an empty cell.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Table {
    pub header: Vec<String>,
    pub rows: Vec<Vec<String>>,
}

fn six_places(value: f64) -> String {
    format!("{value:.6}")
}

/// Items, with what a packing of them is measured against.
struct Yardstick {
    feed: Feed,
    /// Pairs of a step and the optimum there: an adversary's stops, or else the last step with its floor.
    stops: Vec<(usize, usize)>,
}

impl Yardstick {
    fn of(space: &Space, feed: Feed) -> Self {
        let mut stops: Vec<_> = feed.batches.iter().map(|batch| (batch.end, batch.optimum)).collect();
        if stops.is_empty() {
            stops.push((feed.items.len(), Floor::of(space, &feed.items).at(feed.items.len())));
        }
        Self { feed, stops }
    }

    /// Bins over the optimum, at the worst stop. `None` if there are no items.
    fn ratio(&self, run: &Run) -> Option<f64> {
        let stops = self.stops.iter().filter(|&&(_, optimum)| optimum > 0);
        stops.map(|&(step, optimum)| run.bins_at(step) as f64 / optimum as f64).reduce(f64::max)
    }
}
