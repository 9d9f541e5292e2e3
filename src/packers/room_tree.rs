//! Finds the oldest place that has a given room, in logarithmic time.

use std::hint::select_unpredictable;

use crate::number::Num;

/// Node n holds the greater of nodes 2n and 2n + 1, and node 1 is the root. The second half of the nodes is the
/// values, padded with zeros to a power of two.
///
/// Which child is the greater is as good as random, so no loop here branches on it.
#[derive(Clone)]
struct MaxTree<T>(Vec<T>);

impl<T: Clone + Default + Ord> MaxTree<T> {
    /// It has room for at least one more value.
    fn of(values: &[T]) -> Self {
        let leaves = (values.len() + 1).next_power_of_two();
        let mut nodes = vec![T::default(); 2 * leaves];
        nodes[leaves..][..values.len()].clone_from_slice(values);
        for node in (1..leaves).rev() {
            nodes[node] = (&nodes[2 * node]).max(&nodes[2 * node + 1]).clone();
        }
        Self(nodes)
    }

    /// The first value that is at least `least` and, with `greatest`, also at least every other value.
    fn first(&self, least: &T, greatest: bool) -> Option<usize> {
        let (nodes, leaves) = (&self.0[..], self.0.len() / 2);
        if nodes[1] < *least {
            return None;
        }
        let (wanted, mut node) = (if greatest { &nodes[1] } else { least }, 1);
        while node < leaves {
            node = 2 * node + usize::from(nodes[2 * node] < *wanted);
        }
        Some(node - leaves)
    }

    /// Sets a value; one past the end appends it.
    fn set(&mut self, index: usize, mut value: T) {
        if index == self.0.len() / 2 {
            *self = Self::of(&self.0[index..]);
        }
        let nodes = &mut self.0[..];
        let mut node = nodes.len() / 2 + index;
        while node > 0 && nodes[node] != value {
            nodes[node] = value.clone();
            let sibling = nodes[node ^ 1].clone();
            value = select_unpredictable(sibling > value, sibling, value);
            node /= 2;
        }
    }
}

#[derive(Clone)]
enum Tree {
    /// While every number so far has a [rank](Num::rank), which is several times faster to compare.
    Ranks(MaxTree<u64>),
    Numbers(MaxTree<Num>),
}

/// The room in each place, from the oldest.
#[derive(Clone)]
pub struct RoomTree {
    rooms: Vec<Num>,
    tree: Tree,
}

impl RoomTree {
    pub fn new() -> Self {
        Self { rooms: Vec::new(), tree: Tree::Ranks(MaxTree::of(&[])) }
    }

    #[cold]
    fn give_up_ranks(&mut self) {
        self.tree = Tree::Numbers(MaxTree::of(&self.rooms));
    }

    /// The oldest place that takes a positive `size`, with its room. With `emptiest`, only the emptiest places count.
    pub fn oldest(&mut self, size: &Num, emptiest: bool) -> Option<(usize, &Num)> {
        let index = match (&self.tree, size.rank()) {
            (Tree::Ranks(tree), Some(rank)) => tree.first(&rank, emptiest)?,
            (Tree::Numbers(tree), _) => tree.first(size, emptiest)?,
            (Tree::Ranks(_), None) => {
                self.give_up_ranks();
                return self.oldest(size, emptiest);
            }
        };
        Some((index, &self.rooms[index]))
    }

    /// Sets a room; one past the end appends it.
    pub fn set(&mut self, index: usize, room: Num) {
        match self.rooms.get_mut(index) {
            Some(known) => *known = room,
            None => self.rooms.push(room),
        }
        let room = &self.rooms[index];
        match (&mut self.tree, room.rank()) {
            (Tree::Ranks(tree), Some(rank)) => tree.set(index, rank),
            (Tree::Numbers(tree), _) => tree.set(index, room.clone()),
            (Tree::Ranks(_), None) => self.give_up_ranks(),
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

        #[test]
        fn agrees_with_a_scan_before_and_after_a_number_with_no_rank(
            turns in prop::collection::vec((0..40usize, 0..=12i64, 1..=12i64), 1..120),
            odd_turn in 0..120usize,
            odd_is_room: bool,
        ) {
            let (mut tree, mut rooms) = (RoomTree::new(), Vec::new());
            for (turn, (index, room, size)) in turns.into_iter().enumerate() {
                let epsilon = |odd: bool| Num::EPSILON * i64::from(odd && turn == odd_turn);
                let room = Num::ratio(room, 12) + epsilon(odd_is_room);
                let size = Num::ratio(size, 12) + epsilon(!odd_is_room);
                let index = index.min(rooms.len());
                tree.set(index, room.clone());
                rooms.splice(index..rooms.len().min(index + 1), [room]);
                for (emptiest, least) in [(false, &size), (true, rooms.iter().max().unwrap().max(&size))] {
                    let scanned = rooms.iter().enumerate().find(|(_, room)| *room >= least);
                    prop_assert_eq!(tree.oldest(&size, emptiest), scanned);
                }
            }
        }
    }
}
