//! A run: the items, and the bins that they went into.

use std::ops::Deref;
use std::rc::Rc;

use super::{Bins, Item, Items, Size, Space, Step};

/// Everything that has happened in a simulation. It can be read as its [`Bins`].
#[derive(Clone)]
pub struct Run {
    pub space: Space,
    /// Those that are placed, and then any that are known to come.
    pub items: Rc<Items>,
    bins: Bins,
}

impl Run {
    /// A run in which nothing is placed yet.
    pub fn new(space: Space, items: Rc<Items>) -> Self {
        Self { space, bins: Bins::new(items.len()), items }
    }

    /// Makes this the next item, in place of any that were known to come.
    pub fn receive(&mut self, item: Item) {
        if self.items.len() > self.len() {
            self.items = Rc::new(self.items.first(self.len()));
        }
        Rc::make_mut(&mut self.items).push(item);
    }

    /// All that a packer is given of the run.
    #[inline]
    pub fn bins_mut(&mut self) -> &mut Bins {
        &mut self.bins
    }

    /// Places the next item, for good.
    #[inline]
    pub fn record(&mut self, step: Step) {
        self.bins.record(step);
    }

    /// The item as it came, as a share of the unit bin.
    #[inline]
    pub fn size(&self, item: usize) -> Size {
        self.space.normalise_sides(self.items.sides(item))
    }

    /// The same for a placed item as it lies, which may be on its side.
    pub fn extent(&self, item: usize) -> Size {
        let [width, height] = self.items.sides(item);
        self.space.normalise_sides(if self.step(item).turned { [height, width] } else { [width, height] })
    }

    /// The share of a bin that the item takes up.
    pub fn volume(&self, item: usize) -> f64 {
        self.space.volume(&self.size(item))
    }
}

impl Deref for Run {
    type Target = Bins;

    #[inline]
    fn deref(&self) -> &Bins {
        &self.bins
    }
}
