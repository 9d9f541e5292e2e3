//! The record on the line: one bin counts in all three endings at once.

use std::rc::Rc;

use super::{how_it_bisects, piece, row_claim, terms};
use crate::bounds::lower::bisection::line::{Row as Stop, Sizes, Weighing, rows};
use crate::figure::Paint;
use crate::figure::diagram::{Canvas, Plot, Row};
use crate::number::Num;
use crate::proof::lower::ratio_bars::{Bar, TRY_TITLE, draw_bars};
use crate::proof::lower::row::Piece;
use crate::proof::lower::sliders::{count_slider, share, share_slider};
use crate::proof::lower::subject::Subject;
use crate::proof::lower::table::table;
use crate::proof::lower::words::{short, times_n};
use crate::proof::{Basis, Claim, Fact, Picture, Relation, Term};
use crate::sequences::fit;

/// The names of the stops from the sevenths on, and of their items.
const NAMES: [[&str; 2]; 6] =
    [["A", "≈1/7"], ["1", "1/2+ε"], ["2a", "1/3+ε"], ["2b", "1/2+ε"], ["3a", "X ≈ 5/14"], ["3b", "Y ≈ 1/2"]];

struct Game {
    subject: Rc<Subject>,
    weighing: Weighing,
}

/// Such as "7n/6 − 5L/6", where L is λ·n.
fn amount([per_n, per_large]: &[Num; 2]) -> String {
    match *per_large == Num::ZERO {
        true => times_n(per_n),
        false => format!("{} − {}", times_n(per_n), times_n(&-per_large).replace('n', "L")),
    }
}

impl Game {
    fn names(&self, row: usize) -> [String; 2] {
        match row.checked_sub(self.weighing.fork()) {
            Some(index) => NAMES[index].map(String::from),
            None => [format!("C{}", row + 1), self.weighing.rows[row].size.brief()],
        }
    }

    /// A row for each stop, which starts with its name.
    fn table(
        self: &Rc<Self>,
        about: &str,
        header: &'static [&'static str],
        cells: fn(&Self, usize, &Stop) -> Vec<String>,
    ) -> Picture {
        let game = Rc::clone(self);
        Picture::new(about, move |canvas| {
            let row = |(index, stop): (usize, &Stop)| {
                let [name, _] = game.names(index);
                Row {
                    term: game.subject.term_of_side(&stop.size),
                    cells: [vec![name], cells(&game, index, stop)].concat(),
                    bar: stop.optimum[0].to_f64(),
                }
            };
            table(header, game.weighing.rows.iter().enumerate().map(row).collect()).draw(canvas, canvas.area());
        })
        .readable()
    }

    fn opening(self: &Rc<Self>) -> Claim {
        let cells = |game: &Self, index, stop: &Stop| {
            vec![game.names(index)[1].clone(), amount(&stop.items), amount(&stop.optimum)]
        };
        let text = format!(
            "Specks C come first, then n items A near 1/7, of which L will be called large. Then the adversary plays one of \
             three endings: 1; or 2a and 2b; or 3a and 3b. It may stop after any batch. If a packer's ratio is R, then its \
             bins are at most R·OPT at every stop. We show R ≥ {}.",
            self.subject.bound_in_words()
        );
        Claim::new(
            "What we will show",
            text,
            self.table("The batches, and the optimum at each stop.", &["stop", "size", "items", "OPT"], cells),
        )
    }

    fn rows(&self) -> [Claim; 3] {
        let (sizes, [small, large]) = (Sizes::new(), terms(&self.subject, &Num::ratio(1, 7)));
        let late = |size: &Num, name, shown| piece(size, self.subject.term_of_side(size), name, shown);
        let (x, y) = (late(&sizes.endings[2][0], "X", "5/14 − hi"), late(&sizes.endings[2][1], "Y", "1/2 + hi − lo"));
        let (small, large) =
            (piece(&sizes.small, small, "small", "≤1/7+lo"), piece(&sizes.large, large, "large", "≥1/7+hi"));
        let fits = "Count lo and hi from 1/7. Ending 3 cuts X and Y to measure, so that together they leave room for exactly 1/7 + lo. \
                    Any small item fits beside them. That is how the optimum packs ending 3; it keeps the large items together.";
        let fails = "A large item is at least 1/7 + hi, and does not fit beside X and Y. But every bin that the packer opened in batch \
                     A holds a large item. So none of those can do what the optimum's bins do.";
        let two = "When a large item of 1/7 + a comes, hi drops to halfway between lo and a. A later item in its bin, 1/7 + b, has b \
                   above that lo. So a + b is more than 2·hi, and two X do not fit beside the pair.";
        let sized = |item: &Piece, shown: &str| Piece { shown_width: shown.into(), ..item.clone() };
        [
            row_claim("Beside a small one", fits, vec![x.clone(), y.clone(), small.clone()], true),
            row_claim("Not beside a large one", fails, vec![x.clone(), y, large.clone()], false),
            row_claim(
                "Nor two X beside a pair",
                two,
                vec![x.clone(), x, sized(&large, "1/7+a"), sized(&small, "1/7+b")],
                false,
            ),
        ]
    }

    /// The ratio at each stop from A on, for a packer that fills its bins of specks, puts so many sevenths into a bin,
    /// gives an ending's first batch any room that there is, and leaves this share of the rest alone.
    fn ratios(&self, per_bin: i64, alone: f64) -> Vec<f64> {
        let (sizes, rows, fork) = (Sizes::new(), &self.weighing.rows, self.weighing.fork());
        let (opened, room) = (1.0 / per_bin as f64, Num::ONE - &sizes.large - &sizes.small * (per_bin - 1));
        let at = |[a, b]: &[Num; 2]| a.to_f64() + b.to_f64() * opened;
        let specks: f64 = rows[..fork].iter().map(|row| 1.0 / fit(&Num::ONE, &row.size) as f64).sum();
        let (mut bins, mut waiting) = (vec![specks + opened], 0.0);
        for row in &rows[fork + 1..] {
            let before = bins[row.parent.unwrap_or(fork) - fork];
            bins.push(
                before
                    + match row.parent == Some(fork) {
                        true => {
                            let homeless = (at(&row.items) - opened * fit(&room, &row.size) as f64).max(0.0);
                            waiting = alone * homeless;
                            waiting + (homeless - waiting) / fit(&Num::ONE, &row.size) as f64
                        }
                        false => (at(&row.items) - waiting).max(0.0),
                    },
            );
        }
        bins.iter().zip(&rows[fork..]).map(|(bins, row)| bins / at(&row.optimum)).collect()
    }

    fn hedge(self: &Rc<Self>) -> Claim {
        let game = Rc::clone(self);
        let draw = move |canvas: &mut Canvas| {
            let ratios = game.ratios(canvas.inputs[0] as i64, share(canvas.inputs[1]).to_f64());
            let bars: Vec<Bar> =
                NAMES.iter().zip(ratios).map(|([name, _], ratio)| Bar { name: (*name).into(), ratio }).collect();
            draw_bars(canvas, canvas.area(), &bars, &game.subject);
        };
        let sliders = |inputs: &[f64]| {
            let per_bin = count_slider("Items of A in a bin", 0, [1.0, 6.0], 1.0, inputs);
            vec![per_bin, share_slider("2a or 3a left alone".into(), 1, inputs)]
        };
        let text = "You are the packer. Choose how many items of A share a bin, and how many of an ending's first batch stay alone, to \
                    wait for its second. The adversary sees your bins before it chooses the ending, so the highest bar counts.";
        Claim::new(
            TRY_TITLE,
            text,
            Picture::new("The packer's ratio at each stop.", draw).interactive(vec![6.0, 0.0], sliders),
        )
    }

    fn one_bin_thrice(&self) -> Claim {
        let (sizes, [small, _]) = (Sizes::new(), terms(&self.subject, &Num::ratio(1, 7)));
        let room = |count: i64| Num::ONE - &sizes.large - &sizes.small * count;
        let late = |count: i64| sizes.endings.each_ref().map(|batches| fit(&room(count), &batches[0]));
        let counts: Vec<(i64, [i64; 3])> =
            (0..=fit(&room(0), &sizes.small)).map(|count| (count, late(count))).collect();
        let others = &self.weighing.rows[self.weighing.fork()].heaviest - 1;
        let fact = |(count, late): &(i64, [i64; 3])| {
            Fact::new(
                format!("all but the large item, with {count} small"),
                &Num::int(count + late.iter().sum::<i64>()),
                Relation::AtMost,
                &others,
            )
        };
        let facts: Vec<Fact> = counts.iter().map(fact).collect();
        let picture = Picture::new("What a bin that A opens can take in each ending.", move |canvas| {
            let row = |&(count, late): &(i64, [i64; 3])| {
                let total = count + late.iter().sum::<i64>();
                let cells =
                    [count].into_iter().chain(late).map(|count| count.to_string()).chain([format!("w + {total}")]);
                Row { term: small, cells: cells.collect(), bar: 1.0 + total as f64 }
            };
            table(&["small", "ending 1", "ending 2", "ending 3", "weight"], counts.iter().map(row).collect())
                .draw(canvas, canvas.area());
        });
        let text = format!(
            "The packer fills its bins of A before it knows the ending. So picture each bin in all three at once, and add up what \
             it gets. Let a large item weigh w, and a small or later one 1. A bin that A opens has one large item. The more \
             small ones it has, the fewer later ones fit: it weighs w + {others} at most."
        );
        Claim::new("One bin in three endings", text, picture.readable())
            .with_formula(&format!("[V] = w + {others}"), &[Term::WEIGHT])
            .with_facts(facts)
    }

    fn adding(self: &Rc<Self>) -> Claim {
        let cells = |game: &Self, index, stop: &Stop| {
            let weight = if index == game.weighing.fork() { "1 or w".into() } else { short(&stop.weight.reduced()) };
            vec![
                weight,
                short(&game.weighing.heaviest(index)),
                short(&game.weighing.multiplier(index).reduced()),
                amount(&stop.optimum),
            ]
        };
        let text = format!(
            "A speck weighs 7 times its size, and each batch has its V. Multiply each stop's ALG ≤ R·OPT by its V, less the V of \
             all batches that can come next. Then every bin is counted V times in all, so the left sides add up to the total \
             weight W at least. The table has w = {}.",
            short(&self.weighing.w)
        );
        let fact = |index: usize| {
            Fact::new(
                format!("the multiplier of stop {}", self.names(index)[0]),
                &self.weighing.multiplier(index),
                Relation::AtLeast,
                &Num::ZERO,
            )
        };
        Claim::new(
            "Add up the stops",
            text,
            self.table("Each stop's weight, V and multiplier.", &["stop", "weight", "V", "times", "OPT"], cells),
        )
        .with_formula("[W] ≤ [R] · \"the sum of\" \"times\" × [OPT]", &[Term::WEIGHT, Term::BOUND, Term::OPT])
        .with_facts((0..self.weighing.rows.len()).map(fact))
        .resting_on(Basis::Search("The V of the specks come from an exact search of what can join them.".into()))
    }

    fn choosing_w(self: &Rc<Self>) -> Claim {
        let game = Rc::clone(self);
        let draw = move |canvas: &mut Canvas| {
            // The axis of the ratio starts at 1.4, and that of w at 1.
            let plot = Plot::new(canvas, canvas.area(), [0.2, 0.3], ["the weight w of a large item", "the bound on R"]);
            let mut trial = Weighing { rows: rows(game.weighing.fork() + 1), w: Num::ONE };
            for (lambda, name, term) in [(0, "none large", Term::ALG), (1, "all large", Term::WEIGHT)] {
                let point = |step: i64| {
                    trial.w = Num::ratio(50 + step, 50);
                    plot.at([step as f64 / 50.0, trial.ratio(&Num::int(lambda)).to_f64() - 1.4])
                };
                let points: Vec<_> = (0..=10).map(point).collect();
                canvas.as_term(term, |canvas| canvas.line(&points, Paint::line(term.colour, 3.0)));
                let [x, y] = points[8];
                canvas.add_term(
                    term,
                    canvas.text(name, [x, y + if lambda == 0 { 1.3 } else { -1.6 } * canvas.em]).bold(),
                );
            }
            let best = [game.weighing.w.to_f64() - 1.0, game.subject.bound.to_f64() - 1.4];
            canvas.line(
                &[plot.at([0.0, best[1]]), plot.at(best), plot.at([best[0], 0.0])],
                Paint::line(Term::BOUND.colour, 1.5),
            );
            plot.ticks(canvas, 0, &[(best[0], short(&game.weighing.w)), (0.0, "1".into()), (0.2, "1.2".into())]);
            plot.ticks(
                canvas,
                1,
                &[(best[1], format!("{:.2}", best[1] + 1.4)), (0.0, "1.4".into()), (0.3, "1.7".into())],
            );
        };
        let text = "Both sides depend on L, which the packer chooses. The bound moves one way as L grows, so the packer's best is no \
                    large items, or all. We choose w, and take it where those two are equal. Then L makes no difference, and \
                    every packer is bound.";
        let fact = |(lambda, name): (i64, &str)| {
            Fact::new(
                format!("the bound with {name} large"),
                &self.weighing.ratio(&Num::int(lambda)),
                Relation::AtLeast,
                &self.subject.bound,
            )
        };
        let name = self.subject.bound_in_words();
        Claim::new(
            format!("Choose w: R ≥ {name}"),
            text,
            Picture::new("The bound against w, for the packer's two extreme choices.", draw),
        )
        .with_formula(&format!("w ≈ {}; [R] ≥ {name}", short(&self.weighing.w)), &[Term::BOUND])
        .with_facts([(0, "no item"), (1, "every item")].map(fact))
    }
}

pub fn claims(subject: &Rc<Subject>) -> (Vec<Claim>, usize) {
    let game =
        Rc::new(Game { subject: Rc::clone(subject), weighing: Weighing::best(subject.resolved.values.whole("t")) });
    let mut claims = vec![game.opening(), how_it_bisects(subject, &Num::ratio(1, 7), 4.0)];
    claims.extend(game.rows());
    claims.extend([game.hedge(), game.one_bin_thrice(), game.adding(), game.choosing_w()]);
    (claims, 3)
}
