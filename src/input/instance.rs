//! One list of items that has been read, and its check against a bin.

use std::ops::Range;
use std::rc::Rc;

use serde::{Deserialize, Serialize};

use super::units::Unit;
use crate::catalog::Setup;
use crate::model::name::{self, Name};
use crate::model::{Capacity, Error, Item, Items, Problem, Result, Space};

/// What is said of a rectangle that is too large only as it stands.
pub(super) const FITS_TURNED: &str = "items are never turned, though this one would fit turned, so swap the width and \
                                      the height of the items or of the capacity";

/// An item with the number of its line, row or entry.
pub type Sighting = (usize, Item);

/// A run of items, and whether their widths and their heights were written as percentages.
pub type Shares = (Range<usize>, [bool; 2]);

/// One list of items from a file.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Instance {
    /// As the file has it, or else its number from 1.
    pub name: String,
    pub items: Rc<Items>,
    /// The capacity that was chosen, or else the file's.
    pub capacity: Option<Capacity>,
    /// Where the file says, or its items are rectangles or cubes.
    pub problem: Option<Problem>,
    /// The parameter `d`, where an export of cubes gives it.
    pub dimension: Option<String>,
    /// The unit that the items are in, if the input names one.
    pub(super) unit: Option<Unit>,
    /// The bin that percentages were taken of, and the items that were written so.
    pub(super) shares: (Capacity, Vec<Shares>),
    /// The most sides that an item was written with.
    pub(super) axes: usize,
    /// Added to the request for a capacity: why the file may have been meant to have one.
    pub(super) hint: Option<String>,
    /// What the numbers of places count: "line", "row", "entry" or "item".
    #[serde(deserialize_with = "name::read")]
    pub(super) noun: Name,
    /// A few items with their places. If these suit a bin, all do.
    pub(super) suspects: Vec<Sighting>,
}

impl Instance {
    /// The problem that the items' sides call for. Equal sides suit any problem in the plane, so they keep it.
    pub(super) fn problem_by_shape(&self, asked: Problem) -> Option<Problem> {
        let oblong = self.suspects.iter().any(|(_, item)| item.height.iter().any(|height| *height != item.size));
        match self.axes {
            _ if oblong => Some(Problem::Rectangles),
            1 => None,
            2 => (asked == Problem::Line).then_some(Problem::Rectangles),
            _ => Some(Problem::Cubes),
        }
    }

    /// Gives a setup of cubes the file's dimension, unless it has its own.
    pub fn lend_dimension(&self, setup: &mut Setup) {
        if let Some(d) =
            self.dimension.clone().filter(|_| setup.problem == Problem::Cubes && !setup.params.contains_key("d"))
        {
            setup.params.insert("d".into(), d);
        }
    }

    /// The fault of the earliest suspect that has one.
    fn first_fault(&self, fault: &dyn Fn(&Item) -> Option<Error>) -> Option<Error> {
        let faults = self.suspects.iter().filter_map(|(place, item)| Some((place, fault(item)?)));
        faults.min_by_key(|(place, _)| **place).map(|(place, error)| error.at(format!("{} {place}", self.noun)))
    }

    /// Refuses the instance if any item does not suit the space, and names that item's place.
    pub(super) fn check(&self, space: &Space) -> Result<()> {
        let fault = |item: &Item| match item.height {
            Some(_) if space.problem == Problem::Line => Some(Error::new(format!(
                "{} is a rectangle, and the problem is line; choose rectangles, or write a repeat like 0.35*7",
                item.brief()
            ))),
            Some(ref height) if space.check(&Item::rectangle(height.clone(), item.size.clone())).is_ok() => {
                space.check(item).err().map(|error| Error::new(format!("{}; {FITS_TURNED}", error.cause())))
            }
            _ => space.check(item).err(),
        };
        self.first_fault(&fault).map_or(Ok(()), Err)
    }

    fn request_for_capacity(&self, problem: Problem) -> Option<Error> {
        let largest = Space::new(problem, 1, Capacity::UNIT).largest();
        let hint = self.hint.as_ref().map_or(String::new(), |hint| format!(" ({hint})"));
        self.first_fault(&|item| {
            (self.capacity.is_none() && item.height.iter().chain([&item.size]).any(|side| *side > largest)).then(|| {
                let cause = "is too large for a bin of size 1, and the input states no other";
                Error::new(format!("{} {cause}{hint}; give the capacity", item.brief()))
            })
        })
    }

    /// Whether the file gives no capacity, and some item is too large for a unit bin.
    pub fn needs_capacity(&self, problem: Problem) -> bool {
        self.request_for_capacity(problem).is_some()
    }

    /// Settles the capacity (the given one, else the file's, else 1) and checks the items against it. It takes the
    /// same time for any number of items.
    pub fn fit(&self, problem: Problem, capacity: Option<&Capacity>) -> Result<Capacity> {
        if let (None, Some(request)) = (capacity, self.request_for_capacity(problem)) {
            return Err(request);
        }
        let capacity = capacity.or(self.capacity.as_ref()).cloned().unwrap_or(Capacity::UNIT);
        self.check(&Space::new(problem, 1, capacity.clone())).map(|()| capacity)
    }
}
