//! The last class of a Harmonic packer: sand on the line, sub-bins elsewhere.

use super::beats::{Lines, Script};
use super::spots::Claims;
use super::sub_bins::{SubBins, Supply};
use super::words::{lines, size_and_bin};
use super::{Beat, Explanation, Fit, Greedy, Packer};
use crate::model::{Bins, Class, Problem, Reason, Run, Size, Space, Step};

#[derive(Clone)]
pub enum Small {
    Sand(Greedy),
    SubBins(SubBins),
}

impl Small {
    /// For the last of `classes`. Off the line, that class must end at 1/m.
    pub fn new(space: &Space, classes: &[Class], supply: Supply) -> Self {
        let class = classes.len() - 1;
        if space.problem == Problem::Line {
            return Self::Sand(Greedy::new(Fit::Next));
        }
        Self::SubBins(SubBins::new(classes[class].up_to.recip().floor() as usize, space.dims, class, supply))
    }

    pub fn place(&mut self, size: &Size, claims: &mut Claims, bins: &mut Bins) -> Step {
        match self {
            Self::Sand(next_fit) => next_fit.put(&size.width, bins),
            Self::SubBins(sub_bins) => sub_bins.place(&size.width, claims, bins),
        }
    }

    pub fn explain(&self, run: &Run, item: usize) -> Explanation {
        match self {
            Self::Sand(next_fit) => {
                let (size, choice) = (size_and_bin(run, item).0, next_fit.explain(run, item).text);
                Explanation { text: format!("{size} is small, so it goes by Next Fit. {choice}"), line: 2 }
            }
            Self::SubBins(sub_bins) => {
                let line = match run.step(item).reason {
                    Reason::FreeSubBin => 2,
                    Reason::SplitSubBin => 3,
                    _ => 4,
                };
                Explanation { text: sub_bins.explain(run, item), line }
            }
        }
    }

    pub fn beats(&self, mut script: Script) -> Vec<Beat> {
        script.measure("is small");
        match self {
            Self::Sand(next_fit) => {
                next_fit.tell_tries(&mut script, 2);
                script.finish(Lines::all(2))
            }
            Self::SubBins(sub_bins) => {
                let [take, split, fresh] = [2, 3, 4];
                sub_bins.tell_search(&mut script, take, split);
                script.finish(Lines { split, land: take, ..Lines::all(fresh) })
            }
        }
    }

    /// The opening lines of the packer's pseudocode, followed by `rest`, the rule for the other classes.
    pub fn pseudocode(&self, rest: &[&str]) -> Vec<String> {
        let own = match self {
            Self::Sand(_) => vec!["if it is small:", "  use Next Fit, in bins of small items"],
            Self::SubBins(sub_bins) => sub_bins.pseudocode(),
        };
        lines(&[&["find the item's type"], &own, rest])
    }

    /// Where a line of that rest stands in the whole.
    pub fn line_of_rest(&self, line: usize) -> usize {
        self.pseudocode(&[]).len() + line
    }
}
