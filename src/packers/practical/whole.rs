//! Sizes as whole numbers, for the packers whose rule depends on the unit of length.

use crate::model::{Error, Result, Run, Size, Space};
use crate::number::Num;

/// With this, FunSearch's scores are still exact in 128 bits.
const MOST_CAPACITY: i64 = 1_000_000_000;

const ADVICE: &str =
    "Measure the sizes and the capacity in a smaller unit: for 0.35 in a bin of 1, give 35 and a capacity of 100";

/// A size that fits a bin, in the capacity's units.
#[inline]
pub fn whole_size(size: &Num) -> Result<u32> {
    size.to_integer().map(|whole| whole as u32).ok_or_else(|| refusal(size))
}

#[cold]
fn refusal(size: &Num) -> Error {
    let advice = match size.has_epsilon() {
        true => "No unit makes ε whole, so choose other items, such as random ones with a capacity of 100",
        false => ADVICE,
    };
    Error::new(format!("this packer needs whole-number sizes, and {} is not one. {advice}", size.as_decimal().brief()))
}

/// The size of an item that such a packer has placed.
pub fn placed_size(run: &Run, item: usize) -> u32 {
    run.items.sides(item)[0].floor() as u32
}

pub fn whole_capacity(space: &Space) -> Result<u32> {
    let cause = match space.capacity.width.to_integer() {
        Some(capacity @ ..=MOST_CAPACITY) => return Ok(capacity as u32),
        _ if space.capacity.width > Num::int(MOST_CAPACITY) => {
            format!("this packer takes a capacity of at most {MOST_CAPACITY}")
        }
        _ => format!("this packer needs whole-number sizes, and {} is not one. {ADVICE}", space.capacity),
    };
    Err(Error::new(cause).at("capacity"))
}

/// A share of the bin in the capacity's units.
#[inline]
pub fn in_units(size: &Size, capacity: u32) -> Result<u32> {
    whole_size(&(&size.width * i64::from(capacity)))
}
