//! Items from text, files and whole numbers.

use super::{Error, Problem};
use crate::input::{self, Choices, Content, Document, Instance, Role};
use crate::model::{Item, Progress};
use crate::number::Num;

/// Items in arrival order, in the capacity's units. A clone shares them.
#[derive(Clone, Debug)]
pub struct Items(pub(super) Instance);

/// How [`Items::read_with`] is to read a file. The default leaves everything to the reader.
#[derive(Clone, Debug, Default)]
#[must_use]
pub struct ReadOptions {
    columns: Option<String>,
    choices: Choices,
}

impl ReadOptions {
    /// The role of each column, such as `name,size,-,count`. A role is `size`, `width`, `height`, `depth`, `count`,
    /// `name`, `unit`, or `-` for none.
    pub fn columns(mut self, roles: &str) -> Self {
        self.columns = Some(roles.into());
        self
    }

    /// A workbook's sheet, by its name or its number from 1.
    pub fn sheet(mut self, sheet: &str) -> Self {
        self.choices.sheet = Some(sheet.into());
        self
    }

    /// The capacity, which outranks the file's. If it has a unit, as `8 ft` does, the sizes are converted into that.
    pub fn capacity(mut self, capacity: &str) -> Self {
        self.choices.capacity = Some(capacity.into());
        self
    }

    /// The unit of every size, and of the capacity, that is written without one.
    pub fn unit(mut self, unit: &str) -> Self {
        self.choices.unit = Some(unit.into());
        self
    }

    /// The lines, rows or entries to leave out, numbered as errors number them.
    pub fn skip(mut self, numbers: impl IntoIterator<Item = usize>) -> Self {
        self.choices.skip = numbers.into_iter().collect();
        self
    }
}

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

    /// Reads every instance in the bytes of a file: a list, CSV or TSV, JSON, OR-Library, BPPLIB or `.2bp`, and with the
    /// feature `sheets` a workbook. There is at least one.
    ///
    /// Each keeps the capacity that the file gives it. `problem` decides which columns of a table matter.
    ///
    /// # Errors
    /// If the file is damaged or ambiguous, passes a limit, or is a saved state, which is for
    /// [`Setup::open`](super::Setup::open).
    pub fn read(bytes: &[u8], problem: Problem) -> Result<Vec<Self>, Error> {
        Self::read_with(bytes, problem, &ReadOptions::default())
    }

    /// Like [`Self::read`], with options that settle or correct how the file is read.
    ///
    /// ```
    /// use packlab::{Items, Problem, ReadOptions};
    ///
    /// let options = ReadOptions::default().columns("count,size").capacity("2.4 m");
    /// let instances = Items::read_with(b"4;600 mm\n2;145 cm", Problem::Line, &options)?;
    /// assert_eq!(instances[0].len(), 6);
    /// # Ok::<(), packlab::Error>(())
    /// ```
    ///
    /// # Errors
    /// As for [`Self::read`], or if an option is not valid.
    pub fn read_with(bytes: &[u8], problem: Problem, options: &ReadOptions) -> Result<Vec<Self>, Error> {
        let columns = options.columns.as_deref().map(Role::parse_list).transpose()?.unwrap_or_default();
        let choices = Choices { columns, ..options.choices.clone() };
        match input::examine(Content::Bytes(bytes), problem.inner(), &choices, &Progress::default()).1? {
            Document::Instances(reading) => Ok(reading.instances.into_iter().map(Self).collect()),
            Document::Setup(_) | Document::Lesson(_) | Document::Answers(_) => {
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
