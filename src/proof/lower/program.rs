//! The proof by patterns: a variable for each, an inequality for each stop and each batch, and multipliers that add them
//! up to the bound.

use std::rc::Rc;

use super::evidence::BinContents;
use super::inequalities::{Line, Phase, System, Variable};
use super::patterns::{self, how_checked};
use super::subject::{Batch, Subject, heaviest_facts, variable_term};
use super::weight_bars;
use super::words::{short, subscripted, times_n};
use crate::model::Problem;
use crate::number::Num;
use crate::proof::words::rounded_down;
use crate::proof::{Basis, Claim, Fact, Relation, Term};

/// At each stop, the bins that are open by then are at most R times the optimum's. `openers` has each variable's batch.
pub fn stop_lines(subject: &Subject, openers: &[usize]) -> Vec<Line> {
    let line = |(stop, batch): (usize, &Batch)| Line {
        name: format!("stop {}", stop + 1),
        term: Term::OPT,
        coefficients: openers.iter().map(|&opener| Num::int((opener <= stop).into())).collect(),
        is_at_most: true,
        rate: batch.optimum.clone(),
        constant: Num::ZERO,
        multiplier: batch.found.multiplier.clone(),
    };
    subject.batches.iter().enumerate().map(line).collect()
}

pub fn system(subject: &Subject) -> System {
    let patterns = &subject.evidence.patterns;
    let variable = |(index, pattern): (usize, &BinContents)| Variable {
        name: subscripted('x', index + 1),
        term: variable_term(index, &subject.batches[pattern.opener()]),
        art: subject.art(&pattern.bin),
    };
    let batch_line = |(index, batch): (usize, &Batch)| Line {
        name: batch.name.clone(),
        term: batch.term,
        coefficients: patterns.iter().map(|pattern| pattern.counts[index].clone()).collect(),
        is_at_most: false,
        rate: Num::ZERO,
        constant: batch.items.clone(),
        multiplier: batch.found.weight.clone(),
    };
    let mut lines = stop_lines(subject, &patterns.iter().map(BinContents::opener).collect::<Vec<_>>());
    lines.extend(subject.batches.iter().enumerate().map(batch_line));
    let variables = patterns.iter().enumerate().map(variable).collect();
    System { variables, lines, has_more: !subject.evidence.shows_all, aspect: subject.aspect() }
}

/// The formula and the facts by which the sum of the lines gives the bound.
pub fn concluding(claim: Claim, subject: &Subject) -> Claim {
    let [weight, room] = subject.totals();
    let proved = if room.is_positive() { (&weight / &room).reduced() } else { Num::ZERO };
    // With some batches left out the weights may prove less than 1, which every packer reaches anyway.
    let claimed = if subject.bound == Num::ONE { proved.clone().min(Num::ONE) } else { subject.bound.clone() };
    let result = match proved.fraction() {
        fraction if fraction.len() <= 7 => format!("= {fraction}"),
        _ => format!("≈ {}", rounded_down(&proved)),
    };
    let written = |number: &Num| match short(number) {
        words if words.contains('e') => format!("\"{words}\""),
        words => words,
    };
    let [weight, room] = [&weight, &room].map(written);
    let divisor = if room.contains('/') { format!("([{room}])") } else { format!("[{room}]") };
    let notation = format!("[{room}] · [R] ≥ [{weight}]; [R] ≥ [{weight}] ÷ {divisor} {result}");
    let is_not_negative = |batch: &Batch| {
        [("multiplier of the stop after", &batch.found.multiplier), ("weight of", &batch.found.weight)].map(
            |(what, number)| Fact::new(format!("the {what} {}", batch.name), number, Relation::AtLeast, &Num::ZERO),
        )
    };
    claim
        .with_formula(&notation, &[Term::OPT, Term::BOUND, Term::WEIGHT, Term::BOUND, Term::WEIGHT, Term::OPT])
        .with_facts([Fact::new(
            "the items' weight over the stops' multiplied optima",
            &proved,
            Relation::AtLeast,
            &claimed,
        )])
        .with_facts(subject.batches.iter().flat_map(is_not_negative))
}

pub fn adding(subject: &Subject, system: &System) -> Claim {
    let (sum, [weight, room]) = (system.sum(), subject.totals());
    let columns = match (sum.coefficients.iter().all(|it| *it == Num::ZERO), system.has_more) {
        (_, true) => {
            format!("Each column here cancels, and none of the others comes out negative. {}", how_checked(subject))
        }
        (true, _) => "Every column cancels, so the left side is 0.".into(),
        (false, _) => "Most columns cancel, and none comes out negative. No count of bins is negative, so the left \
                       side is at least 0."
            .into(),
    };
    let text = format!(
        "Add the lines, a column at a time. {columns} So R·{} is at least {}, whatever the packer does. Divide, and n drops out.",
        times_n(&room),
        times_n(&weight)
    );
    let column = |(variable, total): (&Variable, &Num)| {
        Fact::new(format!("the sum of column {}", variable.name), total, Relation::AtLeast, &Num::ZERO)
    };
    let claim =
        Claim::new(format!("Add them up: R ≥ {}", subject.bound_in_words()), text, system.picture(Phase::Added));
    let basis = match subject.space().problem {
        Problem::Triangles => {
            Basis::Search("This assumes that no other mix of triangles fits, as search suggests.".into())
        }
        _ => Basis::Argument,
    };
    concluding(claim.resting_on(basis), subject)
        .with_facts(system.variables.iter().zip(&sum.coefficients).map(column))
        .with_facts(heaviest_facts(subject))
}

/// The claims from the patterns on. `system` must fit a slide.
pub fn claims(subject: &Rc<Subject>, system: &System) -> Vec<Claim> {
    let (count, first) = (subject.batches.len(), &subject.batches[0]);
    let stops = format!(
        "The packer cannot see ahead, so up to a stop it acts the same whatever follows. At stop 1 it has just the bins that \
         hold some {}, and at each later stop those of one more batch as well. Each time that must be at most R times \
         OPT, which is at most {} at stop 1.",
        first.name,
        times_n(&first.optimum)
    );
    let held = subject.evidence.patterns.first().map_or(String::new(), |pattern| short(&pattern.counts[0]));
    let batches = format!(
        "Every item is in some bin. Count the places for {name}: a bin of x₁ has {held}, and so on along the pictures. \
         Together they must take all {} items. The other batches give a line each in the same way.",
        times_n(&first.items),
        name = first.name
    );
    let multipliers = "Multiply each line by the number beside it. Those for the batches are negative, which turns ≥ into ≤, so \
                       all lines now point one way. Any such numbers give true lines. A computer chose these so that no \
                       column adds up to less than 0, and the bound comes out highest.";
    vec![
        patterns::claim(subject, system),
        Claim::new("A line for each stop", stops, system.picture(Phase::Writing { new: 0, lines: count }))
            .with_formula("\"bins opened so far\" ≤ R · [OPT]", &[Term::OPT]),
        Claim::new("A line for each batch", batches, system.picture(Phase::Writing { new: count, lines: 2 * count }))
            .with_formula("\"places for a size\" ≥ \"items of that size\"", &[]),
        Claim::new("Multiply the lines", multipliers, system.picture(Phase::Multiplied))
            .with_formula("a ≥ b \"times\" [\"−1\"] \"gives\" \"−\" a ≤ \"−\" b", &[Term::WEIGHT]),
        adding(subject, system),
        weight_bars::claim(subject),
    ]
}
