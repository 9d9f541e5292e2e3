//! Each example shows what its algorithm is about.

use super::*;
use crate::input::{example_items, parse_link};
use crate::model::validator::validate;
use crate::model::{Colour, Cuboid, Reason};
use crate::packers::Guide;

fn example(problem: Problem, id: &str) -> Packing {
    let setup = parse_link(&format!("problem={}&algorithm={id}", problem.id())).unwrap().setup;
    pack(&setup, example_items(&setup.resolve().unwrap()).unwrap().iter())
}

#[test]
fn every_example_is_short_and_lights_each_branch_of_its_rule() {
    use Reason::*;
    for (entry, setup) in every_setup() {
        let run = example(setup.problem, entry.id).run;
        assert_eq!(validate(&run), Ok(()));
        assert!((12..=22).contains(&run.len()) && (2..=10).contains(&run.bin_count()), "{setup:?}");
        let branches: &[Reason] = match (entry.id, setup.problem) {
            ("harmonic", Problem::Line) => &[NoSpot, FreeSpot, NoRoom, Fits],
            ("extended-harmonic", _) => &[NoSpot, FreeSpot, Joins, NoSubBin],
            ("super-harmonic-product", _) => &[NoSpot, FreeSpot, Joins, OnShelf],
            ("harmonic-grid", _) => &[NoSubBin, SplitSubBin, FreeSubBin],
            ("harmonic-match", _) => &[NoSpot, FreeSpot, Joins],
            ("profile", _) => &[NoSpot, FreeSpot, NoRoom, Fits],
            (id, Problem::Line) if id.ends_with("harmonic") => &[NoSpot, FreeSpot, Joins],
            ("harmonic", _) => &[NoSpot, FreeSpot, NoSubBin, SplitSubBin, FreeSubBin],
            ("modified-harmonic", _) => &[NoSpot, FreeSpot, Joins, NoSubBin, SplitSubBin, FreeSubBin],
            ("rounded", _) => &[NoSpot, NoSubBin, SplitSubBin, FreeSubBin],
            ("shelf-next-fit" | "shelf-first-fit" | "harmonic-product", _) => &[NoRoom, NewShelf, OnShelf],
            _ => &[NoRoom, Fits],
        };
        for branch in branches {
            assert!((0..run.len()).any(|item| run.step(item).reason == *branch), "no {branch:?}: {setup:?}");
        }
    }
}

#[test]
fn algorithms_that_share_an_example_pack_it_differently() {
    let shared = [
        (Problem::Line, ["next-fit", "first-fit", "best-fit", "worst-fit"].as_slice()),
        (Problem::Rectangles, &["shelf-next-fit", "shelf-first-fit", "max-rects", "skyline", "guillotine"]),
    ];
    for (problem, ids) in shared {
        let picture = |run: Run| bins(&run).map(|bin| run.placed_in(bin).collect()).collect::<Vec<Vec<_>>>();
        let pictures: Vec<_> = ids.iter().map(|id| picture(example(problem, id).run)).collect();
        (0..ids.len()).for_each(|index| assert!(!pictures[..index].contains(&pictures[index]), "{}", ids[index]));
    }
}

#[test]
fn a_red_bin_takes_a_1a_in_the_examples_of_modified_harmonic() {
    for (problem, reds) in [(Problem::Squares, ["2a"].as_slice()), (Problem::Cubes, &["2a", "3"])] {
        let packing = example(problem, "modified-harmonic");
        let (run, name) = (&packing.run, |item| packing.class_of(item).unwrap().name.as_str());
        let openers = (0..run.len()).filter(|&item| name(item) == "1a").map(|item| run.opened_by(run.step(item).bin));
        let red_openers: Vec<_> =
            openers.filter(|&item| run.step(item).colour == Some(Colour::Red)).map(name).collect();
        assert_eq!(red_openers, reds);
    }
}

#[test]
fn revised_first_fit_sets_its_sixth_b2_beside_an_a() {
    let packing = example(Problem::Line, "revised-first-fit");
    let (run, name) = (&packing.run, |item| packing.class_of(item).unwrap().name.as_str());
    let sixth = (0..run.len()).filter(|&item| name(item) == "B2").nth(5).unwrap();
    assert!(run.items_in(run.step(sixth).bin).map(name).eq(["B2", "A"]));
}

#[test]
fn guides_show_the_working_of_a_bin() {
    let block = |tenths: [i64; 4]| {
        let [x, y, width, height] = tenths.map(|length| Num::decimal(length, 1));
        Cuboid::rectangle(x, y, width, height)
    };
    let (free, cut, sky) = (Guide::FreeRectangle, Guide::Cut, Guide::Skyline);
    let expected = [
        ("max-rects", vec![free(block([6, 0, 4, 10])), free(block([0, 3, 10, 7]))]),
        ("skyline", vec![sky(block([0, 3, 6, 0])), sky(block([6, 0, 0, 3])), sky(block([6, 0, 4, 0]))]),
        (
            "guillotine",
            vec![
                free(block([0, 3, 10, 7])),
                free(block([6, 0, 4, 3])),
                cut(block([6, 0, 0, 3])),
                cut(block([0, 3, 10, 0])),
            ],
        ),
    ];
    for (id, guides) in expected {
        let packing = pack_text(&Setup::new(Problem::Rectangles, id), "0.6x0.3, 0.2x0.2");
        assert_eq!(packing.packer.guides(&packing.run, 0, 1), guides, "{id}");
    }
}
