//! What the packers that keep at most k bins open have in common.

use crate::model::{BinId, Bins, Reason, Result, Run, Site, Size, Step};
use crate::number::Num;
use crate::packers::beats::{Lines, Script};
use crate::packers::tries::{room_before, tell_search};
use crate::packers::words::{lines, other_closed, size_and_bin};
use crate::packers::{Beat, Explanation, Guide, Packer};

/// The lines of the pseudocode.
const SEARCH: usize = 0;
const JOIN: usize = 1;
const CLOSE: usize = 4;
const OPEN: usize = 5;

/// Which open bin takes an item, and which one closes.
pub trait Rule: Clone {
    /// The one word for both: "oldest" or "fullest".
    const PREFERRED: &'static str;

    fn new() -> Self;

    /// Puts the item into an open bin, if one has room.
    fn join(&mut self, size: &Num) -> Option<BinId>;

    /// Gives up one of the open bins, of which there is at least one.
    fn give_up(&mut self) -> BinId;

    /// Takes on a new bin.
    fn add(&mut self, bin: BinId, room: Num);

    /// The open bins that it looked at for an item, from the oldest.
    fn tried(run: &Run, item: usize, k: usize) -> impl Iterator<Item = BinId>;
}

#[derive(Clone)]
pub struct OpenBins<R> {
    k: usize,
    rule: R,
}

impl<R: Rule> OpenBins<R> {
    pub fn new(k: usize) -> Self {
        Self { k, rule: R::new() }
    }

    fn choice() -> String {
        format!("the {} open bin with room", R::PREFERRED)
    }

    fn why_it_closes(&self, bin: BinId) -> String {
        match self.k {
            1 => format!("Only one bin may be open, so bin {} must close", bin + 1),
            k => format!("Only {k} bins may be open, so the {}, bin {}, must close", R::PREFERRED, bin + 1),
        }
    }
}

impl<R: Rule> Packer for OpenBins<R> {
    fn place(&mut self, size: &Size, bins: &mut Bins) -> Result<Step> {
        if let Some(bin) = self.rule.join(&size.width) {
            return Ok(Step::new(bin, Site::Stacked, Reason::Fits));
        }
        // No bin closes until k are open, and from then on one closes for each that opens.
        if bins.bin_count() >= self.k {
            bins.close(self.rule.give_up());
        }
        let bin = bins.open();
        self.rule.add(bin, Num::ONE - &size.width);
        Ok(Step::new(bin, Site::Stacked, Reason::NoRoom))
    }

    fn explain(&self, run: &Run, item: usize) -> Explanation {
        let (size, bin) = size_and_bin(run, item);
        if run.step(item).reason == Reason::Fits {
            let room = room_before(run, bin - 1, item).brief();
            let text = format!("Bin {bin}, with {room} free, is {}, so {size} goes there.", Self::choice());
            return Explanation { text, line: JOIN };
        }
        let opening = format!("No open bin has room for {size}, so it opens bin {bin}.");
        match other_closed(run, item) {
            Some(closed) => Explanation { text: format!("{opening} {}.", self.why_it_closes(closed)), line: CLOSE },
            None => Explanation { text: opening, line: OPEN },
        }
    }

    fn beats(&self, run: &Run, item: usize) -> Vec<Beat> {
        let mut script = Script::new(run, item);
        tell_search(&mut script, SEARCH, R::tried(run, item, self.k), &Self::choice());
        if let Some(closed) = other_closed(run, item) {
            script.look(CLOSE, format!("{}.", self.why_it_closes(closed)));
        }
        script.finish(Lines::all(if run.step(item).reason == Reason::Fits { JOIN } else { OPEN }))
    }

    fn pseudocode(&self) -> Vec<String> {
        let join = format!("  use the {} such bin", R::PREFERRED);
        let test = if self.k == 1 { "  if a bin is open:".into() } else { format!("  if {} bins are open:", self.k) };
        let close = format!("    close the {}", R::PREFERRED);
        lines(&[&["if an open bin has room:", &join, "else:", &test, &close, "  open a new bin"]])
    }

    /// The open bins are lit. The light moves on when the item lands.
    fn signs(&self, run: &Run, bin: BinId, item: usize, has_landed: bool) -> Vec<Guide> {
        let step = item + usize::from(has_landed);
        Vec::from_iter((run.opened_by(bin) < step && !run.is_closed(bin, step)).then_some(Guide::Lit))
    }

    fn key_to_signs(&self) -> Vec<(Guide, &'static str)> {
        vec![(Guide::Lit, "open")]
    }
}
