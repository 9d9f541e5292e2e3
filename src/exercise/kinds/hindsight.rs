//! A greedy packing that wastes bins: what is its ratio, and how would one do better?

use super::parts::{bins_of, count_of, hundredths, is_figure, listed, pack, stacks};
use crate::exercise::sketch::Panel;
use crate::exercise::{Blank, Dice, Puzzle, Sketch, Verdict};
use crate::model::Result;
use crate::number::Num;

/// Items that are cut from full bins, in an order that makes a packer use more.
pub struct Waste {
    name: &'static str,
    sizes: Vec<Num>,
    /// Each item's bin with hindsight, and under the packer.
    best: Vec<usize>,
    online: Vec<usize>,
}

impl Waste {
    pub fn new(dice: &mut Dice) -> Self {
        let (name, id) = dice.pick(&[("Next Fit", "next-fit"), ("First Fit", "first-fit"), ("Best Fit", "best-fit")]);
        let bins = dice.between(2, 4) as usize;
        dice.until(|dice| {
            let mut pieces = Vec::new();
            for bin in 0..bins {
                let (first, second) = (dice.between(20, 48), dice.between(14, 36));
                let is_in_three = bin == 0 || (bins < 4 && bin == 1);
                let cut =
                    if is_in_three { vec![first, second, 100 - first - second] } else { vec![first, 100 - first] };
                pieces.extend(cut.into_iter().map(|size| (hundredths(size), bin)));
            }
            dice.shuffle(&mut pieces);
            let (sizes, best): (Vec<Num>, Vec<usize>) = pieces.into_iter().unzip();
            let online = bins_of(&pack(&format!("algorithm={id}"), &sizes));
            let are_distinct = (1..sizes.len()).all(|item| !sizes[..item].contains(&sizes[item]));
            (count_of(&online) > bins && are_distinct).then_some(Self { name, sizes, best, online })
        })
    }

    fn online_panel(&self) -> Panel {
        Panel::stacks(self.name, stacks(&self.sizes, &self.online, count_of(&self.online)))
    }
}

pub struct Ratio(pub Waste);

impl Ratio {
    fn counts(&self) -> [i64; 2] {
        [&self.0.online, &self.0.best].map(|bins| count_of(bins) as i64)
    }
}

impl Puzzle for Ratio {
    fn ask(&self) -> String {
        let Waste { name, sizes, .. } = &self.0;
        format!("{name} has packed {}. What is its ratio on these items? Give a fraction.", listed(sizes))
    }

    fn blanks(&self) -> Vec<Blank> {
        vec![Blank::typed("The ratio")]
    }

    fn sketch(&self, _: &[String]) -> Sketch {
        Sketch(vec![self.0.online_panel()])
    }

    fn solution(&self) -> Vec<String> {
        vec![self.counts().map(|count| count.to_string()).join("/")]
    }

    fn judge(&self, answer: &[String]) -> Result<Verdict> {
        let ([used, least], waste) = (self.counts(), &self.0);
        let is_right = is_figure(&answer[0], Num::ratio(used, least))?;
        let reason = format!(
            "The sizes add up to {least}, and with hindsight they fill {least} bins exactly. {} uses {used}, so the \
             ratio is {used}/{least}.",
            waste.name
        );
        let best = Panel::stacks("With hindsight", stacks(&waste.sizes, &waste.best, least as usize));
        Ok(Verdict { is_right, reason, sketch: Sketch(vec![waste.online_panel(), best]) })
    }
}

pub struct BetterPacking(pub Waste);

impl BetterPacking {
    fn bin_count(&self) -> usize {
        count_of(&self.0.best)
    }

    /// The bin that the answer gives each item, where it gives one.
    fn bins(&self, answer: &[String]) -> Vec<usize> {
        let bin = |entry: &String| entry.strip_prefix("bin ")?.parse::<usize>().ok()?.checked_sub(1);
        answer.iter().map(|entry| bin(entry).unwrap_or(usize::MAX)).collect()
    }
}

impl Puzzle for BetterPacking {
    fn ask(&self) -> String {
        let (name, used) = (self.0.name, count_of(&self.0.online));
        format!(
            "{name} used {used} bins. You know all the items in advance: choose a bin for each, and use only {}.",
            self.bin_count()
        )
    }

    fn blanks(&self) -> Vec<Blank> {
        let options = || (1..=self.bin_count()).map(|number| format!("bin {number}"));
        self.0.sizes.iter().map(|size| Blank::among(size.brief(), options())).collect()
    }

    fn sketch(&self, answer: &[String]) -> Sketch {
        Sketch(vec![
            self.0.online_panel(),
            Panel::stacks("Yours", stacks(&self.0.sizes, &self.bins(answer), self.bin_count())),
        ])
    }

    fn solution(&self) -> Vec<String> {
        self.0.best.iter().map(|bin| format!("bin {}", bin + 1)).collect()
    }

    fn judge(&self, answer: &[String]) -> Result<Verdict> {
        let (bins, sizes) = (self.bins(answer), &self.0.sizes);
        let load = |bin: usize| {
            sizes.iter().zip(&bins).filter(|(_, its)| **its == bin).map(|(size, _)| size.clone()).sum::<Num>()
        };
        let mut pots = stacks(sizes, &bins, self.bin_count());
        for (bin, pot) in pots.iter_mut().enumerate() {
            pot.caption = pot.caption.clone().judged(load(bin) <= Num::ONE);
        }
        let overfull = (0..self.bin_count()).find(|&bin| load(bin) > Num::ONE);
        let reason = match overfull {
            Some(bin) => format!(
                "Bin {} holds {}, so it sticks out. Every bin must be exactly full.",
                bin + 1,
                load(bin).brief()
            ),
            None => format!("Every bin is full, so no packing uses fewer than {}.", self.bin_count()),
        };
        Ok(Verdict {
            is_right: overfull.is_none(),
            reason,
            sketch: Sketch(vec![self.0.online_panel(), Panel::stacks("Yours", pots)]),
        })
    }
}
