//! The adversaries on the line whose sizes rise from batch to batch, so that one item of each just fills a bin.

use super::{Adversary, Places, Stage, fit};
use crate::model::Space;
use crate::number::Num;
use crate::packers::Position;

pub struct Rising {
    stages: Vec<Stage>,
    /// Whether the game is one for the classroom, in which a dozen items show the bound.
    is_small: bool,
}

/// The first terms of 2, 3, 7, 43, 1807, …. Each is the least q for which 1/q still fits beside the earlier terms.
pub fn sylvester_terms(count: usize) -> Vec<i64> {
    let mut terms = vec![2];
    while let Some(&last) = terms.last().filter(|_| terms.len() < count) {
        terms.push(last * (last - 1) + 1);
    }
    terms
}

/// In a bin of a whole capacity, the least whole size over this part of it, as a share of the bin.
fn whole_just_over(parts: i64, space: &Space) -> Option<Num> {
    let capacity = space.capacity.width.to_integer()?;
    Some(Num::ratio(capacity / parts + 1, capacity))
}

impl Rising {
    fn of(sizes: impl IntoIterator<Item = Num>, is_small: bool) -> Self {
        Self { stages: sizes.into_iter().map(|size| Stage::of_side(size, Num::ONE)).collect(), is_small }
    }

    /// Sizes just over 1/1807, 1/43, 1/7, 1/3 and 1/2, or the last few of them.
    pub fn sylvester(levels: usize) -> Self {
        Self::of(sylvester_terms(levels).into_iter().rev().map(Num::just_over), false)
    }

    /// Just under and just over 1/2. A whole capacity gets whole sizes if it has any that serve, as 100 gets 49 and 51.
    pub fn two_sizes(space: &Space) -> Self {
        let whole = whole_just_over(2, space).filter(|large| *large < Num::ratio(2, 3));
        let large = whole.unwrap_or_else(|| Num::just_over(2));
        Self::of([Num::ONE - &large, large], true)
    }

    /// Sylvester's last three sizes, for a game of six each. Likewise, a capacity of 100 gets 15, 34 and 51.
    pub fn eighteen(space: &Space) -> Self {
        let whole: Option<Vec<Num>> = [7, 3, 2].into_iter().map(|parts| whole_just_over(parts, space)).collect();
        let whole = whole.filter(|sizes| sizes.iter().cloned().sum::<Num>() <= Num::ONE);
        Self::of(whole.unwrap_or_else(|| [7, 3, 2].map(Num::just_over).into()), true)
    }

    /// The t + 2 sizes of Balogh, Békési and Galambos: powers of seven take the place of Sylvester's small sizes.
    pub fn sevens(t: usize) -> Self {
        let power = |exponent: usize| 7i64.pow(exponent as u32);
        let parts = [6 * power(t - 1) + 1].into_iter().chain((1..t).rev().map(power)).chain([3, 2]);
        Self::of(parts.map(Num::just_over), false)
    }

    pub fn size(&self, batch: usize) -> &Num {
        &self.stages[batch].size.width
    }

    /// How many sets fit in a bin, if a set has one item of each of these batches.
    fn sets(&self, batches: impl IntoIterator<Item = usize>) -> i64 {
        fit(&Num::ONE, &batches.into_iter().map(|batch| self.size(batch).clone()).sum())
    }

    /// Brown's and Liang's weights for Sylvester's sizes: a bin full of the jth largest size weighs j.
    pub fn rank_weights(&self) -> Vec<Num> {
        let count = self.stages.len();
        (0..count).map(|batch| Num::ratio((count - batch) as i64, self.sets([batch]))).collect()
    }

    /// The weights for [`Self::sevens`]: 2 for the two large sizes, and about seven times its size for any other.
    pub fn sevens_weights(&self) -> Vec<Num> {
        let weight = |batch: usize| match self.stages.len() - batch {
            1 | 2 => Num::int(2),
            _ if batch == 0 => Num::ratio(7, self.sets([0])),
            _ => self.size(batch).real() * 7,
        };
        (0..self.stages.len()).map(weight).collect()
    }
}

impl Adversary for Rising {
    fn stages(&self) -> &[Stage] {
        &self.stages
    }

    fn dilemma(&self, batch: usize, space: &Space) -> String {
        let (size, full) = (self.stages[batch].label(space), self.sets([batch]));
        match self.stages.get(batch + 1) {
            Some(next) => format!(
                "A bin takes {full} items of {size}: fill it, and there is no room for the {} that may come next; leave \
                 room, and it is wasted if the items stop here.",
                next.label(space)
            ),
            None => format!(
                "No two items of {size} share a bin, so each needs a new one unless room was left for it; the optimum \
                 has one item of each size in every bin."
            ),
        }
    }

    fn optimum(&self, batches: &[usize]) -> Num {
        if batches.is_empty() { Num::ZERO } else { Num::ratio(1, self.sets(batches.iter().copied())) }
    }

    fn fill(&self, left: &[usize]) -> Vec<usize> {
        let each = self.sets((0..left.len()).filter(|&batch| left[batch] > 0)) as usize;
        left.iter().map(|&count| count.min(each)).collect()
    }

    fn arrange(&self, _counts: &[usize]) -> Places {
        Box::new(|_, _| Position::Stacked)
    }

    fn is_settled(&self) -> bool {
        self.is_small
    }
}
