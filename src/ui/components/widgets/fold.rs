//! Further detail, folded away under its title.

use yew::prelude::*;

#[derive(Properties, PartialEq)]
pub struct Props {
    pub title: AttrValue,
    /// Whether it is open until a person says otherwise.
    #[prop_or_default]
    pub open: bool,
    pub children: Html,
}

/// The components inside it do not run while it is closed.
#[function_component]
pub fn Fold(props: &Props) -> Html {
    let choice = use_state(|| None);
    let open = choice.unwrap_or(props.open);
    let onclick = move |event: MouseEvent| {
        event.prevent_default();
        choice.set(Some(!open));
    };
    html! {
        <details class="fold" {open}>
            <summary {onclick}>{ &props.title }</summary>
            if open { <div class="stack">{ props.children.clone() }</div> }
        </details>
    }
}
