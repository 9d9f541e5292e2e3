//! A table as marks, with a bar at the end of each row.

use super::{Area, Canvas, Length, Term};
use crate::figure::{Anchor, Paint};

pub struct Row {
    /// The row lights up with it, and its first cell has its colour.
    pub term: Term,
    pub cells: Vec<String>,
    /// The length of its bar.
    pub bar: f64,
}

pub struct Table {
    pub header: Vec<String>,
    pub rows: Vec<Row>,
}

impl Table {
    /// The room that its columns need, without bars.
    pub fn width(&self, canvas: &Canvas) -> f64 {
        self.column_widths(canvas, &self.rows.iter().collect::<Vec<_>>())
            .iter()
            .map(|width| width + 0.5 * canvas.em)
            .sum()
    }

    fn column_widths(&self, canvas: &Canvas, rows: &[&Row]) -> Vec<f64> {
        let widest = |(column, name): (usize, &String)| {
            let cells = rows.iter().filter_map(|row| row.cells.get(column));
            cells.chain([name]).map(|cell| canvas.width_of(cell)).fold(0.0, f64::max)
        };
        self.header.iter().enumerate().map(widest).collect()
    }

    /// Columns are as wide as their words, and bars take any room that is left. If the rows do not all fit, those
    /// before the last are left out, and a line says so.
    pub fn draw(&self, canvas: &mut Canvas, area: Area) {
        let em = canvas.em;
        let most = ((area.height() / (1.3 * em)) as usize).saturating_sub(1).max(3);
        let mut shown: Vec<Option<&Row>> = self.rows.iter().map(Some).collect();
        if shown.len() > most {
            shown.splice(most - 2..shown.len() - 1, [None]);
        }
        let widths = self.column_widths(canvas, &shown.iter().flatten().copied().collect::<Vec<_>>());
        let gap = ((area.width() - widths.iter().sum::<f64>()) / widths.len() as f64).clamp(0.2 * em, 1.3 * em);
        let start_of = |column: usize| area.left + widths[..column].iter().map(|width| width + gap).sum::<f64>();
        let pitch = (area.height() / (shown.len() + 1) as f64).min(2.6 * em);
        let middle_of = |row: usize| area.top + (row as f64 + 0.5) * pitch;

        for (column, name) in self.header.iter().enumerate() {
            canvas.add(canvas.note(name, [start_of(column), middle_of(0)]).anchored(Anchor::Start));
        }
        let rule = area.top + pitch;
        canvas.line(&[[area.left, rule], [area.right, rule]], Paint::line(canvas.theme.faint, 1.5));
        let longest = shown.iter().flatten().map(|row| row.bar).fold(0.0, f64::max);
        for (index, row) in shown.iter().enumerate() {
            let y = middle_of(index + 1);
            let Some(row) = row else {
                let words = format!("… and {} more", self.rows.len() + 1 - shown.len());
                canvas.add(canvas.note(words, [area.left, y]).anchored(Anchor::Start));
                continue;
            };
            canvas.as_term(row.term, |canvas| {
                for (column, cell) in row.cells.iter().enumerate() {
                    let colour = if column == 0 { canvas.theme.legible(row.term.colour) } else { canvas.theme.ink };
                    canvas.add(canvas.text(cell, [start_of(column), y]).anchored(Anchor::Start).coloured(colour));
                }
            });
            let bar = Area { left: start_of(widths.len()), top: y - 0.33 * pitch, bottom: y + 0.33 * pitch, ..area };
            if longest > 0.0 && bar.width() > 2.0 * em {
                canvas.bar(bar, longest, &[Length::new(row.bar, row.term, "")]);
            }
        }
    }
}
