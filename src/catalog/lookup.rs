//! Finds the entries for a problem, and an entry by its id.

use super::{Algorithm, PROGRAM, SCRIPT, SEQUENCES, Sequence, algorithms};
use crate::model::{Error, Problem, Result};
use crate::packers::own;

pub fn algorithms_for(problem: Problem) -> impl Iterator<Item = &'static Algorithm> {
    algorithms().filter(move |entry| entry.problems.contains(&problem))
}

pub fn sequences_for(problem: Problem) -> impl Iterator<Item = &'static Sequence> {
    SEQUENCES.iter().filter(move |entry| entry.problems.contains(&problem))
}

fn unknown(what: &str, id: &str, problem: Problem, known: impl Iterator<Item = &'static str>) -> Error {
    let known = known.collect::<Vec<_>>().join(", ");
    Error::new(format!("there is no {what} {} for {}; choose one of {known}", Error::quote(id), problem.id()))
}

impl Algorithm {
    pub fn find(problem: Problem, id: &str) -> Result<&'static Self> {
        let own = [Some(&SCRIPT), own::has_programs().then_some(&PROGRAM)].into_iter().flatten();
        if own.clone().any(|entry| entry.id == id && !entry.problems.contains(&problem)) {
            return Err(Error::new(format!(
                "your own packer can pack the line, squares and rectangles, but not {}",
                problem.id()
            )));
        }
        algorithms_for(problem)
            .chain(own)
            .find(|entry| entry.id == id)
            .ok_or_else(|| unknown("algorithm", id, problem, algorithms_for(problem).map(|entry| entry.id)))
    }

    /// The algorithm that a problem opens with.
    pub fn default_id(problem: Problem) -> &'static str {
        match problem {
            Problem::Line => "first-fit",
            Problem::Squares | Problem::Cubes => "modified-harmonic",
            Problem::Rectangles => "shelf-first-fit",
            Problem::Triangles => "harmonic",
        }
    }
}

impl Sequence {
    pub fn find(problem: Problem, id: &str) -> Result<&'static Self> {
        sequences_for(problem)
            .find(|entry| entry.id == id)
            .ok_or_else(|| unknown("sequence", id, problem, sequences_for(problem).map(|entry| entry.id)))
    }
}
