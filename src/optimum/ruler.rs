//! Exact lengths as machine integers.
//!
//! A ruler cuts the bin's side into equal *steps*, and each step into *ticks*. The length a + bε is a whole number of
//! steps for a, and of ticks for b. A step has more ticks than all the items' ε together, so sums of the integers
//! compare just as sums of the lengths do.
//!
//! If the denominators have no common multiple that fits, some lengths fall between two marks. So each is measured
//! twice. What is impossible for the lengths rounded down is impossible, and what fits when they are rounded up fits.

use std::collections::BTreeSet;

use num_integer::Integer;

use crate::number::Num;

/// The most ticks in the bin's side. It leaves room to add up a hundred lengths.
const MOST_TICKS: i64 = 1 << 56;

/// The most ticks that the ε of all the items may come to.
const MOST_EPSILON_TICKS: i64 = 1 << 32;

/// The ticks in one ε, if some item has a fraction of an ε. The usual denominators divide it.
const TICKS_IN_A_SPLIT_EPSILON: i64 = 25_200;

/// Denominators are put in lowest terms, which is slow, only in a list up to this long.
const MOST_LENGTHS_REDUCED: usize = 10_000;

/// Only so many of the smallest denominators are candidates for the common one.
const MOST_DENOMINATORS: usize = 1000;

/// A float's error as a share of its value, after a conversion and a product, with room to spare.
const FLOAT_ERROR: f64 = 1e-15;

pub struct Ruler {
    /// The bin's side, in ticks.
    pub capacity: i64,
    /// Each length in ticks, rounded down.
    pub down: Vec<i64>,
    /// Each length in ticks, rounded up.
    pub up: Vec<i64>,
    steps: i64,
    ticks_per_step: i64,
    /// One tick as a share of the bin's side: a multiple of ε.
    tick: Num,
}

impl Ruler {
    /// Measures lengths that are positive and at most `side`.
    pub fn measure(lengths: &[&Num], side: &Num) -> Self {
        let all_whole = lengths.iter().all(|length| whole_epsilons(length).is_some());
        let ticks_per_epsilon = if all_whole { 1 } else { TICKS_IN_A_SPLIT_EPSILON };
        let most_each = MOST_EPSILON_TICKS / lengths.len().max(1) as i64;
        let epsilons: Vec<[i64; 2]> = lengths.iter().map(|length| epsilon_ticks(length, ticks_per_epsilon)).collect();
        let ticks_needed = |&[down, up]: &[i64; 2]| down.saturating_abs().max(up.saturating_abs()).clamp(1, most_each);
        let ticks_per_step = 2 * epsilons.iter().map(ticks_needed).sum::<i64>() + 1;
        let steps = common_denominator(lengths, side, MOST_TICKS / ticks_per_step);

        let measure_one = |(length, &[ticks_down, ticks_up]): (&&Num, &[i64; 2])| {
            let [steps_down, steps_up] = in_steps(&(length.real() / side), steps);
            let (mark_below, mark_above) = (steps_down * ticks_per_step, steps_up * ticks_per_step);
            if steps_down < steps_up {
                // It exceeds the mark below by a real amount, and so by more than a tick.
                (mark_below + 1, mark_above)
            } else if ticks_up > most_each {
                (mark_below + 1, mark_above + ticks_per_step)
            } else if ticks_down < -most_each {
                (mark_below - ticks_per_step + 1, mark_above)
            } else {
                (mark_below + ticks_down, mark_above + ticks_up)
            }
        };
        let (down, up) = lengths.iter().zip(&epsilons).map(measure_one).unzip();
        let tick = (Num::EPSILON / ticks_per_epsilon / side).reduced();
        Self { capacity: steps * ticks_per_step, down, up, steps, ticks_per_step, tick }
    }

    /// Whether no length had to be rounded.
    pub fn is_exact(&self) -> bool {
        self.down == self.up
    }

    /// The share of the bin's side that a sum of different items' lengths stands for.
    pub fn share(&self, ticks: i64) -> Num {
        let nearest_step = (ticks + self.ticks_per_step / 2) / self.ticks_per_step;
        let real = Num::int(nearest_step) / self.steps;
        match ticks - nearest_step * self.ticks_per_step {
            0 => real,
            rest => real + &self.tick * rest,
        }
    }
}

/// The b of a + bε, if it is a whole number of moderate size.
fn whole_epsilons(length: &Num) -> Option<i64> {
    if !length.has_epsilon() {
        return Some(0);
    }
    let guess = length.epsilons_f64().round() as i32;
    (length.real() + Num::EPSILON * i64::from(guess) == *length).then_some(i64::from(guess))
}

/// The ε of a length in ticks, rounded down and up.
fn epsilon_ticks(length: &Num, ticks_per_epsilon: i64) -> [i64; 2] {
    if let Some(whole) = whole_epsilons(length) {
        return [whole * ticks_per_epsilon; 2];
    }
    let ticks = length.epsilons() * ticks_per_epsilon;
    [ticks.floor(), ticks.ceil()]
}

/// A number of steps up to `most` that measures every length exactly, or else as many of the simplest as it can.
fn common_denominator(lengths: &[&Num], side: &Num, most: i64) -> i64 {
    let mut denominators = BTreeSet::new();
    let mut is_common = true;
    for length in lengths {
        let share = length.real() / side;
        let share = if lengths.len() <= MOST_LENGTHS_REDUCED { share.reduced() } else { share };
        let denominator = share.denominator().floor();
        if denominators.len() < MOST_DENOMINATORS {
            denominators.insert(denominator);
            continue;
        }
        is_common = false;
        if denominators.last().is_some_and(|&largest| denominator < largest) && denominators.insert(denominator) {
            denominators.pop_last();
        }
    }
    let mut steps: i64 = 1;
    for denominator in denominators {
        match (steps / steps.gcd(&denominator)).checked_mul(denominator) {
            Some(multiple) if multiple <= most => steps = multiple,
            _ => is_common = false,
        }
    }
    // Where lengths must be rounded, finer steps round them less.
    for factor in [10, 2] {
        while !is_common && steps * factor <= most {
            steps *= factor;
        }
    }
    steps
}

/// `share` times `steps`, rounded down and up. The share has no ε, and is from 0 to 2.
///
/// The exact product would often overflow into slow arithmetic, so a float is used where its error cannot matter.
pub fn in_steps(share: &Num, steps: i64) -> [i64; 2] {
    let denominator = share.denominator().floor();
    if steps % denominator == 0 && denominator as f64 * FLOAT_ERROR < 0.25 {
        let numerator = (share.to_f64() * denominator as f64).round() as i64;
        return [numerator * (steps / denominator); 2];
    }
    let estimate = share.to_f64() * steps as f64;
    let (least, most) = (estimate * (1.0 - FLOAT_ERROR), estimate * (1.0 + FLOAT_ERROR));
    if most < least.ceil() {
        return [estimate as i64, estimate as i64 + 1];
    }
    let exact = share * steps;
    [exact.floor(), exact.ceil()]
}
