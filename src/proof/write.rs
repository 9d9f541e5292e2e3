//! A proof as JSON, as a LaTeX document with its figures, or as slides.

use serde_json::{Value as Json, json};

use super::{Claim, Fact, Formula, Proof, Setting};
use crate::bounds::overview::Side;
use crate::figure::beamer::{self, Layout, Wrapping};
use crate::figure::{Theme, tikz};
use crate::number::Num;

/// A reader is shown this many of a claim's facts. The JSON has them all.
const MOST_FACTS: usize = 8;

impl Proof {
    /// The statement with its number, as a sentence.
    pub fn theorem(&self) -> String {
        let number = match self.exact.as_ref().map(Num::fraction).filter(|fraction| fraction.len() <= 20) {
            Some(fraction) if fraction.contains('/') => format!("{fraction}, which is {:.6} to six places", self.value),
            Some(whole) => whole,
            None => format!("{:.6}, to six places", self.value),
        };
        format!("{} {number}.", self.statement)
    }
}

impl Claim {
    /// Its facts as lines to read.
    pub fn fact_lines(&self) -> Vec<String> {
        let mut lines: Vec<String> = self.facts.iter().take(MOST_FACTS).map(Fact::to_string).collect();
        if self.facts.len() > MOST_FACTS {
            lines.push(format!("and {} more", self.facts.len() - MOST_FACTS));
        }
        lines
    }
}

pub fn json(proof: &Proof) -> Json {
    let fact = |fact: &Fact| {
        let (left, right) = (fact.left.fraction(), fact.right.fraction());
        json!({"left": left, "relation": fact.relation.id(), "right": right, "about": fact.about})
    };
    let claim = |claim: &Claim| {
        let facts: Json = claim.facts.iter().map(fact).collect();
        let mut object = json!({"title": claim.title, "text": claim.text, "basis": claim.basis.id(), "facts": facts});
        if let Some(formula) = &claim.formula {
            object["formula"] = formula.plain().into();
        }
        let lines = claim.picture.lines();
        if !lines.is_empty() {
            object["lines"] = lines.into();
        }
        if let Some(remark) = claim.basis.remark() {
            object["remark"] = remark.into();
        }
        object
    };
    let mut object = json!({
        "kind": if proof.side == Side::Upper { "upper" } else { "lower" },
        "value": proof.value,
        "statement": proof.theorem(),
        "claims": proof.claims.iter().map(claim).collect::<Json>(),
    });
    if let Some(exact) = &proof.exact {
        object["exact"] = exact.fraction().into();
    }
    object
}

/// A whole document for pdflatex. `heading` names the subject and its parameters.
pub fn latex(proof: &Proof, heading: &str) -> String {
    let [heading, theorem, provenance] = [heading, &proof.theorem(), &proof.provenance].map(tikz::escape);
    let claims: String = proof.claims.iter().enumerate().map(latex_claim).collect();
    format!(
        "\\documentclass{{article}}\n\\usepackage{{amsmath,tikz}}\n\\usepackage[margin=2cm]{{geometry}}\n\
         \\setlength{{\\parindent}}{{0pt}}\n\\raggedbottom\n\
         \\begin{{document}}\n\\section*{{{heading}}}\n\\textbf{{Theorem.}} {theorem} {provenance}\\par\\bigskip\n\n{claims}\
         \\end{{document}}\n"
    )
}

fn latex_claim((index, claim): (usize, &Claim)) -> String {
    let (title, text) = (tikz::escape(&claim.title), tikz::escape(&claim.text));
    let mut out = format!("\\begin{{minipage}}{{\\linewidth}}\n\\subsection*{{{}. {title}}}\n{text}\n", index + 1);
    out.extend(claim.basis.remark().map(|remark| format!("\\emph{{{}}}\n", tikz::escape(remark))));
    let drawing = claim.picture.draw(Setting::still(Theme::LIGHT), &claim.picture.first_inputs);
    out += &format!("\\begin{{center}}\n\\scalebox{{1.2}}{{%\n{}}}\n", tikz::picture(&drawing));
    out.extend(claim.formula.as_ref().map(|formula| format!("\\par\\medskip {}\n", formula.latex())));
    out += "\\end{center}\n";
    if !claim.facts.is_empty() {
        let facts = tikz::escape(&claim.fact_lines().join("; "));
        out += &format!("{{\\footnotesize\\raggedright Checked exactly: {facts}.\\par}}\n");
    }
    out + "\\end{minipage}\\par\\bigskip\n\n"
}

/// A picture beside its text has little more than half of a slide, so its own text is large.
pub fn slide_setting() -> Setting {
    Setting { size: [700.0, 480.0], em: 19.0, ..Setting::still(Theme::LIGHT) }
}

/// Beamer frames: the theorem, and then each claim beside its picture.
pub fn slides(proof: &Proof, heading: &str, wrapping: Wrapping) -> String {
    let [theorem, provenance] = [&proof.theorem(), &proof.provenance].map(|text| tikz::escape(text));
    let opening = format!("\\begin{{block}}{{Theorem}}{theorem}\\end{{block}}\n\\small {provenance}");
    let frame = |claim: &Claim| {
        let mut text = tikz::escape(&claim.text) + "\\par\\smallskip\n";
        text.extend(claim.basis.remark().map(|remark| format!("\\emph{{{}}}\\par\\smallskip\n", tikz::escape(remark))));
        let picture = claim.picture.draw(slide_setting(), &claim.picture.first_inputs);
        let formula = claim.formula.as_ref().map(Formula::latex).unwrap_or_default();
        beamer::frame(&claim.title, Some(&picture), &text, Layout::Beside(&formula))
    };
    let frames: String = [beamer::frame(heading, None, &opening, Layout::Under)]
        .into_iter()
        .chain(proof.claims.iter().map(frame))
        .collect();
    beamer::wrap(&frames, wrapping)
}
