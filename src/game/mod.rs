//! Games: placing items oneself, pushing a packer's ratio up, and guessing its next move.
//!
//! Each is a simulation. In the first a person is its packer, in the second its source, and in the third its audience.

mod first_fit;
mod hand;
mod moves;
mod predict;
mod snap;
#[cfg(test)]
mod tests;
mod watcher;

pub use hand::{Game, Verdict};
pub use moves::Move;
pub use predict::{judge, objection};
