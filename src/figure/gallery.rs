//! The bins of one packing, each drawn on demand with its caption.

use std::cell::RefCell;
use std::collections::HashMap;
use std::rc::Rc;

use super::allowance::Allowance;
use super::caption::{self, Surround};
use super::drawing::centre;
use super::fold::Folds;
use super::piece::Form;
use super::scene::{ROUND_AN_ITEM, Scene, extent_of, window_round};
use super::shape_builder::Builder;
use super::shapes::Shapes;
use super::{
    Entry, Lens, Look, Mark, Paint, Palette, Path, Projection, Roster, Tag, Window, Xy, guides, inside, lid, magnifier,
    stack,
};
use crate::model::{BinId, Event, Run};
use crate::packers::Packing;

/// The shapes of so many bins are kept.
const MOST_KEPT_BINS: usize = 1500;
/// A bin with more pieces than this is drawn again and again while it is worked out, so it gets fewer marks.
const CROWDED: usize = 20_000;
const CROWDED_BUDGET: usize = 1_000;

enum Slot {
    Ready(Rc<Shapes>),
    Coming(Box<Builder>),
}

pub struct Gallery {
    pub packing: Rc<Packing>,
    projection: Projection,
    slots: RefCell<HashMap<BinId, Slot>>,
    folds: RefCell<Folds>,
    allowance: Allowance,
}

/// Where and how finely one bin is drawn.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Frame {
    pub size: Xy,
    pub window: Window,
    /// About how many marks it may use.
    pub budget: usize,
    /// An item to highlight.
    pub chosen: Option<usize>,
    pub surround: Surround,
}

impl Frame {
    /// For one of `count` bins in a picture, which together stay under 5,000 SVG nodes.
    pub fn among(count: usize, size: Xy) -> Self {
        let surround = Surround { number_beside: false, per_copy: 0.0, caption_width: size[0] + 8.0 };
        Self { size, window: Window::WHOLE, budget: (3600 / count.max(1)).saturating_sub(12), chosen: None, surround }
    }
}

impl Gallery {
    pub fn new(packing: Rc<Packing>, projection: Projection) -> Self {
        let last = packing.run.space.dims.max(2) - 1;
        let axes = projection.axes.map(|axis| axis.min(last));
        let projection = Projection { axes: if axes[0] == axes[1] { [0, 1] } else { axes }, ..projection };
        let (slots, folds, allowance) = Default::default();
        Self { packing, projection, slots, folds, allowance }
    }

    /// Folds the bins that look alike in this palette, even where a bisection has made their sizes differ.
    pub fn folding_by(mut self, palette: &Palette) -> Self {
        self.folds.get_mut().bisections.clone_from(&palette.bisections);
        self
    }

    /// Ends a picture, and says whether it was complete. If not, draw it again: each try gets further.
    pub fn finish_picture(&self) -> bool {
        self.allowance.renew()
    }

    /// Draws again and again until the picture is complete, for a file or wherever else nothing waits.
    pub(super) fn complete<T>(&self, draw: impl Fn() -> T) -> T {
        loop {
            let picture = draw();
            if self.finish_picture() {
                return picture;
            }
        }
    }

    /// Folding a great many bins takes several pictures. Until then they are listed unfolded, or after a single step as
    /// they were before it, so that the stage does not blink.
    pub fn roster(&self, step: usize, fold: bool) -> Rc<Roster> {
        let run = &self.packing.run;
        let folded = fold.then(|| self.folds.borrow_mut().roster(run, step, &self.allowance));
        folded.flatten().unwrap_or_else(|| Rc::new(Roster::unfolded(run, step)))
    }

    pub(super) fn shapes(&self, bin: BinId) -> Option<Rc<Shapes>> {
        let mut slots = self.slots.borrow_mut();
        if slots.len() > MOST_KEPT_BINS {
            slots.clear();
        }
        let start = || Slot::Coming(Box::new(Builder::new(Rc::clone(&self.packing), bin, self.projection)));
        let slot = slots.entry(bin).or_insert_with(start);
        let builder = match slot {
            Slot::Ready(shapes) => return Some(Rc::clone(shapes)),
            Slot::Coming(builder) => builder,
        };
        let shapes = Rc::new(self.allowance.spend(|effort| builder.advance(effort))?);
        *slot = Slot::Ready(Rc::clone(&shapes));
        Some(shapes)
    }

    pub fn lens(&self, frame: &Frame) -> Lens {
        Lens { size: frame.size, window: frame.window, bar: self.packing.run.space.dims == 1 }
    }

    /// Where an item lies in its bin's picture, unless that is a slice.
    pub fn centre_of(run: &Run, item: usize, look: &Look) -> Option<Xy> {
        let [low, high] = (run.space.dims <= 3).then(|| extent_of(Form::of(&run.placed(item).region), run, look))?;
        Some(centre([low, high]))
    }

    /// A window that shows an item large, with what lies round it.
    pub fn window_on(&self, item: usize, look: &Look) -> Option<Window> {
        let shapes = self.shapes(self.packing.run.step(item).bin)?;
        Some(window_round(shapes.piece_of(item)?.form, ROUND_AN_ITEM, &self.packing.run, look))
    }

    fn scene<'a>(&'a self, shapes: &'a Shapes, bin: BinId, step: usize, frame: &Frame, look: &'a Look) -> Scene<'a> {
        let Frame { budget, chosen, .. } = *frame;
        let budget = if shapes.pieces.len() > CROWDED { budget.min(CROWDED_BUDGET) } else { budget };
        Scene {
            packing: &self.packing,
            shapes,
            look,
            allowance: &self.allowance,
            lens: self.lens(frame),
            bin,
            step,
            budget,
            chosen,
        }
    }

    /// One bin with no caption, its top left corner at the origin.
    pub fn inside(&self, bin: BinId, step: usize, frame: &Frame, look: &Look) -> Vec<Mark> {
        self.shapes(bin).map_or(Vec::new(), |shapes| inside::draw(&self.scene(&shapes, bin, step, frame, look)))
    }

    /// The same with its lid, its caption, the rest of its stack, and the magnifier if that is needed.
    pub fn tile(&self, entry: Entry, step: usize, frame: &Frame, look: &Look) -> Mark {
        let Some(shapes) = self.shapes(entry.bin) else {
            // A crowded bin is an empty frame until its shapes are worked out.
            let frame = Path::rectangle([0.0; 2], frame.size).painted(Paint::line(look.theme.muted, 1.0));
            return Mark::group([0.0; 2], Tag::Bin(entry.bin), vec![frame]);
        };
        let scene = self.scene(&shapes, entry.bin, step, frame, look);
        let copies = entry.copies.unwrap_or(1);
        // The front of a stack is there already, even if it now stands for a bin that is yet to open.
        let opened = if copies > 1 { 1.0 } else { scene.progress(Event::Open(entry.bin)) };
        if opened == 0.0 {
            return Mark::group([0.0; 2], Tag::None, Vec::new());
        }
        let mut marks = Vec::from_iter(stack::draw(&scene, copies, frame.surround.per_copy));
        marks.extend(inside::draw(&scene));
        marks.extend(lid::draw(&scene));
        marks.extend(guides::signs(&scene, frame.surround.caption_width, copies > 1));
        marks.extend(magnifier::draw(&scene));
        if look.captions {
            marks.extend(caption::draw(&scene, entry, frame.surround).into_iter().map(Mark::from));
        }
        Mark::Group { offset: [0.0; 2], opacity: opened, tag: Tag::Bin(entry.bin), marks }
    }

    /// The arcs that the packer draws between bins. Each tile is given with its top left corner.
    pub fn ties(&self, tiles: impl Iterator<Item = (Entry, Xy)>, step: usize, frame: &Frame, look: &Look) -> Vec<Mark> {
        let single = tiles.filter(|(entry, _)| entry.copies.unwrap_or(1) == 1);
        let tops: Vec<_> = single.map(|(entry, [x, y])| (entry.bin, [x + frame.size[0] / 2.0, y])).collect();
        guides::ties(&self.packing, step, look, &tops)
    }

    /// An item's form as its bin's picture has it. One that a slice misses is given the middle of the bin.
    pub(super) fn form_of(&self, item: usize) -> Form {
        let run = &self.packing.run;
        let drawn = self.shapes(run.step(item).bin).and_then(|shapes| Some(shapes.piece_of(item)?.form));
        let half = run.size(item).width.to_f64() / 2.0;
        drawn.unwrap_or(Form::Block([[0.5 - half; 3], [0.5 + half; 3]]))
    }
}
