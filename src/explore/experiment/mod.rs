//! How algorithms do on average: over seeded random inputs, or over the instances of a file.

mod published;
mod summary;

use std::rc::Rc;
use std::time::Duration;

use serde::{Deserialize, Serialize};

use super::yardstick::Yardstick;
use super::{Contender, TextTable, six_places};
use crate::bounds::SimpleBound;
use crate::catalog::{Arrivals, Setup};
use crate::model::{Capacity, Error, Items, Problem, Progress, Result};
use published::Published;
pub use summary::Summary;

const MAX_CONTENDERS: usize = 24;
const MAX_SIZES: usize = 30;
const MAX_TRIALS: usize = 10_000;
/// The most items that all the contenders together place.
const MAX_PLACED: u64 = 200_000_000;

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Instance {
    pub name: String,
    pub items: Rc<Items>,
    pub capacity: Capacity,
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Inputs {
    /// For each n in `sizes`, `trials` inputs from the setup's random sequence, with seeds that count up from its own.
    /// A setup with no random sequence gets `uniform`.
    Random {
        sizes: Vec<usize>,
        trials: usize,
    },
    Instances(Vec<Instance>),
}

#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Experiment {
    setup: Setup,
    inputs: Inputs,
    pub contenders: Vec<Contender>,
    /// By rising n, then by contender.
    pub summaries: Vec<Summary>,
    pub published: Option<Published>,
}

/// What came of one input.
struct Trial {
    n: usize,
    volume_bound: usize,
    /// Each contender's bins and ratio.
    results: Vec<(usize, f64)>,
}

fn check_count(what: &str, count: usize, most: usize) -> Result<()> {
    if (1..=most).contains(&count) {
        return Ok(());
    }
    Err(Error::new(format!("an experiment takes from 1 to {most} {what}, not {count}")))
}

impl Experiment {
    pub fn new(setup: &Setup, contenders: &[Contender], mut inputs: Inputs) -> Result<Self> {
        check_count("algorithms", contenders.len(), MAX_CONTENDERS)?;
        let mut setup = setup.clone();
        let mut published = None;
        match &mut inputs {
            Inputs::Random { sizes, trials } => {
                sizes.sort();
                sizes.dedup();
                check_count("values of n", sizes.len(), MAX_SIZES)?;
                check_count("trials", *trials, MAX_TRIALS)?;
                if setup.resolve()?.sequence.is_none_or(|entry| entry.adversary) {
                    setup.source = Arrivals::Sequence("uniform".into());
                }
                sizes.iter().try_for_each(|n| setup.clone().with_param("n", n).resolve().map(drop))?;
            }
            Inputs::Instances(instances) => {
                check_count("instances", instances.len(), MAX_TRIALS)?;
                setup.source = Arrivals::Items(Rc::default());
                published = Published::find(instances, contenders).filter(|_| setup.problem == Problem::Line);
            }
        }
        let experiment = Self { setup, inputs, contenders: contenders.to_vec(), summaries: Vec::new(), published };
        let placed = experiment.items() * contenders.len() as u64;
        if placed > MAX_PLACED {
            return Err(Error::new(format!("that packs {placed} items in all, and the limit is {MAX_PLACED}")));
        }
        let first = experiment.input(0)?;
        contenders.iter().try_for_each(|contender| contender.resolve(&first).map(drop))?;
        Ok(experiment)
    }

    fn input_count(&self) -> usize {
        match &self.inputs {
            Inputs::Random { sizes, trials } => sizes.len() * trials,
            Inputs::Instances(instances) => instances.len(),
        }
    }

    /// The items in all the inputs.
    fn items(&self) -> u64 {
        match &self.inputs {
            Inputs::Random { sizes, trials } => sizes.iter().map(|&n| n as u64 * *trials as u64).sum(),
            Inputs::Instances(instances) => instances.iter().map(|instance| instance.items.len() as u64).sum(),
        }
    }

    /// Random inputs take every n in turn, so that the whole chart appears early and then settles.
    fn input(&self, index: usize) -> Result<Setup> {
        Ok(match &self.inputs {
            Inputs::Random { sizes, .. } => {
                let setup = self.setup.clone().with_param("n", sizes[index % sizes.len()]);
                let resolved = setup.resolve()?;
                let param = resolved.params().into_iter().find(|param| param.name == "seed");
                let last = param.and_then(|param| param.ends(&resolved.space)).map_or(0, |([_, max], _)| max.floor());
                let seed = resolved.values.number("seed").floor() as u64 + (index / sizes.len()) as u64;
                setup.with_param("seed", seed % (last as u64 + 1))
            }
            Inputs::Instances(instances) => {
                let Instance { items, capacity, .. } = instances[index].clone();
                Setup { source: Arrivals::Items(items), capacity, ..self.setup.clone() }
            }
        })
    }

    /// The lists that it holds.
    pub fn lists(&mut self) -> Vec<&mut Rc<Items>> {
        match &mut self.inputs {
            Inputs::Instances(instances) => instances.iter_mut().map(|instance| &mut instance.items).collect(),
            Inputs::Random { .. } => Vec::new(),
        }
    }

    /// The optimum, if it is a contender, is searched for `search_time` on each input.
    pub fn run(&mut self, search_time: Duration, progress: &Progress, mut listener: impl FnMut(&Self)) -> Result<()> {
        let (mut done, total) = (0, self.items() as usize);
        for index in 0..self.input_count() {
            let trial = self.trial(index, search_time).map_err(|error| match &self.inputs {
                Inputs::Instances(instances) => error.at(format!("instance {}", Error::quote(&instances[index].name))),
                Inputs::Random { .. } => error,
            })?;
            self.record(&trial);
            done += trial.n;
            progress.set(done, total);
            listener(self);
        }
        Ok(())
    }

    fn trial(&self, index: usize, search_time: Duration) -> Result<Trial> {
        let (setup, quiet) = (self.input(index)?, Progress::default());
        let resolve = |contender: &Contender| contender.apply(&setup).resolve();
        let mut entrants = self.contenders.iter().map(resolve).collect::<Result<Vec<_>>>()?;
        entrants.iter_mut().for_each(|entrant| entrant.search_time = search_time);
        let mut yardstick = Yardstick::of(&entrants[0].space, entrants[0].feed(&quiet)?);
        let mut results = Vec::new();
        for (packing, ratio) in yardstick.race(&entrants, &quiet)? {
            results.push((packing.run.bin_count(), ratio.ok_or_else(|| Error::new("there are no items"))?));
        }
        let (items, space) = (&yardstick.feed.items, &entrants[0].space);
        Ok(Trial { n: items.len(), volume_bound: SimpleBound::of(space, items).by_volume(items.len()).max(1), results })
    }

    fn record(&mut self, &Trial { n, volume_bound, ref results }: &Trial) {
        for (contender, &(bins, ratio)) in results.iter().enumerate() {
            let found = self.summaries.binary_search_by_key(&(n, contender), |summary| (summary.n, summary.contender));
            let (Ok(place) | Err(place)) = found;
            if found.is_err() {
                self.summaries.insert(place, Summary::empty(contender, n));
            }
            self.summaries[place].add(bins, ratio, volume_bound);
        }
    }

    pub fn table(&self) -> TextTable {
        let header = ["algorithm", "n", "runs", "mean bins", "mean ratio", "standard deviation", "min", "max"];
        let row = |summary: &Summary| {
            let label = self.contenders[summary.contender].title();
            let counts = [label, summary.n.to_string(), summary.runs.to_string(), format!("{:.2}", summary.mean_bins)];
            let ratios = [summary.mean_ratio, summary.deviation(), summary.min, summary.max].map(six_places);
            counts.into_iter().chain(ratios).collect()
        };
        TextTable { header: header.map(String::from).into(), rows: self.summaries.iter().map(row).collect() }
    }

    /// What FunSearch's paper gives for the excess.
    pub fn published_excess(&self, summary: &Summary) -> Option<f64> {
        self.published.as_ref()?.excess[summary.contender]
    }

    /// The table, with the excess over the volume bound after the mean bins, and the published one if there is any.
    pub fn table_with_excess(&self) -> TextTable {
        let (mut table, columns) = (self.table(), 2 + usize::from(self.published.is_some()));
        let percent = |excess: f64| format!("{excess:.2}%");
        table.header.splice(4..4, ["volume bound", "excess", "published"].map(String::from).into_iter().take(columns));
        for (row, summary) in table.rows.iter_mut().zip(&self.summaries) {
            let published = self.published_excess(summary).map(percent).unwrap_or_default();
            let cells = [format!("{:.2}", summary.mean_volume_bound), percent(summary.excess()), published];
            row.splice(4..4, cells.into_iter().take(columns));
        }
        table
    }

    /// What those further columns mean.
    pub fn excess_in_words(&self) -> String {
        let source = self.published.as_ref().map(|published| {
            format!(
                " The published figures are those for {} in Table 1 of FunSearch's paper (Romera-Paredes and others).",
                published.name
            )
        });
        format!("The excess is that of the mean bins over the mean volume bound.{}", source.unwrap_or_default())
    }
}
