//! Scripts and programs.

use serde_json::{Value, json};

use super::{assert_refused, column, json, run_with};

const ITEMS: &str = "0.5,0.7,0.3,1/3+e*4,1/2-e,0.6";
const PYTHON: &str = "python3 docs/first_fit.py";

fn with_program(arguments: &str, program: &str) -> Result<Value, String> {
    let output = run_with(&format!("{arguments} --format json --program"), program);
    serde_json::from_slice(&output.stdout).map_err(|_| String::from_utf8(output.stderr).unwrap())
}

#[test]
fn the_example_script_and_program_are_first_fit() {
    for input in [format!("--items {ITEMS}"), "--sequence bisection".into()] {
        let expected = column(&json(&format!("pack {input} -a first-fit"), "")["items"], "bin");
        assert_eq!(
            column(&json(&format!("pack {input} --script data/scripts/line.rhai"), "")["items"], "bin"),
            expected
        );
        assert_eq!(column(&with_program(&format!("pack {input}"), PYTHON).unwrap()["items"], "bin"), expected);
    }
}

#[test]
fn compare_takes_scripts_and_programs_beside_algorithms() {
    for input in ["--sequence eighteen", "--sizes 20 --trials 2"] {
        let results = &with_program(&format!("compare {input} -a first-fit --script data/scripts/line.rhai"), PYTHON)
            .unwrap()["results"];
        assert_eq!(column(results, "algorithm"), json!(["first-fit", "data/scripts/line.rhai", PYTHON]));
        let bins = column(results, if input.contains("sizes") { "mean_bins" } else { "bins" });
        assert!(bins[0].is_number() && bins[0] == bins[1] && bins[1] == bins[2]);
    }
}

#[test]
fn a_program_places_rectangles_by_their_corners() {
    let run = with_program(
        "pack -p rectangles --items 0.5x0.2,0.5x0.3",
        "echo 0 0 0; echo '[0, \"1/2\", 0.25]'; cat >/dev/null",
    );
    assert_eq!(column(&run.unwrap()["items"], "at"), json!([[0.0, 0.0], [0.5, 0.25]]));
}

#[test]
fn a_faulty_program_is_stopped_with_its_item_and_the_cause() {
    for (program, cause) in [
        ("yes 0", "item 2: your program chose index 0, but 0.7 does not fit bin 1"),
        ("echo hello", "item 1: the program must answer with a bin's index, from 0, but it wrote “hello”"),
        ("echo 0", "item 2: the program ended without an answer"),
        ("yes | tr -d '\\n'", "item 1: the program must answer"),
    ] {
        let fault = with_program(&format!("pack --items {ITEMS}"), program).unwrap_err();
        assert!(fault.contains(cause), "{program}: {fault}");
    }
    // The output ends only when all who hold its pipe have gone, so this also shows that the sleeper is ended.
    let fault = with_program("pack --items 0.5 --answer-seconds 0.2", "sleep 100000; echo 0").unwrap_err();
    assert!(fault.contains("item 1: the program gave no answer within 0.2 s"), "{fault}");
}

#[test]
fn a_faulty_script_is_refused_and_no_file_starts_a_program() {
    assert_refused("pack --items 0.5 --script -", "fn place(size, bins) {\n  let = 1\n}", "line 2: ");
    assert_refused("pack --items 0.5 --script - -p cubes", "fn place(size, bins) { 0 }", "but not cubes");
    let hoarder =
        "fn place(size, bins) { let row = []; row.pad(9000, 0); let all = row; for i in 0..9000 { all[i] = row; } 0 }";
    assert_refused("pack --items 0.5 --script -", hoarder, "too much memory");
    assert_refused(
        "pack --items 0.5 --script -",
        "fn place(size, bins) { let list = []; loop { list = [list]; } }",
        "item 1",
    );
    let saved = r#"{"format": "packlab", "version": 1, "problem": "line", "algorithm": "program", "items": ["0.5"]}"#;
    assert_refused("pack -", saved, "there is no algorithm “program”");
}
