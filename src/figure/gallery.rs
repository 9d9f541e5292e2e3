//! The bins of one packing, each drawn on demand with its caption.

use std::cell::{Cell, RefCell};
use std::collections::HashMap;
use std::rc::Rc;

use super::Rgb;
use super::fold::Folds;
use super::palette::{SPOTLIGHT, Tone};
use super::sheet::{Builder, Form, Piece, Role, Sheet};
use super::solid::View;
use super::{Entry, Lens, Look, Mark, Paint, Projection, Roster, Tag, Text, Window, Xy, flat, solid};
use crate::model::{BinId, Class, CutId, Layout, Run};
use crate::packers::Packing;

const MOST_SHEETS: usize = 1500;
/// How many items' shapes are worked out for one picture. Crowded bins wait for the next.
const ITEMS_A_PICTURE: usize = 12_000;
const SMALL_BIN: usize = 512;

enum Slot {
    Ready(Rc<Sheet>),
    Coming(Box<Builder>),
}

pub struct Gallery {
    pub packing: Rc<Packing>,
    projection: Projection,
    sheets: RefCell<HashMap<BinId, Slot>>,
    folds: RefCell<Folds>,
    /// What is left of [`ITEMS_A_PICTURE`].
    allowance: Cell<usize>,
    unfinished: Cell<bool>,
}

/// Where and how finely one bin is drawn.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Frame {
    pub size: Xy,
    pub window: Window,
    /// About how many marks it may use.
    pub budget: usize,
    /// An item to outline.
    pub chosen: Option<usize>,
}

impl Frame {
    /// For one of `count` bins in a picture, which together stay under 5,000 SVG nodes.
    pub fn among(count: usize, size: Xy) -> Self {
        Self { size, window: Window::WHOLE, budget: (3600 / count.max(1)).saturating_sub(8), chosen: None }
    }
}

/// Everything that the flat and the solid painter draw from.
pub(super) struct Scene<'a> {
    pub packing: &'a Packing,
    pub sheet: &'a Sheet,
    pub look: &'a Look,
    pub lens: Lens,
    pub bin: BinId,
    pub step: usize,
    pub budget: usize,
    chosen: Option<usize>,
}

impl Gallery {
    pub fn new(packing: Rc<Packing>, projection: Projection) -> Self {
        let last = packing.run.space.dims.max(2) - 1;
        let axes = projection.axes.map(|axis| axis.min(last));
        let projection = Projection { axes: if axes[0] == axes[1] { [0, 1] } else { axes }, ..projection };
        let (sheets, folds, unfinished) = Default::default();
        Self { packing, projection, sheets, folds, allowance: Cell::new(ITEMS_A_PICTURE), unfinished }
    }

    /// Ends a picture, and says whether it was complete. If not, draw it again: each try gets further.
    pub fn finish_picture(&self) -> bool {
        self.allowance.set(ITEMS_A_PICTURE);
        !self.unfinished.take()
    }

    pub fn roster(&self, step: usize, fold: bool) -> Roster {
        let (run, mut folds) = (&self.packing.run, self.folds.borrow_mut());
        if fold && folds.approach(run, step, 250_000) {
            return folds.roster(run);
        }
        self.unfinished.set(self.unfinished.get() || fold);
        Roster::unfolded(run, step)
    }

    fn sheet(&self, bin: BinId) -> Option<Rc<Sheet>> {
        let mut sheets = self.sheets.borrow_mut();
        if sheets.len() > MOST_SHEETS {
            sheets.clear();
        }
        let start = || Slot::Coming(Box::new(Builder::new(Rc::clone(&self.packing), bin, self.projection)));
        let slot = sheets.entry(bin).or_insert_with(start);
        let builder = match slot {
            Slot::Ready(sheet) => return Some(Rc::clone(sheet)),
            Slot::Coming(builder) => builder,
        };
        // A small bin is always drawn, even when a crowded one has used up the picture's allowance.
        let mut allowance = self.allowance.get().max(SMALL_BIN);
        let finished = builder.advance(&mut allowance).map(Rc::new);
        self.allowance.set(allowance.min(self.allowance.get()));
        match &finished {
            Some(sheet) => *slot = Slot::Ready(Rc::clone(sheet)),
            None => self.unfinished.set(true),
        }
        finished
    }

    pub fn lens(&self, frame: &Frame) -> Lens {
        Lens { size: frame.size, window: frame.window, bar: self.packing.run.space.dims == 1 }
    }

    /// Where an item lies in its bin's picture, unless that is a slice.
    pub fn centre_of(run: &Run, item: usize, look: &Look) -> Option<Xy> {
        let [low, high] = (run.space.dims <= 3).then(|| extent_of(Form::of(&run.placed(item).region), run, look))?;
        Some([0, 1].map(|axis| (low[axis] + high[axis]) / 2.0))
    }

    /// A window that shows an item large, with what lies round it.
    pub fn window_on(&self, item: usize, look: &Look) -> Option<Window> {
        let sheet = self.sheet(self.packing.run.step(item).bin)?;
        let [low, high] = extent_of(sheet.piece_of(item)?.form, &self.packing.run, look);
        let across = if self.packing.run.space.dims == 1 { 0.0 } else { high[0] - low[0] };
        Some(Window::new([0, 1].map(|axis| (low[axis] + high[axis]) / 2.0), 0.2 / across.max(high[1] - low[1])))
    }

    fn scene<'a>(&'a self, sheet: &'a Sheet, bin: BinId, step: usize, frame: &Frame, look: &'a Look) -> Scene<'a> {
        let Frame { budget, chosen, .. } = *frame;
        Scene { packing: &self.packing, sheet, look, lens: self.lens(frame), bin, step, budget, chosen }
    }

    /// One bin with no caption, its top left corner at the origin.
    pub fn inside(&self, bin: BinId, step: usize, frame: &Frame, look: &Look) -> Vec<Mark> {
        self.sheet(bin).map_or(Vec::new(), |sheet| self.scene(&sheet, bin, step, frame, look).draw())
    }

    /// The same with its caption, and dimmed if it is closed.
    pub fn tile(&self, entry: Entry, step: usize, frame: &Frame, look: &Look) -> Mark {
        let (bin, run) = (entry.bin, &self.packing.run);
        let Some(sheet) = self.sheet(bin) else {
            let note = Text::new("drawing…", frame.size.map(|length| length / 2.0), 12.0, look.theme.muted);
            return Mark::group([0.0, 0.0], Tag::Bin(bin), vec![note.into()]);
        };
        let scene = self.scene(&sheet, bin, step, frame, look);
        let inside = scene.draw();
        let dimmed = run.is_closed(bin, step) && !scene.is_active() && frame.window == Window::WHOLE;
        let mut marks = match dimmed {
            true => vec![Mark::Group { offset: [0.0, 0.0], opacity: 0.62, tag: Tag::None, marks: inside }],
            false => inside,
        };
        marks.extend(scene.caption(entry.copies).into_iter().filter(|_| look.captions).map(Mark::from));
        Mark::group([0.0, 0.0], Tag::Bin(bin), marks)
    }
}

fn extent_of(form: Form, run: &Run, look: &Look) -> [Xy; 2] {
    match (form, run.space.dims) {
        (Form::Block(block), 3) => View::new(&look.camera).extent(&block),
        (form, _) => super::drawing::extent(&form.outline()),
    }
}

impl Scene<'_> {
    fn draw(&self) -> Vec<Mark> {
        if self.packing.run.space.dims == 3 { solid::draw(self) } else { flat::draw(self) }
    }

    pub fn newest(&self) -> Option<usize> {
        self.step.checked_sub(1).filter(|_| self.look.spotlight)
    }

    fn is_active(&self) -> bool {
        self.newest().is_some_and(|item| self.packing.run.step(item).bin == self.bin)
    }

    pub fn tone(&self, item: usize) -> Tone {
        self.look.palette.item_tone(&self.packing.run, item, self.step)
    }

    pub fn line_width(&self) -> f64 {
        (self.lens.size[1] / 150.0).clamp(1.0, 2.0)
    }

    /// The newest item and the chosen one, each with the paint of its ring.
    pub fn marked_items(&self) -> impl Iterator<Item = (&Piece, Paint, Tag)> {
        let (theme, width) = (&self.look.theme, self.line_width() * 2.0);
        let chosen = self.chosen.filter(|&item| item < self.step);
        [
            (self.newest(), Paint::line(Rgb::BLACK, width + 2.5), Tag::Fresh),
            (self.newest(), Paint::line(SPOTLIGHT, width), Tag::Fresh),
            (chosen, Paint::dashes(theme.ink, width * 0.8), Tag::Guide),
        ]
        .into_iter()
        .filter_map(|(item, paint, tag)| Some((self.sheet.piece_of(item?)?, paint, tag)))
    }

    pub fn lattice_paint(&self, depth: Option<u16>) -> (Paint, Tag) {
        let theme = &self.look.theme;
        let Some(depth) = depth else { return (Paint::dashes(theme.muted, 0.6), Tag::Spot) };
        // Zooming in brings deep cuts to the front, so they darken again.
        let depth = (f64::from(depth) - self.lens.window.zoom.log2().floor()).clamp(0.0, 4.0);
        (
            Paint::line(theme.muted.towards(theme.bin, 0.2 + depth * 0.11), self.line_width() * (0.65 - depth * 0.06)),
            Tag::SubBin,
        )
    }

    pub fn kept_label(&self, cut: CutId) -> &str {
        match self.packing.run.layout_of(cut) {
            Layout::Kept { label, .. } => label,
            _ => "",
        }
    }

    /// An item's label, and a lesser one.
    pub fn item_label(&self, item: usize) -> (String, Option<String>) {
        let run = &self.packing.run;
        let given = run.items.get(item);
        let size = given.label();
        let class = self.packing.class_of(item).filter(|class| class.per_bin.is_some()).map(Class::title);
        match (&self.look.weigh, run.items.name(item)) {
            (Some(weigh), _) => (format!("w {}", short(weigh(run, item))), None),
            (None, Some(name)) => (name.chars().take(24).collect(), Some(size)),
            (None, None) => match given.height.filter(|height| height.has_epsilon() || given.size.has_epsilon()) {
                Some(height) => (given.size.brief(), Some(format!("× {}", height.brief()))),
                None => (size, class),
            },
        }
    }

    fn caption(&self, copies: Option<usize>) -> Vec<Text> {
        let (look, run, [width, height]) = (self.look, &self.packing.run, self.lens.size);
        let size = if width > 150.0 { 15.0 } else { 13.0 } * look.text_scale;
        let text = |words: &str, line: f64, bold: bool| {
            let size = if copies.is_some() && bold { size * 1.15 } else { size };
            let (at, size) = (
                [width / 2.0, height + look.line_height() * (0.75 + line)],
                size.min((width + 8.0) / Text::width_of(words) / 1.1),
            );
            Text { bold, ..Text::new(words, at, size, if bold { look.theme.ink } else { look.theme.muted }) }
        };
        let items = self.sheet.items_at(self.step);
        let note = match run.space.dims {
            4.. => {
                let seen =
                    self.sheet.pieces.iter().filter(|piece| piece.role == Role::Item && piece.exists_at(self.step));
                format!("{} of {}", seen.count(), items.len())
            }
            _ if self.lens.window.zoom > 1.0 => {
                format!("a part, {} times enlarged", short((self.lens.window.zoom * 10.0).round() / 10.0))
            }
            _ if copies.is_some() => {
                if self.is_active() {
                    format!("as bin {}", self.bin + 1)
                } else {
                    String::new()
                }
            }
            _ if run.is_closed(self.bin, self.step) && width > 105.0 => "closed".into(),
            _ => String::new(),
        };
        let fits = |name: &str| Text::width_of(&format!("{name}, {note}")) * size * 1.1 <= width;
        let name = match (copies, format!("bin {}", self.bin + 1)) {
            (Some(copies), _) => format!("× {copies}"),
            (None, long) if fits(&long) => long,
            (None, _) => (self.bin + 1).to_string(),
        };
        let strong = copies.is_some() || self.is_active();
        let whole = if note.is_empty() || !fits(&name) { name } else { format!("{name}, {note}") };
        let mut texts = vec![text(&whole, 0.0, strong)];
        let weight = look.weigh.as_ref().map(|weigh| items.iter().map(|&item| weigh(run, item as usize)).sum());
        texts.extend(weight.map(|weight| text(&format!("w {}", short(weight)), 1.0, true)));
        texts
    }
}

/// A weight to three places, or four if it is small, without trailing zeros.
fn short(value: f64) -> String {
    format!("{value:.*}", if value < 0.1 { 4 } else { 3 }).trim_end_matches('0').trim_end_matches('.').into()
}
