//! Make this packer use k bins, on items that would fit into fewer.

use super::parts::{best_bins, bins_of, count_of, hundredths, listed, pack, read_sizes, stacks};
use crate::exercise::sketch::{Caption, Panel};
use crate::exercise::{Blank, Dice, Puzzle, Sketch, Verdict};
use crate::model::Result;
use crate::number::{Num, counted};

const MOST_SIZES: usize = 11;

pub struct Forcing {
    name: &'static str,
    id: &'static str,
    first: Num,
    /// The packer is to use three bins for every two that would do, so many times over.
    rounds: usize,
}

impl Forcing {
    pub fn new(dice: &mut Dice) -> Self {
        let (name, id) = dice.pick(&[("Next Fit", "next-fit"), ("First Fit", "first-fit"), ("Best Fit", "best-fit")]);
        Self { name, id, first: hundredths(dice.between(34, 49)), rounds: dice.between(1, 2) as usize }
    }

    fn sizes(&self, answer: &[String]) -> Result<Vec<Num>> {
        let typed = read_sizes(answer.first().map_or("", String::as_str), MOST_SIZES)?;
        Ok([vec![self.first.clone()], typed].concat())
    }

    fn online(&self, sizes: &[Num]) -> Vec<usize> {
        bins_of(&pack(&format!("algorithm={}", self.id), sizes))
    }

    /// What the solution sends after the first item: more of that, and then as many of what fills its bin.
    fn trap(&self) -> Vec<Num> {
        let copies = 2 * self.rounds;
        [vec![self.first.clone(); copies - 1], vec![Num::ONE - &self.first; copies]].concat()
    }

    fn why_the_trap_works(&self) -> String {
        let (name, small) = (self.name, &self.first);
        let large = Num::ONE - small;
        let gap = &large - small;
        format!(
            "{name} puts two of {small} in a bin, which leaves only {gap}, so each {large} opens a new one. With \
             hindsight each {small} fills a bin with a {large}."
        )
    }
}

impl Puzzle for Forcing {
    fn ask(&self) -> String {
        format!(
            "You are the adversary, and have sent {}. Send up to {MOST_SIZES} more sizes, so that {} uses at least {} \
             bins where {} would do.",
            self.first,
            self.name,
            3 * self.rounds,
            2 * self.rounds
        )
    }

    fn blanks(&self) -> Vec<Blank> {
        vec![Blank::sizes()]
    }

    fn sketch(&self, answer: &[String]) -> Sketch {
        let sizes = self.sizes(answer).unwrap_or_else(|_| vec![self.first.clone()]);
        let online = self.online(&sizes);
        Sketch(vec![Panel::stacks(self.name, stacks(&sizes, &online, count_of(&online).max(3 * self.rounds)))])
    }

    fn solution(&self) -> Vec<String> {
        vec![listed(&self.trap())]
    }

    fn judge(&self, answer: &[String]) -> Result<Verdict> {
        let sizes = self.sizes(answer)?;
        let (online, best, name) = (self.online(&sizes), best_bins(&sizes), self.name);
        let (used, least, wanted, allowed) = (count_of(&online), count_of(&best), 3 * self.rounds, 2 * self.rounds);
        let (mut packers, mut hindsights) = (stacks(&sizes, &online, used.max(wanted)), stacks(&sizes, &best, least));
        packers[used..].iter_mut().for_each(|pot| pot.caption = Caption::new(["unused"]).judged(false));
        hindsights.iter_mut().skip(allowed).for_each(|pot| pot.caption = Caption::new(["too many"]).judged(false));
        let reason = if least > allowed {
            format!("Even with hindsight these items need {least} bins, and only {allowed} are allowed.")
        } else if used < wanted {
            format!(
                "{name} uses only {}. First make it leave gaps, and then send items that just miss them.",
                counted(used, "bin")
            )
        } else if sizes[1..] == self.trap() {
            format!("{} That makes {used} bins against {least}.", self.why_the_trap_works())
        } else {
            format!("{name} uses {used} bins where {least} would do.")
        };
        let sketch = Sketch(vec![Panel::stacks(name, packers), Panel::stacks("With hindsight", hindsights)]);
        Ok(Verdict { is_right: used >= wanted && least <= allowed, reason, sketch })
    }
}
