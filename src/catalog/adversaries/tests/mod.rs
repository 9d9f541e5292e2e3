//! The sequences as people ask for them, and the packers against the adversaries.

mod any_packer;
mod worked_cases;

use crate::bounds::overview::{Known, Side, Standing, known, special};
use crate::bounds::{Omit, SimpleBound};
use crate::catalog::{Arrivals, Guarantee, OPTIMUM, Resolved, Setup, algorithms_for, sequences_for};
use crate::model::Progress;
use crate::model::validator::validate;
use crate::model::{Capacity, Problem, Result, Run};
use crate::number::Num;
use crate::sequences::Feed;

/// Reads the keys of a link. The problem comes first.
fn resolve(link: &str) -> Result<Resolved> {
    let mut setup = Setup::new(Problem::Line, OPTIMUM);
    for (key, value) in link.split('&').filter_map(|pair| pair.split_once('=')) {
        match key {
            "problem" => setup.problem = Problem::from_id(value)?,
            "algorithm" => setup.algorithm = value.into(),
            "sequence" => setup.source = Arrivals::Sequence(value.into()),
            "capacity" => {
                let (width, height) = value.split_once('x').unwrap_or((value, value));
                setup.capacity = Capacity { width: Num::literal(width), height: Num::literal(height) };
            }
            _ => setup = setup.with_param(key, value),
        }
    }
    setup.resolve()
}

fn feed(link: &str) -> Result<Feed> {
    resolve(link)?.feed(&Progress::default())
}

fn optima(link: &str) -> Vec<usize> {
    feed(link).unwrap().batches.iter().map(|batch| batch.optimum).collect()
}

fn run_of(link: &str) -> Run {
    resolve(link).unwrap().pack(&feed(link).unwrap(), &Progress::default()).unwrap().run
}

/// The packer's ratio at each stop.
fn ratios(link: &str) -> Vec<f64> {
    let feed = feed(link).unwrap();
    let run = resolve(link).unwrap().pack(&feed, &Progress::default()).unwrap().run;
    feed.batches.iter().map(|batch| run.bins_at(batch.end) as f64 / batch.optimum as f64).collect()
}

fn assert_optimum_packs(link: &str) {
    let (setup, feed) = (resolve(link).unwrap(), feed(link).unwrap());
    let simple_bound = SimpleBound::of(&setup.space, &feed.items);
    for batch in &feed.batches {
        let run = setup.adversary_plan(&feed, batch.end).unwrap().0.finish(&Progress::default()).unwrap().run;
        assert_eq!((run.len(), run.bin_count()), (batch.end, batch.optimum), "{link}");
        assert_eq!(validate(&run), Ok(()), "{link}, batch {}", batch.label);
        assert!(simple_bound.at(batch.end) <= batch.optimum, "{link}");
    }
}

#[test]
fn the_optimum_is_a_real_packing_at_every_stop_and_for_any_n() {
    let links = [
        "sequence=sylvester&levels=2",
        "sequence=sylvester&levels=5&capacity=150",
        "sequence=next-fit-trap&capacity=0.3",
        "problem=squares&sequence=halving&capacity=103.8",
        "problem=cubes&sequence=halving&d=1&levels=12",
        "problem=cubes&sequence=halving&d=3&levels=2",
        "problem=cubes&sequence=halving&d=5&levels=1",
        "problem=rectangles&sequence=epstein&capacity=100x80",
        "problem=rectangles&sequence=epstein&k=12",
        "problem=rectangles&sequence=blitz&types=15",
        "problem=triangles&sequence=three-sizes&capacity=7",
        "sequence=two-sizes&capacity=100",
        "sequence=sevens&t=5",
        "sequence=first-fit-trap",
        "sequence=first-fit-trap&form=classic",
        "sequence=first-fit-trap&form=tight&capacity=49152",
        "sequence=red-blue-limit&ending=1",
        "sequence=red-blue-limit&ending=2&algorithm=modified-harmonic",
        "sequence=bisection&ending=1&t=3",
        "sequence=bisection&ending=2&capacity=150",
        "sequence=bisection&ending=3&t=4&algorithm=next-fit",
        "problem=squares&sequence=bisection&ending=1",
        "problem=squares&sequence=bisection&ending=2&algorithm=skyline",
        "problem=squares&sequence=bisection&ending=3&algorithm=modified-harmonic",
        "problem=squares&sequence=two-sizes&grid=7",
        "problem=cubes&sequence=two-sizes&d=4",
        "problem=squares&sequence=sylvester&levels=4",
        "problem=cubes&sequence=sylvester",
        "problem=cubes&sequence=sylvester&d=1&levels=6",
        "problem=squares&sequence=ten-sizes",
        "problem=rectangles&sequence=two-widths&heights=5",
    ];
    for (link, n) in links.iter().flat_map(|link| [1, 2, 3, 5, 8, 13, 43].map(|n| (link, n))) {
        assert_optimum_packs(&format!("{link}&n={n}"));
    }
    assert_optimum_packs("problem=squares&sequence=halving&levels=6&n=5");
    assert_optimum_packs("problem=squares&sequence=ten-sizes&form=full&n=1");
    assert_optimum_packs("problem=cubes&sequence=sylvester&levels=4&n=1");
    for problem in Problem::ALL {
        for entry in sequences_for(problem).filter(|entry| entry.adversary) {
            assert_optimum_packs(&format!("problem={}&sequence={}", problem.id(), entry.id));
        }
    }
}

#[test]
fn the_optimum_follows_the_theory_when_n_divides() {
    assert_eq!(optima("sequence=sylvester&levels=5&n=1806"), [1, 43, 301, 903, 1806]);
    assert_eq!(optima("sequence=next-fit-trap&n=10"), [6]);
    assert_eq!(optima("problem=squares&sequence=halving&n=64"), [15, 28, 48, 64]);
    assert_eq!(optima("problem=cubes&sequence=halving&levels=2&n=64"), [37, 56, 64]);
    assert_eq!(optima("problem=triangles&sequence=three-sizes&n=10"), [2, 5, 10]);
    assert_eq!(optima("problem=rectangles&sequence=blitz&n=24"), [1, 2, 4, 6, 8, 12, 15, 18, 24]);
    let slide = "problem=rectangles&sequence=epstein&n=840";
    assert_eq!(optima(slide), [1, 5, 10, 20, 50, 80, 140, 210, 280, 420, 525, 630, 840]);
    assert_eq!(feed(slide).unwrap().items.len(), 10_920);
    assert_optimum_packs(slide);
}

#[test]
fn a_sequence_over_the_limit_is_refused_with_its_size_and_still_has_its_bound() {
    let cause = |link| feed(link).err().unwrap().to_string();
    assert!(cause("sequence=sylvester&n=500001").contains("2000004 items"));
    assert!(cause("sequence=next-fit-trap&n=1000001").contains("2000002 items"));
    assert!(cause("problem=squares&sequence=halving&levels=60").contains("from 1 to 12"));
    let vast = "problem=cubes&sequence=halving&d=10&levels=12&n=2000000";
    assert!(cause(vast).contains("the limit is 2000000"));
    assert!(resolve(vast).unwrap().lower_bound(&Omit::default(), &Progress::default()).is_ok());
}

#[test]
fn the_n_that_a_caveat_suggests_needs_none() {
    for link in ["sequence=sylvester", "sequence=next-fit-trap", "problem=squares&sequence=halving"] {
        let caveat = feed(link).unwrap().caveat.unwrap();
        let better = caveat.rsplit_once("n = ").unwrap().1.trim_end_matches('.');
        assert_eq!(feed(&format!("{link}&n={better}")).unwrap().caveat, None);
    }
}

#[test]
fn random_sizes_fit_and_are_short() {
    let spaces = ["line", "line&capacity=150", "cubes&capacity=0.003", "triangles&capacity=2", "line&capacity=1e40"];
    for space in spaces.into_iter().chain(["rectangles&capacity=100x8", "squares&capacity=9x4&algorithm=skyline"]) {
        for law in ["uniform", "uniform&max=0.002", "weibull", "weibull&shape=0.1"] {
            let algorithm = if space.starts_with("rect") { "skyline" } else { "harmonic" };
            let link = format!("algorithm={algorithm}&problem={space}&sequence={law}&n=300");
            let (setup, items) = (resolve(&link).unwrap(), feed(&link).unwrap().items);
            for item in items.iter() {
                assert_eq!(setup.space.check(&item), Ok(()), "{link}");
                assert!(item.size.to_string().trim_matches(['0', '.']).len() <= 5 || space.ends_with("e40"), "{item}");
            }
            assert_eq!(feed(&link).unwrap().items, items);
            assert_ne!(feed(&format!("{link}&seed=2")).unwrap().items, items);
        }
    }
}

#[test]
fn random_sizes_follow_their_laws() {
    let sizes = |law: &str| -> Vec<Num> {
        let items = feed(&format!("algorithm=first-fit&n=20000&sequence={law}")).unwrap().items;
        items.iter().map(|item| item.size).collect()
    };
    let mean = |sizes: &[Num]| sizes.iter().map(Num::to_f64).sum::<f64>() / sizes.len() as f64;
    let whole = sizes("uniform&capacity=150&min=20&max=100");
    let values: std::collections::BTreeSet<i64> = whole.iter().map(|size| size.to_integer().unwrap()).collect();
    assert!(values.into_iter().eq(20..=100) && (mean(&whole) - 60.0).abs() < 0.5);
    // The mean is the scale times Γ(4/3).
    assert!((mean(&sizes("weibull&capacity=100")) - 45.0 * 0.89298).abs() < 0.3);
    assert!(sizes("uniform&min=1/3&max=1/3").iter().all(|size| *size == Num::ratio(1, 3)));
    for (law, place) in
        [("uniform&min=0.5&max=0.4", "min"), ("uniform&min=0&max=0", "max"), ("weibull&scale=0", "scale")]
    {
        let error = feed(&format!("algorithm=first-fit&sequence={law}")).err().unwrap();
        assert_eq!(error.place(), format!("parameter {place}"));
    }
}

#[test]
fn at_its_worst_stop_every_packer_is_at_or_above_the_bound() {
    let adversaries = [
        (Problem::Line, "sylvester&n=840"),
        (Problem::Squares, "halving&n=128"),
        (Problem::Cubes, "halving&levels=2&n=64"),
        (Problem::Rectangles, "epstein&n=840"),
        (Problem::Rectangles, "blitz&n=240"),
        (Problem::Triangles, "three-sizes&n=100"),
    ];
    for (problem, sequence) in adversaries {
        let link = format!("problem={}&sequence={sequence}", problem.id());
        let bound = resolve(&link).unwrap().lower_bound(&Omit::default(), &Progress::default()).unwrap().value;
        for entry in algorithms_for(problem).filter(|entry| !entry.is_offline() && !entry.needs_whole_sizes()) {
            let worst = ratios(&format!("{link}&algorithm={}", entry.id)).into_iter().fold(0.0, f64::max);
            assert!(worst >= bound, "{} on {link}: {worst}", entry.id);
        }
    }
    for algorithm in ["first-fit", "best-fit"] {
        assert_eq!(ratios(&format!("sequence=sylvester&levels=3&algorithm={algorithm}"))[2], 5.0 / 3.0);
    }
    assert_eq!(ratios("sequence=next-fit-trap&n=100&algorithm=next-fit"), [100.0 / 51.0]);
}

#[test]
fn the_overview_agrees_with_the_bounds_that_it_links_to() {
    for problem in Problem::ALL {
        let results = known(problem);
        let in_order = |result: &Known| (result.side == Side::Upper, Num::literal(result.figure));
        assert!(results.is_sorted_by_key(in_order) && results.is_sorted_by_key(|result| Num::literal(result.figure)));
        for result in results {
            let Standing::Computed { link } = result.standing else { continue };
            let (setup, progress) = (resolve(link).unwrap(), Progress::default());
            let value = match result.side {
                Side::Lower => setup.lower_bound(&Omit::default(), &progress).unwrap().value,
                Side::Upper => setup.upper_bound(&progress).unwrap().value,
            };
            // The triangle paper rounds its sides, and so its bound is a little above the computed one. The record for
            // squares is published only as above 1.75.
            let allowed = match result.figure {
                "2.474" => 0.007,
                "1.75" => 0.002,
                _ => 0.001,
            };
            let gap = value - Num::literal(result.figure).to_f64();
            assert!(setup.space.problem == problem && gap.abs() < allowed, "{link}: {value}");
        }
        for bound in special(problem) {
            let value = resolve(bound.link).unwrap().lower_bound(&Omit::default(), &Progress::default()).unwrap().value;
            assert!((value - Num::literal(bound.figure).to_f64()).abs() < 1e-5, "{}: {value}", bound.link);
        }
    }
}

#[test]
fn copies_of_every_heaviest_bin_really_pack() {
    for problem in [Problem::Line, Problem::Squares, Problem::Cubes] {
        for entry in algorithms_for(problem) {
            let link = format!("problem={}&algorithm={}&sequence=heaviest-bin&n=7", problem.id(), entry.id);
            match entry.guarantee {
                Guarantee::Computed(weighting) if weighting != crate::catalog::Weighting::Product => {
                    assert_optimum_packs(&link)
                }
                _ => assert!(feed(&link).err().unwrap().cause().contains("no weighting")),
            }
        }
    }
    assert_optimum_packs("problem=cubes&d=5&algorithm=harmonic&sequence=heaviest-bin&n=3");
    assert_optimum_packs("problem=cubes&d=1&algorithm=rounded&sequence=heaviest-bin&capacity=150");
}

#[test]
fn harmonic_comes_within_one_per_cent_of_its_bound_on_its_heaviest_bin() {
    // With a smaller m the sand is coarse, and sorted sand wastes less than the bound allows for.
    for m in [6, 7, 12, 20] {
        let link = format!("algorithm=harmonic&m={m}&sequence=heaviest-bin&n=1000");
        let bound = resolve(&link).unwrap().upper_bound(&Progress::default()).unwrap().value;
        let ratio = ratios(&link).pop().unwrap();
        assert!((ratio / bound - 1.0).abs() < 0.01, "m = {m}: {ratio} against {bound}");
    }
}
