//! The slow path: the same arithmetic on integers of any length.

use std::cmp::Ordering;

use serde::{Deserialize, Serialize};

use num_bigint::BigInt;
use num_integer::Integer;
use num_traits::{Signed, ToPrimitive, Zero};

/// (real + eps·ε) / den, with den > 0.
#[derive(Clone, Serialize, Deserialize)]
pub struct Big {
    pub real: BigInt,
    pub eps: BigInt,
    pub den: BigInt,
}

/// One division first: the library's binary method is slow when one argument is much the shorter.
pub fn gcd(a: &BigInt, b: &BigInt) -> BigInt {
    let (low, high) = if a.magnitude() < b.magnitude() { (a, b) } else { (b, a) };
    if low.is_zero() { high.abs() } else { low.gcd(&(high % low)) }
}

/// `top / bottom` as a float, even when neither fits one.
pub fn quotient(top: &BigInt, bottom: &BigInt) -> f64 {
    let leading = |value: &BigInt| {
        let dropped = value.bits().saturating_sub(96);
        ((value >> dropped).to_f64().unwrap_or(0.0), dropped as i32)
    };
    let ((top, top_shift), (bottom, bottom_shift)) = (leading(top), leading(bottom));
    top / bottom * 2f64.powi(top_shift - bottom_shift)
}

impl Big {
    pub fn reduced(&self) -> Self {
        let common = gcd(&gcd(&self.real, &self.den), &self.eps);
        Self { real: &self.real / &common, eps: &self.eps / &common, den: &self.den / &common }
    }

    /// The denominator of a sum is the least common one, so a long sum grows no further than its terms force it to.
    pub fn sum(&self, other: &Self) -> Self {
        let common = gcd(&self.den, &other.den);
        let (mine, theirs) = (&other.den / &common, &self.den / &common);
        Self {
            real: &self.real * &mine + &other.real * &theirs,
            eps: &self.eps * &mine + &other.eps * &theirs,
            den: &self.den * &mine,
        }
    }

    pub fn difference(&self, other: &Self) -> Self {
        self.sum(&Self { real: -&other.real, eps: -&other.eps, den: other.den.clone() })
    }

    pub fn product(&self, other: &Self) -> Self {
        Self {
            real: &self.real * &other.real,
            eps: &self.real * &other.eps + &self.eps * &other.real,
            den: &self.den * &other.den,
        }
    }

    /// 1/(a + bε) = (a − bε)/a², to first order.
    pub fn recip(&self) -> Self {
        assert!(!self.real.is_zero(), "division by a number whose real part is 0");
        Self { real: &self.real * &self.den, eps: -&self.eps * &self.den, den: &self.real * &self.real }
    }

    pub fn compare(&self, other: &Self) -> Ordering {
        let real = (&self.real * &other.den).cmp(&(&other.real * &self.den));
        real.then_with(|| (&self.eps * &other.den).cmp(&(&other.eps * &self.den)))
    }

    pub fn floor(&self) -> i64 {
        let (whole, rest) = self.real.div_mod_floor(&self.den);
        let whole = whole - i32::from(rest.is_zero() && self.eps.is_negative());
        whole.to_i64().unwrap_or(if whole.is_negative() { i64::MIN } else { i64::MAX })
    }
}
