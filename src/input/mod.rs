//! Typed text, files and links into items, or an error with its place.

mod arrays;
mod benchmark;
mod collect;
mod columns;
mod commas;
mod decode;
mod detect;
mod grid;
mod header;
mod json;
mod json_writer;
mod lines;
mod link;
mod list;
mod pace;
mod params;
mod reading;
mod rows;
mod saved;
mod size;
mod table;
#[cfg(test)]
mod tests;
mod totals;

pub use arrays::RUN_FORMAT;
pub use collect::collect;
pub use decode::{MAX_BYTES, check_length, decode};
pub use detect::read;
pub use json_writer::{Streamed, write_json};
pub use link::{example_items, link_fits, parse_link, print_link};
#[cfg(test)]
pub use list::print_items;
pub use list::{parse_items, print_item, read_items};
pub use params::{drop_unused_params, resolve_strictly};
pub use reading::{Document, Instance, Reading, counted};
pub use saved::{VERSION, save};
pub use size::parse_capacity;
pub use table::looks_like_formula;
