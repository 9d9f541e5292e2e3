//! Seeded random items, with short decimal sizes in the capacity's units.

use rand::{RngExt, SeedableRng};
use rand_distr::{Distribution, Weibull};
use rand_pcg::Pcg32;

use super::{Feed, Generator};
use crate::model::{Error, Item, Problem, Result, Space};
use crate::number::Num;

/// A range is cut into at least this many steps, unless its sizes are whole numbers.
const LEAST_STEPS: i64 = 200;

/// A size has no more significant digits than this, so that it counts its steps in a machine integer.
const MOST_DIGITS: i32 = 15;

/// How the length of a side is drawn.
pub enum Law {
    Uniform { min: Num, max: Num },
    Weibull { shape: Num, scale: Num },
}

fn power_of_ten(exponent: i32) -> Num {
    let power = Num::int(10).pow(exponent.unsigned_abs());
    if exponent < 0 { power.recip() } else { power }
}

/// The exponent of the greatest power of ten that is not above a positive number.
fn magnitude(value: &Num) -> i32 {
    let guess = value.to_f64().log10().round() as i32;
    guess - i32::from(power_of_ten(guess) > *value)
}

fn is_whole(value: &Num) -> bool {
    value.to_integer().is_some()
}

/// The longest that an item may be along an axis.
fn limit(space: &Space, axis: usize) -> Num {
    match space.problem {
        Problem::Rectangles => [&space.capacity.width, &space.capacity.height][axis].clone(),
        Problem::Triangles => space.largest(),
        _ => space.largest().min(space.capacity.height.clone()),
    }
}

/// A share of the bin's shorter side, as a default: a whole number where the bin is measured in those.
pub fn share_of_bin(space: &Space, percent: i64) -> Num {
    let side = (&space.capacity.width).min(&space.capacity.height);
    let size = side * Num::decimal(percent, 2);
    if is_whole(side) && *side >= Num::int(10) { Num::int(size.ceil()) } else { size }
}

/// The sizes that one side can take: the multiples `first..=last` of `unit`.
struct Ladder {
    unit: Num,
    first: i64,
    last: i64,
}

impl Ladder {
    /// `spread` is the width of the range in which most sizes fall.
    fn new(min: &Num, max: &Num, spread: &Num, whole: bool) -> Self {
        if spread.is_positive() {
            let wanted = if whole { 0 } else { magnitude(&(spread / LEAST_STEPS)) };
            let unit = power_of_ten(wanted.max(magnitude(max) - MOST_DIGITS));
            let (first, last) = ((min / &unit).ceil().max(1), (max / &unit).floor());
            if first <= last {
                return Self { unit, first, last };
            }
        }
        Self { unit: max.clone(), first: 1, last: 1 }
    }
}

type Draw = Box<dyn Fn(&mut Pcg32) -> Num>;

impl Law {
    fn along(&self, space: &Space, axis: usize) -> Result<Draw> {
        let refuse = |name: &str, cause: String| Err(Error::new(cause).at(format!("parameter {name}")));
        let (limit, capacity) = (limit(space, axis), &space.capacity);
        let whole = [&capacity.width, &capacity.height].iter().all(|side| **side > Num::ONE && is_whole(side));
        match self {
            Self::Uniform { max, .. } if !max.is_positive() => refuse("max", "it must be above 0".into()),
            Self::Uniform { min, max } if min > max => refuse("min", format!("{min} is above max, which is {max}")),
            Self::Uniform { min, .. } if *min > limit => {
                refuse("min", format!("{min} is too large: the bin's shorter side is {limit}"))
            }
            Self::Uniform { min, max } => {
                let top = max.min(&limit);
                let ladder = Ladder::new(min, top, &(top - min), whole && is_whole(min) && is_whole(max));
                Ok(Box::new(move |rng| &ladder.unit * rng.random_range(ladder.first..=ladder.last)))
            }
            Self::Weibull { shape, scale } => {
                let ladder = Ladder::new(&Num::ZERO, &limit, scale, whole && is_whole(scale));
                let Ok(law) = Weibull::new((scale / &ladder.unit).to_f64(), shape.to_f64()) else {
                    return refuse("scale", "it must be above 0".into());
                };
                // Rounding to the ladder also hides the last bit, in which platforms' logarithms may differ.
                let rung = move |rng: &mut Pcg32| law.sample(rng).round() as i64;
                Ok(Box::new(move |rng| &ladder.unit * rung(rng).clamp(ladder.first, ladder.last)))
            }
        }
    }

    /// The same seed gives the same items, and a longer run begins with the shorter one.
    ///
    /// Links rely on that for good. Tests pin the items, so an upgrade of `rand` that changes them cannot pass.
    pub fn generator(&self, space: &Space, count: usize, seed: u64) -> Result<Generator> {
        let width = self.along(space, 0)?;
        let height = (space.problem == Problem::Rectangles).then(|| self.along(space, 1)).transpose()?;
        let mut rng = Pcg32::seed_from_u64(seed);
        let draw = move |_| Item { size: width(&mut rng), height: height.as_ref().map(|height| height(&mut rng)) };
        Ok(Generator::new(Feed::default(), count, draw))
    }
}
