//! The fewest bins for the items so far. The page shows what it knows at once, and a worker narrows that down.

use std::rc::Rc;
use std::time::Duration;

use yew::prelude::*;

use super::{Model, Same, pack_in_slices, use_job};
use crate::model::{Progress, Result};
use crate::optimum::{self, Optimum};
use crate::packers::Packing;
use crate::ui::browser::sleep;
use crate::ui::worker::{self, tasks};

/// Up to this many items, the bounds and the quick packings take no time to speak of.
const FEW_ITEMS: usize = 24;
/// Up to this many, a quick packing is shown before the search begins.
const MOST_ITEMS_AT_ONCE: usize = 5000;
/// Beyond this many, the search waits until someone asks for its packing.
const MOST_ITEMS_UNASKED: usize = 200_000;
const SEARCH_TIME: Duration = Duration::from_secs(2);
/// A person who is stepping through a long list is not yet asking about this step.
const SETTLING_TIME: Duration = Duration::from_millis(150);

/// A packing, and the step at which to show it.
type Shown = (Same<Packing>, usize);

/// The optimum at one step: it lies from `low` to `high`.
#[derive(Clone, PartialEq)]
pub struct Hindsight {
    pub low: usize,
    pub high: usize,
    /// The best packing that is known, if it was asked for and is ready.
    pub packing: Option<Shown>,
    pub is_searching: bool,
}

impl Hindsight {
    pub fn is_proved(&self) -> bool {
        self.low == self.high
    }
}

/// What has been found out about one step.
struct Finding {
    step: usize,
    low: usize,
    high: usize,
    packing: Option<Rc<Packing>>,
}

impl Finding {
    async fn of(model: &Model, step: usize, found: Optimum, with_packing: bool) -> Result<Self> {
        let (low, high, mut packing) = (found.low, found.high, None);
        if with_packing {
            let simulation = model.resolved.found_plan(&model.input.feed, Rc::new(found));
            packing = Some(Rc::new(pack_in_slices(simulation, &Progress::default()).await?));
        }
        Ok(Self { step, low, high, packing })
    }
}

/// The adversary's own packing for its next stop.
#[hook]
fn use_adversary_plan(model: &Same<Model>, step: usize, wanted: bool) -> Option<Rc<Packing>> {
    let stop = model.input.feed.batch_at(step).filter(|_| wanted);
    let model = model.clone();
    let job = use_job((Same::of(&model.input), stop), |(input, stop), reporter| async move {
        let (simulation, _) = model.resolved.adversary_plan(&input.feed, input.feed.batches[stop?].end)?;
        pack_in_slices(simulation, &reporter.progress).await.ok().map(Rc::new)
    });
    Option::clone(job.result()?)
}

/// While the best packing of a step is awaited, that of the step before stays on show, so that the stage does not blink.
#[hook]
fn use_stand_in(model: &Same<Model>, step: usize, best: Option<Shown>, is_awaited: bool) -> Option<Shown> {
    let latest = use_mut_ref(|| None);
    if let Some(best) = &best {
        latest.replace(Some((Same::of(&model.input), best.clone())));
    }
    let is_near = |(input, (_, at)): &(_, Shown)| is_awaited && *input == Same::of(&model.input) && at + 1 == step;
    best.or_else(|| latest.borrow().clone().filter(is_near).map(|(_, shown)| shown))
}

#[hook]
pub fn use_hindsight(model: &Same<Model>, step: usize, with_packing: bool) -> Hindsight {
    let feed = &model.input.feed;
    let stop = feed.batches.iter().find(|batch| batch.end == step);
    let (mut low, mut high) = (model.input.simple_bound.at(step), model.packing.run.bins_at(step));
    let mut best = with_packing.then(|| (Same::of(&model.packing), step));
    if let Some(stop) = stop {
        (low, high) = (if stop.proved { stop.optimum } else { low }, high.min(stop.optimum));
    }
    if let Some(plan) = use_adversary_plan(model, step, with_packing).filter(|plan| plan.run.bins_at(step) <= high) {
        (high, best) = (plan.run.bins_at(step), Some((Same(plan), step)));
    }

    let is_settled = stop.is_some_and(|stop| stop.proved);
    let is_wanted = !is_settled && (with_packing || step <= MOST_ITEMS_UNASKED);
    let shared = model.clone();
    let job = use_job((Same::of(&model.input), step, is_wanted, with_packing), |(input, ..), reporter| async move {
        let (space, items) = (shared.resolved.space.clone(), is_wanted.then(|| Rc::new(input.feed.items.first(step)))?);
        let search =
            |time| tasks::FindOptimum { space: space.clone(), items: Rc::clone(&items), time, with_plan: with_packing };
        let quick = match step {
            0..=FEW_ITEMS => Some(optimum::at_once(&space, &items)),
            ..=MOST_ITEMS_AT_ONCE if with_packing => {
                worker::run(search(Duration::ZERO), &Progress::default()).await.ok()
            }
            _ => None,
        };
        if let Some(quick) = quick {
            let quick = Finding::of(&shared, step, quick, with_packing).await.ok()?;
            if quick.low == quick.high {
                return Some(quick);
            }
            reporter.show(Some(quick));
        }
        sleep(SETTLING_TIME).await;
        let found = worker::run(search(SEARCH_TIME), &Progress::default()).await.ok()?;
        Finding::of(&shared, step, found, with_packing).await.ok()
    });

    let is_searching = job.result().is_none();
    match job.so_far.as_deref() {
        Some(Some(finding)) => {
            low = low.max(finding.low);
            // On a tie an adversary's packing stays, since it shows the idea. A packer's own gives way to the plainer.
            if finding.high < high || (finding.high == high && !model.has_adversary()) {
                high = finding.high;
                best = finding.packing.as_ref().map(|packing| (Same::of(packing), finding.step));
            }
        }
        // Until the search ends, the packer's own bins would pass for the best.
        _ if is_searching => best = best.filter(|(packing, _)| !Rc::ptr_eq(&packing.0, &model.packing)),
        _ => {}
    }
    let best = best.filter(|(packing, step)| packing.run.bins_at(*step) == high);
    let packing = use_stand_in(model, step, best, is_searching && with_packing);
    Hindsight { low, high, packing, is_searching: is_searching && low < high }
}
