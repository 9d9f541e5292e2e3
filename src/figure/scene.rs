//! One bin at one instant: which of its shapes are there, and how far those in the making have come.

use super::allowance::Allowance;
use super::camera::View;
use super::palette::{BONUS, SPOTLIGHT, Tone};
use super::piece::{Form, Piece, Role};
use super::shapes::Shapes;
use super::{Lens, Look, Moment, Paint, Rgb, Tag, Window, Xy, drawing};
use crate::model::{BinId, CutId, CutKind, Event, Run, Standing};
use crate::packers::Packing;

/// Everything that a bin's picture is drawn from.
#[derive(Clone, Copy)]
pub struct Scene<'a> {
    pub packing: &'a Packing,
    pub shapes: &'a Shapes,
    pub look: &'a Look,
    pub allowance: &'a Allowance,
    pub lens: Lens,
    pub bin: BinId,
    pub step: usize,
    /// About how many marks it may use.
    pub budget: usize,
    pub chosen: Option<usize>,
}

/// The box round a form, in the unit square of its bin's picture.
pub fn extent_of(form: Form, run: &Run, look: &Look) -> [Xy; 2] {
    match (form, run.space.dims) {
        (Form::Block(block), 3) => View::new(&look.camera).extent(&block),
        (form, _) => drawing::extent(&form.outline()),
    }
}

/// A close-up of an item is so many times as wide as the item.
pub const ROUND_AN_ITEM: f64 = 5.0;

/// A window on a form, so many times as wide as the form. On the line only the form's height counts.
pub fn window_round(form: Form, times: f64, run: &Run, look: &Look) -> Window {
    let [low, high] = extent_of(form, run, look);
    let across = if run.space.dims == 1 { 0.0 } else { high[0] - low[0] };
    Window::new(drawing::centre([low, high]), (across.max(high[1] - low[1]) * times).recip())
}

/// What has happened so far. Without a moment, the whole of the step has.
impl Scene<'_> {
    pub fn moment(&self) -> Option<&Moment> {
        self.look.moment.as_ref().filter(|moment| moment.item + 1 == self.step)
    }

    /// How far an event has come, from 0 to 1.
    pub fn progress(&self, event: Event) -> f64 {
        self.moment().map_or(1.0, |moment| moment.progress(event))
    }

    pub fn cut_progress(&self, cut: CutId) -> f64 {
        let is_split = self.run().cut(cut).kind == CutKind::Split;
        self.progress(if is_split { Event::Split(cut) } else { Event::Reserve(cut) })
    }

    /// How far the bin's lid has closed.
    pub fn closing(&self) -> f64 {
        if self.run().is_closed(self.bin, self.step) { self.progress(Event::Close(self.bin)) } else { 0.0 }
    }

    /// How many items have landed.
    pub fn settled_step(&self) -> usize {
        self.step - usize::from(self.moment().is_some_and(|moment| !moment.has_landed()))
    }

    /// How much of a piece is there, from 0 to 1.
    pub fn presence(&self, piece: &Piece) -> f64 {
        match (piece.item as usize).saturating_add(1).cmp(&self.step) {
            std::cmp::Ordering::Less => 1.0,
            std::cmp::Ordering::Greater => 0.0,
            _ if piece.role == Role::Item => f64::from(self.settled_step() == self.step),
            _ => self.cut_progress(piece.cut),
        }
    }

    pub fn shows(&self, piece: &Piece) -> bool {
        self.presence(piece) > 0.0
    }

    /// Whether a spot is still empty, or kept space is still kept.
    pub fn still_waits(&self, piece: &Piece) -> bool {
        let until = piece.until as usize;
        match piece.role {
            Role::Kept { .. } if Some(until) == self.step.checked_sub(1) => {
                self.run().cuts_of(until).all(|cut| self.cut_progress(cut) == 0.0)
            }
            Role::Strip { .. } if Some(until) == self.step.checked_sub(1) => {
                self.run().cuts_of(until).last().is_some_and(|column| self.cut_progress(column) == 0.0)
            }
            _ => self.settled_step() <= until,
        }
    }

    /// The item of this step, if it goes into this bin and is to be pointed out.
    pub fn newest(&self) -> Option<usize> {
        self.step.checked_sub(1).filter(|&item| self.look.spotlight && self.run().step(item).bin == self.bin)
    }

    /// An item's standing. Any change to it shows once the newest item has landed.
    pub fn standing(&self, item: usize) -> Standing {
        self.run().standing_at(item, self.settled_step().max(item + 1))
    }

    pub fn tone(&self, item: usize) -> Tone {
        let run = self.run();
        if self.standing(item) == Standing::Bonus {
            return BONUS;
        }
        let changes = self.moment().map_or(&[][..], |moment| run.recolourings_of(moment.item));
        let is_to_change =
            changes.iter().any(|&change| change.item as usize == item && self.progress(Event::Recolour(change)) < 0.5);
        self.look.palette.item_tone(run, item, self.step - usize::from(is_to_change))
    }
}

/// How things are drawn.
impl Scene<'_> {
    pub fn run(&self) -> &Run {
        &self.packing.run
    }

    /// The box round a form, in pixels.
    pub fn pixels_of(&self, form: Form) -> [Xy; 2] {
        drawing::extent(&extent_of(form, self.run(), self.look).map(|corner| self.lens.pixel(corner)))
    }

    pub fn line_width(&self) -> f64 {
        (self.lens.size[1] / 150.0).clamp(1.0, 2.0)
    }

    pub fn wall_width(&self) -> f64 {
        self.line_width() * 1.4
    }

    pub fn spot_tone(&self, class: u16, red: bool) -> Tone {
        self.look.palette.spot_tone(&self.run().space, self.packing.packer.classes().get(usize::from(class)), red)
    }

    /// The chosen item, if it has landed in this bin.
    pub fn chosen_piece(&self) -> Option<&Piece> {
        self.shapes.piece_of(self.chosen?).filter(|piece| self.shows(piece))
    }

    /// The rings round the newest item and the chosen one, in the order of painting.
    pub fn rings(&self) -> Vec<(&Piece, Paint, Tag)> {
        let width = self.line_width();
        let newest = self.newest().and_then(|item| self.shapes.piece_of(item)).filter(|piece| self.shows(piece));
        let mut rings = Vec::new();
        rings.extend(newest.map(|piece| (piece, Paint::line(self.look.theme.ink, width * 1.9), Tag::Fresh)));
        if let Some(piece) = self.chosen_piece() {
            rings.push((piece, Paint::line(Rgb::BLACK, width * 3.5 + 4.0), Tag::Chosen));
            rings.push((piece, Paint::line(SPOTLIGHT, width * 3.5), Tag::Chosen));
        }
        rings
    }

    /// The paint of the lines between sub-bins at a depth, or between a great many spots.
    pub fn lattice_paint(&self, depth: Option<u16>) -> (Paint, Tag) {
        let theme = &self.look.theme;
        let Some(depth) = depth else { return (Paint::dashes(theme.muted, 0.6), Tag::Spot) };
        // Zooming in brings deep cuts to the front, so they darken again.
        let depth = (f64::from(depth) - self.lens.window.zoom.log2().floor()).clamp(0.0, 4.0);
        let colour = theme.muted.towards(theme.bin, 0.35 + depth * 0.07);
        (Paint::line(colour, self.line_width() * (0.6 - depth * 0.05)), Tag::SubBin)
    }
}
