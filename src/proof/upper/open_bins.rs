//! The bins that their items may not pay for. There are few, and they are the additive constant.

use super::Subject;
use super::sub_bins::{Cell, coarsest};
use crate::figure::diagram::{Area, Canvas, places, slim_aspect};
use crate::figure::{Fill, Paint};
use crate::number::{Num, whole};
use crate::proof::{Claim, Fact, Picture, Relation, Term};

/// A bin that has only just been started.
struct OpenBin {
    label: String,
    /// For sand on a grid, the i of that grid.
    grid: Option<i64>,
    term: Term,
    is_red: bool,
    /// The size of its one item.
    size: f64,
}

/// The bins of blue items, of red items and of sand that can be part-filled at one time.
///
/// Of n items of a type, ⌊share·n⌋ are red. So fewer than (1 − share)·n + 1 are blue, and with `fit` of them to a bin
/// they take fewer than (1 − share)·n/fit + 1 bins: the one bin pays for the rounding too.
fn open_bins(subject: &Subject) -> [Vec<OpenBin>; 3] {
    let types = || subject.types().iter().enumerate();
    let bin = |class: usize, term: Term, is_red: bool| {
        let class = &subject.scheme.classes[class];
        OpenBin { label: class.name.clone(), grid: None, term, is_red, size: class.up_to.to_f64() }
    };
    let blue = types().filter(|(_, class)| class.per_bin > Some(1) || class.red.is_some());
    let red = types().filter(|(_, class)| class.red.as_ref().is_some_and(|red| red.fit > 1));
    let grids = if subject.is_line() { 1 } else { coarsest(subject) };
    let sand = |nth: i64| {
        let bin = bin(subject.sand(), subject.term(subject.sand()), false);
        let grid = (!subject.is_line()).then_some(grids + nth);
        OpenBin { label: "sand".into(), grid, size: bin.size * grids as f64 / (grids + nth) as f64, ..bin }
    };
    [
        blue.map(|(class, _)| bin(class, subject.term(class), false)).collect(),
        red.map(|(class, _)| bin(class, subject.red_term(class), true)).collect(),
        (0..grids).map(sand).collect(),
    ]
}

/// The additive constant c.
pub fn count(subject: &Subject) -> usize {
    open_bins(subject).iter().map(Vec::len).sum()
}

fn draw(subject: &Subject, bins: &[OpenBin], canvas: &mut Canvas) {
    let (em, is_line) = (canvas.em, subject.dims() == 1);
    let area = canvas.heading(
        canvas.area(),
        &format!("At most c = {} bins like these, by type", bins.len()),
        Some(Term::CONSTANT),
    );
    let caption = if bins.len() <= 24 { 1.8 * em } else { 0.2 * em };
    let aspect = if is_line { slim_aspect(area.width(), 14.0 * em, bins.len()) } else { 1.0 };
    let places = places(area, bins.len(), aspect, caption, 14.0 * em);
    canvas.as_term(Term::CONSTANT, |canvas| {
        for (bin, place) in bins.iter().zip(places) {
            // A red item keeps out of the corner that waits for a blue one.
            let item = match is_line {
                true if bin.is_red => Cell::Square(place.part([0.0, 1.0 - bin.size], [1.0; 2])),
                false if bin.is_red => Cell::Square(place.part([1.0 - bin.size; 2], [1.0; 2])),
                true => Cell::Square(place.part([0.0; 2], [1.0, bin.size])),
                false => Cell::filling(place, subject.is_triangles()).item(bin.size.min(1.0)),
            };
            let fill = if bin.is_red { Fill::Dotted(bin.term.colour) } else { Fill::Solid(bin.term.colour) };
            canvas.add(item.path().painted(Paint::solid(bin.term.colour).filled(fill)));
            canvas.walls(place);
            let label = if bin.is_red { format!("red {}", bin.label) } else { bin.label.clone() };
            let mut labels = bin.grid.map(|i| format!("{label}, i = {i}")).into_iter().chain([label]);
            let fitting = labels.find(|label| caption > em && canvas.width_of(label) <= place.width() + 0.8 * em);
            if let Some(label) = fitting {
                canvas.add(canvas.text(label, under(place, em)));
            }
        }
    });
}

fn under(place: Area, em: f64) -> [f64; 2] {
    [place.centre()[0], place.bottom + 0.9 * em]
}

/// A sentence on the types that go one to a bin, and so never leave one part-filled.
fn exception(subject: &Subject) -> String {
    let alone: Vec<_> =
        subject.types().iter().filter(|class| class.per_bin == Some(1) && class.red.is_none()).collect();
    match alone[..] {
        [] => String::new(),
        [only] if only.leaves == 0 => {
            format!(" Type {} is the exception: one item fills its bin, which closes at once.", only.name)
        }
        [first, second] => {
            format!(" Types {} and {} go one to a bin, so they leave none part-filled.", first.name, second.name)
        }
        _ => " A type that goes one to a bin leaves none part-filled.".into(),
    }
}

pub fn claim(subject: &Subject) -> Claim {
    let groups = open_bins(subject);
    let [blue, red, sand] = groups.each_ref().map(Vec::len);
    let constant = blue + red + sand;
    let of_sand = match subject.is_line() {
        true => "and so does sand".into(),
        false => format!("and sand fills one for each i from {sand} to {}", 2 * sand - 1),
    };
    let exception = exception(subject);
    let text = match subject.has_reds() {
        true => format!(
            "Each type and colour fills one bin at a time, {of_sand}.{exception} A bin that only waits for the other \
             colour is paid for, but a part-filled one may not be. However long the input, those are at most {constant}: this is the c."
        ),
        false => format!(
            "A part-filled bin may weigh almost nothing. But each type fills one bin at a time, {of_sand}.{exception} \
             However long the input, the part-filled bins number at most {constant}: this is the c."
        ),
    };
    let names = if subject.has_reds() { ["blue", "red", "for sand"] } else { ["for the types", "", "for sand"] };
    let parts = [blue, red, sand].into_iter().zip(names).filter(|(count, _)| *count > 0);
    let parts: Vec<String> = parts.map(|(count, name)| format!("{count} \"{name}\"")).collect();
    let formula = format!("[c] = {} = {constant}", parts.join(" + "));

    // The long run puts the count to the test, under the better of its weightings.
    let evidence = &subject.evidence;
    let weight_under =
        |weighting| evidence.hard_bin.iter().map(|piece| subject.weight_of_size(weighting, &piece.size)).sum();
    let weight: Num = (0..subject.weightings().len()).map(weight_under).max().unwrap_or_default();
    let allowed = weight * whole(evidence.copies) + whole(constant);
    let used = whole(evidence.bins_by_class.iter().sum::<usize>());
    let fact = Fact::new("the bins of a long run, against its weight plus c", &used, Relation::AtMost, &allowed);
    // With several red spaces that run may end in a case whose weighting is not among these.
    let applies = subject.scheme.needs().len() <= 1;

    let (bins, kept): (Vec<OpenBin>, _) = (groups.into_iter().flatten().collect(), subject.clone());
    let picture =
        Picture::new(format!("{constant} bins, each with one item."), move |canvas| draw(&kept, &bins, canvas));
    let title = if subject.has_reds() { "Only a few bins are not paid for" } else { "Only a few bins weigh less" };
    Claim::new(title, text, picture).with_formula(&formula, &[Term::CONSTANT]).with_facts(applies.then_some(fact))
}
