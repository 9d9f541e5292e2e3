//! A message for the person, and where it is shown.

use crate::model::Error;

/// Beside what a message is shown.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Beside {
    Items,
    Capacity,
    Param(&'static str),
    Inspector,
    Page,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Notice {
    pub beside: Beside,
    pub is_error: bool,
    pub text: String,
}

impl Notice {
    pub fn error(beside: Beside, error: &Error) -> Self {
        Self { beside, is_error: true, text: error.to_string() }
    }

    pub fn note(beside: Beside, text: impl Into<String>) -> Self {
        Self { beside, is_error: false, text: text.into() }
    }

    pub(super) fn items_replaced() -> Self {
        Self::note(Beside::Items, "Your items were replaced. Undo brings them back.")
    }

    /// The first few faults of a link or a file that opened all the same.
    pub(super) fn complaints(source: &str, complaints: &[Error]) -> Option<Self> {
        let told: Vec<String> = complaints.iter().take(4).map(Error::to_string).collect();
        let text = format!("{source}, {}.", told.join(". Also "));
        (!told.is_empty()).then_some(Self { beside: Beside::Page, is_error: true, text })
    }
}
