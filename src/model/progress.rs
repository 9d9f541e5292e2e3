//! How long work says how far it has come.
//!
//! A search is a plain function that takes a [`Progress`]. The command draws a bar from the reports, and the page's
//! worker passes them on to the page.

use std::rc::Rc;

/// Receives reports from long work. The default one ignores them, which suits a part of some larger work.
#[derive(Clone, Default)]
pub struct Progress(Option<Rc<dyn Fn(f64)>>);

impl Progress {
    /// Calls `listener` with each report, as a share from 0 to 1. Reports can come thousands of times a second.
    pub fn to(listener: impl Fn(f64) + 'static) -> Self {
        Self(Some(Rc::new(listener)))
    }

    /// Reports that `done` parts of `total` are finished.
    pub fn set(&self, done: usize, total: usize) {
        if let Some(listener) = &self.0 {
            listener((done as f64 / total.max(1) as f64).min(1.0));
        }
    }
}
