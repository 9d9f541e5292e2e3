//! The parameters that several algorithms share.

use crate::catalog::param::DefaultText;
use crate::catalog::{Kind, Param};
use crate::model::{Result, Values};

pub const SHARE: Kind = Kind::Real { min: "0", max: "1", open: [false; 2] };

/// The cut between types 2 and 2a, with its published value.
pub const fn delta(default: DefaultText) -> Param {
    let kind = Kind::Real { min: "1/3", max: "1/2", open: [true; 2] };
    Param::new("delta", "largest size of type 2a, and the space beside a 1a", kind, default).written_as("Δ")
}

pub const fn alpha(default: DefaultText) -> Param {
    Param::new("alpha", "share of type 2a that turns red", SHARE, default).written_as("α")
}

/// The number of Harmonic types.
pub const fn types(min: i64, max: i64, default: DefaultText) -> Param {
    Param::whole("m", "sizes up to 1/m are small", [min, max], default)
}

/// The table of a red/blue packer.
pub const fn table(kind: Kind, default: DefaultText) -> Param {
    Param::new("table", "the types, their red shares and the red spaces", kind, default)
}

/// Reads that table, and names the parameter if it is faulty.
pub fn read_table<T>(values: &Values, read: impl FnOnce(&str) -> Result<T>) -> Result<T> {
    read(values.text("table")).map_err(|error| error.at("parameter table"))
}
