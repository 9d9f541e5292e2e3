//! The record on the line: batches of specks, a bisected batch near 1/7, and one of three endings.
//!
//! In the papers' names the specks are C, the bisected items are A, and the third ending sends X and then Y.

use super::{check_scale, ending_is_over, sure_in_words};
use crate::model::{BinId, Result, Run, Space};
use crate::number::Num;
use crate::sequences::duel::{Decision, Game, Order, Sent, Sizes};
use crate::sequences::interval::{Interval, Rules};
use crate::sequences::plan::{LinePlan, Plan};
use crate::sequences::words::{bound_in_words, score_in_words};
use crate::sequences::{Exit, Strategy, Tree, fit};

/// A kind of batch. In the tree the specks come first, and then the others in this order.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Part {
    Specks,
    Sevenths,
    /// The first ending.
    FewHalves,
    /// The second ending.
    Thirds,
    Halves,
    /// The third ending.
    X,
    Y,
}

const AFTER_SPECKS: [Part; 6] = [Part::Sevenths, Part::FewHalves, Part::Thirds, Part::Halves, Part::X, Part::Y];
const ENDINGS: [Part; 3] = [Part::FewHalves, Part::Thirds, Part::X];

pub struct LineBisection {
    space: Space,
    n: usize,
    specks: Vec<Num>,
    /// The ratio at which it stops in the trunk.
    bound: Num,
    /// Whether it stops before the end of its path.
    stops_early: bool,
}

/// The sizes and counts of the third ending, which follow from the bisection.
struct ThirdEnding {
    x: Num,
    y: Num,
    x_count: usize,
    /// How many halves of a bin the optimum makes of the items up to X. Each gets a Y.
    halves: usize,
}

impl ThirdEnding {
    fn of(interval: &Interval) -> Self {
        let [small, large] = interval.counts();
        let x_count = small + small.div_ceil(6);
        Self {
            x: Num::ratio(5, 14) - &interval.high,
            y: Num::ratio(1, 2) + &interval.high - &interval.low,
            x_count,
            halves: x_count + large.div_ceil(3),
        }
    }
}

/// How many items of this size the bins had room for at a step, counting at most two a bin.
fn slots(run: &Run, step: usize, size: &Num) -> i64 {
    let held = |bin: BinId| run.items_in(bin).take_while(|&item| item < step);
    let room = |bin: BinId| Num::ONE - held(bin).map(|item| run.size(item).width).sum::<Num>();
    (0..run.bins_at(step) as BinId).map(|bin| fit(&room(bin), size).min(2)).sum()
}

/// No packing of a run's items has fewer bins: by their total size, and by counts of the large ones.
fn least_bins(run: &Run) -> usize {
    let sizes = || (0..run.len()).map(|item| run.size(item).width);
    let by_count = |parts: usize| sizes().filter(|size| size * parts as i64 > Num::ONE).count().div_ceil(parts - 1);
    [2, 3, 7].map(by_count).into_iter().fold(sizes().sum::<Num>().ceil() as usize, usize::max)
}

impl LineBisection {
    /// The t − 1 sizes of speck, smallest first. One of each makes a set, which comes to 1/42 − 6ε.
    pub fn speck_sizes(t: usize) -> Vec<Num> {
        let power = |exponent: usize| 7i64.pow(exponent as u32);
        let smallest = Num::ratio(1, 6 * power(t - 1)) - Num::EPSILON * (t as i64 + 4);
        std::iter::once(smallest).chain((2..t).rev().map(|exponent| Num::just_over(power(exponent)))).collect()
    }

    /// How many sets of the specks so far fill a bin, when `later` sizes of speck are still to come.
    pub fn sets_in_a_bin(later: usize) -> i64 {
        42 * 7i64.pow(later as u32)
    }

    pub fn new(space: &Space, t: usize, n: usize, bound: Num, stops_early: bool) -> Result<Self> {
        // The third ending is the longest, with up to 7n/6 items in each of its two batches.
        check_scale(n, Num::int(t as i64) * n as i64 + 2 * (n + n.div_ceil(6)) as i64)?;
        Ok(Self { space: space.clone(), n, specks: Self::speck_sizes(t), bound, stops_early })
    }

    fn part(&self, node: usize) -> Part {
        node.checked_sub(self.specks.len()).map_or(Part::Specks, |index| AFTER_SPECKS[index])
    }

    fn node(&self, part: Part) -> usize {
        self.specks.len() + AFTER_SPECKS.iter().position(|&other| other == part).unwrap_or(0)
    }

    fn sevenths<'a>(&self, sent: &'a [Sent]) -> &'a Sent {
        &sent[self.specks.len()]
    }

    fn label(&self, node: usize) -> String {
        let about = |top, bottom| format!("≈{}", self.space.show(&Num::ratio(top, bottom)));
        match self.part(node) {
            Part::Specks => self.space.show(&self.specks[node]),
            Part::Sevenths => about(1, 7),
            Part::FewHalves | Part::Halves => self.space.show(&Num::just_over(2)),
            Part::Thirds => self.space.show(&Num::just_over(3)),
            Part::X => about(5, 14),
            Part::Y => about(1, 2),
        }
    }

    fn dilemma(&self, node: usize) -> &'static str {
        match self.part(node) {
            Part::Specks => {
                "A bin full of these has no room for what follows; room that is left is wasted if they stop."
            }
            Part::Sevenths => {
                "Each size is chosen after the last has been placed, so that every item that opens a bin ends up a \
                 hair larger than every item that does not."
            }
            Part::FewHalves => "Each needs a bin that is under half full; the optimum puts three sevenths beside it.",
            Part::Thirds => "Pair them up, and there is no room for the halves that may follow.",
            Part::Halves => "No two share a bin; the optimum has one item of each batch in every bin.",
            Part::X => {
                "This size is cut to measure: with the size that may follow, it fits beside a small seventh and not \
                 beside a large one. Every bin that a seventh opened holds a large one."
            }
            Part::Y => "No two share a bin; the optimum has kept its large sevenths together, and has room for all.",
        }
    }

    fn order(&self, node: usize, sent: &[Sent]) -> Order {
        let third_ending = || ThirdEnding::of(self.sevenths(sent).interval());
        let (sizes, count) = match self.part(node) {
            Part::Specks => (Sizes::Equal(self.specks[node].clone()), self.n),
            // The interval loses a further half after a large item, so that two X do not fit beside it and a small one.
            Part::Sevenths => {
                let reasons = ["went into a bin that was in use", "opened a bin"];
                let partners = vec![Num::ratio(5, 14), Num::ratio(1, 2)];
                (
                    Sizes::Bisected(Interval::new(Rules { base: Num::ratio(1, 7), shrinks: 4, reasons, partners })),
                    self.n,
                )
            }
            Part::FewHalves => (Sizes::Equal(Num::just_over(2)), self.n.div_ceil(3)),
            Part::Thirds => (Sizes::Equal(Num::just_over(3)), self.n),
            Part::Halves => (Sizes::Equal(Num::just_over(2)), self.n),
            Part::X => (Sizes::Equal(third_ending().x), third_ending().x_count),
            Part::Y => (Sizes::Equal(third_ending().y), third_ending().halves),
        };
        Order { node, label: self.label(node), dilemma: self.dilemma(node).into(), sizes, count: Some(count) }
    }

    /// The optimum's bins at a stop of the trunk.
    fn trunk_optimum(&self, node: usize) -> usize {
        let sets = self.specks.len().checked_sub(node + 1).map_or(6, Self::sets_in_a_bin);
        (self.n as u64).div_ceil(sets as u64) as usize
    }

    /// For each ending, the ratio that the packer cannot escape in it, given its bins at the end of the trunk.
    ///
    /// A bin that an ending opens takes two items of its first batch, or one of each batch. So the packer's bins at the
    /// two stops add up to a known amount at least, and one of the two stops has its share of that.
    fn sure_ratios(&self, game: &Game<'_>) -> [Num; 3] {
        let sevenths = self.sevenths(game.sent);
        let (run, step, third) = (game.run, sevenths.items.end, ThirdEnding::of(sevenths.interval()));
        let (bins, few) = (run.bins_at(step) as i64, self.n.div_ceil(3) as i64);
        let of_two_stops = |first: usize, first_size: &Num, second: usize| {
            let both_costs = 2 * bins + (first + second) as i64 - slots(run, step, first_size);
            Num::ratio(both_costs, (second.div_ceil(2) + second) as i64)
        };
        [
            Num::ratio(bins + few - slots(run, step, &Num::just_over(2)), few),
            of_two_stops(self.n, &Num::just_over(3), self.n),
            of_two_stops(third.x_count, &third.x, third.halves),
        ]
    }

    fn send(&self, node: usize, game: &Game<'_>, why: &str) -> Decision {
        let order = self.order(node, game.sent);
        let words = format!("{why} It sends {} of {}.", order.count.unwrap_or(0), order.label);
        Decision { words, next: Some(order) }
    }

    fn choose_ending(&self, game: &Game<'_>, sees: &str) -> Decision {
        let sure = self.sure_ratios(game);
        let own_choice = (1..=3).rev().max_by_key(|&ending| &sure[ending - 1]).unwrap_or(1);
        let ending = game.forced.ending.unwrap_or(own_choice);
        let [first, second, third] = sure.each_ref().map(sure_in_words);
        let choice = match ending == own_choice {
            true => format!("so it plays ending {ending}"),
            false => format!("but it was told to play ending {ending}"),
        };
        let why = format!(
            "{sees} Given the room left, its three endings would force at least {first}, {second} and {third}, {choice}."
        );
        self.send(self.node(ENDINGS[ending - 1]), game, &why)
    }

    /// The optimum's packing in the third ending: halves of bins, which go in pairs, or each with a Y.
    fn pack_third_ending(&self, game: &Game<'_>, plan: &mut LinePlan) {
        let (sevenths, x_batch) = (self.sevenths(game.sent), &game.sent[self.specks.len() + 1]);
        let [small, large] = sevenths.interval().sorted(sevenths.items.start);
        let mut sets = (0..self.n).map(|nth| game.sent[..self.specks.len()].iter().map(move |it| it.items.start + nth));
        let mut xs = x_batch.items.clone();
        let mut halves: Vec<Vec<usize>> = small.into_iter().zip(xs.by_ref()).map(|(item, x)| vec![item, x]).collect();
        for three in large.chunks(3) {
            halves.push(three.iter().copied().chain(sets.by_ref().take(three.len()).flatten()).collect());
        }
        for x in xs {
            halves.push(std::iter::once(x).chain(sets.by_ref().take(6).flatten()).collect());
        }
        match game.sent.get(self.specks.len() + 2) {
            Some(ys) => {
                halves.into_iter().zip(ys.items.clone()).for_each(|(half, y)| plan.add_bin(half.into_iter().chain([y])))
            }
            None => halves.chunks(2).for_each(|pair| plan.add_bin(pair.concat())),
        }
    }
}

impl Strategy for LineBisection {
    fn tree(&self) -> Tree {
        let (mut tree, fork) = (Tree::default(), self.node(Part::Sevenths));
        for node in 0..=fork {
            let exit = Exit::at_ratio(&self.bound, self.trunk_optimum(node));
            tree.then(format!("{} of {}", self.n, self.label(node)), Some(exit));
        }
        let sends = |count: String, part: Part| format!("{count} of {}", self.label(self.node(part)));
        let if_bad_enough = || Some(Exit { when: "bad enough".into(), wins: String::new() });
        tree.branch(fork, "many bins".into(), sends(self.n.div_ceil(3).to_string(), Part::FewHalves), Exit::always());
        tree.branch(fork, "tight bins".into(), sends(self.n.to_string(), Part::Thirds), if_bad_enough());
        tree.then(sends(self.n.to_string(), Part::Halves), Exit::always());
        tree.branch(fork, "hedged".into(), sends("some".into(), Part::X), if_bad_enough());
        tree.then(sends("some".into(), Part::Y), Exit::always());
        tree
    }

    fn opening(&self) -> Order {
        self.order(0, &[])
    }

    fn best_packing(&self, game: &Game<'_>) -> Plan {
        let mut plan = LinePlan::new(game.run);
        let with_sets = |sets: usize| {
            let per_bin = |sent: &Sent| if self.part(sent.order.node) == Part::FewHalves { 1 } else { sets };
            game.sent.iter().map(|sent| (sent.items.clone(), per_bin(sent))).collect::<Vec<_>>()
        };
        match self.part(game.node()) {
            Part::Specks | Part::Sevenths => {
                plan.add_bins(&with_sets(self.n.div_ceil(self.trunk_optimum(game.node()))))
            }
            Part::FewHalves => plan.add_bins(&with_sets(3)),
            Part::Thirds => plan.add_bins(&with_sets(2)),
            Part::Halves => plan.add_bins(&with_sets(1)),
            Part::X | Part::Y => self.pack_third_ending(game, &mut plan),
        }
        plan.finish(least_bins(game.run))
    }

    fn decide(&self, game: &Game<'_>, optimum: usize) -> Decision {
        let (node, bins, bound) = (game.node(), game.run.bin_count(), bound_in_words(&self.bound));
        let (ratio, sees) =
            (Num::ratio(bins as i64, optimum as i64), format!("It sees {}.", score_in_words(bins, optimum)));
        let stop = |why: &str| Decision { words: format!("{sees} {why}"), next: None };
        let may_stop = self.stops_early && game.forced.may_stop();
        match self.part(node) {
            Part::Specks | Part::Sevenths if may_stop && ratio >= self.bound => {
                stop(&format!("That reaches its goal of {bound}, so it stops."))
            }
            Part::Specks if ratio >= self.bound => self.send(node + 1, game, &format!("{sees} It was told to go on.")),
            Part::Specks => self.send(node + 1, game, &format!("{sees} That is short of its goal of {bound}.")),
            Part::Sevenths => self.choose_ending(game, &sees),
            part @ (Part::Thirds | Part::X) => {
                let sure = &self.sure_ratios(game)[if part == Part::Thirds { 1 } else { 2 }];
                match ratio >= *sure {
                    true if may_stop => stop("That is all that this ending was sure of, so it stops."),
                    true => self.send(node + 1, game, &format!("{sees} It would stop here, but was told to go on.")),
                    false => self.send(node + 1, game, &format!("{sees} So too few bins have room for what is left.")),
                }
            }
            Part::FewHalves | Part::Halves | Part::Y => stop(&ending_is_over(&ratio, &self.bound, game.forced)),
        }
    }
}
