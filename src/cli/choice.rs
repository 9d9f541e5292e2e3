//! The arguments that most subcommands share: the problem, the parameters and the capacity.

use std::path::Path;
use std::time::Duration;

use clap::Args;
use clap::builder::{PossibleValuesParser, TypedValueParser};

use super::files::read_text;
use crate::catalog::{Algorithm, Kind, Setup, algorithms_for};
use crate::input::parse_capacity;
use crate::model::{Capacity, Error, Problem, Result};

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

    pub fn set_params(&self, setup: &mut Setup) -> Result<()> {
        self.params.iter().try_for_each(|pair| set_param(setup, pair))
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
    // Several algorithms have a `table`, each with its own built-in ones, so the chosen algorithm is asked first.
    let chosen = algorithms_for(setup.problem).filter(|entry| entry.id == setup.algorithm);
    let mut params = chosen.chain(algorithms_for(setup.problem)).flat_map(|entry| entry.params);
    let param = params.find(|param| param.name == name);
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
