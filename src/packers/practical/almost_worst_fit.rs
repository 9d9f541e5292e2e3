//! Almost Worst Fit (Johnson): the second emptiest bin with room.

use std::collections::BTreeSet;
use std::rc::Rc;

use super::recall::Recall;
use crate::model::{BinId, Bins, Reason, Result, Run, Site, Size, Step};
use crate::number::Num;
use crate::packers::beats::{Lines, Script};
use crate::packers::tries::{bins_with_room, size_of, tell_try};
use crate::packers::words::{lines, ordinal, size_and_bin};
use crate::packers::{Beat, Explanation, Guide, Packer};

/// So many candidates get a number.
const MOST_NUMBERED: usize = 99;

#[derive(Clone, Default)]
pub struct AlmostWorstFit {
    /// The bins that are not full, from the emptiest, and then from the oldest.
    by_load: BTreeSet<(Num, BinId)>,
    rankings: Recall<Ranking>,
}

/// The bins that had room for an item.
#[derive(Clone, Default)]
struct Ranking {
    count: usize,
    /// The first of them, in the rule's order.
    emptiest: Vec<BinId>,
}

impl AlmostWorstFit {
    fn ranking(&self, run: &Run, item: usize) -> Rc<Ranking> {
        self.rankings.before(run, item, |loads| {
            let highest = &run.space.capacity.width - size_of(run, item);
            let mut with_room: Vec<(&Num, BinId)> =
                loads.iter().zip(0..).filter(|(load, _)| **load <= highest).collect();
            let count = with_room.len();
            if count > MOST_NUMBERED {
                with_room.select_nth_unstable(MOST_NUMBERED);
                with_room.truncate(MOST_NUMBERED);
            }
            with_room.sort_unstable();
            Ranking { count, emptiest: with_room.into_iter().map(|(_, bin)| bin).collect() }
        })
    }
}

/// The line of the pseudocode that acts when so many bins have room.
fn deciding_line(count: usize) -> usize {
    [5, 4, 2][count.min(2)]
}

impl Packer for AlmostWorstFit {
    fn place(&mut self, size: &Size, bins: &mut Bins) -> Result<Step> {
        let highest = Num::ONE - &size.width;
        let second_or_only = self.by_load.iter().take(2).take_while(|(load, _)| *load <= highest).last().cloned();
        let ((load, bin), reason) = match second_or_only.and_then(|entry| self.by_load.take(&entry)) {
            Some(entry) => (entry, Reason::Fits),
            None => ((Num::ZERO, bins.open()), Reason::NoRoom),
        };
        if load < highest {
            self.by_load.insert((load + &size.width, bin));
        }
        Ok(Step::new(bin, Site::Stacked, reason))
    }

    fn explain(&self, run: &Run, item: usize) -> Explanation {
        let ((size, bin), ranking) = (size_and_bin(run, item), self.ranking(run, item));
        let outcome = match ranking.emptiest[..] {
            [] => format!(", so it opens bin {bin}"),
            [_] => format!(", so it goes there, into bin {bin}"),
            [emptiest, ..] => {
                format!(". It passes over the emptiest, bin {}, and takes the next, bin {bin}", emptiest + 1)
            }
        };
        Explanation {
            text: format!("{}{outcome}.", bins_with_room(ranking.count, &size)),
            line: deciding_line(ranking.count),
        }
    }

    fn beats(&self, run: &Run, item: usize) -> Vec<Beat> {
        let (mut script, ranking) = (Script::new(run, item), self.ranking(run, item));
        let line = deciding_line(ranking.count);
        script.look(0, format!("{}.", bins_with_room(ranking.count, &script.size)));
        let verdicts: &[&str] = match ranking.count {
            1 => &["and is the only candidate"],
            _ => &["and comes first, as the emptiest, so it is passed over", "and comes second, so it is chosen"],
        };
        for (&bin, &verdict) in ranking.emptiest.iter().zip(verdicts) {
            tell_try(&mut script, bin, line, || verdict.into());
        }
        script.finish(Lines::all(line))
    }

    fn pseudocode(&self) -> Vec<String> {
        lines(&[&[
            "list bins with room, emptiest first",
            "if there are two or more:",
            "  use the second",
            "else if there is one:",
            "  use it",
            "else open a new bin",
        ]])
    }

    fn signs(&self, run: &Run, bin: BinId, item: usize, _has_landed: bool) -> Vec<Guide> {
        let place = self.ranking(run, item).emptiest.iter().position(|&candidate| candidate == bin);
        let badge =
            |place: usize| Guide::Badge { text: ordinal(place as u64 + 1), is_chosen: bin == run.step(item).bin };
        Vec::from_iter(place.map(badge))
    }

    fn key_to_signs(&self) -> Vec<(Guide, &'static str)> {
        vec![(Guide::Badge { text: String::new(), is_chosen: false }, "had room for the newest item; 1st is emptiest")]
    }
}
