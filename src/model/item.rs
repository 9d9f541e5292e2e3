//! One item as a person gave it, in the capacity's units.

use std::fmt;

use serde::{Deserialize, Serialize};

use crate::number::Num;

/// A length or a side; or, with a height, a rectangle's width.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Item {
    pub size: Num,
    pub height: Option<Num>,
}

impl Item {
    pub fn new(size: Num) -> Self {
        Self { size, height: None }
    }

    pub fn rectangle(width: Num, height: Num) -> Self {
        Self { size: width, height: Some(height) }
    }

    /// For tight places: the spaces go where they are not needed to part two sums.
    pub fn label(&self) -> String {
        let brief = self.brief();
        if brief.contains('ε') { brief } else { brief.replace(" × ", "×") }
    }

    /// For sentences.
    pub fn brief(&self) -> String {
        match &self.height {
            Some(height) => format!("{} × {}", self.size.brief(), height.brief()),
            None => self.size.brief(),
        }
    }
}

/// The exact text, which parses back.
impl fmt::Display for Item {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match &self.height {
            Some(height) => write!(f, "{}x{height}", self.size),
            None => write!(f, "{}", self.size),
        }
    }
}
