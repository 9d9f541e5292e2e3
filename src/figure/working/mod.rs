//! A packer's [`Working`] as a strip that stands over the bins.

mod class_chart;
mod depths;
mod practical;
mod title;
mod undecided;
mod ways;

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
        Working::Depths(_) => 6.2,
        Working::Ways(_) => 7.2,
        Working::ClassChart(_) => 9.0,
        Working::Undecided(_) => 8.4,
    };
    let setting =
        Setting { size: [width, lines * em], em, present: look.text_scale > 1.0, ..Setting::still(look.theme) };
    let mut canvas = Canvas::new(setting, &[], "");
    match working {
        Working::Practical(working) => practical::draw(working, &mut canvas),
        Working::Depths(depths) => depths::draw(depths, &look.palette, &mut canvas),
        Working::Ways(ways) => ways::draw(ways, &look.palette, &mut canvas),
        Working::ClassChart(chart) => class_chart::draw(chart, &mut canvas),
        Working::Undecided(undecided) => undecided::draw(undecided, &look.palette, &mut canvas),
    }
    canvas.into_drawing()
}
