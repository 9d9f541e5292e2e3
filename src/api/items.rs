//! Items from text, files and whole numbers.

use super::{Error, Problem};
use crate::input::{self, Document, Instance};
use crate::model::Item;
use crate::model::Progress;
use crate::number::Num;

/// Items in arrival order, in the capacity's units. A clone shares them.
#[derive(Clone, Debug)]
pub struct Items(pub(super) Instance);

fn whole(size: u32) -> Num {
    Num::int(size.into())
}

impl Items {
    /// Reads items parted by commas, spaces or lines: `0.35`, `35%`, `1/3+e`, the repeat `0.35*7`, the rectangle
    /// `0.3x0.4`.
    ///
    /// # Errors
    /// If a size is unreadable, ambiguous or not positive, or a limit is passed.
    pub fn parse(text: &str) -> Result<Self, Error> {
        input::read_items(text).map(Self)
    }

    /// Reads every instance in the bytes of a file: a list, CSV or TSV, JSON, OR-Library, BPPLIB or `.2bp`. There is at
    /// least one. Each keeps the capacity that the file gives it. `problem` decides which columns of a table matter.
    ///
    /// # Errors
    /// If the file is damaged or ambiguous, passes a limit, or is a saved state, which is for
    /// [`Setup::open`](super::Setup::open).
    pub fn read(bytes: &[u8], problem: Problem) -> Result<Vec<Self>, Error> {
        match input::read(bytes, problem.inner(), &Progress::default())? {
            Document::Instances(reading) => Ok(reading.instances.into_iter().map(Self).collect()),
            Document::Setup(_) | Document::Lesson(_) => {
                Err(Error::new("this is a saved state or a lesson, not a file of items"))
            }
        }
    }

    /// Lengths, or the sides of squares, cubes or triangles.
    ///
    /// # Errors
    /// If a size is 0, or there are more than 2,000,000.
    pub fn from_sizes(sizes: impl IntoIterator<Item = u32>) -> Result<Self, Error> {
        input::collect(&mut sizes.into_iter().map(|size| Item::new(whole(size)))).map(Self)
    }

    /// Rectangles, each as its width and height.
    ///
    /// # Errors
    /// If a side is 0, or there are more than 2,000,000.
    pub fn from_rectangles(sides: impl IntoIterator<Item = (u32, u32)>) -> Result<Self, Error> {
        input::collect(&mut sides.into_iter().map(|(width, height)| Item::rectangle(whole(width), whole(height))))
            .map(Self)
    }

    /// The instance's name in its file, or else its number there, from 1. Empty for items that are not from a file.
    pub fn name(&self) -> &str {
        &self.0.name
    }

    /// How many items there are.
    pub fn len(&self) -> usize {
        self.0.items.len()
    }

    /// Whether there are none.
    pub fn is_empty(&self) -> bool {
        self.0.items.is_empty()
    }
}
