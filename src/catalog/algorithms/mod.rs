//! Every algorithm.

mod cubes;
mod line;
pub mod own;
mod params;
mod practical;
mod rectangles;
mod triangles;

use super::Algorithm;

/// In the order in which they are listed.
pub fn algorithms() -> impl Iterator<Item = &'static Algorithm> {
    [line::ALL, practical::ALL, cubes::ALL, rectangles::ALL, triangles::ALL].into_iter().flatten()
}
