//! Items, bins and spots; the record of a run; and a validator that knows no packer.

mod bins;
mod class;
mod error;
mod item;
mod items;
mod layout;
pub mod name;
mod progress;
mod region;
mod replay;
mod run;
mod space;
mod step;
#[cfg(test)]
pub mod testing;
pub mod validator;
mod values;

pub use bins::{Bins, CutKind, Recolouring, Standing};
pub use class::{Class, RedRule};
pub use error::{Error, Result};
pub use item::Item;
pub use items::{Block, Items, MAX_ITEMS};
pub use layout::Layout;
pub use progress::Progress;
pub use region::{Cuboid, Point, Region, Triangle};
pub use replay::{BinWalk, Event, Placed};
pub use run::Run;
pub use space::{Capacity, Problem, Size, Space};
pub use step::{BinId, Colour, CutId, LayoutId, Reason, Site, Spot, Step};
pub use values::{Value, Values};
