//! Rows that sum up a table, and are no items.

use super::columns::Columns;
use super::grid::Row;
use super::headings::{Meaning, among, heading_words};
use super::size::Entry;
use crate::model::{Error, Result};

const SUMS: &str = "total totals subtotal sum summe gesamt";
const STATISTICS: &str = "average avg mean median minimum maximum";

/// Refuses a row labelled `Total`, `Total weight` or `Average`, but not one that names an item `Total Recall`.
pub fn check_label(row: Row<'_>, columns: &Columns) -> Result<()> {
    for (column, cell) in row.cells().enumerate() {
        let labels = column == 0 || [columns.name, columns.id].contains(&Some(column));
        let sums_up = |word: &str| among(word, SUMS) || (labels && among(word, STATISTICS));
        let fits =
            |word: &String| sums_up(word) || among(word, "grand sub of all overall") || Meaning::plain(word).is_some();
        if cell.split(|c: char| !c.is_ascii_alphabetic()).any(|word| word.len() > 2 && sums_up(word))
            && heading_words(cell).iter().all(fits)
            && cell.len() < 60
        {
            let cause = "marks a row of totals, which is no item; remove the row, or rename it if it is one";
            return Err(Error::new(format!("{} {cause}", Error::quote(cell))));
        }
    }
    Ok(())
}

/// Watches for a last row whose size is the sum of those above it.
#[derive(Default)]
pub struct Totals {
    rows: usize,
    /// Of the sizes: once each, and with their copies.
    sums: [f64; 2],
    /// How many cells the last row fills.
    filled: usize,
    /// The last row's line, if it is such a sum, and whether it fills fewer cells than the row above.
    suspect: Option<(usize, bool)>,
}

impl Totals {
    pub fn note(&mut self, row: Row<'_>, entry: &Entry) {
        let (size, filled) = (entry.width.value.to_f64(), row.cells().filter(|cell| !cell.is_empty()).count());
        let is_sum = self.rows > 1 && self.sums.iter().any(|sum| (sum - size).abs() < 1e-9 * size);
        self.suspect = is_sum.then_some((row.place, filled < self.filled));
        self.sums = [self.sums[0] + size, self.sums[1] + size * entry.copies as f64];
        (self.rows, self.filled) = (self.rows + 1, filled);
    }

    /// Refuses such a row if it lacks a label. Otherwise it is worth a remark, unless chance explains it well.
    pub fn verdict(&self) -> Result<Option<String>> {
        match self.suspect {
            Some((line, true)) => Err(Error::new(
                "this looks like a row of totals, the sum of those above; remove it, or fill in its blank cells",
            )
            .at(format!("line {line}"))),
            Some((line, _)) if self.rows > 3 => {
                Ok(Some(format!("line {line} is taken as an item, though its size is the sum of those above")))
            }
            _ => Ok(None),
        }
    }
}
