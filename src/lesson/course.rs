//! The chapters of the course, from `lessons/`.

use std::cell::OnceCell;
use std::rc::Rc;

use super::Lesson;

macro_rules! shipped {
    ($($id:literal),*) => { [$(($id, include_str!(concat!("../../lessons/", $id, ".json")))),*] };
}

/// In the order to take them.
pub(super) const CHAPTERS: [(&str, &str); 14] = shipped!(
    "online",
    "fits",
    "adversaries",
    "three-halves",
    "harmonic",
    "weights",
    "red-blue",
    "squares",
    "cubes",
    "rectangles",
    "triangles",
    "bisection",
    "practice",
    "open"
);

thread_local! {
    static PARSED: [OnceCell<Rc<Lesson>>; CHAPTERS.len()] = Default::default();
}

fn chapter(index: usize) -> (&'static str, Rc<Lesson>) {
    let (id, text) = CHAPTERS[index];
    let parse = || Rc::new(Lesson::parse(text).expect("a built-in lesson is sound"));
    (id, PARSED.with(|parsed| Rc::clone(parsed[index].get_or_init(parse))))
}

pub fn all() -> Vec<(&'static str, Rc<Lesson>)> {
    (0..CHAPTERS.len()).map(chapter).collect()
}

/// A chapter's number, from 1.
pub fn number_of(id: &str) -> Option<usize> {
    CHAPTERS.iter().position(|(known, _)| *known == id).map(|index| index + 1)
}

pub fn built_in(id: &str) -> Option<Rc<Lesson>> {
    number_of(id).map(|number| chapter(number - 1).1)
}

/// The id of the chapter after this one.
pub fn next_after(id: &str) -> Option<&'static str> {
    CHAPTERS.get(number_of(id)?).map(|(next, _)| *next)
}
