//! Draws a three-dimensional bin, in parallel projection.

use std::rc::Rc;

use super::camera::{View, shade};
use super::cutting::{cut_lines, newest_splits};
use super::drawing::{Bundle, extent};
use super::hiding::{back_to_front, ranks};
use super::palette::{SAND, Tone};
use super::piece::{Block, Form, Piece, Role, UNIT};
use super::scene::Scene;
use super::solid_detail::{Cells, MOST_BODIES, MOST_SOLIDS, SolidDetail, Viewpoint};
use super::{Fill, Mark, Paint, Path, Tag};

#[derive(Clone, Copy)]
enum Body<'a> {
    Piece(&'a Piece),
    /// A cell that stands for small items.
    Cell(Tone),
}

struct Painter<'a> {
    scene: &'a Scene<'a>,
    view: View,
    detail: Rc<SolidDetail>,
}

pub fn draw(scene: &Scene) -> Vec<Mark> {
    let (camera, shapes) = (&scene.look.camera, scene.shapes);
    let detail = shapes.solid_details.advance(Viewpoint::new(scene.lens, camera), &shapes.pieces, scene.allowance);
    let painter = Painter { scene, view: View::new(camera), detail };
    let (theme, width) = (&scene.look.theme, scene.line_width());
    let walls = if scene.look.sand { SAND.towards(theme.bin, 0.5) } else { theme.bin.towards(theme.faint, 0.3) };
    let mut marks =
        vec![painter.faces(&UNIT, false).painted(Paint::line(theme.muted, width * 0.7).filled(Fill::Solid(walls)))];
    marks.extend(painter.backdrop());
    marks.extend(newest_splits(scene));

    let (blocks, bodies): (Vec<Block>, Vec<Body>) = painter.bodies().into_iter().unzip();
    let order = back_to_front(&blocks, painter.view.eye);
    let blocks: Vec<Block> = order.iter().map(|&index| painter.view.exploded(blocks[index])).collect();
    let bodies = blocks.iter().zip(order.iter().map(|&index| bodies[index]));
    if order.len() * 5 <= scene.budget {
        marks.extend(bodies.map(|(block, body)| painter.single(block, body)));
    } else {
        let mut layers: Vec<Bundle> = Vec::new();
        for ((block, body), rank) in bodies.zip(ranks(&blocks, painter.view.eye)) {
            layers.resize_with(layers.len().max(rank + 1), Bundle::default);
            for (path, paint) in painter.shapes(block, body) {
                layers[rank].add(&path, paint, Tag::None);
            }
        }
        marks.extend(layers.into_iter().flat_map(Bundle::into_marks));
    }
    // A marked item may be behind others, so its ring is drawn over them all.
    for (piece, paint, tag) in scene.rings() {
        if let Form::Block(block) = piece.form
            && block[0][1] < scene.look.camera.layer
        {
            marks.push(painter.view.silhouette(&painter.view.exploded(block), &scene.lens).tagged(paint, tag));
        }
    }
    marks.extend(painter.kept_shell_label());
    marks.push(painter.faces(&UNIT, true).painted(Paint::line(theme.muted, width * 0.6)));
    marks
}

impl Painter<'_> {
    fn faces(&self, block: &Block, near: bool) -> Path {
        self.view.faces(block, near, &self.scene.lens)
    }

    fn pieces(&self) -> impl Iterator<Item = (&Piece, Block)> {
        let scene = self.scene;
        let in_view = self.detail.shown.iter().map(|&index| &scene.shapes.pieces[index as usize]);
        in_view.filter_map(move |piece| match piece.form {
            Form::Block(block) if scene.shows(piece) => Some((piece, block)),
            _ => None,
        })
    }

    /// Sub-bin cuts, on the far walls of what they cut; and space kept round a corner, on the bin's far walls.
    fn backdrop(&self) -> impl Iterator<Item = Mark> {
        let (scene, mut bundle) = (self.scene, Bundle::default());
        for (piece, block) in self.pieces().take_while(|(piece, _)| piece.role != Role::Item) {
            match piece.role {
                Role::Lattice { parts, depth } if scene.presence(piece) >= 1.0 => {
                    let mut path = self.faces(&block, true);
                    path.append(&cut_lines(scene, &piece.form, parts, 1.0));
                    let (paint, tag) = scene.lattice_paint(depth.map(|depth| depth.saturating_sub(1)));
                    bundle.add(&path, paint, tag);
                }
                Role::Kept { inside: false } if scene.still_waits(piece) => {
                    let colour = scene.look.theme.kept[1];
                    bundle.add(
                        &self.faces(&UNIT, false),
                        Paint::solid(colour).filled(Fill::Hatched(colour)),
                        Tag::Kept,
                    );
                }
                _ => {}
            }
        }
        bundle.into_marks()
    }

    /// The name of the space that is kept round a corner, at the top of the bin.
    fn kept_shell_label(&self) -> Option<Mark> {
        let (scene, mut cuts) = (self.scene, self.pieces().take_while(|(piece, _)| piece.role != Role::Item));
        let (kept, _) =
            cuts.find(|(piece, _)| piece.role == Role::Kept { inside: false } && scene.still_waits(piece))?;
        let room = [[0.15, 0.88], [0.85, 0.72]].map(|point| scene.lens.pixel(point));
        scene.kept_label(kept.cut, room, scene.look.theme.kept[1]).map(Mark::from)
    }

    /// Items, empty spots and kept corners.
    fn bodies(&self) -> Vec<(Block, Body<'_>)> {
        let scene = self.scene;
        let is_body = |(piece, _): &(&Piece, Block)| match piece.role {
            Role::Item => true,
            Role::Spot { .. } | Role::Kept { inside: true } => scene.still_waits(piece),
            _ => false,
        };
        let crowded = self.pieces().filter(is_body).nth(MOST_SOLIDS).is_some();
        let (mut bodies, mut cells) = (Vec::new(), Cells::new(&scene.lens));
        for (piece, block) in self.pieces().filter(is_body) {
            if !crowded || cells.is_outgrown_by(&block) {
                bodies.push((block, Body::Piece(piece)));
            } else if let Some(cell) = cells.occupy(&block) {
                bodies.push((cell, Body::Cell(scene.tone(piece.item as usize))));
            }
        }
        bodies.truncate(MOST_BODIES);
        bodies
    }

    fn shapes(&self, block: &Block, body: Body) -> Vec<(Path, Paint)> {
        let (scene, theme) = (self.scene, &self.scene.look.theme);
        let tone = match body {
            Body::Cell(tone) => Tone { colour: tone.colour.towards(theme.bin, 0.35), ..tone },
            Body::Piece(Piece { role: Role::Spot { class, red }, .. }) => {
                let colour = theme.strong(scene.spot_tone(*class, *red).colour);
                return vec![(self.faces(block, true), Paint::dashes(colour, scene.line_width() * 0.55))];
            }
            Body::Piece(Piece { role: Role::Kept { .. }, .. }) => {
                let paint = Paint::line(theme.kept[0], 1.0).filled(Fill::Hatched(theme.kept[0]));
                return vec![(self.faces(block, true), paint)];
            }
            Body::Piece(piece) => scene.tone(piece.item as usize),
        };
        let face = |axis: usize| {
            let shaded = Tone { colour: shade(tone.colour, axis), ..tone };
            (scene.lens.polygon(&self.view.face(block, axis, true)), shaded.paint(scene.line_width() * 0.6))
        };
        (0..3).map(face).collect()
    }

    fn single(&self, block: &Block, body: Body) -> Mark {
        let scene = self.scene;
        let mut marks: Vec<Mark> =
            self.shapes(block, body).into_iter().map(|(path, paint)| path.painted(paint)).collect();
        let Body::Piece(piece) = body else { return Mark::group([0.0, 0.0], Tag::None, marks) };
        let front = if self.view.eye[0].abs() > self.view.eye[2].abs() { 0 } else { 2 };
        let room = extent(&self.view.face(block, front, true).map(|corner| scene.lens.pixel(corner)));
        let tag = match piece.role {
            Role::Kept { .. } => {
                marks.extend(scene.kept_label(piece.cut, room, scene.look.theme.kept[0]).map(Mark::from));
                Tag::Kept
            }
            Role::Item => {
                let (item, tone) = (piece.item as usize, scene.tone(piece.item as usize));
                let shaded = Tone { colour: shade(tone.colour, front), ..tone };
                marks.extend(scene.item_label(item, shaded, room).into_iter().map(Mark::from));
                Tag::Item(item)
            }
            _ => Tag::Spot,
        };
        let is_unchosen = scene.chosen_piece().is_some_and(|chosen| !std::ptr::eq(chosen, piece));
        let opacity = scene.presence(piece) * if is_unchosen { 0.35 } else { 1.0 };
        Mark::Group { offset: [0.0; 2], opacity, tag, marks }
    }
}
