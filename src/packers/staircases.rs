//! Finds the oldest bin that takes a rectangle without trying each bin.
//!
//! A tree over the bins records, for each group of them, the sizes of its largest free rectangles. Free space only
//! shrinks, so an old record can promise too much but never too little. It is renewed when it has misled a search.

use super::free_space::{FreeSpace, Pair, Rectangle};

const FAN_OUT: usize = 4;
/// A record may mislead one search for each this many of its entries, which pays for renewing a long one.
const PATIENCE: usize = 16;

/// Sizes of which none contains another: widths fall and heights rise.
#[derive(Clone)]
struct Staircase {
    corners: Vec<Pair>,
    misses: usize,
}

impl Staircase {
    fn of(mut sizes: Vec<Pair>) -> Self {
        sizes.sort_unstable_by(|a, b| b.cmp(a));
        sizes.dedup_by(|narrower, kept| narrower[1] <= kept[1]);
        sizes.shrink_to_fit();
        Self { corners: sizes, misses: 0 }
    }

    fn takes(&self, size: &Pair) -> bool {
        let wide_enough = self.corners.partition_point(|corner| corner[0] >= size[0]);
        self.corners[..wide_enough].last().is_some_and(|corner| corner[1] >= size[1])
    }
}

/// Level h has a record for each complete group of `FAN_OUT`^(h+1) bins that a search has gone through in vain.
#[derive(Clone, Default)]
pub struct Staircases(Vec<Vec<Staircase>>);

impl Staircases {
    pub fn oldest_with_room(&mut self, bins: &[FreeSpace], size: &Pair) -> Option<usize> {
        let height = bins.len().max(1).ilog(FAN_OUT) as usize;
        self.0.resize_with(height + 1, Vec::new);
        self.search(bins, size, height, 0)
    }

    fn search(&mut self, bins: &[FreeSpace], size: &Pair, level: usize, group: usize) -> Option<usize> {
        if self.0[level].get(group).is_some_and(|record| !record.takes(size)) {
            return None;
        }
        let (span, children) = (FAN_OUT.pow(level as u32), group * FAN_OUT..(group + 1) * FAN_OUT);
        let found = children.clone().take_while(|child| child * span < bins.len()).find_map(|child| match level {
            0 => bins[child].takes(size).then_some(child),
            _ => self.search(bins, size, level - 1, child),
        });
        if found.is_some() || children.end * span > bins.len() {
            return found;
        }
        if let Some(record) = self.0[level].get_mut(group) {
            record.misses += 1;
            if record.misses * PATIENCE < record.corners.len() {
                return None;
            }
        }
        let renewed = Staircase::of(match level {
            0 => bins[children].iter().flat_map(|bin| &bin.rooms).map(Rectangle::size).collect(),
            _ => self.0[level - 1][children].iter().flat_map(|child| &child.corners).cloned().collect(),
        });
        // Searches run from the oldest bin, so the groups of a level get their first records in order.
        match self.0[level].get_mut(group) {
            Some(record) => *record = renewed,
            None => self.0[level].push(renewed),
        }
        None
    }
}
