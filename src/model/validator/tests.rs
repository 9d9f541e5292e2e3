//! The validator catches each kind of fault.

use std::rc::Rc;

use proptest::prelude::*;

use super::*;
use crate::model::testing::seeded;
use crate::model::{Capacity, Cuboid, CutKind, Item, Reason, Site, Space, Spot, Step, Triangle};
use crate::number::Num;

/// A run of these sizes with one bin open, and nothing placed.
fn start(problem: Problem, sizes: &[&str]) -> Run {
    let items = sizes.iter().map(|size| Item::new(Num::literal(size))).collect();
    let mut run = Run::new(Space::new(problem, 3, Capacity::UNIT), Rc::new(items));
    run.bins_mut().open();
    run
}

fn put(run: &mut Run, site: Site) {
    run.record(Step::new(0, site, Reason::Given));
}

fn put_at(run: &mut Run, corner: [&str; 2]) {
    let site = run.bins_mut().site_at(corner.map(Num::literal));
    put(run, site);
}

fn cut(run: &mut Run, kind: CutKind, bin: BinId, layout: Layout) -> u32 {
    let layout = run.bins_mut().add_layout(layout);
    run.bins_mut().add_cut(kind, bin, None, layout, 0)
}

fn verdict(run: &Run) -> String {
    validate(run).map_or_else(|error| error.to_string(), |()| "valid".into())
}

#[test]
fn boxes_may_touch_but_not_overlap_or_stick_out_by_epsilon() {
    let second_at = |corner| {
        let mut run = start(Problem::Squares, &["1/2", "1/2"]);
        put_at(&mut run, ["0", "0"]);
        put_at(&mut run, corner);
        verdict(&run)
    };
    assert_eq!(second_at(["1/2", "1/4"]), "valid");
    assert_eq!(second_at(["1/2-e", "1/4"]), "bin 1: item 2 overlaps item 1");
    assert_eq!(second_at(["1/2+e", "1/4"]), "bin 1: item 2 sticks out of the bin");
    assert_eq!(second_at(["1/2", "-1/4"]), "bin 1: item 2 sticks out of the bin");
}

#[test]
fn triangles_are_checked_to_the_tolerance() {
    let with_second = |shift: f64, side: f64| {
        let mut run = start(Problem::Triangles, &["0.4", "0.4"]);
        let rise = 0.4 / 12f64.sqrt();
        // Base to base, they make a rhombus.
        for triangle in
            [Triangle::around([0.5, 0.5 + rise], 0.4, 90.0), Triangle::around([0.5, 0.5 - rise + shift], side, 270.0)]
        {
            let site = run.bins_mut().site_of_triangle(triangle);
            put(&mut run, site);
        }
        verdict(&run)
    };
    assert_eq!(with_second(1e-10, 0.4), "valid");
    assert_eq!(with_second(1e-8, 0.4), "bin 1: item 2 overlaps item 1");
    assert_eq!(with_second(-0.2, 0.4), "bin 1: item 2 sticks out of the bin");
    assert_eq!(with_second(0.0, 0.399), "bin 1: item 2 does not have its own size and shape");
}

#[test]
fn an_item_stays_in_a_spot_of_its_own_bin() {
    let in_spot = |problem, size, bin, index| {
        let mut run = start(problem, &[size]);
        let layout = match problem {
            Problem::Triangles => Layout::Triangles(vec![Triangle::around([0.5, 0.5], 0.5, 90.0)]),
            _ => Layout::Cells(2),
        };
        if bin > 0 {
            run.bins_mut().open();
        }
        let cut = cut(&mut run, CutKind::Reserve, bin, layout);
        put(&mut run, Site::Spot(Spot { cut, index }));
        verdict(&run)
    };
    for problem in [Problem::Cubes, Problem::Triangles] {
        assert_eq!(in_spot(problem, "1/2", 0, 0), "valid");
        assert_eq!(in_spot(problem, "0.500001", 0, 0), "bin 1: item 1 sticks out of its spot");
        assert_eq!(in_spot(problem, "1/2", 1, 0), "bin 1: item 1 is in a spot that the bin does not have");
    }
    assert_eq!(in_spot(Problem::Cubes, "1/2", 0, 8), "bin 1: item 1 is in a spot that the bin does not have");
}

#[test]
fn a_closed_bin_gets_nothing_and_an_open_one_something() {
    let mut run = start(Problem::Line, &["0.1", "0.1"]);
    assert_eq!(verdict(&run), "bin 1: it was opened and has no item");
    run.bins_mut().close(0);
    put(&mut run, Site::Stacked);
    assert_eq!(verdict(&run), "valid");
    put(&mut run, Site::Stacked);
    assert_eq!(verdict(&run), "bin 1: item 2 came after the bin had closed");
}

#[test]
fn kept_space_stays_empty_until_it_is_reserved() {
    let with_item = |inside, corner, reserved: bool| {
        let mut run = start(Problem::Squares, &["0.3"]);
        cut(
            &mut run,
            CutKind::Keep,
            0,
            Layout::Kept { corner: Num::literal("0.6"), axis: None, inside, label: "for 1a".into() },
        );
        if reserved {
            cut(&mut run, CutKind::Reserve, 0, Layout::Cells(1));
        }
        put_at(&mut run, corner);
        verdict(&run)
    };
    assert_eq!([with_item(true, ["0.6", "0"], false), with_item(false, ["0.3", "0"], false)], ["valid"; 2]);
    for inside in [true, false] {
        assert_eq!(with_item(inside, ["0.5", "0"], false), "bin 1: item 1 lies in the space kept for 1a");
        assert_eq!(with_item(inside, ["0.5", "0"], true), "valid");
    }
}

proptest! {
    #![proptest_config(seeded(20))]

    /// Boxes are added while they fit; each one that does not is the bin's only fault.
    #[test]
    fn the_search_finds_what_trying_every_pair_finds(boxes in prop::collection::vec([0..40i64, 0..40, 1..9, 1..9], 120)) {
        let mut placed: Vec<Placed> = Vec::new();
        for (item, lengths) in boxes.into_iter().enumerate() {
            let [x, y, width, height] = lengths.map(Num::int);
            let region = Region::Cuboid(Cuboid::rectangle(x, y, width, height));
            let clashes = placed.iter().any(|other| overlaps(&other.region, &region));
            placed.push(Placed { item, region, spot: None });
            prop_assert_eq!(pairs::first_overlap(&placed).is_some(), clashes);
            placed.truncate(placed.len() - usize::from(clashes));
        }
    }
}
