//! The optimum for squares, cubes and rectangles, which are all boxes with their sides along the axes.

mod dual_feasible;
mod guillotine;
mod max_rects;
mod one_bin;
mod restarts;
mod scales;
mod search;
mod shapes;
#[cfg(test)]
mod tests;

use std::collections::BTreeSet;

use super::clock::Clock;
use super::ruler::Ruler;
use super::{Optimum, Outcome};
use crate::model::{Items, Problem, Space};
use crate::packers::Position;
use guillotine::Heights;
use restarts::Restarts;
use search::Search;
use shapes::{Arrangement, Boxes, side_along};

/// A longer list gets the guillotine alone, since MaxRects looks at every open bin for every item.
const MOST_ITEMS_FOR_MAX_RECTS: usize = 50_000;

/// With no time, MaxRects still packs a list whose length times the cube of its dimension is at most this.
const MOST_QUICK_WORK: usize = 16_000;

/// How many items the restarts pack in their first turn. Turns double in length, as the search's do.
const ITEMS_IN_THE_FIRST_TURN: usize = 500;

/// `floor` is a number of bins that the items are known to need.
pub fn solve<const SEARCHES: bool>(space: &Space, items: &Items, floor: usize, clock: &Clock) -> Optimum {
    let measured = Measured::new(space, items);
    let (down, up) = (measured.boxes(|ruler| &ruler.down), measured.boxes(|ruler| &ruler.up));
    let low = floor.max(dual_feasible::bound(&down));

    let best = pack_by_heuristics(&up, low, clock);
    let mut optimum = measured.optimum(low, &best);
    if SEARCHES && !optimum.is_proved() && !clock.is_up() && items.len() <= MOST_ITEMS_FOR_MAX_RECTS {
        narrow(&mut optimum, &measured, Search::new(space, items, &down), Restarts::new(&up), clock);
    }
    optimum
}

/// The best of the guillotine's packings and of MaxRects in the usual orders. It stops once it has reached `low` bins.
fn pack_by_heuristics(boxes: &Boxes, low: usize, clock: &Clock) -> Arrangement {
    let is_long = boxes.len() > MOST_ITEMS_FOR_MAX_RECTS;
    let mut best = guillotine::pack(boxes, Heights::Banded);
    for (heights, is_transposed) in [(Heights::Exact, false), (Heights::Banded, true), (Heights::Exact, true)] {
        if low == best.bins || boxes.are_cubes() || (is_long && clock.is_up()) {
            break;
        }
        best.keep_better(if is_transposed {
            guillotine::pack(&boxes.transposed(), heights).transposed()
        } else {
            guillotine::pack(boxes, heights)
        });
    }
    if is_long {
        return best;
    }
    let is_quick = boxes.len() * boxes.dims.pow(3) <= MOST_QUICK_WORK;
    let clock = if is_quick { clock.endless() } else { *clock };
    for order in restarts::first_orders(boxes) {
        for rule in max_rects::RULES {
            if low < best.bins
                && let Some(packing) = max_rects::pack(boxes, &order, rule, &clock)
            {
                best.keep_better(packing);
            }
        }
    }
    best
}

/// Lets the exact search and the restarts take turns, until the optimum is proved or time is up.
fn narrow(optimum: &mut Optimum, measured: &Measured, mut search: Search, mut restarts: Restarts, clock: &Clock) {
    let is_open = |optimum: &Optimum| !optimum.is_proved() && !clock.is_up();
    let mut effort: usize = 1;
    while is_open(optimum) {
        for _ in 0..ITEMS_IN_THE_FIRST_TURN.saturating_mul(effort).div_ceil(optimum.plan.len()) {
            if !is_open(optimum) {
                return;
            }
            if let Some(packing) = restarts.next(clock).filter(|packing| packing.bins < optimum.high) {
                *optimum = measured.optimum(optimum.low, &packing);
            }
        }
        // The low end is the easiest to refute, and one bin less than the high end is the easiest to reach.
        for bins in BTreeSet::from([optimum.low, optimum.high - 1]) {
            if is_open(optimum) && (optimum.low..optimum.high).contains(&bins) {
                match search.pack(bins, effort, clock) {
                    Outcome::Packed(plan) => *optimum = Optimum::new(optimum.low, plan),
                    Outcome::Impossible => optimum.low = bins + 1,
                    Outcome::Unsettled => {}
                }
            }
        }
        effort = effort.saturating_mul(2);
    }
}

/// The items' sides as whole numbers.
struct Measured {
    dims: usize,
    widths: Ruler,
    /// Cubes, and squares in a square bin, need no second ruler.
    heights: Option<Ruler>,
}

impl Measured {
    fn new(space: &Space, items: &Items) -> Self {
        let measure = |side: usize, capacity| {
            let lengths: Vec<_> = (0..items.len()).map(|item| items.sides(item)[side]).collect();
            Ruler::measure(&lengths, capacity)
        };
        let is_oblong = match space.problem {
            Problem::Squares => !space.capacity.is_square(),
            problem => problem == Problem::Rectangles,
        };
        let heights = is_oblong.then(|| measure(1, &space.capacity.height));
        Self { dims: space.dims, widths: measure(0, &space.capacity.width), heights }
    }

    fn rulers(&self) -> [&Ruler; 2] {
        [&self.widths, self.heights.as_ref().unwrap_or(&self.widths)]
    }

    fn boxes(&self, rounded: impl Fn(&Ruler) -> &Vec<i64>) -> Boxes {
        let [widths, heights] = self.rulers().map(rounded);
        let sides = widths.iter().zip(heights).map(|(&width, &height)| [width, height]).collect();
        Boxes { dims: self.dims, capacity: self.rulers().map(|ruler| ruler.capacity), sides }
    }

    /// Turns a packing of the boxes rounded up into a plan for the items.
    fn optimum(&self, low: usize, packing: &Arrangement) -> Optimum {
        let rulers = self.rulers();
        let position = |corner: &[i64]| {
            Position::At(corner.iter().enumerate().map(|(axis, &at)| rulers[side_along(axis)].share(at)).collect())
        };
        let positions = packing.corners.chunks(self.dims).map(position);
        Optimum::new(low, packing.bin_of.iter().copied().zip(positions).collect())
    }
}
