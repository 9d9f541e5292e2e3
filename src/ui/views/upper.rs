//! Proof, for one packer: why it is never worse than its bound.

use std::rc::Rc;

use yew::prelude::*;

use super::proof::{Content, ProofScreen, headline};
use super::{SetupProps, scroller};
use crate::bounds::overview::Side;
use crate::bounds::upper::{ClassRow, CutOff, Upper};
use crate::catalog::{HEAVIEST_BIN, Sequence};
use crate::figure::chart::figure;
use crate::model::{Problem, Result};
use crate::state::{Edit, Show, Tab};
use crate::ui::annex::proofs::Proof;
use crate::ui::components::column::{bound_in_words, paragraph};
use crate::ui::components::sliders::{Owner, SliderStrip};
use crate::ui::components::widgets::{Fold, button, cells, note, table, working};
use crate::ui::context::{Dispatch, use_dispatch};
use crate::ui::hooks::{Same, use_job};
use crate::ui::worker::{self, tasks};

#[function_component]
pub fn UpperView(props: &SetupProps) -> Html {
    let (dispatch, problem) = (use_dispatch(), props.setup.problem);
    let job = use_job(props.setup.algorithm_only(), |setup, reporter| async move {
        let (upper, evidence) = worker::run(tasks::UpperEvidence(setup.clone()), &reporter.progress).await?;
        Result::Ok((Rc::new(Proof::make(setup, Side::Upper, evidence).await?), upper))
    });
    let (content, details) = match job.shown().map(Rc::as_ref) {
        Some(Ok((proof, _))) if proof.is_citation => (cited(proof, problem, &dispatch), Html::default()),
        Some(Ok((proof, upper))) => (Content::Proof(Same::of(proof)), details(upper, problem, &dispatch)),
        Some(Err(error)) => {
            let story = html! { <><h2>{ "No upper bound is claimed" }</h2>{ paragraph(error.cause().to_owned()) }</> };
            let stage = elsewhere("There is no proof to show.", problem, &dispatch);
            (Content::Instead { headline: Html::default(), stage, story }, Html::default())
        }
        None => (Content::Pending, Html::default()),
    };
    let foot = html! {
        <>
            { working("Finding the heaviest bin", &job.status) }
            <SliderStrip resolved={props.resolved.clone()} owner={Owner::Packer} />
        </>
    };
    let is_stale = job.result().is_none();
    html! { <ProofScreen tab={Tab::Upper} {content} {is_stale} claim={props.view.claim} {foot}>{ details }</ProofScreen> }
}

fn cited(proof: &Proof, problem: Problem, dispatch: &Dispatch) -> Content {
    Content::Instead {
        headline: headline("bound", bound_in_words(proof.value, proof.exact.as_ref()), &proof.statement),
        stage: elsewhere("This bound is cited, so there is no proof to show.", problem, dispatch),
        story: html! { <>{ paragraph(proof.claims[0].text.clone()) }{ note(&proof.provenance) }</> },
    }
}

/// In place of a proof: the way to those that the page does have.
fn elsewhere(why: &str, problem: Problem, dispatch: &Dispatch) -> Html {
    let harmonic = if problem == Problem::Rectangles { "harmonic-product" } else { "harmonic" };
    scroller(html! {
        <div class="stack pending">
            <h2>{ why }</h2>
            { button("See the proof for Harmonic", dispatch.on(Edit::Algorithm(harmonic.into()))) }
            { button("See why no packer can be perfect", dispatch.on(Show::Tab(Tab::Lower))) }
        </div>
    })
}

/// What no slide has room for: every type, the patterns that were cut off, and the way to a run of the heaviest bin.
fn details(upper: &Upper, problem: Problem, dispatch: &Dispatch) -> Html {
    let (feed, show_run) = (dispatch.on(Edit::Sequence(HEAVIEST_BIN)), dispatch.on(Show::Tab(Tab::Pack)));
    let feed_it = Callback::from(move |_| [&feed, &show_run].into_iter().for_each(|act| act.emit(())));
    html! {
        if !upper.classes.is_empty() {
            <Fold title="Every type, with its weight and density">{ class_table(upper) }</Fold>
            if !upper.cut_off.is_empty() { <Fold title="Heavier patterns that no bin can hold">{ cut_off_table(upper) }</Fold> }
            if Sequence::find(problem, HEAVIEST_BIN).is_ok() && upper.product.is_none() {
                <div class="row small">{ button("Feed it copies of its heaviest bin", feed_it) }</div>
            }
        }
    }
}

fn cut_off_table(upper: &Upper) -> Html {
    let row = |cut: &CutOff| {
        cells([upper.weightings[cut.weighting].name.into(), upper.describe(&cut.contents), figure(cut.weight)])
    };
    html! {
        <>
            <p>{ format!("Without this test the bound is {}.", figure(upper.by_conditions)) }</p>
            { table("Patterns cut off", &["weighting", "contents", "weight"], upper.cut_off.iter().take(40).map(row)) }
        </>
    }
}

fn class_table(upper: &Upper) -> Html {
    let mut header = ["type", "sizes", "per bin"].map(String::from).to_vec();
    let names = match upper.weightings.len() {
        1 => &[""][..],
        _ if upper.product.is_some() => &[" g", " f"],
        _ => &[" W1", " W2"],
    };
    header.extend(names.iter().flat_map(|name| [format!("weight{name}"), format!("density{name}")]));
    let row = |ClassRow { class, weights, densities }: &ClassRow| {
        let red = class.red.as_ref().map_or(String::new(), |red| format!(" blue, {} red", red.fit));
        let start = [
            class.per_bin.map_or("sand".into(), |_| class.name.clone()),
            format!("({}, {}]", class.above.brief(), class.up_to.brief()),
            class.per_bin.map_or("–".into(), |count| format!("{count}{red}")),
        ];
        let columns = weights
            .iter()
            .zip(densities)
            .flat_map(|(weight, &density)| [weight.map_or("by volume".into(), precise), figure(density)]);
        cells(start.into_iter().chain(columns))
    };
    table("Types", &header, upper.classes.iter().map(row))
}

/// Six places, or six digits of a weight too small for that.
fn precise(weight: f64) -> String {
    if weight > 0.0 && weight < 1e-4 { format!("{weight:.5e}") } else { figure(weight) }
}
