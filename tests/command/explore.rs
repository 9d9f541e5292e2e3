//! `sweep` and `compare`.

use serde_json::json;

use super::{assert_near, assert_refused, column, json, text};

const MH2: &str = "sweep --problem squares --algorithm modified-harmonic";

#[test]
fn the_two_weightings_cross_at_the_best_delta() {
    let sweep = json(&format!("{MH2} --vary delta=0.35..0.45:3 --param tie=on --items 0.6,0.35*7"), "");
    let points = sweep["points"].as_array().unwrap();
    assert_eq!(column(&sweep["points"], "delta"), json!([0.35, 0.4, 0.45]));
    let gaps: Vec<f64> =
        points.iter().map(|point| point["W1"].as_f64().unwrap() - point["W2"].as_f64().unwrap()).collect();
    assert!(gaps[0] * gaps[2] < 0.0, "{gaps:?}");
    assert!(
        points
            .iter()
            .all(|point| point["upper_bound"].as_f64() > Some(2.2696) && point["measured_ratio"].as_f64() >= Some(1.0))
    );
}

#[test]
fn an_adversary_sweeps_over_a_grid() {
    let arguments = "sweep --problem cubes --sequence halving --vary levels=10..11 --vary d=2..3";
    assert_near(&json(arguments, "")["points"][1]["lower_bound"], 1.640624, 1e-6);
    let csv = text(&format!("{arguments} --format csv"), "");
    assert!(csv.starts_with("levels,d,lower bound\n") && csv.ends_with("11,3,1.668088\n"), "{csv}");
    assert!(text(arguments, "").contains("The highest lower bound here is 1.668088, at levels = 11, d = 3."));
}

#[test]
fn the_search_reaches_the_published_ratio_from_a_poor_start() {
    let search = json(&format!("{MH2} --best --param delta=0.48 --param sand=paper"), "");
    assert!(search["path"][0]["upper_bound"].as_f64() > Some(2.28));
    assert!(search["best"]["upper_bound"].as_f64().unwrap() <= 2.2697);
}

#[test]
fn a_comparison_finds_the_first_item_that_differs() {
    let arguments = "compare --algorithm next-fit --algorithm first-fit --items 0.6,0.5,0.4,0.5";
    let comparison = json(arguments, "");
    assert_eq!((&comparison["first_difference"], column(&comparison["results"], "bins")), (&json!(2), json!([3, 2])));
    assert!(text(arguments, "").contains("They first differ on item 3, which is 0.4."));
    let settings = json("compare --algorithm harmonic:m=3 --algorithm harmonic --param m=6 --items 0.3,0.2", "");
    assert_eq!(column(&settings["results"], "algorithm"), json!(["harmonic:m=3", "harmonic:m=6"]));
    assert_eq!(column(&settings["results"], "bins"), json!([1, 2]));
}

#[test]
fn best_fit_beats_harmonic_on_average() {
    let arguments = "compare --algorithm best-fit,harmonic --sizes 200 --trials 5";
    let results = &json(arguments, "")["results"];
    assert_eq!(column(results, "runs"), json!([5, 5]));
    assert!(results[0]["max"].as_f64() < results[1]["min"].as_f64());
    assert_eq!(text(&format!("{arguments} --format csv"), "").lines().count(), 3);
}

#[test]
fn what_cannot_be_explored_is_refused() {
    assert_refused(MH2, "", "--vary");
    assert_refused(&format!("{MH2} --vary gamma"), "", "no numeric parameter “gamma”");
    assert_refused(&format!("{MH2} --vary delta=0.4"), "", "--vary: ");
    assert_refused(&format!("{MH2} --vary delta=0.4..0.9"), "", "parameter delta");
    assert_refused("sweep --algorithm first-fit --best", "", "no computed bound");
    assert_refused("compare --algorithm first-fit --items 0.5", "", "two to four");
    assert_refused("compare --algorithm first-fit,best-fit --param m=3 --items 0.5", "", "no parameter “m”");
    assert_refused("compare --algorithm first-fit --sequence sylvester --trials 3", "", "random sequence");
}

#[test]
fn an_experiment_gives_the_excess_over_the_volume_bound_and_marks_the_offline_packer() {
    // First Fit takes 3 and 3 bins, sorting takes 2 and 3, and the volume of each instance is 2.
    let file = "2\na\n10 4 2\n4\n4\n6\n6\nb\n10 3 3\n6\n6\n6\n";
    let found = json("compare - --algorithm first-fit,first-fit-decreasing", file);
    assert_eq!(column(&found["results"], "excess_percent"), serde_json::json!([50.0, 50.0, 50.0, 0.0]));
    assert_eq!(column(&found["results"], "offline"), serde_json::json!([null, true, null, true]));
    let table = text("compare - --algorithm first-fit,first-fit-decreasing", file);
    assert!(table.contains("first-fit-decreasing (offline)") && !table.contains("published"), "{table}");
    let has_excess = |flag| text(&format!("compare - --algorithm first-fit{flag}"), file).contains("50.00%");
    assert_eq!(["", " --excess"].map(has_excess), [false, true]);
}

#[test]
fn the_offline_packer_is_marked_and_is_judged_afresh_at_each_stop() {
    let arguments = "--algorithm first-fit-decreasing --sequence sylvester --param levels=3 --param n=42";
    let run = json(&format!("pack {arguments}"), "");
    assert_eq!((&run["offline"], column(&run["stops"], "bins")), (&true.into(), serde_json::json!([7, 21, 42])));
    let found = json(&format!("compare {arguments} --algorithm first-fit"), "");
    assert_eq!(column(&found["results"], "ratio"), serde_json::json!([1.0, 5.0 / 3.0]));
}

#[test]
fn a_contenders_forecast_may_have_commas() {
    let found = json("compare -a profile:forecast=6,4,trust=1/2 -a profile:forecast=6,4 -c 10 -i 4*4,6*2,3", "");
    assert_eq!(column(&found["results"], "bins"), serde_json::json!([4, 5]));
}
