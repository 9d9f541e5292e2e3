//! The rest of the top line's tools.

use yew::prelude::*;

use crate::state::{Action, Dialog, Show};
use crate::ui::components::widgets::{button, toggle};
use crate::ui::context::{use_dispatch, use_viewing};
use crate::ui::hooks::present;

#[derive(Properties, PartialEq)]
pub struct Props {
    pub can_undo: bool,
    pub can_redo: bool,
    /// Whether each beat is a press of its own.
    pub beats: bool,
    pub switch_theme: Callback<()>,
}

#[function_component]
pub fn More(props: &Props) -> Html {
    let (dispatch, viewing) = (use_dispatch(), use_viewing());
    let open = |dialog| dispatch.on(Action::Dialog(Some(dialog)));
    let presenter = dispatch.clone();
    html! {
        <>
            <span class="cramped">
                { button("Library", open(Dialog::Course)) }
                { button("Share", open(Dialog::Share)) }
                { button("Present", Callback::from(move |_| present(&presenter, true))) }
            </span>
            <button type="button" disabled={!props.can_undo} onclick={dispatch.on(Action::Undo)}>{ "Undo" }</button>
            <button type="button" disabled={!props.can_redo} onclick={dispatch.on(Action::Redo)}>{ "Redo" }</button>
            { toggle("One press for each beat of a step", props.beats, dispatch.on(Show::Beats(!props.beats))) }
            { button("Add this as a page of a lesson", open(Dialog::Editor { adds_page: true })) }
            { button("Export", open(Dialog::Export)) }
            { button(if viewing.theme.dark { "Light theme" } else { "Dark theme" }, props.switch_theme.reform(drop)) }
            { button("Help", open(Dialog::Help)) }
        </>
    }
}
