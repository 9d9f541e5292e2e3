//! Where the item is on its way: it waits at the top edge, tries places, and lands.
//!
//! Each beat ends with the item in some box of the canvas, and moves it there from where the beat before left it.

use super::trial::Trial;
use crate::figure::drawing::{between, box_at, box_round, extent, size_of};
use crate::figure::moment::{Moment, phase};
use crate::figure::ruler::{Scale, measured_share};
use crate::figure::{Gallery, Grid, Look, Xy};
use crate::model::{BinId, CutId, Event, Run};
use crate::packers::{BeatKind, Outcome};

/// The share of a beat that the item takes to reach a bin. For the rest it is seen there.
pub const GLIDE: f64 = 0.55;
/// An item is never drawn smaller than this, nor an overhang thinner, since it may be only ε.
pub const LEAST_PIXELS: f64 = 5.0;
/// The item keeps this far from the canvas's edge.
const EDGE: f64 = 4.0;

/// The way of one item through a canvas.
pub struct Flight<'a> {
    pub gallery: &'a Gallery,
    pub run: &'a Run,
    pub moment: &'a Moment,
    pub grid: &'a Grid,
    pub place_of_bin: &'a dyn Fn(BinId) -> Option<usize>,
    pub look: &'a Look,
    /// The box of the unit bin in which the item will lie.
    pub home: [Xy; 2],
}

impl Flight<'_> {
    /// A box of a bin, in the canvas's pixels.
    pub fn in_canvas(&self, bin: BinId, area: [Xy; 2]) -> Option<[Xy; 2]> {
        let ([left, top], [width, height]) = (self.grid.corner((self.place_of_bin)(bin)?), self.grid.bin);
        Some(extent(&area.map(|[x, y]| [left + x * width, top + (1.0 - y) * height])))
    }

    /// A box of this size, as near to `middle` as it can be inside the canvas.
    pub fn kept_in_view(&self, middle: Xy, size: Xy) -> [Xy; 2] {
        let nearest = |axis: usize| {
            let margin = size[axis] / 2.0 + EDGE;
            middle[axis].min(self.grid.room[axis] - margin).max(margin)
        };
        box_round([0, 1].map(nearest), size)
    }

    /// The item's size while it is not being fitted. A large item shrinks a good deal, so that it does not hide the bins.
    fn carried_size(&self) -> Xy {
        let [width, height] = [0, 1].map(|axis| size_of(self.home)[axis] * self.grid.bin[axis]);
        let full_size_up_to = (self.grid.room[1] * 0.07).clamp(20.0, 60.0);
        let shrunk = |side: f64| side.min(full_size_up_to + (side - full_size_up_to) * 0.25);
        if self.run.space.dims == 1 {
            return [(width * 0.8).min(110.0), shrunk(height).max(LEAST_PIXELS)];
        }
        let longest = width.max(height).max(f64::MIN_POSITIVE);
        [width, height].map(|side| (side / longest * shrunk(longest).max(12.0)).max(LEAST_PIXELS))
    }

    /// At the top edge, under the item's place on a ruler as wide as the canvas.
    fn waiting(&self) -> [Xy; 2] {
        let x = Scale::new(&self.run.space, self.grid.room[0]).x(measured_share(self.run, self.moment.item, self.look));
        self.kept_in_view([x, 0.0], self.carried_size())
    }

    /// On the rim of its own bin, while that is made ready.
    fn perched(&self) -> Option<[Xy; 2]> {
        let [low, high] = self.in_canvas(self.own_bin(), [[0.0; 2], [1.0; 2]])?;
        let size = self.carried_size();
        let middle = match self.run.space.dims {
            1 => [(low[0] + high[0]) / 2.0, low[1] - size[1] * 0.3],
            // It keeps mostly inside, clear of the bin above, and to the left, clear of a magnifier.
            _ => [low[0] + size[0] / 2.0 + 10.0, low[1] + size[1] / 2.0 - 8.0],
        };
        Some(self.kept_in_view(middle, size))
    }

    fn own_bin(&self) -> BinId {
        self.run.step(self.moment.item).bin
    }

    pub fn trial(&self, bin: BinId, within: Option<CutId>) -> Option<Trial> {
        let shapes = self.gallery.shapes(bin)?;
        Some(Trial::new(&self.gallery.packing, &shapes, self.moment.item, size_of(self.home), bin, within))
    }

    /// Where a beat leaves the item.
    fn place_after(&self, beat: usize) -> [Xy; 2] {
        let is_ready = self.run.cuts_of(self.moment.item).is_empty();
        let was_chosen =
            |beat: usize| matches!(self.moment.beats[beat].kind, BeatKind::Try { outcome: Outcome::Chosen, .. });
        let place = match self.moment.beats[beat].kind {
            BeatKind::Try { outcome: Outcome::Chosen, bin, .. } if is_ready => {
                // It hovers just off its place, so that the landing is still to come.
                let lift = (self.grid.bin[1] * 0.035).min(12.0);
                let aside = if self.run.space.dims == 1 { 0.0 } else { lift };
                self.in_canvas(bin, self.home).map(|place| place.map(|[x, y]| [x + aside, y - lift]))
            }
            BeatKind::Try { outcome: Outcome::Chosen, .. } => self.perched(),
            BeatKind::Try { bin, within, .. } => {
                self.trial(bin, within).and_then(|trial| self.in_canvas(bin, box_at(trial.room[0], size_of(self.home))))
            }
            BeatKind::Event(Event::Place(bin)) => self.in_canvas(bin, self.home),
            BeatKind::Event(Event::Open(_) | Event::Reserve(_) | Event::Split(_)) => self.perched(),
            _ if beat > 0 && was_chosen(beat - 1) => Some(self.place_after(beat - 1)),
            _ => None,
        };
        place.unwrap_or_else(|| self.waiting())
    }

    pub fn place_now(&self) -> [Xy; 2] {
        let Moment { beat, time, .. } = *self.moment;
        let from = beat.checked_sub(1).map_or_else(|| self.waiting(), |before| self.place_after(before));
        let is_landing = matches!(self.moment.kind(), BeatKind::Event(Event::Place(_)));
        let (to, share) = (self.place_after(beat), phase(time, 0.0, if is_landing { 1.0 } else { GLIDE }));
        [0, 1].map(|corner| between(from[corner], to[corner], share))
    }

    /// A box without what would stick out of the canvas's top or its right side.
    pub fn cropped(&self, [low, high]: [Xy; 2]) -> [Xy; 2] {
        let top = if high[1] > EDGE { low[1].max(EDGE) } else { low[1] };
        [[low[0], top], [high[0].min(self.grid.room[0] - EDGE).max(low[0]), high[1]]]
    }
}
