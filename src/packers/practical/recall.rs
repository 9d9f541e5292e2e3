//! The state of a run at the step on show, worked out again from its items.
//!
//! Nothing is stored for other steps. The state moves from step to step, so a single step costs one item.

use std::cell::{Ref, RefCell};
use std::rc::Rc;

use crate::model::Run;
use crate::number::Num;

/// Something that is summed over the placed items.
pub trait Tally: Default {
    fn add(&mut self, run: &Run, item: usize);
    fn remove(&mut self, run: &Run, item: usize);
}

/// A tally, and the step that it was last asked for.
#[derive(Clone, Default)]
pub struct Rewind<T>(RefCell<(usize, T)>);

impl<T: Tally> Rewind<T> {
    pub fn at(&self, run: &Run, step: usize) -> Ref<'_, T> {
        let (known, mut tally) = Some(self.0.take()).filter(|(known, _)| *known <= 2 * step).unwrap_or_default();
        (step..known).for_each(|item| tally.remove(run, item));
        (known..step).for_each(|item| tally.add(run, item));
        self.0.replace((step, tally));
        Ref::map(self.0.borrow(), |(_, tally)| tally)
    }
}

/// The load of each bin, in the capacity's units.
#[derive(Clone, Default)]
struct Loads(Vec<Num>);

impl Tally for Loads {
    fn add(&mut self, run: &Run, item: usize) {
        let (bin, size) = (run.step(item).bin as usize, run.items.sides(item)[0]);
        if self.0.len() <= bin {
            self.0.resize(bin + 1, Num::ZERO);
        }
        self.0[bin] += size;
    }

    fn remove(&mut self, run: &Run, item: usize) {
        self.0[run.step(item).bin as usize] -= run.items.sides(item)[0];
    }
}

/// What a packer made of the bins when an item came. The latest is kept, since every bin of a picture asks for it.
#[derive(Clone, Default)]
pub struct Recall<T> {
    loads: Rewind<Loads>,
    latest: RefCell<Option<(usize, Rc<T>)>>,
}

impl<T> Recall<T> {
    /// `work_out` is given the load that each bin had just before the item, in the capacity's units.
    pub fn before(&self, run: &Run, item: usize, work_out: impl FnOnce(&[Num]) -> T) -> Rc<T> {
        let mut latest = self.latest.borrow_mut();
        latest.take_if(|(known, _)| *known != item);
        let afresh = || (item, Rc::new(work_out(&self.loads.at(run, item).0[..run.bins_at(item)])));
        Rc::clone(&latest.get_or_insert_with(afresh).1)
    }
}
