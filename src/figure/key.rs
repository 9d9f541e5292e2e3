//! One entry of a legend.

use super::{Mark, Paint, Path};

pub struct Key {
    /// Drawn in a square of side [`Key::SIDE`].
    pub swatch: Vec<Mark>,
    pub label: String,
}

impl Key {
    pub const SIDE: f64 = 16.0;

    pub(super) fn new(paint: Paint, label: impl Into<String>) -> Self {
        Self { swatch: vec![Path::rectangle([1.0; 2], [Self::SIDE - 1.0; 2]).painted(paint)], label: label.into() }
    }
}
