//! Adversaries, with their stops and the optimum's packing at each; and seeded random inputs.
//!
//! An [`Adversary`] has its batches ready before the first item comes. An [`Opponent`] is asked for one item at a time,
//! and watches where each goes. [`Stopper`] makes an opponent of any adversary. Those with several endings are
//! opponents from the start: each is a [`Strategy`], which a [`Duel`] plays out.

mod adversary;
mod batch;
pub mod bisection;
mod cells;
mod copies;
mod duel;
mod feed;
pub mod first_fit_trap;
mod forced;
mod generator;
mod halving;
mod interval;
mod plan;
pub mod random;
mod rectangles;
mod red_blue_limit;
mod rising;
mod stopper;
mod sylvester_cubes;
mod ten_sizes;
mod three_sizes;
pub mod trap;
mod tree;
mod two_cubes;
mod words;

pub use adversary::{Adversary, BinGroup, Places, Stage, bins, fit, groups};
pub use batch::Batch;
pub use copies::Copies;
pub use duel::{Duel, Strategy};
pub use feed::{ExactSand, Feed, Opponent};
pub use forced::Forced;
pub use generator::Generator;
pub use halving::Halving;
pub use rectangles::Rectangles;
pub use red_blue_limit::RedBlueLimit;
pub use rising::Rising;
pub use stopper::Stopper;
pub use sylvester_cubes::SylvesterCubes;
pub use ten_sizes::TenSizes;
pub use three_sizes::ThreeSizes;
pub use tree::{Exit, Tree};
pub use two_cubes::TwoCubes;
pub use words::ratio_in_words;
