//! The reaction of an adversary whose batches are fixed: it stops as soon as the packer's ratio reaches its bound.
//!
//! The bound's own proof shows that this happens at some stop, provided that n gives the optimum a whole number of bins
//! at each. For any other n the optimum is rounded up, and a packer may slip under the bound.

use std::rc::Rc;

use super::words::{bound_in_words, score_in_words};
use super::{Exit, Feed, Forced, Opponent, Tree};
use crate::model::{BinId, Item, Run};
use crate::number::{Num, counted};

/// In a longer run, the adversary does not add up the bins just to say how many have room.
const MOST_ITEMS_MEASURED: usize = 5_000;

#[derive(Clone)]
pub struct Stopper {
    /// Every batch that it has.
    whole: Rc<Feed>,
    /// The ratio at which it stops. With none it goes on to the end, where its bound lies.
    target: Option<Num>,
    forced: Forced,
    /// What it said at the end of each batch so far.
    reactions: Vec<String>,
    has_stopped: bool,
}

impl Stopper {
    pub fn new(whole: Feed, target: Option<Num>, forced: Forced) -> Self {
        Self { whole: Rc::new(whole), target, forced, reactions: Vec::new(), has_stopped: false }
    }

    /// How many items a batch has, and what they are called.
    fn contents(&self, index: usize) -> (usize, String) {
        let batches = &self.whole.batches;
        let start = index.checked_sub(1).map_or(0, |before| batches[before].end);
        // A rectangle's batch has a name from its paper, which would say nothing here.
        let first = self.whole.items.get(start);
        let label = if first.height.is_some() { first.brief() } else { batches[index].label.clone() };
        (batches[index].end - start, label)
    }

    fn tree(&self) -> Tree {
        let mut tree = Tree::default();
        for (index, batch) in self.whole.batches.iter().enumerate() {
            let exit = match index + 1 == self.whole.batches.len() {
                true => Exit::always(),
                false => self.target.as_ref().map(|target| Exit::at_ratio(target, batch.optimum)),
            };
            let (count, label) = self.contents(index);
            tree.then(format!("{count} of {label}"), exit);
        }
        tree
    }

    /// On the line, a sentence on how many bins can take an item of the next batch.
    fn room_for_next(&self, run: &Run, label: &str) -> Option<String> {
        if run.space.dims > 1 || run.len() > MOST_ITEMS_MEASURED {
            return None;
        }
        let next = run.space.normalise(&self.whole.items.get(run.len())).width;
        let load = |bin: BinId| run.items_in(bin).map(|item| run.size(item).width).sum::<Num>();
        Some(match (0..run.bin_count() as BinId).filter(|&bin| load(bin) + &next <= Num::ONE).count() {
            0 => format!("No bin has room for a {label}."),
            1 => format!("One bin has room for a {label}."),
            some => format!("{some} bins have room for a {label}."),
        })
    }

    /// At the end of a batch: whether it stops, and why.
    fn react(&self, run: &Run, index: usize) -> (bool, String) {
        let (batch, next) = (&self.whole.batches[index], self.whole.batches.get(index + 1));
        let sees = format!("It sees {}.", score_in_words(run.bin_count(), batch.optimum));
        let reached =
            self.target.as_ref().map(|target| Num::int(run.bin_count() as i64) >= target * batch.optimum as i64);
        let bound = self.target.as_ref().map(bound_in_words).unwrap_or_default();
        let Some(next) = next.filter(|_| self.forced.stop != Some(index + 1)) else {
            let why = match reached {
                _ if next.is_some() => "It was told to stop here.".into(),
                Some(true) => format!("That reaches its goal of {bound}, and it has nothing more to send."),
                Some(false) if self.forced.may_stop() => format!(
                    "It has nothing more to send. That is under its goal of {bound}, because with this n the \
                     optimum's bins are rounded up."
                ),
                _ => "It has nothing more to send.".into(),
            };
            return (true, format!("{sees} {why}"));
        };
        let why = match reached {
            Some(true) if self.forced.may_stop() => {
                return (true, format!("{sees} That reaches its goal of {bound}, so it stops."));
            }
            Some(true) => "It would stop here, but was told to go on.".into(),
            Some(false) => format!("That is short of its goal of {bound}."),
            None => "It does not stop early.".into(),
        };
        let room = self.room_for_next(run, &next.label).map_or(String::new(), |room| room + " ");
        let (count, label) = self.contents(index + 1);
        (false, format!("{sees} {why} {room}It sends {} of {label}.", counted(count, "item")))
    }
}

impl Opponent for Stopper {
    fn next(&mut self, run: &Run) -> Option<Item> {
        let index = self.reactions.len();
        if run.len() == self.whole.batches[index].end {
            let (stops, words) = self.react(run, index);
            self.reactions.push(words);
            self.has_stopped = stops;
        }
        (!self.has_stopped).then(|| self.whole.items.get(run.len()))
    }

    fn record(&self, run: &Run) -> Feed {
        let begun = self.reactions.len() + usize::from(!self.has_stopped);
        let mut batches = self.whole.batches[..begun].to_vec();
        for (batch, words) in batches.iter_mut().zip(&self.reactions) {
            batch.reaction = Some(words.clone());
        }
        Feed { items: Rc::clone(&run.items), batches, tree: Some(Rc::new(self.tree())), ..Feed::clone(&self.whole) }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::model::{Capacity, Problem, Progress, Space};
    use crate::sequences::{Adversary, Rising};

    #[test]
    fn a_batch_of_one_is_announced_in_the_singular() {
        let space = Space::new(Problem::Line, 1, Capacity::UNIT);
        let adversary: Rc<dyn Adversary> = Rc::new(Rising::two_sizes(&space));
        let whole = adversary.generator(&space, 1).unwrap().finish(&Progress::default());
        let stopper = Stopper::new(whole, None, Forced::default());
        let (_, words) = stopper.react(&Run::new(space, Rc::default()), 0);
        assert!(words.ends_with("It sends 1 item of 1/2+ε."), "{words}");
    }
}
