//! A program's multipliers read as weights: each bin as a bar, against its V.

use std::rc::Rc;

use super::evidence::BinContents;
use super::subject::{Batch, Subject, heaviest_facts, variable_term};
use super::words::{short, subscripted, times_n};
use crate::figure::diagram::{Area, Canvas, Length};
use crate::figure::{Anchor, Paint};
use crate::number::Num;
use crate::proof::words::equals;
use crate::proof::{Claim, Picture, Term};

/// A bar for the weight of each of these bins, against the V of the batch that opens it.
pub fn draw_weights(subject: &Subject, bins: &[(String, &BinContents)], canvas: &mut Canvas, area: Area) {
    let (em, full) = (canvas.em, subject.batches[0].most.to_f64().max(f64::MIN_POSITIVE));
    let widest = |words: &mut dyn Iterator<Item = String>| {
        words.map(|words| canvas.width_of(&words)).fold(0.0, f64::max) + 0.7 * em
    };
    let names = widest(&mut bins.iter().map(|(name, _)| name.clone()));
    let limits = 1.08 * widest(&mut subject.batches.iter().map(|batch| format!("V = {}", short(&batch.most))));
    let rows = Area { bottom: area.bottom.min(area.top + 3.0 * em * bins.len() as f64), ..area }.rows(bins.len());
    for (index, (row, (name, contents))) in rows.zip(bins).enumerate() {
        let (opener, bar) =
            (&subject.batches[contents.opener()], row.inset([names, 0.1 * row.height(), limits, 0.1 * row.height()]));
        canvas.add_term(
            variable_term(index, opener),
            canvas.text(name, [row.left, row.centre()[1]]).anchored(Anchor::Start),
        );
        let blocks = |(count, batch): (&Num, &Batch)| match (count.to_integer(), &batch.found.weight) {
            (Some(few @ 0..=8), weight) => vec![Length::new(weight.to_f64(), batch.term, short(weight)); few as usize],
            (_, weight) => vec![Length::new(
                (count * weight).to_f64(),
                batch.term,
                format!("{} × {}", short(count), short(weight)),
            )],
        };
        canvas.bar(bar, full, &contents.counts.iter().zip(&subject.batches).flat_map(blocks).collect::<Vec<_>>());
        let x = bar.at([opener.most.to_f64() / full, 0.0])[0];
        canvas.as_term(Term::WEIGHT, |canvas| {
            canvas.line(&[[x, row.top], [x, row.bottom]], Paint::line(canvas.theme.ink, 3.0))
        });
        if index == 0 || bins[index - 1].1.opener() != contents.opener() {
            let limit = canvas.text(format!("V = {}", short(&opener.most)), [x + 0.5 * em, row.centre()[1]]);
            canvas.add_term(Term::WEIGHT, limit.anchored(Anchor::Start).bold());
        }
    }
}

/// A key to the weights, in a line. Gives the rest of the area.
fn draw_weight_key(subject: &Subject, canvas: &mut Canvas, area: Area) -> Area {
    let [key, rest] = area.split_top(3.0 * canvas.em);
    for (cell, batch) in key.columns(subject.batches.len()).zip(&subject.batches) {
        let [x, top] = [cell.centre()[0], cell.top + 0.65 * canvas.em];
        canvas.add_term(batch.term, canvas.text(&batch.name, [x, top]).bold());
        canvas.add_term(
            batch.term,
            canvas.text(format!("weighs {}", short(&batch.found.weight)), [x, top + canvas.line_height()]),
        );
    }
    rest
}

/// What a stop adds to the optimum, for each unit of n.
fn rise(subject: &Subject, stop: usize) -> Num {
    let before = stop.checked_sub(1).map_or(Num::ZERO, |before| subject.batches[before].optimum.clone());
    (&subject.batches[stop].optimum - before).reduced()
}

pub fn claim(subject: &Rc<Subject>) -> Claim {
    let kept = Rc::clone(subject);
    let picture =
        Picture::new("The weight of each pattern, against the V of the batch that opens it.", move |canvas| {
            let named = |(index, pattern)| (subscripted('x', index + 1), pattern);
            let rises: Vec<String> = (0..kept.batches.len()).map(|stop| times_n(&rise(&kept, stop))).collect();
            let area =
                canvas.footnote(canvas.area(), &format!("From stop to stop, OPT rises by {}.", rises.join(", ")));
            let area = draw_weight_key(&kept, canvas, area);
            draw_weights(
                &kept,
                &kept.evidence.patterns.iter().enumerate().map(named).collect::<Vec<_>>(),
                canvas,
                area,
            );
        });
    let [weight, room] = subject.totals();
    let text = format!(
        "Read a batch's multiplier, without its minus, as its items' weight. Add the multipliers of a stop and the later ones to \
         get V. No column was negative, so no bin that a batch opens outweighs its V. V only falls, so at best the packer opens \
         bins as early as the stops allow. They then hold R·{}, and the items weigh {}.",
        times_n(&room),
        times_n(&weight)
    );
    let last = subject.batches.len() - 1;
    let part = |stop: usize| format!("[{}] · [{}]", short(&subject.batches[stop].most), short(&rise(subject, stop)));
    let terms: Vec<Term> =
        [Term::BOUND].into_iter().chain((0..=last).flat_map(|_| [Term::WEIGHT, Term::OPT])).collect();
    let sum = (0..=last).map(part).collect::<Vec<_>>().join(" + ");
    let notation = format!("{} ≤ [R] · ({sum}) {} R", short(&weight), equals(&room));
    Claim::new("The same, read as weights", text, picture)
        .with_formula(&notation, &terms)
        .with_facts(heaviest_facts(subject))
}
