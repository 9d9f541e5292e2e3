//! Squares and cubes: the heaviest pattern that meets the conditions, and the heaviest that is seen to pack.

use super::arrangement::Arrangement;
use super::conditions::Conditions;
use super::placed::Verdict;
use super::{CutOff, Effort, Found, Scale, Scheme, Upper, contents};
use crate::number::Num;

/// The most patterns that are cut off under one weighting.
const MAX_CUTS: usize = 24;

/// Epstein and van Stee prove m = 5 by counting, and turn to a packing search for Modified Harmonic on squares from
/// m = 6 on. The bound follows them, so that its figures are theirs.
fn uses_packing_test(scheme: &Scheme) -> bool {
    scheme.space.dims == 2 && scheme.has_colours() && scheme.sand_size < Num::ratio(1, 5)
}

/// A pattern that was the heaviest in its turn, with what the packing test made of it.
struct Trial<'a> {
    found: Found,
    bin: Arrangement<'a>,
    verdict: Verdict,
}

/// Tests the heaviest pattern and cuts it off, again and again, until one is not shown to be impossible.
fn trials<'a>(scheme: &'a Scheme, scale: &Scale, shares: usize, effort: &mut Effort) -> Vec<Trial<'a>> {
    let mut conditions = Conditions::new(scheme);
    let mut trials = Vec::new();
    loop {
        effort.allow_share(3 * shares);
        let found = conditions.heaviest(&scale.weights, effort);
        effort.allow_share(3 * shares);
        let (bin, verdict) = Arrangement::test(scheme, &found.counts, effort);
        trials.push(Trial { found, bin, verdict: verdict.clone() });
        match verdict {
            Verdict::Impossible(part) if trials.len() <= MAX_CUTS => conditions.impossible.push(part),
            _ => return trials,
        }
    }
}

fn method(scheme: &Scheme) -> String {
    let mut text = format!(
        "An item weighs the share of a bin that it costs the packer, and sand weighs {} times its volume. No bin of the \
         optimum weighs more than the heaviest bin, so that weight bounds the ratio. The search tries every pattern that \
         meets simple conditions: its items cover no more points of a grid than the bin has, and each fits beside the \
         largest. Sand fills the rest.",
        scheme.sand_density.brief()
    );
    if scheme.has_colours() {
        text += " A run ends in one of two ways, each with its own weighting, and the heavier counts.";
    }
    if uses_packing_test(scheme) {
        text += " An exact packing test then cuts off each winning pattern that no square can hold.";
    }
    text
}

pub fn bound(scheme: &Scheme, effort: &mut Effort) -> Upper {
    let (scales, conditions) = (scheme.scales(), Conditions::new(scheme));
    let (mut results, mut cut_off, mut stays_in) = (Vec::new(), Vec::new(), Vec::new());
    let mut by_conditions = 0f64;
    for (weighting, scale) in scales.iter().enumerate() {
        let shares = scales.len() - weighting;
        if !uses_packing_test(scheme) {
            effort.allow_share(shares);
            results.push((scale.clone(), conditions.heaviest(&scale.weights, effort)));
            continue;
        }
        let mut trials = trials(scheme, scale, shares, effort);
        by_conditions = by_conditions.max(trials[0].found.ceiling);
        let ceiling = trials.iter().map(|trial| trial.found.ceiling).fold(f64::INFINITY, f64::min);
        let Some(last) = trials.pop() else { continue };
        let cut = |Trial { found, .. }| CutOff { weighting, contents: contents(&found.counts), weight: found.weight };
        cut_off.extend(trials.into_iter().map(cut));
        stays_in.push(last.verdict != Verdict::Fits);
        results.push((scale.clone(), Found { ceiling, ..last.found }));
    }
    let mut upper = Upper::of(scheme, &results, method(scheme));
    if upper.weightings.iter().zip(stays_in).any(|(heaviest, stays_in)| heaviest.decides && stays_in) {
        let cause = "The packing test was cut short, so the heaviest pattern stays in though it may not fit. The bound \
                     is true, but the best bound may be lower.";
        upper.caveat.get_or_insert(cause.into());
    }
    Upper { by_conditions: by_conditions.max(upper.value), cut_off, ..upper }
}

/// The heaviest arrangement found under any weighting, with that weighting.
pub fn heaviest_packed<'a>(scheme: &'a Scheme, effort: &mut Effort) -> Option<(Scale, Arrangement<'a>)> {
    let scales = scheme.scales();
    let mut best: Option<(f64, Scale, Arrangement)> = None;
    for (index, scale) in scales.iter().enumerate() {
        let shares = scales.len() - index + 1;
        for Trial { found, mut bin, .. } in trials(scheme, scale, shares, effort).into_iter().rev() {
            effort.allow_share(shares);
            bin.top_up(&found.counts, effort);
            bin.fill(&scale.weights, effort);
            let weight = scheme.weight(&scale.weights, &bin.counts());
            if best.as_ref().is_none_or(|(most, ..)| weight > *most) {
                best = Some((weight, scale.clone(), bin));
            }
        }
    }
    best.map(|(_, scale, bin)| (scale, bin))
}
