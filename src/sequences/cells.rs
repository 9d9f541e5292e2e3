//! A bin as a grid of cells, in which items lie on a grid in one corner and in shells round that.

use std::collections::BTreeMap;

use crate::model::{Cuboid, Layout, Region};
use crate::number::Num;

/// Squares whose sides are whole numbers of cells.
#[derive(Clone, Default)]
pub struct Cells {
    /// For each side, the low corners of its squares.
    squares: BTreeMap<usize, Vec<[usize; 2]>>,
    /// The side of the corner that is taken so far.
    reach: usize,
}

impl Cells {
    /// A grid of `count` by `count` squares of one side.
    pub fn grid(count: usize, side: usize) -> Self {
        let corners = (0..count * count).map(|nth| [nth % count * side, nth / count * side]).collect();
        Self { squares: [(side, corners)].into(), reach: count * side }
    }

    /// Adds a shell: one square in the corner, and in each arm as many as fit, counted from the bin's edge. The gap that
    /// each arm leaves is filled with one row of each of the sides in `rows`.
    pub fn shell(mut self, side: usize, rows: &[usize]) -> Self {
        let (reach, in_arm) = (self.reach, self.reach / side);
        let mut arm: Vec<_> = (0..in_arm).map(|nth| (side, [nth * side, reach])).collect();
        let mut along = in_arm * side;
        for &row in rows {
            arm.extend((0..side / row).map(|nth| (row, [along, reach + nth * row])));
            along += row;
        }
        for (side, [x, y]) in arm {
            self.squares.entry(side).or_default().extend([[x, y], [y, x]]);
        }
        self.squares.entry(side).or_default().push([reach; 2]);
        self.skip(side)
    }

    /// Leaves a shell of this width empty.
    pub fn skip(mut self, width: usize) -> Self {
        self.reach += width;
        self
    }

    /// The low corners of its squares of one side.
    pub fn corners(&self, side: usize) -> &[[usize; 2]] {
        self.squares.get(&side).map_or(&[], Vec::as_slice)
    }
}

/// The cells of a bin of this side that none of these squares covers.
pub fn free_cells(bin: usize, squares: impl Iterator<Item = (usize, [usize; 2])>) -> impl Iterator<Item = [usize; 2]> {
    let mut is_covered = vec![false; bin * bin];
    for (side, [x, y]) in squares {
        (y..y + side).for_each(|row| is_covered[row * bin + x..][..side].fill(true));
    }
    (0..bin * bin).filter(move |&cell| !is_covered[cell]).map(move |cell| [cell % bin, cell / bin])
}

/// The place along each axis of one cell in the outer layers of a grid.
pub fn shell_cell(dims: usize, per_axis: u32, layers: u32, index: u64) -> Vec<i64> {
    let shell = Layout::Shell { per_axis, layers, side: Num::ratio(1, per_axis.into()) };
    match shell.spot(&Region::Cuboid(Cuboid::corner(dims, &Num::ONE)), index) {
        Region::Cuboid(cell) => cell.at.iter().map(|at| (at * i64::from(per_axis)).floor()).collect(),
        Region::Triangle(_) => unreachable!("a shell is made of boxes"),
    }
}
