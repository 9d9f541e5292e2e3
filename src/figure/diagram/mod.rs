//! What the pictures of proofs and of a packer's working are made of: a canvas, bins, lengths, tables and plots.

mod area;
mod bins;
mod canvas;
mod lengths;
mod plot;
mod setting;
mod table;
mod term;

pub use area::Area;
pub use bins::{BinArt, places, shapes_of, slim_aspect};
pub use canvas::Canvas;
pub use lengths::Length;
pub use plot::Plot;
pub use setting::Setting;
pub use table::{Row, Table};
pub use term::Term;
