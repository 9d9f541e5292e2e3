//! Exports say where the items lie, and read back as the same items.

use serde_json::{Value, json};

use super::table::csv_cell;
use super::{Export, run_csv, table_csv};
use crate::catalog::{Setup, algorithms_for};
use crate::input::{Document, parse_link, read};
use crate::model::Problem;
use crate::model::Progress;
use crate::packers::Packing;
use crate::sequences::Feed;

fn packed(setup: &Setup) -> (Feed, Packing) {
    let (resolved, progress) = (setup.resolve().unwrap(), Progress::default());
    let feed = resolved.feed(&progress).unwrap();
    let packing = resolved.pack(&feed, &progress).unwrap();
    (feed, packing)
}

fn run_json(packing: &Packing, feed: &Feed, step: usize, lower_bound: usize) -> String {
    Export { packing, feed, step, lower_bound, low: None }.json(&Progress::default())
}

fn assert_reads_back(link: &str) {
    let setup = parse_link(link).unwrap().setup;
    let (feed, packing) = packed(&setup);
    let step = feed.items.len();
    for export in [run_json(&packing, &feed, step, 0), run_csv(&packing, step, &Progress::default())] {
        for asked in [Problem::Line, Problem::Rectangles] {
            let document = read(export.as_bytes(), asked, &Progress::default());
            let Ok(Document::Instances(reading)) = document else { panic!("{export} gave {document:?}") };
            let instance = &reading.instances[0];
            assert_eq!((instance.problem, instance.capacity.as_ref()), (Some(setup.problem), Some(&setup.capacity)));
            assert_eq!(instance.items, feed.items, "{export}");
            let dims = (setup.problem == Problem::Cubes).then(|| packing.run.space.dims.to_string());
            assert_eq!((&instance.dimension, reading.remarkable), (&dims, false), "{}", reading.summary);
        }
    }
}

#[test]
fn exports_read_back_exactly() {
    for problem in Problem::ALL {
        let algorithm = algorithms_for(problem).last().unwrap().id;
        assert_reads_back(&format!("problem={}&algorithm={algorithm}&sequence=uniform&capacity=103.8", problem.id()));
    }
    assert_reads_back("problem=cubes&d=5&items=1/3+e,0.33333333333333337");
    assert_reads_back("capacity=2&names=%3D1%2B1,'-x,%23%20a%20%23b,Total,%22q%22%2C,-5,'plain&items=1.250*7");
}

#[test]
fn positions_are_in_a_unit_bin_in_json_and_in_the_capacitys_units_in_csv() {
    let (feed, packing) = packed(&parse_link("algorithm=next-fit&capacity=150&items=42,75+e,90").unwrap().setup);
    let run: Value = serde_json::from_str(&run_json(&packing, &feed, 2, 1)).unwrap();
    assert_eq!((&run["bins"], run["items"].as_array().unwrap().len()), (&json!(1), 2));
    assert_eq!(run["items"][1], json!({"bin": 0, "exact": "75+e", "size": [0.5], "at": [0.28]}));
    assert_eq!(run_csv(&packing, 3, &Progress::default()).lines().nth(2), Some("2,,75+e,0,,,42,150,line"));
}

#[test]
fn text_that_looks_like_a_formula_stays_text() {
    assert_eq!(["=A1", "@x", "-0.5", "a,\"b\""].map(csv_cell), ["'=A1", "'@x", "-0.5", "\"a,\"\"b\"\"\""]);
    assert_eq!(table_csv(&["n".into(), "name".into()], &[vec!["1".into(), "+b".into()]]), "n,name\n1,'+b\n");
}
