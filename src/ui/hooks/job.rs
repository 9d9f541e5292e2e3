//! Work whose result a component shows. When its inputs change, the stale work is dropped, never queued.
//!
//! A job is a future. It waits for a worker, or goes on in slices on the page's own thread.

use std::cell::{Cell, RefCell};
use std::rc::{Rc, Weak};

use futures::FutureExt;
use futures::future::{AbortHandle, abortable};
use gloo::timers::callback::Timeout;
use yew::prelude::*;

use crate::model::{Progress, Result};
use crate::ui::browser::{begin_slice, now};

/// Work that ends within the first slice shows in the same frame as its cause.
const FIRST_SLICE_MS: f64 = 4.0;
const REPORT_EVERY_MS: f64 = 120.0;
/// The last result stays on the screen for this long, so that a quick job does not make it flicker.
const BLINK_MS: u32 = 250;
/// In a drag the inputs change this often. A result then waits as long, and is drawn together with the next change.
const MOVE_MS: u32 = 40;

#[derive(Clone, PartialEq)]
pub enum Status {
    Done,
    Running { progress: f64, cancel: Callback<()> },
    Cancelled { restart: Callback<()> },
}

pub struct Job<T> {
    pub status: Status,
    /// For the present inputs: the result once the status is `Done`, and until then whatever the work has shown.
    pub so_far: Option<Rc<T>>,
    /// The result for earlier inputs, but only for a blink.
    earlier: Option<Rc<T>>,
}

impl<T> Job<T> {
    /// The result for the present inputs.
    pub fn result(&self) -> Option<&Rc<T>> {
        self.so_far.as_ref().filter(|_| self.status == Status::Done)
    }

    /// What to draw. For a blink it may be an earlier result, so draw it under its own names, and never export it.
    pub fn shown(&self) -> Option<&Rc<T>> {
        self.so_far.as_ref().or(self.earlier.as_ref())
    }
}

impl<T> Job<Result<T>> {
    /// The result for the present inputs, if the work succeeded.
    pub fn success(&self) -> Option<&T> {
        self.result()?.as_ref().as_ref().ok()
    }
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Phase {
    JustStarted,
    Running,
    Done,
    Cancelled,
}

/// One go at one set of inputs. Dropping it ends the work.
struct Attempt<T> {
    phase: Cell<Phase>,
    value: RefCell<Option<Rc<T>>>,
    progress: Cell<f64>,
    drawn_at: Cell<f64>,
    redraw: UseForceUpdateHandle,
    /// How long a redraw waits, and the one that is waiting.
    patience_ms: u32,
    next_redraw: RefCell<Option<Timeout>>,
    /// Set while the work goes on after its first slice.
    running: RefCell<Option<(AbortHandle, Timeout)>>,
}

/// What a job's work reports through.
pub struct Reporter<T> {
    pub progress: Progress,
    attempt: Weak<Attempt<T>>,
}

impl<T> Reporter<T> {
    /// Shows a result that is not final.
    pub fn show(&self, so_far: T) {
        if let Some(attempt) = self.attempt.upgrade() {
            attempt.value.replace(Some(Rc::new(so_far)));
            attempt.redraw_soon();
        }
    }
}

impl<T> Attempt<T> {
    /// Drawing gets a task of its own, so that it and a slice of work do not add up to a long one.
    fn redraw_soon(&self) {
        let redraw = self.redraw.clone();
        self.drawn_at.set(now());
        self.next_redraw.replace(Some(Timeout::new(self.patience_ms, move || redraw.force_update())));
    }

    fn stop(&self, phase: Phase) {
        self.phase.set(phase);
        if let Some((work, _)) = self.running.take() {
            work.abort();
        }
    }
}

impl<T> Drop for Attempt<T> {
    fn drop(&mut self) {
        self.stop(Phase::Cancelled);
    }
}

impl<T: 'static> Attempt<T> {
    fn start<F: Future<Output = T> + 'static>(
        redraw: UseForceUpdateHandle,
        patience_ms: u32,
        work: impl FnOnce(Reporter<T>) -> F,
    ) -> Rc<Self> {
        let attempt = Rc::new(Self {
            phase: Cell::new(Phase::JustStarted),
            value: RefCell::default(),
            progress: Cell::new(0.0),
            drawn_at: Cell::new(now()),
            redraw,
            patience_ms,
            next_redraw: RefCell::default(),
            running: RefCell::default(),
        });
        let note_progress = attempt.while_alive(|attempt, share: f64| {
            attempt.progress.set(share);
            if now() > attempt.drawn_at.get() + REPORT_EVERY_MS {
                attempt.redraw_soon();
            }
        });
        let reporter = Reporter { progress: Progress::to(note_progress), attempt: Rc::downgrade(&attempt) };
        let mut work = Box::pin(work(reporter));
        begin_slice(FIRST_SLICE_MS);
        match work.as_mut().now_or_never() {
            Some(value) => attempt.finish(value),
            None => attempt.go_on(work),
        }
        attempt
    }

    /// A handler that does not keep the attempt from being dropped.
    fn while_alive<A>(self: &Rc<Self>, act: fn(&Self, A)) -> impl Fn(A) + use<A, T> {
        let attempt = Rc::downgrade(self);
        move |argument| {
            if let Some(attempt) = attempt.upgrade() {
                act(&attempt, argument);
            }
        }
    }

    fn finish(&self, value: T) {
        self.value.replace(Some(Rc::new(value)));
        self.stop(Phase::Done);
    }

    fn go_on(self: &Rc<Self>, work: impl Future<Output = T> + 'static) {
        let finish = self.while_alive(|attempt, value| {
            attempt.finish(value);
            attempt.redraw_soon();
        });
        let end_blink = self.while_alive(|attempt, ()| {
            attempt.phase.set(Phase::Running);
            attempt.redraw_soon();
        });
        let (work, handle) = abortable(work.map(finish));
        self.running.replace(Some((handle, Timeout::new(BLINK_MS, move || end_blink(())))));
        yew::platform::spawn_local(work.map(drop));
    }
}

#[hook]
pub fn use_job<K, T, F>(inputs: K, work: impl FnOnce(K, Reporter<T>) -> F) -> Job<T>
where
    K: Clone + PartialEq + 'static,
    T: 'static,
    F: Future<Output = T> + 'static,
{
    let (last, restarts, redraw) = (use_mut_ref(|| None), use_state(|| 0u32), use_force_update());
    let previous = use_mut_ref(|| None::<(Rc<Attempt<T>>, f64)>);
    let attempt = use_memo((inputs, *restarts), |(inputs, _)| {
        let mut patience_ms = 0;
        if let Some((replaced, started_at)) = previous.take() {
            // Its result may have come, and not have been drawn yet.
            if let Some(value) = replaced.value.take() {
                last.replace(Some(value));
            }
            patience_ms = if now() - started_at < MOVE_MS.into() { MOVE_MS } else { 0 };
        }
        let attempt = Attempt::start(redraw, patience_ms, |reporter| work(inputs.clone(), reporter));
        previous.replace(Some((Rc::clone(&attempt), now())));
        attempt
    });
    let (phase, so_far) = (attempt.phase.get(), attempt.value.borrow().clone());
    if so_far.is_some() || phase != Phase::JustStarted {
        last.replace(so_far.clone());
    }
    let cancel = attempt.while_alive(|attempt, ()| {
        attempt.stop(Phase::Cancelled);
        attempt.redraw_soon();
    });
    let status = match phase {
        Phase::Done => Status::Done,
        Phase::JustStarted | Phase::Running => {
            Status::Running { progress: attempt.progress.get(), cancel: cancel.into() }
        }
        Phase::Cancelled => Status::Cancelled { restart: Callback::from(move |()| restarts.set(*restarts + 1)) },
    };
    let earlier = last.borrow().clone();
    Job { status, so_far, earlier }
}
