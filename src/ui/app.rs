//! The root component. It holds the state and the run, and hands each part of the screen what that needs.

use std::rc::Rc;

use wasm_bindgen::JsCast;
use yew::prelude::*;

use super::components::dialogs::{self, Import, Upload};
use super::components::widgets::{Raw, notice, working};
use super::components::{BottomBar, LessonCard, OutageNotice, Tabs, TopLine};
use super::context::{Dispatch, Viewing};
use super::hooks::{
    Job, Model, Same, initial_state, use_address, use_keys, use_media_query, use_model, use_player, use_size,
    use_theme, use_window_event,
};
use super::views;
use crate::figure::{Xy, svg};
use crate::model::Result;
use crate::state::{Action, Dialog, Extent, State, Tab};

/// The size of the text, in pixels, when presenting in a window of this size. Nothing on the screen is smaller.
fn present_text_size([width, height]: Xy) -> f64 {
    (width / 71.0).min(height / 40.0).max(18.0).floor()
}

/// The run of the present setup. It tells the reducer when there is a new one.
#[hook]
fn use_run(state: &State, dispatch: &Dispatch) -> Job<Result<Rc<Model>>> {
    let stop = state.view.step.map(|step| state.stops().iter().copied().find(|&stop| stop >= step).unwrap_or(step));
    let job = use_model(&state.setup, &state.resolved, stop, state.history.is_dragging());
    let dispatch = dispatch.clone();
    use_effect_with((job.success().map(Same::of), state.awaits_run()), move |(model, _)| {
        if let Some(model) = model {
            let stops = model.input.feed.batches.iter().map(|batch| batch.end).collect();
            let (setup, packing) = (Rc::clone(&model.setup), Rc::clone(&model.packing));
            dispatch.send(Action::Measured(Extent { setup, packing, stops }));
        }
    });
    job
}

/// The file or the pasted text that is being opened, and the way to set it. A file can be dropped anywhere.
/// Several JSON files at once are a class's answers.
#[hook]
fn use_upload(is_marking: bool, dispatch: &Dispatch) -> (Option<Upload>, Callback<Option<Upload>>) {
    let upload = use_state(|| None);
    let set = use_callback((upload.setter(), dispatch.clone()), |next: Option<Upload>, (upload, dispatch)| {
        if next.is_some() {
            dispatch.send(Action::Dialog(None));
        }
        upload.set(next);
    });
    let (open, dispatch) = (set.clone(), dispatch.clone());
    let on_drop = move |event: Event| {
        let files = dialogs::files_in(event.dyn_ref::<DragEvent>().and_then(|drop| drop.data_transfer()?.files()));
        let Some(first) = files.first().cloned() else { return };
        event.prevent_default();
        match is_marking || files.iter().filter(|file| file.name().ends_with(".json")).count() > 1 {
            true => dialogs::collect_files(files, &dispatch),
            false => open.emit(Some(Upload::of_file(first))),
        }
    };
    use_window_event("dragover", Callback::from(|event: Event| event.prevent_default()));
    use_window_event("drop", on_drop.into());
    (Option::clone(&upload), set)
}

#[function_component]
pub fn Root() -> Html {
    let (state, node) = (use_reducer(initial_state), use_node_ref());
    let (dispatch, view) = (Dispatch(state.dispatcher()), &state.view);
    let run = use_run(&state, &dispatch);
    let address_work = use_address(&state, &dispatch);
    let (upload, set_upload) = use_upload(state.dialog == Some(Dialog::Marking), &dispatch);
    use_player(state.playhead(), &dispatch);
    use_keys(&state);

    let (theme, switch_theme) = use_theme();
    let reduced_motion = use_media_query("(prefers-reduced-motion: reduce)");
    let tell = dispatch.with(Action::ReducedMotion);
    use_effect_with(reduced_motion, move |&reduced| tell.emit(reduced));
    let (text_size, lesson) = (present_text_size(use_size(&node)), state.lesson());
    let viewing = Viewing {
        theme,
        camera: view.camera,
        projection: view.projection,
        present: view.present,
        text_scale: if view.present { 1.4 * text_size / 18.0 } else { 1.0 },
        in_lesson: lesson.is_some(),
        reduced_motion,
    };
    let patterns = use_memo(theme, |theme| AttrValue::from(svg::patterns(theme)));

    let (setup, resolved) = (Rc::clone(&state.setup), Same::of(&state.resolved));
    let has_dialog = state.dialog.is_some() || views::is_map_in_library(view);
    let mut work = vec![working("Packing", &run.status)];
    work.extend(address_work.iter().map(|(label, status)| working(label, status)));
    let classes = classes!("frame", view.present.then_some("present"), view.embed.then_some("embed"));
    let style = view.present.then(|| format!("font-size:{text_size}px"));
    html! {
        <ContextProvider<Dispatch> context={dispatch.clone()}>
        <ContextProvider<Viewing> context={viewing}>
        <div class={classes} {style} ref={node}>
            <svg class="patterns" aria-hidden="true"><Raw markup={AttrValue::clone(&patterns)} /></svg>
            <TopLine setup={Rc::clone(&setup)} resolved={resolved.clone()} upload={set_upload.reform(Some)}
                file_name={state.file.as_ref().map(|file| file.name.clone())} />
            <main>
                <Tabs tab={if views::is_map_in_library(view) { Tab::Pack } else { view.tab }}
                    has_adversary={resolved.sequence.is_some_and(|entry| entry.has_lower_bound())} />
                if let (Some((lesson, _)), Some(place)) = (lesson, view.lesson.clone()) {
                    <LessonCard lesson={Same(lesson)} {place} is_revealed={state.is_revealed()} setup={Rc::clone(&setup)} view={Rc::clone(view)} />
                }
                { views::current(&state, &run) }
                <div class="dock">
                    if !has_dialog {
                        { notice(state.notice.as_ref(), &dispatch) }
                        <OutageNotice />
                    }
                    { for work }
                    if let Some(upload) = &upload {
                        <Import key={upload.serial} upload={upload.clone()} problem={setup.problem} capacity={state.own_capacity()}
                            close={set_upload.reform(|()| None)} />
                    }
                </div>
            </main>
            <BottomBar playhead={state.playhead()} space={resolved.space.clone()} stops={state.stops().to_vec()}
                claim={state.claim_in_turn()} speed={state.speed} has_steps={view.has_steps()} can_hold={view.tab == Tab::Pack} is_plain={state.is_first_visit} />
            { dialogs::current(&state, run.success(), views::is_map_in_library(view), set_upload.reform(Some), switch_theme) }
            if state.blank {
                <button type="button" class="blank" aria-label="Show the screen again" onclick={dispatch.on(Action::Blank(false))} />
            }
        </div>
        </ContextProvider<Viewing>>
        </ContextProvider<Dispatch>>
    }
}
