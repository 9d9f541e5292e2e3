//! Typed text, files and links into items, or an error with its place.
//!
//! A file is read in three stages, which `detect` joins:
//!
//! 1. Bytes become lines, a grid of cells or a known layout: `decode`, `workbook` and `sheets`, `latex` and `notation`,
//!    `lines`, `grid`, `benchmark`, and for JSON and programs `json`, `literal` and `arrays`.
//! 2. Each column, and each line above the data, gets a role: `header` finds the row that names the columns, `headings`
//!    knows its words, and `columns`, `preamble` and `holder` give the roles. Where there is no header, `bare` tries
//!    `head`, a count and a bin above the sizes, and then `plain`.
//! 3. Roles become items: `table` and `totals`, `list` with `commas` and `spacing`, `size`, `units` and `collect`.
//!
//! The stages share a `context`, and the result is a `reading` of one `instance` or several.
//!
//! Every stage keeps two rules. A number is either used or reported as passed over. Where two readings are plausible,
//! the input is refused, and the `preview` says which `choices` would settle it; `suggest` guesses at those.
//!
//! Packlab's own forms are read and written by `link`, `packed` and `saved`, with `print` and `json_writer`.

mod arrays;
mod bare;
mod benchmark;
mod choices;
mod collect;
mod columns;
mod commas;
mod context;
mod decode;
mod detect;
mod grid;
mod head;
mod header;
mod headings;
mod holder;
mod instance;
mod json;
mod json_writer;
mod latex;
mod lines;
mod link;
mod list;
mod literal;
mod notation;
mod packed;
mod params;
mod plain;
mod preamble;
mod preview;
mod print;
mod quoting;
mod reading;
mod saved;
#[cfg(feature = "sheets")]
mod sheets;
mod size;
mod spacing;
mod suggest;
mod table;
#[cfg(test)]
mod tests;
mod totals;
mod units;
mod workbook;

pub use choices::{Choices, Role};
pub use collect::collect;
pub use decode::{MAX_BYTES, check_length, decode};
pub use detect::{Content, examine, read};
pub use instance::Instance;
pub use json_writer::{Streamed, write_json};
pub use link::{MAX_LINK, example_items, link_fits, parse_link, print_link};
pub use list::{parse_items, parse_items_with, read_items};
pub use literal::{ANSWERS_FORMAT, LESSON_FORMAT, RUN_FORMAT};
pub use packed::{MOST_UNPACKED, pack_text, unpack_text};
pub use params::{drop_unused_params, resolve_strictly};
pub use preview::{Preview, PreviewRow};
pub use print::print_item;
#[cfg(test)]
pub use print::print_items;
pub use reading::{Document, Reading};
pub use saved::{VERSION, save};
#[cfg(feature = "sheets")]
pub use sheets::read_sheet;
pub use size::parse_capacity;
pub use table::looks_like_formula;
pub use units::LENGTH_UNITS;
pub use workbook::{Sheet, is_workbook};
