//! The room left in a row of bins or shelves, indexed so that each greedy rule chooses in logarithmic time.

use std::collections::BTreeSet;

use super::room_tree::RoomTree;
use crate::number::Num;

/// Which of the places with room an item takes. Ties go to the oldest.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Fit {
    /// Only the newest.
    Next,
    First,
    /// The fullest.
    Best,
    /// The emptiest.
    Worst,
}

/// Places count from 0 in the order added. Each rule keeps only the field that it needs.
#[derive(Clone)]
pub struct Rooms {
    pub fit: Fit,
    count: usize,
    newest: Num,
    tree: RoomTree,
    by_room: BTreeSet<(Num, usize)>,
}

impl Rooms {
    pub fn new(fit: Fit) -> Self {
        Self { fit, count: 0, newest: Num::ZERO, tree: RoomTree::new(), by_room: BTreeSet::new() }
    }

    #[inline]
    pub fn add(&mut self, room: Num) {
        match self.fit {
            Fit::Next => self.newest = room,
            Fit::First | Fit::Worst => self.tree.set(self.count, room),
            Fit::Best if room.is_positive() => _ = self.by_room.insert((room, self.count)),
            Fit::Best => {}
        }
        self.count += 1;
    }

    /// Takes `size` from the place that the rule chooses. Gives that place and the room now left in it.
    #[inline(always)]
    pub fn take(&mut self, size: &Num) -> Option<(usize, Num)> {
        match self.fit {
            Fit::Next => self.take_from_newest(size),
            Fit::First => self.tree.take(size, false),
            Fit::Worst => self.tree.take(size, true),
            Fit::Best => self.take_from_fullest(size),
        }
    }

    #[inline]
    fn take_from_newest(&mut self, size: &Num) -> Option<(usize, Num)> {
        let left = (self.newest >= *size).then(|| &self.newest - size)?;
        self.newest = left.clone();
        Some((self.count - 1, left))
    }

    fn take_from_fullest(&mut self, size: &Num) -> Option<(usize, Num)> {
        let (room, index) = take_tightest(&mut self.by_room, size)?;
        let left = room - size;
        if left.is_positive() {
            self.by_room.insert((left.clone(), index));
        }
        Some((index, left))
    }
}

/// Of places listed by their rooms, takes out the one with the least room that holds `size`; of equals, the oldest.
pub fn take_tightest<P: Clone + Default + Ord>(by_room: &mut BTreeSet<(Num, P)>, size: &Num) -> Option<(Num, P)> {
    let tightest = by_room.range((size.clone(), P::default())..).next()?.clone();
    by_room.take(&tightest)
}
