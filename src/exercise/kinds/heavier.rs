//! Build a heavier bin.

use super::parts::{hundredths, listed, read_sizes};
use super::weighing::{Scales, in_brief};
use crate::exercise::sketch::Panel;
use crate::exercise::{Blank, Dice, Puzzle, Sketch, Verdict};
use crate::model::Result;
use crate::number::Num;

const MOST_SIZES: usize = 8;

pub struct Heavier {
    scales: Scales,
    /// The bin to beat. Its first item must stay.
    rival: Vec<Num>,
    /// What to add to that item.
    best: Vec<Num>,
}

/// The heaviest way to fill so many hundredths with at most so many items, each as small as its type allows, and sand.
fn heaviest(scales: Scales, room: i64, most_items: usize) -> Vec<Num> {
    let sand = Vec::from_iter((room > 0).then(|| hundredths(room.min(100 / scales.0))));
    let least_sizes = (1..scales.0).map(|fit| 100 / (fit + 1) + 1).filter(|&size| size <= room && most_items > 1);
    let with = |size: i64| [vec![hundredths(size)], heaviest(scales, room - size, most_items - 1)].concat();
    least_sizes.map(with).chain([sand]).max_by_key(|sizes| scales.total(sizes)).unwrap_or_default()
}

impl Heavier {
    pub fn new(dice: &mut Dice) -> Self {
        let scales = Scales(dice.between(5, 7));
        dice.until(|dice| {
            let (kept, second) = (dice.between(21, 45), dice.between(26, 55));
            let rival = [kept, second, 100 - kept - second]
                .into_iter()
                .filter(|&size| size > 0)
                .map(hundredths)
                .collect::<Vec<_>>();
            let best = heaviest(scales, 100 - kept, 4);
            let margin = (scales.weight(&rival[0]) + scales.total(&best) - scales.total(&rival)).to_f64();
            (0.02..0.25).contains(&margin).then_some(Self { scales, rival, best })
        })
    }

    fn sizes(&self, answer: &[String]) -> Result<Vec<Num>> {
        Ok([self.rival[..1].to_vec(), read_sizes(answer.first().map_or("", String::as_str), MOST_SIZES)?].concat())
    }

    fn rival_panel(&self) -> Panel {
        Panel::stacks("To beat", self.scales.pots(&self.rival).into())
    }
}

impl Puzzle for Heavier {
    fn ask(&self) -> String {
        format!(
            "For Harmonic with m = {}, the bin of {} weighs {}. Keep the {}, and add other sizes to make a heavier bin.",
            self.scales.0,
            listed(&self.rival),
            in_brief(&self.scales.total(&self.rival)),
            self.rival[0]
        )
    }

    fn blanks(&self) -> Vec<Blank> {
        vec![Blank::sizes()]
    }

    fn sketch(&self, answer: &[String]) -> Sketch {
        let [bin, _] = self.scales.pots(&self.sizes(answer).unwrap_or_else(|_| self.rival[..1].to_vec()));
        Sketch(vec![self.rival_panel(), Panel::stacks("Yours", vec![bin]), self.scales.table()])
    }

    fn solution(&self) -> Vec<String> {
        vec![listed(&self.best)]
    }

    fn judge(&self, answer: &[String]) -> Result<Verdict> {
        let sizes = self.sizes(answer)?;
        let (load, weight) = (sizes.iter().cloned().sum::<Num>(), self.scales.total(&sizes));
        let (fits, is_heavier) = (load <= Num::ONE, weight > self.scales.total(&self.rival));
        let reason = match (fits, is_heavier) {
            (false, _) => format!("The sizes add up to {}, so they do not fit one bin.", load.brief()),
            (_, false) => {
                format!("It weighs only {}. Take each item as small as its weight allows.", in_brief(&weight))
            }
            _ => format!("It fits, and it weighs {}.", in_brief(&weight)),
        };
        let [mut bin, mut column] = self.scales.pots(&sizes);
        bin.caption = bin.caption.judged((!fits).then_some(false));
        column.caption = column.caption.judged(fits.then_some(is_heavier));
        let sketch = Sketch(vec![self.rival_panel(), Panel::stacks("Yours", vec![bin, column]), self.scales.table()]);
        Ok(Verdict { is_right: fits && is_heavier, reason, sketch })
    }
}
