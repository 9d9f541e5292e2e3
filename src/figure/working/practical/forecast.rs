//! A plan as ghost bins, beside the forecast's histogram over that of the items so far.

use super::parts::{block, title};
use crate::figure::diagram::{Area, Canvas};
use crate::figure::working::NARROW;
use crate::figure::{Paint, Text};
use crate::number::counted;
use crate::packers::practical::working::{Forecast, PlanKind, Share, around};

/// A size of spot that a ghost bin has more of is drawn as one block.
const MOST_SPOTS: u32 = 12;
/// A smaller label could not be read.
const LEAST_LABEL: f64 = 8.0;

pub fn draw(forecast: &Forecast, canvas: &mut Canvas) {
    let (area, em) = (canvas.area(), canvas.em);
    let [plan, histogram] = match canvas.size[0] < NARROW * em {
        true => area.split_top(0.54 * area.height()),
        false => area.split_left(0.38 * area.width()),
    };
    draw_plan(forecast, canvas, plan.inset([0.0, 0.0, em, 0.0]));
    draw_histogram(forecast, canvas, histogram);
}

fn draw_plan(forecast: &Forecast, canvas: &mut Canvas, area: Area) {
    let copies = |kind: &PlanKind| counted(kind.copies, "bin");
    let pitch = forecast.plan.iter().map(|kind| canvas.width_of(&copies(kind))).fold(0.0, f64::max) + 0.5 * canvas.em;
    let chosen = forecast.plan.iter().position(|kind| kind.is_chosen).unwrap_or(0);
    let kinds = &forecast.plan[around(chosen, forecast.plan.len(), ((area.width() / pitch) as usize).max(1))];
    let (shown, all) = (kinds.iter().map(|kind| kind.copies).sum::<usize>(), counted(forecast.plan_bins, "bin"));
    let some = if shown < forecast.plan_bins { format!("{shown} of {all}") } else { all };
    let room = title(canvas, area, &[format!("The plan: {some}"), format!("Plan: {some}")]);
    for (kind, column) in kinds.iter().zip(room.split_left(pitch * kinds.len() as f64)[0].columns(kinds.len())) {
        let bin = column.inset([0.45 * canvas.em, 0.1 * canvas.em, 0.45 * canvas.em, 1.4 * canvas.em]);
        ghost_bin(canvas, kind, bin, forecast.capacity);
        canvas.add(canvas.note(copies(kind), [bin.centre()[0], column.bottom - 0.55 * canvas.em]));
    }
}

fn ghost_bin(canvas: &mut Canvas, kind: &PlanKind, bin: Area, capacity: u32) {
    let (theme, mut level) = (canvas.theme, 0.0);
    let walls = if kind.is_chosen { Paint::line(theme.accent, 3.5) } else { Paint::line(theme.muted, 1.2) };
    canvas.add(bin.path().painted(walls));
    for &(size, count) in &kind.spots {
        let (blocks, each) = if count > MOST_SPOTS { (1, count) } else { (count, 1) };
        let name = if each > 1 { format!("{size}×{each}") } else { size.to_string() };
        for _ in 0..blocks {
            let top = level + f64::from(size * each) / f64::from(capacity);
            let spot = bin.part([0.0, level], [1.0, top]);
            let inset = (spot.height() / 8.0).min(2.0);
            canvas.add(spot.inset([3.5, inset, 3.5, inset]).path().painted(Paint::dashes(theme.focus, 1.2)));
            let size = canvas.em.min(0.8 * spot.height()).min((spot.width() - 8.0) / Text::width_of(&name));
            if size >= LEAST_LABEL {
                canvas.add(Text { size, is_label: true, ..canvas.text(&name, spot.centre()) });
            }
            level = top;
        }
    }
}

fn draw_histogram(forecast: &Forecast, canvas: &mut Canvas, area: Area) {
    let (seen, em) = (counted(forecast.items_seen, "item"), canvas.em);
    let wordings = [
        format!("Share of each size: forecast (frames) and the {seen} so far (bars)"),
        "Sizes: forecast (frames), so far (bars)".into(),
    ];
    let room = title(canvas, area, &wordings).inset([0.0, 0.2 * em, 0.0, 1.4 * em]);
    let shares = &forecast.shares;
    let tallest = shares.iter().map(|share| share.forecast.max(share.seen)).fold(0.0, f64::max);
    let room = room.split_left(room.width().min(shares.len() as f64 * 4.0 * em))[0];
    let widest = shares.last().map_or(0.0, |share| canvas.width_of(&share.up_to.to_string())) + 0.3 * em;
    let every = (widest * shares.len() as f64 / room.width()).ceil().max(1.0) as usize;
    for (index, (share, column)) in shares.iter().zip(room.columns(shares.len())).enumerate() {
        let Share { up_to, forecast, seen, has_newest } = *share;
        if seen > 0.0 {
            canvas.add(column.part([0.28, 0.0], [0.72, seen / tallest]).path().painted(block(canvas, has_newest)));
        }
        if forecast > 0.0 {
            let frame = column.part([0.12, 0.0], [0.88, forecast / tallest]);
            canvas.add(frame.path().painted(Paint::line(canvas.theme.ink, 1.8)));
        }
        if index % every == every / 2 {
            canvas.add(canvas.text(up_to.to_string(), [column.centre()[0], column.bottom + 0.85 * em]));
        }
    }
    canvas.line(&[room.at([0.0, 0.0]), room.at([1.0, 0.0])], Paint::line(canvas.theme.muted, 1.2));
}
