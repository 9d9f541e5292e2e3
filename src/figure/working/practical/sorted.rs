//! The items by falling size, each over the bin that First Fit gives it in that order.

use super::parts::{Columns, block, title};
use crate::figure::diagram::Canvas;
use crate::figure::{Paint, Text};
use crate::packers::practical::working::Sorted;

pub fn draw(sorted: &Sorted, canvas: &mut Canvas) {
    let [heading, rest] = canvas.area().split_top(1.6 * canvas.em);
    let labels = sorted.items.iter().flat_map(|item| [item.name.clone(), (item.bin + 1).to_string()]);
    let columns = Columns::new(canvas, rest, ["size", "", "bin"], labels);
    let shown = columns.visible(&sorted.items, 0, |item| item.is_newest);
    let some =
        if shown.len() < sorted.count { format!(" ({} of {})", shown.len(), sorted.count) } else { String::new() };
    let wordings = [
        format!("Offline: it sees all the items first, and packs them in this order{some}"),
        format!("Offline: sorted in advance{some}"),
    ];
    title(canvas, heading, &wordings);

    let largest = shown.first().map_or(1.0, |item| item.share.max(f64::MIN_POSITIVE));
    for (item, column) in shown.iter().zip(columns.lay_out(shown.len(), canvas.em)) {
        let paint = if item.has_come { block(canvas, item.is_newest) } else { Paint::dashes(canvas.theme.muted, 1.3) };
        canvas.add(column.picture.part([0.2, 0.0], [0.8, item.share / largest]).path().painted(paint));
        for (words, at) in [(item.name.clone(), column.over), ((item.bin + 1).to_string(), column.under)] {
            canvas.add(Text { bold: item.is_newest, ..canvas.text(words, at) });
        }
    }
}
