//! Why no packer, or none of some kind, can beat an adversary's bound.
//!
//! Most proofs here have one plan. At each stop the packer's bins are at most R times the optimum's, and every item is
//! packed. Multiply these inequalities so that the packer's choices cancel, and what is left is a bound on R.

mod bisection;
mod bounded_space;
mod eighteen;
mod evidence;
mod hedge;
mod inequalities;
mod level_lines;
mod opening;
mod patterns;
mod points;
mod program;
mod ratio_bars;
mod rectangles;
mod red_blue;
mod row;
mod score;
mod sliders;
mod subject;
mod table;
#[cfg(test)]
mod tests;
mod traps;
mod weight_bars;
mod weights;
mod words;

use std::rc::Rc;

pub use evidence::Evidence;
use evidence::in_unit_bin;
use subject::Subject;

use super::words::provenance;
use super::{Claim, Proof};
use crate::bounds::Binds;
use crate::bounds::overview::Side;
use crate::catalog::{Construction, REBUILT, Setup};
use crate::model::{Problem, Result};

/// The claims, from evidence that was found for the same setup.
pub fn prove(setup: &Setup, evidence: Evidence) -> Result<Proof> {
    let subject = Subject::new(in_unit_bin(setup)?, evidence)?;
    let (claims, gist) = match subject.resolved.construction()? {
        Construction::AllPlays(_) => eighteen::claims(&subject)?,
        Construction::NextFitTrap => traps::next_fit_trap(&subject)?,
        Construction::FirstFitTrap(form) => traps::first_fit_trap(&subject, form)?,
        Construction::BoundedSpace(_) => bounded_space::claims(&subject),
        Construction::RedBlueLimit => red_blue::claims(&subject)?,
        Construction::LineBisection => bisection::line::claims(&subject),
        Construction::SquareBisection => bisection::squares::claims(&subject)?,
        fixed @ (Construction::Program(_) | Construction::Weights(..) | Construction::LevelLines(_)) => {
            of_fixed_batches(&subject, &fixed)
        }
    };
    let lower = &subject.evidence.lower;
    let inputs = if lower.is_absolute { "On one short input" } else { "On long inputs" };
    let rebuilt = subject.resolved.sequence.filter(|entry| entry.is_rebuilt).map(|_| REBUILT);
    let forbidden = lower.binds.restriction().filter(|_| lower.binds == Binds::PatternsLeft);
    let computed = provenance(lower.published);
    let provenance = [Some(&computed[..]), rebuilt, forbidden].into_iter().flatten().collect::<Vec<_>>().join(" ");
    let statement = format!("{inputs}, {} has a ratio of at least", lower.binds.whom());
    Ok(Proof { side: Side::Lower, statement, value: lower.value, exact: lower.exact.clone(), provenance, claims, gist })
}

/// By patterns where those fit on a slide, and else by weights. With the claims comes the index of the gist.
fn of_fixed_batches(subject: &Rc<Subject>, construction: &Construction) -> (Vec<Claim>, usize) {
    let (lower, mut claims) = (&subject.evidence.lower, opening::claims(subject));
    if matches!(construction, Construction::LevelLines(_)) && subject.batches.len() == lower.stops.len() {
        claims.extend(rectangles::rows(subject));
    }
    // The trial's bins may be among those that a person has forbidden.
    if subject.batches.len() > 1 && lower.binds == Binds::EveryPacker {
        claims.push(hedge::claim(subject));
    }
    if let Construction::Program(_) = construction {
        if matches!(subject.space().problem, Problem::Squares | Problem::Cubes) {
            claims.push(points::limits(subject));
        }
        let (system, gist) = (program::system(subject), claims.len());
        if system.fits() {
            claims.extend(program::claims(subject, &system));
            return (claims, gist);
        }
    }
    claims.extend([weights::weights(subject), weights::heaviest_bins(subject)]);
    let gist = claims.len() - 1;
    match construction {
        Construction::LevelLines(input) => claims.extend(level_lines::claims(subject, input)),
        Construction::Weights(..) => claims.push(points::estimates(subject)),
        _ => claims.push(weights::by_patterns(subject)),
    }
    claims.extend(weights::adding_up(subject));
    (claims, gist)
}
