//! A cube at an exact position, and what else the two ways of placing cubes share.

use super::Scheme;
use crate::number::Num;

#[derive(Clone)]
pub struct Cube {
    pub class: usize,
    pub side: Num,
    /// Its low and high end along each axis.
    pub spans: Vec<[Num; 2]>,
}

/// What the packing test makes of a pattern.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Verdict {
    Fits,
    /// Even this part of it does not fit.
    Impossible(Vec<u64>),
    Unsettled,
}

/// The side of the smallest item of a class.
pub fn least_side(scheme: &Scheme, class: usize) -> Num {
    &scheme.classes[class].above + Num::EPSILON
}

/// The steps that one operation on these classes' sides costs: long numbers are slow.
pub fn arithmetic_cost(scheme: &Scheme) -> usize {
    if scheme.classes.iter().any(|class| class.above.denominator_bits() > 40) { 60 } else { 2 }
}
