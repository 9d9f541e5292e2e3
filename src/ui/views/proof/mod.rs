//! Proof mode: one claim at a time, with its picture on the stage and its words in the column.

mod claim;
mod stage;

use yew::prelude::*;

use super::proof_switch;
use crate::bounds::overview::Side;
use crate::state::{Action, Tab};
use crate::ui::annex::proofs::Proof;
use crate::ui::components::column::{Column, bound_in_words};
use crate::ui::context::{use_dispatch, use_viewing};
use crate::ui::hooks::Same;

/// What there is to show.
#[derive(Clone, PartialEq)]
pub enum Content {
    Proof(Same<Proof>),
    /// The proof is still being made.
    Pending,
    /// There is none, and this stands in its place.
    Instead {
        headline: Html,
        stage: Html,
        story: Html,
    },
}

#[derive(Properties, PartialEq)]
pub struct Props {
    pub tab: Tab,
    pub content: Content,
    /// Whether the content is an earlier setup's, standing in for a blink.
    #[prop_or_default]
    pub is_stale: bool,
    /// The claim that the link names, from 0.
    pub claim: Option<usize>,
    /// The foot of the stage, such as sliders. It stays in place while a proof is made again.
    pub foot: Html,
    /// Further folds for the column. A room does not see them.
    #[prop_or_default]
    pub children: Html,
}

/// The bound that a proof is about, large, over what it means.
pub fn headline(stat: &'static str, figure: String, meaning: &str) -> Html {
    html! { <p class="counter bound"><span>{ meaning }</span><b data-stat={stat}>{ figure }</b></p> }
}

/// Tells the reducer how many claims there are to step through. While a proof is made again, the last count stands.
#[hook]
fn use_claim_count(props: &Props) {
    let dispatch = use_dispatch();
    let count = match &props.content {
        _ if props.is_stale => None,
        Content::Proof(proof) => Some(proof.claims.len()),
        Content::Pending => None,
        Content::Instead { .. } => Some(0),
    };
    // A new link may name a claim past the end of the same proof, so a change of claim reports again.
    let sender = dispatch.clone();
    use_effect_with((count, props.claim), move |(count, _)| {
        count.iter().for_each(|&count| sender.send(Action::Claims(count)))
    });
    use_effect_with((), move |()| move || dispatch.send(Action::Claims(0)));
}

#[function_component]
pub fn ProofScreen(props: &Props) -> Html {
    let (dispatch, viewing) = (use_dispatch(), use_viewing());
    use_claim_count(props);
    let (headline, stage, story, details) = match &props.content {
        Content::Proof(proof) => {
            let usual = if viewing.in_lesson { proof.gist } else { 0 };
            let index = props.claim.unwrap_or(usual).min(proof.claims.len() - 1);
            let stat = if proof.side == Side::Upper { "bound" } else { "lower" };
            let details = html! {
                if !viewing.present {
                    <claim::List proof={proof.clone()} {index} />
                    <claim::Details proof={proof.clone()} {index}>{ props.children.clone() }</claim::Details>
                }
            };
            (
                headline(stat, bound_in_words(proof.value, proof.exact.as_ref()), &proof.statement),
                html! { <stage::ClaimStage proof={proof.clone()} {index} /> },
                claim::story(proof, index),
                details,
            )
        }
        Content::Pending => (Html::default(), html! { <div class="room" /> }, Html::default(), Html::default()),
        Content::Instead { headline, stage, story } => {
            (headline.clone(), html! { <div class="room">{ stage.clone() }</div> }, story.clone(), Html::default())
        }
    };
    let head = html! { <>if !viewing.in_lesson { { proof_switch(props.tab, &dispatch) } }{ headline }</> };
    html! {
        <>
            <div class="stage proof">{ stage }{ props.foot.clone() }</div>
            <Column {head} {story}>{ details }</Column>
        </>
    }
}
