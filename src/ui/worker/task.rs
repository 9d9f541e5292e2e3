//! What a task is, and what it can do while it runs in a worker.

use std::cell::Cell;
use std::marker::PhantomData;

use js_sys::{Array, Uint8Array};
use serde::Serialize;
use serde::de::DeserializeOwned;
use wasm_bindgen::{JsCast, JsValue};
use web_sys::{Blob, DedicatedWorkerGlobalScope, FileReaderSync};

use super::wire::{Parcel, Portable, encode};
use crate::input::check_length;
use crate::model::{Error, Progress, Result};
use crate::ui::browser::now;

/// Which module a worker runs.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Module {
    Tasks,
    /// The reader of workbooks, which is large and seldom needed.
    Sheets,
}

impl Module {
    /// The name of its binary, and so of its files.
    pub fn name(self) -> &'static str {
        match self {
            Self::Tasks => "packlab-tasks",
            Self::Sheets => "packlab-sheets",
        }
    }
}

/// A plain function with its arguments.
pub trait Task: Portable {
    const NAME: &'static str;
    const MODULE: Module = Module::Tasks;
    type Output: Portable;
    /// What it shows of its results so far.
    type Update: Serialize + DeserializeOwned;

    fn run(self, context: &mut Context<Self::Update>) -> Result<Self::Output>;
}

const REPORT_EVERY_MS: f64 = 100.0;

pub fn scope() -> DedicatedWorkerGlobalScope {
    js_sys::global().unchecked_into()
}

pub fn post(kind: &str, content: &JsValue, attachment: &JsValue) {
    let _ = scope().post_message(&Array::of3(&kind.into(), content, attachment));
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
    pub(super) fn new(file: JsValue) -> Self {
        let throttle = Throttle::new();
        let progress = Progress::to(move |share| {
            if throttle.is_due() {
                post("progress", &share.into(), &JsValue::NULL);
            }
        });
        Self { progress, file, attachment: JsValue::NULL, throttle: Throttle::new(), update: PhantomData }
    }

    /// Sends the task's result to the page.
    pub(super) fn finish(self, result: Parcel) {
        let buffers = result.buffers();
        let message = Array::of3(&"done".into(), &result.into_message(), &self.attachment);
        let _ = scope().post_message_with_transfer(&message, &buffers);
    }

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
