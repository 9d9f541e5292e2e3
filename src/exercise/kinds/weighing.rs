//! What does this bin weigh, under Harmonic's weights?

use super::parts::{hundredths, is_figure, listed};
use crate::exercise::sketch::{Caption, Panel, Pot, colour};
use crate::exercise::{Blank, Dice, Puzzle, Sketch, Verdict};
use crate::model::Result;
use crate::number::Num;

/// Harmonic's weights, for m types.
#[derive(Clone, Copy)]
pub struct Scales(pub i64);

impl Scales {
    pub fn weight(self, size: &Num) -> Num {
        if *size <= Num::ratio(1, self.0) {
            size * Num::ratio(self.0, self.0 - 1)
        } else {
            Num::ratio(1, size.recip().floor())
        }
    }

    pub fn total(self, sizes: &[Num]) -> Num {
        sizes.iter().map(|size| self.weight(size)).sum()
    }

    pub fn table(self) -> Panel {
        let row = |fit: i64| Caption::new([format!("over 1/{}", fit + 1), Num::ratio(1, fit).fraction()]);
        let sand = Caption::new([format!("up to 1/{}", self.0), format!("size × {}/{}", self.0, self.0 - 1)]);
        Panel::table(
            "Weights",
            [Caption::new(["size", "weight"])].into_iter().chain((1..self.0).map(row)).chain([sand]).collect(),
        )
    }

    /// A bin, and beside it the same items by weight.
    pub fn pots(self, sizes: &[Num]) -> [Pot; 2] {
        let block = |(item, size): (usize, &Num)| (size.to_f64(), size.brief(), colour(item));
        let weighed =
            |(item, size): (usize, &Num)| (self.weight(size).to_f64(), in_brief(&self.weight(size)), colour(item));
        let load = sizes.iter().cloned().sum::<Num>().brief();
        [
            Pot::stack(sizes.iter().enumerate().map(block), Caption::new(["size".into(), load])),
            Pot::stack(
                sizes.iter().enumerate().map(weighed),
                Caption::new(["weight".into(), in_brief(&self.total(sizes))]),
            )
            .bare(),
        ]
    }
}

/// A short fraction, or else a decimal.
pub fn in_brief(weight: &Num) -> String {
    let (fraction, decimal) = (weight.real().fraction(), Num::rounded(weight.to_f64(), 3));
    match fraction.len() {
        ..=3 => fraction,
        _ if decimal == *weight => decimal.as_decimal().brief(),
        _ => format!("≈{:.3}", weight.to_f64()),
    }
}

pub struct Weighing {
    scales: Scales,
    sizes: Vec<Num>,
}

impl Weighing {
    pub fn new(dice: &mut Dice) -> Self {
        let scales = Scales(dice.between(5, 6));
        dice.until(|dice| {
            let sizes = [dice.between(34, 58), dice.between(21, 36), dice.between(8, 16)];
            (sizes.iter().sum::<i64>() <= 100).then(|| Self { scales, sizes: sizes.map(hundredths).into() })
        })
    }
}

impl Puzzle for Weighing {
    fn ask(&self) -> String {
        format!(
            "A bin holds {}. What does it weigh for Harmonic with m = {}? Two places will do.",
            listed(&self.sizes),
            self.scales.0
        )
    }

    fn blanks(&self) -> Vec<Blank> {
        vec![Blank::typed("The weight")]
    }

    fn sketch(&self, _: &[String]) -> Sketch {
        let [bin, _] = self.scales.pots(&self.sizes);
        Sketch(vec![Panel::stacks("The bin", vec![bin]), self.scales.table()])
    }

    fn solution(&self) -> Vec<String> {
        vec![format!("{:.3}", self.scales.total(&self.sizes).to_f64())]
    }

    fn judge(&self, answer: &[String]) -> Result<Verdict> {
        let total = self.scales.total(&self.sizes);
        let is_right = is_figure(&answer[0], total.clone())?;
        let part = |size: &Num| format!("{size} weighs {}", in_brief(&self.scales.weight(size)));
        let parts = self.sizes.iter().map(part).collect::<Vec<_>>().join(", ");
        let reason = format!("{parts}. Together that is {}.", in_brief(&total));
        let sketch = Sketch(vec![
            Panel::stacks("The bin, and its weight", self.scales.pots(&self.sizes).into()),
            self.scales.table(),
        ]);
        Ok(Verdict { is_right, reason, sketch })
    }
}
