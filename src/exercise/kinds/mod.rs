//! Every kind of exercise. A lesson names one by its id.

mod bisection;
mod counting;
mod forcing;
mod grids;
mod heavier;
mod hindsight;
mod multipliers;
mod parts;
mod placing;
mod stopping;
mod sub_bins;
mod weighing;

use serde::{Deserialize, Serialize};

use super::{Dice, Puzzle};
use crate::model::{Error, Result};

/// Each id, with what the exercise asks.
pub const KINDS: [(&str, &str); 18] = [
    ("where-greedy", "Where does a greedy packer put this item?"),
    ("where-harmonic", "Where does Harmonic put this item?"),
    ("where-sum-of-squares", "Where does Sum of Squares put this item?"),
    ("ratio", "What is the ratio?"),
    ("better-packing", "Find a better packing"),
    ("force-bins", "Make a packer use k bins"),
    ("count-harmonic", "How many bins does Harmonic use?"),
    ("count-red-blue", "How many bins with red and blue items?"),
    ("count-squares", "How many bins for these squares?"),
    ("count-triangles", "How many bins for these triangles?"),
    ("bin-weight", "What does this bin weigh?"),
    ("heavier-bin", "Build a heavier bin"),
    ("adversary-stop", "Which stop does the adversary choose?"),
    ("multipliers", "Find the multipliers"),
    ("sub-bin", "Which sub-bin does this square get?"),
    ("shell", "How many red cubes fit round the corner?"),
    ("rectangle-weight", "What does this rectangle weigh?"),
    ("bisection", "Which size does the bisecting adversary send?"),
];

/// An index into [`KINDS`].
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Kind(usize);

impl Kind {
    pub fn from_id(id: &str) -> Result<Self> {
        KINDS.iter().position(|(known, _)| *known == id).map(Self).ok_or_else(|| {
            let ids = KINDS.map(|(id, _)| id).join(", ");
            Error::new(format!("there is no kind of exercise {}; choose one of {ids}", Error::quote(id)))
        })
    }

    pub fn id(self) -> &'static str {
        KINDS[self.0].0
    }

    pub fn puzzle(self, seed: u64) -> Box<dyn Puzzle> {
        let dice = &mut Dice::new(seed);
        match self.id() {
            "where-greedy" => Box::new(placing::Placing::greedy(dice)),
            "where-harmonic" => Box::new(placing::Placing::harmonic(dice)),
            "where-sum-of-squares" => Box::new(placing::Placing::sum_of_squares(dice)),
            "ratio" => Box::new(hindsight::Ratio(hindsight::Waste::new(dice))),
            "better-packing" => Box::new(hindsight::BetterPacking(hindsight::Waste::new(dice))),
            "force-bins" => Box::new(forcing::Forcing::new(dice)),
            "count-harmonic" => Box::new(counting::Counting::harmonic(dice)),
            "count-red-blue" => Box::new(counting::Counting::red_and_blue(dice)),
            "count-squares" => Box::new(counting::Counting::squares(dice)),
            "count-triangles" => Box::new(counting::Counting::triangles(dice)),
            "bin-weight" => Box::new(weighing::Weighing::new(dice)),
            "heavier-bin" => Box::new(heavier::Heavier::new(dice)),
            "adversary-stop" => Box::new(stopping::Stopping::new(dice)),
            "multipliers" => Box::new(multipliers::Multipliers::new(dice)),
            "sub-bin" => Box::new(sub_bins::SubBin::new(dice)),
            "shell" => Box::new(grids::Shell::new(dice)),
            "rectangle-weight" => Box::new(grids::RectangleWeight::new(dice)),
            "bisection" => Box::new(bisection::Bisection::new(dice)),
            id => unreachable!("the kind {id} has no puzzle"),
        }
    }
}
