//! The fast path: arithmetic on machine integers, which gives `None` where it would overflow.
//!
//! The page is compiled for size, which inlines next to nothing unless it is told to.

use std::cmp::Ordering;
use std::num::NonZeroI64;

use serde::{Deserialize, Serialize};

use num_integer::Integer;

/// (real + eps·ε) / den, with den > 0.
#[derive(Clone, Copy, Serialize, Deserialize)]
pub struct Small {
    pub real: i64,
    pub eps: i64,
    pub den: NonZeroI64,
}

/// WebAssembly has no overflow flag, so the common case of two short factors avoids `checked_mul`.
#[inline(always)]
fn times(a: i64, b: i64) -> Option<i64> {
    if is_short(a) && is_short(b) { Some(a * b) } else { a.checked_mul(b) }
}

#[inline(always)]
fn is_short(value: i64) -> bool {
    value == i64::from(value as i32)
}

/// a·b against c·d.
#[inline(always)]
fn compare_products(a: i64, b: i64, c: i64, d: i64) -> Ordering {
    if is_short(a) && is_short(b) && is_short(c) && is_short(d) {
        return (a * b).cmp(&(c * d));
    }
    (i128::from(a) * i128::from(b)).cmp(&(i128::from(c) * i128::from(d)))
}

impl Small {
    #[inline(always)]
    pub fn new(real: i64, eps: i64, den: i64) -> Option<Self> {
        if den > 0 { Some(Self { real, eps, den: NonZeroI64::new(den)? }) } else { None }
    }

    #[inline(always)]
    pub fn scaled(&self, factor: i64) -> Option<Self> {
        Self::new(times(self.real, factor)?, times(self.eps, factor)?, times(self.den.get(), factor)?)
    }

    /// Both numbers over their least common denominator.
    #[inline]
    fn aligned(&self, other: &Self) -> Option<(Self, Self)> {
        let (mine, theirs) = match (self.den.get(), other.den.get()) {
            (a, b) if a == 1 || b == 1 => (b, a),
            (a, b) => {
                let (low, high) = (a.min(b), a.max(b));
                let common = if high % low == 0 { low } else { low.gcd(&(high % low)) };
                (b / common, a / common)
            }
        };
        Some((self.scaled(mine)?, other.scaled(theirs)?))
    }

    #[inline(always)]
    pub fn sum(&self, other: &Self) -> Option<Self> {
        let (a, b) = if self.den.get() == other.den.get() { (*self, *other) } else { self.aligned(other)? };
        Some(Self { real: a.real.checked_add(b.real)?, eps: a.eps.checked_add(b.eps)?, den: a.den })
    }

    #[inline(always)]
    pub fn difference(&self, other: &Self) -> Option<Self> {
        self.sum(&Self { real: other.real.checked_neg()?, eps: other.eps.checked_neg()?, den: other.den })
    }

    #[inline(always)]
    pub fn product(&self, other: &Self) -> Option<Self> {
        let eps = match self.eps | other.eps {
            0 => 0,
            _ => times(self.real, other.eps)?.checked_add(times(self.eps, other.real)?)?,
        };
        Self::new(times(self.real, other.real)?, eps, times(self.den.get(), other.den.get())?)
    }

    /// Only for a divisor that is a positive whole number.
    #[inline(always)]
    pub fn over_whole(&self, divisor: &Self) -> Option<Self> {
        let is_whole = divisor.eps == 0 && divisor.den.get() == 1;
        if is_whole { Self::new(self.real, self.eps, times(self.den.get(), divisor.real)?) } else { None }
    }

    /// Only for a positive number with no ε.
    #[inline(always)]
    pub fn recip(&self) -> Option<Self> {
        if self.eps == 0 { Self::new(self.den.get(), 0, self.real) } else { None }
    }

    #[inline(always)]
    pub fn compare(&self, other: &Self) -> Ordering {
        let (mine, theirs) = (self.den.get(), other.den.get());
        if mine == theirs {
            return if self.real == other.real { self.eps.cmp(&other.eps) } else { self.real.cmp(&other.real) };
        }
        match compare_products(self.real, theirs, other.real, mine) {
            Ordering::Equal => compare_products(self.eps, theirs, other.eps, mine),
            order => order,
        }
    }
}
