//! Every algorithm.

mod cubes;
mod line;
pub mod own;
mod practical;
mod rectangles;
mod triangles;

use super::{Algorithm, Kind, Param};
use crate::model::{Result, Space, Values};

/// In the order in which they are listed.
pub fn algorithms() -> impl Iterator<Item = &'static Algorithm> {
    [line::ALL, practical::ALL, cubes::ALL, rectangles::ALL, triangles::ALL].into_iter().flatten()
}

const SHARE: Kind = Kind::Real { min: "0", max: "1", open: [false; 2] };

/// The cut between types 2 and 2a, with its published value.
const fn delta(default: fn(&Space, &Values) -> String) -> Param {
    let kind = Kind::Real { min: "1/3", max: "1/2", open: [true; 2] };
    Param { name: "delta", symbol: "Δ", about: "largest size of type 2a, and the space beside a 1a", kind, default }
}

const fn alpha(default: fn(&Space, &Values) -> String) -> Param {
    Param { name: "alpha", symbol: "α", about: "share of type 2a that turns red", kind: SHARE, default }
}

/// The number of Harmonic types.
const fn types(min: i64, max: i64, default: fn(&Space, &Values) -> String) -> Param {
    Param { name: "m", symbol: "m", about: "sizes up to 1/m are small", kind: Kind::Whole { min, max }, default }
}

/// The table of a red/blue packer.
const fn table(kind: Kind, default: fn(&Space, &Values) -> String) -> Param {
    Param { name: "table", symbol: "table", about: "the types, their red shares and the red spaces", kind, default }
}

/// Reads that table, and names the parameter if it is faulty.
fn read_table<T>(values: &Values, read: impl FnOnce(&str) -> Result<T>) -> Result<T> {
    read(values.text("table")).map_err(|error| error.at("parameter table"))
}
