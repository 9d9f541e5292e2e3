//! The items of one of Extreme Harmonic's types that wait for a colour, and a bracket under a group that is just marked.

use super::title::title;
use crate::figure::diagram::{Area, Canvas};
use crate::figure::standing::stripes;
use crate::figure::{Anchor, Paint, Palette, Text};
use crate::packers::working::{Token, Undecided};

fn draw_token(token: &Token, is_settled: bool, class: usize, palette: &Palette, canvas: &mut Canvas, cell: Area) {
    let (em, tone) = (canvas.em, palette.class_tone(class, token.is_red));
    let block = cell.inset([0.15 * em, 0.0, 0.15 * em, 1.4 * em]);
    canvas.add(block.path().painted(tone.paint(1.0)));
    if !is_settled {
        canvas.add(stripes(block.path().extent(), palette.class_tone(class, !token.is_red).colour));
    }
    let size = canvas.text(&token.size, block.centre()).bold().coloured(tone.colour.contrasting()).haloed(tone.colour);
    let bin = canvas.note(format!("bin {}", token.bin + 1), [block.centre()[0], block.bottom + 0.8 * em]);
    for text in [size, bin] {
        if canvas.width_of(&text.text) <= cell.width() {
            canvas.add(text);
        }
    }
}

/// The first of the wordings that fits, as a line at the foot of the strip.
fn remark(canvas: &mut Canvas, wordings: [String; 2], is_news: bool) {
    let (area, [long, short]) = (canvas.area(), wordings);
    let words = if Text::BOLD_WIDTH * canvas.width_of(&long) <= area.width() { long } else { short };
    let text = canvas.note(words, [area.left, area.bottom - 0.7 * canvas.em]).anchored(Anchor::Start);
    canvas.add(if is_news { text.bold().coloured(canvas.theme.ink) } else { text });
}

pub fn draw(undecided: &Undecided, palette: &Palette, canvas: &mut Canvas) {
    let Undecided { class, red_period, tokens, marked } = undecided;
    let Some((class, sizes)) = class else {
        let wordings =
            ["Items between 1/3 and 1/2 will wait here until their colour is settled", "No item is undecided"];
        title(canvas, canvas.area(), &wordings.map(String::from));
        return;
    };
    let (em, settled) = (canvas.em, marked.map_or(0, |(_, count)| count));
    let waiting = tokens.len() - settled;
    let wordings =
        [format!("The type of sizes {sizes} has {waiting} undecided"), format!("Undecided in its type: {waiting}")];
    let row = title(canvas, canvas.area(), &wordings).inset([0.0, 0.2 * em, 0.0, 2.3 * em]);
    let width = (row.width() / tokens.len().max(1) as f64).min(4.6 * em);
    for (index, token) in tokens.iter().enumerate() {
        let cell = Area::new([row.left + index as f64 * width, row.top], [width, row.height()]);
        draw_token(token, index < settled, *class, palette, canvas, cell);
    }
    let Some((letter, _)) = marked else {
        let long =
            format!("One in about {red_period} turns red. Until then each waits alone, so short inputs look bad.");
        return remark(canvas, [long, "Each waits alone: short inputs look bad.".into()], false);
    };
    let (right, y) = (row.left + settled as f64 * width - 2.0, row.bottom + 0.6 * em);
    let bracket = [[row.left + 2.0, row.bottom], [row.left + 2.0, y], [right, y], [right, row.bottom]];
    canvas.line(&bracket, Paint::line(canvas.theme.accent, 3.0));
    let why = if *letter == 'N' { "its smallest item is its red one" } else { "its colours stay as they are" };
    remark(canvas, [format!("This group gets mark {letter}: {why}."), format!("This group gets mark {letter}.")], true);
}
