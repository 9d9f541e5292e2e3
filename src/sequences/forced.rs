//! What an adversary can be told to do.

/// The choices that a person has taken out of the adversary's hands.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Forced {
    /// It plays this ending, from 1, to its last batch.
    pub ending: Option<usize>,
    /// It stops when it has sent so many batches, and not before.
    pub stop: Option<usize>,
}

impl Forced {
    /// Whether the adversary may stop early by its own choice.
    pub fn may_stop(self) -> bool {
        self == Self::default()
    }
}
