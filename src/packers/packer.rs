//! What every packer provides, and the loop that feeds it.

use std::rc::Rc;

use crate::model::Progress;
use crate::model::{BinId, Class, Cuboid, Items, Run, Size, Space, Step};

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
}

pub trait Packer {
    /// Decides where the item goes. Opening, cutting and closing are written to `run` on the way.
    fn place(&mut self, size: &Size, run: &mut Run) -> Step;

    /// Why an item that is already placed went where it did.
    fn explain(&self, run: &Run, item: usize) -> Explanation;

    /// The rule, one short line an entry. Leading spaces indent.
    fn pseudocode(&self) -> Vec<String>;

    /// The size classes, largest first; none for a packer that does not classify.
    fn classes(&self) -> &[Class] {
        &[]
    }

    /// The side that the classes go by: 0 for the width, 1 for the height.
    fn class_axis(&self) -> usize {
        0
    }

    /// The packer's working for one bin at one step.
    fn guides(&self, _run: &Run, _bin: BinId, _step: usize) -> Vec<Guide> {
        Vec::new()
    }

    /// How many items it can surely place in about a millisecond.
    fn pace(&self) -> usize {
        1024
    }
}

/// A finished run, with the packer that can explain it.
#[derive(Clone)]
pub struct Packing {
    pub run: Run,
    pub packer: Rc<dyn Packer>,
}

impl Packing {
    /// Packs the first `count` items, which must have passed [`Space::check`].
    pub fn of(mut packer: Box<dyn Packer>, space: Space, items: Rc<Items>, count: usize, progress: &Progress) -> Self {
        let mut run = Run::new(space, items);
        while run.len() < count {
            for item in run.len()..count.min(run.len() + packer.pace()) {
                let step = packer.place(&run.size(item), &mut run);
                run.record(step);
            }
            progress.set(run.len(), count);
        }
        Self { run, packer: packer.into() }
    }

    /// The class of a placed item, if the packer has classes.
    pub fn class_of(&self, item: usize) -> Option<&Class> {
        self.packer.classes().get(usize::from(self.run.step(item).class))
    }

    pub fn explain(&self, item: usize) -> Explanation {
        self.packer.explain(&self.run, item)
    }
}
