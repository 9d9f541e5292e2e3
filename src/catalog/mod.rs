//! The one table of algorithms, sequences and parameters. Menus, sliders, links, `list` and `--help` derive from it.

mod algorithms;
mod entry;
mod guarantees;
mod packing;
mod param;
mod sequences;
mod setup;
mod standing;
#[cfg(test)]
mod tests;

pub use algorithms::algorithms;
pub use algorithms::own::{PROGRAM, SCRIPT};
pub use entry::{Algorithm, Family, Guarantee, OPTIMUM, REBUILT, Sequence, Weighting, algorithms_for, sequences_for};
pub use packing::{Packed, SEARCH_TIME};
pub use param::{DIMENSION, Kind, Param};
pub use sequences::{Construction, HEAVIEST_BIN, REACT, SEQUENCES, STOP, TRAP};
pub use setup::{Arrivals, Resolved, Setup, Snapshot};
pub use standing::TURNING;
