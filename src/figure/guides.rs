//! A packer's working, drawn over a flat bin.

use super::drawing::{Bundle, between};
use super::piece::{Form, block};
use super::scene::Scene;
use super::{Fill, Key, Look, Mark, Paint, Path, Tag, Text, Theme, Window, Xy};
use crate::model::{BinId, Cuboid, Size};
use crate::number::Num;
use crate::packers::{Guide, Packing};

/// Smaller text than this could not be read, so a sign goes without the words that would need it.
const LEAST_TEXT: f64 = 8.0;

pub fn paint(guide: &Guide, theme: &Theme, width: f64) -> Paint {
    match guide {
        Guide::FreeRectangle(_) => Paint::line(theme.focus, width * 0.7),
        Guide::Skyline(_) => Paint::line(theme.focus, width * 2.4),
        Guide::Cut(_) => Paint::line(theme.ink, width * 1.2),
        Guide::Badge { is_chosen: true, .. } => Paint::solid(theme.consent),
        Guide::Badge { .. } => Paint::line(theme.focus, width * 0.9).filled(Fill::Solid(theme.page)),
        Guide::Lit => Paint::line(theme.accent, width * 2.6),
        Guide::Spot { .. } => Paint::dashes(theme.muted, width * 1.1),
        Guide::Kept { .. } => Paint::solid(theme.kept[0]).filled(Fill::Hatched(theme.kept[0])),
        Guide::Level(_) => Paint::line(theme.refusal, width * 1.8),
        Guide::Tie(_) => Paint::line(theme.focus, width * 2.0),
    }
}

/// The guides that follow from the bin's own items.
pub fn inside(scene: &Scene) -> impl Iterator<Item = Mark> {
    let mut bundle = Bundle::default();
    for guide in scene.shapes.guides(scene.packing, scene.bin, scene.settled_step()).iter() {
        let path = match guide {
            Guide::FreeRectangle(cuboid) => inset(scene, outline(scene, cuboid)),
            Guide::Skyline(cuboid) | Guide::Cut(cuboid) => outline(scene, cuboid),
            _ => continue,
        };
        bundle.add(&path, paint(guide, &scene.look.theme, scene.line_width()), Tag::Guide);
    }
    bundle.into_marks()
}

fn outline(scene: &Scene, cuboid: &Cuboid) -> Path {
    scene.lens.polygon(&Form::Block(block(cuboid, Num::to_f64, [0.0, 1.0])).outline())
}

/// Insets by a varying amount, so that rectangles which share an edge stay apart.
fn inset(scene: &Scene, rectangle: Path) -> Path {
    let [low, high] = rectangle.extent();
    if (0..2).any(|axis| high[axis] - low[axis] <= 10.0) {
        return rectangle;
    }
    let inset = 2.0 + ((high[0] - low[0]) / scene.lens.size[0] * 3.0).round() * scene.line_width() * 0.7;
    Path::rectangle(low.map(|at| at + inset), high.map(|at| at - inset))
}

/// The signs that the packer puts on the bin at this instant. A badge may be `room` wide.
///
/// Equal bins may differ in their signs, so a stack shows only those that hold for all of it, or for its newest item.
pub fn signs(scene: &Scene, room: f64, is_stack: bool) -> Vec<Mark> {
    let Some(item) = scene.step.checked_sub(1).filter(|_| scene.lens.window == Window::WHOLE) else {
        return Vec::new();
    };
    let mut signs = scene.packing.packer.signs(scene.run(), scene.bin, item, scene.settled_step() == scene.step);
    if is_stack && scene.run().step(item).bin != scene.bin {
        signs.retain(|sign| *sign == Guide::Lit);
    }
    let draw = |sign: &Guide| {
        let paint = paint(sign, &scene.look.theme, scene.line_width());
        match sign {
            Guide::Badge { text, is_chosen } => badge(scene, text, *is_chosen, paint, room),
            Guide::Lit => vec![lit_frame(scene).painted(paint)],
            Guide::Spot { from, size } => Vec::from_iter(spot(scene, from, size)),
            Guide::Kept { from, label } => kept_room(scene, from, label, paint),
            Guide::Level(height) => level(scene, height, paint),
            _ => Vec::new(),
        }
    };
    let marks: Vec<Mark> = signs.iter().flat_map(draw).collect();
    Vec::from_iter((!marks.is_empty()).then(|| Mark::group([0.0; 2], Tag::Guide, marks)))
}

/// The pixels from the top of a bar down to a height.
fn depth_of(scene: &Scene, height: &Num) -> f64 {
    scene.lens.size[1] * (1.0 - height.to_f64())
}

/// Bold text that is at most so wide and so high, unless it would be too small to read.
fn words(scene: &Scene, text: &str, at: Xy, [width, height]: Xy) -> Option<Text> {
    let size = scene.look.text_size(15.0).min(width / Text::width_of(text)).min(height);
    (size >= LEAST_TEXT).then(|| Text { is_label: true, ..Text::new(text, at, size, scene.look.theme.ink).bold() })
}

/// A pill that sits on the bin's top wall.
fn badge(scene: &Scene, text: &str, is_chosen: bool, paint: Paint, room: f64) -> Vec<Mark> {
    let (theme, middle) = (&scene.look.theme, [scene.lens.size[0] / 2.0, -4.0]);
    let Some(label) = words(scene, text, middle, [room - 5.0, f64::MAX]) else { return Vec::new() };
    let pill = Path::pill(middle, [((Text::width_of(text) + 0.9) * label.size).min(room), 1.35 * label.size]);
    vec![pill.painted(paint), label.coloured(if is_chosen { theme.consent.contrasting() } else { theme.ink }).into()]
}

fn lit_frame(scene: &Scene) -> Path {
    let reach = scene.line_width() * 1.9;
    Path::rectangle([-reach; 2], scene.lens.size.map(|length| length + reach))
}

/// A dashed spot in the colour of the item that it waits for, with that item's size.
fn spot(scene: &Scene, from: &Num, size: &Num) -> Option<Mark> {
    let (look, width) = (scene.look, scene.lens.size[0]);
    let (bottom, top) = (depth_of(scene, from), depth_of(scene, &(from + size)));
    if bottom - top < 3.0 {
        return None;
    }
    let class = look.palette.class_index(&Size { width: size.clone(), height: size.clone() });
    let paint = look.palette.class_tone(class, false).spot_paint(&look.theme, scene.line_width() * 0.9);
    let inset = (scene.line_width() * 1.6).min((bottom - top) / 5.0);
    let mut marks =
        vec![Path::rectangle([inset, top + inset], [width - inset, bottom - inset]).tagged(paint, Tag::Spot)];
    let label = words(
        scene,
        &scene.run().space.show(size),
        [width / 2.0, (top + bottom) / 2.0],
        [width - 8.0, bottom - top - 4.0],
    );
    marks.extend(label.map(|label| Text { bold: false, ..label }.coloured(look.theme.muted).into()));
    Some(Mark::group([0.0; 2], Tag::None, marks))
}

fn kept_room(scene: &Scene, from: &Num, label: &str, paint: Paint) -> Vec<Mark> {
    let (width, bottom) = (scene.lens.size[0], depth_of(scene, from));
    let hatching = Path::rectangle([0.0; 2], [width, bottom]).tagged(paint, Tag::Kept);
    let label = words(scene, label, [width / 2.0, bottom / 2.0 + 4.0], [bottom - 16.0, width - 4.0]);
    let label = label.map(|label| Text { upright: true, ..label.haloed(scene.look.theme.bin) }.into());
    [hatching].into_iter().chain(label).collect()
}

/// A line across the bin, under its height as a fraction.
fn level(scene: &Scene, height: &Num, paint: Paint) -> Vec<Mark> {
    let (theme, width, y) = (&scene.look.theme, scene.lens.size[0], depth_of(scene, height));
    let label = words(scene, &height.fraction(), [width / 2.0, y], [width - 4.0, y / 2.0]).map(|label| {
        let at = [label.at[0], y - 0.8 * label.size];
        Text { at, ..label.coloured(theme.legible(theme.refusal)) }.into()
    });
    [Path::line(&[[-2.0, y], [width + 2.0, y]]).painted(paint)].into_iter().chain(label).collect()
}

/// The arcs between the bins in view, each of which is given with the middle of its top wall.
pub fn ties(packing: &Packing, step: usize, look: &Look, tops: &[(BinId, Xy)]) -> Vec<Mark> {
    let Some(item) = step.checked_sub(1) else { return Vec::new() };
    let has_landed = look.moment.as_ref().is_none_or(|moment| moment.has_landed());
    let over_badge = |[x, y]: Xy| [x, y - 4.0 - 0.7 * look.text_size(15.0)];
    let mut arcs = Vec::new();
    for &(bin, start) in tops {
        for sign in packing.packer.signs(&packing.run, bin, item, has_landed) {
            if let Some(&(_, end)) = tops.iter().find(|(other, _)| sign == Guide::Tie(*other)) {
                arcs.push(arc(over_badge(start), over_badge(end)).tagged(paint(&sign, &look.theme, 1.3), Tag::Guide));
            }
        }
    }
    arcs
}

/// A parabola that rises between two points, but not out of the picture.
fn arc(from: Xy, to: Xy) -> Path {
    let rise = (8.0 + (from[0] - to[0]).abs() / 12.0).min(from[1].min(to[1]) - 2.0).max(2.0);
    let point = |share: f64| {
        let [x, y] = between(from, to, share);
        [x, y - 4.0 * rise * share * (1.0 - share)]
    };
    Path::line(&(0..=24).map(|index| point(f64::from(index) / 24.0)).collect::<Vec<_>>())
}

/// The legend's keys to a packer's guides.
pub fn keys(packing: &Packing, theme: &Theme) -> Vec<Key> {
    let Packing { run, packer } = packing;
    let guides = if run.len() > 0 { packer.guides(run, 0, 1) } else { Vec::new() };
    let mut named: Vec<_> = guides.into_iter().filter_map(|guide| name(&guide).map(|name| (guide, name))).collect();
    named.sort_by_key(|(_, name)| *name);
    named.dedup_by_key(|(_, name)| *name);
    named.extend(packer.key_to_signs());
    named.iter().map(|(guide, name)| key(guide, name, theme)).collect()
}

/// Signs are named by their packer.
fn name(guide: &Guide) -> Option<&'static str> {
    match guide {
        Guide::FreeRectangle(_) => Some("free rectangle"),
        Guide::Skyline(_) => Some("skyline"),
        Guide::Cut(_) => Some("cut"),
        _ => None,
    }
}

fn key(guide: &Guide, name: &str, theme: &Theme) -> Key {
    let (paint, middle) = (paint(guide, theme, 1.2), Key::SIDE / 2.0);
    let swatch = match guide {
        Guide::Badge { .. } => Path::pill([middle; 2], [Key::SIDE, 11.0]),
        Guide::Level(_) => Path::line(&[[0.0, middle], [Key::SIDE, middle]]),
        Guide::Tie(_) => arc([1.0, 13.0], [Key::SIDE - 1.0, 13.0]),
        _ => return Key::new(paint, name),
    };
    Key { swatch: vec![swatch.painted(paint)], label: name.into() }
}
