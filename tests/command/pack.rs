//! `list` and `pack`.

use serde_json::json;

use super::{assert_near, assert_refused, column, json, run, start, text};

const TWO_INSTANCES: &str = "2\nfirst\n10 3 2\n6\n5\n4\nsecond\n10 2 1\n3\n7\n";

#[test]
fn every_listed_algorithm_packs_its_example_and_is_in_the_help() {
    let (list, plain, help) = (json("list", ""), text("list", ""), text("pack --help", ""));
    assert_eq!(column(&list["problems"], "id"), json!(["line", "squares", "cubes", "rectangles", "triangles"]));
    for problem in list["problems"].as_array().unwrap() {
        for algorithm in problem["algorithms"].as_array().unwrap() {
            let [problem, id, example] =
                [&problem["id"], &algorithm["id"], &algorithm["example"]].map(|it| it.as_str().unwrap());
            assert!(plain.contains(id) && help.contains(id));
            let capacity = algorithm["example_capacity"].as_str().unwrap();
            let run = json(&format!("pack --problem {problem} --algorithm {id} --capacity {capacity} -"), example);
            assert!(run["bins"].as_u64() >= run["lower_bound"].as_u64(), "{id}");
        }
    }
}

#[test]
fn json_gives_each_items_bin_and_place() {
    let line = json("pack --algorithm first-fit --capacity 10 --items 6,5,4", "");
    assert_eq!((&line["bins"], &line["lower_bound"], line.get("stops")), (&json!(2), &json!(2), None));
    assert_eq!(column(&line["items"], "bin"), json!([0, 1, 0]));
    assert_eq!((&line["items"][2]["at"], &line["items"][2]["size"]), (&json!([0.6]), &json!([0.4])));
    assert_eq!(json("pack --capacity 10 --items 6,5,4 --step 1", "")["items"], json!([line["items"][0]]));

    let square = &json("pack --problem squares --algorithm modified-harmonic --items 0.35", "")["items"][0];
    assert_eq!(
        (&square["class"], &square["colour"], &square["size"]),
        (&json!("2a"), &json!("blue"), &json!([0.35, 0.35]))
    );

    let triangle = &json("pack --problem triangles --items 0.6", "")["items"][0];
    let [a, b] = [0, 1].map(|vertex| [0, 1].map(|axis| triangle["vertices"][vertex][axis].as_f64().unwrap()));
    assert_near(&triangle["size"][0], (a[0] - b[0]).hypot(a[1] - b[1]), 1e-9);
}

#[test]
fn an_adversary_has_stops_and_an_optimum_at_each() {
    let sylvester = "pack --sequence sylvester --param levels=4 --param n=42";
    let stops = &json(&format!("{sylvester} --algorithm first-fit"), "")["stops"];
    assert_eq!((column(stops, "opt"), column(stops, "bins")), (json!([1, 7, 21, 42]), json!([1, 8, 29, 71])));
    let optimum = json(&format!("{sylvester} --algorithm opt --step 126"), "");
    assert_eq!((&optimum["bins"], column(&optimum["stops"], "bins")), (&json!(21), json!([1, 7, 21])));
}

#[test]
fn a_packing_that_is_not_proved_best_is_not_called_the_optimum() {
    let input = "--problem rectangles --algorithm skyline --sequence epstein --param n=8400";
    let pack = format!("pack {input} --step 8400");
    assert!(text(&pack, "").contains("The adversary's own packing uses 10. The optimum may be lower"));
    assert_eq!(json(&pack, "")["stops"][0]["proved"], false);
}

#[test]
fn an_export_of_cubes_keeps_its_dimension() {
    for format in ["json", "csv"] {
        let export = text(&format!("pack --problem cubes --param d=4 --items 0.5*16 --format {format}"), "");
        assert_eq!((&json("pack -", &export)["d"], &json("pack - --param d=2", &export)["d"]), (&json!(4), &json!(2)));
    }
}

#[test]
fn each_format_shows_the_run() {
    let pack = |format: &str| text(&format!("pack - --explain --format {format}"), "name,size\n=<b>$,0.6\nlid,0.5\n");
    assert!(pack("text").contains("2 items in 2 bins. No packing uses fewer."));
    assert!(pack("csv").contains("\n1,'=<b>$,0.6,0,"));
    assert!(pack("svg").contains("<svg") && !pack("svg").contains("<b>"));
    assert!(pack("tikz").contains("\\begin{tikzpicture}"));
}

#[test]
fn an_instance_is_chosen_by_name_or_number_and_the_first_comes_with_a_note() {
    let first = run("pack -", TWO_INSTANCES);
    assert!(String::from_utf8_lossy(&first.stdout).contains("OR-Library, 2 instances, capacity 10"));
    assert!(String::from_utf8_lossy(&first.stderr).contains("--instance"));
    assert!(run("pack - --instance 1", TWO_INSTANCES).stderr.is_empty());
    assert_eq!(json("pack - --instance second", TWO_INSTANCES)["bins"], 1);
    assert_eq!(json("pack - --instance 2", TWO_INSTANCES)["bins"], 1);
}

#[test]
fn a_saved_state_packs_as_saved_unless_told_otherwise() {
    let saved = json("pack tests/fixtures/released/saved.json", "");
    assert_eq!(column(&saved["items"], "class"), json!(["1a", "2a", "2a"]));
    assert_eq!(saved, json("pack tests/fixtures/released/link.txt", ""));
    let other = json("pack tests/fixtures/released/saved.json --algorithm harmonic --step 2", "");
    assert_eq!(column(&other["items"], "class"), json!(["1", "2"]));
}

#[test]
fn a_table_of_classes_is_loaded_from_a_file() {
    let tables: serde_json::Value = serde_json::from_str(include_str!("../../data/super-harmonic.json")).unwrap();
    let pack = "pack --algorithm super-harmonic --sequence uniform --param n=300";
    assert_eq!(json(&format!("{pack} --param table=-"), &tables["harmonic++"].to_string()), json(pack, ""));
    assert_refused(&format!("{pack} --param table=absent.json"), "", "“absent.json” is no file");
}

#[test]
fn bad_input_or_arguments_name_the_place_and_the_cause() {
    for (arguments, input, cause) in [
        ("pack", "", "give a FILE"),
        ("pack absent.txt", "", "absent.txt: it cannot be read"),
        ("pack -", "0.5\nabc\n", "standard input, line 2: “abc” is not a number"),
        ("pack -", "0.5\n42\n", "--capacity"),
        ("pack - --instance 3", TWO_INSTANCES, "from 1 to 2"),
        ("pack - --items 0.5", "", "cannot be used with"),
        ("pack --items -0.5", "", "--items: −0.5 is not above 0"),
        ("pack --items 0.5*99999999999", "", "the limit is 2000000"),
        ("pack --items 0.5 --capacity 0", "", "capacity: "),
        ("pack --items 0.5 --step 2", "", "--step: "),
        ("pack --items 0.5 --problem circles", "", "triangles"),
        ("pack --items 0.5 --algorithm fist-fit", "", "first-fit"),
        ("pack --items 0.5 --algorithm harmonic --param k=3", "", "no parameter “k”; it has m"),
        ("pack --items 0.5 --algorithm harmonic --param m=0", "", "parameter m: “0” is out of range"),
        ("pack --items 0.5 --param m", "", "NAME=VALUE"),
    ] {
        assert_refused(arguments, input, cause);
    }
}

#[test]
fn a_closed_pipe_ends_the_command_quietly() {
    let mut child = start("pack --items 0.5*20000 --format json");
    child.stdout = None;
    let output = child.wait_with_output().unwrap();
    assert_eq!((output.status.code(), String::from_utf8_lossy(&output.stderr).as_ref()), (Some(0), ""));
}

#[test]
fn an_adversary_that_reacts_says_what_it_saw_and_plays_each_packer_afresh() {
    let run = json("pack --sequence two-sizes", "");
    assert_eq!(column(&run["stops"], "bins"), serde_json::json!([6, 18]));
    assert!(run["stops"][0]["reaction"].as_str().unwrap().ends_with("It sends 12 items of 1/2+ε."));
    assert!(text("pack --sequence bisection --explain --step 43", "").contains("the adversary calls it large"));
    let race = "compare -p rectangles --sequence blitz --param react=on -a shelf-first-fit -a max-rects";
    assert_eq!(column(&json(race, "")["results"], "items"), serde_json::json!([24, 144]));
}
