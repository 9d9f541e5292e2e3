//! Exact numbers a + bε, with rational a and b and an infinitesimal ε > 0.
//!
//! A number is kept as (real + eps·ε) / den, and is not reduced until it has to be. Sizes from one input mostly share a
//! denominator, so sums and comparisons are single machine operations; and the denominator remembers whether a person
//! wrote 0.5 or 1/2.

mod big;
mod parse;
mod print;
mod small;
#[cfg(test)]
mod tests;

use std::cmp::Ordering;
use std::num::NonZeroI64;
use std::ops::{Add, AddAssign, Div, Mul, Neg, Sub, SubAssign};
use std::sync::Arc;

use serde::{Deserialize, Serialize};

use big::Big;
use num_integer::Integer;
pub use parse::{MAX_DIGITS, ParseError};
pub use print::counted;
use small::Small;

/// An exact number a + bε. Products and quotients drop terms in ε².
#[derive(Clone, Serialize, Deserialize)]
pub struct Num(Repr);

#[derive(Clone, Serialize, Deserialize)]
enum Repr {
    Small(Small),
    Big(Arc<Big>),
}

/// A count as an exact number.
pub fn whole(count: impl TryInto<i64>) -> Num {
    Num::int(count.try_into().unwrap_or(i64::MAX))
}

impl Num {
    pub const ZERO: Self = Self::int(0);
    pub const ONE: Self = Self::int(1);
    pub const EPSILON: Self = Self(Repr::Small(Small { real: 0, eps: 1, den: NonZeroI64::new(1).unwrap() }));

    pub const fn int(value: i64) -> Self {
        Self(Repr::Small(Small { real: value, eps: 0, den: NonZeroI64::new(1).unwrap() }))
    }

    /// `numerator / denominator`, which prints as a fraction. Panics on a denominator of 0.
    pub fn ratio(numerator: i64, denominator: i64) -> Self {
        (Self::int(numerator) / Self::int(denominator)).as_fraction()
    }

    /// `numerator` over a positive `denominator`, kept just so.
    #[inline(always)]
    pub const fn over(numerator: i64, denominator: NonZeroI64) -> Self {
        Self(Repr::Small(Small { real: numerator, eps: 0, den: denominator }))
    }

    /// 1/`parts` + ε: just too large for `parts` of them to share a bin.
    pub fn just_over(parts: i64) -> Self {
        Self::ratio(1, parts) + Self::EPSILON
    }

    /// `digits / 10^places`, which prints as a decimal.
    pub fn decimal(digits: i64, places: u32) -> Self {
        Self::int(digits) / Self::int(10).pow(places)
    }

    /// `value` rounded to a number of decimal places; for sliders and random sizes.
    pub fn rounded(value: f64, places: u32) -> Self {
        Self::decimal((value * 10f64.powi(places as i32)).round() as i64, places)
    }

    /// A number written in the program or its tables. Panics if the text is not one.
    pub fn literal(text: &str) -> Self {
        text.parse().expect("a built-in number is well formed")
    }

    /// The same value, kept so that it prints as a fraction even over a power of ten.
    pub fn as_fraction(&self) -> Self {
        match &self.0 {
            Repr::Small(small) if small.den.get() > 1 && 10i64.pow(small.den.get().ilog10()) == small.den.get() => {
                small.scaled(2).map_or_else(|| self.clone(), |doubled| Self(Repr::Small(doubled)))
            }
            _ => self.clone(),
        }
    }

    /// The same value in lowest terms.
    pub fn reduced(&self) -> Self {
        self.big().reduced().into()
    }

    /// The a of a + bε.
    pub fn real(&self) -> Self {
        match &self.0 {
            Repr::Small(small) => Self(Repr::Small(Small { eps: 0, ..*small })),
            Repr::Big(big) => Big { eps: 0.into(), ..Big::clone(big) }.into(),
        }
    }

    /// The b of a + bε.
    pub fn epsilons(&self) -> Self {
        let big = self.big();
        Big { real: big.eps.clone(), eps: 0.into(), den: big.den.clone() }.into()
    }

    pub fn has_epsilon(&self) -> bool {
        match &self.0 {
            Repr::Small(small) => small.eps != 0,
            Repr::Big(big) => big.eps != 0.into(),
        }
    }

    #[inline]
    pub fn is_positive(&self) -> bool {
        match &self.0 {
            Repr::Small(small) => small.real > 0 || (small.real == 0 && small.eps > 0),
            Repr::Big(_) => *self > Self::ZERO,
        }
    }

    /// The denominator as kept, which need not be the least one.
    pub fn denominator(&self) -> Self {
        match &self.0 {
            Repr::Small(small) => Self::int(small.den.get()),
            Repr::Big(big) => Big { real: big.den.clone(), eps: 0.into(), den: 1.into() }.into(),
        }
    }

    /// The length in bits of the denominator as kept: what arithmetic on this number costs.
    pub fn denominator_bits(&self) -> u64 {
        match &self.0 {
            Repr::Small(small) => u64::from(small.den.get().ilog2()) + 1,
            Repr::Big(big) => big.den.bits(),
        }
    }

    /// The value with ε taken as 0.
    #[inline]
    pub fn to_f64(&self) -> f64 {
        match &self.0 {
            Repr::Small(small) => small.real as f64 / small.den.get() as f64,
            Repr::Big(big) => big::quotient(&big.real, &big.den),
        }
    }

    /// How many parts of 1/`denominator` this is, if it has no ε and its own denominator divides that one.
    #[inline(always)]
    pub fn numerator_over(&self, denominator: NonZeroI64) -> Option<i64> {
        match &self.0 {
            Repr::Small(Small { real, eps: 0, den }) if den.get() == denominator.get() => Some(*real),
            Repr::Small(Small { real, eps: 0, den }) if denominator.get() % den.get() == 0 => {
                real.checked_mul(denominator.get() / den.get())
            }
            _ => None,
        }
    }

    /// 1 minus this.
    #[inline(always)]
    pub fn complement(&self) -> Self {
        if let Repr::Small(Small { real, eps: 0, den }) = self.0
            && real >= 0
        {
            return Self::over(den.get() - real, den);
        }
        Self::ONE - self
    }

    /// A clone that costs no call, even in a build for size. It is for what is done for every item.
    #[inline(always)]
    pub fn quick_clone(&self) -> Self {
        match &self.0 {
            Repr::Small(small) => Self(Repr::Small(*small)),
            Repr::Big(_) => self.clone(),
        }
    }

    /// The b of a + bε, as a float.
    pub fn epsilons_f64(&self) -> f64 {
        match &self.0 {
            Repr::Small(small) => small.eps as f64 / small.den.get() as f64,
            Repr::Big(big) => big::quotient(&big.eps, &big.den),
        }
    }

    /// The greatest integer not above this number, so 1 − ε gives 0. Saturates at the ends of `i64`.
    #[inline]
    pub fn floor(&self) -> i64 {
        match &self.0 {
            Repr::Small(small) => {
                let (whole, rest) = small.real.div_mod_floor(&small.den.get());
                whole.saturating_sub(i64::from(rest == 0 && small.eps < 0))
            }
            Repr::Big(big) => big.floor(),
        }
    }

    pub fn ceil(&self) -> i64 {
        (-self).floor().saturating_neg()
    }

    /// The value, if it is a whole number that fits.
    pub fn to_integer(&self) -> Option<i64> {
        Some(self.floor()).filter(|&whole| Self::int(whole) == *self)
    }

    /// One over this number. Panics if its real part is 0.
    #[inline]
    pub fn recip(&self) -> Self {
        if let Repr::Small(small) = &self.0
            && let Some(flipped) = small.recip()
        {
            return Self(Repr::Small(flipped));
        }
        self.big().recip().reduced().into()
    }

    /// The same as `self / whole`, but quicker if `whole` is a whole number, as a capacity nearly always is.
    #[inline(always)]
    pub fn share_of(&self, whole: &Self) -> Self {
        if let (Repr::Small(part), Repr::Small(whole)) = (&self.0, &whole.0)
            && let Some(share) = part.over_whole(whole)
        {
            return Self(Repr::Small(share));
        }
        self / whole
    }

    pub fn pow(&self, exponent: u32) -> Self {
        (0..exponent).fold(Self::ONE, |product, _| product * self)
    }

    fn big(&self) -> Arc<Big> {
        match &self.0 {
            Repr::Small(small) => {
                Arc::new(Big { real: small.real.into(), eps: small.eps.into(), den: small.den.get().into() })
            }
            Repr::Big(big) => Arc::clone(big),
        }
    }

    #[cold]
    fn apply_big(&self, other: &Self, op: fn(&Big, &Big) -> Big) -> Self {
        op(&self.big(), &other.big()).into()
    }

    #[cold]
    fn compare_big(&self, other: &Self) -> Ordering {
        self.big().compare(&other.big())
    }
}

impl From<Big> for Num {
    fn from(big: Big) -> Self {
        let small =
            || Small::new((&big.real).try_into().ok()?, (&big.eps).try_into().ok()?, (&big.den).try_into().ok()?);
        Self(small().map_or_else(|| Repr::Big(Arc::new(big)), Repr::Small))
    }
}

impl Default for Num {
    fn default() -> Self {
        Self::ZERO
    }
}

impl Ord for Num {
    #[inline]
    fn cmp(&self, other: &Self) -> Ordering {
        match (&self.0, &other.0) {
            (Repr::Small(a), Repr::Small(b)) => a.compare(b),
            _ => self.compare_big(other),
        }
    }
}

impl PartialOrd for Num {
    #[inline]
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

impl PartialEq for Num {
    #[inline]
    fn eq(&self, other: &Self) -> bool {
        self.cmp(other).is_eq()
    }
}

impl Eq for Num {}

/// Implements an operator for every mix of owned and borrowed operands, and for a whole number on the right.
macro_rules! operator {
    ($name:ident, $method:ident, |$a:ident, $b:ident| $fast:expr, |$c:ident, $d:ident| $slow:expr) => {
        impl $name<&Num> for &Num {
            type Output = Num;
            #[inline]
            fn $method(self, other: &Num) -> Num {
                if let (Repr::Small($a), Repr::Small($b)) = (&self.0, &other.0)
                    && let Some(small) = $fast
                {
                    return Num(Repr::Small(small));
                }
                let ($c, $d) = (self, other);
                $slow
            }
        }
        operator!(@forward $name, $method, Num, Num, |other| &other);
        operator!(@forward $name, $method, &Num, Num, |other| &other);
        operator!(@forward $name, $method, Num, &Num, |other| other);
        operator!(@forward $name, $method, Num, i64, |other| &Num::int(other));
        operator!(@forward $name, $method, &Num, i64, |other| &Num::int(other));
    };
    (@forward $name:ident, $method:ident, $left:ty, $right:ty, |$other:ident| $borrowed:expr) => {
        impl $name<$right> for $left {
            type Output = Num;
            #[inline]
            fn $method(self, $other: $right) -> Num {
                <&Num as $name<&Num>>::$method(&self, $borrowed)
            }
        }
    };
}

operator!(Add, add, |a, b| a.sum(b), |a, b| a.apply_big(b, Big::sum));
operator!(Sub, sub, |a, b| a.difference(b), |a, b| a.apply_big(b, Big::difference));
operator!(Mul, mul, |a, b| a.product(b), |a, b| a.apply_big(b, Big::product));
operator!(Div, div, |a, b| b.recip().and_then(|flipped| a.product(&flipped)), |a, b| a.mul(b.recip()));

impl AddAssign<&Num> for Num {
    #[inline]
    fn add_assign(&mut self, other: &Num) {
        *self = &*self + other;
    }
}

impl SubAssign<&Num> for Num {
    #[inline]
    fn sub_assign(&mut self, other: &Num) {
        *self = &*self - other;
    }
}

impl Neg for &Num {
    type Output = Num;
    fn neg(self) -> Num {
        Num::ZERO - self
    }
}

impl std::iter::Sum for Num {
    fn sum<I: Iterator<Item = Self>>(terms: I) -> Self {
        terms.fold(Self::ZERO, |total, term| total + term)
    }
}
