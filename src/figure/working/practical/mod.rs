//! The working of the packers that people use.

use crate::figure::diagram::Canvas;
use crate::packers::practical::Working;

/// In heights of its text.
pub fn height(working: &Working, _is_narrow: bool) -> f64 {
    match *working {}
}

pub fn draw(working: &Working, _canvas: &mut Canvas) {
    match *working {}
}
