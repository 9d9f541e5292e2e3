//! The bound on the packers that keep only a few bins open.

use std::rc::Rc;

use super::ratio_bars::{Bar, draw_bars};
use super::sliders::count_slider;
use super::subject::{Subject, draw_bin};
use super::table::table;
use super::words::{short, times_n};
use crate::bounds::Stop;
use crate::figure::diagram::{Canvas, Row};
use crate::number::Num;
use crate::proof::{Claim, Fact, Picture, Relation, Term};

/// For each batch and each unit of n, the bins that it needs if it has them to itself.
fn own_bins(subject: &Subject) -> Vec<Num> {
    let lower = &subject.evidence.lower;
    lower
        .stops
        .iter()
        .zip(&lower.patterns)
        .map(|(stop, full)| (&stop.items / &full.counts[full.opens]).reduced())
        .collect()
}

fn the_input(subject: &Rc<Subject>) -> Claim {
    let kept = Rc::clone(subject);
    let picture = Picture::new("The batches, and the optimum after each.", move |canvas| {
        let row = |stop: &Stop| Row {
            term: kept.term_of_side(&stop.size.size),
            cells: vec![stop.label.clone(), times_n(&stop.items), times_n(&stop.optimum)],
            bar: stop.optimum.to_f64(),
        };
        table(&["size", "items", "OPT so far"], kept.evidence.lower.stops.iter().map(row).collect())
            .draw(canvas, canvas.area());
    });
    let text = format!(
        "A bounded-space packer never has more than k bins open, for some fixed k, and a closed bin takes nothing more. The \
         adversary sends all its batches, smallest first. With hindsight they fill n bins, with some of each size in every \
         one. We show that such a packer needs nearly {} times as many.",
        subject.bound_in_words()
    );
    Claim::new("What we will show", text, picture.readable())
}

fn try_open_bins(subject: &Rc<Subject>) -> Claim {
    let (kept, own) = (Rc::clone(subject), own_bins(subject));
    let draw = move |canvas: &mut Canvas| {
        let open = canvas.inputs[0];
        let bar = |zeros: i32| {
            let n = 10f64.powi(zeros);
            let bins: f64 = own.iter().map(|bins| (bins.to_f64() * n - open).max(0.0)).sum();
            Bar { name: format!("n = {n}"), ratio: (bins / n).max(1.0) }
        };
        draw_bars(canvas, canvas.area(), &[2, 3, 4].map(bar), &kept);
    };
    let slider = |inputs: &[f64]| vec![count_slider("Open bins, k", 0, [1.0, 30.0], 1.0, inputs)];
    let text = "The packer's one freedom is k. When a batch comes, only the k open bins can take any of it, so they save it k bins \
                at the very most. The bars allow it all of that. Choose k: however large it is, a larger n makes it count for \
                nothing.";
    Claim::new(
        "Do more open bins help? Try!",
        text,
        Picture::new("The least ratio at the last stop, for three n.", draw).interactive(vec![5.0], slider),
    )
}

fn adding_own_bins(subject: &Rc<Subject>) -> Claim {
    let (kept, own) = (Rc::clone(subject), own_bins(subject));
    let arts: Vec<_> = subject.evidence.witnesses.iter().map(|bin| subject.art(bin)).collect();
    let stops = &subject.evidence.lower.stops;
    let terms: Vec<Term> = stops.iter().map(|stop| subject.term_of_side(&stop.size.size)).collect();
    let sum = own.iter().map(|bins| format!("[\"{}\"]", short(bins))).collect::<Vec<_>>().join(" + ");
    let total = own.iter().cloned().sum::<Num>() / &stops[stops.len() - 1].optimum;
    let picture = Picture::new("A full bin of each size, and how many of those the batch needs.", move |canvas| {
        for (((cell, art), bins), full) in
            canvas.area().columns(arts.len()).zip(&arts).zip(&own).zip(&kept.evidence.lower.patterns)
        {
            let (em, term) = (canvas.em, kept.term_of_side(&kept.evidence.lower.stops[full.opens].size.size));
            let place = cell.inset([0.3 * em, 0.3 * em, 0.3 * em, 4.4 * em]).fitted(kept.aspect());
            draw_bin(canvas, art, place, term);
            let under = |row: f64| [cell.centre()[0], place.bottom + (1.0 + 1.35 * row) * em];
            canvas.add(canvas.note(format!("× {}", short(&full.counts[full.opens])), under(0.0)));
            canvas.add_term(term, canvas.text(times_n(bins), under(1.0)).bold());
            canvas.add(canvas.note("bins", under(2.0)));
        }
    });
    let text = "So, but for a few, each batch opens bins of its own, and fills them before the next batch comes. A bin takes only so \
                many items of one size. Add up the bins of all the batches, and divide by the optimum's n.";
    Claim::new(format!("So R ≥ {}", subject.bound_in_words()), text, picture)
        .with_formula(&format!("R ≥ {sum} ≥ {}", subject.bound_in_words()), &terms)
        .with_facts([Fact::new(
            "the bins of all batches, over the optimum's",
            &total,
            Relation::AtLeast,
            &subject.bound,
        )])
}

pub fn claims(subject: &Rc<Subject>) -> (Vec<Claim>, usize) {
    (vec![the_input(subject), try_open_bins(subject), adding_own_bins(subject)], 2)
}
