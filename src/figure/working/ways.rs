//! The two halves of the product packer: each bin as the line that the red/blue rule sees, and the switch between them.

use super::title::title;
use crate::figure::diagram::{Area, Canvas};
use crate::figure::{Anchor, Fill, Paint, Palette, Path};
use crate::number::counted;
use crate::packers::working::{Group, Ways};

fn draw_group(group: &Group, name: &str, palette: &Palette, canvas: &mut Canvas, area: Area) {
    let (em, theme) = (canvas.em, canvas.theme);
    let [head, rest] = area.split_top(1.5 * em);
    let words = format!("{} of {name}", counted(group.bin_count, "bin"));
    let words = if canvas.width_of(&words) <= area.width() { words } else { name.into() };
    canvas.add(canvas.note(words, [head.left, head.centre()[1]]).anchored(Anchor::Start));
    let room = ((rest.width() / (5.0 * em)) as usize).max(1);
    let current = group.shadows.iter().position(|shadow| shadow.is_current).unwrap_or(usize::MAX);
    let first = group.shadows.len().saturating_sub(room).min(current);
    for (shadow, cell) in group.shadows[first..].iter().zip(rest.columns(room)) {
        let bar = cell.inset([2.0, 0.2 * em, 0.6 * em, 1.5 * em]);
        canvas.add(bar.path().painted(Paint::solid(theme.bin)));
        for &([from, to], class, is_red) in &shadow.columns {
            canvas.add(bar.part([from, 0.0], [to, 1.0]).path().painted(palette.class_tone(class, is_red).paint(0.8)));
        }
        canvas.add(bar.path().painted(Paint::line(theme.ink, if shadow.is_current { 3.0 } else { 1.2 })));
        let mut name = canvas.text(format!("bin {}", shadow.bin + 1), [bar.centre()[0], bar.bottom + 0.85 * em]);
        name.bold = shadow.is_current;
        canvas.add(name);
    }
}

/// A switch whose knob is on the side that the newest item took.
fn draw_switch(ways: &Ways, canvas: &mut Canvas, area: Area) {
    let (em, theme, [x, y]) = (canvas.em, canvas.theme, area.centre());
    let side = ways.sent.as_ref().map(|(_, side)| *side);
    canvas.add(canvas.note("this item", [x, area.top + 0.75 * em]));
    let track = Paint::line(theme.muted, 1.5).filled(Fill::Solid(theme.bin));
    canvas.add(Path::pill([x, y], [3.8 * em, 1.6 * em]).painted(track));
    let shift = side.map_or(0.0, |side| [-1.1, 1.1][side] * em);
    canvas.add(
        Path::circle([x + shift, y], 0.62 * em).painted(Paint::solid(side.map_or(theme.muted, |_| theme.consent))),
    );
    let names = if ways.turns { ["upright", "turned"] } else { ["columns", "rows"] };
    if let Some(side) = side {
        canvas.add(canvas.text(names[side], [x, area.bottom - 0.65 * em]).bold());
    }
}

pub fn draw(ways: &Ways, palette: &Palette, canvas: &mut Canvas) {
    let short = "Each bin's shadow, as a line";
    let long = match (&ways.sent, ways.turns) {
        (None, _) => "Shadows: to the red/blue rule a bin is a line, and a column is one item".into(),
        (Some((class, _)), false) => format!("Each bin's shadow, as a line. The ways take turns at {class}"),
        (Some((class, _)), true) => format!("Each bin's shadow, as a line. Half of {class} is turned"),
    };
    let rest = title(canvas, canvas.area(), &[long, short.into()]);
    let width = 6.5 * canvas.em;
    let [columns, rest] = rest.split_left((rest.width() - width) / if ways.turns { 1.0 } else { 2.0 });
    let [switch, rows] = rest.split_left(width);
    draw_group(&ways.groups[0], "columns", palette, canvas, columns);
    draw_switch(ways, canvas, switch);
    if !ways.turns {
        draw_group(&ways.groups[1], "rows", palette, canvas, rows);
    }
}
