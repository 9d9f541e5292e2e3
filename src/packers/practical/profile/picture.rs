//! The plan and the forecast as data for a picture.

use std::collections::{BTreeMap, BTreeSet};

use super::Seen;
use super::forecast::Forecast;
use super::plan::Plan;
use crate::packers::practical::working::{MOST_COLUMNS, PlanKind, Share, around};

/// With more sizes than this, neighbours share a bar.
const MOST_BARS: usize = 20;

/// The kinds of bin round the chosen one. First Fit Decreasing makes equal bins one after another.
pub fn kinds(plan: &Plan, chosen: Option<usize>) -> Vec<PlanKind> {
    let plan_bins: Vec<usize> = (0..plan.len()).collect();
    let kinds: Vec<&[usize]> = plan_bins.chunk_by(|&a, &b| plan.spots(a).eq(plan.spots(b))).collect();
    let is_chosen = |equal: &[usize]| chosen.is_some_and(|chosen| equal.contains(&chosen));
    let shown = around(kinds.iter().position(|equal| is_chosen(equal)).unwrap_or(0), kinds.len(), MOST_COLUMNS);
    let kind = |equal: &&[usize]| PlanKind {
        spots: plan.spots(equal[0]).collect(),
        copies: equal.len(),
        is_chosen: is_chosen(equal),
    };
    kinds[shown].iter().map(kind).collect()
}

/// The share of each size in the forecast, and among the items so far.
pub fn shares(forecast: &Forecast, seen: &Seen, newest: Option<u32>) -> Vec<Share> {
    let some_sizes: BTreeSet<u32> = forecast.counts.keys().chain(seen.0.keys().take(MOST_BARS + 1)).copied().collect();
    let largest = some_sizes.last().max(seen.0.keys().next_back()).copied().unwrap_or(1);
    let width = if some_sizes.len() > MOST_BARS { largest.div_ceil(MOST_BARS as u32) } else { 1 };
    let mut bars: BTreeMap<u32, [u64; 2]> = BTreeMap::new();
    for (size, count) in &forecast.counts {
        bars.entry(size.next_multiple_of(width)).or_default()[0] += count;
    }
    for (size, counts) in &seen.0 {
        bars.entry(size.next_multiple_of(width)).or_default()[1] += u64::from(counts.all);
    }
    let items = bars.values().map(|[_, seen]| seen).sum::<u64>().max(1);
    let share = |(up_to, [expected, seen]): (u32, [u64; 2])| Share {
        up_to,
        forecast: expected as f64 / forecast.total as f64,
        seen: seen as f64 / items as f64,
        has_newest: newest.is_some_and(|size| size.next_multiple_of(width) == up_to),
    };
    bars.into_iter().map(share).collect()
}
