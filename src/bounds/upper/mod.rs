//! Upper bounds by weighting: a packer opens about one bin for each unit of weight, and no bin of the optimum weighs
//! more than the heaviest bin, so that weight bounds the ratio.

mod arrangement;
mod case;
mod certificate;
mod class;
mod conditions;
mod cubes;
mod effort;
mod exhaustive;
mod knapsack;
mod limit;
mod line;
mod placed;
mod product;
mod relaxation;
mod scheme;
mod shells;
mod specimen;
#[cfg(test)]
mod tests;
mod triangles;

pub use case::Ending;
pub use certificate::certified;
pub use limit::Limit;
pub use product::{Factors, Product, ProductWitness};
pub use scheme::{Argument, Scheme, Weights};
pub use specimen::{Piece, Specimen};
pub use triangles::CASES as TRIANGLE_CASES;

use serde::{Deserialize, Serialize};

use crate::model::name::{self, Name};
use crate::model::{Class, Progress};
use crate::number::Num;
use effort::Effort;
use scheme::Scale;

/// Floats that differ by less than this are taken as equal when bins are weighed.
const TOLERANCE: f64 = 1e-12;

/// What one bound may cost as a rule, in the steps of [`Upper::effort`].
pub const BUDGET: u64 = 20_000_000;

/// Where a figure comes from.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Origin {
    Computed,
    Cited {
        #[serde(deserialize_with = "name::read")]
        by: Name,
    },
}

/// The figure that the literature gives for the same parameters.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Published {
    #[serde(deserialize_with = "name::read")]
    pub text: Name,
    #[serde(deserialize_with = "name::read")]
    pub by: Name,
}

/// One line of the class table.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct ClassRow {
    pub class: Class,
    /// An item's weight under each weighting. `None` for sand, which weighs its volume times its density.
    pub weights: Vec<Option<f64>>,
    /// Weight over the class's least volume, under each weighting.
    pub densities: Vec<f64>,
}

/// The heaviest bin under one weighting.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Heaviest {
    /// "w", "W1", "W2" or "mix".
    #[serde(deserialize_with = "name::read")]
    pub name: Name,
    /// When the weighting applies, and what it counts.
    pub about: String,
    /// An item's weight for each class, with 0 for sand.
    pub weights: Vec<Num>,
    /// For a mix (1 − y)·w + y·v, the red space that it is for, and y.
    pub mix: Option<(usize, Num)>,
    /// No bin weighs more. It is the weight of these contents, unless the bound has a caveat.
    pub weight: f64,
    /// Each class's index and count, largest first.
    pub contents: Vec<(usize, u64)>,
    /// The volume that the contents leave.
    pub sand_volume: f64,
    pub sand_weight: f64,
    /// Whether this weighting gives the bound.
    pub decides: bool,
}

/// A pattern that meets the conditions, but that the packing test shows no bin can hold.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct CutOff {
    /// An index into [`Upper::weightings`].
    pub weighting: usize,
    pub contents: Vec<(usize, u64)>,
    pub weight: f64,
}

/// An upper bound on an algorithm's asymptotic ratio, with its witness.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Upper {
    pub value: f64,
    /// The bound before the packing test; the same as `value` where there is none.
    pub by_conditions: f64,
    /// In lowest terms, where the bound is rational and the search settled it. It can be long.
    pub exact: Option<Num>,
    pub source: Origin,
    pub published: Option<Published>,
    /// How the bound is found, in a few sentences.
    pub method: String,
    /// Says so if a search was cut short, which leaves the bound true but perhaps not the lowest.
    pub caveat: Option<String>,
    /// Says so if the table or the rule is the project's own, or is rebuilt.
    pub standing: Option<String>,
    pub classes: Vec<ClassRow>,
    pub weightings: Vec<Heaviest>,
    pub cut_off: Vec<CutOff>,
    /// Every ending, for the line, for shells and in a certificate. On the line a light one may not have its best y.
    pub endings: Vec<Ending>,
    /// For rectangles. The bound is then the product of the two `weightings`.
    pub product: Option<ProductWitness>,
    /// What it cost, in steps of about ten nanoseconds. Those who compute many bounds ration them by it.
    pub effort: u64,
}

/// What a search for the heaviest bin ends with.
#[derive(Clone, Debug)]
struct Found {
    /// How many items of each class the heaviest bin that it met holds.
    counts: Vec<u64>,
    weight: f64,
    /// No bin weighs more.
    ceiling: f64,
}

/// The classes that a pattern uses, with their counts.
fn contents(counts: &[u64]) -> Vec<(usize, u64)> {
    counts.iter().copied().enumerate().filter(|&(_, count)| count > 0).collect()
}

impl Upper {
    pub fn cited(ratio: Num, by: &'static str) -> Self {
        Self {
            value: ratio.to_f64(),
            by_conditions: ratio.to_f64(),
            exact: Some(ratio),
            source: Origin::Cited { by },
            published: None,
            method: format!("This ratio is cited from {by}. It is not computed here."),
            caveat: None,
            classes: Vec::new(),
            weightings: Vec::new(),
            cut_off: Vec::new(),
            standing: None,
            endings: Vec::new(),
            product: None,
            effort: 0,
        }
    }

    /// The bound that the heaviest of these bins gives.
    fn of(scheme: &Scheme, results: &[(Scale, Found)], method: String) -> Self {
        let value = results.iter().map(|(_, found)| found.ceiling).fold(0.0, f64::max);
        let decider = results.iter().position(|(_, found)| found.ceiling >= value).unwrap_or(0);
        let (scale, found) = &results[decider];
        let gap = found.ceiling - found.weight;
        let weightings = results.iter().enumerate().map(|(index, (scale, found))| {
            let sand_volume = scheme.room_left(&found.counts);
            Heaviest {
                name: scale.name,
                about: scale.about.clone(),
                weights: scale.exact.clone(),
                mix: scale.mix.clone(),
                weight: found.ceiling,
                contents: contents(&found.counts),
                sand_volume,
                sand_weight: found.weight - scale.total(&found.counts),
                decides: index == decider,
            }
        });
        let rational = scheme.argument != Argument::Triangles && gap <= 2.0 * TOLERANCE;
        Self {
            value,
            by_conditions: value,
            exact: rational.then(|| scheme.exact_weight(scale, &found.counts).reduced()),
            source: Origin::Computed,
            published: None,
            method,
            caveat: (gap > 5e-7).then(|| {
                format!(
                    "The search was cut short. The bound is true, but the heaviest bin found weighs only {:.6}, so the \
                     best bound may be lower.",
                    found.weight
                )
            }),
            classes: scheme.rows(&results.iter().map(|(scale, _)| scale).collect::<Vec<_>>()),
            weightings: weightings.collect(),
            cut_off: Vec::new(),
            standing: None,
            endings: Vec::new(),
            product: None,
            effort: 0,
        }
    }

    /// A bin's contents in words, such as "one of type 1a, 3 of type 2a".
    pub fn describe(&self, contents: &[(usize, u64)]) -> String {
        let terms = contents.iter().map(|&(class, count)| match (count, &self.classes[class].class.name) {
            (1, name) => format!("one of type {name}"),
            (_, name) => format!("{count} of type {name}"),
        });
        if contents.is_empty() { "sand only".into() } else { terms.collect::<Vec<_>>().join(", ") }
    }
}

impl Scheme {
    /// The heaviest bin under each weighting. Too small a budget gives a weaker bound, never a false one.
    pub fn bound(&self, budget: u64, progress: &Progress) -> Upper {
        let mut effort = Effort::new(self.share_of(budget), progress);
        let upper = match self.argument {
            Argument::Line => line::bound(self, &mut effort),
            Argument::Cubes { .. } | Argument::Rounded => cubes::bound(self, &mut effort),
            Argument::Shells => shells::bound(self, &mut effort).0,
            Argument::Triangles => triangles::bound(self),
        };
        Upper { effort: effort.spent(), ..upper }
    }

    /// What this bound may cost where the usual one may cost so much.
    fn share_of(&self, budget: u64) -> u64 {
        if self.argument == Argument::Shells { budget * shells::COSTLINESS } else { budget }
    }

    /// With one red space on the line, puts plain W2 in place of the mix if that proves the same bound. It is easier
    /// to explain.
    pub fn prefer_unmixed(&self, upper: &mut Upper, progress: &Progress) {
        if self.argument != Argument::Line || self.needs().len() != 1 {
            return;
        }
        let weigh = |scale: Scale| {
            let found = knapsack::heaviest(self, &scale.weights, &mut Effort::new(BUDGET, progress));
            (scale, found)
        };
        let plain = Upper::of(self, &self.scales().into_iter().map(weigh).collect::<Vec<_>>(), String::new());
        if plain.exact.is_some() && plain.exact == upper.exact {
            (upper.classes, upper.weightings) = (plain.classes, plain.weightings);
        }
    }
}
