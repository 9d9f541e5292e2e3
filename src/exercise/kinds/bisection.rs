//! Which size does a bisecting adversary send next?

use super::parts::read_number;
use crate::exercise::sketch::{Caption, Panel, Pot, Tile, colour};
use crate::exercise::{Blank, Dice, Puzzle, Sketch, Verdict};
use crate::model::Result;
use crate::number::Num;

/// The width of the first range, in thousandths.
const WIDTH: i64 = 32;

pub struct Bisection {
    /// The low end of the first range, in thousandths.
    low: i64,
    /// Whether each item opened a bin.
    opened: [bool; 4],
}

fn thousandths(count: i64) -> Num {
    Num::decimal(count, 3).as_decimal()
}

impl Bisection {
    pub fn new(dice: &mut Dice) -> Self {
        Self { low: dice.between(130, 200), opened: [0, 1, 2, 3].map(|item| item == 0 || dice.between(0, 1) == 0) }
    }

    /// The range from which the item with this index is taken.
    fn range(&self, item: usize) -> [i64; 2] {
        let halve = |[low, high]: [i64; 2], &opened: &bool| {
            if opened { [low, (low + high) / 2] } else { [(low + high) / 2, high] }
        };
        self.opened[..item].iter().fold([self.low, self.low + WIDTH], halve)
    }

    fn size(&self, item: usize) -> Num {
        thousandths(self.range(item).iter().sum::<i64>() / 2)
    }

    /// The ranges of the first `shown` items, within the first range.
    fn panel(&self, shown: usize, is_right: Option<bool>) -> Panel {
        let pot = |item: usize| {
            let [low, high] = self.range(item).map(|end| (end - self.low) as f64 / WIDTH as f64);
            let tile = Tile { at: [0.0, low], size: [1.0, high - low], label: String::new(), colour: Some(colour(0)) };
            let size = if item < shown { self.size(item).brief() } else { "?".into() };
            let fate = self.opened.get(item).map_or("", |&opened| if opened { "new bin" } else { "old bin" });
            let caption =
                Caption::new([format!("item {}", item + 1), size, fate.into()]).judged(is_right.filter(|_| item == 4));
            Pot { tiles: Vec::from_iter((item < shown).then_some(tile)), caption, is_bare: false }
        };
        let title =
            format!("How much of the range {} to {} is left", thousandths(self.low), thousandths(self.low + WIDTH));
        Panel::stacks(title, (0..=4).map(pot).collect())
    }
}

impl Puzzle for Bisection {
    fn ask(&self) -> String {
        let fates = self.opened.map(|opened| if opened { "new" } else { "old" }).join(", ");
        format!(
            "An adversary always sends the middle of its range, at first {} to {}. If the item opens a bin, all later ones \
             are smaller; if not, larger. Four items went into these bins: {fates}. Which size comes next?",
            thousandths(self.low),
            thousandths(self.low + WIDTH)
        )
    }

    fn blanks(&self) -> Vec<Blank> {
        vec![Blank::typed("The size")]
    }

    fn sketch(&self, _: &[String]) -> Sketch {
        Sketch(vec![self.panel(2, None)])
    }

    fn solution(&self) -> Vec<String> {
        vec![self.size(4).to_string()]
    }

    fn judge(&self, answer: &[String]) -> Result<Verdict> {
        let (is_right, [low, high]) = (read_number(&answer[0])? == self.size(4), self.range(4).map(thousandths));
        let reason = format!(
            "A new bin keeps the lower half of the range, and an old bin the upper half. That leaves {low} to {high}, \
             whose middle is {}.",
            self.size(4)
        );
        Ok(Verdict { is_right, reason, sketch: Sketch(vec![self.panel(5, Some(true))]) })
    }
}
