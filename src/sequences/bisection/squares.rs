//! The record for squares: a bisected batch of quarters, perhaps one of thirds, and one of three endings.

use super::square_bins::{Planner, Spots};
use super::{check_scale, ending_is_over, sure_in_words};
use crate::model::{BinId, Result, Run, Space};
use crate::number::{Num, counted};
use crate::packers::Position;
use crate::sequences::duel::{Decision, Game, Order, Sent, Sizes};
use crate::sequences::interval::{Interval, Rules};
use crate::sequences::plan::Plan;
use crate::sequences::words::score_in_words;
use crate::sequences::{Exit, Strategy, Tree};

/// The nodes of the tree.
const QUARTERS: usize = 0;
const FIRST_ENDING: usize = 1;
const THIRDS: usize = 2;
const SECOND_ENDING: usize = 3;
const THIRD_ENDING: usize = 4;

pub struct SquareBisection {
    space: Space,
    /// The number of quarters.
    n: usize,
    bound: Num,
}

/// How many quarters a bin holds, and how many thirds, among the first items of a run.
fn contents(run: &Run, bin: BinId, quarters: usize, step: usize) -> [usize; 2] {
    let held = || run.items_in(bin).take_while(|&item| item < step);
    let held_quarters = held().filter(|&item| item < quarters).count();
    [held_quarters, held().count() - held_quarters]
}

impl SquareBisection {
    /// Whether a bin with so many quarters and thirds may have room for the big square of the second ending, and for
    /// that of the third. A big square covers four of the nine inner points of the grid of step 1/4, and one of the four
    /// of the grid of step 1/3. In the third ending it is too large to go beside a large third.
    pub fn may_take_big([quarters, thirds]: [usize; 2]) -> [bool; 2] {
        [quarters + thirds <= 5 && thirds <= 3, quarters <= 5 && thirds == 0]
    }

    /// Whether a third that joins so many quarters and thirds is large.
    pub fn makes_large([quarters, thirds]: [usize; 2]) -> bool {
        thirds == 0 && quarters <= 4
    }

    /// Where so many quarters and thirds of the largest sides lie in one bin, if one of the optimum's bins holds them.
    pub fn lay_out([quarters, thirds]: [usize; 2]) -> Option<Vec<(Num, Position)>> {
        let (quarter, third) = (Num::just_over(4), Num::just_over(3));
        let kinds = [Spots::nine(&quarter), Spots::four_and_five(&third, &quarter)];
        let spots = kinds.into_iter().find(|spots| quarters <= spots.quarters.len() && thirds <= spots.thirds.len())?;
        let placed = |side: &Num, corners: &[[Num; 2]]| -> Vec<_> {
            corners.iter().map(|corner| (side.clone(), Position::At(corner.to_vec()))).collect()
        };
        Some([placed(&quarter, &spots.quarters[..quarters]), placed(&third, &spots.thirds[..thirds])].concat())
    }

    pub fn new(space: &Space, n: usize, bound: Num) -> Result<Self> {
        let most_thirds = (3 * n).div_ceil(2);
        check_scale(n, Num::int((n + most_thirds + most_thirds.div_ceil(3)) as i64))?;
        Ok(Self { space: space.clone(), n, bound })
    }

    /// With this many bins after the quarters, the first ending reaches the bound. For k bins it costs k + (n − k)/5,
    /// against (n − k)/5 + k/9.
    fn many_bins(&self) -> usize {
        let share = (&self.bound - 1) * 9 / (&self.bound * 4 + 36);
        (share * self.n as i64).ceil() as usize
    }

    fn label(&self, node: usize) -> String {
        let (top, bottom) = [(1, 4), (3, 4), (1, 3), (3, 5), (2, 3)][node];
        format!("{}{}", if node == SECOND_ENDING { "" } else { "≈" }, self.space.show(&Num::ratio(top, bottom)))
    }

    fn order(&self, node: usize, sent: &[Sent]) -> Order {
        let bisected = |parts: i64, reasons| {
            let partners = vec![Num::ratio(parts - 1, parts)];
            Sizes::Bisected(Interval::new(Rules { base: Num::ratio(1, parts), shrinks: 2, reasons, partners }))
        };
        let cut_to_measure =
            |parts: i64, batch: &Sent| Sizes::Equal(Num::ratio(parts - 1, parts) - &batch.interval().low);
        let small_items = |batch: &Sent| batch.interval().counts()[0];
        let (sizes, count, dilemma) = match node {
            QUARTERS => (
                bisected(4, ["went into a bin that was in use", "opened a bin"]),
                Some(self.n),
                "Each side is chosen after the last square has been placed, so that every square that opens a bin \
                 ends up a hair larger than every square that does not.",
            ),
            FIRST_ENDING => (
                cut_to_measure(4, &sent[0]),
                Some(small_items(&sent[0]).div_ceil(5)),
                "This side is cut to measure: it fits beside a small quarter, and not beside a large one. Every bin \
                 so far holds a large one.",
            ),
            THIRDS => (
                bisected(3, ["joined another third, or five quarters or more", "is the first third in a roomy bin"]),
                None,
                "These are bisected too. The first third in a bin with at most four quarters ends up large.",
            ),
            SECOND_ENDING => (
                Sizes::Equal(Num::ratio(3, 5)),
                Some(sent[1].items.len().div_ceil(3)),
                "Each needs a bin with at most five items, of which at most three are thirds.",
            ),
            _ => (
                cut_to_measure(3, &sent[1]),
                Some(small_items(&sent[1]).div_ceil(3)),
                "This side is cut to measure: it fits beside a small third, and not beside a large one. Every bin \
                 with thirds holds a large one, or is too full.",
            ),
        };
        Order { node, label: self.label(node), dilemma: dilemma.into(), sizes, count }
    }

    /// The optimum's packing of the batches so far. `ending` is the last of them if it is an ending, which need not
    /// have been sent yet: its items are numbered from where the run's others end.
    fn plan(&self, trunk: &[Sent], ending: Option<&Order>) -> Plan {
        let (start, big_count) = (trunk[trunk.len() - 1].items.end, ending.and_then(|order| order.count).unwrap_or(0));
        let sorted = |batch: &Sent| batch.interval().sorted(batch.items.start);
        let [small_quarters, large_quarters] = sorted(&trunk[0]);
        let [small_thirds, large_thirds] = trunk.get(1).map(sorted).unwrap_or_default();
        let (mut quarters, mut thirds) = (large_quarters, large_thirds);
        let mut planner = Planner {
            places: vec![(0, Position::Stacked); start + big_count],
            bins: 0,
            big: (start..start + big_count).collect(),
            thirds: Vec::new(),
            quarters: Vec::new(),
        };
        let (quarter, third) = (Num::just_over(4), Num::just_over(3));
        let has_big = |planner: &Planner| !planner.big.is_empty();
        match ending.map(|order| order.node) {
            Some(FIRST_ENDING) => {
                planner.quarters = small_quarters;
                planner.fill(&Spots::big_and_five(&(Num::ratio(1, 4) + &trunk[0].interval().low)), has_big);
            }
            Some(THIRD_ENDING) => {
                (planner.thirds, planner.quarters) =
                    (small_thirds, [small_quarters, std::mem::take(&mut quarters)].concat());
                planner
                    .fill(&Spots::big_three_and_two(&(Num::ratio(1, 3) + &trunk[1].interval().low), &quarter), has_big);
            }
            _ => {
                planner.thirds = [small_thirds, std::mem::take(&mut thirds)].concat();
                planner.quarters = [small_quarters, std::mem::take(&mut quarters)].concat();
                planner.fill(&Spots::big_three_and_two(&third, &quarter), has_big);
            }
        }
        planner.thirds.extend(thirds);
        planner.quarters.extend(quarters);
        planner.fill(&Spots::four_and_five(&third, &quarter), |planner| !planner.thirds.is_empty());
        planner.fill(&Spots::nine(&quarter), |planner| !planner.quarters.is_empty());

        // A bin has nine inner points of the grid of step 1/4, and four of that of step 1/3.
        let by_points = [(start + 4 * big_count).div_ceil(9), (start - self.n + big_count).div_ceil(4)];
        Plan { places: planner.places.into(), least_bins: by_points.into_iter().fold(big_count, usize::max) }
    }

    /// The ratio that the packer cannot escape in the second or the third ending, given its bins after the thirds.
    fn sure_ratio(&self, game: &Game<'_>, node: usize) -> Num {
        let (run, order) = (game.run, self.order(node, game.sent));
        let may_take = |&bin: &BinId| Self::may_take_big(contents(run, bin, self.n, run.len()))[node - SECOND_ENDING];
        let spared = (0..run.bin_count() as BinId).filter(may_take).count();
        let cost = run.bin_count() + order.count.unwrap_or(0).saturating_sub(spared);
        Num::ratio(cost as i64, self.plan(game.sent, Some(&order)).bins() as i64)
    }

    fn send(&self, node: usize, game: &Game<'_>, why: String) -> Decision {
        let order = self.order(node, game.sent);
        let what = order.count.map_or("squares".into(), |count| count.to_string());
        Decision { words: format!("{why} It sends {what} of {}.", order.label), next: Some(order) }
    }

    fn after_quarters(&self, game: &Game<'_>) -> Decision {
        let (bins, many) = (game.run.bin_count(), self.many_bins());
        let is_first_ending = game.forced.ending.map_or(bins >= many, |ending| ending == 1);
        let why = match (bins >= many, is_first_ending) {
            (true, true) => format!("With {many} or more, ending 1 reaches its goal."),
            (false, false) => format!("That is under {many}, too few for ending 1 to reach its goal."),
            (true, false) => "It would play ending 1, but was told not to.".into(),
            (false, true) => "That is too few for ending 1, but it was told to play that.".into(),
        };
        let sees = format!("It sees {}, each with a large quarter.", counted(bins, "bin"));
        self.send(if is_first_ending { FIRST_ENDING } else { THIRDS }, game, format!("{sees} {why}"))
    }

    fn after_thirds(&self, game: &Game<'_>) -> Decision {
        let sure = [SECOND_ENDING, THIRD_ENDING].map(|node| self.sure_ratio(game, node));
        let own_choice = if sure[0] >= sure[1] { 2 } else { 3 };
        let ending = game.forced.ending.unwrap_or(own_choice);
        let [second, third] = sure.each_ref().map(sure_in_words);
        let choice = if ending == own_choice { "so it plays" } else { "but it was told to play" };
        let sees = counted(game.run.bin_count(), "bin");
        let why = format!(
            "It sees {sees}. Given the room left, endings 2 and 3 would force at least {second} and {third}, {choice} ending {ending}."
        );
        self.send(if ending == 2 { SECOND_ENDING } else { THIRD_ENDING }, game, why)
    }
}

impl Strategy for SquareBisection {
    fn tree(&self) -> Tree {
        let (mut tree, many) = (Tree::default(), self.many_bins());
        let some = |node: usize| format!("some of {}", self.label(node));
        tree.then(format!("{} of {}", self.n, self.label(QUARTERS)), None);
        tree.branch(QUARTERS, format!("{} or more", counted(many, "bin")), some(FIRST_ENDING), Exit::always());
        tree.fork(QUARTERS, format!("under {}", counted(many, "bin")), some(THIRDS));
        tree.branch(THIRDS, "full bins".into(), some(SECOND_ENDING), Exit::always());
        tree.branch(THIRDS, "roomy bins".into(), some(THIRD_ENDING), Exit::always());
        tree
    }

    fn opening(&self) -> Order {
        self.order(QUARTERS, &[])
    }

    fn best_packing(&self, game: &Game<'_>) -> Plan {
        match game.sent.split_last() {
            Some((last, trunk)) if ![QUARTERS, THIRDS].contains(&game.node()) => self.plan(trunk, Some(&last.order)),
            _ => self.plan(game.sent, None),
        }
    }

    fn decide(&self, game: &Game<'_>, optimum: usize) -> Decision {
        match game.node() {
            QUARTERS => self.after_quarters(game),
            THIRDS => self.after_thirds(game),
            _ => {
                let bins = game.run.bin_count();
                let verdict = ending_is_over(&Num::ratio(bins as i64, optimum as i64), &self.bound, game.forced);
                Decision { words: format!("It sees {}. {verdict}", score_in_words(bins, optimum)), next: None }
            }
        }
    }

    fn is_large(&self, run: &Run, sent: &[Sent]) -> bool {
        let item = run.len() - 1;
        let before = contents(run, run.step(item).bin, self.n, item);
        if sent.len() == 1 { before == [0, 0] } else { Self::makes_large(before) }
    }

    /// The thirds end when the optimum's bins of the third ending have a spot for every quarter: 2 for three small
    /// thirds, and 5 for four large ones.
    fn is_complete(&self, thirds: &Interval) -> bool {
        let [small, large] = thirds.counts();
        8 * small + 15 * large >= 12 * self.n
    }
}
