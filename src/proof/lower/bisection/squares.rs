//! The record for squares: each bin adds a known amount to the cost and to the optimum of each ending.

use std::rc::Rc;

use super::{how_it_bisects, piece, row_claim, terms};
use crate::bounds::PatternBin;
use crate::bounds::lower::bisection::squares::{Bin, multipliers};
use crate::figure::Anchor;
use crate::figure::diagram::{Canvas, Row};
use crate::model::{Error, Result};
use crate::number::Num;
use crate::proof::lower::points::draw_grid;
use crate::proof::lower::ratio_bars::{Bar, TRY_TITLE, draw_bars};
use crate::proof::lower::sliders::{share, share_slider};
use crate::proof::lower::subject::{Subject, draw_bin};
use crate::proof::lower::table::table;
use crate::proof::lower::words::short;
use crate::proof::words::rounded_down;
use crate::proof::{Claim, Fact, Picture, Relation, Term};
use crate::sequences::bisection::SquareBisection;

/// The bins that a packer chooses among in the trial: nine quarters, five, four thirds, and three.
const CHOICES: [Bin; 4] = [Bin([9, 0]), Bin([5, 0]), Bin([0, 4]), Bin([0, 3])];

/// Whole multipliers for the three endings, and one for the surplus of thirds.
#[derive(Clone, Copy)]
struct Multipliers([i64; 4]);

impl Multipliers {
    /// What a bin adds to the sum of all the lines, if the ratio is `bound`.
    fn balance(self, bin: Bin, bound: &Num) -> Num {
        let endings =
            bin.shares().into_iter().zip(self.0).map(|([cost, optimum], times)| (cost - optimum * bound) * times);
        (endings.sum::<Num>() + self.0[3] * bin.surplus()).reduced()
    }

    /// The dual's prices, in the least whole numbers that still prove `bound`, which is a little under `value`.
    fn find(value: f64, bound: &Num) -> Result<Self> {
        let [first, second, third] = multipliers(value);
        let scaled = |scale: i64| Self([first, second, third, 1.0].map(|price| (price * scale as f64).round() as i64));
        let serves = |tried: &Self| Bin::all().into_iter().all(|bin| tried.balance(bin, bound) >= Num::ZERO);
        (1..=200).map(scaled).find(serves).ok_or_else(|| Error::new("no whole multipliers were found for this bound"))
    }
}

fn opening(subject: &Rc<Subject>) -> Claim {
    let kept = Rc::clone(subject);
    let picture = Picture::new("The batches and the three endings.", move |canvas| {
        let rows = [
            ([1, 4], ["first", "n quarters", "bisected"]),
            ([3, 4], ["ending 1", "side ≈3/4", "one for 5 small quarters"]),
            ([1, 3], ["or else", "thirds", "bisected"]),
            ([3, 5], ["ending 2", "side 3/5", "one for 3 thirds"]),
            ([2, 3], ["ending 3", "side ≈2/3", "one for 3 small thirds"]),
        ];
        let row = |([top, bottom], cells): ([i64; 2], [&str; 3])| Row {
            term: kept.term_of_side(&(Num::ratio(top, bottom) + Num::EPSILON)),
            cells: cells.map(String::from).into(),
            bar: 0.0,
        };
        table(&["when", "squares", "how many"], rows.map(row).into()).draw(canvas, canvas.area());
    });
    let text = format!(
        "Quarters come first: squares with a side just over 1/4. Then the adversary plays ending 1; or it sends thirds, and \
         plays ending 2 or 3. With hindsight each big square has 5 quarters round it, or 3 thirds and 2 quarters. We show that \
         any packer has a ratio R ≥ {} in some ending.",
        subject.bound_in_words()
    );
    Claim::new("What we will show", text, picture.readable())
}

fn rows(subject: &Subject) -> [Claim; 2] {
    let ([small, large], size) =
        (terms(subject, &Num::ratio(1, 4)), |top, epsilons: i64| Num::ratio(top, 4) + Num::EPSILON * epsilons);
    let big = piece(&size(3, -1), subject.term_of_side(&size(3, -1)), "big", "3/4 − lo");
    let fits = "Count lo and hi from 1/4. The big square of ending 1 is cut to measure, so that any small quarter fits beside it. The \
                optimum wraps five small quarters round each, and keeps the large ones together, nine to a bin.";
    let fails = "A large quarter fits neither beside it nor above it, and each of the packer's bins holds one. Thirds are bisected in \
                 the same way, for ending 3. A third is large if it is the first in a bin with at most four quarters.";
    [
        row_claim("Beside a small one", fits, vec![big.clone(), piece(&size(1, 1), small, "small", "≤ 1/4+lo")], true),
        row_claim("Not beside a large one", fails, vec![big, piece(&size(1, 2), large, "large", "≥ 1/4+hi")], false),
    ]
}

fn points(subject: &Rc<Subject>) -> Claim {
    let kept = Rc::clone(subject);
    let picture = Picture::new("The inner points of two grids, and the squares that cover them.", move |canvas| {
        let item = |top, bottom| {
            (Num::ratio(top, bottom).to_f64() + 0.005, kept.term_of_side(&(Num::ratio(top, bottom) + Num::EPSILON)))
        };
        for (cell, (steps, title)) in
            canvas.area().columns(2).zip([(4, "Step 1/4: 9 points"), (3, "Step 1/3: 4 points")])
        {
            let place = canvas.heading(cell, title, None).inset([0.5 * canvas.em; 4]).fitted(1.0);
            draw_grid(canvas, place, Some(steps), &[item(1, steps), item(3, 5)], false);
        }
    });
    let text = "Every square covers one of the nine points on the left, and a big one covers four. A third or a big square covers one \
                of the four on the right. So a bin holds at most 9 items, of which 4 are thirds. It can take a big square only \
                with at most 5 items and 3 thirds; in ending 3, with no third.";
    Claim::new("What a bin can hold", text, picture).with_formula("\"quarters\" + \"thirds\" ≤ 9; \"thirds\" ≤ 4", &[])
}

fn hedge(subject: &Rc<Subject>) -> Claim {
    let kept = Rc::clone(subject);
    let draw = move |canvas: &mut Canvas| {
        let [five, three] = [0, 1].map(|input| share(canvas.inputs[input]).to_f64());
        // The bins of thirds are as many as make the surplus 0.
        let mut bins = [(1.0 - five) / 9.0, five / 5.0, 1.0 - three, three];
        let thirds = 12.0 / (2..4).map(|kind| bins[kind] * CHOICES[kind].surplus() as f64).sum::<f64>();
        bins[2..].iter_mut().for_each(|count| *count *= thirds);
        let total = |ending: usize, side: usize| {
            CHOICES.iter().zip(bins).map(|(bin, count)| count * bin.shares()[ending][side].to_f64()).sum::<f64>()
        };
        let bar =
            |ending: usize| Bar { name: format!("ending {}", ending + 1), ratio: total(ending, 0) / total(ending, 1) };
        draw_bars(canvas, canvas.area(), &[0, 1, 2].map(bar), &kept);
    };
    let sliders = |inputs: &[f64]| {
        vec![
            share_slider("Quarters five to a bin".into(), 0, inputs),
            share_slider("Bins with three thirds".into(), 1, inputs),
        ]
    };
    let text = "You are the packer. Quarters go nine to a bin, or five, which leaves room for a big square. Thirds go four to a bin, or \
                three. The adversary sees your bins before it chooses the ending, so the highest bar counts.";
    Claim::new(
        TRY_TITLE,
        text,
        Picture::new("The packer's ratio in each ending.", draw).interactive(vec![0.0, 0.0], sliders),
    )
}

/// The four bins of the trial, each over some lines of figures. `names` says what the lines are.
fn draw_ledger(subject: &Subject, names: &[String], figures: &dyn Fn(Bin) -> Vec<String>, canvas: &mut Canvas) {
    let (em, area) = (canvas.em, canvas.area());
    let [labels, rest] = area.split_left(names.iter().map(|name| canvas.width_of(name)).fold(0.0, f64::max) + 0.3 * em);
    let side = (rest.width() / 4.0 - em).min(area.height() - 1.6 * em * (names.len() as f64 + 0.5));
    let y = |row: usize| area.top + side + (1.3 + 1.6 * row as f64) * em;
    for (row, name) in names.iter().enumerate() {
        canvas.add(canvas.note(name, [labels.left, y(row)]).anchored(Anchor::Start));
    }
    for (cell, bin) in rest.columns(4).zip(CHOICES) {
        let art =
            subject.art(&SquareBisection::lay_out(bin.0).map(|cubes| PatternBin::of_cubes(subject.space(), cubes)));
        draw_bin(canvas, &art, cell.split_top(side)[0].fitted(1.0), Term::ALG);
        for (row, words) in figures(bin).into_iter().enumerate() {
            canvas.add(canvas.text(words, [cell.centre()[0], y(row)]));
        }
    }
}

fn shares(subject: &Rc<Subject>) -> Claim {
    let kept = Rc::clone(subject);
    let picture =
        Picture::new("What four kinds of bin add to the cost and the optimum of each ending.", move |canvas| {
            let names: Vec<String> = (1..=3)
                .flat_map(|ending| [format!("{ending}: ALG"), format!("{ending}: OPT")])
                .chain(["surplus".into()])
                .collect();
            let figures = |bin: Bin| {
                bin.shares()
                    .as_flattened()
                    .iter()
                    .map(|share| short(&share.reduced()))
                    .chain([short(&Num::int(bin.surplus()))])
                    .collect()
            };
            draw_ledger(&kept, &names, &figures, canvas);
        });
    let text = "Share out each ending's bins. A bin costs 1, or nothing if a big square can join it, and also the part of a big square \
                that its items bring on. It adds to OPT what its items take with hindsight. Thirds come until the surplus, over \
                all bins, is 0.";
    Claim::new("What each bin adds", text, picture.readable())
        .with_formula("\"surplus\" = 8 · \"small thirds\" + 15 · \"large thirds\" − 12 · \"quarters\"", &[])
}

fn adding(subject: &Rc<Subject>, times: Multipliers, bound: &Num) -> Claim {
    let (kept, shown, [first, second, third, surplus]) = (Rc::clone(subject), bound.clone(), times.0);
    let picture = Picture::new("For four kinds of bin, the multiplied lines add up to 0 or more.", move |canvas| {
        let names = [
            format!("1: × {first}"),
            format!("2: × {second}"),
            format!("3: × {third}"),
            format!("surplus × {surplus}"),
            "sum".into(),
        ];
        let figures = |bin: Bin| {
            let only =
                |line: usize| Multipliers(std::array::from_fn(|other| if other == line { times.0[line] } else { 0 }));
            let parts = (0..4).map(only).chain([times]).map(|times| times.balance(bin, &shown).to_f64());
            parts.map(|part| format!("{:.1}", part + 0.0).replace('-', "−")).collect()
        };
        draw_ledger(&kept, &names, &figures, canvas);
    });
    let all = Bin::all();
    let text = format!(
        "Take R = {bound}, and for each ending a bin's ALG − R·OPT. Multiply these and its surplus by the numbers shown, and add. \
         The sum is 0 or more for each of the {} kinds of bin; these four come nearest. The surpluses cancel, so in some ending \
         ALG ≥ R·OPT. Finer multipliers give further places.",
        all.len()
    );
    let fact = |bin: Bin| {
        Fact::new(
            format!("the sum for {} quarters and {} thirds", bin.0[0], bin.0[1]),
            &times.balance(bin, bound),
            Relation::AtLeast,
            &Num::ZERO,
        )
    };
    let is_positive = |times: i64| Fact::new("an ending's multiplier", &Num::int(times), Relation::Greater, &Num::ZERO);
    Claim::new(format!("Add them up: R ≥ {bound}"), text, picture.readable())
        .with_formula(&format!("[ALG] ≥ [{bound}] · [OPT] \"in some ending\""), &[Term::ALG, Term::BOUND, Term::OPT])
        .with_facts(all.into_iter().map(fact).chain([first, second, third].map(is_positive)))
}

pub fn claims(subject: &Rc<Subject>) -> Result<(Vec<Claim>, usize)> {
    let bound = rounded_down(&subject.bound);
    let times = Multipliers::find(subject.evidence.lower.value, &bound)?;
    let mut claims = vec![opening(subject), how_it_bisects(subject, &Num::ratio(1, 4), 2.0)];
    claims.extend(rows(subject));
    claims.extend([points(subject), hedge(subject), shares(subject), adding(subject, times, &bound)]);
    Ok((claims, 3))
}
