//! The tiny linear programs of the search over patterns: what each costs, and a bound that rounding cannot spoil.

use crate::bounds::simplex::{Tableau, Tolerance};

const TOLERANCE: Tolerance = Tolerance { least_gain: 1e-14, least_pivot: 1e-11 };

/// Maximise `gains`·x, with x ≥ 0 and each row·x at most its limit. Nothing is negative, and Σx ≤ the first limit.
pub struct Program {
    pub gains: Vec<f64>,
    /// The rows end to end, each followed by its limit.
    pub rows: Vec<f64>,
}

pub struct Solution {
    pub x: Vec<f64>,
    /// No x gains more.
    pub bound: f64,
    /// How many entries of the tableau were worked out.
    pub work: usize,
}

impl Program {
    pub fn solve(&self) -> Solution {
        let columns = self.gains.len();
        let mut tableau = Tableau::new(&self.gains, self.rows.clone());
        let pivots = tableau.improve_briefly(&TOLERANCE);
        let mut x = vec![0.0; columns];
        tableau.basis().filter(|&(variable, _)| variable < columns).for_each(|(variable, value)| x[variable] = value);
        let prices = tableau.costs().filter_map(|(slack, price)| Some((slack.checked_sub(columns)?, price.max(0.0))));
        Solution { x, bound: self.bound_from(prices), work: (2 + pivots) * tableau.size() }
    }

    /// Weak duality: any prices for the rows give a true bound, once the gain that they leave unpaid is added.
    fn bound_from(&self, prices: impl Iterator<Item = (usize, f64)>) -> f64 {
        let columns = self.gains.len();
        let (mut unpaid, mut bound) = (self.gains.clone(), 0.0);
        for (row, price) in prices {
            let row = &self.rows[row * (columns + 1)..][..=columns];
            unpaid.iter_mut().zip(row).for_each(|(gain, entry)| *gain -= price * entry);
            bound += price * row[columns];
        }
        bound + unpaid.into_iter().fold(0.0, f64::max) * self.rows[columns]
    }
}
