//! The running statistics of an experiment.

use serde::{Deserialize, Serialize};

/// One contender on the inputs of one size. A ratio is bins over the floor under the optimum.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Summary {
    /// An index into [`Experiment::contenders`](super::Experiment::contenders).
    pub contender: usize,
    pub n: usize,
    pub runs: usize,
    pub mean_bins: f64,
    /// The mean of the inputs' volumes in bins, each rounded up.
    pub mean_volume_bound: f64,
    pub mean_ratio: f64,
    pub min: f64,
    pub max: f64,
    /// The sum of the ratios' squared distances from their mean.
    squares: f64,
}

impl Summary {
    /// Before the first run.
    pub(super) fn empty(contender: usize, n: usize) -> Self {
        let (min, max) = (f64::INFINITY, f64::NEG_INFINITY);
        Self { contender, n, runs: 0, mean_bins: 0.0, mean_volume_bound: 0.0, mean_ratio: 0.0, min, max, squares: 0.0 }
    }

    /// Counts one more run, by Welford's update.
    pub(super) fn add(&mut self, bins: usize, ratio: f64, volume_bound: usize) {
        self.runs += 1;
        self.mean_volume_bound += (volume_bound as f64 - self.mean_volume_bound) / self.runs as f64;
        self.mean_bins += (bins as f64 - self.mean_bins) / self.runs as f64;
        let distance = ratio - self.mean_ratio;
        self.mean_ratio += distance / self.runs as f64;
        self.squares += distance * (ratio - self.mean_ratio);
        (self.min, self.max) = (self.min.min(ratio), self.max.max(ratio));
    }

    /// How far the mean bins lie above the mean volume bound, in per cent.
    pub fn excess(&self) -> f64 {
        100.0 * (self.mean_bins / self.mean_volume_bound - 1.0)
    }

    /// The sample standard deviation of the ratio; 0 for a single run.
    pub fn deviation(&self) -> f64 {
        (self.squares / (self.runs.max(2) - 1) as f64).sqrt()
    }
}
