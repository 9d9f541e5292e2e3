//! The proof by weights, for adversaries with too many patterns to list. A variable counts all the bins that one batch
//! opens, and none of those weighs more than the batch's V.

use std::rc::Rc;

use super::inequalities::{Line, Phase, System, Variable};
use super::opening::{size_cells, size_header};
use super::patterns::{basis_of_patterns, how_checked};
use super::program::{adding, concluding, stop_lines};
use super::subject::{Batch, Subject, draw_bin, heaviest_facts, variable_term};
use super::table::table;
use super::weight_bars::draw_weights;
use super::words::{equals_times_n, short, subscripted, times_n};
use crate::figure::Anchor;
use crate::figure::diagram::{Length, Plot, Row, places};
use crate::number::Num;
use crate::proof::words::decimal;
use crate::proof::{Claim, Picture, Term};

/// More heaviest bins than this are too small to see.
const MOST_BINS: usize = 18;

pub fn weights(subject: &Rc<Subject>) -> Claim {
    let (kept, [total, _]) = (Rc::clone(subject), subject.totals());
    let picture = Picture::new("Each batch with the weight of one of its items.", move |canvas| {
        let row = |(index, batch): (usize, &Batch)| {
            let [first, second] = size_cells(batch);
            let cells = vec![(index + 1).to_string(), first, second, short(&batch.found.weight)];
            Row { term: batch.term, cells, bar: batch.found.weight.to_f64() }
        };
        let rows = kept.batches.iter().enumerate().map(row).collect();
        let [first, second] = size_header(&kept);
        table(&["batch", first, second, "each weighs"], rows).draw(canvas, canvas.area());
    });
    let rule = if subject.batches[0].item.height.is_some() { " Within one height, they go by width." } else { "" };
    let text = format!(
        "A bin can be filled in too many ways to list. So we give each item a weight, and speak only of how much weight a bin \
         holds. Any weights give a true bound; these were chosen to make it high.{rule} All the items together weigh W {}, \
         and the packer's bins must hold all of that.",
        equals_times_n(&total)
    );
    Claim::new("Give each item a weight", text, picture.readable())
        .with_formula(&format!("[W] = \"the sum of items × weight {}\"", equals_times_n(&total)), &[Term::WEIGHT])
}

/// Each batch's heaviest bin, with its variable and its V.
pub fn heaviest_bins(subject: &Rc<Subject>) -> Claim {
    let skipped = subject.batches.len().saturating_sub(MOST_BINS);
    let arts: Vec<_> =
        subject.batches[skipped..].iter().map(|batch| subject.weighed_art(&batch.found.heaviest.bin)).collect();
    let heading = match arts.iter().all(Option::is_some) {
        true => "Numbers in the items are weights",
        false => "Items show weights; plain bins have too many to draw",
    };
    let kept = Rc::clone(subject);
    let picture = Picture::new(
        "A heavy bin that each batch can open, and the most V that such a bin can weigh.",
        move |canvas| {
            let (em, label) = (canvas.em, |batch: &Batch| format!("V = {}", short(&batch.most)));
            let area = canvas.heading(canvas.area(), heading, None);
            let widest = kept.batches[skipped..].iter().map(|batch| canvas.width_of(&label(batch))).fold(0.0, f64::max);
            // A narrow bin is given the width of a wider one, so that its caption has room.
            let cells = |aspect: f64| places(area, arts.len(), aspect, 2.7 * em, f64::MAX);
            let aspect = (0..40)
                .map(|step| kept.aspect() * 1.08f64.powi(step))
                .find(|&aspect| cells(aspect)[0].width() >= widest);
            for ((index, art), cell) in (skipped..).zip(&arts).zip(cells(aspect.unwrap_or(kept.aspect()))) {
                let (batch, under) =
                    (&kept.batches[index], |row: f64| [cell.centre()[0], cell.bottom + (0.8 + 1.25 * row) * em]);
                draw_bin(canvas, art, cell.fitted(kept.aspect()), batch.term);
                canvas
                    .add_term(variable_term(index, batch), canvas.text(subscripted('y', index + 1), under(0.0)).bold());
                canvas.add_term(Term::WEIGHT, canvas.text(label(batch), under(1.0)));
            }
        },
    );
    let text = "Let y₁ count the packer's bins that batch 1 opens, y₂ those of batch 2, and so on. A bin that opens late has \
                missed the small items, so it cannot get as heavy. V is the most that it can ever weigh, with all later \
                batches to choose from. Next we see why.";
    Claim::new("How heavy can a bin get?", text, picture)
        .with_formula("\"a bin opened by batch\" j \"weighs at most\" [V_j]", &[Term::WEIGHT])
        .with_facts(heaviest_facts(subject))
}

/// For a linear program, V is found by weighing every pattern.
pub fn by_patterns(subject: &Rc<Subject>) -> Claim {
    let kept = Rc::clone(subject);
    let picture = Picture::new("The heaviest pattern that each batch opens, item by item.", move |canvas| {
        let named = |(index, batch): (usize, &'_ Batch)| (subscripted('y', index + 1), batch.found.heaviest.clone());
        let bins: Vec<_> = kept.batches.iter().enumerate().map(named).collect();
        draw_weights(
            &kept,
            &bins.iter().map(|(name, bin)| (name.clone(), bin)).collect::<Vec<_>>(),
            canvas,
            canvas.area(),
        );
    });
    let text = format!(
        "Every bin holds one of the patterns, or a part of one. So we can weigh each pattern, and keep the heaviest that \
         each batch opens: those are shown here. {}",
        how_checked(subject)
    );
    Claim::new("No bin outweighs its V", text, picture)
        .with_facts(heaviest_facts(subject))
        .resting_on(basis_of_patterns(subject))
}

fn system(subject: &Subject) -> System {
    let variable = |(index, batch): (usize, &Batch)| Variable {
        name: subscripted('y', index + 1),
        term: variable_term(index, batch),
        art: subject.weighed_art(&batch.found.heaviest.bin),
    };
    let mut lines = stop_lines(subject, &(0..subject.batches.len()).collect::<Vec<_>>());
    let [total, _] = subject.totals();
    lines.push(Line {
        name: "weight".into(),
        term: Term::WEIGHT,
        coefficients: subject.batches.iter().map(|batch| batch.most.clone()).collect(),
        is_at_most: false,
        rate: Num::ZERO,
        constant: total,
        multiplier: Num::ONE,
    });
    System {
        variables: subject.batches.iter().enumerate().map(variable).collect(),
        lines,
        has_more: false,
        aspect: subject.aspect(),
    }
}

const LINES: &str = "At each stop the packer has the bins that the batches so far have opened, and those are at most R times \
                     OPT. A bin that batch j opens weighs V at most, and all the bins together hold the weight W.";
const MULTIPLIERS: &str = "Multiply each stop's line by the fall in V from its batch to the next; after the last, V falls to 0. \
                           Each y is in its own line and all the later ones, so its multipliers add up to its V.";

/// The same lines as a table, when they have too many columns for a slide.
fn long_lines(subject: &Rc<Subject>) -> Claim {
    let kept = Rc::clone(subject);
    let picture = Picture::new("Each stop's inequality, with its multiplier.", move |canvas| {
        let row = |(index, batch): (usize, &Batch)| {
            let sum = ["", "y₁ + ", "y₁ + … + "][index.min(2)].to_owned() + &subscripted('y', index + 1);
            let line = format!("{sum} ≤ R·{}", times_n(&batch.optimum));
            Row {
                term: batch.term,
                cells: vec![
                    (index + 1).to_string(),
                    line,
                    decimal(batch.most.to_f64()),
                    decimal(batch.found.multiplier.to_f64()),
                    decimal((&batch.found.multiplier * &batch.optimum).to_f64()),
                ],
                bar: 0.0,
            }
        };
        let rows = kept.batches.iter().enumerate().map(row).collect();
        table(&["stop", "bins so far", "V", "times", "× OPT/n"], rows).draw(canvas, canvas.area());
    });
    let [_, room] = subject.totals();
    let text = format!(
        "The packer cannot see ahead, so at each stop it has the bins opened so far. {MULTIPLIERS} The left sides add up to W at least."
    );
    let notation = format!("[W] ≤ V_1 y_1 + V_2 y_2 + … ≤ [R] · [\"{}\"]", times_n(&room));
    Claim::new("Add up the stops", text, picture.readable())
        .with_formula(&notation, &[Term::WEIGHT, Term::BOUND, Term::OPT])
}

/// The sum as an area.
fn staircase(subject: &Rc<Subject>) -> Claim {
    let kept = Rc::clone(subject);
    let picture =
        Picture::new("A staircase: each step is as high as a V, and ends at the optimum of its stop.", move |canvas| {
            let (batches, [_, room]) = (&kept.batches, kept.totals());
            let most = [batches[batches.len() - 1].optimum.to_f64(), batches[0].most.to_f64().max(f64::MIN_POSITIVE)];
            let widest = batches.iter().map(|batch| canvas.width_of(&short(&batch.most))).fold(0.0, f64::max);
            let area = canvas.area().inset([(widest - 2.7 * canvas.em).max(0.0), 0.0, 0.0, 0.0]);
            let plot = Plot::new(
                canvas,
                area,
                most,
                ["bins in the order opened, in units of R·n", "the most weight in a bin"],
            );
            let mut before = 0.0;
            for (index, batch) in batches.iter().enumerate() {
                let [right, top] = [batch.optimum.to_f64() / most[0], batch.most.to_f64() / most[1]];
                canvas.block(
                    plot.area.part([before, 0.0], [right.max(before), top]),
                    &Length::new(1.0, batch.term, format!("batch {}", index + 1)).or((index + 1).to_string()),
                );
                before = right.max(before);
            }
            let ticks = |value: fn(&Batch) -> &Num| {
                batches.iter().map(|batch| (value(batch).to_f64(), short(value(batch)))).collect::<Vec<_>>()
            };
            plot.ticks(canvas, 0, &ticks(|batch| &batch.optimum).into_iter().rev().collect::<Vec<_>>());
            plot.ticks(canvas, 1, &ticks(|batch| &batch.most));
            let words = canvas.text(format!("area = R·{}", times_n(&room)), plot.area.at([1.0, 0.93]));
            canvas.add_term(Term::OPT, words.anchored(Anchor::End).bold());
        });
    let [weight, room] = subject.totals();
    let text = format!(
        "The same sum as a picture. Stand the packer's bins in a row as they open, each as high as its weight. By each \
         stop there are at most R·OPT, and later ones are no higher than the next V. So all the weight, W {}, lies under \
         this staircase, whose area is R·{}.",
        equals_times_n(&weight),
        times_n(&room)
    );
    concluding(Claim::new(format!("So R ≥ {}", subject.bound_in_words()), text, picture), subject)
}

/// The claims from the inequalities on.
pub fn adding_up(subject: &Rc<Subject>) -> Vec<Claim> {
    let system = system(subject);
    let mut claims = match system.fits() {
        true => vec![
            Claim::new(
                "Write down the lines",
                LINES,
                system.picture(Phase::Writing { new: 0, lines: system.lines.len() }),
            ),
            Claim::new(
                "Multiply the lines",
                format!("{MULTIPLIERS} The line for the weight is turned round, to cancel that."),
                system.picture(Phase::Multiplied),
            ),
            Claim { title: "Add them up".into(), ..adding(subject, &system) },
        ],
        false => vec![long_lines(subject)],
    };
    claims.push(staircase(subject));
    claims
}
