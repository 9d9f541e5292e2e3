//! A pair of axes from 0, with ticks at the values that matter.

use super::{Area, Canvas};
use crate::figure::{Anchor, Paint, Xy};

pub struct Plot {
    /// Inside the axes.
    pub area: Area,
    /// The values at the far ends of the two axes.
    most: Xy,
}

impl Plot {
    /// Draws the axes and their names.
    pub fn new(canvas: &mut Canvas, room: Area, most: Xy, [across, up]: [&str; 2]) -> Self {
        let em = canvas.em;
        let area = room.inset([3.5 * em, 1.9 * em, 1.9 * em, 2.9 * em]);
        canvas.line(&[area.corner(), area.at([0.0; 2]), area.at([1.0, 0.0])], Paint::line(canvas.theme.muted, 1.5));
        canvas.add(canvas.note(up, [room.left, room.top + 0.65 * em]).anchored(Anchor::Start));
        canvas.add(canvas.note(across, [area.centre()[0], room.bottom - 0.6 * em]));
        Self { area, most }
    }

    pub fn at(&self, [x, y]: Xy) -> Xy {
        self.area.at([x / self.most[0], y / self.most[1]])
    }

    /// Labels values on an axis, 0 or 1. One that would touch an earlier one, or not fit, is left out.
    pub fn ticks(&self, canvas: &mut Canvas, axis: usize, ticks: &[(f64, String)]) {
        let (em, mut taken) = (canvas.em, Vec::<(f64, f64)>::new());
        for (value, label) in ticks {
            let [x, y] = self.at(if axis == 0 { [*value, 0.0] } else { [0.0, *value] });
            let (place, reach) = if axis == 0 { (x, canvas.width_of(label) / 2.0 + 0.15 * em) } else { (y, 0.55 * em) };
            let is_too_long = axis == 1 && label.len() > 5;
            if is_too_long || taken.iter().any(|(other, its_reach)| (place - other).abs() < reach + its_reach) {
                continue;
            }
            taken.push((place, reach));
            let (tip, text) = match axis {
                0 => ([x, y + 5.0], canvas.text(label, [x, y + em])),
                _ => ([x - 5.0, y], canvas.text(label, [x - 0.45 * em, y]).anchored(Anchor::End)),
            };
            canvas.line(&[[x, y], tip], Paint::line(canvas.theme.muted, 1.5));
            canvas.add(text);
        }
    }
}
