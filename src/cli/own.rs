//! The options that name a packer of one's own.

use std::path::PathBuf;
use std::time::Duration;

use clap::Args;

use super::choice::parse_seconds;
use super::files::read_text;
use super::program::Program;
use crate::catalog::{PROGRAM, SCRIPT};
use crate::explore::Contender;
use crate::model::Result;
use crate::packers::own::{add_program, script};

#[derive(Args)]
#[group(skip)]
pub struct OwnPackers {
    /// A packer of your own: a Rhai script that defines fn place(size, bins)
    #[arg(long = "script", value_name = "FILE")]
    scripts: Vec<PathBuf>,
    /// A packer of your own in any language: a command that reads items and answers with bins, a line each
    #[arg(long = "program", value_name = "COMMAND")]
    programs: Vec<String>,
    /// How long a program may take over each answer
    #[arg(long, value_name = "S", value_parser = parse_seconds, default_value = "10", requires = "programs")]
    answer_seconds: Duration,
}

impl OwnPackers {
    /// Each of them, under the name of its file or its command.
    pub fn contenders(&self) -> Result<Vec<Contender>> {
        let contender = |id: &str, value: String, name: String| Contender {
            params: [(id.into(), value)].into(),
            name: Some(name),
            ..Contender::new(id)
        };
        let scripts = self.scripts.iter().map(|path| {
            let checked = |source: String| script::compile(&source).map(|_| source);
            let source = read_text(path).and_then(checked).map_err(|error| error.at(path.display()))?;
            Ok(contender(SCRIPT.id, source, path.display().to_string()))
        });
        let programs = self.programs.iter().map(|command| {
            let number = add_program(Box::new(Program::new(command, self.answer_seconds)));
            Ok(contender(PROGRAM.id, number.to_string(), command.clone()))
        });
        scripts.chain(programs).collect()
    }
}
