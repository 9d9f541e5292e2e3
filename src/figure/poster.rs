//! Bins as a picture that stands alone, with titles and a legend.

use std::rc::Rc;

use super::{
    Anchor, Drawing, Entry, Frame, Gallery, Grid, Key, Look, Mark, Palette, Projection, Tag, Text, Theme, Window, Xy,
    legend, svg, tikz,
};
use crate::model::BinId;
use crate::number::counted;
use crate::packers::Packing;

const ROOM: Xy = [960.0, 480.0];
/// A bin's number may stand this far to its left.
const NUMBER_ROOM: f64 = 24.0;
const MOST_COLUMNS: usize = 4;
/// No slide or page could show more. The picture says how many it leaves out.
const MOST_BINS: usize = 200;
/// TeX runs out of memory on a picture of about twice as many bytes.
const MOST_TIKZ_BYTES: usize = 300_000;

/// One packing at one step. A poster is one or more of these, side by side.
#[derive(Clone)]
pub struct Exhibit {
    pub title: String,
    pub gallery: Rc<Gallery>,
    pub look: Look,
    pub step: usize,
    /// The bins are laid out as they will be at this step, so that a range of steps keeps still.
    pub until: usize,
    pub fold: bool,
    /// One bin, through a window, in place of all of them.
    pub only: Option<(BinId, Window)>,
}

impl Exhibit {
    /// All the bins at a step, with no title.
    pub fn new(packing: Rc<Packing>, projection: Projection, look: Look, step: usize) -> Self {
        let gallery = Rc::new(Gallery::new(packing, projection).folding_by(&look.palette));
        Self { title: String::new(), gallery, look, step, until: step, fold: false, only: None }
    }

    /// The drawing, cut to what its bins take of `room`; and how many bins it leaves out.
    fn attempt(&self, room: Xy, most_bins: usize) -> (Drawing, usize) {
        let (run, roster) =
            (&self.gallery.packing.run, self.gallery.roster(self.step, self.fold && self.only.is_none()));
        let entries: Vec<Entry> = match self.only {
            Some((bin, _)) => vec![Entry::single(bin)],
            None => (0..roster.len().min(most_bins)).map(|index| roster.get(index)).collect(),
        };
        let places =
            if self.fold || self.only.is_some() { entries.len() } else { run.bins_at(self.until).min(most_bins) };
        let grid = match roster.most_copies().filter(|_| self.only.is_none()) {
            Some(most) => Grid::stacked(&run.space, places, room, &self.look, most),
            None => Grid::new(&run.space, places, room, &self.look),
        };
        let [left, top] = grid.corner(0);
        let title_size = (room[0] / Text::width_of(&self.title) / 1.15).min(17.0);
        let width =
            (room[0] - 2.0 * (left - NUMBER_ROOM).max(0.0)).max(Text::width_of(&self.title) * title_size * 1.1) + 20.0;
        let shift = [(width - room[0]) / 2.0, if self.title.is_empty() { 18.0 } else { 46.0 } - top];

        let window = self.only.map_or(Window::WHOLE, |(_, window)| window);
        let frame = Frame { window, ..grid.frame(places.min(12)) };
        let corner = |index: usize| [0, 1].map(|axis| grid.corner(index)[axis] + shift[axis]);
        let tile = |(index, &entry): (usize, &Entry)| {
            Mark::group(corner(index), Tag::None, vec![self.gallery.tile(entry, self.step, &frame, &self.look)])
        };
        let mut marks: Vec<Mark> = entries.iter().enumerate().map(tile).collect();
        let tiles = entries.iter().copied().zip((0..).map(corner));
        marks.extend(self.gallery.ties(tiles, self.step, &frame, &self.look));
        marks.extend(
            (!self.title.is_empty())
                .then(|| Text::new(&self.title, [width / 2.0, 17.0], title_size, self.look.theme.ink).bold().into()),
        );
        let left_out = (most_bins..roster.len())
            .filter(|_| self.only.is_none())
            .map(|index| roster.get(index).copies.unwrap_or(1));
        let title = format!("{} after {}", counted(run.bins_at(self.step), "bin"), counted(self.step, "item"));
        (Drawing { size: [width, grid.bottom() + shift[1]], title, marks }, left_out.sum())
    }

    /// Works out a share of its bins' shapes, and says whether that was the last. A poster does this by itself, but
    /// all in one go.
    pub fn prepare(&self) -> bool {
        self.attempt(ROOM, MOST_BINS);
        self.gallery.finish_picture()
    }
}

/// Sets drawings in centred rows, of at most so many and at most so wide, from the height `top` down.
fn flow(parts: Vec<Drawing>, most: usize, [width, mut top]: Xy, marks: &mut Vec<Mark>) -> f64 {
    let mut parts = parts.into_iter().peekable();
    while let Some(first) = parts.next() {
        let (mut used, mut row) = (first.size[0], vec![first]);
        while let Some(part) = parts.next_if(|part| row.len() < most && used + part.size[0] <= width + 0.5) {
            used += part.size[0];
            row.push(part);
        }
        let (mut x, height) = ((width - used) / 2.0, row.iter().map(|part| part.size[1]).fold(0.0, f64::max));
        for part in row {
            marks.push(Mark::group([x, top], Tag::None, part.marks));
            x += part.size[0];
        }
        top += height;
    }
    top
}

pub fn poster(exhibits: &[Exhibit]) -> Drawing {
    poster_of(exhibits, MOST_BINS)
}

/// The same, with no more bins than TeX has memory for.
pub fn poster_for_tex(exhibits: &[Exhibit]) -> Drawing {
    tex_poster(exhibits).drawing
}

/// A poster that TeX has memory for.
pub struct TexPoster {
    pub drawing: Drawing,
    /// The drawing as a `tikzpicture`, which had to be written to be measured.
    pub tikz: String,
    /// How many bins of each exhibit it has room for.
    pub most_bins: usize,
}

/// Leaves out more and more bins, until the TikZ is short enough.
pub fn tex_poster(exhibits: &[Exhibit]) -> TexPoster {
    let in_use = exhibits.iter().map(|exhibit| exhibit.gallery.packing.run.bins_at(exhibit.until)).max();
    let mut most_bins = in_use.unwrap_or(0).clamp(1, MOST_BINS);
    loop {
        let drawing = poster_of(exhibits, most_bins);
        let tikz = tikz::picture(&drawing);
        if tikz.len() <= MOST_TIKZ_BYTES || most_bins == 1 {
            return TexPoster { drawing, tikz, most_bins };
        }
        most_bins = (most_bins * MOST_TIKZ_BYTES / tikz.len()).clamp(1, most_bins - 1);
    }
}

fn poster_of(exhibits: &[Exhibit], most_bins: usize) -> Drawing {
    let (columns, rows) = (exhibits.len().clamp(1, MOST_COLUMNS), exhibits.len().div_ceil(MOST_COLUMNS).max(1));
    let room = [ROOM[0] * if columns > 1 { 1.25 } else { 1.0 } / columns as f64, (ROOM[1] / rows as f64).max(220.0)];
    let (mut parts, mut keys, mut left_out) = (Vec::new(), Vec::<(Key, Theme)>::new(), 0);
    for exhibit in exhibits {
        let (part, missing) = exhibit.gallery.complete(|| exhibit.attempt(room, most_bins));
        parts.push(part);
        left_out += missing;
        for key in legend(&exhibit.gallery.packing, &exhibit.look, false) {
            if keys.iter().all(|(known, _)| known.label != key.label) {
                keys.push((key, exhibit.look.theme));
            }
        }
    }
    let bins_are = if left_out == 1 { "bin is" } else { "bins are" };
    let shortfall = Key { swatch: Vec::new(), label: format!("{left_out} more {bins_are} not shown") };
    keys.extend(exhibits.first().filter(|_| left_out > 0).map(|first| (shortfall, first.look.theme)));
    let key = |(key, theme): (Key, Theme)| {
        let size = [Key::SIDE + 20.0 + Text::width_of(&key.label) * 14.0, 24.0];
        let label = Text::new(key.label, [Key::SIDE + 5.0, Key::SIDE / 2.0], 14.0, theme.muted).anchored(Anchor::Start);
        Drawing { size, title: String::new(), marks: [key.swatch, vec![label.into()]].concat() }
    };

    let width = parts.chunks(columns).map(|row| row.iter().map(|part| part.size[0]).sum()).fold(420.0, f64::max);
    let (title, mut marks) = (parts.iter().map(|part| part.title.as_str()).collect::<Vec<_>>().join("; "), Vec::new());
    let bottom = flow(parts, columns, [width, 0.0], &mut marks);
    let bottom = flow(keys.into_iter().map(key).collect(), usize::MAX, [width, bottom + 4.0], &mut marks);
    Drawing { size: [width, bottom + 2.0], title, marks }
}

fn plain_exhibit(packing: &Packing, step: usize) -> Exhibit {
    let look = Look::new(Theme::LIGHT, Rc::new(Palette::new(packing.packer.as_ref(), &[])));
    let exhibit = Exhibit::new(Rc::new(packing.clone()), Projection::default(), look, step);
    Exhibit { fold: packing.run.bins_at(step) > MOST_BINS, ..exhibit }
}

/// The bins at a step, as an SVG file.
pub fn run_svg(packing: &Packing, step: usize) -> String {
    svg::document(&poster(&[plain_exhibit(packing, step)]), &Theme::LIGHT)
}

/// The bins at a step, as a `tikzpicture`.
pub fn run_tikz(packing: &Packing, step: usize) -> String {
    tex_poster(&[plain_exhibit(packing, step)]).tikz
}
