//! A finished run, and its exports.

use std::fmt;

use super::Error;
use crate::bounds::SimpleBound;
use crate::model::{Progress, Region, validator};
use crate::number::Num;
use crate::report::Export;
use crate::sequences::Feed;
use crate::{figure, packers, report};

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

/// A run. Items count from 0 in arrival order, and bins from 0 in the order opened.
pub struct Packing {
    pub(super) inner: packers::Packing,
    pub(super) feed: Feed,
    /// For the optimum, the least bins that are proved.
    pub(super) low: Option<usize>,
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
    /// counts of the large ones. For the optimum it is also at least what the search has proved.
    pub fn least_bins(&self) -> usize {
        self.simple_bound().max(self.low.unwrap_or(0))
    }

    fn simple_bound(&self) -> usize {
        let run = &self.inner.run;
        let simple_bound = SimpleBound::of(&run.space, &run.items);
        // The counts take every item to stay upright.
        if run.has_turned_items() { simple_bound.by_volume(self.count()) } else { simple_bound.at(self.count()) }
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

    /// The same step as its beats, a sentence each: the class found, each bin tried, each split, the landing. They are
    /// worked out on each call. There are none if there is no such item.
    ///
    /// ```
    /// # use packlab::{Items, Problem, Setup};
    /// let packing = Setup::new(Problem::Line, "first-fit").items(Items::parse("0.6, 0.5")?).prepare()?.pack()?;
    /// assert_eq!(packing.beats(1), ["Bin 1 has 0.4 free, so 0.5 sticks out.", "Bin 2 opens.", "0.5 lands in bin 2."]);
    /// # Ok::<(), packlab::Error>(())
    /// ```
    pub fn beats(&self, item: usize) -> Vec<String> {
        let beats = (item < self.count()).then(|| self.inner.beats(item));
        beats.into_iter().flatten().map(|beat| beat.text).collect()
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
        let (step, lower_bound) = (self.count(), self.simple_bound());
        let export = Export { packing: &self.inner, feed: &self.feed, step, lower_bound, low: self.low };
        export.json(&Progress::default())
    }

    /// The run as CSV, a row an item.
    pub fn to_csv(&self) -> String {
        report::run_csv(&self.inner, self.count(), &Progress::default())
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
