//! The public surface: a few opaque types over the core.

mod items;
mod length;
mod own;
mod packing;
mod prepared;
mod problem;
mod setup;
mod simulation;

pub use items::{Items, ReadOptions};
pub use length::Length;
pub use own::{Bin, Item, Packer, Placement, Source};
pub use packing::{Packing, Position};
pub use prepared::Prepared;
pub use problem::Problem;
pub use setup::{Bound, Setup};
pub use simulation::Simulation;

pub use crate::model::Error;
