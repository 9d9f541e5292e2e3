//! The parameters: for each a slider with the published value marked, an exact box, and a reset.

use std::rc::Rc;

use yew::prelude::*;

use super::widgets::{Field, Icon, Select, button, file_button, icon_button, nothing, slider};
use crate::catalog::{DIMENSION, Kind, Param, Resolved, STOP, Setup};
use crate::model::{Problem, Progress, Value};
use crate::number::Num;
use crate::state::{Action, Edit};
use crate::ui::context::{Dispatch, use_dispatch, use_viewing};
use crate::ui::hooks::Same;
use crate::ui::worker::{self, tasks};

/// Whose parameters are shown.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Owner {
    Problem,
    Packer,
    Sequence,
}

/// Those that people drag come first.
fn params_of(resolved: &Resolved, owner: Owner) -> Vec<&'static Param> {
    let mut params: Vec<&Param> = match owner {
        Owner::Problem => (resolved.space.problem == Problem::Cubes).then_some(&DIMENSION).into_iter().collect(),
        Owner::Packer => resolved.algorithm.iter().flat_map(|entry| entry.params).collect(),
        Owner::Sequence => resolved.sequence.iter().flat_map(|entry| entry.params).collect(),
    };
    // The game's tree sets where an adversary is to stop, and a script has an editor of its own.
    params.retain(|param| param.name != STOP.name && !param.is_authored());
    params.sort_by_key(|param| owner == Owner::Packer && !matches!(param.kind, Kind::Real { .. }));
    params
}

/// One parameter as it stands.
struct Setting<'a> {
    param: &'static Param,
    resolved: &'a Resolved,
    /// The published value.
    usual: String,
    /// Whether it follows another parameter, as α can follow Δ, and so cannot be set.
    is_tied: bool,
}

impl<'a> Setting<'a> {
    fn new(param: &'static Param, resolved: &'a Resolved) -> Self {
        let is_tied = param.name == "alpha" && resolved.values.get("tie") == Some(&Value::Text("on".into()));
        Self { param, resolved, usual: (param.default)(&resolved.space, &resolved.values), is_tied }
    }

    fn value(&self) -> Value {
        match self.resolved.values.get(self.param.name) {
            Some(value) if !self.is_tied => value.clone(),
            _ => Value::Number(Num::literal(&self.usual)),
        }
    }

    fn track(&self, value: f64, dispatch: &Dispatch) -> Html {
        let Some((ends, open)) = self.param.ends(&self.resolved.space) else { return Html::default() };
        let ([min, max], usual) = (ends.map(|end| end.to_f64()), Num::literal(&self.usual).to_f64());
        // A range of millions would leave the useful values in the slider's first pixel. The box takes the rest.
        let max = max.min((usual * 20.0).max(100.0)).max(value);
        let per_unit = match self.param.kind {
            Kind::Whole { .. } => 1.0,
            _ => 10f64.powf((300.0 / (max - min)).log10().ceil()).max(1.0),
        };
        let inside = |end: f64, open: bool| ((end * per_unit + if open { 1e-6 } else { -1e-6 }).ceil()) / per_unit;
        let range = [inside(min, open[0]) + 0.0, -inside(-max, open[1]), 1.0 / per_unit];
        let mark = format!("left:{:.1}%", (100.0 * (usual - range[0]) / (range[1] - range[0])).clamp(0.0, 100.0));
        let name = self.param.name;
        html! {
            <fieldset disabled={self.is_tied} class="track" onchange={dispatch.on(Action::Release)}>
                <div class="stops"><i style={mark} title="the published or usual value" /></div>
                { slider(&format!("{name} slider"), range, value, dispatch.with(move |text| Edit::Drag(name, text))) }
            </fieldset>
        }
    }

    fn menu(&self, chosen: String, dispatch: &Dispatch) -> Html {
        let (Kind::Choice(names) | Kind::Table(names)) = self.param.kind else { return Html::default() };
        let mut options: Vec<_> = names.iter().map(|name| (name.to_string(), name.to_string())).collect();
        if !names.contains(&chosen.as_str()) {
            options.push((chosen.clone(), "your own".into()));
        }
        let name = self.param.name;
        html! { <Select label={name} {options} value={chosen} choose={dispatch.with(move |text: String| Edit::param(name, text))} /> }
    }
}

fn table_loader(name: &'static str, dispatch: &Dispatch) -> Html {
    let dispatch = dispatch.clone();
    let load = move |file: web_sys::File| {
        let dispatch = dispatch.clone();
        yew::platform::spawn_local(async move {
            let place = file.name();
            dispatch.send(match worker::run_with(tasks::ReadText, file.into(), &Progress::default(), drop).await {
                Ok((text, _)) => Edit::param(name, text).into(),
                Err(error) => Action::refuse(&error.at(place)),
            });
        });
    };
    file_button("Load…", load.into())
}

#[derive(Properties, PartialEq)]
pub struct Props {
    pub setup: Rc<Setup>,
    pub resolved: Same<Resolved>,
    pub owner: Owner,
}

/// Each parameter with what it means; and the packer's named settings. A room is shown less.
#[function_component]
pub fn Sliders(props: &Props) -> Html {
    let (dispatch, viewing) = (use_dispatch(), use_viewing());
    let row = |param: &'static Param| {
        let (setting, name) = (Setting::new(param, &props.resolved), param.name);
        let is_changed = props.setup.params.contains_key(name) && !setting.is_tied;
        let reset = dispatch.on(Edit::Params(vec![(name, None)]));
        let controls = match setting.value() {
            Value::Text(items) if param.kind == Kind::Items => html! {
                <span class="stack" style="flex:1"><Field label={name} value={items} commit={dispatch.with(move |text: String| Edit::param(name, text))} /></span>
            },
            Value::Text(chosen) => html! {
                <>
                    { setting.menu(chosen, &dispatch) }
                    if matches!(param.kind, Kind::Table(_)) && !viewing.present { { table_loader(name, &dispatch) } }
                </>
            },
            Value::Number(number) => html! {
                <>
                    { setting.track(number.to_f64(), &dispatch) }
                    <Field label={name} value={number.to_string()} disabled={setting.is_tied}
                        commit={dispatch.with(move |text: String| Edit::param(name, text))} />
                </>
            },
        };
        html! {
            <div class="param" key={name}>
                <p class="name"><b>{ param.symbol }</b>if !viewing.present { { " " }{ param.about } }</p>
                <div class="row">
                    { controls }
                    { icon_button(&format!("Reset {name} to {}", setting.usual), Icon::Undo, is_changed, reset) }
                </div>
            </div>
        }
    };
    let packer = props.resolved.algorithm.filter(|_| props.owner == Owner::Packer && !viewing.present);
    let presets = packer.into_iter().flat_map(|entry| {
        entry.presets.iter().map(|(name, values)| {
            let reset = entry.params.iter().map(|param| (param.name, None));
            let set = values.iter().map(|&(name, value)| (name, Some(value.into())));
            button(name, dispatch.on(Edit::Params(reset.chain(set).collect())))
        })
    });
    html! {
        <>
            <div class="params">{ for params_of(&props.resolved, props.owner).into_iter().map(row) }</div>
            <div class="row wrap small">{ for presets }</div>
        </>
    }
}

#[derive(Properties, PartialEq)]
pub struct StripProps {
    pub resolved: Same<Resolved>,
    pub owner: Owner,
}

/// The sliders alone, in one row under the stage.
#[function_component]
pub fn SliderStrip(props: &StripProps) -> Html {
    let dispatch = use_dispatch();
    let one = |param: &'static Param| {
        let setting = Setting::new(param, &props.resolved);
        let control = match (setting.value(), param.kind) {
            // These do not change an adversary's bound.
            _ if ["n", "react", "ending"].contains(&param.name) => return None,
            (Value::Number(number), kind) => {
                let shown = if matches!(kind, Kind::Whole { .. }) {
                    number.to_string()
                } else {
                    format!("{:.3}", number.to_f64())
                };
                html! { <>{ setting.track(number.to_f64(), &dispatch) }<span>{ shown }</span></> }
            }
            (_, Kind::Items) => return None,
            (Value::Text(_), Kind::Choice(_)) if props.owner == Owner::Packer => return None,
            (Value::Text(chosen), _) => setting.menu(chosen, &dispatch),
        };
        Some(html! { <div class="row" key={param.name} title={param.about}><b>{ param.symbol }</b>{ control }</div> })
    };
    let controls: Vec<Html> = params_of(&props.resolved, props.owner).into_iter().filter_map(one).collect();
    if controls.is_empty() {
        nothing()
    } else {
        html! { <div class="slider-strip">{ for controls }</div> }
    }
}
