//! Figures that the core can work out for a setup, by name.

use std::fmt;
use std::str::FromStr;
use std::time::Duration;

use crate::bounds::{Omit, overview};
use crate::catalog::{Resolved, Snapshot};
use crate::exercise::Figure;
use crate::model::{Class, Error, Problem, Progress, Region, Result};
use crate::number::Num;
use crate::optimum;

/// How long the optimum is searched for, to check a claim or an answer.
const SEARCH_TIME: Duration = Duration::from_secs(3);

const NAMES: [&str; 19] = [
    "bins", "optimum", "ratio", "step", "items", "size", "spot", "batch", "class", "edge", "fit", "red", "share",
    "param", "weight", "heaviest", "upper", "lower", "cited",
];

/// As text, a name; then `:` and a class, a parameter or a weighting; then `@` and a step other than the link's.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Fact {
    name: &'static str,
    subject: String,
    step: Option<usize>,
}

impl FromStr for Fact {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self> {
        let unknown =
            || Error::new(format!("there is no fact {}; the facts are {}", Error::quote(text), NAMES.join(", ")));
        let (rest, step) = match text.split_once('@') {
            Some((rest, step)) => (rest, Some(step.parse().map_err(|_| unknown())?)),
            None => (text, None),
        };
        let (name, subject) = rest.split_once(':').unwrap_or((rest, ""));
        Ok(Self {
            name: NAMES.into_iter().find(|known| *known == name).ok_or_else(unknown)?,
            subject: subject.into(),
            step,
        })
    }
}

impl fmt::Display for Fact {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}{}{}", self.name, if self.subject.is_empty() { "" } else { ":" }, self.subject)
    }
}

impl Fact {
    /// One figure; or for `size`, `class`, `edge` and `cited`, all that there are.
    pub fn of(&self, state: &Snapshot) -> Result<Vec<Figure>> {
        let (resolved, quiet) = (state.setup.resolve()?, Progress::default());
        let figures = match self.name {
            "param" => resolved
                .values
                .get(&self.subject)
                .map(|value| value.to_string())
                .map(|text| vec![text.parse().map_or(Figure::Name(text), Figure::Exact)]),
            "cited" => {
                let problem =
                    if self.subject.is_empty() { state.setup.problem } else { Problem::from_id(&self.subject)? };
                let figures = overview::known(problem).iter().map(|known| known.figure);
                let figures = figures.chain(overview::special(problem).iter().map(|special| special.figure));
                Some(figures.map(|figure| Figure::Exact(Num::literal(figure))).collect())
            }
            "lower" => {
                let omit: Omit = state.view.get("omit").map_or("", String::as_str).parse()?;
                Some(vec![Figure::Float(resolved.lower_bound(&omit, &quiet)?.value)])
            }
            "upper" | "heaviest" | "weight" => self.of_bound(&resolved)?.map(|value| vec![Figure::Float(value)]),
            "class" | "edge" | "fit" | "red" | "share" => self.of_classes(&resolved, resolved.packer()?.classes()),
            _ => self.of_run(&resolved, self.step.or(state.step))?,
        };
        figures.ok_or_else(|| Error::new(format!("{self} has no value in this state")))
    }

    fn of_bound(&self, resolved: &Resolved) -> Result<Option<f64>> {
        let upper = resolved.upper_bound(&Progress::default())?;
        Ok(match self.name {
            "upper" => Some(upper.value),
            "heaviest" => upper.weightings.iter().find(|bin| bin.name == self.subject).map(|bin| bin.weight),
            _ => {
                upper.classes.iter().find(|row| row.class.name == self.subject).and_then(|row| *row.weights.first()?)
            }
        })
    }

    fn of_classes(&self, resolved: &Resolved, classes: &[Class]) -> Option<Vec<Figure>> {
        let class = classes.iter().find(|class| class.name == self.subject);
        let ends =
            |class: &Class| [&class.above, &class.up_to].map(|end| Figure::Exact(resolved.space.in_units(end, 0)));
        Some(match self.name {
            "class" => classes.iter().map(|class| Figure::Name(class.name.clone())).collect(),
            "edge" => ends(class?).to_vec(),
            "fit" => vec![Figure::count(class?.per_bin? as usize)],
            "red" => vec![Figure::count(class?.red.as_ref()?.fit as usize)],
            _ => vec![Figure::Exact(class?.red.as_ref()?.share.clone())],
        })
    }

    fn of_run(&self, resolved: &Resolved, step: Option<usize>) -> Result<Option<Vec<Figure>>> {
        let quiet = Progress::default();
        let feed = resolved.feed(&quiet)?;
        let step = step.unwrap_or(usize::MAX).min(feed.items.len());
        let run = resolved.pack_to(&feed, step, &quiet)?.packing.run;
        let figure = match self.name {
            "size" => {
                return Ok(Some(
                    feed.items
                        .iter()
                        .flat_map(|item| [Some(item.size), item.height])
                        .flatten()
                        .map(Figure::Exact)
                        .collect(),
                ));
            }
            "items" => Some(Figure::count(feed.items.len())),
            "step" => Some(Figure::count(step)),
            "batch" => Some(Figure::count(feed.batches.len())),
            "bins" => Some(Figure::count(run.bins_at(step))),
            "spot" => step.checked_sub(1).and_then(|item| run.placed(item).spot).map(|(_, spot)| match spot {
                Region::Cuboid(cuboid) => Figure::Exact(resolved.space.in_units(&cuboid.size[0], 0)),
                Region::Triangle(triangle) => Figure::Float(triangle.side() * resolved.space.capacity.width.to_f64()),
            }),
            _ => {
                let optimum = match feed.batches.iter().find(|batch| batch.end == step) {
                    Some(stop) => Some(stop.optimum),
                    None => {
                        let found = optimum::find(&resolved.space, &feed.items.first(step), SEARCH_TIME, &quiet);
                        found.is_proved().then_some(found.high)
                    }
                };
                let optimum =
                    optimum.ok_or_else(|| Error::new("the optimum of these items could not be settled; try fewer"))?;
                match self.name {
                    "optimum" => Some(Figure::count(optimum)),
                    _ => (optimum > 0).then(|| Figure::Exact(Num::ratio(run.bins_at(step) as i64, optimum as i64))),
                }
            }
        };
        Ok(figure.map(|figure| vec![figure]))
    }
}
