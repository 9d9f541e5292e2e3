//! The beats in which an item tries the bins of the line.

use super::beats::{Outcome, Script, no_room_in};
use crate::model::{BinId, Run};
use crate::number::Num;

/// An item's size in the capacity's units.
pub fn size_of(run: &Run, item: usize) -> &Num {
    run.items.sides(item)[0]
}

/// The room that a bin had when an item came, in the capacity's units.
pub fn room_before(run: &Run, bin: BinId, item: usize) -> Num {
    &run.space.capacity.width - &run.level_at(bin, item)
}

/// A bin's load at a step, as a share of the bin.
pub fn share_filled(run: &Run, bin: BinId, step: usize) -> Num {
    run.level_at(bin, step) / &run.space.capacity.width
}

/// The item tries one bin. If it fits, `verdict` ends the sentence.
pub fn tell_try(script: &mut Script, bin: BinId, line: usize, verdict: impl FnOnce() -> String) {
    let (run, item) = (script.run, script.item);
    let room = room_before(run, bin, item);
    let (outcome, verdict) = match bin == run.step(item).bin {
        true => (Outcome::Chosen, verdict()),
        false if room < *size_of(run, item) => (Outcome::SticksOut, format!("so {} sticks out", script.size)),
        false => (Outcome::PassedOver, verdict()),
    };
    let free = if room.is_positive() { format!("has {} free", room.brief()) } else { "is full".into() };
    script.try_bin(bin, None, outcome, line, format!("Bin {} {free}, {verdict}.", bin + 1));
}

/// The item tries all of these bins, and last of all its own if that is among them, which the rule calls `choice`.
pub fn tell_search(script: &mut Script, line: usize, bins: impl Iterator<Item = BinId>, choice: &str) {
    let own = script.run.step(script.item).bin;
    let (chosen, others): (Vec<BinId>, Vec<BinId>) = bins.partition(|&bin| bin == own);
    let pass_over =
        |script: &mut Script, bin| tell_try(script, bin, line, || format!("which is enough, but it is not {choice}"));
    let rest =
        |count| if chosen.is_empty() { no_room_in(count, "bins") } else { format!("{count} more bins are no better.") };
    script.try_each(others.into_iter(), line, pass_over, rest);
    if !chosen.is_empty() {
        tell_try(script, own, line, || format!("and is {choice}"));
    }
}

/// "No bin has room for 0.4", "One bin has room for 0.4", and so on.
pub fn bins_with_room(count: usize, size: &str) -> String {
    match count {
        0 => format!("No bin has room for {size}"),
        1 => format!("One bin has room for {size}"),
        _ => format!("{count} bins have room for {size}"),
    }
}
