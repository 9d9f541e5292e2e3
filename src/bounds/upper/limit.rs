//! What many copies of one bin of squares or cubes cost a packer, with all its free room full of the worst sand.
//!
//! No list could hold that sand, so it is counted. Its items lie just above 1/(m + 1), halved again and again. They
//! cover the room as closely as one likes, and each takes a sub-bin that is (m + 1)/m times as wide.

use serde::{Deserialize, Serialize};

use super::Scheme;
use super::class::{blue_weight, red_weight};
use crate::model::Class;
use crate::number::Num;

/// All its figures are for one copy.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Limit {
    /// The bins that the items other than sand need, at least.
    pub typed: Num,
    /// The volume that they leave.
    pub room: Num,
    /// The bins that a unit of that sand's volume fills.
    pub sand_cost: Num,
}

impl Limit {
    /// The packer's ratio on many copies is at least this.
    pub fn ratio(&self) -> Num {
        &self.typed + self.sand_bins()
    }

    pub fn sand_bins(&self) -> Num {
        &self.room * &self.sand_cost
    }
}

impl Scheme {
    /// `counts` says how many items of each class the bin holds, each just above its class's lower end.
    pub fn limit(&self, counts: &[u64]) -> Limit {
        let dims = self.space.dims as u32;
        let held = || super::contents(counts).into_iter().filter(|(class, _)| self.classes[*class].per_bin.is_some());
        let total = |each: &dyn Fn(&Class) -> Num| -> Num {
            held().map(|(class, count)| each(&self.classes[class]) * count as i64).sum()
        };
        // Red bins that need this space or more can join only the blue bins that leave it.
        let unmatched = |space: usize| {
            let needs = |class: &Class| class.red.as_ref().is_some_and(|red| red.needs >= space);
            let red = total(&|class| if needs(class) { red_weight(class) } else { Num::ZERO });
            red - total(&|class| if class.leaves >= space { blue_weight(class) } else { Num::ZERO })
        };
        Limit {
            typed: total(&blue_weight) + self.needs().into_iter().map(unmatched).fold(Num::ZERO, Num::max),
            room: Num::ONE - total(&|class| class.above.pow(dims)),
            sand_cost: (Num::ONE + &self.sand_size).pow(dims),
        }
    }
}
