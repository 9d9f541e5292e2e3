//! The browser's own services, behind plain functions.

pub mod files;
pub mod raster;
mod slices;
pub mod store;

use gloo::timers::callback::Timeout;
use gloo::utils::{document, window};
pub use slices::{after_next_frame, begin_slice, pause, sleep};
use wasm_bindgen::JsCast;
use wasm_bindgen::prelude::wasm_bindgen;
use web_sys::{Element, Event, HtmlElement, MouseEvent};

use crate::figure::Xy;

#[wasm_bindgen]
extern "C" {
    /// Replaces the page with a message and the items; see static/boot.js.
    #[wasm_bindgen(js_name = packlabFailed)]
    pub fn failed(cause: &str);

    /// Makes a group show this markup, and keeps the elements that it can; see static/redraw.js.
    #[wasm_bindgen(js_name = packlabRedraw)]
    pub fn redraw(group: &Element, markup: &str);

    /// Milliseconds since the page opened.
    #[wasm_bindgen(js_namespace = performance)]
    pub fn now() -> f64;
}

/// What follows the address's `#`.
pub fn fragment() -> String {
    window().location().hash().unwrap_or_default().trim_start_matches('#').into()
}

/// Changes the address without adding to the history.
pub fn replace_fragment(fragment: &str) {
    if let Ok(history) = window().history() {
        let _ = history.replace_state_with_url(&wasm_bindgen::JsValue::NULL, "", Some(&format!("#{fragment}")));
    }
}

/// This page's address with another fragment.
pub fn address_of(fragment: &str) -> String {
    let address = window().location().href().unwrap_or_default();
    format!("{}#{fragment}", address.split('#').next().unwrap_or_default())
}

pub fn set_full_screen(on: bool) {
    // The browser may refuse, and the page is still of use in its window.
    let page = document().document_element();
    if on == document().fullscreen_element().is_none() {
        match page {
            Some(page) if on => quietly(&page, "requestFullscreen"),
            _ => quietly(&document(), "exitFullscreen"),
        }
    }
}

/// Calls a method that gives a promise, and ignores a refusal.
fn quietly(target: &wasm_bindgen::JsValue, method: &str) {
    let call = |target: &wasm_bindgen::JsValue, method: &str, argument: &wasm_bindgen::JsValue| {
        js_sys::Reflect::get(target, &method.into())?.dyn_into::<js_sys::Function>()?.call1(target, argument)
    };
    let ignore = wasm_bindgen::closure::Closure::once_into_js(|_: wasm_bindgen::JsValue| ());
    let _ =
        call(target, method, &wasm_bindgen::JsValue::UNDEFINED).and_then(|promise| call(&promise, "catch", &ignore));
}

/// Gives the focus to a control in a dialog that is opening. The dialog takes it first, so this waits for that.
pub fn focus_once_open(control: Option<Element>) {
    if let Some(control) = control {
        Timeout::new(0, move || _ = control.unchecked_ref::<HtmlElement>().focus()).forget();
    }
}

/// The text of the box, slider or menu that an event came from.
pub fn value_of(event: &Event) -> String {
    let value = event.target().and_then(|target| js_sys::Reflect::get(&target, &"value".into()).ok());
    value.and_then(|value| value.as_string()).unwrap_or_default()
}

/// The pointer's place from an element's top left corner.
pub fn pointer_in(element: &Element, event: &MouseEvent) -> Xy {
    let bounds = element.get_bounding_client_rect();
    [f64::from(event.client_x()) - bounds.left(), f64::from(event.client_y()) - bounds.top()]
}

/// The number in a data attribute of the event's target, or of the nearest element round it that has one.
pub fn number_under(event: &Event, attribute: &str) -> Option<usize> {
    let element = event.target()?.dyn_into::<Element>().ok()?.closest(&format!("[{attribute}]")).ok()??;
    element.get_attribute(attribute)?.parse().ok()
}
