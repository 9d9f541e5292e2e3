//! Why a closed bin of sub-bins is nearly full: each item nearly fills its sub-bin, and few sub-bins are empty.

use super::Subject;
use super::subject::root_of_three;
use crate::bounds::upper::Argument;
use crate::figure::diagram::{Area, Canvas};
use crate::figure::{Anchor, Fill, Paint, Path};
use crate::model::Triangle;
use crate::number::Num;
use crate::proof::words::{equals, figure};
use crate::proof::{Claim, Fact, Picture, Relation, Term};

const EMPTY: Term = Term::BOUND;
/// How often the last cell is halved in the picture.
const HALVINGS: usize = 3;

/// A sub-bin in the picture, in pixels.
#[derive(Clone, Copy)]
pub enum Cell {
    Square(Area),
    Triangle(Triangle),
}

impl Cell {
    /// The largest that stands on the floor of a square area.
    pub fn filling(area: Area, is_triangle: bool) -> Self {
        match is_triangle {
            true => Self::Triangle(Triangle([[0.0, 0.0], [1.0, 0.0], [0.5, 0.866]].map(|shares| area.at(shares)))),
            false => Self::Square(area),
        }
    }

    /// Its parts, with so many along each edge.
    fn cut(self, parts: u32) -> Vec<Self> {
        let share =
            |index: u32, shift: u32| [index % parts, index / parts].map(|at| f64::from(at + shift) / f64::from(parts));
        let part = |index: u32| match self {
            Self::Square(area) => Self::Square(area.part(share(index, 0), share(index, 1))),
            Self::Triangle(triangle) => Self::Triangle(triangle.cell(parts, index)),
        };
        (0..parts * parts).map(part).collect()
    }

    /// An item in its corner, with this share of its side.
    pub fn item(self, share: f64) -> Self {
        match self {
            Self::Square(area) => Self::Square(area.part([0.0; 2], [share; 2])),
            Self::Triangle(triangle) => Self::Triangle(triangle.shrunk_to(share * triangle.side())),
        }
    }

    pub fn path(self) -> Path {
        match self {
            Self::Square(area) => area.path(),
            Self::Triangle(triangle) => Path::polygon(&triangle.0),
        }
    }
}

/// The side of what is cut into cells: the bin, or for triangles one of its four spots, which are those of L4.
fn whole_side(subject: &Subject) -> Num {
    if subject.is_triangles() { subject.types()[3].up_to.clone() } else { Num::ONE }
}

/// The coarsest grid has this many cells along an edge. There are as many grids, from it up to twice it less one.
pub fn coarsest(subject: &Subject) -> i64 {
    (whole_side(subject) / &subject.scheme.sand_size).floor()
}

/// The least share of a bin that sand fills on the grid with `i` cells along an edge.
fn fill_on_grid(subject: &Subject, i: i64) -> Num {
    let power = |base: i64| Num::int(base).pow(subject.dims());
    match subject.scheme.argument {
        Argument::Rounded => power(i) / power(i + 1),
        Argument::Triangles => root_of_three() * whole_side(subject).pow(2) * (power(i) - 1) / power(i + 1),
        _ => (power(i) - 1) / power(i + 1),
    }
}

pub fn least_fill(subject: &Subject) -> Num {
    fill_on_grid(subject, coarsest(subject)).reduced()
}

/// What both pictures are drawn from.
#[derive(Clone, Copy)]
struct Sketch {
    coarsest: u32,
    sand: Term,
    is_triangle: bool,
    dims: u32,
}

impl Sketch {
    /// The room for the picture. Cubes are drawn flat, and it says so.
    fn area(self, canvas: &mut Canvas) -> Area {
        let area = canvas.area();
        if self.dims > 2 { canvas.footnote(area, "The picture shows one face.") } else { area }
    }

    /// A sub-bin with the smallest item that it is ever given.
    fn draw_used(self, canvas: &mut Canvas, cells: &[Cell]) {
        let (share, colour) = (f64::from(self.coarsest) / f64::from(self.coarsest + 1), self.sand.colour);
        let (mut items, mut cuts) = (Path::default(), Path::default());
        for cell in cells {
            items.append(&cell.item(share).path());
            cuts.append(&cell.path());
        }
        canvas.as_term(self.sand, |canvas| canvas.add(items.painted(Paint::solid(colour))));
        canvas.add(cuts.painted(Paint::line(canvas.theme.muted, 1.0)));
    }

    /// A cell that is halved again and again, and left as empty as it can be.
    fn draw_last(self, canvas: &mut Canvas, mut cell: Cell, levels: usize) {
        let wash = Fill::Solid(canvas.theme.bin.towards(EMPTY.colour, 0.25));
        for _ in 0..levels {
            let parts = cell.cut(2);
            let paint = Paint::line(EMPTY.colour, 1.2).filled(wash);
            canvas.as_term(EMPTY, |canvas| parts[1..].iter().for_each(|part| canvas.add(part.path().painted(paint))));
            cell = parts[0];
        }
        self.draw_used(canvas, &[cell]);
    }

    fn draw_choice(self, canvas: &mut Canvas) {
        let (em, m, area) = (canvas.em, self.coarsest, self.area(canvas));
        let [top, bottom] = area.split_top(0.43 * area.height());
        let row = canvas.heading(top, "The sides that a sub-bin can have, largest first", None);
        let sides: Vec<u32> = (0..4).flat_map(|level| (m..2 * m).map(move |i| i << level)).take(8).collect();
        for (place, &parts) in row.inset([0.0, 0.0, 2.0 * em, 1.8 * em]).columns(sides.len()).zip(&sides) {
            let full = place.inset([0.2 * em; 4]).fitted(1.0);
            let share = f64::from(m) / f64::from(parts);
            let own = full.part([0.5 - share / 2.0, 0.0], [0.5 + share / 2.0, share]);
            canvas.add(Cell::filling(own, self.is_triangle).path().painted(Paint::line(canvas.theme.ink, 1.5)));
            canvas.add(canvas.text(format!("1/{parts}"), [own.centre()[0], own.bottom + em]));
        }
        canvas.add(canvas.text("…", [row.right - em, row.centre()[1]]));

        let rest = canvas.heading(bottom, "The worst case, enlarged", None);
        let [left, right] = rest.split_left(rest.height().min(rest.width() / 2.0));
        self.draw_used(canvas, &[Cell::filling(left.fitted(1.0), self.is_triangle)]);
        let words = format!(
            "An item just over 1/{next} gets a sub-bin of side 1/{m}.\nIt still spans more than {m}/{next} of that side.",
            next = m + 1
        );
        let words = canvas.text(words, [right.left + em, right.top + 2.0 * em]).anchored(Anchor::Start);
        canvas.add_lines(words, right.width() - em);
    }

    fn draw_closed(self, canvas: &mut Canvas) {
        let (em, m, area) = (canvas.em, self.coarsest, self.area(canvas));
        let halves: Vec<Area> = area.columns(2).map(|half| half.inset([0.0, 0.0, em, 0.0])).collect();
        let whole = if self.is_triangle { "One spot" } else { "A bin" };
        let rooms = [
            canvas.heading(halves[0], &format!("{whole} with i = {m}"), None),
            canvas.heading(halves[1], "Its last cell, enlarged", None),
        ];
        let [bin, cell] = rooms
            .map(|room| room.inset([0.0, 0.0, 0.0, 3.0 * em]))
            .map(|room| Area::new(room.corner(), room.fitted(1.0).size()));
        let mut cells = Cell::filling(bin, self.is_triangle).cut(m);
        let last = cells.pop();
        self.draw_used(canvas, &cells);
        last.into_iter().for_each(|last| self.draw_last(canvas, last, HALVINGS));
        canvas.add(Cell::filling(bin, self.is_triangle).path().painted(Paint::line(canvas.theme.ink, 2.0)));
        self.draw_last(canvas, Cell::filling(cell, self.is_triangle), HALVINGS);

        let under = |place: Area| [place.left, place.bottom + em];
        let used = canvas.text("Items, each as small as its sub-bin allows", under(bin)).anchored(Anchor::Start);
        canvas.add_lines(used, halves[0].width());
        let parts = 1u64 << self.dims;
        let words =
            format!("Empty: {} × (1/{parts} + 1/{} + …) < 1 cell, wherever the cuts stop", parts - 1, parts * parts);
        let empty =
            canvas.text(words, under(cell)).anchored(Anchor::Start).coloured(canvas.theme.legible(EMPTY.colour));
        canvas.as_term(EMPTY, |canvas| _ = canvas.add_lines(empty, halves[1].width() + em));
    }
}

pub fn claims(subject: &Subject) -> [Claim; 2] {
    let sketch = Sketch {
        coarsest: coarsest(subject) as u32,
        sand: subject.term(subject.sand()),
        is_triangle: subject.is_triangles(),
        dims: subject.dims(),
    };
    [snug(subject, sketch), nearly_full(subject, sketch)]
}

fn snug(subject: &Subject, sketch: Sketch) -> Claim {
    let (m, dims) = (coarsest(subject), subject.dims());
    let grids = match subject.is_triangles() {
        true => "A bin of sand has four triangular spots; sides here are shares of a spot. A spot is cut into cells",
        false => "A bin of sand is cut into cells",
    };
    let text = format!(
        "{grids} of side 1/i, for one i from {m} to {}, and a cell's side can be halved again and again. An item gets the \
         smallest such sub-bin that holds it, in a bin with that i. It is too large for the next size down, which is i/(i+1) as wide.",
        2 * m - 1
    );
    let least = Num::ratio(m, m + 1).pow(dims);
    let formula = format!("[\"an item fills more than\"] {{i^{dims}}}/{{{{(i + 1)}}^{dims}}} \"of its sub-bin\"");
    let facts = (m..2 * m).map(|i| {
        let share = Num::ratio(i, i + 1).pow(dims);
        Fact::new(format!("the least share that an item fills, for i = {i}"), &share, Relation::AtLeast, &least)
    });
    let about = "The sides that a sub-bin can have, and the smallest item in the largest of them.";
    Claim::new("Sand gets snug sub-bins", text, Picture::new(about, move |canvas| sketch.draw_choice(canvas)))
        .with_formula(&formula, &[sketch.sand])
        .with_facts(facts)
}

fn nearly_full(subject: &Subject, sketch: Sketch) -> Claim {
    let (m, dims, least) = (coarsest(subject), subject.dims(), least_fill(subject));
    let parts = 1u32 << dims;
    let few = format!(
        "A sub-bin is cut into {parts} only when none of the smaller size is empty, and one part is used at once. So at most \
         {} of each size are empty: less than one cell in all.",
        parts - 1
    );
    let in_use = format!("[{{i^{dims} − 1}}/{{i^{dims}}}] × [{{i^{dims}}}/{{{{(i + 1)}}^{dims}}}]");
    let worst = format!("{}/{}", Num::int(m).pow(dims) - 1, Num::int(m + 1).pow(dims));
    let (title, text, formula, terms) = match subject.scheme.argument {
        Argument::Rounded => (
            "Its bins are nearly full",
            format!(
                "A bin is opened only when no cell is empty. {few} Each i thus has less than one bin of empty \
                 sub-bins, and the rest is in use."
            ),
            format!("[{{i^{dims}}}/{{{{(i + 1)}}^{dims}}}] ≥ {}", figure(&least)),
            vec![sketch.sand],
        ),
        Argument::Triangles => (
            "A closed bin is nearly full",
            format!(
                "A spot is given up only when no whole cell is empty. {few} Both shares grow with i, so i = {m} is the \
                 worst. The four spots cover {} of the bin.",
                figure(&(root_of_three() * whole_side(subject).pow(2)))
            ),
            format!(
                "{in_use} ≥ {worst}; {worst} × {} {}",
                figure(&(root_of_three() * whole_side(subject).pow(2))),
                equals(&least)
            ),
            vec![EMPTY, sketch.sand],
        ),
        _ => (
            "A closed bin is nearly full",
            format!(
                "A bin closes only when an item finds no sub-bin, so no whole cell is empty. {few} The rest is filled \
                 as before. Both shares grow with i, so i = {m} is the worst."
            ),
            format!("{in_use} ≥ {worst} {}", equals(&least)),
            vec![EMPTY, sketch.sand],
        ),
    };
    let grids = (m..2 * m).map(|i| {
        Fact::new(format!("the least fill for i = {i}"), &fill_on_grid(subject, i), Relation::AtLeast, &least)
    });
    let root = Fact::new(
        "the square of the fraction that stands for √3",
        &root_of_three().pow(2),
        Relation::Less,
        &Num::int(3),
    );
    let about = "A bin of sub-bins that is as empty as it can be, and its last cell enlarged.";
    Claim::new(title, text, Picture::new(about, move |canvas| sketch.draw_closed(canvas)))
        .with_formula(&formula, &terms)
        .with_facts(grids.chain(subject.is_triangles().then_some(root)))
}
