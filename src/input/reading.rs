//! What a file turned out to hold.

use serde::{Deserialize, Serialize};

use super::context::Context;
use super::instance::Instance;
use crate::catalog::Snapshot;
use crate::model::{Error, Result};
use crate::number::counted;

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
