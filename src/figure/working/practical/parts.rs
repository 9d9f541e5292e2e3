//! What these pictures share: a title, pills, and a row of labelled columns.

use crate::figure::diagram::{Area, Canvas};
use crate::figure::guides;
pub use crate::figure::working::title::title;
use crate::figure::{Anchor, Fill, Paint, Path, Xy};
use crate::model::BinId;
use crate::packers::Guide;
use crate::packers::practical::working::around;

/// The same badge as on a bin.
pub fn pill(canvas: &mut Canvas, words: &str, at: Xy, is_chosen: bool) {
    let (theme, size) = (canvas.theme, [canvas.width_of(words) + 0.9 * canvas.em, 1.35 * canvas.em]);
    canvas.add(Path::pill(at, size).painted(guides::paint(
        &Guide::Badge { text: words.into(), is_chosen },
        &theme,
        1.4,
    )));
    canvas.add(canvas.text(words, at).bold().coloured(if is_chosen { theme.consent.contrasting() } else { theme.ink }));
}

/// The paint of a bar or a square.
pub fn block(canvas: &Canvas, is_chosen: bool) -> Paint {
    let colour = if is_chosen { canvas.theme.consent } else { canvas.theme.focus };
    Paint::line(colour, 1.5).filled(Fill::Solid(colour.towards(canvas.theme.page, 0.7)))
}

pub fn bin_name(bin: Option<BinId>) -> String {
    bin.map_or("empty".into(), |bin| format!("bin {}", bin + 1))
}

/// One column, with a line of text over its picture and another under it.
pub struct Column {
    pub over: Xy,
    pub picture: Area,
    pub under: Xy,
}

impl Column {
    fn of(area: Area, em: f64) -> Self {
        let x = area.centre()[0];
        let picture = area.inset([0.0, 1.7 * em, 0.0, 1.4 * em]);
        Self { over: [x, area.top + 0.7 * em], picture, under: [x, area.bottom - 0.55 * em] }
    }
}

/// Columns side by side, after the names of their three rows.
pub struct Columns {
    area: Area,
    /// The least width of one.
    least: f64,
}

impl Columns {
    /// Each column will have room for the widest of the `labels`.
    pub fn new(canvas: &mut Canvas, area: Area, names: [&str; 3], labels: impl Iterator<Item = String>) -> Self {
        let widest = |widths: Vec<f64>| widths.into_iter().fold(canvas.em, f64::max) + canvas.em;
        let least = widest(labels.map(|label| canvas.width_of(&label)).collect());
        let [gutter, area] = area.split_left(widest(names.map(|name| canvas.width_of(name)).into()) - 0.6 * canvas.em);
        let Column { over, picture, under } = Column::of(gutter, canvas.em);
        for (name, [_, y]) in names.into_iter().zip([over, picture.centre(), under]) {
            canvas.add(canvas.note(name, [gutter.left, y]).anchored(Anchor::Start));
        }
        Self { area, least }
    }

    /// How many there is room for.
    pub fn most(&self) -> usize {
        ((self.area.width() / self.least) as usize).max(1)
    }

    /// Those round the chosen one that there is room for, if so many places are `taken` by others.
    pub fn visible<'a, T>(&self, all: &'a [T], taken: usize, is_chosen: impl Fn(&T) -> bool) -> &'a [T] {
        &all[around(all.iter().position(is_chosen).unwrap_or(0), all.len(), self.most().saturating_sub(taken))]
    }

    pub fn lay_out(&self, count: usize, em: f64) -> impl Iterator<Item = Column> + use<> {
        let width = self.area.width().min(count as f64 * self.least.max(5.5 * em));
        self.area.split_left(width)[0].columns(count).map(move |area| Column::of(area, em))
    }
}
