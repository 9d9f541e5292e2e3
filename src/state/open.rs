//! Taking in a file, a paste, a link or a lesson's page.

use std::rc::Rc;

use super::edit::has_own_items;
use super::view::{LessonPlace, OWN_LESSON, ViewState};
use super::{Dialog, Draft, Edit, Notice, Paper, State, Tab};
use crate::catalog::{Algorithm, Arrivals, DIMENSION, Snapshot};
use crate::input::{Document, Reading, parse_capacity, parse_link, unpack_text};
use crate::lesson::homework::ANSWERS;
use crate::lesson::{self, CONTENT, Lesson};
use crate::model::{Capacity, Error, Problem, Result};

/// A file whose items are in use.
#[derive(Clone, PartialEq, Eq)]
pub struct OpenFile {
    pub name: String,
    pub reading: Rc<Reading>,
    /// Which instance.
    pub index: usize,
}

/// Whether a link names a lesson and says nothing of the state, and so means the state of that lesson's page.
fn is_bare_lesson_link(link: &str) -> bool {
    let is_about_lesson =
        |pair: &str| ["lesson=", "content=", "page=", "present=", "embed="].iter().any(|key| pair.starts_with(key));
    link.split('&').all(is_about_lesson)
}

impl State {
    fn lesson_named(&self, id: &str) -> Option<Rc<Lesson>> {
        if id == OWN_LESSON { self.own_lesson.clone() } else { lesson::built_in(id) }
    }

    /// The open lesson, and the index of its page.
    pub fn lesson(&self) -> Option<(Rc<Lesson>, usize)> {
        let place = self.view.lesson.as_ref()?;
        self.lesson_named(&place.id).filter(|lesson| place.page < lesson.pages.len()).map(|lesson| (lesson, place.page))
    }

    /// A snapshot with its view given types, and the complaints about that.
    fn read(&self, snapshot: &Snapshot) -> Result<(Draft, Vec<Error>)> {
        let pages = |id: &str| self.lesson_named(id).map(|lesson| lesson.pages.len());
        let (view, complaints) = ViewState::read(snapshot, &snapshot.setup.resolve()?, &pages);
        let draft = Draft { setup: snapshot.setup.clone(), view };
        draft.check().map(|()| (draft, complaints))
    }

    /// Puts a state from elsewhere in place of this one.
    fn replace(&mut self, source: &str, draft: Draft, complaints: Vec<Error>) {
        let enters_lesson = draft.view.lesson.is_some() && self.view.lesson.is_none();
        let displaces_items = enters_lesson && has_own_items(&self.setup) && self.setup.source != draft.setup.source;
        self.commit(draft, None);
        self.forget_items();
        self.is_revealed = false;
        self.notice = Notice::complaints(source, &complaints).or_else(|| displaces_items.then(Notice::items_replaced));
        self.unchecked = Some((source.into(), complaints));
    }

    /// Makes this the person's own lesson, but only if `open` then succeeds.
    fn with_own_lesson(&mut self, text: &str, open: impl FnOnce(&mut Self) -> Result<()>) -> Result<()> {
        let earlier = self.own_lesson.replace(Rc::new(Lesson::parse(text)?));
        open(self).inspect_err(|_| self.own_lesson = earlier)
    }

    /// Opens a link or a saved file, with any lesson that it carries. One that `is_bare` says nothing of the state.
    fn open_snapshot(&mut self, name: &str, mut snapshot: Snapshot, is_bare: bool) -> Result<()> {
        let content = snapshot.view.get(CONTENT).filter(|packed| !packed.is_empty()).map(|packed| unpack_text(packed));
        if content.is_some() {
            snapshot.view.insert("lesson".into(), OWN_LESSON.into());
        }
        let open = |state: &mut Self| {
            let (mut draft, complaints) = state.read(&snapshot)?;
            if let Some(place) = draft.view.lesson.clone().filter(|_| is_bare) {
                draft = state.lesson_page(place, &draft.view)?;
            }
            state.replace(name, draft, complaints);
            Ok(())
        };
        match content {
            Some(text) => text.and_then(|text| self.with_own_lesson(&text, open)).map_err(|error| error.at(CONTENT)),
            None => open(self),
        }
    }

    pub(super) fn open_link(&mut self, link: &str) {
        if link.starts_with(&format!("{ANSWERS}=")) {
            return self.collect(vec![Paper { source: "a link".into(), text: Ok(link.into()) }]);
        }
        let outcome =
            parse_link(link).and_then(|snapshot| self.open_snapshot("link", snapshot, is_bare_lesson_link(link)));
        self.conclude_opening("link", outcome);
    }

    pub(super) fn collect(&mut self, papers: Vec<Paper>) {
        let pile = Rc::make_mut(&mut self.papers);
        for paper in papers {
            if !pile.contains(&paper) {
                pile.push(paper);
            }
        }
        (self.dialog, self.notice) = (Some(Dialog::Marking), None);
    }

    /// The state of a lesson's page, presented as `like` is.
    fn lesson_page(&self, place: LessonPlace, like: &ViewState) -> Result<Draft> {
        let lesson = self.lesson_named(&place.id).ok_or_else(|| Error::new("there is no such lesson"))?;
        let page = lesson.pages.get(place.page).ok_or_else(|| Error::new("the lesson has no such page"))?;
        let Draft { setup, view } = self.read(&page.state)?.0;
        let tab = if page.puzzle().is_some() { Tab::Exercise } else { view.tab };
        Ok(Draft { setup, view: ViewState { lesson: Some(place), tab, ..view.shown_like(like) } })
    }

    pub(super) fn open_lesson(&mut self, place: LessonPlace) {
        let outcome = self.lesson_page(place, &self.view).map(|draft| self.replace("lesson", draft, Vec::new()));
        self.conclude_opening("lesson", outcome);
    }

    /// Goes to a page of the open lesson, if it has it.
    pub(super) fn turn_to(&mut self, page: usize) {
        let has_page = self.lesson().is_some_and(|(lesson, _)| page < lesson.pages.len());
        if let Some(place) = self.view.lesson.clone().filter(|_| has_page) {
            self.open_lesson(LessonPlace { page, ..place });
        }
    }

    /// Shows another state, such as an exercise's solution, and stays in the lesson and in present mode.
    pub(super) fn visit(&mut self, snapshot: &Snapshot) {
        let outcome = self.read(snapshot).map(|(Draft { setup, view }, _)| {
            let view = ViewState { lesson: self.view.lesson.clone(), ..view.shown_like(&self.view) };
            self.replace("example", Draft { setup, view }, Vec::new());
        });
        self.conclude_opening("example", outcome);
    }

    pub(super) fn open(&mut self, name: &str, document: Result<Document>) {
        let outcome = match document {
            Ok(Document::Answers(text)) => return self.collect(vec![Paper { source: name.into(), text: Ok(text) }]),
            Ok(Document::Setup(snapshot)) => self.open_snapshot(name, snapshot, false),
            Ok(Document::Lesson(text)) => self.with_own_lesson(&text, |state| {
                let first = state.lesson_page(LessonPlace { id: OWN_LESSON.into(), page: 0 }, &state.view)?;
                state.replace(name, first, Vec::new());
                Ok(())
            }),
            Ok(Document::Instances(reading)) => {
                let given = self.own_capacity().filter(|_| reading.instances[0].capacity.is_none());
                self.take_instance(OpenFile { name: name.into(), reading: Rc::new(reading), index: 0 }, given)
            }
            Err(error) => Err(error),
        };
        self.conclude_opening(name, outcome);
    }

    fn conclude_opening(&mut self, name: &str, outcome: Result<()>) {
        match outcome {
            Ok(()) => self.dialog = None,
            Err(error) => self.notice = Some(Notice::error(&error.at(name))),
        }
    }

    fn take_instance(&mut self, file: OpenFile, given: Option<Capacity>) -> Result<()> {
        let instance = &file.reading.instances[file.index];
        let problem = instance.problem.unwrap_or(self.setup.problem);
        let capacity = instance.fit(problem, given.as_ref())?;
        let mut draft = self.draft();
        if problem != draft.setup.problem {
            draft.set_problem(problem)?;
        }
        draft.set_source(Arrivals::Items(Rc::clone(&instance.items)));
        draft.setup.capacity = capacity;
        if instance.dimension.is_some() {
            draft.setup.params.remove(DIMENSION.name);
            instance.lend_dimension(&mut draft.setup);
        }
        if draft.setup.resolve().is_err() && !draft.setup.capacity.is_square() {
            draft.setup.algorithm = Algorithm::default_id(Problem::Rectangles).into();
        }
        draft.check()?;
        self.commit(draft, None);
        self.forget_items();
        self.file = Some(file);
        Ok(())
    }

    pub(super) fn use_instance(&mut self, index: usize) {
        let Some(file) = self.file.clone().filter(|file| index < file.reading.instances.len()) else { return };
        let kept = file.reading.instances[index].capacity.is_none().then(|| self.setup.capacity.clone());
        if let Err(error) = self.take_instance(OpenFile { index, ..file.clone() }, kept) {
            self.notice = Some(Notice::error(&error.at(file.name)));
        }
    }

    pub(super) fn set_capacity(&mut self, text: &str) {
        let capacity = if text.trim().is_empty() { Ok(Capacity::UNIT) } else { parse_capacity(text) };
        match capacity {
            Ok(capacity) => self.edit(&Edit::Capacity(capacity)),
            Err(error) => self.notice = Some(Notice::error(&error)),
        }
    }

    /// The capacity for a file that states none, if the person has set one. One that came with an earlier file says
    /// nothing about the next.
    pub fn own_capacity(&self) -> Option<Capacity> {
        let is_files = self.file.as_ref().is_some_and(|file| file.reading.instances[file.index].capacity.is_some());
        (!is_files && !self.setup.capacity.is_unit()).then(|| self.setup.capacity.clone())
    }
}
