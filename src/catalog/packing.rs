//! The way from a setup to its items, and to their packing.

use std::rc::Rc;

use super::{Algorithm, Arrivals, Resolved};
use crate::model::{Error, Item, Items, Problem, Progress, Result};
use crate::optimum::{self, Optimum};
use crate::packers::practical::{Planner, whole_size};
use crate::packers::{Given, Packer, Packing, TypeTable};
use crate::sequences::Feed;
use crate::simulation::{Simulation, Watching};

/// A packing, with what its making has proved.
pub struct Packed {
    pub packing: Packing,
    /// Set for the optimum: no packing of the same items has fewer bins than this. It may be as weak as 0.
    pub low: Option<usize>,
}

impl Resolved {
    /// The run of these few items, in place of the setup's own.
    pub fn pack_items(&self, items: impl IntoIterator<Item = Item>) -> Result<Packing> {
        self.pack(&Feed::plain(Rc::new(items.into_iter().collect())), &Progress::default())
    }

    /// The table on which Super Harmonic packs as this algorithm does, if there is one.
    pub fn line_table(&self) -> Option<TypeTable> {
        let values = &self.values;
        match self.algorithm.filter(|_| self.space.problem == Problem::Line)?.id {
            "harmonic" => Some(TypeTable::harmonic(values.whole("m"))),
            "refined-harmonic" => Some(TypeTable::refined(&values.number("delta"), &values.number("alpha"))),
            "modified-harmonic" => Some(TypeTable::modified(&values.number("delta"))),
            "super-harmonic" => TypeTable::read(values.text("table")).ok(),
            _ => None,
        }
    }

    /// Refuses an item that does not fit the bin, or that the algorithm cannot take.
    pub fn check_items(&self, items: &Items) -> Result<()> {
        items.check(&self.space)?;
        let checked = if self.algorithm.is_some_and(Algorithm::needs_whole_sizes) { items.len() } else { 0 };
        (0..checked).try_for_each(|item| {
            whole_size(items.sides(item)[0]).map(drop).map_err(|error| error.at(format!("item {}", item + 1)))
        })
    }

    /// The items: generated, or those given, each checked against the bin.
    pub fn feed(&self, progress: &Progress) -> Result<Feed> {
        match (&self.source, self.sequence) {
            (_, Some(_)) => self.sequence_feed(progress),
            (Arrivals::Items(items), None) => self.check_items(items).map(|()| Feed::plain(Rc::clone(items))),
            (Arrivals::Sequence(_), None) => unreachable!("a sequence's id has been looked up"),
        }
    }

    /// The algorithm facing the first `count` items.
    pub fn simulation(&self, feed: &Feed, count: usize) -> Result<Simulation> {
        match self.planner(feed, count) {
            Some(planner) => Ok(self.planned(feed, count, planner)),
            None => Ok(self.facing(feed, count, self.packer()?)),
        }
    }

    /// If the algorithm is offline, the work that it does on the first `count` items before it places any.
    pub fn planner(&self, feed: &Feed, count: usize) -> Option<Planner> {
        self.is_offline().then(|| Planner::new(&self.space, &feed.items, count))
    }

    /// The offline algorithm facing those items. Whatever is left of the planner's work is done first.
    pub fn planned(&self, feed: &Feed, count: usize, planner: Planner) -> Simulation {
        self.facing(feed, count, Box::new(planner.finish()))
    }

    /// The same for all the items; but an adversary that watches plays afresh, and so answers any change of packer.
    pub fn live_simulation(&self, feed: &Feed) -> Result<Simulation> {
        if self.is_offline() {
            return Err(Error::new(format!(
                "{} must see every item in advance, so it cannot play live",
                self.algorithm_name()
            )));
        }
        match &feed.opponent {
            Some(opponent) => Ok(Simulation::new(self.space.clone(), Watching::new(&**opponent), self.packer()?)),
            None => self.simulation(feed, feed.items.len()),
        }
    }

    fn facing(&self, feed: &Feed, count: usize, packer: Box<dyn Packer>) -> Simulation {
        Simulation::of_list(self.space.clone(), Rc::clone(&feed.items), count, packer)
    }

    /// An adversary's own packing for the first stop at or after `step`, and the least bins that are proved there.
    pub fn adversary_plan(&self, feed: &Feed, step: usize) -> Option<(Simulation, usize)> {
        let stop = feed.batch_at(step)?;
        let (batch, packer) = (&feed.batches[stop], feed.optimum.as_ref()?(stop));
        Some((self.facing(feed, batch.end, packer), if batch.proved { batch.optimum } else { 0 }))
    }

    /// The packing that a search for the optimum of the first items has found.
    pub fn found_plan(&self, feed: &Feed, found: Rc<Optimum>) -> Simulation {
        let (count, who) = (found.plan.len(), if found.is_proved() { "The optimum" } else { "The best packing found" });
        self.facing(feed, count, Box::new(Given::new(who, move |item| found.plan[item].clone())))
    }

    /// Packs the first `step` items. An adversary's optimum goes on to the next stop.
    pub fn pack_to(&self, feed: &Feed, step: usize, progress: &Progress) -> Result<Packed> {
        let (simulation, low) = if self.algorithm.is_some() {
            (self.simulation(feed, step)?, None)
        } else if let Some((simulation, low)) = self.adversary_plan(feed, step) {
            (simulation, Some(low))
        } else {
            let found = Rc::new(optimum::find(&self.space, &feed.items.first(step), self.search_time, progress));
            (self.found_plan(feed, Rc::clone(&found)), Some(found.low))
        };
        Ok(Packed { packing: simulation.finish(progress)?, low })
    }

    /// Packs the whole feed.
    pub fn pack(&self, feed: &Feed, progress: &Progress) -> Result<Packing> {
        Ok(self.pack_to(feed, feed.items.len(), progress)?.packing)
    }
}
