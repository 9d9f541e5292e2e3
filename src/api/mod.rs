//! The public surface: a few opaque types over the core.

mod items;
mod length;
mod own;
mod packing;
mod setup;
mod simulation;

pub use items::{Items, ReadOptions};
pub use length::Length;
pub use own::{Bin, Item, Packer, Placement, Source};
pub use packing::{Packing, Position, Prepared};
pub use setup::{Bound, Problem, Setup};
pub use simulation::Simulation;

pub use crate::model::Error;
