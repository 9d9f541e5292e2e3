//! Which stop does the adversary choose?

use crate::exercise::sketch::{Caption, Panel, Pot, colour};
use crate::exercise::{Blank, Dice, Puzzle, Sketch, Verdict};
use crate::model::Result;
use crate::number::Num;

const BATCH: usize = 6;
/// The items of each batch are just over one part in so many.
const PARTS: [i64; 3] = [7, 3, 2];
/// The fewest bins after each batch.
const OPTIMA: [usize; 3] = [1, 3, 6];
const STOPS: [&str; 3] = ["After the sevenths", "After the thirds", "After the halves"];

/// A packer's bins, each as the batches of its items, in the order of opening.
pub struct Stopping(Vec<Vec<usize>>);

impl Stopping {
    /// The packer keeps room for later batches: at random, it passes over a bin that could take the item.
    fn play(dice: &mut Dice) -> Self {
        let passes_in_ten = [dice.between(0, 3), dice.between(0, 9), dice.between(0, 3)];
        let mut bins: Vec<Vec<usize>> = Vec::new();
        for batch in (0..3).flat_map(|batch| [batch; BATCH]) {
            let takes = |bin: &&mut Vec<usize>| {
                let load: Num = bin.iter().chain([&batch]).map(|&batch| Num::just_over(PARTS[batch])).sum();
                load <= Num::ONE && dice.between(1, 10) > passes_in_ten[batch]
            };
            match bins.iter_mut().find(takes) {
                Some(bin) => bin.push(batch),
                None => bins.push(vec![batch]),
            }
        }
        Self(bins)
    }

    /// Each stop is equally often the worst.
    pub fn new(dice: &mut Dice) -> Self {
        let wanted = dice.between(0, 2) as usize;
        let is_worst_there =
            |puzzle: &Self| (0..3).all(|stop| stop == wanted || puzzle.ratio(stop) < puzzle.ratio(wanted));
        dice.until(|dice| Some(Self::play(dice)).filter(is_worst_there))
    }

    fn bins_at(&self, stop: usize) -> usize {
        self.0.iter().filter(|bin| bin[0] <= stop).count()
    }

    fn ratio(&self, stop: usize) -> Num {
        Num::ratio(self.bins_at(stop) as i64, OPTIMA[stop] as i64)
    }

    fn worst(&self) -> usize {
        (0..3).max_by_key(|&stop| self.ratio(stop)).unwrap_or(0)
    }

    fn panel(&self, title: &str, stop: usize) -> Panel {
        let block = |&batch: &usize| (1.0 / PARTS[batch] as f64, format!("1/{}+ε", PARTS[batch]), colour(batch));
        let pot = |(index, bin): (usize, &Vec<usize>)| {
            Pot::stack(bin.iter().filter(|&&batch| batch <= stop).map(block), Caption::new([index + 1]))
        };
        Panel::stacks(title, self.0[..self.bins_at(stop)].iter().enumerate().map(pot).collect())
    }
}

impl Puzzle for Stopping {
    fn ask(&self) -> String {
        format!(
            "An adversary sends {BATCH} items of 1/7+ε, then {BATCH} of 1/3+ε, then {BATCH} of 1/2+ε. If it sent them all, \
             a packer would end with these bins. Where does it stop, to make the ratio greatest?"
        )
    }

    fn blanks(&self) -> Vec<Blank> {
        vec![Blank::among("The stop", STOPS.map(String::from))]
    }

    fn sketch(&self, _: &[String]) -> Sketch {
        Sketch(vec![self.panel("After all three batches", 2)])
    }

    fn solution(&self) -> Vec<String> {
        vec![STOPS[self.worst()].into()]
    }

    fn judge(&self, answer: &[String]) -> Result<Verdict> {
        let (guess, worst) = (STOPS.iter().position(|stop| *stop == answer[0]).unwrap_or(0), self.worst());
        let row = |stop: usize| {
            let cells = [
                format!("1/{}", PARTS[stop]),
                self.bins_at(stop).to_string(),
                OPTIMA[stop].to_string(),
                self.ratio(stop).fraction(),
            ];
            Caption::new(cells).judged((stop == worst || stop == guess).then_some(stop == worst))
        };
        let rows = [Caption::new(["after", "bins", "best", "ratio"])].into_iter().chain((0..3).map(row)).collect();
        let reason = format!(
            "At each stop, count the bins that are in use by then, and divide by the bins needed with hindsight. The \
             ratio is greatest {}: {}.",
            STOPS[worst].to_lowercase(),
            self.ratio(worst).fraction()
        );
        let sketch = Sketch(vec![self.panel(STOPS[worst], worst), Panel::table("The three stops", rows)]);
        Ok(Verdict { is_right: guess == worst, reason, sketch })
    }
}
