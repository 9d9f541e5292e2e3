//! Marking: undecided items are settled in groups, each with one red item and as many blue bins as its share asks for.

use super::kinds::Mark;
use super::lists::{List, Part};
use super::{ExtremeHarmonic, Share};
use crate::model::{BinId, Bins, Colour, Standing};

/// One group, as it was marked.
#[derive(Clone)]
pub struct Marking {
    /// The item whose arrival led to it.
    pub by: usize,
    pub mark: Mark,
    pub row: usize,
    /// The one whose item was red comes last.
    pub bins: Vec<BinId>,
}

impl Share {
    /// The fewest bins of two blue items that, with one more item, make another red one due.
    fn blue_bins_wanted(&self) -> usize {
        ((self.next_red - self.count).max(0) / 2) as usize
    }
}

impl ExtremeHarmonic {
    /// The bins of the next group with this mark, if the row has them all.
    fn group(&self, row: usize, mark: Mark) -> Option<Vec<BinId>> {
        let number = row as u16;
        let (blue, red): (&[List], List) = match mark {
            Mark::R => {
                (&[List::UndecidedBlue(number), List::BlueBesideSmallReds(number)], List::RedBesideLarge(number))
            }
            Mark::B => (&[List::BlueBesideSmallReds(number)], List::UndecidedRed(number)),
            Mark::N => (&[List::UndecidedBlue(number)], List::UndecidedRed(number)),
        };
        let (red, wanted) = (self.lists.oldest(red)?, self.marked[row][mark as usize].blue_bins_wanted());
        let group: Vec<BinId> = blue.iter().flat_map(|&list| self.lists.on(list)).take(wanted).chain([red]).collect();
        (group.len() > wanted).then_some(group)
    }

    /// Marks groups of a medium row for as long as it has any.
    pub(super) fn mark(&mut self, row: usize, bins: &mut Bins) {
        let next = |packer: &Self| {
            [Mark::R, Mark::B, Mark::N].into_iter().find_map(|mark| Some((mark, packer.group(row, mark)?)))
        };
        while let Some((mark, group)) = next(self) {
            let (by, was_red) = (bins.len(), group[group.len() - 1]);
            let smallest = group.iter().copied().min_by_key(|&bin| (self.lists.get(bin).map(|bin| &bin.load), bin));
            let is_red = smallest.filter(|_| mark == Mark::N).unwrap_or(was_red);
            for &bin in &group {
                self.lists.change(bin, &self.rows, |contents| {
                    let item = contents.medium as usize;
                    if is_red != was_red && [is_red, was_red].contains(&bin) {
                        let colour = if bin == is_red { Colour::Red } else { Colour::Blue };
                        (contents.blue, contents.red) = (None, None);
                        *contents.part(colour) = Some(Part { row: row as u16, count: 1 });
                        bins.recolour(item, colour);
                    }
                    if std::mem::take(&mut contents.is_undecided) {
                        bins.set_standing(item, Standing::Settled);
                    }
                    contents.mark = Some((mark, by as u32));
                });
            }
            self.marked[row][mark as usize].add(&self.classes[row], 2 * group.len() as i64 - 1, 1);
            self.markings.push(Marking { by, mark, row, bins: group });
        }
    }
}
