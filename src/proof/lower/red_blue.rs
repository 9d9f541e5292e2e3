//! The limit of the packers that go by a table of red and blue types.

use std::rc::Rc;

use super::inequalities::{Line, Phase, System, Variable};
use super::ratio_bars::{Bar, TRY_TITLE, draw_bars};
use super::score::Score;
use super::sliders::{share, share_slider};
use super::subject::Subject;
use super::words::times_n;
use crate::figure::diagram::Canvas;
use crate::model::Result;
use crate::number::Num;
use crate::proof::{Claim, Fact, Picture, Relation, Term};
use crate::sequences::RedBlueLimit;

fn try_thirds_alone(subject: &Rc<Subject>) -> Claim {
    let kept = Rc::clone(subject);
    let draw = move |canvas: &mut Canvas| {
        let costs = RedBlueLimit::costs(&share(canvas.inputs[0]));
        let bars: Vec<Bar> = (1..)
            .zip(costs)
            .map(|(ending, cost)| Bar { name: format!("ending {ending}"), ratio: cost.to_f64() })
            .collect();
        draw_bars(canvas, canvas.area(), &bars, &kept);
    };
    let text = format!(
        "You design the packer. Your one choice is the share of the items of 1/3+ε that stay alone, as red items, to wait for a \
         larger one. The others pair up. Try to push both bars under {}.",
        subject.bound_in_words()
    );
    let picture = Picture::new("The packer's ratio in each ending.", draw)
        .interactive(vec![0.0], |inputs| vec![share_slider("Share alone".into(), 0, inputs)]);
    Claim::new(TRY_TITLE, text, picture)
}

/// x₁ counts the bins with two thirds, and x₂ those with one.
fn red_blue_system(subject: &Subject) -> System {
    let (third, one) = (subject.term_of_side(&RedBlueLimit::sizes(2)[0]), Num::ONE);
    let variable = |(index, name): (usize, &str)| Variable {
        name: name.into(),
        term: Term::nth(100 + index, third.colour),
        art: subject.art(&subject.evidence.witnesses[index]),
    };
    let line = |name: &str, term, coefficients: [i64; 2], rate: i64, constant: Num| Line {
        name: name.into(),
        term,
        coefficients: coefficients.map(Num::int).into(),
        is_at_most: rate > 0,
        rate: Num::int(rate),
        constant,
        multiplier: Num::ONE,
    };
    // With no third alone there are n/2 pairs, so the rest of each cost is what the ending's own items need.
    let [first, second] = RedBlueLimit::costs(&Num::ZERO).map(|cost| Num::ratio(1, 2) - cost);
    let lines = vec![
        line("ending 1", Term::OPT, [1, 1], 1, first),
        line("ending 2", Term::OPT, [1, 0], 1, second),
        line("thirds", third, [2, 1], 0, one),
    ];
    System {
        variables: ["x₁", "x₂"].into_iter().enumerate().map(variable).collect(),
        lines,
        has_more: false,
        aspect: subject.aspect(),
    }
}

pub fn claims(subject: &Rc<Subject>) -> Result<(Vec<Claim>, usize)> {
    let ending = |number: &str| -> Result<Score> {
        let stops = Score::of(subject, "refined-harmonic", &[("n", "7"), ("ending", number)])?;
        Ok(stops[stops.len() - 1].clone())
    };
    let (system, bound) = (red_blue_system(subject), subject.bound_in_words());
    let sum = system.sum();
    let first = "n items of 1/3+ε come first. In ending 1, n of 2/3−ε follow, and with hindsight each joins one. A red and blue \
                 packer pairs items by their types, and must allow for the largest of a type, so it never does that. It pays \
                 for all its bins of thirds, and n more.";
    let second = "In ending 2, n of 1/2+ε follow, and then sand that fills the last sixth of each of the optimum's n bins. A half can \
                  join a third that is alone, but not a pair. And such a packer keeps sand in bins of its own. So it pays for \
                  its pairs, for n halves, and for n/6 of sand.";
    let lines = "Let x₁ bins hold a pair of thirds, and x₂ a single one. If the packer's ratio is R, each ending costs R·n at most. \
                 Take the bins of the ending's own items to the right side. The last line says that all n thirds are packed.";
    let added = format!(
        "Turn the last line round, and add the three. Both columns cancel, so 2R·n is at least {}. That is R ≥ {bound}.",
        times_n(&-&sum.constant)
    );
    let proved =
        Fact::new("the ratio that the sum gives", &(-&sum.constant / &sum.rate), Relation::AtLeast, &subject.bound);
    let columns =
        sum.coefficients.iter().map(|total| Fact::new("the sum of a column", total, Relation::AtLeast, &Num::ZERO));
    let claims = vec![
        Claim::new("The first ending", first, ending("1")?.picture())
            .with_formula("[ALG] = \"pairs\" + \"singles\" + n; [OPT] = n", &[Term::ALG, Term::OPT]),
        Claim::new("The second ending", second, ending("2")?.picture())
            .with_formula("[ALG] ≥ \"pairs\" + n + n/6; [OPT] = n", &[Term::ALG, Term::OPT]),
        try_thirds_alone(subject),
        Claim::new("Three lines", lines, system.picture(Phase::Writing { new: 0, lines: 3 })),
        Claim::new(format!("Add them up: R ≥ {bound}"), added, system.picture(Phase::Added))
            .with_formula(&format!("[R] ≥ {bound}"), &[Term::BOUND])
            .with_facts(columns.chain([proved])),
    ];
    Ok((claims, 4))
}
