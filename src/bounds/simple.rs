//! A lower bound on the optimum after every step of a run, from the items' volume and from counts of large items.

use crate::model::{Items, Problem, Size, Space};
use crate::number::Num;

/// Items are counted as large down to a side of 1/(this + 1).
const MOST_ALONG_AN_AXIS: usize = 6;

/// Two triangles share a square only up to the side √(2/3); this is that side rounded up.
const LONE_TRIANGLE: &str = "0.816496581";

/// The float sum is within this share of the true one: a few roundings an axis, and a compensated sum.
const FLOAT_ERROR: f64 = 1e-14;

/// An exact sum whose denominator outgrows this is given up. A tie then counts as a fit, so the bound stays true.
const MOST_BITS: u64 = 8192;

/// Each list holds the steps at which its bound rises by one.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct SimpleBound {
    volume: Vec<u32>,
    count: Vec<u32>,
}

/// Works out a [`SimpleBound`] a share at a time, so that the page can draw between the shares.
pub struct SimpleBoundBuilder<'a> {
    simple_bound: SimpleBound,
    volume: Volume<'a>,
    counts: Counts,
    /// Whether the newest item's effect on the volume bound is still to be settled.
    undecided: bool,
}

impl<'a> SimpleBoundBuilder<'a> {
    pub fn new(space: &'a Space, items: &'a Items) -> Self {
        Self {
            simple_bound: SimpleBound::default(),
            volume: Volume::new(space, items),
            counts: Counts::new(space),
            undecided: false,
        }
    }

    /// Does about a millisecond's work, and says whether any is left.
    pub fn advance(&mut self) -> bool {
        let Self { simple_bound, volume, counts, undecided } = self;
        for _ in 0..1_024 {
            if !*undecided {
                let Some(size) = volume.add_next() else { return false };
                if counts.add(&size, simple_bound.count.len()) {
                    simple_bound.count.push(volume.step as u32);
                }
            }
            let verdict = volume.exceeds(simple_bound.volume.len());
            *undecided = verdict.is_none();
            match verdict {
                Some(true) => simple_bound.volume.push(volume.step as u32),
                Some(false) => {}
                None => break,
            }
        }
        true
    }

    pub fn finish(mut self) -> SimpleBound {
        while self.advance() {}
        self.simple_bound
    }
}

impl SimpleBound {
    pub fn of(space: &Space, items: &Items) -> Self {
        SimpleBoundBuilder::new(space, items).finish()
    }

    /// The better of the two bounds, for the first `step` items.
    pub fn at(&self, step: usize) -> usize {
        self.by_volume(step).max(self.by_count(step))
    }

    /// The items' volume in bins, rounded up.
    pub fn by_volume(&self, step: usize) -> usize {
        self.volume.partition_point(|&rise| rise as usize <= step)
    }

    /// The bins that the large items need, when only so many of them can share one.
    pub fn by_count(&self, step: usize) -> usize {
        self.count.partition_point(|&rise| rise as usize <= step)
    }
}

/// A float sum, and an exact one that lags behind until the float cannot decide.
struct Volume<'a> {
    space: &'a Space,
    items: &'a Items,
    /// How many items the float sum has.
    step: usize,
    sum: f64,
    lost: f64,
    exact: Num,
    /// How many items the exact sum has.
    summed: usize,
}

impl<'a> Volume<'a> {
    fn new(space: &'a Space, items: &'a Items) -> Self {
        Self { space, items, step: 0, sum: 0.0, lost: 0.0, exact: Num::ZERO, summed: 0 }
    }

    /// Adds the next item by Kahan's summation, and gives its size.
    fn add_next(&mut self) -> Option<Size> {
        let size = (self.step < self.items.len()).then(|| self.space.normalise(&self.items.get(self.step)))?;
        let term = self.space.volume(&size) - self.lost;
        let sum = self.sum + term;
        self.lost = (sum - self.sum) - term;
        self.sum = sum;
        self.step += 1;
        Some(size)
    }

    /// Whether the items so far need more than these bins. `None` while the exact sum is catching up: ask again.
    fn exceeds(&mut self, bins: usize) -> Option<bool> {
        if bins == 0 || self.sum * (1.0 - FLOAT_ERROR) > bins as f64 {
            return Some(true);
        }
        // A triangle's area is irrational, so there is no exact sum to ask.
        if self.sum * (1.0 + FLOAT_ERROR) < bins as f64 || self.space.problem == Problem::Triangles {
            return Some(false);
        }
        for _ in 0..64 {
            if self.summed == self.step || self.exact.denominator_bits() > MOST_BITS {
                return Some(self.exact > Num::int(bins as i64));
            }
            let item = self.items.get(self.summed);
            let ahead = self.summed..self.step.min(self.summed + 256);
            let equal = ahead.take_while(|&at| self.items.get(at) == item).count();
            let size = self.space.normalise(&item);
            self.exact += &(size.height.pow(self.space.dims as u32 - 1) * size.width * equal as i64);
            self.summed += equal;
        }
        None
    }
}

/// At most `fit` items share a bin if each is above the cut `across` in width and the cut `up` in height.
struct Rule {
    across: usize,
    up: usize,
    fit: u64,
    seen: u64,
}

struct Counts {
    /// Falling.
    cuts: Vec<Num>,
    rules: Vec<Rule>,
}

impl Counts {
    /// An item above 1/(k+1) along an axis has one of the k inner marks of that spacing inside it.
    fn new(space: &Space) -> Self {
        let cuts: Vec<Num> = match space.problem {
            Problem::Triangles => vec![Num::literal(LONE_TRIANGLE)],
            _ => (1..=MOST_ALONG_AN_AXIS as i64).map(|fit| Num::ratio(1, fit + 1)).collect(),
        };
        let oblong = space.problem == Problem::Rectangles || !space.capacity.is_square();
        let pairs = (0..cuts.len()).flat_map(|across| (0..cuts.len()).map(move |up| (across, up)));
        let fit = |across: usize, up: usize| (across as u64 + 1) * (up as u64 + 1).pow(space.dims as u32 - 1);
        let rules = pairs
            .filter(|(across, up)| oblong || across == up)
            .map(|(across, up)| Rule { across, up, fit: fit(across, up), seen: 0 })
            .collect();
        Self { cuts, rules }
    }

    /// Counts an item, and says whether `bins` are now too few.
    fn add(&mut self, size: &Size, bins: usize) -> bool {
        let [across, up] = [&size.width, &size.height].map(|side| self.cuts.partition_point(|cut| side <= cut));
        let mut too_few = false;
        for rule in self.rules.iter_mut().filter(|rule| across <= rule.across && up <= rule.up) {
            rule.seen += 1;
            too_few |= rule.seen > rule.fit * bins as u64;
        }
        too_few
    }
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;
    use crate::model::testing::seeded;
    use crate::model::{Capacity, Item};

    fn simple_bound(problem: Problem, dims: usize, items: impl IntoIterator<Item = Item>) -> SimpleBound {
        SimpleBound::of(&Space::new(problem, dims, Capacity::UNIT), &items.into_iter().collect())
    }

    fn copies(size: &str, count: usize) -> Vec<Item> {
        vec![Item::new(Num::literal(size)); count]
    }

    #[test]
    fn a_full_bin_is_one_bin_and_a_hair_more_is_two() {
        let tenths = simple_bound(Problem::Line, 1, copies("0.1", 11));
        assert_eq!([0, 1, 10, 11].map(|step| tenths.at(step)), [0, 1, 1, 2]);
        assert_eq!(simple_bound(Problem::Line, 1, copies("1/3", 3)).at(3), 1);
        assert_eq!(simple_bound(Problem::Line, 1, copies("1/3+e", 3)).by_volume(3), 2);
        assert_eq!(simple_bound(Problem::Line, 1, [copies("1", 1), copies("1e-40", 1)].concat()).at(2), 2);
        let halves = simple_bound(Problem::Cubes, 10, copies("0.5", 1025));
        assert_eq!([halves.at(1024), halves.at(1025)], [1, 2]);
    }

    #[test]
    fn large_items_are_counted() {
        assert_eq!(simple_bound(Problem::Line, 1, copies("0.51", 10)).at(10), 10);
        let cubes = simple_bound(Problem::Cubes, 3, copies("0.34", 17));
        assert_eq!([cubes.by_count(16), cubes.by_count(17), cubes.by_volume(17)], [2, 3, 1]);
        let strips = vec![Item::rectangle(Num::literal("0.51"), Num::literal("0.26")); 7];
        assert_eq!(simple_bound(Problem::Rectangles, 2, strips).by_count(7), 3);
        assert_eq!(simple_bound(Problem::Triangles, 2, copies("0.8166", 4)).at(4), 4);
        assert_eq!(simple_bound(Problem::Triangles, 2, copies("0.8162", 4)).at(4), 2);
    }

    proptest! {
        #![proptest_config(seeded(64))]

        #[test]
        fn the_volume_is_that_of_the_plain_exact_sum(
            dims in 1..4usize,
            sizes in prop::collection::vec((1..=6i64, -1..=0i64), 1..200),
        ) {
            let sizes: Vec<Num> = sizes.iter().map(|&(top, eps)| Num::ratio(top, 6) + Num::EPSILON * eps).collect();
            let simple_bound = simple_bound(Problem::Cubes, dims, sizes.iter().cloned().map(Item::new));
            let mut sum = Num::ZERO;
            for (index, size) in sizes.iter().enumerate() {
                sum += &size.pow(dims as u32);
                prop_assert_eq!(simple_bound.by_volume(index + 1) as i64, sum.ceil());
            }
        }
    }
}
