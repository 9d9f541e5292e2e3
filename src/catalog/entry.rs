//! What the catalog knows about an algorithm or a sequence.

use super::Param;
use crate::model::{Capacity, Problem, Result, Space, Values};
use crate::number::Num;
use crate::packers::Packer;

/// The id that stands for the best packing with hindsight, in place of an algorithm.
pub const OPTIMUM: &str = "opt";

/// What is said wherever the bound of a rebuilt adversary is shown.
pub const REBUILT: &str =
    "The input is rebuilt, so its sizes may differ from the paper's; the figure is what it proves.";

/// What is proved about an algorithm's asymptotic ratio.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Guarantee {
    /// Computed from the packer's classes, as its heaviest bin.
    Computed(Weighting),
    /// Taken from the literature. `ratio` is exact text, such as "17/10".
    Cited { ratio: &'static str, by: &'static str },
    /// Likewise, for a packer that keeps k bins open: `limit` + `excess` / (k − 1). With one bin it is Next Fit.
    CitedForK { limit: &'static str, excess: &'static str, by: &'static str },
    /// Cited too, since the rule here is rebuilt; but the certificate that comes with its table is checked here.
    Certified { by: &'static str },
    /// None is claimed; the sentence says why.
    None(&'static str),
}

impl Guarantee {
    /// The cited ratio at these parameters, and whose it is.
    pub fn citation(self, values: &Values) -> Option<(Num, &'static str)> {
        match self {
            Self::Cited { ratio, by } => Some((Num::literal(ratio), by)),
            Self::CitedForK { limit, excess, by } => Some(match values.whole("k") {
                1 => (Num::int(2), "Johnson"),
                k => (Num::literal(limit) + Num::literal(excess) / (k as i64 - 1), by),
            }),
            _ => None,
        }
    }
}

/// The weighting argument that applies.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Weighting {
    /// Harmonic and the red/blue tables on the line.
    Line,
    /// Harmonic and Modified Harmonic for squares and cubes.
    Cubes,
    /// The red/blue tables for squares and cubes that have many red spaces.
    Shells,
    Rounded,
    Triangles,
    /// A weighting for the widths times one for the heights.
    Product,
}

/// Packers with one idea in common, from the classics to the records.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Family {
    Greedy,
    Shelves,
    FreeSpace,
    BySize,
    RedAndBlue,
    Practical,
    /// They depend on the unit of length, so they take only whole numbers.
    Tuned,
    /// They see all the items before they place any.
    Offline,
    /// A person has written them.
    Own,
}

impl Family {
    pub fn name(self) -> &'static str {
        match self {
            Self::Greedy => "The classics: use a bin that has room",
            Self::Shelves => "Shelves",
            Self::FreeSpace => "Used in practice: keep track of the free space",
            Self::BySize => "Sort by size",
            Self::RedAndBlue => "The records: red and blue items",
            Self::Practical => "Used in practice: good on typical inputs",
            Self::Tuned => "Tuned to one kind of input; they need whole-number sizes",
            Self::Offline => "Offline: every item is known in advance",
            Self::Own => "Your own",
        }
    }
}

pub struct Algorithm {
    pub id: &'static str,
    pub name: &'static str,
    pub problems: &'static [Problem],
    pub family: Family,
    /// The idea, in one line.
    pub idea: &'static str,
    pub params: &'static [Param],
    /// Named settings from the literature, each as parameter names and values.
    pub presets: &'static [(&'static str, &'static [(&'static str, &'static str)])],
    /// Items, as text and in shares of the bin, that show the idea within about twenty steps.
    pub example: fn(Problem) -> &'static str,
    pub guarantee: Guarantee,
    /// Whether it works in a bin whose sides differ.
    pub oblong_bins: bool,
    pub build: fn(&Space, &Values) -> Result<Box<dyn Packer>>,
}

pub struct Sequence {
    pub id: &'static str,
    pub name: &'static str,
    pub problems: &'static [Problem],
    pub idea: &'static str,
    pub params: &'static [Param],
    /// Whether it has stops and an optimum.
    pub adversary: bool,
    /// Whether it was rebuilt from an outline of the paper's, so that its sizes may differ from those published.
    pub is_rebuilt: bool,
}

impl Algorithm {
    /// Whether it is one of the packers of the line that are judged on typical inputs.
    pub fn is_practical(&self) -> bool {
        matches!(self.family, Family::Practical | Family::Tuned | Family::Offline)
    }

    /// The capacity that its example is shown in, unless another is given.
    pub fn usual_capacity(&self) -> Capacity {
        let side = Num::int(if self.needs_whole_sizes() { 100 } else { 1 });
        Capacity { width: side.clone(), height: side }
    }

    pub fn is_offline(&self) -> bool {
        self.family == Family::Offline
    }

    pub fn needs_whole_sizes(&self) -> bool {
        self.family == Family::Tuned
    }
}
