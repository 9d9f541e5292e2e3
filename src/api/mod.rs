//! The public surface: a few opaque types over the core.

mod items;
mod packing;
mod setup;

pub use items::{Items, ReadOptions};
pub use packing::{Packing, Position, Prepared};
pub use setup::{Bound, Problem, Setup};

pub use crate::model::Error;
