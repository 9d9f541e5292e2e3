//! Reports how far into a text the reader has come.

use crate::model::Progress;

pub struct Pace {
    progress: Progress,
    total: usize,
}

impl Pace {
    /// For work whose positions run from 0 to `total`.
    pub fn new(progress: &Progress, total: usize) -> Self {
        Self { progress: progress.clone(), total }
    }

    /// For work that has no bar of its own.
    pub fn silent() -> Self {
        Self::new(&Progress::default(), 0)
    }

    pub fn reach(&self, position: usize) {
        self.progress.set(position, self.total);
    }
}
