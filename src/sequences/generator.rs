//! A sequence's items, made a few thousand at a time.

use std::rc::Rc;

use super::{ExactSand, Feed};
use crate::model::{Error, Item, MAX_ITEMS, Progress, Result};
use crate::number::Num;

/// The number of items that an n makes, unless that is over the limit.
pub fn checked_total(n: usize, total: &Num) -> Result<usize> {
    if *total > Num::int(MAX_ITEMS as i64) {
        let total = total.fraction();
        return Err(Error::new(format!("with n = {n} this sequence has {total} items, and the limit is {MAX_ITEMS}")));
    }
    Ok(total.floor() as usize)
}

/// Makes a feed's items a share at a time, so that the page can draw between the shares.
pub struct Generator {
    feed: Feed,
    total: usize,
    make: Box<dyn FnMut(usize) -> Item>,
}

impl Generator {
    /// `feed` has all but the items. `make` is called with each index below `total` in turn.
    pub fn new(feed: Feed, total: usize, make: impl FnMut(usize) -> Item + 'static) -> Self {
        Self { feed, total, make: Box::new(make) }
    }

    pub fn with_sand(mut self, sand: Option<ExactSand>) -> Self {
        self.feed.sand = sand;
        self
    }

    /// Makes a few thousand more items, and says whether any are still to come.
    pub fn advance(&mut self, progress: &Progress) -> bool {
        const SHARE: usize = 4_096;
        let items = Rc::make_mut(&mut self.feed.items);
        for index in items.len()..self.total.min(items.len() + SHARE) {
            items.push((self.make)(index));
        }
        progress.set(items.len(), self.total);
        items.len() < self.total
    }

    pub fn finish(mut self, progress: &Progress) -> Feed {
        while self.advance(progress) {}
        self.feed
    }
}
