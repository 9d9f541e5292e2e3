//! The searches against slow, obvious ones, and against packings that are known.

use proptest::prelude::*;

use super::arrangement::Arrangement;
use super::conditions::Conditions;
use super::placed::Verdict;
use super::*;
use crate::model::testing::seeded;
use crate::model::{Capacity, Problem, Space};

/// Classes with these falling lower ends, then sand.
fn scheme(dims: usize, ends: &[Num]) -> Scheme {
    let tops = [Num::ONE].into_iter().chain(ends.iter().cloned());
    let class = |(above, up_to): (&Num, Num)| {
        let per_bin = above.is_positive().then(|| up_to.recip().floor().pow(dims as u32) as u64);
        Class::new("", above.clone(), up_to, per_bin)
    };
    let classes: Vec<Class> = ends.iter().chain([&Num::ZERO]).zip(tops).map(class).collect();
    let argument = if dims == 1 { Argument::Line } else { Argument::Rounded };
    Scheme::new(argument, &Space::new(Problem::Cubes, dims, Capacity::UNIT), &classes).unwrap()
}

fn effort(budget: u64) -> Effort {
    Effort::new(budget, &Progress::default())
}

/// The greatest weight among the patterns that extend `counts` from `class` on and that `allows` accepts.
fn by_enumeration(
    scheme: &Scheme,
    weights: &[f64],
    allows: &dyn Fn(&[u64]) -> bool,
    mut counts: Vec<u64>,
    class: usize,
) -> f64 {
    if class + 1 == counts.len() {
        return scheme.weight(weights, &counts);
    }
    let mut best = 0f64;
    while allows(&counts) {
        best = best.max(by_enumeration(scheme, weights, allows, counts.clone(), class + 1));
        counts[class] += 1;
    }
    best
}

/// Lower ends in sixtieths, so that sums often come to exactly 1, with a density for each.
fn classes_from(least: i64) -> impl Strategy<Value = (Vec<i64>, Vec<f64>)> {
    prop::collection::btree_map(least..45, 0.8..3.5, 1..6).prop_map(|classes| classes.into_iter().rev().unzip())
}

fn weighed(dims: usize, ends: &[i64], densities: &[f64]) -> (Scheme, Vec<f64>) {
    let scheme = scheme(dims, &ends.iter().map(|&end| Num::ratio(end, 60)).collect::<Vec<_>>());
    let weights =
        densities.iter().chain([&0.0]).zip(&scheme.volumes).map(|(density, volume)| density * volume).collect();
    (scheme, weights)
}

proptest! {
    #![proptest_config(seeded(150))]

    #[test]
    fn the_knapsack_agrees_with_enumeration((ends, densities) in classes_from(4)) {
        let (scheme, weights) = weighed(1, &ends, &densities);
        let fits = |counts: &[u64]| ends.iter().zip(counts).map(|(&end, &count)| end * count as i64).sum::<i64>() < 60;
        let heaviest = by_enumeration(&scheme, &weights, &fits, vec![0; weights.len()], 0);
        let found = knapsack::heaviest(&scheme, &weights, &mut effort(BUDGET));
        prop_assert!(fits(&found.counts) && (found.weight - heaviest).abs() < 1e-9 && found.ceiling == found.weight);
        let hurried = knapsack::heaviest(&scheme, &weights, &mut effort(0));
        prop_assert!(hurried.ceiling > heaviest - 1e-9);
    }

    #[test]
    fn the_search_over_patterns_agrees_with_enumeration((ends, densities) in classes_from(11)) {
        let (scheme, weights) = weighed(2, &ends, &densities);
        let meets = |counts: &[u64]| {
            let held = || ends.iter().zip(counts).flat_map(|(&end, &count)| (0..count).map(move |_| end));
            held().take(2).sum::<i64>() < 60
                && held().map(|end| end * end).sum::<i64>() <= 3600
                && (1..=40).all(|u| held().map(|end| ((u + 1) * end / 60).pow(2)).sum::<i64>() <= u * u)
        };
        let heaviest = by_enumeration(&scheme, &weights, &meets, vec![0; weights.len()], 0);
        let found = Conditions::new(&scheme).heaviest(&weights, &mut effort(BUDGET));
        prop_assert!(meets(&found.counts) && (found.weight - heaviest).abs() < 1e-7, "{found:?} against {heaviest}");
        let hurried = Conditions::new(&scheme).heaviest(&weights, &mut effort(0));
        prop_assert!(hurried.ceiling > heaviest - 1e-9);
    }
}

fn verdict(dims: usize, items: &[(&str, u64)], budget: u64) -> Verdict {
    let scheme = scheme(dims, &items.iter().map(|(side, _)| Num::literal(side)).collect::<Vec<_>>());
    let counts: Vec<u64> = items.iter().map(|&(_, count)| count).chain([0]).collect();
    let searched = exhaustive::pack(&scheme, &counts, &mut effort(budget)).map_or_else(|it| it, |_| Verdict::Fits);
    let (_, tested) = Arrangement::test(&scheme, &counts, &mut effort(budget));
    assert_eq!(std::mem::discriminant(&searched), std::mem::discriminant(&tested));
    tested
}

#[test]
fn the_packing_test_knows_the_counts_of_the_paper() {
    let beside_a_half = |thirds, quarters| verdict(2, &[("1/2", 1), ("1/3", thirds), ("1/4", quarters)], BUDGET);
    assert_eq!(beside_a_half(3, 2), Verdict::Fits);
    assert_eq!(beside_a_half(3, 3), Verdict::Impossible(vec![1, 3, 3, 0]));
    assert_eq!(beside_a_half(0, 5), Verdict::Fits);
    assert_eq!(beside_a_half(4, 1), Verdict::Impossible(vec![1, 4, 0, 0]));
    assert_eq!(verdict(3, &[("1/3", 8)], BUDGET), Verdict::Fits);
    assert_eq!(verdict(3, &[("1/3", 9)], BUDGET), Verdict::Impossible(vec![9, 0]));
}

#[test]
fn the_packing_test_finds_a_square_that_is_cut_up_exactly() {
    // Mrs Perkins's quilt: a square of side 13 cut into eleven, with each side a shade less.
    let pieces = [("0.538", 1), ("0.461", 2), ("0.307", 1), ("0.23", 2), ("0.153", 3), ("0.076", 2)];
    assert_eq!(verdict(2, &pieces, 20 * BUDGET), Verdict::Fits);
}

#[test]
fn a_packing_test_with_no_time_settles_nothing() {
    assert_eq!(verdict(2, &[("1/2", 1), ("1/3", 4)], 0), Verdict::Unsettled);
}
