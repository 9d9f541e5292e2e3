//! The arguments that most subcommands share: the problem, the parameters and the capacity.

use std::path::Path;
use std::time::Duration;

use clap::Args;
use clap::builder::{PossibleValuesParser, TypedValueParser};
use serde_json::{Map, Value as Json, json};

use super::source::read_text;
use crate::catalog::{Algorithm, Arrivals, Kind, OPTIMUM, Resolved, SEARCH_TIME, Sequence, Setup, algorithms_for};
use crate::figure::beamer::Wrapping;
use crate::input::parse_capacity;
use crate::model::{Capacity, Error, Problem, Result, Value};

#[derive(Args)]
pub struct Choice {
    /// What is packed [default: line, or what the file says]
    #[arg(short, long, value_parser = PossibleValuesParser::new(Problem::ALL.map(Problem::id)).try_map(|id| Problem::from_id(&id)))]
    pub problem: Option<Problem>,
    /// Set a parameter, such as delta=0.37 or table=FILE; `packlab list` names them all
    #[arg(long = "param", value_name = "NAME=VALUE")]
    params: Vec<String>,
    /// The bin's size in the items' units, such as 150, 100x80 or 8ft [default: 1, or what the file says]
    #[arg(short, long, allow_hyphen_values = true)]
    pub capacity: Option<String>,
}

impl Choice {
    pub fn capacity(&self) -> Result<Option<Capacity>> {
        self.capacity.as_deref().map(parse_capacity).transpose()
    }

    /// The default algorithm with no items and no parameters, in the chosen bin.
    pub fn blank(&self) -> Result<Setup> {
        let problem = self.problem.unwrap_or(Problem::Line);
        let capacity = self.capacity()?.unwrap_or(Capacity::UNIT);
        Ok(Setup { capacity, ..Setup::new(problem, Algorithm::default_id(problem)) })
    }

    /// The setup for a bound: that of an algorithm, or else that of a sequence.
    pub fn subject(&self, algorithm: Option<&str>, sequence: Option<&str>) -> Result<Setup> {
        let mut setup = self.blank()?;
        if let Some(id) = sequence {
            // A sequence with no optimum keeps an algorithm, so that the refusal is about its bound.
            if Sequence::find(setup.problem, id)?.has_lower_bound() {
                setup.algorithm = OPTIMUM.into();
            }
            setup.source = Arrivals::Sequence(id.into());
        }
        setup.algorithm = algorithm.map_or(setup.algorithm, String::from);
        self.set_params(&mut setup)?;
        Ok(setup)
    }

    pub fn set_params(&self, setup: &mut Setup) -> Result<()> {
        self.params.iter().try_for_each(|pair| set_param(setup, pair))
    }
}

#[derive(Args)]
#[group(skip)]
pub struct Slides {
    /// Of Beamer slides, write only the frames, for \input in a document of your own
    #[arg(long)]
    frames_only: bool,
}

impl Slides {
    pub fn wrapping(&self) -> Wrapping {
        if self.frames_only { Wrapping::Frames } else { Wrapping::Document }
    }
}

#[derive(Args)]
pub struct Patience {
    /// With the algorithm opt, search each list for at most about this long [default: 10]
    #[arg(long, value_name = "S", value_parser = parse_seconds, allow_hyphen_values = true)]
    seconds: Option<Duration>,
}

impl Patience {
    pub fn search_time(&self) -> Duration {
        self.seconds.unwrap_or(SEARCH_TIME)
    }
}

pub fn parse_seconds(text: &str) -> std::result::Result<Duration, &'static str> {
    const MOST: f64 = 1e6;
    let seconds = text.parse::<f64>().ok().filter(|seconds| (0.0..=MOST).contains(seconds));
    seconds.map(Duration::from_secs_f64).ok_or("it must be a number of seconds from 0 to 1000000")
}

/// Applies `NAME=VALUE`. A table that is neither built in nor JSON is the name of a file.
pub fn set_param(setup: &mut Setup, pair: &str) -> Result<()> {
    let Some((name, value)) = pair.split_once('=').map(|(name, value)| (name.trim(), value.trim())) else {
        return Err(Error::new(format!("{} is not NAME=VALUE, as in m=12", Error::quote(pair))).at("--param"));
    };
    let param = algorithms_for(setup.problem).flat_map(|entry| entry.params).find(|param| param.name == name);
    let value = match param.map(|param| param.kind) {
        Some(Kind::Table(names)) if !names.contains(&value) && !value.starts_with('{') => {
            load_table(value, names).map_err(|error| error.at(format!("parameter {name}")))?
        }
        _ => value.into(),
    };
    setup.params.insert(name.into(), value);
    Ok(())
}

fn load_table(path: &str, built_in: &[&str]) -> Result<String> {
    if path != "-" && !Path::new(path).exists() {
        return Err(Error::new(format!("{} is no file, and not one of {}", Error::quote(path), built_in.join(", "))));
    }
    read_text(Path::new(path)).map_err(|error| error.at(path))
}

/// A heading leaves out a value of more letters than this.
const LONG_VALUE: usize = 60;

/// A parameter's value in a line of text.
fn shown(value: &Value) -> String {
    match value {
        Value::Text(text) if text.starts_with('{') => "(given)".into(),
        Value::Text(text) if text.len() > LONG_VALUE => "(given)".into(),
        _ => value.to_string(),
    }
}

/// Such as "squares, capacity 150, m = 5, delta = 0.37", without the parameters in `except`.
pub fn settings(resolved: &Resolved, except: &[&str]) -> String {
    let space = &resolved.space;
    let capacity = (!space.capacity.is_unit()).then(|| format!("capacity {}", space.capacity));
    let values = resolved.stated_values().into_iter().filter(|(name, _)| !except.contains(name));
    let values = values.map(|(name, value)| format!("{name} = {}", shown(value)));
    [space.problem.id().to_owned()].into_iter().chain(capacity).chain(values).collect::<Vec<_>>().join(", ")
}

/// The parameters' exact values.
pub fn params_json(resolved: &Resolved) -> Json {
    resolved
        .stated_values()
        .into_iter()
        .map(|(name, value)| (name.to_string(), json!(value.to_string())))
        .collect::<Map<_, _>>()
        .into()
}
