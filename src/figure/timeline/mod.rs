//! What is known about a problem, over the years: the upper bound steps down, the lower bound steps up, and the gap
//! between them is shaded.

mod field;
mod labels;
mod placing;
mod spots;
#[cfg(test)]
mod tests;

use field::Field;
use labels::Label;
use placing::Spot;
use spots::Ground;

use super::{Anchor, Drawing, Fill, Mark, Paint, Path, Rgb, Text, Theme, Xy};
use crate::bounds::overview::{Known, Side, best};

/// A smaller picture would have too little room between its axes.
pub const LEAST_SIZE: Xy = [280.0, 290.0];
const SIGN_RADIUS: f64 = 5.5;
const TITLE_SIZE: f64 = 13.0;

/// Where a result is in the picture.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Point {
    /// Its index among the results.
    pub result: usize,
    pub at: Xy,
    /// The corners of its label.
    pub label: [Xy; 2],
}

pub struct Timeline {
    pub drawing: Drawing,
    /// By year. Results of little note are left off, and so is one whose label finds no room.
    pub points: Vec<Point>,
}

/// Nothing, unless there are results on both sides. They are in rising order.
pub fn draw(name: &str, results: &[Known], size: Xy, theme: &Theme) -> Option<Timeline> {
    let (lower, upper) = (best(results, Side::Lower)?, best(results, Side::Upper)?);
    let field = Field::new(results, [0, 1].map(|axis| size[axis].max(LEAST_SIZE[axis])))?;
    let titles = [Side::Upper, Side::Lower].map(|side| side_title(&field, side, theme));
    let mut held: Vec<usize> = (0..results.len()).filter(|&index| field.holds(&results[index])).collect();
    held.sort_by_key(|&index| results[index].year);
    let mut spots = place_labels(&field, held.iter().map(|&index| &results[index]).collect(), &titles);
    let gap = spots.pop().flatten();
    let (shown, spots): (Vec<usize>, Vec<Spot>) =
        held.into_iter().zip(spots).filter_map(|(index, spot)| Some((index, spot?))).unzip();

    let mut marks = vec![field.gap().painted(Paint::solid(theme.accent.towards(theme.page, 0.78)))];
    marks.extend(field.axes(theme));
    marks.extend(
        [Side::Lower, Side::Upper]
            .map(|side| Path::line(field.steps(side)).painted(Paint::line(colour_of(side, theme), 3.0))),
    );
    let mut points = Vec::new();
    for (&result, spot) in shown.iter().zip(&spots) {
        let known = &results[result];
        marks.extend(spot.leader.map(|leader| Path::line(&leader).painted(Paint::line(theme.muted, 1.0))));
        marks.extend(Label::of(known, spot.is_full).draw(spot.place, ink_of(known, theme), theme));
        points.push(Point { result, at: field.pixel(known), label: spot.place });
    }
    // A record is painted last, over any lesser result of its year.
    let mut signs: Vec<&Known> = shown.iter().map(|&index| &results[index]).collect();
    signs.sort_by_key(|known| field.is_record(known));
    marks.extend(signs.into_iter().map(|known| sign(known, field.pixel(known), theme)));
    marks.extend(titles.map(Mark::from));
    marks.extend(gap.iter().flat_map(|gap| Label::of_gap(gap.is_full).draw(gap.place, theme.ink, theme)));

    let title =
        format!("{name}, over the years: the best ratio now lies between {} and {}", lower.figure, upper.figure);
    Some(Timeline { drawing: Drawing { size: field.size, title, marks }, points })
}

fn colour_of(side: Side, theme: &Theme) -> Rgb {
    theme.kept[usize::from(side == Side::Upper)]
}

fn ink_of(known: &Known, theme: &Theme) -> Rgb {
    if known.is_refuted() { theme.muted } else { colour_of(known.side, theme) }
}

/// A solid dot if the result is computed, a hollow one if it is cited, and a cross if it is refuted.
fn sign(known: &Known, at: Xy, theme: &Theme) -> Mark {
    let colour = ink_of(known, theme);
    if known.is_refuted() {
        return Path::cross(at, SIGN_RADIUS * 0.85).painted(Paint::line(colour, 2.5));
    }
    let fill = if known.is_computed() { colour } else { theme.page };
    Path::circle(at, SIGN_RADIUS).painted(Paint::line(colour, 2.0).filled(Fill::Solid(fill)))
}

/// What one line means, in the corner on its side.
fn side_title(field: &Field, side: Side, theme: &Theme) -> Text {
    let [[left, top], [right, bottom]] = field.area;
    let (name, meaning, y) = match side {
        Side::Upper => ("Upper bound", "some packer is this good", top + TITLE_SIZE * 0.7),
        Side::Lower => ("Lower bound", "no packer is better", bottom - TITLE_SIZE * 0.9),
    };
    let words = if right - left > 440.0 { format!("{name}: {meaning}") } else { name.into() };
    Text::new(words, [right - 2.0, y], TITLE_SIZE, colour_of(side, theme)).bold().anchored(Anchor::End)
}

/// A spot for each result's label, and then one for the gap's name.
fn place_labels(field: &Field, results: Vec<&Known>, titles: &[Text; 2]) -> Vec<Option<Spot>> {
    let points = results.iter().map(|known| field.pixel(known)).collect();
    let ground = Ground { field, points, titles: titles.each_ref().map(labels::box_of) };
    placing::choose(results.iter().map(|known| ground.spots_round(known)).chain([ground.spots_in_gap()]).collect())
}
