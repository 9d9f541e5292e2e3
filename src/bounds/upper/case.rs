//! The ways in which a run of a red/blue packer can end with red items waiting, and how each is weighed.

use serde::{Deserialize, Serialize};

use super::class::{blue_weight, red_weight};
use super::{Scale, Scheme};
use crate::model::Class;
use crate::number::Num;

/// One way in which a run can end, as a bound has weighed it.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Ending {
    /// The least red space that a bin of red items alone needs; 0 if there is no such bin.
    pub space: usize,
    /// The y of its weighting (1 − y)·w + y·v.
    pub mix: Num,
    /// No bin weighs more under that weighting.
    pub weight: f64,
}

/// The two weightings that both bound the cost when `space` is the least that a bin of red items alone needs.
pub(super) struct Case {
    pub space: usize,
    /// All blue bins, and the red bins that need this space or more.
    pub w: Scale,
    /// All red bins, and the blue bins that leave less.
    pub v: Scale,
}

impl Case {
    pub fn new(scheme: &Scheme, space: usize) -> Self {
        let scale = |weight: &dyn Fn(&Class) -> Num| Scale::new("", "", scheme.classes.iter().map(weight).collect());
        let both = |class: &Class| blue_weight(class) + red_weight(class);
        let is_alone = |class: &Class| class.red.as_ref().is_some_and(|red| red.needs >= space);
        Self {
            space,
            w: scale(&|class| if is_alone(class) { both(class) } else { blue_weight(class) }),
            v: scale(&|class| if class.leaves < space { both(class) } else { red_weight(class) }),
        }
    }

    /// The weighting (1 − y)·w + y·v.
    pub fn mixed(&self, y: Num) -> Scale {
        let about = format!(
            "Some bin ends with red items alone; in the worst case the least that such a bin needs is red space {}. \
             Counting from the blue side (w) or from the red side (v) then bounds the cost, and so does the mix \
             (1 − y)·w + y·v. The best y is {}.",
            self.space,
            y.brief()
        );
        let exact = self.w.exact.iter().zip(&self.v.exact).map(|(w, v)| w + &y * (v - w)).collect();
        Scale { mix: Some((self.space, y)), ..Scale::new("mix", about, exact) }
    }

    /// The same in floats.
    pub fn weights_at(&self, y: f64) -> Vec<f64> {
        self.w.weights.iter().zip(&self.v.weights).map(|(w, v)| w + y * (v - w)).collect()
    }
}

impl Scheme {
    /// Each class's weight under an ending's weighting, with 0 for sand.
    pub fn weights_of(&self, ending: &Ending) -> Vec<Num> {
        match ending.space {
            0 => self.classes.iter().map(blue_weight).collect(),
            space => Case::new(self, space).mixed(ending.mix.clone()).exact,
        }
    }
}
