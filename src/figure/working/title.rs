//! The line at the top of a strip.

use crate::figure::Text;
use crate::figure::diagram::{Area, Canvas};

/// Heads an area with the first wording that fits, or else the last, and gives the rest of the area. The first wording is
/// also what a screen reader says.
pub fn title(canvas: &mut Canvas, area: Area, wordings: &[String]) -> Area {
    let fits = |words: &&String| Text::BOLD_WIDTH * canvas.width_of(words) <= area.width();
    let Some(words) = wordings.iter().find(fits).or(wordings.last()) else { return area };
    canvas.about = format!("{} {}.", canvas.about, wordings[0]).trim_start().into();
    canvas.heading(area, words, None)
}
