//! Gathers the items that a reader finds, within the limits, and remembers the places of those that may not suit a bin.

use std::rc::Rc;

use super::decode::{is_invisible, is_line_end};
use super::instance::{Instance, Shares, Sighting};
use super::size::{self, Entry};
use super::units::{Bin, Measure, Scale, Unit, scaled};
use crate::model::{Capacity, Error, Item, Items, Result};
use crate::number::Num;

/// The most digits in the sizes' common denominator. Every exact sum is at most this long, so its cost is bounded.
const MAX_COMMON_DIGITS: u64 = 5_000;
/// Longer names are cut to this many characters.
const MAX_NAME: usize = 200;
/// How many record-breaking items are remembered, beside the largest.
const RECORDS: usize = 64;

/// A name on one line, or `None` if it is blank.
pub fn clean_name(text: &str) -> Option<Rc<str>> {
    let visible = text.trim().chars().filter(|&c| !is_invisible(c)).take(MAX_NAME);
    let name: String = visible.map(|c| if c.is_control() || is_line_end(c) { ' ' } else { c }).collect();
    Some(name.trim()).filter(|name| !name.is_empty()).map(Rc::from)
}

/// The same for an instance, whose name is empty where it has none.
pub fn instance_name(text: &str) -> String {
    clean_name(text).as_deref().unwrap_or("").into()
}

/// Picks a side of the bin.
type BinSide = fn(&Capacity) -> &Num;

/// The side of the bin that a percentage is a share of: for a lone size, a width and a height.
const BIN_SIDES: [BinSide; 3] = [|bin| (&bin.width).min(&bin.height), |bin| &bin.width, |bin| &bin.height];

pub struct Collector {
    /// What the numbers of places count: "line", "entry" or "item".
    noun: &'static str,
    scale: Scale,
    items: Items,
    shares: Vec<Shares>,
    /// The most sides that an item was written with.
    axes: usize,
    /// Items of earlier instances in the same file, which count towards the limit.
    pub earlier: usize,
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
    pub fn new(noun: &'static str, scale: Scale) -> Self {
        let (common, last_denominator) = (Num::ZERO, Num::ONE);
        let (items, shares, records, extremes) = Default::default();
        Self { noun, scale, items, shares, axes: 1, earlier: 0, common, last_denominator, records, extremes }
    }

    pub fn count(&self) -> usize {
        self.items.len()
    }

    /// Refuses a side that is not positive, or that makes the common denominator too long.
    fn admit(&mut self, side: &Num) -> Result<()> {
        if !side.is_positive() {
            return Err(Error::new(format!("{} is not above 0; a size must be positive", side.brief())));
        }
        let denominator = side.denominator();
        if denominator == self.last_denominator {
            return Ok(());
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
        Ok(())
    }

    /// Remembers the item if it is a new extreme.
    fn watch(&mut self, place: usize, item: &Item) {
        let [widest, tallest, paired, oblong, infinitesimal] = &self.extremes;
        let least = height_of(item).min(&item.size);
        let is_new = [
            widest.as_ref().is_none_or(|(_, known)| item.size > known.size),
            tallest.as_ref().is_none_or(|(_, known)| height_of(item) > height_of(known)),
            paired.is_none() && item.height.is_some(),
            oblong.is_none() && *height_of(item) != item.size,
            infinitesimal.is_none() && least.has_epsilon() && least.real() == Num::ZERO,
        ];
        for (extreme, _) in self.extremes.iter_mut().zip(is_new).filter(|(_, new)| *new) {
            *extreme = Some((place, item.clone()));
        }
        if (is_new[0] || is_new[1]) && self.records.len() < RECORDS {
            self.records.push((place, item.clone()));
        }
    }

    /// The item that an entry stands for, in the bin's unit. Three or more equal sides are a cube's one.
    fn item_of(&mut self, Entry { width, others, .. }: Entry) -> Result<Item> {
        let [lone, across, up] = BIN_SIDES;
        if others.is_empty() {
            return self.scale.length(width, lone).map(Item::new);
        }
        let (axes, width) = (others.len() + 1, self.scale.length(width, across)?);
        self.axes = self.axes.max(axes);
        for side in others {
            let side = self.scale.length(side, up)?;
            if axes == 2 {
                return Ok(Item::rectangle(width, side));
            } else if side != width {
                return Err(Error::new(
                    "this box has more than two sides, which are not all equal; only cubes and flat rectangles can be \
                     packed, so leave one side out, or call it count if it holds copies",
                ));
            }
        }
        Ok(Item::new(width))
    }

    /// Adds an entry's copies. `place` is the number of its line or row; the caller adds it to an error.
    pub fn add(&mut self, place: usize, entry: Entry, name: Option<Rc<str>>) -> Result<()> {
        let (start, copies) = (self.count(), entry.copies);
        if copies == 0 {
            return Ok(());
        }
        let percentages = [Some(&entry.width), entry.others.first()]
            .map(|side| side.is_some_and(|side| side.unit == Some(Unit::PERCENT)));
        let item = self.item_of(entry)?;
        self.add_item(place, &item, copies, name)?;
        match self.shares.last_mut() {
            _ if percentages == [false; 2] => {}
            Some((run, alike)) if run.end == start && *alike == percentages => run.end += copies,
            _ => self.shares.push((start..start + copies, percentages)),
        }
        Ok(())
    }

    fn add_item(&mut self, place: usize, item: &Item, copies: usize, name: Option<Rc<str>>) -> Result<()> {
        Items::check_count((self.earlier + self.count() + copies) as u128)?;
        self.admit(&item.size)?;
        item.height.as_ref().map_or(Ok(()), |height| self.admit(height))?;
        self.watch(place, item);
        self.items.push_copies(item, name.as_ref(), copies);
        Ok(())
    }

    pub fn finish(self) -> Instance {
        let mut suspects = self.records;
        suspects.extend(self.extremes.into_iter().flatten());
        Instance {
            name: String::new(),
            items: Rc::new(self.items),
            problem: None,
            dimension: (self.axes > 3).then(|| self.axes.to_string()),
            unit: self.scale.unit(),
            capacity: self.scale.stated,
            shares: (self.scale.capacity, self.shares),
            axes: self.axes,
            hint: None,
            noun: self.noun,
            suspects,
        }
    }
}

/// Items that a program made, held to the same limits as those from a file.
pub fn collect(items: &mut dyn Iterator<Item = Item>) -> Result<Instance> {
    Items::check_count(items.size_hint().0 as u128)?;
    let mut found = Collector::new("item", Scale::new(None, None, None));
    for (number, item) in (1..).zip(items) {
        found.add_item(number, &item, 1, None).map_err(|error| error.at(format!("item {number}")))?;
    }
    Ok(found.finish())
}

impl Instance {
    /// The instance with a capacity that is typed after reading. The capacity is converted into the items' unit, and
    /// percentages become shares of it.
    pub fn with_capacity(&self, text: &str) -> Result<Self> {
        let Bin { capacity, unit } = size::bin(text).map_err(|error| error.at("capacity"))?;
        let convert = |value: Num| Measure { value, unit }.value_in(self.unit).map_err(|error| error.at("capacity"));
        let capacity = Capacity { width: convert(capacity.width)?, height: convert(capacity.height)? };
        Ok(Self { capacity: Some(capacity.clone()), ..self.with_shares_of(&capacity)? })
    }

    fn with_shares_of(&self, capacity: &Capacity) -> Result<Self> {
        let (former, shares) = &self.shares;
        if shares.is_empty() || former == capacity {
            return Ok(self.clone());
        }
        let [lone, across, up] = BIN_SIDES.map(|side| side(capacity) / side(former));
        let mut items: Vec<Item> = self.items.iter().collect();
        for (run, [of_width, of_height]) in shares {
            for item in &mut items[run.clone()] {
                if *of_width {
                    item.size = scaled(&item.size, if item.height.is_some() { &across } else { &lone })?;
                }
                if let Some(height) = item.height.as_mut().filter(|_| *of_height) {
                    *height = scaled(height, &up)?;
                }
            }
        }
        let Self { mut items, noun, suspects, .. } = collect(&mut items.into_iter())?;
        let named = Rc::make_mut(&mut items);
        (0..named.len()).for_each(|index| named.set_name(index, self.items.name(index).map(Rc::from)));
        Ok(Self { items, noun, suspects, shares: (capacity.clone(), shares.clone()), ..self.clone() })
    }
}
