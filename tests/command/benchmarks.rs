//! Public benchmark files, against counts from an independent implementation. The files are not ours to ship.
//!
//! So these tests count as ignored, and `scripts/test` asks for them where the files are there.

use std::path::Path;

use super::json;

const PUBLIC: &str = "../shared/data/public";

fn public(name: &str) -> String {
    let path = Path::new(env!("CARGO_MANIFEST_DIR")).join(PUBLIC).join(name);
    std::fs::read_to_string(path).unwrap_or_else(|error| panic!("{PUBLIC}/{name}: {error}"))
}

#[test]
#[ignore = "needs the public benchmark files"]
fn every_expected_count_comes_out() {
    let expected = public("expected.csv");
    let mut rows = expected.lines().map(|line| line.split(',').collect::<Vec<_>>());
    let header = rows.next().unwrap();
    for row in rows {
        let instance = if row[1].is_empty() { "1" } else { row[1] };
        for (algorithm, bins) in header.iter().zip(&row).skip(2) {
            let run = json(&format!("pack {PUBLIC}/{} --instance {instance} --algorithm {algorithm}", row[0]), "");
            assert_eq!(run["bins"].to_string(), *bins, "{algorithm} on {row:?}");
        }
    }
}

#[test]
#[ignore = "needs the public benchmark files"]
fn rectangles_are_the_same_from_2bp_and_from_a_table() {
    let (two_bp, table) = (public("Class_01.2bp"), public("class01_100_1_items.csv"));
    let from_table = json("pack - --problem rectangles --capacity 10x10", &table);
    assert_eq!(from_table["items"].as_array().unwrap().len(), 100);
    assert_eq!(json("pack - --instance 41", &two_bp), from_table);
}

#[test]
#[ignore = "needs the public benchmark files"]
fn best_fit_has_the_means_that_funsearch_publishes() {
    for (name, mean) in [("or3.txt", 212.0), ("weibull5k.txt", 2067.0)] {
        let file = public(name);
        assert_eq!(json("compare - --algorithm best-fit", &file)["results"][0]["mean_bins"], mean);
    }
}
