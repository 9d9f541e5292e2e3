//! The Library: the course, the map of results, and the glossary.

use yew::prelude::*;

use super::course::Course;
use crate::lesson::Lesson;
use crate::lesson::glossary::TERMS;
use crate::model::Problem;
use crate::state::{Action, Dialog, Show, Tab};
use crate::ui::components::pickers::Thumbnail;
use crate::ui::components::results_map::{self, ResultsMap};
use crate::ui::components::widgets::{note, toggle};
use crate::ui::context::use_dispatch;
use crate::ui::hooks::Same;

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Shelf {
    Course,
    Map,
    Glossary,
}

#[derive(Properties, PartialEq)]
pub struct Props {
    pub shelf: Shelf,
    pub problem: Problem,
    pub own_lesson: Option<Same<Lesson>>,
}

#[function_component]
pub fn Library(props: &Props) -> Html {
    let dispatch = use_dispatch();
    // The map has a link of its own, so it is a view of the state where the other two are dialogs.
    let switch = |name: &str, shelf: Shelf, dialog: Option<Dialog>| {
        let (dispatch, leaves_map) = (dispatch.clone(), props.shelf == Shelf::Map);
        let onclick = move |_| {
            match shelf {
                Shelf::Map => {
                    [Show::NoLesson, Show::Tab(Tab::Overview)].into_iter().for_each(|show| dispatch.send(show))
                }
                _ if leaves_map => dispatch.send(Show::Tab(Tab::Pack)),
                _ => {}
            }
            dispatch.send(Action::Dialog(dialog.clone()));
        };
        toggle(name, props.shelf == shelf, onclick.into())
    };
    let term = |index: usize| html! { <section><h3>{ TERMS[index].name }</h3><TermEntry {index} /></section> };
    html! {
        <>
            <div class="switch">
                { switch("The course", Shelf::Course, Some(Dialog::Course)) }
                { switch("Map of results", Shelf::Map, None) }
                { switch("Glossary", Shelf::Glossary, Some(Dialog::Glossary)) }
            </div>
            { match props.shelf {
                Shelf::Course => html! { <Course own_lesson={props.own_lesson.clone()} /> },
                Shelf::Map => html! { <>{ note(results_map::KEY) }<ResultsMap problem={props.problem} /></> },
                Shelf::Glossary => html! { <div class="choices glossary">{ for (0..TERMS.len()).map(term) }</div> },
            } }
        </>
    }
}

#[derive(Properties, PartialEq)]
pub struct TermProps {
    pub index: usize,
}

#[function_component]
pub fn TermEntry(props: &TermProps) -> Html {
    let term = &TERMS[props.index];
    html! { <div class="term-entry"><Thumbnail link={term.picture} size={[200.0, 96.0]} /><p>{ term.meaning }</p></div> }
}
