//! Long work on the page's own thread, cut into slices between which the page can draw.

use std::cell::Cell;

use futures::channel::oneshot;
use wasm_bindgen::JsCast;
use wasm_bindgen::prelude::Closure;
use web_sys::MessageChannel;

use super::now;

/// A slice and a frame together fit between two refreshes of the screen.
const SLICE_MS: f64 = 5.0;

thread_local! {
    static SLICE_ENDS: Cell<f64> = const { Cell::new(0.0) };
}

/// Starts a slice of this length, from now.
pub fn begin_slice(milliseconds: f64) {
    SLICE_ENDS.set(now() + milliseconds);
}

/// Waits for a time. Yew's own `sleep` keeps the waker of its first poll, and a job's first poll has none.
pub async fn sleep(time: std::time::Duration) {
    let (sender, rang) = oneshot::channel();
    let _timer = gloo::timers::callback::Timeout::new(time.as_millis() as u32, move || _ = sender.send(()));
    let _ = rang.await;
}

/// Waits until the next frame has been painted. Work that starts then has the most time before the frame after.
pub async fn after_next_frame() {
    let (sender, began) = oneshot::channel();
    let _frame = gloo::render::request_animation_frame(move |_| _ = sender.send(()));
    let _ = began.await;
    sleep(std::time::Duration::ZERO).await;
}

/// Lets the browser do something else, if the slice is used up.
pub async fn pause() {
    if now() < SLICE_ENDS.get() {
        return;
    }
    // A hidden tab gets a timer only once a second, but it gets its messages at once.
    let channel = MessageChannel::new().expect("every browser has message channels");
    let (sender, arrived) = oneshot::channel();
    let on_message = Closure::once_into_js(move || _ = sender.send(()));
    channel.port1().set_onmessage(Some(on_message.unchecked_ref()));
    let _ = channel.port2().post_message(&true.into());
    let _ = arrived.await;
    channel.port1().close();
    begin_slice(SLICE_MS);
}
