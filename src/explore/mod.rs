//! Sweeps, searches, comparisons and experiments.
//!
//! The long ones are planned first, which checks what is asked. While one runs, it shows itself to a listener after
//! each part, so that the results so far can be drawn.

mod axis;
mod compare;
mod contender;
mod downhill;
mod experiment;
mod search;
mod sweep;
#[cfg(test)]
mod tests;
mod worst_case;
mod yardstick;

pub use axis::{Axis, Span};
pub use compare::{Comparison, DifferenceSearch};
pub use contender::Contender;
pub use experiment::{Experiment, Inputs, Instance, Summary};
pub use search::{Search, Waypoint};
pub use sweep::{Curve, Point, Sweep};
pub use worst_case::{Trouble, WorstCase};

/// A result as text, for a table view, CSV or a terminal. A gap is an empty cell.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct TextTable {
    pub header: Vec<String>,
    pub rows: Vec<Vec<String>>,
}

fn six_places(value: f64) -> String {
    format!("{value:.6}")
}
