//! The controls that belong on the stage: those of a zoomed bin, of solids and of slices.

use yew::prelude::*;

use super::Pointing;
use super::bin_keys::Scene;
use crate::figure::{Camera, Projection};
use crate::state::Show;
use crate::ui::components::widgets::{Icon, Select, button, icon_button, nothing, slider};
use crate::ui::context::{Dispatch, Viewing, use_dispatch, use_viewing};
use crate::ui::hooks::{Model, Same};

/// Shown only while one bin fills the canvas.
pub fn zoom_bar(model: &Same<Model>, step: usize, pointing: Pointing, viewing: Viewing, dispatch: &Dispatch) -> Html {
    let Some(close_up) = pointing.close_up else { return Html::default() };
    let zoom_by = |factor: f64| {
        let model = model.clone();
        dispatch.with(move |_| {
            Scene { run: &model.packing.run, step, pointing, look: &viewing.look(&model.palette) }
                .zoom_by(close_up.bin, factor)
        })
    };
    html! {
        <div class="row zoom-bar">
            { button("All bins", dispatch.on(Show::CloseUp(None))) }
            { icon_button("Zoom out", Icon::Less, true, zoom_by(0.5)) }
            { icon_button("Zoom in", Icon::More, true, zoom_by(2.0)) }
        </div>
    }
}

#[derive(Properties, PartialEq)]
pub struct Props {
    pub dims: usize,
}

#[function_component]
pub fn SpaceTools(&Props { dims }: &Props) -> Html {
    let (dispatch, Viewing { camera, projection, present, .. }) = (use_dispatch(), use_viewing());
    let range = |label: &'static str, range, value, show: Callback<f64>| {
        let moved = show.reform(move |text: String| text.parse().unwrap_or(value));
        html! { <label class="row">{ label }{ slider(label, range, value, moved) }</label> }
    };
    let of_camera = |set: fn(Camera, f64) -> Camera| dispatch.with(move |value| Show::Camera(set(camera, value)));
    let axis = |which: usize| {
        let options: Vec<_> = (0..dims).map(|axis| (axis.to_string(), format!("axis {}", axis + 1))).collect();
        let choose = dispatch.with(move |text: String| {
            let (mut axes, chosen) = (projection.axes, text.parse().unwrap_or(0));
            if axes[1 - which] == chosen {
                axes.swap(0, 1);
            }
            axes[which] = chosen;
            Show::Projection(Projection { axes, ..projection })
        });
        html! { <Select label={["Axis across", "Axis upwards"][which]} {options} value={projection.axes[which].to_string()} {choose} /> }
    };
    let set_depth = dispatch.with(move |depth| Show::Projection(Projection { depth, ..projection }));
    match dims {
        0..=2 => nothing(),
        3 => html! {
            <div class="slider-strip">
                { range("Turn", [-180.0, 180.0, 2.0], camera.turn, of_camera(|camera, turn| Camera { turn, ..camera })) }
                { range("Tilt", [-88.0, 88.0, 2.0], camera.tilt, of_camera(|camera, tilt| Camera { tilt, ..camera })) }
                { range("Explode", [0.0, 1.0, 0.05], camera.explode, of_camera(|camera, explode| Camera { explode, ..camera })) }
                { range("Layers", [0.02, 1.0, 0.02], camera.layer, of_camera(|camera, layer| Camera { layer, ..camera })) }
            </div>
        },
        _ => html! {
            <div class="slider-strip">
                <div class="row">{ "Slice along" }{ axis(0) }{ axis(1) }</div>
                { range("Other axes at", [0.0, 0.99, 0.01], projection.depth, set_depth) }
                <b>{ format!("{:.2}", projection.depth) }</b>
                if !present { <span class="note">{ "Each bin says how many of its items the slice meets." }</span> }
            </div>
        },
    }
}
