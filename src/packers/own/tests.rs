use std::rc::Rc;

use proptest::prelude::*;

use super::Recording;
use crate::catalog::{Arrivals, Setup, sequences_for};
use crate::explore::{Trouble, WorstCase};
use crate::input::{parse_items, parse_link, print_link};
use crate::model::testing::seeded;
use crate::model::{Problem, Progress, Result, validator};
use crate::packers::{Packing, Placement};

fn setup(problem: Problem, script: &str, items: &str) -> Setup {
    let setup = Setup::new(problem, "script").with_param("script", script);
    let items = parse_items(items, &setup.resolve().unwrap().space).unwrap();
    Setup { source: Arrivals::Items(Rc::new(items)), ..setup }
}

fn pack(setup: &Setup) -> Result<Packing> {
    let (resolved, quiet) = (setup.resolve()?, Progress::default());
    resolved.pack(&resolved.feed(&quiet)?, &quiet)
}

fn run_body(body: &str) -> Result<Packing> {
    pack(&setup(Problem::Line, &format!("fn place(size, bins) {{\n{body}\n}}"), "0.6, 1/3+e, 0.7"))
}

fn fault(body: &str) -> String {
    run_body(body).err().unwrap_or_else(|| panic!("{body} should fail")).to_string()
}

proptest! {
    #![proptest_config(seeded(24))]
    #[test]
    fn the_first_script_is_first_fit(seed in 0..10_000u32) {
        let moves = |algorithm: &str| {
            let link = format!("algorithm={algorithm}&sequence=uniform&n=60&seed={seed}");
            Placement::all_of(&pack(&parse_link(&link).unwrap().setup).unwrap().run)
        };
        prop_assert_eq!(moves("script"), moves("first-fit"));
    }
}

#[test]
fn every_adversary_hunts_a_script_and_its_recording_repeats_the_game() {
    let mut games = 0;
    for problem in [Problem::Line, Problem::Squares, Problem::Rectangles] {
        for sequence in sequences_for(problem).filter(|entry| entry.has_lower_bound()) {
            let source = Arrivals::Sequence(sequence.id.into());
            let setup = Setup { source, ..Setup::new(problem, "script") }.with_param("react", "on");
            let packing = pack(&setup).unwrap_or_else(|error| panic!("{} for {}: {error}", sequence.id, problem.id()));
            assert_eq!(validator::validate(&packing.run), Ok(()));
            let (mut resolved, quiet) = (setup.resolve().unwrap(), Progress::default());
            resolved.recording = Some(Recording::of(&packing.run, &*packing.packer));
            let again = resolved.pack(&resolved.feed(&quiet).unwrap(), &quiet).unwrap();
            assert_eq!(Placement::all_of(&again.run), Placement::all_of(&packing.run));
            games += 1;
        }
    }
    assert!(games >= 15);
}

#[test]
fn numbers_are_exact_and_memory_lasts() {
    let checks = "if 0.1 + 0.2 != 0.3 || 1/3 * 3 != 1 || 6/3 != 2 || (7/2).floor() != 3 { throw \"inexact\"; }
        this.seen = (this.seen ?? 0) + 1;
        if this.seen == 2 && !(size > 1/3 && size < 0.3334 && (1/size).floor() == 2) { throw \"no ε\"; }
        print(`item ${this.seen} is ${size}`);
        bins.len()";
    assert_eq!(run_body(checks).unwrap().explain(2).text, "Your script put 0.7 in bin 3. It printed: item 3 is 0.7");
}

#[test]
fn an_error_names_its_line_or_its_item_and_move() {
    assert!(fault("let = 3;").starts_with("line 2: "));
    assert!(fault("\nnope").starts_with("item 1, line 3: there is no variable nope"));
    assert_eq!(fault("0"), "item 3: your script chose index 0, but 0.7 does not fit bin 1, which has 1/15−ε left");
    assert!(fault("5").starts_with("item 1: your script chose index 5, but 0.6 cannot go into bin 6"));
    assert_eq!(fault("-1"), "item 1: place must return a bin's index, from 0, but it returned “−1”");
    assert!(fault("let x = 1;").ends_with("it returned nothing"));
    assert!(fault("size / 0").contains("line 2: it divides by zero"));
    let overlap = pack(&setup(Problem::Squares, "fn place(size, bins) { [0, 0, 0] }", "0.3, 0.4"));
    assert!(
        overlap
            .err()
            .unwrap()
            .to_string()
            .starts_with("item 2: your script chose index 0, 0, 0, but 0.4 would overlap")
    );
    assert!(pack(&setup(Problem::Line, "fn other() {}", "")).err().unwrap().cause().contains("fn place(size, bins)"));
}

#[test]
fn a_script_is_stopped_at_its_limits_and_reaches_nothing_outside() {
    for (body, cause) in [
        ("loop {}", "operations for one item"),
        ("loop { try { loop {} } catch {} }", "operations for one item"),
        ("place(size, bins)", "deep"),
        ("let text = \"a\"; loop { text += text; }", "too much memory"),
        ("let list = [1]; loop { list += list; }", "too much memory"),
        ("let list = []; list.pad(1000000000, 0); 0", "too much memory"),
        ("let x = size; loop { x = x * x; }", "too many digits"),
        ("sleep(100); 0", "may not sleep"),
        ("import \"secrets\" as secrets; 0", "line 2"),
        ("eval(\"0\")", "line 2"),
        ("timestamp(); 0", "not found"),
    ] {
        assert!(fault(body).contains(cause), "{body}: {}", fault(body));
    }
    let long = Setup::new(Problem::Line, "script").with_param("script", "/".repeat(20_001));
    assert!(long.resolve().err().unwrap().cause().contains("20000"));
}

#[test]
fn a_script_travels_in_a_link_and_a_program_cannot() {
    let setup = setup(Problem::Line, "\n// 100% & <b>#\nfn place(size, bins) { bins.len() + 0 }", "0.5");
    assert_eq!(parse_link(&print_link(&setup.clone().into())).unwrap().setup, setup);
    assert!(parse_link("algorithm=program&program=0").err().unwrap().cause().contains("no algorithm"));
}

#[test]
fn the_worst_case_is_short_and_true() {
    for (problem, least) in [(Problem::Line, 5.0 / 3.0), (Problem::Squares, 1.5), (Problem::Rectangles, 1.5)] {
        let setup = Setup::new(problem, "script");
        let found = WorstCase::find(&setup.resolve().unwrap(), &Progress::default()).unwrap();
        let Trouble::Waste { bins, enough } = found.trouble else { panic!("{:?}", found.trouble) };
        assert!(
            bins as f64 / enough as f64 >= least && found.items.len() <= 10,
            "{bins} {enough} {}",
            found.items.len()
        );
        assert_eq!(pack(&Setup { source: Arrivals::Items(found.items), ..setup }).unwrap().run.bin_count(), bins);
    }
    let careless = setup(Problem::Line, "fn place(size, bins) { if size < 0.2 { 0 } else { bins.len() } }", "");
    let found = WorstCase::find(&careless.resolve().unwrap(), &Progress::default()).unwrap();
    assert!(matches!(found.trouble, Trouble::Fault(fault) if fault.contains("does not fit")));
}
