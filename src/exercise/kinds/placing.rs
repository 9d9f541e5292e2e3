//! Where does this item go?

use std::collections::BTreeSet;
use std::rc::Rc;

use super::parts::{hundredths, pack, room};
use crate::exercise::sketch::{Caption, Panel, Pot};
use crate::exercise::{Blank, Dice, Puzzle, Sketch, Verdict};
use crate::figure::Palette;
use crate::game::objection;
use crate::model::{BinId, Result};
use crate::number::Num;
use crate::packers::{Given, Packing, Position};

pub struct Placing {
    /// The packer's name, with any reminder of its rule.
    intro: &'static str,
    /// The run without its last item, and with it.
    before: Packing,
    after: Packing,
}

impl Placing {
    /// Nothing, unless there are from three to six bins to choose among.
    fn of(intro: &'static str, keys: &str, sizes: &[Num]) -> Option<Self> {
        let (mut before, after) = (pack(keys, &sizes[..sizes.len() - 1]), pack(keys, sizes));
        if before.packer.classes().is_empty() {
            // The packer's signs are about its last item, and would be taken for a hint about the next.
            before.packer = Rc::new(Given::new("", |_| (0, Position::Stacked)));
        }
        (3..=6).contains(&before.run.bin_count()).then_some(Self { intro, before, after })
    }

    fn size(&self) -> Num {
        self.after.run.size(self.before.run.len()).width
    }

    fn rooms(&self) -> Vec<Num> {
        (0..self.before.run.bin_count()).map(|bin| room(&self.before, bin)).collect()
    }

    fn right_bin(&self) -> usize {
        self.after.run.step(self.before.run.len()).bin as usize
    }

    /// Whether the item fits several bins, so that the rule matters.
    fn is_a_choice(&self) -> bool {
        self.rooms().iter().filter(|&room| *room >= self.size()).count() >= 2
    }

    pub fn greedy(dice: &mut Dice) -> Self {
        let (intro, id) = dice.pick(&[
            ("Next Fit has packed these bins, from left to right.", "next-fit"),
            ("First Fit has packed these bins.", "first-fit"),
            ("Best Fit has packed these bins.", "best-fit"),
            ("Worst Fit, which takes the emptiest bin, has packed these bins.", "worst-fit"),
        ]);
        dice.until(|dice| {
            let mut sizes: Vec<Num> = (0..7).map(|_| hundredths(dice.between(18, 82))).collect();
            sizes.push(hundredths(dice.between(12, 38)));
            let has_no_tie =
                |puzzle: &Self| puzzle.rooms().into_iter().collect::<BTreeSet<_>>().len() == puzzle.rooms().len();
            Self::of(intro, &format!("algorithm={id}"), &sizes).filter(Self::is_a_choice).filter(has_no_tie)
        })
    }

    pub fn harmonic(dice: &mut Dice) -> Self {
        dice.until(|dice| {
            let sizes: Vec<Num> = (0..8).map(|_| hundredths(dice.between(12, 56))).collect();
            Self::of("Harmonic with m = 5 has packed these bins.", "algorithm=harmonic&m=5", &sizes)
                .filter(Self::is_a_choice)
        })
    }

    pub fn sum_of_squares(dice: &mut Dice) -> Self {
        let intro = "Bins hold 10. Sum of Squares counts the bins at each level from 1 to 9, and keeps the sum of the \
                     squares of those counts least.";
        dice.until(|dice| {
            let sizes: Vec<Num> = (0..8).map(|item| Num::int(dice.between(2, if item < 7 { 8 } else { 4 }))).collect();
            Self::of(intro, "algorithm=sum-of-squares&capacity=10", &sizes)
                .filter(Self::is_a_choice)
                .filter(Self::has_one_least_sum)
        })
    }

    fn has_one_least_sum(&self) -> bool {
        let sum_after = |choice: usize| {
            let mut rooms = [self.rooms(), vec![Num::ONE]].concat();
            rooms[choice] -= &self.size();
            let count_at = |tenths: i64| rooms.iter().filter(|&room| *room == Num::ratio(tenths, 10)).count();
            (rooms[choice] >= Num::ZERO).then(|| (1..10).map(|tenths| count_at(tenths).pow(2)).sum::<usize>())
        };
        let sums: Vec<usize> = (0..=self.rooms().len()).filter_map(sum_after).collect();
        sums.iter().filter(|&sum| Some(sum) == sums.iter().min()).count() == 1
    }

    fn options(&self) -> Vec<String> {
        (1..=self.rooms().len()).map(|number| format!("Bin {number}")).chain(["New bin".into()]).collect()
    }

    /// A bin's name, with a word on each further line.
    fn caption(&self, bin: usize, words: &str) -> Caption {
        let name = if bin < self.rooms().len() { format!("Bin {}", bin + 1) } else { "New".into() };
        Caption::new([name.as_str()].into_iter().chain(words.split(' ')))
    }

    fn captions(&self) -> Vec<Caption> {
        let left = |room: &Num| format!("{} left", self.before.run.space.in_units(room, 0).as_decimal().brief());
        let words: Vec<String> = self.rooms().iter().map(left).chain(["bin".into()]).collect();
        words.iter().enumerate().map(|(bin, words)| self.caption(bin, words)).collect()
    }

    fn label(&self) -> String {
        self.after.run.items.get(self.before.run.len()).brief()
    }
}

impl Puzzle for Placing {
    fn ask(&self) -> String {
        format!("{} Where does it put the next item, {}?", self.intro, self.label())
    }

    fn blanks(&self) -> Vec<Blank> {
        vec![Blank::among("The bin", self.options())]
    }

    fn sketch(&self, _: &[String]) -> Sketch {
        let tone = Palette::new(&*self.after.packer, &[]).waiting_tone(&self.after.run, self.before.run.len());
        let item = Pot::stack([(self.size().to_f64(), self.label(), tone.colour)], Caption::new([self.label()])).bare();
        Sketch(vec![Panel::bins("So far", &self.before, self.captions()), Panel::stacks("Next", vec![item])])
    }

    fn solution(&self) -> Vec<String> {
        vec![self.options().swap_remove(self.right_bin())]
    }

    fn judge(&self, answer: &[String]) -> Result<Verdict> {
        let (options, mut captions) = (self.options(), self.captions());
        let guess = options.iter().position(|option| *option == answer[0]).unwrap_or(0);
        let (item, is_right) = (self.before.run.len(), guess == self.right_bin());
        let mut reason = self.after.explain(item).text;
        if !is_right {
            reason = format!("{}. {reason}", objection(&self.after, item, guess as BinId));
            reason[..1].make_ascii_uppercase();
        }
        let in_brief = match self.rooms().get(guess) {
            None => "not needed",
            Some(room) if *room < self.size() => "no room",
            Some(_) if self.before.run.is_closed(guess as BinId, item) => "closed",
            Some(_) if !self.before.packer.classes().is_empty() => "other type",
            Some(_) => "passed over",
        };
        captions[guess] = self.caption(guess, in_brief).judged(false);
        captions[self.right_bin()] = self.caption(self.right_bin(), "goes here").judged(true);
        Ok(Verdict {
            is_right,
            reason,
            sketch: Sketch(vec![Panel::bins("With the item placed", &self.after, captions)]),
        })
    }
}
