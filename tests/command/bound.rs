//! `bound`, against the published figures.

use serde_json::json;

use super::{assert_near, assert_refused, column, json, text};

#[test]
fn an_upper_bound_comes_with_its_heaviest_bin() {
    let arguments = "bound --problem squares --algorithm modified-harmonic";
    let bound = json(arguments, "");
    assert_near(&bound["value"], 2.269660, 1e-6);
    assert_eq!(bound["source"], "computed");
    assert!(column(&bound["witness"]["heaviest_bins"], "weight").as_array().unwrap().contains(&bound["value"]));
    assert!(text(arguments, "").contains("2.269660"));
    assert_eq!(json("bound --algorithm refined-harmonic", "")["exact"], "373/228");
}

#[test]
fn a_built_in_table_is_one_of_the_chosen_algorithm() {
    let bound = json("bound --algorithm extreme-harmonic --param table=son-of-harmonic", "");
    assert_near(&bound["value"], 1.5816, 1e-3);
    assert_refused("bound --algorithm extreme-harmonic --param table=none", "", "son-of-harmonic");
}

#[test]
fn a_cited_ratio_says_so() {
    let bound = json("bound --algorithm first-fit", "");
    assert_eq!((&bound["exact"], &bound["source"]), (&json!("17/10"), &json!("cited")));
}

#[test]
fn a_lower_bound_comes_with_its_patterns() {
    let arguments = "bound --problem triangles --sequence three-sizes";
    let bound = json(arguments, "");
    assert_eq!(bound["exact"], "80/53");
    let shares = column(&bound["witness"]["patterns"], "share");
    assert_near(&json!(shares.as_array().unwrap().iter().filter_map(|share| share.as_f64()).sum::<f64>()), 1.0, 1e-9);
    assert!(text(arguments, "").contains("at least 80/53"));
    assert_near(&json("bound --problem squares --sequence halving --param levels=11", "")["value"], 1.640624, 1e-6);
}

#[test]
fn what_has_no_bound_is_refused() {
    assert_refused("bound", "", "--algorithm");
    assert_refused("bound --sequence uniform", "", "proves no lower bound");
    assert_refused("bound --problem squares --sequence halving --param levels=60", "", "parameter levels");
}
