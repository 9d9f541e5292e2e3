//! Branch and bound over the patterns that meet the [conditions](super::super::conditions), made for many classes.

use super::Pattern;
use super::branch::{Branch, Column, UNIT, units_below};
use crate::bounds::simplex::{Tableau, Tolerance};
use crate::bounds::upper::class::most_in_a_bin;
use crate::bounds::upper::conditions::Conditions;
use crate::bounds::upper::{Effort, Scheme};
use crate::number::{Num, whole};

const TOLERANCE: Tolerance = Tolerance { least_gain: 1e-12, least_pivot: 1e-10 };
/// A pattern is heavier only if it is so by this much. The bound allows for that.
const MARGIN: f64 = 1e-8;
/// A price is cut to this, so that no sum overflows.
const HIGHEST_PRICE: f64 = 4096.0;

pub enum Outcome {
    Heavier(Pattern),
    /// No pattern weighs more than this.
    AtMost(f64),
}

pub struct Search<'a> {
    pub scheme: &'a Scheme,
    columns: Vec<Column>,
    /// The share of each condition's limit that one item of each column uses.
    shares: Vec<Vec<f64>>,
    /// The weight of the sand that one item of each column displaces.
    displaced: Vec<Num>,
}

/// The best pattern of a branch if every count may be a fraction.
struct Relaxed {
    counts: Vec<f64>,
    /// In units, for the conditions that have one.
    prices: Vec<(usize, i64)>,
    work: usize,
}

impl<'a> Search<'a> {
    pub fn new(scheme: &'a Scheme) -> Self {
        let grids = Conditions::new(scheme).grids;
        let (mut columns, mut shares, mut displaced) = (Vec::new(), Vec::new(), Vec::new());
        for (index, class) in scheme.classes.iter().enumerate().filter(|(_, class)| class.per_bin.is_some()) {
            let volume = class.above.pow(scheme.space.dims as u32);
            let by_grids = grids.iter().filter_map(|grid| grid.points.checked_div(grid.covers[index]));
            let most = by_grids.fold(most_in_a_bin(class, scheme.space.dims), u64::min);
            let of_grids =
                grids.iter().map(|grid| u128::from(grid.covers[index] * most) * UNIT as u128 / u128::from(grid.points));
            let uses: Vec<i64> =
                of_grids.map(|units| units as i64).chain([units_below(&(&volume * whole(most)))]).collect();
            shares.push(uses.iter().map(|&units| units as f64 / UNIT as f64 / most as f64).collect());
            displaced.push(volume * &scheme.sand_density);
            columns.push(Column { class: index, most, may_be_fraction: class.up_to <= Num::ratio(1, 12), uses });
        }
        Self { scheme, columns, shares, displaced }
    }

    /// The patterns whose only item above 1/2 is of this column, or that have none.
    fn root(&self, large: Option<usize>, gains: &[i64]) -> Branch {
        let above = |column: usize| &self.scheme.classes[self.columns[column].class].above;
        let least: Vec<u64> = (0..gains.len()).map(|column| u64::from(Some(column) == large)).collect();
        let widest = large.map_or(Num::ratio(1, 2), |large| Num::ONE - above(large));
        let most = |column: usize| match gains[column] > 0 && *above(column) < widest {
            true => self.columns[column].most,
            false => least[column],
        };
        Branch { most: (0..gains.len()).map(most).collect(), least, limited: Vec::new(), reach: i64::MAX }
    }

    /// The share of each condition that the branch's least counts leave. Lowers each `most` to what still fits.
    /// Rounding can only let an item in, and never keeps one out.
    fn room(&self, branch: &mut Branch) -> Option<Vec<f64>> {
        const DOUBT: f64 = 1e-11;
        let mut room = vec![1.0; self.shares[0].len()];
        for (shares, &count) in self.shares.iter().zip(&branch.least).filter(|(_, count)| **count > 0) {
            for row in 0..room.len() {
                room[row] -= shares[row] * count as f64;
            }
        }
        if room.iter().any(|left| *left < -DOUBT) {
            return None;
        }
        for (index, column) in self.columns.iter().enumerate() {
            if branch.most[index] > branch.least[index] && !column.may_be_fraction {
                let (shares, mut fits) = (&self.shares[index], (branch.most[index] - branch.least[index]) as f64);
                for row in 0..room.len() {
                    if shares[row] * fits > room[row] + DOUBT {
                        fits = ((room[row] + DOUBT) / shares[row]).floor();
                    }
                }
                branch.most[index] = branch.least[index] + fits as u64;
            }
        }
        Some(room)
    }

    /// Solves the branch's linear program. Its variables are shares of each free column's `most`.
    fn relax(&self, branch: &Branch, room: &[f64], gains: &[i64]) -> Relaxed {
        let free: Vec<usize> = (0..gains.len()).filter(|&column| branch.most[column] > branch.least[column]).collect();
        let scale = |column: usize| self.columns[column].most as f64;
        let mut rows = Vec::with_capacity((room.len() + branch.limited.len() + 1) * (free.len() + 1));
        for (row, left) in room.iter().enumerate() {
            for &column in &free {
                rows.push(self.shares[column][row] * scale(column));
            }
            rows.push(left.max(0.0));
        }
        for &limited in branch.limited.iter().filter(|column| free.contains(column)) {
            rows.extend(free.iter().map(|&column| f64::from(column == limited)));
            rows.push((branch.most[limited] - branch.least[limited]) as f64 / scale(limited));
        }
        let free_gains: Vec<f64> = free.iter().map(|&column| gains[column] as f64 / UNIT as f64).collect();
        let mut tableau = Tableau::new(&free_gains, rows);
        let pivots = tableau.improve_briefly(&TOLERANCE);

        let mut counts: Vec<f64> = branch.least.iter().map(|&count| count as f64).collect();
        for (variable, share) in tableau.basis().filter(|(variable, _)| *variable < free.len()) {
            counts[free[variable]] += share * scale(free[variable]);
        }
        let price = |(slack, price): (usize, f64)| {
            let row = slack.checked_sub(free.len()).filter(|&row| row < room.len() && price > 0.0)?;
            Some((row, (price.min(HIGHEST_PRICE) * UNIT as f64) as i64))
        };
        let work = 200 + (4 + pivots) * tableau.size() / 10;
        Relaxed { counts, prices: tableau.costs().filter_map(price).collect(), work }
    }

    /// The largest column whose count must be whole and is not, with the least count of the upper branch.
    fn split(&self, branch: &Branch, counts: &[f64]) -> Option<(usize, u64)> {
        let is_broken = |&column: &usize| {
            !self.columns[column].may_be_fraction && (counts[column] - counts[column].round()).abs() > 1e-7
        };
        let column = (0..counts.len()).find(is_broken)?;
        Some((column, (counts[column].ceil() as u64).min(branch.most[column] + 1)))
    }

    /// Finds a pattern that weighs more than `weight` under a weighting, or else bounds them all.
    pub fn beat(&self, weights: &[Num], weight: f64, effort: &mut Effort) -> Outcome {
        let gain = |(column, displaced): (&Column, &Num)| {
            units_below(&((&weights[column.class] - displaced) * whole(column.most))) + 1
        };
        let gains: Vec<i64> = self.columns.iter().zip(&self.displaced).map(gain).collect();
        let of_sand = units_below(&self.scheme.sand_density) + 1;
        let enough = ((weight + MARGIN) * UNIT as f64) as i64 - of_sand;
        let is_large = |&column: &usize| self.scheme.classes[self.columns[column].class].above >= Num::ratio(1, 2);
        let larges = (0..gains.len()).filter(is_large).map(Some);
        let mut open: Vec<Branch> = [None].into_iter().chain(larges).map(|large| self.root(large, &gains)).collect();
        let (mut ceiling, mut going) = (enough, effort.spend(300 * gains.len()));

        while let Some(mut branch) = open.pop() {
            if !going && branch.reach < i64::MAX {
                ceiling = ceiling.max(branch.reach);
                continue;
            }
            let Some(room) = self.room(&mut branch) else { continue };
            let Relaxed { counts, prices, work } = self.relax(&branch, &room, &gains);
            going = effort.spend(work);
            let priced = branch.price(&self.columns, &gains, &prices);
            branch.reach = branch.reach.min(priced.reach);
            if branch.reach <= enough {
                continue;
            }
            let Some((column, at)) = self.split(&branch, &counts) else {
                let pattern: Pattern = counts.into_iter().chain([0.0]).collect();
                let floats: Vec<f64> = weights.iter().map(Num::to_f64).collect();
                if going && super::weight_of(self.scheme, &floats, &pattern) > weight + MARGIN / 2.0 {
                    return Outcome::Heavier(pattern);
                }
                ceiling = ceiling.max(branch.reach);
                continue;
            };
            branch.narrow(&self.columns, &priced, enough);
            let (mut fewer, mut more) = (branch.clone(), branch);
            (fewer.most[column], more.least[column]) = (fewer.most[column].min(at - 1), at);
            if fewer.limited.contains(&column) && counts[column] > more.most[column] as f64 {
                // Only rounding can break a limit that the program knows, and a split would not mend that.
                ceiling = ceiling.max(more.reach);
                continue;
            }
            fewer.limited.extend((!fewer.limited.contains(&column)).then_some(column));
            open.push(fewer);
            open.extend((at <= more.most[column]).then_some(more));
        }
        Outcome::AtMost((ceiling + of_sand) as f64 / UNIT as f64)
    }
}
