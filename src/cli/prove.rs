//! `packlab prove`: a bound's proof, claim by claim.

use clap::{Args, ValueEnum};

use super::Output;
use super::bar::with_bar;
use super::options::{SlideOptions, Subject};
use super::settings::{params_json, settings};
use super::table::paragraph;
use crate::bounds::Omit;
use crate::catalog::Resolved;
use crate::input::resolve_strictly;
use crate::model::Result;
use crate::proof::{Proof, lower, upper, write};

#[derive(Clone, Copy, PartialEq, Eq, ValueEnum)]
enum Format {
    Text,
    Json,
    Latex,
    Beamer,
}

#[derive(Args)]
#[command(mut_arg("algorithm", |arg| arg.help("The algorithm whose upper bound is proved")))]
#[command(mut_arg("sequence", |arg| arg.help("The adversary whose lower bound is proved")))]
pub struct Prove {
    #[command(flatten)]
    subject: Subject,
    /// The form of the proof; latex is a whole document with its figures, for pdflatex, and beamer is slides
    #[arg(short, long, value_enum, default_value = "text")]
    format: Format,
    #[command(flatten)]
    slides: SlideOptions,
}

fn text(proof: &Proof, heading: &str) -> String {
    let mut text = format!("{heading}\n{}{}", paragraph(&proof.theorem()), paragraph(&proof.provenance));
    for (index, claim) in proof.claims.iter().enumerate() {
        text += &format!("\n{}. {}\n{}", index + 1, claim.title, paragraph(&claim.text));
        text.extend(claim.basis.remark().map(paragraph));
        text.extend(claim.picture.lines().iter().map(|line| format!("    | {line}\n")));
        text.extend(claim.formula.as_ref().map(|formula| format!("    {}\n", formula.plain())));
        text.extend(claim.fact_lines().iter().map(|fact| format!("  ✓ {fact}\n")));
    }
    text
}

impl Prove {
    /// The proof, with a heading that names its subject.
    fn proof(&self) -> Result<(Proof, Resolved, String)> {
        let setup = self.subject.setup()?;
        let resolved = resolve_strictly(&setup)?;
        let (proof, heading) = match resolved.sequence {
            Some(sequence) => {
                let evidence =
                    with_bar("Solving", |progress| lower::Evidence::find(&setup, &Omit::default(), progress))?;
                (lower::prove(&setup, evidence)?, format!("{}: {}", sequence.name, settings(&resolved, &["n"])))
            }
            None => {
                let evidence = with_bar("Weighing", |progress| upper::Evidence::find(&setup, progress))?;
                (
                    upper::prove(&setup, evidence)?,
                    format!("{}: {}", resolved.algorithm_name(), settings(&resolved, &[])),
                )
            }
        };
        Ok((proof, resolved, heading))
    }

    pub fn run(&self) -> Result<Output> {
        let (proof, resolved, heading) = self.proof()?;
        proof.check()?;
        Ok(match self.format {
            Format::Text => Output::of(text(&proof, &heading)),
            Format::Latex => Output::of(write::latex(&proof, &heading)),
            Format::Beamer => Output::of(write::slides(&proof, &heading, self.slides.wrapping())),
            Format::Json => {
                let mut json = write::json(&proof);
                json["params"] = params_json(&resolved);
                Output::json(&json)
            }
        })
    }
}
