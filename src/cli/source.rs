//! Where the items come from: a file, standard input, the command line, or a sequence.

use std::path::{Path, PathBuf};
use std::rc::Rc;

use clap::Args;

use super::bar::with_bar;
use super::choice::Choice;
use super::files::read_bytes;
use crate::catalog::{Algorithm, Arrivals, Sequence, Setup, Snapshot};
use crate::input::{
    Choices, Content, Document, Instance, Preview, Reading, Role, drop_unused_params, examine, parse_items_with,
};
use crate::model::{Error, Problem, Result, Space};

#[derive(Args)]
#[group(skip)]
pub struct Input {
    /// A list, a table, a workbook, JSON, a benchmark file or a saved file; - is standard input
    #[arg(group = "source")]
    file: Option<PathBuf>,
    /// The items as text, such as "0.6, 0.35*7, 1/3+e" or "0.3x0.4"
    #[arg(short, long, group = "source", value_name = "TEXT", allow_hyphen_values = true)]
    items: Option<String>,
    /// An adversary or a random sequence
    #[arg(short, long, group = "source", value_name = "ID")]
    pub sequence: Option<String>,
    /// Which instance of the file, counting from 1 [default: the first]
    #[arg(long, value_name = "NAME|NUMBER")]
    #[arg(requires = "file", conflicts_with_all = ["items", "sequence"])]
    pub instance: Option<String>,
    /// The role of each column: size, width, height, depth, count, name, unit, or - to pass it over
    #[arg(long, value_name = "ROLE,...", allow_hyphen_values = true)]
    #[arg(requires = "file", conflicts_with_all = ["items", "sequence"])]
    columns: Option<String>,
    /// Which sheet of a workbook, counting from 1 [default: the first that holds a number]
    #[arg(long, value_name = "NAME|NUMBER")]
    #[arg(requires = "file", conflicts_with_all = ["items", "sequence"])]
    sheet: Option<String>,
    /// The unit of every size, and of the capacity, that is written without one, such as mm
    #[arg(long, conflicts_with = "sequence")]
    unit: Option<String>,
    /// The lines, rows or entries of the file to leave out
    #[arg(long, value_name = "NUMBER,...", value_delimiter = ',')]
    #[arg(requires = "file", conflicts_with_all = ["items", "sequence"])]
    skip: Vec<usize>,
}

/// A setup with its items, before the algorithm and the parameters are applied.
pub struct Loaded {
    pub setup: Setup,
    /// The step of a saved state.
    pub step: Option<usize>,
    /// If the items are an instance of a file.
    pub reading: Option<Reading>,
    /// What was understood, if there was a file.
    summary: Option<String>,
    notes: Vec<String>,
    /// Whether there was nothing to work out, as in a plain list.
    plain: bool,
}

/// The setup for one instance of a file.
pub fn setup_of(instance: &Instance, choice: &Choice) -> Result<Setup> {
    let problem = choice.problem.or(instance.problem).unwrap_or(Problem::Line);
    let given = choice.capacity()?;
    let capacity = instance.fit(problem, given.as_ref()).map_err(|error| {
        match given.is_none() && instance.needs_capacity(problem) {
            true => Error::new(format!("{} with --capacity", error.cause())).at(error.place()),
            false => error,
        }
    })?;
    let source = Arrivals::Items(Rc::clone(&instance.items));
    let mut setup = Setup { source, capacity, ..Setup::new(problem, Algorithm::default_id(problem)) };
    instance.lend_dimension(&mut setup);
    Ok(setup)
}

/// The reader turns a panic of calamine's into a refusal, so its report would only be noise.
fn silence_calamine() {
    let report = std::panic::take_hook();
    std::panic::set_hook(Box::new(move |panic| {
        if !panic.location().is_some_and(|place| place.file().contains("calamine")) {
            report(panic);
        }
    }));
}

/// Adds the option that is likely to settle a refusal.
fn with_suggestion(error: Error, preview: &Preview) -> Error {
    let Some(fault) = preview.fault.as_ref().filter(|fault| fault.message == error.to_string()) else { return error };
    let advice = match &fault.suggestion[..] {
        [] if preview.sheets.len() > 1 => {
            format!("this is sheet {} of {}, so try --sheet", preview.sheet + 1, preview.sheets.len())
        }
        [] => return error,
        roles => format!("or try --columns {}", Role::print_list(roles)),
    };
    let advised = Error::new(format!("{}; {advice}", error.cause()));
    if error.place().is_empty() { advised } else { advised.at(error.place()) }
}

impl Input {
    /// Like [`Self::load`], where the items are optional.
    pub fn load_any(&self, choice: &Choice) -> Result<Loaded> {
        match (&self.file, &self.items, &self.sequence) {
            (None, None, None) => choice.blank().map(Loaded::of),
            _ => self.load(choice),
        }
    }

    pub fn load(&self, choice: &Choice) -> Result<Loaded> {
        let mut setup = choice.blank()?;
        setup.source = match (&self.file, &self.items, &self.sequence) {
            (Some(path), ..) => {
                let name = if path == Path::new("-") { "standard input".into() } else { path.display().to_string() };
                return self.load_file(path, choice).map_err(|error| error.at(name));
            }
            (_, Some(text), _) => {
                let space = Space::new(setup.problem, 1, setup.capacity.clone());
                let items = parse_items_with(text, &space, &self.choices(choice)?);
                Arrivals::Items(Rc::new(items.map_err(|error| error.at("--items"))?))
            }
            (.., Some(id)) => Arrivals::Sequence(id.clone()),
            _ => {
                return Err(Error::new("there are no items; give a FILE, - for standard input, --items or --sequence"));
            }
        };
        Ok(Loaded::of(setup))
    }

    fn choices(&self, choice: &Choice) -> Result<Choices> {
        let columns =
            self.columns.as_deref().map(Role::parse_list).transpose().map_err(|error| error.at("--columns"))?;
        Ok(Choices {
            columns: columns.unwrap_or_default(),
            sheet: self.sheet.clone(),
            capacity: choice.capacity.clone(),
            unit: self.unit.clone(),
            skip: self.skip.clone(),
        })
    }

    fn load_file(&self, path: &Path, choice: &Choice) -> Result<Loaded> {
        let (bytes, problem) = (read_bytes(path)?, choice.problem.unwrap_or(Problem::Line));
        let choices = self.choices(choice)?;
        silence_calamine();
        let (preview, document) =
            with_bar("Reading", |progress| examine(Content::Bytes(&bytes), problem, &choices, progress));
        let reading = match document.map_err(|error| with_suggestion(error, &preview))? {
            Document::Instances(reading) => reading,
            Document::Lesson(_) => return Err(Error::new("this is a lesson; open it in the page")),
            Document::Answers(_) => return Err(Error::new("these are a student's answers; give them to packlab mark")),
            Document::Setup(Snapshot { mut setup, step, .. }) => {
                setup.problem = choice.problem.unwrap_or(setup.problem);
                setup.capacity = choice.capacity()?.unwrap_or(setup.capacity);
                return Ok(Loaded { step, summary: Some("a saved state".into()), ..Loaded::of(setup) });
            }
        };
        let instance = self.instance.as_ref().map_or(Ok(&reading.instances[0]), |wanted| reading.find(wanted))?;
        let setup = setup_of(instance, choice).map_err(|error| with_suggestion(error, &preview))?;
        let notes = Vec::from_iter(reading.remarkable.then(|| format!("read as {}", reading.summary)));
        let which = if reading.instances.len() > 1 { format!("; instance {}", instance.name) } else { String::new() };
        Ok(Loaded {
            setup,
            summary: Some(format!("{}{which}", reading.summary)),
            reading: Some(reading),
            notes,
            step: None,
            plain: preview.plain,
        })
    }
}

impl Loaded {
    fn of(setup: Setup) -> Self {
        Self { setup, step: None, reading: None, summary: None, notes: Vec::new(), plain: true }
    }

    /// A line that says where the items came from, after a line end; or nothing.
    pub fn input_line(&self) -> String {
        let sequence = match &self.setup.source {
            Arrivals::Sequence(id) => Sequence::find(self.setup.problem, id).ok().map(|entry| entry.name),
            Arrivals::Items(_) => None,
        };
        self.summary.as_deref().or(sequence).map_or(String::new(), |input| format!("\nInput: {input}"))
    }

    /// The setup with an algorithm and the parameters. Those of a saved state stay only where they still apply.
    pub fn choose(&self, algorithm: Option<&str>, choice: &Choice) -> Result<Setup> {
        let mut setup = self.setup.clone();
        setup.algorithm = algorithm.map_or(setup.algorithm, String::from);
        if !setup.params.is_empty() {
            drop_unused_params(&mut setup)?;
        }
        choice.set_params(&mut setup)?;
        Ok(setup)
    }

    /// What a person should know about the file. `as_text` says whether the result already has the summary, and
    /// `by_default` whether the first instance was taken without being asked for.
    pub fn notes(&self, as_text: bool, by_default: bool) -> Vec<String> {
        let mut notes = self.notes.clone();
        match (&self.reading, &self.summary) {
            (Some(reading), _) if by_default && reading.instances.len() > 1 => notes.push(format!(
                "the file has more instances ({}); this is the first, {}; choose another with --instance",
                reading.summary, reading.instances[0].name
            )),
            (_, Some(summary)) if notes.is_empty() && !as_text && !self.plain => {
                notes.push(format!("read as {summary}"));
            }
            _ => {}
        }
        notes
    }
}
