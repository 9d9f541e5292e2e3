//! Packing with a forecast (Angelopoulos, Kamali and Shadkami).
//!
//! The forecast's items are packed in advance, and real items take their spots in copies of that plan. With a trust of 1
//! this is the authors' ProfilePacking, with less their Hybrid, and with 0 it is First Fit.

mod forecast;
mod picture;
mod plan;

use std::collections::BTreeMap;
use std::rc::Rc;

use forecast::Forecast;
use plan::Plan;

use super::recall::{Rewind, Tally};
use super::whole::{in_units, placed_size, whole_capacity};
use super::working;
use crate::model::{BinId, Bins, Reason, Result, Run, Site, Size, Space, Step};
use crate::number::Num;
use crate::packers::beats::{Lines, Script};
use crate::packers::tries::{share_filled, tell_try};
use crate::packers::words::{lines, size_and_bin};
use crate::packers::{Beat, Explanation, Fit, Greedy, Guide, Packer, Working};

/// A bin with more spots than this does not show them.
const MOST_SPOTS: u32 = 60;

/// The lines of the pseudocode.
const SEARCH: usize = 1;
const TAKE: usize = 2;
const TRUST: usize = 3;
const OPEN: usize = 5;
const FIRST_FIT: usize = 7;

/// How many items of one size have come, and how many of those are in bins of the plan.
#[derive(Clone, Copy, Default)]
struct Counts {
    all: u32,
    planned: u32,
}

/// Those counts for each size.
#[derive(Clone, Default)]
struct Seen(BTreeMap<u32, Counts>);

fn is_planned(reason: Reason) -> bool {
    matches!(reason, Reason::FreeSpot | Reason::NoSpot)
}

impl Seen {
    fn of(&self, size: u32) -> Counts {
        self.0.get(&size).copied().unwrap_or_default()
    }

    fn note(&mut self, size: u32, reason: Reason) {
        let counts = self.0.entry(size).or_default();
        counts.all += 1;
        counts.planned += u32::from(is_planned(reason));
    }
}

impl Tally for Seen {
    fn add(&mut self, run: &Run, item: usize) {
        self.note(placed_size(run, item), run.step(item).reason);
    }

    fn remove(&mut self, run: &Run, item: usize) {
        let size = placed_size(run, item);
        match self.of(size) {
            Counts { all: 1, .. } => self.0.remove(&size),
            Counts { all, planned } => self
                .0
                .insert(size, Counts { all: all - 1, planned: planned - u32::from(is_planned(run.step(item).reason)) }),
        };
    }
}

#[derive(Clone)]
pub struct Profile {
    capacity: u32,
    forecast: Rc<Forecast>,
    trust: Num,
    plan: Plan,
    /// For each bin, the bin of the plan that it copies.
    originals: Vec<Option<u32>>,
    /// Packs the bins that copy none.
    first_fit: Greedy,
    seen: Seen,
    seen_earlier: Rewind<Seen>,
}

impl Profile {
    /// The plan is made for `m` items.
    pub fn new(space: &Space, forecast: &str, m: u64, trust: Num) -> Result<Self> {
        let capacity = whole_capacity(space)?;
        let forecast = Forecast::read(forecast, capacity).map_err(|error| error.at("parameter forecast"))?;
        let plan = Plan::new(&forecast, m, capacity);
        let (forecast, first_fit, (originals, seen, seen_earlier)) =
            (Rc::new(forecast), Greedy::new(Fit::First), Default::default());
        Ok(Self { capacity, forecast, trust, plan, originals, first_fit, seen, seen_earlier })
    }

    /// How many items a forecast lists, if it can be read.
    pub fn length_of(space: &Space, forecast: &str) -> Option<u64> {
        Some(Forecast::read(forecast, whole_capacity(space).ok()?).ok()?.total)
    }

    /// Puts the item into a bin of the plan, if the rule has it go there.
    fn follow_plan(&mut self, size: u32, bins: &mut Bins) -> Option<Step> {
        if let Some(bin) = self.plan.take_spot(size) {
            return Some(Step::new(bin, Site::Stacked, Reason::FreeSpot));
        }
        let Counts { all, planned } = self.seen.of(size);
        let is_trusted = Num::int(planned.into()) < &self.trust * i64::from(all + 1);
        let original = self.plan.first_spare(size).filter(|_| is_trusted)?;
        self.plan.open(original, bins.open());
        self.originals.push(Some(original as u32));
        self.plan.take_spot(size).map(|bin| Step::new(bin, Site::Stacked, Reason::NoSpot))
    }

    fn original(&self, bin: BinId) -> Option<usize> {
        self.originals[bin as usize].map(|original| original as usize)
    }

    /// Why an item that found no free spot may open a bin of the plan, or may not.
    fn trust_in_words(&self, run: &Run, item: usize) -> String {
        let size = placed_size(run, item);
        if !self.plan.has_size(size) {
            return "The forecast does not have that size.".into();
        }
        if self.trust == Num::ONE {
            return "The plan has that size, and is fully trusted.".into();
        }
        let Counts { all, planned } = self.seen_earlier.at(run, item).of(size);
        let verdict = if is_planned(run.step(item).reason) { "is below" } else { "is not below" };
        format!(
            "The plan holds {planned} of the {} of that size so far, which {verdict} λ = {}.",
            all + 1,
            self.trust.brief()
        )
    }
}

impl Packer for Profile {
    fn place(&mut self, size: &Size, bins: &mut Bins) -> Result<Step> {
        let whole = in_units(size, self.capacity)?;
        let step = self.follow_plan(whole, bins).unwrap_or_else(|| self.first_fit.put(&size.width, bins));
        self.originals.resize(bins.bin_count(), None);
        self.seen.note(whole, step.reason);
        Ok(step)
    }

    fn explain(&self, run: &Run, item: usize) -> Explanation {
        let (size, bin) = size_and_bin(run, item);
        let (outcome, line) = match run.step(item).reason {
            Reason::FreeSpot => {
                return Explanation {
                    text: format!("{size} takes the spot that the plan has kept for it in bin {bin}."),
                    line: TAKE,
                };
            }
            Reason::NoSpot => (format!("So bin {bin} opens, as a copy of a bin of the plan."), OPEN),
            Reason::Fits => (format!("So First Fit puts it outside the plan, in bin {bin}."), FIRST_FIT),
            _ => (format!("So First Fit opens bin {bin} for it, outside the plan."), FIRST_FIT),
        };
        Explanation { text: format!("{size} finds no free spot. {} {outcome}", self.trust_in_words(run, item)), line }
    }

    fn beats(&self, run: &Run, item: usize) -> Vec<Beat> {
        let (mut script, step) = (Script::new(run, item), run.step(item));
        let size = script.size.clone();
        if step.reason == Reason::FreeSpot {
            tell_try(&mut script, step.bin, SEARCH, || format!("and is the oldest with a free spot for {size}"));
            return script.finish(Lines::all(TAKE));
        }
        script.look(SEARCH, format!("No bin has a free spot for exactly {size}."));
        script.look(TRUST, self.trust_in_words(run, item));
        if step.reason == Reason::NoSpot {
            return script.finish(Lines::all(OPEN));
        }
        script.look(FIRST_FIT, "It goes by First Fit, among the bins outside the plan.");
        self.first_fit.tell_tries(&mut script, FIRST_FIT);
        script.finish(Lines::all(FIRST_FIT))
    }

    fn pseudocode(&self) -> Vec<String> {
        lines(&[&[
            "plan: pack m items as forecast",
            "if a spot of the item's size is free:",
            "  take the oldest",
            "else if the plan has that size, and",
            "    holds under λ of such items:",
            "  open the plan's next bin for it",
            "else:",
            "  use First Fit, outside the plan",
        ]])
    }

    fn signs(&self, run: &Run, bin: BinId, item: usize, has_landed: bool) -> Vec<Guide> {
        let Some(original) = self.original(bin) else { return Vec::new() };
        let (step, mut signs) = (item + usize::from(has_landed), vec![Guide::Lit]);
        if self.plan.spots(original).map(|(_, count)| count).sum::<u32>() > MOST_SPOTS {
            return signs;
        }
        let held: Vec<u32> =
            run.items_in(bin).take_while(|&held| held < step).map(|held| placed_size(run, held)).collect();
        let mut level = share_filled(run, bin, step);
        for (size, count) in self.plan.spots(original) {
            let share = Num::ratio(size.into(), self.capacity.into());
            for _ in held.iter().filter(|&&held| held == size).count()..count as usize {
                signs.push(Guide::Spot { from: level.clone(), size: share.clone() });
                level += &share;
            }
        }
        signs
    }

    fn key_to_signs(&self) -> Vec<(Guide, &'static str)> {
        vec![
            (Guide::Lit, "a bin of the plan"),
            (Guide::Spot { from: Num::ZERO, size: Num::ZERO }, "reserved by the plan"),
        ]
    }

    fn working(&self, run: &Run, item: Option<usize>, _has_landed: bool) -> Option<Working> {
        let items_seen = item.map_or(0, |item| item + 1);
        let newest = item.map(|item| placed_size(run, item));
        Some(Working::Practical(working::Working::Forecast(working::Forecast {
            capacity: self.capacity,
            plan: picture::kinds(&self.plan, item.and_then(|item| self.original(run.step(item).bin))),
            plan_bins: self.plan.len(),
            shares: picture::shares(&self.forecast, &self.seen_earlier.at(run, items_seen), newest),
            items_seen,
        })))
    }
}
