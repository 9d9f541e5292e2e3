use rand::{RngExt, SeedableRng};
use rand_pcg::Pcg32;

use super::*;

/// Whether boxes with whole sides fit a bin, by trying every whole position for each in turn.
pub fn fit_by_trial(bin: &[i64], boxes: &[Vec<i64>], corners: &mut Vec<Vec<i64>>) -> bool {
    let Some(sides) = boxes.get(corners.len()) else { return true };
    let mut positions = vec![Vec::new()];
    for (side, length) in bin.iter().zip(sides) {
        let along = |start: &Vec<i64>| (0..=side - length).map(|at| [start, &[at][..]].concat()).collect::<Vec<_>>();
        positions = positions.iter().flat_map(along).collect();
    }
    positions.into_iter().any(|at| {
        let is_apart = |(other, other_sides): (&Vec<i64>, &Vec<i64>)| {
            (0..bin.len())
                .any(|axis| at[axis] + sides[axis] <= other[axis] || other[axis] + other_sides[axis] <= at[axis])
        };
        if !corners.iter().zip(boxes).all(is_apart) {
            return false;
        }
        corners.push(at);
        let rest_fit = fit_by_trial(bin, boxes, corners);
        corners.pop();
        rest_fit
    })
}

fn agrees_with_brute_force(problem: Problem, bin: &[i64], mut boxes: Vec<Vec<i64>>) {
    let capacity = Capacity { width: Num::int(bin[0]), height: Num::int(bin[1]) };
    let sides: Vec<_> = boxes.iter().map(|sides| (Num::int(sides[0]), Num::int(sides[1]))).collect();
    let found = proved(&Space::new(problem, bin.len(), capacity), &items_of(problem, &sides));

    let volume = |sides: &[i64]| sides.iter().product::<i64>();
    boxes.sort_by_key(|sides| -volume(sides));
    let fits = |set: usize| {
        let chosen: Vec<_> =
            (0..boxes.len()).filter(|item| set >> item & 1 == 1).map(|item| boxes[item].clone()).collect();
        chosen.iter().map(|sides| volume(sides)).sum::<i64>() <= volume(bin)
            && fit_by_trial(bin, &chosen, &mut Vec::new())
    };
    assert_eq!(found, fewest_bins(boxes.len(), fits));
}

fn rectangles(sides: &[(i64, i64)], denominator: i64) -> Items {
    let rectangle = |&(width, height)| Item::rectangle(Num::ratio(width, denominator), Num::ratio(height, denominator));
    sides.iter().map(rectangle).collect()
}

#[test]
fn eight_squares_that_have_the_area_of_two_bins_need_three() {
    assert_eq!(proved(&unit(Problem::Squares, 2), &list("0.6, 0.45, 0.45, 0.42, 0.41, 0.35, 0.3, 0.7")), 3);
}

#[test]
fn a_dozen_cubes_near_a_third_need_two_bins() {
    let items = list("0.476, 0.365, 0.373, 0.354, 0.32, 0.319, 0.377, 0.392, 0.383, 0.31, 0.433, 0.317");
    assert_eq!(proved(&unit(Problem::Cubes, 3), &items), 2);
}

#[test]
fn a_long_list_of_rectangles_that_all_differ_wastes_little() {
    let mut random = Pcg32::seed_from_u64(1);
    let mut side = || random.random_range(1..=1_000_000);
    let sides: Vec<_> = (0..20_000).map(|_| (side(), side())).collect();
    let optimum = checked(&unit(Problem::Rectangles, 2), &rectangles(&sides, 1_000_000), Duration::ZERO);
    assert!(optimum.high * 100 <= optimum.low * 104, "from {} to {}", optimum.low, optimum.high);
}

#[test]
fn a_pinwheel_needs_one_bin() {
    let items = rectangles(&[(3, 2), (3, 2), (2, 3), (2, 3), (1, 1)], 5);
    assert_eq!(proved(&unit(Problem::Rectangles, 2), &items), 1);
}

#[test]
fn an_epsilon_decides_a_fit() {
    for dims in [2, 3, 10] {
        let space = unit(Problem::Cubes, dims);
        assert_eq!(proved(&space, &list("0.6+e, 0.4-e, 0.4-e, 0.4-e")), 1);
        assert_eq!(proved(&space, &list("0.6+2e, 0.4-e")), 2);
    }
}

#[test]
fn a_tie_between_rounded_sides_is_a_fit() {
    let (third, hair) = (Num::ratio(1, 3), Num::literal("1e-40"));
    let items = [&third + &hair, &third * 2 - &hair].into_iter().map(Item::new).collect();
    assert_eq!(proved(&unit(Problem::Squares, 2), &items), 1);
}

#[test]
fn dual_feasible_functions_beat_volume_and_counts() {
    // No square of 0.35 fits beside one of 0.7, and at most four share a bin.
    let items = list(&["0.7, 0.35, 0.35, 0.35, 0.35"; 1000].join(","));
    let optimum = checked(&unit(Problem::Squares, 2), &items, Duration::ZERO);
    assert_eq!((optimum.low, optimum.high), (2000, 2000));
}

proptest! {
    #![proptest_config(seeded(200))]

    #[test]
    fn squares_agree_with_brute_force(height in 7..=10i64, sides in prop::collection::vec(2..=6i64, 1..10)) {
        agrees_with_brute_force(Problem::Squares, &[9, height], sides.iter().map(|&side| vec![side; 2]).collect());
    }

    #[test]
    fn rectangles_agree_with_brute_force(sides in prop::collection::vec(prop::collection::vec(1..=6i64, 2), 1..9)) {
        agrees_with_brute_force(Problem::Rectangles, &[7, 6], sides);
    }

    #[test]
    fn cubes_agree_with_brute_force(sides in prop::collection::vec(2..=4i64, 1..10)) {
        agrees_with_brute_force(Problem::Cubes, &[5; 3], sides.iter().map(|&side| vec![side; 3]).collect());
    }

    #[test]
    fn a_dozen_rectangles_are_proved(sides in prop::collection::vec((100..700i64, 100..700i64), 12)) {
        proved(&unit(Problem::Rectangles, 2), &rectangles(&sides, 1000));
    }
}
