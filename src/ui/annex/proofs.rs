//! A proof lives in the annex, with the closures that draw its pictures. The page holds its words, and asks for the rest.

use std::cell::{Cell, RefCell};
use std::collections::BTreeMap;

use serde::{Deserialize, Serialize};

use super::{Annex, Call};
use crate::bounds::overview::Side;
use crate::catalog::Setup;
use crate::figure::beamer::Wrapping;
use crate::figure::{Drawing, Theme};
use crate::model::{Error, Result};
use crate::number::Num;
use crate::proof::{self, Basis, Control, Fact, Setting, lower, upper, write};
use crate::ui::worker::wire::from_bytes;

thread_local! {
    static PROOFS: RefCell<BTreeMap<u32, proof::Proof>> = RefCell::default();
    static LAST_ID: Cell<u32> = const { Cell::new(0) };
}

/// A claim, but for its picture.
#[derive(Serialize, Deserialize)]
pub struct Claim {
    pub title: String,
    pub text: String,
    pub remark: Option<String>,
    /// As HTML, for the light theme and for the dark one.
    pub formula: Option<[String; 2]>,
    pub facts: Vec<String>,
    pub false_fact: Option<String>,
    pub seconds: f64,
    pub first_inputs: Vec<f64>,
}

/// The fields are those of [`proof::Proof`].
#[derive(Serialize, Deserialize)]
pub struct Outline {
    id: u32,
    pub side: Side,
    pub statement: String,
    pub value: f64,
    pub exact: Option<Num>,
    pub provenance: String,
    pub claims: Vec<Claim>,
    pub gist: usize,
    /// Whether it only says that the bound is cited.
    pub is_citation: bool,
}

impl Outline {
    /// Keeps the proof, under a new id.
    fn keep(proof: proof::Proof) -> Self {
        let claim = |claim: &proof::Claim| Claim {
            title: claim.title.clone(),
            text: claim.text.clone(),
            remark: claim.basis.remark().map(String::from),
            formula: claim
                .formula
                .as_ref()
                .map(|formula| [Theme::LIGHT, Theme::DARK].map(|theme| formula.mathml(&theme))),
            facts: claim.facts.iter().map(Fact::to_string).collect(),
            false_fact: claim.false_fact().map(Fact::to_string),
            seconds: claim.picture.seconds,
            first_inputs: claim.picture.first_inputs.clone(),
        };
        LAST_ID.set(LAST_ID.get() + 1);
        let outline = Self {
            id: LAST_ID.get(),
            side: proof.side,
            statement: proof.statement.clone(),
            value: proof.value,
            exact: proof.exact.clone(),
            provenance: proof.provenance.clone(),
            claims: proof.claims.iter().map(claim).collect(),
            gist: proof.gist,
            is_citation: matches!(proof.claims[0].basis, Basis::Citation(_)),
        };
        PROOFS.with_borrow_mut(|proofs| proofs.insert(outline.id, proof));
        outline
    }
}

/// The page's hold on a proof. The annex forgets the proof when this is dropped.
pub struct Proof {
    annex: Annex,
    outline: Outline,
}

impl std::ops::Deref for Proof {
    type Target = Outline;

    fn deref(&self) -> &Outline {
        &self.outline
    }
}

impl Proof {
    /// `evidence` is what a worker found for this setup and side, still encoded.
    pub async fn make(setup: Setup, side: Side, evidence: Vec<u8>) -> Result<Self> {
        let annex = Annex::load().await;
        let outline =
            annex.call(Prove { setup, side, evidence }).map_err(|(place, cause)| Error::new(cause).at(place))?;
        Ok(Self { annex, outline })
    }

    pub fn draw(&self, claim: usize, setting: Setting, inputs: &[f64]) -> Drawing {
        self.annex.call(Draw { id: self.id, claim, setting, inputs: inputs.to_vec() })
    }

    pub fn controls(&self, claim: usize, inputs: &[f64]) -> Vec<Control> {
        self.annex.call(Controls { id: self.id, claim, inputs: inputs.to_vec() })
    }

    /// As an article, or with a wrapping as slides.
    pub fn latex(&self, slides: Option<Wrapping>) -> String {
        self.annex.call(Latex(self.id, slides))
    }
}

impl Drop for Proof {
    fn drop(&mut self) {
        self.annex.call(Forget(self.id));
    }
}

#[derive(Serialize, Deserialize)]
pub struct Prove {
    setup: Setup,
    side: Side,
    evidence: Vec<u8>,
}

impl Call for Prove {
    const NAME: &'static str = "prove";
    /// An error is its place and its cause.
    type Output = std::result::Result<Outline, (String, String)>;

    fn answer(self) -> Self::Output {
        let proof = match self.side {
            Side::Upper => from_bytes(&self.evidence).and_then(|evidence| upper::prove(&self.setup, evidence)),
            Side::Lower => from_bytes(&self.evidence).and_then(|evidence| lower::prove(&self.setup, evidence)),
        };
        proof.map(Outline::keep).map_err(|error| (error.place().into(), error.cause().into()))
    }
}

#[derive(Serialize, Deserialize)]
pub struct Draw {
    id: u32,
    claim: usize,
    setting: Setting,
    inputs: Vec<f64>,
}

impl Call for Draw {
    const NAME: &'static str = "draw a claim";
    type Output = Drawing;

    fn answer(self) -> Drawing {
        PROOFS.with_borrow(|proofs| proofs[&self.id].claims[self.claim].picture.draw(self.setting, &self.inputs))
    }
}

#[derive(Serialize, Deserialize)]
pub struct Controls {
    id: u32,
    claim: usize,
    inputs: Vec<f64>,
}

impl Call for Controls {
    const NAME: &'static str = "controls of a claim";
    type Output = Vec<Control>;

    fn answer(self) -> Vec<Control> {
        PROOFS.with_borrow(|proofs| proofs[&self.id].claims[self.claim].picture.controls(&self.inputs))
    }
}

#[derive(Serialize, Deserialize)]
pub struct Latex(u32, Option<Wrapping>);

impl Call for Latex {
    const NAME: &'static str = "proof as LaTeX";
    type Output = String;

    fn answer(self) -> String {
        let heading = "A proof from Packlab";
        PROOFS.with_borrow(|proofs| match self.1 {
            Some(wrapping) => write::slides(&proofs[&self.0], heading, wrapping),
            None => write::latex(&proofs[&self.0], heading),
        })
    }
}

#[derive(Serialize, Deserialize)]
pub struct Forget(u32);

impl Call for Forget {
    const NAME: &'static str = "forget a proof";
    type Output = ();

    fn answer(self) {
        PROOFS.with_borrow_mut(|proofs| proofs.remove(&self.0));
    }
}
