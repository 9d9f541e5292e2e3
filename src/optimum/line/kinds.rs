//! Items grouped by size, and Martello and Toth's bound.
//!
//! A *kind* is one of the different sizes, named by its place among them. A list is then a count for each kind.

use super::length::Length;

/// The contents of one bin: kinds, each with its number of copies.
pub type Pattern = Vec<(usize, usize)>;

pub struct Kinds<L> {
    pub capacity: L,
    /// The different sizes, largest first.
    pub sizes: Vec<L>,
}

impl<L: Length> Kinds<L> {
    /// Gives the kinds, the count of each, and the items in order of kind.
    pub fn group(sizes: &[L], capacity: &L) -> (Self, Vec<usize>, Vec<usize>) {
        let mut sorted: Vec<(L, usize)> = sizes.iter().cloned().zip(0..).collect();
        sorted.sort_by(|a, b| b.0.cmp(&a.0));
        let groups = sorted.chunk_by(|a, b| a.0 == b.0);
        let (sizes, counts) = groups.map(|group| (group[0].0.clone(), group.len())).unzip();
        let order = sorted.into_iter().map(|(_, item)| item).collect();
        (Self { capacity: capacity.clone(), sizes }, counts, order)
    }

    /// The first kind that fits in `room`. All later ones do too.
    pub fn first_within(&self, room: &L) -> usize {
        self.sizes.partition_point(|size| size > room)
    }

    pub fn total(&self, counts: &[usize]) -> L {
        present(counts).fold(L::ZERO, |total, kind| total.plus(&self.sizes[kind].times(counts[kind])))
    }

    /// The bound L2. Each item above half a bin needs its own bin. For any size s up to half, the other items of at
    /// least s can use only those of these bins that have room for s, and what overflows needs new bins.
    pub fn martello_toth_bound(&self, counts: &[usize]) -> usize {
        let large_kinds = self.sizes.partition_point(|size| size.times(2) > self.capacity);
        let mut roomiest_first = (0..large_kinds).rev().filter(|&kind| counts[kind] > 0).peekable();
        let room_beside = |kind: usize| self.capacity.minus(&self.sizes[kind]);
        let (mut overflow, mut most_overflow) = (L::ZERO, L::ZERO);
        for small in present(counts).filter(|&kind| kind >= large_kinds) {
            overflow = overflow.plus(&self.sizes[small].times(counts[small]));
            while let Some(large) = roomiest_first.next_if(|&large| room_beside(large) >= self.sizes[small]) {
                overflow = overflow.minus(&room_beside(large).times(counts[large]));
            }
            most_overflow = most_overflow.max(overflow.clone());
        }
        counts[..large_kinds].iter().sum::<usize>() + most_overflow.in_bins(&self.capacity)
    }
}

/// The kinds that have any items, largest first.
pub fn present(counts: &[usize]) -> impl Iterator<Item = usize> + '_ {
    (0..counts.len()).filter(|&kind| counts[kind] > 0)
}

/// The part of a pattern for which there are items.
pub fn available_part(pattern: &Pattern, counts: &[usize]) -> Pattern {
    pattern.iter().map(|&(kind, copies)| (kind, copies.min(counts[kind]))).filter(|&(_, copies)| copies > 0).collect()
}

pub fn remove(pattern: &Pattern, counts: &mut [usize]) {
    for &(kind, copies) in pattern {
        counts[kind] -= copies;
    }
}

pub fn restore(pattern: &Pattern, counts: &mut [usize]) {
    for &(kind, copies) in pattern {
        counts[kind] += copies;
    }
}
