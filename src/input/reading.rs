//! What a file turned out to hold.

use std::rc::Rc;

use serde::{Deserialize, Serialize};

use super::collect::{BIN_SIDES, Shares, Sighting, collect};
use super::context::Context;
use super::size;
use super::units::{Bin, Measure, Unit, scaled};
use crate::catalog::{Setup, Snapshot};
use crate::model::name::{self, Name};
use crate::model::{Capacity, Error, Item, Items, Problem, Result, Space};
use crate::number::{Num, counted};

/// What is said of a rectangle that is too large only as it stands.
pub(super) const FITS_TURNED: &str = "items are never turned, though this one would fit turned, so swap the width and \
                                      the height of the items or of the capacity";

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Document {
    /// A saved file, or a link.
    Setup(Snapshot),
    /// The text of a lesson.
    Lesson(String),
    /// The text of what a student has handed in.
    Answers(String),
    Instances(Reading),
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Reading {
    /// What was understood, such as "OR-Library, 20 instances, capacity 150".
    pub summary: String,
    /// Whether the summary tells of something passed over or in doubt, which a person should see.
    pub remarkable: bool,
    /// At least one.
    pub instances: Vec<Instance>,
}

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

pub(super) const PLAIN_LIST: &str = "a plain list";
const TABLE: &str = "a table";

/// The instances that a reader found, and the name of their layout.
pub(super) struct Found {
    pub layout: &'static str,
    pub instances: Vec<Instance>,
}

impl Found {
    pub fn table(instance: Instance) -> Self {
        Self { layout: TABLE, instances: vec![instance] }
    }
}

impl Reading {
    /// Completes the instances with what the person chose, and sums up what was read.
    pub(super) fn of(Found { layout, mut instances }: Found, context: &mut Context) -> Result<Self> {
        if instances.iter().all(|instance| instance.items.is_empty()) {
            return Err(Error::new("there are no items in it"));
        }
        let given = context.given.as_ref().map(|bin| bin.capacity.clone());
        for (number, instance) in (1..).zip(&mut instances) {
            if instance.name.is_empty() {
                instance.name = format!("{number}");
            }
            instance.problem = instance.problem.or(instance.problem_by_shape(context.problem));
            if let Some(given) = &given
                && let Some(stated) = instance.capacity.replace(given.clone()).filter(|stated| stated != given)
            {
                context.warn(format!("the capacity given replaces the {stated} of the file"));
            }
        }
        context.is_plain = layout == PLAIN_LIST;
        let has_header =
            context.shown.as_ref().is_some_and(|it| it.grid.header_line.is_some() || it.grid.delimiter.is_none());
        if let (Some(given), items) = (given.filter(|given| !given.is_unit() && !has_header), &instances[0].items)
            && items.len() > 1
            && items.sides(0) == [&given.width, &given.height]
        {
            context.warn("the first item fills a bin; leave it out if it is the capacity".into());
        }
        let mut parts = vec![match context.shown.as_ref().filter(|_| layout == TABLE) {
            Some(shown) => format!("{layout} ({})", shown.used_columns()),
            None => layout.into(),
        }];
        parts.push(match &instances[..] {
            [only] => counted(only.items.len(), "item"),
            several => counted(several.len(), "instance"),
        });
        let first = &instances[0];
        match instances.iter().all(|other| other.capacity == first.capacity) {
            true => parts.extend(first.capacity.as_ref().map(|capacity| format!("capacity {capacity}"))),
            false => parts.push("several capacities".into()),
        }
        parts.extend(first.unit.map(|unit| format!("unit {}", unit.name())));
        let summary = [&[parts.join(", ")], &context.remarks[..]].concat().join("; ");
        Ok(Self { summary, remarkable: context.remarkable, instances })
    }

    /// The instance of this name, or else of this number from 1.
    pub fn find(&self, wanted: &str) -> Result<&Instance> {
        let by_name = self.instances.iter().find(|instance| instance.name.eq_ignore_ascii_case(wanted));
        by_name.or_else(|| self.instances.get(wanted.parse::<usize>().ok()?.checked_sub(1)?)).ok_or_else(|| {
            Error::new(format!(
                "there is no instance {}; give a number from 1 to {}, or a name such as {}",
                Error::quote(wanted),
                self.instances.len(),
                Error::quote(&self.instances[0].name)
            ))
        })
    }
}

impl Instance {
    /// The problem that the items' sides call for. Equal sides suit any problem in the plane, so they keep it.
    fn problem_by_shape(&self, asked: Problem) -> Option<Problem> {
        let oblong = self.suspects.iter().any(|(_, item)| item.height.iter().any(|height| *height != item.size));
        match self.axes {
            _ if oblong => Some(Problem::Rectangles),
            1 => None,
            2 => (asked == Problem::Line).then_some(Problem::Rectangles),
            _ => Some(Problem::Cubes),
        }
    }

    /// The instance with a capacity that is typed after reading. The capacity is converted into the items' unit, and
    /// percentages become shares of it.
    pub fn with_capacity(&self, text: &str) -> Result<Self> {
        let Bin { capacity, unit } = size::bin(text).map_err(|error| error.at("capacity"))?;
        let convert = |value: Num| Measure { value, unit }.value_in(self.unit).map_err(|error| error.at("capacity"));
        let capacity = Capacity { width: convert(capacity.width)?, height: convert(capacity.height)? };
        Ok(Self { capacity: Some(capacity.clone()), ..self.with_shares_of(&capacity)? })
    }

    fn with_shares_of(&self, capacity: &Capacity) -> Result<Self> {
        let (former, shares) = &self.shares;
        if shares.is_empty() || former == capacity {
            return Ok(self.clone());
        }
        let [lone, across, up] = BIN_SIDES.map(|side| side(capacity) / side(former));
        let mut items: Vec<Item> = self.items.iter().collect();
        for (run, [of_width, of_height]) in shares {
            for item in &mut items[run.clone()] {
                if *of_width {
                    item.size = scaled(&item.size, if item.height.is_some() { &across } else { &lone })?;
                }
                if let Some(height) = item.height.as_mut().filter(|_| *of_height) {
                    *height = scaled(height, &up)?;
                }
            }
        }
        let Self { mut items, noun, suspects, .. } = collect(&mut items.into_iter())?;
        let named = Rc::make_mut(&mut items);
        (0..named.len()).for_each(|index| named.set_name(index, self.items.name(index).map(Rc::from)));
        Ok(Self { items, noun, suspects, shares: (capacity.clone(), shares.clone()), ..self.clone() })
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
