//! A GIF in the making. There is one at a time.

use std::cell::RefCell;

use serde::{Deserialize, Serialize};
use serde_bytes::ByteBuf;

use super::Call;
use crate::figure::film;
use crate::report::Animation;

thread_local! {
    static ANIMATION: RefCell<Option<Animation>> = const { RefCell::new(None) };
}

/// A film's next frame, as pixels; and its milliseconds.
#[derive(Serialize, Deserialize)]
pub struct AddFrame(pub ByteBuf, pub u32);

impl Call for AddFrame {
    const NAME: &'static str = "add a frame";
    type Output = ();

    fn answer(self) {
        ANIMATION.with_borrow_mut(|animation| {
            animation.get_or_insert_with(|| Animation::new(film::SIZE)).add(&self.0, self.1)
        });
    }
}

/// Gives the frames so far as a file, and starts afresh.
#[derive(Serialize, Deserialize)]
pub struct TakeGif;

impl Call for TakeGif {
    const NAME: &'static str = "take the GIF";
    type Output = ByteBuf;

    fn answer(self) -> ByteBuf {
        ANIMATION.take().map(Animation::finish).unwrap_or_default().into()
    }
}
