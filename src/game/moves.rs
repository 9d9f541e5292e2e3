//! A person's moves, and their text in a link.

use std::fmt;

use crate::model::{Error, Problem, Result, Size, Space, Triangle};
use crate::number::Num;
use crate::packers::{Placement, Position};

/// As text, `3`, `3@0.5,0`, `3@0.31,0.2,75`, `copy` or `rest`, with semicolons between. Bins count from 1 there.
#[derive(Clone, Debug, PartialEq)]
pub enum Move {
    /// `at` is empty on the line; a box's low corner; or a triangle's centre and its angle in degrees.
    Place { bin: usize, at: Vec<Num> },
    /// Fills one more bin as the last one was filled from this batch.
    Copy,
    /// Does so for as long as it can.
    Rest,
}

/// What the coordinates of a [`Move::Place`] mean for an item of this size.
pub(super) fn placement(space: &Space, size: &Size, bin: usize, at: &[Num]) -> Placement {
    let position = match (space.problem, at) {
        (Problem::Triangles, [x, y, degrees]) => {
            Position::Triangle(Triangle::around([x.to_f64(), y.to_f64()], size.width.to_f64(), degrees.to_f64()))
        }
        (_, []) => Position::Stacked,
        (_, corner) => Position::At(corner.to_vec()),
    };
    Placement::new(bin, position)
}

impl Move {
    /// Names a move by its index, for an error.
    pub fn place_of(index: usize) -> String {
        format!("move {}", index + 1)
    }

    pub fn print_list(moves: &[Self]) -> String {
        moves.iter().map(Self::to_string).collect::<Vec<_>>().join(";")
    }

    pub fn parse_list(text: &str) -> Result<Vec<Self>> {
        let parse = |text: &str| match text {
            "copy" => Some(Self::Copy),
            "rest" => Some(Self::Rest),
            _ => {
                let (bin, at) = text.split_once('@').unwrap_or((text, ""));
                let at = at.split_terminator(',').map(|part| part.parse().ok()).collect::<Option<_>>()?;
                Some(Self::Place { bin: bin.parse::<usize>().ok()?.checked_sub(1)?, at })
            }
        };
        let fault =
            |index: usize, text| Error::new(format!("{} is not a move", Error::quote(text))).at(Self::place_of(index));
        text.split_terminator(';')
            .enumerate()
            .map(|(index, text)| parse(text).ok_or_else(|| fault(index, text)))
            .collect()
    }
}

impl fmt::Display for Move {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Copy => f.write_str("copy"),
            Self::Rest => f.write_str("rest"),
            Self::Place { bin, at } => {
                let at: Vec<String> = at.iter().map(|number| number.to_string().replace('ε', "e")).collect();
                write!(f, "{}{}{}", bin + 1, if at.is_empty() { "" } else { "@" }, at.join(","))
            }
        }
    }
}
