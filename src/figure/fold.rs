//! Which bins are shown: all of them, or one for each set of bins with equal contents.

use std::collections::BTreeMap;
use std::rc::Rc;

use super::allowance::Allowance;
use crate::model::{BinId, Colour, Run};
use crate::number::Num;
use crate::sequences::bisection::Bisection;

/// How much of the picture's allowance it takes to add an item to a fingerprint, and to look for a bin's stack.
const ITEM_EFFORT: usize = 2;
const SEARCH_EFFORT: usize = 4;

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
    most_copies: Option<usize>,
}

impl Roster {
    pub fn unfolded(run: &Run, step: usize) -> Self {
        Self {
            folded: None,
            most_copies: None,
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
        self.most_copies
    }
}

/// A fingerprint of each bin's contents at one step. It is a sum over the items, so it moves to any other step by
/// adding or taking away only the items between.
#[derive(Default)]
pub struct Folds {
    step: usize,
    prints: Vec<u64>,
    /// The sorting of that step's bins, while it is under way.
    sorting: Option<Sorting>,
    /// The last roster that was finished, with its step.
    latest: Option<(usize, Rc<Roster>)>,
    /// No two items of these batches are equal, but all the small ones look alike, and so do all the large ones.
    pub bisections: Vec<Rc<Bisection>>,
}

fn fingerprint(run: &Run, item: usize, step: usize, bisections: &[Rc<Bisection>]) -> u64 {
    let (given, is_large) = (run.items.get(item), bisections.iter().find_map(|batch| batch.is_large(item)));
    let parts =
        |length: &Num| [length.to_f64().to_bits(), is_large.map_or_else(|| length.epsilons_f64().to_bits(), u64::from)];
    let words = parts(&given.size).into_iter().chain(given.height.iter().flat_map(parts));
    let is_red = run.colour_at(item, step) == Some(Colour::Red);
    words.fold(1 + u64::from(is_red) + 2 * run.standing_at(item, step) as u64, |state, word| {
        let mixed = (state ^ word ^ (word >> 29)).wrapping_mul(0x9e37_79b9_7f4a_7c15);
        (mixed ^ (mixed >> 32)).wrapping_mul(0xbf58_476d_1ce4_e5b9)
    })
}

impl Folds {
    /// The roster of a step. It may take several pictures to work out. Until then this gives the last one that was
    /// finished, if that is only one step away.
    pub fn roster(&mut self, run: &Run, step: usize, allowance: &Allowance) -> Option<Rc<Roster>> {
        let is_known = self.latest.as_ref().is_some_and(|(known, _)| *known == step);
        if !is_known && self.approach(run, step, allowance) {
            let sorting = self.sorting.get_or_insert_with(|| Sorting::new(run, step));
            if allowance.spend(|effort| sorting.advance(run, &self.prints, effort)).is_some() {
                self.latest = self.sorting.take().map(|sorting| (step, Rc::new(sorting.finish(run))));
            }
        }
        self.latest.as_ref().filter(|(known, _)| known.abs_diff(step) <= 1).map(|(_, roster)| Rc::clone(roster))
    }

    /// Moves the fingerprints towards a step, and says whether they are there.
    fn approach(&mut self, run: &Run, step: usize, allowance: &Allowance) -> bool {
        self.prints.resize(run.bin_count(), 0);
        self.sorting.take_if(|sorting| sorting.step != step);
        let reach = allowance.grant(step.abs_diff(self.step), ITEM_EFFORT);
        let goal = step.clamp(self.step.saturating_sub(reach), self.step + reach);
        for item in self.step.min(goal)..self.step.max(goal) {
            let mut apply = |changed: usize, change: u64| {
                let print = &mut self.prints[run.step(changed).bin as usize];
                *print = if goal > self.step { print.wrapping_add(change) } else { print.wrapping_sub(change) };
            };
            let print_at = |changed: usize, step: usize| fingerprint(run, changed, step, &self.bisections);
            apply(item, print_at(item, item + 1));
            for earlier in run.changed_by(item) {
                apply(earlier, print_at(earlier, item + 1).wrapping_sub(print_at(earlier, item)));
            }
        }
        self.step = goal;
        goal == step
    }
}

/// The bins of one step, as they are sorted into stacks one after another.
struct Sorting {
    step: usize,
    bin_count: usize,
    stacks: Vec<Entry>,
    /// The index of the stack with each fingerprint. A tree grows evenly, where a large hash table would hold up the page.
    stack_of_print: BTreeMap<u64, u32>,
    /// The index of the stack of each bin so far.
    stack_of_bin: Vec<u32>,
    /// The fingerprint of the bin before, which is often the same.
    last_print: Option<u64>,
    most_copies: usize,
}

impl Sorting {
    fn new(run: &Run, step: usize) -> Self {
        let bin_count = run.bins_at(step);
        Self {
            step,
            bin_count,
            stacks: Vec::with_capacity(bin_count),
            stack_of_print: BTreeMap::new(),
            stack_of_bin: Vec::with_capacity(bin_count),
            last_print: None,
            most_copies: 0,
        }
    }

    /// Goes on until all bins are sorted, or else until the effort is spent.
    fn advance(&mut self, run: &Run, prints: &[u64], effort: &mut usize) -> Option<()> {
        for bin in self.stack_of_bin.len() as BinId..self.bin_count as BinId {
            let print = prints[bin as usize] ^ u64::from(run.is_closed(bin, self.step));
            let is_like_last = self.last_print == Some(print);
            *effort = effort.checked_sub(if is_like_last { 1 } else { SEARCH_EFFORT })?;
            let stack = match self.stack_of_bin.last() {
                Some(&stack) if is_like_last => stack,
                _ => self.stack_for(bin, print),
            };
            let copies = self.stacks[stack as usize].copies.get_or_insert(0);
            *copies += 1;
            self.most_copies = self.most_copies.max(*copies);
            self.stack_of_bin.push(stack);
            self.last_print = Some(print);
        }
        Some(())
    }

    /// The stack of a bin that differs from the one before it.
    fn stack_for(&mut self, bin: BinId, print: u64) -> u32 {
        let stack = *self.stack_of_print.entry(print).or_insert(self.stacks.len() as u32);
        match self.stacks.get_mut(stack as usize) {
            Some(earlier) => earlier.run_from = None,
            None => self.stacks.push(Entry { run_from: Some(bin), ..Entry::single(bin) }),
        }
        stack
    }

    fn finish(mut self, run: &Run) -> Roster {
        let unfolded = Roster::unfolded(run, self.step);
        let Some(active) = unfolded.newest.filter(|_| self.most_copies > 1) else { return unfolded };
        // The bin with the newest item goes to the front of its stack.
        let newest = self.stack_of_bin[active] as usize;
        self.stacks[newest].bin = active as BinId;
        Roster {
            len: self.stacks.len(),
            folded: Some(self.stacks),
            places: self.stack_of_bin,
            newest: Some(newest),
            most_copies: Some(self.most_copies),
        }
    }
}
