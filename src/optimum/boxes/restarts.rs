//! The orders in which MaxRects is given the items: first the usual ones, then orders that learn from each packing.

use rand::{RngExt, SeedableRng};
use rand_pcg::Pcg32;

use super::max_rects::{self, RULES};
use super::shapes::{Arrangement, Boxes};
use crate::optimum::clock::Clock;

/// After this many packings, what was learnt is forgotten, lest the priorities drift too far from the volumes.
const PACKINGS_A_RUN: usize = 40;

fn in_decreasing_order(count: usize, key: impl Fn(usize) -> f64) -> Vec<usize> {
    let keys: Vec<f64> = (0..count).map(key).collect();
    let mut order: Vec<usize> = (0..count).collect();
    order.sort_by(|&a, &b| keys[b].total_cmp(&keys[a]));
    order
}

/// By volume, height, width and perimeter, and as the items came. An order that repeats the one before is left out.
pub fn first_orders(boxes: &Boxes) -> Vec<Vec<usize>> {
    let keys: [fn([f64; 2]) -> f64; 4] =
        [|[width, height]| width * height, |[_, height]| height, |[width, _]| width, |[width, height]| width + height];
    let mut orders = keys.map(|key| in_decreasing_order(boxes.len(), |item| key(boxes.shares(item)))).to_vec();
    orders.push((0..boxes.len()).collect());
    orders.dedup();
    orders
}

/// Sequential value correction: an item that lands in a poorly filled bin is hard to place, so it comes earlier next
/// time.
pub struct Restarts<'a> {
    boxes: &'a Boxes,
    /// What each item's volume is multiplied by, to give its priority.
    urgency: Vec<f64>,
    random: Pcg32,
    packings: usize,
}

impl<'a> Restarts<'a> {
    pub fn new(boxes: &'a Boxes) -> Self {
        Self { boxes, urgency: vec![1.0; boxes.len()], random: Pcg32::seed_from_u64(0), packings: 0 }
    }

    /// Gives nothing if time runs out.
    pub fn next(&mut self, clock: &Clock) -> Option<Arrangement> {
        let boxes = self.boxes;
        let rule = RULES[self.packings / PACKINGS_A_RUN % RULES.len()];
        let order = in_decreasing_order(boxes.len(), |item| boxes.volume(item) * self.urgency[item]);
        let packing = max_rects::pack(boxes, &order, rule, clock)?;

        let mut waste = vec![1.0; packing.bins];
        for (item, &bin) in packing.bin_of.iter().enumerate() {
            waste[bin] -= boxes.volume(item);
        }
        for (urgency, &bin) in self.urgency.iter_mut().zip(&packing.bin_of) {
            *urgency *= 1.0 + waste[bin] * self.random.random::<f64>();
        }
        self.packings += 1;
        if self.packings.is_multiple_of(PACKINGS_A_RUN) {
            self.urgency.fill(1.0);
        }
        Some(packing)
    }
}
