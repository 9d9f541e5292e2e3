//! Lower bounds on every online packer, from an adversary's parameters alone.

mod drawing;
mod lines;
mod omit;
mod patterns;
mod program;
mod solution;
#[cfg(test)]
mod tests;
mod weighted;

use drawing::Drawing;
pub use drawing::PatternBin;
pub use omit::Omit;
pub use patterns::Patterns;

use serde::{Deserialize, Serialize};

use super::Published;
use crate::model::{Error, Item, Result, Space};
use crate::number::Num;
use crate::sequences::{Stage, trap};

/// A lower bound with its witness.
#[derive(Clone, Serialize, Deserialize)]
pub struct Lower {
    pub value: f64,
    /// The same, proved in exact arithmetic; `None` if the fraction is too long to be of use.
    pub exact: Option<Num>,
    /// One for each batch, those left out included.
    pub stops: Vec<Stop>,
    /// The bins of the best possible packer, by opening batch. For rectangles, the heaviest contents behind each V.
    pub patterns: Vec<Pattern>,
    /// How the value is found, in a sentence or two.
    pub method: String,
    /// Set if the value does not bind every online packer: it says which it binds.
    pub restriction: Option<String>,
    /// Set if the parameters are a published case, and nothing is left out.
    pub published: Option<Published>,
    /// Whether it is the trap, whose one batch has two sizes.
    is_trap: bool,
    space: Space,
    /// It does not cross from a worker to the page, so the worker lays out the patterns too.
    #[serde(skip)]
    drawing: Option<Drawing>,
}

/// A batch, and how things stand if the items end with it.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Stop {
    pub label: String,
    /// In the capacity's units.
    pub size: Item,
    /// The batch's items for each unit of n.
    pub items: Num,
    /// If so, the fields below are zero or empty.
    pub omitted: bool,
    /// The optimum's bins for each unit of n. For rectangles this is Ω, which the optimum does not exceed.
    pub optimum: Num,
    /// The best possible packer's ratio here.
    pub ratio: f64,
    /// Whether that ratio is the bound.
    pub tight: bool,
    /// For rectangles.
    pub weighed: Option<Weighed>,
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Weighed {
    /// Of one item.
    pub weight: Num,
    /// V: the most weight in a bin of this batch and later ones.
    pub heaviest: Num,
}

/// The contents of one kind of bin.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Pattern {
    /// Names it in an [`Omit`], whatever else is left out.
    pub id: String,
    /// Its items from each batch.
    pub counts: Vec<Num>,
    /// The share of the packer's bins that follow it.
    pub share: f64,
    /// The batch whose items open such a bin.
    pub opens: usize,
}

impl Stop {
    /// A stop that counts as left out until it is filled in.
    fn blank(stage: &Stage, space: &Space) -> Self {
        Self {
            label: stage.label(space),
            size: stage.item(space),
            items: stage.per_n.clone(),
            omitted: true,
            optimum: Num::ZERO,
            ratio: 0.0,
            tight: false,
            weighed: None,
        }
    }

    fn reach(&mut self, optimum: Num, ratio: f64, bound: f64) {
        (self.omitted, self.optimum, self.ratio, self.tight) = (false, optimum, ratio, ratio > bound - 1e-9);
    }
}

impl Lower {
    /// Next Fit has no choices, so its bins on the trap are counted, not solved for.
    pub fn of_trap(space: &Space, omit: &Omit) -> Result<Self> {
        if !omit.is_empty() {
            return Err(
                Error::new("this sequence has one batch and one pattern, so nothing can be left out").at("omit")
            );
        }
        let pair = Stage { name: Some(trap::label(space)), ..Stage::of_side(Num::ratio(1, 2), Num::int(2)) };
        // Each pair takes a bin of Next Fit's, and only its half takes room in the optimum's.
        let ratio = pair.size.width.recip();
        let mut stop = Stop::blank(&pair, space);
        stop.reach(pair.size.width, ratio.to_f64(), ratio.to_f64());
        Ok(Self {
            value: ratio.to_f64(),
            exact: Some(ratio),
            stops: vec![stop],
            patterns: vec![Pattern { id: "a2".into(), counts: vec![pair.per_n], share: 1.0, opens: 0 }],
            method: "Next Fit closes a bin after every pair, so it uses n bins where the optimum uses n/2 + 1.".into(),
            restriction: Some("This is a bound on Next Fit only, not on every online packer.".into()),
            published: None,
            space: space.clone(),
            is_trap: true,
            drawing: None,
        })
    }

    /// A pattern's items in words, such as "2 of 0.554, 2 of 0.6765".
    pub fn contents(&self, pattern: &Pattern) -> String {
        if self.is_trap {
            return self.stops[0].label.clone();
        }
        let held = pattern.counts.iter().zip(&self.stops).filter(|(count, _)| count.is_positive());
        held.map(|(count, stop)| format!("{count} of {}", stop.label)).collect::<Vec<_>>().join(", ")
    }
}
