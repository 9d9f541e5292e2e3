//! Tables of batches and stops.

use crate::figure::Paint;
use crate::figure::diagram::{Area, Canvas, Row, Table};

pub fn table(header: &[&str], rows: Vec<Row>) -> Table {
    Table { header: header.iter().map(|&name| name.into()).collect(), rows }
}

/// Draws a table with one row lit. Where the rows do not all fit, it keeps to those round that one.
pub fn draw_with_chosen(canvas: &mut Canvas, area: Area, mut table: Table, chosen: usize) {
    let most = ((area.height() / (1.3 * canvas.em)) as usize).saturating_sub(1).max(3);
    let first = chosen.saturating_sub(most / 2).min(table.rows.len().saturating_sub(most));
    table.rows = table.rows.into_iter().skip(first).take(most).collect();
    let pitch = (area.height() / (table.rows.len() + 1) as f64).min(2.6 * canvas.em);
    let corner = [area.left - 0.2 * canvas.em, area.top + (chosen - first + 1) as f64 * pitch];
    let lit = Area::new(corner, [area.width(), pitch]);
    canvas.add(lit.path().painted(Paint::solid(canvas.theme.page.towards(canvas.theme.accent, 0.22))));
    table.draw(canvas, area);
}
