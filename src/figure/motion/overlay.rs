//! The item on its way, drawn over all the bins, with the signs that say what comes of each try.

use super::counter::{Counter, TICKED};
use super::flight::{Flight, GLIDE, LEAST_PIXELS};
use super::sprite::{Sign, Sprite, cross, torn_edge};
use super::trial::Trial;
use crate::figure::drawing::{box_at, centre, overlap, size_of};
use crate::figure::labels::label_size;
use crate::figure::moment::{Moment, phase};
use crate::figure::palette::Tone;
use crate::figure::scene::extent_of;
use crate::figure::{Fill, Gallery, Grid, Look, Mark, Paint, Path, Rgb, Tag, Xy};
use crate::model::{BinId, Event};
use crate::packers::{BeatKind, Outcome};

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
    let sprite = sprite.tilted(if run.step(moment.item).turned { turn_to_come(moment) } else { 0.0 });
    let flight = Flight { gallery, run, moment, grid, place_of_bin, look, home: extent_of(form, run, look) };
    flight.draw(&sprite)
}

/// How much of its quarter turn an item that is turned has yet to make. It turns in the beat after it is measured.
fn turn_to_come(moment: &Moment) -> f64 {
    match moment.beat {
        0 => 1.0,
        1 => 1.0 - phase(moment.time, 0.1, 0.8),
        _ => 0.0,
    }
}

impl Flight<'_> {
    fn draw(&self, sprite: &Sprite) -> Vec<Mark> {
        let (place, tone) = (sprite.hanging_from(self.cropped(self.place_now())), self.tone());
        let mut marks = self.crosses();
        marks.extend(self.chosen_room());

        let mut item = self.body(sprite, place);
        let refusal = self.refusal();
        // The label keeps to the part of the item that is not marked as sticking out.
        let clear = refusal.as_ref().and_then(|(bin, trial)| self.in_canvas(*bin, trial.room));
        let label = sprite.label(clear.map_or(place, |room| overlap(place, room)), tone);
        let is_named = !label.is_empty();
        item.extend(label);
        let opacity = if self.moment.beat == 0 { phase(self.moment.time, 0.0, 0.25) } else { 1.0 };
        marks.push(Mark::Group { offset: [0.0; 2], opacity, tag: Tag::Flying, marks: item });
        marks.extend(refusal.and_then(|(bin, trial)| self.overhang(bin, &trial)));

        match (self.verdict(is_named), self.moment.kind()) {
            (Some(sign), _) => marks.push(sign.draw(self.under(place, sign.size()), self.look)),
            (None, BeatKind::Event(Event::Place(_))) => {}
            (None, _) => marks.extend((!is_named).then(|| self.name_tag(place, tone))),
        }
        if let BeatKind::Count { nth, .. } = self.moment.kind() {
            marks.push(self.counter(nth, place));
        }
        marks
    }

    /// How far the item has taken on its final colour, which it does once the counter has ticked.
    fn coloured(&self) -> f64 {
        let counted = self.moment.time_in(|kind| matches!(kind, BeatKind::Count { .. }));
        counted.map_or(1.0, |time| phase(time, TICKED, 0.9))
    }

    fn final_tone(&self) -> Tone {
        let (palette, item) = (&self.look.palette, self.moment.item);
        // An adversary calls an item large only when it has landed, and only then can a packer change its colour.
        let tone = palette.item_tone(self.run, item, item);
        if palette.is_large(item).is_some() && !tone.red { palette.waiting_tone(self.run, item) } else { tone }
    }

    fn tone(&self) -> Tone {
        if self.coloured() < 1.0 {
            self.look.palette.waiting_tone(self.run, self.moment.item)
        } else {
            self.final_tone()
        }
    }

    fn body(&self, sprite: &Sprite, place: [Xy; 2]) -> Vec<Mark> {
        let mut marks = sprite.body(place, self.tone());
        if self.tone() != self.final_tone() && self.coloured() > 0.0 {
            marks.push(Mark::faded(self.coloured(), sprite.body(place, self.final_tone())));
        }
        marks
    }

    /// The size of an item that is too small to hold its label, on a sign beside it.
    fn name_tag(&self, place: [Xy; 2], tone: Tone) -> Mark {
        let sign = self.sign(self.run.items.get(self.moment.item).label(), tone.colour);
        let ([x, y], reach) = (centre(place), (size_of(place)[0] + sign.size()[0]) / 2.0 + 5.0);
        let has_room = x + reach + sign.size()[0] / 2.0 < self.grid.room[0];
        let middle = [if has_room { x + reach } else { x - reach }, y];
        sign.draw(centre(self.kept_in_view(middle, sign.size())), self.look)
    }

    /// What comes of a try, in a few words. They include the item's size unless it is named already.
    fn verdict(&self, is_named: bool) -> Option<Sign> {
        let (theme, size) = (&self.look.theme, self.run.items.get(self.moment.item).label());
        let (short, full, colour) = match self.moment.kind() {
            BeatKind::TryMore(count) => return Some(self.sign(format!("{count} more tried"), theme.muted)),
            BeatKind::Try { outcome, .. } if self.moment.time >= GLIDE => match outcome {
                Outcome::SticksOut => ("no room", format!("no room for {size}"), theme.refusal),
                Outcome::PassedOver => ("would fit", format!("{size} would fit"), theme.muted),
                Outcome::Chosen => ("this one", format!("{size} goes here"), theme.consent),
            },
            _ => return None,
        };
        Some(self.sign(if is_named { short.into() } else { full }, colour))
    }

    /// The place in which the item is now seen to stick out.
    fn refusal(&self) -> Option<(BinId, Trial)> {
        let BeatKind::Try { bin, within, outcome: Outcome::SticksOut } = self.moment.kind() else { return None };
        Some((bin, self.trial(bin, within).filter(|_| self.moment.time >= GLIDE)?))
    }

    /// The room that there is, and in red whatever sticks out of it.
    fn overhang(&self, bin: BinId, trial: &Trial) -> Option<Mark> {
        let theme = &self.look.theme;
        let needed = self.in_canvas(bin, box_at(trial.room[0], trial.new_shelf.unwrap_or(size_of(self.home))))?;
        let room = self.in_canvas(bin, trial.room)?;
        let ([[left, top], [right, bottom]], ceiling, wall) = (needed, room[0][1], room[1][0]);

        // If floats show no overhang then it is only ε, along the tighter of the axes that are in question.
        let excess = [right - wall, ceiling - top];
        let tighter = trial.axis.unwrap_or(usize::from(excess[1] >= excess[0]));
        let sticks_out = |axis: usize| axis == tighter || excess[axis] > 1e-6;
        let beside = sticks_out(0).then(|| [[wall, top], [right.max(wall + LEAST_PIXELS), bottom]]);
        let above = sticks_out(1).then(|| [[left, top.min(ceiling - LEAST_PIXELS)], [right, ceiling]]);

        let mut marks = Vec::new();
        if trial.new_shelf.is_some() {
            let [low, high] = self.cropped(needed);
            marks.push(Path::rectangle(low, high).tagged(Paint::dashes(theme.refusal, 2.5), Tag::Spot));
        }
        for part in beside.into_iter().chain(above) {
            let [low, high] = self.cropped(part);
            let paint = Paint::line(theme.refusal, 2.5).filled(Fill::Hatched(theme.refusal));
            marks.push(Path::rectangle(low, high).tagged(paint, Tag::Overhang));
            if low[1] > part[0][1] + LEAST_PIXELS {
                marks.push(torn_edge([low, high], self.look));
            }
        }
        if self.run.space.dims > 1 {
            marks.push(Path::rectangle(room[0], room[1]).painted(Paint::line(theme.ink, 3.0)));
        }
        Some(Mark::group([0.0; 2], Tag::None, marks))
    }

    fn sign(&self, words: String, colour: Rgb) -> Sign {
        Sign { words, colour, text_size: self.text_size() }
    }

    /// The size of the text on signs and on the counter. It is smaller on a phone.
    fn text_size(&self) -> f64 {
        self.look.text_size(if self.grid.room[1] < 300.0 { 12.0 } else { 17.0 })
    }

    /// The middle of something of this size that goes under a box, or above it if the canvas ends there.
    fn under(&self, place: [Xy; 2], size: Xy) -> Xy {
        let reach = size[1] / 2.0 + 6.0;
        let has_room = place[1][1] + 2.0 * reach <= self.grid.room[1] - self.look.line_height();
        let y = if has_room { place[1][1] + reach } else { place[0][1] - reach };
        centre(self.kept_in_view([centre(place)[0], y], size))
    }

    /// A cross on the rim of each bin that had no room.
    fn crosses(&self) -> Vec<Mark> {
        let refused = self.moment.beats[..self.moment.beat].iter().filter_map(|beat| match beat.kind {
            BeatKind::Try { bin, within: None, outcome: Outcome::SticksOut } => Some(bin),
            _ => None,
        });
        let radius = (self.grid.bin[0] * 0.14).clamp(6.0, 12.0);
        let rims = refused.filter_map(|bin| self.in_canvas(bin, [[0.5, 1.0]; 2]));
        rims.flat_map(|[middle, _]| cross(middle, radius, self.look)).collect()
    }

    /// The outline of the sub-bin that is chosen to be split.
    fn chosen_room(&self) -> Option<Mark> {
        let BeatKind::Try { bin, outcome: Outcome::Chosen, .. } = self.moment.kind() else { return None };
        let cut = self.run.cuts_of(self.moment.item).next().filter(|&cut| self.run.cut(cut).parent().is_some())?;
        let form = self.gallery.shapes(bin)?.piece_of_cut(cut)?.form;
        let place = self.in_canvas(bin, extent_of(form, self.run, self.look))?;
        let outline = Sprite::new(self.run, self.look, self.moment.item, form, 0.0).outline(place);
        let marks = vec![outline.painted(Paint::line(self.look.theme.consent, 4.0))];
        Some(Mark::faded(phase(self.moment.time, 0.0, GLIDE), marks))
    }

    fn counter(&self, nth: u32, place: [Xy; 2]) -> Mark {
        let (item, palette) = (self.moment.item, &self.look.palette);
        let counter =
            Counter::new(self.gallery.packing.class_of(item), nth, self.text_size(), self.grid.room[0] - 24.0);
        let class = palette.class_index(&self.run.size(item));
        let tones = [false, true].map(|red| palette.class_tone(class, red));
        let marks = counter.draw(self.under(place, counter.size()), self.moment.time, tones, self.look);
        Mark::group([0.0; 2], Tag::Counter, marks)
    }
}
