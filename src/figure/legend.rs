//! The key to a picture: only what that run can show.

use super::palette::{REDS, Tone};
use super::{Fill, Key, Look, Paint, Path, guides, standing};
use crate::model::{Class, Colour, CutKind, Item, Layout, Space};
use crate::packers::Packing;
use crate::sequences::Batch;

/// The legend looks at this many items, and names at most this many of their colours.
const SAMPLE: usize = 400;
const MOST_COLOURS: usize = 8;

fn class_label(class: &Class, space: &Space, axis: usize) -> String {
    let [above, up_to] = [&class.above, &class.up_to].map(|end| space.in_units(end, axis).brief());
    if class.name.is_empty() { format!("({above}, {up_to}]") } else { class.title() }
}

/// With `ruler`, a ruler of the classes is in view, and is the key to their colours.
pub fn legend(packing: &Packing, look: &Look, ruler: bool) -> Vec<Key> {
    let (run, palette, theme) = (&packing.run, &look.palette, &look.theme);
    let sample = run.len().min(SAMPLE);
    let colours = item_colours(packing, look, ruler);
    let mut keys: Vec<Key> = colours.into_iter().map(|(tone, label)| Key::new(tone.paint(1.0), label)).collect();
    if (0..run.len().min(50 * SAMPLE)).any(|item| run.step(item).colour == Some(Colour::Red)) {
        keys.push(Key::new(Tone { colour: REDS[0], red: true }.paint(1.0), "red"));
    }
    keys.extend(standing::keys(run, palette));

    let cuts = || (0..sample).flat_map(|item| run.cuts_of(item));
    let has = |kind: CutKind| cuts().any(|cut| run.cut(cut).kind == kind);
    if has(CutKind::Reserve) {
        let shelves = cuts().any(|cut| matches!(run.layout_of(cut), Layout::Box(_)));
        let label = [["reserved"; 2], ["column", "shelf"]][usize::from(shelves)][palette.axis];
        keys.push(Key::new(Paint::dashes(theme.muted, 1.4), label));
    }
    for (for_blue, label) in [(true, "kept for blue"), (false, "kept for red")] {
        if cuts().any(|cut| matches!(run.layout_of(cut), Layout::Kept { inside, .. } if *inside == for_blue)) {
            let colour = theme.kept[usize::from(!for_blue)];
            keys.push(Key::new(Paint::line(colour, 0.6).filled(Fill::Hatched(colour)), label));
        }
    }
    if has(CutKind::Split) {
        let mut key = Key::new(Paint::line(theme.muted, 0.8), "sub-bins");
        for line in [[[8.0, 1.0], [8.0, 15.0]], [[1.0, 8.0], [15.0, 8.0]]] {
            key.swatch.push(Path::line(&line).painted(Paint::line(theme.muted, 0.8)));
        }
        keys.push(key);
    }
    keys.extend(guides::keys(packing, theme));
    if look.sand {
        keys.push(Key::new(look.floor_paint(), "sand"));
    }
    if look.spotlight {
        keys.push(Key::new(Paint::line(theme.ink, 2.5), "newest"));
    }
    if run.closed_bins_at(run.len()) > 0 {
        let mut key = Key::new(Paint::line(theme.ink, 1.0), "closed");
        key.swatch.push(Path::rectangle([-1.0, 0.0], [Key::SIDE + 1.0, 4.5]).painted(Paint::solid(theme.ink)));
        keys.push(key);
    }
    keys
}

/// Each colour of items, with its name: an adversary's batch or size, or else a class.
fn item_colours(packing: &Packing, look: &Look, ruler: bool) -> Vec<(Tone, String)> {
    let (run, palette) = (&packing.run, &look.palette);
    let sample = 0..run.len().min(SAMPLE);
    if !palette.sizes.is_empty() {
        let first_of = |size: &Item| sample.clone().find(|&item| run.items.get(item) == *size);
        let key = |size: &Item| Some((palette.waiting_tone(run, first_of(size)?), size.label()));
        return palette.sizes.iter().filter_map(key).collect();
    }
    if !palette.batches.is_empty() {
        let known = palette.batches.iter().filter(|batch| (1..=run.items.len()).contains(&batch.end));
        let keys = |batch: &Batch| {
            let (tone, label) = (palette.waiting_tone(run, batch.end - 1), &batch.label);
            match batch.bisection {
                Some(_) => vec![(tone, format!("small {label}")), (tone.of_large(), format!("large {label}"))],
                None => vec![(tone, label.clone())],
            }
        };
        return known.flat_map(keys).collect();
    }
    let spread = (0..run.len()).step_by(run.len() / SAMPLE + 1);
    let mut seen: Vec<usize> = sample.chain(spread).map(|item| palette.class_index(&run.size(item))).collect();
    seen.sort();
    seen.dedup();
    let is_on_ruler = ruler && palette.classified;
    if seen.len() > if is_on_ruler { 0 } else { MOST_COLOURS } {
        let label = if is_on_ruler { "item, as on the ruler" } else { "item, coloured by its size" };
        return vec![(palette.class_tone(seen[0], false), label.into())];
    }
    let label = |index: usize| class_label(&palette.classes[index], &run.space, palette.axis);
    seen.into_iter().map(|index| (palette.class_tone(index, false), label(index))).collect()
}
