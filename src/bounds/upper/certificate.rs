//! The check of Heydrich and van Stee's certificates for Extreme Harmonic, with exact sizes and weights in floats.
//!
//! The authors give the multipliers of each case. All that is left to find is a heaviest bin, which is a knapsack.

use super::case::{Case, Ending};
use super::class::{blue_weight, red_weight};
use super::{Argument, BUDGET, Effort, Scheme, Upper, knapsack};
use crate::model::{Class, Error, Progress, Result, Space};
use crate::number::Num;
use crate::packers::ExtremeTable;

/// The rounding that a weight in floats may have gathered.
const ROUNDING: f64 = 1e-9;

/// The large items are cut in two. Those above the cut leave no room for the red items of the case.
const ABOVE_CUT: usize = 0;
const BELOW_CUT: usize = 1;

struct Checker<'a> {
    table: &'a ExtremeTable,
    scheme: Scheme,
    /// Each class's weight as a blue item, and as a red one.
    blue: Vec<f64>,
    red: Vec<f64>,
    effort: Effort,
}

impl<'a> Checker<'a> {
    fn new(table: &'a ExtremeTable, space: &Space) -> Result<Self> {
        let mut classes = table.types.classes.clone();
        classes.insert(ABOVE_CUT, classes[0].clone());
        let floats = |weight: fn(&Class) -> Num| classes.iter().map(|class| weight(class).to_f64()).collect();
        Ok(Self {
            table,
            blue: floats(blue_weight),
            red: floats(red_weight),
            scheme: Scheme::new(Argument::Line, space, &classes)?,
            effort: Effort::new(20 * BUDGET, &Progress::default()),
        })
    }

    fn heaviest(&mut self, weights: &[f64]) -> f64 {
        knapsack::heaviest(&self.scheme, weights, &mut self.effort).ceiling
    }

    /// Cuts the large items at this size, and gives the mix (1 − y)·w + y·v for a red space.
    fn weights(&mut self, space: usize, cut: Num, y: f64) -> Vec<f64> {
        self.scheme.volumes[ABOVE_CUT] = cut.to_f64();
        self.scheme.classes[ABOVE_CUT].above = cut;
        let mut weights = Case::new(&self.scheme, space).weights_at(y);
        weights[BELOW_CUT] = 1.0 - y;
        weights
    }

    /// The most that a bin can weigh when this is the least red space that a waiting red bin needs.
    fn weigh_case(&mut self, space: usize) -> f64 {
        let multipliers = &self.table.multipliers[space];
        let (y, [y1, y2]) = (multipliers.mix.to_f64(), multipliers.marks.each_ref().map(Num::to_f64));
        let is_its_row =
            |class: &Class| class.red.as_ref().is_some_and(|red| red.needs == space) && &class.above * 3 >= Num::ONE;
        let Some(row) = self.scheme.classes.iter().position(is_its_row) else {
            let weights = self.weights(space, Num::ratio(2, 3), y);
            return self.heaviest(&weights);
        };
        let own = self.scheme.classes[row].clone();
        let (mut weights, gap) = (self.weights(space, Num::ONE - &own.up_to, y), &own.up_to - &own.above);

        // The bin to beat holds an item above the cut, one of the row, and sand in the gap between them.
        let (blue, red, sand) = (self.blue[row], self.red[row], (&gap * &self.scheme.sand_density).to_f64());
        let pair = 1.0 + blue + red + sand;
        if pair <= self.table.ratio.to_f64() || gap > self.scheme.sand_size {
            return self.heaviest(&weights);
        }
        // The marks limit how often the optimum can use that bin. Their multipliers move weight to other bins.
        let share = own.red.as_ref().map_or(0.0, |red| red.share.to_f64());
        let extra = y1 * (1.0 - share) / (1.0 + share);
        weights[row] += extra;
        for (index, class) in self.scheme.classes.iter().enumerate() {
            if class.red.as_ref().is_some_and(|red| red.needs <= own.leaves) {
                weights[index] += y2 * self.red[index];
            }
        }
        let [without_row, without_large] = [row, ABOVE_CUT].map(|class| {
            let mut weights = weights.clone();
            weights[class] = 0.0;
            self.heaviest(&weights)
        });
        let marked = 1.0 + blue + y * red + extra + sand;
        [pair - y1, pair - y2 / 2.0, marked, without_row, without_large].into_iter().fold(0.0, f64::max)
    }
}

/// The table's cited ratio, with the weight of each case of its certificate. It is an error if any is heavier.
pub fn certified(table: &ExtremeTable, space: &Space, by: &'static str, progress: &Progress) -> Result<Upper> {
    let mut checker = Checker::new(table, space)?;
    let (spaces, blue) = (checker.scheme.needs(), checker.blue.clone());
    let mut endings = vec![Ending { space: 0, mix: Num::ZERO, weight: checker.heaviest(&blue) }];
    for &space in &spaces {
        progress.set(endings.len(), spaces.len() + 1);
        endings.push(Ending { space, mix: table.multipliers[space].mix.clone(), weight: checker.weigh_case(space) });
    }
    let heaviest = endings.iter().map(|ending| ending.weight).fold(0.0, f64::max);
    if heaviest > table.ratio.to_f64() + ROUNDING {
        return Err(Error::new(format!("its certificate fails: a bin weighs {heaviest:.7}, above {}", table.ratio)));
    }
    let method = format!(
        "This ratio is cited from {by}. The certificate of their table is checked here: of its {} cases, the heaviest \
         weighs {heaviest:.7}.",
        endings.len()
    );
    Ok(Upper { method, endings, effort: checker.effort.spent(), ..Upper::cited(table.ratio.clone(), by) })
}
