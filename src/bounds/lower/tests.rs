//! The lower bounds against the published figures, and against slow obvious methods.

use std::collections::BTreeSet;
use std::rc::Rc;

use proptest::prelude::*;

use super::{Binds, Lower, Omit, Patterns, lines};
use crate::model::testing::seeded;
use crate::model::validator::validate;
use crate::model::{Capacity, Problem, Progress, Result, Space};
use crate::number::Num;
use crate::sequences::{Adversary, Halving, Rectangles, Rising, Stage, ThreeSizes, bins, fit};

fn program(adversary: impl Patterns + 'static, problem: Problem, dims: usize, omit: &str) -> Result<Lower> {
    let space = Space::new(problem, dims, Capacity::UNIT);
    Lower::of_program(Rc::new(adversary), &space, &omit.parse()?, &Progress::default())
}

fn sylvester(levels: usize, omit: &str) -> Result<Lower> {
    program(Rising::sylvester(levels), Problem::Line, 1, omit)
}

fn halving(levels: usize, dims: usize) -> Lower {
    program(Halving::new(levels, dims), Problem::Cubes, dims, "").unwrap()
}

fn triangles(omit: &str) -> Result<Lower> {
    program(ThreeSizes::new(), Problem::Triangles, 2, omit)
}

fn rectangles(input: Rectangles, omit: &str) -> Result<Lower> {
    let space = Space::new(Problem::Rectangles, 2, Capacity::UNIT);
    Lower::of_rectangles(&input, &space, &omit.parse()?, &Progress::default())
}

fn exact(lower: Result<Lower>) -> String {
    lower.unwrap().exact.unwrap().fraction()
}

fn places(lower: Lower) -> String {
    format!("{:.6}", lower.value)
}

fn heaviest(lower: &Lower) -> Vec<f64> {
    lower.stops.iter().filter_map(|stop| Some(stop.weighed.as_ref()?.heaviest.to_f64())).collect()
}

fn numbers(batches: impl Iterator<Item = usize>) -> String {
    Omit { batches: batches.collect(), ..Omit::default() }.to_string()
}

#[test]
fn the_line_and_triangles_give_their_figures() {
    assert_eq!([2, 3].map(|levels| exact(sylvester(levels, ""))), ["4/3", "3/2"]);
    assert_eq!([4, 5].map(|levels| places(sylvester(levels, "").unwrap())), ["1.539007", "1.540147"]);
    assert_eq!(exact(sylvester(4, "")), "217/141");
    assert_eq!(exact(triangles("")), "80/53");
}

#[test]
fn the_triangle_patterns_are_the_papers() {
    let patterns = ThreeSizes::new().patterns();
    let beside = |z| patterns.iter().filter(|counts| counts[2] == z).map(|at| (at[0], at[1])).collect::<Vec<_>>();
    let alone = [(0, 1), (0, 2), (1, 0), (1, 1), (1, 2), (2, 0), (2, 1), (2, 2), (3, 0), (3, 1), (4, 0), (5, 0)];
    assert_eq!(beside(0), alone);
    assert_eq!(beside(1), [(0, 0), (0, 1), (1, 0), (1, 1), (2, 0)]);
}

#[test]
fn halving_gives_its_figures() {
    let by_dims =
        "1.500000 1.640624 1.668088 1.677576 1.684051 1.688774 1.692042 1.694316 1.695995 1.697327".split(' ');
    for (dims, figure) in (1..).zip(by_dims) {
        let lower = halving(11, dims);
        let published: f64 = lower.published.unwrap().text.parse().unwrap();
        assert!((-1e-6..1e-4).contains(&(lower.value - published)), "d = {dims}");
        assert_eq!(places(lower), figure);
    }
    let by_levels = |dims| (1..=6).map(|levels| places(halving(levels, dims))).collect::<Vec<_>>().join(" ");
    assert_eq!(by_levels(2), "1.230769 1.479769 1.591916 1.627455 1.637221 1.639761");
    assert_eq!(by_levels(3), "1.122807 1.390832 1.569565 1.639339 1.660402 1.666109");
}

#[test]
fn rectangles_give_their_figures() {
    let blitz = [9, 12, 15].map(|types| exact(rectangles(Rectangles::blitz(types), "")));
    assert_eq!(blitz, ["768/413", "2856/1499", "984528/516211"]);
    assert_eq!([4, 5].map(|k| exact(rectangles(Rectangles::epstein(k), ""))), ["71610/37517", "1791300/937967"]);
    let epstein = |k| rectangles(Rectangles::epstein(k), "").unwrap();
    assert_eq!([6, 8].map(|k| places(epstein(k))), ["1.909989", "1.910043"]);
    let gaps: Vec<f64> = (4..=12).map(|k| 1274.0 / 667.0 - epstein(k).value).collect();
    assert!(gaps.windows(2).all(|pair| 0.0 < pair[1] && pair[1] < pair[0] / 4.0) && gaps[8] < 1e-8, "{gaps:?}");

    let slide = epstein(4);
    assert_eq!(heaviest(&slide), [201.6, 168., 126., 112., 96., 72., 68., 48., 42., 36., 24., 18., 12.]);
    let optima: Vec<f64> = slide.stops.iter().map(|stop| (&stop.optimum * 168).to_f64()).collect();
    assert_eq!(optima, [0.2, 1., 2., 4., 10., 16., 28., 42., 56., 84., 105., 126., 168.]);
    assert_eq!(heaviest(&rectangles(Rectangles::blitz(15), "").unwrap())[..6], [258., 193.5, 172., 168., 126., 112.]);
}

/// The witness packs every item, and is at the bound at some stop and above it at none.
#[test]
fn the_best_packer_meets_the_bound() {
    let mut cases = vec![triangles("").unwrap(), triangles("a5").unwrap(), sylvester(5, "3").unwrap()];
    cases.extend((1..=12).flat_map(|levels| [1, 2, 3, 10].map(|dims| halving(levels, dims))));
    for lower in cases {
        let last = lower.stops.last().unwrap();
        let bins = last.ratio * last.optimum.to_f64();
        for (batch, stop) in lower.stops.iter().enumerate().filter(|(_, stop)| !stop.omitted) {
            let held: f64 = lower.patterns.iter().map(|pattern| pattern.share * pattern.counts[batch].to_f64()).sum();
            assert!(bins * held / stop.items.to_f64() > 1.0 - 1e-6 && stop.ratio < lower.value + 1e-9);
        }
        assert!(lower.stops.iter().any(|stop| stop.tight));
    }
}

#[test]
fn every_small_pattern_is_drawn_as_a_real_bin() {
    let mut cases = vec![sylvester(5, ""), triangles(""), triangles("a5,a2b2"), Ok(halving(11, 10))];
    cases.extend([(4, 1), (5, 2), (3, 3), (2, 5)].map(|(levels, dims)| Ok(halving(levels, dims))));
    cases.extend([Rectangles::blitz(15), Rectangles::epstein(5)].map(|input| rectangles(input, "")));
    cases.push(Lower::of_next_fit_trap(
        &Space::new(Problem::Line, 1, Capacity::square(Num::int(150))),
        &Omit::default(),
    ));
    for lower in cases.into_iter().map(Result::unwrap) {
        for pattern in &lower.patterns {
            let count: f64 = pattern.counts.iter().map(Num::to_f64).sum();
            let drawn = lower.lay_out(pattern).map(super::PatternBin::into_packing);
            assert_eq!(drawn.is_some(), count <= 3000.0, "{}", lower.contents(pattern));
            if let Some(packing) = drawn {
                assert_eq!((packing.run.len(), packing.run.bin_count()), (count as usize, 1));
                validate(&packing.run).unwrap();
            }
        }
    }
}

#[test]
fn leaving_out_the_smallest_batch_gives_the_shorter_sequence() {
    assert_eq!(exact(sylvester(5, "1,2")), "3/2");
    assert_eq!(exact(sylvester(3, "2,3")), "1");
    assert_eq!(exact(rectangles(Rectangles::blitz(15), "1,2,3,4,5,6")), "768/413");
    assert!(sylvester(3, "1").is_ok_and(|lower| lower.binds == Binds::EveryPacker && lower.published.is_none()));
}

#[test]
fn forbidding_a_pattern_can_only_hurt_the_packer() {
    let bounds: [fn(&str) -> Result<Lower>; 3] =
        [|omit| sylvester(4, omit), triangles, |omit| rectangles(Rectangles::blitz(9), omit)];
    for bound in bounds {
        let free = bound("").unwrap();
        let mut rose = false;
        for (id, held) in free.patterns.iter().filter_map(|pattern| Some((&pattern.id, bound(&pattern.id).ok()?))) {
            assert!(held.value > free.value - 1e-9 && held.binds == Binds::PatternsLeft);
            assert!(held.patterns.iter().all(|pattern| pattern.id != *id));
            rose |= held.value > free.value + 1e-6;
        }
        assert!(rose);
    }
}

#[test]
fn a_choice_that_leaves_no_bound_is_refused() {
    let cause = |lower: Result<Lower>| lower.err().unwrap().to_string();
    assert_eq!(cause(sylvester(2, "1,2")), "omit: every batch is left out; keep at least one");
    assert_eq!(cause(sylvester(2, "3")), "omit: there is no batch 3; the sequence has 2");
    assert!(cause(sylvester(2, "b1,a1b1")).contains("holds the items of batch 1/2+ε"));
    assert!(cause(sylvester(2, "a9")).contains("no pattern “a9”"));
    assert!(cause(rectangles(Rectangles::blitz(9), "i1")).contains("batch T4.2"));
    assert!(["0", "-1", "a.b", "99999999999999999999999"].iter().all(|text| text.parse::<Omit>().is_err()));
    assert_eq!("A2b2, 3,1".parse::<Omit>().unwrap().to_string(), "1,3,a2b2");
}

/// Every way to put items of these widths along one line.
fn line_contents(widths: &[&Num], room: Num) -> Vec<Vec<i64>> {
    let [rest @ .., last] = widths else { return vec![vec![]] };
    let with =
        |count| line_contents(rest, &room - *last * count).into_iter().map(move |row| [row, vec![count]].concat());
    (0..=fit(&room, last)).flat_map(with).collect()
}

/// The lines argument by brute force, with no use of dominance: every total that the lines of each spacing can hold.
fn heaviest_by_listing(input: &Rectangles, batches: &[usize]) -> Option<Num> {
    let widths: Vec<&Num> = batches.iter().map(|&batch| &input.stages()[batch].size.width).collect();
    let contents = line_contents(&widths, Num::ONE);
    let one_more = |totals: BTreeSet<Vec<i64>>, _| {
        let sum = |total: &[i64], line: &[i64]| total.iter().zip(line).map(|(total, line)| total + line).collect();
        totals.iter().flat_map(|total| contents.iter().map(|line| sum(total, line))).collect()
    };
    let held = [2, 3, 7].map(|spacing| (spacing, (1..spacing).fold([vec![0; batches.len()]].into(), one_more)));
    let passes = |counts: &&Vec<i64>| {
        let crossings =
            |spacing: i64| counts.iter().zip(batches).map(move |(n, &at)| n * (spacing / (input.rows(at) + 1)));
        counts[0] > 0 && held.iter().all(|(spacing, totals)| totals.contains(&crossings(*spacing).collect::<Vec<_>>()))
    };
    let weight =
        |counts: &Vec<i64>| counts.iter().zip(batches).map(|(&count, &batch)| input.weight(batch) * count).sum();
    held[2].1.iter().filter(passes).map(weight).max()
}

/// The formula for the optimum, against the bins that it really fills with so many items that rounding is lost.
fn assert_optimum_is_packed(adversary: &dyn Adversary, kept: &[usize]) {
    let n = 1_000_000;
    let count = |(batch, stage): (usize, &Stage)| {
        if kept.contains(&batch) { stage.per_n.floor() as usize * n } else { 0 }
    };
    let plan = adversary.plan(adversary.stages().iter().enumerate().map(count).collect());
    let bins = bins(&plan) as f64;
    assert!((-1e-6..5.0).contains(&(bins - adversary.optimum(kept).to_f64() * n as f64)), "{kept:?}");
}

fn subset(count: usize, most: usize) -> impl Strategy<Value = Vec<usize>> {
    prop::sample::subsequence((0..count).collect::<Vec<_>>(), 1..=most)
}

proptest! {
    #![proptest_config(seeded(40))]

    #[test]
    fn leaving_cubes_out_keeps_the_bound_proved(kept in subset(6, 6), dims in 1..4usize) {
        assert_optimum_is_packed(&Halving::new(5, dims), &kept);
        let omit = numbers((0..6).filter(|batch| !kept.contains(batch)));
        let exact = program(Halving::new(5, dims), Problem::Cubes, dims, &omit).unwrap().exact.unwrap();
        prop_assert!(exact == Num::ONE || (kept.len() > 1 && exact > Num::ONE));
    }

    #[test]
    fn the_heaviest_contents_are_those_of_a_full_listing(kept in subset(9, 4)) {
        let input = Rectangles::blitz(9);
        let found = lines::heaviest(&input, &kept, &Omit::default()).map(|contents| contents.weight);
        prop_assert_eq!(found, heaviest_by_listing(&input, &kept));
    }

    #[test]
    fn leaving_rectangles_out_keeps_the_bound_true(kept in subset(13, 13)) {
        assert_optimum_is_packed(&Rectangles::epstein(4), &kept);
        let lower = rectangles(Rectangles::epstein(4), &numbers((0..13).filter(|batch| !kept.contains(batch)))).unwrap();
        prop_assert!((1.0..2.5545).contains(&lower.value));
        prop_assert!(lower.patterns.iter().all(|pattern| pattern.share >= 0.0));
    }
}
