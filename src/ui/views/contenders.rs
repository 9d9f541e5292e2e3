//! Choosing the packers, or the settings of one, to set side by side.

use std::rc::Rc;

use yew::prelude::*;

use crate::catalog::{OPTIMUM, SCRIPT, Setup, algorithms_for};
use crate::explore::Contender;
use crate::model::Problem;
use crate::state::{Action, Show, ViewState};
use crate::ui::components::widgets::{Field, Icon, Select, button, icon_button};
use crate::ui::context::use_dispatch;

const MOST: usize = 4;

/// Those that the view names; else the present packer and a rival.
pub fn contenders(setup: &Setup, view: &ViewState) -> Vec<Contender> {
    if !view.contenders.is_empty() {
        return view.contenders.clone();
    }
    let rivals: &[&str] = match setup.problem {
        Problem::Line => &["harmonic", "best-fit"],
        Problem::Squares | Problem::Cubes => &["harmonic", "modified-harmonic"],
        Problem::Rectangles => &["max-rects", "shelf-first-fit"],
        Problem::Triangles if setup.algorithm == OPTIMUM => &["harmonic"],
        Problem::Triangles => &["harmonic:small=1/4"],
    };
    let rival = rivals.iter().find(|rival| **rival != setup.algorithm).unwrap_or(&rivals[0]);
    vec![Contender::new(&setup.algorithm), rival.parse().expect("a built-in contender is well formed")]
}

/// Each packer's id and name.
fn packers(problem: Problem) -> Vec<(String, String)> {
    let own = SCRIPT.problems.contains(&problem).then_some(&SCRIPT);
    let online = algorithms_for(problem).chain(own).map(|entry| (entry.id, entry.name));
    online.chain([(OPTIMUM, "The optimum")]).map(|(id, name)| (id.into(), name.into())).collect()
}

/// The packer's name, with any settings of its own.
pub fn name(problem: Problem, contender: &Contender) -> String {
    let name = packers(problem).into_iter().find(|(id, _)| *id == contender.algorithm).map(|(_, name)| name);
    contender
        .label()
        .replacen(&contender.algorithm, name.as_ref().unwrap_or(&contender.algorithm), 1)
        .replacen(':', ", ", 1)
}

#[derive(Properties, PartialEq)]
pub struct Props {
    pub setup: Rc<Setup>,
    pub chosen: Vec<Contender>,
}

#[function_component]
pub fn ContenderEditor(Props { setup, chosen }: &Props) -> Html {
    let (dispatch, options) = (use_dispatch(), packers(setup.problem));
    let (list, checked_against) = (chosen.clone(), Rc::clone(setup));
    // Puts the contender that a text names in place of one, or removes that one.
    let replace = dispatch.with(move |(index, text): (usize, Option<String>)| {
        let read = |text: String| text.parse::<Contender>().and_then(|new| new.resolve(&checked_against).map(|_| new));
        match text.map(read).transpose() {
            Ok(new) => {
                let mut list = list.clone();
                list.splice(index..(index + 1).min(list.len()), new);
                Show::Contenders(list).into()
            }
            Err(error) => Action::refuse(&error),
        }
    });
    let row = |(index, contender): (usize, &Contender)| {
        let (id, whole) = (contender.algorithm.clone(), contender.to_string());
        let settings = whole.split_once(':').map_or("", |(_, settings)| settings).to_owned();
        let example = algorithms_for(setup.problem).find(|entry| entry.id == id).and_then(|entry| entry.params.first());
        let commit = replace.reform(move |typed: String| (index, Some(format!("{id}:{typed}"))));
        html! {
            <div class="row contender">
                <Select label={format!("Contender {}", index + 1)} options={options.clone()} value={contender.algorithm.clone()}
                    choose={replace.reform(move |id| (index, Some(id)))} />
                if let Some(param) = example {
                    <Field label={format!("Settings of contender {}", index + 1)} value={settings} placeholder={format!("{}=…", param.name)} {commit} />
                }
                { icon_button(&format!("Remove contender {}", index + 1), Icon::Close, chosen.len() > 2, replace.reform(move |_| (index, None))) }
            </div>
        }
    };
    let unused = options.iter().map(|(id, _)| id).find(|id| chosen.iter().all(|contender| contender.algorithm != **id));
    let (count, next) = (chosen.len(), unused.unwrap_or(&options[0].0).clone());
    html! {
        <div class="stack">
            { for chosen.iter().enumerate().map(row) }
            if count < MOST { <div class="row small">{ button("One more", replace.reform(move |_| (count, Some(next.clone())))) }</div> }
        </div>
    }
}
