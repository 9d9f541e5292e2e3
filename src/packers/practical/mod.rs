//! The packers of the line that people use.

/// What one of them has in mind at a step.
#[derive(Clone, Debug, PartialEq)]
pub enum Working {}
