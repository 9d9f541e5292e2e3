//! What the packer has in mind, as a strip over the bins.

use yew::prelude::*;

use crate::figure::working;
use crate::packers::Working;
use crate::ui::components::widgets::picture;
use crate::ui::context::use_viewing;
use crate::ui::hooks::{Model, Same, use_size};

#[derive(Properties, PartialEq)]
pub struct Props {
    pub model: Same<Model>,
    pub working: Same<Working>,
}

#[function_component]
pub fn WorkingStrip(props: &Props) -> Html {
    let (viewing, node) = (use_viewing(), use_node_ref());
    let [width, _] = use_size(&node);
    let drawing = (width > 0.0).then(|| working::draw(&props.working, &viewing.look(&props.model.palette), width));
    let height = drawing.as_ref().map_or(0.0, |drawing| drawing.size[1]);
    html! {
        <div class="packer-working" ref={node} style={format!("height:{height:.0}px")}>
            { drawing.map(|drawing| picture(&drawing.title, drawing.size, &drawing.marks)) }
        </div>
    }
}
