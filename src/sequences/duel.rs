//! Plays out the strategy of an adversary with several endings, and keeps the record of the game.

use std::rc::Rc;

use super::adversary::item_of_side;
use super::feed::optimum_packer;
use super::interval::{Bisection, Interval};
use super::plan::Plan;
use super::words::score_in_words;
use super::{Batch, Feed, Forced, Opponent, Tree};
use crate::model::{Item, Run};
use crate::number::Num;

/// The sizes of a batch, as shares of the bin.
#[derive(Clone)]
pub enum Sizes {
    Equal(Num),
    /// Each depends on where those before it went.
    Bisected(Interval),
}

/// A batch that is to be sent.
#[derive(Clone)]
pub struct Order {
    /// Its place in the strategy's tree.
    pub node: usize,
    pub label: String,
    pub dilemma: String,
    pub sizes: Sizes,
    /// `None` if it goes on until [`Strategy::is_complete`].
    pub count: Option<usize>,
}

/// What the adversary does at the end of a batch.
pub struct Decision {
    /// Why, in a sentence or two.
    pub words: String,
    /// `None` stops the game.
    pub next: Option<Order>,
}

/// A batch that has been sent.
#[derive(Clone)]
pub struct Sent {
    pub order: Order,
    /// The indices of its items.
    pub items: std::ops::Range<usize>,
}

impl Sent {
    /// The batch's interval. Panics unless it is bisected.
    pub fn interval(&self) -> &Interval {
        match &self.order.sizes {
            Sizes::Bisected(interval) => interval,
            Sizes::Equal(_) => unreachable!("a strategy knows which of its batches are bisected"),
        }
    }
}

/// All that a strategy decides by.
pub struct Game<'a> {
    pub run: &'a Run,
    /// The batches so far. The last has just ended.
    pub sent: &'a [Sent],
    pub forced: Forced,
}

impl Game<'_> {
    /// The node of the batch that has just ended.
    pub fn node(&self) -> usize {
        self.sent[self.sent.len() - 1].order.node
    }
}

/// An adversary's rules. It keeps nothing from move to move: the game holds all that it needs.
pub trait Strategy {
    fn tree(&self) -> Tree;

    fn opening(&self) -> Order;

    fn best_packing(&self, game: &Game<'_>) -> Plan;

    /// `optimum` is the number of bins in the best packing.
    fn decide(&self, game: &Game<'_>, optimum: usize) -> Decision;

    /// Whether the item that was placed last, in a bisected batch, is large.
    fn is_large(&self, run: &Run, _sent: &[Sent]) -> bool {
        let item = run.len() - 1;
        run.items_in(run.step(item).bin).next() == Some(item)
    }

    /// Whether a bisected batch with no count has had enough items.
    fn is_complete(&self, _interval: &Interval) -> bool {
        true
    }
}

/// A batch that has ended.
#[derive(Clone)]
struct Stop {
    plan: Plan,
    reaction: String,
}

#[derive(Clone)]
pub struct Duel {
    strategy: Rc<dyn Strategy>,
    forced: Forced,
    /// The last is under way, unless it has its stop.
    sent: Vec<Sent>,
    stops: Vec<Stop>,
}

impl Duel {
    pub fn new(strategy: Rc<dyn Strategy>, forced: Forced) -> Self {
        let sent = vec![Sent { order: strategy.opening(), items: 0..0 }];
        Self { strategy, forced, sent, stops: Vec::new() }
    }

    fn current(&mut self) -> &mut Sent {
        self.sent.last_mut().expect("the opening is always there")
    }

    /// Takes in the item that has just been placed.
    fn watch(&mut self, run: &Run) {
        let is_bisected = matches!(self.current().order.sizes, Sizes::Bisected(_));
        let is_large = is_bisected && self.strategy.is_large(run, &self.sent);
        let current = self.current();
        current.items.end = run.len();
        if let Sizes::Bisected(interval) = &mut current.order.sizes {
            interval.narrow(is_large);
        }
    }

    fn has_ended(&self, batch: &Sent) -> bool {
        match batch.order.count {
            Some(count) => batch.items.len() >= count,
            None => self.strategy.is_complete(batch.interval()),
        }
    }

    /// Ends the batch under way, and starts the next if there is one. An ending may have a batch with no items, which
    /// keeps its place so that the batches can be counted along the tree.
    fn end_batch(&mut self, run: &Run) {
        let game = Game { run, sent: &self.sent, forced: self.forced };
        let plan = self.strategy.best_packing(&game);
        let mut decision = self.strategy.decide(&game, plan.bins());
        if self.forced.stop == Some(self.sent.len()) && decision.next.is_some() {
            let words = format!("It sees {}. It was told to stop here.", score_in_words(run.bin_count(), plan.bins()));
            decision = Decision { words, next: None };
        }
        self.stops.push(Stop { plan, reaction: decision.words });
        self.sent.extend(decision.next.map(|order| Sent { order, items: run.len()..run.len() }));
    }

    fn batch(&self, index: usize) -> Batch {
        let (Sent { order, items }, stop) = (&self.sent[index], self.stops.get(index));
        let planned_end = order.count.map_or(items.end + 1, |count| items.start + count);
        let optimum = stop.map_or(0, |stop| stop.plan.bins());
        Batch {
            end: if stop.is_some() { items.end } else { planned_end },
            label: order.label.clone(),
            dilemma: order.dilemma.clone(),
            optimum,
            proved: stop.is_some_and(|stop| stop.plan.least_bins >= optimum),
            node: order.node,
            reaction: stop.map(|stop| stop.reaction.clone()),
            bisection: match &order.sizes {
                Sizes::Bisected(interval) => Some(Rc::new(Bisection::of(interval, items.start, order.count.is_none()))),
                Sizes::Equal(_) => None,
            },
        }
    }
}

impl Opponent for Duel {
    fn next(&mut self, run: &Run) -> Option<Item> {
        if run.len() > 0 {
            self.watch(run);
        }
        while self.sent.get(self.stops.len()).is_some_and(|current| self.has_ended(current)) {
            self.end_batch(run);
        }
        let side = match &self.sent.get(self.stops.len())?.order.sizes {
            Sizes::Equal(side) => side.clone(),
            Sizes::Bisected(interval) => interval.next_size(),
        };
        Some(item_of_side(&run.space, side))
    }

    fn record(&self, run: &Run) -> Feed {
        let (mut batches, mut plans) = (Vec::<Batch>::new(), Vec::new());
        for index in 0..self.sent.len() {
            let batch = self.batch(index);
            match batches.last_mut().filter(|before| before.end == batch.end) {
                // A batch with no items is no stop of its own, but what followed from it is still told.
                Some(before) => before.reaction.iter_mut().zip(batch.reaction).for_each(|(told, more)| {
                    *told = format!("{told} {more}");
                }),
                None => {
                    batches.push(batch);
                    plans.extend(self.stops.get(index).map(|stop| Rc::clone(&stop.plan.places)));
                }
            }
        }
        let best_packer = move |stop: usize| {
            let places = Rc::clone(&plans[stop]);
            optimum_packer(move |item| places[item].clone())
        };
        let tree = Some(Rc::new(self.strategy.tree()));
        Feed { batches, optimum: Some(Rc::new(best_packer)), tree, ..Feed::plain(Rc::clone(&run.items)) }
    }
}
