//! What the column says of a claim: its words, its facts, and its place among the others.

use web_sys::Element;
use yew::prelude::*;

use crate::bounds::overview::Side;
use crate::figure::beamer::Wrapping;
use crate::number::counted;
use crate::state::Show;
use crate::ui::annex::proofs::{Claim, Proof};
use crate::ui::browser::files::download;
use crate::ui::components::column::Prose;
use crate::ui::components::widgets::{Fold, alert, button, note};
use crate::ui::context::use_dispatch;
use crate::ui::hooks::{Same, use_size};

/// The text with no place to break a line inside a sum or an equation.
fn unbroken(text: &str) -> String {
    ['=', '≈', '+', '−']
        .iter()
        .fold(text.into(), |text, sign| text.replace(&format!(" {sign} "), &format!("\u{a0}{sign}\u{a0}")))
}

pub fn story(proof: &Proof, index: usize) -> Html {
    let claim = &proof.claims[index];
    html! {
        <>
            <h2>{ &claim.title }</h2>
            <p><Prose text={unbroken(&claim.text)} plain={if proof.side == Side::Lower { &["small", "column"][..] } else { &[] }} /></p>
            { claim.remark.as_ref().map(note) }
            if index == 0 { { note(&proof.provenance) } }
            { claim.false_fact.as_ref().map(|fact| alert(format!("This step fails, because this is false: {fact}."))) }
        </>
    }
}

#[derive(Properties, PartialEq)]
pub struct Props {
    pub proof: Same<Proof>,
    pub index: usize,
    #[prop_or_default]
    pub children: Html,
}

/// All the claims. It scrolls by itself, and keeps the one on show in view.
#[function_component]
pub fn List(props: &Props) -> Html {
    let (dispatch, node) = (use_dispatch(), use_node_ref());
    let share = (props.index as f64 + 0.5) / props.proof.claims.len() as f64;
    let size = use_size(&node);
    use_effect_with((share, size, node.clone()), |(share, [_, height], node)| {
        if let Some(list) = node.cast::<Element>() {
            list.set_scroll_top((share * f64::from(list.scroll_height()) - height / 2.0) as i32);
        }
    });
    let entry = |(index, claim): (usize, &Claim)| {
        let (onclick, is_current) = (dispatch.on(Show::Claim(index)), (index == props.index).then_some("step"));
        html! { <li><button type="button" aria-current={is_current} {onclick}>{ &claim.title }</button></li> }
    };
    html! { <ol class="claims" aria-label="The steps of the proof" ref={node}>{ for props.proof.claims.iter().enumerate().map(entry) }</ol> }
}

/// The claim's facts; and the whole proof as a file, beside whatever else the view offers.
#[function_component]
pub fn Details(props: &Props) -> Html {
    let (claim, proof) = (&props.proof.claims[props.index], props.proof.clone());
    let title = format!("{} checked exactly", counted(claim.facts.len(), "fact"));
    let save = Callback::from(move |_| download("packlab-proof.tex", &proof.latex(None)));
    let slides = Wrapping::BOTH.map(|wrapping| {
        let proof = props.proof.clone();
        let save = move |_| download(&wrapping.file_name("packlab-proof"), &proof.latex(Some(wrapping)));
        button(wrapping.label(), save.into())
    });
    html! {
        <div class="folds">
            if !claim.facts.is_empty() && claim.false_fact.is_none() {
                <Fold {title}><ul class="facts">{ for claim.facts.iter().map(|fact| html! { <li>{ fact }</li> }) }</ul></Fold>
            }
            <Fold title="Tables and files">
                <div class="row wrap small">{ button("Save the proof as LaTeX", save) }{ for slides }</div>
                { props.children.clone() }
            </Fold>
        </div>
    }
}
