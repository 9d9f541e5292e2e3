//! The limit of the red and blue packers, after Ramanan, Brown, Lee and Lee.
//!
//! Thirds come first. A packer that leaves many of them alone gets items that would just fit beside one, but that no
//! table of types puts there. A packer that pairs them up gets halves, and then sand, which it keeps in bins of its own.

use super::duel::{Decision, Game, Order, Sizes};
use super::generator::checked_total;
use super::plan::{LinePlan, Plan};
use super::words::score_in_words;
use super::{Exit, Strategy, Tree};
use crate::model::{BinId, Result, Space};
use crate::number::Num;

const THIRDS: usize = 0;
const TWO_THIRDS: usize = 1;
const HALVES: usize = 2;
const SAND: usize = 3;

pub struct RedBlueLimit {
    space: Space,
    n: usize,
    /// How many grains fill the sixth of a bin that a third and a half leave.
    grains: usize,
}

impl RedBlueLimit {
    /// The size of each node's items, with so many grains to a sixth of a bin.
    pub fn sizes(grains: usize) -> [Num; 4] {
        [
            Num::ratio(1, 3) + Num::EPSILON,
            Num::ratio(2, 3) - Num::EPSILON,
            Num::ratio(1, 2) + Num::EPSILON,
            Num::ratio(1, 6 * grains as i64) - Num::EPSILON,
        ]
    }

    /// For each ending, the bins over n of a packer in the family that leaves this share of the thirds alone.
    pub fn costs(alone: &Num) -> [Num; 2] {
        let (pairs, sand) = ((Num::ONE - alone) / 2, Num::ratio(1, 6));
        // A large item never joins a third in the first ending. In the second, a half joins each that is alone.
        [&pairs + alone + 1, pairs + 1 + sand]
    }

    /// The share of thirds alone at which both endings cost the same. The costs are linear in it.
    pub fn balance() -> Num {
        let lead = |alone: Num| {
            let [first, second] = Self::costs(&alone);
            first - second
        };
        (lead(Num::ZERO) / (lead(Num::ZERO) - lead(Num::ONE))).reduced()
    }

    /// `sand` is the largest size that the packer takes for sand, if it has such a class.
    pub fn new(space: &Space, n: usize, sand: Option<&Num>) -> Result<Self> {
        let grains = sand.map_or(0, |largest| (largest.real() * 6).recip().ceil()).max(2);
        checked_total(n, &((Num::int(grains) + 2) * n as i64))?;
        Ok(Self { space: space.clone(), n, grains: grains as usize })
    }

    fn label(&self, node: usize) -> String {
        self.space.show(&Self::sizes(self.grains)[node])
    }

    fn count(&self, node: usize) -> usize {
        if node == SAND { self.n * self.grains } else { self.n }
    }

    fn sends(&self, node: usize) -> String {
        format!("{} of {}", self.count(node), self.label(node))
    }

    /// The fewest thirds alone that bring on the first ending.
    fn many_alone(&self) -> usize {
        (Self::balance() * self.n as i64).ceil() as usize
    }

    fn order(&self, node: usize) -> Order {
        let (size, third) = (self.label(node), self.label(THIRDS));
        let dilemma = match node {
            THIRDS => format!(
                "Two items of {size} share a bin. One that stays alone keeps room for a larger item, which may not come."
            ),
            TWO_THIRDS => format!(
                "A {size} just fits beside a {third}. But a packer that goes by types must allow for the largest of \
                 the type, so it never puts them together."
            ),
            HALVES => format!("A {size} fits beside a {third} that is alone, but not beside a pair."),
            _ => "The grains would fill the gaps, but a packer that goes by types gives sand bins of its own.".into(),
        };
        let sizes = Sizes::Equal(Self::sizes(self.grains)[node].clone());
        Order { node, label: size, dilemma, sizes, count: Some(self.count(node)) }
    }

    fn choose_ending(&self, game: &Game<'_>) -> Decision {
        let run = game.run;
        let alone = (0..run.bin_count() as BinId).filter(|&bin| run.items_in(bin).count() == 1).count();
        let own_choice = if alone >= self.many_alone() { 1 } else { 2 };
        let ending = game.forced.ending.unwrap_or(own_choice);
        let why = match ending {
            _ if ending != own_choice => format!("It would play ending {own_choice}, but was told to play {ending}."),
            1 => "That is a sixth or more, so much room is held back.".into(),
            _ => "That is under a sixth, so few bins have room for a half.".into(),
        };
        let node = if ending == 1 { TWO_THIRDS } else { HALVES };
        let words =
            format!("It sees {alone} of the {} alone in their bins. {why} It sends {}.", self.n, self.sends(node));
        Decision { words, next: Some(self.order(node)) }
    }
}

impl Strategy for RedBlueLimit {
    fn tree(&self) -> Tree {
        let (mut tree, many) = (Tree::default(), self.many_alone());
        tree.then(self.sends(THIRDS), None);
        tree.branch(THIRDS, format!("{many} or more alone"), self.sends(TWO_THIRDS), Exit::always());
        tree.branch(THIRDS, format!("under {many} alone"), self.sends(HALVES), None);
        tree.then(self.sends(SAND), Exit::always());
        tree
    }

    fn opening(&self) -> Order {
        self.order(THIRDS)
    }

    fn best_packing(&self, game: &Game<'_>) -> Plan {
        let per_bin = |node: usize| match node {
            THIRDS if game.node() == THIRDS => 2,
            SAND => self.grains,
            _ => 1,
        };
        let batches: Vec<_> = game.sent.iter().map(|sent| (sent.items.clone(), per_bin(sent.order.node))).collect();
        let mut plan = LinePlan::new(game.run);
        plan.add_bins(&batches);
        // No three thirds share a bin, and no two of the larger items.
        plan.finish(self.n.div_ceil(per_bin(THIRDS)))
    }

    fn decide(&self, game: &Game<'_>, optimum: usize) -> Decision {
        let (bins, sees) = (game.run.bin_count(), score_in_words(game.run.bin_count(), optimum));
        match game.node() {
            THIRDS => self.choose_ending(game),
            HALVES => Decision {
                words: format!(
                    "It sees {sees}. With hindsight each bin has a sixth left, so it sends {}.",
                    self.sends(SAND)
                ),
                next: Some(self.order(SAND)),
            },
            _ => {
                let [bound, _] = Self::costs(&Self::balance());
                let bound = bound.reduced();
                let verdict = match Num::ratio(bins as i64, optimum as i64) >= bound {
                    true => format!("That reaches its goal of {bound}."),
                    false => format!("Its bound of {bound} holds only for packers that go by a table of types."),
                };
                Decision { words: format!("It sees {sees}, and has nothing more to send. {verdict}"), next: None }
            }
        }
    }
}
