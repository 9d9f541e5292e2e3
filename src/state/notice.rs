//! A message for the person.

use crate::model::Error;

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Notice {
    pub is_error: bool,
    pub text: String,
}

impl Notice {
    pub fn error(error: &Error) -> Self {
        Self { is_error: true, text: error.to_string() }
    }

    pub fn note(text: impl Into<String>) -> Self {
        Self { is_error: false, text: text.into() }
    }

    pub(super) fn items_replaced() -> Self {
        Self::note("Your items were replaced. Undo brings them back.")
    }

    /// The first few faults of a link or a file that opened all the same.
    pub(super) fn complaints(source: &str, complaints: &[Error]) -> Option<Self> {
        let told: Vec<String> = complaints.iter().take(4).map(Error::to_string).collect();
        let text = format!("{source}, {}.", told.join(". Also "));
        (!told.is_empty()).then_some(Self { is_error: true, text })
    }
}
