//! Follows a plan of Packlab's own: an optimum's packing, or a witness to a bound.

use std::rc::Rc;

use serde::{Deserialize, Serialize};

use super::beats::{Lines, Script};
use super::{Beat, Explanation, Packer};
use crate::model::{BinId, Bins, Class, Reason, Result, Run, Site, Size, Step, Triangle};
use crate::number::Num;

/// Where an item is to lie in its bin.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum Position {
    /// On the line, after the bin's earlier items.
    Stacked,
    /// A box's low corner in the unit bin.
    At(Vec<Num>),
    Triangle(Triangle),
}

impl Position {
    /// Writes the position into the record.
    pub(super) fn into_site(self, bins: &mut Bins) -> Site {
        match self {
            Self::Stacked => Site::Stacked,
            Self::At(corner) => bins.site_at(corner),
            Self::Triangle(triangle) => bins.site_of_triangle(triangle),
        }
    }
}

/// Its moves are not checked one by one: tests hold every kind of plan to the validator.
#[derive(Clone)]
pub struct Given {
    plan: Rc<dyn Fn(usize) -> (usize, Position)>,
    /// The run's bin for each of the plan's, once it is open.
    opened: Vec<Option<BinId>>,
    who: &'static str,
    classes: Vec<Class>,
}

impl Given {
    /// `plan` gives each item's bin and position. It may number its bins in any order, but should leave no large gaps.
    /// `who` starts the explanation, as in "The optimum".
    pub fn new(who: &'static str, plan: impl Fn(usize) -> (usize, Position) + 'static) -> Self {
        Self { plan: Rc::new(plan), opened: Vec::new(), who, classes: Vec::new() }
    }

    /// Also notes which of these classes each item is in.
    pub fn with_classes(self, classes: Vec<Class>) -> Self {
        Self { classes, ..self }
    }
}

/// The sentence for a move that no rule of Packlab's made.
pub(super) fn plain_account(who: &str, run: &Run, item: usize) -> Explanation {
    let (size, step) = (run.items.get(item).brief(), run.step(item));
    let turned = if step.turned { ", on its side" } else { "" };
    Explanation { text: format!("{who} put {size} in bin {}{turned}.", step.bin + 1), line: 1 }
}

impl Packer for Given {
    fn place(&mut self, size: &Size, bins: &mut Bins) -> Result<Step> {
        let (planned, position) = (self.plan)(bins.len());
        if self.opened.len() <= planned {
            self.opened.resize(planned + 1, None);
        }
        let bin = *self.opened[planned].get_or_insert_with(|| bins.open());
        let class = if self.classes.is_empty() { 0 } else { Class::find(&self.classes, &size.width) as u16 };
        Ok(Step { class, ..Step::new(bin, position.into_site(bins), Reason::Given) })
    }

    fn explain(&self, run: &Run, item: usize) -> Explanation {
        plain_account(self.who, run, item)
    }

    fn beats(&self, run: &Run, item: usize) -> Vec<Beat> {
        Script::new(run, item).finish(Lines::all(1))
    }

    fn pseudocode(&self) -> Vec<String> {
        vec!["plan, knowing every item in advance".into(), "put each item where the plan says".into()]
    }

    fn classes(&self) -> &[Class] {
        &self.classes
    }
}
