//! What the items of one class weigh, and how many of them a bin can hold.

use crate::model::Class;
use crate::number::{Num, whole};

/// The share of a bin that one item of the class claims, on average, as a blue item.
pub fn blue_weight(class: &Class) -> Num {
    let share = class.red.as_ref().map_or(Num::ONE, |red| Num::ONE - &red.share);
    class.per_bin.map_or(Num::ZERO, |fit| share / whole(fit.max(1)))
}

/// The same, as a red item.
pub fn red_weight(class: &Class) -> Num {
    class.red.as_ref().map_or(Num::ZERO, |red| &red.share / whole(red.fit.max(1)))
}

/// The most items of a class in any bin.
pub fn most_in_a_bin(class: &Class, dims: usize) -> u64 {
    (class.above.recip().ceil() as u64 - 1).pow(dims as u32)
}

/// Whether a bin of one class could be so heavy that the whole numbers of the search for shells would overflow.
pub fn is_too_wide(class: &Class, dims: usize) -> bool {
    let weight = (blue_weight(class) + red_weight(class)).to_f64();
    class.per_bin.is_some() && weight * most_in_a_bin(class, dims) as f64 > 1000.0
}
