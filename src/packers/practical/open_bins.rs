//! How a packer that keeps at most k bins open tells of its steps.

use super::tries::tell_search;
use crate::model::{BinId, Reason, Run};
use crate::packers::beats::{Lines, Script};
use crate::packers::greedy::room_before;
use crate::packers::words::{lines, other_closed, size_and_bin};
use crate::packers::{Beat, Explanation, Guide};

/// The lines of the pseudocode.
const SEARCH: usize = 0;
const JOIN: usize = 1;
const CLOSE: usize = 4;
const OPEN: usize = 5;

/// The words for one such rule.
#[derive(Clone, Copy)]
pub struct OpenBins {
    pub k: usize,
    /// Which open bin takes an item, and which one closes: "oldest" or "fullest".
    pub preferred: &'static str,
}

impl OpenBins {
    fn choice(self) -> String {
        format!("the {} open bin with room", self.preferred)
    }

    fn why_it_closes(self, bin: BinId) -> String {
        match self.k {
            1 => format!("Only one bin may be open, so bin {} must close", bin + 1),
            k => format!("Only {k} bins may be open, so the {}, bin {}, must close", self.preferred, bin + 1),
        }
    }

    pub fn explain(self, run: &Run, item: usize) -> Explanation {
        let (size, bin) = size_and_bin(run, item);
        if run.step(item).reason == Reason::Fits {
            let room = room_before(run, bin - 1, item).brief();
            let text = format!("Bin {bin}, with {room} free, is {}, so {size} goes there.", self.choice());
            return Explanation { text, line: JOIN };
        }
        let opening = format!("No open bin has room for {size}, so it opens bin {bin}.");
        match other_closed(run, item) {
            Some(closed) => Explanation { text: format!("{opening} {}.", self.why_it_closes(closed)), line: CLOSE },
            None => Explanation { text: opening, line: OPEN },
        }
    }

    /// `tried` are the open bins that the rule looked at.
    pub fn beats(self, run: &Run, item: usize, tried: impl Iterator<Item = BinId>) -> Vec<Beat> {
        let mut script = Script::new(run, item);
        tell_search(&mut script, SEARCH, tried, &self.choice());
        if let Some(closed) = other_closed(run, item) {
            script.look(CLOSE, format!("{}.", self.why_it_closes(closed)));
        }
        script.finish(Lines::all(if run.step(item).reason == Reason::Fits { JOIN } else { OPEN }))
    }

    pub fn pseudocode(self) -> Vec<String> {
        let join = format!("  use the {} such bin", self.preferred);
        let test = if self.k == 1 { "  if a bin is open:".into() } else { format!("  if {} bins are open:", self.k) };
        let close = format!("    close the {}", self.preferred);
        lines(&[&["if an open bin has room:", &join, "else:", &test, &close, "  open a new bin"]])
    }
}

/// The open bins are lit. The light moves on when the item lands.
pub fn signs(run: &Run, bin: BinId, item: usize, has_landed: bool) -> Vec<Guide> {
    let step = item + usize::from(has_landed);
    Vec::from_iter((run.opened_by(bin) < step && !run.is_closed(bin, step)).then_some(Guide::Lit))
}

pub fn key_to_signs() -> Vec<(Guide, &'static str)> {
    vec![(Guide::Lit, "open")]
}
