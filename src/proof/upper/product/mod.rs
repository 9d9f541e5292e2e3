//! Rectangles. An item weighs at most g(width) × f(height), and then no bin outweighs the product of two bins of the line.

mod colours;
mod grid;
mod stretch;
mod weights;

use std::rc::Rc;

use super::evidence::grid_of;
use super::{Evidence, Example, chain};
use crate::bounds::upper::{Factors, Product, ProductWitness};
use crate::catalog::Resolved;
use crate::figure::Palette;
use crate::model::{Class, Item, Result};
use crate::number::Num;
use crate::proof::{Claim, Term};

/// A packer of rectangles with its two factors. It is cheap to clone, so that a picture can keep it.
#[derive(Clone)]
struct Subject {
    resolved: Rc<Resolved>,
    product: Rc<Product>,
    palette: Rc<Palette>,
    evidence: Rc<Evidence>,
    witness: Rc<ProductWitness>,
    bound: Num,
}

/// The terms of the heaviest line of widths, and of heights.
const WIDE: Term = Term::nth(300, crate::figure::Rgb(0xb0399a));
const TALL: Term = Term::nth(301, crate::figure::Rgb(0x8a6d1c));

impl Subject {
    fn classes(&self) -> &[Class] {
        &self.product.line.classes
    }

    fn has_colours(&self) -> bool {
        matches!(self.product.factors, Factors::RedAndBlue { .. })
    }

    fn term(&self, class: usize) -> Term {
        Term::nth(class, self.palette.class_tone(class, false).colour)
    }

    /// A side's weight, given that of each type and the density of sand.
    fn weigh(&self, side: &Num, weights: &[Num], sand_density: &Num) -> Num {
        match Class::find(self.classes(), side) {
            class if class + 1 == self.classes().len() => side.real() * sand_density,
            class => weights[class].clone(),
        }
    }

    /// g of a width (axis 0), or f of a height.
    fn factor(&self, axis: usize, side: &Num) -> Num {
        self.weigh(side, &self.evidence.upper.weightings[axis].weights, &self.witness.sand_densities[axis])
    }

    /// The room that the heaviest line of one axis leaves for sand.
    fn sand_room(&self, axis: usize) -> Num {
        let contents = self.evidence.upper.weightings[axis].contents.iter();
        Num::ONE - contents.map(|&(class, count)| &self.classes()[class].above * count as i64).sum::<Num>()
    }

    /// P(g) or P(f): the weight of that line.
    fn heaviest(&self, axis: usize) -> Num {
        let line = &self.evidence.upper.weightings[axis];
        let typed: Num = line.contents.iter().map(|&(class, count)| &line.weights[class] * count as i64).sum();
        typed + self.sand_room(axis) * &self.witness.sand_densities[axis]
    }

    fn constant(&self) -> usize {
        self.product.spare_bins().iter().map(|(_, count)| count).sum()
    }

    /// Four copies of the four largest rectangles of the heavy grid.
    fn example(&self) -> Result<Example> {
        const COPIES: usize = 4;
        let [widths, heights] =
            [0, 1].map(|axis| &self.evidence.heaviest[axis].pieces).map(|all| &all[..all.len().min(2)]);
        let cells = grid_of(widths, heights).into_iter().rev();
        let items =
            cells.flat_map(|(item, position)| (0..COPIES).map(move |bin| (item.clone(), bin, position.clone())));
        let weigh =
            |item: &Item| self.factor(0, &item.size) * self.factor(1, item.height.as_ref().unwrap_or(&item.size));
        let mut example = Example::of_items(&self.resolved, items.collect(), &weigh)?;
        example.weighting = self.has_colours().then_some("W");
        Ok(example)
    }
}

/// The claims, and the index of the heavy grid.
pub fn claims(resolved: Resolved, evidence: Evidence) -> Result<(Vec<Claim>, usize)> {
    let upper = &evidence.upper;
    let subject = Subject {
        product: Rc::new(resolved.product()?),
        palette: Rc::new(Palette::new(resolved.packer()?.as_ref(), &[])),
        witness: Rc::new(upper.product.clone().unwrap_or_default()),
        bound: upper.exact.clone().unwrap_or_else(|| Num::rounded(upper.value + 1e-8, 8)),
        resolved: Rc::new(resolved),
        evidence: Rc::new(evidence),
    };
    let (example, constant) = (subject.example()?, subject.constant());
    let idea = format!("{} sorts rectangles by the types of both sides.", subject.resolved.algorithm_name());
    let mut claims = vec![example.opening(&idea, &subject.bound, constant), weights::closed_bins(&subject)];
    if subject.has_colours() {
        claims.extend([colours::columns(&subject), colours::both_ways(&subject)?, colours::split(&subject)]);
    }
    claims.extend([weights::small_sides(&subject), weights::spare_bins(&subject)]);
    claims.extend((!subject.has_colours()).then(|| example.repack()));
    claims.extend([stretch::stretching(&subject), stretch::sweeping(&subject)]);
    let gist = claims.len();
    claims.push(grid::heaviest(&subject));
    claims.extend(subject.has_colours().then(|| colours::every_pair(&subject)));
    claims.extend(chain::links(&example, &subject.bound, constant));
    claims.push(grid::close_call(&subject));
    Ok((claims, gist))
}
