//! What a packer has in mind at a step, beyond its bins. The page draws it over the stage.

pub mod practical;

use crate::model::{BinId, Class, Space};
use crate::number::Num;

/// Plain data, worked out from the run for the step on show.
#[derive(Clone, Debug, PartialEq)]
pub enum Working {
    Practical(practical::Working),
    Depths(Depths),
    Ways(Ways),
    ClassChart(ClassChart),
    Undecided(Undecided),
}

/// Extended Harmonic's red spaces, and how the newest item's type stands to them.
#[derive(Clone, Debug, PartialEq)]
pub struct Depths {
    pub space: Space,
    pub red_spaces: Vec<Num>,
    /// The item's type, how deep its red items stand, and whether the item is red. A small item has none.
    pub current: Option<(Class, u32, bool)>,
}

/// The two halves of a product packer, and the balance between them.
#[derive(Clone, Debug, PartialEq)]
pub struct Ways {
    /// The bins of columns, and those of rows.
    pub groups: [Group; 2],
    /// Whether an item is turned, and not sent to the rows.
    pub turns: bool,
    /// The newest item's class in words, and the side to which its balance sent it.
    pub sent: Option<(String, usize)>,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Group {
    pub bin_count: usize,
    /// Of its latest bins.
    pub shadows: Vec<Shadow>,
}

/// A bin of columns as the engine sees it: a bin of the line.
#[derive(Clone, Debug, PartialEq)]
pub struct Shadow {
    pub bin: BinId,
    pub is_current: bool,
    /// Each column's two ends, its class, and whether it is red.
    pub columns: Vec<([f64; 2], usize, bool)>,
}

/// The classes of the grid packer: a type for the width, and one for the height.
#[derive(Clone, Debug, PartialEq)]
pub struct ClassChart {
    /// Each side's types run from 1 to this.
    pub types: usize,
    /// The classes that have an open bin.
    pub open: Vec<([usize; 2], BinId)>,
    /// The newest item's class.
    pub current: Option<[usize; 2]>,
}

/// The items of one of Extreme Harmonic's medium types that are undecided, or that have just been marked.
#[derive(Clone, Debug, PartialEq)]
pub struct Undecided {
    /// The type's index and its sizes in words, once an item of such a type has come.
    pub class: Option<(usize, String)>,
    /// One in about so many of its items turns red.
    pub red_period: i64,
    /// The group that has just been marked comes first.
    pub tokens: Vec<Token>,
    /// That group's letter and its number of items.
    pub marked: Option<(char, usize)>,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Token {
    pub bin: BinId,
    pub size: String,
    pub is_red: bool,
}
