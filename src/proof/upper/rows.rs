//! Real runs in rows, one over the other, each under its heading.

use crate::figure::diagram::{BinArt, places, slim_aspect};
use crate::proof::Picture;

/// All the bins are of one size.
pub fn picture(rows: Vec<(String, BinArt)>) -> Picture {
    let about = rows.iter().map(|(heading, _)| format!("{heading}.")).collect::<Vec<_>>().join(" ");
    let most = rows.iter().map(|(_, art)| art.run().bin_count()).max().unwrap_or(1);
    Picture::new(about, move |canvas| {
        for ((heading, art), area) in rows.iter().zip(canvas.area().rows(rows.len())) {
            let room = canvas.heading(area, heading, None);
            let aspect = if art.run().space.dims == 1 {
                slim_aspect(room.width(), room.height() - canvas.em, most)
            } else {
                1.0
            };
            let places = places(room, most, aspect, 0.5 * canvas.em, f64::MAX);
            (0..art.run().bin_count() as u32).zip(places).for_each(|(bin, place)| art.draw(canvas, bin, place));
        }
    })
}
