//! The `packlab` command.

mod bar;
mod bound;
mod choice;
mod compare;
mod files;
mod film;
mod lessons;
mod list;
mod options;
mod own;
mod pack;
mod program;
mod prove;
mod raster;
mod settings;
mod source;
mod sweep;
mod table;

use std::io::{ErrorKind, Write};
use std::process::ExitCode;

use clap::{Parser, Subcommand, ValueEnum};

use crate::explore::TextTable;
use crate::model::Result;

/// The exit status for bad input or arguments, as clap has it too.
const BAD_INPUT: u8 = 2;

/// See, teach and explore online bin packing.
#[derive(Parser)]
#[command(name = "packlab", version, max_term_width = 120, after_help = EXAMPLES)]
struct Arguments {
    #[command(subcommand)]
    command: Command,
}

const EXAMPLES: &str = "Examples:
  packlab pack --algorithm best-fit --items '0.6, 0.35*3, 1/3+e'
  packlab pack --problem squares --algorithm harmonic --sequence halving
  packlab pack --script mine.rhai --sequence sylvester --format gif --steps 1..8 > mine.gif
  packlab bound --problem squares --algorithm modified-harmonic --param delta=0.37
  packlab prove --algorithm harmonic --param m=7 --format latex
  packlab sweep --problem squares --algorithm modified-harmonic --vary delta=0.35..0.45:11
  packlab compare --algorithm best-fit --algorithm harmonic --sizes 100,1000 --trials 20";

#[derive(Subcommand)]
enum Command {
    /// List the problems, algorithms, sequences and parameters
    List(list::List),
    /// Pack items with one algorithm
    #[command(after_help = list::ids())]
    Pack(pack::Pack),
    /// Compute an algorithm's upper bound or an adversary's lower bound
    #[command(after_help = list::ids())]
    Bound(bound::Bound),
    /// Print the proof of a bound, claim by claim, with its facts checked exactly
    #[command(after_help = list::ids())]
    Prove(prove::Prove),
    /// Vary one or two parameters and tabulate the bounds, or search for the best setting
    #[command(after_help = list::ids())]
    Sweep(sweep::Arguments),
    /// Compare algorithms on the same items, over random inputs, or over the instances of a file
    #[command(after_help = list::ids())]
    Compare(compare::Compare),
    /// Mark the answers that a class has handed in to a homework
    Mark(lessons::Mark),
    /// Write a lesson as Beamer frames
    Slides(lessons::Slides),
}

#[derive(Clone, Copy, PartialEq, Eq, ValueEnum)]
enum TextOrJson {
    Text,
    Json,
}

#[derive(Clone, Copy, PartialEq, Eq, ValueEnum)]
enum TableFormat {
    Text,
    Csv,
    Json,
}

/// What a subcommand has to say.
struct Output {
    /// For standard output.
    result: Vec<u8>,
    /// For standard error.
    notes: Vec<String>,
}

impl Output {
    fn of(result: impl Into<Vec<u8>>) -> Self {
        Self { result: result.into(), notes: Vec::new() }
    }

    fn json(value: &serde_json::Value) -> Self {
        Self::of(format!("{value:#}\n"))
    }

    /// A table; as text, between a heading and a closing line.
    fn table(format: TableFormat, table: &TextTable, [heading, closing]: [String; 2], json: serde_json::Value) -> Self {
        match format {
            TableFormat::Text if closing.is_empty() => Self::of(format!("{heading}\n\n{}", table.text())),
            TableFormat::Text => Self::of(format!("{heading}\n\n{}\n{closing}\n", table.text())),
            TableFormat::Csv => Self::of(table.csv()),
            TableFormat::Json => Self::json(&json),
        }
    }
}

impl Command {
    fn run(&self) -> Result<Output> {
        match self {
            Self::List(list) => Ok(list.run()),
            Self::Pack(pack) => pack.run(),
            Self::Bound(bound) => bound.run(),
            Self::Prove(prove) => prove.run(),
            Self::Sweep(sweep) => sweep.run(),
            Self::Compare(compare) => compare.run(),
            Self::Mark(mark) => mark.run(),
            Self::Slides(slides) => slides.run(),
        }
    }
}

/// Unlike `eprintln!`, this does not panic when nobody listens.
fn tell(kind: &str, message: &dyn std::fmt::Display) {
    let _ = writeln!(std::io::stderr(), "{kind}: {message}");
}

/// Runs the command.
pub fn main() -> ExitCode {
    let output = match Arguments::parse().command.run() {
        Ok(output) => output,
        Err(error) => {
            tell("error", &error);
            return ExitCode::from(BAD_INPUT);
        }
    };
    let mut stdout = std::io::stdout();
    match stdout.write_all(&output.result).and_then(|()| stdout.flush()) {
        Ok(()) => output.notes.iter().for_each(|note| tell("note", note)),
        Err(error) if error.kind() == ErrorKind::BrokenPipe => {}
        Err(error) => {
            tell("error", &format!("the result could not be written: {error}"));
            return ExitCode::FAILURE;
        }
    }
    ExitCode::SUCCESS
}
