//! Weights and counts as lengths: blocks laid end to end, in a bar or in a column.

use super::{Area, Canvas, Term};
use crate::figure::{Fill, Paint, Text};

/// One block.
#[derive(Clone, Debug)]
pub struct Length {
    pub value: f64,
    pub term: Term,
    /// The wordings of its label, from the fullest to the shortest. The first that fits is shown, if any does.
    pub labels: Vec<String>,
    /// A pale block stands for the most that could be, and not for items that are there.
    pub is_pale: bool,
}

impl Length {
    pub fn new(value: f64, term: Term, label: impl Into<String>) -> Self {
        Self { value, term, labels: vec![label.into()], is_pale: false }
    }

    /// With a shorter wording, for where the others do not fit.
    pub fn or(mut self, label: impl Into<String>) -> Self {
        self.labels.push(label.into());
        self
    }

    pub fn pale(self) -> Self {
        Self { is_pale: true, ..self }
    }
}

impl Canvas {
    /// One block that fills an area.
    pub fn block(&mut self, area: Area, length: &Length) {
        let (theme, colour) = (self.theme, length.term.colour);
        let fill = if length.is_pale { theme.bin.towards(colour, 0.28) } else { colour };
        let seam = if length.is_pale { colour } else { theme.page };
        let seam_width = (area.width().min(area.height()) / 5.0).min(1.5);
        let fits = |label: &&String| self.width_of(label) * 1.05 + 4.0 <= area.width() && self.em <= area.height();
        let label = length.labels.iter().find(fits).filter(|label| !label.is_empty());
        let label = label.map(|label| Text { bold: !length.is_pale, ..self.text(label, area.centre()) });
        self.as_term(length.term, |canvas| {
            canvas.add(area.path().painted(Paint::line(seam, seam_width).filled(Fill::Solid(fill))));
            label.into_iter().for_each(|label| canvas.add(label.coloured(fill.contrasting())));
        });
    }

    /// Blocks from the left of an area, whose whole width stands for `full`. Gives the area of each.
    pub fn bar(&mut self, area: Area, full: f64, lengths: &[Length]) -> Vec<Area> {
        self.blocks(lengths, |from, to| area.part([from / full, 0.0], [to / full, 1.0]))
    }

    /// The same from the bottom up.
    pub fn column(&mut self, area: Area, full: f64, lengths: &[Length]) -> Vec<Area> {
        self.blocks(lengths, |from, to| area.part([0.0, from / full], [1.0, to / full]))
    }

    fn blocks(&mut self, lengths: &[Length], between: impl Fn(f64, f64) -> Area) -> Vec<Area> {
        let (mut reached, mut areas) = (0.0, Vec::new());
        for length in lengths {
            let area = between(reached, reached + length.value);
            if length.value > 0.0 {
                self.block(area, length);
            }
            reached += length.value;
            areas.push(area);
        }
        areas
    }
}
