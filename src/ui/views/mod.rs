//! The views of one state. Each fills the stage and the column.

mod compare;
mod contenders;
mod experiment;
mod games;
mod lower;
mod proof;
mod puzzle;
mod run;
mod script;
mod search;
mod story;
mod sweep_chart;
mod table_editor;
mod tune;
mod upper;

use std::rc::Rc;

use yew::prelude::*;

use super::components::column::{Column, paragraph};
use super::components::results_map::{self, ResultsMap};
use super::components::stage::Pointing;
use super::components::widgets::{alert, toggle};
use super::context::Dispatch;
use super::hooks::{Job, Model, Same};
use crate::catalog::{Resolved, Setup};
use crate::model::Result;
use crate::state::{Guess, Playhead, Show, State, Tab, ViewState};

/// What a view of a setup is given.
#[derive(Properties, Clone, PartialEq)]
pub struct SetupProps {
    setup: Rc<Setup>,
    resolved: Same<Resolved>,
    view: Rc<ViewState>,
}

/// What a view of a run is given.
#[derive(Properties, Clone, PartialEq)]
pub struct RunProps {
    model: Same<Model>,
    view: Rc<ViewState>,
    /// It lies within the model's run.
    playhead: Playhead,
    pointing: Pointing,
    /// Whether the next item is held up for the room, and the latest guess.
    held: bool,
    guess: Option<Guess>,
    is_first_visit: bool,
}

impl RunProps {
    fn of(state: &State, model: &Rc<Model>, is_current: bool) -> Self {
        let (run, playhead) = (&model.packing.run, state.playhead());
        let step = state.view.step.unwrap_or(usize::MAX).min(run.len());
        let pointing = Pointing { selection: state.selection, hover: state.hover, close_up: state.view.close_up };
        Self {
            model: Same::of(model),
            view: Rc::clone(&state.view),
            playhead: Playhead { step, total: run.items.len(), beat: playhead.beat.filter(|_| is_current), ..playhead },
            pointing: pointing.within(run, step),
            held: state.held && step < run.len(),
            guess: state.guess,
            is_first_visit: state.is_first_visit,
        }
    }

    /// Whether equal bins are drawn once.
    fn folds(&self) -> bool {
        self.view.fold.unwrap_or(self.model.has_adversary())
    }
}

/// Whether the map of results is open over the page. In a lesson or before a room it takes the stage.
pub fn is_map_in_library(view: &ViewState) -> bool {
    view.tab == Tab::Overview && view.lesson.is_none() && !view.present && !view.embed
}

pub fn current(state: &State, job: &Job<Result<Rc<Model>>>) -> Html {
    let props = SetupProps {
        setup: Rc::clone(&state.setup),
        resolved: Same::of(&state.resolved),
        view: Rc::clone(&state.view),
    };
    // An earlier run may stand in for a blink, but never under the name of another packer or problem.
    let is_by_this_packer = |model: &&Rc<Model>| {
        (model.setup.problem, &model.setup.algorithm) == (state.setup.problem, &state.setup.algorithm)
    };
    let model = job.shown().and_then(|result| result.as_ref().as_ref().ok()).filter(is_by_this_packer);
    let run = model.map(|model| RunProps::of(state, model, job.result().is_some()));
    match (state.view.tab, run) {
        (Tab::Upper, _) => html! { <upper::UpperView ..props /> },
        (Tab::Lower, _) => html! { <lower::LowerView ..props /> },
        (Tab::Exercise, _) => exercise(state).unwrap_or_default(),
        (Tab::Explore, run) if state.resolved.is_script() => {
            let fault = job.result().and_then(|result| result.as_ref().as_ref().err()).cloned();
            html! { <script::ScriptView of={props} {run} {fault} /> }
        }
        (Tab::Explore, run) => html! { <tune::Tune of={props} {run} /> },
        (Tab::Experiment, _) => html! { <experiment::ExperimentView of={props} file={state.file.clone()} /> },
        (Tab::Overview, _) if !is_map_in_library(&state.view) => html! {
            <>
                { page(html! { <ResultsMap problem={state.setup.problem} /> }) }
                <Column head={Html::default()} story={paragraph(results_map::KEY)} />
            </>
        },
        (Tab::Compare, Some(run)) => html! { <compare::Compare ..run /> },
        (Tab::Games, Some(run)) => html! { <games::Games ..run /> },
        (Tab::Pack | Tab::Overview, Some(run)) => html! { <run::RunView ..run /> },
        (_, None) => without_run(job, props),
    }
}

/// The puzzle on the lesson's page.
fn exercise(state: &State) -> Option<Html> {
    let ((lesson, page), place) = (state.lesson()?, state.view.lesson.clone()?);
    let (kind, key) = (lesson.pages[page].puzzle()?, format!("{} {page}", lesson.fingerprint()));
    Some(html! { <puzzle::PuzzleView {key} lesson={Same(lesson)} {place} {kind} /> })
}

fn without_run(job: &Job<Result<Rc<Model>>>, props: SetupProps) -> Html {
    let fault = job.result().and_then(|result| result.as_ref().as_ref().err());
    if let Some(fault) = fault
        .filter(|_| !props.resolved.is_script() && props.resolved.sequence.is_some_and(|entry| entry.has_lower_bound()))
    {
        let fault = alert(format!("{fault}. Its bound needs no items, and is still computed."));
        return html! { <><div class="dock">{ fault }</div><lower::LowerView ..props /></> };
    }
    let story = match fault {
        Some(_) if props.resolved.is_script() => "Your script has failed. You can mend it under Tune.",
        Some(_) => "These items cannot be packed.",
        None => "The items are not packed yet.",
    };
    html! { <>{ page(fault.map(alert).unwrap_or_default()) }<Column head={Html::default()} story={paragraph(story)} /></> }
}

/// A stage that scrolls as a whole.
fn page(inside: Html) -> Html {
    html! { <div class="stage">{ scroller(inside) }</div> }
}

fn scroller(inside: Html) -> Html {
    html! { <div class="page" tabindex="0" role="group" aria-label="Results"><div class="stack">{ inside }</div></div> }
}

/// The switch between the two views of one mode.
fn switch(views: [(&str, Tab); 2], current: Tab, dispatch: &Dispatch) -> Html {
    html! { <div class="switch">{ for views.map(|(name, tab)| toggle(name, tab == current, dispatch.on(Show::Tab(tab)))) }</div> }
}

fn proof_switch(current: Tab, dispatch: &Dispatch) -> Html {
    switch([("This packer", Tab::Upper), ("Every packer", Tab::Lower)], current, dispatch)
}

fn compare_switch(current: Tab, dispatch: &Dispatch) -> Html {
    switch([("These items", Tab::Compare), ("Many inputs", Tab::Experiment)], current, dispatch)
}
