//! The item on its way: it waits at the top edge, tries places, and lands.
//!
//! Each beat ends with the item in some box of the canvas, and moves it there from where the beat before left it.

use super::counter::{Counter, TICKED};
use super::sprite::{Sign, Sprite, cross};
use super::trial::Trial;
use super::{Moment, phase};
use crate::figure::drawing::{between, centre, extent};
use crate::figure::labels::label_size;
use crate::figure::ruler::{Scale, measured_share};
use crate::figure::scene::extent_of;
use crate::figure::shapes::Form;
use crate::figure::{Fill, Gallery, Grid, Look, Mark, Paint, Path, Tag, Xy};
use crate::model::{BinId, CutId, Event, Run};
use crate::packers::{BeatKind, Outcome};

/// The share of a beat that the item takes to reach a bin. For the rest it is seen there.
const GLIDE: f64 = 0.55;
/// An item is never drawn smaller than this, nor an overhang thinner, since it may be only ε.
const LEAST_PIXELS: f64 = 5.0;
/// The item keeps this far from the canvas's edge.
const EDGE: f64 = 4.0;

/// The item of a step that is under way, in the coordinates of the canvas. It is empty once the item has landed.
///
/// `place_of_bin` gives a bin's index in the grid. If the canvas is scrolled, pass [`Grid::scrolled`]. The bins are
/// taken to be whole, so a zoomed view should do without the overlay.
pub fn overlay(
    gallery: &Gallery,
    moment: &Moment,
    grid: &Grid,
    place_of_bin: &dyn Fn(BinId) -> Option<usize>,
    look: &Look,
) -> Vec<Mark> {
    if moment.has_landed() {
        return Vec::new();
    }
    let form = gallery.form_of(moment.item);
    let run = &gallery.packing.run;
    let sprite = Sprite::new(run, look, moment.item, form, label_size(grid.bin, look));
    Flight { gallery, run, moment, grid, place_of_bin, look, sprite, home: extent_of(form, run, look) }.draw()
}

struct Flight<'a> {
    gallery: &'a Gallery,
    run: &'a Run,
    moment: &'a Moment,
    grid: &'a Grid,
    place_of_bin: &'a dyn Fn(BinId) -> Option<usize>,
    look: &'a Look,
    sprite: Sprite<'a>,
    /// The box of the unit bin in which the item will lie.
    home: [Xy; 2],
}

fn size_of([low, high]: [Xy; 2]) -> Xy {
    [high[0] - low[0], high[1] - low[1]]
}

fn box_at(low: Xy, size: Xy) -> [Xy; 2] {
    [low, [low[0] + size[0], low[1] + size[1]]]
}

fn box_round(middle: Xy, size: Xy) -> [Xy; 2] {
    box_at([middle[0] - size[0] / 2.0, middle[1] - size[1] / 2.0], size)
}

/// Where the item is.
impl Flight<'_> {
    /// A box of a bin, in the canvas's pixels.
    fn in_canvas(&self, bin: BinId, area: [Xy; 2]) -> Option<[Xy; 2]> {
        let ([left, top], [width, height]) = (self.grid.corner((self.place_of_bin)(bin)?), self.grid.bin);
        Some(extent(&area.map(|[x, y]| [left + x * width, top + (1.0 - y) * height])))
    }

    /// A box of this size, as near to `middle` as it can be inside the canvas.
    fn kept_in_view(&self, middle: Xy, size: Xy) -> [Xy; 2] {
        let nearest = |axis: usize| {
            let margin = size[axis] / 2.0 + EDGE;
            middle[axis].min(self.grid.room[axis] - margin).max(margin)
        };
        box_round([0, 1].map(nearest), size)
    }

    /// The item's size while it is not being fitted. A large item shrinks, so that it does not hide the bins.
    fn carried_size(&self) -> Xy {
        let [width, height] = [0, 1].map(|axis| size_of(self.home)[axis] * self.grid.bin[axis]);
        let most = (self.grid.room[1] * 0.13).clamp(30.0, 110.0);
        if self.run.space.dims == 1 {
            return [width.min(most * 1.4), height.clamp(LEAST_PIXELS, most * 0.6)];
        }
        let longest = width.max(height).max(f64::MIN_POSITIVE);
        [width, height].map(|side| (side / longest * longest.clamp(12.0, most)).max(LEAST_PIXELS))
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
        let x = if self.run.space.dims == 1 { (low[0] + high[0]) / 2.0 } else { low[0] + size[0] / 2.0 + 8.0 };
        Some(self.kept_in_view([x, low[1] - size[1] * 0.3], size))
    }

    fn own_bin(&self) -> BinId {
        self.run.step(self.moment.item).bin
    }

    fn trial(&self, bin: BinId, within: Option<CutId>) -> Option<Trial> {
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

    fn place_now(&self) -> [Xy; 2] {
        let Moment { beat, time, .. } = *self.moment;
        let from = beat.checked_sub(1).map_or_else(|| self.waiting(), |before| self.place_after(before));
        let is_landing = matches!(self.moment.kind(), BeatKind::Event(Event::Place(_)));
        let (to, share) = (self.place_after(beat), phase(time, 0.0, if is_landing { 1.0 } else { GLIDE }));
        [0, 1].map(|corner| between(from[corner], to[corner], share))
    }

    /// The part of a box that is inside the canvas, if the bins are; a scrolled canvas cuts it off by itself.
    fn cropped(&self, [low, high]: [Xy; 2]) -> [Xy; 2] {
        let top = if high[1] > EDGE { low[1].max(EDGE) } else { low[1] };
        [[low[0], top], [high[0].min(self.grid.room[0] - EDGE).max(low[0]), high[1]]]
    }
}

/// What is drawn.
impl Flight<'_> {
    fn draw(&self) -> Vec<Mark> {
        let place = self.cropped(self.place_now());
        let mut marks = self.crosses();
        marks.extend(self.chosen_room());
        marks.push(self.item(place));
        match self.moment.kind() {
            BeatKind::Try { bin, within, outcome } if self.moment.time >= GLIDE => {
                if outcome == Outcome::SticksOut {
                    marks.extend(self.overhang(bin, within));
                }
                marks.extend(self.verdict(outcome, place));
            }
            BeatKind::Count { nth, .. } => marks.push(self.counter(nth, place)),
            BeatKind::TryMore(count) => {
                let sign = self.sign(format!("{count} more tried"), self.look.theme.muted);
                marks.push(sign.draw(self.under(place, sign.size()), self.look));
            }
            _ => {}
        }
        marks
    }

    fn sign(&self, words: String, colour: crate::figure::Rgb) -> Sign {
        Sign { words, colour, text_size: self.look.text_size(if self.grid.room[1] < 300.0 { 13.0 } else { 17.0 }) }
    }

    /// The middle of something of this size that goes under a box, or above it if the canvas ends there.
    fn under(&self, place: [Xy; 2], size: Xy) -> Xy {
        let reach = size[1] / 2.0 + 6.0;
        let has_room = place[1][1] + 2.0 * reach <= self.grid.room[1] - self.look.line_height();
        let y = if has_room { place[1][1] + reach } else { place[0][1] - reach };
        centre(self.kept_in_view([centre(place)[0], y], size))
    }

    /// The item with its label, which stands beside it if it is too small to hold one.
    fn item(&self, place: [Xy; 2]) -> Mark {
        let (item, palette) = (self.moment.item, &self.look.palette);
        let tones = [palette.waiting_tone(self.run, item), palette.item_tone(self.run, item, item + 1)];
        let counted = self.moment.time_in(|kind| matches!(kind, BeatKind::Count { .. }));
        let turned = counted.map_or(1.0, |time| phase(time, TICKED, 0.9));
        let tone = tones[usize::from(turned >= 1.0)];

        let mut marks = self.sprite.body(place, tone);
        if tones[0] != tones[1] && 0.0 < turned && turned < 1.0 {
            marks.push(Mark::faded(turned, self.sprite.body(place, tones[1])));
        }
        let label = self.sprite.label(place, tone);
        if label.is_empty() && !matches!(self.moment.kind(), BeatKind::Event(Event::Place(_))) {
            let sign = self.sign(self.run.items.get(item).label(), tone.colour);
            let reach = (size_of(place)[0] + sign.size()[0]) / 2.0 + 5.0;
            let has_room = centre(place)[0] + reach + sign.size()[0] / 2.0 < self.grid.room[0];
            let middle = [centre(place)[0] + if has_room { reach } else { -reach }, centre(place)[1]];
            marks.push(sign.draw(centre(self.kept_in_view(middle, sign.size())), self.look));
        }
        marks.extend(label);
        let is_entering = self.moment.beat == 0;
        let opacity = if is_entering { phase(self.moment.time, 0.0, 0.25) } else { 1.0 };
        Mark::Group { offset: [0.0; 2], opacity, tag: Tag::Flying, marks }
    }

    /// A cross on the rim of each bin that had no room.
    fn crosses(&self) -> Vec<Mark> {
        let refused = self.moment.beats[..self.moment.beat].iter().filter_map(|beat| match beat.kind {
            BeatKind::Try { bin, within: None, outcome: Outcome::SticksOut } => Some(bin),
            _ => None,
        });
        let radius = (self.grid.bin[0] * 0.25).clamp(6.0, 12.0);
        let rims = refused.filter_map(|bin| self.in_canvas(bin, [[0.5, 1.0]; 2]));
        rims.flat_map(|[middle, _]| cross(middle, radius, self.look)).collect()
    }

    /// The outline of the sub-bin that is chosen to be split.
    fn chosen_room(&self) -> Option<Mark> {
        let BeatKind::Try { bin, outcome: Outcome::Chosen, .. } = self.moment.kind() else { return None };
        let cut = self.run.cuts_of(self.moment.item).next().filter(|&cut| self.run.cut(cut).parent().is_some())?;
        let form: Form = self.gallery.shapes(bin)?.piece_of_cut(cut)?.form;
        let place = self.in_canvas(bin, extent_of(form, self.run, self.look))?;
        let outline = Sprite::new(self.run, self.look, self.moment.item, form, 0.0).outline(place);
        let marks = vec![outline.painted(Paint::line(self.look.theme.consent, 4.0))];
        Some(Mark::faded(phase(self.moment.time, 0.0, GLIDE), marks))
    }

    /// The room that there is, and in red whatever sticks out of it.
    fn overhang(&self, bin: BinId, within: Option<CutId>) -> Option<Mark> {
        let (trial, theme) = (self.trial(bin, within)?, &self.look.theme);
        let needed = self.in_canvas(bin, box_at(trial.room[0], trial.new_shelf.unwrap_or(size_of(self.home))))?;
        let room = self.in_canvas(bin, trial.room)?;
        let ([[left, top], [right, bottom]], ceiling, wall) = (needed, room[0][1], room[1][0]);

        // If floats show no overhang it is only ε, on the side that is tighter.
        let excess =
            [right - wall, if within.is_some() && self.look.palette.axis == 1 { f64::MIN } else { ceiling - top }];
        let excess = if self.run.space.dims == 1 { [f64::MIN, excess[1]] } else { excess };
        let sticks_out = |axis: usize| excess[axis] > 1e-6 || excess[axis] > excess[1 - axis];
        let mut parts = Vec::new();
        parts.extend(sticks_out(0).then(|| [[wall, top], [right.max(wall + LEAST_PIXELS), bottom]]));
        parts.extend(sticks_out(1).then(|| [[left, top.min(ceiling - LEAST_PIXELS)], [right, ceiling]]));

        let mut marks = Vec::new();
        if trial.new_shelf.is_some() {
            let [low, high] = self.cropped(needed);
            marks.push(Path::rectangle(low, high).tagged(Paint::dashes(theme.ink, 2.0), Tag::Spot));
        }
        for [low, high] in parts.into_iter().map(|part| self.cropped(part)) {
            let paint = Paint::line(theme.refusal, 2.5).filled(Fill::Hatched(theme.refusal));
            marks.push(Path::rectangle(low, high).tagged(paint, Tag::Overhang));
        }
        if self.run.space.dims > 1 {
            marks.push(Path::rectangle(room[0], room[1]).painted(Paint::line(theme.ink, 3.0)));
        }
        Some(Mark::group([0.0; 2], Tag::None, marks))
    }

    /// What comes of a try, in a word or two.
    fn verdict(&self, outcome: Outcome, place: [Xy; 2]) -> Option<Mark> {
        let theme = &self.look.theme;
        let (words, colour) = match outcome {
            Outcome::SticksOut => ("no room", theme.refusal),
            Outcome::PassedOver => ("would fit", theme.muted),
            Outcome::Chosen => ("here", theme.consent),
        };
        let sign = self.sign(words.into(), colour);
        Some(sign.draw(self.under(place, sign.size()), self.look))
    }

    fn counter(&self, nth: u32, place: [Xy; 2]) -> Mark {
        let (item, palette) = (self.moment.item, &self.look.palette);
        let counter = Counter::new(self.gallery.packing.class_of(item), nth, self.look, self.grid.room[0] - 24.0);
        let class = palette.class_index(&self.run.size(item));
        let tones = [false, true].map(|red| palette.class_tone(class, red));
        let marks = counter.draw(self.under(place, counter.size()), self.moment.time, tones, self.look);
        Mark::group([0.0; 2], Tag::Counter, marks)
    }
}
