//! The heuristic for lists of any length: shelves of decreasing height, with every gap filled in the same way.
//!
//! A room gets the tallest item that fits it, in its low corner. What is left is cut into one room for each axis: the
//! rest of the row, the rest of the layer, and so on. It takes O(n log n) time for a fixed dimension.

use std::cmp::Reverse;

use super::shapes::{Arrangement, Boxes, Sides, Span, side_along};

/// What makes one item taller than another.
#[derive(Clone, Copy, PartialEq)]
pub enum Heights {
    Exact,
    /// Nearly equal heights count as equal. This suits long lists of rectangles that all differ.
    Banded,
}

pub fn pack(boxes: &Boxes, heights: Heights) -> Arrangement {
    let mut packing = Arrangement::new(boxes);
    let mut waiting = Waiting::new(boxes, heights);
    let least = boxes.least_sides();
    while !waiting.is_empty() {
        let bin = packing.bins;
        let mut rooms = vec![boxes.empty_bin()];
        while let Some(mut room) = rooms.pop() {
            let Some(item) = waiting.take_tallest(room.reach()) else { continue };
            packing.put(item, bin, &room);
            // The last room pushed is the first to be filled, and that is the rest of the row.
            for axis in (0..boxes.dims).rev() {
                let end = room.0[axis].low + boxes.length(item, axis);
                let beyond = Span { low: end, high: room.0[axis].high };
                if beyond.length() >= least[side_along(axis)] {
                    rooms.push(room.with_span(axis, beyond));
                }
                room.0[axis].high = end;
            }
        }
    }
    packing
}

/// The items that are not yet packed.
struct Waiting {
    /// All the items, tallest first, and the height that each counts as.
    items: Vec<usize>,
    heights: Vec<i64>,
    /// A binary tree over `items`, in which each node holds the least width of the waiting items below it.
    narrowest: Vec<i64>,
}

/// Heights are nearly equal if they differ by at most one part in this many.
const BAND_SHARE: i64 = 50;

/// The width of an item that is no longer waiting.
const GONE: i64 = i64::MAX;

impl Waiting {
    fn new(boxes: &Boxes, heights: Heights) -> Self {
        let mut sorted: Vec<(Sides, usize)> = boxes.sides.iter().copied().zip(0..).collect();
        sorted.sort_unstable_by_key(|&([width, height], item)| (Reverse(height), Reverse(width), item));
        if heights == Heights::Banded {
            level_bands(&mut sorted);
        }
        let leaves = sorted.len().next_power_of_two();
        let mut narrowest = vec![GONE; 2 * leaves];
        for (leaf, ([width, _], _)) in narrowest[leaves..].iter_mut().zip(&sorted) {
            *leaf = *width;
        }
        for node in (1..leaves).rev() {
            narrowest[node] = narrowest[2 * node].min(narrowest[2 * node + 1]);
        }
        let (heights, items) = sorted.into_iter().map(|([_, height], item)| (height, item)).unzip();
        Self { items, heights, narrowest }
    }

    fn is_empty(&self) -> bool {
        self.narrowest[1] == GONE
    }

    fn take_tallest(&mut self, [most_width, most_height]: Sides) -> Option<usize> {
        if self.narrowest[1] > most_width {
            return None;
        }
        let leaves = self.narrowest.len() / 2;
        let first_low_enough = self.heights.partition_point(|&height| height > most_height);
        if first_low_enough == self.heights.len() {
            return None;
        }
        // Move right, by ever larger subtrees, to one that has an item narrow enough. Then go down to its first.
        let mut node = leaves + first_low_enough;
        while self.narrowest[node] > most_width {
            node += 1;
            if node.is_power_of_two() {
                return None;
            }
            node >>= node.trailing_zeros();
        }
        while node < leaves {
            node = 2 * node + usize::from(self.narrowest[2 * node] > most_width);
        }
        let place = node - leaves;
        self.narrowest[node] = GONE;
        while node > 1 {
            node /= 2;
            self.narrowest[node] = self.narrowest[2 * node].min(self.narrowest[2 * node + 1]);
        }
        Some(self.items[place])
    }
}

/// Lets each band of nearly equal heights count as its tallest, and puts its widest items first.
///
/// Otherwise a hair of height would outweigh any width, and the narrow items would be gone before the gaps that need
/// them. `sorted` has the tallest first.
fn level_bands(sorted: &mut [(Sides, usize)]) {
    let most_in_a_band = sorted.len().isqrt();
    let mut rest = sorted;
    while let Some(&([_, top], _)) = rest.first() {
        let is_near = |([_, height], _): &&(Sides, usize)| top - height <= top / BAND_SHARE;
        let length = rest.iter().take(most_in_a_band).take_while(is_near).count();
        // Items of one height are not parted, and if there are many they keep their true height.
        let lowest = rest[length - 1].0[1];
        let is_parted = lowest < top && rest.get(length).is_some_and(|([_, height], _)| *height == lowest);
        let length = if is_parted { rest.partition_point(|([_, height], _)| *height > lowest) } else { length };
        let (band, later) = rest.split_at_mut(length);
        let widest_first = |&([width, _], item): &(Sides, usize)| (Reverse(width), item);
        if !band.is_sorted_by_key(widest_first) {
            band.sort_unstable_by_key(widest_first);
            band.iter_mut().for_each(|([_, height], _)| *height = top);
        }
        rest = later;
    }
}
