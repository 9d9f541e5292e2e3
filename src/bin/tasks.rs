//! The tasks of the page's workers, and its annex, as a WebAssembly module that the first picture does not wait for.

use wasm_bindgen::prelude::{JsValue, wasm_bindgen};

/// It is exported here, and not by the library, so that no other module holds the annex's code.
#[wasm_bindgen]
pub fn answer(name: &str, bytes: &JsValue) -> JsValue {
    packlab::annex_answer(name, bytes)
}

fn main() {
    packlab::tasks_main();
}
