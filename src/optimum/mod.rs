//! The offline optimum of a list: the fewest bins that hold it, or an interval around that number.
//!
//! Every problem is treated alike. Heuristics give a packing, which is the high end. Bounds give the low end. While
//! time remains and the two differ, a search tries to move one of them. `docs/optimum.md` describes the methods.

mod boxes;
mod clock;
mod line;
mod ruler;
#[cfg(test)]
mod tests;
mod triangles;

use std::time::Duration;

use serde::{Deserialize, Serialize};

use crate::bounds::SimpleBound;
use crate::model::{Items, Problem, Progress, Space};
use crate::packers::Position;
use clock::Clock;

/// What is known of the optimum: it lies from `low` to `high`.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Optimum {
    /// No packing has fewer bins.
    pub low: usize,
    /// The number of bins in `plan`.
    pub high: usize,
    /// For each item in arrival order, its bin and its position. Bins are numbered in order of first use.
    pub plan: Vec<(usize, Position)>,
}

impl Optimum {
    /// Whether the plan is known to be a best one.
    pub fn is_proved(&self) -> bool {
        self.low == self.high
    }

    /// Takes a plan whose bins are numbered in any order, and numbers them in order of first use.
    fn new(low: usize, mut plan: Vec<(usize, Position)>) -> Self {
        let last_bin = plan.iter().map(|(bin, _)| *bin).max().unwrap_or(0);
        let mut numbers = vec![None; last_bin + 1];
        let mut high = 0;
        for (bin, _) in &mut plan {
            *bin = *numbers[*bin].get_or_insert_with(|| {
                high += 1;
                high - 1
            });
        }
        Self { low, high, plan }
    }
}

/// Seeks the optimum of items that have passed [`Space::check`].
///
/// It returns once the optimum is proved, or `time` is up, or no method is left that suits so long a list. The bounds
/// and the quick heuristics always run, even if `time` is zero. Progress is the share of `time` that has gone by.
pub fn find(space: &Space, items: &Items, time: Duration, progress: &Progress) -> Optimum {
    solve::<true>(space, items, time, progress)
}

/// What [`find`] gives with no time. The page calls this, which leaves the searches out of its first download.
pub fn at_once(space: &Space, items: &Items) -> Optimum {
    solve::<false>(space, items, Duration::ZERO, &Progress::default())
}

/// Here and below, `SEARCHES` is a constant so that the compiler drops the searches' code where it is false.
fn solve<const SEARCHES: bool>(space: &Space, items: &Items, time: Duration, progress: &Progress) -> Optimum {
    let clock = Clock::start(time, progress);
    let floor = SimpleBound::of(space, items).at(items.len());
    let optimum = match space.problem {
        _ if items.is_empty() => Optimum::new(0, Vec::new()),
        Problem::Triangles => Optimum::new(floor, triangles::pack(space, items, floor)),
        _ if space.dims == 1 => line::solve::<SEARCHES>(space, items, floor, &clock),
        _ => boxes::solve::<SEARCHES>(space, items, floor, &clock),
    };
    progress.set(1, 1);
    optimum
}

/// The answer to "do these items fit so many bins?".
enum Outcome<Packing> {
    Packed(Packing),
    Impossible,
    /// The search stopped before it knew.
    Unsettled,
}
