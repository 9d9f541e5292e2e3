//! Draws a rectangle by dragging.

use web_sys::Element;
use yew::prelude::*;

use crate::figure::{Fill, Paint, Path, Text, Xy};
use crate::model::{Item, Items, Space};
use crate::number::Num;
use crate::state::Edit;
use crate::ui::browser::pointer_in;
use crate::ui::components::widgets::{note, picture};
use crate::ui::context::{use_dispatch, use_viewing};

const SIDE: f64 = 100.0;

/// The item that a drag between two pixels draws, in whole hundredths of the bin.
fn drawn(space: &Space, [from, to]: [Xy; 2]) -> Option<Item> {
    let [width, height] =
        [0, 1].map(|axis| space.in_units(&Num::rounded((to[axis] - from[axis]).abs() / SIDE, 2), axis));
    (width.is_positive() && height.is_positive()).then(|| Item::rectangle(width, height))
}

#[derive(Properties, PartialEq)]
pub struct Props {
    pub space: Space,
}

#[function_component]
pub fn Pad(props: &Props) -> Html {
    let (dispatch, node, drag) = (use_dispatch(), use_node_ref(), use_state(|| None::<[Xy; 2]>));
    let (pad, state, space) = (node.clone(), drag.clone(), props.space.clone());
    let onpointer = Callback::from(move |event: PointerEvent| {
        let Some(pad) = pad.cast::<Element>() else { return };
        let at = pointer_in(&pad, &event).map(|pixel| pixel.clamp(0.0, SIDE));
        match (event.type_().as_str(), *state) {
            ("pointerdown", _) => {
                let _ = pad.set_pointer_capture(event.pointer_id());
                state.set(Some([at, at]));
            }
            ("pointermove", Some([from, _])) => state.set(Some([from, at])),
            ("pointerup", Some([from, _])) => {
                state.set(None);
                if let Some(item) = drawn(&space, [from, at]) {
                    dispatch.send(Edit::append(Items::from_iter([item])));
                }
            }
            _ => {}
        }
    });
    let theme = use_viewing().theme;
    let mut marks = vec![
        Path::rectangle([0.5; 2], [SIDE - 0.5; 2])
            .painted(Paint::line(theme.muted, 1.0).filled(Fill::Solid(theme.bin))),
    ];
    marks.push(match *drag {
        Some([from, to]) => {
            Path::rectangle(from, to).painted(Paint::line(theme.ink, 1.0).filled(Fill::Solid(theme.accent)))
        }
        None => Text::new("drag here", [SIDE / 2.0; 2], 13.0, theme.muted).into(),
    });
    let caption = drag
        .and_then(|drag| drawn(&props.space, drag))
        .map_or("Drag in this bin to draw the next item.".into(), |item| item.brief());
    html! {
        <div class="row">
            <div class="pad" ref={node} onpointerdown={&onpointer} onpointermove={&onpointer} onpointerup={&onpointer}>
                { picture("", [SIDE; 2], &marks) }
            </div>
            { note(caption) }
        </div>
    }
}
