//! The strip above the bins: the ruler of size classes, and the items that are coming up.

use super::moment::phase;
use super::{Anchor, Fill, Look, Mark, Paint, Path, Tag, Text};
use crate::model::{Class, Event, Problem, Run, Space};
use crate::number::Num;
use crate::packers::BeatKind;

const MARGIN: f64 = 12.0;

/// The top and the bottom of the coloured bar. The marker and its label are above it, and the cuts under it.
pub fn band(look: &Look) -> [f64; 2] {
    let top = (look.text_size(14.0) * 1.2).round();
    [top, top + (look.text_size(14.0) * 1.4).round()]
}

/// The height of the whole ruler.
pub fn height(look: &Look) -> f64 {
    band(look)[1] + (look.text_size(13.0) * 1.25).round()
}

pub fn queue_height(look: &Look) -> f64 {
    (look.text_size(12.0) * 3.7).round()
}

/// Between sizes, as shares of the bin, and pixels along the ruler.
#[derive(Clone, Copy)]
pub struct Scale {
    width: f64,
    largest: f64,
}

impl Scale {
    pub fn new(space: &Space, width: f64) -> Self {
        Self { width, largest: space.largest().to_f64() / space.capacity.width.to_f64() }
    }

    pub fn x(&self, share: f64) -> f64 {
        MARGIN + share / self.largest * (self.width - 2.0 * MARGIN)
    }

    pub fn share(&self, x: f64) -> f64 {
        ((x - MARGIN) / (self.width - 2.0 * MARGIN)).clamp(0.0, 1.0) * self.largest
    }
}

/// The bar of classes with their names, and the cuts between them; or a plain scale, if the packer has no classes.
/// `symbols` name the cuts whose figures are long.
pub fn classes(space: &Space, look: &Look, scale: Scale, symbols: &[(f64, &str)]) -> Vec<Mark> {
    let (palette, [top, bottom]) = (&look.palette, band(look));
    if !palette.classified {
        let bar = Path::rectangle([scale.x(0.0), top], [scale.x(scale.largest), top + (bottom - top) * 0.4]);
        let tenths = [10, 0, 5, 1, 2, 3, 4, 6, 7, 8, 9].map(|tenths| Num::decimal(tenths, 1));
        let cuts = tenths.iter().map(|cut| (cut.to_f64(), space.in_units(cut, 0).brief()));
        let mut marks = vec![bar.painted(Paint::solid(look.theme.faint))];
        marks.extend(ticks(cuts.filter(|cut| cut.0 <= scale.largest), top, look, scale));
        return marks;
    }
    let mut marks: Vec<Mark> =
        (0..palette.classes.len()).flat_map(|class| stretch(space, class, look, scale)).collect();
    let named = |class: &Class| (class.up_to.to_f64(), cut_name(space, &class.up_to, look, symbols));
    let mut cuts: Vec<(f64, String)> = palette.classes.iter().map(named).chain([(0.0, "0".into())]).collect();
    // Where not all names fit, the simple ones are kept.
    cuts.sort_by_key(|(_, name)| name.len());
    marks.extend(ticks(cuts.into_iter(), bottom, look, scale));
    marks
}

/// One class's stretch of the bar, with its name if that fits. A red foot means that some of its items turn red.
fn stretch(space: &Space, index: usize, look: &Look, scale: Scale) -> Vec<Mark> {
    let (palette, [top, bottom]) = (&look.palette, band(look));
    let (class, colour) = (&palette.classes[index], palette.ruler_colour(space, index));
    let (left, right) = (scale.x(class.above.to_f64()), scale.x(class.up_to.to_f64()));
    let seam = Paint::line(look.theme.page, if right - left > 6.0 { 1.5 } else { 0.2 });
    let mut marks = vec![Path::rectangle([left, top], [right, bottom]).painted(seam.filled(Fill::Solid(colour)))];
    if class.red.is_some() {
        let red = Paint::solid(palette.class_tone(index, true).colour);
        marks.push(Path::rectangle([left, bottom - 3.5], [right, bottom]).painted(red));
    }
    let size = look.text_size(14.0);
    let fits = |name: &String, margin: f64| Text::width_of(name) * size + margin < right - left;
    let name = Some(class.title()).filter(|title| fits(title, 30.0)).or(Some(class.name.clone()));
    let middle = [(left + right) / 2.0, (top + bottom) / 2.0 - 0.5];
    let name = name.filter(|name| fits(name, 2.0)).map(|name| Text::new(name, middle, size, colour.contrasting()));
    marks.extend(name.map(|name| name.bold().into()));
    marks
}

/// A cut as a short fraction if it is one, else by its symbol, else as a decimal.
fn cut_name(space: &Space, cut: &Num, look: &Look, symbols: &[(f64, &str)]) -> String {
    let in_units = space.in_units(cut, look.palette.axis);
    let (fraction, figure) = (in_units.reduced().as_fraction().brief(), in_units.brief());
    let symbol = symbols.iter().find(|(share, _)| (share - cut.to_f64()).abs() < 1e-12);
    match symbol {
        _ if fraction.chars().count() <= 4 => fraction,
        Some((_, symbol)) => symbol.to_string(),
        None if figure.chars().count() <= 6 => figure,
        None => format!("≈{:.3}", in_units.to_f64()),
    }
}

/// A tick from the height `top` down, and a name, for each cut whose name is clear of those before it.
fn ticks(cuts: impl Iterator<Item = (f64, String)>, top: f64, look: &Look, scale: Scale) -> Vec<Mark> {
    let (size, bottom, muted) = (look.text_size(13.0), band(look)[1], look.theme.muted);
    let (mut marks, mut taken) = (Vec::new(), Vec::<(f64, f64)>::new());
    for (share, name) in cuts {
        let (x, half) = (scale.x(share), Text::width_of(&name) * size / 2.0);
        let middle = x.min(scale.width - half).max(half);
        if taken.iter().all(|(other, its_half)| (other - middle).abs() >= half + its_half + 5.0) {
            taken.push((middle, half));
            marks.push(Path::line(&[[x, top], [x, bottom + 2.0]]).painted(Paint::line(muted, 1.0)));
            marks.push(Text::new(name, [middle, bottom + size * 0.68], size, muted).into());
        }
    }
    marks
}

/// The side of an item that the ruler measures, as a share of the bin.
pub(super) fn measured_share(run: &Run, item: usize, look: &Look) -> f64 {
    let size = run.size(item);
    if look.palette.axis == 1 { size.height.to_f64() } else { size.width.to_f64() }
}

/// The marker for one item, with its label. While the item is measured the marker slides from 0 to its size, and
/// then its class lights until it has landed.
pub fn pointer(run: &Run, item: usize, look: &Look, scale: Scale) -> Vec<Mark> {
    let (palette, theme, [top, bottom]) = (&look.palette, &look.theme, band(look));
    let moment = look.moment.as_ref().filter(|moment| moment.item == item);
    let measured = moment.and_then(|moment| moment.time_in(|kind| matches!(kind, BeatKind::Measure(_))));
    let x = scale.x(measured_share(run, item, look) * measured.map_or(1.0, |time| phase(time, 0.0, 0.7)));

    let mut marks = Vec::new();
    if let Some(time) = measured.filter(|_| palette.classified) {
        let class = &palette.classes[palette.class_index(&run.size(item))];
        let [left, right] = [&class.above, &class.up_to].map(|end| scale.x(end.to_f64()));
        let mut others = Path::rectangle([0.0, top], [left, bottom]);
        others.append(&Path::rectangle([right, top], [scale.width, bottom]));
        let veil = Mark::faded(0.55, vec![others.painted(Paint::solid(theme.page))]);
        let frame = Path::rectangle([left, top], [right, bottom]).tagged(Paint::line(theme.ink, 3.0), Tag::Fresh);
        let landed = moment.map_or(0.0, |moment| moment.progress(Event::Place(run.step(item).bin)));
        marks.push(Mark::faded(phase(time, 0.6, 0.9) * (1.0 - landed), vec![veil, frame]));
    }
    let side = if run.space.problem == Problem::Rectangles { ["width ", "height "][palette.axis] } else { "" };
    let given = run.items.get(item);
    let label = format!("{side}{}", given.height.filter(|_| palette.axis == 1).unwrap_or(given.size).brief());
    let (size, reach) = (look.text_size(15.0), top * 0.45);
    let has_room = x + reach + 4.0 + Text::width_of(&label) * size < scale.width;
    let (offset, anchor) = if has_room { (reach + 4.0, Anchor::Start) } else { (-reach - 4.0, Anchor::End) };
    marks.push(Path::polygon(&[[x - reach, 3.0], [x + reach, 3.0], [x, top + 1.0]]).painted(Paint::solid(theme.ink)));
    marks.push(Text::new(label, [x + offset, top / 2.0], size, theme.ink).bold().anchored(anchor).into());
    marks
}

/// The items from `step` on, to scale, for as long as they fit.
pub fn queue(run: &Run, step: usize, look: &Look, width: f64) -> Vec<Mark> {
    let size = look.text_size(12.0);
    let (mut marks, mut x, floor) = (Vec::new(), 2.0, queue_height(look) - size * 1.3);
    let unit = floor - 2.0;
    for item in step..run.items.len() {
        let (label, more) = (run.items.get(item).label(), format!("{} more", run.items.len() - item));
        let room = (Text::width_of(&label) * size).max(unit) + 9.0;
        let more_width = Text::width_of(&more) * size + 4.0;
        if x + room + if item + 1 < run.items.len() { more_width } else { 0.0 } > width {
            let more = Text::new(more, [x + 2.0, floor - size / 2.0], size, look.theme.muted).anchored(Anchor::Start);
            marks.extend((x + more_width <= width).then(|| more.into()));
            break;
        }
        let shares = run.size(item);
        let [across, up] = [&shares.width, &shares.height].map(|share| (share.to_f64() * unit).max(2.0));
        let (centre, half) = (x + room / 2.0, if run.space.dims == 1 { 7.0 } else { across / 2.0 });
        let path = match run.space.problem {
            Problem::Triangles => {
                Path::polygon(&[[centre - half, floor], [centre + half, floor], [centre, floor - up * 0.866]])
            }
            _ => Path::rectangle([centre - half, floor - up], [centre + half, floor]),
        };
        marks.push(path.painted(look.palette.waiting_tone(run, item).paint(0.8)));
        let colour = if item == step { look.theme.ink } else { look.theme.muted };
        marks.push(Text::new(label, [centre, floor + size * 0.7], size, colour).into());
        x += room;
    }
    marks
}
