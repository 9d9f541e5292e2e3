//! Bounds from dual feasible functions.
//!
//! A function is dual feasible if lengths that fit in a row still do once it is applied to each. Fekete and Schepers
//! showed that boxes that fit a bin then still do, with any such function along each axis. So the volume after the
//! change is a bound too, and it is a better one if the functions enlarge the awkward items.

use super::shapes::Boxes;

/// A whole side or a whole bin, in the fixed point numbers used here. They are always rounded down, so a bound stays
/// true.
pub const WHOLE: u64 = 1 << 31;

/// About how many products the bound may work out. The more different boxes there are, the fewer functions it tries.
const MOST_PRODUCTS: usize = 20_000_000;

/// About how many values of functions are worked out along one axis. Each costs a division.
const MOST_VALUES: usize = 4_000_000;

#[derive(Clone, Copy)]
enum Function {
    Identity,
    /// Fekete and Schepers's u⁽ᵏ⁾, for which a length above 1/(k+1) counts as 1/k.
    Staircase(i64),
    /// A length below this one counts as nothing, and one that leaves no room for it counts as the whole side.
    Threshold(i64),
    /// Carlier, Clautiaux and Moukrim's: a length counts by how many copies of this one it displaces.
    Displacement(i64),
}

impl Function {
    /// The share of the side that a length counts as.
    fn apply(self, length: i64, capacity: i64) -> u64 {
        let share = |part: i64, whole: i64| (part as u128 * u128::from(WHOLE) / whole as u128) as u64;
        match self {
            Self::Staircase(k) if (k + 1) * length % capacity != 0 => share((k + 1) * length / capacity, k),
            Self::Threshold(least) if length < least => 0,
            Self::Threshold(least) if length > capacity - least => WHOLE,
            Self::Displacement(unit) if 2 * length < capacity => share(length / unit, capacity / unit),
            Self::Displacement(unit) if 2 * length > capacity => {
                share(capacity / unit - (capacity - length) / unit, capacity / unit)
            }
            _ => share(length, capacity),
        }
    }
}

/// What the boxes' widths or heights count as, under each of about `most` functions.
fn rescaled(boxes: &Boxes, side: usize, most: usize) -> Vec<Vec<u64>> {
    let capacity = boxes.capacity[side];
    let staircases = (most / 3).clamp(2, 20);
    let mut functions = vec![Function::Identity];
    functions.extend((1..=staircases as i64).map(Function::Staircase));

    // The thresholds that matter are the small lengths, and the least that does not fit beside each large one.
    let pairs_wanted = most.saturating_sub(functions.len()) / 2;
    if pairs_wanted > 0 {
        let threshold = |length: i64| if 2 * length > capacity { capacity - length + 1 } else { length };
        let mut thresholds: Vec<i64> = boxes.sides.iter().map(|sides| threshold(sides[side])).collect();
        thresholds.retain(|&least| least > 0 && 2 * least <= capacity);
        thresholds.sort_unstable();
        thresholds.dedup();
        for &least in thresholds.iter().rev().step_by(thresholds.len().div_ceil(pairs_wanted).max(1)) {
            functions.extend([Function::Threshold(least), Function::Displacement(least)]);
        }
    }
    let values = |function: Function| boxes.sides.iter().map(|sides| function.apply(sides[side], capacity)).collect();
    functions.into_iter().map(values).collect()
}

/// The volume of a box whose sides are shares of [`WHOLE`].
pub fn volume(dims: usize, width: u64, height: u64) -> u64 {
    (1..dims).fold(height, |volume, _| volume * width / WHOLE)
}

/// Calls `visit` with the boxes' volumes under each choice of functions, of which there are about `most`.
pub fn for_each_weighting(boxes: &Boxes, most: usize, mut visit: impl FnMut(&[u64])) {
    let most_functions = MOST_VALUES / boxes.len();
    let mut volumes = Vec::new();
    let mut weigh = |widths: &[u64], heights: &[u64]| {
        volumes.clear();
        volumes.extend(widths.iter().zip(heights).map(|(&width, &height)| volume(boxes.dims, width, height)));
        visit(&volumes);
    };
    if boxes.are_cubes() {
        // By Hölder's inequality, a mixture of functions gives cubes no more volume than the best of them alone.
        rescaled(boxes, 0, most.min(most_functions)).iter().for_each(|sides| weigh(sides, sides));
        return;
    }
    let [widths, heights] = [0, 1].map(|side| rescaled(boxes, side, most.isqrt().min(most_functions)));
    for widths in &widths {
        heights.iter().for_each(|heights| weigh(widths, heights));
    }
}

/// A number of bins that the boxes need.
pub fn bound(boxes: &Boxes) -> usize {
    let mut sorted = boxes.sides.clone();
    sorted.sort_unstable();
    let groups = sorted.chunk_by(|a, b| a == b);
    let (sides, counts): (Vec<_>, Vec<u64>) = groups.map(|group| (group[0], group.len() as u64)).unzip();
    let different = Boxes { sides, ..*boxes };

    let mut most_volume = 0;
    for_each_weighting(&different, MOST_PRODUCTS / different.len(), |volumes| {
        most_volume = most_volume.max(volumes.iter().zip(&counts).map(|(volume, count)| volume * count).sum());
    });
    most_volume.div_ceil(WHOLE) as usize
}
