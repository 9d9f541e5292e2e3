//! Extreme Harmonic, after Heydrich and van Stee: the red/blue engine, but items of (1/3, 1/2] meet large ones by their
//! exact sizes, and their colours are settled late.
//!
//! The tables are the authors'. The rule is rebuilt, and their proof is not known to cover every detail of it.

mod kinds;
mod lists;
mod marking;
mod story;
mod table;

pub use table::ExtremeTable;

use super::engine::count_at_red;
use super::{Beat, Explanation, Fit, Greedy, Guide, Packer, Working};
use crate::model::{self, BinId, Bins, Class, Colour, Reason, Result, Run, Site, Standing, Step};
use crate::number::Num;
use kinds::{Row, Size};
use lists::{ByLoad, List, Lists, Part};
use marking::Marking;

/// A count of items, and of the red ones among them.
#[derive(Clone)]
struct Share {
    count: i64,
    reds: i64,
    /// The count at which another red one is due.
    next_red: i64,
}

impl Share {
    fn new(class: &Class) -> Self {
        Self { count: 0, reds: 0, next_red: count_at_red(class, 1) }
    }

    fn add(&mut self, class: &Class, count: i64, reds: i64) {
        (self.count, self.reds) = (self.count + count, self.reds + reds);
        self.next_red = count_at_red(class, self.reds + 1);
    }
}

#[derive(Clone)]
pub struct ExtremeHarmonic {
    classes: Vec<Class>,
    /// One of each of these for each class.
    rows: Vec<Row>,
    shares: Vec<Share>,
    /// The items with each mark.
    marked: Vec<[Share; 3]>,
    /// The items that opened a bin undecided.
    openers: Vec<Vec<u32>>,
    markings: Vec<Marking>,
    lists: Lists,
    sand: Greedy,
}

impl ExtremeHarmonic {
    pub fn new(table: ExtremeTable) -> Self {
        let classes = table.types.classes;
        let shares: Vec<Share> = classes.iter().map(Share::new).collect();
        Self {
            rows: classes.iter().map(Row::of).collect(),
            marked: shares.iter().map(|none| [none.clone(), none.clone(), none.clone()]).collect(),
            openers: vec![Vec::new(); classes.len()],
            markings: Vec::new(),
            lists: Lists::default(),
            sand: Greedy::new(Fit::Next),
            shares,
            classes,
        }
    }

    /// Adds an item's size to a bin, with whatever else changes there. The bin closes if it can take no more.
    fn put(&mut self, bin: BinId, size: &Num, bins: &mut Bins, change: impl FnOnce(&mut lists::Contents, &mut Bins)) {
        let takes_items = self.lists.change(bin, &self.rows, |contents| {
            contents.load += size;
            // Whatever joins an undecided item settles it.
            if std::mem::take(&mut contents.is_undecided) {
                bins.set_standing(contents.medium as usize, Standing::Settled);
            }
            change(contents, bins);
        });
        if !takes_items {
            bins.close(bin);
        }
    }

    fn place_large(&mut self, size: &Num, bins: &mut Bins) -> Step {
        let leaves_a_third = size * 3 <= Num::int(2);
        let partner = self.lists.fullest_with_room(ByLoad::LoneMedium, size);
        let partner =
            partner.or_else(|| self.lists.fullest_with_room(ByLoad::SmallRedsAlone, size).filter(|_| leaves_a_third));
        let (bin, mut uncounted) = (partner.unwrap_or_else(|| bins.open()), None);
        self.put(bin, size, bins, |contents, bins| {
            contents.has_large = true;
            if let Some(blue) = contents.blue.take() {
                (contents.bonus, uncounted) = (Some(blue.row), Some(usize::from(blue.row)));
                bins.set_standing(contents.medium as usize, Standing::Bonus);
            }
        });
        if let Some(row) = uncounted {
            self.shares[row].count -= 1;
        }
        Step::new(bin, Site::Stacked, if partner.is_some() { Reason::Joins } else { Reason::NoSpot })
    }

    /// Puts a medium item beside a large one that is alone, if it fits there.
    fn place_as_bonus(&mut self, row: usize, size: &Num, bins: &mut Bins) -> Option<Step> {
        let bin = self.rows[row].has_marks.then(|| self.lists.fullest_with_room(ByLoad::LoneLarge, size))??;
        self.put(bin, size, bins, |contents, bins| {
            (contents.bonus, contents.medium) = (Some(row as u16), bins.len() as u32);
            bins.set_standing(bins.len(), Standing::Bonus);
        });
        Some(Step::new(bin, Site::Stacked, Reason::Joins))
    }

    /// Counts an item, and gives its colour. If a red one is due, a bonus item stands in for it where one can.
    fn colour(&mut self, row: usize, bins: &mut Bins) -> Colour {
        self.shares[row].count += 1;
        if self.shares[row].count < self.shares[row].next_red {
            return Colour::Blue;
        }
        let is_medium = self.rows[row].size == Size::Medium;
        let Some(bin) = self.lists.oldest(if is_medium { List::Bonus(row as u16) } else { List::AnyBonus }) else {
            self.shares[row].add(&self.classes[row], 0, 1);
            return Colour::Red;
        };
        let red_fit = self.rows[row].fits[1];
        self.lists.change(bin, &self.rows, |contents| {
            (contents.bonus, contents.red) = (None, Some(Part { row: row as u16, count: red_fit }));
            bins.set_standing(contents.medium as usize, Standing::Settled);
            bins.recolour(contents.medium as usize, Colour::Red);
        });
        self.shares[row].add(&self.classes[row], red_fit.into(), red_fit.into());
        Colour::Blue
    }

    fn place_coloured(&mut self, row: usize, size: &Num, bins: &mut Bins) -> Step {
        let nth = (self.shares[row].count + 1) as u32;
        let (colour, number) = (self.colour(row, bins), row as u16);
        let free_spots = if colour == Colour::Red { List::FreeRedSpot(number) } else { List::FreeBlueSpot(number) };
        let (bin, reason) = match (self.lists.oldest(free_spots), &self.rows[row]) {
            (Some(bin), _) => (bin, Reason::FreeSpot),
            (None, own) => match self.lists.partner(own, colour) {
                Some(bin) => (bin, Reason::Joins),
                None => (bins.open(), Reason::NoSpot),
            },
        };
        let (item, has_marks) = (bins.len(), self.rows[row].has_marks);
        let is_undecided = has_marks && reason == Reason::NoSpot;
        self.put(bin, size, bins, |contents, _| {
            contents.part(colour).get_or_insert(Part { row: number, count: 0 }).count += 1;
            contents.is_undecided = is_undecided;
            if has_marks && reason != Reason::FreeSpot {
                contents.medium = item as u32;
            }
        });
        if is_undecided {
            bins.set_standing(item, Standing::Undecided);
            self.openers[row].push(item as u32);
        }
        Step { colour: Some(colour), nth, ..Step::new(bin, Site::Stacked, reason) }
    }

    /// The row with marks that is blue or red in a bin.
    fn marked_row_in(&self, bin: BinId) -> Option<usize> {
        let contents = self.lists.get(bin)?;
        let mut rows = contents.blue.iter().chain(&contents.red).map(|part| usize::from(part.row));
        rows.find(|&row| self.rows[row].has_marks)
    }
}

impl Packer for ExtremeHarmonic {
    fn place(&mut self, size: &model::Size, bins: &mut Bins) -> Result<Step> {
        let (row, size) = (Class::find(&self.classes, &size.width), &size.width);
        let step = match self.rows[row].size {
            Size::Sand => self.sand.put(size, bins),
            Size::Large => self.place_large(size, bins),
            _ => self.place_as_bonus(row, size, bins).unwrap_or_else(|| self.place_coloured(row, size, bins)),
        };
        if let Some(marked_row) = self.marked_row_in(step.bin) {
            self.mark(marked_row, bins);
        }
        Ok(Step { class: row as u16, ..step })
    }

    fn explain(&self, run: &Run, item: usize) -> Explanation {
        story::explain(self, run, item)
    }

    fn beats(&self, run: &Run, item: usize) -> Vec<Beat> {
        story::beats(self, run, item)
    }

    fn pseudocode(&self) -> Vec<String> {
        story::pseudocode()
    }

    fn classes(&self) -> &[Class] {
        &self.classes
    }

    fn signs(&self, _run: &Run, bin: BinId, item: usize, has_landed: bool) -> Vec<Guide> {
        let step = item + usize::from(has_landed);
        let mark = self.lists.get(bin).and_then(|contents| contents.mark).filter(|(_, by)| (*by as usize) < step);
        let Some((mark, by)) = mark else { return Vec::new() };
        let is_new = by as usize == item;
        [Guide::Badge { text: mark.letter().into(), is_chosen: is_new }]
            .into_iter()
            .chain(is_new.then_some(Guide::Lit))
            .collect()
    }

    fn key_to_signs(&self) -> Vec<(Guide, &'static str)> {
        vec![(Guide::Badge { text: "N".into(), is_chosen: false }, "a group's mark: N, R or B")]
    }

    fn working(&self, run: &Run, item: Option<usize>, has_landed: bool) -> Option<Working> {
        Some(Working::Undecided(story::undecided(self, run, item, has_landed)))
    }
}
