//! Harmonic and the red/blue family on the line.

use super::case::{Case, Ending};
use super::{Effort, Found, Scale, Scheme, TOLERANCE, Upper, knapsack};
use crate::number::Num;

const KNAPSACK: &str = "No bin of the optimum weighs more than the heaviest bin, so that weight bounds the ratio. It is \
    found exactly, as a knapsack: each item lies just above the lower end of its type, and sand fills the rest.";

/// A case's best mix (1 − y)·w + y·v.
struct Mix {
    y: f64,
    found: Found,
    /// Two bins that weigh the same at y, if it lies between 0 and 1.
    crossing: Option<[Vec<u64>; 2]>,
}

impl Case {
    fn at(&self, scheme: &Scheme, y: f64, effort: &mut Effort) -> Mix {
        Mix { y, found: knapsack::heaviest(scheme, &self.weights_at(y), effort), crossing: None }
    }

    /// A bin's weight is linear in y: its value at 0, and its slope.
    fn line(&self, scheme: &Scheme, counts: &[u64]) -> (f64, f64) {
        (scheme.weight(&self.w.weights, counts), self.v.total(counts) - self.w.total(counts))
    }

    /// The heaviest bin is convex in y, so the best y is where a falling bin meets a rising one and none lies above.
    /// It stops early at any y which shows that this case is no worse than `worst`.
    fn best_mix(&self, scheme: &Scheme, worst: f64, effort: &mut Effort) -> Mix {
        let will_do = |mix: &Mix| mix.found.ceiling <= worst;
        let mut rising = self.at(scheme, 1.0, effort);
        if will_do(&rising) || self.line(scheme, &rising.found.counts).1 <= 0.0 {
            return rising;
        }
        let mut falling = self.at(scheme, 0.0, effort);
        if will_do(&falling) || self.line(scheme, &falling.found.counts).1 >= 0.0 {
            return falling;
        }
        loop {
            let (low, high) = (self.line(scheme, &falling.found.counts), self.line(scheme, &rising.found.counts));
            let y = ((low.0 - high.0) / (high.1 - low.1)).clamp(0.0, 1.0);
            let mut mix = self.at(scheme, y, effort);
            if will_do(&mix) || mix.found.weight <= low.0 + y * low.1 + 4.0 * TOLERANCE || !effort.spend(0) {
                mix.crossing = Some([falling.found.counts, rising.found.counts]);
                return mix;
            }
            if self.line(scheme, &mix.found.counts).1 < 0.0 { falling = mix } else { rising = mix }
        }
    }

    fn scale(&self, scheme: &Scheme, mix: &Mix) -> Scale {
        let exact_y = mix.crossing.as_ref().and_then(|bins| {
            let [low, high] = bins.each_ref().map(|bin| [&self.w, &self.v].map(|end| scheme.exact_weight(end, bin)));
            let closing = (&high[1] - &high[0]) - (&low[1] - &low[0]);
            closing.is_positive().then(|| ((&low[0] - &high[0]) / closing).reduced().clamp(Num::ZERO, Num::ONE))
        });
        let y = exact_y.unwrap_or_else(|| Num::rounded(mix.y, 12));
        self.mixed(y)
    }
}

pub fn bound(scheme: &Scheme, effort: &mut Effort) -> Upper {
    let (needs, plain) = (scheme.needs(), scheme.scales().swap_remove(0));
    effort.allow_share(if needs.is_empty() { 1 } else { 4 });
    let found = knapsack::heaviest(scheme, &plain.weights, effort);
    let mut endings = vec![Ending { space: 0, mix: Num::ZERO, weight: found.ceiling }];
    let mut results = vec![(plain, found)];
    let mut worst: Option<(Case, Mix)> = None;
    for (done, &space) in needs.iter().enumerate() {
        effort.allow_share((needs.len() - done).min(4));
        let case = Case::new(scheme, space);
        effort.spend(30 * scheme.classes.len());
        let so_far = worst.as_ref().map_or(0.0, |(_, mix)| mix.found.ceiling);
        let mix = case.best_mix(scheme, so_far, effort);
        endings.push(Ending { space, mix: Num::rounded(mix.y, 12), weight: mix.found.ceiling });
        if mix.found.ceiling > so_far {
            worst = Some((case, mix));
        }
    }
    results.extend(worst.map(|(case, mix)| (case.scale(scheme, &mix), mix.found)));
    let (sand, cases) =
        (scheme.sand_density.brief(), "There is a case for each way that the run can end; the worst counts. ");
    let method = format!(
        "An item weighs the share of a bin that it costs the packer, and sand weighs {sand} times its size. {}{KNAPSACK}",
        if needs.is_empty() { "" } else { cases }
    );
    Upper { endings, ..Upper::of(scheme, &results, method) }
}
