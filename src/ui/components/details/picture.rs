//! The key to the picture, the items to come, and the choices about how the run is drawn.

use yew::prelude::*;

use crate::figure::{Key, Projection, legend};
use crate::state::Show;
use crate::ui::components::stage::Queue;
use crate::ui::components::widgets::{note, picture, toggle};
use crate::ui::context::{use_dispatch, use_viewing};
use crate::ui::hooks::{Model, Same};

/// So many items from each end are looked at for an ε.
const SAMPLE: usize = 200;

#[derive(Properties, PartialEq)]
pub struct Props {
    pub model: Same<Model>,
    pub step: usize,
    pub fold: bool,
    pub weights: Option<String>,
}

#[function_component]
pub fn PictureOptions(Props { model, step, fold, weights }: &Props) -> Html {
    let (dispatch, viewing) = (use_dispatch(), use_viewing());
    let keys = use_memo((model.clone(), viewing), |(model, viewing)| {
        let key = |key: Key| html! { <li>{ picture("", [Key::SIDE; 2], &key.swatch) }{ key.label }</li> };
        legend(&model.packing, &viewing.look(&model.palette), true).into_iter().map(key).collect::<Html>()
    });
    let (items, projection) = (&model.packing.run.items, viewing.projection);
    let mut sample = (0..items.len().min(SAMPLE)).flat_map(|index| [index, items.len() - 1 - index]);
    let has_epsilon = projection.exaggerate || sample.any(|index| items.get(index).size.has_epsilon());
    let enlarge = Show::Projection(Projection { exaggerate: !projection.exaggerate, ..projection });
    let weighting = |name: &'static str| {
        let is_on = weights.as_deref() == Some(name);
        let label = if name == "w" { "Show weights".into() } else { format!("Show weights {name}") };
        toggle(&label, is_on, dispatch.on(Show::Weights((!is_on).then(|| name.into()))))
    };
    html! {
        <>
            <div class="row wrap small">
                { toggle("Stack equal bins", *fold, dispatch.on(Show::Fold(!fold))) }
                if has_epsilon { { toggle("Enlarge ε", projection.exaggerate, dispatch.on(enlarge)) } }
                { for model.weights.iter().flat_map(|weights| weights.names()).map(weighting) }
            </div>
            <ul class="legend">{ Html::clone(&keys) }</ul>
            if *step < items.len() {
                { note("Still to come, which the packer cannot see:") }
                <Queue model={model.clone()} step={*step} />
            }
        </>
    }
}
