//! What a packer decides for one item.

/// Bins count from 0 in the order opened. Sentences and labels count them from 1.
pub type BinId = u32;
pub type LayoutId = u32;
pub type CutId = u32;

/// One reserved spot or sub-bin: the cut that made it, and its index in that cut's layout.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Spot {
    pub cut: CutId,
    pub index: u32,
}

/// Where in its bin an item lies.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Site {
    /// Straight after the bin's earlier stacked items, along the first axis.
    Stacked,
    /// Alone in a spot: in its low corner, or against the wall in a shell.
    Spot(Spot),
    /// At coordinates kept by the run; see `Bins::site_at` and `Bins::site_within`.
    Free { start: u32, within: Option<std::num::NonZeroU32> },
    /// At a triangle kept by the run; see `Bins::site_of_triangle`.
    Triangle(u32),
}

impl Site {
    /// The shelf or column that the item shares with others.
    pub fn within(self) -> Option<CutId> {
        match self {
            Self::Free { within, .. } => within.map(|cut| cut.get() - 1),
            _ => None,
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Colour {
    Red,
    Blue,
}

impl Colour {
    pub fn other(self) -> Self {
        if self == Self::Red { Self::Blue } else { Self::Red }
    }

    pub fn name(self) -> &'static str {
        match self {
            Self::Red => "red",
            Self::Blue => "blue",
        }
    }
}

/// Why an item went where it did. The packer puts this into words.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Reason {
    /// The rule chose an open bin with room.
    Fits,
    /// No bin that the rule may use had room.
    NoRoom,
    /// A spot reserved for its class was free.
    FreeSpot,
    /// No spot was free, so a new bin reserved some.
    NoSpot,
    /// It took space that was kept for it in a bin of other items.
    Joins,
    /// An empty sub-bin had the right size.
    FreeSubBin,
    /// A larger empty sub-bin was split.
    SplitSubBin,
    /// No empty sub-bin was large enough, so a fresh grid was cut.
    NoSubBin,
    /// A shelf or column of its class had room.
    OnShelf,
    /// It started a shelf or column in an open bin.
    NewShelf,
    /// No rule of Packlab's chose: it is the optimum's plan, or a move from outside.
    Given,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Step {
    pub bin: BinId,
    pub site: Site,
    pub reason: Reason,
    /// An index into the packer's classes; 0 if it has none.
    pub class: u16,
    pub colour: Option<Colour>,
    /// The item's number within its class, from 1, where the rule counts them; else 0.
    pub nth: u32,
    /// Whether a rectangle lies on its side.
    pub turned: bool,
}

impl Step {
    /// A step of a packer that has no classes.
    pub fn new(bin: BinId, site: Site, reason: Reason) -> Self {
        Self { bin, site, reason, class: 0, colour: None, nth: 0, turned: false }
    }
}
