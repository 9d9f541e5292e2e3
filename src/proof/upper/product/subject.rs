//! A packer of rectangles and its evidence, in the form that the claims need.

use std::rc::Rc;

use crate::bounds::upper::{Factors, Product, ProductWitness};
use crate::catalog::Resolved;
use crate::figure::{Palette, Rgb};
use crate::model::{Class, Item, Result};
use crate::number::Num;
use crate::proof::Term;
use crate::proof::upper::evidence::{Evidence, grid_of};
use crate::proof::upper::example::Example;

/// A packer of rectangles with its two factors. It is cheap to clone, so that a picture can keep it.
#[derive(Clone)]
pub struct Subject {
    pub resolved: Rc<Resolved>,
    pub product: Rc<Product>,
    pub palette: Rc<Palette>,
    pub evidence: Rc<Evidence>,
    pub witness: Rc<ProductWitness>,
    pub bound: Num,
}

/// The terms of the heaviest line of widths, and of heights.
pub const WIDE: Term = Term::nth(300, Rgb(0xb0399a));
pub const TALL: Term = Term::nth(301, Rgb(0x8a6d1c));

impl Subject {
    pub fn new(resolved: Resolved, evidence: Evidence) -> Result<Self> {
        Ok(Self {
            product: Rc::new(resolved.product()?),
            palette: Rc::new(Palette::new(resolved.packer()?.as_ref(), &[])),
            witness: Rc::new(evidence.upper.product.clone().unwrap_or_default()),
            bound: evidence.bound(),
            resolved: Rc::new(resolved),
            evidence: Rc::new(evidence),
        })
    }

    pub fn classes(&self) -> &[Class] {
        &self.product.line.classes
    }

    pub fn has_colours(&self) -> bool {
        matches!(self.product.factors, Factors::RedAndBlue { .. })
    }

    pub fn term(&self, class: usize) -> Term {
        Term::nth(class, self.palette.class_tone(class, false).colour)
    }

    /// A side's weight, given that of each type and the density of sand.
    pub fn weigh(&self, side: &Num, weights: &[Num], sand_density: &Num) -> Num {
        match Class::find(self.classes(), side) {
            class if class + 1 == self.classes().len() => side.real() * sand_density,
            class => weights[class].clone(),
        }
    }

    /// g of a width (axis 0), or f of a height.
    pub fn factor(&self, axis: usize, side: &Num) -> Num {
        self.weigh(side, &self.evidence.upper.weightings[axis].weights, &self.witness.sand_densities[axis])
    }

    /// The room that the heaviest line of one axis leaves for sand.
    pub fn sand_room(&self, axis: usize) -> Num {
        let contents = self.evidence.upper.weightings[axis].contents.iter();
        Num::ONE - contents.map(|&(class, count)| &self.classes()[class].above * count as i64).sum::<Num>()
    }

    /// P(g) or P(f): the weight of that line.
    pub fn heaviest(&self, axis: usize) -> Num {
        let line = &self.evidence.upper.weightings[axis];
        let typed: Num = line.contents.iter().map(|&(class, count)| &line.weights[class] * count as i64).sum();
        typed + self.sand_room(axis) * &self.witness.sand_densities[axis]
    }

    /// The additive constant c.
    pub fn constant(&self) -> usize {
        self.product.spare_bins().iter().map(|(_, count)| count).sum()
    }

    /// Four copies of the four largest rectangles of the heavy grid.
    pub fn example(&self) -> Result<Example> {
        const COPIES: usize = 4;
        let [widths, heights] =
            [0, 1].map(|axis| &self.evidence.heaviest[axis].pieces).map(|all| &all[..all.len().min(2)]);
        let cells = grid_of(widths, heights).into_iter().rev();
        let items =
            cells.flat_map(|(item, position)| (0..COPIES).map(move |bin| (item.clone(), bin, position.clone())));
        let weigh =
            |item: &Item| self.factor(0, &item.size) * self.factor(1, item.height.as_ref().unwrap_or(&item.size));
        let mut example = Example::of_items(&self.resolved, items.collect(), &weigh)?;
        example.has_reds = self.has_colours();
        Ok(example)
    }
}
