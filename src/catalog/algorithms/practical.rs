//! The algorithms for the line that people use.

use crate::catalog::Algorithm;

pub static ALL: &[Algorithm] = &[];
