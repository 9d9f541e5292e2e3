//! Downloads, and the clipboard.

use gloo::events::EventListener;
use gloo::file::{Blob, ObjectUrl};
use gloo::timers::callback::Timeout;
use gloo::utils::{document, window};
use wasm_bindgen::prelude::Closure;
use wasm_bindgen::{JsCast, JsValue};
use web_sys::{CanvasRenderingContext2d, HtmlAnchorElement, HtmlCanvasElement, HtmlImageElement};

use crate::figure::{Drawing, Theme, svg};

fn element<T: JsCast>(name: &str) -> Option<T> {
    document().create_element(name).ok()?.dyn_into().ok()
}

pub fn offer(name: &str, blob: Blob) {
    let (url, Some(anchor)) = (ObjectUrl::from(blob), element::<HtmlAnchorElement>("a")) else { return };
    anchor.set_href(&url);
    anchor.set_download(name);
    anchor.click();
    Timeout::new(60_000, move || drop(url)).forget();
}

pub fn download(name: &str, text: &str) {
    offer(name, Blob::new_with_options(text.as_bytes(), Some("application/octet-stream")));
}

/// Downloads a drawing as `stem.svg`, or as `stem.png` at twice its size.
pub fn download_drawing(stem: &str, drawing: &Drawing, theme: &Theme, as_png: bool) {
    let text = svg::document(drawing, theme);
    if !as_png {
        return download(&format!("{stem}.svg"), &text);
    }
    let url = ObjectUrl::from(Blob::new_with_options(text.as_str(), Some("image/svg+xml")));
    let (name, [width, height]) = (format!("{stem}.png"), drawing.size.map(|length| length.ceil() * 2.0));
    let Ok(image) = HtmlImageElement::new() else { return };
    image.set_src(&url);
    let rasterise = move |image: &HtmlImageElement| {
        let canvas = element::<HtmlCanvasElement>("canvas")?;
        canvas.set_width(width as u32);
        canvas.set_height(height as u32);
        let pen: CanvasRenderingContext2d = canvas.get_context("2d").ok()??.dyn_into().ok()?;
        pen.draw_image_with_html_image_element_and_dw_and_dh(image, 0.0, 0.0, width, height).ok()?;
        drop(url);
        let done = Closure::once_into_js(move |blob: Option<web_sys::Blob>| {
            blob.into_iter().for_each(|blob| offer(&name, blob.into()))
        });
        canvas.to_blob(done.unchecked_ref()).ok()
    };
    EventListener::once(&image.clone(), "load", move |_| _ = rasterise(&image)).forget();
}

/// Copies text, and reports whether the browser allowed it.
pub fn copy(text: &str, done: impl Fn(bool) + Clone + 'static) {
    let clipboard = window().navigator().clipboard();
    if clipboard.is_undefined() {
        return done(false);
    }
    let [copied, refused] = [true, false].map(|outcome| {
        let done = done.clone();
        Closure::<dyn FnMut(JsValue)>::new(move |_| done(outcome))
    });
    let _ = clipboard.write_text(text).then2(&copied, &refused);
    copied.forget();
    refused.forget();
}
