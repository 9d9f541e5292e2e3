//! A branch of the search, and the proof in whole numbers of how much its patterns can gain on sand.
//!
//! A linear program in floats only suggests a price for each condition. Any prices give a true bound, by weak duality,
//! and that bound is added up here in units of 2⁻⁴⁴, with every rounding made upwards.

use crate::number::Num;

/// So many units make 1.
pub const UNIT: i64 = 1 << 44;

/// A number in units, rounded down.
pub fn units_below(value: &Num) -> i64 {
    (value * UNIT).floor()
}

/// `amount` × `part` / `whole`, rounded up.
fn share_above(amount: i64, part: u64, whole: u64) -> i64 {
    if part == whole { amount } else { (amount as u128 * u128::from(part)).div_ceil(whole.into()) as i64 }
}

/// A class as the search sees it. Its figures are for the most items that a bin could hold, so that none is tiny.
pub struct Column {
    pub class: usize,
    pub most: u64,
    pub may_be_fraction: bool,
    /// What that many use of each condition's limit, in units and rounded down.
    pub uses: Vec<i64>,
}

/// The patterns with between `least` and `most` items of each column.
#[derive(Clone)]
pub struct Branch {
    pub least: Vec<u64>,
    pub most: Vec<u64>,
    /// The columns whose `most` the linear program must be told, because the conditions do not imply it.
    pub limited: Vec<usize>,
    /// No pattern of the branch gains more, in units.
    pub reach: i64,
}

/// What some prices prove of a branch.
pub struct Priced {
    pub reach: i64,
    /// For each column, its gain less what it pays for the conditions that it uses.
    margins: Vec<i64>,
}

impl Branch {
    /// `gains` has one entry for each column, and `prices` are conditions with their prices, all in units.
    pub fn price(&self, columns: &[Column], gains: &[i64], prices: &[(usize, i64)]) -> Priced {
        let mut reach: i64 = prices.iter().map(|(_, price)| price).sum();
        let mut margins = vec![0; columns.len()];
        for (index, column) in columns.iter().enumerate().filter(|(index, _)| self.most[*index] > 0) {
            let pays: i128 = prices.iter().map(|&(row, price)| i128::from(price) * i128::from(column.uses[row])).sum();
            let margin = gains[index] - (pays >> UNIT.ilog2()) as i64;
            reach += match self.least[index] {
                _ if margin > 0 => share_above(margin, self.most[index], column.most),
                0 => 0,
                least => 1 - share_above(-margin, least, column.most),
            };
            margins[index] = margin;
        }
        Priced { reach, margins }
    }

    /// Stops each column from growing if one more of its items would lose so much that the gain is at most `enough`.
    pub fn narrow(&mut self, columns: &[Column], priced: &Priced, enough: i64) {
        for (index, column) in columns.iter().enumerate().filter(|(_, column)| !column.may_be_fraction) {
            if priced.margins[index] < 0 && priced.reach + priced.margins[index] / column.most as i64 <= enough {
                self.most[index] = self.least[index];
            }
        }
    }
}
