//! Values as messages between the page and a worker.
//!
//! A long list travels as many small parts beside the rest of its value, so that the page can draw between them.

use std::rc::Rc;

use js_sys::{Array, Uint8Array};
use serde::de::DeserializeOwned;
use serde::{Deserialize, Serialize};
use wasm_bindgen::{JsCast, JsValue};

use crate::model::{Block, Error, Items, Result};
use crate::packers::Position;
use crate::ui::browser::pause;

const PLACES_A_PART: usize = 4_096;

/// Each item's bin and position.
pub type Plan = Vec<(usize, Position)>;

/// A value that can cross. It names the parts of itself that can be long.
pub trait Portable: Serialize + DeserializeOwned {
    fn lists(&mut self) -> Vec<&mut Rc<Items>> {
        Vec::new()
    }

    fn plan(&mut self) -> Option<&mut Plan> {
        None
    }
}

pub fn to_bytes(value: &impl Serialize) -> Vec<u8> {
    postcard::to_allocvec(value).expect("every value that crosses has a plain form")
}

pub fn encode(value: &impl Serialize) -> JsValue {
    Uint8Array::from(&to_bytes(value)[..]).into()
}

pub fn from_bytes<T: DeserializeOwned>(bytes: &[u8]) -> Result<T> {
    postcard::from_bytes(bytes).map_err(|fault| Error::new(format!("a worker's message is damaged: {fault}")))
}

pub fn decode<T: DeserializeOwned>(bytes: &JsValue) -> Result<T> {
    from_bytes(&bytes.unchecked_ref::<Uint8Array>().to_vec())
}

#[derive(Serialize, Deserialize)]
enum Part {
    /// The next block of the list with this index.
    Block(usize, Rc<Block>),
    Places(Plan),
}

/// Takes the long parts out of a value.
fn take_parts(value: &mut impl Portable) -> impl Iterator<Item = Part> + 'static {
    let mut blocks = Vec::new();
    for (index, list) in value.lists().into_iter().enumerate() {
        blocks.extend(std::mem::take(list).blocks().map(|block| Part::Block(index, Rc::clone(block))));
    }
    let mut places = value.plan().map(std::mem::take).unwrap_or_default().into_iter();
    let next_places =
        move || Some(places.by_ref().take(PLACES_A_PART).collect::<Plan>()).filter(|part| !part.is_empty());
    blocks.into_iter().chain(std::iter::from_fn(next_places).map(Part::Places))
}

/// The long parts of a value, as they come in.
#[derive(Default)]
struct Assembly {
    lists: Vec<Items>,
    plan: Plan,
}

impl Assembly {
    fn add(&mut self, part: &JsValue) -> Result<()> {
        match decode(part)? {
            Part::Block(index, block) => {
                self.lists.resize_with(self.lists.len().max(index + 1), Items::default);
                block.summarise();
                self.lists[index].push_block(block);
            }
            Part::Places(places) => self.plan.extend(places),
        }
        Ok(())
    }

    fn finish<T: Portable>(self, body: &JsValue) -> Result<T> {
        let mut value: T = decode(body)?;
        value.lists().into_iter().zip(self.lists).for_each(|(place, list)| *place = Rc::new(list));
        if let Some(plan) = value.plan() {
            *plan = self.plan;
        }
        Ok(value)
    }
}

/// A value, encoded.
pub struct Parcel {
    body: JsValue,
    parts: Array,
}

impl Parcel {
    pub fn pack(mut value: impl Portable) -> Self {
        let parts = take_parts(&mut value).map(|part| encode(&part)).collect();
        Self { body: encode(&value), parts }
    }

    pub async fn pack_in_slices(mut value: impl Portable) -> Self {
        let parts = Array::new();
        for part in take_parts(&mut value) {
            parts.push(&encode(&part));
            pause().await;
        }
        Self { body: encode(&value), parts }
    }

    pub fn unpack<T: Portable>(self) -> Result<T> {
        let mut assembly = Assembly::default();
        self.parts.iter().try_for_each(|part| assembly.add(&part))?;
        assembly.finish(&self.body)
    }

    pub async fn unpack_in_slices<T: Portable>(self) -> Result<T> {
        let mut assembly = Assembly::default();
        for part in self.parts.iter() {
            assembly.add(&part)?;
            pause().await;
        }
        assembly.finish(&self.body)
    }

    /// The memory of the parts. A message that hands it over, and does not copy it, takes no time to send.
    pub fn buffers(&self) -> Array {
        self.parts.iter().map(|part| part.unchecked_into::<Uint8Array>().buffer()).collect()
    }

    pub fn into_message(self) -> JsValue {
        Array::of2(&self.body, &self.parts).into()
    }

    pub fn from_message(message: &JsValue) -> Self {
        let message: &Array = message.unchecked_ref();
        Self { body: message.get(0), parts: message.get(1).unchecked_into() }
    }
}
