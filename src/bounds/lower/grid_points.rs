//! The most weight that a bin of segments, squares or cubes can hold.
//!
//! Mark the inner points of the grid of step 1/q: there are (q − 1)^d. An item whose side is over k/q has at least k^d
//! of them inside it, wherever it lies, and no two items share one. So the points are a budget that the items spend.

use num_integer::Integer;

use crate::number::Num;
use crate::sequences::fit;

/// How many inner points of the grid of this many steps an item must cover.
pub fn points_covered(side: &Num, steps: i64, dims: usize) -> Num {
    Num::int((side * steps).ceil() - 1).pow(dims as u32)
}

/// How many items of one side a bin takes.
pub fn own_grid(side: &Num, dims: usize) -> Num {
    Num::int(fit(&Num::ONE, side)).pow(dims as u32)
}

/// The items that a bin may hold, each as its side and weight. The first opens the bin, and is the smallest.
pub struct Contents<'a> {
    pub items: Vec<(&'a Num, &'a Num)>,
    pub dims: usize,
}

impl Contents<'_> {
    /// No bin weighs more than if it were full of its densest item.
    fn by_volume(&self) -> Num {
        let density = |(side, weight): &(&Num, &Num)| *weight / side.real().pow(self.dims as u32);
        self.items.iter().map(density).max().unwrap_or_default()
    }

    /// Every point is paid for at the first item's rate. A later item that weighs more than its points come to adds
    /// the difference, as often as it fits in a bin. `None` if the first item may cover no point.
    fn by_points(&self, steps: i64) -> Option<Num> {
        let (side, weight) = self.items[0];
        let rate = weight / Some(points_covered(side, steps, self.dims)).filter(Num::is_positive)?;
        let surplus = |&(side, weight): &(&Num, &Num)| {
            (weight - &rate * points_covered(side, steps, self.dims)).max(Num::ZERO) * own_grid(side, self.dims)
        };
        Some(&rate * Num::int(steps - 1).pow(self.dims as u32) + self.items[1..].iter().map(surplus).sum::<Num>())
    }

    /// The least of three estimates: by the points of the first item's own grid, by those of the grid that all the items
    /// share, and by volume. With it come the steps of its grid, unless it is by volume.
    pub fn least_estimate(&self) -> (Num, Option<i64>) {
        let grids = [Some(fit(&Num::ONE, self.items[0].0) + 1), self.common_grid()];
        let by_points = grids.into_iter().filter_map(|steps| Some((self.by_points(steps?)?, steps)));
        let least = by_points.chain([(self.by_volume(), None)]).min_by(|a, b| a.0.cmp(&b.0));
        least.map_or((Num::ZERO, None), |(weight, steps)| (weight.reduced(), steps))
    }

    /// The steps of the coarsest grid on which all the sides lie, but for their ε.
    fn common_grid(&self) -> Option<i64> {
        let steps_of = |(side, _): &(&Num, &Num)| side.real().reduced().denominator().to_integer();
        let with = |steps: i64, item| (steps / steps.gcd(&steps_of(item)?)).checked_mul(steps_of(item)?);
        self.items.iter().try_fold(1, with)
    }
}
