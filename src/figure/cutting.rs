//! The lines between sub-bins, and the splits of the newest item: a sub-bin lights, and then its cuts grow.

use super::camera::View;
use super::drawing::shrunk_segment;
use super::moment::phase;
use super::piece::{Block, Form, Role};
use super::scene::Scene;
use super::{Fill, Mark, Paint, Path, Tag, Xy};

/// The share of a split's beat for which the sub-bin only lights.
const LIGHTING: f64 = 0.3;

/// The lines that cut a form into so many parts across and up, each grown from its middle to a share of its length.
pub fn cut_lines(scene: &Scene, form: &Form, [across, up]: [u32; 2], grown: f64) -> Path {
    let mut path = Path::default();
    for line in 1..across.max(up) {
        let [share, height] = [across, up].map(|parts| f64::from(line) / f64::from(parts));
        let mut add = |ends: [Xy; 2]| {
            let [from, to] = shrunk_segment(ends, grown);
            scene.lens.add_segment(&mut path, from, to);
        };
        match form {
            Form::Block(block) if scene.run().space.dims == 3 => {
                solid_lines(scene, block, across, share).into_iter().for_each(add);
            }
            Form::Block([low, high]) => {
                let [x, y] =
                    [(0, share), (1, height)].map(|(axis, share)| low[axis] + (high[axis] - low[axis]) * share);
                if line < up {
                    add([[low[0], y], [high[0], y]]);
                }
                if line < across && !scene.lens.bar {
                    add([[x, low[1]], [x, high[1]]]);
                }
            }
            Form::Triangle(triangle) => {
                add([triangle.point(share, 0.0), triangle.point(0.0, share)]);
                add([triangle.point(share, 0.0), triangle.point(share, 1.0 - share)]);
                add([triangle.point(0.0, share), triangle.point(1.0 - share, share)]);
            }
        }
    }
    path
}

/// A split into eight shows on a cube's near faces, so that all eight can be counted. A finer grid would hide the
/// items there, so it shows on the far faces.
fn solid_lines(scene: &Scene, block: &Block, parts: u32, share: f64) -> Vec<[Xy; 2]> {
    let view = View::new(&scene.look.camera);
    let on_face = |axis: usize| {
        let lines = [[[share, 0.0], [share, 1.0]], [[0.0, share], [1.0, share]]];
        lines.map(|ends| ends.map(|shares| view.on_face(block, axis, parts == 2, shares)))
    };
    (0..3).flat_map(on_face).collect()
}

/// The outline of a form; for a cube, its near faces.
pub fn outline(scene: &Scene, form: &Form) -> Path {
    match form {
        Form::Block(block) if scene.run().space.dims == 3 => {
            View::new(&scene.look.camera).faces(block, true, &scene.lens)
        }
        _ => scene.lens.polygon(&form.outline()),
    }
}

/// The splits that the newest item has caused so far, in strong lines. The one being made is lit.
pub fn newest_splits(scene: &Scene) -> Vec<Mark> {
    let Some(item) = scene.step.checked_sub(1) else { return Vec::new() };
    let (run, theme, mut marks) = (scene.run(), &scene.look.theme, Vec::new());
    for piece in run.cuts_of(item).filter_map(|cut| scene.shapes.piece_of_cut(cut)) {
        let Role::Lattice { parts, depth: Some(depth) } = piece.role else { continue };
        let time = scene.moment().and_then(|moment| moment.time_in_split(piece.cut));
        let stays_strong = depth > 0 && scene.look.spotlight && scene.shows(piece);
        if time.is_none() && !stays_strong {
            continue;
        }
        let [low, high] = scene.pixels_of(piece.form);
        let line = Paint::line(theme.focus, ((high[1] - low[1]) / f64::from(parts[1]) / 12.0).clamp(0.8, 2.5));
        let lit = time.map(|time| theme.bin.towards(theme.focus, 0.25 * (time / LIGHTING).min(1.0)));
        let fill = lit.filter(|_| depth > 0).map_or(Fill::None, Fill::Solid);
        marks.push(outline(scene, &piece.form).tagged(line.filled(fill), Tag::Fresh));

        let grown = time.map_or(1.0, |time| phase(time, LIGHTING, 1.0));
        if grown > 0.0 {
            let tag = if grown < 1.0 { Tag::Cutting } else { Tag::Fresh };
            marks.push(cut_lines(scene, &piece.form, parts, grown).tagged(line, tag));
        }
    }
    marks
}
