//! The adversary that aims at one packer: n copies of the contents of one bin, sorted by size.

use super::cells::shell_cell;
use super::{Adversary, BinGroup, Places, Stage, bins, fit, groups};
use crate::model::{MAX_ITEMS, Space};
use crate::number::Num;
use crate::packers::Position;

#[derive(Clone)]
pub struct Copies {
    dims: usize,
    stages: Vec<Stage>,
    /// Where each batch's items lie in the bin that is copied.
    positions: Vec<Vec<Position>>,
}

/// A batch's items in one bin: on a grid of `outer` cells an axis, clear of its corner of `inner`.
#[derive(Clone, Copy, Default)]
struct Shell {
    count: usize,
    inner: i64,
    outer: i64,
}

impl Copies {
    /// `pieces` are the sides and places of the items in one bin of the line, squares or cubes.
    pub fn new(dims: usize, mut pieces: Vec<(Num, Position)>) -> Self {
        pieces.sort_by(|a, b| a.0.cmp(&b.0));
        let batch = |equal: &[(Num, Position)]| {
            let stage = Stage::of_side(equal[0].0.clone(), Num::int(equal.len() as i64));
            (stage, equal.iter().map(|(_, position)| position.clone()).collect())
        };
        let (stages, positions) = pieces.chunk_by(|a, b| a.0 == b.0).map(batch).unzip();
        Self { dims, stages, positions }
    }

    fn side(&self, batch: usize) -> &Num {
        &self.stages[batch].size.width
    }

    /// The cells of a grid with `outer` along each axis that are not in its corner of `inner`. Saturates.
    fn shell(&self, inner: i64, outer: i64) -> usize {
        let (inner, outer) = (inner as usize, outer as usize);
        let layers = outer.saturating_sub(inner);
        let one_more_axis = |(shell, corner): (usize, usize), _| {
            (shell.saturating_mul(outer).saturating_add(corner.saturating_mul(layers)), corner.saturating_mul(inner))
        };
        (0..self.dims).fold((0, 1), one_more_axis).0
    }

    /// Fills a bin largest first, each batch on its own grid in a shell round the larger ones.
    fn shells(&self, left: &[usize]) -> Vec<Shell> {
        let (mut shells, mut reach) = (vec![Shell::default(); left.len()], Num::ZERO);
        for batch in (0..left.len()).rev().filter(|&batch| left[batch] > 0) {
            let side = self.side(batch);
            let within = fit(&reach, side);
            let inner = within + i64::from(side * within < reach);
            let count = left[batch].min(self.shell(inner, fit(&Num::ONE, side)));
            if count > 0 {
                let outer = (inner..).find(|&outer| self.shell(inner, outer) >= count).unwrap_or(inner);
                (shells[batch], reach) = (Shell { count, inner, outer }, side * outer);
            }
        }
        shells
    }

    /// As many whole copies of the batches that are left as are known to share a bin.
    fn whole_copies(&self, left: &[usize]) -> Vec<usize> {
        let present = self.stages.iter().zip(left).filter(|(_, left)| **left > 0);
        let length = present.map(|(stage, _)| &stage.size.width * &stage.per_n).sum();
        let copies = if self.dims == 1 { fit(&Num::ONE, &length).min(MAX_ITEMS as i64) as usize } else { 1 };
        left.iter().zip(&self.positions).map(|(&left, each)| left.min(copies.saturating_mul(each.len()))).collect()
    }
}

impl Adversary for Copies {
    fn stages(&self) -> &[Stage] {
        &self.stages
    }

    fn dilemma(&self, batch: usize, space: &Space) -> String {
        let (size, each) = (self.stages[batch].label(space), &self.stages[batch].per_n);
        if batch + 1 < self.stages.len() {
            format!(
                "In the end the optimum has {each} of {size} in each bin, beside larger items that are still to come; a \
                 packer that gives this size bins of its own pays for them on top."
            )
        } else {
            format!("The largest items come last: {each} of {size} will complete each of the optimum's n bins.")
        }
    }

    /// There is no formula, so the bins are counted for one n with many divisors.
    fn optimum(&self, batches: &[usize]) -> Num {
        const N: usize = 840;
        let count = |batch| if batches.contains(&batch) { N * self.positions[batch].len() } else { 0 };
        Num::ratio(bins(&self.plan((0..self.stages.len()).map(count).collect())) as i64, N as i64)
    }

    fn fill(&self, left: &[usize]) -> Vec<usize> {
        self.shells(left).iter().map(|shell| shell.count).collect()
    }

    /// Whole copies never need more than n bins; shells do better while the items are small.
    fn plan(&self, counts: Vec<usize>) -> Vec<BinGroup> {
        let whole = groups(counts.clone(), &|left| self.whole_copies(left));
        std::cmp::min_by_key(whole, groups(counts, &|left| self.fill(left)), |plan| bins(plan))
    }

    fn arrange(&self, counts: &[usize]) -> Places {
        let bin = self.clone();
        if self.dims == 1 {
            return Box::new(|_, _| Position::Stacked);
        }
        if counts.iter().zip(&self.positions).all(|(&count, places)| count <= places.len()) {
            return Box::new(move |batch, nth| bin.positions[batch][nth].clone());
        }
        let shells = self.shells(counts);
        Box::new(move |batch, nth| {
            let Shell { inner, outer, .. } = shells[batch];
            let cell = shell_cell(bin.dims, outer as u32, (outer - inner) as u32, nth as u64);
            Position::At(cell.into_iter().map(|place| bin.side(batch) * place).collect())
        })
    }

    /// It is so when the largest items alone need that many bins.
    fn proved(&self, stop: usize, items: usize, bins: usize) -> bool {
        bins == items.div_ceil(self.shell(0, fit(&Num::ONE, self.side(stop))))
    }

    /// Only the last stop matters here, and by then every batch may have left a bin part-filled.
    fn settling_rate(&self) -> Num {
        Num::ratio(1, self.stages.len() as i64)
    }
}
