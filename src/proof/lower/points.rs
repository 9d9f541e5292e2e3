//! The grid points that each cube must cover, and the V that follows from them.

use std::rc::Rc;

use super::sliders::{batch_slider, chosen_batch};
use super::subject::{Batch, Subject};
use super::table::table;
use super::words::short;
use crate::bounds::lower::grid_points::{Contents, own_grid, points_covered};
use crate::figure::diagram::{Area, Canvas, Length, Row};
use crate::figure::{Paint, Path, Xy};
use crate::number::Num;
use crate::proof::{Claim, Fact, Picture, Relation, Term};
use crate::sequences::fit;

/// A finer grid is drawn without its points.
const MOST_STEPS_DRAWN: i64 = 50;

/// Where some of these items can lie in a bin without touching: the smallest, and then the others from the largest down.
/// Each is a little off the grid, to show that it covers points wherever it lies.
fn samples(items: &[(f64, Term)], offset: f64, is_line: bool) -> Vec<([Xy; 2], Term)> {
    let mut placed: Vec<([Xy; 2], Term)> = Vec::new();
    for &(side, term) in items.iter().take(1).chain(items.iter().skip(1).rev()) {
        let (near, far) = (offset.min(1.0 - side), (1.0 - side - offset).max(0.0));
        let corners = if placed.is_empty() { vec![[far, far]] } else { vec![[near, near], [far, near], [near, far]] };
        let covering = |[x, y]: Xy| if is_line { [[0.0, y], [1.0, y + side]] } else { [[x, y], [x + side, y + side]] };
        let is_apart = |[low, high]: &[Xy; 2], other: &[Xy; 2]| {
            (0..2).any(|axis| high[axis] <= other[0][axis] || other[1][axis] <= low[axis])
        };
        let free = corners.into_iter().map(covering).find(|spot| placed.iter().all(|(other, _)| is_apart(spot, other)));
        placed.extend(free.map(|spot| (spot, term)));
    }
    placed
}

/// A bin, or one face of it, with the inner points of a grid and some items. These are given smallest first.
pub fn draw_grid(canvas: &mut Canvas, place: Area, steps: Option<i64>, items: &[(f64, Term)], is_line: bool) {
    for ([low, high], term) in samples(items, 0.16 / steps.unwrap_or(20) as f64, is_line) {
        canvas.block(place.part(low, high), &Length::new(1.0, term, "").pale());
    }
    canvas.walls(place);
    let Some(steps) = steps.filter(|&steps| steps <= MOST_STEPS_DRAWN) else { return };
    let (inner, mut dots) = (|| (1..steps).map(|step| step as f64 / steps as f64), Path::default());
    let radius = (0.16 * place.height() / steps as f64).clamp(1.0, 5.0);
    let across: Vec<f64> = if is_line { vec![0.5] } else { inner().collect() };
    for [x, y] in across.iter().flat_map(|&x| inner().map(move |y| place.at([x, y]))) {
        dots.append(&if radius > 2.0 {
            Path::circle([x, y], radius)
        } else {
            Path::rectangle([x - radius, y - radius], [x + radius, y + radius])
        });
    }
    canvas.add(dots.painted(Paint::solid(canvas.theme.ink)));
}

fn sides_and_terms(batches: &[Batch]) -> Vec<(f64, Term)> {
    batches.iter().map(|batch| (batch.item.size.to_f64(), batch.term)).collect()
}

/// The place for the bin on the left, and the room on its right.
fn split(subject: &Subject, canvas: &Canvas, area: Area) -> [Area; 2] {
    let width = (area.height() * subject.aspect()).min(0.36 * area.width());
    let [left, right] = area.split_left(width + canvas.em);
    [left.inset([0.0, 0.0, canvas.em, 0.0]).fitted(subject.aspect()), right]
}

/// The first batch whose own grid is coarse enough to count its points by eye, counting from 1.
fn first_to_show(subject: &Subject) -> f64 {
    let is_coarse = |batch: &Batch| fit(&Num::ONE, &batch.item.size) <= 8;
    1.0 + subject.batches.iter().position(is_coarse).unwrap_or(0) as f64
}

fn chosen<'a>(subject: &'a Subject, canvas: &Canvas) -> &'a [Batch] {
    &subject.batches[chosen_batch(canvas, subject.batches.len())..]
}

fn estimate(batches: &[Batch], dims: usize) -> (Num, Option<i64>) {
    Contents { items: batches.iter().map(|batch| (&batch.item.size, &batch.found.weight)).collect(), dims }
        .least_estimate()
}

fn draw_estimate(subject: &Subject, canvas: &mut Canvas) {
    let (batches, dims) = (chosen(subject, canvas), subject.space().dims);
    let ((most, steps), opener) = (estimate(batches, dims), &batches[0]);
    // What an item takes of the bin, and what the whole bin has of that.
    let share = |batch: &Batch| {
        steps.map_or(batch.item.size.real().pow(dims as u32), |steps| points_covered(&batch.item.size, steps, dims))
    };
    let whole = steps.map_or(Num::ONE, |steps| Num::int(steps - 1).pow(dims as u32));
    let rate = if steps.is_some() { (&opener.found.weight / share(opener)).reduced() } else { most.clone() };
    let surplus = |batch: &Batch| (&batch.found.weight - &rate * share(batch)).max(Num::ZERO).reduced();
    let extra: Num = batches.iter().map(|batch| surplus(batch) * own_grid(&batch.item.size, dims)).sum();

    let (title, unit) = match steps {
        Some(steps) => (format!("Opened by {}: the grid of step 1/{steps}", opener.name), "points"),
        None => (format!("Opened by {}: here volume does better", opener.name), "volume"),
    };
    let area = canvas.heading(canvas.area(), &title, Some(opener.term));
    let extra = if extra.is_positive() { format!(" + {} extra", short(&extra.reduced())) } else { String::new() };
    let sum = format!("The bin: {} × {}{extra} = {}", short(&whole), short(&rate), short(&most));
    let [area, foot] = area.split_top(area.height() - 1.8 * canvas.em);
    canvas.heading(foot.inset([0.0, 0.3 * canvas.em, 0.0, 0.0]), &sum, Some(Term::WEIGHT));
    let [place, right] = split(subject, canvas, area);
    draw_grid(canvas, place, steps, &sides_and_terms(batches), dims == 1);
    let row = |batch: &Batch| {
        let sign = if surplus(batch).is_positive() { ">" } else { "≤" };
        let weighs = format!("{} {sign} {}", short(&batch.found.weight), short(&(&rate * share(batch)).reduced()));
        Row { term: batch.term, cells: vec![batch.name.clone(), short(&share(batch).reduced()), weighs], bar: 0.0 }
    };
    table(&["size", unit, "weight, price"], batches.iter().map(row).collect()).draw(canvas, right);
    canvas.about = format!("{title}. {sum}.");
}

/// Why no bin outweighs its V.
pub fn estimates(subject: &Rc<Subject>) -> Claim {
    let (kept, dims, count) = (Rc::clone(subject), subject.space().dims, subject.batches.len());
    let picture = Picture::new("A grid of points in a bin.", move |canvas| draw_estimate(&kept, canvas))
        .interactive(vec![first_to_show(subject)], batch_slider("Opening batch", count));
    let text = "Mark the inner points of a grid. Wherever an item lies, it covers at least so many, and no two items share one. \
                Price the points so that the bin's first item pays for its own weight. A later item weighs no more than its \
                points cost; if it does, add the extra. So the bin weighs at most what all its points cost.";
    let fact = |index: usize| {
        let batch = &subject.batches[index];
        Fact::new(
            format!("the price of a bin that {} opens, against V", batch.name),
            &estimate(&subject.batches[index..], dims).0,
            Relation::AtMost,
            &batch.most,
        )
    };
    Claim::new("No bin outweighs its V", text, picture)
        .with_formula(&covering(dims), &[])
        .with_facts((0..count).map(fact))
}

fn covering(dims: usize) -> String {
    let points = if dims == 1 { "k".into() } else { format!("k^{dims}") };
    format!("\"a side over\" k/q \"covers\" {points} \"points of the grid of step\" 1/q")
}

/// For a linear program on cubes: what limits its patterns.
pub fn limits(subject: &Rc<Subject>) -> Claim {
    let (kept, dims) = (Rc::clone(subject), subject.space().dims);
    let draw = move |canvas: &mut Canvas| {
        let batches = chosen(&kept, canvas);
        let steps = fit(&Num::ONE, &batches[0].item.size) + 1;
        let title =
            format!("The grid of step 1/{steps} has {} inner points", short(&own_grid(&batches[0].item.size, dims)));
        let area = canvas.heading(canvas.area(), &title, Some(batches[0].term));
        let [place, right] = split(&kept, canvas, area);
        draw_grid(canvas, place, Some(steps), &sides_and_terms(batches), dims == 1);
        let row = |batch: &Batch| Row {
            term: batch.term,
            cells: vec![batch.name.clone(), short(&points_covered(&batch.item.size, steps, dims))],
            bar: 0.0,
        };
        table(&["side", "covers at least"], batches.iter().map(row).collect()).draw(canvas, right);
        canvas.about = title;
    };
    let face = if dims > 2 { " The picture shows one face." } else { "" };
    let text = format!(
        "Mark the inner points of a grid. An item whose side is over k steps covers k of them along each axis, wherever it \
         lies, and no two items share a point. So the points are a budget: the larger items spend some, and only what is \
         left can hold the smallest. That limits what a bin can hold.{face}"
    );
    let fact = |batch: &Batch| {
        let (contents, steps) = (&batch.found.heaviest, fit(&Num::ONE, &batch.item.size) + 1);
        let spent = contents
            .counts
            .iter()
            .zip(&subject.batches)
            .map(|(count, it)| count * points_covered(&it.item.size, steps, dims))
            .sum();
        Fact::new(
            format!("the points spent in the heaviest bin that {} opens", batch.name),
            &spent,
            Relation::AtMost,
            &own_grid(&batch.item.size, dims),
        )
    };
    let picture = Picture::new("A grid of points in a bin.", draw)
        .interactive(vec![first_to_show(subject)], batch_slider("Smallest batch", subject.batches.len()));
    Claim::new("Each item covers grid points", text, picture)
        .with_formula(&covering(dims), &[])
        .with_facts(subject.batches.iter().map(fact))
}
