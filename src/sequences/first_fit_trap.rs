//! The inputs on which First Fit and Best Fit need 17 bins for every 10 of the optimum.
//!
//! Sizes near 1/6 come first, then sizes near 1/3, then sizes just over 1/2. The first two kinds come in an order that
//! leaves each bin a little too full for any later item, so they go five and two to a bin. The optimum has one of each
//! kind in a bin.

use std::rc::Rc;

use super::adversary::item_of_side;
use super::feed::optimum_packer;
use super::generator::checked_total;
use super::{Batch, Feed, Generator};
use crate::model::{Error, Result, Space};
use crate::number::Num;
use crate::packers::Position;

/// The multiples of ε gain up to ten bits with each unit of n. Up to here they stay within a float, for drawing.
const MOST_REPEATS: usize = 100;

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Form {
    /// The 37 items of Johnson, Demers, Ullman, Garey and Graham. Repeats of them do not keep the ratio.
    Small,
    /// Their family, with 17n bins against at most 10n + 1.
    Classic,
    /// Exactly 17n against 10n, after Dósa and Sgall, in an order of Packlab's own.
    Tight,
}

/// A size, and the bin that it has in the optimum.
type Planned = (Num, usize);

fn small(repeats: usize) -> Vec<Planned> {
    // The optimum has three bins of 51, 34 and 16, and seven of 51, 34, 10 and 6.
    let bins_of = [(6, 3..10), (10, 3..10), (16, 0..3), (34, 0..10), (51, 0..10)];
    let planned = |(size, bins): (i64, std::ops::Range<usize>)| {
        (bins.start * repeats..bins.end * repeats).map(move |bin| (Num::ratio(size, 101), bin))
    };
    bins_of.into_iter().flat_map(planned).collect()
}

fn classic(rounds: usize, epsilon: &Num) -> Vec<Planned> {
    const SIXTHS: [i64; 10] = [33, -3, -7, -7, -13, 9, -2, -2, -2, -2];
    const THIRDS: [i64; 10] = [46, -34, 6, 6, 12, -10, 1, 1, 1, 1];
    let unit = |round: usize| Num::int(18).pow((rounds - 1 - round) as u32) * epsilon;
    let places = || (0..rounds).flat_map(|round| (0..10).map(move |nth| (round, nth)));
    let sixths = places().map(|(round, nth)| (Num::ratio(1, 6) + unit(round) * SIXTHS[nth], 10 * round + nth));
    // A round's first third joins the second sixth of the round before. The very first has no partner.
    let bin_of_third = |round: usize, nth: usize| match (round, nth) {
        (0, 0) => 10 * rounds,
        (_, 0) => 10 * (round - 1) + 1,
        (_, 1) => 10 * round,
        _ => 10 * round + nth,
    };
    let thirds = places().map(|(round, nth)| (Num::ratio(1, 3) + unit(round) * THIRDS[nth], bin_of_third(round, nth)));
    let halves = (0..10 * rounds).map(|bin| (Num::ratio(1, 2) + epsilon, bin));
    sixths.chain(thirds).chain(halves).collect()
}

/// The optimum's bin 2j − 2 holds the jth low sixth and high third, and its bin 2j − 1 the jth high sixth and low third.
/// The excesses fall by a factor of 4, so a bin's first excess outweighs all later shortfalls together.
fn tight(rounds: usize, epsilon: &Num) -> Vec<Planned> {
    let pairs = 5 * rounds;
    let excess = |j: usize| Num::int(4).pow((pairs - j + 1) as u32) * epsilon;
    let low_sixth = |j: usize| (Num::ratio(1, 6) - excess(j) - epsilon, 2 * j - 2);
    let high_sixth = |j: usize| (Num::ratio(1, 6) + excess(j) / 2 - epsilon, 2 * j - 1);

    let mut queue = (1..=pairs).map(low_sixth).chain((2 * rounds + 3..=pairs).rev().map(high_sixth));
    let mut items: Vec<Planned> = queue.by_ref().take(6).collect();
    for j in 5..=2 * rounds + 2 {
        items.push(high_sixth(j));
        items.extend(queue.by_ref().take(4));
    }
    items.extend((1..=4).map(high_sixth));
    for j in 1..=pairs {
        items.extend([(Num::ratio(1, 3) + excess(j), 2 * j - 2), (Num::ratio(1, 3) - excess(j) / 2, 2 * j - 1)]);
    }
    items.extend((0..2 * pairs).map(|bin| (Num::ratio(1, 2) + epsilon, bin)));
    items
}

/// One unit of the capacity, if that is a multiple of `least`: then the sizes are whole, and a unit is small enough to
/// serve as ε. Otherwise it is the infinitesimal.
fn epsilon(space: &Space, least: Num) -> Num {
    let capacity = &space.capacity.width;
    if (capacity / least).to_integer().is_some() { capacity.recip() } else { Num::EPSILON }
}

pub fn generator(space: &Space, form: Form, n: usize) -> Result<Generator> {
    let end = checked_total(n, &(Num::int(if form == Form::Small { 37 } else { 30 }) * n as i64))?;
    let planned: Rc<[Planned]> = match form {
        Form::Small => small(n),
        _ if n > MOST_REPEATS => {
            let cause = format!("{n} makes sizes with too many digits; for this form the limit is {MOST_REPEATS}");
            return Err(Error::new(cause).at("parameter n"));
        }
        Form::Classic => classic(n, &epsilon(space, Num::int(18).pow(n as u32 - 1) * 360)),
        Form::Tight => tight(n, &epsilon(space, Num::int(4).pow(5 * n as u32) * 48)),
    }
    .into();
    let optimum = planned.iter().map(|(_, bin)| bin + 1).max().unwrap_or(0);
    let least_bins = planned.iter().map(|(size, _)| size.clone()).sum::<Num>().ceil() as usize;
    let dilemma = "Small items come first, in an order that leaves each bin just too full for anything later. Then the \
                   middling ones pair up, and the large ones are left to stand alone.";
    let words = ["rising sizes".into(), dilemma.into()];
    let caveat = (form == Form::Small && n > 1)
        .then(|| "Repeats of the 37 items do not keep the ratio. For that, choose the form classic or tight.".into());
    let shared = Rc::clone(&planned);
    let best_packer = move |_| {
        let planned = Rc::clone(&shared);
        optimum_packer(move |item| (planned[item].1, Position::Stacked))
    };
    let batches = vec![Batch::fixed(0, end, words, optimum, least_bins >= optimum)];
    let feed = Feed { batches, optimum: Some(Rc::new(best_packer)), caveat, ..Feed::default() };
    let space = space.clone();
    Ok(Generator::new(feed, end, move |index| item_of_side(&space, planned[index].0.clone())))
}
