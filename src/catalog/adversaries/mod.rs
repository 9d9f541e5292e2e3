//! From a sequence's entry to its items, and for an adversary also to its play and its lower bound.

mod construction;
mod lower_bounds;
mod play;
#[cfg(test)]
mod tests;

pub use construction::Construction;
