//! The bound by weights: the items' weight, over the most that bins opened at the optimum's pace can hold.

use std::rc::Rc;

use super::grid_points::{Contents, own_grid, points_covered};
use super::{Drawing, Lower, Omit, Pattern, Stop, Weighed, lines};
use crate::model::{Progress, Result, Space};
use crate::number::Num;
use crate::sequences::{Adversary, Rectangles, Stage, fit};

/// The most that a bin can weigh if a batch opens it, and that batch's fullest contents.
struct Heaviest {
    weight: Num,
    counts: Vec<Num>,
}

/// The most that a bin of segments, squares or cubes can weigh if the first of these batches opens it.
fn heaviest_of_cubes(stages: &[Stage], weights: &[Num], batches: &[usize], dims: usize) -> Heaviest {
    let items = batches.iter().map(|&batch| (&stages[batch].size.width, &weights[batch])).collect();
    let (contents, opener) = (Contents { items, dims }, batches[0]);
    let (side, own_steps) = (&stages[opener].size.width, fit(&Num::ONE, &stages[opener].size.width) + 1);
    let (weight, _) = contents.least_estimate();

    // The fullest bin is the batch's own grid, unless the largest item outweighs the ones that it displaces.
    let mut counts = vec![Num::ZERO; stages.len()];
    counts[opener] = own_grid(side, dims);
    if let Some(&largest) = batches[1..].last() {
        let displaced = points_covered(&stages[largest].size.width, own_steps, dims);
        if (&counts[opener] - &displaced) * &weights[opener] + &weights[largest] == weight
            && weights[largest] > &displaced * &weights[opener]
        {
            (counts[opener], counts[largest]) = (&counts[opener] - displaced, Num::ONE);
        }
    }
    Heaviest { weight, counts }
}

fn method(counting: &str) -> String {
    format!(
        "A bin opened during a batch holds weight V at most, as {counting} shows. So the ratio is at least the sum of \
         the weights over the sum of V times the rise in Ω, the optimum's bins for each unit of n."
    )
}

impl Lower {
    /// The bound for rectangles.
    pub fn of_rectangles(input: &Rectangles, space: &Space, omit: &Omit, progress: &Progress) -> Result<Self> {
        let weights: Vec<Num> = (0..input.stages().len()).map(|batch| input.weight(batch).clone()).collect();
        let heaviest = |batches: &[usize]| {
            progress.set(weights.len() - batches[0], weights.len());
            let contents = lines::heaviest(input, batches, omit)?;
            Some(Heaviest { weight: contents.weight, counts: contents.counts.into_iter().map(Num::int).collect() })
        };
        let method = method("counting the items along level lines");
        let lower = Self::of_weights(input, &weights, &heaviest, method, space, omit)?;
        Ok(Self { drawing: Some(Drawing::Dropped), ..lower })
    }

    /// The bound for segments, squares or cubes that have these weights.
    pub fn of_cubes(input: Rc<dyn Adversary>, weights: &[Num], space: &Space, omit: &Omit) -> Result<Self> {
        // Each V rests on a count of all possible contents at once, from which no pattern can be taken.
        Omit { patterns: omit.patterns.clone(), ..Omit::default() }.check_empty()?;
        let heaviest = |batches: &[usize]| Some(heaviest_of_cubes(input.stages(), weights, batches, space.dims));
        let method = method("counting the points of a grid that each item must cover, or else its volume,");
        let lower = Self::of_weights(&*input, weights, &heaviest, method, space, omit)?;
        Ok(Self { drawing: Some(Drawing::Arranged(input)), can_omit: false, ..lower })
    }

    /// `heaviest_of` is given a batch and those that follow it. It fails if every pattern of the first is forbidden.
    fn of_weights(
        input: &dyn Adversary,
        weights: &[Num],
        heaviest_of: &dyn Fn(&[usize]) -> Option<Heaviest>,
        mut method: String,
        space: &Space,
        omit: &Omit,
    ) -> Result<Self> {
        let mut stops: Vec<Stop> = input.stages().iter().map(|stage| Stop::blank(stage, space)).collect();
        let kept = omit.kept(stops.len())?;
        let optima: Vec<Num> = (0..=kept.len()).map(|count| input.optimum(&kept[..count])).collect();
        let (mut patterns, mut heaviest, mut room) = (Vec::new(), Num::ZERO, Num::ZERO);
        for (index, &batch) in kept.iter().enumerate().rev() {
            let contents = heaviest_of(&kept[index..]).ok_or_else(|| Omit::strands(&stops[batch].label))?;
            // V also covers the bins that open later. Summation by parts needs that: V must never rise.
            heaviest = heaviest.max(contents.weight).reduced();
            let rise = &optima[index + 1] - &optima[index];
            room = (room + &rise * &heaviest).reduced();
            stops[batch].weighed = Some(Weighed { weight: weights[batch].clone(), heaviest: heaviest.clone() });
            patterns.push(Pattern::of(contents.counts, rise.to_f64() / optima[kept.len()].to_f64()));
        }
        patterns.reverse();

        let weight: Num = kept.iter().map(|&batch| &weights[batch] * &stops[batch].items).sum();
        let quotient = (weight / room).reduced();
        if quotient < Num::ONE {
            method += " With these batches that comes to less than 1, which no packer is below.";
        }
        let exact = quotient.max(Num::ONE);
        for (&batch, optimum) in kept.iter().zip(&optima[1..]) {
            stops[batch].reach(optimum.clone(), exact.to_f64(), exact.to_f64());
        }
        Ok(Self { binds: omit.binds(), can_omit: true, ..Self::new(exact, stops, patterns, &method, space) })
    }
}
