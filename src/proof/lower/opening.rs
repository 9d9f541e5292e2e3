//! The first claims against an adversary with fixed batches: what it sends, and what the optimum does with that.

use std::rc::Rc;

use super::sliders::{batch_slider, chosen_batch};
use super::subject::{Batch, Subject, draw_bin};
use super::table::{draw_with_chosen, table};
use super::words::times_n;
use crate::figure::diagram::{Area, BinArt, Canvas, Row};
use crate::model::Problem;
use crate::number::{Num, whole};
use crate::proof::{Claim, Fact, Picture, Relation, Term};

/// With more batches than this, the stops do not stand side by side.
const MOST_SIDE_BY_SIDE: usize = 5;

/// For each stop, the optimum's bins and their numbers for each unit of n.
type BestBins = Vec<Vec<(Num, Option<BinArt>)>>;

fn best_bins(subject: &Subject) -> BestBins {
    let of_stop =
        |batch: &Batch| batch.found.best_bins.iter().map(|(bins, bin)| (bins.clone(), subject.art(bin))).collect();
    subject.batches.iter().map(of_stop).collect()
}

fn what_sizes_mean(subject: &Subject) -> &'static str {
    match subject.space().problem {
        Problem::Line => "A bin holds 1. ε is a tiny amount, so 1/2+ε is just over 1/2.",
        Problem::Rectangles => "A bin is 1 by 1, and no item is turned. ε is a tiny amount.",
        Problem::Triangles => {
            "Sizes are sides, in a square of side 1. They are just too large to go 6, 3 and 2 to a bin."
        }
        _ if subject.batches[0].item.size.has_epsilon() => "Sizes are sides, in a bin of side 1. ε is a tiny amount.",
        _ => "Sizes are sides, in a bin of side 1.",
    }
}

/// The names of the columns that describe a batch, and a batch's entries in them.
pub fn size_header(subject: &Subject) -> [&'static str; 2] {
    if subject.space().problem == Problem::Rectangles { ["n of width", "height"] } else { ["items", "size"] }
}

pub fn size_cells(batch: &Batch) -> [String; 2] {
    match &batch.item.height {
        Some(height) => [batch.item.size.brief(), height.brief()],
        None => [times_n(&batch.items), batch.item.brief()],
    }
}

fn draw_side_by_side(subject: &Subject, bins: &BestBins, canvas: &mut Canvas) {
    let (em, count) = (canvas.em, subject.batches.len());
    let area = canvas.footnote(canvas.area(), what_sizes_mean(subject));
    for (index, (cell, batch)) in area.columns(count).zip(&subject.batches).enumerate() {
        let line = |row: f64| [cell.centre()[0], cell.top + (0.7 + 1.35 * row) * em];
        let sends = format!("{} of {}", times_n(&batch.items), batch.name);
        let lines = if canvas.width_of(&sends) * 1.08 <= cell.width() {
            vec![sends]
        } else {
            vec![format!("{} of", times_n(&batch.items)), batch.name.clone()]
        };
        canvas.add(canvas.note(if index == 0 { "first" } else { "then" }, line(0.0)));
        for (row, words) in lines.into_iter().enumerate() {
            canvas.add_term(batch.term, canvas.text(words, line(1.0 + row as f64)).bold());
        }
        let place = cell.inset([0.5 * em, 4.4 * em, 0.5 * em, 4.4 * em]).fitted(subject.aspect());
        draw_bin(canvas, &bins[index][0].1, place, batch.term);
        let under = |row: f64| [cell.centre()[0], place.bottom + (1.0 + 1.35 * row) * em];
        canvas.add(canvas.note(format!("stop {}:", index + 1), under(0.0)));
        canvas.add_term(Term::OPT, canvas.text(format!("OPT ≤ {}", times_n(&batch.optimum)), under(1.0)).bold());
        canvas.add(canvas.note("such bins", under(2.0)));
    }
}

fn draw_one_stop(subject: &Subject, bins: &BestBins, canvas: &mut Canvas) {
    let (em, stop) = (canvas.em, chosen_batch(canvas, subject.batches.len()));
    let row = |(index, batch): (usize, &Batch)| {
        let [first, second] = size_cells(batch);
        Row { term: batch.term, cells: vec![(index + 1).to_string(), first, second, times_n(&batch.optimum)], bar: 0.0 }
    };
    let [first, second] = size_header(subject);
    let area = canvas.footnote(canvas.area(), what_sizes_mean(subject));
    let stops = table(&["", first, second, "OPT ≤"], subject.batches.iter().enumerate().map(row).collect());
    let width = (stops.width(canvas) + 1.5 * em).min(0.7 * canvas.area().width());
    let [left, right] = area.split_left(width);
    draw_with_chosen(canvas, left, stops, stop);

    let right =
        canvas.heading(right.inset([0.8 * em, 0.0, 0.0, 0.0]), &format!("OPT at stop {}", stop + 1), Some(Term::OPT));
    let (kinds, term) = (&bins[stop], subject.batches[stop].term);
    let in_a_row = right.width() / subject.aspect() > right.height();
    let cells: Vec<Area> =
        if in_a_row { right.columns(kinds.len().max(1)).collect() } else { right.rows(kinds.len().max(1)).collect() };
    for (cell, (count, art)) in cells.into_iter().zip(kinds) {
        let place = cell.inset([0.3 * em, 0.2 * em, 0.3 * em, 1.7 * em]).fitted(subject.aspect());
        draw_bin(canvas, art, place, term);
        canvas.add_term(
            Term::OPT,
            canvas.text(format!("{} bins", times_n(count)), [cell.centre()[0], place.bottom + 0.9 * em]),
        );
    }
    canvas.about = format!("The batches, and the optimum's bins at stop {}.", stop + 1);
}

fn what_we_will_show(subject: &Rc<Subject>) -> Claim {
    let (bins, count, kept) = (best_bins(subject), subject.batches.len(), Rc::clone(subject));
    let is_side_by_side = count <= MOST_SIDE_BY_SIDE
        && bins.iter().all(|kinds| kinds.len() == 1)
        && subject.batches[0].item.height.is_none();
    let about = "The batches in turn, each with the optimum's bins if the items stop there.";
    let picture = match is_side_by_side {
        true => Picture::new(about, move |canvas| draw_side_by_side(&kept, &bins, canvas)).readable(),
        false => Picture::new(about, move |canvas| draw_one_stop(&kept, &bins, canvas))
            .interactive(vec![count as f64], batch_slider("Stop", count)),
    };
    let batches = if count == 1 { "one batch".into() } else { format!("{count} batches, and may stop after any") };
    let text = format!(
        "Items come one at a time, and each is placed for good. The adversary sends {batches}. ALG \
         counts the packer's bins; OPT is the fewest that would do with hindsight. A packer of ratio R has ALG ≤ R·OPT + c at \
         every stop, for a fixed c. We take n so large that c can be left out, and show R ≥ {}.",
        subject.bound_in_words()
    );
    let holds_its_items = |(stop, batch): (usize, &Batch)| {
        let [(bins, Some(bin))] = &batch.found.best_bins[..] else { return None };
        let run = bin.clone().into_packing().run;
        let held = whole(run.items.iter().filter(|item| *item == batch.item).count()) * bins;
        Some(Fact::new(
            format!("the newest items in the optimum's bins at stop {}, over n", stop + 1),
            &held,
            Relation::Equal,
            &batch.items,
        ))
    };
    Claim::new("What we will show", text, picture)
        .with_formula(
            &format!("\"if\" [ALG] ≤ [R] · [OPT] \"at every stop, then\" [R] ≥ {}", subject.bound_in_words()),
            &[Term::ALG, Term::BOUND, Term::OPT, Term::BOUND],
        )
        .with_facts(subject.batches.iter().enumerate().filter_map(holds_its_items))
}

/// How the optimum packs at a stop that needs two kinds of bin, if there is such a stop.
fn worked_stop(subject: &Rc<Subject>) -> Option<Claim> {
    let has_two_kinds = |batch: &Batch| matches!(&batch.found.best_bins[..], [(_, Some(_)), (_, Some(_))]);
    let is_whole =
        |batch: &Batch| batch.found.best_bins.iter().map(|(bins, _)| bins.clone()).sum::<Num>() == batch.optimum;
    let stop = subject.batches.iter().rposition(|batch| has_two_kinds(batch) && is_whole(batch))?;
    let (bins, kept, batch) = (best_bins(subject), Rc::clone(subject), &subject.batches[stop]);
    let places_for = |sent: &Batch| {
        let in_bin = |art: &BinArt| whole(art.run().items.iter().filter(|item| *item == sent.item).count());
        let places = bins[stop].iter().filter_map(|(count, art)| Some(count * in_bin(art.as_ref()?))).sum();
        Fact::new(
            format!("the places for {} in these bins, over n", sent.name),
            &places,
            Relation::AtLeast,
            &sent.items,
        )
    };
    let facts: Vec<Fact> = subject.batches[..=stop].iter().map(places_for).collect();
    let [first, second] = [0, 1].map(|kind| times_n(&bins[stop][kind].0));
    let text = format!(
        "To show that OPT is at most some number, any packing will do. Here is stop {}: {first} bins of the first kind and \
         {second} of the second hold all the items so far. The newest batch goes first, and earlier items fill the room that \
         it leaves. Drag the slider to see the other stops.",
        stop + 1
    );
    let notation = format!("[OPT] ≤ \"{first}\" + \"{second}\" = [\"{}\"]", times_n(&batch.optimum));
    let picture = Picture::new("The optimum's bins at one stop.", move |canvas| draw_one_stop(&kept, &bins, canvas))
        .interactive(vec![stop as f64 + 1.0], batch_slider("Stop", subject.batches.len()));
    Some(
        Claim::new("The optimum at each stop", text, picture)
            .with_formula(&notation, &[Term::OPT; 2])
            .with_facts(facts),
    )
}

pub fn claims(subject: &Rc<Subject>) -> Vec<Claim> {
    std::iter::once(what_we_will_show(subject)).chain(worked_stop(subject)).collect()
}
