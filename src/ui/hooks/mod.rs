//! Hooks: long work, derived data, and the ties to the browser.

mod address;
mod bounds;
mod exhibits;
mod hindsight;
mod job;
mod keys;
mod model;
mod notebook;
mod player;
mod size;
mod theme;

use std::ops::Deref;
use std::rc::Rc;

pub use address::{initial_state, use_address};
pub use bounds::{Bound, use_lower, use_upper};
pub use exhibits::{exhibits, shown_figure, use_exhibits, use_figure};
pub use hindsight::{Hindsight, use_hindsight};
pub use job::{Job, Reporter, Status, use_job};
pub use keys::{is_taken, present, use_keys};
pub use model::{Input, Model, pack_in_slices, use_model};
pub use notebook::{Deed, Notebook, use_notebook};
pub use player::{use_beat_clock, use_player};
pub use size::use_size;
pub use theme::{use_media_query, use_theme};
use yew::prelude::*;

use super::annex::Annex;

/// A shared value that equals only itself, so that comparing costs nothing.
pub struct Same<T: ?Sized>(pub Rc<T>);

impl<T: ?Sized> Same<T> {
    pub fn of(shared: &Rc<T>) -> Self {
        Self(Rc::clone(shared))
    }
}

impl<T: ?Sized> Clone for Same<T> {
    fn clone(&self) -> Self {
        Self::of(&self.0)
    }
}

impl<T: ?Sized> PartialEq for Same<T> {
    fn eq(&self, other: &Self) -> bool {
        Rc::ptr_eq(&self.0, &other.0)
    }
}

impl<T: ?Sized> Deref for Same<T> {
    type Target = T;

    fn deref(&self) -> &T {
        &self.0
    }
}

/// Listens to an event of the window, with the handler of the latest render.
#[hook]
pub fn use_window_event(name: &'static str, handler: Callback<Event>) {
    let latest = use_mut_ref(Callback::noop);
    *latest.borrow_mut() = handler;
    use_memo((), |()| {
        let options = gloo::events::EventListenerOptions::enable_prevent_default();
        gloo::events::EventListener::new_with_options(&gloo::utils::window(), name, options, move |event| {
            let handler = latest.borrow().clone();
            handler.emit(event.clone());
        })
    });
}

/// The annex, if it is wanted and has loaded.
#[hook]
pub fn use_annex(is_wanted: bool) -> Option<Annex> {
    let job =
        use_job(is_wanted, |is_wanted, _| async move { if is_wanted { Some(Annex::load().await) } else { None } });
    job.result().and_then(|annex| **annex)
}
