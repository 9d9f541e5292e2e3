//! The red shares: which items turn red, why averaging over them keeps the total, and why rounding them costs no bin.

use super::Subject;
use super::colours::Pair;
use crate::figure::diagram::{Area, Canvas, Length};
use crate::figure::{Anchor, Fill, Paint};
use crate::model::Result;
use crate::number::{Num, whole};
use crate::proof::words::figure;
use crate::proof::{Claim, Fact, Picture, Relation, Term};

/// So many of a type's first items are drawn.
const ITEMS_SHOWN: usize = 18;
/// The rounding is checked for every number of items up to this.
const ITEMS_CHECKED: i64 = 120;

/// A type's first items, in the order in which they come.
struct Strip {
    heading: String,
    /// The terms of its blue items and of its red ones.
    terms: [Term; 2],
    is_red: Vec<bool>,
}

impl Strip {
    fn draw(&self, canvas: &mut Canvas, area: Area) {
        let (em, row) = (canvas.em, canvas.heading(area, &self.heading, None));
        for (index, (cell, &is_red)) in row.columns(ITEMS_SHOWN).zip(&self.is_red).enumerate() {
            let term = self.terms[usize::from(is_red)];
            let item = Area::new([cell.left, cell.top + 0.4 * em], [0.9 * cell.width(); 2]);
            let fill = if is_red { Fill::Dotted(term.colour) } else { Fill::Solid(term.colour) };
            canvas.as_term(term, |canvas| canvas.add(item.path().painted(Paint::solid(term.colour).filled(fill))));
            let mut number = canvas.text((index + 1).to_string(), [item.centre()[0], item.bottom + 0.9 * em]);
            number.bold = is_red;
            canvas.add(number);
        }
    }
}

pub fn turning_red(subject: &Subject) -> Result<Claim> {
    let (pairs, mut strips, mut facts) = (Pair::all(subject), Vec::new(), Vec::new());
    for pair in pairs.iter().take(2) {
        let (title, is_red) = (subject.title(pair.class), pair.first_colours(ITEMS_SHOWN)?);
        facts.push(Fact::new(
            format!("the red items among the first {ITEMS_SHOWN} of {title}, against its share rounded down"),
            &whole(is_red.iter().filter(|is_red| **is_red).count()),
            Relation::Equal,
            &Num::int((&pair.red.share * whole(ITEMS_SHOWN)).floor()),
        ));
        let heading = format!("The first items of {title}, with share {}", pair.share_in_full());
        strips.push(Strip { heading, terms: [subject.term(pair.class), subject.red_term(pair.class)], is_red });
    }
    let text = "The packer counts the items of each type. An item turns red whenever the share times that count reaches a \
                new whole number. So of n items, the share times n, rounded down, are red: never too many, and less \
                than one too few.";
    let formula = format!("{0} · n − 1 < [\"red items\"] ≤ {0} · n", pairs[0].share());
    let picture = Picture::new("The first items of a type, numbered, with the red ones dotted.", move |canvas| {
        canvas.area().rows(2).zip(&strips).for_each(|(row, strip)| strip.draw(canvas, row));
    });
    Ok(Claim::new("Which items turn red", text, picture)
        .with_formula(&formula, &[subject.red_term(pairs[0].class)])
        .with_facts(facts))
}

pub fn averaging(subject: &Subject) -> Claim {
    let pair = &Pair::all(subject)[0];
    let (title, fit) = (subject.title(pair.class), whole(subject.types()[pair.class].per_bin.unwrap_or(1)));
    let (pay, weight) = (fit.recip(), subject.weight(0, pair.class));
    let text = format!(
        "Red or blue, an item weighs the average of what its type pays. Averaging keeps the type's total, so the total \
         weight is the total paid, but for rounding. One bin may still weigh less than 1: under W1 a full blue bin of \
         {title} pays 1 and weighs {}, and the red items carry the rest.",
        figure(&(weight * &fit))
    );
    let formula = format!("[(1 − {0}) · n · {1}] + [{0} · n · 0] = n · W1", pair.share(), figure(&pay));
    let blue_share = Num::ONE - &pair.red.share;
    let about = format!("what an item of {title} pays on average in ending 1, against W1");
    let fact = Fact::new(about, &(&blue_share * &pay), Relation::Equal, weight);

    let terms = [subject.term(pair.class), subject.red_term(pair.class)];
    let halves = [
        (format!("What {title} pays in ending 1"), [pay.clone(), Num::ZERO]),
        ("What it weighs under W1".into(), [weight.clone(), weight.clone()]),
    ];
    let picture = Picture::new("What a type pays, and what it weighs, as two shapes of equal area.", move |canvas| {
        let em = canvas.em;
        let key = "Width is the number of items, and height is the amount for each. The two areas are equal.";
        let area = canvas.footnote(canvas.area(), key);
        for (half, (heading, amounts)) in area.columns(2).zip(&halves) {
            let plot = canvas.heading(half, heading, None).inset([0.0, 1.8 * em, 2.0 * em, 1.8 * em]);
            let edges = [0.0, blue_share.to_f64(), 1.0];
            for (side, (name, anchor)) in [("blue", Anchor::Start), ("red", Anchor::End)].into_iter().enumerate() {
                let (term, x) = (terms[side], [plot.left, plot.right][side]);
                let block = plot.part([edges[side], 0.0], [edges[side + 1], (&amounts[side] / &pay).to_f64()]);
                let fill = [Fill::Solid(term.colour), Fill::Dotted(term.colour)][side];
                canvas.as_term(term, |canvas| canvas.add(block.path().painted(Paint::solid(term.colour).filled(fill))));
                canvas.add(canvas.text(figure(&amounts[side]), [x, block.top - 0.8 * em]).anchored(anchor));
                canvas.add_term(term, canvas.text(name, [x, plot.bottom + em]).anchored(anchor));
            }
            canvas.line(&[[plot.left, plot.bottom], [plot.right, plot.bottom]], Paint::line(canvas.theme.ink, 1.5));
        }
    });
    Claim::new("Averaging keeps the total", text, picture).with_formula(&formula, &terms).with_facts([fact])
}

pub fn rounding(subject: &Subject) -> Claim {
    let pairs = Pair::all(subject);
    let fit_of = |pair: &Pair| whole(subject.types()[pair.class].per_bin.unwrap_or(1));
    let fact = |pair: &Pair| {
        let excess = |count: i64| {
            let blue = whole(count - (&pair.red.share * count).floor());
            whole((blue / fit_of(pair)).ceil()) - subject.weight(0, pair.class) * count
        };
        let title = subject.title(pair.class);
        let about = format!("the most that the blue bins of {title} pass its W1 by, in up to {ITEMS_CHECKED} items");
        Fact::new(about, &(1..=ITEMS_CHECKED).map(excess).max().unwrap_or_default(), Relation::Less, &Num::ONE)
    };
    let text = "Say that k blue items of a type fill a bin. Its part-filled bin holds at least one, so at most (k − 1)/k of \
                it is not paid for. Rounding makes less than one item too many blue, which the weights miss: under 1/k. \
                Together that is under the 1 bin that c counts. Too few red items only save bins.";
    let bar = |pair: &Pair| {
        let (fit, one) = (fit_of(pair), fit_of(pair).recip());
        let part = |amount: &Num, term: Term| Length::new(amount.to_f64(), term, figure(amount));
        let parts = [part(&(Num::ONE - &one), Term::CONSTANT), part(&one, Term::BOUND)];
        (format!("The 1 bin that c counts for blue {}: k = {fit}", subject.title(pair.class)), parts)
    };
    let bars: Vec<_> = pairs.iter().take(2).map(bar).collect();
    let picture =
        Picture::new("One bin as a length, which covers a part-filled bin and the rounding.", move |canvas| {
            let em = canvas.em;
            for (row, (heading, parts)) in canvas.area().rows(2).zip(&bars) {
                let [bar, _] = canvas.heading(row, heading, None).split_top(3.0 * em);
                canvas.bar(bar, 1.0, parts);
                let y = bar.bottom + em;
                canvas.add_term(Term::CONSTANT, canvas.text("empty spots", [bar.left, y]).anchored(Anchor::Start));
                canvas.add_term(Term::BOUND, canvas.text("rounding", [bar.right, y]).anchored(Anchor::End));
            }
        });
    Claim::new("Rounding needs no further bin", text, picture)
        .with_formula("[{k − 1}/k] + [1/k] = 1", &[Term::CONSTANT, Term::BOUND])
        .with_facts(pairs.iter().take(2).map(fact))
}
