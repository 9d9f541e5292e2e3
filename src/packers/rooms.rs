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
        self.count += 1;
        self.set(self.count - 1, room);
    }

    /// Takes `size` from the place that the rule chooses. Gives that place and the room now left in it.
    #[inline]
    pub fn take(&mut self, size: &Num) -> Option<(usize, Num)> {
        let (index, left) = match self.fit {
            Fit::Next => (self.newest >= *size).then(|| (self.count - 1, &self.newest - size))?,
            Fit::First | Fit::Worst => {
                let (index, room) = self.tree.oldest(size, self.fit == Fit::Worst)?;
                (index, room - size)
            }
            Fit::Best => {
                let tightest = self.by_room.range((size.clone(), 0)..).next()?.clone();
                self.by_room.remove(&tightest);
                (tightest.1, tightest.0 - size)
            }
        };
        self.set(index, left.clone());
        Some((index, left))
    }

    #[inline]
    fn set(&mut self, index: usize, room: Num) {
        match self.fit {
            Fit::Next => self.newest = room,
            Fit::First | Fit::Worst => self.tree.set(index, room),
            Fit::Best if room.is_positive() => drop(self.by_room.insert((room, index))),
            Fit::Best => {}
        }
    }
}
