//! The one column that narrates: its counters, its story, and the detail folded beneath.

use yew::prelude::*;

use super::widgets::Fold;
use crate::figure::chart::figure;
use crate::lesson::glossary::find_terms;
use crate::number::Num;
use crate::state::{Action, Dialog};
use crate::ui::context::{use_dispatch, use_viewing};
use crate::ui::hooks::Hindsight;

#[derive(Properties, PartialEq)]
pub struct Props {
    /// The counters, and any switch between the views of a mode.
    pub head: Html,
    /// What just happened, or what the stage shows.
    pub story: Html,
    /// Whether it changes too fast for a screen reader to speak it.
    #[prop_or_default]
    pub hurried: bool,
    #[prop_or_default]
    pub children: Html,
}

/// A lesson takes the place of the story, which is then folded away.
#[function_component]
pub fn Column(props: &Props) -> Html {
    let viewing = use_viewing();
    html! {
        <>
            <div class="column-head">{ props.head.clone() }</div>
            <div class="column" role="group" aria-label="Narration and details" tabindex="-1">
                if !viewing.in_lesson {
                    <div class="story" role="status" aria-live={if props.hurried { "off" } else { "polite" }}>{ props.story.clone() }</div>
                } else if !viewing.present {
                    <Fold title="On the stage now"><div class="story">{ props.story.clone() }</div></Fold>
                }
                { props.children.clone() }
            </div>
        </>
    }
}

#[derive(Properties, PartialEq)]
pub struct ProseProps {
    pub text: AttrValue,
    /// How many terms may open their glossary entries.
    #[prop_or(2)]
    pub terms: usize,
    /// Words that do not have the glossary's meaning here.
    #[prop_or_default]
    pub plain: &'static [&'static str],
}

/// Text in which a term opens its glossary entry.
#[function_component]
pub fn Prose(props: &ProseProps) -> Html {
    let dispatch = use_dispatch();
    let (stretches, mut parts) = (find_terms(&props.text, props.terms, props.plain), Vec::new());
    // A line may break after a button, so the punctuation that follows a term is tied to it.
    let mut tied = "";
    for (index, &(words, term)) in stretches.iter().enumerate() {
        let Some(term) = term else {
            parts.push(Html::from(&words[tied.len()..]));
            continue;
        };
        let after = stretches.get(index + 1).map_or("", |next| next.0);
        tied = &after[..after.len() - after.trim_start_matches(['.', ',', ':', ';', ')', '?']).len()];
        let onclick = dispatch.on(Action::Dialog(Some(Dialog::Term(term))));
        parts.push(html! {
            <span class="unbroken"><button type="button" class="term" aria-haspopup="dialog" {onclick}>{ words }</button>{ tied }</span>
        });
    }
    parts.into_iter().collect()
}

pub fn paragraph(text: impl Into<AttrValue>) -> Html {
    html! { <p><Prose text={text.into()} /></p> }
}

/// A large number over its label. `stat` names it for tests and for scripts. A long number is set smaller, with those
/// beside it.
pub fn counter(stat: &'static str, value: impl ToString, label: &str) -> Html {
    let value = value.to_string();
    let length = match value.chars().count() {
        0..=3 => None,
        4..=5 => Some("long"),
        _ => Some("very-long"),
    };
    html! { <p class={classes!("counter", length)}><b data-stat={stat}>{ value }</b><span>{ label }</span></p> }
}

pub fn bins_counter(bins: usize) -> Html {
    counter("bins", bins, if bins == 1 { "bin used" } else { "bins used" })
}

/// With `switch`, which says whether the best packing is on show and changes that, it is a button.
pub fn hindsight_counter(hindsight: &Hindsight, switch: Option<(bool, Callback<MouseEvent>)>) -> Html {
    let inside = html! {
        <>
            <b>
                <span data-stat="optimum">{ hindsight.low }</span>
                if !hindsight.is_proved() { <small>{ format!(" to {}", hindsight.high) }</small> }
            </b>
            <span>{ "with hindsight" }</span>
        </>
    };
    match switch {
        Some((is_shown, onclick)) => html! {
            <button type="button" class="counter quiet" aria-pressed={is_shown.to_string()} {onclick}
                title="The fewest bins that would do, if one knew all these items in advance. Click to see them.">{ inside }</button>
        },
        None => html! { <p class="counter quiet">{ inside }</p> },
    }
}

/// A bound to six places, after its fraction if that is short.
pub fn bound_in_words(value: f64, exact: Option<&Num>) -> String {
    match exact.map(Num::fraction).filter(|fraction| fraction.len() <= 15) {
        Some(fraction) if fraction.contains('/') => format!("{fraction} = {}", figure(value)),
        Some(whole) => whole,
        None => format!("{value:.6}"),
    }
}
