//! The choices about how bins are drawn.

use std::rc::Rc;

use serde::{Deserialize, Serialize};

use super::palette::SAND;
use super::{Camera, Fill, Moment, Paint, Palette, Theme};
use crate::bounds::upper::Weights;
use crate::model::Run;

/// How exact shapes become flat or solid ones.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct Projection {
    /// Above three dimensions, the two axes of the slice.
    pub axes: [usize; 2],
    /// Where the slice cuts every other axis.
    pub depth: f64,
    /// Draws ε as large as each bin allows, in place of 0.
    pub exaggerate: bool,
}

impl Default for Projection {
    fn default() -> Self {
        Self { axes: [0, 1], depth: 0.0, exaggerate: false }
    }
}

/// Gives an item's weight.
pub type Weigh = Rc<dyn Fn(&Run, usize) -> f64>;

impl Palette {
    /// The weighting with this name, or else the first, for items of this palette's classes.
    pub fn weigh(self: &Rc<Self>, weights: Rc<Weights>, name: &str) -> Weigh {
        let (which, palette) = (weights.names().iter().position(|known| *known == name).unwrap_or(0), Rc::clone(self));
        Rc::new(move |run: &Run, item| {
            let size = run.size(item);
            weights.of(which, palette.class_index(&size), &size)
        })
    }
}

#[derive(Clone)]
pub struct Look {
    pub theme: Theme,
    pub palette: Rc<Palette>,
    pub camera: Camera,
    /// Labels items with their weights, and bins with their totals.
    pub weigh: Option<Weigh>,
    /// Draws the room that is left as sand.
    pub sand: bool,
    /// Rings the newest item, and magnifies it if it is too small to see.
    pub spotlight: bool,
    pub captions: bool,
    /// Multiplies the size of captions and labels. Above 1 it means presenting: then only an item's label may be
    /// under 18 pixels.
    pub text_scale: f64,
    /// Set while the last step is still under way. It must be of the packing that is drawn.
    pub moment: Option<Moment>,
}

impl Look {
    /// The smallest size that any text but an item's label may have.
    pub fn least_text(&self) -> f64 {
        if self.text_scale > 1.0 { 18.0 } else { 11.0 }
    }

    /// The size of text that is `ordinary` pixels high when not presenting.
    pub fn text_size(&self, ordinary: f64) -> f64 {
        (ordinary * self.text_scale).max(self.least_text())
    }

    /// The height of a caption's line.
    pub fn line_height(&self) -> f64 {
        self.text_size(14.0) * 1.35
    }

    /// The room under a bin. Its weight takes a line of its own.
    pub fn caption_height(&self) -> f64 {
        self.line_height() * if self.weigh.is_some() { 2.3 } else { 1.25 }
    }

    /// The paint of what is empty in a flat bin.
    pub fn floor_paint(&self) -> Paint {
        Paint::solid(self.theme.bin).filled(if self.sand { Fill::Dotted(SAND) } else { Fill::Solid(self.theme.bin) })
    }

    pub fn new(theme: Theme, palette: Rc<Palette>) -> Self {
        Self {
            theme,
            palette,
            camera: Camera::default(),
            weigh: None,
            sand: false,
            spotlight: true,
            captions: true,
            text_scale: 1.0,
            moment: None,
        }
    }
}
