//! Finds the oldest place that has a given room.
//!
//! The lengths of one input nearly always have a small common denominator. While they do, the rooms are kept as
//! numerators over it, which is just as exact and several times faster.

use std::num::NonZeroI64;

use super::max_tree::MaxTree;
use crate::number::Num;

/// Up to this, a length converts to the same float over the common denominator as over its own.
const MOST_DENOMINATOR: i64 = 1 << 53;

/// The room in each place, from the oldest. Rooms and sizes are shares of a place, and sizes are positive.
#[derive(Clone)]
pub struct RoomTree(Tree);

#[derive(Clone)]
enum Tree {
    Numerators(MaxTree<i64>, NonZeroI64),
    Numbers(MaxTree<Num>),
}

impl RoomTree {
    pub fn new() -> Self {
        Self(Tree::Numerators(MaxTree::of(Vec::new()), NonZeroI64::new(1).unwrap()))
    }

    /// Changes to a form that can hold this length too. The denominator at least doubles, so this happens seldom.
    #[cold]
    fn widen_for(&mut self, length: &Num) {
        let Tree::Numerators(tree, old) = &self.0 else { return };
        let rooms = tree.values().iter().map(|&room| Num::over(room, *old));
        let common = (Num::over(0, *old) + length).denominator().to_integer().filter(|&new| new <= MOST_DENOMINATOR);
        self.0 = match common.and_then(NonZeroI64::new).filter(|&new| length.numerator_over(new).is_some()) {
            Some(new) => {
                let numerators = tree.values().iter().map(|room| room * (new.get() / old.get()));
                Tree::Numerators(MaxTree::of(numerators.collect()), new)
            }
            None => Tree::Numbers(MaxTree::of(rooms.collect())),
        };
    }

    /// The oldest place that has room for `size`, with its room.
    pub fn oldest(&mut self, size: &Num) -> Option<(usize, Num)> {
        match &self.0 {
            Tree::Numerators(tree, denominator) => {
                let Some(size) = size.numerator_over(*denominator) else {
                    self.widen_for(size);
                    return self.oldest(size);
                };
                tree.first(&size, false).map(|(index, &room)| (index, Num::over(room, *denominator)))
            }
            Tree::Numbers(tree) => tree.first(size, false).map(|(index, room)| (index, room.clone())),
        }
    }

    /// Takes `size` from that place, and gives the room now left. With `emptiest`, only the emptiest places count.
    pub fn take(&mut self, size: &Num, emptiest: bool) -> Option<(usize, Num)> {
        match &mut self.0 {
            Tree::Numerators(tree, denominator) => {
                let Some(size) = size.numerator_over(*denominator) else {
                    self.widen_for(size);
                    return self.take(size, emptiest);
                };
                let (index, room) = tree.first(&size, emptiest)?;
                let left = room - size;
                tree.set(index, left);
                Some((index, Num::over(left, *denominator)))
            }
            Tree::Numbers(tree) => {
                let (index, room) = tree.first(size, emptiest)?;
                let left = room - size;
                tree.set(index, left.clone());
                Some((index, left))
            }
        }
    }

    /// Sets a room; one past the end appends it.
    pub fn set(&mut self, index: usize, room: Num) {
        match &mut self.0 {
            Tree::Numerators(tree, denominator) => match room.numerator_over(*denominator) {
                Some(numerator) => tree.set(index, numerator),
                None => {
                    self.widen_for(&room);
                    self.set(index, room);
                }
            },
            Tree::Numbers(tree) => tree.set(index, room),
        }
    }
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;
    use crate::model::testing::seeded;

    proptest! {
        #![proptest_config(seeded(64))]

        /// One length is a little larger, which needs a finer denominator, or one that is too fine, or has none.
        #[test]
        fn agrees_with_a_scan_whatever_form_the_rooms_take(
            turns in prop::collection::vec((0..400usize, 0..=12i64, 1..=12i64, 12..=16i64, any::<bool>()), 1..200),
            (odd_turn, odd_is_room) in (0..200usize, any::<bool>()),
            excess in prop::sample::select(&["1e-9", "1e-17", "1e-30", "e"]),
        ) {
            let (mut tree, mut rooms) = (RoomTree::new(), Vec::new());
            for (turn, (index, room, size, denominator, emptiest)) in turns.into_iter().enumerate() {
                let excess = |is_odd: bool| if is_odd && turn == odd_turn { Num::literal(excess) } else { Num::ZERO };
                let room = Num::ratio(room, denominator) + excess(odd_is_room);
                let size = Num::ratio(size, 12) + excess(!odd_is_room);
                let index = index.min(rooms.len());
                tree.set(index, room.clone());
                rooms.splice(index..rooms.len().min(index + 1), [room]);

                let scan = |least: &Num| rooms.iter().cloned().enumerate().find(|(_, room)| room >= least);
                if !emptiest {
                    prop_assert_eq!(tree.oldest(&size), scan(&size));
                }
                let least = if emptiest { rooms.iter().max().unwrap().max(&size) } else { &size };
                let taken = scan(least).map(|(index, room)| (index, room - &size));
                prop_assert_eq!(&tree.take(&size, emptiest), &taken);
                if let Some((index, left)) = taken {
                    rooms[index] = left;
                }
            }
        }
    }
}
