//! The packer that a setup's proof is about.

use crate::catalog::{Algorithm, Resolved, Setup};
use crate::model::{Capacity, Problem, Result};

pub const HARMONIC_MATCH: &str = "harmonic-match";

/// The packer alone, in a unit bin: a proof speaks of shares of a bin.
pub fn in_unit_bin(setup: &Setup) -> Result<Resolved> {
    Setup { capacity: Capacity::UNIT, ..setup.algorithm_only() }.resolve()
}

/// The packer that the claims are about. Harmonic Match has Harmonic's bound, and a square is a rectangle.
pub fn proved_packer(setup: &Setup) -> Result<Resolved> {
    let mut setup = setup.algorithm_only();
    if setup.algorithm == HARMONIC_MATCH {
        setup.algorithm = "harmonic".into();
    } else if setup.problem == Problem::Squares && Algorithm::find(Problem::Rectangles, &setup.algorithm).is_ok() {
        setup.problem = Problem::Rectangles;
    }
    in_unit_bin(&setup)
}
