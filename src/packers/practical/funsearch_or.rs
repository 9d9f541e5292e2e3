//! The rule that FunSearch found for the OR-Library's instances (Romera-Paredes and others, 2023).
//!
//! It was bred for bins of 150 and sizes from 20 to 100. A bin's score is a step function of the room that it would have left.

use std::cmp::Reverse;
use std::collections::{BTreeMap, BTreeSet, BinaryHeap};

use super::funsearch::{FunSearch, Rule};
use super::scores::Scores;
use super::working::{Candidate, Scored, Working};
use crate::model::{BinId, Bins, Reason, Result, Site, Step};
use crate::number::Num;
use crate::packers::room_tree::RoomTree;

/// The most room left in each band, and its score in hundredths.
pub const BANDS: [(u32, u32); 9] =
    [(2, 400), (3, 300), (5, 200), (7, 100), (9, 90), (12, 95), (15, 97), (21, 98), (u32::MAX, 99)];

/// With more room left than this, all bins score the same.
const ROOMY_ABOVE: u32 = BANDS[BANDS.len() - 2].0;
/// The picture shows at most so many dots besides the chosen one and the new bin.
const MOST_DOTS: usize = 60;

fn score(left: u32) -> u32 {
    BANDS[BANDS.partition_point(|&(most, _)| most < left)].1
}

pub type FunSearchOr = FunSearch<Bands>;

#[derive(Clone)]
pub struct Bands {
    capacity: u32,
    /// The bins that have each room, from the oldest. Bins of one room score the same, so only the oldest can win.
    by_room: BTreeMap<u32, BinaryHeap<Reverse<BinId>>>,
    /// Finds the oldest of the roomy bins.
    rooms: RoomTree,
}

impl Bands {
    fn share(&self, length: u32) -> Num {
        Num::ratio(length.into(), self.capacity.into())
    }

    /// The oldest bin that would still be roomy, with its room.
    fn oldest_roomy(&mut self, size: u32) -> Option<(BinId, u32)> {
        let least = self.share(Some(size + ROOMY_ABOVE + 1).filter(|&least| least < self.capacity)?);
        let (bin, room) = self.rooms.oldest(&least)?;
        Some((bin as BinId, (room * i64::from(self.capacity)).floor() as u32))
    }
}

impl Rule for Bands {
    const PSEUDOCODE: &'static [&'static str] = &[
        "for each bin with room, and a new one:",
        "  find the room that would be left;",
        "  up to 7 is best, above 21 is next,",
        "  and from 8 to 21 is worst:",
        "  score it by the table of steps",
        "use the first with the highest score",
    ];

    fn new(capacity: u32) -> Self {
        Self { capacity, by_room: BTreeMap::new(), rooms: RoomTree::new() }
    }

    fn place(&mut self, size: u32, bins: &mut Bins) -> Result<Step> {
        let (roomy, new_bin) = (self.oldest_roomy(size), (bins.bin_count() as BinId, self.capacity));
        let tight =
            self.by_room.range(size..=size + ROOMY_ABOVE).filter_map(|(&room, peers)| Some((peers.peek()?.0, room)));
        let merit = |&(bin, room): &(BinId, u32)| (score(room - size), Reverse(bin));
        let (bin, room) = tight.chain(roomy).chain([new_bin]).max_by_key(merit).unwrap_or(new_bin);

        let reason = if let Some(peers) = self.by_room.get_mut(&room) {
            peers.pop();
            if peers.is_empty() {
                self.by_room.remove(&room);
            }
            Reason::Fits
        } else {
            bins.open();
            Reason::NoRoom
        };
        if room > size {
            self.by_room.entry(room - size).or_default().push(Reverse(bin));
        }
        self.rooms.set(bin as usize, self.share(room - size));
        Ok(Step::new(bin, Site::Stacked, reason))
    }

    fn candidates(&self, loads: &[Num], size: u32, chosen: BinId) -> Vec<Candidate> {
        let rooms = loads.iter().map(|load| self.capacity - load.floor() as u32).chain([self.capacity]);
        let candidate = |(room, bin): (u32, BinId)| Candidate {
            bin: Some(bin).filter(|_| room < self.capacity),
            room,
            score: f64::from(score(room - size)) / 100.0,
            is_chosen: bin == chosen,
        };
        rooms.zip(0..).filter(|&(room, _)| room >= size).map(candidate).collect()
    }

    fn reckoning(candidate: &Candidate, size: u32) -> String {
        format!("would have {} left, which scores {}", candidate.room - size, candidate.brief_score())
    }

    fn shown(scores: &Scores) -> Vec<Candidate> {
        let mut rooms_seen = BTreeSet::new();
        let is_shown = |candidate: &Candidate| {
            let is_new_dot = rooms_seen.len() < MOST_DOTS && rooms_seen.insert(candidate.room);
            is_new_dot || candidate.is_chosen || candidate.bin.is_none()
        };
        scores.candidates.iter().copied().filter(is_shown).collect()
    }

    fn picture(scored: Scored) -> Working {
        Working::Steps(scored)
    }
}
