//! Why one packer is never worse than its bound.
//!
//! Every proof here has one plan. Give each item a weight, so that the packer's bins weigh 1 each but for c of them.
//! Show that no bin at all weighs more than R. Then ALG ≤ W + c ≤ R·OPT + c.

mod cases;
mod certificate;
mod chain;
mod close_call;
mod colours;
mod density;
mod endings;
mod evidence;
mod example;
mod first_fit;
mod gains;
mod heaviest;
mod ledger;
mod matching;
mod next_fit;
mod open_bins;
mod packer;
mod product;
mod refutation;
mod repack;
mod rows;
mod runs;
mod sand;
mod shares;
mod sub_bins;
mod subject;
#[cfg(test)]
mod tests;
mod trial;
mod tuning;
mod weights;

pub use evidence::Evidence;
use example::Example;
use packer::{HARMONIC_MATCH, in_unit_bin, proved_packer};
use subject::Subject;

use super::{Basis, Claim, Picture, Proof, words};
use crate::bounds::overview::Side;
use crate::bounds::upper::{Argument, Origin};
use crate::catalog::Setup;
use crate::model::Result;

/// The claims, from evidence that was found for the same setup. A cited bound has one claim, which says so.
pub fn prove(setup: &Setup, evidence: Evidence) -> Result<Proof> {
    let (own, resolved) = (in_unit_bin(setup)?, proved_packer(setup)?);
    let (name, upper) = (own.algorithm_name(), &evidence.upper);
    let (value, exact, computed) = (upper.value, upper.exact.clone(), words::provenance(upper.published));
    let (mut provenance, (mut claims, mut gist)) = match (upper.source, setup.algorithm.as_str()) {
        (Origin::Computed, _) if upper.product.is_some() => (computed, product::claims(resolved, evidence)?),
        (Origin::Computed, _) => (computed, by_types(&Subject::new(resolved, evidence)?)?),
        (Origin::Cited { by }, "next-fit" | "worst-fit") => {
            (format!("Published: 2 ({by})."), next_fit::claims(&resolved)?)
        }
        (Origin::Cited { by }, "first-fit") => (format!("Published: 17/10 ({by})."), first_fit::claims(&resolved)?),
        (Origin::Cited { by }, _) if !upper.endings.is_empty() => {
            (format!("Cited from {by}; their certificate is checked here."), certificate::claims(&resolved, upper, by)?)
        }
        (Origin::Cited { by }, _) => (format!("Cited from {by}, not computed."), (vec![citation(name, by)], 0)),
    };
    if setup.algorithm == HARMONIC_MATCH {
        claims.insert(0, matching::claim(&own, &proved_packer(setup)?)?);
        gist += 1;
    }
    provenance.extend(own.standing().map(|standing| format!(" {standing}")));
    let standing = own.standing_in_brief().map_or(String::new(), |brief| format!(" ({brief})"));
    let statement = format!("On long inputs, {name}{standing} has a ratio of at most");
    Ok(Proof { side: Side::Upper, statement, value, exact, provenance, claims, gist })
}

fn citation(name: &str, by: &str) -> Claim {
    let words = "This bound is cited, so there is no proof to show.";
    let picture = Picture::new(words, move |canvas| canvas.add(canvas.note(words, canvas.area().centre())));
    let text = format!("The ratio is the bins that {name} uses, over the fewest that would do with hindsight.");
    Claim::new("A cited bound", text, picture).resting_on(Basis::Citation(format!("The proof is by {by}.")))
}

/// The proof for a packer that sorts items into types, and the index of its heaviest bin.
fn by_types(subject: &Subject) -> Result<(Vec<Claim>, usize)> {
    let example = Example::of(subject)?;
    let constant = open_bins::count(subject);
    // For the claims whose pictures show bins.
    let of_bins = |claim: Claim| match subject.dims() {
        4.. => Claim {
            picture: claim.picture.with_footnote("Each bin is a flat slice, which misses many items."),
            ..claim
        },
        _ => claim,
    };
    let mut claims = vec![of_bins(example.opening(&subject.idea(), &subject.bound, constant))];

    if subject.has_reds() {
        let [rule, first_ending, second_ending] = colours::claims(subject)?.map(of_bins);
        claims.extend([rule, shares::turning_red(subject)?, first_ending, second_ending]);
        claims.extend([weights::two_weightings(subject), shares::averaging(subject)]);
    } else {
        claims.extend([weights::one_weighting(subject), of_bins(weights::closed_bins(subject)?)]);
    }
    if !subject.is_line() {
        claims.extend(sub_bins::claims(subject));
    }
    claims.extend([sand::claim(subject), open_bins::claim(subject)]);
    claims.extend(subject.has_reds().then(|| shares::rounding(subject)));
    claims.extend([example.repack(), trial::of_types(subject)].map(of_bins));

    let gist = claims.len();
    claims.push(of_bins(heaviest::claim(subject)));
    claims.extend(match subject.scheme.argument {
        Argument::Line => density::on_the_line(subject),
        Argument::Triangles => density::of_triangles(subject),
        Argument::Cubes { .. } | Argument::Rounded => gains::claims(subject),
        Argument::Shells => vec![gains::table(subject), gains::grid(subject), endings::searched(subject)],
    });
    claims.extend(tuning::claim(subject));
    claims.extend(chain::links(&example, &subject.bound, constant));
    claims.extend(refutation::claim(subject));
    let closest = close_call::with_exact_sand(subject).unwrap_or_else(|| close_call::by_a_run(subject, constant));
    claims.push(of_bins(closest));
    Ok((claims, gist))
}
