//! A packer's working, drawn over a flat bin.

use super::drawing::Bundle;
use super::scene::Scene;
use super::shapes::{Form, block};
use super::{Fill, Mark, Paint, Path, Tag, Text, Theme, Window, Xy};
use crate::model::Cuboid;
use crate::number::Num;
use crate::packers::Guide;

/// Smaller text than this could not be read, so a badge that would need it is left out.
const LEAST_BADGE_TEXT: f64 = 8.0;

pub fn paint(guide: &Guide, theme: &Theme, width: f64) -> Paint {
    match guide {
        Guide::FreeRectangle(_) => Paint::line(theme.focus, width * 0.7),
        Guide::Skyline(_) => Paint::line(theme.focus, width * 2.4),
        Guide::Cut(_) => Paint::line(theme.ink, width * 1.2),
        Guide::Badge { is_chosen: true, .. } => Paint::solid(theme.consent),
        Guide::Badge { .. } => Paint::line(theme.focus, width * 0.9).filled(Fill::Solid(theme.page)),
        Guide::Lit => Paint::line(theme.accent, width * 2.6),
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
pub fn signs(scene: &Scene, room: f64) -> Vec<Mark> {
    let Some(item) = scene.step.checked_sub(1).filter(|_| scene.lens.window == Window::WHOLE) else {
        return Vec::new();
    };
    let signs = scene.packing.packer.signs(scene.run(), scene.bin, item, scene.settled_step() == scene.step);
    let draw = |sign: &Guide| {
        let paint = paint(sign, &scene.look.theme, scene.line_width());
        match sign {
            Guide::Badge { text, is_chosen } => badge(scene, text, *is_chosen, paint, room),
            Guide::Lit => {
                let reach = scene.line_width() * 1.9;
                vec![Path::rectangle([-reach; 2], scene.lens.size.map(|length| length + reach)).painted(paint)]
            }
            _ => Vec::new(),
        }
    };
    signs.iter().map(|sign| Mark::group([0.0; 2], Tag::Guide, draw(sign))).collect()
}

/// A pill that sits on the bin's top wall.
fn badge(scene: &Scene, text: &str, is_chosen: bool, paint: Paint, room: f64) -> Vec<Mark> {
    let (theme, width_in_ems) = (&scene.look.theme, Text::width_of(text) + 0.5);
    let size = scene.look.text_size(15.0).min(room / width_in_ems);
    if size < LEAST_BADGE_TEXT {
        return Vec::new();
    }
    let middle: Xy = [scene.lens.size[0] / 2.0, -size * 0.15];
    let colour = if is_chosen { theme.consent.contrasting() } else { theme.ink };
    let label = Text { is_label: true, ..Text::new(text, middle, size, colour).bold() };
    vec![Path::pill(middle, [width_in_ems * size, size * 1.35]).painted(paint), label.into()]
}
