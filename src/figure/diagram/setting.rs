//! The room, the text size and the time for which a diagram is drawn.

use serde::{Deserialize, Serialize};

use crate::figure::{Camera, Projection, Theme, Xy};

/// How a picture is to be drawn.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct Setting {
    pub size: Xy,
    /// The height of its text, in pixels. The size is at least [`Setting::LEAST_ROOM`] times this.
    pub em: f64,
    pub theme: Theme,
    pub camera: Camera,
    pub projection: Projection,
    /// Whether a room is watching, so that no text but an item's label may be smaller than `em`.
    pub present: bool,
    /// How far its motion has come, from 0 to 1.
    pub time: f64,
}

impl Setting {
    /// Every picture must be whole and clear in this much room, counted in heights of its text.
    pub const LEAST_ROOM: Xy = [35.0, 22.0];

    /// For a file: a still picture of the usual size.
    pub fn still(theme: Theme) -> Self {
        let (camera, projection) = Default::default();
        Self { size: [880.0, 480.0], em: 17.0, theme, camera, projection, present: false, time: 1.0 }
    }
}
