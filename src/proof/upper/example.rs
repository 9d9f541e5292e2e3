//! The small input that a proof keeps coming back to: in the packer's bins, and packed with hindsight.

use std::collections::HashMap;
use std::rc::Rc;

use super::Subject;
use super::colours::red_bins_alone;
use super::evidence::{copies_smallest_first, pack, pack_items};
use crate::bounds::upper::Piece;
use crate::catalog::Resolved;
use crate::figure::diagram::{Area, BinArt, Canvas, places, shapes_of, slim_aspect};
use crate::figure::{Mark, Paint, Palette, Tag, Xy};
use crate::model::{BinId, Item, Result};
use crate::number::Num;
use crate::packers::{Given, Position};
use crate::proof::words::{counted, decimal, equals, equals_in_full, figure, whole};
use crate::proof::{Claim, Fact, Picture, Relation, Term};
use crate::simulation::follow_plan;

/// The most items in one of the example's best bins.
const MOST_PIECES: usize = 24;
const SECONDS_OF_FLIGHT: f64 = 7.0;

#[derive(Clone)]
pub struct Example {
    pub name: &'static str,
    /// The packer's bins, and the best.
    pub own: BinArt,
    pub best: BinArt,
    /// Each item's weight.
    pub weights: Rc<Vec<Num>>,
    /// Which weighting that is, where there are two.
    pub weighting: Option<&'static str>,
    /// A footnote to the first picture, on what it shows before that is explained.
    preview: Option<String>,
}

impl Example {
    /// Each item comes with its bin and its place in the best packing.
    pub fn new(resolved: &Resolved, items: Vec<(Num, usize, Position)>, weigh: &dyn Fn(&Num) -> Num) -> Result<Self> {
        let items = items.into_iter().map(|(size, bin, position)| (Item::new(size), bin, position)).collect();
        Self::of_items(resolved, items, &|item| weigh(&item.size))
    }

    /// The same for any items.
    pub fn of_items(
        resolved: &Resolved,
        items: Vec<(Item, usize, Position)>,
        weigh: &dyn Fn(&Item) -> Num,
    ) -> Result<Self> {
        let own = pack_items(resolved, items.iter().map(|(item, ..)| item.clone()))?;
        let weights = Rc::new(items.iter().map(|(item, ..)| weigh(item)).collect());
        let plan = Given::new("The optimum", move |item| (items[item].1, items[item].2.clone()));
        let best = follow_plan(&resolved.space, own.run.items.first(own.run.len()), plan);
        let palette = Rc::new(Palette::new(own.packer.as_ref(), &[]));
        let (own, best) = (BinArt::new(own, &palette), BinArt::new(best, &palette));
        Ok(Self { name: resolved.algorithm_name(), own, best, weights, weighting: None, preview: None })
    }

    /// On the line: sizes in hundredths or the like, each with its bin in the best packing.
    pub fn on_the_line(resolved: &Resolved, items: &[(Num, usize)], weigh: &dyn Fn(&Num) -> Num) -> Result<Self> {
        Self::new(resolved, items.iter().map(|(size, bin)| (size.clone(), *bin, Position::Stacked)).collect(), weigh)
    }

    /// A few copies of the largest items of a heavy bin.
    pub fn of(subject: &Subject) -> Result<Self> {
        let (evidence, has_reds) = (&subject.evidence, subject.has_reds());
        let blue_bin = Some(&evidence.heaviest[0].pieces).filter(|pieces| has_reds && pieces.len() > 1);
        let (sizes, copies) = if subject.dims() == 1 { (3, 6) } else { (2, if has_reds { 3 } else { 4 }) };
        let by_size = blue_bin.unwrap_or(&evidence.hard_bin).chunk_by(|a, b| a.size == b.size);
        let pieces: Vec<Piece> = by_size.take(sizes).flatten().take(MOST_PIECES).cloned().collect();

        let item = |(index, size): (usize, Num)| {
            (size, index % copies, pieces[pieces.len() - 1 - index / copies].position.clone())
        };
        let items: Vec<_> = copies_smallest_first(&pieces, copies).enumerate().map(item).collect();
        let run = pack(&subject.resolved, items.iter().map(|(size, ..)| size.clone()))?.run;
        let ending = usize::from(red_bins_alone(&run) > 0);
        let example = Self::new(&subject.resolved, items, &|size| subject.weight_of_size(ending, size))?;
        let preview = match subject.letters().join(", ") {
            letters if letters.is_empty() => "The next step explains red items.".into(),
            letters => format!("The next step explains red items, and the settings {letters}."),
        };
        let weighting = has_reds.then(|| subject.weighting_name(ending));
        Ok(Self { weighting, preview: has_reds.then_some(preview), ..example })
    }

    /// ALG and OPT.
    pub fn counts(&self) -> [usize; 2] {
        [&self.own, &self.best].map(|art| art.run().bin_count())
    }

    pub fn bin_weights(&self, art: &BinArt) -> Vec<Num> {
        let weigh = |bin| art.run().items_in(bin as BinId).map(|item| self.weights[item].clone()).sum();
        (0..art.run().bin_count()).map(weigh).collect()
    }

    pub fn total_weight(&self) -> Num {
        self.weights.iter().cloned().sum()
    }

    /// Whether its weights are better written as decimals: they follow from sizes that are, and not from types.
    fn is_decimal(&self) -> bool {
        !self.own.palette.classified
    }

    pub fn weight_in_words(&self, weight: &Num) -> String {
        if self.is_decimal() { decimal(weight.to_f64()) } else { figure(weight) }
    }

    fn weighed(&self, art: &BinArt) -> BinArt {
        let weights = Rc::clone(&self.weights);
        // A label is a fraction only if its value is one, so a nudge that no label shows keeps decimals as decimals.
        let nudge = if self.is_decimal() { 1.0 + 1e-7 } else { 1.0 };
        art.weighed(move |_, item| weights[item].to_f64() * nudge)
    }

    /// Adds the two headings, and gives the places of the packer's bins and of the best, all of one size.
    fn lay_out(&self, canvas: &mut Canvas, area: Area, headings: [String; 2], caption: f64) -> [Vec<Area>; 2] {
        let (counts, heading) = (self.counts(), 1.6 * canvas.em);
        let slim =
            slim_aspect(area.width(), (area.height() / 2.0 - heading - caption - 12.0).min(9.0 * canvas.em), counts[0]);
        let aspect = if self.own.run().space.dims == 1 { slim } else { 1.0 };
        let in_rows = |share: f64, most: f64| {
            let rows = area.split_top(share * area.height());
            [0, 1].map(|row| places(rows[row].inset([0.0, heading, 0.0, 0.0]), counts[row], aspect, caption, most))
        };
        let height_at =
            |share: f64| in_rows(share, f64::MAX).iter().map(|row| row[0].height()).fold(f64::MAX, f64::min);
        let share = if height_at(0.63) > 1.1 * height_at(0.5) { 0.63 } else { 0.5 };
        for ((row, words), term) in area.split_top(share * area.height()).into_iter().zip(headings).zip(ROW_TERMS) {
            canvas.heading(row, &words, Some(term));
        }
        in_rows(share, height_at(share))
    }

    /// Both packings, with the items' sizes.
    pub fn picture(&self) -> Picture {
        let (example, [own, best]) = (self.clone(), self.counts());
        let run = self.own.run();
        let has_epsilon = (0..run.len()).any(|item| run.size(item).width.has_epsilon());
        let about = format!("{} uses {} for items that fit into {best}.", self.name, counted(own, "bin"));
        Picture::new(about, move |canvas| {
            let mut area = canvas.area();
            if let Some(preview) = &example.preview {
                area = canvas.footnote(area, preview);
            }
            if has_epsilon {
                area = canvas.footnote(area, "A bin has size 1. 1/2+ε is just over 1/2: ε is tiny.");
            }
            let headings = [
                format!("{}: ALG = {}", example.name, counted(own, "bin")),
                format!("The same items with hindsight: OPT = {}", counted(best, "bin")),
            ];
            let rows = example.lay_out(canvas, area, headings, 0.4 * canvas.em);
            for ((art, row), term) in [&example.own, &example.best].into_iter().zip(rows).zip(ROW_TERMS) {
                canvas.as_term(term, |canvas| (0..).zip(row).for_each(|(bin, place)| art.draw(canvas, bin, place)));
            }
        })
    }

    pub fn opening(&self, idea: &str, bound: &Num, constant: usize) -> Claim {
        let text = format!(
            "Items come one at a time, and each is placed at once, for good. {idea} ALG counts its bins, and OPT the fewest \
             that would do with hindsight. We show that ALG is always at most R times OPT, plus a fixed number c."
        );
        let formula = format!("[ALG] ≤ [R] · [OPT] + [c]; [R] {}; [c] = {constant}", equals_in_full(bound));
        let [own, best] = self.counts().map(whole);
        let fact = Fact::new(
            "ALG against R·OPT + c, in the picture",
            &own,
            Relation::AtMost,
            &(bound * best + whole(constant)),
        );
        let terms = [Term::ALG, Term::BOUND, Term::OPT, Term::CONSTANT, Term::BOUND, Term::CONSTANT];
        Claim::new("What we will show", text, self.picture()).with_formula(&formula, &terms).with_facts([fact])
    }

    pub fn repack(&self) -> Claim {
        let example = self.clone();
        let picture = Picture::new(
            "The items fly from the packer's bins into the best packing, and keep their weights.",
            move |canvas| example.draw_flight(canvas),
        );
        let text = match self.weighting {
            Some(name) => format!(
                "This run has ending {}, so it is weighed by {name}. A weight is a type's average, the same for red and \
                 blue, so one full bin may weigh under 1 and another over. Moving an item keeps its weight: both rows \
                 have the same total W. So hindsight saves bins only by making them heavy.",
                &name[1..]
            ),
            None => "An item's weight depends only on its size, so moving it changes nothing: both rows have the same total \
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

const ROW_TERMS: [Term; 2] = [Term::ALG, Term::OPT];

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
