//! The sentence on top, which is the one place to choose; its tools; and the tabs of the five modes.

use std::rc::Rc;

use yew::prelude::*;

use super::dialogs::Upload;
use super::widgets::{Icon, button, chosen_file, icon_button};
use crate::catalog::{Resolved, Setup};
use crate::model::Problem;
use crate::state::{Action, Dialog, Show, Tab, has_own_items};
use crate::ui::context::{use_dispatch, use_viewing};
use crate::ui::hooks::{Same, present, use_notebook};

/// What is packed, as the sentence has it.
pub fn plural(problem: Problem) -> &'static str {
    if problem == Problem::Line { "segments" } else { problem.id() }
}

#[derive(Properties, PartialEq)]
pub struct Props {
    pub setup: Rc<Setup>,
    pub resolved: Same<Resolved>,
    /// The file that the items are from.
    pub file_name: Option<String>,
    pub upload: Callback<Upload>,
}

#[function_component]
pub fn TopLine(props: &Props) -> Html {
    let (dispatch, viewing, notebook) = (use_dispatch(), use_viewing(), use_notebook());
    let is_example = *use_memo(Rc::clone(&props.setup), |setup| setup.given_items() > 0 && !has_own_items(setup));
    let source = match (props.resolved.sequence, &props.file_name) {
        (Some(sequence), _) => sequence.name,
        (None, Some(name)) => name,
        (None, None) if is_example || viewing.in_lesson => "an example",
        (None, None) => "your items",
    };
    let open = |dialog| dispatch.on(Action::Dialog(Some(dialog)));
    let picker = |what: &str, chosen: &str, dialog| {
        html! {
            <button type="button" class="picker" aria-haspopup="dialog" aria-label={format!("{what}: {chosen}")} onclick={open(dialog)}>
                <span>{ chosen }</span>
            </button>
        }
    };
    let set_present = |on: bool| {
        let dispatch = dispatch.clone();
        Callback::from(move |_| present(&dispatch, on))
    };
    html! {
        <header>
            <h1>{ "Packlab" }</h1>
            <p class="sentence">
                { picker("Packer", props.resolved.algorithm_name(), Dialog::Packers) }
                <span>{ "packs" }</span>
                { picker("Problem", plural(props.setup.problem), Dialog::Problems) }
                <span>{ "from" }</span>
                { picker("Items", source, Dialog::Sources) }
            </p>
            <div class="actions">
                if viewing.present {
                    { button("Leave", set_present(false)) }
                } else {
                    <span class="roomy">
                        if notebook.has_draft() { { button("Your lesson", open(Dialog::Editor { adds_page: false })) } }
                        { button("Library", open(Dialog::Course)) }
                        { button("Share", open(Dialog::Share)) }
                        { button("Present", set_present(true)) }
                    </span>
                    { icon_button("More", Icon::Menu, true, open(Dialog::More)) }
                }
            </div>
            <input type="file" id="file" aria-label="Open" hidden=true onchange={chosen_file(props.upload.reform(Upload::of_file))} />
        </header>
    }
}

#[derive(Properties, PartialEq)]
pub struct TabsProps {
    pub tab: Tab,
    /// If so, Proof opens on the adversary's bound and not on the packer's.
    pub has_adversary: bool,
}

#[function_component]
pub fn Tabs(props: &TabsProps) -> Html {
    let dispatch = use_dispatch();
    let proofs = if props.has_adversary { [Tab::Lower, Tab::Upper] } else { [Tab::Upper, Tab::Lower] };
    let modes: [(&str, &[Tab]); 5] = [
        ("Run", &[Tab::Pack]),
        ("Proof", &proofs),
        ("Tune", &[Tab::Explore]),
        ("Compare", &[Tab::Compare, Tab::Experiment]),
        ("Play", &[Tab::Games]),
    ];
    let tab = |(name, views): (&str, &[Tab])| {
        let is_open = views.contains(&props.tab);
        let onclick = dispatch.on(Show::Tab(if is_open { props.tab } else { views[0] }));
        html! { <button type="button" role="tab" aria-selected={is_open.to_string()} {onclick}>{ name }</button> }
    };
    html! { <div class="tabs" role="tablist" aria-label="Mode">{ for modes.map(tab) }</div> }
}
