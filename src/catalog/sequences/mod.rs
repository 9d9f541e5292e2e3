//! Every sequence, with its parameters.

mod entries;
mod params;

pub use entries::{HEAVIEST_BIN, SEQUENCES, TRAP};
pub use params::{REACT, STOP};
