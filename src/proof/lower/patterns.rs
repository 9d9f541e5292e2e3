//! The kinds of bin that a packer can end with, and what their list rests on.

use std::rc::Rc;

use super::evidence::{BinContents, MOST_WEIGHED_EXACTLY};
use super::inequalities::System;
use super::subject::{Subject, draw_bin};
use super::words::subscripted;
use crate::bounds::Binds;
use crate::figure::diagram::{Area, places};
use crate::model::Problem;
use crate::number::Num;
use crate::proof::{Basis, Claim, Fact, Picture, Relation};

/// What the list of patterns rests on, where that is more than a sum of sizes.
pub fn basis_of_patterns(subject: &Subject) -> Basis {
    match subject.space().problem {
        Problem::Triangles => {
            Basis::Search("That no other mix fits into a square rests on numerical search, not on proof.".into())
        }
        Problem::Line => Basis::Argument,
        _ => Basis::Citation("That any other bin is at most a mix of these is Lemma 4 of Epstein and van Stee.".into()),
    }
}

/// A sentence on how the patterns that are not shown were checked.
pub fn how_checked(subject: &Subject) -> String {
    match subject.evidence.pattern_count {
        count if count <= MOST_WEIGHED_EXACTLY => format!("All {count} patterns were checked in exact arithmetic."),
        count => format!("All {count} patterns were checked in floating point, and those near the limit exactly."),
    }
}

/// The least mixes that no pattern holds, such as "4+1+0".
fn misfits(patterns: &[BinContents]) -> Vec<String> {
    let fits = |mix: &[i64]| {
        patterns.iter().any(|pattern| mix.iter().zip(&pattern.counts).all(|(&count, held)| Num::int(count) <= *held))
    };
    let mut mixes = vec![Vec::new()];
    for batch in 0..patterns[0].counts.len() {
        let most = patterns.iter().map(|pattern| pattern.counts[batch].floor()).max().unwrap_or(0);
        mixes = mixes.iter().flat_map(|mix| (0..=most + 1).rev().map(|count| [&mix[..], &[count]].concat())).collect();
    }
    let one_fewer = |mix: &[i64], batch: usize| [&mix[..batch], &[mix[batch] - 1], &mix[batch + 1..]].concat();
    mixes.retain(|mix| !fits(mix) && (0..mix.len()).all(|batch| mix[batch] == 0 || fits(&one_fewer(mix, batch))));
    mixes.iter().map(|mix| mix.iter().map(i64::to_string).collect::<Vec<_>>().join("+")).collect()
}

/// Why the patterns on show are all that there are.
fn how_listed(subject: &Subject) -> Option<String> {
    let evidence = Some(&subject.evidence).filter(|it| it.shows_all && it.lower.binds == Binds::EveryPacker)?;
    match subject.space().problem {
        Problem::Line => Some(
            "To list them all, take each size in turn as the smallest: choose the larger items, and fill up.".into(),
        ),
        Problem::Triangles => {
            Some(format!("Taken not to fit, counting from small to large: {}.", misfits(&evidence.patterns).join(", ")))
        }
        _ => None,
    }
}

pub fn claim(subject: &Rc<Subject>, system: &System) -> Claim {
    let how_listed = how_listed(subject);
    let (kept, variables) = (Rc::clone(subject), system.variables.clone());
    let picture = Picture::new("The kinds of bin that a packer can end with, each with its variable.", move |canvas| {
        let (em, batches) = (canvas.em, &kept.batches);
        let area = how_listed.as_ref().map_or(canvas.area(), |words| canvas.footnote(canvas.area(), words));
        let lay_out = |area: Area| places(area, variables.len(), kept.aspect(), 3.0 * em, f64::MAX);
        let spare = lay_out(area).last().map_or(0.0, |last| area.bottom - last.bottom - 3.0 * em);
        let spots = lay_out(area.inset([0.0, spare / 2.0, 0.0, 0.0]));
        for ((variable, pattern), place) in variables.iter().zip(&kept.evidence.patterns).zip(spots) {
            draw_bin(canvas, &variable.art, place, variable.term);
            let under = |row: f64| [place.centre()[0], place.bottom + (0.9 + 1.3 * row) * em];
            canvas.add_term(variable.term, canvas.text(&variable.name, under(0.0)).bold());
            let words = [format!("by batch {}", pattern.opener() + 1), format!("batch {}", pattern.opener() + 1)];
            if let Some(words) = words.into_iter().find(|words| canvas.width_of(words) <= place.width() + 6.0) {
                canvas.add_term(batches[pattern.opener()].term, canvas.text(words, under(1.0)));
            }
        }
    });
    let evidence = &subject.evidence;
    let which = match evidence.shows_all {
        true => format!(
            "At the end, each of the packer's bins holds one of these {} patterns, or a part of one.",
            evidence.patterns.len()
        ),
        false => format!(
            "At the end, each of the packer's bins holds one of {} patterns, or a part of one. These {} are those that \
             the best packer uses.",
            evidence.pattern_count,
            evidence.patterns.len()
        ),
    };
    let text = format!(
        "{which} Count each bin under one pattern that holds it and has the same smallest size: x₁ bins of the first, and so \
         on. The batches come smallest first, so that size tells which batch opened the bin.",
    );
    let fits = |(index, pattern): (usize, &BinContents)| {
        let load: Num =
            pattern.counts.iter().zip(&subject.batches).map(|(count, batch)| count * &batch.item.size).sum();
        Fact::new(format!("the sizes in {}", subscripted('x', index + 1)), &load, Relation::AtMost, &Num::ONE)
    };
    let facts = evidence.patterns.iter().enumerate().filter(|_| subject.space().dims == 1).map(fits);
    Claim::new("The packer's bins", text, picture).with_facts(facts).resting_on(basis_of_patterns(subject))
}
