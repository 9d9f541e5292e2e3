//! Tune: what if I change this? The sliders, the bins and the bound together, all live during a drag.

use std::rc::Rc;

use yew::prelude::*;

use super::search::use_search;
use super::sweep_chart::{SweepCharts, SweepControls, swept_names};
use super::table_editor::{TableEditor, verdict};
use super::{RunProps, SetupProps};
use crate::bounds::upper::Origin;
use crate::figure::chart::figure;
use crate::model::Result;
use crate::ui::components::column::{Column, bins_counter, paragraph};
use crate::ui::components::sliders::{Owner, Sliders};
use crate::ui::components::stage::{LiveStage, Pane};
use crate::ui::components::widgets::{Fold, note, toggle};
use crate::ui::context::use_viewing;
use crate::ui::hooks::{Bound, use_upper};

#[derive(Properties, PartialEq)]
pub struct Props {
    pub of: SetupProps,
    pub run: Option<RunProps>,
}

fn story(props: &Props, proof: Option<&Result<Bound>>) -> String {
    let name = props.of.resolved.algorithm_name();
    if props.of.resolved.params().is_empty() {
        return format!(
            "{name} has nothing to tune. Choose a packer with parameters, such as Harmonic, or an adversary."
        );
    }
    match proof {
        Some(Ok(Bound { upper, .. })) if upper.source == Origin::Computed => {
            "Drag a slider, or a cut on the ruler. The bins and the bound follow.".into()
        }
        Some(Ok(_)) => "Drag a slider, and the bins follow. This bound is cited, so it stays.".into(),
        Some(Err(_)) => format!("Drag a slider, and the bins follow. {name} has no proved bound."),
        None => "Drag a slider, and the bins follow.".into(),
    }
}

#[function_component]
pub fn Tune(props: &Props) -> Html {
    let (viewing, of) = (use_viewing(), &props.of);
    let (upper, search) = (use_upper(&of.setup), use_search(&of.setup));
    let proof = upper.shown().map(Rc::as_ref);
    let bound = proof
        .and_then(|proof| proof.as_ref().ok())
        .filter(|proof| proof.resolved.algorithm_name() == of.resolved.algorithm_name());
    let is_cited = bound.is_some_and(|proof| proof.upper.source != Origin::Computed);
    let meaning = if is_cited { "worst ratio on long inputs, cited" } else { "worst ratio on long inputs" };
    let table = use_memo(of.resolved.clone(), |resolved| resolved.line_table().map(Rc::new));
    // A packer whose only parameter is its table has nothing else to tune.
    let (choice, has_own_table) =
        (use_state(|| None), of.resolved.algorithm.is_some_and(|entry| entry.id == "super-harmonic"));
    let is_editing = choice.unwrap_or(has_own_table) && table.is_some();
    let editor = Option::clone(&table).filter(|_| is_editing).map(|table| {
        html! { <TableEditor {table} upper={bound.map(|proof| Rc::new(proof.upper.clone()))} /> }
    });
    let told = bound.filter(|_| is_editing).map_or_else(|| story(props, proof), |proof| verdict(&proof.upper));
    let switch = Callback::from(move |_| choice.set(Some(!is_editing)));
    let bound = bound.map(|proof| proof.upper.value);
    let head = html! {
        <div class="counters">
            if let Some(run) = &props.run { { bins_counter(run.model.packing.run.bins_at(run.playhead.step)) } }
            if let Some(bound) = bound {
                <p class="counter"><b data-stat="bound">{ figure(bound) }</b><span>{ meaning }</span></p>
            }
        </div>
    };
    let bins = props.run.as_ref().map(|run| {
        let (model, step) = (&run.model, run.playhead.step);
        let panes = vec![Pane { spotlight: false, ..Pane::new(model.name(), &model.packing, &model.palette, step) }];
        html! { <LiveStage model={model.clone()} playhead={run.playhead} {panes} fold={run.folds()} has_handles=true /> }
    });
    let sliders = |owner| html! { <Sliders setup={Rc::clone(&of.setup)} resolved={of.resolved.clone()} {owner} /> };
    let has_sweep = !swept_names(of).is_empty() && !is_editing;
    let owners = if viewing.present && of.resolved.algorithm.is_some_and(|entry| !entry.params.is_empty()) {
        &[Owner::Packer][..]
    } else {
        &[Owner::Packer, Owner::Problem, Owner::Sequence]
    };
    html! {
        <>
            <div class="stage">
                <div class="upper-half">{ bins }</div>
                { editor }
                if has_sweep { <SweepCharts of={of.clone()} {bound} search={search.search.clone()} /> }
            </div>
            <Column {head} story={search.story.unwrap_or_else(|| paragraph(told))}>
                { of.resolved.standing().map(note) }
                if table.is_some() { <div class="row small">{ toggle("Edit its table", is_editing, switch) }</div> }
                if !is_editing { { search.controls } }
                { for owners.iter().copied().map(sliders) }
                if !viewing.present {
                    <div class="folds">
                        { search.path }
                        if has_sweep { <Fold title="What the chart sweeps"><SweepControls ..of.clone() /></Fold> }
                    </div>
                }
            </Column>
        </>
    }
}
