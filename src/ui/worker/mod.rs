//! Searches and file reading, away from the page's thread.
//!
//! [`run`] sends a [`Task`] to a worker and waits for the answer. Dropping that future cancels the task, by ending the
//! worker. A worker runs a [`Module`] of its own, so the linker leaves each task's work out of the page's module.

pub mod outage;
mod pool;
mod serve;
mod task;
pub mod tasks;
pub mod wire;

use futures::StreamExt;
use js_sys::Array;
use pool::Lease;
pub use serve::{serve_sheets, serve_tasks};
use task::{Context, Module, Task};
use wasm_bindgen::JsValue;
use wire::{Parcel, Portable};

use crate::model::{Error, Progress, Result};

pub async fn run<T: Task>(task: T, progress: &Progress) -> Result<T::Output> {
    run_with(task, JsValue::NULL, progress, |_| {}).await.map(|(output, _)| output)
}

/// The same with attachments, which never enter the page's memory: `file` goes to the task, and whatever the task
/// attaches comes back beside its output.
pub async fn run_with<T: Task>(
    task: T,
    file: JsValue,
    progress: &Progress,
    mut on_update: impl FnMut(T::Update),
) -> Result<(T::Output, JsValue)> {
    let parcel = Parcel::pack_in_slices(task).await;
    let mut lease = Lease::take(T::MODULE).await;
    let buffers = parcel.buffers();
    lease.send(&Array::of3(&T::NAME.into(), &parcel.into_message(), &file), &buffers)?;
    while let Some(message) = lease.inbox.next().await {
        let (kind, content) = (message.get(0).as_string().unwrap_or_default(), message.get(1));
        match kind.as_str() {
            "progress" => progress.set((content.as_f64().unwrap_or(0.0) * 1000.0) as usize, 1000),
            "update" => on_update(wire::decode(&content)?),
            "done" => {
                lease.finish();
                return Ok((Parcel::from_message(&content).unpack_in_slices().await?, message.get(2)));
            }
            "refused" => {
                lease.finish();
                let (place, cause): (String, String) = wire::decode(&content)?;
                return Err(Error::new(cause).at(place));
            }
            // The reader of workbooks panics on some damaged files, and WebAssembly cannot catch that.
            _ if T::MODULE == Module::Sheets => return Err(Error::new("the workbook is damaged, and cannot be read")),
            _ => return Err(Error::new(format!("the work stopped: {}", content.as_string().unwrap_or_default()))),
        }
    }
    Err(Error::new("the work stopped"))
}
