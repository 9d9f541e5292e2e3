//! The record packers against their worked examples and their published figures.

use super::*;
use crate::bounds::upper::{Origin, Upper, certified};
use crate::input::parse_link;
use crate::model::validator::validate;
use crate::model::{Colour, Region, Standing};
use crate::packers::{ExtremeTable, TypeTable};

fn setup(link: &str) -> Setup {
    parse_link(link).unwrap().setup
}

fn run(link: &str, items: &str) -> Run {
    let run = pack_text(&setup(link), items).run;
    assert_eq!(validate(&run), Ok(()), "{link}");
    run
}

fn bin_numbers(run: &Run) -> Vec<BinId> {
    (0..run.len()).map(|item| run.step(item).bin).collect()
}

/// Each item's bin and low corner, such as "0 (0.343, 0)".
fn corners(run: &Run) -> String {
    let corner = |item: usize| {
        let bin = run.step(item).bin;
        let Region::Cuboid(room) = run.placed(item).region else { panic!() };
        format!("{bin} ({}, {})", room.at[0].to_f64(), room.at[1].to_f64())
    };
    (0..run.len()).map(corner).collect::<Vec<_>>().join("; ")
}

fn bound(link: &str) -> Upper {
    let upper = setup(link).resolve().unwrap().upper_bound(&Progress::default()).unwrap();
    assert_eq!(upper.caveat, None, "{link}");
    upper
}

fn six_places(link: &str) -> String {
    format!("{:.6}", bound(link).value)
}

const PRODUCT: &str = "problem=rectangles&algorithm=super-harmonic-product";
const SQUARES: &str = "problem=squares&algorithm=extended-harmonic";
const CUBES: &str = "problem=cubes&algorithm=extended-harmonic";
const EXTREME: &str = "algorithm=extreme-harmonic";

#[test]
fn the_product_sends_a_class_both_ways_and_colours_whole_columns() {
    assert_eq!(
        corners(&run(PRODUCT, "0.34x0.6*8, 0.62x0.6*2")),
        "0 (0, 0); 1 (0, 0); 0 (0.343, 0); 1 (0.5, 0); 2 (0, 0); 3 (0, 0); 4 (0.657, 0); 3 (0.5, 0); 4 (0, 0); 5 (0, 0)"
    );
    let turning = run(&format!("{PRODUCT}&rotate=on"), "0.34x0.6*8, 0.62x0.6*2");
    assert_eq!(
        corners(&turning),
        "0 (0, 0); 1 (0, 0); 0 (0.343, 0); 1 (0, 0.5); 2 (0, 0); 3 (0, 0); 1 (0.657, 0); 3 (0, 0.5); 4 (0, 0); 5 (0, 0)"
    );
    assert!((0..10).all(|item| turning.step(item).turned == (item % 2 == 1)));
}

#[test]
fn the_grid_halves_its_cells() {
    let items = "0.2x0.45, 0.45x0.2, 0.2x0.2, 0.6x0.45, 0.2x0.45, 0.45x0.45*3";
    let run = run("problem=rectangles&algorithm=harmonic-grid&m=2", items);
    assert_eq!(
        corners(&run),
        "0 (0, 0); 0 (0.5, 0); 0 (0.25, 0); 1 (0, 0); 0 (0, 0.5); 0 (0.5, 0.5); 2 (0, 0); 2 (0.5, 0)"
    );
    assert_eq!(run.closed_by(0), Some(6));
}

#[test]
fn the_products_have_their_bounds() {
    let figures = ["", "&table=one-space", "&rotate=on"].map(|params| six_places(&format!("{PRODUCT}{params}")));
    assert_eq!(figures, ["2.554491", "2.653621", "2.554474"]);
    let by_m = |id: &str| [5, 12, 20, 38].map(|m| six_places(&format!("problem=rectangles&algorithm={id}&m={m}")));
    assert_eq!(by_m("harmonic-product"), ["2.989583", "2.872360", "2.864068", "2.860974"]);
    assert_eq!(by_m("harmonic-grid"), ["3.062500", "2.879706", "2.866190", "2.862063"]);

    let upper = bound(PRODUCT);
    let witness = upper.product.unwrap();
    assert_eq!((witness.worst, witness.lambda, upper.published.unwrap().text), ([2, 0], Num::ratio(1, 2), "2.5545"));
    assert_eq!(
        [[0, 0], [0, 6], [6, 6]].map(|[i, j]| format!("{:.6}", witness.bounds[i][j])),
        ["2.554474", "2.553833", "2.553048"]
    );
    assert!((upper.exact.unwrap().to_f64() - witness.bounds[2][0]).abs() < 1e-12);
}

#[test]
fn red_squares_form_a_shell_from_the_far_corner() {
    assert_eq!(
        corners(&run(&format!("{SQUARES}&table=han-ye-zhou-squares"), "0.34*10, 0.62, 0.68")),
        "0 (0, 0); 0 (0.35, 0); 0 (0, 0.35); 0 (0.35, 0.35); 1 (0.65, 0.65); \
         2 (0, 0); 2 (0.35, 0); 2 (0, 0.35); 2 (0.35, 0.35); 1 (0.3, 0.65); 1 (0, 0); 3 (0, 0)"
    );
}

#[test]
fn the_shells_have_their_bounds() {
    let searched = [
        (SQUARES, "2.094087", [2.0941, 2.0940, 2.0934, 2.0727, 2.0938, 2.0940, 2.0913, 2.0712, 2.0577, 2.0503]),
        (CUBES, "2.555696", [2.5556, 2.5556, 2.5548, 2.5350, 2.5557, 2.5556, 2.5512, 2.5292, 2.5102, 2.4863]),
    ];
    for (link, figure, cases) in searched {
        let upper = bound(link);
        assert_eq!(format!("{:.6}", upper.value), figure);
        assert_eq!(upper.endings.len(), cases.len());
        assert!(
            upper.endings.iter().zip(cases).all(|(ending, case)| (ending.weight - case).abs() < 2e-4),
            "{:?}",
            upper.endings
        );
        assert!(upper.standing.unwrap().contains("our own") && upper.published.is_none());
    }
    assert!(setup(CUBES).resolve().unwrap().standing().unwrap().contains("computed here, not refereed"));
    assert_eq!(six_places(&format!("{SQUARES}&table=han-ye-zhou-squares")), "2.145732");
    assert_eq!(six_places(&format!("{CUBES}&table=han-ye-zhou-cubes")), "2.698035");
}

#[test]
fn a_standing_has_a_brief_form_if_it_bears_on_the_ratio() {
    for (link, brief) in [
        (SQUARES, Some("our own table")),
        (CUBES, Some("our own table; computed here, not refereed")),
        (PRODUCT, Some("rebuilt")),
        (&format!("{PRODUCT}&rotate=on"), Some("our own rule for turning")),
        (EXTREME, Some("rebuilt; ratio cited")),
        ("algorithm=first-fit-decreasing", None),
        ("algorithm=harmonic", None),
    ] {
        assert_eq!(setup(link).resolve().unwrap().standing_in_brief(), brief, "{link}");
    }
}

#[test]
fn one_bin_refutes_the_claim_for_the_rebuilt_table() {
    let link = format!("{SQUARES}&table=han-ye-zhou-squares");
    assert_eq!(run(&link, "1/5+e*1000, 1/4+e*1000, 0.35+e*1500, 1/2+e*500").bin_count(), 963);
    let bin = setup(&link).resolve().unwrap().heaviest_packable(&Progress::default()).unwrap();
    assert_eq!(validate(&bin.packing().run), Ok(()));
    // The search adds to that bin, and finds a costlier one.
    assert_eq!(format!("{:.6}", bin.limit.unwrap().0.ratio().to_f64()), "2.137822");
}

#[test]
fn mark_n_passes_the_red_to_the_smallest() {
    let run = run(EXTREME, "0.345, 0.342, 0.348*5, 0.349, 0.657, 0.655");
    assert_eq!(bin_numbers(&run), [0, 1, 2, 3, 4, 5, 6, 0, 1, 7]);
    let is_red = |item, step| run.colour_at(item, step) == Some(Colour::Red);
    assert_eq!([is_red(1, 6), is_red(1, 7), is_red(6, 7)], [false, true, false]);
    let undecided = |step| (0..step).filter(|&item| run.standing_at(item, step) == Standing::Undecided).count();
    assert_eq!([undecided(6), undecided(7)], [6, 3]);
}

#[test]
fn extreme_harmonic_stays_under_its_ratio_on_sylvesters_sizes() {
    let bins = |table: &str, n: usize| {
        let items = ["1/43", "1/7", "1/3", "1/2"].map(|size| Item::new(Num::literal(size) + Num::decimal(1, 5)));
        pack(&setup(&format!("{EXTREME}&table={table}")), items.into_iter().flat_map(|item| vec![item; n]))
            .run
            .bin_count()
    };
    assert_eq!(
        [bins("extreme-1.583", 420), bins("extreme-1.583", 1680), bins("son-of-harmonic", 420)],
        [665, 2655, 662]
    );
}

#[test]
fn the_certificates_check_and_a_lower_ratio_does_not() {
    for (table, cases, heaviest) in [("extreme-1.583", 23, "1.5830000"), ("son-of-harmonic", 396, "1.5813000")] {
        let upper = bound(&format!("{EXTREME}&table={table}"));
        let most = upper.endings.iter().map(|ending| ending.weight).fold(0.0, f64::max);
        assert_eq!((upper.endings.len(), format!("{most:.7}").as_str()), (cases, heaviest));
        assert!(matches!(upper.source, Origin::Cited { .. }) && upper.standing.unwrap().contains("rebuilt"));
    }
    let table = ExtremeTable { ratio: Num::literal("1.5829"), ..ExtremeTable::read("extreme-1.583").unwrap() };
    let refusal = certified(&table, &setup(EXTREME).resolve().unwrap().space, "", &Progress::default()).unwrap_err();
    assert!(refusal.cause().contains("certificate fails"));
}

#[test]
fn two_red_spaces_pass_modified_harmonic_2() {
    let link = "algorithm=super-harmonic&table=two-spaces";
    assert_eq!(six_places(link), "1.609813");
    assert_eq!(bin_numbers(&run(link, "0.34*8, 0.66, 0.62")), [0, 0, 1, 1, 2, 2, 3, 4, 5, 4]);
}

#[test]
fn edits_lead_from_modified_harmonics_table_to_a_better_one() {
    let ratio = |table: &TypeTable| {
        let setup = Setup::new(Problem::Line, "super-harmonic").with_param("table", table.to_json());
        setup.resolve().unwrap().upper_bound(&Progress::default()).unwrap().exact.unwrap()
    };
    let modified = setup("algorithm=modified-harmonic").resolve().unwrap().line_table().unwrap();
    assert_eq!(ratio(&modified), Num::ratio(538, 333));

    // Refined Harmonic, made from Harmonic by two cuts and a share.
    let cut = |table: TypeTable, at: &str| table.with_cut(&Num::literal(at)).unwrap();
    let refined = cut(cut(TypeTable::harmonic(20), "59/96"), "37/96").with_share(3, Num::ratio(1, 7));
    assert_eq!(ratio(&refined), Num::ratio(373, 228));
    let plain = refined.with_share(3, Num::ZERO).without_cut(2).without_cut(0);
    assert_eq!((ratio(&plain), plain.red_spaces.len()), (ratio(&TypeTable::harmonic(20)), 1));
    assert!(plain.with_cut(&Num::ratio(1, 2)).unwrap_err().cause().contains("a cut already"));
}

#[test]
fn any_row_of_edits_leaves_a_table_that_packs() {
    for seed in 0..40 {
        let (mut random, mut table) = (Pcg64::seed_from_u64(seed), TypeTable::modified(&Num::ratio(265, 684)));
        for _ in 0..25 {
            let (row, share) = (
                random.random_range(0..(table.classes.len() - 1).min(9)),
                Num::ratio(random.random_range(1..100), 100),
            );
            table = match random.random_range(0..3) {
                0 => table.clone().with_cut(&share).unwrap_or(table),
                1 => table.without_cut(row),
                _ if table.can_be_red(row) => table.with_share(row, share),
                _ => table,
            };
            table = TypeTable::read(&table.to_json()).unwrap_or_else(|fault| panic!("{seed}: {fault}"));
        }
        let setup = Setup::new(Problem::Line, "super-harmonic").with_param("table", table.to_json());
        assert_eq!(validate(&pack(&setup, awkward_items(&setup, seed, 300).iter()).run), Ok(()));
    }
}
