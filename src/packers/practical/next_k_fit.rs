//! Next-k-Fit: First Fit among the k newest bins.

use super::open_bins::{OpenBins, Rule};
use crate::model::{BinId, Run};
use crate::number::Num;
use crate::packers::room_tree::RoomTree;

pub type NextKFit = OpenBins<Oldest>;

#[derive(Clone)]
pub struct Oldest {
    /// A closed bin counts as having no room.
    rooms: RoomTree,
    closed: BinId,
}

impl Rule for Oldest {
    const PREFERRED: &'static str = "oldest";

    fn new() -> Self {
        Self { rooms: RoomTree::new(), closed: 0 }
    }

    fn join(&mut self, size: &Num) -> Option<BinId> {
        self.rooms.take(size, false).map(|(bin, _)| bin as BinId)
    }

    fn give_up(&mut self) -> BinId {
        let oldest = self.closed;
        self.rooms.set(oldest as usize, Num::ZERO);
        self.closed += 1;
        oldest
    }

    fn add(&mut self, bin: BinId, room: Num) {
        self.rooms.set(bin as usize, room);
    }

    fn tried(run: &Run, item: usize, _k: usize) -> impl Iterator<Item = BinId> {
        let open = run.closed_bins_at(item) as BinId..run.bins_at(item) as BinId;
        open.take_while(move |&bin| bin <= run.step(item).bin)
    }
}
