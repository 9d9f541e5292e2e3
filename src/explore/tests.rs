//! Exploring rediscovers what the papers found.

use std::rc::Rc;

use super::*;
use crate::catalog::{Arrivals, SEARCH_TIME, Setup};
use crate::model::Problem::{self, Cubes, Line, Squares};
use crate::model::{Capacity, Item, Items, Progress};
use crate::number::Num;

const MH: &str = "modified-harmonic";

/// `params` is written like "m=6 sand=exact".
fn setup(problem: Problem, algorithm: &str, params: &str) -> Setup {
    let params = params.split_whitespace().map(|param| param.split_once('=').unwrap());
    params.fold(Setup::new(problem, algorithm), |setup, (name, value)| setup.with_param(name, value))
}

fn items(sizes: &str) -> Rc<Items> {
    Rc::new(sizes.split(' ').map(|size| Item::new(Num::literal(size))).collect())
}

fn fed(setup: Setup, sequence: &str) -> Setup {
    Setup { source: Arrivals::Sequence(sequence.into()), ..setup }
}

fn span(from: &str, to: &str, points: usize) -> Span {
    Span { from: Some(Num::literal(from)), to: Some(Num::literal(to)), points: Some(points) }
}

fn swept(setup: &Setup, params: &[(&str, Span)]) -> Sweep {
    let mut sweep = Sweep::new(setup, params).unwrap();
    sweep.run(&Progress::default(), |_| {});
    sweep
}

fn curve(sweep: &Sweep, curve: Curve) -> Vec<f64> {
    sweep.points.iter().map(|point| point.as_ref().unwrap().value(curve).unwrap()).collect()
}

fn column(table: &TextTable, index: usize) -> Vec<&str> {
    table.rows.iter().map(|row| row[index].as_str()).collect()
}

#[test]
fn the_best_delta_is_where_the_weightings_cross() {
    let sweep = swept(&setup(Squares, MH, "tie=on"), &[("delta", span("0.36", "0.39", 31))]);
    let [upper, w1, w2] = [Curve::Upper, Curve::Weighting("W1"), Curve::Weighting("W2")].map(|it| curve(&sweep, it));
    let lowest = (0..upper.len()).min_by(|&a, &b| upper[a].total_cmp(&upper[b])).unwrap();
    assert_eq!(sweep.setup_at(lowest).params["delta"], "0.373");
    assert!(w1[lowest - 1] > w2[lowest - 1] && w1[lowest + 1] < w2[lowest + 1]);
    assert_eq!(sweep.table().header, ["delta", "upper bound", "W1", "W2"]);
}

#[test]
fn a_sweep_takes_short_values_inside_the_range() {
    let values = |name, span| Sweep::new(&setup(Squares, MH, ""), &[(name, span)]).unwrap().axes.remove(0).values;
    let deltas = values("delta", Span::default());
    assert!(deltas.len() > 50 && deltas.is_sorted());
    assert!(deltas.iter().all(|it| Num::ratio(1, 3) < *it && *it < Num::ratio(1, 2) && it.to_string().len() <= 5));
    assert_eq!(values("delta", Span { points: Some(7), ..Span::default() }).len(), 7);
    assert_eq!(values("m", span("5", "8", 100)), [5, 6, 7, 8].map(Num::int));
}

#[test]
fn a_sweep_that_cannot_be_made_says_why() {
    let refusal = |params: &[(&str, Span)]| Sweep::new(&setup(Squares, MH, ""), params).unwrap_err().to_string();
    assert!(refusal(&[("sand", Span::default())]).contains("choose one of m, delta, alpha, beta"));
    assert!(refusal(&[("delta", span("0.3", "0.4", 5))]).contains("above 1/3"));
    assert!(refusal(&[("delta", span("0.4", "0.35", 5))]).contains("from 0.4 to 0.35"));
    assert!(refusal(&[("alpha", span("0", "1", 99_999))]).contains("1000 points"));
    assert!(refusal(&[("alpha", span("0", "1", 500)), ("beta", span("0", "1", 500))]).contains("250000 points"));
}

#[test]
fn the_measured_ratio_follows_the_parameter() {
    // Up to m = 3 the two sizes are sand, and share a bin.
    let given = Setup { source: Arrivals::Items(items("0.3 0.2")), ..setup(Line, "harmonic", "") };
    let sweep = swept(&given, &[("m", span("2", "5", 4))]);
    assert_eq!(curve(&sweep, Curve::Measured), [1.0, 1.0, 2.0, 2.0]);
    assert_eq!(column(&sweep.table(), 1), ["2.000000", "1.750000", "1.722222", "1.708333"]);
    let against = swept(&fed(setup(Line, "harmonic", "levels=3"), "sylvester"), &[("m", span("7", "8", 2))]);
    assert_eq!(curve(&against, Curve::Measured), [5.0 / 3.0; 2]);
}

#[test]
fn a_point_with_no_value_is_a_gap() {
    let sweep = swept(&fed(setup(Line, "first-fit", "min=0.5"), "uniform"), &[("max", span("0.2", "1", 2))]);
    let [gap, point] = [0, 1].map(|index| sweep.points[index].clone().unwrap());
    assert!(gap.value(Curve::Measured).is_none() && gap.note.is_some());
    assert!(point.value(Curve::Measured).is_some() && point.note.is_none());
}

#[test]
fn an_adversary_sweeps_its_lower_bound() {
    let levels = swept(&fed(setup(Squares, MH, ""), "halving"), &[("levels", span("1", "3", 3))]);
    assert_eq!(column(&levels.table(), 1), ["1.230769", "1.479769", "1.591916"]);
    let dims = swept(&fed(setup(Cubes, "rounded", "levels=11"), "halving"), &[("d", span("2", "3", 2))]).table();
    assert_eq!(dims.rows, [["2", "2.687500", "1.640624"], ["3", "3.953125", "1.668088"]]);
}

#[test]
fn a_grid_is_covered_early_and_then_sharpens() {
    let params = [("delta", span("0.35", "0.45", 9)), ("alpha", span("0", "0.4", 9))];
    let (mut sweep, mut reports) = (Sweep::new(&setup(Squares, MH, ""), &params).unwrap(), Vec::new());
    sweep.run(&Progress::default(), |so_far| reports.push(so_far.clone()));
    let early = &reports[8];
    let done: Vec<usize> = (0..81).filter(|&index| early.points[index].is_some()).collect();
    assert_eq!(done, [0, 4, 8, 36, 40, 44, 72, 76, 80]);
    assert_eq!(early.nearest(50), early.points[40].as_ref());
    assert_eq!((sweep.table().rows.len(), reports.len()), (81, 81));
}

#[test]
fn the_lowest_point_lies_between_the_samples() {
    let sweep = swept(&setup(Squares, MH, "tie=on"), &[("delta", Span::default())]);
    let sampled = sweep.points.iter().flatten().filter_map(|point| point.value(Curve::Upper)).fold(9.0, f64::min);
    let (delta, bound) = sweep.lowest_point().unwrap();
    assert!(sampled > 2.272 && (bound - 2.26966).abs() < 1e-5, "{sampled} sampled, and {bound} at {delta}");
}

/// Searches, and checks that the path falls and that its end gives its bound when typed in.
fn best(problem: Problem, algorithm: &str, params: &str) -> Waypoint {
    let mut search = Search::new(&setup(problem, algorithm, params)).unwrap();
    search.run(&Progress::default(), |_| {}).unwrap();
    assert!(search.path.is_sorted_by(|a, b| a.bound > b.bound));
    let end = search.path.last().unwrap().clone();
    assert!(end.values.iter().all(|value| value.to_string().len() <= 10));
    let typed = search.setup_with(&end.values).resolve().unwrap();
    assert_eq!(typed.upper_bound(&Progress::default()).unwrap().value, end.bound);
    end
}

#[test]
fn the_search_reaches_the_papers_bounds_from_poor_starts() {
    let starts = [
        "delta=0.49 alpha=0.9 beta=0.9",
        "delta=0.334 alpha=0 beta=0",
        "delta=0.45 alpha=0 beta=1",
        "delta=0.4 alpha=1 beta=0.3",
        "delta=0.48 beta=0.7 tie=on",
    ];
    for start in starts {
        assert!(best(Squares, MH, start).bound <= 2.2697, "{start}");
        assert!(best(Cubes, MH, start).bound <= 2.9421, "{start}");
    }
}

#[test]
fn the_search_does_at_least_as_well_as_the_papers_elsewhere() {
    assert!(best(Squares, MH, "delta=0.45 sand=exact").bound <= 2.262876);
    assert!(best(Cubes, MH, "delta=0.45 sand=exact").bound <= 2.916998);
    assert!(best(Squares, MH, "delta=0.45 m=6").bound <= 2.244361);
    assert!(best(Line, "refined-harmonic", "delta=0.48 alpha=0.8").bound <= 373.0 / 228.0 + 1e-6);
    assert!(best(Line, MH, "delta=0.34").bound <= 538.0 / 333.0 + 1e-6);
    assert!(Search::new(&setup(Line, "harmonic", "")).is_err());
}

#[test]
fn contenders_print_as_they_parse() {
    let text = r#"first-fit;modified-harmonic:delta=0.37,m=6;super-harmonic:table={"a":[1,2],"b":";"}"#;
    let contenders = Contender::parse_list(text).unwrap();
    assert_eq!(Contender::print_list(&contenders), text);
    assert_eq!(contenders[2].label(), "super-harmonic:table=custom");
    for fault in ["harmonic:m", ":m=5", "harmonic:m=5,m=6"] {
        assert!(fault.parse::<Contender>().is_err(), "{fault}");
    }
}

#[test]
fn a_contender_takes_settings_only_from_its_own_algorithm() {
    let current = setup(Cubes, MH, "d=4 m=9");
    let resolve = |text: &str| text.parse::<Contender>().unwrap().resolve(&current);
    let m_and_d = |text| resolve(text).map(|it| (it.values.whole("m"), it.space.dims)).unwrap();
    assert_eq!([MH, "harmonic", "harmonic:m=7"].map(m_and_d), [(9, 4), (5, 4), (7, 4)]);
    assert!(resolve("harmonic:d=2").is_err_and(|error| error.cause().contains("it has m")));
}

#[test]
fn a_comparison_finds_the_first_item_that_goes_elsewhere() {
    let compare = |problem, contenders, sizes| {
        let given = Setup { source: Arrivals::Items(items(sizes)), ..setup(problem, "harmonic", "") };
        Comparison::of(&given, &Contender::parse_list(contenders).unwrap(), SEARCH_TIME, &Progress::default())
    };
    let fits = compare(Line, "first-fit;worst-fit;best-fit", "0.5 0.7 0.3 0.5").unwrap();
    assert_eq!(fits.first_difference, Some(2));
    assert_eq!(fits.table().rows[2], ["best-fit", "2", "1.000000", "2"]);
    assert_eq!(compare(Line, "first-fit;harmonic", "0.4 0.4 0.6").unwrap().first_difference, None);
    // Both put them in one bin: in a row of sixths, or in a third that is split into four.
    assert_eq!(compare(Squares, "harmonic:m=2;harmonic:m=6", "0.16 0.16 0.16").unwrap().first_difference, Some(2));
    assert!(compare(Line, "first-fit", "0.5").is_err());

    // Volume and counts say 3 bins, but the optimum proves that 4 are needed. All are measured against that.
    let with_hindsight = compare(Line, "next-fit;opt", "0.35 0.7 0.35 0.7 0.35").unwrap();
    assert_eq!(with_hindsight.ratios, [Some(1.25), Some(1.0)]);
}

fn experiment(contenders: &str, inputs: Inputs) -> crate::model::Result<Experiment> {
    let mut experiment =
        Experiment::new(&setup(Line, "first-fit", "min=0 max=1"), &Contender::parse_list(contenders)?, inputs)?;
    experiment.run(SEARCH_TIME, &Progress::default(), |_| {})?;
    Ok(experiment)
}

#[test]
fn best_fit_beats_harmonic_on_average() {
    let run = || experiment("best-fit;harmonic", Inputs::Random { sizes: vec![2000, 200], trials: 10 }).unwrap();
    let summaries = run().summaries;
    assert_eq!(
        summaries.iter().map(|it| (it.n, it.runs)).collect::<Vec<_>>(),
        [(200, 10), (200, 10), (2000, 10), (2000, 10)]
    );
    for pair in summaries.chunks(2) {
        assert!(pair[0].max < pair[1].min && pair[0].deviation() > 0.0);
    }
    // On uniform sizes Harmonic's expected ratio tends to π²/3 − 2.
    assert!((summaries[3].mean_ratio - 1.2899).abs() < 0.03);
    assert_eq!(summaries, run().summaries);
}

#[test]
fn an_experiment_sums_up_given_instances() {
    let instance = |name: &str, sizes| Instance {
        name: name.into(),
        items: items(sizes),
        capacity: Capacity::square(Num::int(10)),
    };
    let (tight, loose) = (instance("tight", "6 4 6 4"), instance("loose", "6 6 4 4"));
    let table = experiment("next-fit", Inputs::Instances(vec![tight.clone(), loose])).unwrap().table();
    assert_eq!(table.rows, [["next-fit", "4", "2", "2.50", "1.250000", "0.353553", "1.000000", "1.500000"]]);
    let fault = experiment("next-fit", Inputs::Instances(vec![tight, instance("big", "5 11")])).unwrap_err();
    assert_eq!(fault.place(), "instance “big”, item 2");
}

#[test]
fn an_experiment_past_a_limit_is_refused() {
    for (n, trials) in [(0, 5), (3_000_000, 1), (100, 0), (100, 1_000_000), (2_000_000, 500)] {
        assert!(experiment("first-fit", Inputs::Random { sizes: vec![n], trials }).is_err(), "{n} × {trials}");
    }
}
