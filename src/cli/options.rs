//! Groups of options that several subcommands take.
//!
//! The structs have no doc comments, since clap would show those in the help.

use std::time::Duration;

use clap::{ArgGroup, Args};

use super::choice::{Choice, parse_seconds};
use super::own::OwnPackers;
use super::source::Input;
use crate::catalog::{Arrivals, OPTIMUM, SEARCH_TIME, Sequence, Setup};
use crate::figure::beamer::Wrapping;
use crate::model::Result;

// What `pack` and `compare` share.
#[derive(Args)]
#[group(skip)]
pub struct RunOptions {
    #[command(flatten)]
    pub own: OwnPackers,
    #[command(flatten)]
    pub choice: Choice,
    #[command(flatten)]
    pub input: Input,
    /// With the algorithm opt, search each list for at most about this long [default: 10]
    #[arg(long, value_name = "S", value_parser = parse_seconds, allow_hyphen_values = true)]
    seconds: Option<Duration>,
}

impl RunOptions {
    pub fn search_time(&self) -> Duration {
        self.seconds.unwrap_or(SEARCH_TIME)
    }
}

// The algorithm or the adversary of `bound` and `prove`. Each of those gives the two options their help.
#[derive(Args)]
#[group(skip)]
#[command(group(ArgGroup::new("subject").required(true)))]
pub struct Subject {
    #[arg(short, long, group = "subject", value_name = "ID")]
    algorithm: Option<String>,
    #[arg(short, long, group = "subject", value_name = "ID")]
    sequence: Option<String>,
    #[command(flatten)]
    choice: Choice,
}

impl Subject {
    pub fn setup(&self) -> Result<Setup> {
        let mut setup = self.choice.blank()?;
        if let Some(id) = &self.sequence {
            // A sequence with no optimum keeps an algorithm, so that the refusal is about its bound.
            if Sequence::find(setup.problem, id)?.has_lower_bound() {
                setup.algorithm = OPTIMUM.into();
            }
            setup.source = Arrivals::Sequence(id.clone());
        }
        setup.algorithm = self.algorithm.clone().unwrap_or(setup.algorithm);
        self.choice.set_params(&mut setup)?;
        Ok(setup)
    }
}

#[derive(Args)]
#[group(skip)]
pub struct SlideOptions {
    /// Of Beamer slides, write only the frames, for \input in a document of your own
    #[arg(long)]
    frames_only: bool,
}

impl SlideOptions {
    pub fn wrapping(&self) -> Wrapping {
        if self.frames_only { Wrapping::Frames } else { Wrapping::Document }
    }
}
