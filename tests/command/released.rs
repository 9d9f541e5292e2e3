//! What the first release printed for every entry of the catalog, and for the links and files that it wrote.
//!
//! The record has each command after a `$`, with any standard input after `<<<`, and then its output. A long output is
//! kept as its fingerprint. To see one in full, build that release, which is commit 2385245.

use super::{column, json, text};

const RECORD: &str = include_str!("../fixtures/released/command.txt");

/// FNV-1a.
fn fingerprint(text: &str) -> String {
    let mix = |hash: u64, byte: u8| (hash ^ u64::from(byte)).wrapping_mul(0x0100_0000_01b3);
    format!("fingerprint {:016x}\n", text.bytes().fold(0xcbf2_9ce4_8422_2325, mix))
}

/// How the lines start that later releases add: the beats, the interval of the optimum, whom a lower bound binds,
/// whether its input is rebuilt, and the cost of exact sand.
const ADDITIONS: [&str; 7] = [
    "         · ",
    "  \"optimum\": {",
    "  \"binds\":",
    "  \"absolute\":",
    "  \"rebuilt\":",
    "The input is rebuilt,",
    "  \"exact_sand\":",
];
/// In text, that cost is a last paragraph.
const LAST_PARAGRAPH: &str = "\nA list can hold only coarse sand.";

fn as_released(output: &str) -> String {
    let is_addition = |line: &&str| ADDITIONS.iter().any(|start| line.starts_with(start));
    let output = output.split_once(LAST_PARAGRAPH).map_or(output, |(before, _)| before);
    output.split_inclusive('\n').filter(|line| !is_addition(line)).collect()
}

#[test]
fn every_recorded_output_is_unchanged() {
    let record = format!("\n{}", RECORD.trim_end_matches('\n'));
    let entries: Vec<&str> = record.split("\n$ ").skip(1).collect();
    assert_eq!(entries.len(), 280);
    for entry in entries {
        let (command, recorded) = entry.split_once('\n').unwrap();
        let (arguments, input) = command.split_once(" <<< ").unwrap_or((command, ""));
        let output = as_released(&text(arguments, input));
        let output = if recorded.starts_with("fingerprint ") { fingerprint(&output) } else { output };
        assert_eq!(output, format!("{recorded}\n"), "{command}");
    }
}

#[test]
fn a_seed_gives_the_items_that_it_always_has() {
    for (sequence, first) in [("uniform", ["0.344", "0.049", "0.113"]), ("weibull", ["0.402", "0.625", "0.55"])] {
        let run = json(&format!("pack --sequence {sequence} --param seed=1 --param n=3"), "");
        assert_eq!(column(&run["items"], "exact"), serde_json::json!(first));
    }
}
