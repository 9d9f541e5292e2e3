//! Choices as cards, in groups, with a search box once there are many.

use yew::prelude::*;

use super::Thumbnail;
use crate::bounds::overview::Side;
use crate::catalog::Setup;
use crate::state::{Action, Edit};
use crate::ui::browser::focus_once_open;
use crate::ui::browser::value_of;
use crate::ui::components::widgets::note;
use crate::ui::context::use_dispatch;
use crate::ui::hooks::use_job;
use crate::ui::worker::{self, tasks};

/// With fewer cards than this, all are in view at once.
const WORTH_A_SEARCH: usize = 7;

#[derive(Clone, PartialEq)]
pub struct Card {
    pub name: AttrValue,
    pub idea: &'static str,
    /// Neighbours with the same group stand under one heading.
    pub group: &'static str,
    /// A link to the run that its thumbnail shows.
    pub picture: String,
    /// The bound to compute and show, and what is said after it.
    pub bound: Option<(Setup, Side)>,
    pub remark: &'static str,
    /// What choosing it does.
    pub edit: Edit,
    pub is_chosen: bool,
}

impl Card {
    fn matches(&self, query: &str) -> bool {
        let text = format!("{} {} {}", self.name, self.idea, self.group).to_lowercase();
        query.to_lowercase().split_whitespace().all(|word| text.contains(word))
    }

    /// The ratio is rounded so that it stays a true bound.
    fn standing(&self, value: Option<f64>) -> String {
        let ratio = value.zip(self.bound.as_ref()).map(|(value, (_, side))| match side {
            Side::Upper => format!("ratio at most {}", (value * 1e3 - 1e-6).ceil() / 1e3),
            Side::Lower => format!("forces {}", (value * 1e3 + 1e-6).floor() / 1e3),
        });
        let parts: Vec<&str> =
            ratio.as_deref().into_iter().chain([self.remark]).filter(|part| !part.is_empty()).collect();
        parts.join(", ")
    }
}

#[derive(Properties, PartialEq)]
pub struct Props {
    pub cards: Vec<Card>,
}

#[function_component]
pub fn Gallery(Props { cards }: &Props) -> Html {
    let (dispatch, query, search_box) = (use_dispatch(), use_state(String::new), use_node_ref());
    let bounds: Vec<_> = cards.iter().map(|card| card.bound.clone()).collect();
    let ratios =
        use_job(bounds, |bounds, reporter| async move { worker::run(tasks::Ratios(bounds), &reporter.progress).await });
    use_effect_with(search_box.clone(), |search_box| focus_once_open(search_box.cast()));

    let choose = |card: &Card| {
        let (dispatch, edit) = (dispatch.clone(), (!card.is_chosen).then(|| card.edit.clone()));
        move || {
            dispatch.send(Action::Dialog(None));
            edit.iter().for_each(|edit| dispatch.send(edit.clone()));
        }
    };
    let show_card = |&(index, card): &(usize, &Card)| {
        let (choose, value) = (choose(card), ratios.success().and_then(|values| values[index]));
        html! {
            <button type="button" class="choice" key={index} aria-pressed={card.is_chosen.to_string()} onclick={move |_| choose()}>
                <Thumbnail link={card.picture.clone()} />
                <span class="title"><b>{ &card.name }</b>{ " " }<span class="note">{ card.standing(value) }</span></span>
                <span class="idea">{ card.idea }</span>
            </button>
        }
    };
    let show_group = |group: &[(usize, &Card)]| {
        let name = group[0].1.group;
        html! {
            <section key={name}>
                if !name.is_empty() { <h3>{ name }</h3> }
                <div class="choices">{ for group.iter().map(show_card) }</div>
            </section>
        }
    };
    let found: Vec<(usize, &Card)> = cards.iter().enumerate().filter(|(_, card)| card.matches(&query)).collect();
    let by_name = found.iter().find(|(_, card)| card.name.to_lowercase().starts_with(&query.to_lowercase()));
    let choose_first = by_name.or(found.first()).filter(|_| !query.is_empty()).map(|(_, card)| choose(card));
    let onsubmit = move |event: SubmitEvent| {
        event.prevent_default();
        choose_first.iter().for_each(|choose| choose());
    };
    let set_query = query.setter();
    html! {
        <>
            if cards.len() >= WORTH_A_SEARCH {
                <form {onsubmit}>
                    <input type="search" ref={search_box} aria-label="Search" placeholder="Type to search; Enter takes the first"
                        oninput={move |event: InputEvent| set_query.set(value_of(&event))} />
                </form>
            }
            <div class="stack">{ for found.chunk_by(|a, b| a.1.group == b.1.group).map(show_group) }</div>
            if found.is_empty() { { note("Nothing here has those words.") } }
        </>
    }
}
