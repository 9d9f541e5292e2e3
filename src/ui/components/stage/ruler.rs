//! The ruler of size classes, where a click adds an item and a boundary can be dragged; and the queue.

use web_sys::Element;
use yew::prelude::*;

use crate::catalog::Resolved;
use crate::figure::ruler::{self, Scale};
use crate::figure::{Look, Moment, svg};
use crate::model::{Item, Items, Space, Value, Values};
use crate::number::Num;
use crate::state::{Action, Edit};
use crate::ui::browser::{number_under, pointer_in};
use crate::ui::components::widgets::{Raw, picture};
use crate::ui::context::{use_dispatch, use_viewing};
use crate::ui::hooks::{Model, Same, use_size};

/// A class boundary that follows a parameter.
#[derive(Clone, Copy)]
struct Handle {
    param: &'static str,
    symbol: &'static str,
    /// From the parameter to the boundary, and back.
    convert: fn(f64) -> f64,
}

const HANDLES: [Handle; 4] = [
    Handle { param: "delta", symbol: "Δ", convert: |delta| delta },
    Handle { param: "delta", symbol: "1−Δ", convert: |delta| 1.0 - delta },
    Handle { param: "m", symbol: "1/m", convert: f64::recip },
    Handle { param: "small", symbol: "1/k", convert: |small| small },
];

impl Handle {
    fn share(&self, values: &Values) -> Option<f64> {
        let Value::Number(value) = values.get(self.param)? else { return None };
        Some((self.convert)(value.to_f64()))
    }
}

fn symbols(model: &Model) -> Vec<(f64, &'static str)> {
    let named = HANDLES.iter().filter(|handle| handle.param == "delta");
    named.filter_map(|handle| Some((handle.share(&model.resolved.values)?, handle.symbol))).collect()
}

/// The edit that moves a handle's parameter as near to a place on the ruler as its range allows.
fn drag(resolved: &Resolved, handle: Handle, share: f64) -> Option<Edit> {
    let param = resolved.params().into_iter().find(|param| param.name == handle.param)?;
    let ([min, max], open) = param.ends(&resolved.space)?;
    let margin = |open: bool| if open { 0.001 } else { 0.0 };
    let wanted = (handle.convert)(share).clamp(min.to_f64() + margin(open[0]), max.to_f64() - margin(open[1]));
    let value = match handle.param {
        "m" => Num::rounded(wanted, 0),
        "small" => Num::ratio(1, wanted.recip().round() as i64),
        _ => Num::rounded(wanted, 3),
    };
    Some(Edit::Drag(handle.param, value.to_string()))
}

/// The size that a click adds, in the capacity's units.
fn size_at(space: &Space, share: f64) -> Num {
    let side = (&space.capacity.width).min(&space.capacity.height).clone();
    let places = (2.0 - side.to_f64().log10().floor()).clamp(0.0, 12.0) as u32;
    let rounded = Num::rounded(share * side.to_f64(), places).max(Num::decimal(1, places));
    rounded.min(if space.capacity.is_square() { space.largest() } else { side })
}

#[derive(Properties, PartialEq)]
pub struct Props {
    pub model: Same<Model>,
    /// The marker shows the newest item at this step.
    pub step: usize,
    #[prop_or_default]
    pub moment: Option<Moment>,
    /// Whether the cuts that follow a parameter can be dragged.
    #[prop_or_default]
    pub has_handles: bool,
}

fn handles(model: &Model, scale: Scale, look: &Look) -> Html {
    let [top, bottom] = ruler::band(look);
    let handle = |(index, handle): (usize, &Handle)| {
        let share = handle.share(&model.resolved.values)?;
        // Revised First Fit's m is a count, and no boundary.
        let is_a_cut = model.palette.classes.iter().any(|class| (class.up_to.to_f64() - share).abs() < 1e-12);
        let style = format!("left:{:.1}px;top:{:.0}px;height:{:.0}px", scale.x(share), top - 4.0, bottom - top + 8.0);
        let title = format!("Drag to move {}", handle.symbol);
        is_a_cut.then(|| html! { <span class="handle" data-handle={index.to_string()} {style} {title} /> })
    };
    HANDLES.iter().enumerate().filter_map(handle).collect()
}

#[function_component]
pub fn Ruler(props: &Props) -> Html {
    let (dispatch, viewing, node) = (use_dispatch(), use_viewing(), use_node_ref());
    let (width, held, hover) = (use_size(&node)[0], use_mut_ref(|| None::<Handle>), use_state_eq(|| None::<f64>));
    let (model, run) = (&props.model, &props.model.packing.run);
    let (look, scale) = (viewing.look(&model.palette), Scale::new(&run.space, width.max(100.0)));
    let classes = use_memo((model.clone(), width, viewing), |_| {
        AttrValue::from(svg::fragment(&ruler::classes(&run.space, &look, scale, &symbols(model))))
    });
    let look = Look { moment: props.moment.clone(), ..look };
    let pointer = props.step.checked_sub(1).map_or(Vec::new(), |item| ruler::pointer(run, item, &look, scale));

    let (element, ghost, resolved) = (node.clone(), hover.setter(), model.resolved.clone());
    let onpointer = Callback::from(move |event: PointerEvent| {
        let Some(ruler) = element.cast::<Element>() else { return };
        let x = pointer_in(&ruler, &event)[0];
        let (share, handle, on) = (scale.share(x), *held.borrow(), number_under(&event, "data-handle"));
        match (event.type_().as_str(), handle) {
            ("pointerdown", _) => {
                held.replace(on.map(|index| HANDLES[index]));
                if on.is_some() {
                    let _ = ruler.set_pointer_capture(event.pointer_id());
                }
            }
            ("pointermove", Some(handle)) => {
                drag(&resolved, handle, share).into_iter().for_each(|edit| dispatch.send(edit))
            }
            ("pointermove", None) => ghost.set(on.is_none().then_some(x)),
            ("pointerup", Some(_)) => {
                held.take();
                dispatch.send(Action::Release);
            }
            ("pointerup", None) if event.button() == 0 => {
                dispatch.send(Edit::append(Items::from_iter([Item::new(size_at(&resolved.space, share))])));
                ghost.set(None);
            }
            _ => ghost.set(None),
        }
    });
    // The tip hangs under the ruler, clear of the newest item's label.
    let ghost = hover.map(|x| {
        let style = format!("left:{:.0}px", x.clamp(50.0, (width - 50.0).max(50.0)));
        html! { <span class="ghost" {style}>{ format!("add {}", size_at(&run.space, scale.share(x)).brief()) }</span> }
    });
    let height = ruler::height(&look).ceil();
    // Until it has been measured, it would be drawn squeezed into a corner.
    let visibility = (width == 0.0).then_some("hidden");
    html! {
        <div class="ruler" style={format!("height:{height}px")} ref={node}
            onpointerdown={&onpointer} onpointermove={&onpointer} onpointerup={&onpointer} onpointerleave={&onpointer}>
            <svg {visibility} width="100%" height={height.to_string()} role="img" aria-label="Ruler of sizes">
                <Raw markup={AttrValue::clone(&classes)} /><Raw markup={svg::fragment(&pointer)} />
            </svg>
            <div>if props.has_handles { { handles(model, scale, &look) } }</div>
            { ghost }
        </div>
    }
}

#[derive(Properties, PartialEq)]
pub struct QueueProps {
    pub model: Same<Model>,
    pub step: usize,
}

/// The items that are still to come. The packer does not see them.
#[function_component]
pub fn Queue(QueueProps { model, step }: &QueueProps) -> Html {
    let (look, node) = (use_viewing().look(&model.palette), use_node_ref());
    let (width, height) = (use_size(&node)[0], ruler::queue_height(&look));
    let marks = ruler::queue(&model.packing.run, *step, &look, width);
    html! { <div class="queue" style={format!("height:{height}px")} ref={node}>{ picture("The items to come", [width, height], &marks) }</div> }
}
