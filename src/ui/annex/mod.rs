//! Quick work that the first picture does not need, such as drawing a proof.
//!
//! Its code is in the workers' module. The page makes an instance of that module on its own thread too, so a [`Call`]
//! is answered at once, and can be made for every frame. The linker then leaves that code out of the page's module.

pub mod animation;
pub mod lessons;
pub mod proofs;

use std::cell::OnceCell;

use futures::channel::oneshot;
use js_sys::Function;
use serde::Serialize;
use serde::de::DeserializeOwned;
use wasm_bindgen::prelude::{Closure, wasm_bindgen};
use wasm_bindgen::{JsCast, JsValue};

use super::worker::{outage, wire};

/// A plain function with its arguments.
pub trait Call: Serialize + DeserializeOwned {
    const NAME: &'static str;
    type Output: Serialize + DeserializeOwned;

    fn answer(self) -> Self::Output;
}

#[wasm_bindgen(js_namespace = packlabModules)]
extern "C" {
    /// Calls back with the instance's function `answer`, or else with the reason why there is none.
    #[wasm_bindgen(js_name = startAnnex)]
    fn start_annex(done: JsValue);
}

thread_local! {
    static ANSWER: OnceCell<Function> = const { OnceCell::new() };
}

/// Shows that the annex is loaded.
#[derive(Clone, Copy, PartialEq)]
pub struct Annex(());

impl Annex {
    pub fn if_loaded() -> Option<Self> {
        ANSWER.with(|answer| answer.get().map(|_| Self(())))
    }

    /// Waits for as long as the module cannot be had.
    pub async fn load() -> Self {
        while Self::if_loaded().is_none() {
            let (sender, receiver) = oneshot::channel();
            start_annex(Closure::once_into_js(move |answer: JsValue| _ = sender.send(answer)));
            match receiver.await.unwrap_or(JsValue::NULL).dyn_into::<Function>() {
                Ok(function) => {
                    ANSWER.with(|answer| _ = answer.set(function));
                    outage::end();
                }
                Err(reason) => outage::sit_out(reason.as_string().unwrap_or_default()).await,
            }
        }
        Self(())
    }

    pub fn call<C: Call>(self, call: C) -> C::Output {
        let function = ANSWER.with(|answer| answer.get().cloned()).expect("the annex is loaded");
        let bytes = function.call2(&JsValue::NULL, &C::NAME.into(), &wire::encode(&call)).expect("the annex answers");
        wire::decode(&bytes).expect("both modules are of one build")
    }
}

fn answer_as<C: Call>(name: &str, bytes: &JsValue) -> Option<JsValue> {
    (name == C::NAME).then(|| wire::encode(&wire::decode::<C>(bytes).expect("both modules are of one build").answer()))
}

type Answerer = fn(&str, &JsValue) -> Option<JsValue>;

/// The annex's own side of a call.
pub fn answer(name: &str, bytes: &JsValue) -> JsValue {
    let answerers: &[Answerer] = &[
        answer_as::<proofs::Prove>,
        answer_as::<proofs::Draw>,
        answer_as::<proofs::Controls>,
        answer_as::<proofs::Latex>,
        answer_as::<proofs::Forget>,
        answer_as::<lessons::ReadMarkdown>,
        answer_as::<lessons::ShowPuzzle>,
        answer_as::<lessons::SolvePuzzle>,
        answer_as::<animation::AddFrame>,
        answer_as::<animation::TakeGif>,
    ];
    answerers.iter().find_map(|answer| answer(name, bytes)).expect("the annex has no such call")
}
