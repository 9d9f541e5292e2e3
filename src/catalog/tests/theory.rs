//! The counts, shares, fills and weights that the proofs rest on.

use std::collections::BTreeSet;

use super::*;
use crate::catalog::{Guarantee, Weighting};
use crate::model::validator::validate;
use crate::model::{Class, Colour};

/// Feeds the largest size of a class until a bin closes, and gives that bin's count.
fn full_bin(setup: &Setup, name: &str) -> usize {
    let packer = setup.resolve().unwrap().packer().unwrap();
    let class = packer.classes().iter().find(|class| class.name == name).unwrap();
    let run = pack(setup, vec![Item::new(class.up_to.clone()); class.per_bin.unwrap() as usize + 1]).run;
    assert_eq!(validate(&run), Ok(()), "{name}");
    assert!(run.closed_by(0).is_some() && run.bin_count() == 2, "{name}");
    run.items_in(0).count()
}

#[test]
fn full_bins_of_triangles_hold_the_stated_counts() {
    let setup = Setup::new(Problem::Triangles, "harmonic");
    assert_eq!(setup.resolve().unwrap().packer().unwrap().classes().len(), 12 + 34 + 1);
    (1..=12).for_each(|c| assert_eq!(full_bin(&setup, &format!("L{c}")), c));
    (4..=20).for_each(|k| assert_eq!(full_bin(&setup, &format!("M{k}.1")), 2 * k * k - 2 * k));
    (3..=19).for_each(|k| assert_eq!(full_bin(&setup, &format!("M{k}.2")), 2 * k * k - k));
    assert_eq!(pack_text(&setup, "0.8162*2").run.bin_count(), 1);
}

#[test]
fn full_bins_of_cubes_hold_a_grid() {
    for (dims, i) in [(1, 4), (2, 1), (2, 4), (3, 3), (4, 4), (10, 2)] {
        assert_eq!(full_bin(&cubes("harmonic", dims), &i.to_string()), usize::pow(i, dims as u32));
    }
}

#[test]
fn a_1a_shares_its_bin_with_the_stated_red_items_whichever_comes_first() {
    for (dims, side, reds) in [(2, "0.36", 3), (2, "1/3", 5), (3, "0.36", 7), (3, "1/3", 19)] {
        for text in [format!("0.62, {side}*200"), format!("{side}*200, 0.62")] {
            let packing = pack_text(&cubes("modified-harmonic", dims), &text);
            let (run, large) = (&packing.run, if text.starts_with("0.62") { 0 } else { 200 });
            assert_eq!(validate(run), Ok(()));
            let bin = run.step(large).bin;
            assert_eq!(run.items_in(bin).filter(|&item| run.step(item).colour == Some(Colour::Red)).count(), reds);
            assert!(run.items_in(bin).count() == reds + 1 && run.closed_by(bin).is_some());
        }
    }
}

#[test]
fn red_shares_stay_within_one_item() {
    let shares = [
        (Setup::new(Problem::Line, "refined-harmonic"), "0.35", "1/7"),
        (Setup::new(Problem::Line, "modified-harmonic"), "0.35", "1/9"),
        (Setup::new(Problem::Line, "modified-harmonic"), "0.3", "1/12"),
        (Setup::new(Problem::Line, "modified-harmonic"), "0.25", "0"),
        (Setup::new(Problem::Line, "modified-harmonic"), "1/10", "27/407"),
        (Setup::new(Problem::Line, "super-harmonic"), "0.37", "269/2000"),
        (cubes("modified-harmonic", 2), "0.35", "0.175175"),
        (cubes("modified-harmonic", 2), "0.3", "31/256"),
        (cubes("modified-harmonic", 2).with_param("m", 6), "0.3", "0.154"),
        (cubes("modified-harmonic", 3), "0.35", "0.15488"),
        (cubes("modified-harmonic", 3), "0.3", "721/4096"),
    ];
    for (setup, size, share) in shares {
        let (run, mut reds) = (pack_text(&setup, &format!("{size}*1000")).run, 0);
        for item in 0..run.len() {
            reds += i64::from(run.step(item).colour == Some(Colour::Red));
            assert_eq!(reds, (Num::literal(share) * (item as i64 + 1)).floor(), "{size} in {setup:?}");
        }
    }
}

#[test]
fn a_tied_alpha_follows_the_papers_formulas() {
    let square = Num::literal("0.37").pow(2);
    for (m, formula) in
        [(5, Num::ratio(25, 36) * (&square * 9 - 1)), (6, Num::ratio(28, 5) * (square - Num::ratio(1, 9)))]
    {
        let setup = cubes("modified-harmonic", 2).with_param("m", m).with_param("delta", "0.37");
        let packer = setup.with_param("tie", "on").with_param("alpha", 1).resolve().unwrap().packer().unwrap();
        assert!((&packer.classes()[3].red.as_ref().unwrap().share - formula).to_f64().abs() < 1e-9);
    }
}

#[test]
fn bounded_space_packers_keep_few_bins_open() {
    let limits = [
        (Setup::new(Problem::Line, "next-fit"), 1),
        (Setup::new(Problem::Line, "harmonic").with_param("m", 5), 4),
        // Types 2 to 4, and small types 5 to 9.
        (cubes("harmonic", 1), 3 + 5),
        (cubes("harmonic", 2), 3 + 5),
        // L2 to L12, two medium classes, two small types and the square with unused spots.
        (Setup::new(Problem::Triangles, "harmonic").with_param("small", "1/4"), 11 + 2 + 2 + 1),
        // The newest bin, and a shelf of each of six heights.
        (Setup::new(Problem::Rectangles, "shelf-next-fit"), 1 + 6),
        // Three heights in each of 17 widths, and the unused columns of five types.
        (Setup::new(Problem::Rectangles, "harmonic-product").with_param("m", 3), 3 * 17 + 5),
    ];
    let sizes = spread_sizes(2, 5000, 0.02, 1.0);
    for (setup, limit) in limits {
        let height = |pair: &[Num]| (setup.problem == Problem::Rectangles).then(|| pair[1].clone());
        let run = pack(&setup, sizes.windows(2).map(|pair| Item { size: pair[0].clone(), height: height(pair) })).run;
        let most = (0..=run.len()).map(|step| run.bins_at(step) - run.closed_bins_at(step)).max();
        assert!(most <= Some(limit) && run.bin_count() > 4 * limit, "{most:?}: {setup:?}");
    }
}

/// The least that a closed bin holds, as a sum of side^d, when each item barely needs its sub-bin.
fn least_fill(setup: &Setup, whole: &Num, m: i64, count: usize) -> f64 {
    let mut random = Pcg64::seed_from_u64(3);
    let mut item = || {
        let level = [0, 0, 0, 0, 1, 1, 2, 5][random.random_range(0..8)];
        Item::new(whole / (random.random_range(m + 1..=m + 2) << level) + Num::EPSILON)
    };
    // The largest small triangle is below the top of type m, so cut sizes that would be medium.
    let top = setup.resolve().unwrap().packer().unwrap().classes().last().unwrap().up_to.clone();
    let run = pack(setup, (0..count).map(|_| Item::new(item().size.min(top.clone())))).run;
    let volume = |item| run.size(item).width.to_f64().powi(run.space.dims as i32);
    let closed = bins(&run).filter(|&bin| run.closed_by(bin).is_some());
    closed.map(|bin| run.items_in(bin).map(volume).sum()).reduce(f64::min).expect("some bin closes")
}

#[test]
fn closed_bins_of_small_items_are_well_filled() {
    for (dims, m) in [(1, 5), (2, 2), (2, 5), (2, 12), (3, 5), (5, 2)] {
        let least = (f64::powi(m as f64, dims) - 1.0) / f64::powi(m as f64 + 1.0, dims);
        assert!(least_fill(&cubes("harmonic", dims as usize).with_param("m", m), &Num::ONE, m, 4000) >= least);
    }
    let sides = least_fill(&Setup::new(Problem::Triangles, "harmonic"), &Num::literal("0.633974596"), 12, 12_000);
    assert!(sides * 3f64.sqrt() / 4.0 > 0.585);
}

/// The total weight of a run's items, under the weighting that its end calls for.
fn total_weight(packing: &Packing, weighting: Weighting) -> f64 {
    let (run, dims) = (&packing.run, packing.run.space.dims as i32);
    let m = packing.packer.classes().last().unwrap().up_to.recip().to_f64();
    let density = match weighting {
        Weighting::Line => m / (m - 1.0),
        Weighting::Product => unreachable!("products have a test of their own"),
        Weighting::Cubes | Weighting::Shells => (m + 1.0).powi(dims) / (m.powi(dims) - 1.0),
        Weighting::Rounded => 1.5f64.powi(dims),
        Weighting::Triangles => 3f64.sqrt() / 4.0 / 0.585,
    };
    let class = |item| packing.class_of(item).unwrap();
    let total = |counts_blue: &dyn Fn(&Class) -> bool, least_needs: usize| -> f64 {
        let weight = |item| {
            let class = class(item);
            let Some(per_bin) = class.per_bin else { return density * run.size(item).width.to_f64().powi(dims) };
            let share = class.red.as_ref().map_or(0.0, |red| red.share.to_f64());
            let red =
                class.red.as_ref().filter(|red| red.needs >= least_needs).map_or(0.0, |red| share / red.fit as f64);
            red + if counts_blue(class) { (1.0 - share) / per_bin as f64 } else { 0.0 }
        };
        (0..run.len()).map(weight).sum()
    };
    let red_alone = bins(run).filter(|&bin| run.items_in(bin).all(|item| run.step(item).colour == Some(Colour::Red)));
    match red_alone.map(|bin| class(run.opened_by(bin)).red.as_ref().unwrap().needs).min() {
        None => total(&|_| true, usize::MAX),
        Some(k) => total(&|_| true, k).min(total(&|class| class.leaves < k, 0)),
    }
}

#[test]
fn bins_are_at_most_the_total_weight_plus_a_constant() {
    for (entry, setup) in every_setup() {
        let Guarantee::Computed(weighting) = entry.guarantee else { continue };
        for seed in (0..8).filter(|_| weighting != Weighting::Product) {
            let packing = pack(&setup, awkward_items(&setup, seed, 4000).iter());
            let run = &packing.run;
            // Each class and colour in use has one part-filled bin, and each small type another; rounding the red
            // count down costs less than one more.
            let kinds: BTreeSet<_> =
                (0..run.len()).map(|item| (run.step(item).class, run.step(item).colour.map(Colour::name))).collect();
            let small_types = packing.packer.classes().last().unwrap().up_to.recip().floor() as usize;
            let constant = 2 * kinds.len() + if weighting == Weighting::Line { 0 } else { small_types };
            assert!(run.bin_count() as f64 <= total_weight(&packing, weighting) + constant as f64, "{seed}: {setup:?}");
        }
    }
}

#[test]
fn fits_are_exact() {
    let count = |id, text| pack_text(&Setup::new(Problem::Line, id), text).run.bin_count();
    for id in ["next-fit", "first-fit", "best-fit", "worst-fit", "revised-first-fit", "harmonic"] {
        assert_eq!(["0.1*10", "1/3*3", "1/3+e*3", "0.0025*400"].map(|text| count(id, text)), [1, 1, 2, 1], "{id}");
    }
}
