//! The one engine: a source sends an item, a packer places it, and the run records it.
//!
//! The page is compiled for size, which inlines next to nothing unless it is told to. So the short functions that every
//! item passes through, here and in the model, are always inlined, and the rare cases are kept out of them.

mod source;
#[cfg(test)]
mod tests;

use std::rc::Rc;

use dyn_clone::clone_box;
use source::OtherEnding;
pub use source::{List, Next, Source, Watching};

use crate::model::{Error, Item, Items, Progress, Result, Run, Space};
use crate::packers::{Given, Packer, Packing, Player, Referee};
use crate::sequences::Feed;

/// How many items are placed between two reports of progress.
const ITEMS_A_REPORT: usize = 4_096;

/// Whose move it is.
#[derive(Clone, Copy)]
enum Turn {
    Source,
    /// An item has come and is not placed yet.
    Packer,
    Ended,
}

/// A run in the making. `P` is known only where someone needs to reach the packer, as a game does.
pub struct Simulation<P: ?Sized = dyn Packer> {
    run: Run,
    turn: Turn,
    /// Set if the source ended by sending something that no bin can take.
    refusal: Option<Error>,
    source: Box<dyn Source>,
    packer: Box<P>,
    /// The two as they were before the first item. A fork starts from copies of them.
    fresh_source: Box<dyn Source>,
    fresh_packer: Box<P>,
}

impl<P: Packer + ?Sized> Simulation<P> {
    pub fn new(space: Space, source: Box<dyn Source>, packer: Box<P>) -> Self {
        let (fresh_source, fresh_packer) = (clone_box(&*source), clone_box(&*packer));
        let run = Run::new(space, source.list());
        Self { run, turn: Turn::Source, refusal: None, source, packer, fresh_source, fresh_packer }
    }

    pub fn run(&self) -> &Run {
        &self.run
    }

    pub fn packer(&self) -> &P {
        &self.packer
    }

    pub fn packer_mut(&mut self) -> &mut P {
        &mut self.packer
    }

    /// If the source is an adversary that watches, the game so far.
    pub fn record(&self) -> Option<Feed> {
        self.source.record(&self.run)
    }

    pub fn is_watched(&self) -> bool {
        self.source.is_watching()
    }

    /// Lets the source move, if it is its turn. Says whether an item now waits to be placed.
    #[inline(always)]
    pub fn fetch(&mut self) -> Result<bool> {
        if matches!(self.turn, Turn::Source) {
            self.turn = match self.source.next(&self.run) {
                Next::Listed => Turn::Packer,
                Next::Item(item) => self.receive(item),
                Next::End => Turn::Ended,
            };
        }
        match self.turn {
            Turn::Packer => Ok(true),
            _ => self.refusal.clone().map_or(Ok(false), Err),
        }
    }

    /// Takes an item that the source has just thought of, or refuses it. Says whose move it then is.
    #[inline(never)]
    fn receive(&mut self, item: Item) -> Turn {
        self.refusal = self.admit(item).err();
        if self.refusal.is_none() { Turn::Packer } else { Turn::Ended }
    }

    fn admit(&mut self, item: Item) -> Result<()> {
        Items::check_count(self.run.len() as u128 + 1)?;
        self.run.space.check(&item)?;
        self.run.receive(item);
        Ok(())
    }

    /// Places one item, and says whether there was one. If the packer fails, the run stays as it was, and the same
    /// item waits for another try.
    #[inline(always)]
    pub fn step(&mut self) -> Result<bool> {
        if !self.fetch()? {
            return Ok(false);
        }
        // This is `Run::size`, written out so that a build for size makes no call here.
        let size = self.run.space.normalise_sides(self.run.items.sides(self.run.len()));
        let step = self.packer.place(&size, self.run.bins_mut())?;
        self.run.record(step);
        self.turn = Turn::Source;
        Ok(true)
    }

    /// Places up to `count` items. It gives how many, which is fewer only if the source has ended.
    pub fn advance(&mut self, count: usize) -> Result<usize> {
        for placed in 0..count {
            match self.step() {
                Ok(true) => {}
                Ok(false) => return Ok(placed),
                Err(error) => return Err(error.at(format!("item {}", self.run.len() + 1))),
            }
        }
        Ok(count)
    }

    /// The simulation as it was at an earlier step, to go on by itself. Nothing was stored for that step, so fresh
    /// copies of the source and the packer play up to it again.
    pub fn fork(&self, step: usize) -> Result<Self> {
        self.replay(step, clone_box(&*self.fresh_packer), |again| again.is_start_of(&self.run))
    }

    /// Lets a player make all further moves. The source goes on watching.
    pub fn taken_over<Q: Player>(&self, player: Q) -> Result<Simulation<Referee<Q>>> {
        self.replay(self.run.len(), Box::new(Referee::after(&self.run, player)), |_| true)
    }

    fn replay<Q: Packer + ?Sized>(
        &self,
        step: usize,
        packer: Box<Q>,
        has_same_moves: impl FnOnce(&Run) -> bool,
    ) -> Result<Simulation<Q>> {
        if step > self.run.len() {
            return Err(Error::new(format!("{step} is past the end, which is step {}", self.run.len())).at("step"));
        }
        let mut again = Simulation::new(self.run.space.clone(), clone_box(&*self.fresh_source), packer);
        let has_same_items = again.advance(step)? == step && again.run.items.first(step) == self.run.items.first(step);
        if has_same_items && has_same_moves(&again.run) {
            return Ok(again);
        }
        Err(Error::new("the source or the packer did not repeat its moves, so the run cannot be played again"))
    }

    /// Lets another source send all further items. It sees the whole run.
    pub fn switch_source(&mut self, ending: Box<dyn Source>) {
        self.source = Box::new(OtherEnding::new(Rc::new(self.run.items.first(self.run.len())), ending));
        self.fresh_source = clone_box(&*self.source);
        self.run.items = self.source.list();
        (self.turn, self.refusal) = (Turn::Source, None);
    }
}

impl<P: Packer + 'static> Simulation<P> {
    /// The same simulation, with the type of its packer forgotten.
    pub fn erased(self) -> Simulation {
        let Self { run, turn, refusal, source, packer, fresh_source, fresh_packer } = self;
        Simulation { run, turn, refusal, source, packer, fresh_source, fresh_packer }
    }
}

impl Simulation {
    /// Sends the first `count` items of a list, which must suit the space.
    pub fn of_list(space: Space, items: Rc<Items>, count: usize, packer: Box<dyn Packer>) -> Self {
        Self::new(space, Box::new(List::new(items, count)), packer)
    }

    /// Goes on until the source ends.
    pub fn finish(mut self, progress: &Progress) -> Result<Packing> {
        while self.advance(ITEMS_A_REPORT)? == ITEMS_A_REPORT {
            progress.set(self.run.len(), self.run.items.len());
        }
        Ok(self.into_packing())
    }

    /// The run so far.
    pub fn into_packing(self) -> Packing {
        Packing { run: self.run, packer: self.packer.into() }
    }

    /// A copy of the run so far.
    pub fn packing(&self) -> Packing {
        Packing { run: self.run.clone(), packer: clone_box(&*self.packer).into() }
    }
}

/// All the items of a list, laid out as a plan says.
pub fn follow_plan(space: &Space, items: Items, plan: Given) -> Packing {
    let count = items.len();
    let simulation = Simulation::of_list(space.clone(), Rc::new(items), count, Box::new(plan));
    simulation.finish(&Progress::default()).expect("neither a list nor a plan can fail")
}
