//! Cubes at exact positions in one bin, and the packing test.

use super::placed::{Cube, Verdict, arithmetic_cost, least_side};
use super::{Effort, Scheme, exhaustive};
use crate::number::Num;

/// The most cubes that are placed, sand apart.
pub const MAX_CUBES: usize = 1_500;

pub struct Arrangement<'a> {
    scheme: &'a Scheme,
    pub cubes: Vec<Cube>,
}

/// The sweep along one axis.
struct Sweep {
    at: Num,
    /// The cubes that the new one would meet along all the earlier axes.
    near: Vec<usize>,
}

impl<'a> Arrangement<'a> {
    pub fn empty(scheme: &'a Scheme) -> Self {
        Self { scheme, cubes: Vec::new() }
    }

    /// Packs a pattern class by class, and searches exhaustively whenever the next item finds no place. The
    /// arrangement holds the part that was packed.
    pub fn test(scheme: &'a Scheme, counts: &[u64], effort: &mut Effort) -> (Self, Verdict) {
        let mut bin = Self::empty(scheme);
        let mut part = vec![0; counts.len()];
        for (class, count) in super::contents(counts) {
            loop {
                part[class] += bin.add_class(class, count - part[class], effort);
                if part[class] == count {
                    break;
                }
                part[class] += 1;
                match exhaustive::pack(scheme, &part, effort) {
                    Ok(cubes) => bin.cubes = cubes,
                    Err(verdict) => return (bin, verdict),
                }
            }
        }
        (bin, Verdict::Fits)
    }

    pub fn counts(&self) -> Vec<u64> {
        let mut counts = vec![0; self.scheme.classes.len()];
        self.cubes.iter().for_each(|cube| counts[cube.class] += 1);
        counts
    }

    /// Adds what it can of the items that it lacks of a pattern.
    pub fn top_up(&mut self, counts: &[u64], effort: &mut Effort) {
        for (class, (count, held)) in counts.iter().zip(self.counts()).enumerate() {
            self.add_class(class, count.saturating_sub(held), effort);
        }
    }

    /// Adds all that it can of the classes that weigh more than the sand they displace.
    pub fn fill(&mut self, weights: &[f64], effort: &mut Effort) {
        let wanted = |&gain: &f64| if gain > 0.0 { u64::MAX } else { 0 };
        self.top_up(&self.scheme.gains(weights).iter().map(wanted).collect::<Vec<_>>(), effort);
    }

    fn add_class(&mut self, class: usize, count: u64, effort: &mut Effort) -> u64 {
        let side = least_side(self.scheme, class);
        // The far corner leaves the others the most room, as they gather in the near one.
        if self.cubes.is_empty() && count > 0 && side > Num::ratio(1, 2) {
            let spans = vec![[Num::ONE - &side, Num::ONE]; self.scheme.space.dims];
            self.cubes.push(Cube { class, side, spans });
            return 1;
        }
        let count = count.min(MAX_CUBES.saturating_sub(self.cubes.len()) as u64);
        self.add(class, &side, count as usize, effort) as u64
    }

    /// Adds up to `count` equal cubes, each at the first free position in the order of the axes. Says how many.
    pub fn add(&mut self, class: usize, side: &Num, count: usize, effort: &mut Effort) -> usize {
        let (before, cost) = (self.cubes.len(), arithmetic_cost(self.scheme));
        let mut sweeps = vec![Sweep { at: Num::ZERO, near: (0..before).collect() }];
        while self.cubes.len() - before < count && !sweeps.is_empty() {
            let axis = sweeps.len() - 1;
            if !effort.spend(cost * (5 + sweeps[axis].near.len())) {
                break;
            }
            let (at, end) = (&sweeps[axis].at, &sweeps[axis].at + side);
            if end > Num::ONE {
                // Nothing more fits here until the axis before has passed one of the cubes in the way.
                let near = sweeps.pop().map(|done| done.near).unwrap_or_default();
                if let Some(outer) = sweeps.last_mut() {
                    outer.at =
                        near.iter().map(|&cube| &self.cubes[cube].spans[axis - 1][1]).min().unwrap_or(&end).clone();
                }
                continue;
            }
            let meets = |cube: &usize| matches!(&self.cubes[*cube].spans[axis], [low, high] if at < high && *low < end);
            let near: Vec<usize> = sweeps[axis].near.iter().copied().filter(meets).collect();
            if axis + 1 < self.scheme.space.dims {
                sweeps.push(Sweep { at: Num::ZERO, near });
            } else if let Some(past) = near.iter().map(|&cube| &self.cubes[cube].spans[axis][1]).max() {
                sweeps[axis].at = past.clone();
            } else {
                let spans = sweeps.iter().map(|sweep| [sweep.at.clone(), &sweep.at + side]).collect();
                sweeps.iter_mut().for_each(|sweep| sweep.near.push(self.cubes.len()));
                self.cubes.push(Cube { class, side: side.clone(), spans });
                sweeps[axis].at = end;
            }
        }
        self.cubes.len() - before
    }
}
