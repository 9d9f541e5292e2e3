//! Every task that a worker can run.

mod bounds;
mod files;
mod lessons;
mod scripts;
mod searches;

use std::rc::Rc;

pub use bounds::{BinToCopy, LowerBound, LowerEvidence, Ratios, UpperBound, UpperEvidence};
pub use files::{ExportRun, OpenWorkbook, Outcome, ReadFile, ReadText, RunFormat, Save};
pub use lessons::{CheckLesson, LessonSlides, MarkClass};
pub use scripts::{FindWorstCase, RunScript};
pub use searches::{FindOptimum, RunExperiment, RunSearch, RunSweep};

use crate::catalog::{Arrivals, Setup};
use crate::model::Items;

/// The list that a setup holds, if it has one.
fn list_of(setup: &mut Setup) -> Vec<&mut Rc<Items>> {
    match &mut setup.source {
        Arrivals::Items(items) => vec![items],
        Arrivals::Sequence(_) => Vec::new(),
    }
}
