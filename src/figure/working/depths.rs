//! Extended Harmonic's red spaces on a ruler, with the depth of a red shell or the gap that a blue block leaves.

use super::title::title;
use crate::figure::diagram::{Area, Canvas};
use crate::figure::{Fill, Paint, Palette};
use crate::model::Class;
use crate::number::Num;
use crate::packers::working::Depths;

/// The title's wordings, and the red space that the item's type needs or leaves.
fn finding(depths: &Depths) -> (Vec<String>, usize) {
    let show = |share: &Num| depths.space.show(share);
    let Some((class, layers, is_red)) = &depths.current else {
        let long = "Red spaces: the depths that blue blocks leave along the far walls, and that red shells need";
        return (vec![long.into(), "Red spaces: depths along the far walls".into()], 0);
    };
    let (name, side) = (&class.name, show(&class.up_to));
    let space = class.red.as_ref().filter(|_| *is_red).map_or(class.leaves, |red| red.needs);
    let (size, gap) = (show(&depths.red_spaces[space]), show(&gap_beside(class)));
    let wordings = match (is_red, space) {
        (true, _) => [
            format!("A red shell of type {name} is {layers} × {side} deep, so it needs red space {size}"),
            format!("Its shell needs red space {size}"),
        ],
        (false, 0) => [
            format!("A blue block of type {name} leaves a gap of {gap}, too little for any red shell"),
            "Its block leaves no red space".into(),
        ],
        (false, _) => [
            format!("A blue block of type {name} leaves a gap of {gap}, enough for red space {size}"),
            format!("Its block leaves red space {size}"),
        ],
    };
    (wordings.into(), space)
}

fn gap_beside(class: &Class) -> Num {
    Num::ONE - &class.up_to * class.up_to.recip().floor()
}

pub fn draw(depths: &Depths, palette: &Palette, canvas: &mut Canvas) {
    let (em, theme, (wordings, chosen)) = (canvas.em, canvas.theme, finding(depths));
    let rest = title(canvas, canvas.area(), &wordings);
    let ruler = rest.inset([1.5 * em, 0.2 * em, 2.5 * em, 2.0 * em]);
    let longest = depths.red_spaces.last().map_or(0.0, Num::to_f64).max(0.1) * 1.1;
    let stretch = |from: f64, to: f64| -> Area { ruler.part([from / longest, 0.0], [(to / longest).min(1.0), 1.0]) };
    match &depths.current {
        Some((class, layers, true)) => {
            let (tone, side) = (palette.spot_tone(&depths.space, Some(class), true), class.up_to.to_f64());
            for layer in (0..*layers).map(f64::from) {
                canvas.add(stretch(layer * side, (layer + 1.0) * side).path().painted(tone.paint(1.0)));
            }
        }
        Some((class, ..)) => {
            let paint = Paint::line(theme.kept[1], 1.0).filled(Fill::Hatched(theme.kept[1]));
            canvas.add(stretch(0.0, gap_beside(class).to_f64()).path().painted(paint));
        }
        None => {}
    }
    canvas.line(&[ruler.corner(), ruler.at([0.0; 2]), ruler.at([1.0, 0.0])], Paint::line(theme.ink, 2.5));

    // The chosen space is named first, so that a neighbour's name gives way to it.
    let mut named: Vec<[f64; 2]> = Vec::new();
    for index in [chosen].into_iter().chain((0..depths.red_spaces.len()).filter(|&index| index != chosen)) {
        let (space, is_chosen) = (&depths.red_spaces[index], index == chosen && index > 0);
        let (x, colour) = (stretch(0.0, space.to_f64()).right, if is_chosen { theme.ink } else { theme.muted });
        let top = if is_chosen { ruler.top - 3.0 } else { ruler.bottom - 0.4 * em };
        canvas.line(&[[x, top], [x, ruler.bottom + 0.4 * em]], Paint::line(colour, if is_chosen { 3.0 } else { 1.5 }));
        let words = if index == 0 { "wall".into() } else { depths.space.show(space) };
        let reach = canvas.width_of(&words) / 2.0 + 0.15 * em;
        if named.iter().all(|[other, its_reach]| (x - other).abs() > reach + its_reach) {
            named.push([x, reach]);
            let mut text = canvas.text(words, [x, ruler.bottom + 1.2 * em]).coloured(colour);
            text.bold = is_chosen;
            canvas.add(text);
        }
    }
}
