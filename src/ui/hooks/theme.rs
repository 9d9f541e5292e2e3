//! Light or dark: the system's choice, until a person makes another.

use gloo::events::EventListener;
use gloo::utils::{document_element, window};
use yew::prelude::*;

use crate::figure::Theme;
use crate::ui::browser::store;

/// Whether a CSS media query holds, kept up to date.
#[hook]
pub fn use_media_query(query: &'static str) -> bool {
    let redraw = use_force_update();
    let watch = use_memo(query, |query| {
        let query = window().match_media(query).ok()??;
        let listener = EventListener::new(&query, "change", move |_| redraw.force_update());
        Some((query, listener))
    });
    watch.as_ref().as_ref().is_some_and(|(query, _)| query.matches())
}

/// The theme, and a switch to the other.
#[hook]
pub fn use_theme() -> (Theme, Callback<()>) {
    let chosen = use_state(|| store::get("theme", true).unwrap_or_default());
    let system = use_media_query("(prefers-color-scheme: dark)");
    let dark = if chosen.is_empty() { system } else { *chosen == "dark" };
    let name = |dark: bool| if dark { "dark" } else { "light" };
    use_effect_with(dark, move |&dark| drop(document_element().set_attribute("data-theme", name(dark))));
    let switch = use_callback((dark, system), move |(), &(dark, system)| {
        // Switching back to the system's theme follows the system again.
        let choice = if dark == system { name(!dark) } else { "" };
        store::set("theme", true, choice);
        chosen.set(choice.into());
    });
    (if dark { Theme::DARK } else { Theme::LIGHT }, switch)
}
