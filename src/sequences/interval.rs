//! A batch whose sizes are chosen by bisection.
//!
//! The items of such a batch are all but equal: a base size, and a share of ε. The adversary keeps an interval of
//! shares, and always sends its middle. If the item turns out large, say because it opened a bin, the interval's top
//! comes down to it; otherwise its bottom goes up. So every large item ends up larger than every small one, and a later
//! item can be made to fit beside the small ones only.

use crate::number::Num;

/// What sets one bisected batch apart from another.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Rules {
    /// The size that the items are just over, as a share of the bin.
    pub base: Num,
    /// After a large item the interval keeps its lowest 1/`shrinks`. After a small one it keeps its upper half.
    pub shrinks: u8,
    /// Why an item is small, and why one is large. Each follows the words "The item".
    pub reasons: [&'static str; 2],
    /// The sizes, but for their ε, that together fit beside a small item and not beside a large one.
    pub partners: Vec<Num>,
}

/// A bisection under way.
#[derive(Clone)]
pub struct Interval {
    rules: Rules,
    /// Multiples of ε. No small item is over the base by more than `low`, and no large one by less than `high`.
    pub(super) low: Num,
    pub(super) high: Num,
    /// For each item so far, whether it is large.
    large: Vec<bool>,
}

impl Interval {
    pub(super) fn new(rules: Rules) -> Self {
        Self { rules, low: Num::ZERO, high: Num::EPSILON, large: Vec::new() }
    }

    fn point(&self, parts: u8) -> Num {
        // Both ends are kept over one denominator, which so grows by no more than `parts`.
        (&self.low * i64::from(parts - 1) + &self.high) / i64::from(parts)
    }

    pub(super) fn next_size(&self) -> Num {
        &self.rules.base + self.point(2)
    }

    pub(super) fn narrow(&mut self, is_large: bool) {
        if is_large {
            self.high = self.point(self.rules.shrinks);
        } else {
            self.low = self.point(2);
        }
        self.large.push(is_large);
    }

    /// How many items are small, and how many large.
    pub(super) fn counts(&self) -> [usize; 2] {
        let large = self.large.iter().filter(|&&is_large| is_large).count();
        [self.large.len() - large, large]
    }

    /// The indices of the small items, and those of the large ones, if the batch began with the item `first`.
    pub(super) fn sorted(&self, first: usize) -> [Vec<usize>; 2] {
        let indices = |wanted| (first..).zip(&self.large).filter(move |(_, is_large)| **is_large == wanted);
        [false, true].map(|wanted| indices(wanted).map(|(item, _)| item).collect())
    }
}

/// A bisected batch, as it is shown. The interval at any moment follows from the verdicts before it.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Bisection {
    pub rules: Rules,
    /// The index of its first item.
    pub first: usize,
    /// For each item that is placed, whether it is large.
    pub large: Vec<bool>,
    /// Whether the number of its items depends on the packer.
    pub is_open_ended: bool,
}

impl Bisection {
    pub(super) fn of(interval: &Interval, first: usize, is_open_ended: bool) -> Self {
        Self { rules: interval.rules.clone(), first, large: interval.large.clone(), is_open_ended }
    }

    /// Whether an item of the run is large; `None` unless it is of this batch, and placed.
    pub fn is_large(&self, item: usize) -> Option<bool> {
        self.large.get(item.checked_sub(self.first)?).copied()
    }

    /// What the adversary saw of an item, and what it does about that.
    pub fn verdict(&self, item: usize) -> Option<String> {
        let is_large = self.is_large(item)?;
        let (name, later) = if is_large { ("large", "smaller") } else { ("small", "larger") };
        let reason = self.rules.reasons[usize::from(is_large)];
        Some(format!("The item {reason}, so the adversary calls it {name}, and makes the rest of the batch {later}."))
    }
}
