//! Text boxes, menus, sliders and the file button.

use web_sys::{File, HtmlInputElement, HtmlSelectElement};
use yew::prelude::*;

use super::button;
use crate::ui::browser::{files, value_of};

#[derive(Properties, PartialEq)]
pub struct FieldProps {
    pub label: AttrValue,
    pub value: AttrValue,
    #[prop_or_default]
    pub placeholder: AttrValue,
    #[prop_or_default]
    pub disabled: bool,
    /// Called on Enter, and on leaving the box after a change.
    pub commit: Callback<String>,
}

/// A text box that keeps what was typed until its value changes, so that a refused entry can be mended.
#[function_component]
pub fn Field(props: &FieldProps) -> Html {
    let node = use_node_ref();
    use_effect_with((props.value.clone(), node.clone()), |(value, node)| {
        node.cast::<HtmlInputElement>().iter().for_each(|input| input.set_value(value));
    });
    html! {
        <input type="text" ref={node} aria-label={&props.label} placeholder={&props.placeholder} disabled={props.disabled}
            autocomplete="off" spellcheck="false" onchange={props.commit.reform(|event: Event| value_of(&event))} />
    }
}

#[derive(Properties, PartialEq)]
pub struct SelectProps {
    pub label: AttrValue,
    /// Each option's value and name.
    pub options: Vec<(String, String)>,
    pub value: AttrValue,
    pub choose: Callback<String>,
}

#[function_component]
pub fn Select(props: &SelectProps) -> Html {
    let (node, redraw) = (use_node_ref(), use_force_update());
    let (menu, value, choose) = (node.clone(), props.value.clone(), props.choose.clone());
    use_effect(move || {
        menu.cast::<HtmlSelectElement>()
            .filter(|menu| menu.value() != *value)
            .iter()
            .for_each(|menu| menu.set_value(&value))
    });
    // Drawing again puts the menu back if the choice is refused.
    let onchange = move |event: Event| {
        choose.emit(value_of(&event));
        redraw.force_update();
    };
    html! {
        <select ref={node} aria-label={&props.label} {onchange}>
            { for props.options.iter().map(|(value, name)| html! { <option value={value.clone()}>{ name }</option> }) }
        </select>
    }
}

/// A slider over a range given as least, greatest and step.
pub fn slider(label: &str, range: [f64; 3], value: f64, moved: Callback<String>) -> Html {
    let [min, max, step] = range.map(|number| number.to_string());
    html! { <Slider label={label.to_owned()} {min} {max} {step} {value} {moved} /> }
}

#[derive(Properties, PartialEq)]
struct SliderProps {
    label: AttrValue,
    min: AttrValue,
    max: AttrValue,
    step: AttrValue,
    value: f64,
    moved: Callback<String>,
}

#[function_component]
fn Slider(props: &SliderProps) -> Html {
    let node = use_node_ref();
    let (input, value) = (node.clone(), props.value);
    // The browser clamps a value to the range that it has at that moment, so the value is set last.
    use_effect(move || {
        input
            .cast::<HtmlInputElement>()
            .filter(|input| input.value_as_number() != value)
            .iter()
            .for_each(|input| input.set_value_as_number(value))
    });
    html! {
        <input type="range" ref={node} aria-label={&props.label} min={&props.min} max={&props.max} step={&props.step}
            oninput={props.moved.reform(|event: InputEvent| value_of(&event))} />
    }
}

/// Handles the change of a file input.
pub fn chosen_file(chosen: Callback<File>) -> Callback<Event> {
    Callback::from(move |event: Event| {
        let input: HtmlInputElement = event.target_unchecked_into();
        if let Some(file) = input.files().and_then(|files| files.get(0)) {
            chosen.emit(file);
        }
        // The same file, mended, can then be chosen again.
        input.set_value("");
    })
}

pub fn file_button(label: &str, chosen: Callback<File>) -> Html {
    html! { <label class="button">{ label }<input type="file" class="unseen" onchange={chosen_file(chosen)} /></label> }
}

#[derive(Properties, PartialEq)]
pub struct CopyProps {
    pub label: AttrValue,
    pub text: AttrValue,
}

/// A link to read and to copy.
#[function_component]
pub fn CopyBox(props: &CopyProps) -> Html {
    let outcome = use_state(|| None);
    let (text, report) = (props.text.clone(), outcome.setter());
    let copy = move |_| {
        let (copied, report) = (text.clone(), report.clone());
        files::copy(&text, move |is_copied| report.set(Some((copied.clone(), is_copied))));
    };
    let words = match &*outcome {
        Some((text, true)) if *text == props.text => "Copied.",
        Some((_, false)) => "Select it, and copy that.",
        _ => "",
    };
    html! {
        <div class="row">
            <input type="text" readonly=true aria-label={&props.label} value={props.text.clone()} />
            { button("Copy link", copy.into()) }
            <span class="note" aria-live="polite">{ words }</span>
        </div>
    }
}
