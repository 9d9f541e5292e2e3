//! A step in motion, as a pure function of time.
//!
//! A [`Moment`] names one instant of a step. Put it in the [`Look`](super::Look), and each bin is drawn as it is at
//! that instant; [`overlay`] then draws the item on its way, over all the bins.

mod counter;
mod flight;
mod overlay;
mod sprite;
mod trial;

pub use overlay::overlay;

use super::Moment;
use crate::model::{BinId, Colour, Event};
use crate::packers::{Beat, BeatKind, Outcome};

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

/// Whether a bin's tile can change in the course of this beat, before the beat's last instant.
pub fn stirs(moment: &Moment, bin: BinId) -> bool {
    match moment.kind() {
        BeatKind::Event(Event::Recolour(_)) => true,
        BeatKind::Event(_) => bin_in_focus(moment) == Some(bin),
        _ => false,
    }
}
