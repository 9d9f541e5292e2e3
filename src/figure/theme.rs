//! The colours of everything but items, in light and in dark.

use serde::{Deserialize, Serialize};

use super::Rgb;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Theme {
    pub dark: bool,
    pub page: Rgb,
    /// The inside of a bin.
    pub bin: Rgb,
    pub ink: Rgb,
    pub muted: Rgb,
    pub faint: Rgb,
    /// Marks what just happened.
    pub accent: Rgb,
    /// The newest cuts, and the magnifier.
    pub focus: Rgb,
    /// An item that does not fit, and one that has found its place.
    pub refusal: Rgb,
    pub consent: Rgb,
    /// Space kept for blue items, and for red ones.
    pub kept: [Rgb; 2],
}

impl Theme {
    pub const LIGHT: Self = Self {
        dark: false,
        page: Rgb::WHITE,
        bin: Rgb::WHITE,
        ink: Rgb(0x1b2433),
        muted: Rgb(0x556074),
        faint: Rgb(0xdde2ea),
        accent: Rgb(0xe08a00),
        focus: Rgb(0x1c5fc4),
        refusal: Rgb(0xd81e1e),
        consent: Rgb(0x15803d),
        kept: [Rgb(0x2f6cc0), Rgb(0xc43325)],
    };
    pub const DARK: Self = Self {
        dark: true,
        page: Rgb(0x151a23),
        bin: Rgb(0x1d2430),
        ink: Rgb(0xe9edf4),
        muted: Rgb(0xa6b0c2),
        faint: Rgb(0x333d4e),
        accent: Rgb(0xffc247),
        focus: Rgb(0x7db4ff),
        refusal: Rgb(0xe5322d),
        consent: Rgb(0x4ade80),
        kept: [Rgb(0x82b4f5), Rgb(0xff9485)],
    };

    /// A colour made strong enough for a thin line or for text.
    pub fn strong(&self, colour: Rgb) -> Rgb {
        colour.towards(self.ink, if self.dark { 0.3 } else { 0.22 })
    }

    /// A colour moved towards the ink until small text in it can be read, on the page or on a panel.
    pub fn legible(&self, colour: Rgb) -> Rgb {
        let mut steps = (0..10).map(|step| colour.towards(self.ink, f64::from(step) / 10.0));
        steps.find(|colour| colour.contrast(self.page) >= 5.2).unwrap_or(self.ink)
    }
}
