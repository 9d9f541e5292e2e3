//! Runs and charts as plain drawing data, and that data as SVG or TikZ. The page and the exports draw the same marks.
//!
//! To draw a packing at a step:
//!
//! 1. A [`Gallery`] holds the packing, and its [`Roster`] lists the bins to show.
//! 2. A [`Grid`] lays them out. Use [`Grid::stacked`] if the roster has folded any.
//! 3. [`Gallery::tile`] draws each of them, in the frame that [`Grid::frame`] gives, to be put at [`Grid::corner`].
//! 4. While a step is under way, [`Look::moment`] says how far it has come, and [`motion::overlay`] draws its item.

mod allowance;
pub mod beamer;
pub mod bisection;
mod camera;
mod caption;
pub mod chart;
mod cutting;
mod detail;
pub mod diagram;
mod drawing;
mod enlarge;
pub mod film;
mod flat;
mod fold;
mod gallery;
mod grid;
mod guides;
mod hiding;
mod inside;
mod key;
mod labels;
mod legend;
mod lens;
mod lid;
mod look;
mod magnifier;
mod moment;
pub mod motion;
pub mod number_line;
pub mod palette;
mod piece;
mod poster;
pub mod ruler;
mod scene;
mod shape_builder;
mod shapes;
mod sieve;
mod solid;
mod solid_detail;
mod stack;
mod standing;
pub mod svg;
mod tally;
#[cfg(test)]
mod tests;
mod theme;
mod thumbnail;
pub mod tikz;
pub mod timeline;
pub mod working;

pub use camera::Camera;
pub use drawing::{Anchor, Drawing, Fill, Mark, Paint, Path, Rgb, Tag, Text, Xy};
pub use enlarge::enlarged;
pub use fold::{Entry, Roster};
pub use gallery::{Frame, Gallery};
pub use grid::Grid;
pub use key::Key;
pub use legend::legend;
pub use lens::{Lens, Window};
pub use look::{Look, Projection, Weigh};
pub use moment::Moment;
pub use palette::{Palette, nth_colour};
pub use piece::outline_of;
pub use poster::{Exhibit, poster, poster_for_tex, run_svg, run_tikz};
pub use theme::Theme;
pub use thumbnail::thumbnail;
