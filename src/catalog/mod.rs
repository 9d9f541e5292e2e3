//! The one table of algorithms, sequences and parameters. Menus, sliders, links, `list` and `--help` derive from it.

mod adversaries;
mod algorithms;
mod entry;
mod guarantees;
mod lookup;
mod packing;
mod param;
mod sequences;
mod setup;
mod standing;
#[cfg(test)]
mod tests;

pub use adversaries::Construction;
pub use algorithms::algorithms;
pub use algorithms::own::{PROGRAM, SCRIPT, SCRIPT_TEXT};
pub use entry::{Algorithm, Family, Guarantee, OPTIMUM, REBUILT, Sequence, Weighting};
pub use lookup::{algorithms_for, sequences_for};
pub use packing::Packed;
pub use param::{DIMENSION, Kind, Param};
pub use sequences::{HEAVIEST_BIN, REACT, SEQUENCES, STOP, TRAP};
pub use setup::{Arrivals, Resolved, SEARCH_TIME, Setup, Snapshot};
pub use standing::TURNING;
