//! The input on which Next Fit needs twice the bins: a half and a speck, in turn.

use std::rc::Rc;

use super::adversary::item_of_side;
use super::feed::optimum_packer;
use super::{Batch, Feed, Generator};
use crate::model::{Item, Items, Result, Space};
use crate::number::Num;
use crate::packers::Position;

/// Next Fit's ratio, 2n/(n + 2) for an even n, is within 0.05 of its limit from here on.
const SETTLED: usize = 78;

/// The half and the speck, in the capacity's units.
pub fn pair(space: &Space) -> [Item; 2] {
    [Num::ratio(1, 2), Num::EPSILON].map(|size| item_of_side(space, size))
}

pub fn label(space: &Space) -> String {
    pair(space).map(|item| item.brief()).join(" and ")
}

pub fn generator(space: &Space, n: usize) -> Result<Generator> {
    let end = Items::check_count(2 * n as u128)?;
    let pair = pair(space);
    let [half, speck] = pair.each_ref().map(Item::brief);
    let dilemma = format!(
        "Two items of {half} fill a bin exactly, but the {speck} between them takes the room; only a packer that keeps \
         the specks apart can pair the halves."
    );
    let batches = vec![Batch::fixed(0, end, [label(space), dilemma], n / 2 + 1, true)];
    // The specks share the last bin, with the odd half if there is one.
    let plan = move |item: usize| (if item.is_multiple_of(2) { item / 4 } else { n / 2 }, Position::Stacked);
    let optimum = Rc::new(move |_| optimum_packer(plan));
    let caveat = (n < SETTLED).then(|| {
        format!("With n = {n} the ratio has not settled: the optimum's last bin counts for a lot. Try n = {SETTLED}.")
    });
    let feed = Feed { batches, optimum: Some(optimum), caveat, ..Feed::default() };
    Ok(Generator::new(feed, end, move |index| pair[index % 2].clone()))
}
