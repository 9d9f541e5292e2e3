//! Small parts that know nothing of packing.

mod chart;
mod fold;
mod icon;
mod inputs;
mod modal;
mod picture;

pub use chart::ChartView;
pub use fold::Fold;
pub use icon::{Icon, icon_button};
pub use inputs::{CopyBox, Field, Select, chosen_file, file_button, slider};
pub use modal::Modal;
pub use picture::{Raw, picture};
use yew::prelude::*;

use crate::state::{Action, Notice};
use crate::ui::context::Dispatch;
use crate::ui::hooks::Status;

pub fn button(label: &str, onclick: Callback<MouseEvent>) -> Html {
    html! { <button type="button" {onclick}>{ label }</button> }
}

pub fn main_button(label: &str, onclick: Callback<MouseEvent>) -> Html {
    html! { <button type="button" class="primary" {onclick}>{ label }</button> }
}

pub fn toggle(label: &str, on: bool, onclick: Callback<MouseEvent>) -> Html {
    html! { <button type="button" aria-pressed={on.to_string()} {onclick}>{ label }</button> }
}

/// What a component gives in place of nothing. Yew 0.23 loses its place in the document when the neighbours of an
/// empty component change, so every component keeps at least one node.
pub fn nothing() -> Html {
    Html::from("")
}

pub fn note(words: impl AsRef<str>) -> Html {
    html! { <p class="note">{ words.as_ref() }</p> }
}

pub fn alert(words: impl ToString) -> Html {
    html! { <p class="message error" role="alert">{ words.to_string() }</p> }
}

/// The state's message, if it has one.
pub fn notice(notice: Option<&Notice>, dispatch: &Dispatch) -> Html {
    html! {
        if let Some(notice) = notice {
            <div class="notice">
                if notice.is_error { { alert(&notice.text) } } else { <p class="message" aria-live="polite">{ &notice.text }</p> }
                { icon_button("Dismiss", Icon::Close, true, dispatch.on(Action::Notify(None))) }
            </div>
        }
    }
}

/// A progress bar with a way to cancel, or to start again.
pub fn working(label: &str, status: &Status) -> Html {
    match status {
        Status::Done => Html::default(),
        Status::Running { progress, cancel } => html! {
            <div class="working">
                <label>{ label }<progress value={progress.to_string()} /></label>
                { button("Cancel", cancel.reform(drop)) }
            </div>
        },
        Status::Cancelled { restart } => html! {
            <div class="working"><span>{ format!("{label}: cancelled") }</span>{ button("Try again", restart.reform(drop)) }</div>
        },
    }
}

/// A table that scrolls by itself, by keyboard too.
pub fn table(label: &str, header: &[impl AsRef<str>], rows: impl IntoIterator<Item = Vec<Html>>) -> Html {
    let row = |cells: Vec<Html>| html! { <tr>{ for cells.into_iter().map(|cell| html! { <td>{ cell }</td> }) }</tr> };
    html! {
        <div class="table" tabindex="0" role="group" aria-label={label.to_owned()}>
            <table>
                <thead><tr>{ for header.iter().map(|name| html! { <th>{ name.as_ref() }</th> }) }</tr></thead>
                <tbody>{ for rows.into_iter().map(row) }</tbody>
            </table>
        </div>
    }
}

pub fn cells(words: impl IntoIterator<Item = impl Into<Html>>) -> Vec<Html> {
    words.into_iter().map(Into::into).collect()
}
