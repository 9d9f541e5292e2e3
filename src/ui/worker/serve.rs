//! The worker's side: it runs each task that comes, and reports as it goes.

use gloo::events::EventListener;
use js_sys::Array;
use wasm_bindgen::{JsCast, JsValue};
use web_sys::MessageEvent;

use super::task::{Context, Task, post, scope};
use super::tasks;
use super::wire::{Parcel, encode};

/// Runs the task in a message if it is a `T`, and says whether it was.
fn answer<T: Task>(message: &Array) -> bool {
    if message.get(0) != T::NAME {
        return false;
    }
    let mut context = Context::new(message.get(2));
    match Parcel::from_message(&message.get(1)).unpack::<T>().and_then(|task| task.run(&mut context)) {
        Ok(output) => context.finish(Parcel::pack(output)),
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
