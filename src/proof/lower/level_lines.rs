//! The level lines that give each V of the rectangles.

use std::rc::Rc;

use super::rectangles::height;
use super::sliders::{batch_slider, chosen_batch};
use super::subject::{Batch, Subject, draw_bin, heaviest_facts};
use super::table::table;
use super::words::short;
use crate::bounds::lower::lines::{Contents, crossings, fullest, undominated};
use crate::figure::diagram::{Area, BinArt, Canvas, Length, Row};
use crate::figure::{Anchor, Paint};
use crate::number::Num;
use crate::proof::{Basis, Claim, Fact, Picture, Relation, Term};
use crate::sequences::{Rectangles, fit};

/// More level lines than this would hide the items.
const MOST_LINES_DRAWN: i64 = 42;
/// A line holds four items at most of any batch but its opener, so this lists every way to fill one.
const MOST_LINES_LISTED: usize = 5;

/// An item rises above its lines by a hair only. So the lines are drawn a little low, to be seen crossing it.
fn draw_lines(canvas: &mut Canvas, place: Area, lines: i64) {
    for line in (1..=lines).filter(|_| lines <= MOST_LINES_DRAWN) {
        let ends = [-0.02, 1.02].map(|x| place.at([x, (line as f64 - 0.17) / (lines + 1) as f64]));
        canvas.line(&ends, Paint::line(canvas.theme.page, if lines > 6 { 1.5 } else { 5.0 }));
        canvas.line(&ends, Paint::line(canvas.theme.refusal, if lines > 6 { 0.8 } else { 2.5 }));
    }
}

/// The weight that an item has on each level line that it must cross, if the lines go with the opener's height.
fn share_on_a_line(input: &Rectangles, opener: &Batch, batch: &Batch) -> Num {
    (&batch.found.weight / crossings(input, opener.found.index, batch.found.index)).reduced()
}

/// Every way to fill this much of a line, as its weight and a count for each of these batches; the heaviest first. The
/// first batch is the opener's, and takes what room is left.
fn full_lines(input: &Rectangles, batches: &[&Batch], room: &Num) -> Vec<(Num, Vec<i64>)> {
    let Some((last, earlier)) = batches.split_last() else { return vec![Default::default()] };
    let (most, share) = (fit(room, &last.item.size), share_on_a_line(input, batches[0], last));
    let mut lines = Vec::new();
    for count in if earlier.is_empty() { most..=most } else { 0..=most } {
        for (weight, counts) in full_lines(input, earlier, &(room - &last.item.size * count)) {
            lines.push((weight + &share * count, [counts, vec![count]].concat()));
        }
    }
    lines.sort_by(|a, b| b.cmp(a));
    let is_part = |part: &[i64], of: &[i64]| part != of && part.iter().zip(of).all(|(a, b)| a <= b);
    lines.iter().filter(|line| !lines.iter().any(|other| is_part(&line.1, &other.1))).cloned().collect()
}

/// The batches that a bin opened by this one needs. Any other can be swapped for copies of one of these.
fn needed<'a>(subject: &'a Subject, input: &Rectangles, opener: usize) -> Vec<&'a Batch> {
    let later = &subject.batches[opener..];
    let needed = undominated(input, &later.iter().map(|batch| batch.found.index).collect::<Vec<_>>());
    later.iter().filter(|batch| needed.contains(&batch.found.index)).collect()
}

/// The bin on the left, under its level lines. Gives the room on its right.
fn draw_lined_bin(canvas: &mut Canvas, area: Area, art: &Option<BinArt>, opener: &Batch, lines: i64) -> Area {
    let side = area.height().min(0.36 * area.width());
    let place = Area::new([area.left + 0.02 * side, area.top], [side; 2]);
    draw_bin(canvas, art, place, opener.term);
    draw_lines(canvas, place, lines);
    Area { left: place.right + 1.2 * canvas.em, ..area }
}

/// The most that a bin of this batch can weigh, by its own lines alone.
fn by_own_lines(subject: &Subject, input: &Rectangles, opener: usize) -> Num {
    let (weight, _) = full_lines(input, &needed(subject, input, opener), &Num::ONE).remove(0);
    (weight * input.rows(subject.batches[opener].found.index)).reduced()
}

fn is_settled(subject: &Subject, input: &Rectangles, opener: usize) -> bool {
    by_own_lines(subject, input, opener) <= subject.batches[opener].most
}

/// The idea, on one batch.
fn the_idea(subject: &Rc<Subject>, input: &Rc<Rectangles>, opener: usize) -> Claim {
    let batch = &subject.batches[opener];
    let lines = input.rows(batch.found.index);
    let density = |input: &Rectangles, first: &Batch, it: &Batch| {
        (share_on_a_line(input, first, it) / it.item.size.real()).reduced()
    };
    let densest = subject.batches[opener..].iter().map(|it| density(input, batch, it)).max().unwrap_or_default();
    let (kept, shared, art) = (Rc::clone(subject), Rc::clone(input), subject.weighed_art(&batch.found.heaviest.bin));
    let picture =
        Picture::new("A bin with level lines, and the weight that each kind of item has on a line.", move |canvas| {
            let first = &kept.batches[opener];
            let area = canvas.heading(canvas.area(), &format!("A bin that {} opens", first.name), Some(first.term));
            let area = canvas.footnote(area, "The lines are drawn a little low, as ε is too small to see.");
            let right = draw_lined_bin(canvas, area, &art, first, lines);
            let row = |(index, it): (usize, &Batch)| {
                let (crossed, width) =
                    (crossings(&shared, first.found.index, it.found.index), short(&it.item.size.real().reduced()));
                let sum = format!(
                    "{} ÷ {crossed} ÷ {width} = {}",
                    short(&it.found.weight),
                    short(&density(&shared, first, it))
                );
                Row { term: it.term, cells: vec![(index + 1).to_string(), height(it).brief(), sum], bar: 0.0 }
            };
            let rows = kept.batches.iter().enumerate().skip(opener).map(row).collect();
            table(&["", "height", "weight ÷ lines ÷ width"], rows).draw(canvas, right);
        });
    let text = format!(
        "Draw level lines 1/{steps} apart. An item taller than m/{steps} crosses m of them, wherever it lies; share its weight \
         among those. The items along one line fit side by side, so their widths, without the ε, come to 1 at most. By the table \
         none gives more than {most} for each unit of such width. So a line gets {most} at most.",
        most = short(&densest),
        steps = lines + 1
    );
    let total = (&densest * lines).reduced();
    let fact = Fact::new(
        format!("the heaviest bin of {}, against its lines", batch.name),
        &subject.weight_of(&batch.found.heaviest),
        Relation::AtMost,
        &total,
    );
    Claim::new("Level lines", text, picture.readable())
        .with_formula(
            &format!("\"weight\" ≤ {lines} \"lines\" × {} = [{}]", short(&densest), short(&total)),
            &[Term::WEIGHT],
        )
        .with_facts([fact])
}

/// The fullest contents that pass the lines of every height, with their weights.
fn draw_cases(subject: &Subject, input: &Rectangles, opener: usize, canvas: &mut Canvas, area: Area) {
    let needed = needed(subject, input, opener);
    let row = |contents: Contents| {
        let counts = needed.iter().map(|batch| contents.counts[batch.found.index].to_string());
        Row {
            term: needed[0].term,
            cells: counts.chain([short(&contents.weight.reduced())]).collect(),
            bar: contents.weight.to_f64(),
        }
    };
    let mut cases = fullest(input, &needed.iter().map(|batch| batch.found.index).collect::<Vec<_>>());
    cases.sort_by(|a, b| b.weight.cmp(&a.weight));
    let header: Vec<&str> = needed.iter().map(|batch| batch.name.as_str()).chain(["weight"]).collect();
    table(&header, cases.into_iter().map(row).collect()).draw(canvas, area);
}

/// One line as a bar, with its weight beside it.
fn draw_line(
    input: &Rectangles,
    needed: &[&Batch],
    (weight, counts): &(Num, Vec<i64>),
    canvas: &mut Canvas,
    row: Area,
) {
    let blocks = |(&count, it): (&i64, &&Batch)| match (count, short(&share_on_a_line(input, needed[0], it))) {
        (0..=8, share) => vec![Length::new(it.item.size.to_f64(), it.term, share); count as usize],
        (_, share) => vec![Length::new(it.item.size.to_f64() * count as f64, it.term, format!("{count} × {share}"))],
    };
    let bar = row.inset([0.0, 0.0, 4.6 * canvas.em, 0.25 * canvas.em]);
    canvas.bar(bar, 1.0, &counts.iter().zip(needed).flat_map(blocks).collect::<Vec<_>>());
    canvas.walls(bar);
    let total = canvas.text(short(&weight.reduced()), [bar.right + 0.5 * canvas.em, bar.centre()[1]]);
    canvas.add(total.anchored(Anchor::Start));
}

fn draw_each_v(subject: &Subject, input: &Rectangles, arts: &[Option<BinArt>], canvas: &mut Canvas) {
    let (em, opener) = (canvas.em, chosen_batch(canvas, subject.batches.len()));
    let (batch, needed) = (&subject.batches[opener], needed(subject, input, opener));
    let (lines, is_settled) = (input.rows(batch.found.index), is_settled(subject, input, opener));
    let title = format!("Opened by {}: V = {}", batch.name, short(&batch.most));
    let mut area = canvas.heading(canvas.area(), &title, Some(batch.term));
    if needed.len() < subject.batches.len() - opener {
        let kept = needed.iter().map(|it| it.name.as_str()).collect::<Vec<_>>().join(" or ");
        area = canvas.footnote(area, &format!("Any other item swaps for copies of {kept}."));
    }
    let right = draw_lined_bin(canvas, area, &arts[opener], batch, lines);

    let mut full = full_lines(input, &needed, &Num::ONE);
    full.truncate(if is_settled { MOST_LINES_LISTED } else { 1 });
    let right = canvas.heading(right, if is_settled { "The ways to fill a line" } else { "The heaviest line" }, None);
    let [bars, rest] = right.split_top(1.8 * em * full.len() as f64);
    bars.rows(full.len()).zip(&full).for_each(|(row, line)| draw_line(input, &needed, line, canvas, row));
    let product =
        format!("{lines} × {} = {}", short(&full[0].0.reduced()), short(&by_own_lines(subject, input, opener)));
    let words = match is_settled {
        true => format!("All lines: {product}, and that is V."),
        false => format!("That would allow {product}. But the fullest bins that pass both tests hold:"),
    };
    let first_line = canvas.text(&words, [rest.left, rest.top + 0.9 * em]).anchored(Anchor::Start);
    let used = canvas.add_lines(first_line, rest.width());
    if !is_settled {
        draw_cases(subject, input, opener, canvas, rest.inset([0.0, used + 0.3 * em, 0.0, 0.0]));
    }
    canvas.about = format!("{title}. {words}");
}

/// The picture of each batch's V, which opens on one of them.
fn each_v(subject: &Rc<Subject>, input: &Rc<Rectangles>, first: usize) -> Picture {
    let arts: Vec<_> = subject.batches.iter().map(|batch| subject.weighed_art(&batch.found.heaviest.bin)).collect();
    let (kept, shared) = (Rc::clone(subject), Rc::clone(input));
    Picture::new("A batch's heaviest bin under its level lines.", move |canvas| {
        draw_each_v(&kept, &shared, &arts, canvas)
    })
    .interactive(vec![first as f64 + 1.0], batch_slider("Opening batch", subject.batches.len()))
}

/// A batch whose V needs the lines of a taller batch too, worked through.
fn two_sets_of_lines(subject: &Rc<Subject>, input: &Rc<Rectangles>, opener: usize) -> Option<Claim> {
    let [low, tall] = needed(subject, input, opener)[..] else { return None };
    let (alone, beside) = (fit(&Num::ONE, &tall.item.size), fit(&(Num::ONE - &low.item.size), &tall.item.size));
    let text = format!(
        "Here one set of lines allows too much. Items of {tall} also cross the lines of their own height, {alone} to a line, so a \
         bin has {} at most. And on the lines drawn, only {beside} can join an item of {low}. List the counts that pass both \
         tests: the heaviest is V.",
        alone * input.rows(tall.found.index),
        tall = tall.name,
        low = low.name,
    );
    let needs_it = |batch: &usize| !is_settled(subject, input, *batch);
    let all: Vec<String> = (0..subject.batches.len()).filter(needs_it).map(|batch| (batch + 1).to_string()).collect();
    let basis = Basis::Search(format!("An exact search makes such a list for each of the batches {}.", all.join(", ")));
    Some(Claim::new("Two sets of lines", text, each_v(subject, input, opener)).resting_on(basis))
}

pub fn claims(subject: &Rc<Subject>, input: &Rc<Rectangles>) -> Vec<Claim> {
    let (count, has_few_lines) =
        (subject.batches.len(), |opener: usize| input.rows(subject.batches[opener].found.index) <= 6);
    let plain =
        (0..count).find(|&opener| has_few_lines(opener) && is_settled(subject, input, opener)).unwrap_or(count - 1);
    let text = "For a height just over 1/q, draw q − 1 lines. Swap each later item for as many of an earlier kind in the bin as fit in \
                its place, if they weigh as much: a wide one for two narrow ones, say. List the ways to fill a line with the kinds \
                that are left. The rows that stuck out are not among them, so V falls.";
    let each = Claim::new("The lines give each V", text, each_v(subject, input, (plain + 1).min(count - 1)));
    let hard = (0..count).rfind(|&opener| !is_settled(subject, input, opener));
    let mut claims = vec![the_idea(subject, input, plain), each.with_facts(heaviest_facts(subject))];
    claims.extend(hard.and_then(|opener| two_sets_of_lines(subject, input, opener)));
    claims
}
