//! Phrases that the explanations share.

use crate::model::{BinId, Run};
use crate::number::Num;

/// The item as it was written, and its bin counted from 1.
pub fn size_and_bin(run: &Run, item: usize) -> (String, BinId) {
    (run.items.get(item).brief(), run.step(item).bin + 1)
}

pub fn ordinal(number: u64) -> String {
    let ending = match (number % 100, number % 10) {
        (11..=13, _) => "th",
        (_, 1) => "st",
        (_, 2) => "nd",
        (_, 3) => "rd",
        _ => "th",
    };
    format!("{number}{ending}")
}

/// "a spot" or "4 spots".
pub fn counted(count: u64, noun: &str) -> String {
    if count == 1 { format!("a {noun}") } else { format!("{count} {noun}s") }
}

/// A bin other than the item's own that its arrival closed.
pub fn other_closed(run: &Run, item: usize) -> Option<BinId> {
    run.closings_of(item).iter().copied().find(|&bin| bin != run.step(item).bin)
}

/// A last sentence for an item that closed its own bin; else nothing.
pub fn closing(run: &Run, item: usize) -> &'static str {
    if run.closed_by(run.step(item).bin) == Some(item) { " The bin can take no more, so it closes." } else { "" }
}

/// The parts of a pseudocode, end to end.
pub fn lines(parts: &[&[&str]]) -> Vec<String> {
    parts.concat().into_iter().map(String::from).collect()
}

/// A height of the unit bin, in the capacity's units.
pub fn height(run: &Run, height: &Num) -> String {
    run.space.in_units(height, 1).brief()
}
