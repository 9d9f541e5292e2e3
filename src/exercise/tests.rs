use std::collections::BTreeSet;

use proptest::prelude::*;

use super::{KINDS, Kind, Puzzle};
use crate::figure::diagram::Setting;
use crate::figure::{Theme, svg};
use crate::input::parse_link;
use crate::model::Progress;
use crate::number::Num;

const SEEDS: u64 = 300;

fn kinds() -> impl Iterator<Item = Kind> {
    KINDS.iter().map(|(id, _)| Kind::from_id(id).unwrap())
}

fn puzzle(id: &str, seed: u64) -> Box<dyn Puzzle> {
    Kind::from_id(id).unwrap().puzzle(seed)
}

fn is_a_sentence(text: &str) -> bool {
    text.starts_with(|letter: char| letter.is_uppercase() || letter.is_ascii_digit()) && text.ends_with('.')
}

/// Answers that differ from the solution in a way that must make them wrong.
fn wrong_answers(kind: Kind, puzzle: &dyn Puzzle) -> Vec<Vec<String>> {
    let solution = puzzle.solution();
    let mut answers = Vec::new();
    for (index, blank) in puzzle.blanks().iter().enumerate() {
        let right = &solution[index];
        let entries = match kind.id() {
            _ if !blank.options.is_empty() => blank.options.iter().filter(|option| *option != right).cloned().collect(),
            "force-bins" | "heavier-bin" => vec!["0.05".into(), "0.9*7".into()],
            _ => [Num::ONE, Num::ratio(1, 50)].map(|off| (right.parse::<Num>().unwrap() + off).to_string()).to_vec(),
        };
        answers
            .extend(entries.into_iter().map(|entry| [&solution[..index], &[entry], &solution[index + 1..]].concat()));
    }
    answers
}

#[test]
fn every_puzzle_has_a_solution_and_refuses_wrong_answers_with_a_reason() {
    for kind in kinds() {
        let mut different = BTreeSet::new();
        for seed in 0..SEEDS {
            let puzzle = kind.puzzle(seed);
            let verdict = puzzle.mark(&puzzle.solution()).unwrap();
            assert!(verdict.is_right && is_a_sentence(&verdict.reason), "{} {seed}: {}", kind.id(), verdict.reason);
            assert!(puzzle.mark(&[]).is_err());
            for answer in wrong_answers(kind, &*puzzle) {
                let verdict = puzzle.mark(&answer).unwrap();
                assert!(!verdict.is_right && is_a_sentence(&verdict.reason), "{} {seed}: {answer:?}", kind.id());
                assert_ne!(verdict.sketch.in_words(), puzzle.sketch(&[]).in_words(), "the picture shows no reason");
            }
            different
                .insert(puzzle.ask() + &svg::fragment(&puzzle.sketch(&[]).draw(Setting::still(Theme::LIGHT)).marks));
        }
        assert!(different.len() >= 10, "{} has only {} puzzles", kind.id(), different.len());
    }
}

/// Homework that was handed in under this release must get the same marks under every later one.
#[test]
fn a_seed_always_gives_the_same_puzzle() {
    let line = |kind: Kind| {
        let solutions = [1, 2, 3, u64::MAX].map(|seed| kind.puzzle(seed).solution().join(" "));
        format!("{}: {}\n", kind.id(), solutions.join(" | "))
    };
    let (found, path) = (kinds().map(line).collect::<String>(), "tests/fixtures/exercise-solutions.txt");
    assert_eq!(found, std::fs::read_to_string(path).unwrap());
}

#[test]
fn a_bin_weighs_what_the_proof_of_harmonic_says() {
    for seed in 0..SEEDS {
        let puzzle = puzzle("bin-weight", seed);
        let ask = puzzle.ask();
        let sizes = ask.split_once("holds ").unwrap().1.split_once(". What").unwrap().0.replace(' ', "");
        let types = &ask.split_once("m = ").unwrap().1[..1];
        let resolved =
            parse_link(&format!("algorithm=harmonic&m={types}&items={sizes}")).unwrap().setup.resolve().unwrap();
        let quiet = Progress::default();
        let (run, weights) =
            (resolved.pack(&resolved.feed(&quiet).unwrap(), &quiet).unwrap().run, resolved.weights().unwrap());
        let total: f64 = (0..run.len()).map(|item| weights.of(0, run.step(item).class.into(), &run.size(item))).sum();
        assert!(puzzle.mark(&[format!("{total:.6}")]).unwrap().is_right, "{ask}");
    }
}

#[test]
fn the_reason_for_a_count_adds_up_to_the_packers_bins() {
    for id in ["count-harmonic", "count-red-blue", "count-squares", "count-triangles"] {
        for seed in 0..SEEDS {
            let puzzle = puzzle(id, seed);
            let reason = puzzle.mark(&puzzle.solution()).unwrap().reason;
            let parts = reason.split("to a bin: ").skip(1).chain(reason.split("1a, and ").skip(1));
            let total: usize = parts.map(|part| part.split(' ').next().unwrap().parse::<usize>().unwrap()).sum();
            assert_eq!(total.to_string(), puzzle.solution()[0], "{} {reason}", puzzle.ask());
        }
    }
}

#[test]
fn the_solution_to_forcing_says_why_it_works() {
    let puzzle = puzzle("force-bins", 1);
    let verdict = puzzle.mark(&puzzle.solution()).unwrap();
    assert!(verdict.reason.contains("which leaves only 0."), "{}", verdict.reason);
    assert!(verdict.sketch.in_words().contains("Bin 1, load, 0."), "{}", verdict.sketch.in_words());
}

#[test]
fn captions_keep_their_full_size_before_a_room() {
    let mut faults = Vec::new();
    for id in ["multipliers", "force-bins", "ratio", "better-packing"] {
        for (seed, size) in (0..12).flat_map(|seed| [(seed, [630.0, 380.0]), (seed, [850.0, 280.0])]) {
            let (puzzle, setting) = (puzzle(id, seed), Setting::still(Theme::LIGHT));
            let sketch = puzzle.mark(&puzzle.solution()).unwrap().sketch;
            let markup = svg::fragment(&sketch.draw(Setting { size, em: 18.0, present: true, ..setting }).marks);
            let sizes = markup.split("font-size=\"").skip(1).map(|rest| rest.split('"').next().unwrap());
            let least = sizes.map(|size| size.parse::<f64>().unwrap()).fold(f64::MAX, f64::min);
            faults.extend((least < 18.0).then(|| format!("{id} {seed} at {size:?}: {least}")));
        }
    }
    assert!(faults.is_empty(), "{faults:#?}");
}

proptest! {
    #[test]
    fn no_answer_makes_a_puzzle_panic(kind in 0..KINDS.len(), seed: u64, answer in prop::collection::vec("[-0-9e/*., +]{0,8}|bin [0-9]|.{0,5}", 0..4)) {
        let puzzle = puzzle(KINDS[kind].0, seed);
        let sketch = puzzle.mark(&answer).map_or_else(|_| puzzle.sketch(&answer), |verdict| verdict.sketch);
        prop_assert!(!sketch.draw(Setting::still(Theme::DARK)).marks.is_empty());
    }
}
