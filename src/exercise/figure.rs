//! A value that a person's text is checked against: the answer to an exercise, or a claim in a lesson.

use std::fmt;

use crate::figure::chart;
use crate::number::Num;

#[derive(Clone, Debug, PartialEq)]
pub enum Figure {
    Exact(Num),
    Float(f64),
    Name(String),
}

impl Figure {
    pub fn count(count: usize) -> Self {
        Self::Exact(Num::int(count as i64))
    }

    pub fn to_f64(&self) -> f64 {
        match self {
            Self::Exact(number) => number.to_f64(),
            Self::Float(value) => *value,
            Self::Name(_) => f64::NAN,
        }
    }

    /// Whether the text is this figure: exactly, or rounded to its two or more places.
    pub fn reads_as(&self, text: &str) -> bool {
        let places = text.split_once('.').map_or(0, |(_, places)| places.len());
        match (self, text.parse::<Num>()) {
            (Self::Name(name), _) => name == text,
            (Self::Exact(exact), Ok(number)) if *exact == number => true,
            (Self::Exact(exact), _) if places < 2 || exact.has_epsilon() => false,
            (_, Ok(number)) => {
                let slack = if places < 2 { 1e-9 } else { 0.5000001 * 0.1f64.powi(places as i32) };
                (self.to_f64() - number.to_f64()).abs() <= slack
            }
            _ => false,
        }
    }
}

impl fmt::Display for Figure {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Exact(number) => f.write_str(&number.brief()),
            Self::Float(value) => f.write_str(&chart::figure(*value)),
            Self::Name(name) => f.write_str(name),
        }
    }
}
