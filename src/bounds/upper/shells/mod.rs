//! Squares and cubes with many red spaces: every ending, each with the mix of its two weightings that suits it best.

mod branch;
mod search;

use super::case::{Case, Ending};
use super::{Effort, Found, Scale, Scheme, Upper};
use crate::number::Num;
use search::{Outcome, Search};

/// A dozen endings with sixty types each take this many times the usual budget, at most.
pub const COSTLINESS: u64 = 20;

/// How many items of each class a bin holds. Those of the smallest classes may be fractions.
pub type Pattern = Vec<f64>;

/// The whole items of a pattern. A count that only rounding keeps below a whole number reaches it.
pub fn rounded_down(pattern: &Pattern) -> Vec<u64> {
    pattern.iter().map(|count| (count + 1e-6) as u64).collect()
}

/// A pattern's weight, with sand in the rest of the bin.
fn weight_of(scheme: &Scheme, weights: &[f64], pattern: &Pattern) -> f64 {
    let density = scheme.sand_density.to_f64();
    let gain = |((weight, volume), count): ((&f64, &f64), &f64)| (weight - density * volume) * count;
    density + weights.iter().zip(&scheme.volumes).zip(pattern).map(gain).sum::<f64>()
}

/// The y at which the heaviest of the known patterns is lightest. Each weighs a linear function of y, so that is convex.
fn best_mix(scheme: &Scheme, case: &Case, known: &[Pattern]) -> Num {
    let ends = |pattern| [&case.w, &case.v].map(|end| weight_of(scheme, &end.weights, pattern));
    let lines: Vec<[f64; 2]> = known.iter().map(ends).collect();
    let (mut low, mut high) = (0.0, 1.0);
    for _ in 0..40 {
        let y = (low + high) / 2.0;
        let at = |[w, v]: &[f64; 2]| w + y * (v - w);
        let is_rising = lines.iter().max_by(|a, b| at(a).total_cmp(&at(b))).is_some_and(|[w, v]| v > w);
        if is_rising { high = y } else { low = y }
    }
    Num::rounded(low, 8)
}

/// One ending, weighed.
struct Weighed {
    scale: Scale,
    heaviest: Pattern,
    ceiling: f64,
}

/// Searches for a pattern that is heavier than all that are known. Each that turns up may change the best weighting, so
/// that is chosen again, until the search shows that there is none.
fn weigh(
    search: &Search,
    choose: &dyn Fn(&[Pattern]) -> Scale,
    known: &mut Vec<Pattern>,
    effort: &mut Effort,
) -> Weighed {
    loop {
        let scale = choose(known);
        let weight = |pattern| weight_of(search.scheme, &scale.weights, pattern);
        let heaviest = known.iter().max_by(|a, b| weight(a).total_cmp(&weight(b))).expect("the empty bin is known");
        match search.beat(&scale.exact, weight(heaviest), effort) {
            Outcome::Heavier(pattern) => known.push(pattern),
            Outcome::AtMost(ceiling) => return Weighed { heaviest: heaviest.clone(), scale, ceiling },
        }
    }
}

fn method(scheme: &Scheme) -> String {
    format!(
        "An item weighs the share of a bin that it costs the packer, and sand weighs {} times its volume. There is a case \
         for each way that the run can end, and the worst counts. In each, a search covers every pattern whose items \
         cover no more points of a grid than the bin has, for 40 grids. Types up to 1/12 may come in fractions, which can \
         only raise the bound. Each branch is closed in whole-number arithmetic that rounds to the safe side.",
        scheme.sand_density.brief()
    )
}

/// The bound, and the heavy patterns that were met on the way.
pub fn bound(scheme: &Scheme, effort: &mut Effort) -> (Upper, Vec<Pattern>) {
    let (search, needs) = (Search::new(scheme), scheme.needs());
    let (mut known, mut weighed) = (vec![vec![0.0; scheme.classes.len()]], Vec::new());
    for (done, space) in [0].into_iter().chain(needs.iter().copied()).enumerate() {
        effort.allow_share((needs.len() + 1 - done).min(3));
        let case = (space > 0).then(|| Case::new(scheme, space));
        let choose = |known: &[Pattern]| match &case {
            Some(case) => case.mixed(best_mix(scheme, case, known)),
            None => scheme.scales().swap_remove(0),
        };
        weighed.push(weigh(&search, &choose, &mut known, effort));
    }

    let found = |Weighed { scale, heaviest, ceiling }: &Weighed| {
        let counts = rounded_down(heaviest);
        (scale.clone(), Found { weight: scheme.weight(&scale.weights, &counts), counts, ceiling: *ceiling })
    };
    let worst_with_reds = weighed[1..].iter().max_by(|a, b| a.ceiling.total_cmp(&b.ceiling));
    let results: Vec<_> = [&weighed[0]].into_iter().chain(worst_with_reds).map(found).collect();
    let upper = Upper::of(scheme, &results, method(scheme));
    let reached = weighed.iter().map(|it| weight_of(scheme, &it.scale.weights, &it.heaviest)).fold(0.0, f64::max);
    let ending = |Weighed { scale, ceiling, .. }: Weighed| {
        let (space, mix) = scale.mix.unwrap_or_default();
        Ending { space, mix, weight: ceiling }
    };
    let caveat = upper.caveat.clone().filter(|_| upper.value - reached > 5e-7);
    (Upper { exact: None, caveat, endings: weighed.into_iter().map(ending).collect(), ..upper }, known)
}
