//! The ratio 2 of Next Fit: pair up neighbours. It needs only that an item opens a bin when it does not fit into the
//! newest, so it serves Worst Fit too.

use super::cases::{self, Case};
use super::{Example, chain};
use crate::catalog::Resolved;
use crate::figure::Paint;
use crate::figure::diagram::{Area, Canvas, Length, places};
use crate::model::{BinId, Result};
use crate::number::{Num, whole};
use crate::proof::words::decimal;
use crate::proof::{Claim, Fact, Picture, Relation, Term};

/// Tenths of a bin, each with its bin in the best packing.
const ITEMS: [(i64, usize); 8] = [(5, 0), (7, 1), (4, 2), (8, 3), (3, 1), (5, 0), (6, 2), (2, 3)];
/// The pairs of items in the input that comes close.
const PAIRS: usize = 12;

fn weigh(size: &Num) -> Num {
    size * 2
}

/// The load of each pair of neighbours.
fn pair_loads(example: &Example) -> Vec<Num> {
    let weights = example.bin_weights(&example.own);
    weights.chunks_exact(2).map(|pair| (&pair[0] + &pair[1]) / 2).collect()
}

/// The bins in pairs. The first item of each second bin is shown where it did not fit.
fn draw_pairs(example: &Example, canvas: &mut Canvas) {
    let (em, art, run) = (canvas.em, &example.own, example.own.run());
    let area = canvas.heading(canvas.area(), "Red outline: the item that opened the next bin", None);
    let loads = pair_loads(example);
    for (pair, cell) in area.columns(run.bin_count().div_ceil(2)).enumerate() {
        let room = cell.inset([0.6 * em, 0.27 * cell.height(), 0.6 * em, 0.0]);
        let spots = places(room, 2, art.aspect(), 2.0 * em, f64::MAX);
        let bins = (2 * pair..run.bin_count()).take(2).map(|bin| bin as BinId);
        bins.zip(&spots).for_each(|(bin, place)| art.draw(canvas, bin, *place));
        let under = [(spots[0].left + spots[1].right) / 2.0, spots[1].bottom + 1.1 * em];
        let Some(load) = loads.get(pair) else {
            canvas.add_term(Term::CONSTANT, canvas.text("left over", under));
            continue;
        };
        let (first, opener) = (2 * pair as BinId, run.opened_by(2 * pair as BinId + 1));
        let level: f64 = run.items_in(first).filter(|&item| item < opener).map(|item| run.volume(item)).sum();
        let tried = spots[0].part([0.12, level], [0.88, level + run.volume(opener)]);
        let origin = spots[1].part([0.12, 0.0], [0.88, run.volume(opener)]);
        let back = 1.0 - canvas.progress(0.1, 1.0);
        let corner = [tried.left + back * (origin.left - tried.left), tried.top + back * (origin.top - tried.top)];
        canvas.add(Area::new(corner, tried.size()).path().painted(Paint::line(canvas.theme.refusal, 3.0)));
        canvas.add_term(Term::ALG, canvas.text(format!("together {}", decimal(load.to_f64())), under));
    }
}

fn pairs(example: &Example) -> Claim {
    let text = format!(
        "{} opens a bin only for an item that does not fit into the newest one. So that item and the bin before it hold \
         more than 1 together. Pair up the bins, first with second, third with fourth: each pair holds more than 1, and at \
         most one bin is left over.",
        example.name
    );
    let loads = pair_loads(example);
    let facts = loads
        .iter()
        .zip(1..)
        .map(|(load, pair)| Fact::new(format!("the load of pair {pair}"), load, Relation::Greater, &Num::ONE));
    let kept = example.clone();
    let picture = Picture::new("The packer's bins in pairs, each of which holds more than 1.", move |canvas| {
        draw_pairs(&kept, canvas)
    });
    Claim::new("Pair up neighbours", text, picture.moving(1.5))
        .with_formula("[\"load of a pair\"] > 1", &[Term::ALG])
        .with_facts(facts)
}

fn weights(example: &Example) -> Claim {
    let (two, weights) = (Num::int(2), example.bin_weights(&example.own));
    let pair = |(index, pair): (usize, &[Num])| {
        let lengths =
            pair.iter().map(|weight| Length::new(weight.to_f64(), Term::WEIGHT, decimal(weight.to_f64()))).collect();
        (format!("bins {} and {}", 2 * index + 1, 2 * index + 2), lengths)
    };
    let rows: Vec<(String, Vec<Length>)> = weights.chunks_exact(2).enumerate().map(pair).collect();
    let facts = pair_loads(example)
        .into_iter()
        .zip(1..)
        .map(|(load, pair)| Fact::new(format!("the weight of pair {pair}"), &weigh(&load), Relation::Greater, &two));
    let picture = Picture::new("The weight of each pair of bins passes 2.", move |canvas| {
        let area = canvas.heading(canvas.area(), "The weights of the two bins of each pair", None);
        for (place, (words, lengths)) in area.rows(rows.len()).zip(&rows) {
            let rest = canvas.heading(place.inset([0.0, 0.5 * canvas.em, 0.0, 0.0]), words, Some(Term::ALG));
            let bar = Area { bottom: rest.top + (rest.height() - 0.5 * canvas.em).min(3.0 * canvas.em), ..rest };
            canvas.bar(bar, 3.6, lengths);
            let x = bar.at([2.0 / 3.6, 0.0])[0];
            canvas.line(&[[x, bar.top - 8.0], [x, bar.bottom + 8.0]], Paint::line(canvas.theme.ink, 3.0));
            canvas.add(canvas.text("2", [x, bar.top - canvas.em]).bold());
        }
    });
    let text = "Give each item a weight of twice its size. A pair of bins then weighs more than 2, which pays 1 for each of the \
                two. Only the bin that may be left over is not paid for, so c = 1.";
    Claim::new("Give each item a weight", text, picture)
        .with_formula("[w(x) = 2 x]; [\"a pair\"] \"weighs\" > 2", &[Term::WEIGHT, Term::ALG])
        .with_facts(facts)
}

fn heaviest(example: &Example) -> Claim {
    let (run, bound) = (example.best.run(), Num::int(2));
    let case = |(bin, total): (usize, Num)| {
        let length = |item: usize| {
            let weight = example.weights[item].to_f64();
            Length::new(weight, example.best.term_of(item), format!("2 × {}", decimal(run.volume(item))))
        };
        let lengths = run.items_in(bin as BinId).map(length).collect();
        Case::leaf(0, format!("bin {} of the best packing", bin + 1), lengths, total)
    };
    let bins: Vec<Case> = example.bin_weights(&example.best).into_iter().enumerate().map(case).collect();
    let text = "The sizes in any bin add up to 1 at most. Each weight is twice the size, so no bin weighs more than 2. That is R.";
    Claim::new("No bin weighs more than 2", text, cases::picture(bins, &bound, "R = 2".into()))
        .with_formula("\"a bin's weight\" ≤ 2 × 1 = [R]", &[Term::BOUND])
        .with_facts([Fact::new("the weight of a full bin", &weigh(&Num::ONE), Relation::AtMost, &bound)])
}

fn close_call(resolved: &Resolved) -> Result<Claim> {
    let pair = |nth: usize| [(Num::ratio(1, 2), 1 + nth / 2), (whole(PAIRS).recip(), 0)];
    let trap = Example::on_the_line(resolved, &(0..PAIRS).flat_map(pair).collect::<Vec<_>>(), &weigh)?;
    let text = format!(
        "Send 1/2 and 1/n in turn, n times; here n = {PAIRS}. Each 1/n spoils a bin for the next half, so {} uses n \
         bins. With hindsight the halves pair up and the others share one bin. As n grows the ratio tends to 2, so no \
         lower R is true.",
        trap.name
    );
    let fact = Fact::new("the packer's bins, against n", &whole(trap.counts()[0]), Relation::Equal, &whole(PAIRS));
    Ok(Claim::new("And no less", text, trap.picture())
        .with_formula("[ALG]/[OPT] = [n]/[n ÷ 2 + 1] → 2", &[Term::ALG, Term::OPT, Term::ALG, Term::OPT])
        .with_facts([fact]))
}

/// The claims, and the index of the one with the idea.
pub fn claims(resolved: &Resolved) -> Result<(Vec<Claim>, usize)> {
    let example = Example::on_the_line(resolved, &ITEMS.map(|(tenths, bin)| (Num::decimal(tenths, 1), bin)), &weigh)?;
    let (bound, constant) = (Num::int(2), 1);
    let idea = format!("{} opens a new bin whenever an item does not fit where it tries.", example.name);
    let mut claims = vec![
        example.opening(&idea, &bound, constant),
        pairs(&example),
        weights(&example),
        example.repack(),
        heaviest(&example),
    ];
    claims.extend(chain::links(&example, &bound, constant));
    claims.push(close_call(resolved)?);
    Ok((claims, 1))
}
