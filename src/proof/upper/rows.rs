//! Real runs in rows, one over the other, each under its heading.

use super::evidence::pack_items;
use crate::catalog::Resolved;
use crate::figure::Palette;
use crate::figure::diagram::{BinArt, places, slim_aspect};
use crate::model::{Item, Result};
use crate::proof::Picture;

/// A packer's run on some items, in its own colours.
pub fn run_of(resolved: &Resolved, items: impl IntoIterator<Item = Item>) -> Result<BinArt> {
    let packing = pack_items(resolved, items)?;
    let palette = Palette::new(packing.packer.as_ref(), &[]).into();
    Ok(BinArt::new(packing, &palette))
}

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
