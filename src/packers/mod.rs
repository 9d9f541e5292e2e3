//! The online algorithms. A packer sees one item at a time, and nothing else.

mod beats;
mod board;
mod free_fit;
mod free_space;
mod given;
mod greedy;
mod harmonic;
mod json;
mod packer;
mod product;
mod red_blue;
mod referee;
mod revised;
mod room_tree;
mod rooms;
mod shelves;
mod small;
mod spots;
mod staircases;
mod sub_bins;
mod table_file;
mod tables;
mod triangles;
mod words;

pub use beats::Beat;
#[cfg(test)]
pub use beats::{BeatKind, Outcome};
pub use board::{Board, Occupant, Placement};
pub use free_fit::FreeFit;
pub use free_space::Method;
pub use given::{Given, Position};
pub use greedy::Greedy;
pub use harmonic::Harmonic;
pub use packer::{Explanation, Guide, Packer, Packing};
pub use product::HarmonicProduct;
pub use red_blue::RedBlue;
pub use referee::{Player, Referee};
pub use revised::RevisedFirstFit;
pub use rooms::Fit;
pub use shelves::Shelves;
pub use table_file::TABLE_NAMES;
pub use tables::{Table, sand_density, tied_alpha};
pub use triangles::{TriangleLayout, equal_triangles, mixed_triangles};
