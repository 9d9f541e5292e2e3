//! What is known: for each problem the gap between the bounds, and who proved what.

use yew::prelude::*;

use super::widgets::{button, cells, note, picture, table, toggle, working};
use crate::bounds::overview::{Known, Side, Standing, known};
use crate::catalog::Snapshot;
use crate::figure::chart::figure;
use crate::figure::enlarged;
use crate::figure::number_line::{self, best};
use crate::input::parse_link;
use crate::model::Problem;
use crate::state::{Action, Edit, Named, Tab};
use crate::ui::context::{Dispatch, use_dispatch, use_viewing};
use crate::ui::hooks::{use_job, use_size};
use crate::ui::worker::{self, tasks};

/// One scale for all problems, so that their gaps can be compared.
const RANGE: [f64; 2] = [1.2, 3.1];

pub const KEY: &str = "The best possible ratio lies in the shaded gap. Signs that point right are lower bounds, and those that \
                   point left are upper bounds. A solid sign is computed here, and a hollow one is cited.";

/// The state that demonstrates a computed result.
fn demonstration(result: &Known) -> Option<Snapshot> {
    let Standing::Computed { link } = result.standing else { return None };
    let tab = if result.side == Side::Lower { Tab::Lower } else { Tab::Upper };
    parse_link(&format!("view={}&{link}", tab.id())).ok()
}

#[derive(Properties, PartialEq)]
pub struct Props {
    /// The problem whose results are listed.
    pub problem: Problem,
}

#[function_component]
pub fn ResultsMap(props: &Props) -> Html {
    let (dispatch, viewing, node) = (use_dispatch(), use_viewing(), use_node_ref());
    let (scale, current) = (viewing.diagram_scale(), props.problem);
    // Before a room, each problem's button stands beside its line, so that all five fit.
    let beside = if viewing.present { 100.0 * viewing.text_scale } else { 0.0 };
    let width = (use_size(&node)[0] - beside).max(240.0);
    let job = use_job(current, |problem, reporter| async move {
        let wanted = known(problem).iter().map(|result| Some((demonstration(result)?.setup, result.side)));
        worker::run(tasks::Ratios(wanted.collect()), &reporter.progress).await
    });
    let line = |problem: Problem| {
        let drawing = number_line::draw(problem.name(), known(problem), RANGE, width / scale, &viewing.theme);
        let credit = |side, name: &str| best(known(problem), side).map(|result| note(format!("{name}: {}", result.by)));
        let choose = if problem == current { Callback::noop() } else { dispatch.on(Edit::Problem(problem)) };
        html! {
            <div class="gap">
                <div class="row wrap small">
                    { toggle(problem.name(), problem == current, choose) }
                    if !viewing.present { { credit(Side::Lower, "Lower") }{ credit(Side::Upper, "Upper") } }
                </div>
                { picture(&drawing.title, drawing.size.map(|length| length * scale), &enlarged(&drawing.marks, scale)) }
            </div>
        }
    };
    let row = |(index, result)| result_row(result, job.success().and_then(|values| values[index]), &dispatch);
    html! {
        <>
            <div ref={node}>{ for Problem::ALL.map(line) }</div>
            if !viewing.present {
                <h3>{ format!("{}: who proved what", current.name()) }</h3>
                { working("Computing", &job.status) }
                { table("Known results", &["bound", "published", "by", "how", "here"], known(current).iter().enumerate().map(row)) }
            }
        </>
    }
}

fn result_row(result: &Known, value: Option<f64>, dispatch: &Dispatch) -> Vec<Html> {
    let here = match (result.standing, demonstration(result)) {
        (Standing::Refuted { by }, _) => format!("cited; refuted by {by}").into(),
        (_, Some(state)) => {
            button(&format!("Computed: {}", value.map_or("…".into(), figure)), dispatch.on(Action::Visit(state)))
        }
        _ => "cited".into(),
    };
    let side = if result.side == Side::Lower { "lower" } else { "upper" };
    [cells([side, result.figure, result.by, result.what]), vec![here]].concat()
}
