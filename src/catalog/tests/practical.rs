//! The packers that people use, against worked examples and against plain versions of their rules.

use std::cmp::Reverse;

use proptest::prelude::*;

use super::*;
use crate::input::parse_link;
use crate::model::Result;
use crate::model::testing::seeded;
use crate::packers::Guide;
use crate::packers::practical::BANDS;

/// `algorithm` may be followed by more keys of a link.
fn try_packing(algorithm: &str, capacity: u32, items: &str) -> Result<Packing> {
    let resolved = parse_link(&format!("algorithm={algorithm}&capacity={capacity}&items={items}"))?.setup.resolve()?;
    resolved.pack(&resolved.feed(&Progress::default())?, &Progress::default())
}

fn packing(algorithm: &str, capacity: u32, items: &str) -> Packing {
    try_packing(algorithm, capacity, items).unwrap()
}

fn bin_of_each(algorithm: &str, capacity: u32, items: &str) -> Vec<BinId> {
    let run = packing(algorithm, capacity, items).run;
    (0..run.len()).map(|item| run.step(item).bin).collect()
}

fn bin_count(algorithm: &str, capacity: u32, items: &str) -> usize {
    packing(algorithm, capacity, items).run.bin_count()
}

fn listed(sizes: &[u32]) -> String {
    sizes.iter().map(u32::to_string).collect::<Vec<_>>().join(",")
}

const FIRST_FIT_TRAP: &str = "6*7,10*7,16*3,34*10,51*10";

#[test]
fn eight_items_go_where_the_rules_say() {
    for (algorithm, bins) in [
        ("first-fit", [0, 1, 2, 0, 2, 0, 1, 1]),
        ("almost-worst-fit", [0, 1, 2, 2, 0, 1, 0, 2]),
        ("next-k-fit", [0, 1, 2, 1, 2, 3, 3, 3]),
        ("bounded-best-fit", [0, 1, 2, 2, 0, 3, 2, 3]),
        ("first-fit-decreasing", [2, 0, 1, 2, 1, 0, 2, 2]),
        ("harmonic-match", [0, 1, 2, 1, 2, 3, 1, 4]),
        ("harmonic", [0, 1, 2, 3, 0, 4, 5, 3]),
    ] {
        assert_eq!(bin_of_each(algorithm, 10, "5,7,6,2,4,3,1,2"), bins, "{algorithm}");
    }
}

#[test]
fn sorting_escapes_first_fits_trap_and_has_one_of_its_own() {
    for algorithm in ["first-fit", "best-fit", "almost-worst-fit", "next-k-fit", "bounded-best-fit"] {
        assert_eq!(bin_count(algorithm, 101, FIRST_FIT_TRAP), 17, "{algorithm}");
    }
    assert_eq!(bin_count("first-fit-decreasing", 101, FIRST_FIT_TRAP), 10);
    assert_eq!(["first-fit-decreasing", "opt"].map(|id| bin_count(id, 100, "51*6,27*6,26*6,23*12")), [11, 9]);
}

#[test]
fn three_packers_open_a_bin_while_another_has_room() {
    for (algorithm, bins) in
        [("sum-of-squares", [0, 0, 1, 2, 2]), ("funsearch-or", [0, 1, 1, 2, 0]), ("funsearch-weibull", [0, 1, 1, 2, 3])]
    {
        assert_eq!(bin_of_each(algorithm, 100, "60,30,30,60,38"), bins, "{algorithm}");
    }
}

#[test]
fn the_beats_give_each_candidates_figure() {
    let beats = |algorithm, item| -> Vec<String> {
        packing(algorithm, 100, "60,30,30,60,38").beats(item).into_iter().map(|beat| beat.text).collect()
    };
    let squares = [
        "Bin 2 has 70 free, and would make 2 bins of load 90, which adds 2 to the sum.",
        "A new bin would be the only bin of load 60, which adds 1 to the sum.",
    ];
    assert_eq!(beats("sum-of-squares", 3)[..2], squares);
    let steps = [
        "Bin 1 has 40 free, and would have 10 left, which scores 0.95.",
        "An empty bin would have 70 left, which scores 0.99.",
    ];
    assert_eq!(beats("funsearch-or", 1)[1..3], steps);
}

#[test]
fn trust_runs_from_the_plan_to_first_fit() {
    for (trust, bins) in [("1", [0, 1, 2, 3, 0, 1, 4]), ("1/2", [0, 1, 2, 1, 0, 2, 3]), ("0", [0, 0, 1, 1, 2, 3, 2])] {
        assert_eq!(bin_of_each(&format!("profile&forecast=6,4&m=2&trust={trust}"), 10, "4*4,6*2,3"), bins, "{trust}");
    }
}

#[test]
fn five_thirds_keeps_an_item_alone_for_a_large_one() {
    assert_eq!(bin_of_each("five-thirds", 100, "35*8,60*8"), [0, 0, 1, 1, 2, 2, 3, 4, 3, 4, 5, 6, 7, 8, 9, 10]);
    assert_eq!(bin_count("first-fit", 100, "35*8,60*8"), 12);
    for n in [6, 12, 18, 60, 120] {
        let bins = ["five-thirds", "first-fit"].map(|id| bin_count(id, 100, &format!("15*{n},34*{n},51*{n}")));
        assert_eq!(bins, [3 * n / 2, 5 * n / 3], "n = {n}");
    }
    assert_eq!(bin_count("five-thirds", 101, FIRST_FIT_TRAP), 15);
}

#[test]
fn signs_follow_the_step_on_show() {
    let signs = |Packing { run, packer }: &Packing, bin, item, has_landed| packer.signs(run, bin, item, has_landed);
    let five_thirds = packing("five-thirds", 100, "35*8,60*8");
    let kept = Guide::Kept { from: Num::ratio(35, 100), label: "for a large item" };
    assert!([kept.clone(), Guide::Tie(2)].iter().all(|sign| signs(&five_thirds, 4, 7, true).contains(sign)));
    assert!(signs(&five_thirds, 4, 9, false).contains(&kept) && !signs(&five_thirds, 4, 9, true).contains(&kept));
    assert_eq!(signs(&five_thirds, 0, 1, true), [Guide::Level(Num::ratio(3, 4))]);

    let matching = packing("harmonic-match", 100, "40,45");
    assert_eq!(signs(&matching, 0, 0, true), [Guide::Spot { from: Num::ratio(2, 5), size: Num::ratio(1, 2) }]);
    assert_eq!(signs(&matching, 0, 1, true), [Guide::Lit]);

    let window = packing("next-k-fit", 10, "6*3");
    assert_eq!([0, 1, 2].map(|bin| signs(&window, bin, 2, true).len()), [0, 1, 1]);
}

#[test]
fn a_cited_ratio_follows_k() {
    let ratio = |algorithm, k| {
        let resolved = Setup::new(Problem::Line, algorithm).with_param("k", k).resolve().unwrap();
        resolved.upper_bound(&Progress::default()).unwrap().exact.unwrap().fraction()
    };
    assert_eq!([1, 2, 4].map(|k| ratio("next-k-fit", k)), ["2", "2", "9/5"]);
    assert_eq!([1, 2, 4].map(|k| ratio("bounded-best-fit", k)), ["2", "17/10", "17/10"]);
}

#[test]
fn bad_input_is_told_its_place_and_cause() {
    for (algorithm, capacity, items, message) in [
        ("funsearch-or", 10, "3,2.5", "item 2: this packer needs whole-number sizes, and 2.5 is not one. Measure"),
        ("profile", 10, "3+e", "No unit makes ε whole"),
        ("funsearch-weibull", 2_000_000_000, "3", "capacity: this packer takes a capacity of at most"),
        ("funsearch-weibull", 2, "2*100001", "item 100001: this packer must look at every bin"),
        ("profile&forecast=", 10, "3", "parameter forecast: it has no items"),
        ("profile&forecast=4,11", 10, "3", "parameter forecast: “11” must be above 0 and at most the capacity"),
        ("profile&forecast=4*0", 10, "3", "copies"),
        ("profile&forecast=0.5", 10, "3", "whole-number"),
        ("profile&forecast=many", 10, "3", "“many” is not a size"),
    ] {
        let refusal = try_packing(algorithm, capacity, items).err().expect(message).to_string();
        assert!(refusal.contains(message), "{refusal}");
    }
    assert_eq!(bin_count("funsearch-weibull", 1_000_000_000, "500000000*2,1000000000"), 2);
}

#[test]
fn an_offline_packer_packs_afresh_for_each_stop_and_cannot_play_live() {
    let resolve =
        |id| parse_link(&format!("algorithm={id}&sequence=sylvester&levels=3&n=42&react=on")).unwrap().setup.resolve();
    let (resolved, quiet) = (resolve("first-fit-decreasing").unwrap(), Progress::default());
    let feed = resolved.feed(&quiet).unwrap();
    assert_eq!(feed.items, resolve("opt").unwrap().feed(&quiet).unwrap().items);
    let Packing { run, packer } = resolved.pack(&feed, &quiet).unwrap();
    assert_eq!(
        feed.batches.iter().map(|batch| packer.bins_if_stopped(&run, batch.end)).collect::<Vec<_>>(),
        [7, 21, 42]
    );
    assert!(resolved.live_simulation(&feed).err().unwrap().cause().contains("every item in advance"));
}

/// Packs by looking at every bin. `merit` is given all the loads and one bin's index; the last bin is empty.
fn by_merit<M: Ord>(sizes: &[u32], capacity: u32, merit: impl Fn(&[u32], usize, u32) -> M) -> Vec<BinId> {
    let mut loads = vec![0];
    let place = |&size: &u32| {
        let with_room = (0..loads.len()).filter(|&bin| loads[bin] + size <= capacity);
        let bin = with_room.max_by_key(|&bin| (merit(&loads, bin, size), Reverse(bin))).unwrap();
        loads[bin] += size;
        loads.extend((bin + 1 == loads.len()).then_some(0));
        bin as BinId
    };
    sizes.iter().map(place).collect()
}

/// The sum of the squares, after an item has joined a bin.
fn squares_after(loads: &[u32], bin: usize, size: u32, capacity: u32) -> usize {
    let mut loads = loads.to_vec();
    loads[bin] += size;
    (1..capacity).map(|load| loads.iter().filter(|&&other| other == load).count().pow(2)).sum()
}

/// FunSearch's second rule, over a row that has a slot to spare for every item.
fn along_a_whole_row(sizes: &[u32], capacity: u32) -> Vec<BinId> {
    let (mut rooms, mut used) = (vec![i64::from(capacity); 2 * sizes.len()], Vec::new());
    let place = |&size: &u32| {
        let (s, full) = (i64::from(size), i64::from(capacity));
        let q = |r: i64| ((full - r).pow(2) * s * s + r * r * s + r * r) * if r > s { -1 } else { 1 };
        let slots: Vec<usize> = (0..rooms.len()).filter(|&slot| rooms[slot] >= s).collect();
        let score =
            |index: usize| q(rooms[slots[index]]) - index.checked_sub(1).map_or(0, |before| q(rooms[slots[before]]));
        let slot = slots[(0..slots.len()).max_by_key(|&index| (score(index), Reverse(index))).unwrap()];
        rooms[slot] -= s;
        used.extend((!used.contains(&slot)).then_some(slot));
        used.iter().position(|&known| known == slot).unwrap() as BinId
    };
    sizes.iter().map(place).collect()
}

/// A capacity, and sizes that fit it.
fn inputs(capacities: std::ops::Range<u32>) -> impl Strategy<Value = (u32, Vec<u32>)> {
    capacities.prop_flat_map(|capacity| (Just(capacity), prop::collection::vec(1..=capacity, 1..70)))
}

proptest! {
    #![proptest_config(seeded(200))]

    #[test]
    fn one_open_bin_is_next_fit_and_enough_are_first_and_best_fit((capacity, sizes) in inputs(2..60)) {
        let bins = |algorithm: &str| bin_of_each(algorithm, capacity, &listed(&sizes));
        prop_assert_eq!(bins("next-k-fit&k=1"), bins("next-fit"));
        prop_assert_eq!(bins("bounded-best-fit&k=1"), bins("next-fit"));
        prop_assert_eq!(bins(&format!("next-k-fit&k={}", sizes.len())), bins("first-fit"));
        prop_assert_eq!(bins(&format!("bounded-best-fit&k={}", sizes.len())), bins("best-fit"));
    }

    #[test]
    fn harmonic_match_never_uses_more_bins_than_harmonic(seed: u64, m in 2..15usize, count in 1..200usize) {
        let [matching, harmonic] = ["harmonic-match", "harmonic"].map(|id| Setup::new(Problem::Line, id).with_param("m", m));
        let items = awkward_items(&harmonic, seed, count);
        prop_assert!(pack(&matching, items.iter()).run.bin_count() <= pack(&harmonic, items.iter()).run.bin_count());
    }

    #[test]
    fn a_perfect_forecast_equals_sorting_and_no_trust_is_first_fit((capacity, sizes) in inputs(2..60)) {
        let items = listed(&sizes);
        let profile = format!("profile&forecast={items}");
        prop_assert_eq!(bin_count(&profile, capacity, &items), bin_count("first-fit-decreasing", capacity, &items));
        prop_assert_eq!(bin_of_each(&format!("{profile}&trust=0"), capacity, &items), bin_of_each("first-fit", capacity, &items));
    }

    #[test]
    fn sum_of_squares_agrees_with_summing_afresh((capacity, sizes) in inputs(2..16)) {
        let merit = |loads: &[u32], bin: usize, size| (Reverse(squares_after(loads, bin, size, capacity)), loads[bin]);
        prop_assert_eq!(bin_of_each("sum-of-squares", capacity, &listed(&sizes)), by_merit(&sizes, capacity, merit));
    }

    #[test]
    fn funsearch_agrees_with_scoring_every_bin((capacity, sizes) in inputs(2..160)) {
        let merit = |loads: &[u32], bin: usize, size: u32| {
            BANDS.iter().find(|(most, _)| capacity - loads[bin] - size <= *most).unwrap().1
        };
        prop_assert_eq!(bin_of_each("funsearch-or", capacity, &listed(&sizes)), by_merit(&sizes, capacity, merit));
        prop_assert_eq!(bin_of_each("funsearch-weibull", capacity, &listed(&sizes)), along_a_whole_row(&sizes, capacity));
    }

    #[test]
    fn a_step_is_told_alike_whichever_was_shown_before((capacity, sizes) in inputs(20..60), before in 0..70usize) {
        for algorithm in ["almost-worst-fit", "sum-of-squares", "funsearch-or", "funsearch-weibull", "profile&trust=1/2"] {
            let [fresh, used] = [(); 2].map(|()| packing(algorithm, capacity, &listed(&sizes)));
            let told = |packing: &Packing, item| (packing.beats(item), packing.packer.working(&packing.run, Some(item), true));
            told(&used, before % sizes.len());
            prop_assert_eq!(told(&used, sizes.len() / 2), told(&fresh, sizes.len() / 2));
        }
    }
}
