//! The heuristics settle most short lists before the exact methods start, so those are tested here by themselves.

use std::time::Duration;

use proptest::prelude::*;

use super::kinds::{Kinds, Pattern, remove};
use super::knapsack::Prices;
use super::pile::reduce;
use super::program::Program;
use super::search::Search;
use crate::model::Progress;
use crate::model::testing::seeded;
use crate::optimum::Outcome;
use crate::optimum::clock::Clock;
use crate::optimum::tests::fewest_bins;

fn brute_force(kinds: &Kinds<i128>, counts: &[usize]) -> usize {
    let sizes: Vec<i128> = kinds.sizes.iter().zip(counts).flat_map(|(&size, &count)| vec![size; count]).collect();
    let total = |set: usize| (0..sizes.len()).filter(|item| set >> item & 1 == 1).map(|item| sizes[item]).sum::<i128>();
    fewest_bins(sizes.len(), |set| total(set) <= kinds.capacity)
}

fn size_of(pattern: &Pattern, kinds: &Kinds<i128>) -> i128 {
    pattern.iter().map(|&(kind, copies)| kinds.sizes[kind] * copies as i128).sum()
}

proptest! {
    #![proptest_config(seeded(1000))]

    #[test]
    fn each_exact_method_agrees_with_brute_force(
        (capacity, sizes) in (8..80i64).prop_flat_map(|c| (Just(c), prop::collection::vec(1..c * 2 / 3, 1..11))),
    ) {
        let progress = Progress::default();
        let clock = Clock::start(Duration::MAX, &progress);
        let (kinds, counts, _) = Kinds::group(&super::widened(&sizes), &capacity.into());
        let optimum = brute_force(&kinds, &counts);
        prop_assert!(kinds.martello_toth_bound(&counts) <= optimum);

        let (fixed, left) = reduce(&kinds, &counts, &clock);
        prop_assert_eq!(fixed.len() + brute_force(&kinds, &left), optimum);

        let fractional = Program::new(&kinds).solve(&counts, &clock).unwrap();
        let prices = Prices::confirm(&kinds, &counts, &fractional.prices, &clock).unwrap();
        prop_assert!(prices.bound(&counts) <= optimum && size_of(&prices.best_bin, &kinds) <= kinds.capacity);

        for prices in [None, Some(prices)] {
            let mut search = Search::new(&kinds);
            search.prices = prices;
            prop_assert!(matches!(search.pack(&counts, optimum - 1, usize::MAX, &clock), Outcome::Impossible));
            let Outcome::Packed(bins) = search.pack(&counts, optimum, usize::MAX, &clock) else { panic!("no packing") };
            let mut left = counts.clone();
            bins.iter().for_each(|bin| remove(bin, &mut left));
            prop_assert!(left.iter().all(|&count| count == 0));
            prop_assert!(bins.len() == optimum && bins.iter().all(|bin| size_of(bin, &kinds) <= kinds.capacity));
        }
    }

    #[test]
    fn the_knapsack_finds_the_most_valuable_bin(offers in prop::collection::vec((1..20i64, 0..=8u8), 1..11)) {
        let progress = Progress::default();
        let sizes: Vec<i128> = offers.iter().map(|&(size, _)| size.into()).collect();
        let (kinds, counts, _) = Kinds::group(&sizes, &40);
        let floats: Vec<f64> = offers[..counts.len()].iter().map(|&(_, eighths)| f64::from(eighths) / 8.0).collect();
        let prices = Prices::confirm(&kinds, &counts, &floats, &Clock::start(Duration::MAX, &progress)).unwrap();

        let mut subsets = vec![(0, 0)];
        for size in &sizes {
            let price = prices.of_kind[kinds.first_within(size)];
            subsets.extend(subsets.clone().into_iter().map(|(total, value)| (total + size, value + price)));
        }
        let best = subsets.into_iter().filter(|&(total, _)| total <= 40).map(|(_, value)| value).max();
        prop_assert_eq!(Some(prices.best_value), best);
    }
}
