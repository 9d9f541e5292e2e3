//! What every packer provides.

use std::rc::Rc;

use dyn_clone::DynClone;

use super::{Beat, Working};
use crate::model::{BinId, Bins, Class, Cuboid, Result, Run, Size, Step};
use crate::number::Num;

/// One step in words.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Explanation {
    /// One or two plain sentences with this item's numbers, in the capacity's units.
    pub text: String,
    /// The line of the pseudocode that decided, from 0.
    pub line: usize,
}

/// A part of a packer's working that is no spot, drawn over a bin.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Guide {
    FreeRectangle(Cuboid),
    /// A stretch of the skyline, as a box with no height or no width.
    Skyline(Cuboid),
    /// A guillotine cut, likewise.
    Cut(Cuboid),
    /// A few letters or digits on top of the bin. That of the bin which the rule chooses stands out.
    Badge {
        text: String,
        is_chosen: bool,
    },
    /// A lit frame round the bin.
    Lit,
    /// On the line, a spot that is kept for one item: from a height, in shares of the bin, and so high.
    Spot {
        from: Num,
        size: Num,
    },
    /// On the line, the room from this height up waits for the items that the label names.
    Kept {
        from: Num,
        label: &'static str,
    },
    /// On the line, a height that matters to the rule.
    Level(Num),
    /// An arc from this bin to another.
    Tie(BinId),
}

/// An online packer. It is given one size and the bins, and neither leads to a later item.
///
/// A copy that is shown the same sizes must make the same moves: that is how a simulation forks.
pub trait Packer: DynClone {
    /// Decides where the item goes. Opening, cutting and closing are written to `bins` on the way. A packer that
    /// fails must have written nothing.
    fn place(&mut self, size: &Size, bins: &mut Bins) -> Result<Step>;

    /// Why an item that is already placed went where it did.
    fn explain(&self, run: &Run, item: usize) -> Explanation;

    /// The same as a row of beats. They are worked out from the run, so nothing is stored for them.
    fn beats(&self, run: &Run, item: usize) -> Vec<Beat>;

    /// The rule, one short line an entry. Leading spaces indent.
    fn pseudocode(&self) -> Vec<String>;

    /// What a person's own packer printed while it placed this item.
    fn remark(&self, _item: usize) -> &str {
        ""
    }

    /// Whether it was shown all the items before the first came, as no online packer is.
    fn is_offline(&self) -> bool {
        false
    }

    /// How many bins it would have used, had the items ended at this step. An offline packer would pack them afresh.
    fn bins_if_stopped(&self, run: &Run, step: usize) -> usize {
        run.bins_at(step)
    }

    /// The size classes, largest first; none for a packer that does not classify.
    fn classes(&self) -> &[Class] {
        &[]
    }

    /// The side that the classes go by: 0 for the width, 1 for the height.
    fn class_axis(&self) -> usize {
        0
    }

    /// The free rectangles, skyline or cuts of one bin at one step. They may change only when the bin gains an item.
    fn guides(&self, _run: &Run, _bin: BinId, _step: usize) -> Vec<Guide> {
        Vec::new()
    }

    /// The other guides of a bin, while this item is the newest. `has_landed` is false while its step is under way.
    /// They may change at any step, so they are asked for afresh for every picture, and must be quick.
    fn signs(&self, _run: &Run, _bin: BinId, _item: usize, _has_landed: bool) -> Vec<Guide> {
        Vec::new()
    }

    /// One of each kind of its signs, with what it means, for the legend.
    fn key_to_signs(&self) -> Vec<(Guide, &'static str)> {
        Vec::new()
    }

    /// What it had in mind when it placed this item, if that makes a picture. `has_landed` is false while the step is
    /// under way. With no item, it is what the packer starts from.
    fn working(&self, _run: &Run, _item: Option<usize>, _has_landed: bool) -> Option<Working> {
        None
    }
}

/// A run, with the packer that can explain it.
#[derive(Clone)]
pub struct Packing {
    pub run: Run,
    pub packer: Rc<dyn Packer>,
}

impl Packing {
    /// The class of a placed item, if the packer has classes.
    pub fn class_of(&self, item: usize) -> Option<&Class> {
        self.packer.classes().get(usize::from(self.run.step(item).class))
    }

    pub fn explain(&self, item: usize) -> Explanation {
        self.packer.explain(&self.run, item)
    }

    pub fn beats(&self, item: usize) -> Vec<Beat> {
        self.packer.beats(&self.run, item)
    }
}
