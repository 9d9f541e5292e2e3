//! A score as a step function of the room that is left, with the candidates as dots on it.

use super::parts::{bin_name, title};
use crate::figure::diagram::{Area, Canvas};
use crate::figure::{Anchor, Fill, Paint, Path, Xy};
use crate::packers::practical::BANDS;
use crate::packers::practical::working::Scored;

/// The last step runs up to the capacity, but takes only the width that this much room would.
const LAST_STEP: f64 = 9.0;

struct Staircase {
    area: Area,
    capacity: u32,
}

impl Staircase {
    /// Where the last step begins.
    const KNEE: f64 = BANDS[BANDS.len() - 2].0 as f64 + 0.5;

    fn x(&self, left: f64) -> f64 {
        let beyond = (left - Self::KNEE).max(0.0) / (f64::from(self.capacity) - Self::KNEE).max(LAST_STEP);
        let along = 0.5 + left.min(Self::KNEE) + beyond * LAST_STEP;
        self.area.at([along / (0.5 + Self::KNEE + LAST_STEP), 0.0])[0]
    }

    /// Scores stand evenly in their order, since five of them differ only by hundredths.
    fn y(&self, hundredths: u32) -> f64 {
        let rank = BANDS.iter().filter(|(_, other)| *other < hundredths).count();
        self.area.at([0.0, rank as f64 / (BANDS.len() - 1) as f64])[1]
    }

    /// Draws the steps, each over its score, and the room at which each ends.
    fn draw(&self, canvas: &mut Canvas, axis: f64) {
        let (mut points, mut from, em) = (Vec::<Xy>::new(), self.area.left, canvas.em);
        for (most, hundredths) in BANDS {
            let (to, y) = (self.x(f64::from(most) + 0.5).min(self.area.right), self.y(hundredths));
            points.extend([[from, y], [to, y]]);
            let score = (f64::from(hundredths) / 100.0).to_string();
            canvas.add(canvas.text(score, [(from + to) / 2.0, y + 0.9 * em]).coloured(canvas.theme.focus));
            if most < u32::MAX {
                let x = self.x(most.into());
                canvas.line(&[[x, axis], [x, axis + 0.25 * em]], Paint::line(canvas.theme.muted, 1.2));
                canvas.add(canvas.note(most.to_string(), [x, axis + 0.85 * em]));
            }
            from = to;
        }
        canvas.line(&points, Paint::line(canvas.theme.focus, 2.0));
        canvas.line(&[[self.area.left, axis], [self.area.right, axis]], Paint::line(canvas.theme.muted, 1.2));
        canvas.add(canvas.note("room left", [self.area.right, axis + 0.85 * em]).anchored(Anchor::End));
    }
}

pub fn draw(scored: &Scored, canvas: &mut Canvas) {
    let after = if scored.size > 0 { format!(" after {}", scored.size) } else { String::new() };
    let wordings = [
        format!("A bin's score, by the room it would have left{after} (not to scale). The highest wins"),
        format!("Score, by the room left{after} (not to scale)"),
    ];
    let (room, em) = (title(canvas, canvas.area(), &wordings), canvas.em);
    let stairs = Staircase { area: room.inset([0.3 * em, 1.3 * em, 0.3 * em, 2.9 * em]), capacity: scored.capacity };
    stairs.draw(canvas, room.bottom - 1.35 * em);

    // The chosen one is named first, and painted last.
    let mut candidates = scored.candidates.clone();
    candidates.sort_by_key(|candidate| (!candidate.is_chosen, candidate.bin));
    let (mut named, mut dots) = (Vec::<(f64, f64)>::new(), Vec::new());
    for candidate in candidates {
        let [x, y] =
            [stairs.x((candidate.room - scored.size).into()), stairs.y((candidate.score * 100.0).round() as u32)];
        let colour = if candidate.is_chosen { canvas.theme.consent } else { canvas.theme.ink };
        let radius = if candidate.is_chosen { 0.45 } else { 0.33 } * em;
        dots.push(
            Path::circle([x, y], radius).painted(Paint::line(canvas.theme.page, 1.5).filled(Fill::Solid(colour))),
        );
        let name = bin_name(candidate.bin);
        let reach = canvas.width_of(&name) / 2.0 + 0.1 * em;
        let x = x.min(room.right - reach).max(room.left + reach);
        if named.iter().all(|(other, its_reach)| (x - other).abs() >= reach + its_reach) {
            named.push((x, reach));
            canvas.add(canvas.text(name, [x, y - 0.95 * em]).bold().coloured(colour).haloed(canvas.theme.page));
        }
    }
    dots.into_iter().rev().for_each(|dot| canvas.add(dot));
}
