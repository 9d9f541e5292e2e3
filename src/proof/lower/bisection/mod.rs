//! The proofs for the adversaries that bisect.

pub mod line;
pub mod squares;

use super::row::{self, Piece};
use super::subject::Subject;
use crate::figure::diagram::{Area, Canvas, Length};
use crate::figure::{Anchor, Paint};
use crate::model::Item;
use crate::number::Num;
use crate::proof::{Claim, Picture, Term};

/// The terms of a bisected batch's small and large items.
fn terms(subject: &Subject, base: &Num) -> [Term; 2] {
    let small = subject.term_of_side(&(base + Num::EPSILON));
    let tone = subject.palette.size_tone(subject.space(), &Item::new(base + Num::EPSILON));
    [small, Term::nth(200, tone.of_large().colour)]
}

/// The idea of a bisection, on a few items of which the first and the fourth open a bin.
fn how_it_bisects(subject: &Subject, base: &Num, shrinks: f64) -> Claim {
    const OPENS_A_BIN: [bool; 5] = [true, false, false, true, false];
    let ([small, large], name) = (terms(subject, base), base.brief());
    let picture = Picture::new(
        "An interval of sizes that closes in, with each item at its middle.",
        move |canvas: &mut Canvas| {
            let (em, mut ends) = (canvas.em, [0.0, 1.0]);
            let area = canvas.heading(
                canvas.area(),
                &format!("The sizes from {name} to {name}+ε; the orange part is still open"),
                None,
            );
            for (index, (row, is_large)) in area.rows(OPENS_A_BIN.len()).zip(OPENS_A_BIN).enumerate() {
                let (bar, middle): (Area, f64) =
                    (row.inset([0.0, 0.62 * row.height(), 0.0, 0.12 * row.height()]), ends[0] / 2.0 + ends[1] / 2.0);
                let (term, words) = if is_large { (large, "opens a bin: large") } else { (small, "joins one: small") };
                canvas.faded(canvas.progress(0.2 * index as f64, 0.2 * index as f64 + 0.1), |canvas| {
                    let parts = [(ends[0], small), (ends[1] - ends[0], Term::BOUND), (1.0 - ends[1], large)];
                    canvas.bar(bar, 1.0, &parts.map(|(length, term)| Length::new(length, term, "")));
                    let x = bar.at([middle, 0.0])[0];
                    canvas.line(&[[x, bar.top - 0.4 * em], [x, bar.bottom]], Paint::line(canvas.theme.ink, 2.5));
                    let text = canvas.text(format!("item {} {words}", index + 1), [x - 0.3 * em, bar.top - em]);
                    canvas.add_term(term, text.anchored(Anchor::Start));
                });
                ends = if is_large { [ends[0], ends[0] + (ends[1] - ends[0]) / shrinks] } else { [middle, ends[1]] };
            }
        },
    );
    let text = "The adversary keeps an interval of sizes, and sends its middle. If the item opens a bin, all later ones are made \
                smaller; if not, larger. In the end the interval, from lo to hi, parts the batch: each item that opened a bin \
                is large, at least hi, and each other one is small, at most lo.";
    Claim::new("The bisection", text, picture.moving(5.0))
        .with_formula("[\"small\"] ≤ [lo < hi] ≤ [\"large\"]", &[small, Term::BOUND, large])
}

/// An item of a row whose size depends on the bisection, and so is shown in words.
fn piece(width: &Num, term: Term, name: &str, shown_width: &str) -> Piece {
    Piece { width: width.clone(), height: 1.0, term, name: name.into(), shown_width: shown_width.into() }
}

fn row_claim(title: &str, text: &str, pieces: Vec<Piece>, fits: bool) -> Claim {
    row::claim(title, text.into(), pieces, Vec::new(), fits, if fits { "fits" } else { "sticks out" }.into())
}
