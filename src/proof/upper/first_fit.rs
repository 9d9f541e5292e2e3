//! The ratio 17/10 of First Fit: an item weighs 6/5 of its size plus a bonus, and each bonus is passed back a bin.

use super::cases::{self, Case};
use super::trial::{Offer, Trial};
use super::{Example, chain};
use crate::catalog::Resolved;
use crate::figure::diagram::{Area, Canvas, Length, Plot, places};
use crate::figure::{Anchor, Paint, Path, Rgb};
use crate::model::{BinId, Capacity, Class, Result};
use crate::number::{Num, whole};
use crate::proof::words::{decimal, figure};
use crate::proof::{Basis, Claim, Fact, Picture, Relation, Term};

/// The two parts of a weight. Their ids are past those of the bands of sizes.
const BASE: Term = Term::WEIGHT;
const BONUS: Term = Term::nth(100, Rgb(0xd9488f));

/// Hundredths of a bin, each with its bin in the best packing. First Fit makes four ordinary bins of them, and then one
/// of each kind that the proof sets aside.
#[rustfmt::skip]
const ITEMS: [(i64, usize); 16] = [
    (15, 0), (15, 0), (15, 0), (15, 0), (15, 1), (26, 0), (26, 1), (27, 1), (35, 2), (36, 3), (30, 1), (45, 4),
    (32, 2), (31, 2), (45, 4), (60, 3),
];
const ORDINARY_BINS: usize = 4;
const CONSTANT: usize = 3;

fn bound() -> Num {
    Num::ratio(17, 10)
}

fn base(size: &Num) -> Num {
    size.real() * 6 / 5
}

fn bonus(size: &Num) -> Num {
    if *size > Num::ratio(1, 2) {
        return Num::ratio(2, 5);
    }
    ((size.real() - Num::ratio(1, 6)) * 3 / 5).clamp(Num::ZERO, Num::ratio(1, 10))
}

fn weigh(size: &Num) -> Num {
    base(size) + bonus(size)
}

/// The sum of one part of the weight over each of the packer's bins.
fn by_bin(example: &Example, part: fn(&Num) -> Num) -> Vec<Num> {
    let run = example.own.run();
    (0..run.bin_count() as BinId).map(|bin| run.items_in(bin).map(|item| part(&run.size(item).width)).sum()).collect()
}

fn weights() -> Claim {
    let picture = Picture::new("A plot of weight against size: 6/5 of the size, and a bonus on top.", |canvas| {
        let plot = Plot::new(canvas, canvas.area(), [1.0, 1.6], ["size x", "weight w(x)"]);
        let corners = [Num::ratio(1, 6), Num::ratio(1, 3), Num::ratio(1, 2), Num::just_over(2), Num::ONE];
        let point = |size: &Num, part: fn(&Num) -> Num| plot.at([size.to_f64(), part(size).to_f64()]);
        let below = [plot.at([0.0; 2]), point(&Num::ONE, base), plot.at([1.0, 0.0])];
        let above: Vec<_> = corners.iter().map(|size| point(size, weigh)).chain([below[1]]).collect();
        for (outline, term) in [(&below[..], BASE), (&above[..], BONUS)] {
            canvas.as_term(term, |canvas| canvas.add(Path::polygon(outline).painted(Paint::solid(term.colour))));
        }
        for (words, at, term) in [("6/5 of the size", [0.72, 0.35], BASE), ("bonus 2/5", [0.76, 1.11], BONUS)] {
            canvas.add(canvas.text(words, plot.at(at)).bold().coloured(term.colour.contrasting()));
        }
        canvas.add_term(BONUS, canvas.text("bonus 1/10", plot.at([0.43, 0.76])).anchored(Anchor::End).bold());
        let ticks = |values: &[Num]| values.iter().map(|value| (value.to_f64(), figure(value))).collect::<Vec<_>>();
        plot.ticks(canvas, 0, &ticks(&corners));
        plot.ticks(canvas, 1, &ticks(&corners.each_ref().map(weigh)));
    });
    let text = "An item weighs 6/5 of its size, so a bin that is 5/6 full weighs 1. Larger items can leave larger gaps, so they \
                get a bonus too. It is nothing up to 1/6, rises with slope 3/5 to 1/10 at 1/3, stays there up to 1/2, and is \
                2/5 above that.";
    Claim::new("Give each item a weight", text, picture).with_formula("w(x) = [6/5 x] + [bonus(x)]", &[BASE, BONUS])
}

fn set_aside(example: &Example) -> Claim {
    let art = example.own.clone();
    let picture = Picture::new("First Fit's bins: four ordinary ones, and three that are set aside.", move |canvas| {
        let area = canvas.heading(canvas.area(), "First Fit's bins, by kind", None);
        let spots = places(area, art.run().bin_count(), art.aspect(), 4.6 * canvas.em, f64::MAX);
        (0..).zip(&spots).for_each(|(bin, place)| art.draw(canvas, bin, *place));
        let kinds = [
            (0..ORDINARY_BINS, "ordinary: two items or more, and at least 2/3 full", Term::ALG),
            (4..5, "under 2/3 full", Term::CONSTANT),
            (5..6, "single item", Term::CONSTANT),
            (6..7, "item above 1/2", BONUS),
        ];
        for (bins, words, term) in kinds {
            let (first, last) = (spots[bins.start], spots[bins.end - 1]);
            let y = first.bottom + 0.4 * canvas.em;
            let text = canvas
                .text(words, [(first.left + last.right) / 2.0, y + canvas.em])
                .coloured(canvas.theme.legible(term.colour));
            canvas.as_term(term, |canvas| {
                canvas.line(&[[first.left, y], [last.right, y]], Paint::line(term.colour, 4.0));
                canvas.add_lines(text, last.right - first.left);
            });
        }
    });
    let text = "A bin with an item above 1/2 weighs more than 1 by itself. Of the other bins at most one has a single \
                item, or the later item would have joined the earlier. And at most one with several items is under 2/3 \
                full: after it all items exceed 1/3, so two fill more. Set these aside.";
    Claim::new("Set a few bins aside", text, picture)
        .with_formula("[6/5 × 1/2 + 2/5 = 1]; [\"two bins may weigh less\"]", &[BONUS, Term::CONSTANT])
        .with_facts([Fact::new(
            "the least weight of an item above 1/2",
            &weigh(&Num::just_over(2)),
            Relation::AtLeast,
            &Num::ONE,
        )])
}

fn next_bin_pays(example: &Example) -> Claim {
    let (art, load) = (example.own.clone(), (&by_bin(example, base)[0] * 5 / 6).to_f64());
    let picture =
        Picture::new("A bin with a gap, and the next bin, whose items are all larger than that gap.", move |canvas| {
            let (em, area) = (canvas.em, canvas.area().inset([0.0, 0.0, 0.0, 1.6 * canvas.em]));
            let width = (area.height() * art.aspect()).min(6.5 * em);
            let [first, next] = [-width - 0.7 * em, 0.7 * em]
                .map(|shift| Area::new([area.centre()[0] + shift, area.top], [width, area.height()]));
            for ((bin, place), words) in (0..).zip([first, next]).zip(["this bin", "the next"]) {
                art.draw(canvas, bin, place);
                canvas.add(canvas.text(words, [place.centre()[0], place.bottom + em]));
            }
            canvas.block(first.part([0.0, 5.0 / 6.0], [1.0, 1.0]), &Length::new(1.0, Term::CONSTANT, "1/6").pale());
            canvas.block(first.part([0.0, load], [1.0, 5.0 / 6.0]), &Length::new(1.0, BONUS, "y").pale());
            canvas.walls(first);
            let left =
                canvas.text("It is y short of 5/6 full, so its gap is 1/6 + y.", [first.left - em, area.top + em]);
            canvas.add_lines(left.anchored(Anchor::End), first.left - area.left - em);
            let right = canvas.text(
                "These items did not fit that gap, so each exceeds 1/6 + y.",
                [next.right + em, area.centre()[1]],
            );
            canvas.add_lines(right.anchored(Anchor::Start), area.right - next.right - em);
        });
    let text = "A bin that is 5/6 full weighs 1, so take an ordinary one that is only 5/6 − y full; y is at most 1/6. \
                First Fit tried every item of the next ordinary bin there, so each exceeds 1/6 + y, and has a bonus of \
                at least 3/5 of y. There are two or more, and their bonuses make up just what the first bin lacks.";
    // Both parts are linear in y, so its two ends settle it.
    let facts = [Num::ZERO, Num::ratio(1, 6)].map(|y| {
        let paid = base(&(Num::ratio(5, 6) - &y)) + bonus(&(Num::ratio(1, 6) + &y)) * 2;
        Fact::new(format!("what pays for the bin when y = {}", figure(&y)), &paid, Relation::AtLeast, &Num::ONE)
    });
    Claim::new("The next bin makes up the gap", text, picture)
        .with_formula("[6/5 × (5/6 − y)] + [2 × 3/5 y] = 1", &[BASE, BONUS])
        .with_facts(facts)
}

fn draw_passing(canvas: &mut Canvas, bases: &[f64], bonuses: &[f64]) {
    const FULL: f64 = 1.25;
    let em = canvas.em;
    let area =
        canvas.heading(canvas.area(), "The weights of the ordinary bins", None).inset([2.0 * em, 0.0, 0.0, 3.0 * em]);
    let columns: Vec<Area> =
        area.columns(bases.len()).map(|column| column.inset([0.9 * em, 0.0, 0.9 * em, 0.0])).collect();
    let (level, moved) = (area.at([0.0, 1.0 / FULL])[1], canvas.progress(0.3, 0.9));
    canvas.line(&[[area.left, level], [area.right, level]], Paint::line(canvas.theme.ink, 1.5));
    canvas.add(canvas.text("1", [area.left - em, level]).bold());
    for (bin, column) in columns.iter().enumerate() {
        canvas.column(*column, FULL, &[Length::new(bases[bin], BASE, decimal(bases[bin]))]);
        let [x, y] = [column.centre()[0], column.bottom + em];
        canvas.add(canvas.text(format!("bin {}", bin + 1), [x, y]));
        canvas.faded(moved, |canvas| match bonuses.get(bin + 1) {
            Some(bonus) => canvas.add(canvas.text(format!("gets {}", decimal(bases[bin] + bonus)), [x, y + 1.35 * em])),
            None => canvas.add_term(Term::CONSTANT, canvas.text("the last", [x, y + 1.35 * em])),
        });
    }
    for (bin, bonus) in bonuses.iter().enumerate().skip(1) {
        let [from, to] =
            [bin, bin - 1].map(|on| columns[on].part([0.0, bases[on] / FULL], [1.0, (bases[on] + bonus) / FULL]));
        let corner = [from.left + (to.left - from.left) * moved, from.top + (to.top - from.top) * moved];
        let bonus = Length::new(1.0, BONUS, format!("from bin {}", bin + 1)).or(format!("from {}", bin + 1));
        canvas.block(Area::new(corner, from.size()), &bonus);
    }
}

fn pass_back(example: &Example) -> Claim {
    let [bases, bonuses] = [base, bonus].map(|part| by_bin(example, part)[..ORDINARY_BINS].to_vec());
    let facts: Vec<Fact> = (1..ORDINARY_BINS)
        .map(|bin| {
            Fact::new(format!("what bin {bin} gets"), &(&bases[bin - 1] + &bonuses[bin]), Relation::AtLeast, &Num::ONE)
        })
        .collect();
    let [bases, bonuses] = [bases, bonuses].map(|parts| parts.iter().map(Num::to_f64).collect::<Vec<_>>());
    let picture = Picture::new("Each bin's bonus moves to the bin before it.", move |canvas| {
        draw_passing(canvas, &bases, &bonuses)
    });
    let text = "So let each ordinary bin pass its bonuses to the one before it. That changes no total, and now each has a weight \
                of at least 1, except the last, which has no bin after it. With the two that were set aside, at most three \
                bins are not paid for.";
    Claim::new("Pass each bonus back a bin", text, picture.moving(3.5))
        .with_formula("[6/5 \"load\"] + [\"the next bin's bonuses\"] ≥ 1; [c] = 3", &[BASE, BONUS, Term::CONSTANT])
        .with_facts(facts)
}

fn trial(example: &Example) -> Claim {
    let palette = &example.own.palette;
    let term = |class: usize| Term::nth(class, palette.class_tone(class, false).colour);
    let offer = |parts: i64| Offer {
        name: format!("1/{parts}"),
        term: term(Class::find(&palette.classes, &Num::just_over(parts))),
        volume: Num::ratio(1, parts),
        weights: vec![weigh(&Num::just_over(parts))],
    };
    let sand = (term(palette.classes.len() - 1), base(&Num::ONE));
    Trial {
        offers: (2..=7).map(offer).collect(),
        titles: vec!["It weighs".into()],
        sand,
        bound: bound(),
        geometry: None,
    }
    .claim("Each button adds an item just over the size on it. Sand is items up to 1/6, which have no bonus.")
}

fn heaviest() -> Claim {
    let case = |depth: usize, words: &str, bonuses: &[Num]| {
        let mut lengths = vec![Length::new(1.2, BASE, "6/5 × 1")];
        lengths.extend(
            bonuses.iter().map(|bonus| Length::new(bonus.to_f64(), BONUS, figure(bonus)).or(decimal(bonus.to_f64()))),
        );
        Case::leaf(depth, words, lengths, bonuses.iter().cloned().sum::<Num>() + base(&Num::ONE))
    };
    let (large, third) = (bonus(&Num::just_over(2)), Num::ratio(1, 3));
    let cases = vec![
        case(0, "no item above 1/2: bonus ≤ 3/10 of the size", &[bonus(&third) / &third]),
        Case::branch(0, "one item above 1/2: under 1/2 is left"),
        case(1, "at most one more item above 1/6", &[large.clone(), bonus(&Num::ratio(1, 2))]),
        case(1, "two more: they pass 1/6 by under 1/6 in all", &[large, bonus(&Num::ratio(1, 4)) * 2]),
    ];
    let text = "The sizes in a bin give at most 6/5. Up to 1/2, a bonus is at most 3/10 of the item's size. Beside an item above \
                1/2 there is room for two more with a bonus at most, and their bonuses come to 1/10 at most. No case passes \
                17/10.";
    let facts = cases::facts(&cases, &bound());
    Claim::new("No bin weighs more than 1.7", text, cases::picture(cases, &bound(), "R = 17/10".into()))
        .with_formula("[6/5] + [2/5 + 1/10] = 17/10 = [R]", &[BASE, BONUS, Term::BOUND])
        .with_facts(facts)
}

/// The 37 items of Johnson, Demers, Ullman, Garey and Graham.
fn close_call(resolved: &Resolved) -> Result<Claim> {
    let batches = [(6, 0..7), (10, 0..7), (16, 7..10), (34, 0..10), (51, 0..10)];
    let items = batches.into_iter().flat_map(|(size, bins)| bins.map(move |bin| (Num::int(size), bin)));
    let mut resolved = resolved.clone();
    resolved.space.capacity = Capacity { width: Num::int(101), height: Num::int(101) };
    let trap = Example::on_the_line(&resolved, &items.collect::<Vec<_>>(), &|units| weigh(&(units / 101)))?;
    let [own, best] = trap.counts();
    let text = format!(
        "Take bins of 101 units. Send seven items of 6 units, seven of 10, three of 16, ten of 34 and ten of 51. First Fit \
         uses {own} bins, and with hindsight they fill {best} exactly."
    );
    let remark = "Inputs of any length with this ratio are cited from Dósa and Sgall.";
    Ok(Claim::new("And no less", text, trap.picture())
        .with_formula(
            &format!("[ALG]/[OPT] = [{own}]/[{best}] = [R]"),
            &[Term::ALG, Term::OPT, Term::ALG, Term::OPT, Term::BOUND],
        )
        .with_facts([Fact::new("the ratio on these items", &(whole(own) / whole(best)), Relation::Equal, &bound())])
        .resting_on(Basis::Citation(remark.into())))
}

/// The claims, and the index of the one with the idea.
pub fn claims(resolved: &Resolved) -> Result<(Vec<Claim>, usize)> {
    let example = Example::on_the_line(resolved, &ITEMS.map(|(size, bin)| (Num::decimal(size, 2), bin)), &weigh)?;
    let mut claims = vec![
        example.opening("First Fit puts each item into the oldest bin that has room.", &bound(), CONSTANT),
        weights(),
        set_aside(&example),
        next_bin_pays(&example),
        pass_back(&example),
        example.repack(),
        trial(&example),
        heaviest(),
    ];
    claims.extend(chain::links(&example, &bound(), CONSTANT));
    claims.push(close_call(resolved)?);
    Ok((claims, 4))
}
