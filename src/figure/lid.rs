//! The lid of a closed bin.

use super::camera::View;
use super::scene::Scene;
use super::{Mark, Paint, Path, Tag, Window};

/// The lid, as far as it has closed. A zoomed view has none.
pub fn draw(scene: &Scene) -> Option<Mark> {
    let closed = scene.closing();
    if closed == 0.0 || scene.lens.window != Window::WHOLE {
        return None;
    }
    let thickness = (scene.lens.size[1] / 36.0).clamp(3.0, 7.0);
    let marks = if scene.run().space.dims == 3 { solid_lid(scene, thickness) } else { flat_lid(scene, thickness) };
    let offset = [0.0, (closed - 1.0) * thickness * 4.0];
    Some(Mark::Group { offset, opacity: (closed * 2.0).min(1.0), tag: Tag::Lid, marks })
}

/// A bar a little wider than the bin, with a handle.
fn flat_lid(scene: &Scene, thickness: f64) -> Vec<Mark> {
    let (width, ink) = (scene.lens.size[0], scene.look.theme.ink);
    let (lip, reach) = (thickness * 0.5, (width * 0.14).min(20.0));
    let (left, right, top) = (width / 2.0 - reach, width / 2.0 + reach, -thickness * 1.75);
    let handle = [[left, -thickness], [left + lip, top], [right - lip, top], [right, -thickness]];
    vec![
        Path::rectangle([-lip, -thickness], [width + lip, 0.0]).painted(Paint::solid(ink)),
        Path::line(&handle).painted(Paint::line(ink, thickness * 0.4)),
    ]
}

/// A heavy frame with a cross, through which the items still show.
fn solid_lid(scene: &Scene, thickness: f64) -> Vec<Mark> {
    let top = View::new(&scene.look.camera).face(&[[0.0, 1.0, 0.0], [1.0; 3]], 1, true);
    let [a, b, c, d] = top.map(|corner| scene.lens.pixel(corner));
    let (mut cross, ink) = (Path::line(&[a, c]), scene.look.theme.ink);
    cross.add(&[b, d], false);
    vec![
        cross.painted(Paint::line(ink, thickness * 0.3)),
        Path::polygon(&[a, b, c, d]).painted(Paint::line(ink, thickness * 0.8)),
    ]
}
