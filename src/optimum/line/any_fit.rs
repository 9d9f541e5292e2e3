//! First Fit, Best Fit and Worst Fit, each in O(n log n), for items in any order.

use std::collections::BTreeSet;

use super::length::Length;

/// A packing of the line.
pub struct Assignment {
    pub bins: usize,
    /// Each item's bin.
    pub bin_of: Vec<usize>,
}

impl Assignment {
    pub fn keep_better(&mut self, other: Self) {
        if other.bins < self.bins {
            *self = other;
        }
    }

    /// Turns a packing of the list `order` into one of the list that `order` was drawn from.
    pub fn unsorted(self, order: &[usize]) -> Self {
        let mut bin_of = vec![0; order.len()];
        for (&item, bin) in order.iter().zip(self.bin_of) {
            bin_of[item] = bin;
        }
        Self { bins: self.bins, bin_of }
    }
}

/// `most_bins` must be enough for the packing.
pub fn first_fit<L: Length>(sizes: &[L], capacity: &L, most_bins: usize) -> Assignment {
    // A binary tree over the bins, in which each node holds the most room of any bin below it.
    let leaves = most_bins.next_power_of_two();
    let mut room = vec![capacity.clone(); 2 * leaves];
    let mut packing = Assignment { bins: 0, bin_of: Vec::with_capacity(sizes.len()) };
    for size in sizes {
        let mut node = 1;
        while node < leaves {
            node = 2 * node + usize::from(room[2 * node] < *size);
        }
        let bin = node - leaves;
        packing.bin_of.push(bin);
        packing.bins = packing.bins.max(bin + 1);
        room[node] = room[node].minus(size);
        while node > 1 {
            node /= 2;
            let most = (&room[2 * node]).max(&room[2 * node + 1]);
            if *most == room[node] {
                break;
            }
            room[node] = most.clone();
        }
    }
    packing
}

#[derive(Clone, Copy)]
pub enum Fit {
    /// The bin with the least room that is enough.
    Best,
    /// The bin with the most room.
    Worst,
}

pub fn fit_by_room<L: Length>(sizes: &[L], capacity: &L, fit: Fit) -> Assignment {
    let mut rooms: BTreeSet<(L, usize)> = BTreeSet::new();
    let mut packing = Assignment { bins: 0, bin_of: Vec::with_capacity(sizes.len()) };
    for size in sizes {
        let mut fitting = rooms.range((size.clone(), 0)..);
        let chosen = match fit {
            Fit::Best => fitting.next().cloned(),
            Fit::Worst => fitting.next_back().cloned(),
        };
        let (room, bin) = chosen.and_then(|entry| rooms.take(&entry)).unwrap_or((capacity.clone(), packing.bins));
        rooms.insert((room.minus(size), bin));
        packing.bin_of.push(bin);
        packing.bins = packing.bins.max(bin + 1);
    }
    packing
}
