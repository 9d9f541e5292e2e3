//! Diving: round a part of the pattern program's solution, solve the program for the items left, and repeat.

use rand::{RngExt, SeedableRng};
use rand_pcg::Pcg32;

use super::kinds::{Kinds, Pattern, available_part, remove};
use super::length::Length;
use super::program::{Fractional, Program};
use super::search::Search;
use crate::optimum::Outcome;
use crate::optimum::clock::Clock;

/// How many roundings are tried at one step, in the hope of one that costs no bin.
const ROUNDINGS_TRIED: usize = 5;

/// With this few items left, a short search tries to finish the packing.
const ENDGAME_ITEMS: usize = 45;
const ENDGAME_STEPS: usize = 30_000;

/// One way to go on: the bins that it fixes, the items that it leaves, and the program's solution for those.
struct Rounding {
    bins: Vec<Pattern>,
    counts: Vec<usize>,
    rest: Fractional,
}

impl Rounding {
    fn expected_bins(&self) -> usize {
        self.bins.len() + self.rest.rounded_up()
    }
}

/// Seeks a packing with fewer bins than `to_beat`, from the program's solution `root`. Each `attempt` takes another
/// path.
pub fn dive<L: Length>(
    kinds: &Kinds<L>,
    counts: &[usize],
    program: &mut Program<L>,
    root: &Fractional,
    to_beat: usize,
    attempt: usize,
    clock: &Clock,
) -> Option<Vec<Pattern>> {
    let mut random = Pcg32::seed_from_u64(attempt as u64);
    let mut endgame = Search::new(kinds);
    let mut packed: Vec<Pattern> = Vec::new();
    let (mut counts, mut uses, mut goal) = (counts.to_vec(), root.uses.clone(), root.rounded_up());
    while packed.len() + goal < to_beat {
        let items_left: usize = counts.iter().sum();
        if items_left == 0 {
            return Some(packed);
        }
        if items_left <= ENDGAME_ITEMS
            && let Outcome::Packed(rest) = endgame.pack(&counts, goal, ENDGAME_STEPS, clock)
        {
            packed.extend(rest);
            return Some(packed);
        }

        let mut best: Option<Rounding> = None;
        for choice in choices(&uses, attempt, &mut random) {
            let (bins, counts) = fix(&choice, &counts);
            let rest = program.solve(&counts, clock)?;
            let rounding = Rounding { bins, counts, rest };
            let costs_no_bin = rounding.expected_bins() <= goal;
            if best.as_ref().is_none_or(|best| rounding.expected_bins() < best.expected_bins()) {
                best = Some(rounding);
            }
            if costs_no_bin {
                break;
            }
        }
        let chosen = best?;
        packed.extend(chosen.bins);
        (counts, goal, uses) = (chosen.counts, chosen.rest.rounded_up(), chosen.rest.uses);
    }
    None
}

/// Sets of patterns to fix, each with a number of bins, the most promising first.
///
/// The whole parts of the uses go first, all at once. Failing that, one much used pattern is rounded up. Attempts after
/// the first blur the uses, and every other one is more careful: it holds back one bin of each pattern.
fn choices<'a>(uses: &'a [(Pattern, f64)], attempt: usize, random: &mut Pcg32) -> Vec<Vec<(&'a Pattern, usize)>> {
    let whole_part = |times: f64| ((times + 1e-4) as usize).saturating_sub(attempt % 2);
    let whole: Vec<_> = uses.iter().map(|(pattern, times)| (pattern, whole_part(*times))).collect();
    if whole.iter().any(|&(_, bins)| bins > 0) {
        return vec![whole];
    }
    let blur = if attempt == 0 { 0.0 } else { 0.5 };
    let mut ranked: Vec<_> =
        uses.iter().map(|(pattern, times)| (times + blur * random.random::<f64>(), pattern)).collect();
    ranked.sort_by(|a, b| b.0.total_cmp(&a.0));
    ranked.into_iter().take(ROUNDINGS_TRIED).map(|(_, pattern)| vec![(pattern, 1)]).collect()
}

/// Fills the chosen bins as far as the items go. Gives the bins, and the counts that remain.
fn fix(choice: &[(&Pattern, usize)], counts: &[usize]) -> (Vec<Pattern>, Vec<usize>) {
    let (mut bins, mut counts) = (Vec::new(), counts.to_vec());
    for &(pattern, times) in choice {
        for _ in 0..times {
            let bin = available_part(pattern, &counts);
            if bin.is_empty() {
                break;
            }
            remove(&bin, &mut counts);
            bins.push(bin);
        }
    }
    (bins, counts)
}
