//! A dialog over the page. It is open for as long as it is rendered.

use wasm_bindgen::JsCast;
use web_sys::{HtmlDialogElement, HtmlElement};
use yew::prelude::*;

use super::{Icon, icon_button};

#[derive(Properties, PartialEq)]
pub struct Props {
    pub title: AttrValue,
    #[prop_or_default]
    pub class: Classes,
    pub close: Callback<()>,
    pub children: Html,
}

#[function_component]
pub fn Modal(props: &Props) -> Html {
    let node = use_node_ref();
    use_effect_with(node.clone(), |node| {
        let opener =
            gloo::utils::document().active_element().and_then(|element| element.dyn_into::<HtmlElement>().ok());
        let dialog = node.cast::<HtmlDialogElement>();
        if let Some(dialog) = &dialog {
            let _ = dialog.show_modal();
        }
        // Nothing outside a dialog can take the focus until it is closed.
        move || {
            dialog.iter().for_each(HtmlDialogElement::close);
            opener.iter().for_each(|opener| _ = opener.focus());
        }
    });
    let (dialog, close) = (node.clone(), props.close.clone());
    let on_backdrop = move |event: PointerEvent| {
        if event.target() == dialog.get().map(Into::into) {
            close.emit(());
        }
    };
    html! {
        <dialog ref={node} class={props.class.clone()} aria-label={&props.title} oncancel={props.close.reform(drop)} onpointerdown={on_backdrop}>
            <div class="stack">
                <div class="row head">
                    <h2>{ &props.title }</h2>
                    { icon_button("Close", Icon::Close, true, props.close.reform(drop)) }
                </div>
                { props.children.clone() }
            </div>
        </dialog>
    }
}
