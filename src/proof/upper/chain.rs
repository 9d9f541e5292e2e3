//! The chain ALG ≤ W + c ≤ R·OPT + c, a link at a time.

use std::rc::Rc;

use super::Example;
use crate::figure::diagram::{Area, Canvas, Length};
use crate::number::{Num, whole};
use crate::proof::words::{counted, equals, rounded_up};
use crate::proof::{Claim, Fact, Picture, Relation, Term};

/// The three sides of the chain for the example, as lengths.
#[derive(Clone)]
struct Chain {
    /// The weights of the packer's bins, and of the best.
    own: Vec<Num>,
    best: Vec<Num>,
    /// How a weight is written.
    write: Rc<dyn Fn(&Num) -> String>,
    weight: Num,
    bound: Num,
    constant: usize,
}

impl Chain {
    /// The first `rows` of the three. The last of them grows into place.
    fn draw(&self, canvas: &mut Canvas, rows: usize) {
        let (em, bound, weight) = (canvas.em, self.bound.to_f64(), self.weight.to_f64());
        // A large c would dwarf a small example, so it is drawn short.
        let spare = (self.constant as f64).min((0.2 * weight).max(self.own.len() as f64 - weight + 0.5));
        let note = if spare < self.constant as f64 {
            "The input of the first step. The c is drawn short."
        } else {
            "The input of the first step."
        };
        let area = canvas.footnote(canvas.area(), note);
        let full = bound * self.best.len() as f64 + spare;
        let constant = Length::new(spare, Term::CONSTANT, format!("c = {}", self.constant)).or("c");
        let blocks = |weights: &[Num]| {
            weights.iter().map(|each| Length::new(each.to_f64(), Term::WEIGHT, (self.write)(each))).collect::<Vec<_>>()
        };
        let headings = [
            (format!("ALG = {}", counted(self.own.len(), "bin")), Term::ALG),
            (format!("W + c: their weights, W {}", equals(&self.weight)), Term::WEIGHT),
            (format!("R · OPT + c: room for R in each of {}", counted(self.best.len(), "bin")), Term::OPT),
        ];
        for (row, (place, (words, term))) in area.rows(3).zip(headings).take(rows).enumerate() {
            canvas.faded(if row + 1 == rows { canvas.progress(0.0, 1.0) } else { 1.0 }, |canvas| {
                let rest = canvas.heading(place, &words, Some(term));
                let bar = Area { bottom: rest.top + (rest.height() - em).min(4.0 * em), ..rest };
                match row {
                    0 => _ = canvas.bar(bar, full, &vec![Length::new(1.0, Term::ALG, "1"); self.own.len()]),
                    1 => _ = canvas.bar(bar, full, &[blocks(&self.own), vec![constant.clone()]].concat()),
                    _ => {
                        let rooms = vec![Length::new(bound, Term::BOUND, "").pale(); self.best.len()];
                        let rooms = canvas.bar(bar, full, &[rooms, vec![constant.clone()]].concat());
                        for (room, held) in rooms.into_iter().zip(&self.best) {
                            let [label, inside] = room.split_top(0.45 * room.height());
                            canvas.add_term(Term::BOUND, canvas.text("R", label.centre()));
                            canvas.bar(inside, bound, &[Length::new(held.to_f64(), Term::WEIGHT, (self.write)(held))]);
                        }
                    }
                }
            });
        }
    }
}

pub fn links(example: &Example, bound: &Num, constant: usize) -> [Claim; 2] {
    let (weights, kept) = (|art| example.bin_weights(art), example.clone());
    let weight = example.total_weight();
    let chain = Chain {
        own: weights(&example.own),
        best: weights(&example.best),
        write: Rc::new(move |weight| kept.weight_in_words(weight)),
        weight: weight.clone(),
        bound: bound.clone(),
        constant,
    };
    let picture = |about: &str, rows: usize| {
        let chain = chain.clone();
        Picture::new(about, move |canvas| chain.draw(canvas, rows)).moving(0.8)
    };
    let ([own, best], name) = (example.counts().map(whole), example.name);

    let text = match example.has_reds {
        true => format!(
            "Take any input, and let W be its total weight, under the weighting of the ending that happens. The items pay \
             for the bins of {name}, and averaging keeps their total, though one bin may weigh less than 1. Part-filled \
             bins and rounding add at most c = {constant}. So the bins number at most W + c."
        ),
        false => format!(
            "Now put the pieces together. Take any input, and let W be the total weight of its items. That weight pays \
             1 for each bin of {name}, except for at most c = {constant} of them. So the bins number at most W + c."
        ),
    };
    let first = Claim::new("The first link", text, picture("The packer's bins, against their weight plus c.", 2))
        .with_formula("[ALG] ≤ [W] + [c]", &[Term::ALG, Term::WEIGHT, Term::CONSTANT])
        .with_facts([Fact::new(
            "ALG against W + c, in the picture",
            &own,
            Relation::AtMost,
            &(&weight + whole(constant)),
        )]);

    let text = format!(
        "The same weight W lies in the OPT bins of the best packing, and none of them weighs more than R. So W is at most R \
         times OPT. Divide the chain by OPT: the ratio is at most R + {constant}/OPT, which falls to R {} as the input grows.",
        equals(bound)
    );
    let terms = [Term::ALG, Term::WEIGHT, Term::CONSTANT, Term::BOUND, Term::OPT, Term::CONSTANT];
    let about = "The packer's bins, their weight plus c, and R times the best bins plus c, each longer than the last.";
    let second = Claim::new(format!("So the ratio is at most {}", rounded_up(bound)), text, picture(about, 3))
        .with_formula("[ALG] ≤ [W] + [c] ≤ [R] · [OPT] + [c]", &terms)
        .with_facts([Fact::new("W against R·OPT, in the picture", &weight, Relation::AtMost, &(bound * best))]);
    [first, second]
}
