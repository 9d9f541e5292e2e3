//! What a script may spend.
//!
//! The counts of operations and of sizes give the same verdict on every machine. One operation can copy a large value,
//! so time and memory are watched as well.

use std::cell::Cell;
use std::rc::Rc;
use std::time::Duration;

use rhai::{Dynamic, Engine, EvalAltResult, FLOAT, INT};
use web_time::Instant;

pub const DEEPEST_CALL: usize = 24;
const OPERATIONS_AN_ITEM: u64 = 1_000_000;
const OPERATIONS_A_RUN: u64 = 200_000_000;
const TIME_AN_ITEM: Duration = Duration::from_secs(5);
const TIME_A_RUN: Duration = Duration::from_secs(60);
/// How much the process may grow during one call.
const MOST_BYTES: usize = 256 << 20;
/// The most entries in one array or map, counting those within it; and the most bytes of text in one value.
const LARGEST_VALUE: usize = 10_000;
const OPERATIONS_BETWEEN_LOOKS: u64 = 128;
/// Asking the system about memory is slow, so a call that is shorter than this is never asked about.
const TIME_BETWEEN_WEIGHINGS: Duration = Duration::from_millis(10);

/// What the calls of one run have used.
#[derive(Clone, Copy, Default)]
pub struct Spent {
    operations: u64,
    time: Duration,
}

/// Watches the call that is under way.
#[derive(Default)]
pub struct Meter {
    before: Cell<Spent>,
    started: Cell<Option<Instant>>,
    operations: Cell<u64>,
    /// How long the call had run when the memory was last weighed.
    weighed_at: Cell<Duration>,
    first_weight: Cell<Option<usize>>,
}

#[cfg(target_arch = "wasm32")]
fn bytes_in_use() -> usize {
    std::arch::wasm32::memory_size(0).saturating_mul(1 << 16)
}

#[cfg(not(target_arch = "wasm32"))]
fn bytes_in_use() -> usize {
    memory_stats::memory_stats().map_or(0, |stats| stats.physical_mem)
}

impl Meter {
    pub fn start(&self, before: Spent) {
        self.before.set(before);
        self.started.set(Some(Instant::now()));
        self.operations.take();
        self.weighed_at.take();
        self.first_weight.take();
    }

    fn elapsed(&self) -> Duration {
        self.started.get().map_or(Duration::ZERO, |started| started.elapsed())
    }

    /// What the run has used, with this call.
    pub fn stop(&self) -> Spent {
        let before = self.before.get();
        Spent { operations: before.operations + self.operations.get(), time: before.time + self.elapsed() }
    }

    fn has_grown_too_much(&self, elapsed: Duration) -> bool {
        if elapsed < self.weighed_at.get() + TIME_BETWEEN_WEIGHINGS {
            return false;
        }
        let bytes = bytes_in_use();
        let first = self.first_weight.get().unwrap_or(bytes);
        self.weighed_at.set(elapsed);
        self.first_weight.set(Some(first));
        bytes.saturating_sub(first) > MOST_BYTES
    }

    /// Counts one operation, and gives the reason to stop if there is one.
    fn count(&self) -> Option<String> {
        let (operations, before) = (self.operations.get() + 1, self.before.get());
        self.operations.set(operations);
        if operations > OPERATIONS_AN_ITEM {
            return Some(format!("it took over {OPERATIONS_AN_ITEM} operations for one item; does a loop never end?"));
        }
        if before.operations + operations > OPERATIONS_A_RUN {
            return Some(format!("it took over {OPERATIONS_A_RUN} operations in all; try fewer items"));
        }
        let elapsed = operations.is_multiple_of(OPERATIONS_BETWEEN_LOOKS).then(|| self.elapsed())?;
        if elapsed > TIME_AN_ITEM {
            Some(format!("it took over {} seconds for one item", TIME_AN_ITEM.as_secs()))
        } else if before.time + elapsed > TIME_A_RUN {
            Some(format!("it took over {} seconds in all; try fewer items", TIME_A_RUN.as_secs()))
        } else {
            self.has_grown_too_much(elapsed).then(|| format!("it uses too much memory: over {} MB", MOST_BYTES >> 20))
        }
    }
}

fn refuse_to_sleep<T>(_: T) -> Result<(), Box<EvalAltResult>> {
    Err("a script may not sleep".into())
}

pub fn impose(engine: &mut Engine, meter: &Rc<Meter>) {
    let meter = Rc::clone(meter);
    engine
        .on_progress(move |_| meter.count().map(Dynamic::from))
        .set_max_call_levels(DEEPEST_CALL)
        .set_max_expr_depths(48, 48)
        .set_max_variables(500)
        .set_max_array_size(LARGEST_VALUE)
        .set_max_map_size(LARGEST_VALUE)
        .set_max_string_size(LARGEST_VALUE)
        // The values inside a curried function are not counted, and evaluated text has no line to name.
        .disable_symbol("curry")
        .disable_symbol("eval")
        .register_fn("sleep", refuse_to_sleep::<INT>)
        .register_fn("sleep", refuse_to_sleep::<FLOAT>);
}
