//! Items that are ready to pack, and the packing.

use std::fmt;

use super::Error;
use crate::bounds::Floor;
use crate::catalog::Resolved;
use crate::model::Progress;
use crate::model::{Region, validator};
use crate::number::Num;
use crate::report::Export;
use crate::sequences::Feed;
use crate::{figure, packers, report};

/// A [`Setup`](super::Setup) whose choices are valid and whose items are at hand, so that packing is all that is left.
#[derive(Clone)]
pub struct Prepared {
    pub(super) resolved: Resolved,
    pub(super) feed: Feed,
}

impl Prepared {
    /// How many items there are.
    pub fn len(&self) -> usize {
        self.feed.items.len()
    }

    /// Whether there are none.
    pub fn is_empty(&self) -> bool {
        self.feed.items.is_empty()
    }

    /// Packs every item. Each call starts afresh and gives the same result.
    ///
    /// # Errors
    /// If the parameters, each in its range, do not go together, or a table of classes is not sound.
    pub fn pack(&self) -> Result<Packing, Error> {
        let inner = self.resolved.pack(&self.feed, &Progress::default())?;
        Ok(Packing { inner, feed: self.feed.clone(), optimum: self.resolved.algorithm.is_none() })
    }
}

impl fmt::Debug for Prepared {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let mut fields = f.debug_struct("Prepared");
        fields.field("algorithm", &self.resolved.algorithm_name()).field("items", &self.len()).finish_non_exhaustive()
    }
}

/// Where an item lies in a bin of side 1, with ε taken as 0.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub enum Position {
    /// A length, square, cube or rectangle.
    Box {
        /// The low corner, one entry an axis.
        at: Vec<f64>,
        /// The extent along each axis.
        size: Vec<f64>,
    },
    /// A triangle's vertices.
    Triangle([[f64; 2]; 3]),
}

impl Position {
    fn of(region: Region) -> Self {
        let floats = |numbers: &[Num]| numbers.iter().map(Num::to_f64).collect();
        match region {
            Region::Cuboid(cuboid) => Self::Box { at: floats(&cuboid.at), size: floats(&cuboid.size) },
            Region::Triangle(triangle) => Self::Triangle(triangle.0),
        }
    }
}

/// A finished run. Items count from 0 in arrival order, and bins from 0 in the order opened.
pub struct Packing {
    inner: packers::Packing,
    feed: Feed,
    optimum: bool,
}

impl Packing {
    fn count(&self) -> usize {
        self.inner.run.len()
    }

    /// How many bins are used.
    pub fn bins(&self) -> usize {
        self.inner.run.bin_count()
    }

    /// No packing of these items uses fewer bins than this. It is worked out on each call, from their volume and from
    /// counts of the large ones.
    pub fn least_bins(&self) -> usize {
        Floor::of(&self.inner.run.space, &self.feed.items).at(self.count())
    }

    /// An item's bin, or `None` if there is no such item.
    pub fn bin_of(&self, item: usize) -> Option<usize> {
        (item < self.count()).then(|| self.inner.run.step(item).bin as usize)
    }

    /// A bin's items with their positions, in arrival order; nothing if there is no such bin.
    pub fn contents(&self, bin: usize) -> impl Iterator<Item = (usize, Position)> + '_ {
        let placed = (bin < self.bins()).then(|| self.inner.run.placed_in(bin as u32));
        placed.into_iter().flatten().map(|placed| (placed.item, Position::of(placed.region)))
    }

    /// An item's position, or `None` if there is no such item. It walks the item's bin, so for many items use
    /// [`Self::contents`].
    pub fn position(&self, item: usize) -> Option<Position> {
        self.contents(self.bin_of(item)?).find(|(other, _)| *other == item).map(|(_, position)| position)
    }

    /// Why an item went where it did, or `None` if there is no such item. The sentence counts bins from 1.
    pub fn explain(&self, item: usize) -> Option<String> {
        (item < self.count()).then(|| self.inner.explain(item).text)
    }

    /// Checks, with no help from the packer, that every item is inside its bin and that none overlap.
    ///
    /// # Errors
    /// The first fault. It would be a fault in Packlab.
    pub fn validate(&self) -> Result<(), Error> {
        validator::validate(&self.inner.run)
    }

    /// The run as `packlab pack --format json` prints it.
    pub fn to_json(&self) -> String {
        let (step, lower_bound) = (self.count(), self.least_bins());
        let export = Export { packing: &self.inner, feed: &self.feed, step, lower_bound, optimum: self.optimum };
        export.json(&Progress::default())
    }

    /// The run as CSV, a row an item.
    pub fn to_csv(&self) -> String {
        report::run_csv(&self.inner, self.count())
    }

    /// The bins as a standalone SVG file.
    pub fn to_svg(&self) -> String {
        figure::run_svg(&self.inner, self.count())
    }

    /// The bins as a `tikzpicture`.
    pub fn to_tikz(&self) -> String {
        figure::run_tikz(&self.inner, self.count())
    }
}

impl fmt::Debug for Packing {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Packing").field("items", &self.count()).field("bins", &self.bins()).finish_non_exhaustive()
    }
}
