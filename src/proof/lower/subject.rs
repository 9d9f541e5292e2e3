//! An adversary and its evidence, in the form that the claims need.

use std::rc::Rc;

use super::evidence::{BatchEvidence, BinContents, Evidence};
use crate::bounds::PatternBin;
use crate::catalog::Resolved;
use crate::figure::diagram::{Area, BinArt, Canvas};
use crate::figure::{Fill, Paint, Palette};
use crate::model::{Item, Problem, Result, Space};
use crate::number::Num;
use crate::proof::words::rounded_down;
use crate::proof::{Fact, Relation, Term};

/// A batch that is not left out.
pub struct Batch {
    pub item: Item,
    /// Its size; or for a rectangle, whose size is long to say, its number.
    pub name: String,
    pub term: Term,
    /// For each unit of n: its items, and the optimum's bins at its stop.
    pub items: Num,
    pub optimum: Num,
    /// V, as the multipliers add up to it.
    pub most: Num,
    pub found: BatchEvidence,
}

pub struct Subject {
    pub resolved: Resolved,
    pub evidence: Evidence,
    /// Empty unless the batches are fixed and have weights.
    pub batches: Vec<Batch>,
    pub palette: Rc<Palette>,
    /// The ratio to be proved. One that is no short fraction is rounded down.
    pub bound: Num,
}

/// The colours of an adversary's sizes. Its triangles all lie in one band, so they take Harmonic's types.
fn palette(resolved: &Resolved, sizes: Vec<Item>) -> Result<Palette> {
    if resolved.space.problem != Problem::Triangles {
        return Ok(Palette::by_size(sizes));
    }
    let mut palette = Palette::new(&*resolved.with_algorithm("harmonic")?.packer()?, &[]);
    palette.sizes = sizes;
    Ok(palette)
}

impl Subject {
    pub fn new(resolved: Resolved, evidence: Evidence) -> Result<Rc<Self>> {
        let stops = &evidence.lower.stops;
        let sizes = stops.iter().filter(|_| !evidence.batches.is_empty()).map(|stop| stop.size.clone()).collect();
        let (palette, space) = (Rc::new(palette(&resolved, sizes)?), &resolved.space);
        let batch = |(place, found): (usize, &BatchEvidence)| {
            let stop = &stops[found.index];
            Batch {
                item: stop.size.clone(),
                name: if stop.size.height.is_some() { format!("batch {}", place + 1) } else { stop.size.brief() },
                term: Term::nth(found.index, palette.size_tone(space, &stop.size).colour),
                items: stop.items.clone(),
                optimum: stop.optimum.clone(),
                most: evidence.batches[place..].iter().map(|later| later.multiplier.clone()).sum::<Num>().reduced(),
                found: found.clone(),
            }
        };
        let batches = evidence.batches.iter().enumerate().map(batch).collect();
        let rounded = Num::decimal((evidence.lower.value * 1e6 + 1e-7).floor() as i64, 6);
        let bound = evidence.lower.exact.clone().unwrap_or(rounded);
        Ok(Rc::new(Self { resolved, evidence, batches, palette, bound }))
    }

    pub fn space(&self) -> &Space {
        &self.resolved.space
    }

    pub fn art(&self, bin: &Option<PatternBin>) -> Option<BinArt> {
        Some(BinArt::new(bin.clone()?.into_packing(), &self.palette))
    }

    /// The same, with its items labelled by their weights.
    pub fn weighed_art(&self, bin: &Option<PatternBin>) -> Option<BinArt> {
        let weights: Vec<(Item, f64)> =
            self.batches.iter().map(|it| (it.item.clone(), it.found.weight.to_f64())).collect();
        let weight_of = move |item: Item| weights.iter().find(|known| known.0 == item).map_or(0.0, |known| known.1);
        Some(self.art(bin)?.weighed(move |run, item| weight_of(run.items.get(item))))
    }

    /// A bin's width over its height.
    pub fn aspect(&self) -> f64 {
        if self.space().dims == 1 { 0.4 } else { 1.0 }
    }

    /// The term of items of one side, in a game whose batches are not fixed.
    pub fn term_of_side(&self, side: &Num) -> Term {
        let item = Item::new(side.clone());
        let class = self.palette.class_index(&self.space().normalise(&item));
        Term::nth(class, self.palette.size_tone(self.space(), &item).colour)
    }

    pub fn weight_of(&self, contents: &BinContents) -> Num {
        contents
            .counts
            .iter()
            .zip(&self.batches)
            .map(|(count, batch)| count * &batch.found.weight)
            .sum::<Num>()
            .reduced()
    }

    /// For each unit of n: the weight of all the items, and the sum of each stop's optimum times its multiplier.
    pub fn totals(&self) -> [Num; 2] {
        let weight: Num = self.batches.iter().map(|batch| &batch.items * &batch.found.weight).sum();
        let room: Num = self.batches.iter().map(|batch| &batch.optimum * &batch.found.multiplier).sum();
        [weight.reduced(), room.reduced()]
    }

    /// The bound as a blackboard has it. A decimal is rounded down, so that "at least" stays true.
    pub fn bound_in_words(&self) -> String {
        let fraction = self.bound.fraction();
        if fraction.len() <= 7 { fraction } else { rounded_down(&self.bound).to_string() }
    }
}

/// The term of a kind of bin, in the colour of the batch that opens it.
pub fn variable_term(index: usize, opener: &Batch) -> Term {
    Term::nth(100 + index, opener.term.colour)
}

/// That the heaviest pattern of each batch weighs no more than its V.
pub fn heaviest_facts(subject: &Subject) -> impl Iterator<Item = Fact> + '_ {
    subject.batches.iter().map(|batch| {
        let about = format!("the heaviest bin that {} opens, against V", batch.name);
        Fact::new(about, &subject.weight_of(&batch.found.heaviest), Relation::AtMost, &batch.most)
    })
}

/// Draws a bin, or if it has too many items, its walls round a tint of this term's colour.
pub fn draw_bin(canvas: &mut Canvas, art: &Option<BinArt>, place: Area, term: Term) {
    match art {
        Some(art) => art.draw(canvas, 0, place),
        None => canvas.as_term(term, |canvas| {
            canvas.add(place.path().painted(
                Paint::line(canvas.theme.ink, 2.0).filled(Fill::Solid(canvas.theme.bin.towards(term.colour, 0.6))),
            ));
        }),
    }
}
