//! A colour and a number that tie a part of a diagram to a part of a formula.

use serde::{Deserialize, Serialize};

use crate::figure::Rgb;

/// Something that a formula counts and a picture shows. Both give it this colour, and pointing at either lights both.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Term {
    /// It tells the terms of one claim apart.
    pub id: u32,
    pub colour: Rgb,
}

impl Term {
    /// The packer's bins, and the fewest bins with hindsight.
    pub const ALG: Self = Self { id: 0, colour: Rgb(0x8a46c4) };
    pub const OPT: Self = Self { id: 1, colour: Rgb(0x2a9648) };
    /// The total weight.
    pub const WEIGHT: Self = Self { id: 2, colour: Rgb(0x12889f) };
    /// The additive constant.
    pub const CONSTANT: Self = Self { id: 3, colour: Rgb(0x5f6e85) };
    pub const BOUND: Self = Self { id: 4, colour: Rgb(0xd2570f) };

    /// Any other term, such as a type, a batch or a pattern.
    pub const fn nth(index: usize, colour: Rgb) -> Self {
        Self { id: 5 + index as u32, colour }
    }
}
