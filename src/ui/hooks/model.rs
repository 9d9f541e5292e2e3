//! What follows from the setup: the items, their packing and its colours.

use std::cell::RefCell;
use std::rc::Rc;
use std::time::Duration;

use yew::prelude::*;

use super::{Job, use_job};
use crate::bounds::upper::Weights;
use crate::bounds::{SimpleBound, SimpleBoundBuilder};
use crate::catalog::{Arrivals, HEAVIEST_BIN, Resolved, Sequence, Setup};
use crate::figure::{Palette, Weigh};
use crate::model::{Progress, Result};
use crate::optimum::Optimum;
use crate::packers::Packing;
use crate::sequences::{Feed, Tree};
use crate::simulation::Simulation;
use crate::ui::browser::{pause, sleep};
use crate::ui::worker::{self, tasks};

/// How long the optimum is searched for when it is the chosen packer, or a contender.
const SEARCH_TIME: Duration = Duration::from_secs(5);
/// The slowest packers place this many items in about a millisecond.
const ITEMS_BETWEEN_PAUSES: usize = 64;
/// More items than this cannot be packed between two moves of a drag, so their packing waits until the drag rests.
const MOST_ITEMS_IN_A_DRAG: usize = 5_000;
const DRAG_REST: Duration = Duration::from_millis(60);

/// The items, with what is known of them before any packing.
pub struct Input {
    /// The part of the setup that made them.
    setup: Setup,
    pub feed: Feed,
    pub simple_bound: SimpleBound,
}

/// Resolves a setup. If its algorithm is a script, a worker runs that first, and the page only repeats its moves.
async fn ready_to_pack(setup: &Setup, progress: &Progress) -> Result<Resolved> {
    let mut resolved = setup.resolve()?;
    if resolved.is_script() {
        resolved.recording = Some(worker::run(tasks::RunScript(setup.clone()), progress).await?);
    }
    Ok(resolved)
}

/// What [`Resolved::feed`] gives for a sequence, but made in slices, with the searches left to a worker.
async fn sequence_feed(setup: &Setup, resolved: &Resolved, progress: &Progress) -> Result<Feed> {
    let mut generator = match resolved.sequence.is_some_and(|entry| entry.id == HEAVIEST_BIN) {
        true => Some(resolved.copies_of(worker::run(tasks::BinToCopy(setup.clone()), progress).await?)?),
        false => resolved.generator(progress)?,
    };
    while generator.as_mut().is_some_and(|generator| generator.advance(progress)) {
        pause().await;
    }
    let whole = match generator.map(|generator| generator.finish(progress)) {
        Some(whole) if !resolved.reacts() => return Ok(whole),
        whole => whole,
    };
    let mut stake = None;
    if resolved.sequence.is_some_and(Sequence::has_lower_bound) {
        stake = Some(worker::run(tasks::LowerBound(setup.without_packer()), progress).await?);
    }
    let mut game = ready_to_pack(setup, progress).await?.start_match(whole, stake.as_ref())?;
    run_in_slices(&mut game.simulation, progress).await?;
    Ok(game.into_feed())
}

impl Input {
    pub async fn of(setup: &Setup, resolved: &Resolved, progress: &Progress) -> Result<Self> {
        let feed = match resolved.sequence {
            Some(_) => sequence_feed(setup, resolved, progress).await?,
            None => resolved.feed(progress)?,
        };
        let mut simple_bound = SimpleBoundBuilder::new(&resolved.space, &feed.items);
        while simple_bound.advance() {
            pause().await;
        }
        // A block remembers what a check finds. So if a sequence's items are edited later, their check is quick.
        if matches!(setup.source, Arrivals::Sequence(_)) {
            for block in 0..feed.items.blocks().len() {
                feed.items.check_block(block, &resolved.space)?;
                pause().await;
            }
        }
        Ok(Self { setup: setup.items_only(), simple_bound: simple_bound.finish(), feed })
    }
}

/// Runs a simulation to its end, and lets the page draw on the way.
async fn run_in_slices(simulation: &mut Simulation, progress: &Progress) -> Result<()> {
    while simulation.advance(ITEMS_BETWEEN_PAUSES)? == ITEMS_BETWEEN_PAUSES {
        progress.set(simulation.run().len(), simulation.run().items.len());
        pause().await;
    }
    Ok(())
}

/// The same, for its packing.
pub async fn pack_in_slices(mut simulation: Simulation, progress: &Progress) -> Result<Packing> {
    run_in_slices(&mut simulation, progress).await?;
    Ok(simulation.into_packing())
}

/// A run. It carries the setup that made it, and is shown and exported under no other.
pub struct Model {
    pub setup: Rc<Setup>,
    pub resolved: Rc<Resolved>,
    pub input: Rc<Input>,
    pub packing: Rc<Packing>,
    /// Set if the packing is what a search for the optimum found.
    pub found: Option<Rc<Optimum>>,
    pub palette: Rc<Palette>,
    pub weights: Option<Rc<Weights>>,
}

impl Model {
    /// Against an adversary, the optimum and an offline packer pack afresh for each stop, which `step` chooses.
    pub async fn of(setup: Rc<Setup>, input: Rc<Input>, step: usize, progress: &Progress) -> Result<Self> {
        let (mut resolved, feed) = (setup.resolve()?, &input.feed);
        if resolved.is_script() {
            let on_these_items = Setup { source: Arrivals::Items(Rc::clone(&feed.items)), ..Setup::clone(&setup) };
            resolved.recording = ready_to_pack(&on_these_items, progress).await?.recording;
        }
        let resolved = Rc::new(resolved);
        let next_stop = feed.batch_at(step).map_or(feed.items.len(), |batch| feed.batches[batch].end);
        let (simulation, found) = if let Some(mut planner) = resolved.planner(feed, next_stop) {
            while planner.advance() {
                pause().await;
            }
            (resolved.planned(feed, next_stop, planner), None)
        } else if resolved.algorithm.is_some() {
            (resolved.simulation(feed, feed.items.len())?, None)
        } else if let Some((simulation, _)) = resolved.adversary_plan(feed, step) {
            (simulation, None)
        } else {
            let (space, items) = (resolved.space.clone(), Rc::clone(&feed.items));
            let search = tasks::FindOptimum { space, items, time: SEARCH_TIME, with_plan: true };
            let found = Rc::new(worker::run(search, progress).await?);
            (resolved.found_plan(feed, Rc::clone(&found)), Some(found))
        };
        let packing = Rc::new(pack_in_slices(simulation, progress).await?);
        let palette = Rc::new(Palette::new(packing.packer.as_ref(), &feed.batches));
        Ok(Self { weights: resolved.weights().map(Rc::new), setup, resolved, input, packing, found, palette })
    }

    pub fn name(&self) -> &'static str {
        self.resolved.algorithm_name()
    }

    pub fn has_adversary(&self) -> bool {
        !self.input.feed.batches.is_empty()
    }

    /// The game of an adversary that watches this packer, if it has more than one batch.
    pub fn tree(&self) -> Option<Rc<Tree>> {
        self.input.feed.tree.clone().filter(|tree| tree.nodes.len() > 1 && self.resolved.is_online())
    }

    /// The weighting with this name, or else the first, to lay over the run.
    pub fn weigh(&self, name: &str) -> Option<Weigh> {
        Some(self.palette.weigh(self.weights.clone()?, name))
    }
}

/// The run of a setup. `stop` is the adversary's next stop, which no online packer depends on.
#[hook]
pub fn use_model(
    setup: &Rc<Setup>,
    resolved: &Rc<Resolved>,
    stop: Option<usize>,
    is_dragging: bool,
) -> Job<Result<Rc<Model>>> {
    // Dragging an algorithm's parameter does not make the items again.
    let last_input: Rc<RefCell<Option<Rc<Input>>>> = use_mut_ref(|| None);
    let has_stops = resolved.sequence.is_some_and(|entry| entry.adversary);
    let (stop, resolved) = (stop.filter(|_| has_stops && !resolved.is_online()), Rc::clone(resolved));
    use_job((Rc::clone(setup), stop), |(setup, stop), reporter| async move {
        let known = last_input.take().filter(|input| input.setup == setup.items_only());
        let input = match known {
            Some(input) => input,
            None => Rc::new(Input::of(&setup, &resolved, &reporter.progress).await?),
        };
        last_input.replace(Some(Rc::clone(&input)));
        if is_dragging && input.feed.items.len() > MOST_ITEMS_IN_A_DRAG {
            sleep(DRAG_REST).await;
        }
        Model::of(setup, input, stop.unwrap_or(usize::MAX), &reporter.progress).await.map(Rc::new)
    })
}
