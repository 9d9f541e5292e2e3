//! A claim on the stage: its picture, whatever a person can do to that, and its formula.

use std::cell::RefCell;
use std::rc::Rc;

use wasm_bindgen::JsCast;
use web_sys::Element;
use yew::prelude::*;

use crate::figure::Xy;
use crate::proof::{Control, Setting};
use crate::ui::annex::proofs::Proof;
use crate::ui::browser::value_of;
use crate::ui::components::widgets::{button, picture};
use crate::ui::context::{Viewing, use_viewing};
use crate::ui::hooks::{Same, use_beat_clock, use_figure, use_size};

#[derive(Properties, Clone, PartialEq)]
pub struct Props {
    pub proof: Same<Proof>,
    pub index: usize,
}

/// Text is as large as suits the room, and smaller only where the picture would not be whole.
fn setting(size: Xy, time: f64, viewing: &Viewing) -> Setting {
    let fitting = |room: Xy| (size[0] / room[0]).min(size[1] / room[1]);
    let wanted = if viewing.present { 18.0 * viewing.text_scale / 1.4 } else { fitting([50.0, 28.0]).max(17.0) };
    let em = (wanted.min(fitting(Setting::LEAST_ROOM)) + 0.01).floor().max(1.0);
    let Viewing { theme, camera, projection, present, .. } = *viewing;
    Setting { size, em, theme, camera, projection, present, time }
}

/// The style that lights one term, in the picture and in the formula, and dims the others.
fn lighting(term: u32) -> String {
    let lit = format!("[data-term='{term}']");
    format!(
        ".claim [data-term]:not({lit}, {lit} *, :has({lit})) {{ opacity: 0.3 }} .claim math {lit} {{ background: var(--lit) }}"
    )
}

fn term_under(event: &PointerEvent) -> Option<u32> {
    let target = event.target()?.dyn_into::<Element>().ok()?;
    target.closest("[data-term]").ok()??.get_attribute("data-term")?.parse().ok()
}

fn control(control: &Control, inputs: &[f64], set: &Callback<Vec<f64>>) -> Html {
    match control.clone() {
        Control::Button { label, term, gives } => {
            let (style, disabled) =
                (term.map(|term| format!("border-left:0.7em solid {}", term.colour)), gives.is_none());
            let onclick = set.reform(move |_: MouseEvent| gives.clone().unwrap_or_default());
            html! { <button type="button" {style} {disabled} {onclick}>{ label }</button> }
        }
        Control::Slider { label, input, range: [min, max], step, reading } => {
            let (value, inputs) = (inputs.get(input).copied().unwrap_or(min), inputs.to_vec());
            let oninput = set.reform(move |event: InputEvent| {
                let dragged = value_of(&event).parse().unwrap_or(value);
                inputs.iter().enumerate().map(|(index, &old)| if index == input { dragged } else { old }).collect()
            });
            html! {
                <label class="row">
                    { label }
                    <input type="range" min={min.to_string()} max={max.to_string()} step={step.to_string()}
                        value={value.to_string()} aria-valuetext={reading.clone()} {oninput} />
                    <b>{ reading }</b>
                </label>
            }
        }
    }
}

#[function_component]
pub fn ClaimStage(props: &Props) -> Html {
    let (viewing, node, redraw) = (use_viewing(), use_node_ref(), use_force_update());
    let (size, lit, replays) = (use_size(&node), use_state_eq(|| None), use_state(|| 0u32));
    let claim = &props.proof.claims[props.index];
    // A person's choices belong to one claim of one proof.
    let chosen = use_memo(props.clone(), |_| RefCell::new(claim.first_inputs.clone()));
    let inputs = chosen.borrow().clone();
    let controls = use_memo((props.clone(), inputs.clone()), |(_, inputs)| props.proof.controls(props.index, inputs));
    let set = Callback::from(move |inputs| {
        chosen.replace(inputs);
        redraw.force_update();
    });

    let seconds = if viewing.reduced_motion { 0.0 } else { claim.seconds };
    let time = use_beat_clock(Some(((props.index, *replays), 1000.0 * seconds)), Callback::noop());
    let setting = setting(size, time, &viewing);
    let drawing = use_memo((props.clone(), setting, inputs.clone()), |(_, setting, inputs)| {
        (size[0] > 0.0).then(|| props.proof.draw(props.index, *setting, inputs))
    });
    let (Props { proof, index }, shown) = (props.clone(), inputs.clone());
    use_figure(Rc::new(move |theme| proof.draw(index, Setting::still(theme), &shown)));

    let (point, leave) = (lit.setter(), lit.setter());
    let replay = Callback::from(move |_| replays.set(*replays + 1));
    html! {
        <div class="claim" onpointerover={move |event| point.set(term_under(&event))} onpointerleave={move |_| leave.set(None)}>
            <style>{ lit.map(lighting).unwrap_or_default() }</style>
            <div class="room" ref={node}>
                if let Some(drawing) = &*drawing { { picture(&drawing.title, size, &drawing.marks) } }
            </div>
            if !controls.is_empty() {
                <div class="row wrap controls">{ for controls.iter().map(|each| control(each, &inputs, &set)) }</div>
                <p class="unseen" aria-live="polite">{ drawing.as_ref().as_ref().map(|drawing| drawing.title.clone()) }</p>
            }
            if let Some(formula) = &claim.formula {
                <div class="formula">
                    { Html::from_html_unchecked(formula[usize::from(viewing.theme.dark)].clone().into()) }
                    if seconds > 0.0 { { button("Again", replay) } }
                </div>
            }
        </div>
    }
}
