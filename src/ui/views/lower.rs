//! Proof, for every packer: why none can beat an adversary's bound.

use std::rc::Rc;

use yew::prelude::*;

use super::proof::{Content, ProofScreen};
use super::{SetupProps, page, proof_switch, scroller};
use crate::bounds::overview::Side;
use crate::bounds::{Lower, Omit, Pattern, Stop};
use crate::catalog::{Sequence, sequences_for};
use crate::model::{Problem, Result};
use crate::state::{Edit, Show, Tab};
use crate::ui::annex::proofs::Proof;
use crate::ui::components::column::{Column, paragraph};
use crate::ui::components::sliders::{Owner, SliderStrip};
use crate::ui::components::widgets::{Fold, alert, button, cells, main_button, note, table, working};
use crate::ui::context::{Dispatch, use_dispatch};
use crate::ui::hooks::{Same, use_job};
use crate::ui::worker::{self, tasks};

#[function_component]
pub fn LowerView(props: &SetupProps) -> Html {
    let dispatch = use_dispatch();
    if props.resolved.sequence.is_some_and(Sequence::has_lower_bound) {
        return html! { <Bound ..props.clone() /> };
    }
    let story = paragraph(
        "To show that no packer is perfect, an adversary sends items on which every one does badly. Choose one.",
    );
    html! { <>{ page(choices(props.setup.problem, &dispatch)) }<Column head={proof_switch(Tab::Lower, &dispatch)} {story} /></> }
}

/// The adversaries that prove a bound.
fn choices(problem: Problem, dispatch: &Dispatch) -> Html {
    let card = |entry: &'static Sequence| {
        let choose = main_button(&format!("Use {}", entry.name), dispatch.on(Edit::Sequence(entry.id)));
        html! { <section class="card"><h3>{ entry.name }</h3><p>{ entry.idea }</p><div class="row">{ choose }</div></section> }
    };
    html! { <div class="cards">{ for sequences_for(problem).filter(|entry| entry.has_lower_bound()).map(card) }</div> }
}

#[function_component]
fn Bound(props: &SetupProps) -> Html {
    let (dispatch, omit) = (use_dispatch(), &props.view.omit);
    let job = use_job((props.setup.without_packer(), omit.clone()), |(setup, omit), reporter| async move {
        let (bound, evidence) = worker::run(tasks::LowerEvidence(setup.clone(), omit), &reporter.progress).await?;
        Result::Ok((Rc::new(Proof::make(setup, Side::Lower, evidence).await?), bound))
    });
    let (content, details) = match job.shown().map(Rc::as_ref) {
        Some(Ok((proof, bound))) => (Content::Proof(Same::of(proof)), leaving_out(bound, omit, &dispatch)),
        Some(Err(error)) => {
            let story = paragraph("There is no proof for these choices.");
            (Content::Instead { headline: Html::default(), stage: scroller(alert(error)), story }, Html::default())
        }
        None => (Content::Pending, Html::default()),
    };
    let foot = html! {
        <>
            { working("Solving", &job.status) }
            if !omit.is_empty() { <div class="row restore">{ button("Put everything back", dispatch.on(Show::Omit(Omit::default()))) }</div> }
            <SliderStrip resolved={props.resolved.clone()} owner={Owner::Sequence} />
        </>
    };
    html! { <ProofScreen tab={Tab::Lower} {content} is_stale={job.result().is_none()} claim={props.view.claim} {foot}>{ details }</ProofScreen> }
}

/// The stops and the patterns, with the means to take any of them out and see the bound move.
fn leaving_out(bound: &Lower, omit: &Omit, dispatch: &Dispatch) -> Html {
    let stop_row = |(index, stop): (usize, &Stop)| {
        let mut toggled = omit.clone();
        if !toggled.batches.remove(&index) {
            toggled.batches.insert(index);
        }
        let label = if stop.omitted { "Restore batch" } else { "Remove batch" };
        [cells([stop.size.brief()]), vec![button(label, dispatch.on(Show::Omit(toggled)))]].concat()
    };
    let pattern_row = |pattern: &Pattern| {
        let mut without = omit.clone();
        without.patterns.insert(pattern.id.clone());
        let words = format!("{:.1}%: {}", 100.0 * pattern.share, bound.contents(pattern));
        [cells([words]), vec![button("Remove pattern", dispatch.on(Show::Omit(without)))]].concat()
    };
    html! {
        if bound.can_omit {
            <Fold title="Leave out a batch or a pattern">
                { table("Batches", &["size", "change"], bound.stops.iter().enumerate().map(stop_row)) }
                { table("Patterns", &["the best packer’s bins", "change"], bound.patterns.iter().map(pattern_row)) }
                { note(&bound.method) }
            </Fold>
        }
    }
}
