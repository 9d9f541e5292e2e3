//! Adversaries, with their stops and the optimum's packing at each; and seeded random inputs.

mod adversary;
mod copies;
mod feed;
mod halving;
pub mod random;
mod rectangles;
mod sylvester;
mod three_sizes;
pub mod trap;

pub use adversary::{Adversary, BinGroup, Places, Stage, bins, fit, groups};
pub use copies::Copies;
pub use feed::{Batch, Feed, Generator};
pub use halving::Halving;
pub use rectangles::Rectangles;
pub use sylvester::Sylvester;
pub use three_sizes::ThreeSizes;
