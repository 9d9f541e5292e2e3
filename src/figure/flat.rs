//! Draws the inside of a bar, a square bin or a slice.

use super::cutting::{cut_lines, newest_splits};
use super::drawing::{Bundle, centre, corners, extent};
use super::piece::{Form, Piece, Role};
use super::scene::Scene;
use super::{Fill, Mark, Paint, Path, Rgb, Tag, Xy, guides, standing};
use crate::model::Layout;

/// A lattice of at most this many cells has a mark for each.
const FEW_CELLS: u32 = 81;
/// How much of the other items shows, in the bin that holds the chosen one.
const UNCHOSEN_OPACITY: f64 = 0.45;

pub fn draw(scene: &Scene) -> Vec<Mark> {
    let theme = &scene.look.theme;
    let detail = scene.shapes.details.advance(scene.lens, &scene.shapes.pieces, scene.allowance);
    let pieces = detail.shown.iter().map(|&index| &scene.shapes.pieces[index as usize]);
    let (items, cuts): (Vec<&Piece>, Vec<&Piece>) =
        pieces.filter(|piece| scene.shows(piece)).partition(|piece| piece.role == Role::Item);
    let mut marks = vec![Path::rectangle([0.0; 2], scene.lens.size).painted(scene.look.floor_paint())];
    marks.extend(draw_cuts(scene, &cuts));
    marks.extend(newest_splits(scene));
    if let Some(sample) = detail.sample {
        let (colour, step) = (scene.tone(sample).colour, scene.settled_step());
        marks.push(detail.grains(step, false).painted(Paint::solid(colour.towards(theme.bin, 0.55))));
        marks.push(detail.grains(step, true).painted(Paint::solid(colour.towards(Rgb::BLACK, 0.12))));
    }
    match scene.chosen_piece() {
        Some(chosen) => {
            let (own, others) = items.into_iter().partition(|piece| piece.item == chosen.item);
            marks.push(Mark::faded(UNCHOSEN_OPACITY, draw_items(scene, others)));
            marks.extend(draw_items(scene, own));
        }
        None => marks.extend(draw_items(scene, items)),
    }
    marks.extend(guides::inside(scene));
    marks.extend(walls(scene));
    let ring = |(piece, paint, tag)| Some(ring(scene, piece, tag)?.tagged(paint, tag));
    marks.extend(scene.rings().into_iter().filter_map(ring));
    marks
}

/// The bin's own walls. Where a zoom cuts them off, the edge of the view is only a faint line.
fn walls(scene: &Scene) -> Vec<Mark> {
    let (theme, lens) = (&scene.look.theme, &scene.lens);
    let (view, wall) = (Path::rectangle([0.0; 2], lens.size), Paint::line(theme.ink, scene.wall_width()));
    if lens.window.zoom == 1.0 {
        return vec![view.painted(wall)];
    }
    let (mut path, bin) = (Path::default(), corners([0.0; 2], [1.0; 2]));
    (0..4).for_each(|side| lens.add_segment(&mut path, bin[side], bin[(side + 1) % 4]));
    vec![view.painted(Paint::line(theme.faint, 1.0)), path.painted(wall)]
}

/// Spots, sub-bins and kept space. Each has a mark of its own if the budget allows.
fn draw_cuts(scene: &Scene, cuts: &[&Piece]) -> Vec<Mark> {
    let cell_count = |piece: &&Piece| match piece.role {
        Role::Lattice { parts, .. } if parts[0] * parts[1] <= FEW_CELLS => (parts[0] * parts[1]) as usize,
        _ => 1,
    };
    let singly = scene.lens.size[1] >= 110.0 && cuts.iter().map(cell_count).sum::<usize>() <= scene.budget / 3;
    let (mut marks, mut bundle, mut names) = (Vec::new(), Bundle::default(), Vec::new());
    for piece in cuts {
        let shapes = match piece.role {
            Role::Strip { class, red } if !scene.still_waits(piece) => vec![started_strip(scene, piece, class, red)],
            Role::Spot { class, red } | Role::Strip { class, red } => vec![spot(scene, piece, class, red)],
            Role::Lattice { parts, depth } => lattice(scene, piece, parts, depth, singly),
            Role::Kept { inside } if scene.still_waits(piece) => {
                names.extend(kept_space(scene, piece, inside));
                continue;
            }
            _ => continue,
        };
        for (path, paint, tag) in shapes {
            if singly { marks.push(path.tagged(paint, tag)) } else { bundle.add(&path, paint, tag) }
        }
    }
    marks.into_iter().chain(bundle.into_marks()).chain(names).collect()
}

/// A dashed spot. While it is being reserved it grows: a shelf or column along its length, any other from its middle.
fn spot(scene: &Scene, piece: &Piece, class: u16, red: bool) -> (Path, Paint, Tag) {
    let (lens, grown) = (&scene.lens, scene.presence(piece));
    let [low, high] = piece.form.pixels(lens);
    let (width, height) = (high[0] - low[0], high[1] - low[1]);
    let roomy = width.min(height) > 14.0;
    let paint =
        scene.spot_tone(class, red).spot_paint(&scene.look.theme, if roomy { scene.line_width() * 0.9 } else { 0.5 });

    // A little inset keeps the dashes of neighbours, and the bin's wall, from running together.
    let inset = if roomy { scene.line_width() * 2.4 } else { 0.0 };
    let mut outline = piece.form.outline();
    let mut anchor = [0, 1].map(|axis| outline.iter().map(|point| point[axis]).sum::<f64>() / outline.len() as f64);
    let inset = if outline.len() == 3 { inset * 2.0 } else { inset };
    let scale = |outline: &mut [Xy], anchor: Xy, factors: Xy| {
        for point in outline {
            *point = [0, 1].map(|axis| anchor[axis] + (point[axis] - anchor[axis]) * factors[axis]);
        }
    };
    if roomy {
        scale(&mut outline, anchor, [1.0 - inset / width, 1.0 - inset / height]);
    }
    if grown >= 1.0 {
        return (lens.polygon(&outline), paint, Tag::Spot);
    }
    let (mut factors, mut tag) = ([grown; 2], Tag::Spot);
    if matches!(scene.run().layout_of(piece.cut), Layout::Box(_)) {
        factors[scene.packing.packer.class_axis()] = 1.0;
        (anchor, tag) = (extent(&outline)[0], Tag::Cutting);
    }
    scale(&mut outline, anchor, factors);
    (lens.polygon(&outline), paint, tag)
}

/// A column or a row that has been started, tinted from end to end.
fn started_strip(scene: &Scene, piece: &Piece, class: u16, red: bool) -> (Path, Paint, Tag) {
    let ground = scene.look.theme.bin;
    let tint = Fill::Solid(ground.towards(scene.spot_tone(class, red).colour, 0.4));
    (scene.lens.polygon(&piece.form.outline()), Paint::line(ground, scene.line_width()).filled(tint), Tag::None)
}

fn lattice(scene: &Scene, piece: &Piece, parts: [u32; 2], depth: Option<u16>, singly: bool) -> Vec<(Path, Paint, Tag)> {
    let ((paint, tag), grown) = (scene.lattice_paint(depth), scene.presence(piece));
    if grown < 1.0 && depth.is_some() {
        // A split that is under way is drawn with the newest item's.
        Vec::new()
    } else if singly && parts[0] * parts[1] <= FEW_CELLS {
        cells(&piece.form, parts, scene.lens.bar).iter().map(|cell| (scene.lens.polygon(cell), paint, tag)).collect()
    } else {
        vec![(cut_lines(scene, &piece.form, parts, grown), paint, tag)]
    }
}

/// Hatched space with its name. It is the piece's corner of the bin if `inside`, and else all the rest.
fn kept_space(scene: &Scene, piece: &Piece, inside: bool) -> Option<Mark> {
    let Form::Block([_, [x, y, _]]) = piece.form else { return None };
    let lens = &scene.lens;
    let outline = match (inside, lens.bar) {
        (true, _) => piece.form.outline(),
        (false, true) => corners([0.0, y], [1.0, 1.0]).to_vec(),
        (false, false) => vec![[x, 0.0], [1.0, 0.0], [1.0, 1.0], [0.0, 1.0], [0.0, y], [x, y]],
    };
    let band = match inside {
        true => [[0.0, y], [x, 0.0]],
        false if y < 1.0 => [[0.0, 1.0], [1.0, y]],
        false => [[x, 1.0], [1.0, 0.0]],
    };
    let band = band.map(|point| lens.pixel(point));
    let colour = scene.look.theme.kept[usize::from(!inside)];
    let mut marks = vec![lens.polygon(&outline).tagged(Paint::solid(colour).filled(Fill::Hatched(colour)), Tag::Kept)];
    marks.extend(scene.kept_label(piece.cut, band, colour).map(Mark::from));
    Some(Mark::faded(scene.presence(piece), marks))
}

fn cells(form: &Form, [across, rows]: [u32; 2], bar: bool) -> Vec<Vec<Xy>> {
    let columns = if bar { 1 } else { across };
    let cell = |index: u32| match form {
        Form::Triangle(triangle) => triangle.cell(rows, index).0.to_vec(),
        Form::Block([low, high]) => {
            let along = |axis: usize, place: u32, count: u32| {
                low[axis] + (high[axis] - low[axis]) * f64::from(place) / f64::from(count)
            };
            let corner = |shift| [along(0, index % columns + shift, columns), along(1, index / columns + shift, rows)];
            corners(corner(0), corner(1)).to_vec()
        }
    };
    (0..columns * rows).map(cell).collect()
}

/// The largest items get a mark and a label each; the rest share one mark a colour.
fn draw_items(scene: &Scene, mut items: Vec<&Piece>) -> Vec<Mark> {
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
        // A seam of the bin's colour parts large items. It would swallow small ones.
        let seam = Paint::line(scene.look.theme.bin, scene.line_width() * 0.9).filled(tone.fill());
        let paint = if breadth(piece) > 7.0 { seam } else { tone.paint(0.5) };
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
        parts.extend(standing::on_item(scene, item, room, scene.item_label(item, tone, room)));
        singles.push(Mark::group([0.0, 0.0], Tag::Item(item), parts));
    }
    bundle.into_marks().chain(singles).collect()
}

/// An item's outline. A chosen item that is too small to find gets a circle round it, and so does the newest.
fn ring(scene: &Scene, piece: &Piece, tag: Tag) -> Option<Path> {
    let [low, high] = piece.form.pixels(&scene.lens);
    let least = if tag == Tag::Chosen { 22.0 } else { 8.0 };
    let tiny = high[0] - low[0] < least && high[1] - low[1] < least;
    scene.lens.sees([low, high]).then(|| match tiny {
        true => Path::circle(centre([low, high]), least),
        false => scene.lens.polygon(&piece.form.outline()),
    })
}
