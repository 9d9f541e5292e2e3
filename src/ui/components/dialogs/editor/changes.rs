//! The changes that can be made to a draft, and taking them back.

use std::mem;

use crate::lesson::{LessonFile, MOST_PAGES, PageFile};

/// Where something is typed. The last three belong to the chosen page.
#[derive(Clone, Copy, PartialEq)]
pub enum TextBox {
    Title,
    Summary,
    Text,
    Then,
    Question,
}

#[derive(Clone)]
pub enum Change {
    /// Adds a page with this link at the end.
    Add(String),
    SwapWith(usize),
    Remove,
    ReplacePage(PageFile),
    ReplaceAll(LessonFile),
    SwitchHomework,
    /// Gives a box its new contents.
    Type(TextBox, String),
}

/// A draft, with the index of the chosen page.
#[derive(Clone)]
pub struct Version {
    pub draft: LessonFile,
    pub page: usize,
}

impl Version {
    fn apply(&mut self, change: Change) {
        let Self { draft, page } = self;
        let count = draft.pages.len();
        match change {
            Change::Add(link) if count < MOST_PAGES => {
                draft.pages.push(PageFile { link, ..PageFile::default() });
                *page = count;
            }
            Change::SwapWith(other) if other.max(*page) < count => {
                draft.pages.swap(*page, other);
                *page = other;
            }
            Change::Remove if *page < count => drop(draft.pages.remove(*page)),
            Change::ReplacePage(other) if *page < count => draft.pages[*page] = other,
            Change::ReplaceAll(other) => (*draft, *page) = (other, 0),
            Change::SwitchHomework => draft.homework = !draft.homework,
            Change::Type(text_box, text) => self.type_into(text_box, text),
            // The draft is full, or another tab has removed the page.
            Change::Add(_) | Change::SwapWith(_) | Change::Remove | Change::ReplacePage(_) => {}
        }
    }

    fn type_into(&mut self, text_box: TextBox, text: String) {
        match (text_box, self.draft.pages.get_mut(self.page)) {
            (TextBox::Title, _) => self.draft.title = text,
            (TextBox::Summary, _) => self.draft.summary = text,
            (TextBox::Text, Some(page)) => page.text = text,
            (TextBox::Then, Some(page)) => page.then = text,
            (TextBox::Question, Some(page)) => {
                if let Some(ask) = page.exercise.as_mut().and_then(|exercise| exercise.get_mut("ask")) {
                    *ask = text.into();
                }
            }
            (_, None) => {}
        }
    }
}

/// Each change is one step, but all that is typed into one box without a break counts as one change.
#[derive(Default)]
pub struct History {
    earlier: Vec<Version>,
    later: Vec<Version>,
    /// The box and the page of the last change, if that was typing.
    typing: Option<(TextBox, usize)>,
}

impl History {
    pub fn can_undo(&self) -> bool {
        !self.earlier.is_empty()
    }

    pub fn can_redo(&self) -> bool {
        !self.later.is_empty()
    }

    pub fn make(&mut self, change: Change, now: &mut Version) {
        let typing = if let Change::Type(text_box, _) = change { Some((text_box, now.page)) } else { None };
        if typing.is_none() || typing != self.typing {
            self.earlier.push(now.clone());
        }
        self.typing = typing;
        self.later.clear();
        now.apply(change);
    }

    pub fn undo(&mut self, now: &mut Version) {
        self.later.extend(self.earlier.pop().map(|earlier| mem::replace(now, earlier)));
        self.typing = None;
    }

    pub fn redo(&mut self, now: &mut Version) {
        self.earlier.extend(self.later.pop().map(|later| mem::replace(now, later)));
        self.typing = None;
    }
}
