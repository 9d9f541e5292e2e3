//! Before the argument, a person decides how the packer hedges, and sees its ratio at each stop.

use std::rc::Rc;

use super::ratio_bars::{Bar, TRY_TITLE, draw_bars};
use super::sliders::{share, share_slider};
use super::subject::{Subject, draw_bin};
use crate::figure::Mark;
use crate::figure::diagram::{Area, BinArt, Canvas};
use crate::number::Num;
use crate::proof::{Claim, Fact, Picture, Relation, Term};

/// With more batches to hedge on than this, one slider serves for all.
const MOST_SLIDERS: usize = 3;

/// The bins of a packer that puts the share `hedge(batch)` of each batch's homeless items into roomy bins, and the rest
/// into tight ones. An item is homeless unless a roomy bin of the batch before takes it. Gives the ratio at each stop.
fn ratios(subject: &Subject, hedge: impl Fn(usize) -> Num) -> Vec<Num> {
    let (mut bins, mut offered, mut ratios) = (Num::ZERO, Num::ZERO, Vec::new());
    for (index, batch) in subject.batches.iter().enumerate() {
        let mut homeless = (&batch.items - &offered).max(Num::ZERO);
        if let Some(roomy) = &batch.found.roomy {
            let roomy_bins = hedge(index) * &homeless / &roomy.counts[index];
            offered = (&roomy_bins * &roomy.counts[index + 1]).reduced();
            (bins, homeless) = (bins + roomy_bins, homeless * (Num::ONE - hedge(index)));
        }
        bins = (bins + homeless / &batch.found.tight.counts[index]).reduced();
        ratios.push(&bins / &batch.optimum);
    }
    ratios
}

/// A batch's tight bin, and its roomy one with the next batch's items as ghosts.
fn draw_choice(
    subject: &Subject,
    index: usize,
    arts: &[Option<BinArt>; 2],
    hedged: f64,
    area: Area,
    canvas: &mut Canvas,
) {
    let (em, batch) = (canvas.em, &subject.batches[index]);
    for ((cell, art), (name, part)) in area.columns(2).zip(arts).zip([("tight", 1.0 - hedged), ("roomy", hedged)]) {
        let place = cell.inset([0.15 * em, 0.3 * em, 0.15 * em, 2.9 * em]).fitted(subject.aspect());
        match art {
            Some(art) => art.draw_with(canvas, 0, place, &mut |item, mark| {
                Some(if art.run().items.get(item) == batch.item { mark } else { Mark::faded(0.25, vec![mark]) })
            }),
            None => draw_bin(canvas, art, place, batch.term),
        }
        canvas.add(canvas.note(name, [cell.centre()[0], place.bottom + 0.9 * em]));
        canvas.add_term(
            batch.term,
            canvas.text(format!("{:.0}%", 100.0 * part), [cell.centre()[0], place.bottom + 2.2 * em]),
        );
    }
}

pub fn claim(subject: &Rc<Subject>) -> Claim {
    let choices = subject.batches.len() - 1;
    let has_one_slider = choices > MOST_SLIDERS;
    let hedge = move |inputs: &[f64], batch: usize| share(inputs[if has_one_slider { 0 } else { batch }]);
    let shown: Vec<usize> = if has_one_slider { vec![choices - 1] } else { (0..choices).collect() };
    let arts_of = |&index: &usize| {
        let found = &subject.batches[index].found;
        [subject.art(&found.tight.bin), found.roomy.as_ref().and_then(|roomy| subject.art(&roomy.bin))]
    };
    let arts: Vec<_> = shown.iter().map(arts_of).collect();
    let labels: Vec<String> = match has_one_slider {
        true => vec!["Share in roomy bins".into()],
        false => subject.batches[..choices].iter().map(|batch| format!("Roomy share of {}", batch.name)).collect(),
    };

    let (kept, first_inputs) = (Rc::clone(subject), vec![0.0; labels.len()]);
    let draw = move |canvas: &mut Canvas| {
        let (inputs, area) = (canvas.inputs.clone(), canvas.area());
        let is_line = kept.space().dims == 1;
        let [left, right] =
            area.split_left(area.width() * if is_line { 0.19 * shown.len() as f64 + 0.04 } else { 0.42 });
        let left = canvas.heading(
            left.inset([0.0, 0.0, 0.8 * canvas.em, 0.0]),
            if has_one_slider { "For example" } else { "Your items" },
            Some(Term::ALG),
        );
        let cells: Vec<Area> =
            if is_line { left.columns(shown.len()).collect() } else { left.rows(shown.len()).collect() };
        for ((cell, &index), arts) in cells.into_iter().zip(&shown).zip(&arts) {
            draw_choice(&kept, index, arts, hedge(&inputs, index).to_f64(), cell, canvas);
        }
        let name = |stop: usize| if choices < 3 { format!("stop {}", stop + 1) } else { (stop + 1).to_string() };
        let bar = |(stop, ratio): (usize, Num)| Bar { name: name(stop), ratio: ratio.to_f64() };
        let bars: Vec<Bar> = ratios(&kept, |batch| hedge(&inputs, batch)).into_iter().enumerate().map(bar).collect();
        draw_bars(canvas, right, &bars, &kept);
    };
    let sliders = move |inputs: &[f64]| {
        labels.iter().enumerate().map(|(input, label)| share_slider(label.clone(), input, inputs)).collect()
    };
    let text = format!(
        "You are the packer. A tight bin is as full as its batch can make it. A roomy one keeps room for the next batch, \
         drawn pale, which may never come. Choose the share of the items that go into roomy bins, and try to push every \
         bar under {}. Room helps at the later stops, and hurts at the earlier ones.",
        subject.bound_in_words()
    );
    let worst = |hedged: i64| ratios(subject, |_| Num::int(hedged)).into_iter().max().unwrap_or_default();
    let facts = [("tight", 0), ("roomy", 1)].map(|(name, hedged)| {
        Fact::new(format!("the worst ratio with {name} bins only"), &worst(hedged), Relation::AtLeast, &subject.bound)
    });
    let picture = Picture::new("The packer's ratio at each stop.", draw).interactive(first_inputs, sliders);
    Claim::new(TRY_TITLE, text, picture).with_facts(facts)
}
