//! The small input that a proof keeps coming back to: in the packer's bins, and packed with hindsight.

use std::rc::Rc;

use super::Subject;
use super::colours::red_bins_alone;
use super::evidence::copies_smallest_first;
use super::runs::pack;
use crate::bounds::upper::Piece;
use crate::catalog::Resolved;
use crate::figure::Palette;
use crate::figure::diagram::{Area, BinArt, Canvas, places, slim_aspect};
use crate::model::{BinId, Item, Result};
use crate::number::{Num, whole};
use crate::packers::{Given, Position};
use crate::proof::words::{counted, decimal, equals_in_full, figure};
use crate::proof::{Claim, Fact, Picture, Relation, Term};
use crate::simulation::follow_plan;

/// The most items in one of the example's best bins.
const MOST_PIECES: usize = 24;
/// The terms of the packer's row of bins, and of the best.
pub const ROW_TERMS: [Term; 2] = [Term::ALG, Term::OPT];

#[derive(Clone)]
pub struct Example {
    pub name: &'static str,
    /// The packer's bins, and the best.
    pub own: BinArt,
    pub best: BinArt,
    /// Each item's weight.
    pub weights: Rc<Vec<Num>>,
    /// With red items the weights depend on how the run ends, and `weighting` is the index of those that count.
    pub has_reds: bool,
    pub weighting: usize,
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
        let own = resolved.pack_items(items.iter().map(|(item, ..)| item.clone()))?;
        let weights = Rc::new(items.iter().map(|(item, ..)| weigh(item)).collect());
        let plan = Given::new("The optimum", move |item| (items[item].1, items[item].2.clone()));
        let best = follow_plan(&resolved.space, own.run.items.first(own.run.len()), plan);
        let palette = Rc::new(Palette::new(own.packer.as_ref(), &[]));
        let (own, best) = (BinArt::new(own, &palette), BinArt::new(best, &palette));
        Ok(Self { name: resolved.algorithm_name(), own, best, weights, has_reds: false, weighting: 0, preview: None })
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
        Ok(Self { has_reds, weighting: ending, preview: has_reds.then_some(preview), ..example })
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
    pub fn is_decimal(&self) -> bool {
        !self.own.palette.classified
    }

    pub fn weight_in_words(&self, weight: &Num) -> String {
        if self.is_decimal() { decimal(weight.to_f64()) } else { figure(weight) }
    }

    /// Adds the two headings, and gives the places of the packer's bins and of the best, all of one size.
    pub fn lay_out(&self, canvas: &mut Canvas, area: Area, headings: [String; 2], caption: f64) -> [Vec<Area>; 2] {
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
}
