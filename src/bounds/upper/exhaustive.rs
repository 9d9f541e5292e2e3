//! Decides whether some cubes fit a bin, by trying every position that matters.
//!
//! Any packing can be pushed towards the low corner until each cube rests on a wall or on another cube along every
//! axis. Each coordinate is then a sum of the sides of other cubes, so finitely many positions are enough.

use super::placed::{Cube, Verdict, arithmetic_cost, least_side};
use super::{Effort, Scheme, contents};
use crate::number::Num;

/// Past these sizes the search would not end within any budget, so it is not begun.
const MAX_DIMS: usize = 3;
const MAX_ITEMS: u64 = 40;
const MAX_SUMS: usize = 200;
const MAX_PLACES: usize = 40_000;

/// A position for a cube of one class. Its ends are ranks among the sums, so that overlaps are exact and quick.
#[derive(Clone, Copy)]
struct Place {
    class: u16,
    low: [u8; MAX_DIMS],
    /// The rank of the first sum at or past its high end.
    high: [u8; MAX_DIMS],
}

impl Place {
    /// Those of `others` that do not overlap this place.
    ///
    /// The search spends most of its time here. The page's build keeps iterators' steps as calls, so this uses none.
    fn avoided_among(self, mut others: &[Self]) -> Vec<Self> {
        let mut avoided = Vec::with_capacity(others.len());
        while let [other, later @ ..] = others {
            let is_apart_on = |axis: usize| self.high[axis] <= other.low[axis] || other.high[axis] <= self.low[axis];
            let mut axis = 0;
            while axis < MAX_DIMS && !is_apart_on(axis) {
                axis += 1;
            }
            if axis < MAX_DIMS {
                avoided.push(*other);
            }
            others = later;
        }
        avoided
    }
}

/// Every sum below 1 of sides in the pattern, rising.
fn sums(scheme: &Scheme, counts: &[u64]) -> Option<Vec<Num>> {
    let mut sums = vec![Num::ZERO];
    for (class, count) in contents(counts) {
        let side = least_side(scheme, class);
        let mut longer = sums.clone();
        for _ in 0..count {
            longer = longer.iter().map(|sum| sum + &side).filter(|sum| *sum < Num::ONE).collect();
            for sum in &longer {
                if let Err(rank) = sums.binary_search(sum) {
                    sums.insert(rank, sum.clone());
                }
            }
        }
        if sums.len() > MAX_SUMS {
            return None;
        }
    }
    Some(sums)
}

/// Every place for every class, the largest class first.
fn places(scheme: &Scheme, counts: &[u64], sums: &[Num]) -> Option<Vec<Place>> {
    let (dims, mut places) = (scheme.space.dims, Vec::new());
    for (class, count) in contents(counts) {
        let side = least_side(scheme, class);
        // By mirroring and turning the bin, a lone largest cube lies in the low half with its coordinates rising.
        let is_lone = places.is_empty() && count == 1;
        let last = if is_lone { (Num::ONE - &side) / 2 } else { Num::ONE - &side };
        let starts = &sums[..sums.partition_point(|sum| *sum <= last)];
        let ends: Vec<u8> = starts.iter().map(|start| sums.partition_point(|sum| *sum < start + &side) as u8).collect();
        let total = ends.len().pow(dims as u32);
        if places.len() + total > MAX_PLACES {
            return None;
        }
        for mut index in 0..total {
            let mut place = Place { class: class as u16, low: [0; MAX_DIMS], high: [1; MAX_DIMS] };
            for axis in (0..dims).rev() {
                (place.low[axis], place.high[axis]) = ((index % ends.len()) as u8, ends[index % ends.len()]);
                index /= ends.len();
            }
            if !is_lone || place.low[..dims].is_sorted() {
                places.push(place);
            }
        }
    }
    Some(places)
}

/// A packing of the pattern, or why there is none.
pub fn pack(scheme: &Scheme, counts: &[u64], effort: &mut Effort) -> Result<Vec<Cube>, Verdict> {
    let total: u64 = counts.iter().sum();
    if scheme.space.dims > MAX_DIMS || total > MAX_ITEMS || !effort.spend(1_000 * arithmetic_cost(scheme)) {
        return Err(Verdict::Unsettled);
    }
    let sums = sums(scheme, counts).ok_or(Verdict::Unsettled)?;
    let order: Vec<usize> = contents(counts).iter().flat_map(|&(class, count)| vec![class; count as usize]).collect();
    // For each cube so far: the places that were free for it and the later ones, and how many it has tried. Cubes of one
    // class take their places in order, so no packing is met twice.
    let mut levels = vec![(places(scheme, counts, &sums).ok_or(Verdict::Unsettled)?, 0)];
    while levels.len() <= order.len() {
        let depth = levels.len();
        let Some((free, tried)) = levels.last_mut() else { return Err(Verdict::Impossible(counts.to_vec())) };
        let class = order[depth - 1];
        let Some(place) = free.get(*tried).filter(|place| usize::from(place.class) == class).copied() else {
            levels.pop();
            continue;
        };
        *tried += 1;
        let next = order.get(depth).map_or(u16::MAX, |&class| class as u16);
        let rest = &free[(*tried).max(free.partition_point(|other| other.class < next))..];
        let left = place.avoided_among(rest);
        if !effort.spend(8 + rest.len() / 2) {
            return Err(Verdict::Unsettled);
        }
        let below = |class: usize| left.partition_point(|other| usize::from(other.class) < class);
        if order[depth..].chunk_by(|a, b| a == b).all(|same| below(same[0] + 1) - below(same[0]) >= same.len()) {
            levels.push((left, 0));
        }
    }
    let cube = |((free, tried), &class): (&(Vec<Place>, usize), &usize)| {
        let side = least_side(scheme, class);
        let starts = free[tried - 1].low[..scheme.space.dims].iter().map(|&rank| &sums[usize::from(rank)]);
        Cube { class, spans: starts.map(|start| [start.clone(), start + &side]).collect(), side }
    };
    Ok(levels.iter().zip(&order).map(cube).collect())
}
