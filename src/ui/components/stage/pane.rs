//! What a canvas is to show.

use std::rc::Rc;

use yew::AttrValue;

use super::aim::Aim;
use crate::figure::{Moment, Palette};
use crate::model::{BinId, Run};
use crate::packers::Packing;
use crate::state::{CloseUp, Selection};
use crate::ui::hooks::Same;

/// Gives each item's weight.
pub type Weights = Same<dyn Fn(&Run, usize) -> f64>;

/// What a person has chosen in the run, and points at.
#[derive(Clone, Copy, Default, PartialEq)]
pub struct Pointing {
    pub selection: Option<Selection>,
    pub hover: Option<Selection>,
    pub close_up: Option<CloseUp>,
}

impl Pointing {
    /// Without what is not there at this step. An item keeps its selection when a repacking moves it.
    pub fn within(self, run: &Run, step: usize) -> Self {
        let exists = |bin: BinId| (bin as usize) < run.bins_at(step);
        let find = |chosen: Selection| match chosen.item {
            Some(item) => (item < step).then(|| Selection { bin: run.step(item).bin, ..chosen }),
            None => exists(chosen.bin).then_some(chosen),
        };
        Self {
            selection: self.selection.and_then(find),
            hover: self.hover,
            close_up: self.close_up.filter(|it| exists(it.bin)),
        }
    }

    /// The item to mark in every packing.
    pub fn item(self) -> Option<usize> {
        self.hover.and_then(|hover| hover.item).or(self.selection.and_then(|chosen| chosen.item))
    }
}

/// One packing on the stage.
#[derive(Clone, PartialEq)]
pub struct Pane {
    pub name: AttrValue,
    pub packing: Same<Packing>,
    pub palette: Same<Palette>,
    pub step: usize,
    /// Set while the newest item's step is under way.
    pub moment: Option<Moment>,
    /// Set for the state's own run, whose bins can be chosen and zoomed into.
    pub is_main: bool,
    /// Whether the newest item is marked.
    pub spotlight: bool,
    /// Set where a person points at bins. An empty bin then follows the others.
    pub aim: Option<Aim>,
    /// Whether the room that is left in its bins is drawn as sand.
    pub has_sand: bool,
    /// Words under it.
    pub footer: Option<AttrValue>,
}

impl Pane {
    pub fn new(name: impl Into<AttrValue>, packing: &Rc<Packing>, palette: &Rc<Palette>, step: usize) -> Self {
        let (packing, palette) = (Same::of(packing), Same::of(palette));
        Self {
            name: name.into(),
            packing,
            palette,
            step,
            moment: None,
            is_main: false,
            spotlight: true,
            aim: None,
            has_sand: false,
            footer: None,
        }
    }
}
