//! Downloads, and the clipboard.

use gloo::file::{Blob, ObjectUrl};
use gloo::timers::callback::Timeout;
use gloo::utils::{document, window};
use wasm_bindgen::prelude::Closure;
use wasm_bindgen::{JsCast, JsValue};
use web_sys::HtmlAnchorElement;

use super::raster;
use crate::figure::{Drawing, Theme, svg};
use crate::model::Result;
use crate::report::{BYTE_ORDER_MARK, table_csv};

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

pub fn download_table(name: &str, header: &[String], rows: &[Vec<String>]) {
    download(name, &(BYTE_ORDER_MARK.to_owned() + &table_csv(header, rows)));
}

/// Downloads a drawing as `stem.svg`, or as `stem.png`.
pub async fn download_drawing(stem: &str, drawing: &Drawing, theme: &Theme, as_png: bool) -> Result<()> {
    match as_png {
        true => offer(&format!("{stem}.png"), raster::png(drawing, theme).await?.into()),
        false => download(&format!("{stem}.svg"), &svg::document(drawing, theme)),
    }
    Ok(())
}

/// A person's words as the start of a file's name.
pub fn stem_of(words: &str) -> String {
    let parts: Vec<&str> =
        words.split(|letter: char| !letter.is_alphanumeric()).filter(|part| !part.is_empty()).collect();
    if parts.is_empty() { "packlab".into() } else { parts.join("-").to_lowercase().chars().take(60).collect() }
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
