//! How a packer that scores every bin with room, empty bins included, tells of its steps.

use super::working::Candidate;
use crate::model::{BinId, Run};
use crate::packers::beats::{Lines, Script};
use crate::packers::tries::{bins_with_room, tell_try};
use crate::packers::words::size_and_bin;
use crate::packers::{Beat, Explanation, Guide};

/// Says how a candidate comes by its score, as in "scores 3".
type Reckoning<'a> = dyn Fn(&Candidate) -> String + 'a;

/// The scores for one item.
#[derive(Clone, Default)]
pub struct Scores {
    /// In the rule's order. One of them is chosen.
    pub candidates: Vec<Candidate>,
    pub chosen: usize,
    /// For each bin that there was, its place among the candidates.
    places: Vec<Option<u32>>,
}

impl Scores {
    /// `bins` is how many there were.
    pub fn new(candidates: Vec<Candidate>, bins: usize) -> Self {
        let mut places = vec![None; bins];
        for (candidate, place) in candidates.iter().zip(0..) {
            candidate.bin.into_iter().for_each(|bin| places[bin as usize] = Some(place));
        }
        Self { chosen: candidates.iter().position(|candidate| candidate.is_chosen).unwrap_or(0), candidates, places }
    }

    fn used_bins(&self) -> impl Iterator<Item = &Candidate> {
        self.candidates.iter().filter(|candidate| candidate.bin.is_some())
    }

    /// The first with the highest score among the bins in use, or among the empty ones.
    fn best(&self, is_empty: bool) -> Option<&Candidate> {
        let among = self.candidates.iter().filter(|candidate| candidate.bin.is_none() == is_empty);
        among.rev().max_by(|a, b| a.score.total_cmp(&b.score))
    }

    /// `line` is the one that takes the highest.
    pub fn explain(&self, run: &Run, item: usize, reckoning: &Reckoning, line: usize) -> Explanation {
        let ((size, bin), chosen) = (size_and_bin(run, item), &self.candidates[self.chosen]);
        let text = match (chosen.bin, self.best(false)) {
            (Some(_), _) => format!("{size} goes into bin {bin}. It {}, and no bin scores more.", reckoning(chosen)),
            (None, Some(rival @ Candidate { bin: Some(used), .. })) => format!(
                "{size} opens bin {bin}, although bin {} has room: that {}, and an empty bin scores {}.",
                used + 1,
                reckoning(rival),
                chosen.brief_score()
            ),
            (None, _) => format!("No bin has room for {size}, so it opens bin {bin}."),
        };
        Explanation { text, line }
    }

    /// The scoring is on the line before `line`.
    pub fn beats(&self, run: &Run, item: usize, reckoning: &Reckoning, line: usize) -> Vec<Beat> {
        let mut script = Script::new(run, item);
        script.look(
            0,
            format!("{}. An empty bin is always a candidate.", bins_with_room(self.used_bins().count(), &script.size)),
        );
        let tell = |script: &mut Script, candidate: &Candidate| match candidate.bin {
            Some(bin) => tell_try(script, bin, line - 1, || format!("and {}", reckoning(candidate))),
            None => script.look(line - 1, format!("An empty bin {}.", reckoning(candidate))),
        };
        let (chosen, others) =
            (&self.candidates[self.chosen], self.used_bins().filter(|candidate| !candidate.is_chosen));
        script.try_each(Vec::from_iter(others).into_iter(), line - 1, tell, |count| {
            format!("{count} more bins score no higher.")
        });
        if let Some(empty) = self.best(true).filter(|_| chosen.bin.is_some()) {
            tell(&mut script, empty);
        }
        tell(&mut script, chosen);
        script.finish(Lines::all(line))
    }

    /// The score over a bin. A bin that the item opens has that of the empty bin that it was.
    pub fn signs(&self, bin: BinId) -> Vec<Guide> {
        let place = self.places.get(bin as usize).map_or(Some(self.chosen), |place| place.map(|place| place as usize));
        let badge =
            |candidate: &Candidate| Guide::Badge { text: candidate.brief_score(), is_chosen: candidate.is_chosen };
        Vec::from_iter(place.map(|place| badge(&self.candidates[place])))
    }
}
