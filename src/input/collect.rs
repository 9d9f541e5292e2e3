//! Gathers the items that a reader finds, within the limits, and remembers where the awkward ones stood.

use std::rc::Rc;

use super::Instance;
use super::decode::{is_invisible, is_line_end};
use super::pace::Pace;
use super::size::Entry;
use crate::model::{Error, Item, Items, Result};
use crate::number::Num;

/// The most digits in the sizes' common denominator. Every exact sum is at most this long, so its cost is bounded.
pub const MAX_COMMON_DIGITS: u64 = 5_000;
/// Longer names are cut to this many characters.
pub const MAX_NAME: usize = 200;
/// How many record-breaking items are remembered, beside the largest.
const RECORDS: usize = 64;

/// A name on one line, or `None` if it is blank.
pub fn clean_name(text: &str) -> Option<Rc<str>> {
    let visible = text.trim().chars().filter(|&c| !is_invisible(c)).take(MAX_NAME);
    let name: String = visible.map(|c| if c.is_control() || is_line_end(c) { ' ' } else { c }).collect();
    Some(name.trim()).filter(|name| !name.is_empty()).map(Rc::from)
}

/// An item with the number of its line, row or entry.
pub type Sighting = (usize, Item);

pub struct Collector {
    /// What the numbers of places count: "line", "entry" or "item".
    unit: &'static str,
    items: Items,
    /// Items of earlier instances in the same file, which count towards the limit.
    earlier: usize,
    /// Zero, over the least common denominator of all sizes so far.
    common: Num,
    last_denominator: Num,
    /// The first items that were wider or taller than all before them.
    records: Vec<Sighting>,
    /// The widest, the tallest, the first with a height, the first oblong, and the first that is ε alone. If any item
    /// does not suit a bin, one of these does not.
    extremes: [Option<Sighting>; 5],
}

fn height_of(item: &Item) -> &Num {
    item.height.as_ref().unwrap_or(&item.size)
}

impl Collector {
    pub fn new(unit: &'static str) -> Self {
        Self::after(unit, 0)
    }

    pub fn after(unit: &'static str, earlier: usize) -> Self {
        let (common, last_denominator) = (Num::ZERO, Num::ONE);
        let (items, records, extremes) = Default::default();
        Self { unit, items, earlier, common, last_denominator, records, extremes }
    }

    pub fn count(&self) -> usize {
        self.items.len()
    }

    /// Gives the effort that it took.
    fn admit(&mut self, side: &Num) -> Result<usize> {
        if !side.is_positive() {
            return Err(Error::new(format!("{} is not above 0; a size must be positive", side.brief())));
        }
        let denominator = side.denominator();
        if denominator == self.last_denominator {
            return Ok(0);
        }
        self.last_denominator = denominator;
        self.common += &(side * Num::ZERO);
        let digits = self.common.denominator_bits() * 30_103 / 100_000;
        if digits > MAX_COMMON_DIGITS {
            return Err(Error::new(format!(
                "with {}, the sizes' common denominator passes {MAX_COMMON_DIGITS} digits, the limit for exact sums; \
                 write the sizes as decimals",
                side.brief()
            )));
        }
        Ok(digits as usize / 8)
    }

    fn watch(&mut self, place: usize, item: &Item) {
        let [widest, tallest, paired, oblong, infinitesimal] = &self.extremes;
        let least = height_of(item).min(&item.size);
        let news = [
            widest.as_ref().is_none_or(|(_, known)| item.size > known.size),
            tallest.as_ref().is_none_or(|(_, known)| height_of(item) > height_of(known)),
            paired.is_none() && item.height.is_some(),
            oblong.is_none() && *height_of(item) != item.size,
            infinitesimal.is_none() && least.has_epsilon() && least.real() == Num::ZERO,
        ];
        for (extreme, _) in self.extremes.iter_mut().zip(news).filter(|(_, new)| *new) {
            *extreme = Some((place, item.clone()));
        }
        if (news[0] || news[1]) && self.records.len() < RECORDS {
            self.records.push((place, item.clone()));
        }
    }

    /// Adds copies of an item. An error is placed at `place`.
    pub fn add(&mut self, place: usize, (item, copies): Entry, name: Option<Rc<str>>, pace: &mut Pace) -> Result<()> {
        if copies == 0 {
            return Ok(());
        }
        let effort = Items::check_count((self.earlier + self.count() + copies) as u128)
            .and_then(|_| Ok(self.admit(&item.size)? + self.admit(height_of(&item))?))
            .map_err(|error| error.at(format!("{} {place}", self.unit)))?;
        self.watch(place, &item);
        for _ in 0..copies {
            self.items.push(item.clone());
            if name.is_some() {
                self.items.set_name(self.count() - 1, name.clone());
            }
        }
        Ok(())
    }

    pub fn finish(self) -> Instance {
        let mut suspects = self.records;
        suspects.extend(self.extremes.into_iter().flatten());
        Instance::new(self.items, self.unit, suspects)
    }
}

/// Items that a program made, held to the same limits as those from a file.
pub fn collect(items: &mut dyn Iterator<Item = Item>) -> Result<Instance> {
    Items::check_count(items.size_hint().0 as u128)?;
    {
        let (mut found, mut pace) = (Collector::new("item"), Pace::silent());
        for (index, item) in items.enumerate() {
            found.add(index + 1, (item, 1), None, &mut pace)?;
        }
        Ok(found.finish())
    }
}
