//! Play: can I do better? The three games.

mod adversary;
mod algorithm;
mod hand;
mod predict;

use yew::prelude::*;

use super::RunProps;
use crate::state::{GameMode, Show};
use crate::ui::components::widgets::{nothing, toggle};
use crate::ui::context::{use_dispatch, use_viewing};

const MODES: [(GameMode, &str); 3] =
    [(GameMode::Algorithm, "You pack"), (GameMode::Adversary, "You send"), (GameMode::Predict, "Predict")];

#[function_component]
pub fn Games(props: &RunProps) -> Html {
    match props.view.game {
        GameMode::Algorithm => html! { <algorithm::YouAreTheAlgorithm ..props.clone() /> },
        GameMode::Adversary => html! { <adversary::YouAreTheAdversary ..props.clone() /> },
        GameMode::Predict => html! { <predict::Predict ..props.clone() /> },
    }
}

#[derive(Properties, PartialEq)]
struct SwitchProps {
    current: GameMode,
}

/// A lesson has chosen the game already.
#[function_component]
fn GameSwitch(props: &SwitchProps) -> Html {
    let (dispatch, viewing) = (use_dispatch(), use_viewing());
    let choice = |(mode, name): (GameMode, &str)| toggle(name, mode == props.current, dispatch.on(Show::Game(mode)));
    if viewing.in_lesson {
        nothing()
    } else {
        html! { <div class="switch">{ for MODES.map(choice) }</div> }
    }
}

/// Gives a game the keys that are pressed in whatever has this handler. `press` says whether it used the key.
fn game_keys(press: impl Fn(&str) -> bool + 'static) -> Callback<KeyboardEvent> {
    Callback::from(move |event: KeyboardEvent| {
        if !event.ctrl_key() && !event.meta_key() && !event.alt_key() && press(&event.key()) {
            event.prevent_default();
        }
    })
}
