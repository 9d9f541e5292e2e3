//! Keeps the address and the state in step. Work too long for a link goes to storage, and the address names it.

use std::cell::{Cell, RefCell};
use std::rc::Rc;

use gloo::timers::callback::Timeout;
use yew::prelude::*;

use super::{Same, Status, use_job, use_window_event};
use crate::catalog::{Arrivals, Setup, Snapshot};
use crate::input::{Choices, Document, link_fits, parse_link, print_link};
use crate::lesson::Lesson;
use crate::model::{Error, Progress, Result};
use crate::state::{Action, Notice, State};
use crate::ui::browser::{self, now, store};
use crate::ui::context::Dispatch;
use crate::ui::worker::{self, tasks};

/// Browsers limit how often the address may change. After a burst of this many, changes wait their turn.
const BURST: f64 = 25.0;
const PAUSE_MS: f64 = 400.0;
/// The key of the stored work, and of the step within it.
const STORED: &str = "stored";
const STORED_STEP: &str = "at";

/// The snapshot of a link whose items must first come from storage.
fn stored_link(link: &str) -> Option<Snapshot> {
    link.contains(STORED).then(|| parse_link(link).ok()).flatten().filter(|snapshot| snapshot.view.contains_key(STORED))
}

/// The state that the address asks for. A bad link leaves in place the work last seen in this tab.
pub fn initial_state() -> State {
    let own_lesson = store::get("lesson", false).and_then(|text| Lesson::parse(&text).ok()).map(Rc::new);
    let (mut state, link) = (State::new(own_lesson), browser::fragment());
    if link.is_empty() || stored_link(&link).is_some() {
        return state;
    }
    state.apply(Action::OpenLink(link.clone()));
    let was_refused = !state.history.can_undo() && state.papers.is_empty();
    if let Some(last) = store::get("link", false).filter(|last| was_refused && stored_link(last).is_none()) {
        state.apply(Action::OpenLink(last));
        state.apply(Action::OpenLink(link));
    }
    state.without_history()
}

async fn with_stored_items(mut snapshot: Snapshot, progress: &Progress) -> Result<Document> {
    let missing =
        || Error::new("its items were too many for a link, and this browser does not have them; open a saved file");
    let file = store::load(&snapshot.view.remove(STORED).unwrap_or_default()).await.ok_or_else(missing)?;
    let read = tasks::ReadFile { problem: snapshot.setup.problem, choices: Choices::default(), is_sheet: false };
    let (outcome, _) = worker::run_with(read, file.into(), progress, drop).await?;
    let tasks::Outcome::Read(_, Some(Document::Setup(stored))) = outcome else { return Err(missing()) };
    snapshot.step = snapshot.view.remove(STORED_STEP).and_then(|step| step.parse().ok());
    snapshot.setup.source = stored.setup.source;
    Ok(Document::Setup(snapshot))
}

/// Writes the address at once, or soon if it has been written often. Writing costs a good part of a frame, so while the
/// page `is_in_motion` it waits for a pause.
#[derive(Default)]
struct Writer {
    /// When the writes so far will have been paid for.
    clear_at: Cell<f64>,
    timer: RefCell<Option<Timeout>>,
}

impl Writer {
    fn write(self: &Rc<Self>, is_in_motion: bool, link: impl FnOnce() -> String + 'static) {
        let wait = if is_in_motion { PAUSE_MS } else { self.clear_at.get() - now() - BURST * PAUSE_MS };
        let writer = Rc::clone(self);
        let write = move || {
            let link = link();
            writer.clear_at.set(writer.clear_at.get().max(now()) + PAUSE_MS);
            browser::replace_fragment(&link);
            store::set("link", false, &link);
        };
        if wait > 0.0 {
            self.timer.replace(Some(Timeout::new(wait as u32, write)));
        } else {
            self.timer.take();
            write();
        }
    }
}

/// Follows the address when a person changes it. Gives the status of fetching its items from storage.
#[hook]
fn use_opening(dispatch: &Dispatch, writer: &Rc<Writer>) -> Status {
    let wanted = use_state(|| stored_link(&browser::fragment()).map(|snapshot| Same(Rc::new(snapshot))));
    let (sender, writer, want) = (dispatch.clone(), Rc::clone(writer), wanted.setter());
    let follow = move |_| {
        writer.timer.take();
        let link = browser::fragment();
        let stored = stored_link(&link);
        if stored.is_none() && !link.is_empty() {
            sender.send(Action::OpenLink(link));
        }
        want.set(stored.map(|snapshot| Same(Rc::new(snapshot))));
    };
    use_window_event("hashchange", follow.into());

    let dispatch = dispatch.clone();
    let job = use_job(Option::clone(&wanted), |wanted, reporter| async move {
        let Some(snapshot) = wanted else { return };
        let document = with_stored_items(Snapshot::clone(&snapshot), &reporter.progress).await;
        dispatch.send(Action::Opened("link".into(), document));
    });
    job.status
}

/// Puts a list that is too long for a link into storage. Gives the name that it has there, and the status of that.
#[hook]
fn use_storage(setup: &Rc<Setup>, dispatch: &Dispatch) -> (Option<String>, Status) {
    let name = use_memo(setup.source.clone(), |source| {
        let bare = Setup { source: source.clone(), ..Setup::new(setup.problem, "") };
        (!link_fits(&bare.into())).then(|| format!("{:.0}", js_sys::Date::now()))
    });
    let (setup, dispatch) = (Rc::clone(setup), dispatch.clone());
    let job = use_job(Option::clone(&name), |name, reporter| async move {
        let Some(name) = name else { return };
        let save = tasks::Save { snapshot: Setup::clone(&setup).into() };
        let is_stored = match worker::run_with(save, Default::default(), &reporter.progress, drop).await {
            Ok(((), file)) => store::save(&name, &file).await,
            Err(_) => false,
        };
        if !is_stored {
            let warning = "These items are too many for a link, and the browser will not store them. To keep them over a \
                           reload, use Export, Save.";
            dispatch.send(Action::Notify(Some(Notice::note(warning))));
        }
    });
    (Option::clone(&name), job.status)
}

/// Gives the work that this has under way, each with its label.
#[hook]
pub fn use_address(state: &State, dispatch: &Dispatch) -> [(&'static str, Status); 2] {
    let writer = use_memo((), |()| Writer::default());
    let opening = use_opening(dispatch, &writer);
    let (stored_as, storing) = use_storage(&state.setup, dispatch);

    // The address that the page opened with stays until something changes, so that a faulty one can be mended. One
    // that names a stored list is written only once the list is there, so that a reload always finds it.
    let (has_opened, is_ready) = (use_mut_ref(|| false), storing == Status::Done && opening == Status::Done);
    let is_untouched = state.is_first_visit && !state.view.present && state.view.hindsight.is_none();
    let is_in_motion = state.playhead().playing || state.history.is_dragging();
    let occasion = (Rc::clone(&state.setup), Rc::clone(&state.view), is_ready, is_in_motion);
    use_effect_with(occasion, move |(setup, view, ..)| {
        if has_opened.replace(true) && is_ready && !is_untouched {
            let (setup, view) = (Rc::clone(setup), Rc::clone(view));
            writer.write(is_in_motion, move || link_of(view.snapshot(&setup), stored_as));
        }
    });
    use_effect_with(state.own_lesson.as_ref().map(Same::of), |lesson| {
        lesson.iter().for_each(|lesson| store::set("lesson", false, &lesson.source));
    });
    [("Restoring the items", opening), ("Storing the items", storing)]
}

fn link_of(mut snapshot: Snapshot, stored_as: Option<String>) -> String {
    if let Some(name) = stored_as {
        snapshot.setup.source = Arrivals::Items(Rc::default());
        snapshot.view.insert(STORED.into(), name);
        snapshot.view.extend(snapshot.step.take().map(|step| (STORED_STEP.into(), step.to_string())));
    }
    print_link(&snapshot)
}
