//! A magnifier inside the bin, on a newest item that is too small to see and on the splits that make room for it.

use super::cutting::outline;
use super::drawing::{between, centre, corners};
use super::moment::phase;
use super::piece::{Form, Role};
use super::scene::{ROUND_AN_ITEM, Scene, window_round};
use super::{Lens, Mark, Paint, Path, Tag, Text, Window, Xy, inside};
use crate::model::{CutId, Event, Site};
use crate::packers::BeatKind;

/// An item narrower than this many pixels is too small to see. On the line it is as wide as its bin, so less will do.
const TOO_SMALL: f64 = 20.0;
const TOO_THIN: f64 = 4.0;
/// A smaller bin has no room for a magnifier.
const LEAST_BIN: f64 = 120.0;
/// In a more crowded bin, finding what is in view would take too long for each step.
const MOST_PIECES: usize = 20_000;
/// The share of a beat in which the magnifier appears, or moves on to a deeper sub-bin.
const MOVING: f64 = 0.3;

pub fn draw(scene: &Scene) -> Option<Mark> {
    let item = scene.newest()?;
    let form = scene.shapes.piece_of(item)?.form;
    if !is_needed(scene, form) {
        return None;
    }
    let (window, opacity) = aim(scene, item, form)?;
    let [corner, far_corner] = place(scene, form);
    let size = [0, 1].map(|axis| far_corner[axis] - corner[axis]);
    let enlarged = Scene { lens: Lens { size, window, ..scene.lens }, budget: scene.budget / 2, ..*scene };

    // The copy has no tags, so that the page does not take its items and spots for the bin's own.
    let mut copy = vec![Path::rectangle([0.0; 2], size).painted(Paint::solid(scene.look.theme.bin))];
    copy.extend(inside::draw(&enlarged).into_iter().map(Mark::anonymous));
    copy.extend(landing(&enlarged, item, form));
    let focus = scene.look.theme.focus;
    copy.push(Path::rectangle([0.0; 2], size).painted(Paint::line(focus, 3.5)));

    let words = scene.look.text_size(14.0);
    if scene.look.captions && size[0] > 5.0 * words {
        let caption = Text::new("close-up", [size[0] / 2.0, words * 0.8], words, focus);
        copy.push(caption.bold().haloed(scene.look.theme.bin).into());
    }

    let source = [[0.0; 2], size].map(|pixel| scene.lens.pixel(enlarged.lens.point(pixel)));
    let marks = vec![
        rays(source, [corner, far_corner]).painted(Paint::line(focus, 1.0)),
        Path::rectangle(source[0], source[1]).painted(Paint::line(focus, 1.5)),
        Mark::group(corner, Tag::None, copy),
    ];
    Some(Mark::Group { offset: [0.0; 2], opacity, tag: Tag::Magnifier, marks })
}

/// The item as it comes into view, at the end of its landing.
fn landing(enlarged: &Scene, item: usize, form: Form) -> Option<Mark> {
    let arrived = enlarged.progress(Event::Place(enlarged.bin));
    let shape = || outline(enlarged, &form).painted(enlarged.tone(item).paint(1.5));
    (0.0 < arrived && arrived < 1.0).then(|| Mark::faded(arrived * arrived, vec![shape()]))
}

fn is_needed(scene: &Scene, form: Form) -> bool {
    let [low, high] = scene.pixels_of(form);
    let is_tiny = match scene.lens.bar {
        true => high[1] - low[1] < TOO_THIN,
        false => (high[0] - low[0]).max(high[1] - low[1]) < TOO_SMALL.min(scene.lens.size[1] * 0.08),
    };
    is_tiny
        && scene.lens.window == Window::WHOLE
        && scene.lens.size[1] >= LEAST_BIN
        && scene.shapes.pieces.len() <= MOST_PIECES
}

/// What the magnifier shows at this instant, and how far it has appeared. It comes with the first split of a
/// sub-bin, or else with the landing.
fn aim(scene: &Scene, item: usize, form: Form) -> Option<(Window, f64)> {
    let own_cut = if let Site::Spot(spot) = scene.run().step(item).site { Some(spot.cut) } else { None };
    let last = own_cut
        .and_then(|cut| window_on_split(scene, cut))
        .unwrap_or_else(|| window_round(form, ROUND_AN_ITEM, scene.run(), scene.look));
    let Some(moment) = scene.moment() else { return Some((last, 1.0)) };

    let window_of = |beat: usize| match moment.beats[beat].kind {
        BeatKind::Event(Event::Split(cut)) => window_on_split(scene, cut),
        BeatKind::Event(Event::Place(_)) => Some(last),
        _ => None,
    };
    let before = (0..moment.beat).rev().find_map(window_of);
    let moved = phase(moment.time, 0.0, MOVING);
    match (before, window_of(moment.beat)) {
        (None, now) => now.map(|now| (now, moved)),
        (Some(before), None) => Some((before, 1.0)),
        (Some(before), Some(now)) if moved >= 1.0 || before == now => Some((now, 1.0)),
        (Some(before), Some(now)) => {
            let side = before.zoom.recip() * (1.0 - moved) + now.zoom.recip() * moved;
            Some((Window::new(between(before.centre, now.centre, moved), side.recip()), 1.0))
        }
    }
}

/// A window on the sub-bin that a cut splits. If that came from a split too, its siblings are in view with it.
fn window_on_split(scene: &Scene, cut: CutId) -> Option<Window> {
    let split_sub_bin = |cut: CutId| {
        let piece = scene.shapes.piece_of_cut(cut)?;
        matches!(piece.role, Role::Lattice { depth: Some(1..), .. }).then_some(piece.form)
    };
    let own = split_sub_bin(cut)?;
    let outer = scene.run().cut(cut).parent().and_then(|spot| split_sub_bin(spot.cut));
    Some(window_round(outer.unwrap_or(own), 1.0, scene.run(), scene.look))
}

/// Where the magnifier lies: in the part of the bin that is farthest from the item.
fn place(scene: &Scene, form: Form) -> [Xy; 2] {
    let (bin, item) = (scene.lens.size, centre(scene.pixels_of(form)));
    let shares = if scene.lens.bar { [0.84, 0.26] } else { [0.54; 2] };
    let start = |axis: usize| match (scene.lens.bar, axis, item[axis] > bin[axis] / 2.0) {
        (true, 0, _) => 0.08,
        (true, _, _) if item[1] > bin[1] * 0.4 => item[1] / bin[1] - 0.34,
        (true, _, _) => item[1] / bin[1] + 0.08,
        (false, _, true) => 0.05,
        (false, _, false) => 0.95 - shares[axis],
    };
    [0.0, 1.0].map(|end| [0, 1].map(|axis| (start(axis) + shares[axis] * end) * bin[axis]))
}

/// The lines between matching corners of two boxes that pass through neither.
fn rays(source: [Xy; 2], target: [Xy; 2]) -> Path {
    let outwards = [[-1.0, -1.0], [1.0, -1.0], [1.0, 1.0], [-1.0, 1.0]];
    let pairs = corners(source[0], source[1]).into_iter().zip(corners(target[0], target[1]));
    let mut path = Path::default();
    for ((from, to), [x, y]) in pairs.zip(outwards) {
        if (to[0] - from[0]) * x * (to[1] - from[1]) * y <= 0.0 {
            path.add(&[from, to], false);
        }
    }
    path
}
