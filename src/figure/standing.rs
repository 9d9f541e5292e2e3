//! Items whose colour is not settled. An undecided one is striped in both colours, and a bonus item is plain, with a star.

use super::palette::{BONUS, REDS};
use super::scene::Scene;
use super::{Key, Mark, Paint, Palette, Path, Rgb, Text, Xy};
use crate::model::{Run, Standing};

/// Upright stripes over a box. They leave its middle clear for a label.
pub fn stripes([low, high]: [Xy; 2], colour: Rgb) -> Mark {
    let (mut path, pitch) = (Path::default(), (high[0] - low[0]) / 3.0);
    for middle in [0.5, 1.5, 2.5].map(|place| low[0] + place * pitch) {
        let reach = 0.27 * (high[1] - low[1]);
        for [top, bottom] in [[low[1] + 1.0, low[1] + reach], [high[1] - reach, high[1] - 1.0]] {
            path.append(&Path::rectangle([middle - 0.22 * pitch, top], [middle + 0.22 * pitch, bottom]));
        }
    }
    path.painted(Paint::solid(colour))
}

fn star([x, y]: Xy, radius: f64) -> Mark {
    let corner = |index: u8| {
        let (sin, cos) = (f64::from(index) * std::f64::consts::PI / 5.0).sin_cos();
        let reach = if index.is_multiple_of(2) { radius } else { 0.42 * radius };
        [x + reach * sin, y - reach * cos]
    };
    Path::polygon(&(0..10).map(corner).collect::<Vec<_>>()).painted(Paint::solid(Rgb::WHITE))
}

/// What lies on an item in this box: the sign of its standing, if it has one, and its label.
pub fn on_item(scene: &Scene, item: usize, [low, high]: [Xy; 2], label: Vec<Text>) -> Vec<Mark> {
    let palette = &scene.look.palette;
    let sign = match scene.standing(item) {
        Standing::Settled => None,
        Standing::Undecided => {
            let other = palette.class_tone(palette.class_index(&scene.run().size(item)), !scene.tone(item).red);
            Some(stripes([low, high], other.colour))
        }
        Standing::Bonus => {
            let radius = ((high[1] - low[1]) * 0.16).min((high[0] - low[0]) * 0.3);
            Some(star([(low[0] + high[0]) / 2.0, low[1] + 1.3 * radius], radius))
        }
    };
    sign.into_iter().chain(label.into_iter().map(Mark::from)).collect()
}

/// The legend's keys, if the run has such items.
pub fn keys(run: &Run, palette: &Palette) -> Vec<Key> {
    if !run.has_standings() {
        return Vec::new();
    }
    let mut undecided = Key::new(palette.class_tone(1, false).paint(1.0), "undecided");
    undecided.swatch.push(stripes([[1.0; 2], [Key::SIDE - 1.0; 2]], REDS[0]));
    let mut bonus = Key::new(BONUS.paint(1.0), "bonus");
    bonus.swatch.push(star([Key::SIDE / 2.0; 2], 6.0));
    vec![undecided, bonus]
}
