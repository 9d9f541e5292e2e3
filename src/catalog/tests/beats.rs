//! The beats of a few steps, word for word.

use super::*;

fn beats_of_last(problem: Problem, algorithm: &str, items: &str) -> Vec<String> {
    let packing = pack_text(&Setup::new(problem, algorithm), items);
    packing.beats(packing.run.len() - 1).into_iter().map(|beat| beat.text).collect()
}

#[test]
fn first_fit_tries_each_bin_until_one_has_room() {
    let expected = [
        "Bin 1 has 0.2 free, so 0.35 sticks out.",
        "Bin 2 is full, so 0.35 sticks out.",
        "Bin 3 has 0.4 free, and is the oldest bin with room.",
        "0.35 lands in bin 3.",
    ];
    assert_eq!(beats_of_last(Problem::Line, "first-fit", "0.8, 1, 0.6, 0.55, 0.35"), expected);
}

#[test]
fn best_fit_passes_over_bins_on_both_sides() {
    let expected = [
        "Bin 1 has 0.45 free, which is enough, but it is not the fullest bin with room.",
        "Bin 3 has 0.4 free, which is enough, but an older bin has just as much.",
        "Bin 2 has 0.4 free, and is the fullest bin with room.",
        "0.3 lands in bin 2.",
    ];
    assert_eq!(beats_of_last(Problem::Line, "best-fit", "0.55, 0.6, 0.6, 0.3"), expected);
}

#[test]
fn a_long_search_is_summed_up() {
    let beats = beats_of_last(Problem::Line, "first-fit", "0.6*1001");
    assert_eq!(beats[8..], ["992 more bins have no room either.", "Bin 1001 opens.", "0.6 lands in bin 1001."]);
}

#[test]
fn a_sub_bin_splits_a_level_at_a_time() {
    let expected = [
        "0.024 is small.",
        "It needs a sub-bin of side 1/40.",
        "None is empty, but bin 1 has a larger one, of side 1/5.",
        "A sub-bin of side 1/5 splits into 4 of side 1/10.",
        "A sub-bin of side 1/10 splits into 4 of side 1/20.",
        "A sub-bin of side 1/20 splits into 4 of side 1/40.",
        "0.024 lands in a sub-bin of bin 1.",
    ];
    assert_eq!(beats_of_last(Problem::Squares, "modified-harmonic", "0.19, 0.024"), expected);
}

#[test]
fn a_red_item_is_counted_and_joins_a_blue_one() {
    let beats = beats_of_last(Problem::Line, "refined-harmonic", "0.6, 0.35*7");
    let expected = [
        "0.35 is type 2a.",
        "It is the 7th, so it turns red.",
        "No red spot of that type is free.",
        "Bin 1 has kept space beside its blue items.",
    ];
    assert_eq!(beats[..4], expected);
}

#[test]
fn a_shelf_is_tried_and_then_a_new_one_is_cut() {
    let beats = beats_of_last(Problem::Rectangles, "shelf-first-fit", "0.7x0.1, 0.4x0.1");
    assert_eq!(beats[1], "A shelf in bin 1 has a width of 0.3 free, so the item sticks out.");
    assert!(
        beats[3].starts_with("A shelf of 1 × ") && beats[4] == "0.4 × 0.1 lands in its shelf in bin 1.",
        "{beats:?}"
    );
}
