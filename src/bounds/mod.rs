//! Upper and lower bounds, each with its witness.

mod floor;
mod lower;
pub mod overview;
mod simplex;
pub mod upper;

pub use floor::{Floor, FloorBuilder};
pub use lower::{Lower, Omit, Pattern, PatternBin, Patterns, Stop};
pub use upper::Published;
