//! Epstein and van Stee's adversary for cubes of any dimension: each side is just over twice the one before.
//!
//! Batch i ≥ 1 has the side (1+ε)/p, with p = 2^(ℓ+1−i), and lies on a grid of p − 1 cells an axis. Each such grid is
//! the next batch's grid cut in half along every axis, and one more shell of cells. Batch 0 is a little smaller than
//! batch 1, so it uses the cells of batch 1 and fits a last shell outside them.

use super::cells::shell_cell;
use super::words::needs_a_corner;
use super::{Adversary, Places, Stage};
use crate::model::Space;
use crate::number::Num;
use crate::packers::Position;

#[derive(Clone)]
pub struct Halving {
    dims: usize,
    stages: Vec<Stage>,
}

impl Halving {
    /// `levels` times `dims` must be below 128.
    pub fn new(levels: usize, dims: usize) -> Self {
        let stage = |batch: usize| {
            let parts = if batch == 0 { (1 << levels) + 1 } else { 1 << (levels + 1 - batch) };
            let shell = Num::int(parts - 1).pow(dims as u32) - Num::int(parts - 2).pow(dims as u32);
            Stage::of_side((Num::ONE + Num::EPSILON) / parts, shell)
        };
        Self { dims, stages: (0..=levels).map(stage).collect() }
    }

    pub fn dims(&self) -> usize {
        self.dims
    }

    /// The cells along one axis of a batch's grid.
    fn per_axis(&self, batch: usize) -> u32 {
        (1 << (self.stages.len() - batch.max(1))) - u32::from(batch > 0)
    }

    /// How many of a batch's items fit in a bin.
    pub fn cells(&self, batch: usize) -> u128 {
        u128::from(self.per_axis(batch)).pow(self.dims as u32)
    }

    /// How many cells of the batch `small` lie in one cell of the batch `large`.
    pub fn cells_under(&self, large: usize, small: usize) -> u128 {
        1 << ((large.max(1) - small.max(1)) * self.dims)
    }

    /// How many of a batch's cells the larger items take.
    fn taken(&self, batch: usize, counts: &[usize]) -> u128 {
        (batch + 1..counts.len()).map(|large| counts[large] as u128 * self.cells_under(large, batch)).sum()
    }

    /// A cell's place along each axis. Cells are numbered so that those under any first few larger cells come first.
    fn cell(&self, batch: usize, index: u128) -> Vec<i64> {
        if batch + 1 == self.stages.len() {
            return vec![0; self.dims];
        }
        let parts = self.cells_under(batch + 1, batch);
        let Some(outer) = index.checked_sub(parts * self.cells(batch + 1)) else {
            let (larger, part) = (self.cell(batch + 1, index / parts), index % parts);
            let halved = |(axis, place): (usize, i64)| 2 * place + (part >> axis & 1) as i64;
            return if batch == 0 { larger } else { larger.into_iter().enumerate().map(halved).collect() };
        };
        shell_cell(self.dims, self.per_axis(batch), 1, outer as u64)
    }
}

impl Adversary for Halving {
    fn stages(&self) -> &[Stage] {
        &self.stages
    }

    fn dilemma(&self, batch: usize, space: &Space) -> String {
        let (side, shell) = (self.stages[batch].label(space), &self.stages[batch].per_n);
        match self.stages.get(batch + 1) {
            Some(next) => format!(
                "A bin takes {} items of side {side}, but only {shell} if it is to keep all its room for the side {} \
                 that may come next; that room is wasted if the items stop here.",
                self.cells(batch),
                next.label(space)
            ),
            None => needs_a_corner(&side, "wraps each in one shell of every smaller size"),
        }
    }

    /// The items of a batch and above need their share of that batch's cells, and largest first needs no more.
    fn optimum(&self, batches: &[usize]) -> Num {
        let cells = |batch: usize| Num::int(self.per_axis(batch).into()).pow(self.dims as u32);
        let (mut most, mut taken, mut above) = (Num::ZERO, Num::ZERO, None);
        for &batch in batches.iter().rev() {
            let halvings = above.replace(batch).map_or(0, |above: usize| above - batch.max(1));
            taken = taken * Num::int(1 << halvings).pow(self.dims as u32) + &self.stages[batch].per_n;
            most = most.max(&taken / cells(batch));
        }
        most.reduced()
    }

    fn fill(&self, left: &[usize]) -> Vec<usize> {
        let mut counts = vec![0; left.len()];
        for batch in (0..left.len()).rev() {
            counts[batch] = (self.cells(batch) - self.taken(batch, &counts)).min(left[batch] as u128) as usize;
        }
        counts
    }

    fn arrange(&self, counts: &[usize]) -> Places {
        let taken: Vec<u128> = (0..counts.len()).map(|batch| self.taken(batch, counts)).collect();
        let grids = self.clone();
        Box::new(move |batch, nth| {
            let step = &grids.stages[batch.max(1)].size.width;
            Position::At(grids.cell(batch, taken[batch] + nth as u128).into_iter().map(|place| step * place).collect())
        })
    }
}
