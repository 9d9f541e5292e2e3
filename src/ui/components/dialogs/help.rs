//! What the page is, and its keys.

use yew::prelude::*;

use crate::ui::components::widgets::note;

const KEYS: [(&str, &str); 15] = [
    ("→ or Page Down", "step forward"),
    ("← or Page Up", "step back"),
    ("Space", "play or pause"),
    ("Home, End", "the first and the last step"),
    ("N, Shift+N", "the adversary’s next batch, and back"),
    ("Shift+Enter", "hold the typed item, for the room to guess at"),
    ("[ and ]", "choose a bin"),
    (", and .", "choose an item"),
    ("Z, +, −", "zoom into the chosen bin and out of it; further in; further out"),
    ("Shift and an arrow", "turn cubes, or pan a zoomed bin"),
    ("P", "present, or leave present mode"),
    ("B or full stop", "while presenting, blank the screen"),
    ("F5", "in a lesson or while presenting, fill the screen"),
    ("Ctrl+Z, Ctrl+Y", "undo and redo"),
    ("?", "this help"),
];

pub fn help() -> Html {
    let about = "Items arrive one at a time. Each must be placed at once, for good, in as few bins as possible. \
                 The bins used are compared with the fewest that would do with hindsight. A dotted word opens its explanation.";
    let sizes = "Write sizes as 0.35, 35%, 1/3 or 1/3+e, where e is a tiny ε. A repeat is 0.35*7, and a rectangle is 0.3x0.4. \
                 Drop a file anywhere on the page to open it.";
    let keys = KEYS.map(|(keys, effect)| html! { <><dt>{ keys }</dt><dd>{ effect }</dd></> });
    let credit = "Triangle spots match the best known packings in Erich Friedman’s “Triangles in Squares”. Harmonic++ is Seiden’s; \
                  both Super Harmonic tables are as published by Heydrich and van Stee.";
    html! { <><p>{ about }</p><p>{ sizes }</p><dl>{ for keys }</dl>{ note(credit) }</> }
}
