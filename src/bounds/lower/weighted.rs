//! The bound for rectangles: the items' weight, over the most that bins opened at the optimum's pace can hold.

use super::{Drawing, Lower, Omit, Pattern, Published, Stop, Weighed, lines};
use crate::model::Progress;
use crate::model::{Result, Space};
use crate::number::Num;
use crate::sequences::{Adversary, Rectangles};

const METHOD: &str = "A bin opened during a batch holds weight V at most, as counting the items along level lines shows. \
                      So the ratio is at least the sum of the weights over the sum of V times the rise in Ω, the \
                      optimum's bins for each unit of n.";

impl Lower {
    pub fn of_weights(
        input: &Rectangles,
        published: Published,
        space: &Space,
        omit: &Omit,
        progress: &Progress,
    ) -> Result<Self> {
        let mut stops: Vec<Stop> = input.stages().iter().map(|stage| Stop::blank(stage, space)).collect();
        let kept = omit.kept(stops.len())?;
        let optima: Vec<Num> = (0..=kept.len()).map(|count| input.optimum(&kept[..count])).collect();
        let (mut patterns, mut heaviest, mut room) = (Vec::new(), Num::ZERO, Num::ZERO);
        for (index, &batch) in kept.iter().enumerate().rev() {
            let contents = lines::heaviest(input, &kept[index..], omit);
            let contents = contents.ok_or_else(|| Omit::strands(&stops[batch].label))?;
            // V also covers the bins that open later. Summation by parts needs that: V must never rise.
            heaviest = heaviest.max(contents.weight).reduced();
            let rise = &optima[index + 1] - &optima[index];
            room = (room + &rise * &heaviest).reduced();
            stops[batch].weighed = Some(Weighed { weight: input.weight(batch).clone(), heaviest: heaviest.clone() });
            patterns.push(Pattern {
                id: lines::id(&contents.counts),
                counts: contents.counts.into_iter().map(Num::int).collect(),
                share: rise.to_f64() / optima[kept.len()].to_f64(),
                opens: batch,
            });
            progress.set(kept.len() - index, kept.len());
        }
        patterns.reverse();

        let weight: Num = kept.iter().map(|&batch| input.weight(batch).clone()).sum();
        let quotient = (weight / room).reduced().as_fraction();
        let mut method = METHOD.to_string();
        if quotient < Num::ONE {
            method += " With these batches that comes to less than 1, which no packer is below.";
        }
        let exact = quotient.max(Num::ONE);
        for (&batch, optimum) in kept.iter().zip(&optima[1..]) {
            stops[batch].reach(optimum.clone(), exact.to_f64(), exact.to_f64());
        }
        Ok(Self {
            value: exact.to_f64(),
            exact: Some(exact),
            stops,
            patterns,
            method,
            restriction: omit.restriction(),
            published: omit.is_empty().then_some(published),
            space: space.clone(),
            is_trap: false,
            drawing: Some(Drawing::Dropped),
        })
    }
}
