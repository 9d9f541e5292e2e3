//! Proofs as data: a list of claims, each with words, a formula, a picture, and facts that are checked exactly.
//!
//! A proof is made in two stages. The searches that it needs give plain data, which a worker can send. The claims are
//! then made from that data and the current parameters, quickly. The page and the command show the same claims.

mod fact;
mod formula;
pub mod lower;
mod picture;
pub mod upper;
pub mod words;
pub mod write;

pub use fact::{Fact, Relation};
pub use formula::Formula;
pub use picture::{Control, Picture};

pub use crate::figure::diagram::{Setting, Term};

use crate::bounds::overview::Side;
use crate::model::{Error, Result};
use crate::number::Num;

pub struct Proof {
    pub side: Side,
    /// What is proved, up to the number: "On long inputs, Harmonic has a ratio of at most".
    pub statement: String,
    pub value: f64,
    pub exact: Option<Num>,
    /// Where the number comes from, and the published figure if there is one.
    pub provenance: String,
    /// There is at least one.
    pub claims: Vec<Claim>,
    /// The index of the claim that best stands for the whole. A lesson's page shows it, unless it names another.
    pub gist: usize,
}

/// One step of a proof.
pub struct Claim {
    pub title: String,
    /// Two or three sentences. Up to about 330 letters fit beside the picture in present mode.
    pub text: String,
    pub formula: Option<Formula>,
    pub picture: Picture,
    pub facts: Vec<Fact>,
    pub basis: Basis,
}

/// What a claim rests on. The sentence is shown with the claim.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Basis {
    /// Its own words and facts.
    Argument,
    Search(String),
    Citation(String),
}

impl Basis {
    pub fn id(&self) -> &'static str {
        match self {
            Self::Argument => "argument",
            Self::Search(_) => "search",
            Self::Citation(_) => "citation",
        }
    }

    pub fn remark(&self) -> Option<&str> {
        match self {
            Self::Argument => None,
            Self::Search(remark) | Self::Citation(remark) => Some(remark),
        }
    }
}

impl Claim {
    pub fn new(title: impl Into<String>, text: impl Into<String>, picture: Picture) -> Self {
        Self { title: title.into(), text: text.into(), formula: None, picture, facts: vec![], basis: Basis::Argument }
    }

    /// See [`Formula::new`] for the notation.
    pub fn with_formula(self, notation: &str, terms: &[Term]) -> Self {
        Self { formula: Some(Formula::new(notation, terms)), ..self }
    }

    pub fn with_facts(mut self, facts: impl IntoIterator<Item = Fact>) -> Self {
        self.facts.extend(facts);
        self
    }

    pub fn resting_on(self, basis: Basis) -> Self {
        Self { basis, ..self }
    }

    /// The first of its facts that is false.
    pub fn false_fact(&self) -> Option<&Fact> {
        self.facts.iter().find(|fact| !fact.holds())
    }
}

impl Proof {
    /// Checks every fact, and names the first that is false.
    pub fn check(&self) -> Result<()> {
        for (index, claim) in self.claims.iter().enumerate() {
            if let Some(fact) = claim.false_fact() {
                let cause = format!("the proof fails, because this is false: {fact}");
                return Err(Error::new(cause).at(format!("claim {}", index + 1)));
            }
        }
        Ok(())
    }
}
