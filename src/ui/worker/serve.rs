//! The worker's side: it runs each task that comes, and reports as it goes.

use std::cell::Cell;
use std::marker::PhantomData;

use gloo::events::EventListener;
use js_sys::{Array, Uint8Array};
use serde::Serialize;
use wasm_bindgen::{JsCast, JsValue};
use web_sys::{Blob, DedicatedWorkerGlobalScope, FileReaderSync, MessageEvent};

use super::wire::{Parcel, encode};
use super::{Task, tasks};
use crate::input::check_length;
use crate::model::{Error, Progress, Result};
use crate::ui::browser::now;

const REPORT_EVERY_MS: f64 = 100.0;

fn scope() -> DedicatedWorkerGlobalScope {
    js_sys::global().unchecked_into()
}

fn post(kind: &str, content: &JsValue, attachment: &JsValue) {
    let _ = scope().post_message(&Array::of3(&kind.into(), content, attachment));
}

fn post_result(result: Parcel, attachment: &JsValue) {
    let buffers = result.buffers();
    let _ =
        scope().post_message_with_transfer(&Array::of3(&"done".into(), &result.into_message(), attachment), &buffers);
}

/// Lets a report through only every so often.
struct Throttle(Cell<f64>);

impl Throttle {
    fn new() -> Self {
        Self(Cell::new(now()))
    }

    fn is_due(&self) -> bool {
        let is_due = now() >= self.0.get() + REPORT_EVERY_MS;
        if is_due {
            self.0.set(now());
        }
        is_due
    }
}

/// What a task can do beside working out its result. `U` is the type of its updates.
pub struct Context<U> {
    pub progress: Progress,
    file: JsValue,
    attachment: JsValue,
    throttle: Throttle,
    update: PhantomData<U>,
}

impl<U: Serialize> Context<U> {
    /// The bytes of the file that came with the task. One that is too large is refused before it is read.
    pub fn read_file(&self) -> Result<Vec<u8>> {
        let unreadable = || Error::new("the browser could not read it; is it a folder, or has it moved?");
        let blob: &Blob = self.file.dyn_ref().ok_or_else(unreadable)?;
        check_length(blob.size() as u64)?;
        let buffer = FileReaderSync::new().and_then(|reader| reader.read_as_array_buffer(blob));
        Ok(Uint8Array::new(&buffer.map_err(|_| unreadable())?.into()).to_vec())
    }

    /// Sends this back beside the result.
    pub fn attach(&mut self, attachment: impl Into<JsValue>) {
        self.attachment = attachment.into();
    }

    /// Shows the results so far, if it is time to.
    pub fn update(&self, so_far: impl FnOnce() -> U) {
        if self.throttle.is_due() {
            post("update", &encode(&so_far()), &JsValue::NULL);
        }
    }
}

/// Runs the task in a message if it is a `T`, and says whether it was.
fn answer<T: Task>(message: &Array) -> bool {
    if message.get(0) != T::NAME {
        return false;
    }
    let throttle = Throttle::new();
    let progress = Progress::to(move |share| {
        if throttle.is_due() {
            post("progress", &share.into(), &JsValue::NULL);
        }
    });
    let mut context = Context {
        progress,
        file: message.get(2),
        attachment: JsValue::NULL,
        throttle: Throttle::new(),
        update: PhantomData,
    };
    match Parcel::from_message(&message.get(1)).unpack::<T>().and_then(|task| task.run(&mut context)) {
        Ok(output) => post_result(Parcel::pack(output), &context.attachment),
        Err(error) => post("refused", &encode(&(error.place(), error.cause())), &JsValue::NULL),
    }
    true
}

fn listen(answers: &'static [fn(&Array) -> bool]) {
    std::panic::set_hook(Box::new(|panic| post("failed", &panic.to_string().into(), &JsValue::NULL)));
    let on_message = move |event: &web_sys::Event| {
        let message: Array = event.unchecked_ref::<MessageEvent>().data().unchecked_into();
        assert!(answers.iter().any(|answer| answer(&message)), "this worker has no such task");
    };
    EventListener::new(&scope(), "message", on_message).forget();
}

/// Starts a worker of the module that has all tasks but one.
pub fn serve_tasks() {
    crate::packers::own::allow_scripts();
    listen(&[
        answer::<tasks::UpperBound>,
        answer::<tasks::UpperEvidence>,
        answer::<tasks::LowerEvidence>,
        answer::<tasks::LowerBound>,
        answer::<tasks::Ratios>,
        answer::<tasks::BinToCopy>,
        answer::<tasks::FindOptimum>,
        answer::<tasks::RunSweep>,
        answer::<tasks::RunSearch>,
        answer::<tasks::RunExperiment>,
        answer::<tasks::CheckLesson>,
        answer::<tasks::MarkClass>,
        answer::<tasks::LessonSlides>,
        answer::<tasks::RunScript>,
        answer::<tasks::FindWorstCase>,
        answer::<tasks::ReadFile>,
        answer::<tasks::ReadText>,
        answer::<tasks::Save>,
        answer::<tasks::ExportRun>,
    ]);
}

/// Starts a worker of the module that reads workbooks.
pub fn serve_sheets() {
    listen(&[answer::<tasks::OpenWorkbook>]);
}
