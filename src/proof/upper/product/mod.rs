//! Rectangles. An item weighs at most g(width) × f(height), and then no bin outweighs the product of two bins of the line.

mod colours;
mod grid;
mod stretch;
mod subject;
mod weights;

use subject::{Subject, TALL, WIDE};

use super::{Evidence, chain};
use crate::catalog::Resolved;
use crate::model::Result;
use crate::proof::Claim;

/// The claims, and the index of the heavy grid.
pub fn claims(resolved: Resolved, evidence: Evidence) -> Result<(Vec<Claim>, usize)> {
    let subject = Subject::new(resolved, evidence)?;
    let (example, constant) = (subject.example()?, subject.constant());
    let idea = format!("{} sorts rectangles by the types of both sides.", subject.resolved.algorithm_name());
    let mut claims = vec![example.opening(&idea, &subject.bound, constant), weights::closed_bins(&subject)];
    if subject.has_colours() {
        claims.extend([colours::columns(&subject), colours::both_ways(&subject)?, colours::split(&subject)]);
    }
    claims.extend([weights::small_sides(&subject), weights::spare_bins(&subject)]);
    claims.extend((!subject.has_colours()).then(|| example.repack()));
    claims.extend([stretch::stretching(&subject), stretch::sweeping(&subject)]);
    let gist = claims.len();
    claims.push(grid::heaviest(&subject));
    claims.extend(subject.has_colours().then(|| colours::every_pair(&subject)));
    claims.extend(chain::links(&example, &subject.bound, constant));
    claims.push(grid::close_call(&subject));
    Ok((claims, gist))
}
