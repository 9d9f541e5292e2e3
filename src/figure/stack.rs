//! The rest of a stack of equal bins. Each is seen edge on, like a book on a shelf, so the stack's length is to scale.

use super::palette::Tone;
use super::scene::Scene;
use super::{Fill, Mark, Paint, Path, Tag};

/// Edges closer than this many pixels would run together, so then only some are drawn.
const LEAST_PITCH: f64 = 5.0;
/// Of a crowded bin, about so many items are looked at.
const SAMPLE: usize = 200;

/// The bins behind the one in front, to its right.
pub fn draw(scene: &Scene, copies: usize, per_copy: f64) -> Option<Mark> {
    let behind = copies.checked_sub(1).filter(|&behind| behind > 0 && per_copy > 0.0)?;
    let (theme, [left, height]) = (&scene.look.theme, scene.lens.size);
    let right = left + behind as f64 * per_copy;
    let whole = Path::rectangle([left, 0.0], [right, height]);
    let mut marks = vec![whole.clone().painted(Paint::solid(theme.bin))];

    let mut floor = height;
    for (tone, volume) in volumes_by_tone(scene) {
        let top = (floor - volume * height).max(0.0);
        marks.push(Path::rectangle([left, top], [right, floor]).painted(Paint::solid(theme.bin).filled(tone.fill())));
        floor = top;
    }

    let mut edges = Path::default();
    for copy in (0..behind).step_by((LEAST_PITCH / per_copy).ceil() as usize) {
        let x = left + copy as f64 * per_copy;
        edges.add(&[[x, 0.0], [x, height]], false);
    }
    marks.push(edges.painted(Paint::line(theme.ink, (per_copy / 10.0).clamp(0.6, scene.wall_width()))));
    marks.push(whole.painted(Paint::line(theme.ink, scene.wall_width()).filled(Fill::None)));
    Some(Mark::group([0.0; 2], Tag::Stack, marks))
}

/// The share of the bin that each tone fills, in the order of arrival.
fn volumes_by_tone(scene: &Scene) -> Vec<(Tone, f64)> {
    let items = scene.shapes.items_at(scene.step);
    // The first items of a crowded bin may be its few large ones, so only later items stand for their neighbours.
    let (first, rest) = items.split_at(items.len().min(SAMPLE));
    let groups = first.chunks(1).chain(rest.chunks(rest.len().div_ceil(SAMPLE).max(1)));
    let mut volumes: Vec<(Tone, f64)> = Vec::new();
    for group in groups {
        let item = group[0] as usize;
        let tone = scene.look.palette.item_tone(scene.run(), item, scene.step);
        let volume = scene.run().volume(item) * group.len() as f64;
        match volumes.iter_mut().find(|(known, _)| *known == tone) {
            Some((_, total)) => *total += volume,
            None => volumes.push((tone, volume)),
        }
    }
    volumes
}
