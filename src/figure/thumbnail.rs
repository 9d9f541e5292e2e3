//! A run in miniature, with no text, for the entries of a picker or a glossary.

use std::cmp::Reverse;
use std::rc::Rc;

use super::{Frame, Gallery, Look, Mark, Projection, Rgb, Tag, Xy};
use crate::model::BinId;
use crate::packers::Packing;

/// Only the first bins, and the first items and cuts of each, are looked at.
const SAMPLE: usize = 40;
const GAP: f64 = 3.0;

/// The few most telling bins at the end of a run, in a row that fills `size`.
pub fn thumbnail(packing: &Rc<Packing>, look: &Look, size: Xy) -> Vec<Mark> {
    let space = &packing.run.space;
    let aspect = if space.dims == 1 { 0.3 } else { space.capacity.width.to_f64() / space.capacity.height.to_f64() };
    let places = (size[0] / (size[1] * aspect + GAP)).round().max(1.0);
    let bins = telling_bins(packing, look, places as usize);
    let count = bins.len().max(1) as f64;
    let height = (size[1] - GAP).min((size[0] / count - GAP) / aspect);
    let bin_size = [height * aspect, height];
    let left = (size[0] - count * (bin_size[0] + GAP) + GAP) / 2.0;

    let look = Look { spotlight: false, moment: None, weigh: None, ..look.clone() };
    let (gallery, frame) = (Gallery::new(Rc::clone(packing), Projection::default()), Frame::among(30, bin_size));
    let miniature = |(place, bin): (usize, BinId)| {
        let marks = gallery.inside(bin, packing.run.len(), &frame, &look);
        let corner = [left + place as f64 * (bin_size[0] + GAP), (size[1] - height) / 2.0];
        Mark::group(corner, Tag::None, marks).anonymous().without_text()
    };
    bins.into_iter().enumerate().filter_map(miniature).collect()
}

/// The bins with the most colours, cuts and items, in their own order. Those that bring a new colour come first.
fn telling_bins(packing: &Packing, look: &Look, count: usize) -> Vec<BinId> {
    let run = &packing.run;
    let colours_of = |bin: BinId| {
        let items = run.items_in(bin).take(SAMPLE);
        let mut colours: Vec<Rgb> = items.map(|item| look.palette.item_tone(run, item, run.len()).colour).collect();
        colours.sort();
        colours.dedup();
        colours
    };
    let mut candidates: Vec<(BinId, Vec<Rgb>)> =
        (0..run.bin_count().min(SAMPLE) as BinId).map(|bin| (bin, colours_of(bin))).collect();
    let (mut chosen, mut seen) = (Vec::new(), Vec::new());
    while chosen.len() < count {
        let interest = |(bin, colours): &(BinId, Vec<Rgb>)| {
            let new_colours = colours.iter().filter(|colour| !seen.contains(*colour)).count();
            let filled: f64 = run.items_in(*bin).take(SAMPLE).map(|item| run.volume(item)).sum();
            let parts = run.cuts_in(*bin).take(3).count() + run.items_in(*bin).take(4).count();
            (new_colours, parts + (filled * 6.0) as usize, Reverse(*bin))
        };
        let Some(best) = (0..candidates.len()).max_by_key(|&index| interest(&candidates[index])) else { break };
        let (bin, colours) = candidates.swap_remove(best);
        chosen.push(bin);
        seen.extend(colours);
    }
    chosen.sort();
    chosen
}
