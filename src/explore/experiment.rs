//! How algorithms do on average: over seeded random inputs, or over the instances of a file.

use std::cell::RefCell;
use std::rc::Rc;

use super::{Contender, Table, Yardstick, six_places};
use crate::catalog::{Algorithm, OPTIMUM, Setup, Source};
use crate::model::Progress;
use crate::model::{Capacity, Error, Items, Result};

const MAX_CONTENDERS: usize = 12;
const MAX_SIZES: usize = 30;
const MAX_TRIALS: usize = 10_000;
/// The most items that all the contenders together place.
const MAX_PLACED: u64 = 200_000_000;

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Instance {
    pub name: String,
    pub items: Rc<Items>,
    pub capacity: Capacity,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Inputs {
    /// For each n in `sizes`, `trials` inputs from the setup's random sequence, with seeds that count up from its own.
    /// A setup with no random sequence gets `uniform`.
    Random {
        sizes: Vec<usize>,
        trials: usize,
    },
    Instances(Vec<Instance>),
}

/// One contender on the inputs of one size. A ratio is bins over the floor under the optimum.
#[derive(Clone, Debug, PartialEq)]
pub struct Summary {
    /// An index into [`Experiment::contenders`].
    pub contender: usize,
    pub n: usize,
    pub runs: usize,
    pub mean_bins: f64,
    pub mean_ratio: f64,
    pub min: f64,
    pub max: f64,
    /// The sum of the ratios' squared distances from their mean.
    squares: f64,
}

impl Summary {
    /// Welford's update.
    fn add(&mut self, bins: usize, ratio: f64) {
        self.runs += 1;
        self.mean_bins += (bins as f64 - self.mean_bins) / self.runs as f64;
        let distance = ratio - self.mean_ratio;
        self.mean_ratio += distance / self.runs as f64;
        self.squares += distance * (ratio - self.mean_ratio);
        (self.min, self.max) = (self.min.min(ratio), self.max.max(ratio));
    }

    /// The sample standard deviation of the ratio; 0 for a single run.
    pub fn deviation(&self) -> f64 {
        (self.squares / (self.runs.max(2) - 1) as f64).sqrt()
    }
}

#[derive(Clone, Debug)]
pub struct Experiment {
    setup: Setup,
    inputs: Inputs,
    pub contenders: Vec<Contender>,
    /// By rising n, then by contender.
    pub summaries: Vec<Summary>,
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
        // The optimum exists only for an adversary's items, which an experiment replaces.
        if setup.algorithm == OPTIMUM {
            setup.algorithm = Algorithm::default_id(setup.problem).into();
        }
        match &mut inputs {
            Inputs::Random { sizes, trials } => {
                sizes.sort();
                sizes.dedup();
                check_count("values of n", sizes.len(), MAX_SIZES)?;
                check_count("trials", *trials, MAX_TRIALS)?;
                if setup.resolve()?.sequence.is_none_or(|entry| entry.adversary) {
                    setup.source = Source::Sequence("uniform".into());
                }
                sizes.iter().try_for_each(|n| setup.clone().with_param("n", n).resolve().map(drop))?;
            }
            Inputs::Instances(instances) => check_count("instances", instances.len(), MAX_TRIALS)?,
        }
        let experiment = Self { setup, inputs, contenders: contenders.to_vec(), summaries: Vec::new() };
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
                Setup { source: Source::Items(items), capacity, ..self.setup.clone() }
            }
        })
    }

    pub fn run(cell: &RefCell<Self>, progress: &Progress) -> Result<()> {
        let plan = cell.borrow().clone();
        let (mut done, total) = (0, plan.items() as usize);
        for index in 0..plan.input_count() {
            let (n, results) = plan.trial(index).map_err(|error| match &plan.inputs {
                Inputs::Instances(instances) => error.at(format!("instance {}", Error::quote(&instances[index].name))),
                Inputs::Random { .. } => error,
            })?;
            cell.borrow_mut().record(n, &results);
            done += n;
            progress.set(done, total);
        }
        Ok(())
    }

    /// An input's number of items, and each contender's bins and ratio on it.
    fn trial(&self, index: usize) -> Result<(usize, Vec<(usize, f64)>)> {
        let (setup, quiet) = (self.input(index)?, Progress::default());
        let first = self.contenders[0].apply(&setup).resolve()?;
        let yardstick = Yardstick::of(&first.space, first.feed(&quiet)?);
        let mut results = Vec::new();
        for contender in &self.contenders {
            let run = contender.apply(&setup).resolve()?.pack(&yardstick.feed, &quiet)?.run;
            results.push((run.bin_count(), yardstick.ratio(&run).ok_or_else(|| Error::new("there are no items"))?));
        }
        Ok((yardstick.feed.items.len(), results))
    }

    fn record(&mut self, n: usize, results: &[(usize, f64)]) {
        for (contender, &(bins, ratio)) in results.iter().enumerate() {
            let found = self.summaries.binary_search_by_key(&(n, contender), |summary| (summary.n, summary.contender));
            let (Ok(place) | Err(place)) = found;
            if found.is_err() {
                let (min, max) = (ratio, ratio);
                let empty = Summary { contender, n, runs: 0, mean_bins: 0.0, mean_ratio: 0.0, min, max, squares: 0.0 };
                self.summaries.insert(place, empty);
            }
            self.summaries[place].add(bins, ratio);
        }
    }

    pub fn table(&self) -> Table {
        let header = ["algorithm", "n", "runs", "mean bins", "mean ratio", "standard deviation", "min", "max"];
        let row = |summary: &Summary| {
            let label = self.contenders[summary.contender].label();
            let counts = [label, summary.n.to_string(), summary.runs.to_string(), format!("{:.2}", summary.mean_bins)];
            let ratios = [summary.mean_ratio, summary.deviation(), summary.min, summary.max].map(six_places);
            counts.into_iter().chain(ratios).collect()
        };
        Table { header: header.map(String::from).into(), rows: self.summaries.iter().map(row).collect() }
    }
}
