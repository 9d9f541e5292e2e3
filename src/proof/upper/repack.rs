//! The example's items fly from the packer's bins into the best packing, and keep their weights.

use std::collections::HashMap;
use std::rc::Rc;

use super::example::{Example, ROW_TERMS};
use crate::figure::diagram::{BinArt, Canvas, shapes_of};
use crate::figure::{Mark, Paint, Tag, Xy};
use crate::model::BinId;
use crate::number::Num;
use crate::proof::words::{counted, equals, figure};
use crate::proof::{Claim, Fact, Picture, Relation, Term};

const SECONDS_OF_FLIGHT: f64 = 7.0;

impl Example {
    pub fn repack(&self) -> Claim {
        let example = self.clone();
        let picture = Picture::new(
            "The items fly from the packer's bins into the best packing, and keep their weights.",
            move |canvas| example.draw_flight(canvas),
        );
        let text = match self.has_reds {
            true => format!(
                "This run has ending {0}, so it is weighed by W{0}. A weight is a type's average, the same for red and \
                 blue, so one full bin may weigh under 1 and another over. Moving an item keeps its weight: both rows \
                 have the same total W. So hindsight saves bins only by making them heavy.",
                self.weighting + 1
            ),
            false => "An item's weight depends only on its size, so moving it changes nothing: both rows have the same total \
                     weight W. The row with fewer bins has heavier ones, so hindsight saves bins only by making them heavy."
                .into(),
        };
        let [own, best] = [&self.own, &self.best].map(|art| self.bin_weights(art));
        let row = |weights: &[Num]| match weights.iter().all(|weight| *weight == weights[0]) {
            true => Some(format!(
                "{} [{} × {}]",
                &equals(&weights[0]).split(' ').next()?,
                weights.len(),
                figure(&weights[0])
            )),
            false => None,
        };
        let sums = [(row(&own), Term::ALG), (row(&best), Term::OPT)];
        let (sums, terms): (Vec<String>, Vec<Term>) =
            sums.into_iter().filter_map(|(sum, term)| Some((sum?, term))).unzip();
        let formula = format!("[W] {} {}", sums.join(" "), equals(&self.total_weight()));
        let [own, best] = [own, best].map(|weights| weights.into_iter().sum());
        Claim::new("Repack the same items", text, picture.moving(SECONDS_OF_FLIGHT))
            .with_formula(&formula, &[vec![Term::WEIGHT], terms].concat())
            .with_facts([Fact::new("the weight of the two rows", &own, Relation::Equal, &best)])
    }

    fn weighed(&self, art: &BinArt) -> BinArt {
        let weights = Rc::clone(&self.weights);
        // A label is a fraction only if its value is one, so a nudge that no label shows keeps decimals as decimals.
        let nudge = if self.is_decimal() { 1.0 + 1e-7 } else { 1.0 };
        art.weighed(move |_, item| weights[item].to_f64() * nudge)
    }

    /// How far each item has flown, from 0 to 1. They go bin by bin of the best packing.
    fn flown(&self, canvas: &Canvas) -> Vec<f64> {
        let (run, [start, end]) = (self.best.run(), [0.08, 0.94]);
        let order = (0..run.bin_count() as BinId).flat_map(|bin| run.items_in(bin));
        let length = (2.0 / run.len() as f64).clamp(0.1, 0.4);
        let mut flown = vec![0.0; run.len()];
        for (rank, item) in order.enumerate() {
            let leaves = start + (end - start - length) * rank as f64 / (run.len() - 1).max(1) as f64;
            flown[item] = canvas.progress(leaves, leaves + length);
        }
        flown
    }

    fn draw_flight(&self, canvas: &mut Canvas) {
        let [own_count, best_count] = self.counts();
        let headings = [
            format!("{}: {}, with weights", self.name, counted(own_count, "bin")),
            format!("The same items with hindsight: {}", counted(best_count, "bin")),
        ];
        let rows = self.lay_out(canvas, canvas.area(), headings, 1.7 * canvas.em);
        let (flown, arts) = (self.flown(canvas), [&self.own, &self.best].map(|art| self.weighed(art)));
        // An item that has left stays as a ghost, and comes back at the end so that the two rows can be compared.
        let ghost = 0.25 + 0.75 * canvas.progress(0.95, 1.0);
        let mut ends: [HashMap<usize, (Xy, Mark)>; 2] = Default::default();
        for (row, art) in arts.iter().enumerate() {
            for (bin, place) in (0..).zip(&rows[row]) {
                let mut change = |item: usize, mark: Mark| {
                    ends[row].insert(item, (place.corner(), mark.clone()));
                    match row {
                        0 if flown[item] > 0.0 => Some(Mark::faded(ghost, vec![mark])),
                        1 if flown[item] < 1.0 => None,
                        _ => Some(mark),
                    }
                };
                let here = art.run().items_in(bin).filter(|&item| row == 0 || flown[item] == 1.0);
                let weight = self.weight_in_words(&here.map(|item| self.weights[item].clone()).sum());
                canvas.as_term(ROW_TERMS[row], |canvas| {
                    art.draw_with(canvas, bin, *place, &mut change);
                    if canvas.width_of(&weight) <= place.width() + 4.0 {
                        canvas.add_term(
                            Term::WEIGHT,
                            canvas.text(weight, [place.centre()[0], place.bottom + 0.85 * canvas.em]).bold(),
                        );
                    }
                });
            }
        }
        for (item, &share) in flown.iter().enumerate().filter(|(_, share)| 0.0 < **share && **share < 1.0) {
            if let [Some(from), Some(to)] = ends.each_ref().map(|row| row.get(&item)) {
                draw_in_flight(canvas, [from, to], share);
            }
        }
    }
}

/// The middle of an item's shapes, in its bin's picture.
fn middle_of(item: &Mark) -> Xy {
    let [low, high] = shapes_of(item).extent();
    [0, 1].map(|axis| (low[axis] + high[axis]) / 2.0)
}

/// An item on its way between two bins, each given by its corner and the item's mark there. Half way it takes on the
/// look that it will have, which may be turned or of another colour.
fn draw_in_flight(canvas: &mut Canvas, ends: [&(Xy, Mark); 2], share: f64) {
    let [from, to] = ends.map(|(corner, mark)| [0, 1].map(|axis| corner[axis] + middle_of(mark)[axis]));
    let at = [0, 1].map(|axis| from[axis] + (to[axis] - from[axis]) * share);
    let mark = ends[usize::from(share > 0.5)].1.clone();
    canvas.line(&[from, at], Paint::line(canvas.theme.muted, 1.0));
    let offset = [0, 1].map(|axis| at[axis] - middle_of(&mark)[axis]);
    canvas.add(Mark::group(offset, Tag::Flying, vec![mark.anonymous()]));
}
