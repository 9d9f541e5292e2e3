//! The traps for Next Fit, and for First Fit and Best Fit. Their bins are counted on real runs.

use super::score::{Score, room};
use super::subject::Subject;
use super::table::table;
use crate::figure::diagram::Row;
use crate::model::{BinId, Result};
use crate::number::{Num, whole};
use crate::proof::{Basis, Claim, Fact, Picture, Relation, Term};
use crate::sequences::first_fit_trap::Form;
use crate::sequences::ratio_in_words;

/// How the packer's bins and the optimum's grow with n, on real runs.
fn growth(
    subject: &Subject,
    algorithm: &str,
    form: &[(&str, &str)],
    scales: [usize; 4],
    text: String,
) -> Result<Claim> {
    let mut counts = Vec::new();
    for n in scales.map(|n| n.to_string()) {
        counts.push(Score::of(subject, algorithm, &[form, &[("n", &n)]].concat())?[0].counts());
    }
    let gain = |pair: &[[usize; 2]]| {
        let ratio = whole(pair[1][0] - pair[0][0]) / whole(pair[1][1] - pair[0][1]);
        Fact::new("the packer's further bins over the optimum's", &ratio, Relation::AtLeast, &subject.bound)
    };
    let facts: Vec<Fact> = counts.windows(2).map(gain).collect();
    let picture = Picture::new("The packer's bins and the optimum's, as n grows.", move |canvas| {
        let row = |(n, &[own, best]): (usize, &[usize; 2])| Row {
            term: Term::ALG,
            cells: vec![n.to_string(), own.to_string(), best.to_string(), ratio_in_words(own, best)],
            bar: own as f64 / best as f64,
        };
        table(&["n", "ALG", "OPT", "ratio"], scales.into_iter().zip(&counts).map(row).collect())
            .draw(canvas, canvas.area());
    });
    let formula = format!("[ALG]/[OPT] → {}", subject.bound_in_words());
    Ok(Claim::new("As n grows", text, picture.readable())
        .with_formula(&formula, &[Term::ALG, Term::OPT])
        .with_facts(facts))
}

pub fn next_fit_trap(subject: &Subject) -> Result<(Vec<Claim>, usize)> {
    let run = Score::of(subject, "next-fit", &[("n", "8")])?.remove(0);
    let text = "Send 1/2 and a speck ε in turn, n times; here n = 8. The speck leaves a hair too little room for the next half, so \
                Next Fit closes the bin and opens another. It has no choice to make. With hindsight the halves pair up, and \
                all the specks share one bin.";
    let spoilt = Fact::new(
        "the multiple of ε in a bin's room, which is 1/2 otherwise",
        &room(run.own.run(), 0).epsilons(),
        Relation::Less,
        &Num::ZERO,
    );
    let limit = "Next Fit uses n bins, and the optimum n/2 + 1. The one bin of specks counts for less and less, so the ratio comes as \
                 near to 2 as we like. This binds Next Fit only: First Fit drops the specks into its first bin.";
    let first = run.with_ratio(Claim::new("Each speck spoils a bin", text, run.picture())).with_facts([spoilt]);
    Ok((vec![first, growth(subject, "next-fit", &[], [8, 20, 100, 400], limit.into())?], 0))
}

/// For each of the first bins: the room that it has left, and the smallest item that comes after it has been left.
fn no_way_back(run: &Score) -> Claim {
    let (art, run) = (run.own.clone(), run.own.run());
    let smallest_later =
        |bin: BinId| (run.opened_by(bin + 1)..run.len()).map(|item| run.size(item).width).min().unwrap_or_default();
    let gaps: Vec<[Num; 2]> =
        (0..run.bin_count() as BinId - 1).map(|bin| [room(run, bin), smallest_later(bin)]).collect();
    let fact = |(bin, [room, later]): (usize, &[Num; 2])| {
        // Where the two differ only in ε, that is what is compared.
        let [room, later] = if room.real() == later.real() {
            [room.epsilons(), later.epsilons()]
        } else {
            [room.clone(), later.clone()]
        };
        Fact::new(
            format!("the room in bin {}, against the smallest later item", bin + 1),
            &room,
            Relation::Less,
            &later,
        )
    };
    let facts: Vec<Fact> = gaps.iter().enumerate().map(fact).collect();
    let picture = Picture::new("Each bin's room, beside the smallest item that is still to come.", move |canvas| {
        let row = |(bin, [room, later]): (usize, &[Num; 2])| Row {
            term: art.term_of(art.run().opened_by(bin as BinId)),
            cells: vec![(bin + 1).to_string(), room.reduced().brief(), "<".into(), later.brief()],
            bar: 0.0,
        };
        table(&["bin", "room left", "", "smallest later item"], gaps.iter().enumerate().take(8).map(row).collect())
            .draw(canvas, canvas.area());
    });
    let text = "The order is chosen so that when a bin is left, it is a little too full for every item that is still to come. So \
                there is never more than one bin to choose from, and First Fit and Best Fit make the same moves. The last ten \
                items are over 1/2, and stand alone.";
    Claim::new("No item drops back", text, picture.readable()).with_facts(facts)
}

pub fn first_fit_trap(subject: &Subject, form: Form) -> Result<(Vec<Claim>, usize)> {
    let name = subject.resolved.values.text("form");
    let run = Score::of(subject, "first-fit", &[("form", name)])?.remove(0);
    let text = "Small items come first, then ones near 1/3, then ones just over 1/2. With hindsight a bin takes some of each kind, \
                and is full. First Fit and Best Fit see the kinds one after another, and keep them apart. They have no \
                choice to make, so we only count their bins.";
    let mut opening = run.with_ratio(Claim::new("What we will show", text, run.picture()));
    if form != Form::Classic {
        opening = opening.with_facts([run.reaches(&subject.bound)]);
    }
    let mut claims = vec![opening, no_way_back(&run)];
    if form != Form::Small {
        let text = "The input can be made n times as long, with small errors that shrink from each round to the next. Each round \
                    adds 17 bins for the packer and 10 for the optimum. So no fixed number of extra bins explains the ratio away.";
        let basis = Basis::Search(
            "The packer is run for these n. That the errors do their work for every n is not shown here.".into(),
        );
        claims.push(growth(subject, "first-fit", &[("form", name)], [1, 2, 4, 8], text.into())?.resting_on(basis));
    }
    Ok((claims, 0))
}
