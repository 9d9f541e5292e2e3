//! Conservative scales: dual feasible functions that are made for one set of boxes.
//!
//! They need only respect the rows that these very boxes can form, so they are stronger than any general function. With
//! the other axes' scales fixed, the best scale for one axis solves a pattern program. Following Belov, Kartak, Rohling
//! and Scheithauer, the axes take turns.

use rand::{RngExt, SeedableRng};
use rand_pcg::Pcg32;

use super::dual_feasible::{WHOLE, volume};
use super::shapes::Boxes;
use crate::optimum::clock::Clock;
use crate::optimum::line::best_shares;

/// The scales seldom improve after this many turns of each axis.
const TURNS: usize = 3;

/// Whether scales are found, from a random start, under which the boxes have more volume than a bin.
pub fn overflow_a_bin(boxes: &Boxes, seed: u64, clock: &Clock) -> bool {
    let best_scale = |side: usize, across: &[u64]| {
        let lengths: Vec<i64> = boxes.sides.iter().map(|sides| sides[side]).collect();
        let cross_section = |&share: &u64| (share as f64 / WHOLE as f64).powi(boxes.dims as i32 - 1);
        let weights: Vec<f64> = across.iter().map(cross_section).collect();
        best_shares(&lengths, boxes.capacity[side], &weights, WHOLE, clock)
    };
    let mut random = Pcg32::seed_from_u64(seed);
    let mut heights: Vec<u64> = (0..boxes.len()).map(|_| random.random_range(0..=WHOLE)).collect();
    for _ in 0..TURNS {
        let Some(widths) = best_scale(0, &heights) else { return false };
        let Some(next_heights) = best_scale(1, &widths) else { return false };
        heights = next_heights;
        let volumes = widths.iter().zip(&heights).map(|(&width, &height)| volume(boxes.dims, width, height));
        if volumes.sum::<u64>() > WHOLE {
            return true;
        }
    }
    false
}
