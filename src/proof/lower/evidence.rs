//! What the searches find for a lower bound's proof. It is plain data, which a worker can send.

use num_integer::Integer;
use serde::{Deserialize, Serialize};

use crate::bounds::lower::program::{allowed, whole};
use crate::bounds::{Lower, Omit, Pattern, PatternBin, Patterns};
use crate::catalog::{Construction, Resolved, Setup};
use crate::model::{Capacity, Progress, Result, Space};
use crate::number::Num;
use crate::sequences::Adversary;

/// A slide has room for so many patterns.
const MOST_SHOWN: usize = 8;
/// In a longer list, floats find the patterns that might be heaviest, and only those are weighed exactly.
pub const MOST_WEIGHED_EXACTLY: usize = 500;
/// More items than any bin that is worth laying out can take.
const PLENTY: usize = 1_000_000;

#[derive(Clone, Serialize, Deserialize)]
pub struct Evidence {
    pub lower: Lower,
    /// If the batches are fixed, those that are not left out.
    pub batches: Vec<BatchEvidence>,
    /// For a linear program: the patterns that its slides show, by the batch that opens them.
    pub patterns: Vec<BinContents>,
    /// How many patterns the program has; and whether those that are not shown only hold less than one that is.
    pub pattern_count: usize,
    pub shows_all: bool,
    /// The bins of the bound's own patterns.
    pub witnesses: Vec<Option<PatternBin>>,
}

/// What one bin holds of each batch that is not left out, and its picture unless that has too many items.
#[derive(Clone, Serialize, Deserialize)]
pub struct BinContents {
    pub counts: Vec<Num>,
    pub bin: Option<PatternBin>,
}

#[derive(Clone, Serialize, Deserialize)]
pub struct BatchEvidence {
    /// Its place among all the adversary's batches.
    pub index: usize,
    pub weight: Num,
    /// What its stop's inequality is multiplied by. Those of this stop and the later ones add up to its V.
    pub multiplier: Num,
    /// The heaviest bin that it can open; or where V comes from counting points, a full one.
    pub heaviest: BinContents,
    /// The optimum's commonest bins at its stop, each with its number for each unit of n.
    pub best_bins: Vec<(Num, Option<PatternBin>)>,
    /// A bin full of its items; and one that leaves room for the next batch, with those items in it.
    pub tight: BinContents,
    pub roomy: Option<BinContents>,
}

impl BinContents {
    /// The place of its first batch among those that are not left out.
    pub fn opener(&self) -> usize {
        self.counts.iter().position(Num::is_positive).unwrap_or(0)
    }
}

/// The least whole numbers in the same proportion, if they are short; else the same with the last taken as 1.
fn in_small_numbers(numbers: &[Num]) -> Vec<Num> {
    let denominator = |number: &Num| number.reduced().denominator().to_integer().filter(|&it| it < 1 << 24);
    let unit = numbers.iter().rfind(|number| number.is_positive()).cloned().unwrap_or(Num::ONE);
    let relative: Vec<Num> = numbers.iter().map(|number| (number / &unit).reduced()).collect();
    let common = relative
        .iter()
        .try_fold(1i64, |common, number| Some(common.lcm(&denominator(number)?)).filter(|&it| it <= 30_000));
    relative.iter().map(|number| (number * common.unwrap_or(1)).reduced()).collect()
}

struct Finder<'a> {
    input: &'a (dyn Adversary + 'static),
    space: &'a Space,
    lower: &'a Lower,
    kept: Vec<usize>,
}

impl Finder<'_> {
    fn contents(&self, counts: &[Num], bin: Option<PatternBin>) -> BinContents {
        BinContents { counts: self.kept.iter().map(|&batch| counts[batch].clone()).collect(), bin }
    }

    fn of_pattern(&self, counts: Vec<Num>) -> BinContents {
        let pattern = Pattern { id: String::new(), counts, share: 0.0, opens: 0, words: None };
        self.contents(&pattern.counts, self.lower.lay_out(&pattern))
    }

    /// The bin that the optimum would fill if it had only these batches, and plenty of each.
    fn filled_with(&self, batches: &[usize]) -> BinContents {
        let stages = self.input.stages();
        let counts = self
            .input
            .fill(&(0..stages.len()).map(|batch| PLENTY * usize::from(batches.contains(&batch))).collect::<Vec<_>>());
        if counts.iter().all(|&count| count < PLENTY) && counts[batches[0]] > 0 {
            let exact: Vec<Num> = counts.iter().map(|&count| Num::int(count as i64)).collect();
            return self.contents(&exact, PatternBin::arranged(self.input, self.space, &counts));
        }
        // The average of the optimum's bins stands in for one that cannot be laid out.
        let bins = self.input.optimum(batches);
        let average = |batch: usize| if batches.contains(&batch) { &stages[batch].per_n / &bins } else { Num::ZERO };
        self.contents(&(0..stages.len()).map(average).collect::<Vec<_>>(), None)
    }

    /// The optimum's bins at a stop, for an n that divides evenly. There are none to show if that n is too large.
    fn best_bins(&self, stop: usize) -> Vec<(Num, Option<PatternBin>)> {
        let (stages, sent) = (self.input.stages(), &self.kept[..=stop]);
        let divisor = |count: usize| self.input.optimum(&sent[..count]).reduced().denominator().to_integer();
        let n = (1..=sent.len()).try_fold(36i64, |n, count| {
            Some(n.lcm(&divisor(count).filter(|&it| it < 1 << 24)?)).filter(|&it| it < 1 << 24)
        });
        let Some(n) = n.filter(|&n| self.input.items_per_n() * n < Num::int(1 << 30)) else { return Vec::new() };
        let count = |batch: usize| if sent.contains(&batch) { (&stages[batch].per_n * n).floor() as usize } else { 0 };
        let mut plan = self.input.plan((0..stages.len()).map(count).collect());
        plan.sort_by_key(|group| std::cmp::Reverse(group.copies));
        let drawn = |counts: &[usize]| PatternBin::arranged(self.input, self.space, counts);
        plan.iter().take(3).map(|group| (Num::ratio(group.copies as i64, n), drawn(&group.counts))).collect()
    }

    /// `heaviest` has each batch's heaviest bin, and the weight that no bin of that batch exceeds.
    fn batches(&self, weights: Vec<Num>, heaviest: Vec<(BinContents, Num)>) -> Vec<BatchEvidence> {
        // V must never rise, so it also covers the bins that open later.
        let most = |from: usize| heaviest[from..].iter().map(|(_, weight)| weight).max().cloned().unwrap_or_default();
        let batch = |(place, weight): (usize, Num)| BatchEvidence {
            index: self.kept[place],
            weight,
            multiplier: (most(place) - most(place + 1)).reduced(),
            heaviest: heaviest[place].0.clone(),
            best_bins: self.best_bins(place),
            tight: self.filled_with(&self.kept[place..=place]),
            roomy: self.kept.get(place..place + 2).map(|pair| self.filled_with(pair)),
        };
        weights.into_iter().enumerate().map(batch).collect()
    }

    fn by_weights(&self, may_scale: bool) -> Vec<BatchEvidence> {
        let weighed = || self.kept.iter().filter_map(|&batch| self.lower.stops[batch].weighed.as_ref());
        let mut numbers: Vec<Num> =
            weighed().map(|it| it.weight.clone()).chain(weighed().map(|it| it.heaviest.clone())).collect();
        if may_scale && numbers.iter().any(|number| number.to_integer().is_none()) {
            numbers = in_small_numbers(&numbers);
        }
        let most = numbers.split_off(self.kept.len());
        let bins = self.lower.patterns.iter().map(|pattern| self.of_pattern(pattern.counts.clone()));
        self.batches(numbers, bins.zip(most).collect())
    }

    /// The weights are the program's dual prices, and each V is found by weighing every pattern.
    fn by_program(&self, patterns: &[Vec<u128>]) -> Vec<BatchEvidence> {
        let prices: Vec<Num> = self.kept.iter().filter_map(|&batch| self.lower.stops[batch].price.clone()).collect();
        let weights = in_small_numbers(&prices);
        let floats: Vec<f64> = weights.iter().map(Num::to_f64).collect();
        let roughly = |counts: &[u128]| {
            self.kept.iter().zip(&floats).map(|(&batch, weight)| counts[batch] as f64 * weight).sum::<f64>()
        };
        let exactly = |counts: &[u128]| {
            self.kept.iter().zip(&weights).map(|(&batch, weight)| whole(counts[batch]) * weight).sum::<Num>()
        };
        let heaviest_of = |&opener: &usize| {
            let own = || patterns.iter().filter(|counts| counts.iter().position(|&count| count > 0) == Some(opener));
            let top = own().map(|counts| roughly(counts)).fold(0.0, f64::max);
            let contenders =
                own().filter(|counts| patterns.len() <= MOST_WEIGHED_EXACTLY || roughly(counts) >= top * (1.0 - 1e-9));
            let heaviest = contenders.map(|counts| (exactly(counts), counts)).max();
            let (weight, counts) = heaviest
                .map_or((Num::ZERO, vec![0; self.input.stages().len()]), |(weight, counts)| (weight, counts.clone()));
            (self.of_pattern(counts.into_iter().map(whole).collect()), weight.reduced())
        };
        let heaviest = self.kept.iter().map(heaviest_of).collect();
        self.batches(weights.clone(), heaviest)
    }
}

/// The patterns to which nothing can be added without changing the batch that opens them, if they are few.
fn full_patterns(patterns: &[Vec<u128>]) -> Option<Vec<&Vec<u128>>> {
    let opener = |counts: &[u128]| counts.iter().position(|&count| count > 0);
    let is_part = |part: &Vec<u128>, of: &Vec<u128>| {
        part != of && opener(part) == opener(of) && part.iter().zip(of).all(|(a, b)| a <= b)
    };
    let few = Some(patterns).filter(|patterns| patterns.len() <= MOST_WEIGHED_EXACTLY)?;
    let mut full: Vec<&Vec<u128>> = few.iter().filter(|part| !few.iter().any(|other| is_part(part, other))).collect();
    full.sort_by(|a, b| b.cmp(a));
    Some(full).filter(|full| full.len() <= MOST_SHOWN)
}

/// The adversary alone, in a unit bin: a proof speaks of shares of a bin.
pub fn in_unit_bin(setup: &Setup) -> Result<Resolved> {
    Setup { capacity: Capacity::UNIT, ..setup.without_packer() }.resolve()
}

impl Evidence {
    pub fn find(setup: &Setup, omit: &Omit, progress: &Progress) -> Result<Self> {
        let resolved = in_unit_bin(setup)?;
        let (lower, construction) = (resolved.lower_bound(omit, progress)?, resolved.construction()?);
        let kept = (0..lower.stops.len()).filter(|&batch| !lower.stops[batch].omitted).collect();
        let witnesses = lower.patterns.iter().map(|pattern| lower.lay_out(pattern)).collect();
        let mut evidence = Self {
            lower: lower.clone(),
            batches: vec![],
            patterns: vec![],
            pattern_count: 0,
            shows_all: false,
            witnesses,
        };
        let (space, lower) = (&resolved.space, &lower);
        match &construction {
            Construction::Program(input) => {
                evidence.add_program(&Finder { input: &**input, space, lower, kept }, &**input, omit)?
            }
            Construction::Weights(input, _) => {
                evidence.batches = Finder { input: &**input, space, lower, kept }.by_weights(true)
            }
            Construction::LevelLines(input) => {
                evidence.batches = Finder { input: &**input, space, lower, kept }.by_weights(false)
            }
            _ => {}
        }
        Ok(evidence)
    }

    fn add_program(&mut self, finder: &Finder<'_>, input: &dyn Patterns, omit: &Omit) -> Result<()> {
        let all = allowed(input, omit)?;
        let full = full_patterns(&all);
        (self.batches, self.pattern_count, self.shows_all) = (finder.by_program(&all), all.len(), full.is_some());
        self.patterns = match full {
            Some(full) => {
                full.iter().map(|counts| finder.of_pattern(counts.iter().copied().map(whole).collect())).collect()
            }
            None => {
                self.lower.patterns.iter().take(MOST_SHOWN).map(|used| finder.of_pattern(used.counts.clone())).collect()
            }
        };
        Ok(())
    }
}
