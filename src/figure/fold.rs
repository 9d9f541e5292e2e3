//! Which bins are shown: all of them, or one for each set of bins with equal contents.

use std::collections::HashMap;
use std::hash::{BuildHasherDefault, Hasher};

use crate::model::{BinId, Colour, Run};
use crate::number::Num;

/// A bin. Where any are folded, it stands for so many equal ones.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Entry {
    pub bin: BinId,
    pub copies: Option<usize>,
    /// The first of those bins, if they follow one another without a gap.
    pub run_from: Option<BinId>,
}

impl Entry {
    /// A bin that stands only for itself.
    pub fn single(bin: BinId) -> Self {
        Self { bin, copies: None, run_from: None }
    }
}

pub struct Roster {
    /// `None` lists every bin, at no cost.
    folded: Option<Vec<Entry>>,
    len: usize,
    /// Where any are folded, the index of each bin's entry.
    places: Vec<u32>,
    /// The index of the entry that holds the newest item.
    pub newest: Option<usize>,
}

impl Roster {
    pub fn unfolded(run: &Run, step: usize) -> Self {
        Self {
            folded: None,
            places: Vec::new(),
            len: run.bins_at(step),
            newest: step.checked_sub(1).map(|item| run.step(item).bin as usize),
        }
    }

    pub fn len(&self) -> usize {
        self.len
    }

    pub fn get(&self, index: usize) -> Entry {
        self.folded.as_ref().map_or(Entry::single(index as BinId), |entries| entries[index])
    }

    /// The index of the entry that shows a bin.
    pub fn place_of(&self, bin: BinId) -> Option<usize> {
        match self.folded {
            Some(_) => self.places.get(bin as usize).map(|&place| place as usize),
            None => Some(bin as usize).filter(|&place| place < self.len),
        }
    }

    /// How many bins the largest stack holds, or nothing if no bins are folded.
    pub fn most_copies(&self) -> Option<usize> {
        self.folded.as_ref()?.iter().filter_map(|entry| entry.copies).max()
    }
}

/// A fingerprint of each bin's contents at one step. It is a sum over the items, so it moves to any other step by
/// adding or taking away only the items between.
#[derive(Default)]
pub struct Folds {
    step: usize,
    prints: Vec<u64>,
}

fn fingerprint(run: &Run, item: usize, step: usize) -> u64 {
    let given = run.items.get(item);
    let parts = |length: &Num| [length.to_f64().to_bits(), length.epsilons_f64().to_bits()];
    let words = parts(&given.size).into_iter().chain(given.height.iter().flat_map(parts));
    words.fold(1 + u64::from(run.colour_at(item, step) == Some(Colour::Red)), |state, word| {
        let mixed = (state ^ word ^ (word >> 29)).wrapping_mul(0x9e37_79b9_7f4a_7c15);
        (mixed ^ (mixed >> 32)).wrapping_mul(0xbf58_476d_1ce4_e5b9)
    })
}

/// A fingerprint is a hash already, and hashing a million of them again would hold up the page.
#[derive(Default)]
struct AsItIs(u64);

impl Hasher for AsItIs {
    fn write(&mut self, bytes: &[u8]) {
        self.0 = bytes.iter().fold(self.0, |hash, &byte| hash.rotate_left(8) ^ u64::from(byte));
    }

    fn write_u64(&mut self, print: u64) {
        self.0 = print;
    }

    fn finish(&self) -> u64 {
        self.0
    }
}

impl Folds {
    /// Moves towards a step by at most `effort` items, and says whether it is there.
    pub fn approach(&mut self, run: &Run, step: usize, effort: usize) -> bool {
        self.prints.resize(run.bin_count(), 0);
        let goal = step.clamp(self.step.saturating_sub(effort), self.step + effort);
        for item in self.step.min(goal)..self.step.max(goal) {
            let mut apply = |changed: usize, change: u64| {
                let print = &mut self.prints[run.step(changed).bin as usize];
                *print = if goal > self.step { print.wrapping_add(change) } else { print.wrapping_sub(change) };
            };
            apply(item, fingerprint(run, item, item + 1));
            for earlier in run.recolourings_of(item).iter().map(|change| change.item as usize) {
                apply(earlier, fingerprint(run, earlier, item + 1).wrapping_sub(fingerprint(run, earlier, item)));
            }
        }
        self.step = goal;
        goal == step
    }

    pub fn roster(&self, run: &Run) -> Roster {
        let active = Roster::unfolded(run, self.step).newest;
        let (mut entries, mut newest) = (Vec::new(), None);
        let mut places = HashMap::<u64, usize, BuildHasherDefault<AsItIs>>::default();
        let (mut last, mut place_of_bin) = (None, Vec::new());
        for (bin, &print) in self.prints.iter().enumerate().take(run.bins_at(self.step)) {
            let key = print ^ u64::from(run.is_closed(bin as BinId, self.step));
            let place = match last {
                Some((same, place)) if same == key => place,
                _ => *places.entry(key).or_insert(entries.len()),
            };
            if place == entries.len() {
                entries.push(Entry { run_from: Some(bin as BinId), ..Entry::single(bin as BinId) });
            } else if last != Some((key, place)) {
                entries[place].run_from = None;
            }
            last = Some((key, place));
            place_of_bin.push(place as u32);
            *entries[place].copies.get_or_insert(0) += 1;
            if active == Some(bin) {
                entries[place].bin = bin as BinId;
                newest = Some(place);
            }
        }
        if entries.len() == run.bins_at(self.step) {
            return Roster::unfolded(run, self.step);
        }
        Roster { len: entries.len(), folded: Some(entries), places: place_of_bin, newest }
    }
}
