//! Public benchmark files, against counts from an independent implementation. The files are not ours to ship.
//!
//! So these tests count as ignored, and `scripts/test` asks for them where the files are there.

use std::path::Path;

use serde_json::Value;

use super::{column, json, text};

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

/// The sizes of an instance, as a list.
fn sizes_of(file: &str, instance: &str) -> String {
    let run = json(&format!("pack {PUBLIC}/{file} --instance {instance}"), "");
    let items = run["items"].as_array().unwrap().iter().map(|item| item["exact"].as_str().unwrap());
    items.collect::<Vec<_>>().join(",")
}

#[test]
#[ignore = "needs the public benchmark files"]
fn compare_gives_every_expected_count_of_the_packers_that_people_use() {
    let expected = public("../practical-expected.csv");
    let mut rows = expected.lines().map(|line| line.split(',').collect::<Vec<_>>());
    let header = rows.next().unwrap();
    assert_eq!(rows.clone().count(), 85);
    for row in rows {
        // The column for `profile` is that of a perfect forecast.
        let profile = format!("profile:forecast={}", sizes_of(row[0], row[1]));
        let contenders: Vec<&str> = header[3..].iter().map(|&id| if id == "profile" { &profile } else { id }).collect();
        // One comparison takes from two to four.
        for start in [0, 4, 8, 9] {
            let algorithms = contenders[start..][..4].join(";");
            let found =
                json(&format!("compare {PUBLIC}/{} --instance {} --algorithm {algorithms}", row[0], row[1]), "");
            let bins: Value = row[3 + start..][..4].iter().map(|bins| bins.parse::<u64>().unwrap()).collect();
            assert_eq!(column(&found["results"], "bins"), bins, "{:?} on {}", &header[3 + start..][..4], row[1]);
        }
    }
}

/// Each packer's mean bins and its excess in per cent, on each of five files.
const MEANS: [(&str, [(f64, &str); 5]); 12] = [
    ("first-fit", [(52.2, "6.42"), (108.1, "6.45"), (212.75, "5.74"), (421.5, "5.23"), (2071.8, "4.23")]),
    ("best-fit", [(51.9, "5.81"), (107.7, "6.06"), (212.0, "5.37"), (420.35, "4.94"), (2067.0, "3.98")]),
    ("funsearch-or", [(51.65, "5.30"), (105.8, "4.19"), (207.45, "3.11"), (410.45, "2.47"), (2048.0, "3.03")]),
    ("funsearch-weibull", [(63.4, "29.26"), (121.7, "19.84"), (226.9, "12.77"), (433.15, "8.14"), (2001.4, "0.68")]),
    ("sum-of-squares", [(55.75, "13.66"), (111.85, "10.14"), (215.5, "7.11"), (416.3, "3.93"), (1997.4, "0.48")]),
    ("harmonic-match", [(53.9, "9.89"), (109.55, "7.88"), (214.4, "6.56"), (422.8, "5.55"), (2086.6, "4.97")]),
    ("five-thirds", [(52.1, "6.22"), (108.05, "6.40"), (212.7, "5.72"), (421.55, "5.24"), (2075.2, "4.40")]),
    ("almost-worst-fit", [(53.3, "8.66"), (110.35, "8.67"), (217.5, "8.10"), (432.1, "7.88"), (2151.2, "8.22")]),
    ("bounded-best-fit", [(57.0, "16.21"), (118.7, "16.89"), (234.75, "16.67"), (466.95, "16.58"), (2283.4, "14.87")]),
    ("next-k-fit", [(58.6, "19.47"), (122.3, "20.43"), (241.85, "20.20"), (480.9, "20.06"), (2341.8, "17.81")]),
    ("harmonic", [(70.4, "43.53"), (144.45, "42.25"), (284.2, "41.25"), (564.05, "40.82"), (2686.0, "35.12")]),
    ("first-fit-decreasing", [(49.75, "1.43"), (103.1, "1.53"), (203.9, "1.34"), (405.4, "1.21"), (1994.4, "0.33")]),
];

#[test]
#[ignore = "needs the public benchmark files"]
fn compare_gives_the_table_of_means_with_the_figures_that_funsearch_publishes() {
    let files =
        [("binpack1", 49.05), ("binpack2", 101.55), ("or3", 201.2), ("binpack4", 400.55), ("weibull5k", 1987.8)];
    let (algorithms, mut published) = (MEANS.map(|(id, _)| id).join(","), 0);
    for (index, (file, volume_bound)) in files.into_iter().enumerate() {
        let found = json(&format!("compare {PUBLIC}/{file}.txt --algorithm {algorithms}"), "");
        for (result, (id, means)) in found["results"].as_array().unwrap().iter().zip(MEANS) {
            let percent = |key: &str| result[key].as_f64().map(|excess| format!("{excess:.2}"));
            let (bins, excess) = means[index];
            assert_eq!([&result["mean_bins"], &result["mean_volume_bound"]], [bins, volume_bound], "{id} on {file}");
            assert_eq!(percent("excess_percent").unwrap(), excess, "{id} on {file}");
            assert!(percent("published_excess_percent").is_none_or(|theirs| theirs == excess), "{id} on {file}");
            published += percent("published_excess_percent").iter().count();
        }
    }
    assert_eq!(published, 15);
    let table = text("compare - --algorithm best-fit --excess", &public("or3.txt"));
    assert!(table.matches("5.37%").count() == 2 && table.contains("OR3"), "{table}");
}
