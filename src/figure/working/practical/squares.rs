//! The number of bins of each load as a square of that side, under what the item would do to the squares' total area.

use super::parts::{Columns, block, pill, title};
use crate::figure::Paint;
use crate::figure::diagram::{Area, Canvas};
use crate::packers::practical::signed;
use crate::packers::practical::working::{Load, Squares};

/// A smaller square has no room for the lines between its cells.
const LEAST_CELL: f64 = 6.0;

pub fn draw(squares: &Squares, canvas: &mut Canvas) {
    let Squares { size, loads, load_count, sum } = squares;
    let Some((new_bin, others)) = loads.split_first() else {
        let wordings = ["Each load will get a square, whose side is its number of bins", "Each load will get a square"];
        title(canvas, canvas.area(), &wordings.map(String::from));
        return;
    };
    let [heading, rest] = canvas.area().split_top(1.6 * canvas.em);
    let labels = others.iter().map(|load| load.name.clone()).chain(["new".into()]);
    let columns = Columns::new(canvas, rest, ["change", "bins²", "load"], labels);
    let shown = columns.visible(others, 1, |load| load.is_chosen);
    let some =
        if shown.len() < *load_count { format!(" ({} of {load_count} loads)", shown.len()) } else { String::new() };
    let wordings = [
        format!("Before {size} came, the squares summed to {sum}{some}. The least change wins"),
        format!("Sum before {size}: {sum}{some}"),
    ];
    title(canvas, heading, &wordings);

    let tallest = shown.iter().map(|load| load.bins).max().unwrap_or(1).max(2) as f64;
    for (load, column) in [new_bin].into_iter().chain(shown).zip(columns.lay_out(shown.len() + 1, canvas.em)) {
        match load.change {
            Some(change) => pill(canvas, &signed(change), column.over, load.is_chosen),
            None => canvas.add(canvas.note("–", column.over)),
        }
        canvas.add(canvas.text(if load.bins == 0 { "new" } else { &load.name }, column.under));
        let cell = (column.picture.width() - 6.0).min(column.picture.height()) / tallest;
        square(canvas, load, column.picture, cell);
    }
}

fn square(canvas: &mut Canvas, load: &Load, room: Area, cell: f64) {
    if load.bins == 0 {
        return;
    }
    let (side, paint) = (cell * load.bins as f64, block(canvas, load.is_chosen));
    let square = Area::new([room.centre()[0] - side / 2.0, room.bottom - side], [side; 2]);
    canvas.add(square.path().painted(paint));
    if cell >= LEAST_CELL {
        canvas.add(square.cuts(load.bins as usize).painted(Paint::line(canvas.theme.page, 1.0)));
    }
    let [x, y] = square.centre();
    let at = if side >= 1.6 * canvas.em { [x, y] } else { [x, square.top - 0.65 * canvas.em] };
    canvas.add(canvas.text(format!("{}²", load.bins), at).bold());
}
