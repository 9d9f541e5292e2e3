//! What the tests of every problem share, and the promises that hold for them all.

pub mod boxes;
mod line;

use std::cell::Cell;
use std::rc::Rc;
use std::time::Duration;

use proptest::prelude::*;

use super::{Optimum, at_once, find};
use crate::bounds::SimpleBound;
use crate::model::testing::seeded;
use crate::model::validator::validate;
use crate::model::{Capacity, Item, Items, Problem, Progress, Run, Space};
use crate::number::Num;
use crate::packers::{Fit, FreeFit, Given, Greedy, Harmonic, Method, Packer};
use crate::simulation::Simulation;

/// Far more than any test needs, so that none depends on the machine's speed.
const AMPLE: Duration = Duration::from_secs(120);

fn run(packer: impl Packer + 'static, space: &Space, items: &Items) -> Run {
    let simulation = Simulation::of_list(space.clone(), Rc::new(items.clone()), items.len(), Box::new(packer));
    simulation.finish(&Progress::default()).unwrap().run
}

/// Finds the optimum, and checks all that can be checked without knowing it.
fn checked(space: &Space, items: &Items, time: Duration) -> Optimum {
    if time.is_zero() && items.len() < 1_000 {
        let [found, quick] = [find(space, items, time, &Progress::default()), at_once(space, items)];
        assert_eq!(format!("{quick:?}"), format!("{found:?}"));
    }
    items.iter().for_each(|item| space.check(&item).unwrap());
    let optimum = find(space, items, time, &Progress::default());
    assert_eq!(optimum.plan.len(), items.len());
    let plan = optimum.plan.clone();
    let run = run(Given::new("The optimum", move |item| plan[item].clone()), space, items);
    validate(&run).unwrap();
    assert_eq!(run.bin_count(), optimum.high);
    assert!(optimum.plan.iter().enumerate().all(|(item, (bin, _))| run.step(item).bin as usize == *bin));
    assert!((SimpleBound::of(space, items).at(items.len())..=optimum.high).contains(&optimum.low));
    optimum
}

fn proved(space: &Space, items: &Items) -> usize {
    let optimum = checked(space, items, AMPLE);
    assert!(optimum.is_proved(), "from {} to {}", optimum.low, optimum.high);
    optimum.high
}

fn unit(problem: Problem, dims: usize) -> Space {
    Space::new(problem, dims, Capacity::UNIT)
}

fn list(text: &str) -> Items {
    text.split(',').map(|size| Item::new(Num::literal(size.trim()))).collect()
}

/// The fewest sets that cover `count` items, when `fits` says which sets a bin holds. A set has a bit for each item.
pub fn fewest_bins(count: usize, fits: impl Fn(usize) -> bool) -> usize {
    let mut fewest = vec![0; 1 << count];
    for set in 1..fewest.len() {
        let parts = std::iter::successors(Some(set), |part| Some((part - 1) & set).filter(|&next| next > 0));
        let split = parts.skip(1).map(|part| fewest[part] + fewest[set ^ part]).min();
        // A set fits only if its parts do, and then it splits into two bins.
        fewest[set] = if split.is_none_or(|bins| bins == 2 && fits(set)) { 1 } else { split.unwrap() };
    }
    fewest[(1 << count) - 1]
}

fn online_bins(space: &Space, items: &Items) -> Vec<usize> {
    let free_fits = || {
        [Method::MaxRects, Method::Skyline, Method::Guillotine]
            .map(|method| run(FreeFit::new(space, method), space, items))
    };
    let mut runs = Vec::new();
    match space.problem {
        Problem::Line => {
            runs.extend([Fit::Next, Fit::First, Fit::Best, Fit::Worst].map(|fit| run(Greedy::new(fit), space, items)));
        }
        Problem::Squares | Problem::Rectangles => runs.extend(free_fits()),
        Problem::Triangles => runs.extend([4, 20].map(|k| run(Harmonic::triangles(k), space, items))),
        Problem::Cubes => runs.push(run(Harmonic::rounded(space), space, items)),
    }
    if matches!(space.problem, Problem::Line | Problem::Squares | Problem::Cubes) {
        runs.push(run(Harmonic::boxes(space, 6), space, items));
    }
    runs.iter().map(|run| run.bin_count()).collect()
}

#[test]
fn no_items_need_no_bins_and_one_needs_one() {
    for problem in Problem::ALL {
        let space = unit(problem, 10);
        assert_eq!(proved(&space, &Items::default()), 0);
        for size in ["1", "1-e", "1e-40", "0.3+e"] {
            assert_eq!(proved(&space, &list(size)), 1);
        }
    }
}

#[test]
fn progress_ends_at_the_whole() {
    let share = Rc::new(Cell::new(0.0));
    let reported = Rc::clone(&share);
    let progress = Progress::to(move |now| assert!(reported.replace(now) <= now));
    find(&unit(Problem::Line, 1), &list("0.5, 0.7"), Duration::MAX, &progress);
    assert_eq!(share.get(), 1.0);
}

#[test]
fn triangles_share_a_bin_in_the_known_layouts() {
    let space = unit(Problem::Triangles, 2);
    for sizes in ["1.03527618", "0.81649658, 0.81649658", "0.554, 0.6765, 0.8166", "1, 0.577, 0.42"] {
        assert_eq!(proved(&space, &list(sizes)), 1, "{sizes}");
    }
    assert_eq!(checked(&space, &list(&["1/3"; 15].join(",")), AMPLE).high, 1);
    assert_eq!(checked(&space, &list(&["0.5+e"; 7].join(",")), AMPLE).high, 2);
}

/// Sizes up to `1/shrink`. Some have an ε, and `denominator` may be one for all or differ from item to item.
fn awkward_size(shrink: i64, denominator: impl Strategy<Value = i64>) -> impl Strategy<Value = Num> {
    (0.0..1.0, denominator, -2..=2i64).prop_map(move |(share, denominator, epsilons): (f64, i64, i64)| {
        let size = Num::ratio(1 + (share * denominator as f64) as i64, denominator * shrink);
        (size + Num::EPSILON * epsilons / 3).min(Num::ONE)
    })
}

fn sides(size: impl Strategy<Value = Num> + 'static) -> impl Strategy<Value = Vec<(Num, Num)>> {
    let size = size.boxed();
    prop::collection::vec((size.clone(), size), 1..150)
}

fn items_of(problem: Problem, sides: &[(Num, Num)]) -> Items {
    let item = |(width, height): (Num, Num)| match problem {
        Problem::Rectangles => Item::rectangle(width, height),
        _ => Item::new(width),
    };
    sides.iter().cloned().map(item).collect()
}

proptest! {
    #![proptest_config(seeded(40))]

    #[test]
    fn every_plan_is_valid_however_awkward_the_sizes(
        dims in 1..=10usize,
        sides in (1..4i64).prop_flat_map(|shrink| prop_oneof![
            sides(awkward_size(shrink, Just(12))),
            sides(awkward_size(shrink, 1..1000i64)),
        ]),
    ) {
        for problem in Problem::ALL {
            checked(&unit(problem, dims), &items_of(problem, &sides), Duration::ZERO);
        }
    }

    #[test]
    fn no_online_packer_beats_even_the_quick_heuristics(
        dims in 1..=4usize,
        sides in (10..=100i64).prop_flat_map(|most| sides((1..=most).prop_map(|size| Num::decimal(size, 2)))),
    ) {
        for problem in Problem::ALL {
            let (space, items) = (unit(problem, dims), items_of(problem, &sides));
            let high = checked(&space, &items, Duration::ZERO).high;
            let online = online_bins(&space, &items);
            prop_assert!(online.iter().all(|&bins| high <= bins), "{problem:?}: {high} against {online:?}");
        }
    }
}
