//! What happens when a worker cannot be started, as when its module does not load.
//!
//! No task fails for that. Each waits, while the page shows the reason with a button to try again.

use std::cell::RefCell;

use futures::channel::oneshot;
use web_sys::Event;

/// The window gets this event when an outage begins or ends.
pub const EVENT: &str = "packlab-outage";

#[derive(Default)]
struct Outage {
    reason: String,
    waiting: Vec<oneshot::Sender<()>>,
}

thread_local! {
    static OUTAGE: RefCell<Option<Outage>> = const { RefCell::new(None) };
}

fn announce() {
    let _ = Event::new(EVENT).and_then(|event| gloo::utils::window().dispatch_event(&event));
}

/// Why the last worker could not be started, while there is an outage.
pub fn reason() -> Option<String> {
    OUTAGE.with_borrow(|outage| outage.as_ref().map(|outage| outage.reason.clone()))
}

/// Makes a failure known, and waits until it is time to try again.
pub async fn sit_out(reason: String) {
    let (sender, ended) = oneshot::channel();
    OUTAGE.with_borrow_mut(|outage| {
        let outage = outage.get_or_insert_default();
        outage.reason = reason;
        outage.waiting.push(sender);
    });
    announce();
    let _ = ended.await;
}

/// Lets every task that waits try again.
pub fn end() {
    if let Some(outage) = OUTAGE.take() {
        outage.waiting.into_iter().for_each(|sender| _ = sender.send(()));
        announce();
    }
}
