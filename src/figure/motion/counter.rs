//! The counter of a class's items, which ticks towards the one that turns red.

use crate::figure::moment::phase;
use crate::figure::palette::Tone;
use crate::figure::{Fill, Look, Mark, Paint, Path, Text, Xy};
use crate::model::Class;
use crate::number::Num;

/// A longer row leaves some numbers out.
const MOST_BEADS: i64 = 9;
/// The share of the beat after which the counter has ticked.
pub const TICKED: f64 = 0.45;

/// A row of numbered beads, from the last red item of the class to the next.
pub struct Counter {
    /// The number on each bead, or nothing where some are left out.
    beads: Vec<Option<i64>>,
    nth: i64,
    red_at: Option<i64>,
    text_size: f64,
    /// The width that each bead takes.
    pitch: f64,
}

impl Counter {
    /// The counter for the `nth` item of a class, in at most so many pixels of width.
    pub fn new(class: Option<&Class>, nth: u32, text_size: f64, width: f64) -> Self {
        let nth = i64::from(nth);
        // The k-th red item is the first at which share × count reaches k.
        let cycle = class.and_then(|class| class.red.as_ref()).filter(|red| red.share.is_positive()).map(|red| {
            let reds_before = (&red.share * (nth - 1)).floor();
            [reds_before, reds_before + 1].map(|reds| (Num::int(reds) / &red.share).ceil())
        });
        let [first, last] = cycle.map_or([(nth - 3).max(1), nth], |[last_red, next_red]| [last_red + 1, next_red]);
        let pitch = text_size * (Text::width_of(&last.to_string()) + 0.8).max(1.9);
        let most = ((width / pitch) as i64).clamp(3, MOST_BEADS);

        let beads = if last - first < most {
            (first..=last).map(Some).collect()
        } else if last - nth < most {
            (last - most + 1..=last).map(Some).collect()
        } else {
            ((nth - most + 3).max(first)..=nth).map(Some).chain([None, Some(last)]).collect()
        };
        Self { beads, nth, red_at: cycle.map(|_| last), text_size, pitch }
    }

    pub fn size(&self) -> Xy {
        [self.beads.len() as f64 * self.pitch + 12.0, self.text_size * 1.9 + 12.0]
    }

    /// `tones` are the class's blue and its red.
    pub fn draw(&self, middle: Xy, time: f64, tones: [Tone; 2], look: &Look) -> Vec<Mark> {
        let (theme, ticked) = (&look.theme, phase(time, 0.0, TICKED));
        let plate = Paint::line(theme.ink, 1.5).filled(Fill::Solid(theme.page));
        let mut marks = vec![Path::pill(middle, self.size()).painted(plate)];
        let bead_size = [self.pitch - 4.0, self.text_size * 1.9 - 4.0];
        for (place, bead) in self.beads.iter().enumerate() {
            let at = [middle[0] + (place as f64 - (self.beads.len() - 1) as f64 / 2.0) * self.pitch, middle[1]];
            let Some(number) = *bead else {
                marks.push(Text::new("…", at, self.text_size, theme.muted).into());
                continue;
            };
            let colour = tones[usize::from(self.red_at == Some(number))].colour;
            let filled = if number == self.nth { ticked } else { f64::from(number < self.nth) };
            let fill = theme.page.towards(colour, filled);
            let rim =
                if number == self.nth { Paint::line(theme.ink, 1.0 + 2.0 * ticked) } else { Paint::line(colour, 2.5) };
            marks.push(Path::pill(at, bead_size).painted(rim.filled(Fill::Solid(fill))));
            marks.push(Text::new(number.to_string(), at, self.text_size, fill.contrasting()).bold().into());
        }
        marks
    }
}
