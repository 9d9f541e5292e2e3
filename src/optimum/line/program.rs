//! Gilmore and Gomory's pattern program: the fewest bins, if a pattern may be used a fraction of a time.
//!
//! There are too many patterns to list, so the simplex method asks a knapsack for the next one that helps. The tableau
//! of `bounds` cannot gain columns, which is why the revised method is written out here. It is all in floats, and only
//! guides: [`Prices`] turns its result into a bound.

use super::kinds::{Kinds, Pattern, available_part, present};
use super::knapsack::{Prices, Pricing, WORTHWHILE, worthwhile_bin};
use super::length::Length;
use crate::optimum::clock::Clock;

/// The method gives up after this many pivots for each kind.
const MOST_PIVOTS_A_KIND: usize = 200;

/// How many patterns are remembered for each kind, from one solution to the next.
const PATTERNS_KEPT_A_KIND: usize = 20;

/// A smaller pivot would magnify the rounding too much.
const LEAST_PIVOT: f64 = 1e-7;

/// A packing in which patterns are used fractions of a time.
pub struct Fractional {
    pub bins: f64,
    /// Patterns, each with how often it is used.
    pub uses: Vec<(Pattern, f64)>,
    /// The dual solution: the share of a bin that each kind costs.
    pub prices: Vec<f64>,
}

impl Fractional {
    /// The whole number of bins that it suggests.
    pub fn rounded_up(&self) -> usize {
        (self.bins - 1e-6).ceil() as usize
    }
}

pub struct Program<'a, L> {
    kinds: &'a Kinds<L>,
    /// Patterns that helped before. A dive solves many programs that are much alike.
    known: Vec<Pattern>,
}

impl<'a, L: Length> Program<'a, L> {
    pub fn new(kinds: &'a Kinds<L>) -> Self {
        Self { kinds, known: Vec::new() }
    }

    /// Gives nothing if time runs out.
    pub fn solve(&mut self, counts: &[usize], clock: &Clock) -> Option<Fractional> {
        // The last pivots gain least and cost most. Close to the volume, they cannot change the bound.
        let volume = self.kinds.total(counts).estimate() / self.kinds.capacity.estimate();
        let good_enough = volume + 0.02 * (volume.ceil() - volume) + 1e-8;
        let demands: Vec<f64> = counts.iter().map(|&count| count as f64).collect();
        self.cover(counts, &demands, good_enough, clock)
    }

    /// Covers each kind as often as `demands` says, with patterns drawn from `counts`. It stops early if the bins come
    /// down to `good_enough`.
    pub fn cover(&mut self, counts: &[usize], demands: &[f64], good_enough: f64, clock: &Clock) -> Option<Fractional> {
        let forgotten = self.known.len().saturating_sub(PATTERNS_KEPT_A_KIND * counts.len());
        self.known.drain(..forgotten);
        let mut columns: Vec<Pattern> = self.known.iter().map(|pattern| available_part(pattern, counts)).collect();
        columns.retain(|pattern| !pattern.is_empty());

        let mut basis = Basis::of_single_kinds(self.kinds, counts, demands);
        for _ in 0..MOST_PIVOTS_A_KIND * basis.rows.len() {
            if clock.is_up() {
                return None;
            }
            if basis.bins(demands) <= good_enough {
                break;
            }
            let Some(column) = self.entering(&basis, counts, &mut columns, clock) else { break };
            if !basis.pivot(column) {
                break;
            }
        }
        Some(basis.into_solution(demands))
    }

    /// A column that lowers the number of bins. It looks where it is cheapest first.
    fn entering(&mut self, basis: &Basis, counts: &[usize], known: &mut Vec<Pattern>, clock: &Clock) -> Option<Column> {
        let prices = &basis.prices;
        let cheapest = present(counts).min_by(|&a, &b| prices[a].total_cmp(&prices[b]))?;
        if prices[cheapest] < -1e-9 {
            return Some(Column::Surplus(cheapest));
        }
        let valued = known.iter().map(|pattern| (basis.value(pattern), pattern));
        let best_known = valued.filter(|(value, _)| *value > WORTHWHILE).max_by(|a, b| a.0.total_cmp(&b.0));
        if let Some((_, pattern)) = best_known {
            return Some(Column::Bin(pattern.clone()));
        }
        let pattern = match worthwhile_bin(self.kinds, counts, prices) {
            Pricing::Worthwhile(pattern) => pattern,
            Pricing::NoneExists => return None,
            Pricing::NoneFound => Prices::confirm(self.kinds, counts, prices, clock)?.best_bin,
        };
        if basis.value(&pattern) <= WORTHWHILE {
            return None;
        }
        known.push(pattern.clone());
        self.known.push(pattern.clone());
        Some(Column::Bin(pattern))
    }
}

enum Column {
    Bin(Pattern),
    /// Spots for a kind that stay empty, which cost nothing.
    Surplus(usize),
}

/// A column in the basis, with its row of the basis's inverse.
struct Row {
    column: Column,
    uses: f64,
    inverse: Vec<f64>,
}

struct Basis {
    rows: Vec<Row>,
    /// For each kind that is present, its place in a row of the inverse.
    place_of: Vec<usize>,
    prices: Vec<f64>,
}

impl Basis {
    /// The packing in which each kind has bins of its own.
    fn of_single_kinds<L: Length>(kinds: &Kinds<L>, counts: &[usize], demands: &[f64]) -> Self {
        let height = present(counts).count();
        let mut basis = Self { rows: Vec::new(), place_of: vec![0; counts.len()], prices: vec![0.0; counts.len()] };
        for (place, kind) in present(counts).enumerate() {
            let copies = kinds.sizes[kind].copies_within(&kinds.capacity, counts[kind]);
            let share = 1.0 / copies as f64;
            let mut inverse = vec![0.0; height];
            inverse[place] = share;
            // Demands that differ a little leave no ties among the rows, on which the method could cycle.
            let demand = demands[kind] + 1e-7 * (1.0 + (place as f64).sin().abs());
            basis.rows.push(Row { column: Column::Bin(vec![(kind, copies)]), uses: demand * share, inverse });
            basis.place_of[kind] = place;
            basis.prices[kind] = share;
        }
        basis
    }

    fn bins(&self, demands: &[f64]) -> f64 {
        self.prices.iter().zip(demands).map(|(price, demand)| price * demand).sum()
    }

    fn value(&self, pattern: &Pattern) -> f64 {
        pattern.iter().map(|&(kind, copies)| self.prices[kind] * copies as f64).sum()
    }

    /// How fast a row's uses fall as the column's rise.
    fn slope(&self, row: &Row, column: &Column) -> f64 {
        let entry = |kind: usize| row.inverse[self.place_of[kind]];
        match column {
            Column::Bin(pattern) => pattern.iter().map(|&(kind, copies)| entry(kind) * copies as f64).sum(),
            Column::Surplus(kind) => -entry(*kind),
        }
    }

    /// Brings a column in, unless rounding has left no row that can make way.
    fn pivot(&mut self, column: Column) -> bool {
        let slopes: Vec<f64> = self.rows.iter().map(|row| self.slope(row, &column)).collect();
        let reach = |row: usize| self.rows[row].uses.max(0.0) / slopes[row];
        let falling = (0..slopes.len()).filter(|&row| slopes[row] > LEAST_PIVOT);
        let Some(leaving) = falling.min_by(|&a, &b| reach(a).total_cmp(&reach(b))) else { return false };

        let reduced_cost = match &column {
            Column::Bin(pattern) => 1.0 - self.value(pattern),
            Column::Surplus(kind) => self.prices[*kind],
        };
        let uses = reach(leaving);
        let inverse: Vec<f64> = self.rows[leaving].inverse.iter().map(|entry| entry / slopes[leaving]).collect();
        for (row, slope) in self.rows.iter_mut().zip(slopes).filter(|(_, slope)| slope.abs() > 1e-13) {
            row.uses -= slope * uses;
            row.inverse.iter_mut().zip(&inverse).for_each(|(entry, lead)| *entry -= slope * lead);
        }
        // An absent kind gets a meaningless price here, which nothing reads but to multiply it by a demand of zero.
        for (price, &place) in self.prices.iter_mut().zip(&self.place_of) {
            *price += reduced_cost * inverse[place];
        }
        self.rows[leaving] = Row { column, uses, inverse };
        true
    }

    fn into_solution(self, demands: &[f64]) -> Fractional {
        let bins = self.bins(demands);
        let used = |row: Row| match row.column {
            Column::Bin(pattern) if row.uses > 1e-4 => Some((pattern, row.uses)),
            _ => None,
        };
        Fractional { bins, uses: self.rows.into_iter().filter_map(used).collect(), prices: self.prices }
    }
}
