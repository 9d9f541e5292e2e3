//! What a file turned out to hold.

use std::rc::Rc;

use super::collect::Sighting;
use crate::catalog::{Setup, Snapshot};
use crate::model::{Capacity, Error, Item, Items, Problem, Result, Space};

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Document {
    /// A saved file, or a link.
    Setup(Snapshot),
    /// The text of a lesson.
    Lesson(String),
    Instances(Reading),
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Reading {
    /// What was understood, such as "OR-Library, 20 instances, capacity 150".
    pub summary: String,
    /// Whether the summary tells of something passed over or in doubt, which a person should see.
    pub remarkable: bool,
    /// At least one.
    pub instances: Vec<Instance>,
}

/// One list of items from a file.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Instance {
    /// As the file has it, or else its number from 1.
    pub name: String,
    pub items: Rc<Items>,
    pub capacity: Option<Capacity>,
    /// Where the file says, or its items are rectangles.
    pub problem: Option<Problem>,
    /// The parameter `d`, where an export of cubes gives it.
    pub dimension: Option<String>,
    /// What was passed over or in doubt, on its way to the summary.
    pub(super) remarks: Vec<String>,
    /// Added to the request for a capacity: why the file may have been meant to have one.
    pub(super) hint: Option<String>,
    /// "line", "entry" or "item".
    unit: &'static str,
    /// A few items with their places. If these suit a bin, all do.
    suspects: Vec<Sighting>,
}

/// "1 item", "2 items".
pub fn counted(count: usize, noun: &str) -> String {
    format!("{count} {noun}{}", if count == 1 { "" } else { "s" })
}

impl Reading {
    pub(super) fn of(format: &str, mut instances: Vec<Instance>) -> Result<Self> {
        if instances.iter().all(|instance| instance.items.is_empty()) {
            return Err(Error::new("there are no items in it"));
        }
        for (index, instance) in instances.iter_mut().enumerate().filter(|(_, instance)| instance.name.is_empty()) {
            instance.name = (index + 1).to_string();
        }
        let amount = match &instances[..] {
            [only] => counted(only.items.len(), "item"),
            several => counted(several.len(), "instance"),
        };
        let capacity = match &instances[0].capacity {
            first if instances.iter().any(|other| other.capacity != *first) => ", several capacities".into(),
            Some(capacity) => format!(", capacity {capacity}"),
            None => String::new(),
        };
        let remarks = std::mem::take(&mut instances[0].remarks);
        let mut reading = Self { summary: format!("{format}, {amount}{capacity}"), remarkable: false, instances };
        remarks.iter().for_each(|remark| reading.remark(remark));
        Ok(reading)
    }

    pub(super) fn remark(&mut self, remark: &str) {
        self.summary.extend(["; ", remark]);
        self.remarkable = true;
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
    pub(super) fn new(items: Items, unit: &'static str, suspects: Vec<Sighting>) -> Self {
        let oblong = suspects.iter().any(|(_, item)| item.height.as_ref().is_some_and(|height| *height != item.size));
        let problem = oblong.then_some(Problem::Rectangles);
        let (name, capacity, dimension, remarks, hint) = Default::default();
        Self { name, items: Rc::new(items), capacity, problem, dimension, remarks, hint, unit, suspects }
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
        faults.min_by_key(|(place, _)| **place).map(|(place, error)| error.at(format!("{} {place}", self.unit)))
    }

    /// Refuses the instance if any item does not suit the space, and names that item's place.
    pub(super) fn check(&self, space: &Space) -> Result<()> {
        let fault = |item: &Item| match item.height {
            Some(_) if space.problem == Problem::Line => Some(Error::new(format!(
                "{} is a rectangle, and the problem is line; choose rectangles, or write a repeat like 0.35*7",
                item.brief()
            ))),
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
