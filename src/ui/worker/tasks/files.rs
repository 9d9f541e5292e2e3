//! Tasks that read a file or write one.

use std::rc::Rc;

use gloo::file::Blob;
use serde::{Deserialize, Serialize};

use super::list_of;
use crate::bounds::SimpleBound;
use crate::catalog::{Packed, Setup, Snapshot};
use crate::input::{Choices, Content, Document, Preview, Sheet, decode, examine, is_workbook, read_sheet, save};
use crate::model::{Items, Problem, Result};
use crate::optimum::Optimum;
use crate::report::{Export, run_for_spreadsheets};
use crate::ui::worker::wire::{Plan, from_bytes, to_bytes};
use crate::ui::worker::{Context, Module, Portable, Task};

impl Portable for () {}

/// Reads the attached file.
#[derive(Clone, Serialize, Deserialize)]
pub struct ReadFile {
    pub problem: Problem,
    pub choices: Choices,
    /// Whether the file is a sheet from [`OpenWorkbook`].
    pub is_sheet: bool,
}

#[derive(Serialize, Deserialize)]
pub enum Outcome {
    /// Without a document, the preview says what is wrong.
    Read(Box<Preview>, Option<Document>),
    /// The file must go to [`OpenWorkbook`] first.
    Workbook,
}

impl Portable for ReadFile {}

impl Portable for Outcome {
    fn lists(&mut self) -> Vec<&mut Rc<Items>> {
        match self {
            Self::Read(_, Some(Document::Setup(snapshot))) => list_of(&mut snapshot.setup),
            Self::Read(_, Some(Document::Instances(reading))) => {
                reading.instances.iter_mut().map(|instance| &mut instance.items).collect()
            }
            Self::Read(..) | Self::Workbook => Vec::new(),
        }
    }
}

impl Task for ReadFile {
    const NAME: &'static str = "read a file";
    type Output = Outcome;
    type Update = ();

    fn run(self, context: &mut Context<()>) -> Result<Outcome> {
        let bytes = context.read_file()?;
        let sheet: Option<Sheet> = match self.is_sheet {
            true => Some(from_bytes(&bytes)?),
            false if is_workbook(&bytes) => return Ok(Outcome::Workbook),
            false => None,
        };
        let content = sheet.as_ref().map_or(Content::Bytes(&bytes), Content::Sheet);
        let (preview, document) = examine(content, self.problem, &self.choices, &context.progress);
        Ok(Outcome::Read(Box::new(preview), document.ok()))
    }
}

/// Takes the sheet with this name or number out of the attached workbook, and attaches it for [`ReadFile`].
#[derive(Serialize, Deserialize)]
pub struct OpenWorkbook(pub Option<String>);

impl Portable for OpenWorkbook {}

impl Task for OpenWorkbook {
    const NAME: &'static str = "open a workbook";
    const MODULE: Module = Module::Sheets;
    type Output = ();
    type Update = ();

    fn run(self, context: &mut Context<()>) -> Result<()> {
        let sheet = read_sheet(&context.read_file()?, self.0.as_deref())?;
        context.attach(Blob::new(&to_bytes(&sheet)[..]));
        Ok(())
    }
}

/// The text of the attached file, in whatever encoding it is.
#[derive(Serialize, Deserialize)]
pub struct ReadText;

impl Portable for ReadText {}
impl Portable for String {}

impl Task for ReadText {
    const NAME: &'static str = "read text";
    type Output = String;
    type Update = ();

    fn run(self, context: &mut Context<()>) -> Result<String> {
        Ok(decode(&context.read_file()?)?.text)
    }
}

/// Writes a saved file, and attaches it.
#[derive(Serialize, Deserialize)]
pub struct Save {
    pub snapshot: Snapshot,
}

impl Portable for Save {
    fn lists(&mut self) -> Vec<&mut Rc<Items>> {
        list_of(&mut self.snapshot.setup)
    }
}

impl Task for Save {
    const NAME: &'static str = "save";
    type Output = ();
    type Update = ();

    fn run(self, context: &mut Context<()>) -> Result<()> {
        let text = save(&self.snapshot, &context.progress);
        context.attach(Blob::new(text.as_bytes()));
        Ok(())
    }
}

#[derive(Clone, Copy, PartialEq, Eq, Serialize, Deserialize)]
pub enum RunFormat {
    Json,
    Csv,
}

/// Packs a setup again, and attaches its run at a step as a blob.
#[derive(Serialize, Deserialize)]
pub struct ExportRun {
    pub setup: Setup,
    pub step: usize,
    pub format: RunFormat,
    /// The packing on show, if a search found it. Another search might end elsewhere.
    pub found: Option<Optimum>,
}

impl Portable for ExportRun {
    fn lists(&mut self) -> Vec<&mut Rc<Items>> {
        list_of(&mut self.setup)
    }

    fn plan(&mut self) -> Option<&mut Plan> {
        self.found.as_mut().map(|found| &mut found.plan)
    }
}

impl Task for ExportRun {
    const NAME: &'static str = "export";
    type Output = ();
    type Update = ();

    fn run(self, context: &mut Context<()>) -> Result<()> {
        let (resolved, step, progress) = (self.setup.resolve()?, self.step, &context.progress);
        let feed = resolved.feed(progress)?;
        let Packed { packing, low } = match self.found {
            Some(found) => {
                Packed { low: Some(found.low), packing: resolved.found_plan(&feed, Rc::new(found)).finish(progress)? }
            }
            None => resolved.pack_to(&feed, step, progress)?,
        };
        let text = match self.format {
            RunFormat::Csv => run_for_spreadsheets(&packing, step, progress),
            RunFormat::Json => {
                let lower_bound = SimpleBound::of(&resolved.space, &feed.items).at(step);
                Export { packing: &packing, feed: &feed, step, lower_bound, low }.json(progress)
            }
        };
        context.attach(Blob::new(text.as_bytes()));
        Ok(())
    }
}
