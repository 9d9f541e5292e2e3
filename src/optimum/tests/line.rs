use rand::{RngExt, SeedableRng};
use rand_pcg::Pcg32;

use super::*;

fn line(capacity: i64) -> Space {
    Space::new(Problem::Line, 1, Capacity::square(Num::int(capacity)))
}

fn whole(sizes: &[i64]) -> Items {
    sizes.iter().map(|&size| Item::new(Num::int(size))).collect()
}

fn brute_force(sizes: &[Num], capacity: i64) -> usize {
    let total = |set: usize| (0..sizes.len()).filter(|item| set >> item & 1 == 1).map(|item| sizes[item].clone()).sum();
    fewest_bins(sizes.len(), |set| Num::int(capacity) >= total(set))
}

fn agrees_with_brute_force(sizes: Vec<Num>, capacity: i64) {
    let expected = brute_force(&sizes, capacity);
    assert_eq!(proved(&line(capacity), &sizes.into_iter().map(Item::new).collect()), expected);
}

/// Full bins, each cut into `parts` items of about equal size, sorted so that their order gives nothing away.
fn cut_bins(bins: usize, parts: i64, capacity: i64, random: &mut Pcg32) -> Vec<i64> {
    let (part, spread) = (capacity / parts, capacity / parts / 4);
    let mut sizes = Vec::new();
    for _ in 0..bins {
        let mut cuts = vec![0];
        cuts.extend((1..parts).map(|place| place * part + random.random_range(-spread / 2..=spread / 2)));
        cuts.push(capacity);
        sizes.extend(cuts.windows(2).map(|ends| ends[1] - ends[0]));
    }
    sizes.sort_unstable();
    sizes
}

#[test]
fn full_bins_are_put_together_again() {
    let mut random = Pcg32::seed_from_u64(1);
    for (bins, parts) in [(2, 15), (3, 10), (5, 6), (10, 3), (20, 3)] {
        for capacity in [1000, 1_000_000, 1_000_000_000_000] {
            assert_eq!(proved(&line(capacity), &whole(&cut_bins(bins, parts, capacity, &mut random))), bins);
        }
    }
}

#[test]
fn a_long_list_of_few_sizes_is_proved() {
    // First Fit Decreasing needs 11 bins for every 9 of the optimum.
    let sizes = [vec![51; 6000], vec![27; 6000], vec![26; 6000], vec![23; 12_000]].concat();
    assert_eq!(proved(&line(100), &whole(&sizes)), 9000);
}

#[test]
fn sizes_of_epsilon_alone_take_room() {
    let space = line(1);
    assert_eq!(proved(&space, &list("e, e, 1-2e")), 1);
    assert_eq!(proved(&space, &list("e, 2e, 1-2e")), 2);
    let sliver = Num::EPSILON / 1_000_003;
    agrees_with_brute_force(vec![sliver.clone(), Num::ONE - &sliver], 1);
    agrees_with_brute_force(vec![sliver.clone(), sliver.clone(), Num::ONE - &sliver], 1);
    let vast = Num::EPSILON * Num::literal("1e30");
    agrees_with_brute_force(vec![Num::ratio(1, 2) + &vast, Num::ratio(1, 2) - &vast], 1);
}

#[test]
fn ties_among_unrelated_denominators_are_exact() {
    let pair = |denominator| [Num::ratio(40, denominator), Num::ratio(denominator - 40, denominator)];
    assert_eq!(proved(&line(1), &(101..300).flat_map(pair).map(Item::new).collect()), 199);
}

#[test]
fn cubes_of_one_dimension_are_the_line() {
    assert_eq!(proved(&unit(Problem::Cubes, 1), &list("0.4, 0.4, 0.3, 0.3, 0.3, 0.3")), 2);
}

#[test]
#[ignore = "needs the public benchmark files"]
fn the_uniform_benchmarks_are_proved() {
    for file in ["binpack1.txt", "binpack2.txt", "binpack4.txt"] {
        let text = std::fs::read_to_string(format!("../shared/data/public/{file}")).unwrap();
        let mut words = text.split_whitespace().skip(1);
        while let Some(name) = words.next() {
            let mut number = || words.next().unwrap().parse::<i64>().unwrap();
            let (capacity, count, best_known) = (number(), number(), number());
            let sizes: Vec<i64> = (0..count).map(|_| number()).collect();
            // For a few instances the file's packing is one bin above the optimum.
            let optimum = proved(&line(capacity), &whole(&sizes)) as i64;
            assert!((best_known - 1..=best_known).contains(&optimum), "{name}");
        }
    }
}

proptest! {
    #![proptest_config(seeded(200))]

    #[test]
    fn whole_sizes_agree_with_brute_force(sizes in prop::collection::vec(15..60i64, 1..12)) {
        agrees_with_brute_force(sizes.into_iter().map(Num::int).collect(), 100);
    }

    #[test]
    fn hairs_agree_with_brute_force(
        sizes in prop::collection::vec((2..7i64, -3..=3i64), 1..11),
        hair in prop::sample::select(vec![Num::EPSILON, Num::EPSILON / 11, Num::literal("1e-40")]),
    ) {
        agrees_with_brute_force(sizes.into_iter().map(|(size, hairs)| &hair * hairs + size).collect(), 12);
    }

    #[test]
    fn unrelated_denominators_agree_with_brute_force(
        sizes in prop::collection::vec(awkward_size(2, 1..5000i64), 1..11),
    ) {
        agrees_with_brute_force(sizes, 1);
    }

    #[test]
    fn thirty_sizes_between_a_quarter_and_a_half_are_proved(
        sizes in prop::collection::vec(250_001..500_000i64, 30),
    ) {
        proved(&line(1_000_000), &whole(&sizes));
    }
}
