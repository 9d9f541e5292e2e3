//! Sylvester's sizes as the sides of squares or cubes, for the bound of Seiden and van Stee. The input is rebuilt.
//!
//! The optimum packs largest first. Each size goes on a grid in every free box, and leaves thin slabs that the next
//! size divides exactly, because 1/(q − 1) − 1/q is 1/(q′ − 1) for the next term q′.

use super::rising::sylvester_terms;
use super::words::{fill_or_leave_room, needs_a_corner};
use super::{Adversary, Places, Stage};
use crate::model::Space;
use crate::number::Num;
use crate::packers::Position;

#[derive(Clone)]
pub struct SylvesterCubes {
    dims: usize,
    /// For each batch: the q of its side (1+ε)/q, and the optimum's bins for each unit of n when it has come.
    terms: Vec<i64>,
    optima: Vec<Num>,
    stages: Vec<Stage>,
}

/// A box of the bin that takes a grid of one batch's items.
struct Grid {
    /// Before all is scaled by 1 + ε.
    corner: Vec<Num>,
    /// Its items along each axis.
    counts: Vec<i64>,
}

impl Grid {
    fn items(&self) -> u64 {
        self.counts.iter().fold(1, |product: u64, &count| product.saturating_mul(count as u64))
    }

    /// The slabs that are left when its items have the side 1/q, as grids for the next size. Each count of the box
    /// stood for 1/(q − 1), and a count of a slab stands for 1/(q·(q − 1)).
    fn slabs(&self, q: i64) -> impl Iterator<Item = Self> + '_ {
        (0..self.counts.len()).map(move |thin| {
            let mut corner = self.corner.clone();
            corner[thin] += &Num::ratio(self.counts[thin], q);
            let count = |(axis, &count): (usize, &i64)| match axis.cmp(&thin) {
                std::cmp::Ordering::Less => count * (q - 1),
                std::cmp::Ordering::Equal => count,
                std::cmp::Ordering::Greater => count * q,
            };
            Self { corner, counts: self.counts.iter().enumerate().map(count).collect() }
        })
    }
}

impl SylvesterCubes {
    pub fn new(levels: usize, dims: usize) -> Self {
        let (mut optima, mut stages, mut optimum) = (Vec::new(), Vec::new(), Num::ONE);
        let mut terms = sylvester_terms(levels);
        for &q in &terms {
            let count = (&optimum * Num::int(q - 1).pow(dims as u32)).reduced();
            optima.push(optimum.clone());
            optimum = (optimum - &count / Num::int(q).pow(dims as u32)).reduced();
            stages.push(Stage::of_side((Num::ONE + Num::EPSILON) / q, count));
        }
        terms.reverse();
        optima.reverse();
        stages.reverse();
        Self { dims, terms, optima, stages }
    }

    /// The weights of the two largest sizes are 1 and (2/3)^d. From the sevenths on, an item weighs as much as the share
    /// of the next larger item's grid points that it covers.
    pub fn weights(&self) -> Vec<Num> {
        let mut sides = vec![Num::ONE, Num::ratio(2, 3), Num::ratio(1, 3)];
        let mut full_bin = Num::int(2);
        for pair in self.terms.iter().rev().skip(2).collect::<Vec<_>>().windows(2) {
            full_bin = full_bin * Num::ratio(*pair[0], pair[0] - 1);
            sides.push(&full_bin / (pair[1] - 1));
        }
        sides.iter().rev().map(|side| side.reduced().pow(self.dims as u32)).collect()
    }

    /// The grids of each batch in a bin whose largest items are of the batch `top`, down to the batch `bottom`.
    fn grids(&self, top: usize, bottom: usize) -> Vec<Vec<Grid>> {
        let mut grids: Vec<Vec<Grid>> = self.terms.iter().map(|_| Vec::new()).collect();
        grids[top].push(Grid { corner: vec![Num::ZERO; self.dims], counts: vec![self.terms[top] - 1; self.dims] });
        for batch in (bottom..top).rev() {
            grids[batch] = grids[batch + 1].iter().flat_map(|grid| grid.slabs(self.terms[batch + 1])).collect();
        }
        grids
    }
}

/// The largest and the smallest batch that have items.
fn span(counts: &[usize]) -> (usize, usize) {
    let is_present = |&count: &usize| count > 0;
    (counts.iter().rposition(is_present).unwrap_or(0), counts.iter().position(is_present).unwrap_or(0))
}

impl Adversary for SylvesterCubes {
    fn stages(&self) -> &[Stage] {
        &self.stages
    }

    fn dilemma(&self, batch: usize, space: &Space) -> String {
        let (side, full) = (self.stages[batch].label(space), Num::int(self.terms[batch] - 1).pow(self.dims as u32));
        match self.stages.get(batch + 1) {
            Some(next) => fill_or_leave_room(full, &side, &next.label(space)),
            None => needs_a_corner(&side, "fills the strips round each with the smaller sizes"),
        }
    }

    fn optimum(&self, batches: &[usize]) -> Num {
        batches.last().map_or(Num::ZERO, |&largest| self.optima[largest].clone())
    }

    fn fill(&self, left: &[usize]) -> Vec<usize> {
        let (top, bottom) = span(left);
        let spots = |grids: &Vec<Grid>| grids.iter().map(Grid::items).fold(0, u64::saturating_add);
        self.grids(top, bottom).iter().zip(left).map(|(grids, &left)| spots(grids).min(left as u64) as usize).collect()
    }

    fn arrange(&self, counts: &[usize]) -> Places {
        let (top, bottom) = span(counts);
        let (grids, terms) = (self.grids(top, bottom), self.terms.clone());
        Box::new(move |batch, nth| {
            let mut nth = nth as u64;
            let holds_it = |grid: &&Grid| nth.checked_sub(grid.items()).map(|rest| nth = rest).is_none();
            let grid = grids[batch].iter().find(holds_it).expect("the bin has a spot for each of its items");
            let along = |(corner, &count): (&Num, &i64)| {
                let place = nth % count as u64;
                nth /= count as u64;
                (corner + Num::ratio(place as i64, terms[batch])) * (Num::ONE + Num::EPSILON)
            };
            Position::At(grid.corner.iter().zip(&grid.counts).map(along).collect())
        })
    }
}
