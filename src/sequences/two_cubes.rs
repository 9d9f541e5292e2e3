//! Two sizes of cube, for the 4/3 of Coppersmith and Raghavan. The input is Packlab's own, and needs no ε.
//!
//! Small cubes fill a grid. A big cube takes a corner of that grid, and just enough small ones come to fill the rest.

use super::cells::shell_cell;
use super::words::needs_a_corner;
use super::{Adversary, Places, Stage};
use crate::model::{Error, Result, Space};
use crate::number::Num;
use crate::packers::Position;

pub struct TwoCubes {
    dims: usize,
    /// The big cube's side and the bin's, in small cubes.
    big: u32,
    grid: u32,
    stages: Vec<Stage>,
}

impl TwoCubes {
    pub fn new(big: usize, grid: usize, dims: usize) -> Result<Self> {
        if 2 * big <= grid || big >= grid {
            let cause =
                format!("{big} is out of range: it must be below grid, which is {grid}, and above half of that");
            return Err(Error::new(cause).at("parameter big"));
        }
        let cells = |side: usize| Num::int(side as i64).pow(dims as u32);
        let stages = vec![
            Stage::of_side(Num::ratio(1, grid as i64), cells(grid) - cells(big)),
            Stage::of_side(Num::ratio(big as i64, grid as i64), Num::ONE),
        ];
        Ok(Self { dims, big: big as u32, grid: grid as u32, stages })
    }

    /// Each item weighs its volume.
    pub fn weights(&self) -> Vec<Num> {
        self.stages.iter().map(|stage| stage.size.width.pow(self.dims as u32)).collect()
    }

    fn cells(&self) -> Num {
        Num::int(self.grid.into()).pow(self.dims as u32)
    }
}

impl Adversary for TwoCubes {
    fn stages(&self) -> &[Stage] {
        &self.stages
    }

    fn dilemma(&self, batch: usize, space: &Space) -> String {
        let ([small, big], beside) = ([0, 1].map(|batch| self.stages[batch].label(space)), &self.stages[0].per_n);
        match batch {
            0 => format!(
                "A bin takes {} items of side {small}, but only {beside} if it is to keep a corner for the side {big} \
                 that may come next; that corner is wasted if the items stop here.",
                self.cells()
            ),
            _ => needs_a_corner(&big, "fills the rest of each bin with the small ones"),
        }
    }

    fn optimum(&self, batches: &[usize]) -> Num {
        match batches {
            [] => Num::ZERO,
            [0] => (&self.stages[0].per_n / self.cells()).reduced(),
            _ => Num::ONE,
        }
    }

    fn fill(&self, left: &[usize]) -> Vec<usize> {
        let spots = if left[1] > 0 { self.stages[0].per_n.clone() } else { self.cells() };
        vec![left[0].min(spots.floor() as usize), left[1].min(1)]
    }

    fn arrange(&self, counts: &[usize]) -> Places {
        let (dims, grid) = (self.dims, self.grid);
        let layers = if counts[1] > 0 { grid - self.big } else { grid };
        Box::new(move |batch, nth| {
            let cell = if batch == 0 { shell_cell(dims, grid, layers, nth as u64) } else { vec![0; dims] };
            Position::At(cell.into_iter().map(|place| Num::ratio(place, grid.into())).collect())
        })
    }
}
