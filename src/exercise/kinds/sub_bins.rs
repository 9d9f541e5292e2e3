//! Which sub-bin does a small square get?

use super::parts::pack;
use crate::exercise::sketch::{Caption, Panel, Pot, Tile, colour};
use crate::exercise::{Blank, Dice, Puzzle, Sketch, Verdict};
use crate::model::{Region, Result};
use crate::number::Num;

const TYPES: i64 = 5;

pub struct SubBin {
    size: Num,
    /// The side that it gets is one part in so many.
    parts: i64,
    /// The same for each side on offer, from the largest.
    options: Vec<i64>,
}

/// Whether halving a side from 1/5 to 1/9 can give one part in so many.
fn is_on_offer(parts: i64) -> bool {
    parts >= TYPES && (parts < 2 * TYPES || (parts % 2 == 0 && is_on_offer(parts / 2)))
}

impl SubBin {
    pub fn new(dice: &mut Dice) -> Self {
        let size = Num::decimal(dice.between(28, 95), 3).as_decimal();
        let packing = pack(&format!("problem=squares&algorithm=harmonic&m={TYPES}"), std::slice::from_ref(&size));
        let Some((_, Region::Cuboid(spot))) = packing.run.placed(0).spot else {
            unreachable!("a small square gets a sub-bin")
        };
        let parts = spot.size[0].recip().floor();
        let first = parts - dice.between(0, 5);
        Self { size, parts, options: (first..first + 6).collect() }
    }

    /// The square in a sub-bin, which fills the picture.
    fn inside(&self, parts: i64, caption: Caption) -> Pot {
        let side = self.size.to_f64() * parts as f64;
        Pot {
            tiles: vec![Tile { at: [0.0; 2], size: [side; 2], label: self.size.brief(), colour: Some(colour(0)) }],
            caption,
            is_bare: false,
        }
    }
}

impl Puzzle for SubBin {
    fn ask(&self) -> String {
        format!(
            "Harmonic with m = 5 cuts a bin into sub-bins of side 1/5, 1/6, 1/7, 1/8 or 1/9, and may halve that side again \
             and again. A square gets the smallest such sub-bin that holds it. Which does a square of side {} get?",
            self.size
        )
    }

    fn blanks(&self) -> Vec<Blank> {
        vec![Blank::among("The side", self.options.iter().map(|parts| format!("1/{parts}")))]
    }

    fn sketch(&self, _: &[String]) -> Sketch {
        let spot = |at: [f64; 2], side: f64| Tile { at, size: [side; 2], label: String::new(), colour: None };
        let quarters = |side: f64| [[side, 0.0], [0.0, side], [side, side]].map(|at| spot(at, side));
        let halved = Pot {
            tiles: [quarters(0.5), quarters(0.25)].concat(),
            caption: Caption::new(["halved twice"]),
            is_bare: false,
        };
        let row = |parts: &i64| Caption::new([format!("1/{parts}"), format!("{:.4}", 1.0 / *parts as f64)]);
        let sides = [Caption::new(["side", "about"])].into_iter().chain(self.options.iter().map(row)).collect();
        Sketch(vec![Panel::squares("A sub-bin", vec![halved]), Panel::table("The choices", sides)])
    }

    fn solution(&self) -> Vec<String> {
        vec![format!("1/{}", self.parts)]
    }

    fn judge(&self, answer: &[String]) -> Result<Verdict> {
        let (right, size) = (self.parts, &self.size);
        let guess = self.options.iter().copied().find(|parts| answer[0] == format!("1/{parts}")).unwrap_or(right);
        let (objection, why) = match guess {
            _ if guess == right => ("", String::new()),
            _ if *size > Num::ratio(1, guess) => ("too small", format!("{size} sticks out of 1/{guess}. ")),
            _ if !is_on_offer(guess) => {
                ("never cut", format!("It would fit 1/{guess}, but no halving gives that side. "))
            }
            _ => ("too large", format!("It would fit 1/{guess}, but a smaller one will do. ")),
        };
        let chain: Vec<String> = (0..4)
            .rev()
            .map(|halvings| right >> halvings)
            .filter(|&parts| parts >= TYPES)
            .map(|parts| format!("1/{parts}"))
            .collect();
        let mut pots =
            vec![self.inside(right, Caption::new([format!("1/{right}"), "the smallest".into()]).judged(true))];
        pots.extend(
            (guess != right)
                .then(|| self.inside(guess, Caption::new([format!("1/{guess}"), objection.into()]).judged(false))),
        );
        let reason = format!("{why}Its sub-bin comes by halving: {}.", chain.join(" → "));
        Ok(Verdict {
            is_right: guess == right,
            reason,
            sketch: Sketch(vec![Panel::squares("Magnified to one size", pots)]),
        })
    }
}
