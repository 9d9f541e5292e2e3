//! Why the weights pay for the packer's bins: full grids, small sides, and the bins that are left over.

use super::{Subject, TALL, WIDE};
use crate::bounds::upper::Factors;
use crate::figure::Paint;
use crate::figure::diagram::{Area, BinArt, Canvas, Length, Row, Table};
use crate::model::{Class, Item};
use crate::number::{Num, whole};
use crate::packers::Position;
use crate::proof::upper::runs::one_bin;
use crate::proof::words::figure;
use crate::proof::{Claim, Fact, Picture, Relation, Term};

/// A bin of so many columns with so many items each. Each item is marked with its share of the bin.
fn full_grid(subject: &Subject, [across, up]: [i64; 2]) -> BinArt {
    let side = |parts: i64, nth: i64| {
        Num::ratio(1, parts + 1) + Num::ratio([3, 8, 5][nth as usize % 3], 10 * parts * (parts + 1))
    };
    let item = |nth: i64| Item::rectangle(side(across, nth), side(up, nth + nth / 3));
    let corner = |nth: i64| Position::At(vec![Num::ratio(nth / up, across), Num::ratio(nth % up, up)]);
    let items = (0..across * up).map(|nth| (item(nth), corner(nth)));
    one_bin(&subject.resolved.space, items, &subject.palette).weighed(move |_, _| 1.0 / (across * up) as f64)
}

pub fn closed_bins(subject: &Subject) -> Claim {
    let last_type = subject.product.small_parts() - 1;
    let mut kinds = [[1, 2], [2, 2], [3, 2]].map(|kind| kind.map(|parts: i64| parts.min(last_type))).to_vec();
    kinds.dedup();
    let bins: Vec<_> = kinds.into_iter().map(|kind| (kind, full_grid(subject, kind))).collect();
    let (text, formula) = match subject.has_colours() {
        true => (
            "Start with plain Harmonic in both directions. A side above 1/(i+1), up to 1/i, goes i to a bin's edge, so give it \
             the weight H = 1/i. A rectangle then costs the product of its two weights. The next steps make the width cheaper.",
            "\"an item costs\" H(\"width\") × H(\"height\")",
        ),
        false => (
            "A side of type i is above 1/(i+1), up to 1/i, so i of them go along a bin's edge. Give such a width the weight \
             g = 1/i, and a height of type j the weight f = 1/j. A rectangle weighs g times f, which is its share of a full \
             bin. So weight counts the packer's bins.",
            "\"an item weighs\" g(\"width\") × f(\"height\") = 1/i × 1/j",
        ),
    };
    let fact = |class: &Class| {
        let row = subject.product.harmonic()[Class::find(subject.classes(), &class.up_to)].clone();
        let weight = if subject.has_colours() {
            row
        } else {
            subject.factor(0, &class.up_to).min(subject.factor(1, &class.up_to))
        };
        Some(Fact::new(
            format!("a full edge of type {}", class.name),
            &(weight * whole(class.per_bin?)),
            Relation::AtLeast,
            &Num::ONE,
        ))
    };
    let picture = Picture::new("Full bins, in which the weights add up to 1.", move |canvas| {
        let (em, area) =
            (canvas.em, canvas.heading(canvas.area(), "Full bins. Each item is marked with its weight.", None));
        for (([across, up], art), cell) in bins.iter().zip(area.columns(bins.len())) {
            let place = cell.inset([0.6 * em, 0.0, 0.6 * em, 3.0 * em]).fitted(1.0);
            art.draw(canvas, 0, place);
            let words = format!("{across} across, {up} up\nin all 1");
            canvas.add_lines(canvas.text(words, [place.centre()[0], place.bottom + em]), cell.width());
        }
    });
    let facts: Vec<Fact> = subject.classes().iter().filter_map(fact).collect();
    Claim::new("A rectangle's weight is a product", text, picture).with_formula(formula, &[]).with_facts(facts)
}

/// How the small sides along one axis are packed.
#[derive(Clone, Copy, PartialEq)]
enum Waste {
    /// End to end, until one does not fit.
    NextFit,
    /// Each in a cell that is halved to suit it. A bin closes with up to one cell unused, unless it `keeps_cells`.
    Cells { keeps_cells: bool },
}

impl Waste {
    /// The least share of an edge that is covered.
    fn fill(self, m: i64) -> Num {
        match self {
            Self::NextFit => Num::ratio(m - 1, m),
            Self::Cells { keeps_cells } => Num::ratio(m - i64::from(!keeps_cells), m + 1),
        }
    }

    fn sentence(self, m: i64) -> String {
        match self {
            Self::NextFit => format!("go end to end, and leave under 1/{m} free"),
            Self::Cells { keeps_cells: true } => {
                format!("fill over {m}/{} of a cell that is halved to suit them", m + 1)
            }
            Self::Cells { keeps_cells: false } => {
                format!(
                    "fill over {m}/{} of a cell that is halved to suit them, and under one cell in {m} goes unused",
                    m + 1
                )
            }
        }
    }

    /// The emptiest edge, as a bar.
    fn draw(self, m: i64, sand: Term, canvas: &mut Canvas, bar: Area) {
        let (filled, is_in_cells) =
            (if self == (Self::Cells { keeps_cells: true }) { m } else { m - 1 }, self != Self::NextFit);
        canvas.add(bar.path().painted(Paint::solid(canvas.theme.bin)));
        for (index, cell) in bar.columns(m as usize).enumerate() {
            let share = if is_in_cells { m as f64 / (m + 1) as f64 } else { 1.0 };
            if (index as i64) < filled {
                canvas.block(cell.part([0.0; 2], [share, 1.0]), &Length::new(1.0, sand, ""));
            }
            if is_in_cells {
                canvas.add(cell.path().painted(Paint::line(canvas.theme.muted, 1.0)));
            }
        }
        canvas.walls(bar);
    }
}

pub fn small_sides(subject: &Subject) -> Claim {
    let (m, closing) = (subject.product.small_parts(), Waste::Cells { keeps_cells: false });
    let wastes = match subject.product.factors {
        Factors::Columns => [closing, Waste::NextFit],
        Factors::Grid => [closing; 2],
        Factors::RedAndBlue { .. } => [Waste::Cells { keeps_cells: true }, Waste::NextFit],
    };
    let densities = match subject.has_colours() {
        true => [0, 1].map(|_| subject.product.line.sand_density.clone()),
        false => subject.witness.sand_densities.clone(),
    };
    let how = match wastes.map(|waste| waste.sentence(m)) {
        [both, other] if both == other => format!("Small widths and heights {both}."),
        [widths, heights] => format!("Small widths {widths}. Small heights {heights}."),
    };
    let text = format!(
        "A side up to 1/{m} is small. {how} So a small side weighs a fixed multiple of its length: enough that the emptiest edge weighs 1."
    );
    let names = ["widths", "heights"];
    let fact = |axis: usize| {
        Fact::new(
            format!("the emptiest edge of small {}", names[axis]),
            &(wastes[axis].fill(m) * &densities[axis]),
            Relation::AtLeast,
            &Num::ONE,
        )
    };
    // If both sides are small, a closed bin of the grid packer has under three cells unused.
    let both = (subject.product.factors == Factors::Grid).then(|| {
        let weight = Num::ratio(m * m - 3, (m + 1) * (m + 1)) * &densities[0] * &densities[1];
        Fact::new("a closed bin of items whose sides are both small", &weight, Relation::AtLeast, &Num::ONE)
    });
    let facts: Vec<Fact> = [0, 1].map(fact).into_iter().chain(both).collect();
    let [wide, tall] = [0, 1].map(|axis| {
        format!("\"{}:\" [{} × {}] ≥ 1", names[axis], figure(&wastes[axis].fill(m)), figure(&densities[axis]))
    });
    let sand = subject.term(subject.classes().len() - 1);
    let picture = Picture::new("The emptiest edge of small widths, and of small heights.", move |canvas| {
        for (axis, row) in canvas.area().rows(2).enumerate() {
            let heading = format!("Small {}: an edge is at least {} full", names[axis], figure(&wastes[axis].fill(m)));
            let [bar, rest] = canvas.heading(row, &heading, Some([WIDE, TALL][axis])).split_top(4.0 * canvas.em);
            wastes[axis].draw(m, sand, canvas, bar);
            let words = format!("so each weighs {} times its length", figure(&densities[axis]));
            canvas.add(canvas.text(words, [rest.centre()[0], rest.top + 1.2 * canvas.em]));
        }
    });
    Claim::new("Small sides weigh by their length", text, picture)
        .with_formula(&format!("{wide}; {tall}"), &[WIDE, TALL])
        .with_facts(facts)
}

pub fn spare_bins(subject: &Subject) -> Claim {
    let (parts, constant) = (subject.product.spare_bins(), subject.constant());
    let why = match subject.product.factors {
        Factors::Grid => "But each pair of types has one open bin, and every other bin is paid for.",
        _ => {
            "But each kind of column has one that is part-filled, and each type of width has one bin that is. Thin columns come \
              in endless widths, but those halve, so they add up to little."
        }
    };
    let text = format!(
        "A part-filled bin may weigh almost nothing. {why} However long the input, they cost at most {constant} bins: this is the c."
    );
    let sum = parts.iter().map(|(_, count)| count.to_string()).collect::<Vec<_>>().join(" + ");
    let formula = if parts.len() > 1 {
        format!("[c] = {sum} = {constant}")
    } else {
        format!("[c] = {}^2 = {constant}", 2 * subject.product.small_parts() - 1)
    };
    let row = |(kind, count): (&str, usize)| Row {
        term: Term::CONSTANT,
        cells: vec![kind.into(), count.to_string()],
        bar: count as f64,
    };
    let table =
        Table { header: vec!["not paid for".into(), "bins".into()], rows: parts.into_iter().map(row).collect() };
    let picture = Picture::new("The kinds of bin that are not paid for, with their numbers.", move |canvas| {
        let area = canvas.heading(
            canvas.area(),
            &format!("At most c = {constant} bins, counted generously"),
            Some(Term::CONSTANT),
        );
        table.draw(canvas, area);
    });
    Claim::new("Only a fixed number are not paid for", text, picture.readable())
        .with_formula(&formula, &[Term::CONSTANT])
}
