//! What one of the packers in practice has in mind at a step, as plain data for a picture. Lengths are in the capacity's units.

use std::ops::Range;

use crate::model::BinId;

/// No picture has room for more columns than this, so a longer row is cut to those round the chosen one.
pub const MOST_COLUMNS: usize = 24;

#[derive(Clone, Debug, PartialEq)]
pub enum Working {
    Squares(Squares),
    /// Candidates on a step function of the room that they would have left.
    Steps(Scored),
    /// Candidates in a row, each scored against the one before.
    Row(Scored),
    Forecast(Forecast),
    Sorted(Sorted),
}

/// At most `most` of `count` places, with `chosen` as near to their middle as it can be.
pub fn around(chosen: usize, count: usize, most: usize) -> Range<usize> {
    let start = chosen.saturating_sub(most / 2).min(count.saturating_sub(most));
    start..count.min(start + most)
}

/// How many bins had each load when an item came.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Squares {
    /// The item as it was written; empty before the first.
    pub size: String,
    /// By rising load. The first stands for a new bin.
    pub loads: Vec<Load>,
    /// How many loads there are, besides that of a new bin.
    pub load_count: usize,
    pub sum: u64,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Load {
    pub name: String,
    pub bins: u64,
    /// What the sum would gain if the item joined such a bin. `None` if it does not fit.
    pub change: Option<i64>,
    pub is_chosen: bool,
}

/// The places that were scored for an item.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Scored {
    /// 0 before the first item.
    pub size: u32,
    pub capacity: u32,
    pub candidates: Vec<Candidate>,
    /// How many there were, with those that are left out here.
    pub count: usize,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Candidate {
    /// `None` for an empty bin.
    pub bin: Option<BinId>,
    pub room: u32,
    pub score: f64,
    pub is_chosen: bool,
}

impl Candidate {
    /// The score to about three digits.
    pub fn brief_score(&self) -> String {
        let text = match self.score.abs() {
            1e5.. => format!("{:.0e}", self.score),
            100.0.. => format!("{:.0}", self.score),
            10.0.. => ((self.score * 10.0).round() / 10.0).to_string(),
            _ => ((self.score * 100.0).round() / 100.0 + 0.0).to_string(),
        };
        text.replace('-', "−")
    }
}

/// A plan, and its forecast beside what has come.
#[derive(Clone, Debug, PartialEq)]
pub struct Forecast {
    pub capacity: u32,
    pub plan: Vec<PlanKind>,
    /// How many bins the plan has, with those that are left out here.
    pub plan_bins: usize,
    /// By rising size.
    pub shares: Vec<Share>,
    pub items_seen: usize,
}

/// Bins of the plan that have the same spots.
#[derive(Clone, Debug, PartialEq)]
pub struct PlanKind {
    /// Each size of spot, from the largest, with its number.
    pub spots: Vec<(u32, u32)>,
    pub copies: usize,
    /// Whether the newest item went into such a bin.
    pub is_chosen: bool,
}

/// The share of all items that have sizes in one range.
#[derive(Clone, Debug, PartialEq)]
pub struct Share {
    /// The range's largest size.
    pub up_to: u32,
    pub forecast: f64,
    pub seen: f64,
    pub has_newest: bool,
}

/// A stretch of all the items, by falling size.
#[derive(Clone, Debug, PartialEq)]
pub struct Sorted {
    pub items: Vec<SortedItem>,
    /// How many items there are in all.
    pub count: usize,
}

#[derive(Clone, Debug, PartialEq)]
pub struct SortedItem {
    pub name: String,
    /// Its size as a share of the bin.
    pub share: f64,
    pub bin: BinId,
    pub has_come: bool,
    pub is_newest: bool,
}
