//! A box for a list or a table, read as a file would be.

use web_sys::HtmlTextAreaElement;
use yew::prelude::*;

use super::Upload;
use crate::ui::browser::focus_once_open;
use crate::ui::components::widgets::{main_button, note};

#[derive(Properties, PartialEq)]
pub struct Props {
    pub text: AttrValue,
    pub upload: Callback<Upload>,
}

#[function_component]
pub fn Paste(props: &Props) -> Html {
    let node = use_node_ref();
    use_effect_with((props.text.clone(), node.clone()), |(text, node)| {
        let Some(area) = node.cast::<HtmlTextAreaElement>() else { return };
        area.set_value(text);
        focus_once_open(Some(area.into()));
    });
    let area = html! { <textarea ref={&node} rows="10" aria-label="Items to paste" spellcheck="false" /> };
    let typed = move || node.cast::<HtmlTextAreaElement>().map(|area| area.value()).unwrap_or_default();
    let read = props.upload.reform(move |_| Upload::of_text(&typed()));
    let hint = "A list of sizes, columns from a spreadsheet, JSON, or a benchmark file. They replace the current items; Undo brings those back.";
    html! { <>{ note(hint) }{ area }<div class="row">{ main_button("Use these items", read) }</div></> }
}
