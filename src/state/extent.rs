//! What the reducer knows of the run. The page packs it a slice at a time, and reports it when it is done.

use std::fmt;
use std::rc::Rc;

use super::{Notice, State};
use crate::catalog::{Arrivals, Setup};
use crate::model::{Error, Items};
use crate::packers::Packing;

#[derive(Clone)]
pub struct Extent {
    /// The setup that made it.
    pub setup: Rc<Setup>,
    pub packing: Rc<Packing>,
    /// The steps at which an adversary may stop.
    pub stops: Vec<usize>,
}

impl PartialEq for Extent {
    fn eq(&self, other: &Self) -> bool {
        Rc::ptr_eq(&self.packing, &other.packing)
    }
}

impl fmt::Debug for Extent {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Extent").field("items", &self.packing.run.len()).finish_non_exhaustive()
    }
}

impl State {
    /// The setup's items, unless they are a sequence's and are not made yet.
    pub fn items(&self) -> Option<&Rc<Items>> {
        match &self.setup.source {
            Arrivals::Items(items) => Some(items),
            Arrivals::Sequence(_) => self.extent.as_ref().map(|extent| &extent.packing.run.items),
        }
    }

    /// How many items there are; 0 while that is not known.
    pub fn total(&self) -> usize {
        self.items().map_or(0, |items| items.len())
    }

    /// How many items are placed.
    pub fn step(&self) -> usize {
        self.view.step.unwrap_or(usize::MAX).min(self.total())
    }

    pub fn stops(&self) -> &[usize] {
        self.extent.as_ref().map_or(&[], |extent| &extent.stops)
    }

    /// Whether the run of this setup is still to be reported, or a link's view to be checked against it.
    pub fn awaits_run(&self) -> bool {
        self.unchecked.is_some() || self.extent.as_ref().is_none_or(|extent| extent.setup != self.setup)
    }

    /// How many beats the newest item's step has; 0 while that is not known.
    pub(super) fn beat_count(&self) -> usize {
        let packing = self.extent.as_ref().filter(|extent| extent.setup == self.setup).map(|extent| &extent.packing);
        match (packing, self.step().checked_sub(1)) {
            (Some(packing), Some(item)) if item < packing.run.len() => packing.beats(item).len(),
            _ => 0,
        }
    }

    /// Takes in a run, and drops what the view says of steps and bins that it does not have. If a link said so, the
    /// person is told.
    pub(super) fn measure(&mut self, extent: Extent) {
        if extent.setup != self.setup {
            return;
        }
        let (run, mut complaints) = (&extent.packing.run, Vec::new());
        let total = run.items.len();
        if let Some(step) = self.view.step.filter(|&step| step > total) {
            complaints.push(Error::new(format!("{step} is past the end, so step {total} is shown")).at("step"));
            self.view_mut().step = None;
        }
        let bins_now = run.bins_at(self.view.step.unwrap_or(total));
        if let Some(bin) = self.view.close_up.map(|close_up| close_up.bin as usize).filter(|&bin| bin >= bins_now) {
            let cause = format!("there is no bin {} at this step, only {bins_now}, so all are shown", bin + 1);
            complaints.push(Error::new(cause).at("bin"));
            if bin >= run.bin_count() {
                self.view_mut().close_up = None;
            }
        }
        if let Some((source, mut earlier)) = self.unchecked.take().filter(|_| !complaints.is_empty()) {
            earlier.extend(complaints);
            self.notice = Notice::complaints(&source, &earlier);
        }
        self.extent = Some(Rc::new(extent));
    }
}
