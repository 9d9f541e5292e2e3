//! Chooses one spot for each label, so that no label lies on another or on another's leader, and no leaders cross.
//!
//! The labels negotiate, as wires do in the router PathFinder. Each in turn takes its cheapest spot, and pays a toll for
//! every label that it clashes with there. The toll between two labels rises for as long as they clash.

use crate::figure::Xy;
use crate::figure::drawing::overlap;

const FIRST_TOLL: f64 = 8.0;
const TOLL_GROWTH: f64 = 1.5;
/// The least room between two labels.
const SPACING: f64 = 3.0;

/// Where a label could lie.
#[derive(Clone, Copy)]
pub struct Spot {
    /// The corners of its box.
    pub place: [Xy; 2],
    /// The thin line from its point to the box.
    pub leader: Option<[Xy; 2]>,
    /// Whether the label has its second line there.
    pub is_full: bool,
    pub cost: f64,
}

pub fn meet(a: [Xy; 2], b: [Xy; 2]) -> bool {
    let [low, high] = overlap(a, b);
    low[0] < high[0] && low[1] < high[1]
}

/// Whether a segment passes through a box, by Liang and Barsky's clipping.
pub fn pierces([from, to]: [Xy; 2], [low, high]: [Xy; 2]) -> bool {
    let (mut enter, mut leave) = (0.0f64, 1.0f64);
    for axis in 0..2 {
        let step = to[axis] - from[axis];
        let (near, far) = ((low[axis] - from[axis]) / step, (high[axis] - from[axis]) / step);
        (enter, leave) = (enter.max(near.min(far)), leave.min(near.max(far)));
    }
    enter < leave
}

fn cross(a: [Xy; 2], b: [Xy; 2]) -> bool {
    let side =
        |[from, to]: [Xy; 2], at: Xy| (to[0] - from[0]) * (at[1] - from[1]) - (to[1] - from[1]) * (at[0] - from[0]);
    side(a, b[0]) * side(a, b[1]) < 0.0 && side(b, a[0]) * side(b, a[1]) < 0.0
}

impl Spot {
    fn clashes_with(&self, other: &Self) -> bool {
        let spaced =
            |[low, high]: [Xy; 2]| [[low[0] - SPACING, low[1] - SPACING], [high[0] + SPACING, high[1] + SPACING]];
        let runs_over = |a: &Self, b: &Self| a.leader.is_some_and(|leader| pierces(leader, spaced(b.place)));
        meet(spaced(self.place), other.place)
            || runs_over(self, other)
            || runs_over(other, self)
            || self.leader.zip(other.leader).is_some_and(|(own, theirs)| cross(own, theirs))
    }
}

/// The spots that one label could take, and the cost of leaving it out.
pub struct Options {
    pub spots: Vec<Spot>,
    pub cost_of_none: f64,
}

/// The spot that costs a label least, with the tolls for the spots that the others have `taken`.
fn cheapest(options: &Options, taken: &[Option<Spot>], tolls: &[f64]) -> Option<Spot> {
    let (mut best, mut least) = (None, options.cost_of_none);
    for spot in &options.spots {
        if spot.cost >= least {
            break;
        }
        let mut price = spot.cost;
        for (other, toll) in taken.iter().zip(tolls) {
            if price < least && other.as_ref().is_some_and(|other| spot.clashes_with(other)) {
                price += toll;
            }
        }
        if price < least {
            (best, least) = (Some(*spot), price);
        }
    }
    best
}

/// Takes one of each label's spots, or none. That always ends, since in time any clash costs more than a label left out.
pub fn choose(mut labels: Vec<Options>) -> Vec<Option<Spot>> {
    labels.iter_mut().for_each(|options| options.spots.sort_by(|a, b| a.cost.total_cmp(&b.cost)));
    let count = labels.len();
    let (mut taken, mut tolls) = (vec![None; count], vec![vec![FIRST_TOLL; count]; count]);
    loop {
        for (label, options) in labels.iter().enumerate() {
            taken[label] = None;
            taken[label] = cheapest(options, &taken, &tolls[label]);
        }
        let pairs = (0..count).flat_map(|label| (0..label).map(move |other| (label, other)));
        let clash =
            |&(label, other): &(usize, usize)| taken[label].zip(taken[other]).is_some_and(|(a, b)| a.clashes_with(&b));
        let clashes: Vec<_> = pairs.filter(clash).collect();
        if clashes.is_empty() {
            return taken;
        }
        for (label, other) in clashes {
            tolls[label][other] *= TOLL_GROWTH;
            tolls[other][label] *= TOLL_GROWTH;
        }
    }
}
