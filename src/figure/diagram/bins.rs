//! Real bins in a proof's picture, drawn as a run draws them.

use std::rc::Rc;

use super::{Area, Canvas, Term};
use crate::figure::{Entry, Frame, Gallery, Look, Mark, Paint, Palette, Path, Projection, Tag, Weigh, Xy};
use crate::model::{BinId, Run};
use crate::packers::Packing;

/// A bin of the line is this many times as wide as it is high.
const BAR_ASPECT: f64 = 0.4;

/// A finished packing, and how its items are coloured and labelled.
#[derive(Clone)]
pub struct BinArt {
    pub packing: Rc<Packing>,
    pub palette: Rc<Palette>,
    /// Labels the items with their weights, and not their sizes.
    pub weigh: Option<Weigh>,
    /// Draws the room that is left as sand.
    pub sand: bool,
}

impl BinArt {
    pub fn new(packing: Packing, palette: &Rc<Palette>) -> Self {
        Self { packing: Rc::new(packing), palette: Rc::clone(palette), weigh: None, sand: false }
    }

    pub fn weighed(&self, weigh: impl Fn(&Run, usize) -> f64 + 'static) -> Self {
        Self { weigh: Some(Rc::new(weigh)), ..self.clone() }
    }

    pub fn run(&self) -> &Run {
        &self.packing.run
    }

    /// A bin's width over its height.
    pub fn aspect(&self) -> f64 {
        if self.run().space.dims == 1 { BAR_ASPECT } else { 1.0 }
    }

    /// The term of an item: its type in the palette, or its place among an adversary's sizes; in its colour.
    pub fn term_of(&self, item: usize) -> Term {
        let (run, palette) = (self.run(), &self.palette);
        let tone = palette.item_tone(run, item, run.len());
        let batch = palette.sizes.iter().position(|size| *size == run.items.get(item));
        let class = batch.unwrap_or_else(|| palette.class_index(&run.size(item)));
        Term::nth(class + if tone.red { palette.classes.len() } else { 0 }, tone.colour)
    }

    /// The marks of one bin and its lid, with its top left corner at the origin. Each item is a [`Tag::Item`].
    pub fn marks(&self, canvas: &Canvas, bin: BinId, size: Xy) -> Vec<Mark> {
        let look = Look {
            camera: canvas.camera,
            weigh: self.weigh.clone(),
            sand: self.sand,
            spotlight: false,
            captions: false,
            text_scale: if canvas.present { (canvas.em / 15.0).max(1.01) } else { 1.0 },
            ..Look::new(canvas.theme, Rc::clone(&self.palette))
        };
        if self.run().len() == 0 {
            let whole = Area::new([0.0; 2], size).path();
            return vec![whole.painted(Paint::line(look.theme.ink, 2.0).filled(look.floor_paint().fill))];
        }
        let gallery = Gallery::new(Rc::clone(&self.packing), Projection { exaggerate: false, ..canvas.projection });
        vec![gallery.complete(|| gallery.tile(Entry::single(bin), self.run().len(), &Frame::among(3, size), &look))]
    }

    /// Adds one bin. Its items light up with their terms.
    pub fn draw(&self, canvas: &mut Canvas, bin: BinId, place: Area) {
        self.draw_with(canvas, bin, place, &mut |_, mark| Some(mark));
    }

    /// The same, but `change` may replace each item's mark, or take it out.
    pub fn draw_with(
        &self,
        canvas: &mut Canvas,
        bin: BinId,
        place: Area,
        change: &mut dyn FnMut(usize, Mark) -> Option<Mark>,
    ) {
        let ground = canvas.theme.bin;
        let mut as_term = |item: usize, mark: Mark| {
            let mark = change(item, mark)?;
            // Sand lies under the items, and must not show through one that is dimmed.
            let backing = self.sand.then(|| shapes_of(&mark).painted(Paint::solid(ground)));
            let own = Mark::group([0.0; 2], Tag::Term(self.term_of(item).id), vec![mark]);
            Some(Mark::group([0.0; 2], Tag::None, backing.into_iter().chain([own]).collect()))
        };
        let mut marks = item_marks(self.marks(canvas, bin, place.size()), &mut as_term);
        if let Some(Mark::Group { marks, .. }) = marks.first_mut().filter(|_| self.sand)
            && let Some(Mark::Shape { tag: floor, .. }) = marks.first_mut()
        {
            *floor = Tag::Term(Term::nth(self.palette.classes.len() - 1, ground).id);
        }
        canvas.add(Mark::group(place.corner(), Tag::None, marks));
    }
}

/// The shapes of an item's mark, as one path.
pub fn shapes_of(item: &Mark) -> Path {
    let mut whole = Path::default();
    match item {
        Mark::Shape { path, .. } => whole.append(path),
        Mark::Group { marks, .. } => marks.iter().for_each(|mark| whole.append(&shapes_of(mark))),
        Mark::Text(_) => {}
    }
    whole
}

/// Passes each item's mark through `change`, however deep in groups it lies.
fn item_marks(marks: Vec<Mark>, change: &mut dyn FnMut(usize, Mark) -> Option<Mark>) -> Vec<Mark> {
    let visit = |mark| match mark {
        Mark::Group { tag: Tag::Item(item), .. } => change(item, mark),
        Mark::Group { offset, opacity, tag, marks } => {
            Some(Mark::Group { offset, opacity, tag, marks: item_marks(marks, change) })
        }
        other => Some(other),
    };
    marks.into_iter().filter_map(visit).collect()
}

/// The shape for bins of the line that puts up to twenty of them in one row of this width and height.
pub fn slim_aspect(width: f64, height: f64, count: usize) -> f64 {
    if count > 20 { BAR_ASPECT } else { ((width / count as f64 - 10.0) / height).clamp(0.12, BAR_ASPECT) }
}

/// Places for so many bins of one shape, in the rows that make them largest, from the top left of an area. Each has
/// room for a lid, and `caption` pixels under it. None is higher than `tallest`.
pub fn places(area: Area, count: usize, aspect: f64, caption: f64, tallest: f64) -> Vec<Area> {
    const LID: f64 = 12.0;
    let count = count.max(1);
    let gap = (area.width() / count as f64 * 0.14).clamp(8.0, 22.0);
    let height_with = |columns: usize| {
        let across = (area.width() + gap) / columns as f64 - gap;
        (across / aspect).min(area.height() / count.div_ceil(columns) as f64 - caption - LID).min(tallest)
    };
    let columns = (1..=count).max_by(|&a, &b| height_with(a).total_cmp(&height_with(b))).unwrap_or(1);
    let height = height_with(columns).max(1.0);
    let place = |index: usize| {
        let left = area.left + (index % columns) as f64 * (height * aspect + gap);
        Area::new(
            [left, area.top + LID + (index / columns) as f64 * (height + caption + LID)],
            [height * aspect, height],
        )
    };
    (0..count).map(place).collect()
}
