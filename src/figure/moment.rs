//! One instant of a step that is under way, and how far each of its movements has come.

use std::rc::Rc;

use crate::model::{CutId, Event};
use crate::packers::{Beat, BeatKind};

/// The step of one item, part of the way through.
#[derive(Clone, Debug, PartialEq)]
pub struct Moment {
    pub item: usize,
    /// All the beats of the step.
    pub beats: Rc<[Beat]>,
    /// The index of the beat that is under way.
    pub beat: usize,
    /// How far that beat has come, from 0 to 1. At 1 the picture is a still that tells the whole beat.
    pub time: f64,
}

impl Moment {
    pub fn kind(&self) -> BeatKind {
        self.beats[self.beat].kind
    }

    /// How far the first beat of some kind has come, from 0 to 1; or nothing, if the step has no such beat.
    pub(super) fn time_in(&self, is_wanted: impl Fn(BeatKind) -> bool) -> Option<f64> {
        let index = self.beats.iter().position(|beat| is_wanted(beat.kind))?;
        Some(if index == self.beat { self.time } else { f64::from(index < self.beat) })
    }

    /// How far an event has come, from 0 to 1. One that is not of this step is long past.
    pub(super) fn progress(&self, event: Event) -> f64 {
        self.time_in(|kind| kind == BeatKind::Event(event)).map_or(1.0, |time| phase(time, 0.0, 1.0))
    }

    /// The time within the beat, if it is the one that makes this split.
    pub(super) fn time_in_split(&self, cut: CutId) -> Option<f64> {
        (self.kind() == BeatKind::Event(Event::Split(cut))).then_some(self.time)
    }

    /// Whether the item lies in its bin.
    pub fn has_landed(&self) -> bool {
        self.time_in(|kind| matches!(kind, BeatKind::Event(Event::Place(_)))).is_none_or(|time| time >= 1.0)
    }
}

/// How far a movement has come that lasts from `start` to `end` of a beat. It sets off and arrives gently.
pub(super) fn phase(time: f64, start: f64, end: f64) -> f64 {
    let share = ((time - start) / (end - start)).clamp(0.0, 1.0);
    share * share * (3.0 - 2.0 * share)
}
