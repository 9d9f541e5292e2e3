//! The arithmetic that the line's solver needs, for machine integers and for exact numbers.

use crate::number::Num;

pub trait Length: Clone + Ord {
    const ZERO: Self;

    fn plus(&self, other: &Self) -> Self;

    fn minus(&self, other: &Self) -> Self;

    fn times(&self, count: usize) -> Self;

    /// How many bins this much would fill, rounded up. It must not be negative.
    fn in_bins(&self, capacity: &Self) -> usize;

    /// The nearest float, which may guide a search but never decides a fit or a bound.
    fn estimate(&self) -> f64;

    /// How many copies of this length fit in `room`, up to `most`.
    fn copies_within(&self, room: &Self, most: usize) -> usize {
        // Bisection needs no division, which a length of ε alone would not allow.
        let (mut fitting, mut too_many) = (0, most + 1);
        while fitting + 1 < too_many {
            let middle = fitting.midpoint(too_many);
            if self.times(middle) <= *room {
                fitting = middle;
            } else {
                too_many = middle;
            }
        }
        fitting
    }
}

impl Length for i128 {
    const ZERO: Self = 0;

    fn plus(&self, other: &Self) -> Self {
        self + other
    }

    fn minus(&self, other: &Self) -> Self {
        self - other
    }

    fn times(&self, count: usize) -> Self {
        self * count as i128
    }

    fn in_bins(&self, capacity: &Self) -> usize {
        ((self + capacity - 1) / capacity) as usize
    }

    fn estimate(&self) -> f64 {
        // The conversion from 64 bits is one instruction, and that from 128 is a slow call.
        i64::try_from(*self).map_or_else(|_| *self as f64, |short| short as f64)
    }
}

impl Length for Num {
    const ZERO: Self = Num::ZERO;

    fn plus(&self, other: &Self) -> Self {
        self + other
    }

    fn minus(&self, other: &Self) -> Self {
        self - other
    }

    fn times(&self, count: usize) -> Self {
        if count == 1 { self.clone() } else { self * count as i64 }
    }

    fn in_bins(&self, capacity: &Self) -> usize {
        (self / capacity).ceil() as usize
    }

    fn estimate(&self) -> f64 {
        self.to_f64()
    }
}
