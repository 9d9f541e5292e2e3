//! The course's chapters, with how far a student has come; and the ways into the lecturer's kit.

use std::rc::Rc;

use yew::prelude::*;

use crate::lesson::{self, Lesson};
use crate::state::{Action, Dialog, LessonPlace, OWN_LESSON};
use crate::ui::components::widgets::{button, note};
use crate::ui::context::use_dispatch;
use crate::ui::hooks::{Deed, Notebook, Same, use_notebook};

#[derive(Properties, PartialEq)]
pub struct Props {
    pub own_lesson: Option<Same<Lesson>>,
}

/// A chapter's length or its progress, in words; and the page to go on from.
fn standing(id: &str, lesson: &Lesson, notebook: Notebook) -> (String, usize) {
    let (read, pages) = (notebook.pages(Deed::Read, id), lesson.pages.len());
    let solved = notebook.pages(Deed::Solved, id);
    let (solved, exercises) =
        (lesson.exercise_pages().filter(|page| solved.contains(page)).count(), lesson.exercise_pages().count());
    let unread: Vec<usize> = (0..pages).filter(|page| !read.contains(page)).collect();
    let needs: Vec<String> =
        lesson.file.needs.iter().filter_map(|id| lesson::number_of(id)).map(|number| number.to_string()).collect();
    let minutes = lesson.file.minutes.unwrap_or(0);
    let words = match pages - unread.len() {
        0 => match &needs[..] {
            [] => format!("{minutes} minutes"),
            [only] => format!("{minutes} minutes, after chapter {only}"),
            _ => format!("{minutes} minutes, after chapters {}", needs.join(" and ")),
        },
        _ if unread.is_empty() && solved == exercises => "✓ Done".into(),
        read => format!("{read} of {pages} pages read, {solved} of {exercises} exercises solved"),
    };
    (words, unread.first().map_or(0, |first| first.saturating_sub(1)))
}

#[function_component]
pub fn Course(props: &Props) -> Html {
    let (dispatch, notebook) = (use_dispatch(), use_notebook());
    let own = props.own_lesson.as_ref().map(|lesson| (OWN_LESSON, Rc::clone(&lesson.0)));
    let entry = |(id, lesson): (&str, Rc<Lesson>)| {
        let (words, page) =
            if id == OWN_LESSON { ("From a file or a link".into(), 0) } else { standing(id, &lesson, notebook) };
        html! {
            <button type="button" class="choice" onclick={dispatch.on(Action::OpenLesson(LessonPlace { id: id.into(), page }))}>
                <span class="number" aria-hidden="true">{ lesson::number_of(id).map_or("+".into(), |number| number.to_string()) }</span>
                <b class="title">{ &lesson.file.title }</b>
                <span class="idea">{ &lesson.file.summary }</span>
                <span class="note">{ words }</span>
            </button>
        }
    };
    let open = |dialog| dispatch.on(Action::Dialog(Some(dialog)));
    html! {
        <>
            <div class="row wrap small">
                { button("Write a lesson", open(Dialog::Editor { adds_page: false })) }
                { button("Mark homework", open(Dialog::Marking)) }
                { note("Your progress is kept in this browser.") }
            </div>
            <div class="choices lessons">{ for lesson::all().into_iter().chain(own).map(entry) }</div>
        </>
    }
}
