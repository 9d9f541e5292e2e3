//! The state, the actions on it, and the one reducer.
//!
//! Two values hold the work: a [`Setup`] says what is packed, and a [`ViewState`] says how it is shown. A link is their
//! written form. The rest of the state is in no link: a message, a selection, an open dialog.

mod claims;
mod edit;
mod extent;
mod history;
mod keys;
mod notice;
mod open;
mod stepping;
#[cfg(test)]
mod tests;
mod view;

use std::rc::Rc;

use edit::Draft;
pub use edit::{Edit, has_own_items};
pub use extent::Extent;
use history::History;
pub use notice::Notice;
pub use open::OpenFile;
use stepping::Playing;
pub use stepping::{Go, Guess, Playhead, SPEEDS};
pub use view::{CloseUp, GameMode, LessonPlace, Named, OWN_LESSON, Over, Show, Tab, ViewState};

use crate::catalog::{Resolved, Setup, Snapshot};
use crate::explore::Span;
use crate::figure::Projection;
use crate::input::{Document, parse_link};
use crate::lesson::Lesson;
use crate::model::{BinId, Error, Items, Result};

/// Part-way through an example with reserved spots. The next item splits a sub-bin.
const FIRST_VISIT: &str = "problem=squares&algorithm=harmonic&m=5&step=12\
    &items=0.6,0.4,0.35,0.3,0.28,0.45,0.22,0.32,0.24,0.26,0.18,0.7,0.045,0.42,0.09,0.21,0.33,0.19";

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Selection {
    pub bin: BinId,
    pub item: Option<usize>,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Dialog {
    /// With the text that it opens on.
    Paste(Rc<str>),
    /// The three pickers of the top line.
    Packers,
    Problems,
    Sources,
    /// The rest of the top line's tools.
    More,
    Share,
    Export,
    Course,
    Glossary,
    /// One entry of the glossary, by its index.
    Term(usize),
    Help,
    /// The editor of a person's own lesson. It may start by adding the present state as a page.
    Editor {
        adds_page: bool,
    },
    HandIn,
    Marking,
}

/// Something to mark, or the lesson to mark it by.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Paper {
    /// The name of its file.
    pub source: String,
    /// Its text, or else the reason why its file could not be read.
    pub text: std::result::Result<String, String>,
}

#[derive(Clone)]
pub struct State {
    /// It always resolves, and its items suit its bin.
    pub setup: Rc<Setup>,
    pub resolved: Rc<Resolved>,
    pub view: Rc<ViewState>,
    pub history: History,
    pub notice: Option<Notice>,
    pub selection: Option<Selection>,
    pub hover: Option<Selection>,
    playing: Option<Playing>,
    beat: Option<usize>,
    /// Whether the next item is held up for the room to guess at.
    pub held: bool,
    pub guess: Option<Guess>,
    /// Whether nothing has been done yet, so that the column says what the game is.
    pub is_first_visit: bool,
    pub reduced_motion: bool,
    /// Whether a clicker has blanked the screen.
    pub blank: bool,
    /// An index into [`SPEEDS`].
    pub speed: usize,
    pub file: Option<OpenFile>,
    /// A lesson from a file or a link.
    pub own_lesson: Option<Rc<Lesson>>,
    /// Whether a person has asked for what the lesson's page holds back.
    is_revealed: bool,
    /// What has been collected for marking.
    pub papers: Rc<Vec<Paper>>,
    pub dialog: Option<Dialog>,
    /// How many claims the proof on show has; 0 if there is none.
    claims: usize,
    /// The latest run of these items.
    extent: Option<Rc<Extent>>,
    /// The name of a link or a file whose view is still to be checked against its run, and the complaints so far.
    unchecked: Option<(String, Vec<Error>)>,
}

#[derive(Clone, Debug, PartialEq)]
pub enum Action {
    Edit(Edit),
    /// Ends a drag.
    Release,
    Undo,
    Redo,
    /// A capacity as typed.
    Capacity(String),
    Show(Show),
    Go(Go),
    TogglePlay,
    /// The clock of a run that is playing sends so many more items.
    Tick(usize),
    /// The beat on show, which is one of so many, has played to its end.
    BeatEnded(usize),
    /// Adds items, and leaves the first unplaced for the room to guess at.
    Hold(Rc<Items>),
    Guess(BinId),
    ReducedMotion(bool),
    Blank(bool),
    Speed(usize),
    Select(Option<Selection>),
    Hover(Option<Selection>),
    Dialog(Option<Dialog>),
    Notify(Option<Notice>),
    /// What follows a link's `#`.
    OpenLink(String),
    /// What a file or a paste held, under the name of its source.
    Opened(String, Result<Document>),
    /// Another instance of the open file.
    Instance(usize),
    OpenLesson(LessonPlace),
    /// Shows what the lesson's page holds back.
    Reveal,
    /// Adds papers to those that are to be marked, and shows the marks.
    Collect(Vec<Paper>),
    ClearPapers,
    /// Another state, such as an exercise's solution, within the same lesson.
    Visit(Snapshot),
    /// A run has been packed.
    Measured(Extent),
    /// A proof of so many claims is on show, or with 0, none.
    Claims(usize),
}

impl Action {
    pub fn refuse(error: &Error) -> Self {
        Self::Notify(Some(Notice::error(error)))
    }
}

impl From<Edit> for Action {
    fn from(edit: Edit) -> Self {
        Self::Edit(edit)
    }
}

impl From<Show> for Action {
    fn from(show: Show) -> Self {
        Self::Show(show)
    }
}

impl From<Go> for Action {
    fn from(go: Go) -> Self {
        Self::Go(go)
    }
}

impl State {
    /// The state of a first visit. `own_lesson` is one that an earlier visit has left.
    pub fn new(own_lesson: Option<Rc<Lesson>>) -> Self {
        let first = parse_link(FIRST_VISIT).expect("the first visit's link is sound");
        Self {
            resolved: Rc::new(first.setup.resolve().expect("a link that is read resolves")),
            setup: Rc::new(first.setup),
            view: Rc::new(ViewState { step: first.step, ..ViewState::default() }),
            history: History::default(),
            notice: None,
            selection: None,
            hover: None,
            playing: None,
            beat: None,
            held: false,
            guess: None,
            is_first_visit: true,
            reduced_motion: false,
            blank: false,
            speed: 1,
            file: None,
            own_lesson,
            is_revealed: false,
            papers: Rc::default(),
            dialog: None,
            claims: 0,
            extent: None,
            unchecked: None,
        }
    }

    /// The same, as if nothing had come before.
    pub fn without_history(self) -> Self {
        Self { history: History::default(), ..self }
    }

    /// The reducer.
    pub fn apply(&mut self, action: Action) {
        match action {
            Action::Edit(edit) => self.edit(&edit),
            Action::Release => self.history.end_drag(),
            Action::Undo => self.travel(true),
            Action::Redo => self.travel(false),
            Action::Capacity(text) => self.set_capacity(&text),
            Action::Show(show) => self.show(show),
            Action::Go(go) if self.claim_in_turn().is_some() => self.go_to_claim(go),
            Action::Go(go) => self.go(go),
            Action::TogglePlay => self.toggle_play(),
            Action::Tick(items) => self.tick(items),
            Action::BeatEnded(count) => self.end_beat(count),
            Action::Hold(items) => self.hold(items),
            Action::Guess(bin) => self.guess(bin),
            Action::ReducedMotion(reduced) => self.reduced_motion = reduced,
            Action::Blank(blank) => self.blank = blank,
            Action::Speed(speed) => self.speed = speed.min(SPEEDS.len() - 1),
            Action::Select(selection) => self.selection = selection,
            Action::Hover(hover) => self.hover = hover,
            Action::Dialog(dialog) => (self.dialog, self.notice) = (dialog, None),
            Action::Notify(notice) => self.notice = notice,
            Action::OpenLink(link) => self.open_link(&link),
            Action::Opened(name, document) => self.open(&name, document),
            Action::Instance(index) => self.use_instance(index),
            Action::OpenLesson(place) => self.open_lesson(place),
            Action::Reveal => self.reveal(),
            Action::Collect(papers) => self.collect(papers),
            Action::ClearPapers => self.papers = Rc::default(),
            Action::Visit(snapshot) => self.visit(&snapshot),
            Action::Measured(extent) => self.measure(extent),
            Action::Claims(count) => self.count_claims(count),
        }
        self.tidy_view();
    }

    fn view_mut(&mut self) -> &mut ViewState {
        Rc::make_mut(&mut self.view)
    }

    fn draft(&self) -> Draft {
        Draft { setup: Setup::clone(&self.setup), view: ViewState::clone(&self.view) }
    }

    /// Takes on a draft that has been checked.
    fn adopt(&mut self, Draft { mut setup, view }: Draft) {
        if setup.source == self.setup.source {
            // Lists that share their address are compared at no cost from now on.
            setup.source = self.setup.source.clone();
        }
        if setup.items_only() != self.setup.items_only() {
            self.extent = None;
        }
        if setup != *self.setup {
            self.resolved = Rc::new(setup.resolve().expect("the draft has been checked"));
            self.setup = Rc::new(setup);
        }
        self.view = Rc::new(view);
        (self.notice, self.hover, self.unchecked, self.beat, self.guess) = (None, None, None, None, None);
        (self.held, self.is_first_visit) = (false, false);
    }

    /// The same, as a change that can be undone.
    fn commit(&mut self, draft: Draft, dragging: Option<&'static str>) {
        self.history.record(self.draft(), dragging);
        self.adopt(draft);
    }

    /// Drops what was about the items that have just gone.
    fn forget_items(&mut self) {
        (self.file, self.selection, self.playing) = (None, None, None);
    }

    /// Drops what the view says of things that are no longer there, so that its link is always sound.
    fn tidy_view(&mut self) {
        if self.items().is_some() && self.view.step.is_some_and(|step| step > self.total()) {
            self.view_mut().step = None;
        }
        if self.view.projection.axes.iter().any(|&axis| axis >= self.resolved.space.dims.max(2)) {
            self.view_mut().projection.axes = Projection::default().axes;
        }
        if self.view.lesson.is_some() && self.lesson().is_none() {
            self.view_mut().lesson = None;
        }
        let has_puzzle = self.lesson().is_some_and(|(lesson, page)| lesson.pages[page].puzzle().is_some());
        if self.view.tab == Tab::Exercise && !has_puzzle {
            self.view_mut().tab = Tab::Pack;
        }
        let is_own = self.view.lesson.as_ref().is_some_and(|place| place.id == OWN_LESSON);
        let content = self.own_lesson.as_ref().filter(|_| is_own).and_then(|lesson| lesson.content());
        if self.view.content != content {
            self.view_mut().content = content;
        }
    }

    fn edit(&mut self, edit: &Edit) {
        match edit {
            // Where each item is to be guessed at, a new one must wait its turn.
            Edit::Splice { at: None, with } if self.view.is_predicting() => self.hold(Rc::clone(with)),
            Edit::Splice { at: None, with } if with.len() == 1 => {
                let total = self.total();
                self.change(edit);
                if self.total() > total {
                    self.start_beats();
                }
            }
            _ => self.change(edit),
        }
    }

    fn change(&mut self, edit: &Edit) {
        let not_ready = || Error::new("the sequence's items are not there to change; let them be made, or clear them");
        let mut draft = self.draft();
        if let Err(error) = draft.apply(edit, self.items().map(Rc::as_ref).ok_or_else(not_ready)) {
            self.notice = Some(Notice::error(&error));
            return;
        }
        let displaces_items = matches!(edit, Edit::Problem(_))
            && self.view.lesson.is_none()
            && has_own_items(&self.setup)
            && self.setup.source != draft.setup.source;
        self.commit(draft, edit.dragged());
        if edit.replaces_items() {
            self.forget_items();
        }
        self.notice = displaces_items.then(Notice::items_replaced);
    }

    fn travel(&mut self, back: bool) {
        let now = self.draft();
        if let Some(draft) = self.history.travel(now, back) {
            self.adopt(draft);
            self.file = None;
        }
    }

    fn show(&mut self, show: Show) {
        let view = Rc::make_mut(&mut self.view);
        if matches!(show, Show::Tab(tab) if tab != view.tab) {
            view.claim = None;
        }
        match show {
            Show::Claim(claim) => view.claim = Some(claim),
            Show::Tab(tab) => (view.tab, self.playing, self.beat, self.is_first_visit) = (tab, None, None, false),
            Show::Present(present) => (view.present, self.blank) = (present, false),
            Show::Game(game) => {
                view.game = game;
                if game == GameMode::Predict && self.step() == self.total() {
                    self.go(Go::To(0));
                }
            }
            Show::Hindsight(shown) => view.hindsight = Some(shown),
            Show::Beats(by_hand) => (view.beats, self.beat) = (by_hand, None),
            Show::Contenders(contenders) => (view.contenders, self.notice) = (contenders, None),
            Show::Camera(camera) => view.camera = camera,
            Show::Projection(projection) => view.projection = projection,
            Show::Sweep(name) => (view.sweep, view.range) = (Some(name), Span::default()),
            Show::Against(name) => view.against = name,
            Show::Weights(name) => view.weights = name,
            Show::Over(over) => view.over = over,
            Show::CloseUp(close_up) => view.close_up = close_up,
            Show::Fold(fold) => view.fold = Some(fold),
            Show::Omit(omit) => view.omit = omit,
            Show::NoLesson => view.lesson = None,
            Show::Typed(key, text) => match view.with_key(key, &text, &self.resolved) {
                Ok(changed) => (*view, self.notice) = (changed, None),
                Err(error) => self.notice = Some(Notice::error(&error)),
            },
        }
    }
}
