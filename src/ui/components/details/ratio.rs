//! The ratio so far, as a chart beside the bound: over time, or at an adversary's stops.

use std::rc::Rc;

use yew::prelude::*;

use crate::bounds::upper::Origin;
use crate::catalog::Algorithm;
use crate::figure::Xy;
use crate::figure::chart::{Axis, Chart, Series, Stroke, figure};
use crate::model::Run;
use crate::packers::practical::Planner;
use crate::sequences::Batch;
use crate::state::Go;
use crate::ui::components::widgets::{ChartView, note, working};
use crate::ui::context::use_dispatch;
use crate::ui::hooks::{Model, Same, use_lower, use_upper};

const MOST_POINTS: usize = 60;
/// Sorting more items than this afresh for each point would hold up the page.
const MOST_SORTED: usize = 1_000;

#[derive(Properties, Clone, PartialEq)]
pub struct Props {
    pub model: Same<Model>,
    pub step: usize,
}

#[function_component]
pub fn RatioSoFar(props: &Props) -> Html {
    if props.model.has_adversary() && props.model.resolved.is_online() {
        html! { <AtStops ..props.clone() /> }
    } else {
        html! { <OverTime ..props.clone() /> }
    }
}

/// The ratio that First Fit Decreasing would have if the items ended early. A packer used in practice is measured against it.
fn sorted_ratios(model: &Model) -> Vec<Xy> {
    let (run, is_practical) = (&model.packing.run, model.resolved.algorithm.is_some_and(Algorithm::is_practical));
    let point = |step: usize, bins: usize| [step as f64, bins as f64 / model.input.simple_bound.at(step).max(1) as f64];
    match run.len() {
        count @ 1..=MOST_SORTED if is_practical => {
            let steps = (1..count).step_by(count.div_ceil(MOST_POINTS)).chain([count]);
            steps.map(|step| point(step, Planner::new(&run.space, &run.items, step).finish().bins())).collect()
        }
        count @ 1.. if model.resolved.is_offline() => vec![point(count, run.bin_count())],
        _ => Vec::new(),
    }
}

#[function_component]
fn OverTime(Props { model, step }: &Props) -> Html {
    let (dispatch, job, run) = (use_dispatch(), use_upper(&model.setup), &model.packing.run);
    let sorted = use_memo(model.clone(), |model| sorted_ratios(model));
    let ratio = |step: usize| [step as f64, run.bins_at(step) as f64 / model.input.simple_bound.at(step).max(1) as f64];
    let steps = (1..*step).step_by(run.len().div_ceil(MOST_POINTS).max(1)).chain((*step > 0).then_some(*step));
    let items = Axis::counting("items").reaching(&[0.0, run.len().max(1) as f64]);
    let mut chart = Chart::new("At most, by the items’ volume", items, Axis::new("ratio").reaching(&[1.0, 1.5]));
    if !model.resolved.is_offline() {
        chart.series.push(Series::new("ratio", Stroke::Line, steps.map(ratio).collect()));
    }
    if !sorted.is_empty() {
        let so_far = sorted.iter().copied().filter(|point| point[0] <= *step as f64);
        chart.series.push(Series::new(
            "First Fit Decreasing (offline)",
            if sorted.len() > 1 { Stroke::Broad } else { Stroke::Dotted },
            so_far.collect(),
        ));
    }
    if let Some(value) = job.success().map(|proof| proof.upper.value).filter(|&value| value < 8.0) {
        chart.add_rule(1, value, format!("bound {value:.2}"));
    }
    let guarantee = match job.result().map(Rc::as_ref) {
        Some(Ok(proof)) => html! {
            <p>
                { "On long inputs the ratio is at most " }<b data-stat="bound">{ figure(proof.upper.value) }</b>
                { if proof.upper.source == Origin::Computed { " (computed)." } else { " (cited)." } }
                { " The bound allows a few extra bins, so a short run can lie above it." }
                { proof.upper.standing.as_ref().map(|standing| format!(" {standing}")) }
            </p>
        },
        Some(Err(error)) => note(error.cause()),
        None => working("Bound", &job.status),
    };
    html! { <><ChartView chart={Rc::new(chart)} pick={dispatch.with(|at: Xy| Go::To(at[0] as usize))} />{ guarantee }</> }
}

/// A run's ratio at each stop, against the bound on every online packer.
pub fn stop_chart(run: &Run, batches: &[Batch], bound: Option<f64>) -> Rc<Chart> {
    let stops =
        Axis { names: batches.iter().map(|batch| batch.label.clone()).collect(), ..Axis::counting("after batch") };
    let mut chart = Chart::new("Ratio at each stop", stops, Axis::new("ratio").reaching(&[1.0]));
    let point = |index: usize| [index as f64, batches[index].ratio(run).unwrap_or(f64::NAN)];
    chart.series.push(Series::new("ratio", Stroke::Dotted, (0..batches.len()).map(point).collect()));
    if let Some(value) = bound {
        chart.add_rule(1, value, format!("lower bound {value:.4}"));
    }
    chart.flags.extend(Batch::worst(batches, run).map(|index| (point(index), "stops here".into())));
    Rc::new(chart)
}

#[function_component]
fn AtStops(Props { model, .. }: &Props) -> Html {
    let (dispatch, job, feed) = (use_dispatch(), use_lower(&model.setup), &model.input.feed);
    let lower = job.success();
    let bound = lower
        .filter(|lower| lower.binds.covers(&model.setup.algorithm) && !model.resolved.turns_items())
        .map(|lower| lower.value);
    let ends: Vec<usize> = feed.batches.iter().map(|batch| batch.end).collect();
    let pick = dispatch.with(move |at: Xy| Go::To(ends[at[0] as usize]));
    html! { <><ChartView chart={stop_chart(&model.packing.run, &feed.batches, bound)} {pick} />{ feed.caveat.as_ref().map(note) }</> }
}
