//! The deadline, and the budgets that share the time among methods.

use std::time::Duration;

use web_time::Instant;

use crate::model::Progress;

/// Reading the clock costs as much as many steps of a search, so a budget does it only once in this many.
const STEPS_BETWEEN_READINGS: usize = 2048;

/// The time that a caller has allowed. Reading it also reports progress.
#[derive(Clone, Copy)]
pub struct Clock<'a> {
    started: Instant,
    /// The caller's whole allowance, by which progress is measured.
    allowed: Duration,
    /// When this clock runs out, counted from the start. It may be before the allowance ends.
    deadline: Duration,
    progress: &'a Progress,
}

impl<'a> Clock<'a> {
    pub fn start(allowed: Duration, progress: &'a Progress) -> Self {
        Self { started: Instant::now(), allowed, deadline: allowed, progress }
    }

    pub fn is_up(&self) -> bool {
        let elapsed = self.started.elapsed();
        if elapsed < self.allowed {
            let thousandths = 1000.0 * elapsed.as_secs_f64() / self.allowed.as_secs_f64();
            self.progress.set(thousandths as usize, 1000);
        }
        elapsed >= self.deadline
    }

    /// A clock that runs out when half of the remaining time has gone.
    pub fn first_half(&self) -> Self {
        let remaining = self.deadline.saturating_sub(self.started.elapsed());
        Self { deadline: self.deadline - remaining / 2, ..*self }
    }

    /// A clock that has run out, under which only quick methods run.
    pub fn expired(&self) -> Self {
        Self { deadline: Duration::ZERO, ..*self }
    }

    /// A clock that never runs out, for quick methods that must finish.
    pub fn endless(&self) -> Self {
        Self { deadline: Duration::MAX, ..*self }
    }

    pub fn budget(&self, steps: usize) -> Budget<'a> {
        Budget { clock: *self, steps_left: steps, steps_since_reading: 0 }
    }
}

/// A number of steps that a method may take before the deadline.
///
/// Methods take turns by steps and not by time, so that they find the same packing on a fast machine as on a slow one.
pub struct Budget<'a> {
    clock: Clock<'a>,
    steps_left: usize,
    steps_since_reading: usize,
}

impl Budget<'_> {
    /// Counts some steps, and says whether the method may go on.
    pub fn spend(&mut self, steps: usize) -> bool {
        self.steps_left = self.steps_left.saturating_sub(steps);
        self.steps_since_reading += steps;
        if self.steps_since_reading >= STEPS_BETWEEN_READINGS {
            self.steps_since_reading = 0;
            if self.clock.is_up() {
                self.steps_left = 0;
            }
        }
        !self.is_spent()
    }

    pub fn steps_left(&self) -> usize {
        self.steps_left
    }

    pub fn give_up(&mut self) {
        self.steps_left = 0;
    }

    pub fn is_spent(&self) -> bool {
        self.steps_left == 0
    }
}
