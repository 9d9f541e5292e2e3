//! The dialogs, of which at most one is open.

mod course;
mod editor;
mod export;
mod help;
mod homework;
mod import;
mod library;
mod more;
mod paste;
mod preview;
mod share;

use std::rc::Rc;

pub use homework::{collect_files, files_in};
pub use import::{Import, Upload};
use library::{Library, Shelf, TermEntry};
use yew::prelude::*;

use super::outage::OutageNotice;
use super::pickers::{PackerPicker, ProblemPicker, SourcePicker};
use super::widgets::{Modal, notice};
use crate::lesson::glossary::TERMS;
use crate::state::{Action, Dialog, Notice, Show, State, Tab};
use crate::ui::context::use_dispatch;
use crate::ui::hooks::{Model, Same};

#[derive(Properties, PartialEq)]
struct Props {
    title: &'static str,
    class: &'static str,
    /// A dialog covers the page, so it shows the page's message itself.
    notice: Option<Notice>,
    /// What closing it does.
    close: Action,
    children: Html,
}

#[function_component]
fn Frame(props: &Props) -> Html {
    let dispatch = use_dispatch();
    html! {
        <Modal title={props.title} class={props.class} close={dispatch.on(props.close.clone())}>
            { notice(props.notice.as_ref(), &dispatch) }
            <OutageNotice />
            { props.children.clone() }
        </Modal>
    }
}

/// The dialog that the state has open. `model` is the run of its setup, if that is ready.
///
/// With `shows_map` and no other dialog, it is the Library's map of results.
pub fn current(
    state: &State,
    model: Option<&Rc<Model>>,
    shows_map: bool,
    upload: Callback<Upload>,
    switch_theme: Callback<()>,
) -> Html {
    let (setup, resolved, view) = (Rc::clone(&state.setup), Same::of(&state.resolved), Rc::clone(&state.view));
    let (own_lesson, lesson) =
        (state.own_lesson.as_ref().map(Same::of), state.lesson().map(|(lesson, _)| Same(lesson)));
    let library = |shelf| {
        ("Library", "wide", html! { <Library {shelf} problem={state.setup.problem} own_lesson={own_lesson.clone()} /> })
    };
    let (title, class, body) = match &state.dialog {
        None if shows_map => library(Shelf::Map),
        None => return Html::default(),
        Some(Dialog::Course) => library(Shelf::Course),
        Some(Dialog::Glossary) => library(Shelf::Glossary),
        Some(Dialog::Term(index)) => (TERMS[*index].name, "narrow", html! { <TermEntry index={*index} /> }),
        Some(Dialog::Packers) => ("Who packs?", "wide", html! { <PackerPicker {setup} {resolved} /> }),
        Some(Dialog::Problems) => ("What is packed?", "", html! { <ProblemPicker {setup} {resolved} /> }),
        Some(Dialog::Sources) => (
            "Where do the items come from?",
            "wide",
            html! { <SourcePicker {setup} {resolved} file={state.file.clone()} /> },
        ),
        Some(Dialog::More) => {
            let (can_undo, can_redo) = (state.history.can_undo(), state.history.can_redo());
            ("More", "menu", html! { <more::More {can_undo} {can_redo} beats={view.beats} {switch_theme} /> })
        }
        Some(Dialog::Paste(text)) => {
            ("Paste items", "", html! { <paste::Paste text={AttrValue::from(text.clone())} {upload} /> })
        }
        Some(Dialog::Share) => ("Share", "", html! { <share::Share {setup} {view} /> }),
        Some(Dialog::Export) => {
            let (model, step, selection) = (model.map(Same::of), state.step(), state.selection);
            ("Export", "", html! { <export::Export {setup} {view} {model} {step} {selection} {lesson} /> })
        }
        Some(Dialog::Editor { adds_page }) => {
            ("Your lesson", "wide", html! { <editor::Editor {setup} {view} open={lesson} adds_page={*adds_page} /> })
        }
        Some(Dialog::HandIn) => {
            ("Hand in", "", html! { if let Some(lesson) = lesson { <homework::HandingIn {lesson} /> } })
        }
        Some(Dialog::Marking) => (
            "Mark homework",
            "wide",
            html! { <homework::Marking papers={Rc::clone(&state.papers)} own_lesson={own_lesson.clone()} /> },
        ),
        Some(Dialog::Help) => ("Help", "", help::help()),
    };
    let close = if state.dialog.is_some() { Action::Dialog(None) } else { Show::Tab(Tab::Pack).into() };
    html! { <Frame key={title} {title} {class} notice={state.notice.clone()} {close}>{ body }</Frame> }
}
