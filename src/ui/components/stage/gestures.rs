//! What a pointer does on a canvas: choose, zoom, pan and turn.

use web_sys::Element;
use yew::prelude::*;

use crate::figure::{Camera, Lens, Window, Xy};
use crate::model::BinId;
use crate::state::{Action, CloseUp, Selection, Show};
use crate::ui::browser::{number_under, pointer_in};
use crate::ui::context::{use_dispatch, use_viewing};

/// A press that moves fewer pixels than this is a click.
const SLACK: f64 = 4.0;
const DEGREES_A_PIXEL: f64 = 0.5;

pub struct Gestures {
    pub pointer: Callback<PointerEvent>,
    pub mouse: Callback<MouseEvent>,
    pub wheel: Callback<WheelEvent>,
    /// Tells the style sheet what a drag does.
    pub class: Option<&'static str>,
}

/// How things stood when the pointer went down.
#[derive(Clone, Copy)]
struct Press {
    at: Xy,
    camera: Camera,
    lens: Lens,
    dragged: bool,
}

fn under(event: &Event) -> Option<Selection> {
    Some(Selection { bin: number_under(event, "data-bin")? as BinId, item: number_under(event, "data-item") })
}

/// What a canvas shows, as far as gestures depend on it.
#[derive(Clone, Copy)]
pub struct Surface {
    /// Whether its bins can be chosen and zoomed into.
    pub is_main: bool,
    pub is_solid: bool,
    pub hover: Option<Selection>,
    /// The bin that fills it, with that bin's lens and corner.
    pub close_up: Option<CloseUp>,
    pub lens: Lens,
    pub corner: Xy,
}

/// The camera after turning and tilting by so many degrees.
pub fn turned(from: Camera, by: Xy) -> Show {
    let turn = ((from.turn + by[0] + 180.0).rem_euclid(360.0) - 180.0).round() + 0.0;
    Show::Camera(Camera { turn, tilt: (from.tilt + by[1]).clamp(-89.0, 89.0).round() + 0.0, ..from })
}

#[hook]
pub fn use_gestures(node: &NodeRef, surface: Surface) -> Gestures {
    let Surface { is_main, is_solid, hover, close_up, lens, corner } = surface;
    let (dispatch, camera, press) = (use_dispatch(), use_viewing().camera, use_mut_ref(|| None::<Press>));
    let pans = close_up.filter(|_| lens.window.zoom > 1.0);

    let (state, canvas, sender) = (press.clone(), node.clone(), dispatch.clone());
    let pointer = Callback::from(move |event: PointerEvent| {
        let at = [event.client_x(), event.client_y()].map(f64::from);
        if event.type_() == "pointerdown" {
            state.replace(Some(Press { at, camera, lens, dragged: false }));
        }
        let Some(press) = state.borrow().filter(|_| event.buttons() == 1 && (pans.is_some() || is_solid)) else {
            return;
        };
        let by = [0, 1].map(|axis| at[axis] - press.at[axis]);
        if !press.dragged && by[0].hypot(by[1]) < SLACK {
            return;
        }
        state.replace(Some(Press { dragged: true, ..press }));
        if let Some(canvas) = canvas.cast::<Element>() {
            let _ = canvas.set_pointer_capture(event.pointer_id());
        }
        sender.send(match pans {
            Some(CloseUp { bin, .. }) => {
                let centre = press.lens.point([0, 1].map(|axis| press.lens.size[axis] / 2.0 - by[axis]));
                Show::CloseUp(Some(CloseUp::new(bin, Window::new(centre, press.lens.window.zoom))))
            }
            None => turned(press.camera, [-by[0] * DEGREES_A_PIXEL, by[1] * DEGREES_A_PIXEL]),
        });
    });

    let sender = dispatch.clone();
    let mouse = Callback::from(move |event: MouseEvent| {
        let target = under(&event).filter(|_| event.type_() != "mouseleave");
        let dragged = press.borrow().is_some_and(|press| press.dragged);
        // Pointing marks an item in every packing. Their bins have nothing in common.
        let pointed = target.filter(|target| target.item.is_some());
        match event.type_().as_str() {
            "click" if !dragged => sender.send(Action::Select(if is_main { target } else { pointed })),
            "dblclick" if is_main => {
                sender.send(Show::CloseUp(
                    target.filter(|_| close_up.is_none()).map(|target| CloseUp::whole(target.bin)),
                ));
            }
            "mousemove" | "mouseleave" if pointed != hover && event.buttons() == 0 => {
                sender.send(Action::Hover(pointed))
            }
            _ => {}
        }
    });

    let canvas = node.clone();
    let wheel = Callback::from(move |event: WheelEvent| {
        let (Some(CloseUp { bin, .. }), Some(canvas)) = (close_up, canvas.cast::<Element>()) else { return };
        event.prevent_default();
        let at = pointer_in(&canvas, &event);
        let about = lens.point([0, 1].map(|axis| (at[axis] - corner[axis]).clamp(0.0, lens.size[axis])));
        let pixels = event.delta_y() * if event.delta_mode() == 0 { 1.0 } else { 30.0 };
        let window = lens.window.zoomed((-pixels / 200.0).clamp(-2.0, 2.0).exp2(), about);
        dispatch.send(Show::CloseUp(Some(CloseUp::new(bin, window))));
    });
    Gestures { pointer, mouse, wheel, class: pans.map(|_| "pans").or(is_solid.then_some("turns")) }
}
