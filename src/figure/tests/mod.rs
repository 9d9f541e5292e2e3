//! Pictures are held to what they must show.

mod crowds;
mod marks;
mod motion;
mod sizes;
mod working;

use std::rc::Rc;

use super::camera::View;
use super::hiding::{back_to_front, ranks};
use super::piece::{Block, Form, Role};
use super::shape_builder::Builder;
use super::*;
use crate::catalog::algorithms;
use crate::input::parse_link;
use crate::model::Progress;
use crate::packers::Packing;

fn packing(link: &str) -> Packing {
    let (resolved, quiet) = (parse_link(link).unwrap().setup.resolve().unwrap(), Progress::default());
    resolved.pack(&resolved.feed(&quiet).unwrap(), &quiet).unwrap()
}

/// The canvas of a window of 1280×720.
const CANVAS: Xy = [880.0, 560.0];

/// The link of each packer's own example, for each of its problems.
fn examples() -> impl Iterator<Item = String> {
    algorithms().flat_map(|entry| {
        entry.problems.iter().map(|problem| format!("problem={}&algorithm={}", problem.id(), entry.id))
    })
}

/// A packing, drawn as the page draws it.
struct Stage {
    gallery: Gallery,
    look: Look,
}

impl Stage {
    fn new(link: &str) -> Self {
        let packing = Rc::new(packing(link));
        let look = Look::new(Theme::LIGHT, Rc::new(Palette::new(packing.packer.as_ref(), &[])));
        Self { gallery: Gallery::new(packing, Projection::default()), look }
    }

    fn run(&self) -> &crate::model::Run {
        &self.gallery.packing.run
    }

    fn grid(&self, step: usize) -> Grid {
        Grid::new(&self.run().space, self.run().bins_at(step), CANVAS, &self.look)
    }

    /// A mark for each bin.
    fn tiles(&self, step: usize, moment: Option<&Moment>) -> Vec<Mark> {
        let (count, look) = (self.run().bins_at(step), Look { moment: moment.cloned(), ..self.look.clone() });
        let frame = self.grid(step).frame(count);
        let tiles = (0..count as u32).map(|bin| self.gallery.tile(Entry::single(bin), step, &frame, &look)).collect();
        assert!(self.gallery.finish_picture());
        tiles
    }

    fn overlay(&self, moment: &Moment) -> Vec<Mark> {
        let grid = self.grid(moment.item + 1);
        super::motion::overlay(&self.gallery, moment, &grid, &|bin| Some(bin as usize), &self.look)
    }

    /// Each beat of an item's step, at one time within it.
    fn moments(&self, item: usize, time: f64) -> Vec<Moment> {
        let beats: Rc<[_]> = self.gallery.packing.beats(item).into();
        (0..beats.len()).map(|beat| Moment { item, beats: Rc::clone(&beats), beat, time }).collect()
    }
}

/// Every shape and text, each with the tag that is nearest to it.
fn leaves(marks: &[Mark], outer: Tag) -> Vec<(&Mark, Tag)> {
    let nearest = |tag: Tag| if tag == Tag::None { outer } else { tag };
    let mut found = Vec::new();
    for mark in marks {
        match mark {
            Mark::Shape { tag, .. } => found.push((mark, nearest(*tag))),
            Mark::Text(_) => found.push((mark, outer)),
            Mark::Group { tag, marks, .. } => found.extend(leaves(marks, nearest(*tag))),
        }
    }
    found
}

fn paths(marks: &[Mark], wanted: Tag) -> Vec<&Path> {
    let found = leaves(marks, Tag::None).into_iter().filter(|(_, tag)| *tag == wanted);
    found.filter_map(|(mark, _)| if let Mark::Shape { path, .. } = mark { Some(path) } else { None }).collect()
}

fn texts(marks: &[Mark]) -> Vec<&Text> {
    let found = leaves(marks, Tag::None).into_iter();
    found.filter_map(|(mark, _)| if let Mark::Text(text) = mark { Some(text) } else { None }).collect()
}

fn blocks(packing: &Packing, bin: u32, projection: Projection) -> Vec<Block> {
    let mut allowance = usize::MAX;
    let shapes = Builder::new(Rc::new(packing.clone()), bin, projection).advance(&mut allowance).unwrap();
    let items = shapes.pieces.iter().filter(|piece| piece.role == Role::Item);
    items.filter_map(|piece| if let Form::Block(block) = piece.form { Some(block) } else { None }).collect()
}

/// How far towards the eye a ray leaves a box, if it meets it.
fn hit([low, high]: &Block, from: [f64; 3], eye: [f64; 3]) -> Option<f64> {
    let spans = (0..3).map(|axis| [low[axis], high[axis]].map(|wall| (wall - from[axis]) / eye[axis]));
    let (enter, leave) =
        spans.fold((f64::MIN, f64::MAX), |(enter, leave), [a, b]| (enter.max(a.min(b)), leave.min(a.max(b))));
    (enter + 1e-9 < leave).then_some(leave)
}

#[test]
fn whatever_is_painted_last_is_nearest_to_the_eye() {
    let scenes = [
        ("problem=cubes&items=0.6,0.35*46", 0),
        ("problem=cubes&items=0.6,0.3*108", 0),
        ("problem=cubes&algorithm=rounded&items=0.45,0.2,0.11,0.24*3,0.06*9,0.5,0.12*5", 0),
        ("problem=cubes&algorithm=opt&sequence=halving&levels=2&n=1", 0),
    ];
    for (link, bin) in scenes {
        let blocks = blocks(&packing(link), bin, Projection::default());
        assert!(blocks.len() > 1, "{link}");
        for (turn, tilt) in [(32.0, 24.0), (-140.0, 50.0), (100.0, -35.0), (-10.0, 5.0)] {
            let eye = View::new(&Camera { turn, tilt, ..Camera::default() }).eye;
            let ordered: Vec<Block> = back_to_front(&blocks, eye).into_iter().map(|index| blocks[index]).collect();
            let ranks = ranks(&ordered, eye);
            for ray in 0..1000 {
                let from = [ray % 10, ray / 10 % 10, ray / 100].map(|place| f64::from(place) / 10.0 + 0.037);
                let met: Vec<_> = ordered
                    .iter()
                    .zip(&ranks)
                    .filter_map(|(block, rank)| Some((hit(block, from, eye)?, rank)))
                    .collect();
                assert!(met.windows(2).all(|pair| pair[0].0 < pair[1].0 && pair[0].1 < pair[1].1), "{link} at {turn}°");
            }
        }
    }
}

#[test]
fn an_enlarged_epsilon_shows_why_a_fourth_item_does_not_fit() {
    let bars = blocks(&packing("items=1/4+e*3"), 0, Projection { exaggerate: true, ..Projection::default() });
    let (height, room) = (bars[0][1][1], 1.0 - bars[2][1][1]);
    assert!(height > room + 0.05 && room > 0.0, "{height} against {room}");
    assert!(bars.windows(2).all(|pair| pair[0][1][1] == pair[1][0][1]));
}

#[test]
fn a_slice_shows_only_the_items_that_it_meets() {
    let packing = packing("problem=cubes&d=4&algorithm=harmonic&items=0.4*6");
    let seen = |axes, depth| blocks(&packing, 0, Projection { axes, depth, exaggerate: false }).len();
    assert_eq!([seen([0, 1], 0.0), seen([2, 3], 0.0), seen([0, 1], 0.45)], [4, 2, 0]);
}

#[test]
fn equal_bins_fold_at_any_step() {
    let gallery = Gallery::new(Rc::new(packing("items=0.4*10,0.7*3")), Projection::default());
    let copies = |step| {
        let roster = gallery.roster(step, true);
        (0..roster.len()).map(|index| roster.get(index).copies.unwrap()).collect::<Vec<_>>()
    };
    assert_eq!([copies(13), copies(7), copies(12)], [vec![5, 3], vec![3, 1], vec![5, 2]]);
}

#[test]
fn a_picture_shows_its_own_step() {
    let packing = packing("problem=squares&items=0.35*6,0.6");
    let count = |step, mark| run_svg(&packing, step).matches(mark).count();
    assert_eq!(
        [count(6, "data-item"), count(6, "data-kept"), count(7, "data-item"), count(7, "data-kept")],
        [6, 1, 7, 0]
    );
}

#[test]
fn crowded_bins_take_few_marks() {
    for link in [
        "items=1e-5*50000",
        "problem=squares&items=0.002*50000",
        "problem=cubes&items=0.02*20000",
        "problem=triangles&items=0.003*20000",
    ] {
        let packing = packing(link);
        let nodes = run_svg(&packing, packing.run.len()).matches('<').count();
        assert!((10..5000).contains(&nodes), "{link}: {nodes}");
    }
}

#[test]
fn every_bin_of_a_grid_is_in_its_room_and_is_found_again() {
    let space = packing("problem=squares").run.space;
    for count in [1, 2, 7, 30, 1000] {
        let grid = Grid::new(&space, count, [700.0, 400.0], &Look::new(Theme::LIGHT, Rc::new(Palette::plain(&[]))));
        assert_eq!(grid.bottom() <= 401.0, count < 30, "{count}");
        for index in 0..count {
            let [x, y] = grid.corner(index);
            assert!(x >= 0.0 && x + grid.bin[0] <= 700.0 && grid.between(y, y + 1.0).contains(&index));
            assert_eq!(grid.locate([x + 3.0, y + 5.0]), (index, [3.0, 5.0]));
        }
    }
}

#[test]
fn text_stays_text() {
    let marks = vec![Text::new("<b>&\\input{x}%\u{1}", [0.0; 2], 10.0, Rgb::BLACK).into()];
    assert!(svg::fragment(&marks).contains(">&lt;b&gt;&amp;\\input{x}% </text>"));
    let drawing = Drawing { size: [10.0; 2], title: String::new(), marks };
    assert!(tikz::picture(&drawing).contains("{$<$b$>$\\&\\textbackslash{}input\\{x\\}\\%?}"));
}
