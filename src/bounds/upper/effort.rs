//! A budget counted in steps, not seconds, so that a search ends with the same answer on every machine.

use crate::model::Progress;

/// About half a millisecond.
const STEPS_BETWEEN_REPORTS: u64 = 50_000;

/// A step is about ten nanoseconds of work.
pub struct Effort {
    spent: u64,
    budget: u64,
    /// Where the current part of the work must stop.
    limit: u64,
    next_report: u64,
    progress: Progress,
}

impl Effort {
    pub fn new(budget: u64, progress: &Progress) -> Self {
        Self { spent: 0, budget, limit: budget, next_report: STEPS_BETWEEN_REPORTS, progress: progress.clone() }
    }

    /// Lets the next part of the work use one of `parts` equal shares of what is left.
    pub fn allow_share(&mut self, parts: usize) {
        self.limit = self.spent + self.budget.saturating_sub(self.spent) / parts.max(1) as u64;
    }

    pub fn spent(&self) -> u64 {
        self.spent
    }

    /// Counts the steps, and reports progress when it is time to. False once the current part has had its share.
    pub fn spend(&mut self, steps: usize) -> bool {
        self.spent += steps as u64;
        if self.spent >= self.next_report {
            self.next_report = self.spent + STEPS_BETWEEN_REPORTS;
            self.progress.set((self.spent >> 10) as usize, (self.budget >> 10) as usize);
        }
        self.spent <= self.limit
    }
}
