//! Sum of Squares (Csirik, Johnson, Kenyon, Orlin, Shor and Weber).
//!
//! With N(h) bins of load h, for loads that are neither empty nor full, it keeps the sum of all N(h)² least. The paper has
//! whole numbers, but the rule needs only equal loads to compare equal, so any exact sizes will do.

use std::cmp::Reverse;
use std::collections::{BTreeMap, BTreeSet, BinaryHeap};
use std::rc::Rc;

use super::recall::Recall;
use super::working::{self, Load, MOST_COLUMNS, Squares, around};
use crate::model::{BinId, Bins, Reason, Result, Run, Site, Size, Step};
use crate::number::Num;
use crate::packers::beats::{Lines, Script};
use crate::packers::tries::{size_of, tell_try};
use crate::packers::words::{lines, size_and_bin};
use crate::packers::{Beat, Explanation, Guide, Packer, Working};

/// What the sum gains when a bin leaves a load that `from` bins have, for one that `to` bins have. An empty bin and a
/// full one are not counted, and are given as `None`.
fn change(from: Option<usize>, to: Option<usize>) -> i64 {
    from.map_or(0, |count| 1 - 2 * count as i64) + to.map_or(0, |count| 2 * count as i64 + 1)
}

/// "+2", "0" or "−1".
pub fn signed(change: i64) -> String {
    if change == 0 { "0".into() } else { format!("{change:+}").replace('-', "−") }
}

#[derive(Clone, Default)]
pub struct SumOfSquares {
    /// The bins of each load that is not full, from the oldest.
    by_load: BTreeMap<Num, BinaryHeap<Reverse<BinId>>>,
    /// The loads that so many bins have.
    by_count: BTreeMap<usize, BTreeSet<Num>>,
    histograms: Recall<Histogram>,
}

impl SumOfSquares {
    fn count(&self, load: &Num) -> usize {
        self.by_load.get(load).map_or(0, BinaryHeap::len)
    }

    /// The load whose bin changes the sum least, and of those the highest. It is 0 for a new bin.
    fn best_load(&self, size: &Num) -> Num {
        let (empty, highest) = (Num::ZERO, Num::ONE - size);
        let mut best = (change(None, highest.is_positive().then(|| self.count(size))), Reverse(&empty));
        if let count @ 1.. = self.count(&highest) {
            best = best.min((change(Some(count), None), Reverse(&highest)));
        }
        // No other load can do better than to lead to one that no bin has, which cuts the search short.
        for (&count, loads) in self.by_count.iter().rev() {
            let least = change(Some(count), Some(0));
            if least > best.0 {
                break;
            }
            for load in loads.range(..&highest).rev() {
                let gain = change(Some(count), Some(self.count(&(load + size))));
                best = best.min((gain, Reverse(load)));
                if gain == least {
                    break;
                }
            }
        }
        best.1.0.clone()
    }

    /// Notes that a load had so many bins, and has so many now.
    fn recount(&mut self, load: &Num, before: usize, now: usize) {
        if let Some(loads) = self.by_count.get_mut(&before) {
            loads.remove(load);
            if loads.is_empty() {
                self.by_count.remove(&before);
            }
        }
        if now == 0 {
            self.by_load.remove(load);
        } else {
            self.by_count.entry(now).or_default().insert(load.clone());
        }
    }

    fn take_oldest(&mut self, load: &Num) -> Option<BinId> {
        let bins = self.by_load.get_mut(load)?;
        let (Reverse(oldest), now) = (bins.pop()?, bins.len());
        self.recount(load, now + 1, now);
        Some(oldest)
    }

    fn histogram(&self, run: &Run, item: usize) -> Rc<Histogram> {
        self.histograms.before(run, item, |loads| {
            let (capacity, mut bars) = (run.space.capacity.width.clone(), BTreeMap::new());
            for (load, bin) in loads.iter().zip(0..).filter(|(load, _)| **load < capacity) {
                bars.entry(load.clone()).or_insert(Bar { count: 0, oldest: bin }).count += 1;
            }
            let (size, chosen) = (size_of(run, item).clone(), run.level_at(run.step(item).bin, item));
            Histogram { capacity, size, chosen, bars }
        })
    }
}

/// The loads when an item came, in the capacity's units.
#[derive(Clone, Default)]
struct Histogram {
    capacity: Num,
    size: Num,
    /// The load of the bin that it went into.
    chosen: Num,
    bars: BTreeMap<Num, Bar>,
}

#[derive(Clone, Copy)]
struct Bar {
    count: usize,
    oldest: BinId,
}

impl Histogram {
    fn count(&self, load: &Num) -> usize {
        self.bars.get(load).map_or(0, |bar| bar.count)
    }

    /// What the sum would gain if the item joined a bin of this load, if it fits.
    fn change(&self, load: &Num) -> Option<i64> {
        let reached = load + &self.size;
        let (from, to) =
            (load.is_positive().then(|| self.count(load)), (reached < self.capacity).then(|| self.count(&reached)));
        (reached <= self.capacity).then(|| change(from, to))
    }

    /// What would come of that, for a load that has room.
    fn consequence(&self, load: &Num) -> String {
        let (reached, gain) = (load + &self.size, self.change(load).unwrap_or(0));
        let bin = match self.count(&reached) {
            _ if reached == self.capacity => "be full".into(),
            0 => format!("be the only bin of load {}", reached.brief()),
            count => format!("make {} bins of load {}", count + 1, reached.brief()),
        };
        let sum = match gain {
            0 => "leaves the sum as it is".into(),
            1.. => format!("adds {gain} to the sum"),
            _ => format!("takes {} from the sum", -gain),
        };
        format!("would {bin}, which {sum}")
    }

    fn squares(&self) -> Squares {
        let column = |load: &Num| Load {
            name: load.brief(),
            bins: self.count(load) as u64,
            change: self.change(load),
            is_chosen: *load == self.chosen,
        };
        let shown = around(self.bars.range(..&self.chosen).count(), self.bars.len(), MOST_COLUMNS);
        let others = self.bars.keys().skip(shown.start).take(shown.len()).map(column);
        let loads = [column(&Num::ZERO)].into_iter().chain(others).collect();
        let sum = self.bars.values().map(|bar| (bar.count as u64).pow(2)).sum();
        Squares { size: self.size.brief(), loads, load_count: self.bars.len(), sum }
    }
}

impl Packer for SumOfSquares {
    fn place(&mut self, size: &Size, bins: &mut Bins) -> Result<Step> {
        let load = self.best_load(&size.width);
        let (bin, reason) =
            self.take_oldest(&load).map_or_else(|| (bins.open(), Reason::NoRoom), |bin| (bin, Reason::Fits));
        let reached = load + &size.width;
        if reached < Num::ONE {
            let peers = self.by_load.entry(reached.clone()).or_default();
            peers.push(Reverse(bin));
            let now = peers.len();
            self.recount(&reached, now - 1, now);
        }
        Ok(Step::new(bin, Site::Stacked, reason))
    }

    fn explain(&self, run: &Run, item: usize) -> Explanation {
        let ((size, bin), histogram) = (size_and_bin(run, item), self.histogram(run, item));
        let gain = signed(histogram.change(&histogram.chosen).unwrap_or(0));
        let lowest = histogram.bars.keys().next();
        let text = if histogram.chosen.is_positive() {
            format!("{size} goes into bin {bin}. That changes the sum of squares by {gain}, and no place does better.")
        } else if lowest.is_some_and(|load| histogram.change(load).is_some()) {
            format!(
                "{size} opens bin {bin}, although it would fit elsewhere: that changes the sum of squares least, by {gain}."
            )
        } else {
            format!("No bin has room for {size}, so it opens bin {bin}. The sum of squares changes by {gain}.")
        };
        Explanation { text, line: 4 }
    }

    fn beats(&self, run: &Run, item: usize) -> Vec<Beat> {
        let (mut script, histogram) = (Script::new(run, item), self.histogram(run, item));
        let with_room = histogram.bars.range(..=&histogram.capacity - &histogram.size).rev();
        let others: Vec<_> = with_room.filter(|(load, _)| **load != histogram.chosen).collect();
        let tell = |script: &mut Script, (load, bar): (&Num, &Bar)| {
            tell_try(script, bar.oldest, 3, || format!("and {}", histogram.consequence(load)));
        };
        script.try_each(others.into_iter(), 3, tell, |count| format!("{count} more loads do no better."));
        script.look(3, format!("A new bin {}.", histogram.consequence(&Num::ZERO)));
        if let Some(chosen) = histogram.bars.get_key_value(&histogram.chosen) {
            tell(&mut script, chosen);
        }
        script.finish(Lines::all(4))
    }

    fn pseudocode(&self) -> Vec<String> {
        lines(&[&[
            "count the bins of each load, if not",
            "  full; sum the squares of the counts",
            "for each bin with room, and a new one:",
            "  see how the item changes that sum",
            "take the least; on a tie, the fullest",
        ]])
    }

    fn signs(&self, run: &Run, bin: BinId, item: usize, _has_landed: bool) -> Vec<Guide> {
        let gain = self.histogram(run, item).change(&run.level_at(bin, item));
        Vec::from_iter(gain.map(|gain| Guide::Badge { text: signed(gain), is_chosen: bin == run.step(item).bin }))
    }

    fn key_to_signs(&self) -> Vec<(Guide, &'static str)> {
        vec![(
            Guide::Badge { text: String::new(), is_chosen: false },
            "change in the sum, if the newest item goes here",
        )]
    }

    fn working(&self, run: &Run, item: Option<usize>, _has_landed: bool) -> Option<Working> {
        let squares = item.map(|item| self.histogram(run, item).squares());
        Some(Working::Practical(working::Working::Squares(squares.unwrap_or_default())))
    }
}
