//! What each of Extreme Harmonic's bins holds, and the lists in which the rule looks for one.
//!
//! A bin's lists follow from its contents. So every change takes the bin off its lists, and then lists it afresh.

use std::cmp::Reverse;
use std::collections::BTreeSet;

use super::kinds::{Mark, Row, Size};
use crate::model::{BinId, Colour};
use crate::number::Num;

/// Stands for the medium item of a bin that has none.
const NO_ITEM: u32 = u32::MAX;

/// A bin's items of one colour. They are all of one row.
#[derive(Clone, Copy)]
pub struct Part {
    pub row: u16,
    pub count: u32,
}

#[derive(Clone, Default)]
pub struct Contents {
    pub load: Num,
    pub has_large: bool,
    pub blue: Option<Part>,
    pub red: Option<Part>,
    /// The row of its bonus item.
    pub bonus: Option<u16>,
    /// Its first medium item, or [`NO_ITEM`].
    pub medium: u32,
    pub is_undecided: bool,
    /// With the item whose arrival gave it.
    pub mark: Option<(Mark, u32)>,
}

impl Contents {
    pub fn part(&mut self, colour: Colour) -> &mut Option<Part> {
        if colour == Colour::Red { &mut self.red } else { &mut self.blue }
    }
}

/// A list of bins, oldest first. A number is a row, unless it says otherwise.
#[derive(Clone, Copy)]
pub enum List {
    FreeBlueSpot(u16),
    FreeRedSpot(u16),
    /// Blue items alone, by the red space that they leave.
    BlueWaits(u16),
    /// A large item alone that leaves a third of the bin.
    LargeWaits,
    /// Small red items alone, by the red space that they need.
    RedWaits(u16),
    Bonus(u16),
    AnyBonus,
    /// The four kinds of unmarked bin.
    UndecidedBlue(u16),
    UndecidedRed(u16),
    BlueBesideSmallReds(u16),
    RedBesideLarge(u16),
}

impl List {
    /// A bin's entry on this list: the list's kind, its number and the bin, as one integer that is quick to compare.
    #[inline(always)]
    fn entry(self, bin: BinId) -> u64 {
        let (kind, number) = match self {
            Self::FreeBlueSpot(row) => (0, row),
            Self::FreeRedSpot(row) => (1, row),
            Self::BlueWaits(space) => (2, space),
            Self::LargeWaits => (3, 0),
            Self::RedWaits(space) => (4, space),
            Self::Bonus(row) => (5, row),
            Self::AnyBonus => (6, 0),
            Self::UndecidedBlue(row) => (7, row),
            Self::UndecidedRed(row) => (8, row),
            Self::BlueBesideSmallReds(row) => (9, row),
            Self::RedBesideLarge(row) => (10, row),
        };
        (kind << 48) + (u64::from(number) << 32) + u64::from(bin)
    }

    /// Whether its bins wait for more items.
    fn takes_items(self) -> bool {
        matches!(
            self,
            Self::FreeBlueSpot(_) | Self::FreeRedSpot(_) | Self::BlueWaits(_) | Self::LargeWaits | Self::RedWaits(_)
        )
    }
}

/// A list of bins by their loads.
#[derive(Clone, Copy)]
pub enum ByLoad {
    LoneLarge,
    /// A medium item alone that is red or undecided.
    LoneMedium,
    SmallRedsAlone,
}

#[derive(Clone, Default)]
pub struct Lists {
    /// By bin. Those of sand stay empty.
    contents: Vec<Contents>,
    /// The [entries](List::entry) of all lists by age.
    by_age: BTreeSet<u64>,
    by_load: [BTreeSet<(Num, Reverse<BinId>)>; 3],
}

/// Gives `visit` each list by age that a bin belongs on, and returns its list by load.
fn lists_of(bin: &Contents, rows: &[Row], mut visit: impl FnMut(List)) -> Option<ByLoad> {
    let row_of = |part: &Part| &rows[usize::from(part.row)];
    let has_marks = |part: &Part| row_of(part).has_marks && bin.mark.is_none();
    if let Some(row) = bin.bonus {
        visit(List::Bonus(row));
        visit(List::AnyBonus);
    }
    if let Some(blue) = bin.blue.filter(|blue| blue.count < row_of(blue).fits[0] && !bin.is_undecided) {
        visit(List::FreeBlueSpot(blue.row));
    }
    if let Some(red) = bin.red.filter(|red| red.count < row_of(red).fits[1]) {
        visit(List::FreeRedSpot(red.row));
    }
    match (bin.has_large, &bin.blue, &bin.red) {
        (true, _, Some(red)) if has_marks(red) => visit(List::RedBesideLarge(red.row)),
        (true, None, None) if bin.medium == NO_ITEM => {
            if &bin.load * 3 <= Num::int(2) {
                visit(List::LargeWaits);
            }
            return Some(ByLoad::LoneLarge);
        }
        (false, Some(blue), Some(_)) if has_marks(blue) => visit(List::BlueBesideSmallReds(blue.row)),
        (false, Some(blue), None) => {
            if row_of(blue).leaves > 0 {
                visit(List::BlueWaits(row_of(blue).leaves));
            }
            if bin.is_undecided {
                visit(List::UndecidedBlue(blue.row));
                return Some(ByLoad::LoneMedium);
            }
        }
        (false, None, Some(red)) if row_of(red).size == Size::Small => {
            visit(List::RedWaits(row_of(red).needs));
            return Some(ByLoad::SmallRedsAlone);
        }
        (false, None, Some(red)) => {
            if bin.is_undecided {
                visit(List::UndecidedRed(red.row));
            }
            return Some(ByLoad::LoneMedium);
        }
        _ => {}
    }
    None
}

impl Lists {
    pub fn get(&self, bin: BinId) -> Option<&Contents> {
        self.contents.get(bin as usize)
    }

    /// Changes a bin, which may be new. Says whether it can still take an item.
    pub fn change(&mut self, bin: BinId, rows: &[Row], change: impl FnOnce(&mut Contents)) -> bool {
        if self.contents.len() <= bin as usize {
            self.contents.resize(bin as usize + 1, Contents { medium: NO_ITEM, ..Contents::default() });
        }
        let contents = &mut self.contents[bin as usize];
        if let Some(list) = lists_of(contents, rows, |list| _ = self.by_age.remove(&list.entry(bin))) {
            self.by_load[list as usize].remove(&(contents.load.clone(), Reverse(bin)));
        }
        change(contents);
        let mut takes_items = false;
        let by_load = lists_of(contents, rows, |list| {
            takes_items |= list.takes_items();
            self.by_age.insert(list.entry(bin));
        });
        if let Some(list) = by_load {
            self.by_load[list as usize].insert((contents.load.clone(), Reverse(bin)));
        }
        takes_items || by_load.is_some()
    }

    pub fn on(&self, list: List) -> impl Iterator<Item = BinId> + '_ {
        self.by_age.range(list.entry(0)..=list.entry(BinId::MAX)).map(|&entry| entry as BinId)
    }

    pub fn oldest(&self, list: List) -> Option<BinId> {
        self.first_among(list.entry(0), list.entry(BinId::MAX))
    }

    /// The bin of the first entry from `low` to `high`. A range that is open at one end needs one search, not two.
    fn first_among(&self, low: u64, high: u64) -> Option<BinId> {
        self.by_age.range(low..).next().filter(|&&entry| entry <= high).map(|&entry| entry as BinId)
    }

    /// The fullest bin of a list that has room for this size; of equals, the oldest.
    pub fn fullest_with_room(&self, list: ByLoad, size: &Num) -> Option<BinId> {
        self.by_load[list as usize].range(..=(Num::ONE - size, Reverse(0))).next_back().map(|(_, bin)| bin.0)
    }

    /// The tightest match among the bins that wait for this colour.
    pub fn partner(&self, row: &Row, colour: Colour) -> Option<BinId> {
        match colour {
            Colour::Red if row.size == Size::Medium => None,
            // A large item is the loosest match of all, and its list comes straight after these.
            Colour::Red => self.first_among(List::BlueWaits(row.needs).entry(0), List::LargeWaits.entry(BinId::MAX)),
            Colour::Blue => {
                let narrow_enough = List::RedWaits(0).entry(0)..=List::RedWaits(row.leaves).entry(BinId::MAX);
                let widest = self.by_age.range(narrow_enough).next_back()?;
                self.oldest(List::RedWaits((widest >> 32) as u16))
            }
        }
    }
}
