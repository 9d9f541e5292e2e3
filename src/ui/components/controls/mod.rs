//! The left panel: the algorithm, its parameters and the items.

mod items;
mod pad;
mod params;

use items::ItemsSection;
use params::param_rows;
use yew::prelude::*;

use super::widgets::{Select, button, note, text, wrap};
use crate::catalog::{Algorithm, DIMENSION, Kind, OPTIMUM, algorithms_for};
use crate::model::Problem;
use crate::ui::app::{App, use_app};
use crate::ui::state::{Action, Edit};

#[function_component]
pub fn Controls() -> Html {
    let app = use_app();
    html! { <aside class="controls" aria-label="Algorithm and items">{ algorithm_section(&app) }<ItemsSection />{ params_section(&app) }</aside> }
}

fn algorithm_section(app: &App) -> Html {
    let (setup, resolved) = (&app.state.setup, &app.resolved);
    let mut options: Vec<_> = algorithms_for(setup.problem).map(|entry| (entry.id.into(), entry.name.into())).collect();
    if resolved.sequence.is_some_and(|sequence| sequence.adversary) {
        options.push((OPTIMUM.into(), "The optimum".into()));
    }
    let menu = html! {
        <Select label="Algorithm" {options} value={setup.algorithm.clone()} choose={app.with(|app, id| app.edit(Edit::Algorithm(id)))} />
    };
    let idea =
        note(resolved.algorithm.map_or("Knows every item in advance, as no online packer can.", |entry| entry.idea));
    wrap("section", "", [text("h2", "", "Algorithm"), menu, idea])
}

fn params_section(app: &App) -> Html {
    let algorithm = app.resolved.algorithm;
    let dimension = (app.state.setup.problem == Problem::Cubes).then_some(&DIMENSION);
    let mut params: Vec<_> = dimension.into_iter().chain(algorithm.iter().flat_map(|entry| entry.params)).collect();
    // What people drag comes first.
    params.sort_by_key(|param| (param.name != DIMENSION.name, !matches!(param.kind, Kind::Real { .. })));
    if params.is_empty() {
        return Html::default();
    }
    let presets = algorithm.map(|entry| presets(app, entry)).unwrap_or_default();
    wrap("section", "", [text("h2", "", "Parameters"), param_rows(app, params.into_iter()), presets])
}

fn presets(app: &App, entry: &'static Algorithm) -> Html {
    let preset = |&(name, values): &(&str, &[(&'static str, &str)])| {
        let reset = entry.params.iter().map(|param| (param.name, None));
        let set = values.iter().map(|&(name, value)| (name, Some(value.into())));
        button(name, app.sends(Action::Edit(Edit::Params(reset.chain(set).collect()))))
    };
    wrap("div", "row small", entry.presets.iter().map(preset))
}
