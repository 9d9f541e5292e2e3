//! Draws the inside of a bar, a square bin or a slice.

use super::detail::Detail;
use super::drawing::{Bundle, corners};
use super::gallery::Scene;
use super::sheet::{Form, Piece, Role, block};
use super::{Fill, Mark, Paint, Path, Rgb, Tag, Text, Xy};
use crate::number::Num;
use crate::packers::Guide;

/// A lattice of at most this many cells has a mark for each.
const FEW_CELLS: u32 = 81;

pub fn draw(scene: &Scene) -> Vec<Mark> {
    let (theme, detail) = (&scene.look.theme, Detail::of(scene.sheet, &scene.lens));
    let pieces = detail.shown.iter().map(|&index| &scene.sheet.pieces[index as usize]);
    let (items, cuts): (Vec<&Piece>, Vec<&Piece>) =
        pieces.filter(|piece| piece.exists_at(scene.step)).partition(|piece| piece.role == Role::Item);
    let whole = || Path::rectangle([0.0, 0.0], scene.lens.size);
    let mut marks = vec![whole().painted(scene.look.floor_paint())];
    let mut labels = Vec::new();

    let cell_count = |piece: &&Piece| match piece.role {
        Role::Lattice { parts, .. } if parts * parts <= FEW_CELLS => (parts * parts) as usize,
        _ => 1,
    };
    let roomy = scene.lens.size[1] >= 110.0;
    let singly = roomy && cuts.iter().map(cell_count).sum::<usize>() <= scene.budget / 3;
    let mut bundle = Bundle::default();
    for piece in cuts {
        for (path, paint, tag) in cut_shapes(scene, piece, singly, &mut labels) {
            if singly { marks.push(path.tagged(paint, tag)) } else { bundle.add(&path, paint, tag) }
        }
    }
    marks.extend(bundle.into_marks());

    if let Some(sample) = detail.sample {
        let colour = scene.tone(sample).colour;
        marks.push(detail.grains(scene.step, false).painted(Paint::solid(colour.towards(theme.bin, 0.55))));
        marks.push(detail.grains(scene.step, true).painted(Paint::solid(colour.towards(Rgb::BLACK, 0.12))));
    }
    draw_items(scene, items, &mut marks);
    marks.extend(guides(scene));
    marks.extend(walls(scene));
    marks.extend(labels);
    marks.extend(scene.marked_items().filter_map(|(piece, paint, tag)| Some(ring(scene, piece)?.tagged(paint, tag))));
    marks
}

/// The bin's own walls. Where a zoom cuts them off, the edge of the view is only dotted.
fn walls(scene: &Scene) -> Vec<Mark> {
    let (theme, lens) = (&scene.look.theme, &scene.lens);
    let (view, wall) = (Path::rectangle([0.0; 2], lens.size), Paint::line(theme.ink, scene.line_width() * 1.4));
    if lens.window.zoom == 1.0 {
        return vec![view.painted(wall)];
    }
    let (mut path, bin) = (Path::default(), corners([0.0; 2], [1.0; 2]));
    (0..4).for_each(|side| lens.add_segment(&mut path, bin[side], bin[(side + 1) % 4]));
    vec![view.painted(Paint::dashes(theme.muted.towards(theme.page, 0.5), 0.8)), path.painted(wall)]
}

fn cut_shapes(scene: &Scene, piece: &Piece, singly: bool, labels: &mut Vec<Mark>) -> Vec<(Path, Paint, Tag)> {
    let (theme, lens, width) = (&scene.look.theme, &scene.lens, scene.line_width());
    match piece.role {
        Role::Spot { class, red } => {
            let [low, high] = piece.form.pixels(lens);
            let tone = scene.look.palette.spot_tone(class.into(), red);
            let roomy = (high[1] - low[1]).min(high[0] - low[0]) > 14.0;
            let paint = tone.spot_paint(theme, if roomy { width } else { 0.5 });
            vec![(lens.polygon(&piece.form.outline()), paint, Tag::Spot)]
        }
        Role::Lattice { parts, depth } => {
            let (paint, tag) = scene.lattice_paint(depth);
            if singly && parts * parts <= FEW_CELLS {
                cells(&piece.form, parts, lens.bar).iter().map(|cell| (lens.polygon(cell), paint, tag)).collect()
            } else {
                vec![(lattice(scene, &piece.form, parts), paint, tag)]
            }
        }
        Role::Kept { inside, cut } if piece.waits_at(scene.step) => {
            let Form::Block([_, [x, y, _]]) = piece.form else { return vec![] };
            let outline = match (inside, lens.bar) {
                (true, _) => piece.form.outline(),
                (false, true) => corners([0.0, y], [1.0, 1.0]).to_vec(),
                (false, false) => vec![[x, 0.0], [1.0, 0.0], [1.0, 1.0], [0.0, 1.0], [0.0, y], [x, y]],
            };
            let band =
                if inside { [[0.0, y], [x, 0.0]] } else { [[0.0, 1.0], [1.0, y]] }.map(|point| lens.pixel(point));
            let colour = theme.kept[usize::from(!inside)];
            let label = fitted(scene, scene.kept_label(cut), band, colour);
            labels.extend(label.map(|text| text.haloed(theme.bin).into()));
            vec![(lens.polygon(&outline), Paint::solid(colour).filled(Fill::Hatched(colour)), Tag::Kept)]
        }
        _ => vec![],
    }
}

fn cells(form: &Form, parts: u32, bar: bool) -> Vec<Vec<Xy>> {
    let columns = if bar { 1 } else { parts };
    let cell = |index: u32| match form {
        Form::Triangle(triangle) => triangle.cell(parts, index).0.to_vec(),
        Form::Block([low, high]) => {
            let along = |axis: usize, place: u32, count: u32| {
                low[axis] + (high[axis] - low[axis]) * f64::from(place) / f64::from(count)
            };
            let corner = |shift| [along(0, index % columns + shift, columns), along(1, index / columns + shift, parts)];
            corners(corner(0), corner(1)).to_vec()
        }
    };
    (0..columns * parts).map(cell).collect()
}

/// The lines between the cells.
fn lattice(scene: &Scene, form: &Form, parts: u32) -> Path {
    let mut path = Path::default();
    for share in (1..parts).map(|line| f64::from(line) / f64::from(parts)) {
        let mut add = |from, to| scene.lens.add_segment(&mut path, from, to);
        match form {
            Form::Block([low, high]) => {
                let [x, y] = [0, 1].map(|axis| low[axis] + (high[axis] - low[axis]) * share);
                add([low[0], y], [high[0], y]);
                if !scene.lens.bar {
                    add([x, low[1]], [x, high[1]]);
                }
            }
            Form::Triangle(triangle) => {
                add(triangle.point(share, 0.0), triangle.point(0.0, share));
                add(triangle.point(share, 0.0), triangle.point(share, 1.0 - share));
                add(triangle.point(0.0, share), triangle.point(1.0 - share, share));
            }
        }
    }
    path
}

/// The largest items get a mark and a label each; the rest share one mark a colour.
fn draw_items(scene: &Scene, mut items: Vec<&Piece>, marks: &mut Vec<Mark>) {
    let breadth = |piece: &Piece| {
        let [low, high] = piece.form.pixels(&scene.lens);
        (high[0] - low[0]).min(high[1] - low[1])
    };
    let most = scene.budget / 4;
    if items.len() > most {
        items.sort_by(|a, b| breadth(b).total_cmp(&breadth(a)));
    }
    let (mut bundle, mut singles) = (Bundle::default(), Vec::new());
    for (rank, piece) in items.into_iter().enumerate() {
        let (item, path) = (piece.item as usize, scene.lens.polygon(&piece.form.outline()));
        let tone = scene.tone(item);
        let paint = tone.paint(if breadth(piece) > 9.0 { scene.line_width() * 0.8 } else { 0.5 });
        if rank >= most && Some(item) != scene.newest() {
            bundle.add(&path, paint, Tag::None);
            continue;
        }
        let room = match piece.form {
            Form::Block(_) => path.extent(),
            Form::Triangle(triangle) => {
                let ([x, y], reach) = (scene.lens.pixel(triangle.centre()), breadth(piece) * 0.3);
                [[x - reach, y - reach * 0.8], [x + reach, y + reach * 0.8]]
            }
        };
        let mut parts = vec![path.painted(paint)];
        parts.extend(item_labels(scene, item, room).into_iter().map(Mark::from));
        singles.push(Mark::group([0.0, 0.0], Tag::Item(item), parts));
    }
    marks.extend(bundle.into_marks().chain(singles));
}

/// The item's label and, if there is room, a second line with its class.
fn item_labels(scene: &Scene, item: usize, room: [Xy; 2]) -> Vec<Text> {
    if room[1][1] - room[0][1] < 10.0 || room[1][0] - room[0][0] < 14.0 || !scene.lens.sees(room) {
        return vec![];
    }
    let tone = scene.tone(item);
    let halo = |text: Text| Text { halo: tone.red.then_some(tone.colour), ..text };
    let (first, second) = scene.item_label(item);
    let ink = tone.colour.contrasting();
    // Half of a rectangle's size would mislead, so its two lines come together or not at all.
    let paired = second.as_ref().is_some_and(|second| second.starts_with('×'));
    let Some(mut label) = fitted(scene, &first, room, ink) else {
        return second
            .filter(|_| !paired)
            .and_then(|second| fitted(scene, &second, room, ink))
            .map(halo)
            .into_iter()
            .collect();
    };
    let below = second.and_then(|second| fitted(scene, &second, room, ink));
    match below.filter(|_| room[1][1] - room[0][1] > label.size * 2.6 && (paired || scene.lens.size[1] >= 110.0)) {
        Some(mut below) => {
            below.size = below.size.min(label.size * if paired { 1.0 } else { 0.8 }).max(9.0);
            below.bold = paired;
            label.at[1] -= below.size * 0.55;
            below.at[1] += label.size * 0.6;
            vec![halo(label.bold()), halo(below)]
        }
        None if paired => fitted(scene, &scene.packing.run.items.get(item).label(), room, ink).into_iter().collect(),
        None => vec![halo(label.bold())],
    }
}

/// Text as large as is wanted and fits a box of pixels, unless that is too small to read.
pub fn fitted(scene: &Scene, text: &str, [low, high]: [Xy; 2], colour: Rgb) -> Option<Text> {
    let wanted = (scene.lens.size[1] * 0.085).clamp(13.0, 22.0) * scene.look.text_scale;
    let size = wanted.min((high[0] - low[0] - 4.0) / (Text::width_of(text) * 1.08)).min((high[1] - low[1]) * 0.85);
    let centre = [0, 1].map(|axis| (low[axis] + high[axis]) / 2.0);
    (size >= 8.75 && scene.lens.sees([centre, centre])).then(|| Text::new(text, centre, size, colour))
}

/// An item's outline, or a circle round it if it is too small to find.
fn ring(scene: &Scene, piece: &Piece) -> Option<Path> {
    let [low, high] = piece.form.pixels(&scene.lens);
    let tiny = high[0] - low[0] < 14.0 && high[1] - low[1] < 14.0;
    scene.lens.sees([low, high]).then(|| match tiny {
        true => Path::circle([0, 1].map(|axis| (low[axis] + high[axis]) / 2.0), 14.0),
        false => scene.lens.polygon(&piece.form.outline()),
    })
}

fn guides(scene: &Scene) -> impl Iterator<Item = Mark> {
    let mut bundle = Bundle::default();
    // The packer replays the bin to give them, and in a crowded bin they could not be told apart.
    if scene.sheet.items_at(scene.step).len() <= 300 {
        for guide in scene.packing.packer.guides(&scene.packing.run, scene.bin, scene.step) {
            let (Guide::FreeRectangle(cuboid) | Guide::Skyline(cuboid) | Guide::Cut(cuboid)) = &guide;
            let form = Form::Block(block(cuboid, Num::to_f64, [0.0, 1.0]));
            let mut path = scene.lens.polygon(&form.outline());
            let [low, high] = path.extent();
            if matches!(guide, Guide::FreeRectangle(_)) && (0..2).all(|axis| high[axis] - low[axis] > 10.0) {
                // Inset by a varying amount, so that rectangles which share an edge stay apart.
                let inset = 2.0 + ((high[0] - low[0]) / scene.lens.size[0] * 3.0).round() * scene.line_width() * 0.7;
                path = Path::rectangle(low.map(|at| at + inset), high.map(|at| at - inset));
            }
            bundle.add(&path, super::legend::guide_paint(&guide, &scene.look.theme, scene.line_width()), Tag::Guide);
        }
    }
    bundle.into_marks()
}
