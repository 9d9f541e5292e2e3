//! A list of items, kept in blocks that its copies share.
//!
//! Editing a list of two million copies one block, and checking it against another bin looks at a few items of each
//! block. So neither holds up the page, and undo can keep many versions.

use std::cell::OnceCell;
use std::ops::Range;
use std::rc::Rc;

use serde::{Deserialize, Serialize};

use super::{Error, Item, Result, Space};
use crate::number::Num;

/// The most items in one run.
pub const MAX_ITEMS: usize = 2_000_000;

/// The most items in a block. Tests use small blocks, so that short lists cross their edges.
const BLOCK_LENGTH: usize = if cfg!(test) { 64 } else { 8_192 };

/// A stretch of a list. Heights and names take no room until some item has one.
#[derive(Clone, Debug, Default, Serialize, Deserialize)]
pub struct Block {
    sizes: Vec<Num>,
    heights: Vec<Option<Num>>,
    names: Vec<Option<Rc<str>>>,
    #[serde(skip)]
    summary: OnceCell<Summary>,
}

/// What one pass over a block finds out.
#[derive(Clone, Debug)]
struct Summary {
    /// The indices of a few items. If these suit a bin, all do.
    extremes: Vec<usize>,
    /// Whether all items have the same size and name.
    uniform: bool,
}

/// Sets an entry of a column that is only as long as it needs to be.
fn set_sparse<T: Clone>(column: &mut Vec<Option<T>>, index: usize, value: Option<T>) {
    if value.is_some() && column.len() <= index {
        column.resize(index + 1, None);
    }
    if let Some(entry) = column.get_mut(index) {
        *entry = value;
    }
}

impl Block {
    pub fn len(&self) -> usize {
        self.sizes.len()
    }

    #[inline(always)]
    fn height(&self, index: usize) -> Option<&Num> {
        self.heights.get(index)?.as_ref()
    }

    #[inline(always)]
    fn sides(&self, index: usize) -> [&Num; 2] {
        let width = &self.sizes[index];
        [width, self.height(index).unwrap_or(width)]
    }

    #[inline]
    fn get(&self, index: usize) -> Item {
        Item { size: self.sizes[index].clone(), height: self.height(index).cloned() }
    }

    fn name(&self, index: usize) -> Option<&Rc<str>> {
        self.names.get(index)?.as_ref()
    }

    /// All that tells one item from another.
    fn entry(&self, index: usize) -> (&Num, Option<&Num>, Option<&Rc<str>>) {
        (&self.sizes[index], self.height(index), self.name(index))
    }

    /// Goes over the block now, so that a later check of its whole list need not.
    pub fn summarise(&self) {
        self.summary();
    }

    fn summary(&self) -> &Summary {
        self.summary.get_or_init(|| {
            let all = || 0..self.len();
            let with_height = || (0..self.heights.len()).filter(|&index| self.height(index).is_some());
            let extremes = [
                all().max_by_key(|&index| &self.sizes[index]),
                all().min_by_key(|&index| &self.sizes[index]),
                with_height().max_by_key(|&index| self.height(index)),
                with_height().min_by_key(|&index| self.height(index)),
                with_height().find(|&index| self.height(index) != Some(&self.sizes[index])),
                all().filter(|&index| self.height(index).is_none()).max_by_key(|&index| &self.sizes[index]),
            ];
            let uniform = all().all(|index| self.entry(index) == self.entry(0));
            Summary { extremes: extremes.into_iter().flatten().collect(), uniform }
        })
    }

    /// The first item that does not suit the space, with the reason.
    fn first_misfit(&self, space: &Space) -> Option<(usize, Error)> {
        let misfit = |index: usize| space.check(&self.get(index)).err().map(|error| (index, error));
        self.summary().extremes.iter().copied().find_map(misfit)?;
        (0..self.len()).find_map(misfit)
    }
}

/// Items in arrival order.
#[derive(Clone, Debug, Default, Serialize, Deserialize)]
pub struct Items {
    /// Each block, after the index of its first item. None is empty.
    blocks: Vec<(usize, Rc<Block>)>,
    len: usize,
}

/// Reading.
impl Items {
    /// Refuses a count over the limit. Call it before making the items.
    pub fn check_count(count: u128) -> Result<usize> {
        match usize::try_from(count) {
            Ok(count) if count <= MAX_ITEMS => Ok(count),
            _ => Err(Error::new(format!("that makes {count} items, and the limit is {MAX_ITEMS}"))),
        }
    }

    #[inline]
    pub fn len(&self) -> usize {
        self.len
    }

    pub fn is_empty(&self) -> bool {
        self.len == 0
    }

    /// The number of the block that holds an item.
    fn block_number(&self, index: usize) -> usize {
        self.blocks.partition_point(|(start, _)| *start <= index) - 1
    }

    /// The block that holds an item, and the item's index in it. Until a list is edited, a division finds the block.
    #[inline(always)]
    fn locate(&self, index: usize) -> (&Block, usize) {
        let (start, block) = match self.blocks.get(index / BLOCK_LENGTH) {
            Some(guess @ (start, block)) if index.wrapping_sub(*start) < block.len() => guess,
            _ => &self.blocks[self.block_number(index)],
        };
        (block, index - start)
    }

    #[inline]
    pub fn get(&self, index: usize) -> Item {
        let (block, index) = self.locate(index);
        block.get(index)
    }

    /// An item's width and height, without a copy.
    #[inline(always)]
    pub fn sides(&self, index: usize) -> [&Num; 2] {
        let (block, index) = self.locate(index);
        block.sides(index)
    }

    pub fn name(&self, index: usize) -> Option<&str> {
        let (block, index) = self.locate(index);
        block.name(index).map(Rc::as_ref)
    }

    pub fn has_names(&self) -> bool {
        self.blocks().any(|block| block.names.iter().any(Option::is_some))
    }

    pub fn iter(&self) -> impl ExactSizeIterator<Item = Item> + '_ {
        (0..self.len).map(|index| self.get(index))
    }

    pub fn blocks(&self) -> impl ExactSizeIterator<Item = &Rc<Block>> {
        self.blocks.iter().map(|(_, block)| block)
    }

    /// The stretches of neighbours that are `alike`. It must hold for items with the same size and name, and then
    /// whole blocks of those are passed in one step.
    pub fn runs(&self, alike: impl Fn(usize, usize) -> bool) -> impl Iterator<Item = Range<usize>> {
        let mut end = 0;
        std::iter::from_fn(move || {
            let start = end;
            while end < self.len && (end == start || alike(start, end)) {
                let (block, index) = self.locate(end);
                end += if index == 0 && block.summary().uniform { block.len() } else { 1 };
            }
            (end > start).then_some(start..end)
        })
    }

    /// Refuses the first item that no bin of the space can take.
    pub fn check(&self, space: &Space) -> Result<()> {
        (0..self.blocks.len()).try_for_each(|number| self.check_block(number, space))
    }

    /// The same for one of the [blocks](Self::blocks).
    pub fn check_block(&self, number: usize, space: &Space) -> Result<()> {
        let (start, block) = &self.blocks[number];
        match block.first_misfit(space) {
            Some((index, error)) => Err(error.at(format!("item {}", start + index + 1))),
            None => Ok(()),
        }
    }
}

/// Writing.
impl Items {
    fn edit_block(&mut self, number: usize) -> &mut Block {
        let block = Rc::make_mut(&mut self.blocks[number].1);
        block.summary.take();
        block
    }

    #[inline]
    pub fn push(&mut self, item: Item) {
        if self.blocks.last().is_none_or(|(_, block)| block.len() == BLOCK_LENGTH) {
            // A list that has filled one block is likely to fill the next.
            let sizes = Vec::with_capacity(self.len.min(BLOCK_LENGTH));
            self.blocks.push((self.len, Rc::new(Block { sizes, ..Block::default() })));
        }
        let block = self.edit_block(self.blocks.len() - 1);
        set_sparse(&mut block.heights, block.sizes.len(), item.height);
        block.sizes.push(item.size);
        self.len += 1;
    }

    /// Adds an item many times over. The full blocks among the copies are all one, so a long repeat costs little.
    pub fn push_copies(&mut self, item: &Item, name: Option<&Rc<str>>, copies: usize) {
        let end = self.len + copies;
        while self.len < end {
            let full_of_copies =
                self.blocks.last().filter(|(start, block)| *start >= end - copies && block.len() == BLOCK_LENGTH);
            if let Some((_, block)) = full_of_copies.filter(|_| end - self.len >= BLOCK_LENGTH) {
                self.push_block(Rc::clone(block));
                continue;
            }
            self.push(item.clone());
            if name.is_some() {
                self.set_name(self.len - 1, name.cloned());
            }
        }
    }

    pub fn push_block(&mut self, block: Rc<Block>) {
        let start = self.len;
        self.len += block.len();
        self.blocks.push((start, block));
    }

    pub fn set_name(&mut self, index: usize, name: Option<Rc<str>>) {
        let number = self.block_number(index);
        let start = self.blocks[number].0;
        set_sparse(&mut self.edit_block(number).names, index - start, name);
    }

    /// Appends a range of another list, names included. Large blocks that lie wholly inside it are shared.
    pub fn extend_from(&mut self, other: &Self, range: Range<usize>) {
        for (start, block) in &other.blocks {
            let wanted = range.start.max(*start)..range.end.min(start + block.len());
            if wanted.len() == block.len() && block.len() >= BLOCK_LENGTH / 2 {
                self.push_block(Rc::clone(block));
                continue;
            }
            for index in wanted {
                self.push(block.get(index - start));
                if let Some(name) = block.name(index - start) {
                    self.set_name(self.len - 1, Some(Rc::clone(name)));
                }
            }
        }
    }

    /// The first `count` items.
    pub fn first(&self, count: usize) -> Self {
        let mut first = Self::default();
        first.extend_from(self, 0..count);
        first
    }

    /// The list with `new` in place of the items in `gone`.
    pub fn spliced(&self, gone: Range<usize>, new: &Self) -> Self {
        let mut spliced = self.first(gone.start);
        spliced.extend_from(new, 0..new.len);
        spliced.extend_from(self, gone.end..self.len);
        spliced
    }
}

impl PartialEq for Items {
    fn eq(&self, other: &Self) -> bool {
        let same_block = |(start, block): &(usize, Rc<Block>)| {
            let same_item = |index: usize| {
                let (theirs, their_index) = other.locate(start + index);
                block.entry(index) == theirs.entry(their_index)
            };
            let (theirs, their_index) = other.locate(*start);
            (std::ptr::eq(theirs, block.as_ref()) && their_index == 0) || (0..block.len()).all(same_item)
        };
        self.len == other.len && self.blocks.iter().all(same_block)
    }
}

/// With this, `Rc<Items>` compares by address first.
impl Eq for Items {}

impl FromIterator<Item> for Items {
    fn from_iter<I: IntoIterator<Item = Item>>(source: I) -> Self {
        let mut items = Self::default();
        source.into_iter().for_each(|item| items.push(item));
        items
    }
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;
    use crate::model::testing::seeded;
    use crate::model::{Capacity, Problem};

    /// Long stretches of equal items, some of them rectangles, so that whole blocks are uniform.
    fn lists() -> impl Strategy<Value = Vec<Item>> {
        let stretch = (1..=10i64, prop::option::weighted(0.2, 1..=10i64), 1..150usize)
            .prop_map(|(size, height, count)| vec![Item { size: Num::int(size), height: height.map(Num::int) }; count]);
        prop::collection::vec(stretch, 0..5).prop_map(|stretches| stretches.concat())
    }

    proptest! {
        #![proptest_config(seeded(200))]

        #[test]
        fn it_behaves_as_a_plain_vector_does(
            mut plain in lists(),
            edits in prop::collection::vec((any::<prop::sample::Index>(), 0..100usize, lists()), 0..4),
            (problem, width, height) in (0..5usize, 7..=10i64, 7..=10i64),
        ) {
            let mut items = Items::default();
            plain.chunk_by(|a, b| a == b).for_each(|equal| items.push_copies(&equal[0], None, equal.len()));
            for (start, length, new) in edits {
                let start = start.index(plain.len() + 1);
                let gone = start..plain.len().min(start + length);
                items = items.spliced(gone.clone(), &new.iter().cloned().collect());
                plain.splice(gone, new);
            }
            prop_assert_eq!(&items.iter().collect::<Vec<_>>(), &plain);
            prop_assert!(items == plain.iter().cloned().collect());

            let runs: Vec<usize> = items.runs(|a, b| items.get(a) == items.get(b)).map(|run| run.len()).collect();
            prop_assert_eq!(runs, plain.chunk_by(|a, b| a == b).map(<[Item]>::len).collect::<Vec<_>>());

            let capacity = Capacity { width: Num::int(width), height: Num::int(height) };
            let space = Space::new(Problem::ALL[problem], 3, capacity);
            let misfit = plain.iter().position(|item| space.check(item).is_err());
            let place = items.check(&space).err().map(|error| error.place().to_owned());
            prop_assert_eq!(place, misfit.map(|index| format!("item {}", index + 1)));
        }
    }
}
