//! A lesson's page, which takes the place of the column's story.

mod goal;
mod markdown;

use std::rc::Rc;

use goal::{GoalForm, GradedGoalForm};
pub use markdown::Markdown;
use yew::prelude::*;

use super::widgets::{Field, Icon, alert, button, icon_button, main_button};
use crate::catalog::Setup;
use crate::lesson::homework::check_name;
use crate::lesson::{self, Lesson};
use crate::state::{Action, Dialog, LessonPlace, OWN_LESSON, Show, Tab, ViewState};
use crate::ui::context::{Dispatch, use_dispatch, use_viewing};
use crate::ui::hooks::{Deed, Notebook, Same, use_job, use_notebook};
use crate::ui::worker::{self, tasks};

#[derive(Properties, Clone, PartialEq)]
pub struct Props {
    pub lesson: Same<Lesson>,
    pub place: LessonPlace,
    /// Whether what the page holds back is on show.
    pub is_revealed: bool,
    /// The state that an exercise is checked against.
    pub setup: Rc<Setup>,
    pub view: Rc<ViewState>,
}

fn open_chapter(id: &str, dispatch: &Dispatch) -> Callback<MouseEvent> {
    dispatch.on(Action::OpenLesson(LessonPlace { id: id.into(), page: 0 }))
}

/// Its place in the course, its length, and what should come before it.
fn preface(props: &Props, dispatch: &Dispatch) -> Html {
    let file = &props.lesson.file;
    let number = lesson::number_of(&props.place.id).map(|number| format!("Chapter {number}. "));
    let length = file.minutes.map(|minutes| format!("About {minutes} minutes. "));
    let needed = file.needs.iter().filter_map(|id| Some((id, lesson::built_in(id)?))).enumerate().map(|(index, (id, chapter))| {
        html! {
            <>
                { if index == 0 { "It builds on " } else { " and " } }
                <button type="button" class="inline" onclick={open_chapter(id, dispatch)}>{ &chapter.file.title }</button>
            </>
        }
    });
    let is_first = number.is_some() && file.needs.is_empty();
    html! {
        if number.is_some() || length.is_some() || !file.needs.is_empty() {
            <p class="note">{ number }{ length }{ for needed }if is_first { { "It needs only fractions." } }</p>
        }
    }
}

/// The next chapter, and where to read on.
fn ending(props: &Props, dispatch: &Dispatch) -> Html {
    let reading = &props.lesson.file.reading;
    let next = lesson::next_after(&props.place.id).and_then(|id| Some((id, lesson::built_in(id)?)));
    html! {
        <>
            if let Some((id, chapter)) = next {
                <div class="row wrap">{ main_button(&format!("Next chapter: {}", chapter.file.title), open_chapter(id, dispatch)) }</div>
            }
            if !reading.is_empty() {
                <div class="reading stack"><h3>{ "Read on" }</h3>{ for reading.iter().map(|entry| html! { <Markdown text={entry.clone()} /> }) }</div>
            }
        </>
    }
}

fn homework_row(lesson: &Lesson, notebook: Notebook, dispatch: &Dispatch) -> Html {
    let sender = dispatch.clone();
    let commit = move |name: String| match check_name(&name) {
        Err(error) if !name.trim().is_empty() => sender.send(Action::refuse(&error.at("Your name"))),
        _ => notebook.set_name(&name),
    };
    let (answered, all) = (notebook.hand_in(lesson).answers.len(), lesson.exercise_pages().count());
    html! {
        <>
            if !notebook.is_lasting() { { alert("This browser will not store your answers. Hand them in before you leave or reload.") } }
            <label class="labelled">{ "Your name" }<Field label="Your name" value={notebook.name()} {commit} /></label>
            <div class="row wrap">
                { button("Hand in", dispatch.on(Action::Dialog(Some(Dialog::HandIn)))) }
                <span class="note">{ format!("{answered} of {all} answered") }</span>
            </div>
        </>
    }
}

#[function_component]
pub fn LessonCard(props: &Props) -> Html {
    let (dispatch, viewing, notebook) = (use_dispatch(), use_viewing(), use_notebook());
    let (lesson, index) = (&props.lesson, props.place.page);
    // The tests have checked the built-in lessons' figures.
    let unchecked = (props.place.id == OWN_LESSON).then(|| (lesson.clone(), index));
    let claims = use_job(unchecked, |unchecked, reporter| async move {
        let (lesson, page) = unchecked?;
        worker::run(tasks::CheckLesson { source: lesson.source.clone(), page, attempt: None }, &reporter.progress)
            .await
            .err()
    });
    use_effect_with(props.place.clone(), move |place| notebook.record(Deed::Read, &place.id, place.page));

    let (page, is_last) = (&lesson.pages[index], index + 1 == lesson.pages.len());
    let shows_then = props.is_revealed && !page.then.is_empty();
    let turn_to = |page: usize| dispatch.on(Action::OpenLesson(LessonPlace { page, ..props.place.clone() }));
    let key = format!("{}{index}", lesson.file.title);
    html! {
        <section class="lesson" aria-label="Lesson">
            <h2>{ &lesson.file.title }</h2>
            if index == 0 && !viewing.present { { preface(props, &dispatch) } }
            <div class="story" role="status">
                // A room has space for the question or for its answer.
                if !(shows_then && viewing.present) { <Markdown text={page.text.clone()} terms={3} /> }
                if shows_then { <div class="then"><Markdown text={page.then.clone()} terms={3} /></div> }
            </div>
            if !props.is_revealed { <div class="row">{ button("Show the answer", dispatch.on(Action::Reveal)) }</div> }
            if let Some(Some(fault)) = claims.result().map(Rc::as_ref) { { alert(format!("Check this page: {fault}.")) } }
            if page.goal().is_some() {
                if lesson.file.homework { <GradedGoalForm {key} ..props.clone() /> } else { <GoalForm {key} ..props.clone() /> }
            }
            if page.puzzle().is_some() && props.view.tab != Tab::Exercise {
                <div class="row">{ main_button("Back to the exercise", dispatch.on(Show::Tab(Tab::Exercise))) }</div>
            }
            if lesson.file.homework { { homework_row(lesson, notebook, &dispatch) } }
            if is_last && !viewing.present { { ending(props, &dispatch) } }
            <div class="row pages">
                { icon_button("Previous page", Icon::Back, index > 0, turn_to(index.saturating_sub(1))) }
                <span>{ format!("Page {} of {}", index + 1, lesson.pages.len()) }</span>
                { icon_button("Next page", Icon::Forward, !is_last, turn_to(index + 1)) }
                if !viewing.present {
                    { icon_button("Restore this page", Icon::Undo, true, turn_to(index)) }
                    { icon_button("Close the lesson", Icon::Close, true, dispatch.on(Show::NoLesson)) }
                }
            </div>
        </section>
    }
}
