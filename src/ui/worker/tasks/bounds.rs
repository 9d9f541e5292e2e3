//! Tasks that compute bounds. Their setups need no items.

use serde::{Deserialize, Serialize};

use crate::bounds::overview::Side;
use crate::bounds::upper::{Specimen, Upper};
use crate::bounds::{Lower, Omit};
use crate::catalog::Setup;
use crate::model::{Progress, Result};
use crate::proof::{lower, upper};
use crate::ui::worker::wire::to_bytes;
use crate::ui::worker::{Context, Portable, Task};

/// An algorithm's bound.
#[derive(Serialize, Deserialize)]
pub struct UpperBound(pub Setup);

impl Portable for UpperBound {}
impl Portable for Upper {}

impl Task for UpperBound {
    const NAME: &'static str = "upper bound";
    type Output = Upper;
    type Update = ();

    fn run(self, context: &mut Context<()>) -> Result<Upper> {
        self.0.resolve()?.upper_bound(&context.progress)
    }
}

/// That bound, and what its proof is made from. Only the annex decodes the second.
#[derive(Serialize, Deserialize)]
pub struct UpperEvidence(pub Setup);

impl Portable for UpperEvidence {}
impl Portable for (Upper, Vec<u8>) {}

impl Task for UpperEvidence {
    const NAME: &'static str = "upper evidence";
    type Output = (Upper, Vec<u8>);
    type Update = ();

    fn run(self, context: &mut Context<()>) -> Result<Self::Output> {
        let evidence = upper::Evidence::find(&self.0, &context.progress)?;
        Ok((evidence.upper.clone(), to_bytes(&evidence)))
    }
}

/// An adversary's bound.
#[derive(Serialize, Deserialize)]
pub struct LowerBound(pub Setup);

impl Portable for LowerBound {}
impl Portable for Lower {}

impl Task for LowerBound {
    const NAME: &'static str = "lower bound";
    type Output = Lower;
    type Update = ();

    fn run(self, context: &mut Context<()>) -> Result<Lower> {
        self.0.resolve()?.lower_bound(&Omit::default(), &context.progress)
    }
}

/// What the proof of that bound is made from, with some batches or patterns left out.
#[derive(Serialize, Deserialize)]
pub struct LowerEvidence(pub Setup, pub Omit);

impl Portable for LowerEvidence {}
impl Portable for (Lower, Vec<u8>) {}

impl Task for LowerEvidence {
    const NAME: &'static str = "lower evidence";
    type Output = (Lower, Vec<u8>);
    type Update = ();

    fn run(self, context: &mut Context<()>) -> Result<Self::Output> {
        let evidence = lower::Evidence::find(&self.0, &self.1, &context.progress)?;
        Ok((evidence.lower.clone(), to_bytes(&evidence)))
    }
}

/// The bare values of several bounds, where there are any.
#[derive(Serialize, Deserialize)]
pub struct Ratios(pub Vec<Option<(Setup, Side)>>);

impl Portable for Ratios {}
impl Portable for Vec<Option<f64>> {}

impl Task for Ratios {
    const NAME: &'static str = "ratios";
    type Output = Vec<Option<f64>>;
    type Update = ();

    fn run(self, context: &mut Context<()>) -> Result<Self::Output> {
        let value = |(setup, side): &(Setup, Side)| {
            let (resolved, quiet) = (setup.resolve().ok()?, Progress::default());
            match side {
                Side::Lower => resolved.lower_bound(&Omit::default(), &quiet).ok().map(|lower| lower.value),
                Side::Upper => resolved.upper_bound(&quiet).ok().map(|upper| upper.value),
            }
        };
        let mut values = Vec::new();
        for wanted in &self.0 {
            values.push(wanted.as_ref().and_then(value));
            context.progress.set(values.len(), self.0.len());
        }
        Ok(values)
    }
}

/// The bin that the sequence `heaviest-bin` copies.
#[derive(Serialize, Deserialize)]
pub struct BinToCopy(pub Setup);

impl Portable for BinToCopy {}
impl Portable for Specimen {}

impl Task for BinToCopy {
    const NAME: &'static str = "bin to copy";
    type Output = Specimen;
    type Update = ();

    fn run(self, context: &mut Context<()>) -> Result<Specimen> {
        self.0.resolve()?.bin_to_copy(&context.progress)
    }
}
