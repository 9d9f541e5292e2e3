//! How often each size is expected, read from a list of items.

use std::collections::BTreeMap;

use crate::model::{Error, MAX_ITEMS, Result};
use crate::number::Num;
use crate::packers::practical::whole_size;

const MOST_SIZES: usize = 1_000;

pub struct Forecast {
    /// How many items of each size the list has.
    pub counts: BTreeMap<u32, u64>,
    pub total: u64,
}

impl Forecast {
    /// The text is sizes such as `60`, `40*3` or `25%`, parted by commas or spaces. A share of the bin is rounded up.
    pub fn read(text: &str, capacity: u32) -> Result<Self> {
        let (mut counts, mut total) = (BTreeMap::new(), 0);
        let unspaced = text.split('*').map(str::trim).collect::<Vec<_>>().join("*");
        for entry in unspaced.split(|c: char| c.is_whitespace() || ",;".contains(c)).filter(|entry| !entry.is_empty()) {
            let (size, copies) = read_entry(entry, capacity)?;
            *counts.entry(size).or_default() += copies;
            total += copies;
        }
        match counts.len() {
            0 => Err(Error::new("it has no items; write it like 60, 40*3")),
            1..=MOST_SIZES if total <= MAX_ITEMS as u64 => Ok(Self { counts, total }),
            _ => Err(Error::new(format!("it may have at most {MAX_ITEMS} items, of {MOST_SIZES} different sizes"))),
        }
    }
}

fn read_entry(entry: &str, capacity: u32) -> Result<(u32, u64)> {
    let refuse = |cause: String| Error::new(format!("{} {cause}", Error::quote(entry)));
    let (size, copies) = entry.split_once('*').unwrap_or((entry, "1"));
    let copies = copies.parse().ok().filter(|copies| (1..=MAX_ITEMS as u64).contains(copies));
    let copies = copies.ok_or_else(|| refuse(format!("must have from 1 to {MAX_ITEMS} copies after its *")))?;
    let number: Num = size
        .trim_end_matches('%')
        .parse()
        .map_err(|_| refuse("is not a size; write it like 60, 40*3 or 25%".into()))?;
    let size = if size.ends_with('%') { Num::int((number * i64::from(capacity) / 100).ceil()) } else { number };
    if !size.is_positive() || size > Num::int(capacity.into()) {
        return Err(refuse(format!("must be above 0 and at most the capacity, which is {capacity}")));
    }
    Ok((whole_size(&size)?, copies))
}
