//! The rule that FunSearch found for sizes from a Weibull distribution (Romera-Paredes and others, 2023).
//!
//! It was bred for bins of 100. The bins stand in a row of slots, all empty at first. A slot's score depends on the slot with
//! room before it, so the rule must look at every bin that is not full. It may skip an empty slot and use it later.

use std::cmp::Reverse;

use super::funsearch::{FunSearch, Rule};
use super::scores::Scores;
use super::working::{Candidate, MOST_COLUMNS, Scored, Working, around};
use crate::model::{BinId, Bins, Error, Reason, Result, Site, Step};
use crate::number::Num;

const MOST_ITEMS: usize = 100_000;
/// From the second empty slot past the last one used, every slot scores 0. So no later one can win.
const SPARE_SLOTS: usize = 2;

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

pub type FunSearchWeibull = FunSearch<Slots>;

#[derive(Clone, Default)]
pub struct Slots {
    capacity: u32,
    /// The slots that are not full, up to the spare ones: the room in each, and its place in the row with its bin.
    rooms: Vec<u32>,
    slots: Vec<(u32, Option<BinId>)>,
    /// How many slots have been listed, full ones included.
    row_length: usize,
    slot_of_bin: Vec<u32>,
}

impl Slots {
    /// Makes the row at least so long.
    fn list_slots(&mut self, length: usize) {
        while self.row_length < length {
            self.rooms.push(self.capacity);
            self.slots.push((self.row_length as u32, None));
            self.row_length += 1;
        }
    }
}

impl Rule for Slots {
    const PSEUDOCODE: &'static [&'static str] = &[
        "for size s, go along the bins with",
        "room r ≥ s, empty ones included:",
        "  q = load²/s + r²/s² + r²/s³",
        "  unless it fits exactly, negate q",
        "  score = q − the q of the bin before",
        "use the first with the highest score",
    ];

    fn new(capacity: u32) -> Self {
        let mut row = Self { capacity, ..Self::default() };
        row.list_slots(SPARE_SLOTS);
        row
    }

    fn place(&mut self, size: u32, bins: &mut Bins) -> Result<Step> {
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

    fn candidates(&self, loads: &[Num], size: u32, chosen: BinId) -> Vec<Candidate> {
        let used = &self.slot_of_bin[..loads.len()];
        let length = used.iter().max().map_or(0, |&last| last as usize + 1) + SPARE_SLOTS;
        let (mut rooms, mut bins) = (vec![self.capacity; length], vec![None; length]);
        for ((&slot, load), bin) in used.iter().zip(loads).zip(0..) {
            rooms[slot as usize] -= load.floor() as u32;
            bins[slot as usize] = Some(bin);
        }
        let chosen_slot = self.slot_of_bin[chosen as usize] as usize;
        let candidate = |(slot, scaled): (usize, i128)| {
            let score = scaled as f64 / f64::from(size).powi(3);
            Candidate { bin: bins[slot], room: rooms[slot], score, is_chosen: slot == chosen_slot }
        };
        scaled_scores(&rooms, size, self.capacity).map(candidate).collect()
    }

    fn reckoning(candidate: &Candidate, _size: u32) -> String {
        format!("scores {}", candidate.brief_score())
    }

    fn shown(scores: &Scores) -> Vec<Candidate> {
        scores.candidates[around(scores.chosen, scores.candidates.len(), MOST_COLUMNS)].to_vec()
    }

    fn picture(scored: Scored) -> Working {
        Working::Row(scored)
    }
}
