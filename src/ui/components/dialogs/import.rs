//! Opening a file or pasted text. A plain list goes straight in. Anything else is shown first, for a person to check.

use std::cell::Cell;
use std::rc::Rc;

use web_sys::{Blob, File};
use yew::prelude::*;

use super::preview::{Examined, PreviewDialog};
use crate::input::{Choices, Document, check_length};
use crate::model::{Capacity, Error, Problem, Progress, Result};
use crate::state::Action;
use crate::ui::components::widgets::{nothing, working};
use crate::ui::context::use_dispatch;
use crate::ui::hooks::{Same, Status, use_job};
use crate::ui::worker::run_with;
use crate::ui::worker::tasks::{OpenWorkbook, Outcome, ReadFile};

/// Something to open. Its bytes stay with the browser until a worker reads them.
#[derive(Clone, PartialEq)]
pub struct Upload {
    /// Tells it from an earlier upload of the same file.
    pub serial: u32,
    name: String,
    blob: Blob,
}

impl Upload {
    fn new(name: String, blob: Blob) -> Self {
        thread_local! {
            static LAST_SERIAL: Cell<u32> = const { Cell::new(0) };
        }
        LAST_SERIAL.set(LAST_SERIAL.get() + 1);
        Self { serial: LAST_SERIAL.get(), name, blob }
    }

    pub fn of_file(file: File) -> Self {
        Self::new(file.name(), file.into())
    }

    pub fn of_text(text: &str) -> Self {
        Self::new("pasted text".into(), gloo::file::Blob::new(text).into())
    }
}

async fn examine(file: &Blob, problem: Problem, choices: Choices, progress: &Progress) -> Result<Examined> {
    check_length(file.size() as u64)?;
    let read = ReadFile { problem, choices, is_sheet: false };
    let mut outcome = run_with(read.clone(), file.into(), progress, drop).await?.0;
    if matches!(outcome, Outcome::Workbook) {
        let ((), sheet) = run_with(OpenWorkbook(read.choices.sheet.clone()), file.into(), progress, drop).await?;
        outcome = run_with(ReadFile { is_sheet: true, ..read }, sheet, progress, drop).await?.0;
    }
    match outcome {
        Outcome::Read(preview, document) => Ok(Examined { preview: *preview, document }),
        Outcome::Workbook => Err(Error::new("the workbook could not be opened")),
    }
}

#[derive(Properties, PartialEq)]
pub struct Props {
    pub upload: Upload,
    pub problem: Problem,
    /// The capacity for a file that states none, if the person has set one.
    pub capacity: Option<Capacity>,
    pub close: Callback<()>,
}

#[function_component]
pub fn Import(props: &Props) -> Html {
    let (dispatch, choices, last_shown) = (use_dispatch(), use_state(Choices::default), use_mut_ref(|| None));
    let (file, problem, capacity) = (props.upload.blob.clone(), props.problem, props.capacity.clone());
    let job = use_job(Choices::clone(&choices), |choices, reporter| async move {
        let mut examined = examine(&file, problem, choices.clone(), &reporter.progress).await?;
        let has_none = examined.preview.capacity.is_none() && matches!(examined.document, Some(Document::Instances(_)));
        if let Some(capacity) = capacity.filter(|_| has_none) {
            let with_capacity = Choices { capacity: Some(capacity.to_string()), ..choices };
            examined = examine(&file, problem, with_capacity, &reporter.progress).await?;
        }
        Ok(Rc::new(examined))
    });

    let (name, close) = (props.upload.name.clone(), props.close.clone());
    let conclude = Callback::from(move |document: Result<Document>| {
        close.emit(());
        dispatch.send(Action::Opened(name.clone(), document));
    });
    // Once the preview is up it stays up, whatever the next reading brings.
    if let Some(examined) = job.success().filter(|examined| examined.needs_a_look() || last_shown.borrow().is_some()) {
        last_shown.replace(Some(Same::of(examined)));
    }
    let shown: Option<Same<Examined>> = last_shown.borrow().clone();
    let unseen_result = job.result().filter(|_| shown.is_none()).map(Same::of);
    let (done, close) = (conclude.clone(), props.close.clone());
    use_effect_with(
        (unseen_result, matches!(job.status, Status::Cancelled { .. }) && shown.is_none()),
        move |(result, cancelled)| match result.as_deref() {
            Some(Ok(examined)) => examined.document.iter().for_each(|document| done.emit(Ok(document.clone()))),
            Some(Err(error)) => done.emit(Err(Error::clone(error))),
            None if *cancelled => close.emit(()),
            None => {}
        },
    );

    let bar = working(&format!("Reading {}", props.upload.name), &job.status);
    let Some(examined) = shown else { return html! { <>{ bar }{ nothing() }</> } };
    let failure = job.result().and_then(|result| result.as_ref().as_ref().err()).cloned();
    let set_choices = choices.setter();
    html! {
        <PreviewDialog name={props.upload.name.clone()} {examined} {problem} {failure} {bar} is_current={job.status == Status::Done}
            choices={Choices::clone(&choices)} choose={move |choices| set_choices.set(choices)}
            accept={conclude.reform(Ok)} close={props.close.clone()} />
    }
}
