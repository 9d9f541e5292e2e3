//! The adversaries of Galambos and van Vliet, of Blitz and of Epstein: groups of rectangles, with one height a group
//! and widths that grow.

use super::{Adversary, Places, Stage, fit};
use crate::model::{Size, Space};
use crate::number::Num;
use crate::packers::Position;

/// For each group of three, tallest first: the rows that fit in a bin, and the weight of its narrow items.
const GROUPS: [(i64, &str); 5] = [(1, "6"), (2, "6"), (6, "4"), (42, "1"), (1806, "1/28")];

/// For each group of two, tallest first, the weight of both its types.
const PAIR_WEIGHTS: [i64; 5] = [126, 126, 63, 21, 1];

/// What the construction says about a batch, besides its size.
#[derive(Clone)]
struct Type {
    /// How many rows of its height fit in a bin. This also tells the groups apart.
    rows: i64,
    /// How many sets the optimum puts in a row after this batch. A set has one item of each of the group's batches.
    sets: i64,
    weight: Num,
}

#[derive(Clone, Default)]
pub struct Rectangles {
    stages: Vec<Stage>,
    types: Vec<Type>,
}

impl Rectangles {
    /// `types` is a multiple of 3, up to 15.
    pub fn blitz(types: usize) -> Self {
        let mut input = Self::default();
        (0..types / 3).rev().for_each(|group| input.push_three(group));
        input
    }

    /// Blitz's twelve types, with the first replaced by k − 2 narrower ones.
    pub fn epstein(k: usize) -> Self {
        let mut input = Self::default();
        for nth in 1..=k - 2 {
            let fives = 5i64.pow((k - nth - 2) as u32);
            input.push(
                3,
                nth,
                (Num::ONE + Num::EPSILON) / (5 * fives),
                4 * fives,
                Self::narrow_weight(3) * Num::ratio(1, fives),
            );
        }
        input.push_last_two(3, k - 1);
        (0..3).rev().for_each(|group| input.push_three(group));
        input
    }

    /// Two widths at each of the tallest few heights: just under 1/2, and just over. An item of the lowest weighs 1.
    pub fn two_widths(heights: usize) -> Self {
        let mut input = Self::default();
        for group in (0..heights).rev() {
            let weight = Num::ratio(PAIR_WEIGHTS[group], PAIR_WEIGHTS[heights - 1]).reduced();
            input.push(group, 0, Num::ratio(1, 2) - Self::offset(group), 2, weight.clone());
            input.push(group, 1, Num::ratio(1, 2) + Self::offset(group), 1, weight);
        }
        input.stages.iter_mut().for_each(|stage| stage.name = None);
        input
    }

    /// Each group's widths are off their fractions by ten times as much as those of the next.
    fn offset(group: usize) -> Num {
        Num::EPSILON * 10i64.pow(group as u32)
    }

    fn narrow_weight(group: usize) -> Num {
        Num::literal(GROUPS[group].1)
    }

    fn push_three(&mut self, group: usize) {
        self.push(group, 0, Num::ratio(1, 4) - Self::offset(group) * 3, 4, Self::narrow_weight(group));
        self.push_last_two(group, 1);
    }

    fn push_last_two(&mut self, group: usize, nth: usize) {
        let quarter = Num::ratio(1, 4) + Self::offset(group);
        self.push(group, nth, quarter.clone(), 2, Self::narrow_weight(group));
        self.push(group, nth + 1, quarter * 2, 1, Self::narrow_weight(group) * 2);
    }

    fn push(&mut self, group: usize, nth: usize, width: Num, sets: i64, weight: Num) {
        let rows = GROUPS[group].0;
        let size = Size { width, height: Num::ratio(1, rows + 1) + Num::EPSILON };
        self.stages.push(Stage { name: Some(format!("T{}.{nth}", 4 - group)), size, per_n: Num::ONE });
        self.types.push(Type { rows, sets, weight });
    }

    pub fn weight(&self, batch: usize) -> &Num {
        &self.types[batch].weight
    }

    /// How many rows of a batch's height fit in a bin.
    pub fn rows(&self, batch: usize) -> i64 {
        self.types[batch].rows
    }

    fn groups<'a>(&self, batches: &'a [usize]) -> Vec<&'a [usize]> {
        batches.chunk_by(|&one, &other| self.rows(one) == self.rows(other)).collect()
    }

    fn width(&self, set: &[usize]) -> Num {
        set.iter().map(|&batch| self.stages[batch].size.width.clone()).sum()
    }

    /// How many of this set go in a row: as published, or as many as fit if some of its batches are left out.
    fn sets(&self, set: &[usize]) -> i64 {
        let last = &self.types[set[set.len() - 1]];
        let whole =
            self.types[..=set[set.len() - 1]].iter().filter(|other| other.rows == last.rows).count() == set.len();
        if whole { last.sets } else { fit(&Num::ONE, &self.width(set)) }
    }
}

fn present(counts: &[usize]) -> Vec<usize> {
    (0..counts.len()).filter(|&batch| counts[batch] > 0).collect()
}

impl Adversary for Rectangles {
    fn stages(&self) -> &[Stage] {
        &self.stages
    }

    fn dilemma(&self, batch: usize, space: &Space) -> String {
        let (stage, rows) = (&self.stages[batch], self.rows(batch));
        let (item, along) = (stage.item(space).brief(), fit(&Num::ONE, &stage.size.width));
        match self.stages.get(batch + 1) {
            Some(next) if self.rows(batch + 1) == rows => format!(
                "A row takes {along} items of {item}: fill it, and there is no room for the width {} that may come \
                 next; leave room, and it is wasted if the items stop here.",
                space.show(&next.size.width)
            ),
            Some(next) => format!(
                "A bin takes {rows} rows with an item of {item} in each: fill them all with the narrower items, as the \
                 optimum does, and there is no room for the height {} that may come next.",
                space.in_units(&next.size.height, 1).brief()
            ),
            None => format!(
                "No two items of {item} share a bin, so each needs a new one unless room was left for it; the optimum \
                 has one item of each type in every bin."
            ),
        }
    }

    /// The bins of the tallest group have as many rows of each lower group; what those do not take is packed likewise.
    fn optimum(&self, batches: &[usize]) -> Num {
        let (mut bins, mut rows) = (Num::ZERO, Num::ZERO);
        for set in self.groups(batches).into_iter().rev() {
            let more = (Num::ratio(1, self.sets(set)) - &rows).max(Num::ZERO);
            bins += &(&more / self.rows(set[0]));
            rows += &more;
        }
        bins.reduced()
    }

    fn fill(&self, left: &[usize]) -> Vec<usize> {
        let (batches, mut counts) = (present(left), vec![0; left.len()]);
        let rows = batches.last().map_or(0, |&tallest| self.rows(tallest));
        for set in self.groups(&batches) {
            let room = rows * self.sets(set);
            set.iter().for_each(|&batch| counts[batch] = room.min(left[batch] as i64) as usize);
        }
        counts
    }

    fn arrange(&self, counts: &[usize]) -> Places {
        let (batches, mut floor) = (present(counts), Num::ZERO);
        // For each batch: the corner of its first item, the step to the next set and row, and the sets in a row.
        let mut grids = vec![None; counts.len()];
        for set in self.groups(&batches).into_iter().rev() {
            let (height, sets) = (&self.stages[set[0]].size.height, self.sets(set));
            for (before, &batch) in set.iter().enumerate() {
                let corner = [self.width(&set[..before]), floor.clone()];
                grids[batch] = Some((corner, [self.width(set), height.clone()], sets));
            }
            floor += &(height * ((counts[set[0]] as i64 + sets - 1) / sets));
        }
        Box::new(move |batch, nth| {
            let ([x, y], [across, up], sets) = grids[batch].as_ref().expect("the bin has items of this batch");
            Position::At(vec![x + across * (nth as i64 % sets), y + up * (nth as i64 / sets)])
        })
    }

    /// A group's last items are over half a bin wide, so they alone need that many bins. So do the first batch's, if
    /// they go two to a row.
    fn proved(&self, stop: usize, _items: usize, _bins: usize) -> bool {
        self.types[stop].sets <= if stop == 0 { 2 } else { 1 }
    }
}
