//! Exercises that are made from a seed, so that there is always another.
//!
//! A kind and a seed give one [`Puzzle`]. Homework is marked by making the same puzzle again, perhaps with a later
//! release, so what a seed gives must never change. A test pins it.

mod dice;
mod figure;
mod kinds;
mod sketch;
#[cfg(test)]
mod tests;

use dice::Dice;
pub use figure::Figure;
pub use kinds::{KINDS, Kind};
use serde::{Deserialize, Serialize};
pub use sketch::Sketch;

use crate::model::{Error, Result};

/// No answer to any puzzle is longer than this.
const LONGEST_ENTRY: usize = 200;

/// One thing to fill in.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Blank {
    pub label: String,
    /// With none, the answer is typed.
    pub options: Vec<String>,
    /// Whether it takes several sizes, and so needs a wide box.
    pub is_list: bool,
}

impl Blank {
    fn typed(label: &str) -> Self {
        Self { label: label.into(), options: Vec::new(), is_list: false }
    }

    fn sizes() -> Self {
        Self { is_list: true, ..Self::typed("Sizes, with commas between") }
    }

    fn among(label: impl Into<String>, options: impl IntoIterator<Item = String>) -> Self {
        Self { label: label.into(), options: options.into_iter().collect(), is_list: false }
    }
}

pub struct Verdict {
    pub is_right: bool,
    /// Whole sentences, which follow a word that says whether the answer is right.
    pub reason: String,
    /// The picture that shows that reason.
    pub sketch: Sketch,
}

/// An answer is one text for each blank.
pub trait Puzzle {
    fn ask(&self) -> String;

    fn blanks(&self) -> Vec<Blank>;

    /// The picture of the question. It may show an answer in the making, but never whether that is right.
    fn sketch(&self, answer: &[String]) -> Sketch;

    /// One right answer.
    fn solution(&self) -> Vec<String>;

    /// Every blank is filled in, and with one of its options if it has any. An error means that it cannot be read.
    fn judge(&self, answer: &[String]) -> Result<Verdict>;
}

impl dyn Puzzle {
    /// Judges whatever a person has entered.
    pub fn mark(&self, answer: &[String]) -> Result<Verdict> {
        for (index, blank) in self.blanks().iter().enumerate() {
            let entry = answer.get(index).map_or("", |entry| entry.trim());
            let fault = match entry {
                "" => "it is not filled in",
                _ if entry.len() > LONGEST_ENTRY => "it is too long",
                _ if !blank.options.is_empty() && !blank.options.contains(&answer[index]) => {
                    "it is not one of the choices"
                }
                _ => continue,
            };
            return Err(Error::new(fault).at(&blank.label));
        }
        self.judge(answer)
    }
}
