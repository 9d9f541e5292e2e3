//! The heuristics and bounds settle most sets before the search of one bin starts, so it is tested here by itself.

use std::time::Duration;

use proptest::prelude::*;

use super::shapes::{Boxes, Sides, side_along};
use super::{dual_feasible, one_bin, scales};
use crate::model::Progress;
use crate::model::testing::seeded;
use crate::optimum::Outcome;
use crate::optimum::clock::Clock;
use crate::optimum::tests::boxes::fit_by_trial;

fn agrees_with_trial(dims: usize, capacity: Sides, mut sides: Vec<Sides>) {
    sides.sort_by_key(|&[width, height]| (-width * height, width));
    let boxes = Boxes { dims, capacity, sides };
    let along_axes = |sides: &Sides| (0..dims).map(|axis| sides[side_along(axis)]).collect::<Vec<_>>();
    let (bin, lengths) = (along_axes(&capacity), boxes.sides.iter().map(along_axes).collect::<Vec<_>>());

    let progress = Progress::default();
    let clock = Clock::start(Duration::MAX, &progress);
    match one_bin::pack(&boxes, &mut clock.budget(usize::MAX)) {
        Outcome::Packed(corners) => {
            let span = |item: usize, axis: usize| {
                let start = corners[item * dims + axis];
                start..start + lengths[item][axis]
            };
            let is_before = |a, b| (0..dims).any(|axis| span(a, axis).end <= span(b, axis).start);
            for item in 0..boxes.len() {
                assert!((0..dims).all(|axis| span(item, axis).start >= 0 && span(item, axis).end <= bin[axis]));
                assert!((0..item).all(|other| is_before(item, other) || is_before(other, item)));
            }
            assert_eq!(dual_feasible::bound(&boxes), 1);
            assert!(!scales::overflow_a_bin(&boxes, 0, &clock));
        }
        Outcome::Impossible => assert!(!fit_by_trial(&bin, &lengths, &mut Vec::new())),
        Outcome::Unsettled => panic!("the search had no limit"),
    }
}

proptest! {
    #![proptest_config(seeded(300))]

    #[test]
    fn rectangles_in_one_bin(sides in prop::collection::vec([1..=4i64, 1..=4i64], 4..8)) {
        agrees_with_trial(2, [6, 5], sides);
    }

    #[test]
    fn squares_in_one_bin(sides in prop::collection::vec(2..=5i64, 4..8)) {
        agrees_with_trial(2, [9, 9], sides.into_iter().map(|side| [side; 2]).collect());
    }

    #[test]
    fn cubes_in_one_bin(sides in prop::collection::vec(3..=4i64, 2..6)) {
        agrees_with_trial(3, [7, 7], sides.into_iter().map(|side| [side; 2]).collect());
    }
}
