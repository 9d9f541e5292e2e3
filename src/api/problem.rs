//! The five problems.

use crate::model;

/// What is packed into what.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Problem {
    /// Lengths into bins of one length.
    Line,
    /// Squares into a square.
    Squares,
    /// Cubes into a cube. The parameter `d` is the number of dimensions, 3 by default.
    Cubes,
    /// Rectangles, never turned, into a rectangle.
    Rectangles,
    /// Equilateral triangles into a square.
    Triangles,
}

impl Problem {
    pub(super) fn inner(self) -> model::Problem {
        model::Problem::ALL[self as usize]
    }
}
