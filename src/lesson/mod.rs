//! Lessons: pages of text, each with a link to a live state. The format is in docs/lessons.md.

mod course;
mod fact;
mod file;
pub mod glossary;
mod goal;
pub mod homework;
#[cfg(feature = "kit")]
pub mod prose;
#[cfg(test)]
mod tests;
mod text;

use std::cell::OnceCell;
use std::rc::Rc;

pub use course::{all, built_in, next_after, number_of};
use fact::Fact;
pub use file::{LessonFile, MOST_PAGES, PageFile};
pub use goal::Goal;
use text::Claim;
pub use text::is_plain;

use crate::catalog::Snapshot;
use crate::exercise::Kind;
use crate::input::{pack_text, parse_link};
use crate::model::{Error, Items, Result};

/// The key under which a link carries a whole lesson.
pub const CONTENT: &str = "content";
/// A lesson that packs to more letters than this travels only as a file.
const LONGEST_CONTENT: usize = 100_000;

pub struct Lesson {
    /// Its title and its other fields. The pages there are as written.
    pub file: LessonFile,
    /// At least one.
    pub pages: Vec<Page>,
    /// The file's text.
    pub source: String,
    content: OnceCell<Option<Rc<str>>>,
}

pub enum Exercise {
    /// One that the lesson's author has set.
    Goal(Box<Goal>),
    /// One that is made from a seed.
    Puzzle(Kind),
}

pub struct Page {
    /// Markdown, with each claim replaced by its figure.
    pub text: String,
    /// The same for what is held back; empty if nothing is.
    pub then: String,
    claims: Vec<Claim>,
    pub state: Snapshot,
    /// The step after which a clicker turns the page, if that is not the last one.
    pub until: Option<usize>,
    pub exercise: Option<Exercise>,
}

impl Exercise {
    fn parse(exercise: &serde_json::Value, page: &Snapshot) -> Result<Self> {
        match file::optional(exercise, "kind")? {
            Some(id) => Kind::from_id(id).map(Self::Puzzle),
            None => Goal::parse(exercise, page).map(|goal| Self::Goal(Box::new(goal))),
        }
    }
}

impl Page {
    pub fn parse(page: &PageFile) -> Result<Self> {
        let mut claims = Vec::new();
        let [text, then] = [&page.text, &page.then].map(|marked| text::unmark(marked, &mut claims));
        let state = parse_link(&page.link).map_err(|error| error.at("link"))?;
        let exercise = page.exercise.as_ref().map(|exercise| Exercise::parse(exercise, &state)).transpose();
        Ok(Self {
            text,
            then,
            claims,
            until: page.until,
            exercise: exercise.map_err(|error| error.at("exercise"))?,
            state,
        })
    }

    pub fn goal(&self) -> Option<&Goal> {
        if let Some(Exercise::Goal(goal)) = &self.exercise { Some(goal) } else { None }
    }

    pub fn puzzle(&self) -> Option<Kind> {
        if let Some(Exercise::Puzzle(kind)) = self.exercise { Some(kind) } else { None }
    }

    /// Refuses the first figure in the text that is not what the core finds.
    pub fn check_claims(&self) -> Result<()> {
        for (fact, figure) in &self.claims {
            let found = fact.of(&self.state)?;
            if !found.iter().any(|value| value.reads_as(figure)) {
                let found: Vec<String> = found.iter().take(8).map(ToString::to_string).collect();
                return Err(Error::new(format!(
                    "the text says {figure} for {fact}, but Packlab finds {}",
                    found.join(", ")
                )));
            }
        }
        Ok(())
    }
}

impl Lesson {
    pub fn parse(source: &str) -> Result<Self> {
        let file = LessonFile::read(source)?;
        if !(1..=MOST_PAGES).contains(&file.pages.len()) {
            return Err(Error::new(format!("it must be a list of 1 to {MOST_PAGES} pages")).at("pages"));
        }
        let mut items = 0;
        let page = |(index, page): (usize, &PageFile)| {
            let page = Page::parse(page).and_then(|page| {
                items +=
                    page.state.setup.given_items() + page.goal().map_or(0, |goal| goal.solution.setup.given_items());
                Items::check_count(items as u128).map(|_| page)
            });
            page.map_err(|error| error.at(format!("page {}", index + 1)))
        };
        let pages = file.pages.iter().enumerate().map(page).collect::<Result<_>>()?;
        Ok(Self { file, pages, source: source.into(), content: OnceCell::new() })
    }

    /// The value of [`CONTENT`], unless the lesson is too long for a link.
    pub fn content(&self) -> Option<Rc<str>> {
        let pack = || pack_text(&self.source).filter(|packed| packed.len() <= LONGEST_CONTENT).map(Rc::from);
        self.content.get_or_init(pack).clone()
    }

    /// The indices of the pages that have an exercise.
    pub fn exercise_pages(&self) -> impl Iterator<Item = usize> {
        (0..self.pages.len()).filter(|&page| self.pages[page].exercise.is_some())
    }
}
