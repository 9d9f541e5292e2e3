//! A packer's [`Working`] as a strip that stands over the bins.

mod practical;

use super::diagram::{Canvas, Setting};
use super::{Drawing, Look};
use crate::packers::Working;

/// Under this width, in heights of its text, a strip stacks its parts.
pub const NARROW: f64 = 42.0;

/// The strip for a stage of this width. It is as high as it needs to be, and that does not change from step to step.
pub fn draw(working: &Working, look: &Look, width: f64) -> Drawing {
    let em =
        look.text_size(if width < 500.0 { 12.0 } else { 15.0 }).min(if look.text_scale > 1.0 { 20.0 } else { 15.0 });
    let is_narrow = width < NARROW * em;
    let lines = match working {
        Working::Practical(working) => practical::height(working, is_narrow),
    };
    let setting =
        Setting { size: [width, lines * em], em, present: look.text_scale > 1.0, ..Setting::still(look.theme) };
    let mut canvas = Canvas::new(setting, &[], "");
    match working {
        Working::Practical(working) => practical::draw(working, &mut canvas),
    }
    canvas.into_drawing()
}
