//! The linear program over patterns, whose solution is the best possible packer against one adversary.
//!
//! Minimising the ratio r is the same as maximising the share t = 1/r of every batch that can be packed when no stop
//! may have more bins than the optimum. In that form, packing nothing is a feasible start.

use std::rc::Rc;

use super::omit::pattern_id;
use super::{Drawing, Lower, Omit, Pattern, Patterns, Stop, solution};
use crate::model::{Error, Progress, Result, Space};
use crate::number::Num;

pub fn whole(count: u128) -> Num {
    Num::literal(&count.to_string())
}

fn opener(counts: &[u128]) -> usize {
    counts.iter().position(|&count| count > 0).unwrap_or(0)
}

fn id(adversary: &dyn Patterns, counts: &[u128]) -> String {
    pattern_id(counts.iter().copied(), adversary.counts_vary())
}

/// The patterns that are not forbidden, and have no item of a batch that is left out.
pub fn allowed(adversary: &dyn Patterns, omit: &Omit) -> Result<Vec<Vec<u128>>> {
    let (mut allowed, mut unknown) = (Vec::new(), omit.patterns.clone());
    for counts in adversary.patterns() {
        let forbidden = !unknown.is_empty() && unknown.remove(&id(adversary, &counts));
        if !forbidden && omit.batches.iter().all(|&batch| counts[batch] == 0) {
            allowed.push(counts);
        }
    }
    match unknown.first() {
        Some(id) => Err(Error::new(format!("this sequence has no pattern {}", Error::quote(id))).at("omit")),
        None => Ok(allowed),
    }
}

impl Lower {
    /// The bound of an adversary on the line, for cubes or for triangles.
    pub fn of_program(adversary: Rc<dyn Patterns>, space: &Space, omit: &Omit, progress: &Progress) -> Result<Self> {
        let mut stops: Vec<Stop> = adversary.stages().iter().map(|stage| Stop::blank(stage, space)).collect();
        let kept = omit.kept(stops.len())?;
        let allowed = allowed(&*adversary, omit)?;
        // Each batch's row is divided by its largest entry, which may be as much as 2^120.
        let mut scales = Vec::new();
        for &batch in &kept {
            let most = allowed.iter().map(|counts| counts[batch]).max().filter(|&most| most > 0);
            scales.push(most.ok_or_else(|| Omit::strands(&stops[batch].label))? as f64);
        }
        progress.set(1, 4);

        // A row for each batch: t of its items are packed. Then a row for each stop: the bins opened by then.
        let zeros = vec![Num::ZERO; kept.len()];
        let optima: Vec<Num> = (1..=kept.len()).map(|count| adversary.optimum(&kept[..count])).collect();
        let limits = [&zeros[..], &optima].concat();
        let demands: Vec<Num> = kept.iter().map(|&batch| stops[batch].items.clone()).collect();
        let mut columns: Vec<f64> = demands.iter().zip(&scales).map(|(items, scale)| items.to_f64() / scale).collect();
        columns.resize(limits.len(), 0.0);
        for counts in &allowed {
            let opens = opener(counts);
            columns.extend(kept.iter().zip(&scales).map(|(&batch, scale)| -(counts[batch] as f64) / scale));
            columns.extend(kept.iter().map(|&stop| f64::from(opens <= stop)));
        }
        let solution = solution::maximise(columns, &limits.iter().map(Num::to_f64).collect::<Vec<_>>());
        progress.set(3, 4);

        let exact_column = |index: usize| match index.checked_sub(1).map(|pattern| &allowed[pattern]) {
            None => [&demands[..], &zeros].concat(),
            Some(counts) => {
                let opened = kept.iter().map(|&stop| Num::int((opener(counts) <= stop).into()));
                kept.iter().map(|&batch| -&whole(counts[batch])).chain(opened).collect()
            }
        };
        let (exact, prices) = solution.prove(&exact_column, &limits).unzip();
        let exact = exact.map(|share| share.recip().reduced().as_fraction());
        let rounded = |(price, scale): (f64, &f64)| Num::rounded(price, 15) / whole(*scale as u128);
        let weights =
            prices.unwrap_or_else(|| solution.prices(limits.len()).into_iter().zip(&scales).map(rounded).collect());
        kept.iter().zip(weights).for_each(|(&batch, weight)| stops[batch].price = Some(weight));
        let share: f64 = solution.basis.iter().filter(|(index, _)| *index == 0).map(|(_, value)| value).sum();
        let value = exact.as_ref().map_or(share.recip(), Num::to_f64);

        let mut used: Vec<(&Vec<u128>, f64)> = (solution.basis.iter())
            .filter_map(|&(index, bins)| Some((allowed.get(index.checked_sub(1)?)?, bins / share)))
            .filter(|&(_, bins)| bins > 1e-10)
            .collect();
        used.sort_by(|a, b| b.0.cmp(a.0));
        let bins_by =
            |stop: usize| used.iter().filter(|(counts, _)| opener(counts) <= stop).map(|used| used.1).sum::<f64>();
        for (&batch, optimum) in kept.iter().zip(optima) {
            let ratio = bins_by(batch) / optimum.to_f64();
            stops[batch].reach(optimum, ratio, value);
        }
        let pattern = |&(counts, bins): &(&Vec<u128>, f64)| Pattern {
            id: id(&*adversary, counts),
            counts: counts.iter().copied().map(whole).collect(),
            share: bins / bins_by(usize::MAX),
            opens: opener(counts),
            words: None,
        };
        Ok(Self {
            value,
            exact,
            stops,
            patterns: used.iter().map(pattern).collect(),
            method: format!(
                "A linear program chooses how many bins follow each pattern, so that every item is packed and the \
                 worst ratio at any stop is least. The patterns, {} here, are {}.",
                allowed.len(),
                adversary.about_patterns()
            ),
            binds: omit.binds(),
            is_absolute: false,
            published: adversary.published().filter(|_| omit.is_empty()),
            space: space.clone(),
            can_omit: true,
            drawing: Some(Drawing::Arranged(adversary)),
        })
    }
}
