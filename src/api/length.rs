//! Exact lengths, for packers and sources of one's own.

use std::fmt;
use std::ops::{Add, Sub};
use std::str::FromStr;

use super::Error;
use crate::number::Num;

/// An exact length in the capacity's units: a fraction, perhaps with a multiple of an infinitesimal ε.
///
/// ```
/// use packlab::Length;
///
/// let third: Length = "1/3+e".parse()?;
/// assert!(&(&third + &third) + &third > Length::from(1));
/// # Ok::<(), packlab::Error>(())
/// ```
#[derive(Clone, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub struct Length(pub(super) Num);

impl Length {
    /// The nearest float, with ε taken as 0.
    pub fn to_f64(&self) -> f64 {
        self.0.to_f64()
    }
}

impl From<u32> for Length {
    fn from(whole: u32) -> Self {
        Self(Num::int(whole.into()))
    }
}

/// Reads `0.35`, `1/3` or `1/3+e`.
impl FromStr for Length {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self, Error> {
        text.parse().map(Self).map_err(|fault| Error::unreadable(text, fault))
    }
}

impl fmt::Display for Length {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.0.fmt(f)
    }
}

impl Add for &Length {
    type Output = Length;

    fn add(self, other: Self) -> Length {
        Length(&self.0 + &other.0)
    }
}

impl Sub for &Length {
    type Output = Length;

    fn sub(self, other: Self) -> Length {
        Length(&self.0 - &other.0)
    }
}
