//! Drawings painted by the browser, through static/raster.js.

use futures::channel::oneshot;
use js_sys::Uint8Array;
use wasm_bindgen::prelude::{Closure, wasm_bindgen};
use wasm_bindgen::{JsCast, JsValue};
use web_sys::Blob;

use crate::figure::{Drawing, Theme, svg};
use crate::model::{Error, Result};

/// Safari on iOS refuses a canvas of over 16,777,216 pixels, and Firefox one with a side of over 32,767.
const MOST_PIXELS: f64 = 16_000_000.0;
const LONGEST_SIDE: f64 = 32_000.0;

#[wasm_bindgen(js_namespace = packlabRaster)]
extern "C" {
    #[wasm_bindgen(js_name = png)]
    fn make_png(svg: &str, width: u32, height: u32, done: JsValue);
    #[wasm_bindgen(js_name = pixels)]
    fn make_pixels(svg: &str, width: u32, height: u32, done: JsValue);
    #[wasm_bindgen(js_name = canRecord)]
    pub fn can_record() -> bool;
    #[wasm_bindgen(js_name = startVideo, catch)]
    fn start_video(width: usize, height: usize) -> std::result::Result<Recorder, JsValue>;
}

#[wasm_bindgen]
extern "C" {
    type Recorder;
    #[wasm_bindgen(method)]
    fn show(this: &Recorder, svg: &str, milliseconds: u32, done: JsValue);
    #[wasm_bindgen(method)]
    fn finish(this: &Recorder, done: JsValue);
    #[wasm_bindgen(method)]
    fn stop(this: &Recorder);
}

/// Waits for the callback that `start` is given. A string is the reason for a failure.
async fn outcome(start: impl FnOnce(JsValue)) -> Result<JsValue> {
    let (sender, receiver) = oneshot::channel();
    start(Closure::once_into_js(move |result: JsValue| _ = sender.send(result)));
    let result = receiver.await.unwrap_or_else(|_| "it gave no answer".into());
    match result.as_string() {
        Some(reason) => {
            Err(Error::new(format!("the browser could not paint the picture: {reason}. SVG needs no painting")))
        }
        None => Ok(result),
    }
}

/// At twice its size, or as large as every browser allows.
pub async fn png(drawing: &Drawing, theme: &Theme) -> Result<Blob> {
    let [width, height] = drawing.size.map(f64::ceil);
    let scale = (MOST_PIXELS / (width * height)).sqrt().min(LONGEST_SIDE / width.max(height)).min(2.0);
    let text = svg::document(drawing, theme);
    outcome(|done| make_png(&text, (width * scale) as u32, (height * scale) as u32, done))
        .await
        .map(JsCast::unchecked_into)
}

/// Red, green, blue and alpha for each pixel.
pub async fn pixels(drawing: &Drawing, theme: &Theme) -> Result<Vec<u8>> {
    let (text, [width, height]) = (svg::document(drawing, theme), drawing.size.map(|length| length as u32));
    Ok(outcome(|done| make_pixels(&text, width, height, done)).await?.unchecked_into::<Uint8Array>().to_vec())
}

/// A video that is being recorded. Dropping it ends the recording.
pub struct Video(Recorder);

impl Video {
    pub fn start([width, height]: [usize; 2]) -> Result<Self> {
        start_video(width, height).map(Self).map_err(|_| Error::new("this browser cannot record a video; export a GIF"))
    }

    /// This takes as long as the frame lasts.
    pub async fn show(&self, drawing: &Drawing, theme: &Theme, milliseconds: u32) -> Result<()> {
        outcome(|done| self.0.show(&svg::document(drawing, theme), milliseconds, done)).await.map(drop)
    }

    pub async fn finish(self) -> Result<Blob> {
        outcome(|done| self.0.finish(done)).await.map(JsCast::unchecked_into)
    }
}

impl Drop for Video {
    fn drop(&mut self) {
        self.0.stop();
    }
}
