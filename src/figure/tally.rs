//! The total weight of a bin at any step, without going over all its items each time.

use std::rc::Rc;

use super::Weigh;
use super::allowance::Allowance;
use crate::model::Run;

/// A running total is kept after every so many items.
const STRIDE: usize = 256;
/// How much of the picture's allowance it takes to weigh one item.
const EFFORT: usize = 4;

#[derive(Default)]
pub struct Tally {
    weigh: Option<Weigh>,
    /// The weight of the first `STRIDE` items, of twice as many, and so on.
    totals: Vec<f64>,
}

impl Tally {
    /// The weight of the bin's first `items`, unless the allowance runs out before it is known.
    pub fn weight(&mut self, weigh: &Weigh, run: &Run, items: &[u32], allowance: &Allowance) -> Option<f64> {
        if !self.weigh.as_ref().is_some_and(|kept| Rc::ptr_eq(kept, weigh)) {
            *self = Self { weigh: Some(Rc::clone(weigh)), totals: Vec::new() };
        }
        let add = |total: Option<&f64>, items: &[u32]| {
            items.iter().fold(total.copied().unwrap_or(0.0), |total, &item| total + weigh(run, item as usize))
        };
        let strides = items.len() / STRIDE;
        let granted = allowance.grant(strides.saturating_sub(self.totals.len()), STRIDE * EFFORT);
        for stride in items.chunks(STRIDE).skip(self.totals.len()).take(granted) {
            self.totals.push(add(self.totals.last(), stride));
        }
        Some(add(self.totals.get(..strides)?.last(), &items[strides * STRIDE..]))
    }
}
