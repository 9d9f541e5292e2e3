//! The simplex method on a dense tableau: maximise gains·x, given Ax ≤ b and x ≥ 0, where b has no negative entry.
//!
//! It is the project's own because the caller makes each pivot. So the caller can count its effort, and can take the
//! last basis to prove the answer in exact arithmetic. A general solver allows neither.

/// After this many pivots Bland's rule takes over, which is slow but cannot cycle.
const EAGER_PIVOTS: usize = 2000;

/// What a program's scale makes mere rounding.
pub struct Tolerance {
    pub least_gain: f64,
    pub least_pivot: f64,
}

/// Variables count from 0: first the program's own, then a slack for each row.
pub struct Tableau {
    /// The rows end to end, each followed by its value. The last holds the costs, which are minus the gains.
    entries: Vec<f64>,
    /// The variable of each column, then of each row.
    labels: Vec<usize>,
    columns: usize,
    pivots: usize,
}

impl Tableau {
    /// `rows` holds the rows of A end to end, each followed by its limit.
    pub fn new(gains: &[f64], mut rows: Vec<f64>) -> Self {
        let columns = gains.len();
        let labels = (0..columns + rows.len() / (columns + 1)).collect();
        rows.extend(gains.iter().map(|gain| -gain).chain([0.0]));
        Self { entries: rows, labels, columns, pivots: 0 }
    }

    /// How many entries a pivot works out.
    pub fn size(&self) -> usize {
        self.entries.len()
    }

    pub fn variables(&self) -> usize {
        self.labels.len()
    }

    fn row(&self, row: usize) -> &[f64] {
        &self.entries[row * (self.columns + 1)..][..=self.columns]
    }

    fn height(&self) -> usize {
        self.labels.len() - self.columns
    }

    /// Each variable in the basis, with its value.
    pub fn basis(&self) -> impl Iterator<Item = (usize, f64)> + '_ {
        (0..self.height()).map(|row| (self.labels[self.columns + row], self.row(row)[self.columns].max(0.0)))
    }

    /// Each other variable, with what a unit of it would lose. For a slack, that is its row's price.
    pub fn costs(&self) -> impl Iterator<Item = (usize, f64)> + '_ {
        self.labels[..self.columns].iter().copied().zip(self.row(self.height()).iter().copied())
    }

    /// The row and column of the next pivot.
    fn choose(&self, tolerance: &Tolerance) -> Option<(usize, usize)> {
        let (eager, costs) = (self.pivots < EAGER_PIVOTS, self.row(self.height()));
        let mut entering: Option<(usize, f64)> = None;
        for (column, &cost) in costs[..self.columns].iter().enumerate() {
            let key = if eager { cost } else { self.labels[column] as f64 };
            if cost < -tolerance.least_gain && entering.is_none_or(|(_, least)| key < least) {
                entering = Some((column, key));
            }
        }
        let column = entering?.0;
        let mut leaving: Option<(usize, (f64, f64))> = None;
        for (row, (variable, value)) in self.basis().enumerate() {
            // Of rows that tie, the one with the largest pivot magnifies the rounding least.
            let slope = self.row(row)[column];
            let key = (value / slope, if eager { -slope } else { variable as f64 });
            if slope > tolerance.least_pivot && leaving.is_none_or(|(_, least)| key < least) {
                leaving = Some((row, key));
            }
        }
        Some((leaving?.0, column))
    }

    /// Pivots at most four times for each variable, which is enough as a rule. Says how many pivots it made.
    pub fn improve_briefly(&mut self, tolerance: &Tolerance) -> usize {
        (0..4 * self.variables()).take_while(|_| self.improve(tolerance)).count()
    }

    /// Makes one pivot, unless there is nothing more to gain.
    pub fn improve(&mut self, tolerance: &Tolerance) -> bool {
        let Some((row, column)) = self.choose(tolerance) else { return false };
        let (mut lead, width) = (self.row(row).to_vec(), self.columns + 1);
        lead[self.columns] = lead[self.columns].max(0.0);
        let scale = 1.0 / std::mem::replace(&mut lead[column], 1.0);
        lead.iter_mut().for_each(|entry| *entry *= scale);
        for other in self.entries.chunks_exact_mut(width) {
            let factor = std::mem::take(&mut other[column]);
            if factor != 0.0 {
                other.iter_mut().zip(&lead).for_each(|(entry, lead)| *entry -= factor * lead);
            }
        }
        self.entries[row * width..][..width].copy_from_slice(&lead);
        self.labels.swap(column, self.columns + row);
        self.pivots += 1;
        true
    }
}
