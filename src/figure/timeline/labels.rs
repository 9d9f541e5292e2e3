//! The words beside a point: its figure, and under that a name.

use crate::bounds::overview::{Known, Side};
use crate::figure::chart::figure;
use crate::figure::drawing::centre;
use crate::figure::{Mark, Rgb, Text, Theme, Xy};

const FIGURE_SIZE: f64 = 15.0;
const NAME_SIZE: f64 = 13.0;
const NAME_HEIGHT: f64 = 15.0;
/// A label is a button, so it is high enough for a finger.
const LEAST_HEIGHT: f64 = 24.0;
const PADDING: f64 = 2.5;

pub struct Label {
    figure: String,
    name: Option<String>,
}

impl Label {
    /// A result's figure. A full label also names the packer, or else the authors.
    pub fn of(known: &Known, is_full: bool) -> Self {
        let credit = match known.by.split_once(',') {
            _ if !known.packer.is_empty() => known.packer.into(),
            Some((first_author, _)) => format!("{first_author} et al."),
            None => known.by.replace(" and ", ", "),
        };
        let name = match (is_full, known.is_refuted()) {
            (true, true) => Some(format!("{credit}, refuted")),
            (false, true) => Some("refuted".into()),
            (_, false) => is_full.then_some(credit),
        };
        Self { figure: short_figure(known), name }
    }

    pub fn of_gap(is_full: bool) -> Self {
        Self { figure: "The gap".into(), name: is_full.then(|| "the best ratio is in here".into()) }
    }

    pub fn size(&self) -> Xy {
        let figure_width = Text::width_of(&self.figure) * FIGURE_SIZE * Text::BOLD_WIDTH;
        let (width, height) = match &self.name {
            Some(name) => {
                (figure_width.max(Text::width_of(name) * NAME_SIZE), FIGURE_SIZE + NAME_HEIGHT + 2.0 * PADDING)
            }
            None => (figure_width, LEAST_HEIGHT),
        };
        [(width + 2.0 * PADDING).max(LEAST_HEIGHT), height]
    }

    /// The label in the middle of its place.
    pub fn draw(&self, place: [Xy; 2], colour: Rgb, theme: &Theme) -> Vec<Mark> {
        let [x, y] = centre(place);
        let lift = if self.name.is_some() { NAME_HEIGHT / 2.0 } else { 0.0 };
        let figure = Text::new(&self.figure, [x, y - lift], FIGURE_SIZE, colour).bold();
        let name = self.name.iter().map(|name| Text::new(name, [x, y + FIGURE_SIZE / 2.0], NAME_SIZE, theme.ink));
        [figure].into_iter().chain(name).map(Mark::from).collect()
    }
}

/// Nobody can place 538/333 at a glance, so all but the shortest fractions become decimals. They are rounded away from
/// the gap, so that they are still bounds.
fn short_figure(known: &Known) -> String {
    if !known.figure.contains('/') || known.figure.len() <= "4/3".len() {
        return known.figure.into();
    }
    let scaled = known.value() * 1e5;
    figure(if known.side == Side::Upper { (scaled - 1e-6).ceil() } else { (scaled + 1e-6).floor() } / 1e5)
}

/// The box round bold text that ends at its place.
pub fn box_of(text: &Text) -> [Xy; 2] {
    let ([right, y], width) = (text.at, Text::width_of(&text.text) * text.size * Text::BOLD_WIDTH);
    [[right - width, y - text.size * 0.7], [right, y + text.size * 0.7]]
}
