//! Why nothing beats the heaviest bin of squares or cubes: start from a bin of sand, see what each item gains on the
//! sand that it displaces, and count grid points to see how many can gain.

use super::Subject;
use super::cases::{self, Case};
use super::ledger::{self, Entry};
use crate::figure::diagram::{Area, Canvas, Length, Row, Table};
use crate::figure::{Anchor, Fill, Paint, Path};
use crate::number::Num;
use crate::proof::words::{decimal, figure};
use crate::proof::{Basis, Claim, Fact, Picture, Relation, Term};

/// How much more an item weighs than the sand that it displaces, at most.
pub fn gain(subject: &Subject, weighting: usize, class: usize) -> Num {
    subject.weight(weighting, class) - subject.least_volume(class) * &subject.scheme.sand_density
}

/// Gains are written to so many places, since red shares are tuned until cases nearly tie.
const PLACES: usize = 6;

fn precise(number: &Num) -> String {
    match number.to_f64() {
        value if value.abs() < 1e-4 => decimal(value),
        value => format!("{value:.PLACES$}").trim_end_matches('0').trim_end_matches('.').replace('-', "−"),
    }
}

/// A short fraction, or else all the places.
fn precise_figure(number: &Num) -> String {
    Some(figure(number)).filter(|figure| !figure.contains('.')).unwrap_or_else(|| precise(number))
}

/// The least u for which every item of the class is above 1/(u + 1). A table's type may also reach above 1/u.
fn band(subject: &Subject, class: usize) -> i64 {
    subject.types()[class].above.recip().ceil() - 1
}

/// The most items above 1/(u + 1) in a bin, not counting one above 1/2 if it has one. Each has one of the uᵈ inner
/// points of the grid of that step strictly inside it, and the large one has ⌊(u + 1)/2⌋ᵈ.
fn most_above(subject: &Subject, u: i64, has_large: bool) -> Num {
    let power = |base: i64| Num::int(base).pow(subject.dims());
    power(u) - if has_large { power((u + 1) / 2) } else { Num::ZERO }
}

/// The most items above 1/3, and above 1/4: each without an item above 1/2, and beside one.
fn counts_on_two_grids(subject: &Subject) -> [[Num; 2]; 2] {
    [2, 3].map(|u| [false, true].map(|has_large| most_above(subject, u, has_large)))
}

/// The weight of a bin of sand, and of the same bin with an item of the first type in place of some sand.
fn draw_swap(subject: &Subject, canvas: &mut Canvas, area: Area) {
    let (sand, density) = (subject.term(subject.sand()), subject.scheme.sand_density.to_f64());
    let (displaced, weight) = (subject.least_volume(0).to_f64() * density, subject.weight(0, 0).to_f64());
    let stays = Length::new(density - displaced, sand, "sand");
    let rows = [
        ("The weight of a bin of sand".into(), Length::new(displaced, sand, decimal(displaced)).pale()),
        (
            format!("With a {} in place of the pale sand", subject.title(0)),
            Length::new(weight, subject.term(0), decimal(weight)),
        ),
    ];
    for (place, (words, last)) in area.rows(2).zip::<[(String, Length); 2]>(rows) {
        let bar = canvas.heading(place, &words, None).inset([0.0, 0.0, 0.0, 0.4 * canvas.em]);
        canvas.bar(bar, density + (weight - displaced).max(0.0), &[stays.clone(), last]);
    }
}

pub fn table(subject: &Subject) -> Claim {
    let (volume, weightings) = (subject.volume_word(), 0..subject.weightings().len());
    let density = &subject.scheme.sand_density;
    // Two weightings leave no room for that column.
    let has_volumes = !subject.has_reds();
    let row = |class: usize| {
        let gains: Vec<Num> = weightings.clone().map(|weighting| gain(subject, weighting, class)).collect();
        let mut cells = vec![subject.title(class)];
        cells.extend(has_volumes.then(|| precise_figure(&subject.least_volume(class))));
        cells.push(precise(&(subject.least_volume(class) * density)));
        for (weighting, gain) in gains.iter().enumerate() {
            let gain = if gain.is_positive() { precise(gain) } else { "none".into() };
            cells.extend([precise_figure(subject.weight(weighting, class)), gain]);
        }
        Row { term: subject.term(class), cells, bar: if subject.has_reds() { 0.0 } else { gains[0].to_f64().max(0.0) } }
    };
    let mut header = vec![String::new()];
    header.extend(has_volumes.then_some(volume).into_iter().chain(["as sand"]).map(String::from));
    let name = |weighting| if subject.has_reds() { subject.weighting_name(weighting) } else { "weight" };
    header.extend(weightings.clone().flat_map(|weighting| [name(weighting), "gain"]).map(String::from));
    let table = Table { header, rows: (0..subject.sand()).map(row).collect() };
    let text = format!(
        "Start from a bin full of sand, which weighs {}. Putting in an item pushes out more sand than the {volume} at its \
         type's lower limit. So the bin gains at most the item's weight less the weight of that sand.{}",
        figure(density),
        match ["delta", "alpha", "beta"].map(|name| subject.setting(name)) {
            [Some(delta), Some(alpha), Some(beta)] => format!(" The figures use {delta}, {alpha} and {beta}."),
            _ => " A heavy bin needs many items that gain.".into(),
        }
    );
    let formula = format!(
        "\"gain of {}\" = [{}] − [{{({})}}^{} × {}] ≈ {}",
        subject.title(0),
        figure(subject.weight(0, 0)),
        precise_figure(&subject.types()[0].above),
        subject.dims(),
        figure(density),
        precise(&gain(subject, 0, 0))
    );
    let key = format!("“As sand” is the {volume} at the lower limit, times {}.", figure(density));
    let kept = subject.clone();
    let picture = Picture::new("What an item of each type gains on sand.", move |canvas| {
        let area = canvas.footnote(canvas.area(), &key);
        let [swap, rest] = area.split_top(7.4 * canvas.em);
        draw_swap(&kept, canvas, swap);
        table.draw(canvas, rest);
    });
    Claim::new("What an item gains on sand", text, picture)
        .with_formula(&formula, &[subject.term(0), subject.term(subject.sand())])
}

/// A bin with the grid of step 1/(u + 1), an item just over 1/2, and as many just over that step as it leaves points.
fn draw_grid(subject: &Subject, u: i64, canvas: &mut Canvas, room: Area) {
    let (em, step, hair) = (canvas.em, 1.0 / (u + 1) as f64, 0.022);
    let room = canvas.heading(room, &format!("Points at every 1/{}", u + 1), None);
    let bin = Area::new(room.corner(), room.inset([0.0, 0.0, em, 4.4 * em]).fitted(1.0).size());
    let smallest = |wanted: i64| (0..subject.sand()).rfind(|&class| band(subject, class) <= wanted).unwrap_or(0);
    let item = |canvas: &mut Canvas, from: [f64; 2], side: f64, term: Term| {
        let paint = Paint::line(canvas.theme.bin, 1.5).filled(Fill::Solid(term.colour));
        canvas.as_term(term, |canvas| canvas.add(bin.part(from, from.map(|at| at + side)).path().painted(paint)));
    };
    item(canvas, [0.0; 2], 0.5 + hair, subject.term(smallest(1)));
    let (covered, side) = ((u + 1) / 2, step + hair);
    let points = || (0..u * u).map(|index| [index % u, index / u]);
    for point in points().filter(|point| point.iter().any(|&at| at >= covered)) {
        item(
            canvas,
            point.map(|at| if at == u - 1 { 1.0 - side } else { at as f64 * side }),
            side,
            subject.term(smallest(u)),
        );
    }
    canvas.walls(bin);
    for point in points() {
        let paint = Paint::line(canvas.theme.page, 2.0).filled(Fill::Solid(canvas.theme.ink));
        canvas.add(Path::circle(bin.at(point.map(|at| (at + 1) as f64 * step)), 0.3 * em).painted(paint));
    }
    let [all, beside] = [false, true].map(|has_large| most_above(subject, u, has_large));
    let words = format!("At most {all} items above 1/{}, or {beside} beside an item above 1/2", u + 1);
    canvas.add_lines(canvas.text(words, [bin.left, bin.bottom + em]).anchored(Anchor::Start), room.width() - em);
}

pub fn grid(subject: &Subject) -> Claim {
    let (item, dims) = (subject.item_word(), subject.dims());
    let [[thirds, beside_thirds], [quarters, beside_quarters]] = counts_on_two_grids(subject);
    let large = &quarters - &beside_quarters;
    let product = if (2..=3).contains(&dims) { vec!["2"; dims as usize].join(" × ") + " = " } else { String::new() };
    let text = format!(
        "No {item} is tilted. One of side above 1/3 is wider than the spacing of the {thirds} points at the thirds, so it \
         has one to itself. Likewise above 1/4, with the {quarters} at the quarters. A side above 1/2 spans two quarter marks \
         each way, so it takes {product}{large} of those. It holds the centre, so it is the only one."
    );
    let formula = format!(
        "\"above 1/3:\" 2^{dims} − 1 = {beside_thirds}; \"above 1/4:\" 3^{dims} − 2^{dims} = {beside_quarters}"
    );
    let facts = (0..subject.sand()).map(|class| {
        let step = Num::ratio(1, band(subject, class) + 1);
        Fact::new(
            format!("the lower end of {}, against its grid's step", subject.title(class)),
            &subject.types()[class].above,
            Relation::AtLeast,
            &step,
        )
    });
    let kept = subject.clone();
    let picture = Picture::new("Two bins with grids of points. Each item covers at least one.", move |canvas| {
        let area = if dims > 2 {
            canvas.footnote(canvas.area(), "The picture shows one layer of points.")
        } else {
            canvas.area()
        };
        area.columns(2).zip([2, 3]).for_each(|(room, u)| draw_grid(&kept, u, canvas, room));
    });
    Claim::new("Few items fit: count points", text, picture).with_formula(&formula, &[]).with_facts(facts)
}

/// The most that a bin can gain with this item above 1/2, or with none. The k-th largest of its other items is no
/// larger than the grids allow, and gains no more than the best type of that size or less.
fn best_gains(subject: &Subject, weighting: usize, large: Option<usize>) -> Vec<Entry> {
    let gains: Vec<Num> = (0..subject.sand()).map(|class| gain(subject, weighting, class)).collect();
    let entry = |class: usize, amount: Num| Entry {
        name: subject.title(class),
        term: subject.term(class),
        amount,
        each: gains[class].clone(),
        is_filling: false,
        room: subject.least_volume(class),
    };
    let mut entries = Vec::from_iter(large.map(|class| entry(class, Num::ONE)));
    let mut counted = Num::ZERO;
    for u in 2.. {
        let able = (0..subject.sand()).filter(|&class| band(subject, class) >= u && gains[class].is_positive());
        let Some(best) = able.max_by_key(|&class| &gains[class]) else { break };
        let most = most_above(subject, u, large.is_some());
        entries.push(entry(best, &most - &counted));
        counted = most;
    }
    entries
}

fn case_table(subject: &Subject, weighting: usize) -> Claim {
    let limit = &subject.bound - &subject.scheme.sand_density;
    let larges = (0..subject.sand()).filter(|&class| band(subject, class) == 1);
    let (mut cases, mut facts, mut is_searched) = (Vec::new(), Vec::new(), false);
    for large in larges.map(Some).chain([None]) {
        let entries = best_gains(subject, weighting, large);
        let (total, words) = (
            ledger::total(&entries),
            large.map_or("none above 1/2".into(), |class| format!("a {}", subject.title(class))),
        );
        if total > limit {
            is_searched = true;
            let bar = vec![Length::new(limit.to_f64(), Term::BOUND, "no more, by search").pale()];
            let allowed = format!("these counts alone would allow {}", precise(&total));
            cases.extend([Case::branch(0, words), Case::leaf(1, allowed, bar, limit.clone())]);
            continue;
        }
        let gaining: Vec<Entry> = entries.iter().filter(|entry| entry.each.is_positive()).cloned().collect();
        let (total, others) = (ledger::total(&gaining), &entries[usize::from(large.is_some())..]);
        let first_few = |entries: &[Entry], most: usize, write: fn(&Entry) -> String| {
            entries.iter().take(most).map(write).chain((entries.len() > most).then(|| "…".into())).collect::<Vec<_>>()
        };
        let best = first_few(others, 2, |entry| format!("{} of {}", entry.amount, entry.name)).join(", ");
        let sum = first_few(&gaining, 3, |entry| match entry.amount == Num::ONE {
            true => precise(&entry.each),
            false => format!("{} × {}", entry.amount, precise(&entry.each)),
        });
        let lengths =
            gaining.iter().map(|entry| Length::new(entry.weight().to_f64(), entry.term, &entry.name)).collect();
        facts.push(Fact::new(format!("the gain with {words}"), &total, Relation::AtMost, &limit));
        let words = if best.is_empty() { words } else { format!("{words}; at best {best}") };
        let gain = format!("gain: {}", if sum.is_empty() { "none".into() } else { sum.join(" + ") });
        cases.extend([Case::branch(0, words), Case::leaf(1, gain, lengths, total)]);
    }

    let text = match subject.types().len() {
        1 => "Only an item above 1/2 gains on sand. Each such item holds the centre of the bin, so there is at most one. With \
              it the bin weighs R, and without it less."
            .into(),
        _ => {
            let [[thirds, beside_thirds], [quarters, beside_quarters]] = counts_on_two_grids(subject);
            let is_finer = |class: usize| band(subject, class) > 3 && gain(subject, weighting, class).is_positive();
            let finer = if (0..subject.sand()).any(is_finer) { " Finer grids limit the smaller types." } else { "" };
            format!(
                "Take cases by the one item above 1/2. Beside it, at most {beside_quarters} items are above 1/4, and \
                 {beside_thirds} of those above 1/3; without it, {quarters} and {thirds}.{finer} Give each the best gain that it \
                 could have. These counts are upper bounds, so they need not really fit. Even so, no case passes R."
            )
        }
    };
    let [sand, most] = [figure(&subject.scheme.sand_density), precise(&limit)];
    let formula = format!("\"a bin's weight\" ≤ [{sand}] + [{most}] ≈ {} ≈ [R]", precise(&subject.bound));
    let tested = if subject.evidence.upper.cut_off.is_empty() { "" } else { ", and an exact packing test," };
    let remark = format!("Where that is not enough, a search with all grids at once{tested} shows the rest.");
    Claim::new(
        subject.nothing_beats(weighting),
        text,
        cases::picture_to(PLACES, cases, &limit, format!("the gain that gives R: {most}")),
    )
    .with_formula(&formula, &[subject.term(subject.sand()), Term::BOUND, Term::BOUND])
    .with_facts(facts)
    .resting_on(if is_searched { Basis::Search(remark) } else { Basis::Argument })
}

pub fn claims(subject: &Subject) -> Vec<Claim> {
    let grid = (subject.types().len() > 1).then(|| grid(subject));
    let cases = (0..subject.weightings().len()).map(|weighting| case_table(subject, weighting));
    [table(subject)].into_iter().chain(grid).chain(cases).collect()
}
