//! Looks for a short input on which a packer does badly, and shrinks it.
//!
//! It starts from inputs that trouble the classic packers and from random ones, and changes the worst for as long as
//! that does not help the packer. It proves nothing: a longer or a finer input may be worse.

use std::rc::Rc;
use std::time::Duration;

use rand::{RngExt, SeedableRng};
use rand_pcg::Pcg32;
use serde::{Deserialize, Serialize};

use crate::bounds::SimpleBound;
use crate::catalog::Resolved;
use crate::model::{Items, Problem, Progress, Result, Size, Space};
use crate::number::Num;
use crate::optimum;
use crate::packers::Packer;
use crate::simulation::Simulation;

const TIME_FOR_AN_OPTIMUM: Duration = Duration::from_millis(20);
/// Sizes with their repeats.
const TROUBLEMAKERS: [&[(i64, usize)]; 6] = [
    &[(40, 2), (60, 2)],
    &[(15, 6), (34, 6), (51, 6)],
    &[(50, 1), (1, 1), (50, 1), (1, 1), (50, 1), (1, 1), (50, 1), (1, 1)],
    &[(51, 2), (34, 2), (15, 2)],
    &[(34, 4), (51, 2)],
    &[(21, 4), (26, 3), (34, 1), (51, 1)],
];

/// Each item's width and height, in hundredths of the bin.
type Input = Vec<[i64; 2]>;

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum Trouble {
    /// The packer uses `bins` where `enough` would do.
    Waste { bins: usize, enough: usize },
    /// It makes a wrong move, or fails. This is the error.
    Fault(String),
}

impl Trouble {
    fn badness(&self) -> f64 {
        match self {
            Self::Waste { bins, enough } => *bins as f64 / *enough as f64,
            Self::Fault(_) => f64::INFINITY,
        }
    }
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct WorstCase {
    pub items: Rc<Items>,
    pub trouble: Trouble,
}

fn random_input(count: usize, rng: &mut Pcg32) -> Input {
    let largest = rng.random_range(20..=100);
    (0..count).map(|_| [0; 2].map(|_| rng.random_range(1..=largest))).collect()
}

struct Hunt {
    space: Space,
    /// It has placed nothing.
    packer: Box<dyn Packer>,
    input: Input,
    trouble: Trouble,
    /// The shortest input so far that is as bad.
    shortest: Input,
}

impl Hunt {
    fn items(&self, input: &Input) -> Rc<Items> {
        let item = |sides: &[i64; 2]| {
            let [width, height] = sides.map(|side| Num::decimal(side, 2).as_decimal());
            self.space.item_of(&Size { width, height })
        };
        Rc::new(input.iter().map(item).collect())
    }

    /// Takes the input as the worst if it is at least as bad, and says whether it was.
    fn attempt(&mut self, input: Input) -> bool {
        let (items, quiet) = (self.items(&input), Progress::default());
        let packer = dyn_clone::clone_box(&*self.packer);
        let trouble =
            match Simulation::of_list(self.space.clone(), Rc::clone(&items), items.len(), packer).finish(&quiet) {
                Err(fault) => Trouble::Fault(fault.to_string()),
                Ok(packing) => {
                    let (bins, floor) = (packing.run.bin_count(), SimpleBound::of(&self.space, &items).at(items.len()));
                    if items.is_empty() || (bins as f64) < self.trouble.badness() * floor as f64 - 1e-9 {
                        return false;
                    }
                    let enough = optimum::find(&self.space, &items, TIME_FOR_AN_OPTIMUM, &quiet).high.min(bins);
                    Trouble::Waste { bins, enough }
                }
            };
        let is_as_bad = trouble.badness() >= self.trouble.badness();
        if is_as_bad {
            if trouble.badness() > self.trouble.badness() || input.len() < self.shortest.len() {
                self.shortest.clone_from(&input);
            }
            (self.input, self.trouble) = (input, trouble);
        }
        is_as_bad
    }

    /// The worst input with one small change.
    fn mutant(&self, most_items: usize, rng: &mut Pcg32) -> Input {
        let mut input = self.input.clone();
        let [one, other] = [0; 2].map(|_| rng.random_range(0..input.len() as u32) as usize);
        let has_room = input.len() < most_items;
        match rng.random_range(0..6) {
            0 if has_room => input.insert(other, input[one]),
            1 if has_room => input.insert(one, [0; 2].map(|_| rng.random_range(1..=80))),
            2 if has_room => input.push(input[one].map(|side| (100 - side).max(1))),
            3 => input.swap(one, other),
            4 if input.len() > 2 => _ = input.remove(one),
            _ => input[one] = input[one].map(|side| (side + rng.random_range(-12..=12)).clamp(1, 100)),
        }
        input
    }

    fn shrink(&mut self) {
        self.attempt(self.shortest.clone());
        while self.input.len() > 1 && self.attempt(self.input.iter().copied().step_by(2).collect()) {}
        // Taking out one item seldom keeps the ratio, where taking out a bin's worth does.
        while (1..=3).rev().any(|count| self.drop_some(count)) {}
        for item in 0..self.input.len() {
            for step in [10, 5] {
                let mut rounder = self.input.clone();
                rounder[item] = rounder[item].map(|side| ((side + step / 2) / step * step).max(step));
                if self.attempt(rounder) {
                    break;
                }
            }
        }
    }

    /// Takes out so many items, if any choice of them leaves the input as bad.
    fn drop_some(&mut self, count: usize) -> bool {
        let whole = self.input.clone();
        let mut shorter = vec![(whole, 0)];
        for _ in 0..count {
            let without_one = |(input, from): (Input, usize)| {
                // Of equal neighbours it does not matter which goes.
                let choices: Vec<usize> =
                    (from..input.len()).filter(|&at| at == from || input[at] != input[at - 1]).collect();
                choices.into_iter().map(move |at| ([&input[..at], &input[at + 1..]].concat(), at))
            };
            shorter = shorter.into_iter().flat_map(without_one).collect();
        }
        shorter.into_iter().any(|(input, _)| self.attempt(input))
    }
}

impl WorstCase {
    /// The algorithm must be an online one for segments, squares or rectangles.
    pub fn find(resolved: &Resolved, progress: &Progress) -> Result<Self> {
        let (space, packer) = (resolved.space.clone(), resolved.packer()?);
        let (most_items, tries) = if space.problem == Problem::Line { (18, 3_000) } else { (10, 500) };
        let mut hunt = Hunt {
            space,
            packer,
            input: vec![[50; 2]],
            shortest: vec![[50; 2]],
            trouble: Trouble::Waste { bins: 1, enough: 1 },
        };
        let mut rng = Pcg32::seed_from_u64(1);
        let expanded =
            |runs: &[(i64, usize)]| runs.iter().flat_map(|&(side, copies)| vec![[side; 2]; copies]).collect();
        let starts: Vec<Input> =
            TROUBLEMAKERS.map(expanded).into_iter().filter(|input: &Input| input.len() <= most_items).collect();
        for done in 0..tries {
            let input = match starts.get(done) {
                Some(start) => start.clone(),
                None if done < tries / 10 => random_input(most_items, &mut rng),
                None => hunt.mutant(most_items, &mut rng),
            };
            if hunt.attempt(input) && matches!(hunt.trouble, Trouble::Fault(_)) {
                break;
            }
            progress.set(done, tries);
        }
        if let Trouble::Fault(_) = hunt.trouble {
            // A fault may be a limit that takes seconds to reach, so few shorter inputs are tried.
            let whole = hunt.input.clone();
            let _ = (1..whole.len()).any(|length| hunt.attempt(whole[..length].to_vec()));
            while hunt.drop_some(1) {}
        } else {
            hunt.shrink();
        }
        Ok(Self { items: hunt.items(&hunt.input), trouble: hunt.trouble })
    }
}
