//! What the browser keeps from visit to visit: progress in the course, answers to homework, and a lesson in the writing.
//!
//! Each is read from storage when it is needed, and changed there, so that two tabs do not undo each other's work.

use std::cell::RefCell;
use std::collections::{BTreeMap, BTreeSet};

use yew::prelude::*;

use super::use_window_event;
use crate::lesson::homework::{HandIn, plain_name};
use crate::lesson::{Lesson, LessonFile};
use crate::ui::browser::store;

const CHANGED: &str = "packlab-notebook";

thread_local! {
    /// What the browser has refused to store. It lasts until the page is closed.
    static UNSTORED: RefCell<BTreeMap<String, String>> = RefCell::default();
}

fn read(key: &str) -> String {
    UNSTORED.with_borrow(|unstored| unstored.get(key).cloned()).or_else(|| store::get(key, true)).unwrap_or_default()
}

fn write(key: &str, text: &str) {
    store::set(key, true, text);
    let is_stored = store::get(key, true).is_some_and(|stored| stored == text);
    UNSTORED.with_borrow_mut(
        |unstored| if is_stored { unstored.remove(key) } else { unstored.insert(key.into(), text.into()) },
    );
    let _ = Event::new(CHANGED).and_then(|event| gloo::utils::window().dispatch_event(&event));
}

/// What a student has done on a page of a chapter.
#[derive(Clone, Copy)]
pub enum Deed {
    Read,
    Solved,
}

impl Deed {
    fn key(self, chapter: &str) -> String {
        format!("{}.{chapter}", ["read", "solved"][self as usize])
    }
}

/// The component that holds one is drawn again when anything in it changes.
#[derive(Clone, Copy)]
pub struct Notebook(());

#[hook]
pub fn use_notebook() -> Notebook {
    let redraw = use_force_update();
    let redraw = Callback::from(move |_| redraw.force_update());
    use_window_event(CHANGED, redraw.clone());
    use_window_event("storage", redraw);
    Notebook(())
}

impl Notebook {
    /// Whether all of it will still be there after a reload.
    pub fn is_lasting(self) -> bool {
        UNSTORED.with_borrow(BTreeMap::is_empty)
    }

    pub fn pages(self, deed: Deed, chapter: &str) -> BTreeSet<usize> {
        read(&deed.key(chapter)).split(',').filter_map(|page| page.parse().ok()).collect()
    }

    pub fn record(self, deed: Deed, chapter: &str, page: usize) {
        let mut pages = self.pages(deed, chapter);
        if pages.insert(page) {
            write(&deed.key(chapter), &pages.iter().map(usize::to_string).collect::<Vec<_>>().join(","));
        }
    }

    /// The student's name; empty until it is given.
    pub fn name(self) -> String {
        read("name")
    }

    pub fn set_name(self, name: &str) {
        write("name", name.trim());
    }

    fn answers_key(self, lesson: &Lesson) -> String {
        format!("answers.{}.{}", lesson.fingerprint(), plain_name(&self.name()))
    }

    /// The answers that have been given under the present name.
    pub fn hand_in(self, lesson: &Lesson) -> HandIn {
        let answers = HandIn::read(&read(&self.answers_key(lesson))).map(|stored| stored.answers).unwrap_or_default();
        HandIn { answers, ..HandIn::blank(lesson, &self.name()) }
    }

    pub fn set_answer(self, lesson: &Lesson, page: usize, answer: Vec<String>) {
        let mut hand_in = self.hand_in(lesson);
        hand_in.answers.insert(page, answer);
        hand_in.answers.retain(|_, answer| answer.iter().any(|entry| !entry.trim().is_empty()));
        write(&self.answers_key(lesson), &hand_in.write());
    }

    pub fn has_draft(self) -> bool {
        !read("draft").is_empty()
    }

    pub fn draft(self) -> LessonFile {
        LessonFile::read(&read("draft")).unwrap_or_default()
    }

    pub fn set_draft(self, draft: &LessonFile) {
        write("draft", &if *draft == LessonFile::default() { String::new() } else { draft.write() });
    }
}
