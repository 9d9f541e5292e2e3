//! `packlab compare`.

use std::rc::Rc;

use clap::Args;
use serde_json::{Value as Json, json};

use super::bar::with_bar;
use super::choice::set_param;
use super::options::RunOptions;
use super::settings::settings;
use super::source::{Loaded, setup_of};
use super::table::paragraph;
use super::{Output, TableFormat};
use crate::catalog::{Algorithm, Arrivals, Setup};
use crate::explore::{Comparison, Contender, Experiment, Inputs, Instance, Summary};
use crate::input::{Reading, resolve_strictly};
use crate::model::{Error, Result};
use crate::number::counted;

const USUAL_SIZES: [usize; 3] = [10, 100, 1_000];
const USUAL_TRIALS: usize = 20;

#[derive(Args)]
pub struct Compare {
    /// An algorithm, perhaps at a setting of its own, such as best-fit or harmonic:m=6; give it once for each
    #[arg(short, long = "algorithm", required_unless_present_any = ["scripts", "programs"], value_name = "ID[:NAME=VALUE,...]")]
    algorithms: Vec<String>,
    #[command(flatten)]
    options: RunOptions,
    /// Experiment on random inputs of these numbers of items [default: the parameter n, or 10,100,1000]
    #[arg(long, value_name = "N,...", value_delimiter = ',', conflicts_with_all = ["file", "items"])]
    sizes: Vec<usize>,
    /// Experiment on this many random inputs of each size, with seeds that count up [default: 20]
    #[arg(long, value_name = "N", conflicts_with_all = ["file", "items"])]
    trials: Option<usize>,
    /// In an experiment, show the excess over the volume bound [default: if a packer used in practice takes part]
    #[arg(long)]
    excess: bool,
    /// The form of the result
    #[arg(short, long, value_enum, default_value = "text")]
    format: TableFormat,
}

/// Such as "line, capacity 150", with the sequence's parameters but not the algorithm's.
fn shared_settings(setup: &Setup, except: &[&str]) -> Result<String> {
    let resolved = setup.resolve()?;
    let own = resolved.algorithm.into_iter().flat_map(|entry| entry.params).map(|param| param.name);
    Ok(settings(&resolved, &own.chain(except.iter().copied()).collect::<Vec<_>>()))
}

fn difference_text(comparison: &Comparison) -> String {
    let Some(item) = comparison.first_difference else { return "They put every item in the same place.".into() };
    let reasons = comparison.contenders.iter().zip(&comparison.packings);
    let reasons = reasons
        .map(|(contender, packing)| paragraph(&format!("{}: {}", contender.title(), packing.explain(item).text)));
    let size = comparison.feed.items.get(item).brief();
    format!("They first differ on item {}, which is {size}.\n{}", item + 1, reasons.collect::<String>().trim_end())
}

fn summary_json(experiment: &Experiment, summary: &Summary, shows_excess: bool) -> Json {
    // A running mean drifts in its last digits, but the total is whole.
    let exact = |mean: f64| (mean * summary.runs as f64).round() / summary.runs as f64;
    let contender = &experiment.contenders[summary.contender];
    let mut result = json!({
        "algorithm": contender.label(), "n": summary.n, "runs": summary.runs, "mean_bins": exact(summary.mean_bins),
        "mean_ratio": summary.mean_ratio, "deviation": summary.deviation(), "min": summary.min, "max": summary.max,
    });
    if contender.is_offline() {
        result["offline"] = true.into();
    }
    if shows_excess {
        result["mean_volume_bound"] = exact(summary.mean_volume_bound).into();
        result["excess_percent"] = summary.excess().into();
        if let Some(published) = experiment.published_excess(summary) {
            result["published_excess_percent"] = published.into();
        }
    }
    result
}

impl Compare {
    /// The setup that all share, and the contenders. An algorithm's `--param` goes to each contender that has it.
    fn contenders(&self, loaded: &Loaded) -> Result<(Setup, Vec<Contender>)> {
        // A plain list of ids may have commas too.
        let listed = |text: &String| if text.contains(':') { text.clone() } else { text.replace(',', ";") };
        let mut contenders = Contender::parse_list(&self.algorithms.iter().map(listed).collect::<Vec<_>>().join(";"))?;
        let own = self.options.own.contenders()?;
        let first =
            contenders.first().or(own.first()).ok_or_else(|| Error::new("it names no algorithm").at("--algorithm"))?;
        let mut setup = loaded.choose(Some(&first.algorithm), &self.options.choice)?;
        let given = setup.params.clone();
        for contender in &mut contenders {
            let mut own = Setup::new(setup.problem, &contender.algorithm);
            for param in Algorithm::find(setup.problem, &contender.algorithm).into_iter().flat_map(|entry| entry.params)
            {
                own.params.extend(given.get(param.name).map(|value| (param.name.into(), value.clone())));
                setup.params.remove(param.name);
            }
            contender.params.iter().try_for_each(|(name, value)| set_param(&mut own, &format!("{name}={value}")))?;
            contender.params = own.params;
        }
        Ok((setup, [contenders, own].concat()))
    }

    fn on_the_same_items(&self, setup: &Setup, contenders: &[Contender], input: &str) -> Result<Output> {
        let comparison =
            with_bar("Packing", |progress| Comparison::of(setup, contenders, self.options.search_time(), progress))?;
        let reacts = comparison.feed.opponent.is_some();
        let result = |(index, contender): (usize, &Contender)| {
            let bins = comparison.packings[index].run.bin_count();
            let mut result = json!({"algorithm": contender.label(), "bins": bins, "ratio": comparison.ratios[index]});
            if contender.is_offline() {
                result["offline"] = true.into();
            }
            if reacts {
                result["items"] = comparison.packings[index].run.len().into();
            }
            result
        };
        let (count, results) =
            (comparison.feed.items.len(), contenders.iter().enumerate().map(result).collect::<Json>());
        let mut json = json!({"items": count, "first_difference": comparison.first_difference, "results": results});
        let (batches, mut closing) = (&comparison.feed.batches, difference_text(&comparison));
        let proved = batches.iter().all(|batch| batch.proved);
        if !batches.is_empty() {
            json["proved"] = proved.into();
        }
        if !proved {
            closing.insert_str(
                0,
                "At some stops the ratio is to the adversary's own packing; the optimum may be lower.\n",
            );
        }
        let same = if reacts { "adversary, which watches each packer".into() } else { counted(count, "item") };
        let heading = format!("The same {same}: {}{input}", shared_settings(setup, &[])?);
        Ok(Output::table(self.format, &comparison.table(), [heading, closing], json))
    }

    fn experiment(&self, setup: &Setup, contenders: &[Contender], inputs: Inputs, heading: String) -> Result<Output> {
        let mut experiment = Experiment::new(setup, contenders, inputs)?;
        with_bar("Packing", |progress| experiment.run(self.options.search_time(), progress, |_| {}))?;
        let is_practical = |contender: &Contender| {
            Algorithm::find(setup.problem, &contender.algorithm).is_ok_and(|entry| entry.is_practical())
        };
        let shows_excess = self.excess || contenders.iter().any(is_practical);
        let result = |summary: &Summary| summary_json(&experiment, summary, shows_excess);
        let json = json!({"results": experiment.summaries.iter().map(result).collect::<Json>()});
        let closing = "A ratio is the bins over a lower bound on the optimum.";
        let (table, closing) = match shows_excess {
            true => (experiment.table_with_excess(), paragraph(&format!("{closing} {}", experiment.excess_in_words()))),
            false => (experiment.table(), closing.into()),
        };
        Ok(Output::table(self.format, &table, [heading, closing.trim_end().into()], json))
    }

    fn on_random_inputs(&self, setup: &Setup, contenders: &[Contender]) -> Result<Output> {
        let resolved = setup.resolve()?;
        let sequence = resolved.sequence.filter(|entry| !entry.adversary);
        let sequence =
            sequence.ok_or_else(|| Error::new("--sizes and --trials need a random sequence, not an adversary"))?;
        let sizes = match (&self.sizes[..], setup.params.contains_key("n")) {
            ([], true) => vec![resolved.values.whole("n")],
            ([], false) => USUAL_SIZES.into(),
            (sizes, _) => sizes.into(),
        };
        let trials = self.trials.unwrap_or(USUAL_TRIALS);
        let heading = format!(
            "{}, {} of each size: {}",
            sequence.name,
            counted(trials, "input"),
            shared_settings(setup, &["n"])?
        );
        self.experiment(setup, contenders, Inputs::Random { sizes, trials }, heading)
    }

    fn on_every_instance(&self, setup: &Setup, contenders: &[Contender], reading: &Reading) -> Result<Output> {
        let instances = reading.instances.iter().map(|instance| {
            let capacity = setup_of(instance, &self.options.choice)?.capacity;
            Ok(Instance { name: instance.name.clone(), items: Rc::clone(&instance.items), capacity })
        });
        let inputs = Inputs::Instances(instances.collect::<Result<_>>()?);
        self.experiment(
            setup,
            contenders,
            inputs,
            format!("Every instance: {}\nInput: {}", setup.problem.id(), reading.summary),
        )
    }

    pub fn run(&self) -> Result<Output> {
        let RunOptions { choice, input, .. } = &self.options;
        let random = self.trials.is_some() || !self.sizes.is_empty();
        let mut loaded = if random { input.load_any(choice) } else { input.load(choice) }?;
        if random && input.sequence.is_none() {
            loaded.setup.source = Arrivals::Sequence("uniform".into());
        }
        let (setup, contenders) = self.contenders(&loaded)?;
        resolve_strictly(&setup)?;
        let output = match loaded.reading.as_ref().filter(|reading| reading.instances.len() > 1) {
            _ if random => self.on_random_inputs(&setup, &contenders),
            Some(reading) if input.instance.is_none() => self.on_every_instance(&setup, &contenders, reading),
            _ => self.on_the_same_items(&setup, &contenders, &loaded.input_line()),
        }?;
        Ok(Output { notes: loaded.notes(self.format == TableFormat::Text, false), ..output })
    }
}
