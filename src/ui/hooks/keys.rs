//! The keys that work anywhere on the page, and the buttons of a clicker.

use wasm_bindgen::JsCast;
use web_sys::{Element, HtmlInputElement};
use yew::prelude::*;

use super::use_window_event;
use crate::state::{Action, Dialog, Go, Show, State};
use crate::ui::browser::set_full_screen;
use crate::ui::context::Dispatch;

/// Whether the element that has the focus needs this key for itself.
pub fn is_taken(event: &KeyboardEvent) -> bool {
    if event.default_prevented() || event.alt_key() {
        return true;
    }
    let Some(target) = event.target().and_then(|target| target.dyn_into::<Element>().ok()) else { return false };
    let is_in = |selector: &str| target.closest(selector).is_ok_and(|found| found.is_some());
    let key = event.key();
    let is_moving = key.starts_with("Arrow") || ["Home", "End"].contains(&key.as_str());
    // No size starts with a B, so an empty box leaves that to a clicker.
    let suits_empty_box = is_moving || event.ctrl_key() || event.meta_key() || key.eq_ignore_ascii_case("b");
    match target.dyn_ref::<HtmlInputElement>().map(|input| (input.type_(), input.value())) {
        _ if is_in("dialog, textarea") => true,
        _ if key.starts_with("Page") || ["Escape", "F5"].contains(&key.as_str()) => false,
        Some((kind, text)) if kind == "text" => !(text.is_empty() && suits_empty_box),
        Some((kind, _)) if kind == "range" => is_moving,
        _ => is_in("select") || ([" ", "Enter"].contains(&key.as_str()) && is_in("button, a, input, summary")),
    }
}

/// Starts or ends present mode, with the full screen that goes with it.
pub fn present(dispatch: &Dispatch, on: bool) {
    dispatch.send(Action::Dialog(None));
    dispatch.send(Show::Present(on));
    set_full_screen(on);
}

fn action_for(event: &KeyboardEvent, state: &State) -> Option<Action> {
    let key = event.key();
    if event.ctrl_key() || event.meta_key() {
        return match key.to_ascii_lowercase().as_str() {
            "z" if !event.shift_key() => Some(Action::Undo),
            "z" | "y" => Some(Action::Redo),
            _ => None,
        };
    }
    Some(match key.as_str() {
        "Shift" | "Tab" | "Control" | "Meta" => return None,
        _ if state.blank => Action::Blank(false),
        "b" | "B" | "." if state.view.present => Action::Blank(true),
        _ if event.shift_key() && key.starts_with("Arrow") => return None,
        "ArrowRight" | "PageDown" => Go::Forward.into(),
        "ArrowLeft" | "PageUp" => Go::Back.into(),
        "Home" => Go::Start.into(),
        "End" => Go::End.into(),
        "n" => Go::NextStop.into(),
        "N" => Go::PreviousStop.into(),
        " " => Action::TogglePlay,
        "?" => Action::Dialog(Some(Dialog::Help)),
        _ => return None,
    })
}

/// A clicker's start button sends F5 and Esc in turn. So F5 presents where a reload would be a surprise, and Esc, which
/// the browser takes to leave the full screen, ends nothing else.
#[hook]
pub fn use_keys(state: &UseReducerHandle<State>) {
    let (state, dispatch) = (state.clone(), Dispatch(state.dispatcher()));
    let on_key = move |event: Event| {
        let Some(event) = event.dyn_ref::<KeyboardEvent>().filter(|event| !is_taken(event)) else { return };
        let is_plain = !event.ctrl_key() && !event.meta_key();
        match (action_for(event, &state), event.key().as_str()) {
            (Some(action), _) => dispatch.send(action),
            (None, "p") if is_plain => present(&dispatch, !state.view.present),
            (None, "F5") if is_plain && (state.view.present || state.view.lesson.is_some()) => present(&dispatch, true),
            (None, _) => return,
        }
        event.prevent_default();
    };
    use_window_event("keydown", on_key.into());
}
