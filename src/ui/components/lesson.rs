//! A lesson's page, which takes the place of the column's story.

use std::rc::Rc;

use web_sys::HtmlInputElement;
use yew::prelude::*;

use super::column::Prose;
use super::widgets::{Icon, alert, button, icon_button, nothing};
use crate::catalog::{Setup, Snapshot};
use crate::lesson::Lesson;
use crate::state::{Action, LessonPlace, OWN_LESSON, Show, ViewState};
use crate::ui::context::{use_dispatch, use_viewing};
use crate::ui::hooks::{Same, use_job};
use crate::ui::worker::{self, tasks};

#[derive(Properties, Clone, PartialEq)]
pub struct Props {
    pub lesson: Same<Lesson>,
    pub place: LessonPlace,
    /// The state that an exercise is checked against.
    pub setup: Rc<Setup>,
    pub view: Rc<ViewState>,
}

#[function_component]
pub fn LessonCard(props: &Props) -> Html {
    let (dispatch, viewing) = (use_dispatch(), use_viewing());
    let (lesson, page) = (&props.lesson, props.place.page);
    // The tests have checked the built-in lessons' figures.
    let unchecked = (props.place.id == OWN_LESSON).then(|| (lesson.clone(), page));
    let claims = use_job(unchecked, |unchecked, reporter| async move {
        let (lesson, page) = unchecked?;
        worker::run(tasks::CheckLesson { source: lesson.source.clone(), page, attempt: None }, &reporter.progress)
            .await
            .err()
    });
    let turn_to = |page: usize| dispatch.on(Action::OpenLesson(LessonPlace { page, ..props.place.clone() }));
    html! {
        <section class="lesson" aria-label="Lesson">
            <h2>{ &lesson.title }</h2>
            <div class="story" role="status"><p><Prose text={lesson.pages[page].text.clone()} terms={4} /></p></div>
            if let Some(Some(fault)) = claims.result().map(Rc::as_ref) { { alert(format!("Check this page: {fault}.")) } }
            if lesson.pages[page].exercise.is_some() { <ExerciseForm key={format!("{}{page}", lesson.title)} ..props.clone() /> }
            <div class="row pages">
                { icon_button("Previous page", Icon::Back, page > 0, turn_to(page.saturating_sub(1))) }
                <span>{ format!("Page {} of {}", page + 1, lesson.pages.len()) }</span>
                { icon_button("Next page", Icon::Forward, page + 1 < lesson.pages.len(), turn_to(page + 1)) }
                if !viewing.present {
                    { icon_button("Restore this page", Icon::Undo, true, turn_to(page)) }
                    { icon_button("Close the lesson", Icon::Close, true, dispatch.on(Show::NoLesson)) }
                }
            </div>
        </section>
    }
}

#[function_component]
fn ExerciseForm(props: &Props) -> Html {
    let (dispatch, node) = (use_dispatch(), use_node_ref());
    let attempt = use_state(|| None::<Same<(String, Snapshot)>>);
    let (lesson, page) = (props.lesson.clone(), props.place.page);
    let job = use_job(Option::clone(&attempt), move |attempt, reporter| async move {
        let check =
            tasks::CheckLesson { source: lesson.source.clone(), page, attempt: Some(attempt?.0.as_ref().clone()) };
        Some(worker::run(check, &reporter.progress).await)
    });
    let Some(exercise) = &props.lesson.pages[page].exercise else { return nothing() };
    let is_outdated = !exercise.wants_a_figure() && attempt.as_ref().is_some_and(|tried| tried.1.setup != *props.setup);
    let (is_right, verdict) = match job.result().map(Rc::as_ref) {
        _ if is_outdated => (false, String::new()),
        Some(Some(Ok(verdict))) => verdict.clone(),
        Some(Some(Err(error))) => (false, error.to_string()),
        Some(None) => (false, String::new()),
        None => (false, "Checking…".into()),
    };
    let (input, setup, view) = (node.clone(), Rc::clone(&props.setup), Rc::clone(&props.view));
    let onsubmit = move |event: SubmitEvent| {
        event.prevent_default();
        let typed = input.cast::<HtmlInputElement>().map(|input| input.value()).unwrap_or_default();
        attempt.set(Some(Same(Rc::new((typed, view.snapshot(&setup))))));
    };
    html! {
        <form class="row wrap exercise" {onsubmit}>
            <b>{ &exercise.ask }</b>
            if exercise.wants_a_figure() { <input type="text" ref={node} aria-label="Your answer" autocomplete="off" /> }
            <button class="primary">{ "Check" }</button>
            { button("Show a solution", dispatch.on(Action::Visit(exercise.solution.clone()))) }
            <span class={if is_right { "right" } else { "wrong" }} aria-live="polite">{ verdict }</span>
        </form>
    }
}
