//! The form for an exercise that a lesson's author has set.

use std::rc::Rc;

use web_sys::HtmlInputElement;
use yew::prelude::*;

use super::Props;
use crate::catalog::Snapshot;
use crate::input::print_link;
use crate::state::Action;
use crate::ui::components::widgets::{button, nothing};
use crate::ui::context::use_dispatch;
use crate::ui::hooks::{Deed, Same, use_job, use_notebook};
use crate::ui::worker::{self, tasks};

fn typed_into(input: &NodeRef) -> String {
    input.cast::<HtmlInputElement>().map(|input| input.value()).unwrap_or_default()
}

#[function_component]
pub fn GoalForm(props: &Props) -> Html {
    let (dispatch, node, notebook) = (use_dispatch(), use_node_ref(), use_notebook());
    let attempt = use_state(|| None::<Same<(String, Snapshot)>>);
    let (lesson, place) = (props.lesson.clone(), props.place.clone());
    let job = use_job(Option::clone(&attempt), move |attempt, reporter| async move {
        let attempt = Some(attempt?.0.as_ref().clone());
        let verdict = worker::run(
            tasks::CheckLesson { source: lesson.source.clone(), page: place.page, attempt },
            &reporter.progress,
        )
        .await;
        if verdict.as_ref().is_ok_and(|(is_right, _)| *is_right) {
            notebook.record(Deed::Solved, &place.id, place.page);
        }
        Some(verdict)
    });
    let Some(goal) = props.lesson.pages[props.place.page].goal() else { return nothing() };
    let is_outdated = !goal.wants_a_figure() && attempt.as_ref().is_some_and(|tried| tried.1.setup != *props.setup);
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
        attempt.set(Some(Same(Rc::new((typed_into(&input), view.snapshot(&setup))))));
    };
    html! {
        <form class="row wrap exercise" {onsubmit}>
            <b>{ &goal.ask }</b>
            if goal.wants_a_figure() { <input type="text" ref={node} aria-label="Your answer" autocomplete="off" /> }
            <button class="primary">{ "Check" }</button>
            { button("Show a solution", dispatch.on(Action::Visit(goal.solution.clone()))) }
            <span class={if is_right { "right" } else { "wrong" }} aria-live="polite">{ verdict }</span>
        </form>
    }
}

/// The same in homework, where an answer is kept and not judged.
#[function_component]
pub fn GradedGoalForm(props: &Props) -> Html {
    let (node, notebook, page) = (use_node_ref(), use_notebook(), props.place.page);
    let saved = notebook.hand_in(&props.lesson).answers.remove(&page).and_then(|answer| answer.into_iter().next());
    let Some(goal) = props.lesson.pages[page].goal() else { return nothing() };
    let (input, state, wants_a_figure) = (node.clone(), props.clone(), goal.wants_a_figure());
    let onsubmit = move |event: SubmitEvent| {
        event.prevent_default();
        let reached = || print_link(&state.view.without_lesson().snapshot(&state.setup));
        notebook.set_answer(&state.lesson, page, vec![if wants_a_figure { typed_into(&input) } else { reached() }]);
    };
    let standing = match saved {
        _ if notebook.name().is_empty() => "Give your name first.".into(),
        Some(figure) if wants_a_figure => format!("Saved: {figure}"),
        Some(_) => "A state is saved as your answer.".into(),
        None => String::new(),
    };
    html! {
        <form class="row wrap exercise" {onsubmit}>
            <b>{ &goal.ask }</b>
            if wants_a_figure { <input type="text" ref={node} aria-label="Your answer" autocomplete="off" maxlength="60" /> }
            <button class="primary" disabled={notebook.name().is_empty()}>{ "Save answer" }</button>
            <span aria-live="polite">{ standing }</span>
        </form>
    }
}
