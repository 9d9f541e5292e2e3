//! An exercise that a lesson's author sets: a figure to give, or a state to reach.

use serde_json::Value;

use super::Fact;
use super::file::{optional, required};
use crate::catalog::Snapshot;
use crate::input::parse_link;
use crate::model::{Error, Result};
use crate::number::Num;

pub struct Goal {
    pub ask: String,
    pub(super) fact: Fact,
    /// The range that the fact must be brought into. With neither end, the person types its value.
    range: [Option<Num>; 2],
    /// Where the answer is worked out, or a state that meets the goal.
    pub solution: Snapshot,
}

impl Goal {
    pub(super) fn parse(exercise: &Value, page: &Snapshot) -> Result<Self> {
        let end = |key: &str| {
            let read = |text: &str| text.parse().map_err(|fault| Error::unreadable(text, fault).at(key));
            optional(exercise, key)?.map(read).transpose()
        };
        let solution =
            optional(exercise, "solution")?.map(parse_link).transpose().map_err(|error| error.at("solution"))?;
        Ok(Self {
            ask: required(exercise, "ask")?.into(),
            fact: required(exercise, "fact")?.parse()?,
            range: [end("at_least")?, end("at_most")?],
            solution: solution.unwrap_or_else(|| page.clone()),
        })
    }

    pub fn wants_a_figure(&self) -> bool {
        self.range == [None, None]
    }

    /// Whether the typed answer, or else the current state, is right; and what to say.
    pub fn check(&self, typed: &str, now: &Snapshot) -> Result<(bool, String)> {
        if self.wants_a_figure() {
            let typed = typed.trim().replace(',', ".");
            typed.parse::<Num>().map_err(|_| Error::new("Type a number, then check it."))?;
            let right = self.fact.of(&self.solution)?.iter().any(|figure| figure.reads_as(&typed));
            return Ok((right, if right { format!("Right: {typed}.") } else { format!("Not {typed}. Try again.") }));
        }
        let (given, wanted) = (&now.setup, &self.solution.setup);
        if (given.problem, &given.algorithm) != (wanted.problem, &wanted.algorithm) {
            return Ok((false, format!("Keep to {} and {}.", wanted.problem.id(), wanted.algorithm)));
        }
        let figures = self.fact.of(now)?;
        let figure = figures.first().ok_or_else(|| Error::new(format!("{} has no value in this state", self.fact)))?;
        let [low, high] = &self.range;
        let right = low.as_ref().is_none_or(|low| figure.to_f64() >= low.to_f64() - 1e-9)
            && high.as_ref().is_none_or(|high| figure.to_f64() <= high.to_f64() + 1e-9);
        Ok((right, format!("{} You have {figure}.", if right { "Right." } else { "Not yet." })))
    }
}
