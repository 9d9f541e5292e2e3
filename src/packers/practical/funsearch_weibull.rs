//! The rule that FunSearch found for sizes from a Weibull distribution (Romera-Paredes and others, 2023).
//!
//! It was bred for bins of 100. The bins stand in a row of slots, all empty at first. A slot's score depends on the slot with
//! room before it, so the rule must look at every bin that is not full. It may skip an empty slot and use it later.

use std::cmp::Reverse;
use std::rc::Rc;

use super::recall::Recall;
use super::scores::{self, Scores};
use super::whole::{in_units, placed_size, whole_capacity};
use super::working::{self, Candidate, MOST_COLUMNS, Scored, around};
use crate::model::{BinId, Bins, Error, Reason, Result, Run, Site, Size, Space, Step};
use crate::packers::words::lines;
use crate::packers::{Beat, Explanation, Guide, Packer, Working};

const MOST_ITEMS: usize = 100_000;
/// From the second empty slot past the last one used, every slot scores 0. So no later one can win.
const SPARE_SLOTS: usize = 2;
const CHOOSING_LINE: usize = 5;

/// The rule's q for a slot with this room, times the size cubed, which makes it a whole number.
#[inline]
fn scaled_q(room: u32, size: u32, capacity: u32) -> i128 {
    let (load_by_size, room_squared) = (u64::from(capacity - room) * u64::from(size), u64::from(room).pow(2));
    let q = i128::from(load_by_size) * i128::from(load_by_size) + i128::from(room_squared) * i128::from(size + 1);
    if room > size { -q } else { q }
}

/// The index of each slot that has room, and its score times the size cubed.
fn scaled_scores(rooms: &[u32], size: u32, capacity: u32) -> impl Iterator<Item = (usize, i128)> {
    let with_room = rooms.iter().enumerate().filter(move |(_, room)| **room >= size);
    with_room.scan(0, move |previous, (index, &room)| {
        let q = scaled_q(room, size, capacity);
        Some((index, q - std::mem::replace(previous, q)))
    })
}

#[derive(Clone)]
pub struct FunSearchWeibull {
    capacity: u32,
    /// The slots that are not full, up to the spare ones: the room in each, and its place in the row with its bin.
    rooms: Vec<u32>,
    slots: Vec<(u32, Option<BinId>)>,
    /// How many slots have been listed, full ones included.
    row_length: usize,
    slot_of_bin: Vec<u32>,
    scores: Recall<Scores>,
}

impl FunSearchWeibull {
    pub fn new(space: &Space) -> Result<Self> {
        let (capacity, (rooms, slots, slot_of_bin, scores)) = (whole_capacity(space)?, Default::default());
        let mut packer = Self { capacity, rooms, slots, row_length: 0, slot_of_bin, scores };
        packer.list_slots(SPARE_SLOTS);
        Ok(packer)
    }

    /// Makes the row at least so long.
    fn list_slots(&mut self, length: usize) {
        while self.row_length < length {
            self.rooms.push(self.capacity);
            self.slots.push((self.row_length as u32, None));
            self.row_length += 1;
        }
    }

    fn scores(&self, run: &Run, item: usize) -> Rc<Scores> {
        self.scores.before(run, item, |loads| {
            let used = &self.slot_of_bin[..loads.len()];
            let length = used.iter().max().map_or(0, |&last| last as usize + 1) + SPARE_SLOTS;
            let (mut rooms, mut bins) = (vec![self.capacity; length], vec![None; length]);
            for ((&slot, load), bin) in used.iter().zip(loads).zip(0..) {
                rooms[slot as usize] -= load.floor() as u32;
                bins[slot as usize] = Some(bin);
            }
            let (size, own_slot) = (placed_size(run, item), self.slot_of_bin[run.step(item).bin as usize] as usize);
            let candidate = |(slot, scaled): (usize, i128)| {
                let score = scaled as f64 / f64::from(size).powi(3);
                Candidate { bin: bins[slot], room: rooms[slot], score, is_chosen: slot == own_slot }
            };
            Scores::new(scaled_scores(&rooms, size, self.capacity).map(candidate).collect(), loads.len())
        })
    }
}

fn reckoning(candidate: &Candidate) -> String {
    format!("scores {}", candidate.brief_score())
}

impl Packer for FunSearchWeibull {
    fn place(&mut self, size: &Size, bins: &mut Bins) -> Result<Step> {
        let size = in_units(size, self.capacity)?;
        if bins.len() == MOST_ITEMS {
            return Err(Error::new(format!(
                "this packer must look at every bin, so it takes at most {MOST_ITEMS} items"
            )));
        }
        let best =
            scaled_scores(&self.rooms, size, self.capacity).max_by_key(|&(index, score)| (score, Reverse(index)));
        let (index, _) = best.expect("a spare slot has room");
        let (slot, known) = self.slots[index];
        let bin = known.unwrap_or_else(|| {
            self.slot_of_bin.push(slot);
            self.list_slots(slot as usize + 1 + SPARE_SLOTS);
            bins.open()
        });
        self.slots[index].1 = Some(bin);
        self.rooms[index] -= size;
        if self.rooms[index] == 0 {
            self.rooms.remove(index);
            self.slots.remove(index);
        }
        Ok(Step::new(bin, Site::Stacked, if known.is_some() { Reason::Fits } else { Reason::NoRoom }))
    }

    fn explain(&self, run: &Run, item: usize) -> Explanation {
        self.scores(run, item).explain(run, item, reckoning, CHOOSING_LINE)
    }

    fn beats(&self, run: &Run, item: usize) -> Vec<Beat> {
        self.scores(run, item).beats(run, item, reckoning, CHOOSING_LINE)
    }

    fn pseudocode(&self) -> Vec<String> {
        lines(&[&[
            "for size s, go along the bins with",
            "room r ≥ s, empty ones included:",
            "  q = load²/s + r²/s² + r²/s³",
            "  unless it fits exactly, negate q",
            "  score = q − the q of the bin before",
            "use the first with the highest score",
        ]])
    }

    fn signs(&self, run: &Run, bin: BinId, item: usize, _has_landed: bool) -> Vec<Guide> {
        self.scores(run, item).signs(bin)
    }

    fn key_to_signs(&self) -> Vec<(Guide, &'static str)> {
        scores::key_to_signs()
    }

    fn working(&self, run: &Run, item: Option<usize>, _has_landed: bool) -> Option<Working> {
        let mut scored = Scored { capacity: self.capacity, ..Scored::default() };
        if let Some(item) = item {
            let scores = self.scores(run, item);
            (scored.size, scored.count) = (placed_size(run, item), scores.candidates.len());
            scored.candidates = scores.candidates[around(scores.chosen, scored.count, MOST_COLUMNS)].to_vec();
        }
        Some(Working::Practical(working::Working::Row(scored)))
    }
}
