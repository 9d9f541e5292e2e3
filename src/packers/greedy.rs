//! Next, First, Best and Worst Fit on the line.

use super::beats::{Lines, Script, no_room_in};
use super::rooms::{Fit, Rooms};
use super::tries::{room_before, tell_try};
use super::words::{closing, lines, other_closed, size_and_bin};
use super::{Beat, Explanation, Packer};
use crate::model::{BinId, Bins, Reason, Result, Run, Site, Size, Step};
use crate::number::Num;

/// One greedy rule over bins of its own, so it can also pack one group of another packer's items.
#[derive(Clone)]
pub struct Greedy {
    rooms: Rooms,
    bins: Vec<BinId>,
}

impl Greedy {
    pub fn new(fit: Fit) -> Self {
        Self { rooms: Rooms::new(fit), bins: Vec::new() }
    }

    /// Puts the item into the bin that the rule chooses, or else into a new one.
    #[inline(always)]
    pub(super) fn put(&mut self, size: &Num, bins: &mut Bins) -> Step {
        let (bin, reason) = match self.add_to_chosen(size, bins) {
            Some(bin) => (bin, Reason::Fits),
            None => (self.add_to_new(size, bins), Reason::NoRoom),
        };
        Step::new(bin, Site::Stacked, reason)
    }

    /// Puts the item into the bin that the rule chooses, if there is one.
    pub(super) fn join(&mut self, size: &Num, bins: &mut Bins) -> Option<Step> {
        Some(Step::new(self.add_to_chosen(size, bins)?, Site::Stacked, Reason::Fits))
    }

    /// Puts the item into a new bin.
    pub(super) fn start(&mut self, size: &Num, bins: &mut Bins) -> Step {
        Step::new(self.add_to_new(size, bins), Site::Stacked, Reason::NoRoom)
    }

    #[inline(always)]
    fn add_to_chosen(&mut self, size: &Num, bins: &mut Bins) -> Option<BinId> {
        let taken = self.rooms.take(size);
        let (index, left) = taken.as_ref()?;
        let bin = self.bins.as_slice()[*index];
        self.close_if_full(bin, left, bins);
        Some(bin)
    }

    #[inline]
    fn add_to_new(&mut self, size: &Num, bins: &mut Bins) -> BinId {
        if let (Fit::Next, Some(&newest)) = (self.rooms.fit, self.bins.last()) {
            bins.close(newest);
        }
        let (bin, left) = (bins.open(), size.complement());
        self.close_if_full(bin, &left, bins);
        self.bins.push(bin);
        self.rooms.add(left);
        bin
    }

    /// Only Next Fit closes bins.
    #[inline(always)]
    fn close_if_full(&self, bin: BinId, left: &Num, bins: &mut Bins) {
        if self.rooms.fit == Fit::Next && !left.is_positive() {
            bins.close(bin);
        }
    }

    /// The bin that the rule chooses, in words.
    fn choice(&self) -> &'static str {
        match self.rooms.fit {
            Fit::Next => "the open bin",
            Fit::First => "the oldest bin with room",
            Fit::Best => "the fullest bin with room",
            Fit::Worst => "the emptiest bin",
        }
    }

    /// The beats in which the item tries this rule's bins.
    pub(super) fn tell_tries(&self, script: &mut Script, line: usize) {
        let (run, item) = (script.run, script.item);
        let earlier = &self.bins[..self.bins.partition_point(|&bin| run.opened_by(bin) < item)];
        let chosen = earlier.binary_search(&run.step(item).bin).ok();
        let in_vain = match (self.rooms.fit, chosen) {
            (Fit::Next, None) => earlier
                .last()
                .filter(|&&bin| !run.is_closed(bin, item))
                .map_or(0..0, |_| earlier.len() - 1..earlier.len()),
            (Fit::Next, Some(_)) => 0..0,
            (Fit::First, Some(chosen)) => 0..chosen,
            (_, Some(_)) => 0..earlier.len() - 1,
            (_, None) => 0..earlier.len(),
        };
        // Best and Worst Fit look at the bins on both sides of the one that they choose.
        let other_bins =
            in_vain.map(|index| earlier[index + usize::from(chosen.is_some_and(|chosen| index >= chosen))]);
        let rest = |count| match (self.rooms.fit, chosen) {
            (Fit::Best | Fit::Worst, Some(_)) => format!("{count} more bins are no better."),
            _ => no_room_in(count, "bins"),
        };
        script.try_each(other_bins, line, |script, bin| self.tell_bin(script, bin, line), rest);
        if let Some(chosen) = chosen {
            self.tell_bin(script, earlier[chosen], line);
        }
    }

    fn tell_bin(&self, script: &mut Script, bin: BinId, line: usize) {
        let (run, item) = (script.run, script.item);
        let chosen = run.step(item).bin;
        tell_try(script, bin, line, || {
            if bin == chosen {
                format!("and is {}", self.choice())
            } else if room_before(run, bin, item) == room_before(run, chosen, item) {
                "which is enough, but an older bin has just as much".into()
            } else {
                format!("which is enough, but it is not {}", self.choice())
            }
        });
    }
}

impl Packer for Greedy {
    #[inline]
    fn place(&mut self, size: &Size, bins: &mut Bins) -> Result<Step> {
        Ok(self.put(&size.width, bins))
    }

    fn explain(&self, run: &Run, item: usize) -> Explanation {
        let (size, bin) = size_and_bin(run, item);
        let fits = run.step(item).reason == Reason::Fits;
        let text = if fits {
            let which = self.choice();
            format!(
                "Bin {bin}, with {} free, is {which}, so {size} goes there.",
                room_before(run, bin - 1, item).brief()
            )
        } else if let Some(closed) = other_closed(run, item) {
            let room = room_before(run, closed, item).brief();
            format!("Bin {} has only {room} free, so it closes and {size} opens bin {bin}.", closed + 1)
        } else if self.rooms.fit == Fit::Next || item == 0 {
            format!("No bin is open for {size}, so it opens bin {bin}.")
        } else {
            format!("No bin has room for {size}, so it opens bin {bin}.")
        };
        Explanation { text: text + closing(run, item), line: if fits { 1 } else { 3 } }
    }

    fn beats(&self, run: &Run, item: usize) -> Vec<Beat> {
        let mut script = Script::new(run, item);
        self.tell_tries(&mut script, 0);
        script.finish(Lines::all(if run.step(item).reason == Reason::Fits { 1 } else { 3 }))
    }

    fn pseudocode(&self) -> Vec<String> {
        let [test, choice] = match self.rooms.fit {
            Fit::Next => ["if the open bin has room:", "  put the item there"],
            Fit::First => ["if some bin has room:", "  use the oldest such bin"],
            Fit::Best => ["if some bin has room:", "  use the fullest such bin"],
            Fit::Worst => ["if the emptiest bin has room:", "  put the item there"],
        };
        let open = if self.rooms.fit == Fit::Next { "  close it and open a new bin" } else { "  open a new bin" };
        lines(&[&[test, choice, "else:", open]])
    }
}
