//! Tasks that work through a lesson: its claims, its exercises, a class's answers, and its slides.

use std::rc::Rc;

use serde::{Deserialize, Serialize};

use super::list_of;
use crate::catalog::Snapshot;
use crate::figure::beamer::Wrapping;
use crate::lesson::homework::Marks;
use crate::lesson::{Lesson, Page, prose};
use crate::model::{Error, Items, Result};
use crate::slides;
use crate::ui::worker::{Context, Portable, Task};

/// Checks the formulas and the claims on a lesson's page; or with an attempt, which is a typed answer and a state, its
/// exercise. It gives whether all is right, and what to say.
#[derive(Serialize, Deserialize)]
pub struct CheckLesson {
    /// The lesson's file.
    pub source: String,
    pub page: usize,
    pub attempt: Option<(String, Snapshot)>,
}

impl Portable for CheckLesson {
    fn lists(&mut self) -> Vec<&mut Rc<Items>> {
        self.attempt.as_mut().map_or(Vec::new(), |(_, state)| list_of(&mut state.setup))
    }
}

impl Portable for (bool, String) {}

fn check_text(page: &Page) -> Result<()> {
    let mut faults = [&page.text, &page.then].into_iter().flat_map(|text| prose::faults(&prose::read(text)));
    faults.next().map_or_else(|| page.check_claims(), |fault| Err(Error::new(fault)))
}

impl Task for CheckLesson {
    const NAME: &'static str = "lesson";
    type Output = (bool, String);
    type Update = ();

    fn run(self, _: &mut Context<()>) -> Result<Self::Output> {
        let lesson = Lesson::parse(&self.source)?;
        let page = &lesson.pages[self.page];
        match (self.attempt, page.goal()) {
            (Some((typed, state)), Some(goal)) => goal.check(&typed, &state),
            (Some(_), None) => Err(Error::new("this page has no exercise")),
            (None, _) => check_text(page).map(|()| (true, String::new())),
        }
    }
}

#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct MarkClass {
    /// Each one's source, with its text or else the reason why it could not be read. The lesson may be among them.
    pub papers: Vec<(String, std::result::Result<String, String>)>,
    /// The files of other lessons that the answers may be to.
    pub lessons: Vec<String>,
}

impl Portable for MarkClass {}
impl Portable for Marks {}

impl Task for MarkClass {
    const NAME: &'static str = "mark";
    type Output = Marks;
    type Update = ();

    fn run(self, _: &mut Context<()>) -> Result<Marks> {
        Marks::of_pile(self.papers.into_iter().map(|(source, text)| (source, text.map_err(Error::new))), &self.lessons)
    }
}

/// A lesson's file as Beamer frames.
#[derive(Serialize, Deserialize)]
pub struct LessonSlides(pub String, pub Wrapping);

impl Portable for LessonSlides {}

impl Task for LessonSlides {
    const NAME: &'static str = "slides";
    type Output = String;
    type Update = ();

    fn run(self, context: &mut Context<()>) -> Result<String> {
        slides::of_lesson(&Lesson::parse(&self.0)?, self.1, &context.progress)
    }
}
