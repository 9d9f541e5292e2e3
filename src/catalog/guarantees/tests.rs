//! The bounds against the published figures, and their witnesses against the validator.

use std::rc::Rc;

use proptest::prelude::*;

use crate::bounds::upper::{Origin, Specimen, Upper};
use crate::catalog::{Resolved, Setup};
use crate::model::Item;
use crate::model::Problem::{self, Cubes, Line, Rectangles, Squares, Triangles};
use crate::model::Progress;
use crate::model::testing::seeded;
use crate::model::validator::validate;
use crate::number::Num;
use crate::packers::Packing;

const MH: &str = "modified-harmonic";

/// `params` is written like "m=6 sand=exact".
fn resolved(problem: Problem, algorithm: &str, params: &str) -> Resolved {
    let params = params.split_whitespace().map(|param| param.split_once('=').unwrap());
    params.fold(Setup::new(problem, algorithm), |setup, (name, value)| setup.with_param(name, value)).resolve().unwrap()
}

fn bound(problem: Problem, algorithm: &str, params: &str) -> Upper {
    resolved(problem, algorithm, params).upper_bound(&Progress::default()).unwrap()
}

fn six_places(problem: Problem, algorithm: &str, params: &str) -> String {
    let upper = bound(problem, algorithm, params);
    assert_eq!(upper.caveat, None);
    format!("{:.6}", upper.value)
}

fn fraction(problem: Problem, algorithm: &str, params: &str) -> String {
    let upper = bound(problem, algorithm, params);
    let exact = upper.exact.unwrap();
    assert!((exact.to_f64() - upper.value).abs() < 1e-12);
    exact.fraction()
}

fn heaviest_bins(upper: &Upper) -> Vec<String> {
    upper.weightings.iter().map(|heaviest| upper.describe(&heaviest.contents)).collect()
}

#[test]
fn harmonic_on_the_line() {
    assert_eq!(fraction(Line, "harmonic", "m=5"), "41/24");
    let figures = ["m=7", "m=12", "m=20"].map(|m| six_places(Line, "harmonic", m));
    assert_eq!(figures, ["1.694444", "1.692641", "1.691729"]);
    assert!((1.69103..1.69105).contains(&bound(Line, "harmonic", "m=50").value));
}

#[test]
fn the_red_and_blue_family_on_the_line() {
    assert_eq!(fraction(Line, "refined-harmonic", ""), "373/228");
    assert_eq!(fraction(Line, MH, ""), "538/333");
    assert_eq!(six_places(Line, "super-harmonic", ""), "1.588792");
    assert_eq!(six_places(Line, "super-harmonic", "table=harmonic-1.5884"), "1.588397");
    // With no red items it is Harmonic.
    assert_eq!(fraction(Line, "refined-harmonic", "alpha=0"), fraction(Line, "harmonic", "m=20"));
}

#[test]
fn harmonic_for_squares_and_cubes() {
    let figures = |problem| ["m=5", "m=7", "m=12", "m=20"].map(|m| six_places(problem, "harmonic", m));
    assert_eq!(figures(Squares), ["2.414722", "2.383413", "2.376872", "2.373996"]);
    assert_eq!(figures(Cubes), ["3.116098", "3.081399", "3.069485", "3.064223"]);
}

#[test]
fn rounded_has_a_closed_form() {
    assert_eq!([Squares, Cubes].map(|problem| fraction(problem, "rounded", "")), ["43/16", "253/64"]);
    for d in 1..=10 {
        let formula = Num::ONE + (Num::ONE - Num::ratio(1, 2).pow(d)) * Num::ratio(3, 2).pow(d);
        assert_eq!(fraction(Cubes, "rounded", &format!("d={d}")), formula.fraction());
    }
}

#[test]
fn modified_harmonic_for_squares_and_cubes() {
    // The defaults round the paper's constants, which adds less than a millionth.
    assert_eq!(six_places(Squares, MH, "delta=0.373013555 tie=on"), "2.269660");
    assert_eq!(six_places(Cubes, MH, "tie=on"), "2.942098");
    let [squares, cubes] = [Squares, Cubes].map(|problem| bound(problem, MH, ""));
    assert!((squares.value - 2.269660).abs() < 1e-6 && (cubes.value - 2.942098).abs() < 1e-6);
    assert_eq!(heaviest_bins(&squares), ["one of type 1a, 3 of type 2a", "one of type 1, 3 of type 2a, 2 of type 3"]);
    assert_eq!(heaviest_bins(&cubes), ["one of type 1a, 7 of type 2a", "one of type 1, 7 of type 2a, 12 of type 3"]);
    assert_eq!([Squares, Cubes].map(|problem| six_places(problem, MH, "sand=exact")), ["2.262876", "2.916998"]);
}

#[test]
fn the_packing_test_cuts_off_two_patterns_at_m_6() {
    let upper = bound(Squares, MH, "m=6 alpha=0.153299");
    let figures = [upper.value, upper.weightings[0].weight, upper.by_conditions].map(|it| format!("{it:.6}"));
    assert_eq!(figures, ["2.244361", "2.244359", "2.250861"]);
    assert_eq!(heaviest_bins(&upper)[0], "one of type 1a, 3 of type 2a, 4 of type 4");
    let cut: Vec<_> =
        upper.cut_off.iter().map(|it| format!("{} {:.6}", upper.describe(&it.contents), it.weight)).collect();
    let most = &heaviest_bins(&upper)[1];
    assert_eq!(cut, [format!("{most}, one of type 4 2.250861"), format!("{most}, one of type 5 2.245472")]);
    assert_eq!(six_places(Squares, MH, "m=6"), "2.244361");
}

#[test]
fn a_search_that_is_cut_short_says_so_and_stays_true() {
    for (problem, algorithm, params) in
        [(Squares, MH, "m=6"), (Cubes, "harmonic", "m=20"), (Line, "super-harmonic", "")]
    {
        let hurried = resolved(problem, algorithm, params).upper_bound_within(0, &Progress::default()).unwrap();
        assert!(hurried.caveat.is_some() && hurried.value > bound(problem, algorithm, params).value, "{algorithm}");
    }
}

#[test]
fn the_class_table_has_the_papers_expansions() {
    let cubes = bound(Cubes, MH, "");
    let densities = |row: usize| cubes.classes[row].densities.iter().map(|it| format!("{it:.4}")).collect::<Vec<_>>();
    assert_eq!([0, 1].map(densities), [["3.8282", "3.8282"], ["8.0000", "0.0000"]]);
    let sand = cubes.classes.last().unwrap();
    assert_eq!((&sand.weights, &sand.densities), (&vec![None; 2], &vec![125.0 / 64.0; 2]));
    // On a line, (5/4)^d would round the sand's weight down.
    assert_eq!(bound(Cubes, MH, "d=1").classes.last().unwrap().densities[0], 1.5);
}

#[test]
fn triangles() {
    let upper = bound(Triangles, "harmonic", "");
    let rest = &upper.weightings[0];
    let figures = [upper.value, rest.sand_volume, rest.sand_weight / rest.sand_volume].map(|it| format!("{it:.6}"));
    assert_eq!(figures, ["2.467919", "0.513210", "1.886011"]);
    assert!((upper.classes.last().unwrap().densities[0] * 0.585 - 1.0).abs() < 1e-12);
    // With m = 3 a closed spot is only half full.
    let spots = 3f64.sqrt() * 0.633974596f64.powi(2);
    assert!(bound(Triangles, "harmonic", "small=1/5").value >= 2.0 / spots);
}

#[test]
fn a_published_figure_comes_only_with_its_parameters() {
    let figure = |problem, algorithm, params| bound(problem, algorithm, params).published.map(|it| it.text);
    assert_eq!(figure(Line, "super-harmonic", ""), Some("1.58889"));
    assert_eq!(figure(Line, "super-harmonic", "table=harmonic-1.5884"), Some("1.5884"));
    assert_eq!(figure(Triangles, "harmonic", ""), Some("2.474"));
    assert_eq!(figure(Cubes, MH, "d=2"), Some("2.2697"));
    assert_eq!(figure(Squares, MH, "m=6 sand=exact"), Some("2.244361"));
    assert_eq!(["delta=0.37", "sand=exact", "m=7"].map(|params| figure(Squares, MH, params)), [None; 3]);
}

#[test]
fn a_ratio_that_is_not_computed_says_so() {
    let first_fit = bound(Line, "first-fit", "");
    assert!(matches!(first_fit.source, Origin::Cited { .. }) && first_fit.exact == Some(Num::ratio(17, 10)));
    assert!(resolved(Line, "first-fit", "").weights().is_none());
    assert!(resolved(Rectangles, "max-rects", "").upper_bound(&Progress::default()).is_err());
    assert!(resolved(Triangles, "harmonic", "").heaviest_packable(&Progress::default()).is_err());
}

fn specimens(setup: &Resolved) -> Vec<Specimen> {
    let upper = setup.upper_bound(&Progress::default()).unwrap();
    let specimen = |heaviest| setup.scheme().unwrap().specimen(heaviest, &Progress::default());
    upper.weightings.iter().map(specimen).collect()
}

fn check(specimen: &Specimen) {
    let packing = specimen.packing();
    validate(&packing.run).unwrap();
    assert!(packing.run.bin_count() <= 1);
    for (item, piece) in specimen.pieces.iter().enumerate() {
        assert_eq!(usize::from(packing.run.step(item).class), piece.class);
    }
}

#[test]
fn the_papers_heaviest_bins_are_drawn_whole() {
    let cases =
        [(Line, MH, "", [2, 3]), (Squares, MH, "", [4, 6]), (Squares, MH, "m=6", [8, 6]), (Cubes, MH, "", [8, 20])];
    for (problem, algorithm, params, counts) in cases {
        for (specimen, count) in specimens(&resolved(problem, algorithm, params)).iter().zip(counts) {
            check(specimen);
            assert_eq!((specimen.pieces.len(), &specimen.shortfall), (count, &None));
        }
    }
}

#[test]
fn a_heaviest_bin_that_does_not_pack_says_so() {
    let impossible = &specimens(&resolved(Squares, MH, "sand=exact"))[1];
    assert!(impossible.shortfall.as_ref().unwrap().contains("no bin can hold"));
    let relaxed = &specimens(&resolved(Triangles, "harmonic", ""))[0];
    assert!(relaxed.shortfall.is_some() && relaxed.pieces.len() == 2);
    [impossible, relaxed].into_iter().for_each(check);
}

/// The packer's run on copies of a bin, sorted by class.
fn against_copies(setup: &Resolved, specimen: &Specimen, copies: usize) -> Packing {
    let items = specimen.pieces.iter().flat_map(|piece| std::iter::repeat_n(Item::new(piece.size.clone()), copies));
    let items = Rc::new(items.collect());
    setup.pack(&crate::sequences::Feed::plain(items), &Progress::default()).unwrap()
}

#[test]
fn harmonic_comes_within_one_per_cent_of_its_bound() {
    for params in ["m=6", "m=7", "m=12", "m=50"] {
        let setup = resolved(Line, "harmonic", params);
        let specimen = setup.heaviest_packable(&Progress::default()).unwrap();
        let ratio = against_copies(&setup, &specimen, 4200).run.bin_count() as f64 / 4200.0;
        assert!((0.99..1.001).contains(&(ratio / bound(Line, "harmonic", params).value)), "{params}");
    }
}

fn settings() -> impl Strategy<Value = (Problem, &'static str, String)> {
    (0..4usize, 1..=4, 4..9, 334..500, 0..=100, 0..=100).prop_map(|(kind, d, m, delta, alpha, beta)| {
        let (problem, algorithm) = [(Line, "refined-harmonic"), (Line, MH), (Cubes, "harmonic"), (Cubes, MH)][kind];
        (problem, algorithm, format!("d={d} m={m} delta=0.{delta} alpha={alpha}% beta={beta}%"))
    })
}

proptest! {
    #![proptest_config(seeded(24))]

    #[test]
    fn a_bin_that_packs_is_no_heavier_than_the_bound((problem, algorithm, params) in settings()) {
        let (setup, upper) = (resolved(problem, algorithm, &params), bound(problem, algorithm, &params));
        let specimen = setup.heaviest_packable(&Progress::default()).unwrap();
        check(&specimen);
        prop_assert!(specimen.weight <= upper.value + 1e-9);

        const COPIES: usize = 200;
        let (run, weights) = (against_copies(&setup, &specimen, COPIES).run, setup.weights().unwrap());
        let weight = |weighting| {
            (0..run.len()).map(|item| weights.of(weighting, run.step(item).class.into(), &run.size(item))).sum()
        };
        let heaviest = (0..weights.names().len()).map(weight).fold(0.0, f64::max);
        let classes: std::collections::BTreeSet<usize> = specimen.pieces.iter().map(|piece| piece.class).collect();
        let part_filled = 2.0 * classes.len() as f64;
        prop_assert!(run.bin_count() as f64 <= heaviest.min(upper.value * COPIES as f64) + part_filled);
    }
}

#[test]
fn the_ends_of_the_ranges_have_bounds() {
    let long = format!("delta=0.4{}1 m=7", "0".repeat(100));
    let extremes = ["m=40 delta=0.4999999 alpha=1 beta=1", "m=4 delta=0.33333334 alpha=0 beta=0", &long];
    for (d, params) in [1, 2, 5, 10].into_iter().flat_map(|d| extremes.map(|params| (d, params))) {
        let upper = bound(Cubes, MH, &format!("d={d} {params}"));
        assert!(upper.value > 1.5 && upper.value.is_finite() && upper.effort < 25_000_000, "d={d} {params}");
    }
}
