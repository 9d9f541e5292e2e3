//! The algorithm `opt` on any list.

use serde_json::json;

use super::{assert_refused, column, json, text};

#[test]
fn it_proves_what_volume_cannot() {
    let run = json("pack --algorithm opt --items 0.7*2,0.35*3", "");
    assert_eq!(
        (&run["bins"], &run["lower_bound"], &run["optimum"]),
        (&json!(4), &json!(3), &json!({"low": 4, "high": 4}))
    );
    let squares = "pack --problem squares --algorithm opt --items 0.6,0.45,0.45,0.42,0.41,0.35,0.3,0.7 --seconds 60";
    assert_eq!(json(squares, "")["optimum"], json!({"low": 3, "high": 3}));
    assert!(text(squares, "").ends_with("8 items in 3 bins. No packing uses fewer: this is the optimum.\n"));
}

#[test]
fn a_step_asks_for_the_optimum_of_the_items_so_far() {
    let run = json("pack --algorithm opt --items 0.4,0.4,0.6,0.6 --step 2", "");
    assert_eq!((&run["optimum"], column(&run["items"], "bin")), (&json!({"low": 1, "high": 1}), json!([0, 0])));
    assert_eq!(json("pack --algorithm opt --items 0.4 --step 0", "")["optimum"], json!({"low": 0, "high": 0}));
}

#[test]
fn without_time_it_gives_an_honest_interval() {
    let arguments = "pack --problem triangles --algorithm opt --sequence uniform --seconds 0";
    let run = json(arguments, "");
    assert!(run["optimum"]["low"].as_u64() < run["optimum"]["high"].as_u64() && run["optimum"]["high"] == run["bins"]);
    assert!(text(arguments, "").contains("This is the best packing found. The optimum is from "));
}

#[test]
fn an_adversary_brings_its_own() {
    assert_eq!(json("pack --algorithm opt --sequence sylvester", "")["optimum"], json!({"low": 42, "high": 42}));
}

#[test]
fn it_is_a_contender() {
    let results = &json("compare --algorithm next-fit,opt --items 0.35,0.7,0.35,0.7,0.35", "")["results"];
    assert_eq!((column(results, "bins"), column(results, "ratio")), (json!([5, 4]), json!([1.25, 1.0])));
    let means = &json("compare --algorithm opt,first-fit --sizes 12 --trials 3", "")["results"];
    assert_eq!(means[0]["mean_ratio"], 1.0);
}

#[test]
fn a_bad_time_is_refused() {
    for seconds in ["-1", "soon", "NaN", "1e99"] {
        assert_refused(&format!("pack --algorithm opt --items 0.5 --seconds {seconds}"), "", "a number of seconds");
    }
}
