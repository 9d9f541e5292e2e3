//! The game of eighteen items, in which every move of the packer is forced.

use std::rc::Rc;

use super::ratio_bars::{Bar, TRY_TITLE, draw_bars};
use super::score::{Score, room};
use super::sliders::count_slider;
use super::subject::Subject;
use crate::figure::diagram::Canvas;
use crate::model::{BinId, Result, Run};
use crate::number::{Num, whole};
use crate::proof::{Basis, Claim, Fact, Picture, Relation, Term};

/// That no bin has room for an item of this size. Only the real parts are compared, so it must not be a matter of ε.
fn has_no_room(run: &Run, size: &Num) -> Fact {
    let most = (0..run.bin_count() as BinId).map(|bin| room(run, bin)).max().unwrap_or_default();
    Fact::new(format!("the most room in a bin, against {}", size.brief()), &most, Relation::Less, size)
}

fn try_eighteen(subject: &Rc<Subject>) -> Claim {
    let kept = Rc::clone(subject);
    let draw = move |canvas: &mut Canvas| {
        let [first, alone] = [0, 1].map(|input| canvas.inputs[input]);
        let pairs = (6.0 - alone) / 2.0;
        let ratios = [first, (first + pairs + alone) / 3.0, (first + pairs + 6.0) / 6.0];
        let bars: Vec<Bar> =
            (1..).zip(ratios).map(|(stop, ratio)| Bar { name: format!("stop {stop}"), ratio }).collect();
        draw_bars(canvas, canvas.area(), &bars, &kept);
    };
    let sliders = |inputs: &[f64]| {
        vec![
            count_slider("Bins for the 1/7+ε", 0, [1.0, 3.0], 1.0, inputs),
            count_slider("1/3+ε left alone", 1, [0.0, 6.0], 2.0, inputs),
        ]
    };
    let text = format!(
        "You are the packer. Choose how many bins the first batch gets to itself, and how many items of the second stay alone, \
         to wait for a 1/2+ε. The others pair up. Try to push every bar under {}.",
        subject.bound_in_words()
    );
    Claim::new(
        TRY_TITLE,
        text,
        Picture::new("The packer's ratio at each stop.", draw).interactive(vec![1.0, 0.0], sliders),
    )
}

pub fn claims(subject: &Rc<Subject>) -> Result<(Vec<Claim>, usize)> {
    // First Fit makes just the moves that are forced on a packer which is not to be stopped.
    let stops: Vec<Score> =
        Score::of(subject, "first-fit", &[])?.into_iter().map(|stop| stop.called("The packer")).collect();
    let (bound, name) = (&subject.bound, subject.bound_in_words());
    let one_more = |stop: &Score| {
        let [own, best] = stop.counts();
        Fact::new("the ratio with one bin more", &(whole(own + 1) / whole(best)), Relation::AtLeast, bound)
    };
    let size = |stop: usize| subject.evidence.lower.stops[stop].size.size.clone();
    let opening = format!(
        "Six items of 1/7+ε come, then perhaps six of 1/3+ε, then perhaps six of 1/2+ε; ε is a tiny amount. ALG counts the \
         packer's bins, and OPT those that do with hindsight. We show that any packer has ALG ÷ OPT ≥ {name} at some stop. \
         The bound is absolute: it is about this one short input."
    );
    let first = "The first six items fit into one bin. A packer that uses two has a ratio of 2, and the adversary stops. So it \
                 must put them all into one, and that bin can take nothing that comes later.";
    let second = format!(
        "Now three bins would do. With five the ratio is {name}, and the adversary stops. So the packer has three bins at most \
         for six items of 1/3+ε. No bin takes three of them, so they must all pair up."
    );
    let third = format!(
        "No bin has room for a 1/2+ε, and no two of those share one. So the packer opens six more, and has ten. With hindsight \
         each bin takes one item of each size, and six do. Whatever the packer does, some stop has a ratio of {name} or more."
    );
    let search = Basis::Search("A search of all plays agrees, and finds one that is never above it.".into());
    let claims = vec![
        Claim::new("What we will show", opening, stops[2].picture())
            .with_formula(&format!("[ALG]/[OPT] ≥ {name}"), &[Term::ALG, Term::OPT]),
        try_eighteen(subject),
        Claim::new("One bin, or it stops", first, stops[0].picture())
            .with_formula("\"one bin more would give\" [2]/[1]", &[Term::ALG, Term::OPT])
            .with_facts([one_more(&stops[0]), has_no_room(stops[0].own.run(), &size(1))]),
        Claim::new("Pairs, or it stops", second, stops[1].picture())
            .with_formula("\"one bin more would give\" [5]/[3]", &[Term::ALG, Term::OPT])
            .with_facts([one_more(&stops[1]), has_no_room(stops[1].own.run(), &size(2))]),
        stops[2]
            .with_ratio(Claim::new("And then the halves", third, stops[2].picture()))
            .with_facts([stops[2].reaches(bound)])
            .resting_on(search),
    ];
    Ok((claims, 4))
}
