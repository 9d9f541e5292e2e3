//! Rectangles: an item weighs at most g(width) × f(height), so a bin weighs at most the heaviest bin of the line under g
//! times that under f.

use serde::{Deserialize, Serialize};

use super::case::Ending;
use super::class::{blue_weight, red_weight};
use super::{Argument, Effort, Found, Heaviest, Scale, Scheme, Upper, knapsack};
use crate::model::{Capacity, Class, Problem, Progress, Result, Space};
use crate::number::Num;

/// λ runs in so many steps up to 1.
const STEPS: i64 = 100;

/// The search over endings and λ may take this many times the usual budget.
const COSTLINESS: u64 = 5;

/// The weighting argument that fits a packer of rectangles.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Factors {
    /// Harmonic fills columns, and Harmonic with sub-columns places them.
    Columns,
    /// Cells are halved along both axes.
    Grid,
    /// The red/blue engine places columns, and rows in bins of their own unless the items turn.
    RedAndBlue { turns: bool },
}

/// How the bound of a red/blue product comes about.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct ProductWitness {
    /// For each ending i of the columns and j of the rows, the bound on a bin. With one ending it is the bound alone.
    pub bounds: Vec<Vec<f64>>,
    /// The pair that gives the bound, and its λ.
    pub worst: [usize; 2],
    pub lambda: Num,
    /// The weight of a unit of small width under g, and of small height under f.
    pub sand_densities: [Num; 2],
}

/// A packer's classes of one side, as those of a line.
#[derive(Clone)]
pub struct Product {
    pub factors: Factors,
    pub line: Scheme,
}

/// The best split of one pair of endings into a product.
#[derive(Clone, Copy)]
struct Split {
    bound: f64,
    step: i64,
}

/// g for a width that weighs H as a height and W as a width: the least that makes g × f cover the average of both ways.
/// Each height is given as its W/2f and its H/2f.
fn least_factor([harmonic, width]: [f64; 2], heights: &[[f64; 2]]) -> f64 {
    let mut most = 0.0;
    for [as_width, as_height] in heights {
        let needed = harmonic * as_width + width * as_height;
        if needed > most {
            most = needed;
        }
    }
    most
}

impl Product {
    pub fn new(factors: Factors, classes: &[Class]) -> Result<Self> {
        Ok(Self { factors, line: Scheme::new(Argument::Line, &Space::new(Problem::Line, 1, Capacity::UNIT), classes)? })
    }

    /// Sizes up to 1/m are small.
    pub fn small_parts(&self) -> i64 {
        self.line.sand_size.recip().floor()
    }

    /// H: a side weighs its share of a full column, with 0 for sand.
    pub fn harmonic(&self) -> Vec<Num> {
        let share = |class: &Class| class.per_bin.map_or(Num::ZERO, |fit| Num::ratio(1, fit as i64));
        self.line.classes.iter().map(share).collect()
    }

    /// The ways in which the engine can end. For the least red space v is the lighter weighting; the others take the mean.
    pub fn endings(&self) -> Vec<Ending> {
        let mixes = [Num::ZERO, Num::ONE].into_iter().chain(std::iter::repeat(Num::ratio(1, 2)));
        [0].into_iter()
            .chain(self.line.needs())
            .zip(mixes)
            .map(|(space, mix)| Ending { space, mix, weight: 0.0 })
            .collect()
    }

    /// The bins that their items may not pay for, by kind. Their sum is the additive constant.
    pub fn spare_bins(&self) -> Vec<(&'static str, usize)> {
        let (m, classes) = (self.small_parts(), &self.line.classes);
        // A side's weight if it is both blue and red, summed over all types.
        let widths: Num = classes.iter().map(|class| blue_weight(class) + red_weight(class)).sum();
        let (columns, types) = ((&widths * m).ceil(), classes.len() as i64 - 1);
        // The thin widths are 1/i for i from m to 2m − 1, halved again and again. They sum to at most 2.
        let parts = match self.factors {
            Factors::Grid => vec![("one open bin for each class", (2 * m - 1).pow(2))],
            Factors::Columns => vec![
                ("a part-filled bin for each type of width", types + m),
                ("a part-filled column of each kind", columns + 2 * m),
            ],
            Factors::RedAndBlue { turns } => {
                let ways = if turns { 1 } else { 2 };
                let sand = Num::ratio(1, m - 1);
                let classes = (widths + &sand) * (self.harmonic().into_iter().sum::<Num>() + &sand);
                vec![
                    ("a part-filled bin for each type and colour", ways * (2 * types + m)),
                    ("a part-filled column of each kind", ways * (columns + 2 * m)),
                    ("the odd item of each class", classes.ceil()),
                ]
            }
        };
        parts.into_iter().map(|(kind, count)| (kind, count as usize)).collect()
    }

    /// The line with sand of another density.
    fn line_with(&self, sand_density: &Num) -> Scheme {
        Scheme { sand_density: sand_density.clone(), ..self.line.clone() }
    }

    /// For each ending i of the columns and j of the rows, the best λ with f made from i.
    fn splits(&self, widths: &[Vec<Num>], effort: &mut Effort, progress: &Progress) -> Vec<Vec<Split>> {
        let floats = |weights: &Vec<Num>| weights.iter().map(Num::to_f64).collect::<Vec<f64>>();
        let (harmonic, widths): (_, Vec<_>) = (floats(&self.harmonic()), widths.iter().map(floats).collect());
        let mut splits = vec![vec![Split { bound: f64::INFINITY, step: STEPS }; widths.len()]; widths.len()];
        for (i, own) in widths.iter().enumerate() {
            progress.set(i, widths.len());
            for step in 1..=STEPS {
                let lambda = step as f64 / STEPS as f64;
                let f: Vec<f64> = harmonic.iter().zip(own).map(|(h, w)| lambda * h + (1.0 - lambda) * w).collect();
                let height =
                    |y: usize| if f[y] > 0.0 { [own[y], harmonic[y]].map(|it| it / f[y] / 2.0) } else { [0.5; 2] };
                let heights: Vec<[f64; 2]> = (0..f.len()).map(height).collect();
                // Sand's density under g is this many times the line's, so g is scaled down by as much.
                let excess = least_factor([1.0; 2], &heights);
                let tall = knapsack::heaviest(&self.line, &f, effort).ceiling * excess;
                for (j, other) in widths.iter().enumerate() {
                    let g = harmonic.iter().zip(other).map(|(&h, &w)| least_factor([h, w], &heights) / excess);
                    let bound = tall * knapsack::heaviest(&self.line, &g.collect::<Vec<_>>(), effort).ceiling;
                    effort.spend(f.len() * f.len() / 8);
                    if bound < splits[i][j].bound {
                        splits[i][j] = Split { bound, step };
                    }
                }
            }
        }
        splits
    }

    /// g and f exactly, for the worst pair of endings.
    fn worst_factors(&self, turns: bool, effort: &mut Effort, progress: &Progress) -> ([Vec<Num>; 2], ProductWitness) {
        let widths: Vec<Vec<Num>> = self.endings().iter().map(|ending| self.line.weights_of(ending)).collect();
        let (splits, count) = (self.splits(&widths, effort, progress), widths.len());
        // Swapping the axes shows that either split bounds the pair.
        let better = |i: usize, j: usize| if splits[i][j].bound <= splits[j][i].bound { [i, j] } else { [j, i] };
        let bound = |[i, j]: [usize; 2]| splits[i][j].bound;
        let pairs = (0..count * count).map(|index| better(index / count, index % count));
        let worst @ [i, j] =
            pairs.filter(|[i, j]| !turns || i == j).max_by(|&a, &b| bound(a).total_cmp(&bound(b))).unwrap_or_default();

        let (lambda, harmonic) = (Num::ratio(splits[i][j].step, STEPS), self.harmonic());
        let f: Vec<Num> = harmonic.iter().zip(&widths[i]).map(|(h, w)| (w + &lambda * (h - w)).reduced()).collect();
        let factor = |h: &Num, w: &Num| {
            let typed = (0..f.len() - 1).map(|y| (h * &widths[i][y] + w * &harmonic[y]) / &f[y]);
            (typed.fold(h + w, Num::max) / 2).reduced()
        };
        let g = harmonic.iter().zip(&widths[j]).map(|(h, w)| factor(h, w)).collect();
        let density = &self.line.sand_density;
        let bounds = (0..count).map(|i| (0..count).map(|j| bound(better(i, j))).collect()).collect();
        let sand_densities = [factor(density, density), density.clone()];
        ([g, f], ProductWitness { bounds, worst, lambda, sand_densities })
    }

    fn method(&self) -> String {
        let split = match self.factors {
            Factors::RedAndBlue { .. } => {
                "Half of each class goes each way, so an item weighs the mean of its weights in a column and in a row. For \
                 each way that the run can end, a number λ, tried in steps of 0.01, splits that into g(width) × f(height)."
            }
            _ => "An item weighs g(width) × f(height), the share of a bin that it costs the packer.",
        };
        format!(
            "{split} No bin weighs more than the heaviest bin of the line under g times that under f. Each is found exactly, as a knapsack."
        )
    }

    pub fn bound(&self, budget: u64, progress: &Progress) -> Upper {
        let (mut effort, m) = (Effort::new(COSTLINESS * budget, &Progress::default()), self.small_parts());
        // A closed bin of sub-columns has under one of its i columns unused, and an item fills over i/(i + 1) of its own.
        let halved = Num::ratio(m + 1, m - 1);
        let plain = |sand_densities| {
            ([self.harmonic(), self.harmonic()], ProductWitness { sand_densities, ..Default::default() })
        };
        let (weights, witness) = match self.factors {
            Factors::Columns => plain([halved, self.line.sand_density.clone()]),
            Factors::Grid => plain([halved.clone(), halved]),
            Factors::RedAndBlue { turns } => self.worst_factors(turns, &mut effort, progress),
        };
        let spent = effort.spent();
        let [mut wide, tall] =
            [(0, "g", "The weight of a width."), (1, "f", "The weight of a height.")].map(|(axis, name, about)| {
                let (line, scale) =
                    (self.line_with(&witness.sand_densities[axis]), Scale::new(name, about, weights[axis].clone()));
                let found: Found = knapsack::heaviest(&line, &scale.weights, &mut Effort::new(budget, progress));
                Upper::of(&line, &[(scale, found)], self.method())
            });
        for (row, other) in wide.classes.iter_mut().zip(tall.classes) {
            row.weights.extend(other.weights);
            row.densities.extend(other.densities);
        }
        let value = wide.value * tall.value;
        let is_cut_short = spent > COSTLINESS * budget || wide.caveat.is_some() || tall.caveat.is_some();
        // A search that is cut short may have found the worst pair's bound too high, but never another's too low.
        let floor = witness.bounds.get(witness.worst[0]).map_or(0.0, |row| row[witness.worst[1]]);
        let factor = |heaviest| Heaviest { decides: false, ..heaviest };
        let value = if is_cut_short { value.max(floor) } else { value };
        Upper {
            value,
            by_conditions: value,
            exact: wide.exact.zip(tall.exact).map(|(wide, tall)| (wide * tall).reduced()).filter(|_| !is_cut_short),
            caveat: is_cut_short
                .then(|| "The search was cut short. The bound is true, but the best bound may be lower.".into()),
            weightings: wide.weightings.into_iter().chain(tall.weightings).map(factor).collect(),
            product: Some(witness),
            effort: spent,
            ..wide
        }
    }
}
