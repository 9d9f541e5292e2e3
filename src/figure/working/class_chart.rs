//! The grid packer's classes as a chart, with those lit that have an open bin.

use super::title::title;
use crate::figure::diagram::{Area, Canvas};
use crate::figure::{Anchor, Paint, Path, Text};
use crate::packers::working::ClassChart;

fn draw_chart(chart: &ClassChart, canvas: &mut Canvas, area: Area) {
    let (em, theme, types) = (canvas.em, canvas.theme, chart.types as f64);
    let cell = |class: [usize; 2]| {
        area.part(class.map(|rank| (rank - 1) as f64 / types), class.map(|rank| rank as f64 / types)).path()
    };
    let (mut lit, mut lines) = (Path::default(), area.path());
    chart.open.iter().for_each(|(class, _)| lit.append(&cell(*class)));
    if area.width() / types > 4.0 {
        lines.append(&area.cuts(chart.types));
    }
    canvas.add(area.path().painted(Paint::solid(theme.bin)));
    canvas.add(lit.painted(Paint::solid(theme.accent)));
    canvas.add(lines.painted(Paint::line(theme.muted, 0.6)));
    if let Some(class) = chart.current {
        canvas.add(cell(class).painted(Paint::line(theme.ink, 2.5)));
    }
    canvas.add(canvas.note("width", [area.centre()[0], area.bottom + 0.75 * em]));
    canvas.add(Text { upright: true, ..canvas.note("height", [area.left - 0.75 * em, area.centre()[1]]) });
}

/// A sentence on the newest item's class.
fn about_current(chart: &ClassChart) -> Option<String> {
    let class @ [width, height] = chart.current?;
    let bin = chart.open.iter().find(|(open, _)| *open == class);
    let has = bin.map_or("has no open bin".into(), |(_, bin)| format!("has bin {} open", bin + 1));
    Some(format!("This item's class, {width} × {height}, {has}."))
}

pub fn draw(chart: &ClassChart, canvas: &mut Canvas) {
    let (em, area, classes) = (canvas.em, canvas.area(), chart.types * chart.types);
    let [square, beside] = area.split_left(area.height() + em);
    draw_chart(chart, canvas, square.inset([1.7 * em, 0.2 * em, em, 1.5 * em]));
    let open = chart.open.len();
    let wordings = [format!("{open} of the {classes} classes have an open bin"), format!("Open: {open} of {classes}")];
    let rest = title(canvas, beside, &wordings);
    let rule =
        format!("Each square is a class: a type from 1 to {} for each side. A lit one has one open bin.", chart.types);
    let words = about_current(chart).map_or(rule.clone(), |current| format!("{rule}\n{current}"));
    let words = if canvas.wrapped(&words, rest.width()).len() <= 5 { words } else { rule };
    canvas.add_lines(canvas.text(words, [rest.left, rest.top + 0.6 * em]).anchored(Anchor::Start), rest.width());
}
