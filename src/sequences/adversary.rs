//! What adversaries share: batches of equal items, and an optimum that repeats a few kinds of bin.

use std::rc::Rc;

use super::feed::optimum_packer;
use super::generator::checked_total;
use super::{Batch, Feed, Generator};
use crate::model::{Item, MAX_ITEMS, Result, Size, Space};
use crate::number::Num;
use crate::packers::{Packer, Position};

/// With this many bins in the optimum, one bin more moves a ratio by no more than 0.05.
const SETTLED_BINS: i64 = 20;

/// One batch, before n is chosen.
#[derive(Clone, Debug)]
pub struct Stage {
    /// The name that the literature gives the batch, if it is not known by its size.
    pub name: Option<String>,
    pub size: Size,
    /// How many items come for each unit of n.
    pub per_n: Num,
}

impl Stage {
    /// Items that have one length: on the line, cubes or triangles.
    pub fn of_side(side: Num, per_n: Num) -> Self {
        Self { name: None, size: Size { width: side.clone(), height: side }, per_n }
    }

    /// The item in the capacity's units.
    pub fn item(&self, space: &Space) -> Item {
        space.item_of(&self.size)
    }

    pub fn label(&self, space: &Space) -> String {
        self.name.clone().unwrap_or_else(|| self.item(space).brief())
    }
}

/// The item of the line, cube or triangle whose one length is this share of the bin, in the capacity's units.
pub fn item_of_side(space: &Space, side: Num) -> Item {
    space.item_of(&Size { width: side.clone(), height: side })
}

/// Where an item lies in a bin, given its batch and its number among that batch's items in the bin.
pub type Places = Box<dyn Fn(usize, usize) -> Position>;

/// Every slice of counts has one entry a batch.
pub trait Adversary {
    fn stages(&self) -> &[Stage];

    /// The choice that a batch forces on a packer.
    fn dilemma(&self, batch: usize, space: &Space) -> String;

    /// The optimum's bins for each unit of a large n, when only these batches have come. They are in rising order.
    fn optimum(&self, batches: &[usize]) -> Num;

    /// What the optimum puts in its next bin, out of the items that are left.
    fn fill(&self, left: &[usize]) -> Vec<usize>;

    /// The optimum's packing of these items.
    fn plan(&self, counts: Vec<usize>) -> Vec<BinGroup> {
        groups(counts, &|left| self.fill(left))
    }

    /// Lays out one bin with these counts.
    fn arrange(&self, counts: &[usize]) -> Places;

    /// Whether these are known to be the fewest bins at a stop whose own batch has this many items.
    fn proved(&self, _stop: usize, _items: usize, _bins: usize) -> bool {
        true
    }

    /// The optimum's bins for each unit of n, over the bins that a packer may leave part-filled, at the stop where that
    /// is least. The smaller it is, the larger n must be for the ratios to settle.
    fn settling_rate(&self) -> Num {
        self.optimum(&[0])
    }

    /// Whether a small n already shows the bound, so that no larger one need be advised.
    fn is_settled(&self) -> bool {
        false
    }
}

/// How many lengths of `size` fit into `room`.
pub fn fit(room: &Num, size: &Num) -> i64 {
    // Dividing by a number with an ε is slow, so a float guesses and exact products settle it.
    let mut count = (room.to_f64() / size.to_f64()).round() as i64;
    while count > 0 && size * count > *room {
        count -= 1;
    }
    count
}

/// A number of bins with the same contents.
pub struct BinGroup {
    pub copies: usize,
    pub counts: Vec<usize>,
}

pub fn bins(plan: &[BinGroup]) -> usize {
    plan.iter().map(|group| group.copies).sum()
}

/// Takes up to `most` bins with these counts out of the items that are left. There is no group if the bin is empty.
pub fn take_group(left: &mut [usize], counts: Vec<usize>, most: usize) -> Option<BinGroup> {
    let repeats = left.iter().zip(&counts).filter_map(|(left, &count)| left.checked_div(count));
    let copies = repeats.min()?.min(most);
    left.iter_mut().zip(&counts).for_each(|(left, count)| *left -= copies * count);
    Some(BinGroup { copies, counts })
}

/// Packs all the items: fills one bin, repeats it while the items last, and starts again.
pub fn groups(mut left: Vec<usize>, fill: &dyn Fn(&[usize]) -> Vec<usize>) -> Vec<BinGroup> {
    let mut groups = Vec::new();
    while left.iter().any(|&count| count > 0) {
        let counts = fill(&left);
        groups.push(take_group(&mut left, counts, usize::MAX).expect("an empty bin takes some item"));
    }
    groups
}

/// A packer that follows the groups. `ends` has the number of items up to the end of each batch.
fn follow(adversary: &dyn Adversary, groups: &[BinGroup], ends: Vec<usize>) -> Box<dyn Packer> {
    let bins: Vec<_> =
        groups.iter().map(|group| (group.copies, group.counts.clone(), adversary.arrange(&group.counts))).collect();
    optimum_packer(move |item| {
        let batch = ends.partition_point(|&end| end <= item);
        let (mut rank, mut first_bin) = (item - batch.checked_sub(1).map_or(0, |before| ends[before]), 0);
        for (copies, counts, places) in &bins {
            if rank < copies * counts[batch] {
                return (first_bin + rank / counts[batch], places(batch, rank % counts[batch]));
            }
            rank -= copies * counts[batch];
            first_bin += copies;
        }
        unreachable!("the groups hold every item up to their stop")
    })
}

impl dyn Adversary {
    /// The number of items for each unit of n.
    pub fn items_per_n(&self) -> Num {
        self.stages().iter().map(|stage| stage.per_n.clone()).sum()
    }

    /// The optimum's bins for each unit of n, at a stop.
    fn optimum_at(&self, stop: usize) -> Num {
        self.optimum(&(0..=stop).collect::<Vec<_>>())
    }

    /// The least n that gives the optimum a whole number of bins at every stop.
    fn period(&self) -> Num {
        let rest = |period: &Num, stop| (self.optimum_at(stop) * period).reduced().denominator();
        (0..self.stages().len()).fold(Num::ONE, |period, stop| rest(&period, stop) * period)
    }

    fn caveat(&self, n: usize) -> Option<String> {
        let least = Num::int(SETTLED_BINS) / self.settling_rate();
        if self.is_settled() || Num::int(n as i64) >= least {
            return None;
        }
        let period = self.period();
        let tidy = Some(&period * (&least / &period).ceil()).filter(|tidy| *tidy <= &least * 2);
        let within_limit = |n: &Num| n * self.items_per_n() <= Num::int(MAX_ITEMS as i64);
        let advice = match tidy.into_iter().chain([Num::int(least.ceil())]).find(within_limit) {
            Some(better) => format!("Try n = {better}."),
            None => "No n within the item limit is large enough.".into(),
        };
        Some(format!(
            "n = {n} may be too small for the ratios to have settled: one bin more or less counts for a lot. {advice}"
        ))
    }

    /// The items for this n, with the stops and the optimum.
    pub fn generator(self: Rc<Self>, space: &Space, n: usize) -> Result<Generator> {
        let total = checked_total(n, &(self.items_per_n() * n as i64))?;
        let items: Vec<Item> = self.stages().iter().map(|stage| stage.item(space)).collect();
        let mut counts = vec![0; items.len()];
        let (mut batches, mut plans) = (Vec::new(), Vec::new());
        for (stop, stage) in self.stages().iter().enumerate() {
            space.check(&items[stop])?;
            counts[stop] = stage.per_n.floor() as usize * n;
            let plan = self.plan(counts.clone());
            let optimum = bins(&plan);
            let words = [stage.label(space), self.dilemma(stop, space)];
            let proved = optimum == 1 || self.proved(stop, counts[stop], optimum);
            batches.push(Batch::fixed(stop, counts.iter().sum(), words, optimum, proved));
            plans.push(plan);
        }
        let caveat = self.caveat(n);
        let ends: Vec<usize> = batches.iter().map(|batch| batch.end).collect();
        let batch_ends = ends.clone();
        let optimum = Rc::new(move |stop: usize| follow(&*self, &plans[stop], batch_ends.clone()));
        let feed = Feed { batches, optimum: Some(optimum), caveat, ..Feed::default() };
        Ok(Generator::new(feed, total, move |index| items[ends.partition_point(|&end| end <= index)].clone()))
    }
}
