//! The timeline's scales and axes, and the two lines of records.

use crate::bounds::overview::{Known, Side, Standing, best_by};
use crate::figure::chart::{Axis, figure};
use crate::figure::{Anchor, Mark, Paint, Path, Text, Theme, Xy};

const TICK_SIZE: f64 = 13.0;
/// The pixels for the axes' numbers: to the left, and underneath.
const MARGINS: Xy = [38.0, 22.0];
/// The pixels between the outermost points and the edges of the area, which leave room for labels.
const ROOM_BEFORE: f64 = 14.0;
const ROOM_AFTER: f64 = 34.0;
const ROOM_ABOVE: f64 = 40.0;
const ROOM_BELOW: f64 = 50.0;
/// The years run at least this far, so that all problems end together.
const LAST_YEAR: u16 = 2024;

pub struct Field<'a> {
    results: &'a [Known],
    pub size: Xy,
    /// The top left and the bottom right corner of what lies within the axes.
    pub area: [Xy; 2],
    years: [f64; 2],
    ratios: [f64; 2],
    /// The corners of the lower bound's line and the upper bound's, from left to right.
    lines: [Vec<Xy>; 2],
}

impl<'a> Field<'a> {
    /// The ratios run from the lowest result to the first upper bound.
    pub fn new(results: &'a [Known], size: Xy) -> Option<Self> {
        let years = || results.iter().map(|known| known.year);
        let first_upper = years().filter_map(|year| best_by(results, Side::Upper, year));
        let mut field = Self {
            results,
            size,
            area: [[MARGINS[0], 2.0], [size[0] - 2.0, size[1] - MARGINS[1]]],
            years: [years().min()?, years().max()?.max(LAST_YEAR)].map(f64::from),
            ratios: [results.first()?.value(), first_upper.map(Known::value).max_by(f64::total_cmp)?],
            lines: Default::default(),
        };
        field.lines = [Side::Lower, Side::Upper].map(|side| field.trace(side));
        Some(field)
    }

    fn x(&self, year: f64) -> f64 {
        let (from, to) = (self.area[0][0] + ROOM_BEFORE, self.area[1][0] - ROOM_AFTER);
        from + (to - from) * (year - self.years[0]) / (self.years[1] - self.years[0])
    }

    fn pixels_a_unit(&self) -> f64 {
        (self.area[1][1] - self.area[0][1] - ROOM_ABOVE - ROOM_BELOW) / (self.ratios[1] - self.ratios[0])
    }

    fn y(&self, ratio: f64) -> f64 {
        self.area[1][1] - ROOM_BELOW - (ratio - self.ratios[0]) * self.pixels_a_unit()
    }

    pub fn pixel(&self, known: &Known) -> Xy {
        [self.x(known.year.into()), self.y(known.value())]
    }

    /// Whether a result gets a point: it must be in range, and one that is merely cited must have been a record.
    /// A packer that runs here gets one too, unless that would crowd the best result of all, in the same year.
    pub fn holds(&self, known: &Known) -> bool {
        let crowds_the_best = best_by(self.results, known.side, u16::MAX).is_some_and(|best| best.year == known.year);
        let is_of_note = match known.standing {
            Standing::Cited { link } => link.is_some() && !crowds_the_best,
            _ => true,
        };
        known.value() <= self.ratios[1] && (self.is_record(known) || is_of_note)
    }

    /// Whether nothing better was known by the end of its year.
    pub fn is_record(&self, known: &Known) -> bool {
        best_by(self.results, known.side, known.year) == Some(known)
    }

    pub fn is_latest_record(&self, known: &Known) -> bool {
        best_by(self.results, known.side, u16::MAX) == Some(known)
    }

    /// Each record holds until the next one, and the last until the right edge.
    fn trace(&self, side: Side) -> Vec<Xy> {
        let records = self.results.iter().filter(|known| known.side == side && self.is_record(known));
        let mut points: Vec<Xy> = records.map(|known| self.pixel(known)).collect();
        points.sort_by(|a, b| a[0].total_cmp(&b[0]));
        let ends = points.iter().skip(1).map(|next| next[0]).chain([self.area[1][0]]);
        points.iter().zip(ends).flat_map(|(&point, end)| [point, [end, point[1]]]).collect()
    }

    pub fn steps(&self, side: Side) -> &[Xy] {
        &self.lines[usize::from(side == Side::Upper)]
    }

    /// The least and the greatest y of one side's line over a stretch of x. Before its first record, the line counts
    /// as the edge of the area on its own side.
    pub fn span_of(&self, side: Side, [from, to]: [f64; 2]) -> [f64; 2] {
        let line = self.steps(side);
        let edge = self.area[usize::from(side == Side::Lower)][1];
        let y_at = |x: f64| line.iter().rev().find(|corner| corner[0] <= x).map_or(edge, |corner| corner[1]);
        // A line only ever moves one way, so its ends are its extremes.
        let (start, end) = (y_at(from), y_at(to));
        [start.min(end), start.max(end)]
    }

    /// What lies between the lines. Before the first lower bound, it reaches down to the axis.
    pub fn gap(&self) -> Path {
        let (upper, lower, floor) = (self.steps(Side::Upper), self.steps(Side::Lower), self.area[1][1]);
        let feet = [lower, upper].into_iter().filter_map(|line| Some([line.first()?[0], floor]));
        Path::polygon(&upper.iter().chain(lower.iter().rev()).copied().chain(feet).collect::<Vec<_>>())
    }

    pub fn axes(&self, theme: &Theme) -> Vec<Mark> {
        let [[left, top], [right, bottom]] = self.area;
        let (mut lines, mut marks) = (Path::line(&[[left, top], [left, bottom], [right, bottom]]), Vec::new());
        let in_view =
            [self.ratios[0] - 0.6 * ROOM_BELOW / self.pixels_a_unit(), self.ratios[1] + 6.0 / self.pixels_a_unit()];
        // No ratio is below 1.
        for ratio in Axis::default().ticks(in_view, (bottom - top) / 42.0).into_iter().filter(|&ratio| ratio >= 1.0) {
            let y = self.y(ratio);
            lines.add(&[[left - 4.0, y], [left, y]], false);
            marks.push(Text::new(figure(ratio), [left - 6.0, y], TICK_SIZE, theme.muted).anchored(Anchor::End).into());
        }
        for year in Axis::counting("").ticks(self.years, ((right - left) / 46.0).min(11.0)) {
            let x = self.x(year);
            lines.add(&[[x, bottom], [x, bottom + 4.0]], false);
            marks.push(Text::new(figure(year), [x, bottom + 13.0], TICK_SIZE, theme.muted).into());
        }
        marks.push(Text::new("ratio", [left - 4.0, top + 9.0], TICK_SIZE, theme.ink).anchored(Anchor::End).into());
        marks.push(lines.painted(Paint::line(theme.muted, 1.0)));
        marks
    }
}
