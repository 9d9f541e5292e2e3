//! A step in motion, as a pure function of time.
//!
//! A [`Moment`] names one instant of a step. Put it in the [`Look`](super::Look), and each bin is drawn as it is at
//! that instant; [`overlay`] then draws the item on its way, over all the bins.

mod counter;
mod flight;
mod overlay;
mod sprite;
mod trial;

use std::rc::Rc;

pub use overlay::overlay;

use crate::model::{BinId, Colour, CutId, Event};
use crate::packers::{Beat, BeatKind, Outcome};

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

/// How long a beat lasts at ordinary speed, in milliseconds.
pub fn duration_ms(beat: &Beat) -> f64 {
    match beat.kind {
        BeatKind::Measure(_) => 450.0,
        BeatKind::Count { colour: Some(Colour::Red), .. } => 800.0,
        BeatKind::Count { .. } => 500.0,
        BeatKind::Try { outcome: Outcome::Chosen, .. } => 500.0,
        BeatKind::Try { .. } => 420.0,
        BeatKind::TryMore(_) | BeatKind::Look => 250.0,
        BeatKind::Event(Event::Split(_)) => 650.0,
        BeatKind::Event(Event::Place(_)) => 550.0,
        BeatKind::Event(Event::Open(_) | Event::Close(_)) => 350.0,
        BeatKind::Event(Event::Reserve(_) | Event::Recolour(_)) => 400.0,
    }
}

/// The bin in which something is happening, if any is.
pub fn bin_in_focus(moment: &Moment) -> Option<BinId> {
    let own_bin = || {
        moment.beats.iter().find_map(|beat| match beat.kind {
            BeatKind::Event(Event::Place(bin)) => Some(bin),
            _ => None,
        })
    };
    match moment.kind() {
        BeatKind::Try { bin, .. } | BeatKind::Event(Event::Open(bin) | Event::Place(bin) | Event::Close(bin)) => {
            Some(bin)
        }
        BeatKind::Event(Event::Reserve(_) | Event::Split(_)) => own_bin(),
        _ => None,
    }
}
