//! The rule that FunSearch found for the OR-Library's instances (Romera-Paredes and others, 2023).
//!
//! It was bred for bins of 150 and sizes from 20 to 100. A bin's score is a step function of the room that it would have left.

use std::cmp::Reverse;
use std::collections::{BTreeMap, BTreeSet, BinaryHeap};
use std::rc::Rc;

use super::recall::Recall;
use super::scores::{self, Scores};
use super::whole::{in_units, placed_size, whole_capacity};
use super::working::{self, Candidate, Scored};
use crate::model::{BinId, Bins, Reason, Result, Run, Site, Size, Space, Step};
use crate::number::Num;
use crate::packers::room_tree::RoomTree;
use crate::packers::words::lines;
use crate::packers::{Beat, Explanation, Guide, Packer, Working};

/// The most room left in each band, and its score in hundredths.
pub const BANDS: [(u32, u32); 9] =
    [(2, 400), (3, 300), (5, 200), (7, 100), (9, 90), (12, 95), (15, 97), (21, 98), (u32::MAX, 99)];

/// With more room left than this, all bins score the same.
const ROOMY_ABOVE: u32 = BANDS[BANDS.len() - 2].0;
/// The picture shows at most so many dots besides the chosen one and the new bin.
const MOST_DOTS: usize = 60;
const CHOOSING_LINE: usize = 5;

fn score(left: u32) -> u32 {
    BANDS[BANDS.partition_point(|&(most, _)| most < left)].1
}

#[derive(Clone)]
pub struct FunSearchOr {
    capacity: u32,
    /// The bins that have each room, from the oldest. Bins of one room score the same, so only the oldest can win.
    by_room: BTreeMap<u32, BinaryHeap<Reverse<BinId>>>,
    /// Finds the oldest of the roomy bins.
    rooms: RoomTree,
    scores: Recall<Scores>,
}

impl FunSearchOr {
    pub fn new(space: &Space) -> Result<Self> {
        Ok(Self {
            capacity: whole_capacity(space)?,
            by_room: BTreeMap::new(),
            rooms: RoomTree::new(),
            scores: Recall::default(),
        })
    }

    fn share(&self, length: u32) -> Num {
        Num::ratio(length.into(), self.capacity.into())
    }

    /// The oldest bin that would still be roomy, with its room.
    fn oldest_roomy(&mut self, size: u32) -> Option<(BinId, u32)> {
        let least = self.share(Some(size + ROOMY_ABOVE + 1).filter(|&least| least < self.capacity)?);
        let (bin, room) = self.rooms.oldest(&least, false)?;
        Some((bin as BinId, (room * i64::from(self.capacity)).floor() as u32))
    }

    fn scores(&self, run: &Run, item: usize) -> Rc<Scores> {
        self.scores.before(run, item, |loads| {
            let (size, own) = (placed_size(run, item), run.step(item).bin);
            let rooms = loads.iter().map(|load| self.capacity - load.floor() as u32).chain([self.capacity]);
            let candidate = |(room, bin): (u32, BinId)| Candidate {
                bin: Some(bin).filter(|_| room < self.capacity),
                room,
                score: f64::from(score(room - size)) / 100.0,
                is_chosen: bin == own,
            };
            Scores::new(rooms.zip(0..).filter(|&(room, _)| room >= size).map(candidate).collect(), loads.len())
        })
    }
}

fn reckoning(size: u32) -> impl Fn(&Candidate) -> String {
    move |candidate| format!("would have {} left, which scores {}", candidate.room - size, candidate.brief_score())
}

impl Packer for FunSearchOr {
    fn place(&mut self, size: &Size, bins: &mut Bins) -> Result<Step> {
        let size = in_units(size, self.capacity)?;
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

    fn explain(&self, run: &Run, item: usize) -> Explanation {
        self.scores(run, item).explain(run, item, reckoning(placed_size(run, item)), CHOOSING_LINE)
    }

    fn beats(&self, run: &Run, item: usize) -> Vec<Beat> {
        self.scores(run, item).beats(run, item, reckoning(placed_size(run, item)), CHOOSING_LINE)
    }

    fn pseudocode(&self) -> Vec<String> {
        lines(&[&[
            "for each bin with room, and a new one:",
            "  find the room that would be left;",
            "  up to 7 is best, above 21 is next,",
            "  and from 8 to 21 is worst:",
            "  score it by the table of steps",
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
            let (scores, mut rooms_seen) = (self.scores(run, item), BTreeSet::new());
            let is_shown = |candidate: &Candidate| {
                let is_new_dot = rooms_seen.len() < MOST_DOTS && rooms_seen.insert(candidate.room);
                is_new_dot || candidate.is_chosen || candidate.bin.is_none()
            };
            scored.candidates = scores.candidates.iter().copied().filter(is_shown).collect();
            (scored.size, scored.count) = (placed_size(run, item), scores.candidates.len());
        }
        Some(Working::Practical(working::Working::Steps(scored)))
    }
}
