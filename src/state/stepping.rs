//! Moving through the items, and through a lesson's pages.

use std::rc::Rc;

use super::{Notice, State, Tab};
use crate::catalog::{Arrivals, Setup};
use crate::model::{Error, Items};

/// Items a second.
pub const SPEEDS: [f64; 7] = [0.5, 1.0, 2.0, 5.0, 20.0, 200.0, 5000.0];

/// What the reducer is told of a run once it is packed.
#[derive(Clone, Debug, PartialEq)]
pub struct Extent {
    /// The setup that made it.
    pub setup: Rc<Setup>,
    pub items: Rc<Items>,
    /// The steps at which an adversary may stop.
    pub stops: Vec<usize>,
    /// How many bins are in use at the step on show, and at the end.
    pub bins_now: usize,
    pub bins_in_all: usize,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Go {
    To(usize),
    End,
    /// So many items on, or back.
    By(isize),
    NextStop,
    PreviousStop,
    /// One press of a clicker: a step, or at the end of a lesson's page, a turn of the page.
    Click { forward: bool },
    /// So many items on, by the clock of a run that is playing.
    Tick(usize),
}

impl State {
    /// The setup's items, unless they are a sequence's and are not made yet.
    pub fn items(&self) -> Option<&Rc<Items>> {
        match &self.setup.source {
            Arrivals::Items(items) => Some(items),
            Arrivals::Sequence(_) => self.extent.as_ref().map(|extent| &extent.items),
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

    pub(super) fn go(&mut self, go: Go) {
        let (step, total) = (self.step(), self.total());
        let target = match go {
            Go::Click { forward } if self.turn_page_on_click(forward) => return,
            _ if self.items().is_none() => return,
            Go::To(target) => target,
            Go::End => total,
            Go::By(items) => step.saturating_add_signed(items),
            Go::Click { forward } => step.saturating_add_signed(if forward { 1 } else { -1 }),
            Go::Tick(items) => step + items,
            Go::NextStop => self.stops().iter().copied().find(|&stop| stop > step).unwrap_or(total),
            Go::PreviousStop => self.stops().iter().copied().rfind(|&stop| stop < step).unwrap_or(0),
        };
        self.view_mut().step = (target < total).then_some(target);
        self.playing &= matches!(go, Go::Tick(_)) && target < total;
        self.hover = None;
    }

    /// Says whether the click was for the lesson.
    fn turn_page_on_click(&mut self, forward: bool) -> bool {
        let Some((lesson, page)) = self.lesson() else { return false };
        let (step, total) = (self.step(), self.total());
        let has_steps = matches!(self.view.tab, Tab::Pack | Tab::Compare);
        let first_step = lesson.pages[page].state.step.unwrap_or(total);
        let last_step = lesson.pages[page].until.unwrap_or(total).min(total);
        if forward && (!has_steps || step >= last_step) {
            self.turn_to(page + 1);
            return true;
        }
        if !forward && page > 0 && (!has_steps || step <= first_step) {
            self.turn_to(page - 1);
            self.view_mut().step = lesson.pages[page - 1].until;
            return true;
        }
        false
    }

    pub(super) fn toggle_play(&mut self) {
        if !self.playing && self.step() == self.total() {
            self.go(Go::To(0));
        }
        self.playing = !self.playing && self.total() > 0;
    }

    /// Takes in a run, and drops what the view says of steps and bins that it does not have. If a link said so, the
    /// person is told.
    pub(super) fn measure(&mut self, extent: Extent) {
        if extent.setup != self.setup {
            return;
        }
        let (total, mut complaints) = (extent.items.len(), Vec::new());
        if let Some(step) = self.view.step.filter(|&step| step > total) {
            complaints.push(Error::new(format!("{step} is past the end, so step {total} is shown")).at("step"));
            self.view_mut().step = None;
        }
        if let Some(bin) = self.view.close_up.map(|close_up| close_up.bin as usize).filter(|&bin| bin >= extent.bins_now) {
            let cause = format!("there is no bin {} at this step, only {}, so all are shown", bin + 1, extent.bins_now);
            complaints.push(Error::new(cause).at("bin"));
            if bin >= extent.bins_in_all {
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
