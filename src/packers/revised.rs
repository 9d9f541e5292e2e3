//! Yao's Revised First Fit: First Fit within four groups of bins.

use super::beats::{BeatKind, Lines, Script};
use super::tries::room_before;
use super::words::{lines, ordinal, size_and_bin};
use super::{Beat, Explanation, Fit, Greedy, Packer};
use crate::model::{Bins, Class, Reason, Result, Run, Size, Step};
use crate::number::Num;

const A: usize = 0;
const B2: usize = 2;

#[derive(Clone)]
pub struct RevisedFirstFit {
    m: u32,
    classes: Vec<Class>,
    /// The bins that each class opened for itself.
    groups: [Greedy; 4],
    /// The bins of the first group that a B2 opened. They are kept apart so that two B2s never share one.
    lent: Greedy,
    b2_count: u32,
}

impl RevisedFirstFit {
    /// Every `m`-th item of (1/3, 2/5] goes to the group of the items above 1/2.
    pub fn new(m: u32) -> Self {
        let classes = vec![
            Class::new("A", Num::ratio(1, 2), Num::ONE, Some(1)),
            Class::new("B1", Num::ratio(2, 5), Num::ratio(1, 2), Some(2)),
            Class::new("B2", Num::ratio(1, 3), Num::ratio(2, 5), Some(2)),
            Class::new("X", Num::ZERO, Num::ratio(1, 3), None),
        ];
        Self { m, classes, groups: [Fit::First; 4].map(Greedy::new), lent: Greedy::new(Fit::First), b2_count: 0 }
    }

    fn is_lent(&self, nth: u32) -> bool {
        nth > 0 && nth.is_multiple_of(self.m)
    }
}

impl Packer for RevisedFirstFit {
    fn place(&mut self, size: &Size, bins: &mut Bins) -> Result<Step> {
        let class = Class::find(&self.classes, &size.width);
        self.b2_count += u32::from(class == B2);
        let nth = if class == B2 { self.b2_count } else { 0 };
        let step = if class == A {
            self.lent.join(&size.width, bins).unwrap_or_else(|| self.groups[A].start(&size.width, bins))
        } else if self.is_lent(nth) {
            self.groups[A].join(&size.width, bins).unwrap_or_else(|| self.lent.start(&size.width, bins))
        } else {
            self.groups[class].put(&size.width, bins)
        };
        Ok(Step { class: class as u16, nth, ..step })
    }

    fn explain(&self, run: &Run, item: usize) -> Explanation {
        let (step, (size, bin)) = (run.step(item), size_and_bin(run, item));
        let (name, lent) = (&self.classes[usize::from(step.class)].name, self.is_lent(step.nth));
        let (group, bins) = if lent {
            (format!(", and the {}, so it moves to group A", ordinal(step.nth.into())), "bin with an item above 1/2")
        } else {
            (String::new(), "bin of its group")
        };
        let (choice, line) = if step.reason == Reason::Fits {
            let room = room_before(run, step.bin, item).brief();
            (format!("Bin {bin}, with {room} free, is the oldest {bins} that has room, so it goes there"), 3)
        } else {
            (format!("No {bins} has room, so it opens bin {bin}"), 4)
        };
        Explanation { text: format!("{size} is type {name}{group}. {choice}."), line: if lent { 1 } else { line } }
    }

    fn beats(&self, run: &Run, item: usize) -> Vec<Beat> {
        let (mut script, step) = (Script::new(run, item), run.step(item));
        let class = usize::from(step.class);
        script.measure(&format!("is type {}", self.classes[class].name));
        if class == B2 {
            let fate = if self.is_lent(step.nth) { "moves to group A" } else { "stays in its group" };
            let text = format!("It is the {} of its type, so it {fate}.", ordinal(step.nth.into()));
            script.add(BeatKind::Count { nth: step.nth, colour: None }, 1, text);
        }
        let group = match class {
            A => &self.lent,
            _ if self.is_lent(step.nth) => &self.groups[A],
            _ => &self.groups[class],
        };
        group.tell_tries(&mut script, 3);
        script.finish(Lines::all(if step.reason == Reason::Fits { 3 } else { 4 }))
    }

    fn pseudocode(&self) -> Vec<String> {
        lines(&[&[
            "find the item's group: A, B1, B2 or X",
            &format!("every {} B2 moves to group A,", ordinal(self.m.into())),
            "  to share only with an A",
            "use the group's oldest bin with room,",
            "or else open a bin in the group",
        ]])
    }

    fn classes(&self) -> &[Class] {
        &self.classes
    }
}
